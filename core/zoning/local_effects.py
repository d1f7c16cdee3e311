"""Areas susceptible to local effects: the level of further study that each piece of ground calls for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from .. import geometry
from ..amplification import NO_AMPLIFICATION
from ..arrays import Floats
from ..interpolation.grid import Sizes, plan_domain
from ..liquefaction.index import CLASS_BREAKS
from ..messages import InputError, Monitor
from ..terrain.dem import Dem
from . import codes
from .graded import graded_map
from .mosaic import Mosaic
from .steep import steep_ground

_MAPPED_BREAKS = CLASS_BREAKS[1:]


@dataclass(frozen=True)
class Thresholds:
    """Ours, not a regulation's."""

    lpi: float = 2.0
    soft_m: float = 2.0
    amplification: bool = True  # whether a factor over 1.04 is by itself a reason for level 2
    settlement_cm: float = 10.0
    slope_deg: float = 15.0


@dataclass(frozen=True)
class Zones:
    """The MOPS; NaN where a field is empty."""

    polygons: Sequence[BaseGeometry]
    tipo_z: Floats
    tipo_i: Floats
    lpi: Floats
    largest_factor: Floats

    @cached_property
    def area(self) -> BaseGeometry:
        return geometry.union(self.polygons)


@dataclass(frozen=True)
class Cones:
    xy: Floats
    lpi: Floats
    soft_m: Floats
    settlement_cm: Floats | None = None


class Reason(NamedTuple):
    level: int | None  # None: a remark that sets no level
    english: str
    italian: str


@dataclass(frozen=True)
class Effect:
    polygon: Polygon
    level: int | None
    built_up: bool
    reasons: tuple[Reason, ...]

    @property
    def is_partial(self) -> bool:
        """Whether it has a level although one of the checks had no data."""
        return self.level is not None and self.reasons[-1].level is None


def local_effects(
    zones: Zones,
    cones: Cones | None,
    built_up: Sequence[BaseGeometry],
    thresholds: Thresholds,
    sizes: Sizes,
    monitor: Monitor,
    dem: Dem | None = None,
) -> list[Effect]:
    """The cones give the soft clay and the settlement, and the liquefaction index too where the MOPS cannot."""
    area = zones.area
    if thresholds.lpi not in _MAPPED_BREAKS and np.isfinite(zones.lpi).any():
        if cones is None or np.isnan(cones.lpi).all():
            raise InputError(
                "The MOPS are cut only at an index of 2, 5 and 15. Set LPI_THRESHOLD to one of these, "
                "or give CPT_SITES."
            )
        zones = replace(zones, lpi=np.full(len(zones.lpi), np.nan))
    soft = liquefiable = settling = steep = _Exceedance([], np.zeros(0))
    if cones is not None:
        # "2 m or more": the break itself belongs to the class above.
        soft = _exceedance(cones.xy, cones.soft_m, thresholds.soft_m - 1e-6, area, sizes, monitor.part(0.0, 0.15))
        if np.isnan(zones.lpi).all():
            liquefiable = _exceedance(cones.xy, cones.lpi, thresholds.lpi, area, sizes, monitor.part(0.15, 0.3))
        if cones.settlement_cm is not None:
            limit_cm = thresholds.settlement_cm
            settling = _exceedance(cones.xy, cones.settlement_cm, limit_cm, area, sizes, monitor.part(0.3, 0.45))
    if dem is not None:
        slopes = steep_ground(dem, area, thresholds.slope_deg, sizes.least_area_m2, monitor.part(0.45, 0.85))
        steep = _Exceedance(
            slopes.polygons, np.array([each.severity[0] if each else np.nan for each in slopes.classes])
        )
    maps = (liquefiable, soft, settling, steep)
    mosaic, (zone, settlement, *in_maps) = Mosaic.overlay(
        area, zones.polygons, built_up, *(each.polygons for each in maps)
    )
    # A face in no zone takes the last row, which is empty.
    of_zones = np.column_stack([zones.tipo_z, codes.instability_type(zones.tipo_i), zones.largest_factor, zones.lpi])
    of_zones = np.vstack([of_zones, np.full(4, np.nan)])
    keys = []
    for face, (tipo_z, instability, factor, lpi) in enumerate(of_zones[zone].tolist()):
        checks = _Checks(*(each.at(polygon[face]) for each, polygon in zip(maps, in_maps)))
        if not math.isnan(lpi):
            checks = checks._replace(liquefies=lpi > thresholds.lpi)
        if dem is None:  # not asked for, so not missed
            checks = checks._replace(steep=False)
        keys.append((_reasons(tipo_z, instability, factor, checks, thresholds), bool(settlement[face] >= 0)))
    effects = []
    for polygon, faces in mosaic.dissolve(keys):
        reasons, is_built = keys[faces[0]]
        effects.append(Effect(polygon, reasons[0].level, is_built, reasons))
    return effects


