"""Noise that a seismograph saved as SEG-2: which trace is which component, and on what scale."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from ...core.hvsr.channels import Channel, component_of
from ...core.hvsr.recording import Trace
from ...core.messages import InputError, Message, listed
from .. import seg2
from ..clock import zone_s
from . import headers, order
from .contents import Contents, cut_short, damaged, is_usable_rate, unread

_NOT_MOTION = ("DEAD", "TEST_DATA", "UPHOLE", "RADAR_DATA")
_DIRECTION_KEYWORDS = ("COMPONENT", "ORIENTATION", "CHANNEL_NAME", "RECEIVER", "TRACE_TYPE", "NOTE")
_MOST_GAIN_DB = 120
_MOST_AUXILIARY = 1  # a fourth channel, for a microphone or the time marks


def read(content: bytes, with_samples: bool = True) -> list[Contents]:
    """By sensor. Traces whose direction is not told are named by their place in the file."""
    record = seg2.read(content, may_be_cut=True)
    if len(record.traces) < min(record.n_declared, 3):
        raise cut_short(Message("it ends before its trace {number}", number=len(record.traces) + 1))
    numbered = dict(enumerate(record.traces, start=1))
    motion = {number: each for number, each in numbered.items() if each.strings.get("TRACE_TYPE") not in _NOT_MOTION}
    if not motion or len(motion) < min(len(numbered), 3):
        marked = listed(number for number in numbered if number not in motion)
        raise InputError("its header marks traces {numbers} as dead or not seismic. Record it again", numbers=marked)
    names = _names(motion, record.strings.get("NOTE", ""), is_alone=record.n_declared == 1)
    if len(motion) > 3 + _MOST_AUXILIARY and not any(component_of(name) == "Z" for name in names.values()):
        raise InputError(
            "it has {count} traces and no three components, like a shot for MASW. Take it out of the folder, or "
            "export the three traces of the noise by themselves",
            count=record.n_declared,
        )
    sensors: dict[int, list[int]] = {}
    uses: Counter[str] = Counter()
    for number, name in names.items():
        uses[name] += 1
        sensors.setdefault(uses[name], []).append(number)
    if len(sensors) > 1 and min(map(len, sensors.values())) < 3 and not record.is_cut:
        raise InputError(
            "its traces ({names}) do not make sensors of three components. Export the three of one by themselves",
            names=listed(names.values()),
        )
    return [_sensor(record, [(names[each], motion[each]) for each in own], with_samples) for own in sensors.values()]


def _names(traces: dict[int, seg2.Trace], note: str, is_alone: bool) -> dict[int, str]:
    """A keyword that all the traces have alike is the seismograph's default, and tells nothing."""
    places = {number: "" if is_alone else str(number) for number in traces}
    written = {number: trace.strings.get("REGISTRATION_DIRECTION", "") for number, trace in traces.items()}
    if any(written.values()) and (is_alone or len(set(written.values())) > 1):
        return {number: written[number] or places[number] for number in traces}
    own = ([_axis(trace.strings.get(keyword, "")) for trace in traces.values()] for keyword in _DIRECTION_KEYWORDS)
    axes = next((each for each in own if 0 < each.count("Z") <= len(traces) // 3), [""] * len(traces))
    if not any(axes):
        channels = [trace.strings.get("CHANNEL_NUMBER", str(number)) for number, trace in traces.items()]
        axes = order.stated_axes(note.splitlines(), axes, channels)
    if "Z" in axes:
        return {number: {"1": "Y", "2": "X"}.get(axis, axis) or f"H{number}" for number, axis in zip(traces, axes)}
    return places


def _axis(text: str) -> str:
    """A line such as 'GAIN 2 V' is not about a direction."""
    lines = (line for line in text[:1000].splitlines() if not re.search(r"\d\s*V\b", line))
    axes = {headers.axis_of(line) for line in lines} - {""}
    return axes.pop() if len(axes) == 1 else ""


def _sensor(record: seg2.Record, named: list[tuple[str, seg2.Trace]], with_samples: bool) -> Contents:
    traces = [trace for _, trace in named]
    contents = Contents(traces[0].strings.get("STATION_CODE") or traces[0].strings.get("STATION_NAME", ""))
    time_s = record.time_s or headers.start_s(record.written_time, contents.notes)
    time_s = headers.in_utc(contents, time_s, zone_s(record.written_time))
    first_delay_s = 0.0 if time_s else min(trace.delay_s for trace in traces)
    for (name, trace), factor in zip(named, _factors(traces, contents.notes)):
        if not is_usable_rate(rate_hz := 1 / trace.interval_s):
            count = trace.n_declared
            raise damaged(Message("its header gives {count:,} samples at {rate:g} Hz", count=count, rate=rate_hz))
        with np.errstate(all="ignore"):  # any bits may be read as a real
            samples = trace.samples.astype(float) * factor if with_samples else unread(len(trace.samples))
        contents.traces.append(Trace(Channel(name, rate_hz), time_s + trace.delay_s - first_delay_s, samples))
    contents.is_cut = record.is_cut
    shortest = min(traces, key=lambda trace: len(trace.samples) - trace.n_declared)
    if len(shortest.samples) < shortest.n_declared:
        contents.note_cut(len(shortest.samples) * shortest.interval_s, shortest.n_declared * shortest.interval_s)
    return contents


def _factors(traces: list[seg2.Trace], notes: list[Message]) -> list[float]:
    """The descaling factor allows for the gain. Without one, a gain that differs is taken out."""
    descaling = [trace.descaling_factor for trace in traces]
    gains_db = [trace.number("FIXED_GAIN", 0.0) for trace in traces]
    factors = [factor or 1.0 for factor in descaling]
    if any(descaling) and not all(descaling):
        notes.append(Message("only some of its traces have a DESCALING_FACTOR: check the height of the curve"))
    elif len(set(gains_db)) > 1 and len(set(descaling)) == 1:
        gains = listed(f"{gain:g}" for gain in gains_db)
        if any(descaling) or max(map(abs, gains_db)) > _MOST_GAIN_DB:
            template = (
                "its traces have different gains ({gains}), which are not taken out: check the height of the curve"
            )
            notes.append(Message(template, gains=gains))
        else:
            notes.append(Message("the different gains of its traces ({gains} dB) are taken out", gains=gains))
            factors = [10 ** (-gain / 20) for gain in gains_db]
    least_stack = min(trace.stack for trace in traces)
    return [factor * least_stack / trace.stack for factor, trace in zip(factors, traces)]
