"""Amplification factors, and a spectrum in the code's shape, from pseudo-acceleration at `PERIODS_S`."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..hazard.spectra import code_shape
from ..motions.oscillators import PERIODS_S

# The periods of each, and the power of the period that weighs it: Housner's intensity is that of pseudo-velocity.
_INTEGRALS = {
    "si1": (0.1, 0.5, 1),
    "si2": (0.5, 1.0, 1),
    "si3": (0.5, 1.5, 1),
    "0105": (0.1, 0.5, 0),
    "0408": (0.4, 0.8, 0),
    "0711": (0.7, 1.1, 0),
}
FACTORS = ("pga", *_INTEGRALS)


def _mean_over(values: Floats, low_s: float, high_s: float) -> float:
    """Of straight lines between the periods, as far as those go."""
    period_s = np.unique(np.clip(PERIODS_S, low_s, high_s))
    held = np.interp(period_s, PERIODS_S, values)
    return float(np.average(held[1:] + held[:-1], weights=np.diff(period_s))) / 2


def factors(surface_g: Floats, outcrop_g: Floats) -> Floats:
    """In the order of `FACTORS`."""
    ratios = (
        _mean_over(surface_g * PERIODS_S**power, low_s, high_s)
        / _mean_over(outcrop_g * PERIODS_S**power, low_s, high_s)
        for low_s, high_s, power in _INTEGRALS.values()
    )
    return np.array([surface_g[0] / outcrop_g[0], *ratios])


@dataclass(frozen=True)
class Regularised:
    amax_g: float
    f0: float
    tb_s: float
    tc_s: float
    td_s: float

    @classmethod
    def of(cls, spectrum_g: Floats) -> Regularised:
        """By the rule of Ordinanza 55/2018."""
        velocity = spectrum_g * PERIODS_S / (2 * math.pi)
        ta_s, tv_s = (float(PERIODS_S[1:][each[1:].argmax()]) for each in (spectrum_g, velocity))
        plateau_g, amax_g = _mean_over(spectrum_g, 0.5 * ta_s, 1.5 * ta_s), float(spectrum_g[0])
        tc_s = 2 * math.pi * _mean_over(velocity, 0.8 * tv_s, 1.2 * tv_s) / plateau_g
        return cls(amax_g, plateau_g / amax_g, tc_s / 3, tc_s, 4 * amax_g + 1.6)

    @property
    def spectrum_g(self) -> Floats:
        return self.amax_g * self.f0 * code_shape(PERIODS_S, 1 / self.f0, (self.tb_s, self.tc_s, self.td_s))
