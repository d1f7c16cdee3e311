"""Gaps and overlaps in each map: the geological units, the zones of level 1, and those of levels 2 and 3."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress

from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from ....core import geometry
from ....core.messages import InputError, Monitor
from .. import standard, supplement, topology
from ..standard import Shapefile
from . import rules
from .findings import Findings
from .records import Records
from .tree import Tree

_SLIVER_M = 5.0  # ours: nobody leaves ground narrower than this, on average, out of a study area
_MAPS = (
    (standard.GEOTEC,),
    *((standard.STAB[folder], standard.INSTAB[folder]) for folder in standard.STAB),
)


def check_coverage(tree: Tree, shapefiles: Mapping[Shapefile, Records], findings: Findings, monitor: Monitor) -> None:
    beside = _as_exported(tree)
    for number, layouts in enumerate(_MAPS):
        monitor.progress(number / len(_MAPS))
        parts = [shapefiles[layout] for layout in layouts if layout in shapefiles]
        drawn = [
            (records, row, level, geometry.polygonal(shape))
            for records in parts
            for row, (shape, level) in enumerate(zip(records.shapes, records.numbers("LIVELLO")))
            if shape is not None and standard.is_within_italy(shape.bounds)
        ]
        polygons = [polygon for *_, polygon in drawn]
        whole = geometry.union(polygons)
        for one, other, shared in topology.overlaps_within(polygons, whole):
            (records, row, level, _), (others, other_row, other_level, _) = drawn[one], drawn[other]
            rule = rules.OVERLAP_OF_LEVELS if {level, other_level} == {2, 3} else rules.OVERLAP
            findings.add(
                rule, records.file, records.names[row], shared, other=others.names[other_row], area_m2=shared.area
            )
        # A file that could not be placed has its own finding, and would leave all its ground as gaps.
        if len(parts) == len(layouts) and all(any(each is not None for each in part.shapes) for part in parts if part):
            zoned, blank = (
                geometry.union(_of_map(beside[name], layouts[0].folder))
                for name in (supplement.ZONED, supplement.NOT_ASSESSED)
            )
            _check_gaps(layouts[0].folder, whole, zoned, blank, findings)


def _check_gaps(folder: str, whole: BaseGeometry, zoned: BaseGeometry, blank: BaseGeometry, findings: Findings) -> None:
    """Our own export records the ground that it zoned, and that which it could not. Both are empty in any other."""
    gaps = topology.holes(whole)
    if not zoned.is_empty:
        covered = geometry.union([zoned, blank])
        outside = [hole for hole in topology.holes(covered) if topology.mean_width_m(hole) > _SLIVER_M]
        excused, enclosed = geometry.union([blank, *outside]), geometry.union(gaps)
        for part in topology.without_dust(enclosed.intersection(excused)):
            findings.add(rules.LEFT_OUT, folder, at=part, area_m2=part.area)
        gaps = topology.without_dust(geometry.union([enclosed, zoned.difference(whole)]).difference(excused))
    for gap in gaps:
        findings.add(rules.GAP, folder, at=gap, area_m2=gap.area)


def _as_exported(tree: Tree) -> supplement.Layers:
    names = (supplement.ZONED, supplement.NOT_ASSESSED)
    with suppress(InputError):  # it is no part of the standard
        if (path := tree.file(supplement.FILE)) is not None:
            return supplement.read(path, names)
    return {name: [] for name in names}


def _of_map(features: Sequence[tuple[standard.Row, BaseGeometry | None]], folder: str) -> list[Polygon]:
    return [
        geometry.polygonal(shape) for row, shape in features if shape is not None and row.get(supplement.MAP) == folder
    ]
