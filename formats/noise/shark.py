"""The text of the CityShark I and II, as ReadCity writes it, and that of the MiniShark.

Each sensor has three columns: vertical, north, east. A CityShark II takes up to six sensors.
"""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.hvsr.channels import Channel
from ...core.hvsr.recording import Trace
from ...core.messages import InputError, Message
from ..numbers import number_or_nan
from . import headers, order, rates, scales
from .columns import Columns
from .contents import Contents, cut_short, damaged, is_usable_rate

_MOST_CHANNELS = 18
_UNLABELLED = rf"{headers.UNIT}(?=[\s;]*[:=\s;][^:=]*$)"
_OWN_FACTOR = re.compile(rf"(?i)\W*(?:Gain|Conversion factor){_UNLABELLED}")


def is_minishark(head: bytes) -> bool:
    return _has_keys(head, rb"#\s*Sample rate \(sps\)", rb"#\s*(Sample number|Conversion factor)")


def is_cityshark(head: bytes) -> bool:
    return _has_keys(head, rb"Sample (rate|number)", rb"(Original file name|ReadCity|Station serial|Conversion factor)")


def _has_keys(head: bytes, *keys: bytes) -> bool:
    return all(re.search(rb'(?i)(^|[\r\n])[#" \t]*' + key, head[:4000]) for key in keys)


def read(content: bytes, with_samples: bool = True, rate_hz: float | None = None) -> list[Contents]:
    """By sensor. The samples are counts over the gain and the conversion factor. `rate_hz` settles a doubt."""
    given_hz = rate_hz
    text = Columns.of(content)
    n_channels = _channel_count(text)
    sensors = [Contents(position=headers.gps_position(text)) for _ in range(n_channels // 3)]
    rate_hz, declared = text.number(f"Sample rate{headers.UNIT}"), text.number("Sample number")
    if not is_usable_rate(rate_hz):
        raise InputError("its header gives no sampling rate. Add a line such as 'Sample rate: 200 Hz'")
    notes: list[Message] = []
    clock_s = headers.start_s(headers.written_start(text), notes)
    for sensor in sensors:
        start_s = headers.in_utc(sensor, clock_s, headers.stated_zone_s(text))
        sensor.declare_span(start_s, declared / rate_hz)
    if not with_samples:
        return sensors
    samples = text.samples(declared)
    n_rows = None if samples.shape[1] < declared else samples.shape[1]
    rate_hz = rates.own_rate_hz(text, n_rows, given_hz, notes) or rate_hz
    axes = order.stated_axes(text.header, headers.titled_axes(text) or [""] * 3)
    names = order.channel_names(axes) if axes.count("Z") == 1 else list("ZNE")
    others = replace(text, header=[line for line in text.header if not _OWN_FACTOR.match(line)])
    for first, sensor in zip(range(0, n_channels, 3), sensors):
        own = [first, first + 1, first + 2]
        samples[own] = scales.equalised(others, samples[own], names, sensor.notes, own)
    for key in ("Gain", "Conversion factor"):
        with np.errstate(over="ignore"):
            samples /= _divisors(text, key, n_channels, notes)[:, None]
    if (clipped_pct := text.number(f"Clipped samples{headers.UNIT}")) > 0:
        notes.append(Message("its header says that {share:g} % of its samples are clipped", share=clipped_pct))
    if len(sensors) > 1:
        notes.append(Message("it is one of {count} sensors on one recorder", count=len(sensors)))
    for sensor, columns in zip(sensors, np.split(samples, len(sensors))):
        sensor.traces = [Trace(Channel(name, rate_hz), start_s, column) for name, column in zip(names, columns)]
        sensor.notes += notes
        if samples.shape[1] < declared - rate_hz:
            sensor.note_cut(samples.shape[1] / rate_hz, declared / rate_hz)
    return sensors


def _channel_count(text: Columns) -> int:
    if not text.body.strip():
        raise cut_short(Message("it has no rows of numbers"))
    held, declared = text.n_columns(), text.number("Channel number")
    if declared > 0 and declared != held:
        raise damaged(Message("it has {held} columns for its {count:g} channels", held=held, count=declared))
    if held % 3 or not 0 < held <= _MOST_CHANNELS:
        raise InputError("it has {count} channels: H/V needs three for each sensor, of six at most", count=held)
    return held


def _divisors(text: Columns, key: str, n_channels: int, notes: list[Message]) -> Floats:
    """One serves all channels, unless each channel or each sensor has its own."""
    written = text.value(key + _UNLABELLED)
    values = np.array([number_or_nan(cell) for cell in re.split(r",?[\s;]+", written)[: _MOST_CHANNELS + 1]])
    values = values[np.isfinite(values)]
    if len(values) in (1, n_channels // 3, n_channels) and (values > 0).all():
        return np.repeat(values, n_channels // len(values))
    if written:
        notes.append(Message("'{key}: {text}' in its header is not understood or applied", key=key, text=written[:60]))
    return np.ones(n_channels)
