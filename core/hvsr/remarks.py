"""The notes of a station: the peaks that were not taken for f0, and the doubts about the one that was."""

from __future__ import annotations

from collections.abc import Iterator

from ..messages import Message
from .peaks import Choice, Rules
from .result import Result


def remarks(result: Result, rules: Rules) -> list[Message]:
    choice = result.choice
    notes = [Message("f0 is the user's choice")] if choice.is_users else []
    notes += _of_machines(choice)
    if not choice.is_users:
        notes += _of_rises(choice)
        notes += _of_no_peak(result, rules) if choice.f0 is None else []
    return [*notes, *_of_doubts(result)]


def _of_machines(choice: Choice) -> Iterator[Message]:
    for peak in dict.fromkeys([*choice.inside, *filter(None, [choice.f0])]):
        if peak.is_man_made:
            template = "the peak at {frequency:.3g} Hz is probably man-made: it is narrow in all three spectra"
            yield Message(template, frequency=peak.frequency_hz)
        elif peak.has_line:
            template = "a narrow line of all three spectra, probably man-made, lies on the peak at {frequency:.3g} Hz"
            yield Message(template, frequency=peak.frequency_hz)


def _of_rises(choice: Choice) -> Iterator[Message]:
    for peak in choice.in_scatter:
        if choice.f0 is None or peak.frequency_hz < choice.f0.frequency_hz:
            template = "the rise at {frequency:.3g} Hz is within the scatter of the windows, and is not counted"
            yield Message(template, frequency=peak.frequency_hz)
    for peak, why in choice.rises:
        template = "the rise at {frequency:.3g} Hz, where H/V is {amplitude:.1f}, is not taken for f0: {why}"
        yield Message(template, frequency=peak.frequency_hz, amplitude=peak.amplitude, why=why)


def _of_no_peak(result: Result, rules: Rules) -> Iterator[Message]:
    yield Message("no peak")
    in_band = result.curve.mean[result.curve.between(*rules.band_hz)]
    if result.choice.outside:
        peak = max(result.choice.outside, key=lambda peak: peak.amplitude)
        yield Message("a peak at {frequency:.3g} Hz is outside the band, or at its edge", frequency=peak.frequency_hz)
    elif in_band.max(initial=0) > rules.least_amplitude:
        template = "H/V reaches {amplitude:.1f}, but at the edge of the band or on a broad rise: look at the curve"
        yield Message(template, amplitude=in_band.max())


def _of_doubts(result: Result) -> Iterator[Message]:
    if result.floor_in_wind:
        yield Message("H/V stays over {ratio:.1f} all the way below f0, as in wind", ratio=result.floor_in_wind)
    if result.is_in_doubt and result.choice.f1 is not None:
        template = "f0 may as well be {other:.3g} Hz, so it is marked not reliable: see the page, and set f0_set_hz"
        yield Message(template, other=result.choice.f1.frequency_hz)
    elif result.choice.is_wind:
        yield Message("the peak looks like wind, so it is marked not reliable: measure again on a calm day")
    if result.is_at_a_machines_frequency and result.choice.f0 and not result.choice.f0.is_man_made:
        yield Message("that line may have moved f0, so it is marked not reliable: see the page, and set f0_set_hz")
    failed = {check.name: check.value for check in result.checks if check.is_met is False}
    if result.is_absent_for_a_time:
        yield Message(
            "the peak is absent from a part of the record, so it is marked not reliable: "
            "if the sensor was moved, give each site its start and end in SITES"
        )
    if "steady" in failed:
        yield Message("the peak shows in only {share:.0f} % of the windows", share=failed["steady"])
    if "direction" in failed:
        yield Message("the peak changes by {share:.0f} % with the direction", share=failed["direction"])
