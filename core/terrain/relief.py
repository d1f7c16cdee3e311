"""The foot and the top of the slope that each cell is on.

The top is the ground that stands highest over a cone of the threshold angle, opening upward from the cell. On an
even slope that is exactly where it flattens, and a bench or a road cut on the way makes no difference. The foot is
the same upside down. Cells without data take no part, so their edge is no cliff.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..messages import Monitor
from .dem import Dem

_COUNTER_SLOPE_M = 10.0  # ours: ground beyond a deeper dip belongs to another relief
_LEAST_GAIN_M = 1e-3


@dataclass(frozen=True)
class End:
    """The foot or the top of each cell's slope, which is the cell itself where there is none."""

    row: Floats
    column: Floats
    elevation_m: Floats

    def cells_away(self) -> Floats:
        row, column = np.indices(self.row.shape, dtype=np.float32, sparse=True)
        return np.hypot(self.row - row, self.column - column)

    def value_there(self, values: np.ndarray) -> np.ndarray:
        return values[self.row.astype(np.intp), self.column.astype(np.intp)]


def tops(dem: Dem, tangent: float, monitor: Monitor) -> End:
    return End(*_highest_over_cone(dem.elevation_m, tangent * dem.grid.cell_m, monitor))


def feet(dem: Dem, tangent: float, monitor: Monitor) -> End:
    row, column, depth_m = _highest_over_cone(-dem.elevation_m, tangent * dem.grid.cell_m, monitor)
    return End(row, column, -depth_m)


def _highest_over_cone(elevation_m: Floats, rise_per_cell_m: float, monitor: Monitor) -> tuple[Floats, Floats, Floats]:
    """Each cell takes its neighbour's answer if that is better than its own, in a sweep towards each side."""
    ground_m = elevation_m.astype(np.float32)
    row, column = np.indices(ground_m.shape, dtype=np.float32)
    # Of each cell's answer: its place, its elevation, the lowest ground on the way, and its height over the cone.
    state = np.stack([row, column, ground_m, ground_m, ground_m])
    for turn in range(2):
        for backward in (False, True):
            _sweep(state, ground_m, rise_per_cell_m, backward, monitor.part(turn / 2 + backward / 4, (turn + 1) / 2))
        state, ground_m = state[[1, 0, 2, 3, 4]].transpose(0, 2, 1).copy(), ground_m.T.copy()
    return state[0], state[1], state[2]


def _sweep(state: Floats, ground_m: Floats, rise_per_cell_m: float, backward: bool, monitor: Monitor) -> None:
    n_rows, n_columns = ground_m.shape
    order = range(n_rows - 1, -1, -1) if backward else range(n_rows)
    columns = np.arange(n_columns, dtype=np.float32)
    neighbours = ((slice(None), slice(None)), (slice(1, None), slice(None, -1)), (slice(None, -1), slice(1, None)))
    for done, (previous, row) in enumerate(zip(order, order[1:])):
        if done % 200 == 0:
            monitor.progress(done / n_rows / 2)
        for here, there in neighbours:
            offered, own, own_m = state[:, previous, there], state[:, row, here], ground_m[row, here]
            score_m = offered[2] - rise_per_cell_m * np.hypot(offered[0] - row, offered[1] - columns[here])
            better = (score_m > own[4] + _LEAST_GAIN_M) & (own_m - offered[3] <= _COUNTER_SLOPE_M)
            np.copyto(own[:3], offered[:3], where=better)
            np.copyto(own[3], np.minimum(offered[3], own_m), where=better)
            np.copyto(own[4], score_m, where=better)
