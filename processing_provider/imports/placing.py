"""Imported positions as points in one CRS, with a warning where they look wrong."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, partial
from itertools import compress

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
)

from ...cartography.crs import crs_named, is_local_in_metres, transform_between
from ...core.messages import Message, listed
from ...formats.positions import WGS84, Position, is_in_italy
from ...formats.sites import Site
from ..framework.run import Run

NO_POSITION = Message("no position")
NO_CRS = Message("no position: its coordinates have no CRS, so set CRS")
# All ours. The margin lets UTM 33N, as the standard has it, reach all Italy.
_BEYOND_CRS_DEGREES = 7.0
_FAR_KM, _FAR_TIMES_THE_USUAL = 20.0, 10.0
_KM_A_DEGREE = 111.2


class _System:
    def __init__(self, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> None:
        self.crs = crs
        self._to_degrees = transform_between(crs, crs if is_local_in_metres(crs) else crs_named(WGS84), context)
        self._usual = crs.bounds().buffered(_BEYOND_CRS_DEGREES) if not crs.bounds().isEmpty() else None

    def degrees(self, x: float, y: float) -> QgsPointXY | None:
        if self.crs.isGeographic() and (abs(x) > 360 or abs(y) > 90):
            return None
        try:
            point = self._to_degrees.transform(QgsPointXY(x, y))
        except QgsCsException:
            return None
        return point if np.isfinite([point.x(), point.y()]).all() else None

    def is_usual(self, x: float, y: float) -> bool:
        point = self.degrees(x, y)
        return point is not None and (self._usual is None or self._usual.contains(point))

    def looks_swapped(self, x: float, y: float) -> bool:
        if self.crs.isGeographic() and is_in_italy(y, x):
            return True
        return not self.is_usual(x, y) and self.is_usual(y, x)


def place(
    run: Run, sites: Sequence[Site], checked: Sequence[bool] | None = None
) -> tuple[QgsCoordinateReferenceSystem, list[QgsGeometry], list[Message | None]]:
    """The sites' CRS if they share one, and else WGS 84; their points; and why a point is missing.

    Only the sites that are `checked`, by default all, are doubted where they look wrong.
    """
    given: QgsCoordinateReferenceSystem | None = run.values.get("CRS")
    system_of = cache(partial(_system, given=given, run=run))
    placed: dict[int, tuple[_System, Position, QgsPointXY]] = {}  # by row
    faults: list[Message | None] = [None] * len(sites)
    swapped, strange = [], []
    for row, site in enumerate(sites):
        position = site.position
        if position is None:
            faults[row] = NO_POSITION
            continue
        system = system_of(position.crs, position.in_degrees)
        if system is None:
            faults[row] = NO_CRS
        else:
            if system.looks_swapped(position.x, position.y):
                swapped.append(row)
            elif not system.is_usual(position.x, position.y):
                strange.append(row)
            if degrees := system.degrees(position.x, position.y):
                placed[row] = system, position, degrees
            else:
                faults[row] = Message("no position: its coordinates cannot be in {crs}", crs=system.crs.authid())
        if faults[row]:
            site.note("its coordinates are {x:.10g}, {y:.10g}", x=position.x, y=position.y)

    is_far = _far_from_the_others(np.array([(point.x(), point.y()) for *_, point in placed.values()]).reshape(-1, 2))
    remedy = Message("name them in COLUMNS or correct the file" if "COLUMNS" in run.values else "correct the file")
    for rows, doubt in (
        (swapped, Message("the two coordinates look swapped: if so, {remedy}", remedy=remedy)),
        (strange, Message("the position is outside the area of its CRS: check the CRS")),
        (list(compress(placed, is_far)), Message("the position is far from the other sites: check it")),
    ):
        _doubt(run, [sites[row] for row in rows if checked is None or checked[row]], doubt)

    used = [system.crs for system in dict.fromkeys(system for system, *_ in placed.values())]
    shared = all(crs == used[0] for crs in used)
    for own_crs in () if shared else used:
        transform_between(own_crs, crs_named(WGS84), run.transform_context)  # refuses a local grid among others
    crs = (used[0] if used else given) if shared else None
    points = [QgsGeometry() for _ in sites]
    for row, (_, own, in_degrees) in placed.items():
        points[row] = QgsGeometry.fromPointXY(QgsPointXY(own.x, own.y) if shared else in_degrees)
    return crs or crs_named(WGS84), points, faults


def _system(code: str | None, in_degrees: bool, given: QgsCoordinateReferenceSystem | None, run: Run) -> _System | None:
    """The file's CRS, else the user's. Longitude and latitude are never read in a projected one."""
    stated = crs_named(code) if code else None
    if stated and given and stated.isValid() and stated != given and stated.isGeographic() == given.isGeographic():
        run.log.warn(
            "A file says {stated} and CRS says {given}: the file's is taken.",
            stated=stated.authid(),
            given=given.authid(),
        )
    for crs in (stated, given):
        if crs is not None and crs.isValid() and (crs.isGeographic() or not in_degrees):
            return _System(crs, run.transform_context)
    if in_degrees:
        run.log.info("Longitudes and latitudes without a datum are taken as WGS 84. For another, set CRS.")
    return _System(crs_named(WGS84), run.transform_context) if in_degrees else None


def distance_km(degrees: np.ndarray, others: np.ndarray) -> np.ndarray:
    """Roughly, between longitudes and latitudes."""
    east, north = (degrees - others).T
    return _KM_A_DEGREE * np.hypot(east * np.cos(np.radians(others[..., 1])), north)


def _far_from_the_others(degrees: np.ndarray) -> np.ndarray:
    if len(degrees) < 3:
        return np.zeros(len(degrees), bool)
    apart_km = distance_km(degrees, np.median(degrees, axis=0))
    return apart_km > max(_FAR_KM, _FAR_TIMES_THE_USUAL * float(np.median(apart_km)))


def _doubt(run: Run, sites: Sequence[Site], doubt: Message) -> None:
    for site in sites:
        site.notes.append(doubt)
    if sites:
        run.log.warn("{sites}: {doubt}.", sites=listed(site.name for site in sites), doubt=doubt)
