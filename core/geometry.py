"""The few shapely operations that the project needs, the same on shapely 1.8 and 2."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import shapely
from shapely.geometry import LineString, MultiPoint, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union
from shapely.prepared import prep
from shapely.validation import make_valid

from .arrays import Bools, Floats, Ints
from .cancelling import blocks, checked, checkpoint

_SHAPES_AT_ONCE, _POINTS_AT_ONCE = 200, 30_000  # what GEOS gets through between two chances to cancel


def parts(geometry: BaseGeometry) -> list[Any]:
    """The single, non-empty geometries that it is made of."""
    if hasattr(geometry, "geoms"):
        return [single for part in geometry.geoms for single in parts(part)]
    return [] if geometry.is_empty else [geometry]


def polygonal(geometry: BaseGeometry) -> BaseGeometry:
    """The ground that a geometry encloses, made valid. Stray lines and points are dropped."""
    if geometry.is_valid and geometry.geom_type in ("Polygon", "MultiPolygon"):
        return geometry
    return union(part for part in parts(make_valid(geometry)) if part.geom_type == "Polygon")


def union(geometries: Iterable[BaseGeometry]) -> BaseGeometry:
    shapes = list(geometries)
    if len(shapes) <= _SHAPES_AT_ONCE:
        return _united(shapes)
    shapes = [shape for shape in shapes if not shape.is_empty]
    return _united_by_halves(shapes, np.array([shape.bounds for shape in checked(shapes)]).reshape(-1, 4))


def _united(shapes: list[BaseGeometry]) -> BaseGeometry:
    checkpoint()
    return unary_union(shapes) if shapes else Polygon()


def _united_by_halves(shapes: list[BaseGeometry], bounds: Floats) -> BaseGeometry:
    if len(shapes) <= _SHAPES_AT_ONCE:
        return _united(shapes)
    centres = bounds[:, :2] + bounds[:, 2:]
    halves = np.array_split(centres[:, np.ptp(centres, axis=0).argmax()].argsort(kind="stable"), 2)
    one, other = (_united_by_halves([shapes[each] for each in half], bounds[half]) for half in halves)
    checkpoint()
    return one.union(other)


def faces_between(lines: Sequence[Floats]) -> list[Polygon]:
    """The ground that these lines enclose, in pieces. They may cross."""
    linework = _united([LineString(line) for line in checked(lines)])
    checkpoint()
    return list(polygonize([linework]))


def rings(geometry: BaseGeometry) -> list[Floats]:
    """The vertices of every outer and inner ring."""
    every = (ring for part in parts(geometry) for ring in (part.exterior, *part.interiors))
    return [np.asarray(ring.coords)[:, :2] for ring in checked(every)]


def hull_around(xy: Floats, margin_m: float) -> Polygon:
    return MultiPoint(xy.tolist()).convex_hull.buffer(margin_m)


def holds(geometry: BaseGeometry, xy: Floats) -> Bools:
    """Whether each point lies in the geometry, its edge excluded."""
    x, y = np.ascontiguousarray(xy[:, 0], dtype=float), np.ascontiguousarray(xy[:, 1], dtype=float)
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(geometry)
        contains = shapely.contains_xy
    else:
        from shapely import vectorized

        geometry, contains = prep(geometry), vectorized.contains
    held = np.empty(len(xy), bool)
    for block in blocks(len(xy), _POINTS_AT_ONCE):
        held[block] = contains(geometry, x[block], y[block])
    return held


def _touches(geometry: BaseGeometry, xy: Floats) -> Bools:
    prepared = prep(geometry)
    return np.array([prepared.intersects(Point(x, y)) for x, y in xy.tolist()])


def locate(polygons: Sequence[BaseGeometry], xy: Floats) -> Ints:
    """The first polygon that holds each point or, failing that, has it on its edge. -1 for none."""
    found = np.full(len(xy), -1)
    boxes = [(number, polygon.bounds) for number, polygon in enumerate(checked(polygons)) if not polygon.is_empty]
    for test in (holds, _touches):
        waiting = np.flatnonzero(found < 0)
        waiting = waiting[np.argsort(xy[waiting, 0], kind="stable")]
        east, north = xy[waiting, 0], xy[waiting, 1]
        for number, (west_m, south_m, east_m, north_m) in checked(boxes if waiting.size else ()):
            strip = slice(np.searchsorted(east, west_m), np.searchsorted(east, east_m, side="right"))
            boxed = waiting[strip][(north[strip] >= south_m) & (north[strip] <= north_m)]
            boxed = boxed[found[boxed] < 0]
            if boxed.size:
                found[boxed[test(polygons[number], xy[boxed])]] = number
    return found


def inner_points(polygons: Sequence[BaseGeometry]) -> Floats:
    """A point inside each polygon."""
    return np.array([polygon.representative_point().coords[0][:2] for polygon in checked(polygons)]).reshape(-1, 2)
