"""The peaks of a curve that a geologist would count, and which of them is f0. The rules are ours."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import Message
from .curve import Curve

BAND_HZ = (0.2, 20.0)
_EDGE = 1.03  # a maximum this near the edge of the band may as well be beyond it
_LINE_REACH, _BACKGROUND_REACH, _LEAST_BACKGROUND_BINS, _LINE_HEIGHT = 1.08, 1.15, 8, 2.0
_STANDARD_ERRORS = 2.5  # by which a peak must stand over the ground on each side
_OWN_GROUND = 2.0  # a peak owns the frequencies within this factor, as far as the SESAME criteria follow its spread


@dataclass(frozen=True)
class Rules:
    band_hz: tuple[float, float] = BAND_HZ
    least_amplitude: float = 2.0
    least_prominence: float = 0.2  # of the peak's height
    f0_hz: float | None = None  # the user's own choice; 0 for no peak


class Fine(NamedTuple):
    """The three spectra with the least smoothing that there is."""

    frequency_hz: Floats
    spectra: Floats


@dataclass(frozen=True)
class Peak:
    frequency_hz: float
    amplitude: float
    has_line: bool = False  # a narrow peak of all three spectra lies on it
    is_man_made: bool = False  # and nothing of it would be left without that


class Rise(NamedTuple):
    """A significant peak under f0 that was not taken for it."""

    peak: Peak
    why: Message


@dataclass(frozen=True)
class Choice:
    f0: Peak | None
    f1: Peak | None
    inside: list[Peak]  # the significant peaks in the band, from the lowest frequency up
    outside: list[Peak]
    in_scatter: list[Peak]  # high and prominent in the band, but as likely chance
    is_users: bool
    rises: tuple[Rise, ...] = ()
    is_contested: bool = False  # f0 is as weak as a rise, but no peak above it is high and clear enough
    is_wind: bool = False  # f0 looks like it, and nothing can take its place

    @property
    def natural(self) -> list[Peak]:
        return [peak for peak in self.inside if not peak.is_man_made]


def is_maximum(values: Floats) -> Bools:
    """Along the last axis. Its two ends never are."""
    found = np.zeros(values.shape, bool)
    found[..., 1:-1] = (values[..., 1:-1] > values[..., :-2]) & (values[..., 1:-1] >= values[..., 2:])
    return found


def highest_peaks(frequency_hz: Floats, curves: Floats, within: slice) -> Floats:
    """The frequency of each curve's highest peak within these, or of its highest value if it has none there."""
    values, at_peak = curves[..., within], is_maximum(curves)[..., within]
    at_peak |= ~at_peak.any(axis=-1, keepdims=True)
    return frequency_hz[within][np.where(at_peak, values, -np.inf).argmax(axis=-1)]


def _slopes(values: Floats, place: int) -> Iterator[Ints]:
    """The places on each side of a peak, as far as higher ground or the end."""
    for side in (np.arange(place, -1, -1), np.arange(place, len(values))):
        higher = np.flatnonzero(values[side] > values[place])
        yield side[: higher[0] if higher.size else None]


def prominence(values: Floats, place: int, band: slice) -> float:
    """How far one must go down from a peak, on its easier side, before reaching higher ground or the band's end.

    A side that falls to half beyond the band counts whole, so that a band drawn close around a peak keeps it.
    """
    lowest = []
    for side in _slopes(values, place):
        is_whole = values[side].min() < values[place] / 2 or not band.start <= place < band.stop
        lowest.append(values[side if is_whole else side[(side >= band.start) & (side < band.stop)]].min())
    return float(values[place] - max(lowest))


def _is_in_scatter(ln_ratio: Floats, place: int) -> bool:
    """The mean of few windows has bumps of its own, above all at low frequencies, where a window holds few cycles."""
    falls = ln_ratio[:, place, None] - ln_ratio
    sure_fall = falls.mean(axis=0) - _STANDARD_ERRORS * falls.std(axis=0, ddof=1) / math.sqrt(len(falls))
    return any(sure_fall[side].max() <= 0 for side in _slopes(ln_ratio.mean(axis=0), place))


