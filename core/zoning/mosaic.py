"""An area cut into faces that share their edges exactly, and put together again by label.

Every boundary is noded once, with all the others. Nothing is clipped or buffered afterwards, so no
gap or overlap can open between two zones.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from .. import geometry
from ..arrays import Bools, Floats, Ints
from .edges import Edges
from .merging import Borders, merge_small
from .snapping import snapped

_SLIVER_WIDTH_M = 0.5  # ours: far below what a map at 1:5,000 can show


@dataclass(frozen=True)
class Patch:
    polygon: Polygon
    label: int
    faces: Ints


@dataclass(frozen=True)
class Mosaic:
    faces: list[Polygon]
    inner_xy: Floats

    @classmethod
    def cut(cls, area: BaseGeometry, lines: Iterable[Floats]) -> Mosaic:
        edges = Edges.of(snapped([*geometry.rings(area), *lines]))
        faces = geometry.faces_between(edges.chains(~edges.is_repeat))  # GEOS would break repeats at every vertex
        inner_xy = geometry.inner_points(faces)
        kept = geometry.holds(area, inner_xy)
        return cls([face for face, keep in zip(faces, kept) if keep], inner_xy[kept])

    @classmethod
    def overlay(cls, area: BaseGeometry, *layers: Sequence[BaseGeometry]) -> tuple[Mosaic, list[Ints]]:
        """The area cut by layers of polygons and, for each layer, the first polygon over each face (or -1)."""
        west, south, east, north = area.bounds
        lines = [
            ring
            for layer in layers
            for polygon in layer
            for ring in geometry.rings(polygon)
            if (ring.max(axis=0) >= (west, south)).all() and (ring.min(axis=0) <= (east, north)).all()
        ]
        mosaic = cls.cut(area, lines)
        return mosaic, [geometry.locate(layer, mosaic.inner_xy) for layer in layers]

    @cached_property
    def areas_m2(self) -> Floats:
        return np.array([face.area for face in self.faces])

    @cached_property
    def widths_m(self) -> Floats:
        return 2 * self.areas_m2 / np.array([face.length for face in self.faces])

    @cached_property
    def borders(self) -> Borders:
        outlines = [(number, ring) for number, face in enumerate(self.faces) for ring in geometry.rings(face)]
        edges = Edges.of([ring for _, ring in outlines])
        face, shared = np.array([number for number, _ in outlines])[edges.line], edges.is_repeat
        return Borders(face[edges.original[shared]], face[shared], edges.lengths[shared])

    def patches(self, labels: Ints) -> list[Patch]:
        """A polygon for each group of touching faces with one label."""
        group = self.borders.components(labels)
        order = np.argsort(group, kind="stable")
        return [
            Patch(polygon, int(labels[faces[0]]), faces)
            for faces in np.split(order, np.flatnonzero(np.diff(group[order])) + 1)
            for polygon in geometry.parts(geometry.union(self.faces[face] for face in faces))
        ]

    def dissolve(self, keys: Sequence[Hashable], spare: Bools | bool = False) -> list[tuple[Polygon, Ints]]:
        """Polygons of touching faces with equal keys, each with the faces that have its key.

        Layers that nearly coincide leave slivers between them. These, and the `spare` faces, go to the
        neighbour with the longest border.
        """
        numbers: dict[Hashable, int] = {}
        labels = np.array([numbers.setdefault(key, len(numbers)) for key in keys])
        sliver_m = min(_SLIVER_WIDTH_M, math.sqrt(self.areas_m2.sum()) / 1000)
        merged = merge_small(labels, 1.0 - ((self.widths_m < sliver_m) | spare), self.borders, 1.0, lambda *_: 0.0)
        return [(patch.polygon, patch.faces[labels[patch.faces] == patch.label]) for patch in self.patches(merged)]
