"""The ground that a map covers, its cells, and how far a survey speaks for the ground around it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from .. import geometry
from ..arrays import Bools, Floats, Ints, round_down_to_series
from ..messages import InputError, Monitor
from ..spatial import kd_tree, nearest_within, regions

# All ours.
REACH_LIMITS_M = (500.0, 4000.0)
MAX_CELLS = 25_000_000
_DEFAULT_CELLS = (40_000, 250_000)
_LEAST_AREA_CELLS = 25
_MARGIN_CELLS = 2  # lets the boundaries of zones run on past the area's edge before they are cut


@dataclass(frozen=True)
class Grid:
    """Square cells, in rows from north to south."""

    west_m: float
    north_m: float
    cell_m: float
    shape: tuple[int, int]

    @classmethod
    def covering(cls, bounds: tuple[float, float, float, float], cell_m: float, most_cells: int = MAX_CELLS) -> Grid:
        """Cell edges fall on multiples of the cell size, so that rasters of one size line up."""
        west, south = (math.floor(edge / cell_m) - _MARGIN_CELLS for edge in bounds[:2])
        east, north = (math.ceil(edge / cell_m) + _MARGIN_CELLS for edge in bounds[2:])
        n_cells = (east - west) * (north - south)
        if n_cells > most_cells:
            raise InputError(
                "Cells of {cell:g} m would make {millions:.0f} million cells, and the limit is {limit:.0f} million. "
                "Set CELL_SIZE, which is in metres, to {enough:g} or more.",
                cell=cell_m,
                millions=n_cells / 1e6,
                limit=most_cells / 1e6,
                enough=round_down_to_series(2.1 * cell_m * math.sqrt(n_cells / most_cells)),
            )
        return cls(west * cell_m, north * cell_m, cell_m, (north - south, east - west))

    def to_map(self, row: Floats | Ints, column: Floats | Ints) -> Floats:
        """Map coordinates of places counted in cells, from the centre of the first."""
        return np.column_stack([self.west_m + (column + 0.5) * self.cell_m, self.north_m - (row + 0.5) * self.cell_m])

    def to_cells(self, xy: Floats) -> tuple[Floats, Floats]:
        return (self.north_m - xy[:, 1]) / self.cell_m - 0.5, (xy[:, 0] - self.west_m) / self.cell_m - 0.5

    def centres(self, cells: Bools) -> Floats:
        return self.to_map(*np.nonzero(cells))


@dataclass(frozen=True)
class Sizes:
    """What the user chose. None follows from the data."""

    cell_m: float | None = None
    reach_m: float | None = None
    least_area_m2: float | None = None
    most_cells: int = MAX_CELLS  # that the computer can hold


@dataclass(frozen=True)
class Domain:
    """A study area on a grid, and the part of it that the surveys reach."""

    area: BaseGeometry
    grid: Grid
    reach_m: float
    least_area_m2: float
    surveys_xy: Floats

    @cached_property
    def inside(self) -> Bools:
        """Cells whose centre is in the area."""
        return geometry.holds(self.area, self.grid.centres(np.ones(self.grid.shape, bool))).reshape(self.grid.shape)

    @cached_property
    def near_area(self) -> Bools:
        """Cells that may touch the area, however thin it is."""
        widened = self.area.simplify(self.grid.cell_m / 4).buffer(_MARGIN_CELLS * self.grid.cell_m, 2)
        return geometry.holds(widened, self.grid.centres(np.ones(self.grid.shape, bool))).reshape(self.grid.shape)

    @cached_property
    def assessed(self) -> Bools:
        """Cells by the area that have a survey within reach."""
        cells = self.near_area.copy()
        cells[cells] = (
            nearest_within(self.surveys_xy, self.grid.centres(cells), max(self.reach_m, self.grid.cell_m)) >= 0
        )
        # Where several reaches nearly meet they leave a pinhole, which says nothing of the ground.
        region, _ = regions(cells)
        pinhole = np.bincount(region.ravel()) * self.grid.cell_m**2 < (self.reach_m / 2) ** 2
        return cells | (pinhole[region] & self.near_area & cells.any())

    def raster(self, assessed_values: Floats) -> Floats:
        """The values of the assessed cells on the whole grid: NaN elsewhere, and where a cell is off the area."""
        values = np.full(self.grid.shape, np.nan)
        values[self.assessed] = assessed_values
        touching = self.area.buffer(self.grid.cell_m * math.sqrt(0.5), 2)
        rim = self.assessed & ~self.inside
        values[rim] = np.where(geometry.holds(touching, self.grid.centres(rim)), values[rim], np.nan)
        return values


def survey_spacing(xy: Floats) -> float:
    """Median distance to the third nearest survey, which surveys made in pairs do not shrink. 0 for one place."""
    places = np.unique(xy, axis=0)
    return float(np.median(kd_tree(places).query(places, [min(4, len(places))])[0]))


def default_reach(xy: Floats, correlated_m: float = 0.0) -> float:
    """Twice the spacing of the surveys, or the distance over which they are known to be correlated."""
    return float(np.clip(round(max(2 * survey_spacing(xy), correlated_m), -1), *REACH_LIMITS_M))


def default_area(xy: Floats) -> BaseGeometry:
    return geometry.hull_around(xy, default_reach(xy) / 4)


def plan_domain(xy: Floats, area: BaseGeometry | None, sizes: Sizes, monitor: Monitor) -> Domain:
    """Fill in the area and the sizes that the user left open."""
    reach_m = sizes.reach_m or default_reach(xy)
    if area is None:
        area = default_area(xy)
    west, south, east, north = area.bounds
    coarsest_m, finest_m = (math.sqrt((east - west) * (north - south) / cells) for cells in _DEFAULT_CELLS)
    cell_m = sizes.cell_m or round_down_to_series(float(np.clip(survey_spacing(xy) / 10, finest_m, coarsest_m)))
    least_area_m2 = sizes.least_area_m2
    if least_area_m2 is None:
        least_area_m2 = min(_LEAST_AREA_CELLS * cell_m**2, area.area / 100)
    domain = Domain(area, Grid.covering(area.bounds, cell_m, sizes.most_cells), reach_m, least_area_m2, xy)
    if not domain.assessed.any():
        raise InputError(
            "No survey lies within {reach:g} m of the study area. Check the CRS of both layers, or raise MAX_DISTANCE.",
            reach=reach_m,
        )
    monitor.info(
        "Cells of {cell:g} m. Ground more than {reach:g} m from a survey is not assessed.", cell=cell_m, reach=reach_m
    )
    return domain
