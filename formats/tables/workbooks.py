"""xlsx and xls."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any

from ...core.messages import InputError, Message
from .. import files
from ..numbers import Exact
from ..percents import Percent

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MAX_PARTS = 20_000
# In a number's format: text in quotes or after a backslash; and padding, colours and conditions.
_LITERAL, _UNSEEN = re.compile(r'"[^"]*"|\\.'), re.compile(r"[_*].|\[[^\]]*\]")
Cells = Iterator[tuple[str, Iterable[Sequence[object]]]]


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE))


def read(content: bytes) -> tuple[str, list[tuple[str, list[list[str]]]]]:
    """The format, and the name and rows of each sheet."""
    kind = "xlsx" if content.startswith(_ZIP) else "xls"
    sheets, n_rows, n_cells = [], 0, 0
    try:
        for name, values in _xlsx(content) if kind == "xlsx" else _xls(content):
            rows = []
            for row in values:
                n_rows, n_cells = n_rows + 1, n_cells + len(row)
                files.check_table_size(n_rows, n_cells)
                rows.append([_text(cell) for cell in row])
            sheets.append((name, rows))
    except (InputError, MemoryError):
        raise
    except ImportError as error:
        raise InputError(
            "it needs the Python library {library}. Install it, or save the table as CSV.", library=error.name
        ) from error
    except Exception as error:  # a damaged workbook raises whatever its parser meets
        raise InputError(
            "it is not a readable workbook ({cause}). Save it again as xlsx or CSV.", cause=error
        ) from error
    return kind, sheets


def _text(cell: object) -> str:
    if isinstance(cell, Percent):
        return cell
    if isinstance(cell, float):
        return Exact(int(cell) if cell.is_integer() and abs(cell) < 1e15 else repr(cell))
    if isinstance(cell, datetime.datetime):
        return cell.isoformat(sep=" ").removesuffix(" 00:00:00")
    return "" if cell is None else str(cell).strip()


def _as_shown(value: object, number_format: str) -> object:
    factor = _percent_factor(number_format)
    if factor is None or isinstance(value, bool) or not isinstance(value, (int, float)):
        return value
    return Percent.of(value, factor * value)


@lru_cache(maxsize=256)
def _percent_factor(number_format: str) -> int | None:
    """From the stored number to the one before the sign. A sign that is only text does not scale it.

    >>> [_percent_factor(each) for each in ("0.0%", '0" %"', "0.0_%", "General")]
    [100, 1, None, None]
    """
    seen = _UNSEEN.sub("", number_format).partition(";")[0]
    return 100 if "%" in _LITERAL.sub("", seen) else 1 if "%" in seen else None


def _xlsx_value(cell: Any) -> object:
    try:
        return None if cell.value is None else _as_shown(cell.value, cell.number_format)
    except IndexError:  # some programs refer to styles that they do not write
        return cell.value


def _xlsx(content: bytes) -> Cells:
    import openpyxl

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        # zipfile never unpacks more than a part declares.
        if sum(part.file_size for part in parts) > files.MAX_UNPACKED_BYTES or len(parts) > _MAX_PARTS:
            raise files.beyond_limit(Message("{limit} MB unpacked", limit=files.MAX_UNPACKED_BYTES // files.MEGABYTE))
        for part in parts:
            if part.filename.endswith((".xml", ".rels")):
                is_streamed = "worksheets/" in part.filename or "sharedStrings" in part.filename
                with archive.open(part) as stream:
                    files.scan_xml(stream, most_elements=files.MAX_CELLS if is_streamed else files.MAX_XML_ELEMENTS)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of logos and formatting, which are not read
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs declare a wrong size, which would cut the table short
        yield sheet.title, (list(map(_xlsx_value, row)) for row in sheet.iter_rows())


def _xls(content: bytes) -> Cells:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), ragged_rows=True, on_demand=True, formatting_info=True
    )
    formats = {key: each.format_str or "" for key, each in book.format_map.items()}
    format_of_style = {number: formats.get(style.format_key, "") for number, style in enumerate(book.xf_list)}

    def value(cell: xlrd.sheet.Cell) -> object:
        if cell.ctype == xlrd.XL_CELL_ERROR:  # stored as a small number, which would pass for a reading
            return xlrd.error_text_from_code.get(cell.value, "#N/A")
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            return _as_shown(cell.value, format_of_style.get(cell.xf_index, ""))
        return xlrd.xldate_as_datetime(cell.value, book.datemode) if cell.ctype == xlrd.XL_CELL_DATE else cell.value

    for number in range(book.nsheets):
        sheet = book.sheet_by_index(number)
        yield sheet.name, ([value(cell) for cell in row] for row in sheet.get_rows())
        book.unload_sheet(number)
