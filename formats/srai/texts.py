"""Users' text, made fit for a field, a CSV cell or the name of a file."""

from __future__ import annotations

import re
import unicodedata

from ..cell_text import as_cell as as_cell
from ..cell_text import from_cell as from_cell

_NOT_IN_A_NAME = re.compile(r'[<>:"/\\|?*\x00-\x1f]|^[. ]+|[. ]+$')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_LONGEST_NAME = 120  # ours: with its folders, it must fit Windows' 260 characters


def fitted(text: str, width: int) -> str:
    """On one line, and cut to `width` characters, if that is not 0.

    >>> fitted("Sant'Agata\\nsul Santerno", 12)
    "Sant'Agata …"
    """
    line = " ".join(text.replace("\0", "").split())
    return line if not width or len(line) <= width else f"{line[: width - 1]}…"


def as_file_name(text: str) -> str:
    """One that Windows takes, and that leads to no other folder.

    >>> as_file_name("../<b>Forlì.pdf"), as_file_name("aux.txt")
    ('___b_Forlì.pdf', '_aux.txt')
    """
    name = _NOT_IN_A_NAME.sub("_", unicodedata.normalize("NFC", text)) or "_"
    if len(name) > _LONGEST_NAME:
        name = name[: _LONGEST_NAME - 10] + name[-10:]
    return f"_{name}" if _WINDOWS_DEVICE.match(name) else name


def as_lookup(path: str) -> str:
    """Equal for the paths that Windows takes as one."""
    return unicodedata.normalize("NFC", path).replace("\\", "/").casefold()
