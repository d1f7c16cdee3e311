"""QGIS reads a workbook's cell that shows 30% as 0.3. This puts back what the sheet shows."""

from __future__ import annotations

import math
from dataclasses import replace

from ...cartography.compat import new_field
from ...formats.headed_tables import HeadedTable
from ...formats.numbers import number_or_nan
from ...formats.percents import Percent
from .table import Table


def with_percents(shown: Table, table: HeadedTable) -> Table | None:
    """A layer may be filtered, so its cells are found by their value. None where that does not tell which they are."""
    fields, columns, rows = list(shown.fields), list(shown.columns), table.sheet.rows[table.first_row :]
    for number, name in enumerate(table.names) if table.sheet.separator is None else ():
        cells = [row[number] for row in rows if number < len(row)]
        if not any(isinstance(cell, Percent) for cell in cells):
            continue
        percents = {_key(cell.stored): cell for cell in cells if isinstance(cell, Percent)}
        plain = {_key(cell) for cell in cells}
        column = number if (found := shown.find(name)) is None else found
        if column >= len(fields):
            return None
        keys = list(map(_key, shown.values(column)))
        if any((key in percents) == (key in plain) for key in keys if key):
            return None
        fields[column] = new_field(fields[column].name(), str)
        columns[column] = [percents.get(key, text) for key, text in zip(keys, shown.texts(column))]
    return replace(shown, fields=fields, columns=columns)


def _key(value: object) -> float | None:
    number = number_or_nan(value)
    return None if math.isnan(number) else float(f"{number:.12g}")
