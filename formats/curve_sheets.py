"""Soil curves that have a table each, named by a title or by their sheet: side by side, stacked, or one a sheet."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from .headed_tables import HeadedTable, table_in
from .numbers import is_number, number_or_nan
from .soil_tables import SoilColumns, Wanted, count_known, fields_by_column, read_soil_columns
from .tables.choices import Report
from .tables.headers import Heading, names_in
from .tables.sheets import Sheet
from .tables.vocabulary import is_unit

_NAME, _STRAIN, _VALUES = "curves", "strain_pct", {"g_ratio", "damp_pct"}
_LABEL = re.compile(r"^(curv[ae]|nome|name|materiale?|terreno|soil|unit[aà]?|campione|sample)\s*[:=]\s*", re.IGNORECASE)
Rows = list[list[str]]


@dataclass
class _Band:
    """The rows of one curve, or of several side by side."""

    titles: Rows
    header: Rows
    body: Rows = field(default_factory=list)


@dataclass(frozen=True)
class _Curve:
    table: HeadedTable
    titles: list[str]


def read_titled_curves(
    tables: Sequence[HeadedTable], wanted: Sequence[Wanted], decimal_mark: str | None, report: Report
) -> SoilColumns | None:
    """As one table. None if a column names them, or nothing tells them apart.

    Where a title and a sheet could both be the name, the less likely ones are among the other columns.
    """
    if not any(each.field == _NAME and each.header is None for each in wanted):
        return None
    curves: list[_Curve] = []
    for table in tables:
        fields = set(fields_by_column(table.headings, wanted).values())
        if {_NAME, _STRAIN} <= fields:
            return None
        found = _curves_in(table.sheet, wanted)
        if found is None:
            return None
        curves += found
    namings = _namings(curves)
    if not namings:
        return None
    parts = [read_soil_columns(curve.table, wanted, decimal_mark, report).fields for curve in curves]
    points = {name: [value for part in parts for value in part[name]] for name in (_STRAIN, *sorted(_VALUES))}
    names: list[list[Any]] = [[name for name, part in zip(each, parts) for _ in part[_STRAIN]] for each in namings]
    return SoilColumns({_NAME: names[0], **points}, {", ".join(a): b for a, b in zip(namings[1:], names[1:])})


def _namings(curves: Sequence[_Curve]) -> list[list[str]]:
    """The ways that give each curve a name of its own, the likeliest first."""
    sheets = [curve.table.sheet.name for curve in curves]
    nearest, topmost = ([curve.titles[end] if curve.titles else "" for curve in curves] for end in (-1, 0))
    ways = [sheets, nearest, topmost] if len(curves) > 1 else [nearest, topmost, sheets]
    return [list(way) for way in dict.fromkeys(map(tuple, ways)) if way and all(way) and len(set(way)) == len(way)]


def _curves_in(sheet: Sheet, wanted: Sequence[Wanted]) -> list[_Curve] | None:
    """None where the columns cannot be shared out among whole curves."""
    recognise, quantities = partial(count_known, wanted=wanted), tuple(each.quantity for each in wanted)
    curves = []
    for band in _bands(sheet, wanted):
        fields = _fields_in(band.header[0], wanted)
        groups, start = _side_by_side(fields), 0
        if not groups or (len(groups) > 1 and sheet.separator == " "):  # spaces do not show which cells are empty
            return None
        whole = replace(sheet, rows=[*band.header, *band.body])
        HeadedTable(whole, [], 0, len(band.header)).check_widths()
        for group in groups:
            end = None if group is groups[-1] else group[-1] + 1
            titles = [text for row in band.titles if (text := " ".join(filter(None, row[start:end])))]
            rows = [[row[number] if number < len(row) else "" for number in group] for row in whole.rows]
            own = replace(sheet, rows=[*([title] for title in titles), *rows])
            table = table_in(own, recognise, quantities)
            if table is None:
                return None
            curves.append(_Curve(table, [_LABEL.sub("", title) for title in titles]))
            start = group[-1] + 1
    return curves


def _fields_in(row: list[str], wanted: Sequence[Wanted]) -> dict[int, str]:
    return fields_by_column([Heading((name,) if name else ()) for name in names_in(row)], wanted)


def _bands(sheet: Sheet, wanted: Sequence[Wanted]) -> list[_Band]:
    """One starts at each header, and at each title after which the strains start again."""
    bands: list[_Band] = []
    text: Rows = []
    for row in filter(any, sheet.rows):
        cells = list(filter(None, row))
        if {_STRAIN, *_VALUES} <= set(_fields_in(row, wanted).values()):
            bands.append(_Band(text, [row]))
        elif bands and not (text or bands[-1].body) and all(map(is_unit, cells)):
            bands[-1].header.append(row)
        elif not bands or not (is_number(cells[0]) or sum(map(is_number, cells)) > 1):
            text.append(row)
            continue
        elif text and not bands[-1].body:
            bands[-1].titles += text
            bands[-1].body.append(row)
        elif text and _first_number(row) < _first_number(bands[-1].body[-1]):
            bands.append(_Band(text, bands[-1].header, [row]))
        else:
            bands[-1].body += [*text, row]
        text = []
    if bands:
        bands[-1].body += text
    return bands


def _first_number(row: list[str]) -> float:
    return number_or_nan(next(filter(is_number, row)).rstrip("% "))


def _side_by_side(fields: dict[int, str]) -> list[list[int]]:
    """The columns of each curve. One without strains of its own has those of the first."""
    groups: list[list[int]] = [[]]
    for number in sorted(fields):
        if {_STRAIN, *_VALUES} <= {fields[each] for each in groups[-1]}:
            groups.append([] if fields[number] == _STRAIN else [n for n in groups[-1] if fields[n] == _STRAIN][:1])
        groups[-1].append(number)
    values = ([fields[number] for number in group if fields[number] != _STRAIN] for group in groups)
    return groups if all(sorted(each) == sorted(_VALUES) for each in values) else []
