"""Which low peaks are mere rises, that must not outrank a clear peak above them. The rules and values are ours.

Scatter, wind and a tilting sensor all raise H/V at low frequencies, where the lowest peak would otherwise be f0.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..messages import Message
from .curve import Curve
from .peaks import Choice, Peak, Rise, Rules, prominence, with_f0
from .sesame import Criterion

# Multiples of the least amplitude of a peak: 1.8, 2.2 and 2.9 by default.
_ABSENT, _SLIGHT, _LARGE = 0.9, 1.1, 1.45
_HIGHER_THAN_SLIGHT, _MUCH_HIGHER = 1.25, 1.5
_BESIDE_A_DISTURBANCE = 0.5  # a lower peak may be an overtone of one that the disturbance hides
_CLEAR_CONTRAST, _FAR_HIGHER = 2.0, 3.0
_ONE_SIDED_PCT, _DEEP_DIP = 50.0, 0.75
_HIGHEST_OF_WIND_HZ = 2.0
_STANDARD_ERRORS = 3.0
_PARTS_OF_RECORD, _LEAST_WINDOWS_IN_PART = 4, 3
_TOP_OF_PEAK = 1.1  # the frequencies within this factor, whose mean scatters less than the highest point


@dataclass(frozen=True)
class InTime:
    """What the windows tell of the top of a peak. A finished curve has none, and is taken as it is."""

    chance: float = 1.0  # the factor by which scatter alone could have raised or lowered it
    median_height: float = math.nan
    height_in_weakest_part: float = math.nan  # of the record; as high as chance allows
    height_in_strongest_part: float = math.nan

    @classmethod
    def of(cls, ln_heights: Floats) -> InTime:
        def margin(scatter: float, n_windows: int) -> float:
            return _STANDARD_ERRORS * scatter / math.sqrt(n_windows)

        ln_weakest = ln_strongest = math.nan
        if len(ln_heights) >= _PARTS_OF_RECORD * _LEAST_WINDOWS_IN_PART:
            parts = np.array_split(ln_heights, _PARTS_OF_RECORD)
            # From one window to the next, so that a lasting change does not pass for scatter.
            scatter = math.sqrt(np.mean(np.diff(ln_heights) ** 2) / 2)
            ln_weakest = min(part.mean() + margin(scatter, len(part)) for part in parts)
            ln_strongest = max(part.mean() for part in parts)
        return cls(
            chance=math.exp(margin(float(ln_heights.std(ddof=1)), len(ln_heights))),
            median_height=math.exp(np.median(ln_heights)),
            height_in_weakest_part=math.exp(ln_weakest),
            height_in_strongest_part=math.exp(ln_strongest),
        )

    def is_absent_from_a_part(self, least: float) -> bool:
        """A sharp or low peak has a low top throughout, so the parts must differ too."""
        return self.height_in_weakest_part < min(_ABSENT * least, self.height_in_strongest_part / _MUCH_HIGHER)


@dataclass(frozen=True)
class Candidate:
    """A significant peak, with what the curve, the three spectra and the windows tell. NaN for what is not known."""

    peak: Peak
    height: float  # of its top; where the spectra are known, the same for either mean of the horizontals
    lowest_below: float  # the curve, from a quarter of the peak's frequency up to it
    falls_to_half: bool  # on both sides, before any higher ground
    criteria: Mapping[str, Criterion]  # as if it were f0
    is_clear: bool
    in_time: InTime

    @classmethod
    def of(
        cls, peak: Peak, curve: Curve, criteria: Sequence[Criterion], is_clear: bool | None, ln_ratio: Floats | None
    ) -> Candidate:
        """`is_clear` is the verdict of SESAME, and `ln_ratio` that of the curve's windows, in order of time."""
        frequency_hz, place = peak.frequency_hz, curve.place_of(peak.frequency_hz)
        top = _top(peak, curve)
        ratio = curve.mean[top]
        if ln_ratio is not None and curve.spectra is not None:
            ratio = np.sqrt(np.square(curve.spectra[1:, top]).mean(axis=0)) / curve.spectra[0, top]
        below = curve.mean[curve.between(frequency_hz / 4, frequency_hz)]
        by_name = {criterion.name: criterion for criterion in criteria}
        # Real peaks often miss the criteria of spread, C4 and C5, though every window shows them.
        stands_out = all(by_name[name].is_met for name in ("C1", "C2", "steady") if name in by_name)
        return cls(
            peak=peak,
            height=float(ratio.mean()),
            lowest_below=float(below.min()) if curve.frequency_hz[0] <= frequency_hz / 1.5 else math.nan,
            falls_to_half=prominence(curve.mean, place, slice(0, len(curve.mean))) > peak.amplitude / 2,
            criteria={"direction": _north_against_east(curve, frequency_hz), **by_name},
            is_clear=stands_out or bool(is_clear),
            in_time=InTime() if ln_ratio is None else InTime.of(ln_ratio[:, top].mean(axis=1)),
        )

    @property
    def contrast(self) -> float:
        return self.peak.amplitude / self.lowest_below

    @property
    def is_one_sided(self) -> bool:
        return self.criteria["direction"].value > _ONE_SIDED_PCT

    @property
    def height_to_outrank_by(self) -> float:
        """A one-sided peak may be a structure's, so it counts as in its weakest direction."""
        return self.height * (1 - self.criteria["direction"].value / 100) if self.is_one_sided else self.height


