"""Delimited text and workbooks, as sheets of text cells."""

from __future__ import annotations

import codecs
import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path

from ..core.messages import InputError

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MAX_BYTES = 50_000_000


@dataclass(frozen=True)
class Sheet:
    """Row n of the file is `rows[n - 1]`. Cells are trimmed, and an empty one is ""."""

    name: str
    rows: list[list[str]]
    keeps_empty_cells: bool = True  # text split on spaces does not


def read_sheets(path: Path) -> list[Sheet]:
    """A text file is one sheet without a name. The format is known by the content."""
    try:
        if path.stat().st_size > _MAX_BYTES:
            raise InputError("{file} is larger than 50 MB, which no such table is. Check the file.", file=path.name)
        content = path.read_bytes()
    except OSError as error:
        raise InputError("{file} cannot be read: {cause}. Check the path.", file=path, cause=error.strerror) from error
    try:
        if content.startswith(_ZIP):
            return _xlsx_sheets(content)
        if content.startswith(_OLE):
            return _xls_sheets(content)
        return [_text_sheet(_decoded(content))]
    except ImportError as error:
        raise InputError(
            "{file} needs the Python library {library}. Install it, or save the table as CSV.",
            file=path.name,
            library=error.name,
        ) from error
    except Exception as error:  # a damaged workbook raises whatever its parser meets
        raise InputError(
            "{file} is not a readable table ({cause}). Save it again as CSV or xlsx.", file=path.name, cause=error
        ) from error


def _decoded(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16")
    if content[:200].count(0) > len(content[:200]) / 4:  # UTF-16 without its mark: every other byte of plain text is 0
        return content.decode("utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def _text_sheet(text: str) -> Sheet:
    """Split on the first separator that most lines have. The comma goes last, since it may be a decimal mark."""
    lines = re.split(r"\r\n|\r|\n", text.rstrip("\x1a"))
    filled = [line for line in lines if re.search(r"\d", line)]
    for separator in ";\t|,":
        if 2 * sum(separator in line for line in filled) > len(filled) and not _are_decimal_commas(separator, filled):
            rows = csv.reader(io.StringIO("\n".join(lines)), delimiter=separator, skipinitialspace=True)
            return Sheet("", [[cell.strip() for cell in row] for row in rows])
    return Sheet("", [line.split() for line in lines], keeps_empty_cells=False)


def _are_decimal_commas(separator: str, lines: list[str]) -> bool:
    """In "200 1,5 1,8" the spaces separate, not the commas."""
    return separator == "," and 2 * sum(bool(re.search(r"\d\s+\d+,\d", line)) for line in lines) > len(lines)


def _text(cell: object) -> str:
    return "" if cell is None else str(cell).strip()


def _xlsx_sheets(content: bytes) -> list[Sheet]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    sheets = []
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs declare a wrong size, which would cut the table short
        sheets.append(Sheet(sheet.title, [[_text(cell) for cell in row] for row in sheet.iter_rows(values_only=True)]))
    return sheets


def _xls_sheets(content: bytes) -> list[Sheet]:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO())
    return [
        Sheet(sheet.name, [[_text(cell) for cell in sheet.row_values(row)] for row in range(sheet.nrows)])
        for sheet in book.sheets()
    ]
