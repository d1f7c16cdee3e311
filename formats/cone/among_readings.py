"""What stands among or under a cone's readings, and is none of them."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from ..numbers import is_number, number_or_nan
from ..tables.records import Records
from ..water_words import names_water

_OF_LAYERS = re.compile(r"\b(medi[aeo]?|mean|average|strat[oi]|layers?|stima|interpretazione)\b", re.IGNORECASE)
_OF_DEPTH = re.compile(r"\b(prof|prf|depth|strat[oi]|layer)", re.IGNORECASE)
_LINES_OF_A_TITLE, _LEAST_READINGS_TO_A_LAYER = 3, 3


def readings_alone(tables: list[Records]) -> list[Records]:
    """Without the tables that sum them up by layer, whether or not their headers are known."""
    kept: list[Records] = []
    for records in tables:
        first = _first_foreign_row(records)
        if kept and _sums_up(records, kept[-1]):
            first = 0
        if first < len(records.rows):
            records.report.drop("not data", records.row_numbers[first:])
            records.report.warn(
                "from row {row} the depths start again under another header, as in a table of layers: those rows are "
                "left out. If they are readings, give them the first header and a name",
                row=records.row_numbers[first],
            )
        if first:
            kept.append(replace(records, rows=records.rows[:first], row_numbers=records.row_numbers[:first]))
    return kept


def water_among(records: Records) -> list[list[str]]:
    """Lines on the water between the rows, and notes such as "falda" at the end of the row of its depth."""
    if "site_id" in records or records.titles or records.block.panels:
        return []
    lines = [row for row in records.between if names_water(" ".join(row))]
    unit = records.block.columns["depth_m"].meaning.unit or records.choices.units.get("length")
    read = {column.number for column in records.block.columns.values()}
    for row, depth in zip(records.rows, records.cells("depth_m")):
        at = len(row) - 1
        while at and not row[at]:
            at -= 1
        if at not in read and row[at][:1].isalpha() and names_water(row[at], surely=True):
            if re.search(r"\d", row[at]):
                lines.append([row[at]])
            elif at < records.block.n_headed or (row[at].lower() == "falda" and row[at - 1]):
                lines.append([f"{row[at]} {depth} {unit.name if unit else 'm'}"])
    return lines


def _first_foreign_row(records: Records) -> int:
    """Where the depths start again under a header that is not known. The number of rows, if nowhere."""
    if "site_id" in records or records.block.panels:
        return len(records.rows)
    last_at, last_depth = 0, -math.inf
    for at, cell in enumerate(records.cells("depth_m")):
        depth = abs(number_or_nan(cell))
        if depth <= last_depth and at > max(records.titles, default=0):
            between = records.block.sheet.rows[records.row_numbers[last_at] : records.row_numbers[at] - 1]
            if any(map(_is_header, between)):
                return last_at + 1
        if math.isfinite(depth):
            last_at, last_depth = at, depth
    return len(records.rows)


def _is_header(row: list[str]) -> bool:
    line = " ".join(row)
    is_text = sum(map(bool, row)) > 2 and ":" not in line and not any(map(is_number, row))
    return is_text and bool(_OF_DEPTH.search(line) or _OF_LAYERS.search(line))


def _sums_up(records: Records, readings: Records) -> bool:
    title = [cell for row in [row for row in records.above if any(row)][-_LINES_OF_A_TITLE:] for cell in row]
    first, last = (abs(number_or_nan(cell)) for cell in (records.cells("depth_m")[0], readings.cells("depth_m")[-1]))
    return (
        bool(_OF_LAYERS.search(" ".join([*title, *records.block.headers])))
        and first <= last
        and _LEAST_READINGS_TO_A_LAYER * len(records.rows) <= len(readings.rows)
    )
