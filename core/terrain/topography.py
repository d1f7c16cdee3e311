"""The topographic category and ST of each cell. The code describes them in words: this way to measure them is ours."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..hazard.action import TOPOGRAPHIC_FACTORS
from ..messages import SILENT, Monitor
from . import relief
from .dem import Dem, bilinear, slope_over

STEEP_DEG, VERY_STEEP_DEG, LEAST_RELIEF_M = 15.0, 30.0, 30.0  # of NTC 2018
# All ours.
SLOPE_LENGTH_M = 100.0  # about what a slope of 15° takes to rise by 30 m
_ABOVE_THE_FOOT_M = 5.0  # lower ground is part of the plain, unless it is steep itself
_NARROW_CREST = 1 / 3  # of the base
_LEAST_FAR_FLANK = 1 / 3  # of the near one's height
_SECTION_POINTS, _SECTIONS_AT_ONCE = 64, 20_000


@dataclass(frozen=True)
class Terrain:
    """A value a cell; NaN where there is no data."""

    slope_deg: Floats
    relief_m: Floats  # from the foot to the top of the ground steeper than the threshold; 0 off it
    inclination_deg: Floats  # the mean over that height; NaN off it
    category: Floats  # 1 to 4; NaN also on a steep slope that the data cut short of the least height
    st: Floats
    is_cut_short: Bools  # its relief meets the edge of the data, and may go on


def terrain(
    dem: Dem,
    length_m: float = SLOPE_LENGTH_M,
    steep_deg: float = STEEP_DEG,
    least_relief_m: float = LEAST_RELIEF_M,
    monitor: Monitor = SILENT,
) -> Terrain:
    from scipy import ndimage

    ground_m, cell_m, tangent = dem.elevation_m, dem.grid.cell_m, math.tan(math.radians(steep_deg))
    slope = slope_over(dem, length_m)
    top, foot = relief.tops(dem, tangent, monitor.part(0.1, 0.4)), relief.feet(dem, tangent, monitor.part(0.4, 0.7))
    to_top, to_foot = top.cells_away(), foot.cells_away()
    rise_m = (top.elevation_m - foot.elevation_m).round(2)
    # The true break of slope lies between two cells, so the height takes in the cell beyond each end.
    highest_m = top.value_there(ndimage.maximum_filter(np.nan_to_num(ground_m, nan=-np.inf), 3))
    lowest_m = foot.value_there(ndimage.minimum_filter(np.nan_to_num(ground_m, nan=np.inf), 3))
    height_m = np.where(rise_m > 0, highest_m - lowest_m, 0.0).round(2)
    above_foot_m = (ground_m - foot.elevation_m).round(2)

    is_locally_steep = slope_over(dem, 0.0) > tangent
    is_steep = slope > tangent
    on_slope = (height_m > 0) & ((above_foot_m >= _ABOVE_THE_FOOT_M) | (is_locally_steep & is_steep))
    # Level ground behind a crest shares in it only as far back as the relief is high.
    flanks = is_locally_steep & on_slope
    to_flank, nearest_flank = ndimage.distance_transform_edt(~flanks, return_indices=True)
    on_slope &= flanks.any() & (to_flank * cell_m <= height_m)
    is_high = on_slope & (height_m > least_relief_m)
    monitor.progress(0.75)

    inclination_deg = np.degrees(np.arctan2(rise_m, (to_top + to_foot) * cell_m)).round(2)
    inclination_deg = np.fmax(inclination_deg, inclination_deg[tuple(nearest_flank)])  # a level crest has its flank's
    on_ridge = top.value_there(_ridges(dem, top, foot, is_high, tangent, least_relief_m, monitor.part(0.8, 1.0)))
    category = np.select([~is_high, ~on_ridge, inclination_deg <= VERY_STEEP_DEG], [1.0, 2.0, 3.0], 4.0)
    at_crest = np.take(list(TOPOGRAPHIC_FACTORS.values()), category.astype(np.intp) - 1)
    st = 1 + (at_crest - 1) * np.minimum(above_foot_m / np.maximum(rise_m, 0.01), 1)

    at_edge = ~ndimage.binary_erosion(np.isfinite(ground_m), np.ones((3, 3)))
    is_cut_short = on_slope & (top.value_there(at_edge) | foot.value_there(at_edge)) & (is_high | is_steep)
    unknown = np.isnan(slope) | (is_cut_short & ~is_high)
    return Terrain(
        slope_deg=np.degrees(np.arctan(slope)),
        relief_m=np.where(np.isnan(slope), np.nan, np.where(on_slope, height_m, 0.0)),
        inclination_deg=np.where(on_slope, inclination_deg, np.nan),
        category=np.where(unknown, np.nan, category),
        st=np.where(unknown, np.nan, st),
        is_cut_short=is_cut_short,
    )


def _ridges(
    dem: Dem, top: relief.End, foot: relief.End, is_high: Bools, tangent: float, least_relief_m: float, monitor: Monitor
) -> Bools:
    """Whether each top of a high relief is a ridge, by a section from its foot over it and beyond."""
    is_ridge = np.zeros(is_high.shape, bool)
    is_ridge[top.row[is_high].astype(np.intp), top.column[is_high].astype(np.intp)] = True
    rows, columns = np.nonzero(is_ridge)
    for start in range(0, len(rows), _SECTIONS_AT_ONCE):
        monitor.progress(start / len(rows))
        cells = rows[start : start + _SECTIONS_AT_ONCE], columns[start : start + _SECTIONS_AT_ONCE]
        height_m = (dem.elevation_m[cells] - foot.elevation_m[cells])[:, None]
        origin = np.stack([foot.row[cells], foot.column[cells]])[..., None]
        upslope = np.stack(cells)[..., None] - origin
        run_m = np.maximum(np.hypot(*upslope), 1) * dem.grid.cell_m
        along_m = (run_m + height_m / tangent) * np.linspace(0, 1, _SECTION_POINTS)
        section_m = bilinear(dem.elevation_m, *(origin + upslope * along_m / run_m))
        is_ridge[cells] = _has_two_flanks(
            along_m, section_m, along_m > run_m, dem.elevation_m[cells], height_m[:, 0], tangent, least_relief_m
        )
    return is_ridge


def _has_two_flanks(
    along_m: Floats, section_m: Floats, beyond: Bools, crest_m: Floats, height_m: Floats, tangent: float, least_m: float
) -> Bools:
    """A row a section, which starts at the near foot."""

    def peak(values: Floats, among: Bools) -> tuple[Floats, Floats]:
        """Where along each section the values are largest, and the elevation there."""
        place = np.where(among & np.isfinite(values), values, -np.inf).argmax(axis=1)[:, None]
        return np.take_along_axis(along_m, place, 1)[:, 0], np.take_along_axis(section_m, place, 1)[:, 0]

    near_edge_m, _ = peak(section_m - tangent * along_m, ~beyond)
    base_m, far_foot_m = peak(-section_m - tangent * along_m, beyond)
    far_edge_m, _ = peak(section_m + tangent * along_m, along_m <= base_m[:, None])
    fall_m = crest_m - far_foot_m
    falls_steeply = fall_m > np.maximum(
        np.maximum(least_m, _LEAST_FAR_FLANK * height_m), tangent * (base_m - far_edge_m)
    )
    return falls_steeply & (base_m > 0) & (far_edge_m - near_edge_m < _NARROW_CREST * base_m)
