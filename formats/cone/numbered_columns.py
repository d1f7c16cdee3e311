"""Which of the numbers in COLUMNS a sheet needs, where they were given for a whole folder."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.messages import InputError, listed
from ..numbers import number_or_nan
from ..tables.blocks import Block, Kind, find_blocks
from ..tables.choices import UNIT_PARAMETERS, Choices, Report
from ..tables.headers import Heading
from ..tables.sheets import Sheet
from ..tables.unread import is_routine_column
from ..tables.vocabulary import Meaning, is_weak_name, meaning
from .ratios import RATIO, is_ratio
from .sounding import READINGS

GAUGES = ("tip_reading", "total_reading")
_NUMBERED = re.compile(r"([1-9]\d{0,5})\s*(\[.+\])?")
_MAX_TOTAL_TO_TIP = 4.0  # ours: a friction ratio of 20%
_ROWS_LOOKED_AT = 200


def needed_choices(sheets: Sequence[Sheet], kinds: Sequence[Kind], choices: Choices, report: Report) -> list[Choices]:
    """For each sheet, without the numbers that would overrule its own headers. For a single file all of them hold."""
    matches = {name: _NUMBERED.fullmatch(wanted) for name, wanted in choices.columns.items()}
    numbers = {name: int(found[1]) - 1 for name, found in matches.items() if found}
    if choices.units_override or not numbers:
        return [choices] * len(sheets)
    plain = _without(choices, list(numbers))
    headed = [_first_block(sheet, kinds, plain) for sheet in sheets]
    needed = []
    for sheet, by_headers in zip(sheets, headed):
        block = by_headers or _first_block(sheet, kinds[:1], choices)
        if block is None:
            needed.append(choices)
        elif any(headed) and not by_headers and not any(meaning(text, READINGS[1:3]) for text in block.headers):
            needed.append(plain)  # another table, in a workbook whose readings are known by their headers
        else:
            needed.append(_for_block(block, by_headers is not None, numbers, choices, report))
    return needed


def _for_block(block: Block, by_headers: bool, numbers: dict[str, int], choices: Choices, report: Report) -> Choices:
    """`by_headers` is whether the headers alone give all the columns that a sounding needs."""
    if block.panels:
        numbers = {
            name: block.panels.column_of(at) if at < block.panels.edges[-1] else at for name, at in numbers.items()
        }
    named = {at: found for at, text in enumerate(block.headers) if (found := meaning(text, (*READINGS, *GAUGES)))}
    named.update({column.number: column.meaning for column in block.columns.values() if not column.is_chosen})

    def is_needed(name: str, at: int) -> bool:
        own, header = named.get(at), "".join(block.headers[at : at + 1])
        if own and own.quantity == name:  # it parts twins, or gives a unit that the header lacks
            is_other_column = by_headers and name in block.columns and block.columns[name].number != at
            return not (is_other_column or (own.unit and "[" in choices.columns[name] and by_headers))
        if name == "depth_m" and by_headers and _has_heights_for_depths(block):
            return not own
        if any(each.quantity == name for each in named.values()):
            return False
        if name in GAUGES and (by_headers or any(numbers.get(each) in named for each in GAUGES)):
            return _are_gauges(block, numbers, named, choices, needs_names=by_headers)
        if own or not by_headers:
            return not own
        has_unit = name in choices.units or "[" in choices.columns[name] or Heading((header,)).unit(name)
        return not is_routine_column(header) and bool(has_unit or name not in UNIT_PARAMETERS)

    unneeded = [name for name, at in numbers.items() if not is_needed(name, at)]
    if unneeded:
        report.remark(
            "its own headers hold, and not {columns} of COLUMNS: for that, import it alone",
            columns=listed(f"'{name}={choices.columns[name]}'" for name in unneeded),
        )
    return _without(choices, unneeded)


def _without(choices: Choices, names: Sequence[str]) -> Choices:
    return replace(choices, columns={name: wanted for name, wanted in choices.columns.items() if name not in names})


def _first_block(sheet: Sheet, kinds: Sequence[Kind], choices: Choices) -> Block | None:
    for kind in kinds:
        try:
            blocks = find_blocks(sheet, kind, choices, ("depth_m",))
        except InputError:  # two columns for one quantity
            return None
        if blocks and (RATIO not in blocks[0].columns or is_ratio(blocks[0].columns[RATIO].header)):
            return blocks[0]
    return None


def _has_heights_for_depths(block: Block) -> bool:
    column = block.columns["depth_m"]
    cells = ("".join(row[column.number : column.number + 1]) for row in _first_rows(block))
    values = [abs(value) for value in map(number_or_nan, cells) if np.isfinite(value)]
    return is_weak_name(column.header, "depth_m") and len(values) > 1 and bool(np.median(np.diff(values)) < 0)


def _first_rows(block: Block) -> list[list[str]]:
    return block.sheet.rows[block.first_row : block.end][:_ROWS_LOOKED_AT]


def _are_gauges(
    block: Block, numbers: dict[str, int], named: dict[int, Meaning], choices: Choices, needs_names: bool
) -> bool:
    """Gauge readings may be headed as qc and fs. They have one unit, and the second is a little the larger."""
    if not all(name in numbers for name in GAUGES):
        return False
    tip, total = (numbers[name] for name in GAUGES)
    for at, quantity in ((tip, "qc_mpa"), (total, "fs_kpa")):
        is_its_column = quantity in block.columns and block.columns[quantity].number == at
        if (at in named and named[at].quantity != quantity) or (needs_names and not is_its_column):
            return False
    units = {named[at].unit or choices.units.get(named[at].quantity) for at in (tip, total) if at in named}
    rows = [row for row in _first_rows(block) if len(row) > max(tip, total)]
    pairs = [(number_or_nan(row[tip]), number_or_nan(row[total])) for row in rows]
    ratios = [second / first for first, second in pairs if first > 0 and second > 0]
    is_ratio_column = is_ratio("".join(block.headers[total : total + 1]))
    return len(units) < 2 and not is_ratio_column and bool(ratios) and bool(1 <= np.median(ratios) < _MAX_TOTAL_TO_TIP)
