"""The trace of a section on the map, and the ground along it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry import LineString

from ..arrays import Floats
from ..messages import InputError
from ..terrain.dem import Dem, bilinear

_LEAST_CELLS, _JOINED_M, _FAITHFUL_M = 3, 0.5, 0.05  # ours


@dataclass(frozen=True)
class Trace:
    """Distances run from its first vertex."""

    xy: Floats

    @classmethod
    def of(cls, parts: list[Floats]) -> Trace:
        if not parts or not np.ptp(np.concatenate(parts), axis=0).any():
            raise InputError("it has no line")
        if any(np.hypot(*(after[0] - before[-1])) > _JOINED_M for before, after in zip(parts, parts[1:])):
            raise InputError("its line is in separate parts: draw it as one")
        return cls(np.concatenate(parts))

    @cached_property
    def along_m(self) -> Floats:
        return np.append(0, np.hypot(*np.diff(self.xy, axis=0).T).cumsum())

    @property
    def length_m(self) -> float:
        return float(self.along_m[-1])

    def at(self, distance_m: Floats) -> Floats:
        return np.column_stack([np.interp(distance_m, self.along_m, axis) for axis in self.xy.T])

    def between(self, from_m: float, to_m: float) -> LineString:
        inner_m = self.along_m[(self.along_m > from_m) & (self.along_m < to_m)]
        return LineString(self.at(np.r_[from_m, inner_m, to_m]))

    def ground(self, dem: Dem) -> Floats:
        """Distance and elevation, with no more vertices than it takes to stay within 5 cm of the DEM."""
        if self.length_m < _LEAST_CELLS * dem.grid.cell_m:
            template = "it is {length:.0f} m long, and the DEM has cells of {cell:.3g} m: draw it longer"
            raise InputError(template, length=self.length_m, cell=dem.grid.cell_m)
        distance_m = np.linspace(0, self.length_m, 1 + int(np.ceil(self.length_m / dem.grid.cell_m)))
        elevation_m = bilinear(dem.elevation_m.astype(float), *dem.grid.to_cells(self.at(distance_m)))
        if (void_m := distance_m[np.isnan(elevation_m)]).size:
            template = "the DEM has no elevation from {start:.0f} to {end:.0f} m along it: move or shorten it"
            raise InputError(template, start=void_m[0], end=void_m[-1])
        profile = LineString(np.column_stack([distance_m, elevation_m])).simplify(_FAITHFUL_M, preserve_topology=False)
        return np.asarray(profile.coords).round(3)
