"""Spectra smoothed onto frequencies that are evenly spaced in their logarithm."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..arrays import Floats

STEPS_A_DECADE = 200
_CENTRES_AT_ONCE = 24  # their windows overlap, so one small dense product serves them all


@dataclass(frozen=True)
class KonnoOhmachi:
    """(sin x / x)⁴ with x = b·log10(f/fc), over its main lobe."""

    bandwidth: float = 40.0

    @property
    def reach(self) -> tuple[float, float]:
        return 10 ** (-math.pi / self.bandwidth), 10 ** (math.pi / self.bandwidth)

    def weight(self, ratio: Floats) -> Floats:
        lobes = self.bandwidth / math.pi * np.log10(ratio)
        return np.where(np.abs(lobes) < 1, np.square(np.square(np.sinc(lobes))), 0.0)


@dataclass(frozen=True)
class Triangular:
    """Its width at half height is this share of the frequency."""

    width_pct: float = 10.0

    @property
    def reach(self) -> tuple[float, float]:
        return 1 - self.width_pct / 100, 1 + self.width_pct / 100

    def weight(self, ratio: Floats) -> Floats:
        return np.maximum(1 - np.abs(ratio - 1) * 100 / self.width_pct, 0.0)


@dataclass(frozen=True)
class Smoother:
    frequency_hz: Floats
    blocks: tuple[tuple[int, Floats], ...]  # the first bin of each, and its weights by bin and frequency

    @property
    def n_bins(self) -> int:
        """The bins of a spectrum beyond these are not needed."""
        return self.blocks[-1][0] + len(self.blocks[-1][1])

    def __call__(self, spectra: Floats) -> Floats:
        rows = spectra.reshape(-1, spectra.shape[-1])
        smooth = np.hstack([rows[:, first : first + len(weights)] @ weights for first, weights in self.blocks])
        return smooth.reshape(*spectra.shape[:-1], -1)


@lru_cache(maxsize=4)  # the stations of a survey share their settings
def smoother(window: KonnoOhmachi | Triangular, bin_hz: float, n_bins: int, low_hz: float, high_hz: float) -> Smoother:
    steps = np.arange(math.floor(STEPS_A_DECADE * math.log10(low_hz)), STEPS_A_DECADE * math.log10(high_hz) + 1)
    frequency_hz, blocks = 10.0 ** (steps.astype(float) / STEPS_A_DECADE), []
    for start in range(0, len(frequency_hz), _CENTRES_AT_ONCE):
        centres = frequency_hz[start : start + _CENTRES_AT_ONCE] / bin_hz
        first = max(math.floor(centres[0] * window.reach[0]), 1)
        bins = np.arange(first, min(math.ceil(centres[-1] * window.reach[1]) + 1, n_bins))[:, None]
        # A window that is narrower than the bins falls back on a straight line between two.
        is_narrow = centres * (1 - window.reach[0]) < 1
        weights = np.where(is_narrow, np.maximum(1 - np.abs(bins - centres), 0), window.weight(bins / centres))
        blocks.append((first, (weights / weights.sum(axis=0)).astype(np.float32)))
    return Smoother(frequency_hz, tuple(blocks))
