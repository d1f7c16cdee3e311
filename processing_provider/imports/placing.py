"""Imported positions as points in one CRS, with a warning where they look wrong."""

from __future__ import annotations

from collections.abc import Sequence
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
    systems = _Systems(run)
    placed: dict[int, tuple[_System, Position, QgsPointXY]] = {}  # by row
    faults: list[Message | None] = [None] * len(sites)
    swapped, strange = [], []
    for row, site in enumerate(sites):
        position = site.position
        if position is None:
            faults[row] = NO_POSITION
            continue
        system = systems.of(site, position)
        if system is None:
            faults[row] = _no_crs(position)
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

    if systems.has_assumed_wgs84:
        run.log.info("Longitudes and latitudes without a datum are taken as WGS 84. For another, set CRS.")
    for cause, disputed in systems.disagreements.values():
        _doubt(run, disputed, cause)
    is_far = _far_from_the_others(np.array([(point.x(), point.y()) for *_, point in placed.values()]).reshape(-1, 2))
    remedy = Message(
        "correct the file; or, if they are columns, give their headers in COLUMNS, as x=Y; y=X or lon=Lat; lat=Lon"
        if "COLUMNS" in run.values
        else "correct the file"
    )
    for rows, doubt in (
        (swapped, Message("the two coordinates look swapped: if so, {remedy}", remedy=remedy)),
        (
            strange,
            Message("the position is outside the area of its CRS: set the right one in CRS, or correct the file"),
        ),
        (list(compress(placed, is_far)), Message("the position is far from the other sites: check it")),
    ):
        _doubt(run, [sites[row] for row in rows if checked is None or checked[row]], doubt)

    used = [system.crs for system in dict.fromkeys(system for system, *_ in placed.values())]
    shared = all(crs == used[0] for crs in used)
    for own_crs in () if shared else used:
        transform_between(own_crs, crs_named(WGS84), run.transform_context)  # refuses a local grid among others
    crs = (used[0] if used else systems.given) if shared else None
    points = [QgsGeometry() for _ in sites]
    for row, (_, own, in_degrees) in placed.items():
        points[row] = QgsGeometry.fromPointXY(QgsPointXY(own.x, own.y) if shared else in_degrees)
    return crs or crs_named(WGS84), points, faults


class _Systems:
    """Chooses each position's CRS, and tells the user where the file and the parameter CRS do not agree."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self.given: QgsCoordinateReferenceSystem | None = run.values.get("CRS")
        self._given = _System(self.given, run.transform_context) if self.given and self.given.isValid() else None
        self._named: dict[str, _System | None] = {}
        self.has_assumed_wgs84 = False
        self.disagreements: dict[str, tuple[Message, list[Site]]] = {}

    def of(self, site: Site, position: Position) -> _System | None:
        """The file's CRS, else the user's. Longitude and latitude are never read in a projected one."""
        named = self._with_code(position.crs) if position.crs else None
        stated, given = (
            system if system and (system.crs.isGeographic() or not position.in_degrees) else None
            for system in (named, self._given)
        )
        if stated and given and stated.crs != given.crs:
            return self._one_of(stated, given, site, position)
        taken = stated or given or (self._with_code(WGS84) if position.in_degrees else None)
        if taken and not named and (grid := position.crs or position.grid):
            cause = Message(
                "its file names the grid '{grid}', which does not tell a CRS that is known here: {crs} is taken",
                grid=grid,
                crs=taken.crs.authid(),
            )
            self._tell(site, cause)
        elif taken and not (stated or given):
            self.has_assumed_wgs84 = True
        return taken

    def _one_of(self, stated: _System, given: _System, site: Site, position: Position) -> _System:
        """Rigs write their maker's grid over any coordinates, so the user's wins where only it fits them."""
        codes = {"stated": stated.crs.authid(), "given": given.crs.authid()}
        if given.is_usual(position.x, position.y) and not (
            stated.is_usual(position.x, position.y) or stated.looks_swapped(position.x, position.y)
        ):
            self._tell(site, Message("its coordinates do not fit its file's {stated}, so {given} is taken", **codes))
            return given
        self._tell(site, Message("its file says {stated} and CRS says {given}: the file's is taken", **codes))
        return stated

    def _with_code(self, code: str) -> _System | None:
        if code not in self._named:
            crs = crs_named(code)
            self._named[code] = _System(crs, self._run.transform_context) if crs.isValid() else None
        return self._named[code]

    def _tell(self, site: Site, cause: Message) -> None:
        self.disagreements.setdefault(str(cause), (cause, []))[1].append(site)


def _no_crs(position: Position) -> Message:
    if grid := position.crs or position.grid:
        return Message(
            "no position: its file names the grid '{grid}', which does not tell a CRS that is known here, so set CRS",
            grid=grid,
        )
    return NO_CRS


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
