"""Users' layers as plain rows and shapes in the standard's CRS."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsUnitTypes
from shapely.geometry import LineString, MultiLineString, Point
from shapely.geometry.base import BaseGeometry

from ...cartography.crs import crs_named
from ...core.arrays import Floats
from ...core.messages import InputError, listed
from ...formats.flags import cautious_flag
from ...formats.srai import standard, supplement, topology
from ...formats.srai.standard import Row
from ..framework.fields import FIELDS
from ..framework.plane import Plane, to_qgis
from ..framework.run import Run
from ..framework.table import Table, as_text
from ..framework.writing import writable

_METRES_A_DEGREE = 111_000


def rows_of(
    table: Table, instead: Mapping[str, Sequence[Any] | Floats], without: Sequence[int | None] = ()
) -> list[Row]:
    """Every field, with those of the data model in lower case. `instead` replaces its namesakes."""
    columns: dict[str, list[Any]] = {}
    table, taken = writable(table), {"fid", "fid_input", *instead}
    for number, name in enumerate(table.names):
        key = name.strip().lower()
        if number not in without and key not in taken and not key.startswith(supplement.PREFIX):
            taken.add(key)
            columns[key if key in FIELDS else name.strip()] = list(map(_plain, table.values(number)))
    for name, values in instead.items():
        own = values.tolist() if isinstance(values, np.ndarray) else values
        columns[name] = [None if value != value else value for value in own]
    return [dict(zip(columns, row)) for row in zip(*columns.values())] if columns else [{} for _ in range(table.n_rows)]


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, (str, int, float)):
        return value
    return as_text(value)


def flags(table: Table, column: int | None, field: str) -> list[int | None]:
    return [None if (flag := cautious_flag(value, field)) is None else int(flag) for value in table.values(column)]


def whole_numbers(table: Table, column: int | None) -> list[int | None]:
    numbers, faults = table.numbers(column)
    wrong = [*faults, *np.flatnonzero((numbers % 1 > 0) | (np.abs(numbers) >= 1e8)).tolist()]
    if wrong and column is not None:
        raise InputError(
            "{table}, row {row}: {field} is '{text}', where the standard has a whole number. Correct it.",
            table=table.title,
            row=min(wrong) + 1,
            field=table.names[column],
            text=table.values(column)[min(wrong)],
        )
    return [None if np.isnan(number) else int(number) for number in numbers]


def _plane(run: Run) -> Plane:
    return Plane(crs_named(standard.STANDARD_CRS), run.transform_context)


def polygons(run: Run, table: Table) -> list[BaseGeometry]:
    """Valid; and with every vertex where it was, but for the change of CRS."""
    plane, drawn = _plane(run), table.geometries or []
    if mended := [row for row, shape in enumerate(drawn, start=1) if not shape.isEmpty() and not shape.isGeosValid()]:
        run.log.warn("{table}: invalid polygons are mended, in rows {rows}.", table=table.title, rows=listed(mended))
    if table.crs != plane.crs:
        metre = QgsUnitTypes.fromUnitToUnitFactor(table.crs.mapUnits(), plane.crs.mapUnits())
        own = Plane(table.crs, run.transform_context).polygons(table)
        noded = topology.with_shared_vertices(own, _METRES_A_DEGREE if table.crs.isGeographic() else metre)
        table = replace(table, geometries=list(map(to_qgis, noded)))
    shapes = plane.polygons(table)
    _check_is_in_italy(table, shapes)
    return shapes


def points_or_lines(run: Run, table: Table) -> list[BaseGeometry | None]:
    plane, drawn = _plane(run), table.geometries or []
    shapes = [None if np.isnan(xy).any() else Point(xy) for xy in plane.points(table)]
    long = [row for row, shape in enumerate(drawn) if shape.length() > 0]
    for row, parts in zip(long, plane.lines(table.at_rows(long)) if long else ()):
        parts_drawn = [part.tolist() for part in parts if len(part) > 1]
        shapes[row] = LineString(parts_drawn[0]) if len(parts_drawn) == 1 else MultiLineString(parts_drawn)
    _check_is_in_italy(table, shapes)
    return shapes


def _check_is_in_italy(table: Table, shapes: Sequence[BaseGeometry | None]) -> None:
    for row, shape in enumerate(shapes, start=1):
        if shape is not None and not shape.is_empty and not standard.is_within_italy(shape.bounds):
            raise InputError(
                "{table}, row {row} lies outside Italy. Correct its position, or set the CRS that it is really in.",
                table=table.title,
                row=row,
            )
