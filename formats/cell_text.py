"""Users' text in a cell that a spreadsheet may open, where it must not become a formula."""

from __future__ import annotations

import re
from typing import Callable, NamedTuple

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_ODS_FORMULA = re.compile(r"'*of:=")  # the only text that GDAL writes to an ods file as a formula
_HARMLESS = re.compile(r"[+-](\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?|-+", re.ASCII)


def as_cell(text: str) -> str:
    """With the apostrophe that keeps a spreadsheet from taking it for a formula.

    >>> as_cell("=1+1"), from_cell(as_cell("=1+1")), from_cell(as_cell("'=1")), as_cell("'A")
    ("'=1+1", '=1+1', "'=1", "'A")
    """
    return f"'{text}" if _FORMULA.match(text) else text


def as_cell_unless_number(text: str) -> str:
    """For a column that may hold numbers as text, as every column that came from a CSV file does.

    >>> as_cell_unless_number("-3,5"), as_cell_unless_number("-3+5")
    ('-3,5', "'-3+5")
    """
    return text if _HARMLESS.fullmatch(text) else as_cell(text)


def from_cell(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell


class FormulaGuard(NamedTuple):
    add: Callable[[str], str]
    remove: Callable[[str], str]


# By the file's suffix. An xlsx file marks its text as such.
FORMULA_GUARDS = {
    ".csv": FormulaGuard(as_cell_unless_number, from_cell),
    ".ods": FormulaGuard(
        lambda text: f"'{text}" if _ODS_FORMULA.match(text) else text,
        lambda cell: cell.removeprefix("'") if _ODS_FORMULA.match(cell) else cell,
    ),
}