class _Checks(NamedTuple):
    """None where a check had no data."""

    liquefies: bool | None
    soft: bool | None
    settles: bool | None
    steep: bool | None


class _Exceedance(NamedTuple):
    polygons: list[Polygon]
    grade: Floats

    def at(self, polygon: int) -> bool | None:
        """Whether the threshold is passed; None where there is no data."""
        return None if polygon < 0 or np.isnan(self.grade[polygon]) else bool(self.grade[polygon])


def _exceedance(
    xy: Floats, values: Floats, threshold: float, area: BaseGeometry, sizes: Sizes, monitor: Monitor
) -> _Exceedance:
    known = np.isfinite(values)
    if not known.any():
        return _Exceedance([], np.zeros(0))
    graded = graded_map(plan_domain(xy[known], area, sizes, monitor), values[known], [threshold], monitor)
    return _Exceedance(graded.polygons, graded.grade)


def _reasons(
    tipo_z: float, instability: float, factor: float, checks: _Checks, thresholds: Thresholds
) -> tuple[Reason, ...]:
    """The reasons that hold, the one that sets the level first."""
    (liquefies, soft, settles, steep), found = checks, []
    if liquefies:
        found.append(
            Reason(
                3,
                f"liquefiable saturated sand (index over {thresholds.lpi:g})",
                f"sabbie sature liquefacibili (IL maggiore di {thresholds.lpi:g})",
            )
        )
    elif liquefies is None and instability in codes.LIQUEFACTION_CODES:
        found.append(Reason(3, "zone of liquefaction", "zona soggetta a liquefazione"))
    if instability in (*codes.LANDSLIDE_CODES, codes.OVERLAPPING_INSTABILITIES):
        landslide = Reason(3, "landslide", "frana")
        overlap = Reason(
            3, "overlapping instabilities (landslide or other)", "sovrapposizione di instabilità (frana o altro)"
        )
        found.append(overlap if instability == codes.OVERLAPPING_INSTABILITIES else landslide)
    elif instability > 0 and instability not in codes.LIQUEFACTION_CODES:
        found.append(Reason(3, f"instability of type {instability:.0f}", f"instabilità di tipo {instability:.0f}"))
    if settles:
        limit_cm = thresholds.settlement_cm
        found.append(Reason(3, f"settlement over {limit_cm:g} cm", f"cedimento maggiore di {limit_cm:g} cm"))
    if steep:
        found.append(
            Reason(
                2,
                f"slope over {thresholds.slope_deg:g}°, on a relief higher than 30 m",
                f"pendio di oltre {thresholds.slope_deg:g}°, su un rilievo più alto di 30 m",
            )
        )
    if soft:
        found.append(
            Reason(
                2,
                f"soft clay, {thresholds.soft_m:g} m or more in the top 20 m",
                f"argille tenere per almeno {thresholds.soft_m:g} m nei primi 20 m",
            )
        )
    if thresholds.amplification and factor > NO_AMPLIFICATION:
        found.append(Reason(2, "amplification factor over 1.04", "fattore di amplificazione maggiore di 1,04"))
    elif thresholds.amplification and math.isnan(factor) and tipo_z >= codes.FIRST_AMPLIFYING:
        found.append(
            Reason(
                2,
                "amplifying ground for which the table has no factor: it may need a level 3 analysis",
                "terreno amplificante senza fattori in tabella: può richiedere il terzo livello",
            )
        )

    unzoned = math.isnan(tipo_z) and math.isnan(factor)
    on_rock = tipo_z in codes.BEDROCK_CODES
    if not found:
        # Level 1 clears the ground, so it needs data for whichever check could have failed it.
        cleared = on_rock or (not unzoned if thresholds.amplification else None not in (liquefies, soft))
        found.append(
            Reason(1, "no local effect found", "nessun effetto locale riscontrato")
            if cleared
            else Reason(None, "not assessed: too few surveys here", "non valutata: indagini insufficienti")
        )
    if found[0].level is not None:
        if unzoned:
            found.append(Reason(None, "amplification not assessed", "amplificazione non valutata"))
        if liquefies is None and not on_rock and instability not in codes.LIQUEFACTION_CODES:
            found.append(Reason(None, "liquefaction not assessed", "liquefazione non valutata"))
        if steep is None:
            found.append(Reason(None, "slope not assessed", "acclività non valutata"))
    return tuple(found)
