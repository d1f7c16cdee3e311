"""The rows of a block as quantities in the data model's units."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, Message
from ..numbers import decimal_mark, is_number, number_or_nan, parse_column, to_identifier, without_voids
from ..percents import one_percent, without_signs
from .blocks import Block
from .choices import UNIT_PARAMETERS, Choices, Report
from .preamble import PAGE_MARK
from .vocabulary import Meaning, Unit, dimension, find_unit, meaning, own_unit, to_own_unit, words

_SUMMARY = re.compile(
    r"(tot|total[ei]?|totals|somma|sum|media|mean|average|min(imo|imum)?|max|massimo|maximum"
    r"|vs\W{0,2}(30|eq|h)\b.*)[ .:]*",
    re.IGNORECASE,
)
_WITH_A_UNIT = re.compile(r"(.*\d)\s*([^\d\s.,].*)")
_BARE_NAME = re.compile(r"\w\S*( \d+)?")
_NUMBERED = re.compile(r"(\D{1,40}?)[ ._-]*\d+\w?")
_INTERVAL = re.compile(r"(\d+(?:[.,]\d+)?) *[-–÷] *(\d+(?:[.,]\d+)?)")
_ROWS_BESIDE = 40


@dataclass
class Records:
    block: Block
    choices: Choices
    report: Report
    rows: list[list[str]]
    row_numbers: list[int]  # in the file, from 1
    above: list[list[str]]  # the text before the header, back to the data of the block before
    # A site's name on a row of its own, by the row that follows it.
    titles: dict[int, str] = field(default_factory=dict)
    # Where other tables stand beside it: the text under it, since that beside and below all is no one's.
    own_text: list[list[str]] | None = None

    @classmethod
    def of(cls, blocks: Sequence[Block], keys: Sequence[str], choices: Choices, report: Report) -> list[Records]:
        """A row is data if it has a number under one of the keys; with no keys, under any known column."""
        made: list[Records] = []
        for block in blocks:
            records = cls(
                block, choices, report, [], [], block.sheet.rows[made[-1]._last_row() if made else 0 : block.start]
            )
            records._select(keys, is_last=block is blocks[-1])
            made.append(records)
        return made

    def __contains__(self, quantity: str) -> bool:
        return quantity in self.block.columns

    def cells(self, quantity: str) -> list[str]:
        return self.cells_at(self.block.columns[quantity].number) if quantity in self else [""] * len(self.rows)

    def cells_at(self, number: int) -> list[str]:
        return [row[number] if number < len(row) else "" for row in self.rows]

    def names(self, carried_down: bool = False) -> list[str | None]:
        """The sites' names. In a table by depth a name may be written only on its site's first row."""
        names = [to_identifier(cell) for cell in self.cells("site_id")]
        if carried_down and len(names) > 1 and names == [str(row + 1) for row in range(len(names))]:
            self.report.remark(
                "the column '{header}' only counts the rows", header=self.block.columns["site_id"].header
            )
            return [None] * len(names)
        for row in range(len(names)) if carried_down else ():
            names[row] = names[row] or self.titles.get(row) or (names[row - 1] if row else None)
        return names

    @property
    def beside(self) -> list[list[str]]:
        """The text to the right of the top of the table."""
        if self.own_text is not None:
            return self.own_text
        width = self.block.right_edge
        return [row[width:] for row in self.block.sheet.rows[self.block.start : self.block.end][:_ROWS_BESIDE] if width]

    @property
    def below(self) -> list[list[str]]:
        if self.own_text is not None:
            return []
        return self.block.sheet.rows[max(self.row_numbers, default=self.block.first_row) : self.block.end]

    @property
    def between(self) -> list[list[str]]:
        """The rows among those of data that are none."""
        rows, numbers = self.block.sheet.rows, self.row_numbers
        return [row for last, then in zip(numbers, numbers[1:]) if then > last + 1 for row in rows[last : then - 1]]

    def angles(self, quantity: str) -> list[str]:
        """Degrees, minutes and seconds may have a column each."""
        cells = self.cells(quantity)
        if quantity not in self or not all(re.fullmatch(r"-?\d*°?", cell) for cell in cells):
            return cells
        first, headers = self.block.columns[quantity].number, [*self.block.headers, "", ""]
        for number in (first + 1, first + 2):
            if words(headers[number])[:1] not in ([], words(headers[first])[:1]):
                break
            cells = [f"{angle} {part}".strip() for angle, part in zip(cells, self.cells_at(number))]
        return cells

    def numbers(
        self, quantity: str, cells: list[str] | None = None, void: float | None = None
    ) -> tuple[Floats, list[int]]:
        """NaN where a cell is empty, void or no number; and which rows are no number."""
        if quantity not in self:
            return np.full(len(self.rows), np.nan), []
        column = self.block.columns[quantity]
        cells = self.cells(quantity) if cells is None else cells
        stated, percent = column.meaning, one_percent(quantity)
        cells, has_sign = without_signs(cells) if percent else (cells, np.zeros(len(cells), bool))
        values, wrong = parse_column(cells, column.header, self.mark)
        if has_sign.any() and np.isnan(values[~has_sign]).all():
            stated = Meaning(quantity, stated.rank, find_unit("%", quantity))
        if wrong and (in_cells := _unit_in_cells([cells[row] for row in wrong], stated)):
            bare = [
                found[1] if (found := _WITH_A_UNIT.fullmatch(cell)) and find_unit(found[2], quantity) else cell
                for cell in cells
            ]
            values, wrong = parse_column(bare, column.header, self.mark)
            stated = stated if stated.scale else Meaning(quantity, stated.rank, in_cells)
        values = without_voids(values, void)
        unit = _settle_unit(stated, column.header, self.choices, self.report, assume=True)
        return values * np.where(has_sign, percent or 1.0, to_own_unit(quantity, unit)), wrong

    def plain_numbers(self, quantity: str) -> Floats:
        """As they are written, whatever their unit."""
        cells = without_signs(self.cells(quantity))[0]
        return without_voids(parse_column(cells, self.block.columns[quantity].header, self.mark)[0])

    def only(self, row: int) -> Records:
        """One row, which reads its numbers as the whole table does."""
        choices = replace(self.choices, decimal_mark=self.mark())
        return replace(
            self, choices=choices, rows=self.rows[row : row + 1], row_numbers=self.row_numbers[row : row + 1]
        )

    def mark(self) -> str | None:
        """The decimal mark by the user's word, or else by the rest of the table."""
        return self.choices.decimal_mark or self._proven_mark

    @cached_property
    def _proven_mark(self) -> str | None:
        # Names and dates prove nothing: "1.2" may be a site.
        measured = [column.number for name, column in self.block.columns.items() if name != "site_id"]
        return decimal_mark(cell for number in measured for cell in self.cells_at(number))

    def _last_row(self) -> int:
        return self.row_numbers[-1] if self.row_numbers else self.block.first_row

    def _select(self, keys: Sequence[str], is_last: bool) -> None:
        block, rows = self.block, self.block.sheet.rows
        at = [block.columns[key].number for key in keys if key in block.columns]
        n_headed = block.n_headed or max(column.number for column in block.columns.values()) + 1
        span = range(block.first_row, block.end)
        if at:
            is_data = [
                any(column < len(rows[each]) and _has_number(rows[each][column]) for column in at) for each in span
            ]
        else:
            is_data = [self._describes_a_site(rows[each]) for each in span]
        last = max((number for number, data in zip(span, is_data) if data), default=0)
        others, misfits = [], []
        for number, data in zip(span, is_data):
            row = rows[number]
            if at and not data and (title := self._title_in(row)) and number < last:
                self.titles[len(self.rows)] = title
            elif (
                not (data or self._is_spoilt_data(number, last, bool(at))) or is_summary(row) or row[0].startswith("# ")
            ):
                others += [number + 1] if any(row) else []
            elif self._is_misfit(row, n_headed):
                misfits.append(number + 1)
            else:
                self.rows.append(row)
                self.row_numbers.append(number + 1)
        if misfits and (len(misfits) > len(self.rows) / 10):
            raise InputError(
                "row {row} does not have the {count} cells of its header, so its values cannot be told apart. "
                "Save the table with ';' between the cells.",
                row=misfits[0],
                count=n_headed,
            )
        self.report.drop("not as many cells as the header", misfits)
        self.report.drop("not data", [row for row in others if is_last or row < self._last_row()])

    def _title_in(self, row: list[str]) -> str | None:
        """Outside a column of names it must be a code or start with a word for a survey, as "Pagina 2" does not."""
        if sum(map(bool, row)) != 1:
            return None
        text, column = "".join(row), self.block.columns.get("site_id")
        if PAGE_MARK.fullmatch(text):
            return None
        if column is not None:
            is_name = row.index(text) == column.number and bool(_BARE_NAME.fullmatch(text))
        else:
            found = _NUMBERED.fullmatch(text)
            is_name = bool(found and (re.fullmatch("[A-Z]{1,2}", found[1]) or meaning(found[1], ("site_id",))))
        return to_identifier(text) if is_name else None

    def _describes_a_site(self, row: list[str]) -> bool:
        measured = (column.number for name, column in self.block.columns.items() if name != "site_id")
        return sum(map(bool, row)) > 1 and any(
            re.match(r"[NSEW<>+-]?\s?[.,]?\d", row[each]) for each in measured if each < len(row)
        )

    def _is_spoilt_data(self, number: int, last: int, by_depth: bool) -> bool:
        """A row of text among the rows of numbers, or a site that has only its name, must not vanish as a note."""
        row = self.block.sheet.rows[number]
        if not any(row) or self._is_misfit(row, len(self.block.headers)):
            return False
        filled = [
            row[column.number]
            for column in self.block.columns.values()
            if column.number < len(row) and row[column.number]
        ]
        if by_depth:
            return bool(self.row_numbers) and number < last and len(filled) > 1
        follows_on = number == self._last_row() or number < last
        return (
            follows_on
            and bool(filled)
            and (sum(map(bool, row)) > 1 or bool(_BARE_NAME.fullmatch(filled[0])))
            and ":" not in filled[0]
        )

    def _is_misfit(self, row: list[str], n_headed: int) -> bool:
        """A decimal comma in a file of commas makes a row too long; an empty cell between spaces, too short."""
        separator = self.block.sheet.separator
        if not any(self.block.headers):
            return False
        if separator == " ":
            return len(row) != n_headed
        return (
            separator == ","
            and len(row) > len(self.block.headers)
            and any(map(is_number, row[len(self.block.headers) :]))
        )


