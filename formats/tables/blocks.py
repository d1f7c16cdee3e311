"""Finding the tables in a sheet: a header that we know, the rows under it, and the text above it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...core.messages import InputError, listed
from ..numbers import is_number
from .choices import Choices
from .sheets import Sheet
from .vocabulary import Meaning, find_unit, meaning, words

_HEADER_ROWS = 3  # names may take two rows, and units a third
_MAX_COLUMNS = 1000
_MAX_ROWS_ABOVE = 2000
_STARTS_AS_NUMBER = re.compile(r"[+-]?[.,]?\d")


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


def find_blocks(sheet: Sheet, kind: Kind, choices: Choices) -> list[Block]:
    """A block for each header, since a file may hold several soundings, or repeat its header on every page."""
    blocks: list[Block] = []
    number = 0
    while number < len(sheet.rows) and (blocks or number < _MAX_ROWS_ABOVE):
        row = sheet.rows[number]
        block = _block_at(sheet, number, kind, choices) if _may_be_header(row) else None
        if block is not None:
            blocks[-1:] = [*(replace(last, end=number) for last in blocks[-1:]), block]
        number = number + 1 if block is None else block.first_row
    by_number = [quantity for quantity, column in choices.columns.items() if column.isdecimal()]
    if not blocks and kind.is_met_by(by_number):  # no header at all
        width = max(map(len, sheet.rows), default=0)
        columns = _chosen_columns([[""] * width], kind, choices)
        blocks = [Block(sheet, [""] * width, columns, 0, 0, len(sheet.rows))] if kind.is_met_by(columns) else []
    return blocks


def no_table(sheets: Sequence[Sheet], kind: Kind) -> InputError:
    """Names what is missing from the row that comes nearest to being a header."""
    if not any(any(row) for sheet in sheets for row in sheet.rows):
        return InputError("it is empty. Check the file.")
    rows = [row for sheet in sheets for row in sheet.rows[:200] if _may_be_header(row)]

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


def _may_be_header(row: list[str]) -> bool:
    for cell in row[:3]:  # settles nearly every row of data at once
        if _STARTS_AS_NUMBER.match(cell) and is_number(cell):
            return False
    return 1 < sum(map(bool, row)) <= _MAX_COLUMNS and not any(map(is_number, row))


def _block_at(sheet: Sheet, start: int, kind: Kind, choices: Choices) -> Block | None:
    rows = [sheet.rows[start]]
    if not any(meaning(cell, kind.quantities) or choices.columns for cell in rows[0] if cell):
        return None
    for below in sheet.rows[start + 1 : start + _HEADER_ROWS]:
        if any(map(is_number, below)) or (any(below) and not _continues(rows, below, kind)):
            break
        rows.append(_under_its_names(rows[0], below, kind) if sheet.separator == " " else below)
    columns = _chosen_columns(rows, kind, choices)
    taken = {column.number for column in columns.values()}
    rivals: dict[str, list[Column]] = {}
    headers = [" ".join(filter(None, _stack(rows, number))) for number in range(max(map(len, rows)))]
    for number, header in enumerate(headers):
        if number not in taken and (found := _meaning_of(_stack(rows, number), kind.quantities)):
            rivals.setdefault(found.quantity, []).append(Column(number, header, found))
    if not kind.is_met_by([*columns, *rivals]):
        return None
    columns = {**{name: _best(each) for name, each in rivals.items() if name not in columns}, **columns}
    return Block(sheet, headers, columns, start, start + len(rows), len(sheet.rows))


def _stack(rows: list[list[str]], number: int) -> list[str]:
    return [row[number] if number < len(row) else "" for row in rows]


def _meaning_of(stack: list[str], quantities: tuple[str, ...]) -> Meaning | None:
    """The whole stack of a column's header cells; else its name, with a unit from any cell under it."""
    filled = [cell for cell in stack if cell]
    if whole := meaning(" ".join(filled), quantities):
        return whole
    for names in (filled[:2], filled[:1], filled[1:2]):
        if names and (found := meaning(" ".join(names), quantities)):
            unit = next(filter(None, (find_unit(cell, found.quantity) for cell in filled[1:])), None)
            return replace(found, unit=found.unit or unit)
    return None


def _continues(rows: list[list[str]], below: list[str], kind: Kind) -> bool:
    """Whether a row without numbers carries units, or the second half of the names, rather than data."""
    for number, cell in enumerate(below):
        above = _meaning_of(_stack(rows, number), kind.quantities)
        joined = meaning(" ".join([*filter(None, _stack(rows, number)), cell]), kind.quantities)
        if cell and (joined or (above and find_unit(cell, above.quantity))) and words(cell):
            return True
    return all(re.fullmatch(r"[-_=|+\s]*|[(\[].*[)\]]", cell) for cell in below)


def _under_its_names(names: list[str], units: list[str], kind: Kind) -> list[str]:
    """In text that is not aligned, a short row of units leaves out the columns that have none."""
    if len(units) >= len(names):
        return units
    waiting, placed = list(units), []
    for name in names:
        found = meaning(name, kind.quantities)
        placed.append(waiting.pop(0) if waiting and found and find_unit(waiting[0], found.quantity) else "")
    return [] if waiting else placed


def _chosen_columns(rows: list[list[str]], kind: Kind, choices: Choices) -> dict[str, Column]:
    columns = {}
    for quantity, wanted in choices.columns.items():
        for number in range(len(rows[0])) if quantity in kind.quantities else ():
            stack = _stack(rows, number)
            header = " ".join(filter(None, stack))
            bare = re.sub(r"[(\[].*", "", stack[0])
            if str(number + 1) == wanted or (
                words(wanted) and words(wanted) in (words(header), words(stack[0]), words(bare))
            ):
                pieces = (*re.findall(r"[(\[]([^)\]]*)", header), *re.split(r"[\s_]", header)[1:][-1:])
                unit = next(filter(None, (find_unit(piece, quantity) for piece in pieces)), None)
                columns[quantity] = Column(number, header or f"column {number + 1}", Meaning(quantity, 0, unit))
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
