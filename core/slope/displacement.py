"""How far a mass slides in an earthquake that passes its critical coefficient."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..motions.motion import Motion
from ..shaking import GRAVITY_MS2


def shape_factor(friction_rad: Floats | float, slope_rad: Floats | float) -> Floats:
    """A, from the slide of a block on level ground to that down a slope."""
    return np.cos(friction_rad - slope_rad) / np.cos(friction_rad)


def empirical_cm(kc: Floats | float, amax_g: float, vmax_ms: float) -> Floats:
    """37 (vmax²/amax) exp(-9.4 kc/amax), before A. Nothing slides where kc is amax or more.

    >>> empirical_cm(np.array([0.05, 0.3]), 0.25, 0.2).round(2).tolist()
    [9.21, 0.0]
    """
    return np.where(kc >= amax_g, 0.0, 100 * 37 * vmax_ms**2 / (amax_g * GRAVITY_MS2) * np.exp(-9.4 * kc / amax_g))


def velocity_of_spectrum_ms(amax_g: float, tc_s: float) -> float:
    """Ours: the spectrum's constant pseudo-velocity over its F0, which is 0.16 amax TC."""
    return amax_g * GRAVITY_MS2 * tc_s / (2 * math.pi)


def newmark_cm(acceleration_g: Floats, step_s: float, kc: float) -> float:
    """A rigid block that slides one way only. Exact for an acceleration that holds from each sample to the next."""
    excess_ms2 = (acceleration_g - kc) * GRAVITY_MS2
    free_ms = np.append(0, np.cumsum(excess_ms2) * step_s)
    velocity_ms = free_ms - np.minimum.accumulate(free_ms)  # friction stops the block, and does not push it back
    before, after = velocity_ms[:-1], velocity_ms[1:]
    stops = (before > 0) & (after == 0)
    moving_m = np.sum((before + after)[~stops]) * step_s / 2
    stopping_m = np.sum(before[stops] ** 2 / -excess_ms2[stops]) / 2 + velocity_ms[-1] ** 2 / (2 * kc * GRAVITY_MS2)
    return 100 * float(moving_m + stopping_m)


@dataclass(frozen=True)
class Earthquake:
    """At the surface. NaN for what is not known."""

    amax_g: float = math.nan
    vmax_ms: float = math.nan
    records: Sequence[Motion] = ()  # scaled to amax, if that is known

    @property
    def has_peaks(self) -> bool:
        return math.isfinite(self.amax_g + self.vmax_ms)

    def completed(self) -> Earthquake:
        """What is missing of the peaks is the mean of the records'."""
        if not self.records:
            return self
        peaks = np.mean([self._factor(each) * np.array([each.pga_g, each.pgv_ms]) for each in self.records], axis=0)
        amax_g, vmax_ms = np.where(np.isnan([self.amax_g, self.vmax_ms]), peaks, [self.amax_g, self.vmax_ms]).tolist()
        return Earthquake(amax_g, vmax_ms)

    def blocks_cm(self, kc: float) -> Floats:
        """Newmark's, for each record with its worse sign."""
        return np.array(
            [
                max(newmark_cm(sign * self._factor(each) * each.acceleration_g, each.step_s, kc) for sign in (1, -1))
                for each in self.records
            ]
        )

    def _factor(self, record: Motion) -> float:
        return 1.0 if math.isnan(self.amax_g) else self.amax_g / record.pga_g
