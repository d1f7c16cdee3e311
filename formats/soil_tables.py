"""The user's tables of soils and of soil curves, in the data model's names and units."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..core.messages import InputError, listed
from .headed_tables import HeadedTable, has_units, outline
from .numbers import is_number
from .tables.blocks import Block, Column
from .tables.choices import Choices, Report
from .tables.headers import Heading
from .tables.records import Records
from .tables.vocabulary import Meaning, find_unit, own_unit, words

# Soils and curves know these fields by more names than a table of velocity layers does.
_QUANTITY_OF = {"gamma_knm3": "weight_knm3", "curves": "curve_name"}
_BUOYANT = re.compile(r"(γ|gamma|g|\?)\s*['’′]", re.IGNORECASE)
# Windows-1252 saves a Greek letter as "?", and one typed in the Symbol font is a Latin one.
_LOST_LETTER = re.compile(r"^[?gfj](?![a-z])|^[?g](?=sat|nat)")
_UNIT_IN_PROSE = re.compile(r"\b(?:\w+/\w+|mpa)\b", re.IGNORECASE)
_RANK_OF_A_GUESS = 10_000
_COUNTERS = ("fid", "id", "n", "nr", "no", "")
_STRAIN, _POINT_VALUES = "strain_pct", ("g_ratio", "damp_pct")


@dataclass(frozen=True)
class Wanted:
    """A field of the data model, the parameter that can name its column, and the header that the user named there."""

    field: str
    parameter: str
    header: str | None = None

    @property
    def quantity(self) -> str:
        return _QUANTITY_OF.get(self.field, self.field)


@dataclass(frozen=True)
class SoilColumns:
    fields: dict[str, list[Any]]  # numbers are converted; a cell that is no number keeps its text
    others: dict[str, list[str]]  # by header


def count_known(headings: Sequence[Heading], wanted: Sequence[Wanted]) -> int:
    return len(_candidates(headings, wanted))


def fields_by_column(headings: Sequence[Heading], wanted: Sequence[Wanted]) -> dict[int, str]:
    return {column.number: field for field, columns in _candidates(headings, wanted).items() for column in columns}


def read_soil_columns(
    table: HeadedTable, wanted: Sequence[Wanted], decimal_mark: str | None, report: Report
) -> SoilColumns:
    rows, left_out = table.data(lambda headings: count_known(headings, wanted))
    report.drop("not data", left_out)
    candidates = _candidates(table.headings, wanted)
    taken = set()
    if second := _second_strain(candidates):
        rows = _as_one_curve(rows, candidates, second)
        candidates[_STRAIN].remove(second)
        taken.add(second.number)
    by_field = {each.field: each for each in wanted}
    columns = {field: _only(rivals, by_field[field]) for field, rivals in candidates.items()}
    measured = {column.meaning.quantity: column for column in columns.values() if has_units(column.meaning.quantity)}
    around = [*table.sheet.rows[: table.start], *(table.sheet.rows[number - 1] for number in left_out)]
    for column in measured.values():
        _check_unit(column, " ".join(cell for row in around for cell in row))
    headers = [heading.text for heading in table.headings]
    block = Block(table.sheet, headers, measured, table.start, table.first_row, len(table.sheet.rows))
    records = Records(block, Choices(decimal_mark=decimal_mark), report, rows, list(range(1, len(rows) + 1)), [])

    def values(column: Column) -> list[Any]:
        cells = records.cells_at(column.number)
        if column.meaning.quantity not in measured:
            return [cell or None for cell in cells]
        numbers, wrong = records.numbers(column.meaning.quantity)
        return [cells[row] if row in wrong else number for row, number in enumerate(numbers.tolist())]

    taken |= {column.number for column in columns.values()}
    others = {
        header or f"field_{number + 1}": records.cells_at(number)
        for number, header in enumerate(headers)
        if number not in taken
    }
    if unread := [name for name, cells in others.items() if _are_measures(name, cells)]:
        report.warn(
            "these columns of numbers are not used: {columns}. If one is needed, choose it in its *_FIELD parameter",
            columns=listed(f"'{name}'" for name in unread),
        )
    return SoilColumns({field: values(column) for field, column in columns.items()}, others)


def _candidates(headings: Sequence[Heading], wanted: Sequence[Wanted]) -> dict[str, list[Column]]:
    """By field, the columns with the best name for it. One that the user chose has no rival."""
    found: dict[str, list[Column]] = {}
    field_of = {each.quantity: each.field for each in wanted if each.header is None}
    for number, heading in enumerate(headings):
        chosen = [each for each in wanted if each.header is not None and _is_called(heading, each.header)]
        for each in chosen:
            found.setdefault(each.field, []).append(Column(number, heading.text, _as_chosen(heading, each.quantity)))
        if not chosen and (meaning := _meaning(heading, tuple(field_of))):
            found.setdefault(field_of[meaning.quantity], []).append(Column(number, heading.text, meaning))
    least = {field: min(column.meaning.rank for column in columns) for field, columns in found.items()}
    return {field: [each for each in columns if each.meaning.rank == least[field]] for field, columns in found.items()}


def _is_called(heading: Heading, header: str) -> bool:
    """As the file has it, with or without its unit, or as QGIS shows it in another encoding."""
    names = (heading.text, *heading.cells[:1], re.sub(r"\s*[(\[].*", "", heading.text))
    spelling = outline if "\ufffd" in header else str.strip
    return spelling(header).lower() in (spelling(name).lower() for name in names)


def _as_chosen(heading: Heading, quantity: str) -> Meaning:
    if not has_units(quantity):
        return Meaning(quantity, 0)
    unit = heading.unit(quantity)
    stated = [text for text in (*re.findall(r"[(\[]([^)\]]*)", heading.text), *heading.cells[1:]) if "/" in text]
    return Meaning(quantity, 0, unit, stated[0] if stated and unit is None else None)


def _meaning(heading: Heading, quantities: tuple[str, ...]) -> Meaning | None:
    if not heading.cells:
        return None
    found = heading.meaning(quantities)
    if (found is None or found.unknown_unit) and _LOST_LETTER.match(heading.cells[0]):
        for letter in "γφ":
            cells = (_LOST_LETTER.sub(letter, heading.cells[0]), *heading.cells[1:])
            if (guess := replace(heading, cells=cells).meaning(quantities)) and heading.unit(guess.quantity):
                found = replace(guess, rank=_RANK_OF_A_GUESS)
                break
    if found is None or (found.quantity == _QUANTITY_OF["gamma_knm3"] and _BUOYANT.search(heading.text)):
        return None
    if has_units(found.quantity) and (unit := heading.unit(found.quantity)):  # "°" is no word, and may stand alone
        return replace(found, unit=unit, unknown_unit=None)
    return found


def _only(rivals: list[Column], wanted: Wanted) -> Column:
    named = [column for column in rivals if column.header.lower() == wanted.field]
    if len(named) == 1 or len(rivals) == 1:
        return (named or rivals)[0]
    if not has_units(wanted.quantity) and rivals[0].header != rivals[1].header:
        return rivals[0]  # a name, and then its description
    if rivals[0].header == rivals[1].header or wanted.field in (_STRAIN, *_POINT_VALUES):
        raise InputError(
            "columns {one} and {other} could both be {field}. Remove one; or, if they belong to tables side by side, "
            "put the rows of one under those of the other.",
            one=rivals[0].number + 1,
            other=rivals[1].number + 1,
            field=wanted.field,
        )
    raise InputError(
        "the columns '{one}' and '{other}' could both be {field}. Choose one in {parameter}.",
        one=rivals[0].header,
        other=rivals[1].header,
        field=wanted.field,
        parameter=wanted.parameter,
    )


def _check_unit(column: Column, text_around: str) -> None:
    """A column without a unit is in that of the data model, unless its header, a title or a note suggests another."""
    meaning = column.meaning
    if meaning.unit is not None:
        return
    if meaning.unknown_unit:
        template = "the column '{header}' has no unit that is known here. Convert it to {unit}, and head it so."
        raise InputError(template, header=column.header, unit=getattr(own_unit(meaning.quantity), "name", ""))
    for text in _UNIT_IN_PROSE.findall(text_around):
        if find_unit(text, meaning.quantity) not in (None, own_unit(meaning.quantity)):
            raise InputError(
                "the text around the table speaks of {unit}, and the column '{header}' has no unit. Write its unit in "
                "its header, in brackets.",
                unit=text,
                header=column.header,
            )


def _second_strain(candidates: Mapping[str, list[Column]]) -> Column | None:
    """Laboratories print G/G0 and the damping side by side, each after strains of its own."""
    strains = candidates.get(_STRAIN, [])
    values = sorted(column.number for field in _POINT_VALUES for column in candidates.get(field, ()))
    if len(strains) != 2 or len(values) != 2 or strains[0].meaning != strains[1].meaning:
        return None
    return strains[1] if strains[0].number < values[0] < strains[1].number < values[1] else None


def _as_one_curve(rows: list[list[str]], candidates: Mapping[str, list[Column]], second: Column) -> list[list[str]]:
    """Each row becomes two points, which have one value each."""
    strain = candidates[_STRAIN][0].number
    left, right = sorted(column.number for field in _POINT_VALUES for column in candidates.get(field, ()))
    points = []
    for row in rows:
        for changes in ({right: ""}, {left: "", strain: row[second.number]}):
            points.append([changes.get(number, cell) for number, cell in enumerate(row)])
    return points


def _are_measures(header: str, cells: list[str]) -> bool:
    is_a_count = "".join(words(header)) in _COUNTERS and all(cell.isdecimal() for cell in cells if cell)
    return any(map(is_number, cells)) and not is_a_count
