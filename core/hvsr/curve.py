"""A mean H/V curve, computed here or by another program."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class Curve:
    """NaN for what a finished curve does not tell."""

    frequency_hz: Floats
    mean: Floats
    sigma: Floats  # σA, a factor of 1 or more
    window_s: float = math.nan
    n_windows: float = math.nan
    spectra: Floats | None = None  # vertical, first and second horizontal

    @classmethod
    def of_windows(cls, frequency_hz: Floats, ln_ratio: Floats, window_s: float, amplitude: Floats) -> Curve:
        """Lognormal statistics."""
        mean, sigma = np.exp(ln_ratio.mean(axis=0)), np.exp(ln_ratio.std(axis=0, ddof=1))
        return cls(frequency_hz, mean, sigma, window_s, len(ln_ratio), np.exp(np.log(amplitude).mean(axis=1)))

    def at(self, values: Floats, frequency_hz: float) -> float:
        return float(np.interp(math.log(frequency_hz), np.log(self.frequency_hz), values))

    def place_of(self, frequency_hz: float) -> int:
        return int(np.abs(np.log(self.frequency_hz / frequency_hz)).argmin())

    def between(self, low_hz: float, high_hz: float) -> slice:
        return between(self.frequency_hz, low_hz, high_hz)


def between(frequency_hz: Floats, low_hz: float, high_hz: float) -> slice:
    return slice(
        np.searchsorted(frequency_hz, low_hz * (1 - 1e-9)), np.searchsorted(frequency_hz, high_hz * (1 + 1e-9))
    )
