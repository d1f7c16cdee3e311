"""From a recording, or a finished curve, to f0 and its verdict."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ..arrays import Bools, Floats
from ..messages import SILENT, InputError, Message, Monitor, listed
from . import peaks, rises, sesame, windows
from .channels import is_accelerometer
from .curve import Curve, between
from .peaks import Choice, Fine, Rules
from .recording import Recording
from .rejection import Rejection, without_outliers, without_transients
from .remarks import remarks
from .result import Detail, Result
from .sesame import Criterion
from .smoothing import KonnoOhmachi, Triangular
from .spectra import AZIMUTHS_DEG, Spectra, window_spectra

# All ours.
_SHORTEST_WINDOW_S, _WANTED_WINDOWS, _BRIEF_RECORD_S = 20.0, 30, 600.0
_CURVE_HZ = (0.1, 64.0)  # computed beyond the band, since the criteria look from f0/4 to 4·f0
_LEAST_CYCLES_IN_WINDOW, _USABLE_SHARE_OF_RATE = 2.0, 0.4
_DEAD_RATIO, _UNEVEN_RATIO, _SWAPPED_RATIO = 15.0, 3.0, 2.5
_SAME_PEAK, _LEAST_STEADY_PCT, _DIP_REACH = 1.25, 50.0, 1.5
_SHORTEST_WINDOW_OF_ANY_PROGRAM_S = 5.0


@dataclass(frozen=True)
class Settings:
    window_s: float | None = None  # None follows from the band and the record
    smoothing: KonnoOhmachi | Triangular = field(default_factory=KonnoOhmachi)
    geometric: bool = False  # the mean of the horizontals; else the quadratic one
    taper: float = 0.1
    rejection: Rejection | None = field(default_factory=Rejection)
    rules: Rules = field(default_factory=Rules)


def usual_window_s(duration_s: float, lowest_hz: float) -> float:
    """Ten cycles of the lowest frequency, if thirty such windows fit; never under 20 s."""
    return float(max(_SHORTEST_WINDOW_S, math.floor(min(math.ceil(10 / lowest_hz), duration_s / _WANTED_WINDOWS))))


def analyse(recording: Recording, settings: Settings, detailed: bool = False, monitor: Monitor = SILENT) -> Result:
    """Raises `InputError` for a recording that cannot give a curve."""
    lowest_hz = settings.rules.band_hz[0]
    window_s = settings.window_s or usual_window_s(recording.duration_s, lowest_hz)
    result = _in_windows_of(window_s, recording, settings, detailed, monitor)
    if settings.window_s or result.verdict is None or result.verdict.reliability[0].is_met:
        return result
    # The windows were shortened so that enough would fit, and are now too short for this f0.
    with suppress(InputError):  # too few of the longer ones fit
        longer = _in_windows_of(usual_window_s(math.inf, lowest_hz), recording, settings, detailed, monitor.part(1, 1))
        f0 = result.choice.f0
        if f0 and longer.is_reliable and _has_f0_near(longer, f0.frequency_hz):
            return longer
    return result


def _has_f0_near(result: Result, frequency_hz: float) -> bool:
    f0 = result.choice.f0
    return f0 is not None and 1 / _SAME_PEAK < frequency_hz / f0.frequency_hz < _SAME_PEAK


def _in_windows_of(
    window_s: float, recording: Recording, settings: Settings, detailed: bool, monitor: Monitor
) -> Result:
    rules, rejection = settings.rules, settings.rejection
    cut = windows.cut(recording, window_s)
    range_hz = (
        max(min(rules.band_hz[0], _CURVE_HZ[0]), _LEAST_CYCLES_IN_WINDOW / cut.length_s),
        min(max(rules.band_hz[1], _CURVE_HZ[1]), _USABLE_SHARE_OF_RATE * recording.rate_hz),
    )
    notes = list(cut.notes)
    rules = _within(range_hz, rules, notes)
    sta_s = None if rejection is None else rejection.sta_s
    spectra = window_spectra(cut, range_hz, settings.smoothing, settings.geometric, settings.taper, sta_s, monitor)
    ln_ratio, kept = spectra.ln_ratio, np.ones(len(cut.places), bool)
    fine = Fine(spectra.bin_hz * np.arange(spectra.unsmoothed.shape[1]), spectra.unsmoothed)

    if rejection is not None:
        kept, is_noisy = without_transients(spectra.sta, rejection)
        if is_noisy:
            notes.append(Message("most windows have transients: the {count} quietest are taken", count=int(kept.sum())))
        within = between(spectra.frequency_hz, *rules.band_hz)
        kept = without_outliers(spectra.frequency_hz, ln_ratio, kept, within, rejection.deviations)
    curve = Curve.of_windows(spectra.frequency_hz, ln_ratio[kept], cut.length_s, spectra.amplitude[:, kept])
    choice = peaks.choose(curve, rules, fine, ln_ratio[kept])
    notes += _check_sensor(recording, choice)
    notes += _check_channels(recording, curve, rules)
    if choice.f0 is None and not choice.is_users:
        _check_which_is_vertical(recording, curve, rules)
    if recording.duration_s < _BRIEF_RECORD_S:
        notes.append(Message("the record lasts only {minutes:.1f} minutes", minutes=recording.duration_s / 60))

    result = Result(curve, rules.band_hz, choice, None, notes, n_windows=len(kept))
    if choice.f0 is not None:
        judge = partial(_judged_by_windows, spectra=spectra, kept=kept, first_deg=recording.azimuth_deg, rules=rules)
        result = judge(_without_rises(result, judge, rules, ln_ratio[kept]))
    if detailed:
        by_azimuth = spectra.by_azimuth(kept, recording.azimuth_deg or 0.0)
        ratio = np.exp(ln_ratio).astype(np.float32)
        result = replace(result, detail=Detail(cut.start_s, ratio, kept, by_azimuth, recording.azimuth_deg))
    return replace(result, notes=notes + remarks(result, rules))


def interpret(curve: Curve, rules: Rules, window_peaks_hz: tuple[float, float] = (math.nan, math.nan)) -> Result:
    """A finished curve. `window_peaks_hz` is the f0 that its program took, with the σf that it found."""
    notes: list[Message] = []
    rules = _within((float(curve.frequency_hz[0]), float(curve.frequency_hz[-1])), rules, notes)
    fine = None if curve.spectra is None else Fine(curve.frequency_hz, curve.spectra)
    choice = peaks.choose(curve, rules, fine)
    result = Result(curve, rules.band_hz, choice, None, notes)
    if choice.f0 is not None:
        judge = partial(_judged_by_its_program, window_peaks_hz=window_peaks_hz)
        result = judge(_without_rises(result, judge, rules, None))
    if result.verdict is not None and "?" in str(result.verdict):
        note = Message("a finished curve does not tell all that the criteria need: those marked ? are open")
        result = replace(result, notes=[*result.notes, note])
    return replace(result, notes=result.notes + remarks(result, rules))


def _within(range_hz: tuple[float, float], rules: Rules, notes: list[Message]) -> Rules:
    band_hz = max(rules.band_hz[0], range_hz[0]), min(rules.band_hz[1], range_hz[1])
    if band_hz[1] < 1.1 * band_hz[0] or (rules.f0_hz and not range_hz[0] <= rules.f0_hz <= range_hz[1]):
        raise InputError(
            "its curve goes from {low:.3g} to {high:.3g} Hz, which leaves out the band or the f0 asked for",
            low=range_hz[0],
            high=range_hz[1],
        )
    if not np.allclose(band_hz, rules.band_hz, rtol=0.02):
        notes.append(
            Message("peaks could be sought only from {low:.3g} to {high:.3g} Hz", low=band_hz[0], high=band_hz[1])
        )
    return replace(rules, band_hz=band_hz)


def _check_sensor(recording: Recording, choice: Choice) -> list[Message]:
    """Where an accelerometer records only its own noise, H/V is flat on any ground."""
    used, unused = listed(recording.channels), listed(recording.unused)
    notes = [Message("channels {used} are used, and not {unused}", used=used, unused=unused)] if unused else []
    if not all(map(is_accelerometer, recording.channels)):
        return notes
    if choice.f0 is None and not choice.is_users:
        raise InputError(
            "no peak shows, but an accelerometer ({used}) is seldom sensitive enough for ambient noise{hint}. "
            "Measure with a seismometer of three components, or set f0_set_hz to 0 if you trust it",
            used=used,
            hint=Message(", and {unused} cannot serve alone", unused=unused) if unused else "",
        )
    return [*notes, Message("the sensor is an accelerometer, whose own noise may hide a peak at low frequencies")]


def _check_channels(recording: Recording, curve: Curve, rules: Rules) -> list[Message]:
    """A dead channel may still write the digitiser's own noise. Ground parts the components only over a narrow band."""
    assert curve.spectra is not None
    ln_spectra = np.log(curve.spectra[:, curve.between(min(rules.band_hz[0], 0.5), max(rules.band_hz[1], 20.0))])
    ratios = np.exp(np.median(ln_spectra[:, None] - ln_spectra, axis=-1))
    names = [str(channel) for channel in recording.channels]
    if ratios.max() > _DEAD_RATIO:
        raise windows.dead(names[int(ratios.max(axis=0).argmax())])
    for one, other in ((0, 1), (0, 2), (1, 2)):
        if np.ptp(ln_spectra[one] - ln_spectra[other]) < 1e-4:
            raise InputError(
                "channels {one} and {other} hold the same signal: export the three components again",
                one=names[one],
                other=names[other],
            )
    if ratios.max() > _UNEVEN_RATIO:
        strong, weak = np.unravel_index(ratios.argmax(), ratios.shape)
        template = "channel {strong} is {times:.1f} times {weak} over most of the band: check their gains"
        return [Message(template, strong=names[strong], weak=names[weak], times=ratios.max())]
    return []


