"""The smoothed spectra of each window."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..messages import Monitor
from .smoothing import KonnoOhmachi, Triangular, smoother
from .windows import Windows

AZIMUTHS_DEG = np.arange(0.0, 180.0, 10.0)
_BINS_UNDER_THE_LOWEST = 6  # ours: short windows are padded with zeros until there are this many


@dataclass(frozen=True)
class Spectra:
    """The last axis is the frequency. Components go vertical, first and second horizontal."""

    frequency_hz: Floats
    amplitude: Floats  # by component and window, in the recording's unit times s
    horizontal: Floats  # by window: the mean of the two, taken before smoothing
    power: Floats  # by component, then the product of the two horizontals; and by window
    bin_hz: float
    unsmoothed: Floats  # by component and bin: the geometric mean of the windows
    sta: Floats  # by component, window and short term: the mean deviation; no terms unless their length was given

    @property
    def ln_ratio(self) -> Floats:
        return np.log(self.horizontal / self.amplitude[0]).astype(float)

    def by_azimuth(self, kept: Bools, first_deg: float, frequencies: slice = slice(None)) -> Floats:
        """H/V of the motion along each of `AZIMUTHS_DEG`, from the smoothed powers, which turn with the axes."""
        vertical, *horizontal = self.power[..., frequencies][:, kept]
        angle = np.radians(AZIMUTHS_DEG - first_deg)
        shares = np.column_stack([np.cos(angle) ** 2, np.sin(angle) ** 2, np.sin(2 * angle)]).astype(np.float32)
        ratio = np.tensordot(shares, np.array(horizontal) / vertical, 1)
        return np.exp(np.log(np.maximum(ratio, 1e-12)).mean(axis=1) / 2)


def tukey(n_samples: int, share: float) -> Floats:
    """A cosine over half of this share at each end."""
    from_end = 1 - np.abs(np.linspace(-1, 1, n_samples))
    return np.sin(np.pi / 2 * np.minimum(from_end / share, 1)) ** 2 if share else np.ones(n_samples)


def window_spectra(
    windows: Windows,
    range_hz: tuple[float, float],
    smoothing: KonnoOhmachi | Triangular,
    geometric: bool,
    taper: float,
    sta_s: float | None,
    monitor: Monitor,
) -> Spectra:
    from scipy import fft

    rate_hz, n_samples = windows.recording.rate_hz, windows.n_samples
    n_fft = fft.next_fast_len(max(n_samples, round(_BINS_UNDER_THE_LOWEST * rate_hz / range_hz[0])), real=True)
    smooth = smoother(smoothing, rate_hz / n_fft, n_fft // 2 + 1, *range_hz)
    n_terms = 0 if sta_s is None else int(np.clip(round(windows.length_s / sta_s), 1, n_samples // 4))
    weights, scale = None, 1.0
    stas: list[Floats] = []
    smoothed, ln_sum = [], np.zeros((3, smooth.n_bins))
    for block in windows.detrended():
        monitor.progress(sum(each.shape[1] for each in stas) / len(windows.places))
        stas.append(_short_terms(block, n_terms))
        if weights is None:  # to about 1, so that the squares fit in 32 bits whatever the unit
            scale = float(np.abs(block[:, 0]).mean()) or 1.0
            weights = (tukey(n_samples, taper) / scale).astype(np.float32)
        np.multiply(block, weights, out=block)
        fourier = fft.rfft(block, n_fft, overwrite_x=True)[..., : smooth.n_bins]
        rows = np.empty((8, *fourier.shape[1:]), np.float32)
        amplitude, horizontal, power, product = rows[:3], rows[3], rows[4:7], rows[7]
        np.add(np.square(fourier.real), np.square(fourier.imag), out=power)
        power += 1e-20
        np.sqrt(power, out=amplitude)
        np.sqrt(amplitude[1] * amplitude[2] if geometric else (power[1] + power[2]) / 2, out=horizontal)
        product[:] = (fourier[1] * fourier[2].conj()).real
        ln_sum += np.log(amplitude).sum(axis=1)
        smoothed.append(smooth(rows))
    every, unit = np.concatenate(smoothed, axis=1), scale / rate_hz
    return Spectra(
        frequency_hz=smooth.frequency_hz,
        amplitude=unit * every[:3].astype(float),
        horizontal=unit * every[3].astype(float),
        power=every[4:],
        bin_hz=rate_hz / n_fft,
        unsmoothed=unit * np.exp(ln_sum / len(windows.places)),
        sta=np.concatenate(stas, axis=1),
    )


def _short_terms(block: Floats, n_terms: int) -> Floats:
    """About each term's own mean, so that the slow swell of the sea and of the wind is no transient."""
    if not n_terms:
        return np.zeros((*block.shape[:2], 0))
    edges = np.linspace(0, block.shape[-1], n_terms + 1).astype(int)
    lengths = np.diff(edges)
    means = np.add.reduceat(block, edges[:-1], axis=-1) / lengths.astype(np.float32)
    return np.add.reduceat(np.abs(block - np.repeat(means, lengths, axis=-1)), edges[:-1], axis=-1) / lengths
