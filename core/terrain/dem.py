"""Elevations on square cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..interpolation.grid import Grid

_LEAST_JUMP_M, _LEAST_JUMP_CELLS = 10.0, 3.0  # ours


@dataclass(frozen=True)
class Dem:
    grid: Grid
    elevation_m: Floats  # NaN where there is no data


def bilinear(values: Floats, row: Floats, column: Floats) -> Floats:
    """At places counted in cells from the centre of the first. NaN beside no data, or beyond the outer centres."""
    from scipy import ndimage

    return ndimage.map_coordinates(values, [row, column], order=1, cval=np.nan)


def nearest(values: Floats, grid: Grid, xy: Floats) -> Floats:
    """The value of the cell that holds each place; NaN off the grid."""
    row, column = (
        np.clip(np.nan_to_num(np.floor(axis + 0.5), nan=-1), -1, size).astype(np.intp)
        for axis, size in zip(grid.to_cells(xy), grid.shape)
    )
    return np.pad(values.astype(float), (0, 1), constant_values=np.nan)[row, column]


def filled_with_zeros(elevation_m: Floats, has_zero: Bools, cell_m: float) -> Bools:
    """Patches of 0 that stand for no data: along most of their rim the ground jumps up, as a shore does not."""
    from scipy import ndimage

    if not has_zero.any():
        return has_zero
    patch, n_patches = ndimage.label(has_zero, np.ones((3, 3)))
    rim = ndimage.maximum_filter(patch, 3) * (~has_zero & np.isfinite(elevation_m))
    jumps = elevation_m > max(_LEAST_JUMP_M, _LEAST_JUMP_CELLS * cell_m)
    n_jumps, n_rim = (np.bincount(cells.ravel(), minlength=n_patches + 1) for cells in (rim[jumps], rim))
    return has_zero & (2 * n_jumps > n_rim)[patch]


def slope_over(dem: Dem, length_m: float) -> Floats:
    """The tangent of the plane that best fits the ground in a square of this side. Cells without data are left out."""
    from scipy import ndimage

    half = max(round((length_m / dem.grid.cell_m - 1) / 2), 1)
    known = np.isfinite(dem.elevation_m)
    weight, height_m = known.astype(float), np.nan_to_num(dem.elevation_m.astype(float))
    offset = np.arange(-half, half + 1.0)

    def total(values: Floats, row_power: int, column_power: int) -> Floats:
        down = ndimage.correlate1d(values, offset**row_power, axis=0, mode="constant")
        return ndimage.correlate1d(down, offset**column_power, axis=1, mode="constant")[known]

    count = total(weight, 0, 0)
    mean_r, mean_c, mean_z = total(weight, 1, 0) / count, total(weight, 0, 1) / count, total(height_m, 0, 0) / count
    rr, cc = total(weight, 2, 0) / count - mean_r**2, total(weight, 0, 2) / count - mean_c**2
    rc = total(weight, 1, 1) / count - mean_r * mean_c
    rz, cz = total(height_m, 1, 0) / count - mean_r * mean_z, total(height_m, 0, 1) / count - mean_c * mean_z
    determinant = rr * cc - rc**2
    determinant[determinant < 1e-9] = np.nan  # the cells with data are in one line
    tangent = np.full(known.shape, np.nan)
    tangent[known] = np.hypot(rz * cc - cz * rc, cz * rr - rz * rc) / determinant / dem.grid.cell_m
    return tangent