def _check_which_is_vertical(recording: Recording, curve: Curve, rules: Rules) -> None:
    """With a horizontal in the vertical's place a resonance gives no peak, but two spectra stand over the third."""
    assert curve.spectra is not None
    vertical, first, second = curve.spectra[:, curve.between(*rules.band_hz)]
    for channel, own, other in zip(recording.channels[1:], (first, second), (second, first)):
        ratio = np.minimum(vertical, other) / own
        if ratio.max(initial=0) > _SWAPPED_RATIO:
            raise InputError(
                "no peak shows, but one would if {channel} were the vertical. Check which is, and give it in the "
                "field 'vertical' of SITES; or set f0_set_hz to 0",
                channel=str(channel),
            )


def _without_rises(result: Result, judge: Callable[[Result], Result], rules: Rules, ln_ratio: Floats | None) -> Result:
    """Each peak is judged as if it were f0."""
    choice, candidates = result.choice, []
    if choice.is_users or not choice.natural:
        return result
    for peak in choice.natural:
        as_f0 = judge(replace(result, choice=peaks.with_f0(choice, peak)))
        is_clear = as_f0.verdict.is_clear if as_f0.verdict else None
        candidates.append(rises.Candidate.of(peak, result.curve, as_f0.criteria, is_clear, ln_ratio))
    return replace(result, choice=rises.without_rises(choice, candidates, rules))


