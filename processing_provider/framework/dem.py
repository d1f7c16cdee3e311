"""A raster layer of elevations, read onto square cells in metres."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCsException,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt import sip

from ...cartography.compat import block_values
from ...cartography.crs import is_known, restored, transform_between
from ...core.arrays import Floats
from ...core.interpolation.grid import Grid
from ...core.messages import InputError, Monitor
from ...core.terrain.dem import Dem, bilinear, filled_with_zeros
from .layer_files import LayerFile
from .plane import Plane

# All ours.
_FINE_CELL_M, _COARSE_CELL_M, _COARSEST_CELL_M = 5.0, 20.0, 100.0
_USUAL_CELLS, _MOST_CELLS, _CELLS_AT_ONCE = 6_000_000, 25_000_000, 4_000_000
_MARGIN_M = 2000.0  # around an area, for the feet and tops of its slopes
_ELEVATION_M = (-500.0, 9000.0)
_LATTICE_STEP = 16  # cells between the places that are reprojected exactly


@dataclass(frozen=True)
class DemSource:
    """Made on the main thread, which owns the layer; read in the background."""

    title: str
    provider: QgsRasterDataProvider
    crs: QgsCoordinateReferenceSystem
    file: LayerFile | None = None

    @classmethod
    def of(cls, parameter: str, layer: QgsRasterLayer) -> DemSource:
        title, provider, crs = f"{parameter} ({layer.name()})", layer.dataProvider(), restored(layer.crs())
        if not is_known(crs):
            raise InputError(
                "{dem} has no coordinate reference system. Set the one that it is in (Layer Properties > Source).",
                dem=title,
            )
        if provider.xSize() == 0 or provider.bandCount() > 2:
            raise InputError("{dem} is a picture, not a grid of elevations. Give the DEM itself.", dem=title)
        own = provider.clone()
        sip.transferback(own)  # or it would hold the file open for good
        return cls(title, own, crs, LayerFile.of(layer))

    def plane(self, context: Any) -> Plane:
        try:
            return Plane.around(self.provider.extent().center(), self.crs, context)
        except QgsCsException as error:
            raise self._misplaced() from error

    def read(
        self,
        plane: Plane,
        bounds: tuple[float, ...] | None,
        cell_m: float | None,
        monitor: Monitor,
        margin_m: float = _MARGIN_M,
    ) -> Dem:
        """Around the bounds, or whole. Fine cells are averaged, by whole numbers of them."""
        try:
            return self._read(plane, self._window(plane, bounds, margin_m), cell_m, monitor)
        except QgsCsException as error:
            raise self._misplaced() from error

    def _read(self, plane: Plane, window: _Window, cell_m: float | None, monitor: Monitor) -> Dem:
        ground = transform_between(self.crs, plane.crs, plane.context).transformBoundingBox(window.extent)
        own_cell_m = np.array([ground.height(), ground.width()]) / window.shape
        if cell_m is None:
            cell_m = max(_FINE_CELL_M, min(math.sqrt(ground.area() / _USUAL_CELLS), _COARSE_CELL_M))
        factors = np.maximum(np.round(cell_m / own_cell_m), 1).astype(int)
        cell_m = float((own_cell_m * factors).mean())
        self._check_size(ground.area() / cell_m**2, cell_m, monitor)
        elevation_m = self._averaged(window, factors, cell_m, monitor)
        if not np.isfinite(elevation_m).any():
            raise InputError("{dem} has no elevation here. Check its CRS, and that it is in metres.", dem=self.title)
        if self.crs == plane.crs and np.ptp(own_cell_m * factors) < 1e-6 * cell_m:
            return Dem(
                Grid(ground.xMinimum(), ground.yMaximum(), cell_m, (len(elevation_m), elevation_m.shape[1])),
                elevation_m,
            )

        corners = (ground.xMinimum(), ground.yMinimum(), ground.xMaximum(), ground.yMaximum())
        grid = Grid.covering(corners, round(cell_m, 1))
        own_xy = _places_of_cells(grid, plane, self.crs)
        row = (window.extent.yMaximum() - own_xy[1]) / (window.cell[0] * factors[0]) - 0.5
        column = (own_xy[0] - window.extent.xMinimum()) / (window.cell[1] * factors[1]) - 0.5
        return Dem(grid, bilinear(elevation_m, row, column))

    def _window(self, plane: Plane, bounds: tuple[float, ...] | None, margin_m: float) -> _Window:
        whole = _Window(self.provider.extent(), (self.provider.ySize(), self.provider.xSize()))
        if bounds is None:
            return whole
        transform = transform_between(plane.crs, self.crs, plane.context)
        if not transform.transformBoundingBox(QgsRectangle(*bounds)).intersects(whole.extent):
            raise InputError("{dem} lies outside the area of the map. Check its CRS.", dem=self.title)
        return whole.around(transform.transformBoundingBox(QgsRectangle(*bounds).buffered(margin_m)))

    def _check_size(self, n_cells: float, cell_m: float, monitor: Monitor) -> None:
        if cell_m > _COARSEST_CELL_M:
            raise InputError(
                "{dem} would have cells of {cell:.0f} m, too coarse to show a relief of 30 m. Give a finer one, "
                "or check its CRS.",
                dem=self.title,
                cell=cell_m,
            )
        if n_cells > _MOST_CELLS:
            raise InputError(
                "{dem} would have {millions:.0f} million cells of {cell:.3g} m, and the limit is {limit:.0f} million. "
                "Give an AREA, or clip it.",
                dem=self.title,
                millions=n_cells / 1e6,
                cell=cell_m,
                limit=_MOST_CELLS / 1e6,
            )
        if cell_m >= _COARSE_CELL_M:
            monitor.warn("On cells of {cell:.0f} m, short slopes come out gentler than they are.", cell=cell_m)
        monitor.info("{dem} is read on cells of {cell:.3g} m.", dem=self.title, cell=cell_m)

    def _averaged(self, window: _Window, factors: np.ndarray, cell_m: float, monitor: Monitor) -> Floats:
        """A block with a void in it has no elevation: the mean of the rest would not belong at its centre."""
        n_rows, n_columns = np.array(window.shape) // factors
        if min(n_rows, n_columns) < 3:
            raise InputError(
                "{dem} is too small to show a slope here. Give one that covers more ground.", dem=self.title
            )
        elevation_m, has_zero = np.empty((n_rows, n_columns), np.float32), np.empty((n_rows, n_columns), bool)
        at_once, n_impossible = max(_CELLS_AT_ONCE // (n_columns * factors.prod()), 1), 0
        for start in range(0, n_rows, at_once):
            monitor.progress(start / n_rows)
            end = min(start + at_once, n_rows)
            values = self._values(window.part(start * factors[0], end * factors[0], 0, n_columns * factors[1]))
            impossible = (values < _ELEVATION_M[0]) | (values > _ELEVATION_M[1])
            values[impossible], n_impossible = np.nan, n_impossible + impossible.sum()
            blocks = values.reshape(end - start, factors[0], n_columns, factors[1])
            elevation_m[start:end], has_zero[start:end] = blocks.mean(axis=(1, 3)), (blocks == 0).any(axis=(1, 3))
        if n_impossible:
            monitor.warn("{dem}: cells that can be no elevation in metres are taken as no data.", dem=self.title)
        if (filled := filled_with_zeros(elevation_m, has_zero, cell_m)).any():
            monitor.warn(
                "{dem} jumps from high ground to exactly 0, so those zeros are taken as no data. If they are ground, "
                "add 1 m to the whole DEM.",
                dem=self.title,
            )
            elevation_m[filled] = np.nan
        return elevation_m

    def _values(self, window: _Window) -> Floats:
        block = self.provider.block(1, window.extent, window.shape[1], window.shape[0])
        values = block_values(block) if block.isValid() else None
        if values is None:
            raise InputError("{dem} cannot be read as elevations. Save it again as a GeoTIFF.", dem=self.title)
        for voids in self.provider.userNoDataValues(1):  # an open end is NaN
            values[~((values < voids.min()) | (values > voids.max()))] = np.nan
        return values

    def _misplaced(self) -> InputError:
        return InputError(
            "The coordinates of {dem} cannot be in {crs}. Set the CRS that they are really in.",
            dem=self.title,
            crs=self.crs.authid() or self.crs.description(),
        )


@dataclass(frozen=True)
class _Window:
    """Whole cells of the raster, in its own CRS."""

    extent: QgsRectangle
    shape: tuple[int, int]

    @property
    def cell(self) -> tuple[float, float]:
        return self.extent.height() / self.shape[0], self.extent.width() / self.shape[1]

    def part(self, top: int, bottom: int, left: int, right: int) -> _Window:
        west, north, (height, width) = self.extent.xMinimum(), self.extent.yMaximum(), self.cell
        extent = QgsRectangle(west + left * width, north - bottom * height, west + right * width, north - top * height)
        return _Window(extent, (int(bottom - top), int(right - left)))

    def around(self, wanted: QgsRectangle) -> _Window:
        west, north, (height, width) = self.extent.xMinimum(), self.extent.yMaximum(), self.cell
        return self.part(
            max(math.floor((north - wanted.yMaximum()) / height), 0),
            min(math.ceil((north - wanted.yMinimum()) / height), self.shape[0]),
            max(math.floor((wanted.xMinimum() - west) / width), 0),
            min(math.ceil((wanted.xMaximum() - west) / width), self.shape[1]),
        )


def _places_of_cells(grid: Grid, plane: Plane, crs: QgsCoordinateReferenceSystem) -> list[Floats]:
    """x and y of each cell's centre in another CRS."""
    lattice = np.indices([size // _LATTICE_STEP + 2 for size in grid.shape]) * _LATTICE_STEP
    moved = Plane(crs, plane.context).reprojected(grid.to_map(*lattice.reshape(2, -1)), plane.crs)
    row, column = np.indices(grid.shape) / _LATTICE_STEP
    return [bilinear(axis.reshape(lattice.shape[1:]), row, column) for axis in moved.T]