def stated_unit_factor(quantity: str, header: str, unit_text: str, choices: Choices, report: Report) -> float:
    """For a format that gives each column's unit in a place of its own."""
    unit = find_unit(unit_text, quantity)
    stated = Meaning(quantity, 0, unit, None if unit else unit_text.strip(" -") or None)
    return to_own_unit(quantity, _settle_unit(stated, header, choices, report, assume=quantity == "depth_m"))


def _settle_unit(stated: Meaning, header: str, choices: Choices, report: Report, assume: bool) -> Unit | None:
    """The file's unit or the user's. With `assume`, that of the data model where neither gives one."""
    quantity = stated.quantity
    if not dimension(quantity):
        return None
    is_depth = quantity in ("depth_m", "top_m", "bottom_m", "thick_m")
    parameter = "DEPTH_UNIT" if is_depth else UNIT_PARAMETERS.get(quantity)
    chosen = choices.units.get(quantity) or (choices.units.get("length") if is_depth else None)
    if stated.scale:
        _question_scale(stated, header, chosen if choices.units_override else None, parameter, report)
    unit = chosen if chosen and (choices.units_override or not stated.unit) else stated.unit
    if stated.unit and chosen and chosen != stated.unit:
        report.warn(
            "the column '{header}' says {stated} and {parameter} says {chosen}: {unit} is taken",
            header=header,
            stated=stated.unit.name,
            parameter=parameter,
            chosen=chosen.name,
            unit=unit and unit.name,
        )
    if unit is None and (stated.unknown_unit or not assume):
        raise InputError(
            "the column '{header}' has no unit that is known here. {remedy}",
            header=header,
            remedy=Message("Set {parameter}.", parameter=parameter)
            if parameter
            else Message("Write one in its header."),
        )
    taken = unit or own_unit(quantity)
    if taken is not None and taken.name != "-":
        column = Message("{quantity} from '{header}'", quantity=quantity.partition("_")[0], header=header)
        report.units[str(column)] = taken.name if unit else str(Message("{unit} (assumed)", unit=taken.name))
    return taken


