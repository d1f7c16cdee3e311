"""The high, steep slopes of a DEM as polygons."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Bools, Floats, round_down_to_series
from ..interpolation.grid import Domain, Grid
from ..messages import Monitor
from ..terrain.dem import Dem, nearest
from ..terrain.topography import terrain
from .patches import GroundClass, Surveys, Zoning, zone

# All ours.
_FINEST_CELL_M, _USUAL_CELLS, _LEAST_AREA_M2 = 10.0, 500_000, 2500.0


@dataclass(frozen=True)
class _Covered(Domain):
    """Assessed where a raster has values, rather than near surveys."""

    values: Floats = field(repr=False)

    @cached_property
    def assessed(self) -> Bools:
        return self.near_area & np.isfinite(self.values)


def steep_ground(
    dem: Dem, area: BaseGeometry, steep_deg: float, least_area_m2: float | None, monitor: Monitor
) -> Zoning:
    """A severity of 1 for a relief over 30 m that is steeper than this, else 0. No class where the DEM cannot tell."""
    category = terrain(dem, steep_deg=steep_deg, monitor=monitor.part(0.0, 0.6)).category
    west, south, east, north = area.bounds
    cell_m = round_down_to_series(
        max(_FINEST_CELL_M, dem.grid.cell_m, math.sqrt((east - west) * (north - south) / _USUAL_CELLS))
    )
    grid, nowhere = Grid.covering(area.bounds, cell_m), np.zeros((0, 2))
    values = nearest(category, dem.grid, grid.centres(np.ones(grid.shape, bool))).reshape(grid.shape)
    least_area_m2 = min(_LEAST_AREA_M2, area.area / 100) if least_area_m2 is None else least_area_m2
    domain = _Covered(area, grid, 0.0, least_area_m2, nowhere, values)
    is_steep = (values[domain.assessed] > 1).astype(int)
    classes = [GroundClass((0.0,)), GroundClass((1.0,))]
    return zone(domain, classes, is_steep, Surveys(nowhere, []), 0.0, monitor.part(0.6, 1.0))
