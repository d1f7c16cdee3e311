"""How far the index moves when water, shaking and magnitude are known only within ranges."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace
from typing import Callable, TypeVar

import numpy as np

from ..arrays import Floats
from ..messages import SILENT, Monitor
from ..shaking import MAGNITUDE_RANGE, MAX_SURFACE_AMAX_G
from .assessment import Conditions

Sites = TypeVar("Sites", bound=Conditions)


@dataclass(frozen=True)
class Ranges:
    """Each is taken both ways from a site's own value."""

    water_m: float = 0.0
    amax_pct: float = 0.0
    magnitude: float = 0.0


def index_bounds(
    index_of: Callable[[Sites], Floats],
    sites: Sites,
    lpi: Floats,
    ranges: Ranges,
    magnitude_range: tuple[float, float] = MAGNITUDE_RANGE,
    monitor: Monitor = SILENT,
) -> tuple[Floats, Floats]:
    """The lowest and highest of `lpi` and the indices at the ends of the ranges.

    The index rises with amax and with the magnitude, so those move together. The water also changes how a reading is
    normalised, so both its ends are tried with each.
    """
    corners = list(itertools.product({-ranges.water_m, ranges.water_m}, (-1, 1)))
    found = [lpi]
    for done, (deeper_m, sign) in enumerate(corners):
        monitor.progress(done / len(corners))
        moved = replace(
            sites,
            gwt_m=np.maximum(sites.gwt_m + deeper_m, 0),
            amax_g=np.minimum(sites.amax_g * (1 + sign * ranges.amax_pct / 100), MAX_SURFACE_AMAX_G),
            magnitude=np.clip(sites.magnitude + sign * ranges.magnitude, *magnitude_range),
        )
        found.append(np.nan_to_num(index_of(moved)))  # a sounding that the water has left has nothing to liquefy
    return np.min(found, axis=0), np.max(found, axis=0)
