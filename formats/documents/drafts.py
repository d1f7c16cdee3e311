"""Where a new draft may be written without destroying anybody's work."""

from __future__ import annotations

import re
from pathlib import Path

from . import docx, webpage


def may_be_replaced(path: Path) -> bool:
    """Only what we wrote, that nobody has changed, and that is not open in Word or LibreOffice."""
    locks = (f".~lock.{path.name}#", *(f"~${path.name[cut:]}" for cut in range(3)))
    try:
        if not path.exists():
            return True
        is_as_written = docx.is_as_written if path.suffix == ".docx" else webpage.is_as_written
        return not any(path.with_name(lock).exists() for lock in locks) and is_as_written(path)
    except OSError:
        return False


def place_for(path: Path) -> Path:
    """The path itself, or else the first of name_2, name_3 and so on that may be replaced."""
    place, number = path, 1
    while not may_be_replaced(place):
        number += 1
        place = path.with_name(f"{path.stem}_{number}{path.suffix}")
    return place


def earlier_drafts(path: Path) -> list[Path]:
    """The files that `place_for` may have named."""
    name = re.compile(rf"{re.escape(path.stem)}(_\d{{1,2}})?{re.escape(path.suffix)}")
    return sorted(each for each in path.parent.glob(f"*{path.suffix}") if name.fullmatch(each.name))
