"""Response spectra at 5 % damping, exact for a record that is straight between its samples (Nigam and Jennings)."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..arrays import Floats

DAMPING = 0.05
# Ours: closest where the factors integrate, and with every limit of theirs among them. 0 stands for the PGA.
PERIODS_S = np.r_[0:300:10, 300:600:20, 600:1100:25, 1100:2000:50, 2000:4001:100] / 1000
_SAMPLES_A_PERIOD, _LONGEST_STEP_S = 40, 0.01  # even a long period follows the quick motion of the ground
_LEAD = 48


def response_spectrum(
    acceleration: Floats, step_s: float, periods_s: Floats = PERIODS_S, absolute: bool = False
) -> Floats:
    """Pseudo-acceleration, or absolute acceleration, in the unit of the record.

    A long period needs fewer samples than a record has, so it takes one of every 2, 4, 8 and so on.
    """
    from scipy import fft
    from scipy.signal import lfilter

    wanted_s = np.minimum(periods_s / _SAMPLES_A_PERIOD, _LONGEST_STEP_S)
    strides = 2 ** np.floor(np.log2(np.maximum(wanted_s / step_s, 1))).astype(int)
    most = int(strides.max())
    acceleration = np.pad(acceleration, (_LEAD * most, 0))  # fewer samples spread an abrupt start to before it
    # An oscillator may have its peak in the half cycle after the record.
    count = most * fft.next_fast_len(int((len(acceleration) + 0.6 * periods_s.max() / step_s) / most) + 1, real=True)
    fourier, spectrum = fft.rfft(acceleration, count), np.full(len(periods_s), float(np.abs(acceleration).max()))
    for stride in np.unique(strides).tolist():
        if stride == 1:
            samples = np.pad(acceleration.astype(float), (0, count - len(acceleration)))
        else:  # straight lines between fewer samples lose more of the high frequencies, which are raised to make up
            cycles = np.arange(count // stride // 2) / count
            raised = (np.sinc(cycles) / np.sinc(stride * cycles)) ** 2 / stride
            samples = fft.irfft(fourier[: len(cycles)] * raised, count // stride)
        chosen = np.flatnonzero((strides == stride) & (periods_s > 0))
        for place, terms in zip(chosen, _filters(stride * step_s, tuple(periods_s[chosen]), absolute)):
            response = np.abs(lfilter(*terms, samples))
            spectrum[place] = response.max() if stride == 1 else _peak_between_samples(response)
    return spectrum


def _peak_between_samples(sizes: Floats) -> float:
    place = min(max(int(sizes.argmax()), 1), len(sizes) - 2)
    before, here, after = sizes[place - 1 : place + 2].tolist()
    return here + (before - after) ** 2 / (8 * (2 * here - before - after)) if here > max(before, after) else here


@lru_cache(maxsize=256)
def _filters(step_s: float, periods_s: tuple[float, ...], absolute: bool) -> list[tuple[Floats, Floats]]:
    """The oscillator is the imaginary part of z' = pole·z + a. Over a step, z ← decay·z + early·a₀ + late·a₁."""
    omega = 2 * np.pi / np.array(periods_s)
    pole = omega * complex(-DAMPING, np.sqrt(1 - DAMPING**2))
    decay = np.exp(pole * step_s)
    late = (np.expm1(pole * step_s) - pole * step_s) / (pole**2 * step_s)
    early = np.expm1(pole * step_s) / pole - late
    weight = (-(pole**2) if absolute else omega**2) / pole.imag
    above = (weight * np.array([late, early - late * decay.conj(), -early * decay.conj()])).imag
    below = np.array([np.ones(len(omega)), -2 * decay.real, np.abs(decay) ** 2])
    return list(zip(above.T.copy(), below.T.copy()))
