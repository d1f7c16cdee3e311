"""Forces and moments both in balance, with an interslice shear of λ f(x) times the normal force.

The forces are marched across the slices as by Zhu et al. 2005, and Newton's method finds 1/F and λ together.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from .slices import Slices, total
from .surfaces import Surfaces

LEAST_M_ALPHA = 0.2  # Whitman and Bailey 1967
# All ours.
_OTHER_STARTS = (0.05, 1.2)
_MOST_STEPS, _TOLERANCE, _NUDGE = 14, 1e-6, 1e-7
_LONGEST_STEP, _MOST_RATIO = 0.3, 4.0
_LEAST_OF_SIMPLIFIED, _NEAR_BISHOP, _NEARLY_MEET, _LEAST_NEAR_RATIO = 0.75, 0.03, 0.005, -0.3
_USUAL_SHARES = (0.97, 1.25)


class Forces(NamedTuple):
    """Along each base, as they would be if the slices did not touch."""

    resisting: Floats
    driving: Floats
    moment: Floats  # of all the horizontal loads about the bases: one a surface


def is_admissible(m_alpha: Floats, is_passive: Bools) -> Bools:
    """Where m_α nears 0 on a base that rises against the slide, its normal force is absurd, and so is FS."""
    return ~((m_alpha < LEAST_M_ALPHA) & is_passive).any(axis=1)


class _Balance(NamedTuple):
    sin: Floats
    cos: Floats
    tan_phi: Floats
    x_m: Floats
    y_m: Floats
    resisting: Floats
    driving: Floats
    moment: Floats
    shape: Floats | None  # f(x) at the edges; None if it is constant

    def take(self, rows: Ints | Bools) -> _Balance:
        return _Balance._make(None if values is None else values[rows] for values in self)

    def residuals(self, mobilised: Floats, ratio: Floats) -> tuple[Floats, Floats, Floats]:
        """The force left at the last edge, the moment left, and the least divisor, which must be positive."""
        share, slant = mobilised[:, None], ratio[:, None]
        friction = share * self.tan_phi
        level, lean = self.cos + friction * self.sin, slant * (self.sin - friction * self.cos)
        surplus = share * self.resisting - self.driving
        if self.shape is None:
            divisor = level + lean
            gain = surplus / divisor
            moment = ratio * total(self.x_m, gain) - total(self.y_m, gain)
            return gain.sum(axis=1), moment + self.moment, divisor.min(axis=1)
        before, after = level + lean * self.shape[:, :-1], level + lean * self.shape[:, 1:]
        carried = np.cumprod(before / after, axis=1)
        normal = np.pad(carried * np.cumsum(surplus / after / carried, axis=1), ((0, 0), (1, 0)))
        moment = ratio * total(self.x_m, np.diff(self.shape * normal)) - total(self.y_m, np.diff(normal))
        return normal[:, -1], moment + self.moment, np.minimum(before, after).min(axis=1)

    def is_sound(self, mobilised: Floats, ratio: Floats) -> Bools:
        slant = ratio[:, None] * (1 if self.shape is None else self.shape[:, 1:])
        sin, cos = (each / np.hypot(1, slant) for each in (self.sin - slant * self.cos, self.cos + slant * self.sin))
        return is_admissible(cos + mobilised[:, None] * self.tan_phi * sin, self.tan_phi * sin < 0)


def solve(surfaces: Surfaces, slices: Slices, forces: Forces, start: Floats, half_sine: bool) -> tuple[Floats, Floats]:
    """FS and λ; NaN where there is no admissible root. `start` is FS by a simplified method."""
    x = surfaces.x
    shape = np.sin(np.pi * (x - x[:, :1]) / (x[:, -1:] - x[:, :1])) if half_sine else None
    balance = _Balance(slices.sin, slices.cos, slices.tan_phi, slices.x_m, slices.y_m, *forces, shape)
    is_circle = surfaces.circles is not None
    found = np.full((2, len(start)), np.nan)
    usual = np.minimum(0.8 * np.tan(surfaces.chord_rad), 1.0)
    for first in (usual, *(np.full(len(start), each) for each in _OTHER_STARTS)):
        if not (rows := np.flatnonzero(np.isnan(found[0]) & np.isfinite(start))).size:
            break
        waiting = balance.take(rows)
        root, nearest = _newton(waiting, 1 / start[rows], first[rows], is_circle)
        if is_circle:
            nearest[:, np.abs(nearest[0] * start[rows] - 1) > _NEAR_BISHOP] = np.nan
        root = np.where(np.isnan(root), nearest, root)
        # Steep forces between the slices shrink m_α at the toe. That is no fault while FS stays by the simplified one.
        share = 1 / (root[0] * start[rows])
        is_usual = (share > _USUAL_SHARES[0]) & (share < _USUAL_SHARES[1])
        is_sound = is_usual | (waiting.is_sound(*root) & (share > _LEAST_OF_SIMPLIFIED))
        found[:, rows[is_sound]] = root[:, is_sound]
    return 1 / found[0], found[1]


def _newton(balance: _Balance, mobilised: Floats, ratio: Floats, is_circle: bool) -> tuple[Floats, Floats]:
    """1/F and λ at the root; and where the FS of forces and that of moments came nearest, if they nearly met.

    On a flat surface the two run side by side whatever λ is, and may never cross.
    """
    root, nearest = np.full((2, 2, len(ratio)), np.nan)
    rows, now, safe = np.arange(len(ratio)), np.array([mobilised, ratio]), np.array([mobilised, 0 * ratio])
    least_gap = np.full(len(ratio), _NEARLY_MEET)
    for _ in range(_MOST_STEPS):
        force, moment, divisor = balance.residuals(*now)
        by_share, by_ratio = (
            (np.array(balance.residuals(*(now + nudge))[:2]) - (force, moment)) / _NUDGE
            for nudge in _NUDGE * np.eye(2)[:, :, None]
        )
        is_inside, errors = divisor > 0, np.array([force, moment]) / by_share / now[0]  # of 1/F, for each by itself
        error, gap = np.abs(errors).max(axis=0), np.abs(errors[0] - errors[1])
        is_nearer = is_inside & (error < 0.03) & (gap < least_gap[rows]) & (now[1] > _LEAST_NEAR_RATIO)
        least_gap[rows[is_nearer]] = gap[is_nearer]
        nearest[:, rows[is_nearer]] = np.array([now[0] * (1 - errors[int(is_circle)]), now[1]])[:, is_nearer]

        determinant = by_share[0] * by_ratio[1] - by_ratio[0] * by_share[1]
        is_done = is_inside & (error < _TOLERANCE)
        # A deep circle has a second root, with tension between the slices. There the two FS cross the other way.
        is_root = is_done & ~((determinant > 0) & is_circle)
        root[:, rows[is_root]] = now[:, is_root]
        step = np.array([by_ratio[0] * moment - by_ratio[1] * force, by_share[1] * force - by_share[0] * moment])
        step /= determinant
        step /= np.maximum(np.maximum(np.abs(step[0]) / now[0], np.abs(step[1])) / _LONGEST_STEP, 1)
        now, safe = np.where(is_inside, now + step, (now + safe) / 2), np.where(is_inside, now, safe)
        if not (goes_on := ~is_done & (np.abs(now[1]) < _MOST_RATIO)).all():
            rows, now, safe, balance = rows[goes_on], now[:, goes_on], safe[:, goes_on], balance.take(goes_on)
        if not rows.size:
            break
    return root, nearest
