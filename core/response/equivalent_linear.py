"""One column under one motion: modulus and damping are iterated until they suit the strains that they give."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..motions.motion import Scaled
from ..shaking import GRAVITY_MS2
from .column import Column
from .curves import STRAINS
from .waves import Frequencies, Medium

# All ours. The strains need only the strong part of a record, and only the frequencies that it has.
_QUIET_SHARE, _HIGH_SHARE, _STRAIN_BAND_HZ, _SAMPLES_A_CYCLE = 2e-4, 0.005, (15.0, 50.0), 3
_RINGING_DECAYS, _RINGING_S, _LEAD_S = 8.0, (4.0, 200.0), 1.0
_MOTION_TOP_HZ = 100.0


@dataclass(frozen=True)
class Settings:
    is_linear: bool = False
    strain_ratio: float = 0.65
    tolerance: float = 0.005  # ours: of the modulus and the damping, from one iteration to the next
    most_iterations: int = 100


@dataclass(frozen=True)
class Response:
    strain: Floats  # the peak, in each sublayer
    effective_strain: Floats  # at which the curves are read
    modulus: Floats  # G/G0; like the damping, it ends with the half-space's
    damping: Floats
    iterations: int
    has_converged: bool
    peak_g: Floats | None = None  # at the middle of each sublayer, on request

    def medium(self, column: Column) -> Medium:
        return Medium.of(column, self.modulus, self.damping)


def respond(column: Column, scaled: Scaled, settings: Settings, with_depth: bool = False) -> tuple[Floats, Response]:
    """The motion is that of the half-space where it crops out. The surface's comes first, at the same time step."""
    from scipy import fft

    motion, ringing_s = scaled.motion, _ringing_s(column)
    acceleration_g = (scaled.factor * motion.acceleration_g).astype(np.float32)
    band = _Band.of(acceleration_g, motion.step_s, ringing_s)
    tables = np.array([(each.modulus, each.damping) for each in column.curves])
    strain = (
        np.zeros(len(column.thickness_m)) if settings.is_linear else scaled.factor * motion.pgv_ms / column.vs_ms[:-1]
    )
    state, iterations, has_converged = _on_the_curves(tables, settings.strain_ratio * strain), 0, False
    while not has_converged and iterations < settings.most_iterations:
        used, iterations = state, iterations + 1
        medium = Medium.of(column, *used)
        strain = band.peaks(medium.strains(band.frequencies, band.velocity_ms))
        state = used if settings.is_linear else _on_the_curves(tables, settings.strain_ratio * strain)
        has_converged = bool((np.abs(state - used) <= settings.tolerance * state).all())

    medium = Medium.of(column, *state)
    # Damping that is the same at all frequencies makes the surface stir a little before the record starts.
    led_g = np.pad(acceleration_g, (round(_LEAD_S / motion.step_s), 0))
    count = fft.next_fast_len(len(led_g) + round(ringing_s / motion.step_s), real=True)
    fourier = fft.rfft(led_g, count)
    surface_g = fft.irfft(fourier * medium.transfer(Frequencies(1 / (count * motion.step_s), len(fourier))), count)
    peak_g = None
    if with_depth:
        band = _Band.of(acceleration_g, motion.step_s, ringing_s, _MOTION_TOP_HZ)
        peak_g = band.peaks(medium.motions(band.frequencies, band.acceleration_g))
    effective = settings.strain_ratio * strain * (not settings.is_linear)
    return surface_g, Response(strain, effective, state[0], state[1], iterations, has_converged, peak_g)


def _on_the_curves(tables: Floats, strain: Floats) -> Floats:
    """The modulus and the damping. The half-space has no strain."""
    place = np.interp(np.log(np.maximum(np.append(strain, 0), STRAINS[0])), np.log(STRAINS), np.arange(len(STRAINS)))
    below, rows = np.minimum(place.astype(int), len(STRAINS) - 2), np.arange(len(tables))
    low, high = tables[rows, :, below].T, tables[rows, :, below + 1].T
    return low + (place - below) * (high - low)


def _ringing_s(column: Column) -> float:
    """How long the column goes on after the record. Without that much quiet, its end would wrap round to its start."""
    crossing_s = column.thickness_m / column.vs_ms[:-1]
    if not len(crossing_s):
        return _RINGING_S[0]
    travel_s, impedance = float(crossing_s.sum()), column.weight_knm3 * column.vs_ms
    contrast = min(np.average(impedance[:-1], weights=crossing_s) / impedance.max(), 0.5)
    rate = (np.pi / 2 * np.average(column.least_damping[:-1], weights=crossing_s) + contrast) / travel_s
    return float(np.clip(_RINGING_DECAYS / rate + 2 * travel_s, *_RINGING_S))


@dataclass(frozen=True)
class _Band:
    """The part of a record that strains the ground, as a spectrum."""

    frequencies: Frequencies
    acceleration_g: np.ndarray
    velocity_ms: np.ndarray
    n_samples: int  # of the time series that it gives back

    @classmethod
    def of(cls, acceleration_g: Floats, step_s: float, ringing_s: float, top_hz: float | None = None) -> _Band:
        from scipy import fft

        strong = _strong_part(acceleration_g, step_s)
        count = fft.next_fast_len(len(strong) + round(ringing_s / step_s), real=True)
        fourier, step_hz = fft.rfft(strong, count), 1 / (count * step_s)
        if top_hz is None:
            energy = np.cumsum(np.abs(fourier).astype(float) ** 2)
            top_hz = float(np.clip(step_hz * np.searchsorted(energy, (1 - _HIGH_SHARE) * energy[-1]), *_STRAIN_BAND_HZ))
        frequencies = Frequencies(step_hz, min(math.ceil(top_hz / step_hz), len(fourier)))
        n_samples = fft.next_fast_len(_SAMPLES_A_CYCLE * frequencies.count, real=True)
        fourier = fourier[: frequencies.count] * np.float32(n_samples / count)
        velocity_ms = GRAVITY_MS2 * fourier / (2j * np.pi * np.maximum(frequencies.hz, step_hz))
        return cls(frequencies, fourier, velocity_ms, n_samples)

    def peaks(self, spectra: np.ndarray) -> Floats:
        """Of each row's time series, by a parabola through its highest sample."""
        from scipy import fft

        series = fft.irfft(spectra, self.n_samples)
        np.abs(series, out=series)
        places = (series.argmax(axis=1)[:, None] + (-1, 0, 1)) % self.n_samples
        before, here, after = np.take_along_axis(series, places, axis=1).astype(float).T
        return here + (before - after) ** 2 / (8 * np.maximum(2 * here - before - after, 1e-300))


def _strong_part(acceleration_g: Floats, step_s: float) -> Floats:
    """Less its quiet ends, with a second of taper into each."""
    energy = np.cumsum(acceleration_g.astype(float) ** 2)
    first, last = np.searchsorted(energy, (_QUIET_SHARE * energy[-1], (1 - _QUIET_SHARE) * energy[-1]))
    margin = round(1 / step_s)
    places = np.arange(max(first - margin, 0), min(last + margin, len(energy)))
    taper = np.interp(places, (first - margin, first, last + 1, last + margin + 1), (0, 1, 1, 0))
    return acceleration_g[places] * taper.astype(np.float32)