def _judged_by_its_program(result: Result, window_peaks_hz: tuple[float, float]) -> Result:
    sigma_f_hz = window_peaks_hz[1] if _has_f0_near(result, window_peaks_hz[0]) else math.nan
    if math.isnan(result.curve.window_s):
        # R1 and R2 ask for long windows, so a peak that meets them with the shortest meets them with any.
        shortest = replace(result.curve, window_s=_SHORTEST_WINDOW_OF_ANY_PROGRAM_S)
        at_worst = _judged(replace(result, curve=shortest), sigma_f_hz)
        if all(criterion.is_met for criterion in at_worst.criteria if criterion.name in ("R1", "R2")):
            template = "its windows' length is not told, but any of {least:g} s or more is enough for this f0"
            note = Message(template, least=_SHORTEST_WINDOW_OF_ANY_PROGRAM_S)
            return replace(at_worst, curve=result.curve, notes=[*result.notes, note])
    return _judged(result, sigma_f_hz)


def _judged(result: Result, sigma_f_hz: float) -> Result:
    curve, peak = result.curve, result.choice.f0
    assert peak is not None
    verdict = sesame.judge(sesame.Figures.of(curve, peak, peaks.own_range(curve, result.choice), sigma_f_hz))
    dip = math.nan
    if curve.spectra is not None:
        below, at_f0, above = (curve.at(curve.spectra[0], peak.frequency_hz * _DIP_REACH**side) for side in (-1, 0, 1))
        dip = at_f0 / math.sqrt(below * above)
    return replace(result, verdict=verdict, sigma_f_hz=sigma_f_hz, checks=(Criterion("dip", dip, 1, False),))


def _judged_by_windows(result: Result, spectra: Spectra, kept: Bools, first_deg: float | None, rules: Rules) -> Result:
    curve, peak, ln_ratio = result.curve, result.choice.f0, spectra.ln_ratio
    assert peak is not None
    peaks_hz = peaks.highest_peaks(curve.frequency_hz, ln_ratio, peaks.own_range(curve, result.choice))
    result = _judged(result, float(peaks_hz[kept].std(ddof=1)))
    heights = np.exp(ln_ratio[np.arange(len(kept)), np.searchsorted(curve.frequency_hz, peaks_hz)])
    shows_peak = np.abs(np.log(peaks_hz / peak.frequency_hz)) < math.log(_SAME_PEAK)
    shows_peak &= heights > min(rules.least_amplitude, 0.8 * peak.amplitude)
    place = curve.place_of(peak.frequency_hz)
    along = spectra.by_azimuth(kept, first_deg or 0.0, slice(place, place + 1))[:, 0]
    checks = (
        Criterion("steady", 100 * float(shows_peak.mean()), _LEAST_STEADY_PCT, True),
        Criterion.of_direction(float(along.min()), float(along.max())),
    )
    azimuth_deg = math.nan if first_deg is None else float(AZIMUTHS_DEG[along.argmax()])
    is_absent = not result.choice.is_users and rises.is_absent_for_a_time(peak, curve, ln_ratio, rules)
    return replace(result, checks=(*checks, *result.checks), azimuth_deg=azimuth_deg, is_absent_for_a_time=is_absent)
