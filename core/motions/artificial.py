"""Seeded artificial motions that match a spectrum: enveloped noise, with its Fourier amplitudes corrected in turns."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .motion import Motion
from .oscillators import PERIODS_S, response_spectrum

# All ours.
_STEP_S, _RISE_S, _STEADY_S, _WHOLE_S = 0.01, 2.0, 10.0, 25.0
_FOURIER_SAMPLES, _TURNS = 4096, 16
_SHORTEST_MATCHED_S, _CORNERS_HZ = 0.04, (0.12, 30.0)


def artificial_motions(target_g: Floats, count: int, seed: int) -> list[Motion]:
    """Each has the target's PGA exactly."""
    return [
        Motion(f"artificial {number + 1}", _matched(target_g, np.random.default_rng([seed, number])), _STEP_S)
        for number in range(count)
    ]


def _matched(target_g: Floats, random: np.random.Generator) -> Floats:
    time_s = np.arange(0, _WHOLE_S, _STEP_S)
    falling = np.clip((time_s - _RISE_S - _STEADY_S) / (_WHOLE_S - _RISE_S - _STEADY_S), 0, 1)
    envelope = np.minimum(time_s / _RISE_S, 1) ** 2 * (1 - falling) ** 2
    frequency_hz = np.maximum(np.fft.rfftfreq(_FOURIER_SAMPLES, _STEP_S), 1e-6)
    matched = PERIODS_S >= _SHORTEST_MATCHED_S

    def by_frequency(values: Floats) -> Floats:
        return np.interp(1 / frequency_hz, PERIODS_S[matched], values[matched])

    passed = 1 / np.sqrt((1 + (_CORNERS_HZ[0] / frequency_hz) ** 8) * (1 + (frequency_hz / _CORNERS_HZ[1]) ** 8))
    phases = np.exp(2j * np.pi * random.random(len(frequency_hz)))
    noise = np.fft.irfft(passed * phases * by_frequency(target_g) / np.sqrt(frequency_hz))
    acceleration_g = envelope * noise[: len(time_s)]
    acceleration_g *= target_g[0] / np.abs(acceleration_g).max()
    edges = np.clip(np.minimum(time_s, _WHOLE_S - time_s), 0, 1)
    best_g, least = acceleration_g, np.inf
    for _ in range(_TURNS):
        shortfall = target_g / response_spectrum(acceleration_g, _STEP_S)
        if (misfit := np.sum(np.log(shortfall[matched]) ** 4)) < least:
            best_g, least = acceleration_g, misfit
        corrected = np.fft.irfft(np.fft.rfft(acceleration_g, _FOURIER_SAMPLES) * by_frequency(shortfall))
        acceleration_g = _with_peak(_at_rest(edges * corrected[: len(time_s)], envelope), target_g[0])
    return best_g


def _at_rest(acceleration: Floats, envelope: Floats) -> Floats:
    """With no velocity and no displacement left at its end."""
    powers = np.vander(np.linspace(-1, 1, len(envelope)), 2).T
    shapes = powers * envelope
    return acceleration - np.linalg.solve(powers @ shapes.T, powers @ acceleration) @ shapes


def _with_peak(acceleration: Floats, peak: float) -> Floats:
    """Higher peaks are cut, or else the highest one is raised."""
    place = int(np.abs(acceleration).argmax())
    nearness = np.exp(-0.5 * ((np.arange(len(acceleration)) - place) / 1.5) ** 2)
    return np.clip(acceleration * (1 + max(peak / abs(acceleration[place]) - 1, 0) * nearness), -peak, peak)