def choose(curve: Curve, rules: Rules, fine: Fine | None, ln_ratio: Floats | None = None) -> Choice:
    """f0 is the lowest significant peak in the band, man-made only for want of another. f1 is the highest above.

    `ln_ratio` is that of the curve's windows. A finished curve has none, and its peaks stay where its program put them.
    `rises.without_rises` then weighs the lowest against those above it.
    """
    places = np.flatnonzero(is_maximum(curve.mean) & (curve.mean > rules.least_amplitude))
    prominent = {
        place: _with_its_origin(_vertex(curve, place, ln_ratio is not None), fine, rules)
        for place in places.tolist()
        if prominence(curve.mean, place, curve.between(*rules.band_hz)) >= rules.least_prominence * curve.mean[place]
    }
    significant = [peak for place, peak in prominent.items() if ln_ratio is None or not _is_in_scatter(ln_ratio, place)]
    low_hz, high_hz = rules.band_hz[0] * _EDGE, rules.band_hz[1] / _EDGE
    in_band = [peak for peak in prominent.values() if low_hz < peak.frequency_hz < high_hz]
    inside = [peak for peak in in_band if peak in significant]
    outside, in_scatter = ([peak for peak in peaks if peak not in inside] for peaks in (significant, in_band))
    choice = Choice(None, None, inside, outside, in_scatter, rules.f0_hz is not None)
    f0 = next(iter(choice.natural or inside), None)
    if rules.f0_hz is not None:
        chosen = Peak(rules.f0_hz, curve.at(curve.mean, rules.f0_hz)) if rules.f0_hz else None
        f0 = chosen and _with_its_origin(chosen, fine, rules)
    return with_f0(choice, f0)


def with_f0(choice: Choice, f0: Peak | None) -> Choice:
    above = [peak for peak in choice.natural if f0 and peak.frequency_hz > _LINE_REACH * f0.frequency_hz]
    return replace(choice, f0=f0, f1=max(above, key=lambda peak: peak.amplitude, default=None))


def own_range(curve: Curve, choice: Choice) -> slice:
    """Where the peak of a window counts as its f0: from f0/2 to 2·f0, but not past the trough before another peak."""
    assert choice.f0 is not None
    f0_hz = choice.f0.frequency_hz
    low_hz, high_hz = f0_hz / _OWN_GROUND, f0_hz * _OWN_GROUND
    for peak in (*choice.inside, *choice.outside):
        ends_hz = sorted((peak.frequency_hz, f0_hz))
        between = curve.between(*ends_hz)
        if ends_hz[1] > _LINE_REACH * ends_hz[0] and between.stop > between.start:
            trough_hz = curve.frequency_hz[between][curve.mean[between].argmin()]
            is_below = peak.frequency_hz < f0_hz
            low_hz, high_hz = (max(low_hz, trough_hz), high_hz) if is_below else (low_hz, min(high_hz, trough_hz))
    within = curve.between(low_hz, high_hz)
    return slice(min(within.start, len(curve.mean) - 1), max(within.stop, within.start + 1))


def _vertex(curve: Curve, place: int, between_samples: bool) -> Peak:
    """Of the parabola through three samples, which are evenly spaced in the logarithm."""
    before, here, after = curve.mean[place - 1 : place + 2].tolist()
    shift = (before - after) / (2 * (before - 2 * here + after)) if between_samples else 0.0
    step = curve.frequency_hz[place + 1] / curve.frequency_hz[place]
    return Peak(float(curve.frequency_hz[place] * step**shift), here - (before - after) * shift / 4)


def _with_its_origin(peak: Peak, fine: Fine | None, rules: Rules) -> Peak:
    """A machine shakes all three components at one frequency. A resonance leaves the vertical level, or lowers it."""
    if fine is None:
        return peak
    low, start, middle, end, high = np.searchsorted(
        fine.frequency_hz,
        peak.frequency_hz * np.array([1 / _BACKGROUND_REACH, 1 / _LINE_REACH, 1, _LINE_REACH, _BACKGROUND_REACH]),
    )
    around = slice(max(min(low, middle - _LEAST_BACKGROUND_BINS), 1), max(high, middle + _LEAST_BACKGROUND_BINS))
    background = np.median(fine.spectra[:, around], axis=1)
    near = fine.spectra[:, max(min(start, middle - 1), 1) : end + 1]
    if not (near > _LINE_HEIGHT * background[:, None]).all(axis=0).any():
        return peak
    # A line leaks 1/(π·k) of itself to k bins away, and the median bin is a quarter of the span away.
    leaked = near[1:].max(axis=1) / (math.pi * (around.stop - around.start) / 4)
    without_line = math.sqrt(np.maximum(background[1:] ** 2 - leaked**2, 0).mean()) / background[0]
    return replace(peak, has_line=True, is_man_made=without_line < max(rules.least_amplitude, peak.amplitude / 2))
