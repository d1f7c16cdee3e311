"""Finding the tables in a sheet: a header that we know, the rows under it, and the text above it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...core.messages import InputError, listed
from .choices import Choices
from .headers import Heading, names_in, read_header
from .sheets import Sheet
from .vocabulary import Meaning, meaning, words

_MAX_ROWS_ABOVE = 2000


@dataclass(frozen=True)
class Kind:
    """A kind of table: the quantities that it may have, and the sets of which it needs one whole."""

    quantities: tuple[str, ...]
    needs: tuple[tuple[str, ...], ...]

    def is_met_by(self, found: Sequence[str] | dict[str, Column]) -> bool:
        return any(all(quantity in found for quantity in needed) for needed in self.needs)


@dataclass(frozen=True)
class Column:
    number: int
    header: str
    meaning: Meaning


@dataclass(frozen=True)
class Block:
    sheet: Sheet
    headers: list[str]
    columns: dict[str, Column]  # by quantity
    start: int  # of the header, from 0
    first_row: int  # after the header
    end: int

    @property
    def n_headed(self) -> int:
        """The number of columns up to the last that has a header."""
        return max((number + 1 for number, header in enumerate(self.headers) if header), default=0)


def find_blocks(sheet: Sheet, kind: Kind, choices: Choices) -> list[Block]:
    """A block for each header, since a file may hold several soundings, or repeat its header on every page."""
    blocks: list[Block] = []
    number = 0
    while number < len(sheet.rows) and (blocks or number < _MAX_ROWS_ABOVE):
        block = _block_at(sheet, number, kind, choices)
        if block is not None:
            blocks[-1:] = [*(replace(last, end=number) for last in blocks[-1:]), block]
        number = number + 1 if block is None else block.first_row
    by_number = [quantity for quantity, column in choices.columns.items() if column.isdecimal()]
    if not blocks and kind.is_met_by(by_number):  # no header at all
        width = max(map(len, sheet.rows), default=0)
        columns = _chosen_columns([Heading(())] * width, kind, choices)
        blocks = [Block(sheet, [""] * width, columns, 0, 0, len(sheet.rows))] if kind.is_met_by(columns) else []
    return blocks


def no_table(sheets: Sequence[Sheet], kind: Kind) -> InputError:
    """Names what is missing from the row that comes nearest to being a header."""
    if not any(any(row) for sheet in sheets for row in sheet.rows):
        return InputError("it is empty. Check the file.")
    rows = [names for sheet in sheets for row in sheet.rows[:200] if (names := names_in(row))]

    def known(row: list[str]) -> set[str]:
        return {found.quantity for cell in row if (found := meaning(cell, kind.quantities))}

    best = max(rows, key=lambda row: (len(known(row)), sum(map(bool, row))), default=[])
    missing = min(([name for name in needed if name not in known(best)] for needed in kind.needs), key=len)
    if not missing:
        return InputError("it has a header but no rows of numbers under it. Check the file.")
    return InputError(
        "no column was recognised as {missing}{among}. If it is there, name it in COLUMNS, "
        "as in '{first}=its header or number'.",
        missing=", ".join(missing),
        among=f" among: {listed((cell[:30] for cell in best if cell), most=12)}" if best else "",
        first=missing[0],
    )


def _block_at(sheet: Sheet, start: int, kind: Kind, choices: Choices) -> Block | None:
    if not any(meaning(cell, kind.quantities) or choices.columns for cell in names_in(sheet.rows[start]) if cell):
        return None
    if _is_title(sheet, start, kind):
        return None
    headings, n_rows = read_header(sheet, start, kind.quantities)
    columns = _chosen_columns(headings, kind, choices)
    taken = {column.number for column in columns.values()}
    rivals: dict[str, list[Column]] = {}
    for number, heading in enumerate(headings):
        found = None if number in taken else heading.meaning(kind.quantities)
        # After a latitude, the columns under the same merged cell are its minutes and seconds.
        if found and not (heading.is_shared and found.quantity in ("lon", "lat") and found.quantity in rivals):
            rivals.setdefault(found.quantity, []).append(Column(number, heading.text, found))
    if not kind.is_met_by([*columns, *rivals]):
        return None
    columns = {**{name: _best(each) for name, each in rivals.items() if name not in columns}, **columns}
    headers = [heading.text for heading in headings] + [""] * (len(sheet.rows[start]) - len(headings))
    return Block(sheet, headers, columns, start, start + n_rows, len(sheet.rows))


def _is_title(sheet: Sheet, start: int, kind: Kind) -> bool:
    """A line such as "Prova | CPT 7" right above a whole header is not the upper half of it."""

    def named(rows: list[list[str]]) -> list[str]:
        return [found.quantity for row in rows for cell in names_in(row) if (found := meaning(cell, kind.quantities))]

    needed = {quantity for quantities in kind.needs for quantity in quantities} | {"depth_m"}
    return needed.isdisjoint(named(sheet.rows[start : start + 1])) and kind.is_met_by(
        named(sheet.rows[start + 1 : start + 3])
    )


def _chosen_columns(headings: list[Heading], kind: Kind, choices: Choices) -> dict[str, Column]:
    columns = {}
    for quantity, wanted in choices.columns.items():
        for number, heading in enumerate(headings) if quantity in kind.quantities else ():
            names = (heading.text, *heading.cells, re.sub(r"[(\[].*", "", heading.text))
            if str(number + 1) == wanted or (words(wanted) and words(wanted) in map(words, names)):
                header = heading.text or f"column {number + 1}"
                columns[quantity] = Column(number, header, Meaning(quantity, 0, heading.unit(quantity)))
                break
    return columns


def _best(rivals: list[Column]) -> Column:
    """The better name; then the one with a unit, so that "FS" beside "fs (kPa)" is not taken for it."""
    first, *others = sorted(rivals, key=lambda column: (column.meaning.rank, column.meaning.unit is None))
    twin = next((other for other in others if other.meaning == first.meaning), None)
    if twin is not None and first.meaning.quantity not in ("site_id", "crs", "cone"):
        raise InputError(
            "columns {one} and {other} ('{header}') could both be {quantity}. Choose one in COLUMNS, "
            "as in '{quantity}={one}'.",
            one=first.number + 1,
            other=twin.number + 1,
            header=twin.header,
            quantity=first.meaning.quantity,
        )
    return first
