"""Overlaps and gaps between the polygons of a map, in metres."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ...core import geometry
from ...core.zoning.snapping import snapped

DUST_M = 0.001  # ours: what is thinner than this on average is rounding


def mean_width_m(shape: BaseGeometry) -> float:
    return 2 * shape.area / shape.length if shape.length else 0.0


def without_dust(shape: BaseGeometry) -> list[Polygon]:
    return [part for part in geometry.parts(shape) if mean_width_m(part) > DUST_M]


def overlaps(polygons: Sequence[BaseGeometry]) -> Iterator[tuple[int, int, BaseGeometry]]:
    """Each pair of valid polygons that share ground, and that ground."""
    boxes = np.array([(np.nan,) * 4 if each.is_empty else each.bounds for each in polygons]).reshape(-1, 4)
    order = np.argsort(boxes[:, 0], kind="stable")[: int(np.isfinite(boxes[:, 0]).sum())]
    boxes = boxes[order]
    for place, one in enumerate(order.tolist()):
        later = slice(place + 1, int(np.searchsorted(boxes[:, 0], boxes[place, 2])))
        near = order[later][(boxes[later, 1] < boxes[place, 3]) & (boxes[later, 3] > boxes[place, 1])]
        prepared = prep(polygons[one])
        for other in near.tolist():
            if prepared.intersects(polygons[other]) and (
                shared := without_dust(polygons[one].intersection(polygons[other]))
            ):
                yield min(one, other), max(one, other), geometry.union(shared)


def overlaps_within(polygons: Sequence[BaseGeometry], whole: BaseGeometry) -> list[tuple[int, int, BaseGeometry]]:
    """As `overlaps`, given their union: if the areas add up to its own, no pair need be tried."""
    excess_m2 = sum(polygon.area for polygon in polygons) - whole.area
    return sorted(overlaps(polygons), key=lambda each: each[:2]) if excess_m2 > DUST_M else []


def holes(whole: BaseGeometry) -> list[Polygon]:
    """The ground that it encloses and does not cover, also between parts that only touch."""
    if whole.is_empty:
        return []
    frame = whole.envelope.buffer(1.0, join_style=2)
    return [part for part in without_dust(frame.difference(whole)) if not part.intersects(frame.exterior)]


def with_shared_vertices(polygons: Sequence[BaseGeometry], unit_m: float) -> list[BaseGeometry]:
    """Where a vertex of one lies within about a millimetre of another's edge, that edge gets it too.

    Reprojection bends a straight edge away from such a vertex, and would leave a sliver.
    """
    rings = [ring for polygon in polygons for ring in geometry.rings(polygon)]
    if not rings:
        return list(polygons)
    scale = 2.0 ** round(np.log2(unit_m / 128))  # a power of two changes no digit
    noded = (ring / scale for ring in snapped([ring * scale for ring in rings]))

    def rebuilt(part: Polygon) -> BaseGeometry:
        shell, *inner = (next(noded) for _ in range(1 + len(part.interiors)))
        return Polygon(shell, [ring for ring in inner if len(ring) > 3]) if len(shell) > 3 else Polygon()

    return [
        geometry.union([geometry.polygonal(rebuilt(part)) for part in geometry.parts(polygon)]) for polygon in polygons
    ]
