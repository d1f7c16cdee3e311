"""Which column of a table holds each quantity."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from ...core.messages import InputError
from ..numbers import is_number
from .choices import Choices
from .headers import Heading
from .vocabulary import Meaning, Unit, find_unit, words

_WITH_UNIT = re.compile(r"(.+?)\s*\[(.+)\]")  # in COLUMNS, as "qc=2 [100 kPa]"
_COPY_MARK = re.compile(r"[ ._]?\d{1,2}$")  # which programs add to a header that is repeated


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
    is_chosen: bool = False  # by the user


def rival_columns(headings: list[Heading], kind: Kind, chosen: dict[str, Column]) -> dict[str, list[Column]]:
    """The better name comes first; then the one with a unit, so that "FS" beside "fs (kPa)" is not taken for it."""
    taken = {column.number for column in chosen.values()}
    rivals: dict[str, list[Column]] = {}
    for number, heading in enumerate(headings):
        found = None if number in taken else heading.meaning(kind.quantities)
        # After a latitude, the columns under the same merged cell are its minutes and seconds.
        if found and not (heading.is_shared and found.quantity in ("lon", "lat") and found.quantity in rivals):
            rivals.setdefault(found.quantity, []).append(Column(number, heading.text, found))
    for columns in rivals.values():
        columns.sort(key=lambda column: (column.meaning.rank, column.meaning.unit is None))
    return {**rivals, **{quantity: [column] for quantity, column in chosen.items()}}


def chosen_columns(headings: list[Heading], kind: Kind, choices: Choices) -> dict[str, Column]:
    columns = {}
    for quantity, wanted in choices.columns.items():
        if quantity not in kind.quantities:
            continue
        with_unit = _WITH_UNIT.fullmatch(wanted)
        own_unit = find_unit(with_unit[2], quantity) if with_unit else None
        spellings = [wanted, with_unit[1]] if with_unit and own_unit else [wanted]
        number = next((each for text in spellings for each in _columns_called(text, headings)), None)
        if number is not None:
            heading = headings[number]
            stated = Meaning(quantity, 0, own_unit) if own_unit else heading.taken_as(quantity)
            columns[quantity] = Column(number, heading.text or f"column {number + 1}", stated, is_chosen=True)
    return columns


def _columns_called(wanted: str, headings: list[Heading]) -> Iterator[int]:
    for number, heading in enumerate(headings):
        names = (heading.text, *heading.cells, re.sub(r"[(\[].*", "", heading.text))
        if str(number + 1) == wanted or (words(wanted) and words(wanted) in map(words, names)):
            yield number


def best_column(rivals: list[Column]) -> Column:
    first, *others = rivals
    twin = next((other for other in others if other.meaning == first.meaning), None)
    if twin is not None and first.meaning.quantity not in ("site_id", "crs", "cone", "survey", "probe"):
        raise InputError(
            "columns {one} and {other} ('{header}') could both be {quantity}. Choose one in COLUMNS, "
            "as in '{quantity}={one}'.",
            one=first.number + 1,
            other=twin.number + 1,
            header=twin.header,
            quantity=first.meaning.quantity,
        )
    return first


def fullest_names(rivals: list[Column], rows: list[list[str]], is_by_depth: bool) -> Column:
    """The column of names that names the most sites; of equals, the one with the better header."""
    rows = [row for row in rows if any(cell[:1].isdigit() or is_number(cell) for cell in row)]

    def n_named(column: Column) -> float:
        cells = [row[column.number] if column.number < len(row) else "" for row in rows]
        names = [cell for cell in cells if cell.strip("-–—/")]
        if not is_by_depth:
            return len(names) / 2 if counts_rows(cells) else len(names)
        # A name may stand on its site's first row alone, and one that changes on every row is the test's.
        n_sites = sum(1 for _ in groupby(names))
        return min(n_sites, 1) if column is not rivals[0] and 2 * n_sites > len(cells) else n_sites

    return max(rivals, key=n_named)


def counts_rows(cells: Sequence[str]) -> bool:
    """Whether the cells are whole numbers, each one more than the last."""
    first = int(cells[0]) if cells and re.fullmatch(r"\d{1,9}", cells[0]) else None
    return first is not None and all(cell == str(first + row) for row, cell in enumerate(cells))


def labels_of(headings: list[Heading], kind: Kind) -> list[Hashable]:
    """Equal for the columns that repeat one another. A later one may leave out its unit, or be numbered."""
    by_text: dict[str, Hashable] = {}
    first_units: dict[tuple[str, int], Unit | None] = {}
    for heading in headings:
        original = _COPY_MARK.sub("", heading.text)
        label: Hashable = " ".join(words(heading.text))
        if found := heading.meaning(kind.quantities):
            name = found.quantity, found.rank
            label = (*name, found.unit or found.unknown_unit or first_units.get(name))
            first_units.setdefault(name, found.unit)
        elif original in by_text:
            label = by_text[original]
        by_text[heading.text] = label
    return [by_text[heading.text] for heading in headings]
