"""A header of up to three rows, with units, merged cells and notes beside it."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from ..numbers import is_number
from .sheets import Sheet
from .vocabulary import Meaning, Unit, dimension, find_unit, is_height, is_unit, meaning, own_unit, scale_in, words

_MAX_ROWS, _MAX_ROWS_MERGED, _MAX_COLUMNS = 3, 6, 1000
_STARTS_AS_NUMBER = re.compile(r"[+-]?[.,]?\d")
_NOTE = re.compile(r"[:=]\s*[-+]?\d")
_CASING = re.compile(r"colpi\W+r(iv\w*)?\b", re.IGNORECASE)  # the blows that drive a probe's casing
_RULE = re.compile(r"[-_=]{3,}")
_DECORATION = re.compile(r"[-_=|+\s]*|[(\[].*[)\]]")


@dataclass(frozen=True)
class Heading:
    """The cells over one column, from the top down."""

    cells: tuple[str, ...]
    is_shared: bool = False  # its top cell is merged over several columns, so the ones under it tell them apart

    @property
    def text(self) -> str:
        return " ".join(self.cells)

    def meaning(self, quantities: tuple[str, ...]) -> Meaning | None:
        """All the cells together; else one name, with a unit from any cell."""
        if is_height(self.text) or _CASING.search(self.text):
            return None
        if (plain := self._without_scale()) and (found := plain.meaning(quantities)) and dimension(found.quantity):
            return self._scaled(found)
        if whole := meaning(self.text, quantities):
            return whole
        for names in (self.cells[:2], *(() if self.is_shared else (self.cells[:1],)), self.cells[1:2]):
            if names and (found := meaning(" ".join(names), quantities)):
                unit = found.unit or self.unit(found.quantity)
                rest = [cell for cell in self.cells[len(names) :] if words(cell) and not meaning(cell, quantities)]
                is_strange = unit is None and rest and names == self.cells[: len(names)] and dimension(found.quantity)
                return replace(found, unit=unit, unknown_unit=rest[0] if is_strange else found.unknown_unit)
        return None

    def taken_as(self, quantity: str) -> Meaning:
        """For a column that the user has named. What its header says of the unit still holds."""
        if (plain := self._without_scale()) and dimension(quantity):
            return self._scaled(plain.taken_as(quantity))
        own = self.meaning((quantity,))
        unit = (own and own.unit) or self.unit(quantity)
        return Meaning(quantity, 0, unit, own.unknown_unit if own and unit is None else None)

    def _without_scale(self) -> Heading | None:
        scale = next(filter(None, map(scale_in, self.cells)), None)
        if scale is None:
            return None
        cells = (re.sub(r"[(\[]\s*[)\]]", "", cell.replace(scale, " ")).strip() for cell in self.cells)
        return replace(self, cells=tuple(filter(None, cells)))

    def _scaled(self, plain: Meaning) -> Meaning:
        unit = plain.unit or own_unit(plain.quantity)
        return replace(plain, unit=None, unknown_unit=unit.name if unit else None, scale=scale_in(self.text))

    def unit(self, quantity: str) -> Unit | None:
        after_name = re.split(r"[\s_]", self.text)[1:]
        endings = " ".join(after_name[-2:]), *after_name[-1:]
        pieces = (*re.findall(r"[(\[]([^)\]]*)", self.text), *self.cells[1:], *endings)
        return next(filter(None, (find_unit(piece, quantity) for piece in pieces)), None)


def names_in(row: list[str]) -> list[str]:
    """The row up to any note beside it, such as "Falda | 1,2"; empty if it cannot be a header."""
    for cell in row[:2]:  # settles nearly every row of data at once
        if cell.replace(".", "", 1).replace(",", "", 1).isdecimal() or (
            _STARTS_AS_NUMBER.match(cell) and is_number(cell)
        ):
            return []
    if len(row) > _MAX_COLUMNS:
        return []
    for number, cell in enumerate(row):
        if is_number(cell) or _NOTE.search(cell):
            gap = max((each for each in range(number) if not row[each]), default=None)
            row = row[: number if _NOTE.search(cell) and gap is None else gap or 0]
            break
    return row if sum(map(bool, row)) > 1 else []


def read_header(sheet: Sheet, start: int, quantities: tuple[str, ...]) -> tuple[list[Heading], int]:
    """The heading of each column, and the number of rows that they take."""
    rows = [names_in(sheet.rows[start])]
    is_cut = len(rows[0]) < len(sheet.rows[start])
    for whole in sheet.rows[start + 1 : start + _MAX_ROWS]:
        below = whole[: len(rows[0])] if is_cut else whole
        if any(map(is_number, below)) or (any(below) and not _continues(rows, below, quantities)):
            break
        below = ["" if _RULE.fullmatch(cell) else cell for cell in below]
        rows.append(_under_its_names(rows[0], below, quantities) if sheet.separator == " " else below)
    return _with_depth_from_above(_headings(rows), sheet, start, quantities), len(rows)


def _with_depth_from_above(
    headings: list[Heading], sheet: Sheet, start: int, quantities: tuple[str, ...]
) -> list[Heading]:
    """The first column's header may be merged from higher up, beside the titles of the others."""
    if not headings or headings[0].cells or "depth_m" not in quantities or sheet.separator in ("", " "):
        return headings
    above = (row[0] for row in reversed(sheet.rows[max(start - _MAX_ROWS_MERGED, 0) : start]) if row and row[0])
    merged = Heading((next(above, ""),))
    if merged.meaning(("depth_m",)) and not any(heading.meaning(("depth_m",)) for heading in headings):
        return [merged, *headings[1:]]
    return headings


def _headings(rows: list[list[str]]) -> list[Heading]:
    width = max(map(len, rows))
    stacks = [[row[number] if number < len(row) else "" for row in rows] for number in range(width)]
    shared = set()
    for number in range(1, width):
        stack, left = stacks[number], stacks[number - 1]
        if not stack[0] and any(stack) and left[0] and any(left[1:]):
            stack[0] = left[0]
            shared |= {number - 1, number}
    return [Heading(tuple(filter(None, stack)), number in shared) for number, stack in enumerate(stacks)]


def _continues(rows: list[list[str]], below: list[str], quantities: tuple[str, ...]) -> bool:
    """Whether a row without numbers carries units, or the second half of the names, rather than data."""
    for above, heading, cell in zip([*_headings(rows), *[Heading(())] * len(below)], _headings([*rows, below]), below):
        if not cell:
            continue
        known = above.meaning(quantities)
        if heading.is_shared or is_height(cell) or (words(cell) and meaning(heading.text, quantities)):
            return True
        if known and words(cell) and find_unit(cell, known.quantity):
            return True
    filled = [cell for cell in below if words(cell)]
    if filled and 2 * sum(is_unit(cell) or bool(scale_in(cell)) for cell in filled) > len(filled):
        return True
    return all(map(_DECORATION.fullmatch, below))


def _under_its_names(names: list[str], units: list[str], quantities: tuple[str, ...]) -> list[str]:
    """In text that is not aligned, a short row of units leaves out the columns that have none."""
    if len(units) >= len(names):
        return units
    waiting, placed = list(units), []
    for name in names:
        found = meaning(name, quantities)
        placed.append(waiting.pop(0) if waiting and found and find_unit(waiting[0], found.quantity) else "")
    return [] if waiting else placed