def _question_scale(stated: Meaning, header: str, chosen: Unit | None, parameter: str | None, report: Report) -> None:
    """ "qc x10" may mean that the numbers have been multiplied, or that they must be."""
    if chosen is not None:
        report.warn(
            "the column '{header}' has the factor '{scale}', which is not applied: its numbers are taken in {unit}",
            header=header,
            scale=stated.scale,
            unit=chosen.name,
        )
        return
    in_columns = Message(
        " Or give it in COLUMNS, as in '{quantity}={header} [0.1 {unit}]', or for a single file in {parameter}.",
        quantity=stated.quantity,
        header=header,
        unit=stated.unknown_unit,
        parameter=parameter,
    )
    raise InputError(
        "the column '{header}' has the factor '{scale}', which could multiply or divide. In its place write the unit "
        "of the numbers as they stand, such as (0.1 {unit}) if they are ten times too large, or (10 {unit}) if ten "
        "times too small.{other}",
        header=header,
        scale=stated.scale,
        unit=stated.unknown_unit,
        other=in_columns if stated.quantity in UNIT_PARAMETERS else "",
    )


def is_summary(row: list[str]) -> bool:
    return _SUMMARY.fullmatch(next(filter(None, row), "")) is not None


def bottom_of(cell: str) -> str:
    """The end of an interval of depths; any other cell as it is.

    >>> bottom_of("0,00 - 0,20"), bottom_of("12-03")
    ('0,20', '12-03')
    """
    found = _INTERVAL.fullmatch(cell)
    return found[2] if found and number_or_nan(found[1]) < number_or_nan(found[2]) else cell


def _has_number(cell: str) -> bool:
    if cell.replace(".", "", 1).replace(",", "", 1).isdecimal():
        return True
    found = _WITH_A_UNIT.fullmatch(cell)
    return is_number(bottom_of(cell)) or bool(found and is_number(found[1]) and len(found[2]) < 8)


def _unit_in_cells(cells: list[str], stated: Meaning) -> Unit | None:
    """The one unit that follows the numbers, as in "2,5 m", if the header does not contradict it."""
    units = {find_unit(found[2], stated.quantity) for cell in cells if (found := _WITH_A_UNIT.fullmatch(cell))} - {None}
    return units.pop() if len(units) == 1 and stated.unit in (None, *units) else None
