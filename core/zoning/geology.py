"""Microzones whose boundaries are those of a geological map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry import Polygon

from .. import geometry
from ..arrays import Bools, Floats, Ints, count_by_group
from ..interpolation.grid import Domain
from .frequency import NOT_MEASURED, Frequencies
from .ground import Stations, geometric_mean
from .microzone import NO_SURVEY_IN_UNIT, GeologicalUnit, Microzone
from .mosaic import Mosaic

_GAP_WIDTH_M = 5.0  # ours: a millimetre at 1:5,000


def within_units(
    surveyed: list[Microzone],
    geology: Sequence[GeologicalUnit],
    domain: Domain,
    stations: Stations,
    frequencies: Frequencies | None,
    close_m: float,
) -> list[Microzone]:
    """`surveyed` is the zoning from the surveys alone. It says what is out of reach, and fills the map's gaps."""
    grounds = [unit.ground for unit in geology]
    station_unit = geometry.locate(grounds, stations.xy)
    peak_unit = geometry.locate(grounds, frequencies.xy if frequencies else np.zeros((0, 2)))
    binding = ~stations.surveys.outvoted(close_m)
    units = [
        _characterised(
            unit, stations, np.flatnonzero(station_unit == number), binding, frequencies, peak_unit == number
        )
        for number, unit in enumerate(geology)
    ]
    mosaic, (face_patch, face_unit) = Mosaic.overlay(domain.area, [patch.polygon for patch in surveyed], grounds)

    def key(patch: int, unit: int) -> tuple[int, int]:
        """The patch of `surveyed` (-1 out of reach; all alike inside a unit) and the unit of a face."""
        in_reach = patch >= 0 and surveyed[patch].ground is not None
        if unit >= 0 and (in_reach or units[unit].ground is None):
            return 0, unit
        return patch if in_reach else -1, unit

    keys = [key(patch, unit) for patch, unit in zip(face_patch.tolist(), face_unit.tolist())]
    # What digitising leaves between two units is not ground to be zoned, unless a station stands on it.
    gaps = (face_unit < 0) & ((mosaic.widths_m < _GAP_WIDTH_M) | (mosaic.areas_m2 < domain.least_area_m2))
    gaps &= np.array([patch >= 0 for patch, _ in keys]) | (mosaic.widths_m < _GAP_WIDTH_M)
    gaps &= count_by_group(geometry.locate(mosaic.faces, stations.xy), len(gaps)) == 0
    zoned = []
    for polygon, faces in mosaic.dissolve(keys, spare=gaps):
        patch, unit = keys[faces[0]]
        if patch < 0:
            zoned.append(Microzone(polygon, None, unit=geology[unit] if unit >= 0 else None))
        else:
            zoned.append(replace(units[unit] if unit >= 0 else surveyed[patch], polygon=polygon))
    return zoned


def _characterised(
    unit: GeologicalUnit,
    stations: Stations,
    members: Ints,
    binding: Bools,
    frequencies: Frequencies | None,
    peak_members: Bools,
) -> Microzone:
    """The unit's class and values, as yet without a polygon."""
    if not members.size:
        return Microzone(Polygon(), None, unit=unit, why_not=NO_SURVEY_IN_UNIT)
    values = {name: geometric_mean(column[members]) for name, column in stations.velocities.columns().items()}
    f0_class = NOT_MEASURED
    if frequencies and peak_members.any():
        values["f0_hz"] = typical_peak(frequencies.f0_hz[peak_members])
        f0_class = int(frequencies.class_of(np.array(values["f0_hz"])))
    return Microzone(Polygon(), stations.unit_class(members, binding)._replace(trait=f0_class), values, unit)


def typical_peak(f0_hz: Floats) -> float:
    """The geometric mean; 0 if most stations have no peak."""
    peaks_hz = f0_hz[f0_hz > 0]
    return round(float(np.exp(np.log(peaks_hz).mean())), 9) if 2 * len(peaks_hz) >= len(f0_hz) else 0.0
