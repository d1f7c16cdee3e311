"""How polygons that were drawn by hand lie on one another, and on another map."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats

_SLIVER_M = 1.0  # ours: what is thinner comes of digitising or reprojection


def overlapping(polygons: Sequence[BaseGeometry]) -> list[tuple[int, int]]:
    return [(one, other) for one, other, _ in _shared_ground(polygons, polygons, once=True)]


def highest_within(
    polygons: Sequence[BaseGeometry], others: Sequence[BaseGeometry], values: Floats
) -> tuple[Floats, Floats]:
    """For each polygon, the highest value of the others that share ground with it; and the share that has a value."""
    known = np.flatnonzero(np.isfinite(values))
    highest, share = np.full(len(polygons), np.nan), np.zeros(len(polygons))
    for one, other, area_m2 in _shared_ground(polygons, [others[number] for number in known]):
        highest[one] = np.fmax(highest[one], values[known[other]])
        share[one] += area_m2 / polygons[one].area
    return highest, share


def _shared_ground(
    polygons: Sequence[BaseGeometry], others: Sequence[BaseGeometry], once: bool = False
) -> Iterator[tuple[int, int, float]]:
    boxes = np.array([(np.nan,) * 4 if other.is_empty else other.bounds for other in others]).reshape(-1, 4)
    for one, polygon in enumerate(polygons):
        if polygon.is_empty:
            continue
        near = (boxes[:, :2] < polygon.bounds[2:]).all(axis=1) & (boxes[:, 2:] > polygon.bounds[:2]).all(axis=1)
        for other in np.flatnonzero(near).tolist():
            if once and other <= one:
                continue
            shared = polygon.intersection(others[other])
            if 2 * shared.area > polygon.area or (shared.area and not shared.buffer(-_SLIVER_M / 2).is_empty):
                yield one, other, shared.area
