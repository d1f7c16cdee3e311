"""The nine criteria of the SESAME guidelines: three for a reliable curve, and six for a clear peak."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .curve import Curve
from .peaks import Peak, highest_peaks

_BREAKS_HZ = (0.2, 0.5, 1.0, 2.0)
_EPSILON_SHARE, _THETA = (0.25, 0.20, 0.15, 0.10, 0.05), (3.0, 2.5, 2.0, 1.78, 1.58)
_MOST_DIRECTIONAL_PCT = 30.0  # ours


@dataclass(frozen=True)
class Criterion:
    name: str
    value: float  # NaN if it is not known
    threshold: float
    is_least: bool  # whether the value must be over the threshold, or under it

    @classmethod
    def of_direction(cls, weakest: float, strongest: float) -> Criterion:
        """From the ratio at f0, over the directions."""
        return cls("direction", 100 * (1 - weakest / strongest), _MOST_DIRECTIONAL_PCT, False)

    @property
    def is_met(self) -> bool | None:
        if math.isnan(self.value + self.threshold):
            return None
        return self.value > self.threshold if self.is_least else self.value < self.threshold


@dataclass(frozen=True)
class Figures:
    """What the criteria judge. NaN for what is not known."""

    f0_hz: float
    a0: float
    window_s: float
    cycles: float
    largest_sigma_a: float  # from f0/2 to 2·f0
    lowest_below: float  # the amplitude, from f0/4 to f0
    lowest_above: float  # from f0 to 4·f0
    peak_shift: float  # of the curves at ±σ, as a share of f0
    sigma_f_hz: float
    sigma_a: float  # at f0

    @classmethod
    def of(cls, curve: Curve, peak: Peak, within: slice, sigma_f_hz: float) -> Figures:
        """`within` is where the curves at ±σ have their peak."""
        f0_hz, sigma_a = peak.frequency_hz, curve.at(curve.sigma, peak.frequency_hz)
        shifted_hz = highest_peaks(
            curve.frequency_hz, np.array([curve.mean / curve.sigma, curve.mean * curve.sigma]), within
        )
        return cls(
            f0_hz=f0_hz,
            a0=peak.amplitude,
            window_s=curve.window_s,
            cycles=curve.window_s * curve.n_windows * f0_hz,
            largest_sigma_a=float(curve.sigma[curve.between(f0_hz / 2, 2 * f0_hz)].max(initial=sigma_a)),
            lowest_below=float(curve.mean[curve.between(f0_hz / 4, f0_hz)].min(initial=peak.amplitude)),
            lowest_above=float(curve.mean[curve.between(f0_hz, 4 * f0_hz)].min(initial=peak.amplitude)),
            peak_shift=math.nan if math.isnan(sigma_a) else float(np.abs(shifted_hz / f0_hz - 1).max()),
            sigma_f_hz=sigma_f_hz,
            sigma_a=sigma_a,
        )


@dataclass(frozen=True)
class Verdict:
    reliability: Sequence[Criterion]
    clarity: Sequence[Criterion]

    @property
    def is_reliable(self) -> bool | None:
        return _at_least(3, self.reliability)

    @property
    def is_clear(self) -> bool | None:
        return _at_least(5, self.clarity)

    def __str__(self) -> str:
        """As "111 111101", with ? for a criterion that cannot be judged."""
        marks = {True: "1", False: "0", None: "?"}
        return " ".join("".join(marks[each.is_met] for each in group) for group in (self.reliability, self.clarity))


def judge(figures: Figures) -> Verdict:
    f0_hz, row = figures.f0_hz, int(np.searchsorted(_BREAKS_HZ, figures.f0_hz, side="right"))
    return Verdict(
        (
            Criterion("R1", f0_hz, 10 / figures.window_s, True),
            Criterion("R2", figures.cycles, 200, True),
            Criterion("R3", figures.largest_sigma_a, 3 if f0_hz < 0.5 else 2, False),
        ),
        (
            Criterion("C1", figures.lowest_below, figures.a0 / 2, False),
            Criterion("C2", figures.lowest_above, figures.a0 / 2, False),
            Criterion("C3", figures.a0, 2, True),
            Criterion("C4", 100 * figures.peak_shift, 5, False),
            Criterion("C5", figures.sigma_f_hz, _EPSILON_SHARE[row] * f0_hz, False),
            Criterion("C6", figures.sigma_a, _THETA[row], False),
        ),
    )


def _at_least(needed: int, criteria: Sequence[Criterion]) -> bool | None:
    """None if it hangs on those that cannot be judged."""
    met = [each.is_met for each in criteria]
    if met.count(True) >= needed:
        return True
    return None if met.count(True) + met.count(None) >= needed else False
