"""The SESAME ASCII format."""

from __future__ import annotations

import math
import re

from ...core.hvsr.channels import Channel, component_of
from ...core.hvsr.recording import Trace
from ...core.messages import InputError, Message, listed
from ..positions import Position, is_in_italy, to_degrees
from . import headers, order, rates, scales
from .columns import Columns
from .contents import Contents, is_usable_rate

_STANDARD_ORDER = ("Z", "N", "E")


def is_saf(head: bytes) -> bool:
    return re.match(rb"[\s#\"]*SESAME\s+ASCII", head, re.IGNORECASE) is not None or b"SAMP_FREQ" in head[:2000]


def read(content: bytes, with_samples: bool = True, rate_hz: float | None = None) -> list[Contents]:
    """`rate_hz` settles a header that gives several."""
    text = Columns.of(content)
    contents = Contents(text.value("STA_CODE"), _position(text))
    given_hz = rate_hz
    rate_hz, declared = text.number("SAMP_FREQ"), text.number("NDAT")
    start_s = headers.start_s(text.value(rf"START_TIME(?:_UTC)?{headers.UNIT}"), contents.notes)
    start_s = headers.in_utc(contents, start_s, headers.stated_zone_s(text))
    if is_usable_rate(rate_hz):
        contents.declare_span(start_s, declared / rate_hz)
    if not with_samples:
        return [contents]
    samples = text.samples(declared)
    if not is_usable_rate(rate_hz):
        raise InputError("its header gives no sampling rate. Add a line such as 'SAMP_FREQ = 200'")
    n_rows = None if samples.shape[1] < declared else samples.shape[1]
    rate_hz = rates.own_rate_hz(text, n_rows, given_hz, contents.notes) or rate_hz
    if samples.shape[1] < declared - rate_hz:
        contents.note_cut(samples.shape[1] / rate_hz, declared / rate_hz)
    first = int(len(samples) > 3 and (samples[0, 1:] > samples[0, :-1]).all())  # the time, or the sample's number
    names = _channel_names(text, contents.notes)
    axes, columns = [component_of(name) for name in names], range(first, first + 3)
    samples = scales.equalised(text, samples[first : first + 3], axes, contents.notes, columns)
    if clipped := sum(map(int, re.findall(r"\d{1,12}", text.value("CLIPPING.SAMPLES")))):
        contents.notes.append(Message("its header says that {count:,} of its samples are clipped", count=clipped))
    turn_deg = text.number("NORTH_ROT")
    for name, column in zip(names, samples):
        azimuth_deg = turn_deg if math.isfinite(turn_deg) and component_of(name) in ("N", "1") else None
        contents.traces.append(Trace(Channel(name, rate_hz), start_s, column, azimuth_deg))
    return [contents]


def _channel_names(text: Columns, notes: list[Message]) -> list[str]:
    """Two that are known tell the third. Some programs count from 1."""
    first = int(not text.value("CH0_ID") and bool(text.value("CH3_ID")))
    names = [text.value(f"CH{first + number}_ID") for number in range(3)]
    if not any(names):
        names = headers.titled_axes(text) or names
    components = [component_of(name) for name in names]
    comments = [line for line in text.header if not re.match(r"(?i)\W*CH\d_ID", line)]
    if "Z" in (stated := order.stated_axes(comments, components)) and "Z" not in components:
        return order.channel_names(stated)
    if components.count("Z") == 1 and all(names) and len(set(names)) == 3:
        return names
    if len(lacking := [each for each in _STANDARD_ORDER if each not in components]) == 1:
        return [component if component in _STANDARD_ORDER else lacking[0] for component in components]
    if any(own in _STANDARD_ORDER and own != standard for own, standard in zip(components, _STANDARD_ORDER)):
        raise InputError("its channels are named {names}. Name them V, N and E in its header", names=listed(names))
    if any(names) or not text.value("SESAME"):
        notes.append(Message("its channels are taken in the order of the standard: vertical, north, east"))
    return list(_STANDARD_ORDER)


def _position(text: Columns) -> Position | None:
    """Small round numbers are more likely the metres of a local grid than degrees."""
    x, y = (to_degrees(text.value(key)) or text.number(key) for key in ("STA_X", "STA_Y"))
    may_be_degrees = abs(x) <= 180 and abs(y) <= 90 and not (round(x, 2) == x and round(y, 2) == y)
    in_degrees = is_in_italy(x, y) or (may_be_degrees and text.number("STA_COORD_TYPE") != 1)
    return Position.of(x, y, in_degrees=in_degrees)
