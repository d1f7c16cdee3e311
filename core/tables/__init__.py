"""Tables of the regulations and of the SRAI standard, shipped as CSV."""

from __future__ import annotations

import csv
from pathlib import Path


def read(name: str) -> list[dict[str, str]]:
    return read_csv(Path(__file__).with_name(f"{name}.csv"))


def read_csv(path: Path) -> list[dict[str, str]]:
    """The rows of a table that ships with the plugin. Lines that start with # say where it comes from."""
    with path.open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(line for line in lines if not line.startswith("#")))
