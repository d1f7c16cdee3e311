"""The typical column of a zone: one of its own velocity profiles, with the spread of the others."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..velocity import REFERENCE_DEPTH_M, Profile, time_averaged_velocity


class StationProfile(NamedTuple):
    name: str
    profile: Profile
    is_estimated: bool = False
    notes: str = ""


@dataclass(frozen=True)
class TypicalColumn:
    typical: StationProfile
    stations: tuple[StationProfile, ...]  # those that it was chosen among, itself included

    @property
    def vs30_ms(self) -> float:
        return time_averaged_velocity(self.typical.profile)

    @property
    def vs30_range_ms(self) -> tuple[float, float]:
        values_ms = [time_averaged_velocity(station.profile) for station in self.stations]
        return min(values_ms), max(values_ms)


def typical_column(stations: Sequence[StationProfile]) -> TypicalColumn:
    """The medoid: the profile least unlike the others, by the mean of |ln Vs ratio| over the top 30 m (our rule).

    A mean profile would smear the contrasts that cause resonance, so a real one is taken. Estimated profiles count only
    where none is measured, and one that stops above 30 m is chosen only where all do. A tie goes to the lower Vs30.

    >>> uniform = [StationProfile(name, Profile.from_layers([30], [vs])) for name, vs in zip("abc", (150, 400, 200))]
    >>> typical_column(uniform).typical.name
    'c'
    """
    kept = [station for station in stations if not station.is_estimated] or list(stations)
    tops_m = np.unique(np.concatenate([station.profile.top_m for station in kept]))
    tops_m = tops_m[tops_m < REFERENCE_DEPTH_M]
    thickness_m = np.diff(np.append(tops_m, REFERENCE_DEPTH_M))
    log_vs = np.log([_velocity_below(station.profile, tops_m) for station in kept])
    unlikeness = [round(float((np.abs(log_vs - own) @ thickness_m).mean()) / REFERENCE_DEPTH_M, 9) for own in log_vs]

    def rank(number: int) -> tuple[bool, float, float, str]:
        name, profile = kept[number][:2]
        return profile.bottom_m < REFERENCE_DEPTH_M, unlikeness[number], time_averaged_velocity(profile), name

    return TypicalColumn(kept[min(range(len(kept)), key=rank)], tuple(kept))


def _velocity_below(profile: Profile, depths_m: Floats) -> Floats:
    """The last layer goes on for ever, as it does in Vs30."""
    return profile.vs_ms[np.searchsorted(profile.top_m, depths_m, side="right") - 1]
