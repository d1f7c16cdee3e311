"""Liquefaction and landslides laid over the microzones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from .. import geometry
from ..arrays import Floats
from ..liquefaction.index import index_class
from .mosaic import Mosaic


@dataclass(frozen=True)
class Piece:
    """Ground with one microzone, one class of liquefaction and one kind of landslide."""

    polygon: Polygon
    microzone: int  # -1 outside all of them
    lpi: float  # NaN where liquefaction is not assessed
    landslide: int | None


def with_instabilities(
    area: BaseGeometry,
    may_grow: bool,
    microzones: Sequence[Polygon],
    liquefaction: Sequence[BaseGeometry],
    lpi: Floats,
    landslides: Sequence[BaseGeometry],
    landslide_codes: Sequence[int],
) -> list[Piece]:
    """Where polygons of one layer overlap, the higher index and the lower code (the more active) win.

    If the area may grow, it takes in all the liquefiable ground, and the whole of each landslide that it touches.
    """
    if not liquefaction and not landslides:
        return [Piece(polygon, number, np.nan, None) for number, polygon in enumerate(microzones)]
    by_index = [number for number in np.argsort(-lpi, kind="stable") if np.isfinite(lpi[number])]
    by_activity = sorted(range(len(landslides)), key=landslide_codes.__getitem__)
    if may_grow:
        area = geometry.union(
            [
                area,
                *filter(area.intersects, landslides),
                *(liquefaction[number] for number in by_index if lpi[number] > 2),
            ]
        )
    mosaic, (microzone, liquefied, slid) = Mosaic.overlay(
        area, microzones, [liquefaction[number] for number in by_index], [landslides[number] for number in by_activity]
    )
    face_lpi = np.append(lpi[by_index], np.nan)[liquefied]
    face_code = np.array([*(landslide_codes[number] for number in by_activity), 0])[slid]
    # Up to an index of 2 there is no instability, so classes 0 and 1 do not part a zone.
    face_class = np.where(np.isnan(face_lpi), -1, np.maximum(index_class(face_lpi), 1))
    return [
        Piece(polygon, int(microzone[faces[0]]), float(face_lpi[faces].max()), int(face_code[faces[0]]) or None)
        for polygon, faces in mosaic.dissolve(list(zip(microzone.tolist(), face_class.tolist(), face_code.tolist())))
    ]
