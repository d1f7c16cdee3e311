"""The ministry's table of spectral parameters, spettri2008, as a workbook, CSV or text."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path

import numpy as np

from ..core.arrays import Floats
from ..core.hazard.grid import REFERENCE_PERIOD_Y, RETURN_PERIODS_Y, HazardGrid
from ..core.messages import InputError
from . import files
from .numbers import is_number, parse_column
from .tables.sheets import Sheet, read_sheets

_PARAMETERS = ("ag", "F0", "Tc*")
_COLUMNS = ("ID", "LON", "LAT", *(f"{name} at {years} years" for years in RETURN_PERIODS_Y for name in _PARAMETERS))
_PLACE_HEADERS = {"ID": r"id(nodo|punto)?|nodo", "LON": r"lon(g|gitudine|gitude)?", "LAT": r"lat(itudine|itude)?"}
_PARAMETER_HEADERS = {"ag": r"ag", "F0": r"f[0o]", "Tc*": r"t\*?c"}
_PERIOD_HEADER = re.compile(rf"(?<!\d)({'|'.join(map(str, RETURN_PERIODS_Y))})(?!\d)")
# Ours, wide of the ministry's values. ag is in g here.
_PLAUSIBLE = np.array([(1, 1e5), (5, 20), (35, 48), *[(0.002, 1), (1.5, 4), (0.05, 1)] * len(RETURN_PERIODS_Y)])
_CELL_SIDE_DEG = (0.03, 0.1)
# At 475 years ag goes from 0.036 to 0.28 g, and so from 0.36 to 2.8 in the ministry's g/10.
_LEAST_IN_TENTHS = 0.32


def read_hazard_grid(path: Path) -> HazardGrid:
    """Columns are known by their headers or, without any, by the ministry's order."""
    with files.about(path.name):
        tables = [(sheet, rows) for sheet in read_sheets(path) if (rows := _rows_of_nodes(sheet))]
        if not tables:
            raise InputError(
                "it is not the hazard grid, whose rows have ID, LON and LAT, then ag, F0 and Tc* for nine return "
                "periods. Give the ministry's file spettri2008."
            )
        parts = [_numbers(sheet, rows) for sheet, rows in tables]
        table, rows = np.concatenate(parts), [row for _, rows in tables for row in rows]
        reference = _COLUMNS.index(f"ag at {REFERENCE_PERIOD_Y} years")
        if np.median(table[:, reference]) > _LEAST_IN_TENTHS:
            table[:, 3::3] /= 10
        if (table[:, 0] % 1).any():  # 13.111, with a mark between the thousands
            table[:, 0] = (1000 * table[:, 0]).round()
        _check_values(table, rows)
        return _grid(np.unique(table, axis=0))


def _is_node(cells: list[str]) -> bool:
    """By its start or by its bulk, so that a damaged row is found, and reported. A header may list the periods."""
    filled = [cell for cell in cells if cell]
    if sum(map(is_number, filled[:3])) == 3:
        return not set(filled[:3]) <= set(map(str, RETURN_PERIODS_Y))
    return sum(map(is_number, filled)) > len(_COLUMNS) / 2 and not set(filled[-3:]) <= set(map(str, RETURN_PERIODS_Y))


def _rows_of_nodes(sheet: Sheet) -> list[int]:
    rows = [number for number, cells in enumerate(sheet.rows) if _is_node(cells)]
    is_wide = bool(rows) and sum(map(bool, sheet.rows[rows[len(rows) // 2]])) >= len(_COLUMNS)
    return rows if is_wide else []


def _numbers(sheet: Sheet, rows: list[int]) -> Floats:
    """A column for each of `_COLUMNS`."""
    usual = sheet.rows[rows[len(rows) // 2]]
    columns = _by_headers(sheet.rows[max(rows[0] - 4, 0) : rows[0]], usual) or _by_order(usual)
    table = np.empty((len(rows), len(columns)))
    for place, (name, column) in enumerate(zip(_COLUMNS, columns)):
        cells = [sheet.rows[row][column] if column < len(sheet.rows[row]) else "" for row in rows]
        mark = "," if any("," in cell for cell in cells) else "."  # no value but an ID reaches 1000
        table[:, place] = parse_column(cells, name, partial(str, mark))[0]
        if (wrong := np.flatnonzero(np.isnan(table[:, place]))).size:
            raise InputError(
                "row {row} has '{text}' for {column}, which is no number. Get the file again.",
                row=rows[wrong[0]] + 1,
                text=cells[wrong[0]],
                column=name,
            )
    return table


def _by_headers(headers: list[list[str]], usual: list[str]) -> list[int] | None:
    """In the ministry's workbook, one cell of an upper row gives the return period of three columns."""
    texts = [
        [re.sub(r"[\s_]|[(\[].*?[)\]]", "", cells[column].lower()) for cells in headers if column < len(cells)]
        for column in range(len(usual))
    ]
    columns: dict[str, int] = {}
    years = None
    for column, words in enumerate(texts):
        years = next((found[1] for word in words if (found := _PERIOD_HEADER.search(word.replace("f0", "f")))), years)
        for name, pattern in _PLACE_HEADERS.items():
            if any(re.fullmatch(pattern, word) for word in words):
                columns.setdefault(name, column)
        for name, pattern in _PARAMETER_HEADERS.items():
            if any(re.search(pattern, word) for word in words):
                columns.setdefault(f"{name} at {years} years", column)
    found_all = all(name in columns and is_number(usual[columns[name]]) for name in _COLUMNS)
    return [columns[name] for name in _COLUMNS] if found_all else None


def _by_order(usual: list[str]) -> list[int]:
    """The last thirty: a column of row numbers may come before them."""
    return [column for column, cell in enumerate(usual) if cell][-len(_COLUMNS) :]


def _check_values(table: Floats, rows: list[int]) -> None:
    if (table[:, 1] > table[:, 2]).all():  # latitude first; in Italy it is always the larger
        table[:, [1, 2]] = table[:, [2, 1]]
    wrong = (table < _PLAUSIBLE[:, 0]) | (table > _PLAUSIBLE[:, 1])
    wrong[:, 6::3] |= np.diff(table[:, 3::3]) < 0  # ag never falls as the return period grows
    if wrong.any():
        row, column = np.argwhere(wrong)[0]
        raise InputError(
            "in row {row}, {column} is no value of the hazard grid. A spreadsheet may have changed the numbers or "
            "the order of the columns: give the ministry's file as it came.",
            row=rows[row] + 1,
            column=_COLUMNS[column],
        )


def _grid(table: Floats) -> HazardGrid:
    ids = table[:, 0].astype(np.intp)
    if (repeated := ids[1:][np.diff(ids) == 0]).size:
        raise InputError("node {node} is there twice, with different values. Get the file again.", node=repeated[0])
    values = table[:, 3:].T.reshape(len(RETURN_PERIODS_Y), len(_PARAMETERS), -1).copy()
    grid = HazardGrid(ids, table[:, 1:3].copy(), values)
    outlines = grid.lonlat[grid.cells]
    sides_deg = np.linalg.norm(np.roll(outlines, 1, axis=1) - outlines, axis=2)
    if not sides_deg.size or sides_deg.min() < _CELL_SIDE_DEG[0] or sides_deg.max() > _CELL_SIDE_DEG[1]:
        raise InputError(
            "its IDs do not join its nodes into the cells of the hazard grid. Keep the ministry's column ID, and at "
            "least the four nodes around your sites."
        )
    return grid