def _top(peak: Peak, curve: Curve) -> slice:
    return curve.between(peak.frequency_hz / _TOP_OF_PEAK, peak.frequency_hz * _TOP_OF_PEAK)


def is_absent_for_a_time(peak: Peak, curve: Curve, ln_ratio: Floats, rules: Rules) -> bool:
    """Whether a quarter of these windows, in a row, surely lacks the peak."""
    return InTime.of(ln_ratio[:, _top(peak, curve)].mean(axis=1)).is_absent_from_a_part(rules.least_amplitude)


def _north_against_east(curve: Curve, frequency_hz: float) -> Criterion:
    """All that a finished curve can tell of the direction."""
    if curve.spectra is None:
        return Criterion.of_direction(math.nan, math.nan)
    return Criterion.of_direction(*sorted(curve.at(horizontal, frequency_hz) for horizontal in curve.spectra[1:]))


def without_rises(choice: Choice, candidates: Sequence[Candidate], rules: Rules) -> Choice:
    """f0 becomes the lowest candidate that no clear peak above it outranks. They are in order of frequency."""
    least = rules.least_amplitude
    rises: list[Rise] = []
    for number, candidate in enumerate(candidates):
        above = candidates[number + 1 :]
        disturbance = _disturbance(candidate, least)
        why = disturbance or _weakness(candidate, least)
        if disturbance:
            factor = _BESIDE_A_DISTURBANCE
        else:
            factor = _HIGHER_THAN_SLIGHT if candidate.height < _SLIGHT * least else _MUCH_HIGHER
        rivals = [other for other in above if why and other.height_to_outrank_by > factor * candidate.height]
        if why is None or not any(rival.is_clear for rival in rivals):
            is_contested = bool(rivals or (above and disturbance)) or _may_be_a_rise(candidate, above, least)
            chosen, is_wind = with_f0(choice, candidate.peak), _is_wind(candidate, least)
            return replace(chosen, rises=tuple(rises), is_contested=is_contested, is_wind=is_wind)
        rises.append(Rise(candidate.peak, why))
    return choice


def _may_be_a_rise(candidate: Candidate, above: Sequence[Candidate], least: float) -> bool:
    """For a peak that is too high to give way, and shows too little to be trusted."""
    if not above or _has_the_dip_of_a_resonance(candidate, least):
        return False
    times_higher = max(other.height for other in above) / candidate.height
    is_bare_curve = math.isnan(candidate.criteria["direction"].value)
    return (
        _comes_and_goes(candidate, least)
        or (_is_on_a_raised_curve(candidate, least) and times_higher > 1)
        or (is_bare_curve and not candidate.falls_to_half and times_higher > _FAR_HIGHER)
    )


def _disturbance(candidate: Candidate, least: float) -> Message | None:
    """Why this is not the ground's, so that it gives way even to a lower peak."""
    if _is_wind(candidate, least):
        return Message("it rides on a curve that is raised in one direction, as in wind")
    if candidate.in_time.is_absent_from_a_part(least) and not _has_the_dip_of_a_resonance(candidate, least):
        return Message("it is absent from a part of the record")
    return None


def _weakness(candidate: Candidate, least: float) -> Message | None:
    """Why this gives way to a higher peak."""
    chance = candidate.in_time.chance
    if _has_the_dip_of_a_resonance(candidate, least):
        return None
    if _comes_and_goes(candidate, least):
        return Message("most windows lack it")
    if candidate.falls_to_half and candidate.height > least * chance:
        return None
    if candidate.is_one_sided:
        return Message("it is unclear, and shows mainly in one direction")
    # Who lowers the least amplitude wants such a peak counted where it stands on a flat curve.
    is_unclear = candidate.contrast * chance < min(_CLEAR_CONTRAST, least) and candidate.peak.amplitude < _LARGE * least
    return Message("it is small and unclear") if is_unclear or candidate.height < _SLIGHT * least else None


def _is_wind(candidate: Candidate, least: float) -> bool:
    is_directional = candidate.criteria["direction"].is_met is False
    return (
        is_directional and _is_on_a_raised_curve(candidate, least) and not _has_the_dip_of_a_resonance(candidate, least)
    )


def _has_the_dip_of_a_resonance(candidate: Candidate, least: float) -> bool:
    """Wind and tilt raise the horizontals. Only the ground also lowers the vertical."""
    is_deep = candidate.criteria["dip"].value < min(_DEEP_DIP, candidate.in_time.chance**-2)
    return is_deep and candidate.height > least and not candidate.is_one_sided


def _is_on_a_raised_curve(candidate: Candidate, least: float) -> bool:
    share = 1 / 3 if candidate.is_one_sided else 1 / 2
    is_raised = candidate.lowest_below > max(share * candidate.peak.amplitude, least)
    return is_raised and candidate.peak.frequency_hz < _HIGHEST_OF_WIND_HZ


def _comes_and_goes(candidate: Candidate, least: float) -> bool:
    """At low frequencies the windows' own peaks wander, so that a steady one too can miss that criterion."""
    return candidate.in_time.median_height < _SLIGHT * least and not candidate.criteria["steady"].is_met
