"""A table whose columns a run asks for by name: where its header is, and which rows under it are data."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

from ..core.messages import InputError
from . import files
from .numbers import is_number
from .tables import workbooks
from .tables.headers import Heading, names_in, read_header
from .tables.records import is_summary
from .tables.sheets import Sheet, parse_sheets, split_delimited
from .tables.vocabulary import Unit, dimension, find_unit, own_unit

_MOST_ROWS_ABOVE = 200
_SEPARATORS = ";\t|,"
_NOTE = re.compile(r"[#*(]|(not[ae]s?|n\.?b|fonte|source|legenda|pag(ina|e)?)\b|.*:|(\S+\s+){4}", re.IGNORECASE)
_SHAPE = re.compile(r"(multi)?(point|linestring|polygon)[ zm]*\(", re.IGNORECASE)
_ENOUGH_COLUMNS = 3  # ours: a sheet with so many of those asked for is no cover page
# How many of the columns that are asked for some headings have.
Recogniser = Callable[[Sequence[Heading]], int]


@dataclass(frozen=True)
class HeadedTable:
    sheet: Sheet
    headings: list[Heading]
    start: int  # of the header, from 0
    first_row: int  # after the header

    @property
    def names(self) -> list[str]:
        return [heading.cells[0] if heading.cells else "" for heading in self.headings]

    def with_rows(self, rows: Sequence[list[str]]) -> HeadedTable:
        """These under the same header. Any that belong to the header, or stand above it, are left out."""
        top = self.sheet.rows[: self.first_row]
        known = set(map(_filled, top))
        return replace(
            self, sheet=replace(self.sheet, rows=[*top, *(row for row in rows if _filled(row) not in known)])
        )

    def check_widths(self) -> None:
        """A decimal comma in a file of commas makes a row too long; an empty cell between spaces, too short."""
        width, separator = len(self.sheet.rows[self.start]), self.sheet.separator
        for number in range(self.first_row, len(self.sheet.rows)) if separator in (",", " ") else ():
            row = self.sheet.rows[number]
            counted = row[width:] if separator == "," else row if len(row) != width else ()
            if any(map(is_number, counted)) and not _is_prose(row):
                raise InputError(
                    "row {row} does not have the {count} cells of its header, so its values cannot be told apart. "
                    "Save the table with ';' between the cells.",
                    row=number + 1,
                    count=width,
                )

    def data(self, recognise: Recogniser) -> tuple[list[list[str]], list[int]]:
        """The rows of data, each as wide as the header; and the numbers of those left out as notes or totals."""
        self.check_widths()
        rows, width = self.sheet.rows, len(self.headings)
        header = set(map(_filled, rows[: self.first_row]))
        body = [number for number in range(self.first_row, len(rows)) if any(rows[number])]
        body = [number for number in body if _filled(rows[number]) not in header]
        full = [number for number in body if _has_values(rows[number])]
        while len(full) > 1 and _is_total(rows[full[-1]], rows[full[-2]]):
            full.pop()
        kept: list[int] = []
        left_out, is_full = [], set(full)
        for number in body:
            row = rows[number]
            if number not in is_full and recognise([Heading((cell,)) for cell in names_in(row)]) > 1:
                raise InputError(
                    "row {row} is the header of another table. Put all the rows under one header.", row=number + 1
                )
            follows_on = not full or number < full[-1] or (number - 1 in kept[-1:] and not is_summary(row))
            is_wide = 2 * sum(map(bool, row)) > width and not is_summary(row)  # a row of data need have no number
            if number in is_full or ((follows_on or is_wide) and not _is_prose(row)):
                kept.append(number)
            else:
                left_out.append(number + 1)
        return [rows[number][:width] + [""] * (width - len(rows[number])) for number in kept], left_out


def find_tables(
    path: Path, recognise: Recogniser, quantities: tuple[str, ...], sheet_name: str | None = None
) -> list[HeadedTable]:
    """One for each sheet that has a column that is asked for, those with very few last."""
    content = files.read_bytes(path)
    sheets = parse_sheets(content)
    if workbooks.is_workbook(content):
        sheets = [sheet for sheet in sheets if sheet_name in (None, sheet.name)]
        found = [table for sheet in sheets if (table := table_in(sheet, recognise, quantities))]
        return sorted(found, key=lambda table: -min(recognise(table.headings), _ENOUGH_COLUMNS))
    lines = files.decode(content).split("\n", _MOST_ROWS_ABOVE)[:_MOST_ROWS_ABOVE]

    def known_with(sheet: Sheet) -> int:
        table = table_in(sheet, recognise, quantities)
        return recognise(table.headings) if table else 0

    # The commas within a line's WKT, or a table without numbers, can hide the true separator.
    others = [replace(sheets[0], rows=split_delimited(lines, mark), separator=mark) for mark in _SEPARATORS]
    best = max([sheets[0], *others], key=known_with)
    if best is not sheets[0]:
        best = replace(best, rows=split_delimited(files.decode(content).split("\n"), str(best.separator)))
    return [table] if (table := table_in(best, recognise, quantities)) else []


def table_in(sheet: Sheet, recognise: Recogniser, quantities: tuple[str, ...]) -> HeadedTable | None:
    """Under the header that has the most of what is asked for."""
    best, most = None, (0, 0)
    for start, row in enumerate(sheet.rows[:_MOST_ROWS_ABOVE]):
        for headings, n_rows in _headers_at(sheet, start, quantities) if names_in(row) else ():
            n_units = sum(_is_unit(cell, quantities) for heading in headings for cell in heading.cells[1:])
            n_units += sum(any(heading.unit(each) for each in quantities) for heading in headings)
            merit = recognise(headings), n_units
            is_under_a_title = best is not None and merit == most and best.start < start < best.first_row
            if merit[0] and (merit > most or is_under_a_title):
                best, most = HeadedTable(sheet, headings, start, start + n_rows), merit
    return best


def _headers_at(sheet: Sheet, start: int, quantities: tuple[str, ...]) -> Iterator[tuple[list[Heading], int]]:
    """Each with the number of rows that it takes. Units such as "%" and "°" have no letter to be known by."""
    names, below = names_in(sheet.rows[start]), [*sheet.rows[start + 1 : start + 2], []][0]
    yield [Heading((name,) if name else ()) for name in names], 1
    yield read_header(sheet, start, quantities)
    is_aligned = sheet.separator != " " or len(below) == len(names)
    if is_aligned and any(below) and all(cell in ("", "-") or _is_unit(cell, quantities) for cell in below):
        yield [Heading(tuple(filter(None, cells))) for cells in zip(names, [*below, *[""] * len(names)])], 2


def _is_unit(cell: str, quantities: tuple[str, ...]) -> bool:
    return cell != "-" and any(find_unit(cell, quantity) for quantity in quantities)


def has_units(quantity: str) -> bool:
    """Whether the vocabulary can convert this field of the data model."""
    try:
        return bool(dimension(quantity))
    except KeyError:
        return False


def foreign_unit(cells: Sequence[str], quantity: str) -> Unit | None:
    """The unit that a column's heading states, if it is not that of the data model.

    >>> foreign_unit(["qc (kg/cm2)"], "qc_mpa").name, foreign_unit(["fs", "kPa"], "fs_kpa")
    ('kg/cm²', None)
    """
    unit = Heading(tuple(cells)).unit(quantity) if has_units(quantity) else None
    return None if unit == (unit and own_unit(quantity)) else unit


def outline(text: str) -> str:
    """What is left of a text in whichever encoding it is read.

    >>> outline("unità A") == outline("unit\\ufffd A") == outline("unitÃ\\xa0 A")
    True
    """
    return re.sub(r"[^\x00-\x7f]+", "?", text.lstrip("\ufeff")).strip()


def respellings(sheet: Sheet) -> Mapping[str, set[str]]:
    """By their outline, the cells that have accents or symbols."""
    found: dict[str, set[str]] = {}
    for cell in {cell for row in sheet.rows for cell in row if not cell.isascii()}:
        found.setdefault(outline(cell), set()).add(cell)
    return found


def _filled(row: Sequence[str]) -> tuple[str, ...]:
    return tuple(outline(cell) for cell in row if cell)


def _has_values(row: list[str]) -> bool:
    """A number beside something else, or a shape. A line that starts with "#" is a comment, whatever it holds."""
    cells = [cell for cell in row if cell]
    if any(map(_SHAPE.match, cells)):
        return not cells[0].startswith("# ")
    n_numbers = sum(map(is_number, cells))
    return len(cells) > 1 and n_numbers > (1 if _NOTE.match(cells[0]) else 0) and not cells[0].startswith("# ")


def _is_prose(row: list[str]) -> bool:
    cells = [cell for cell in row if cell]
    is_rule = all(re.fullmatch(r"[\W_]+", cell) for cell in cells)
    is_remark = _NOTE.match(cells[0]) and (len(cells) < 4 or cells[0].startswith("# ")) if cells else False
    return is_rule or (bool(is_remark) and not _has_values(row))


def _is_total(row: list[str], before: list[str]) -> bool:
    """The last point of a curve named "max" is none."""
    return is_summary(row) and next(filter(None, row)) not in before
