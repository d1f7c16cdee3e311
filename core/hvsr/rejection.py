"""The windows that are left out: transients in time, and outliers in frequency."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from .peaks import highest_peaks
from .windows import LEAST_WINDOWS

_LEAST_SHARE_KEPT = 1 / 3  # ours
_MOST_ROUNDS, _SETTLED = 50, 0.01


@dataclass(frozen=True)
class Rejection:
    """The values are ours."""

    sta_s: float = 1.0
    lta_s: float = 30.0
    least_ratio: float = 0.2
    most_ratio: float = 4.0  # at 2.5, ordinary traffic would cost two windows in three
    deviations: float = 2.0


def sta_lta(sta: Floats, terms_in_lta: int) -> Floats:
    """By component, window and short term. The long term is the quieter of those before and after.

    Looking back alone would miss the tail of a transient, which has raised its own long term.
    """
    series = sta.reshape(len(sta), -1).astype(float)
    n_terms = series.shape[1]
    span = min(max(terms_in_lta, 1), n_terms)
    total = np.pad(np.cumsum(series, axis=1), ((0, 0), (1, 0)))
    means = (total[:, span:] - total[:, :-span]) / span
    term = np.arange(n_terms)
    lta = np.minimum(*(means[:, np.clip(first, 0, n_terms - span)] for first in (term - span, term + 1)))
    return (series / np.maximum(lta, np.finfo(float).tiny)).reshape(sta.shape)


def without_transients(sta: Floats, rejection: Rejection) -> tuple[Bools, bool]:
    """The quiet windows; and whether they were so few that the quietest of the others had to join them."""
    ratio = sta_lta(sta, round(rejection.lta_s / rejection.sta_s))
    lowest, highest = np.maximum(ratio.min(axis=(0, 2)), 1e-12), ratio.max(axis=(0, 2))
    excess = np.maximum(highest / rejection.most_ratio, rejection.least_ratio / lowest)
    needed = max(LEAST_WINDOWS, math.ceil(_LEAST_SHARE_KEPT * len(excess)))
    limit = float(np.sort(excess)[needed - 1])
    return excess <= max(limit, 1.0), limit > 1


def without_outliers(frequency_hz: Floats, ln_ratio: Floats, kept: Bools, within: slice, deviations: float) -> Bools:
    """Cox et al. 2020: drop the windows whose peak is far from the others', until their statistics settle."""
    ln_peak = np.log(highest_peaks(frequency_hz, ln_ratio, within))

    def statistics(chosen: Bools) -> tuple[float, float, float]:
        middle = float(ln_peak[chosen].mean())
        of_mean_hz = highest_peaks(frequency_hz, ln_ratio[chosen].mean(axis=0), within)
        return middle, float(ln_peak[chosen].std(ddof=1)), abs(math.exp(middle) - float(of_mean_hz))

    middle, spread, apart_hz = statistics(kept)
    for _ in range(_MOST_ROUNDS):
        near = kept & (np.abs(ln_peak - middle) < deviations * spread)
        if near.sum() < LEAST_WINDOWS or spread < 1e-9:
            break
        kept, before = near, (spread, apart_hz)
        middle, spread, apart_hz = statistics(kept)
        if abs(spread - before[0]) < _SETTLED and abs(apart_hz - before[1]) <= _SETTLED * before[1]:
            break
    return kept
