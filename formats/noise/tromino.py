"""The text that Grilla exports: a Tromino's recording, or the H/V curve made of it."""

from __future__ import annotations

import math
import re

import numpy as np

from ...core.hvsr.channels import Channel, component_of
from ...core.hvsr.recording import Trace
from ...core.messages import InputError
from . import headers, order, rates, scales
from .columns import Columns
from .contents import Contents, is_usable_rate
from .curves import finished_curve

_RATE = "Sampling (?:rate|frequency)|Freq\\w*\\.? (?:di )?campionamento"
_MOST_MISSING_SHARE = 0.05  # ours: the header's length is rounded, and may count the settling of the sensor
_VELOCITY_SPECTRA = [6, 4, 5]  # the columns of the vertical, north and east


def is_recording(head: bytes) -> bool:
    return re.search(rb"(?im)^\W*(site id|instrument|strumento)\s*:", head) is not None and bool(
        re.search(_RATE.encode(), head, re.IGNORECASE)
    )


def is_curve(head: bytes) -> bool:
    return re.search(rb"(?i)(^|[\r\n])\W*freq\w*\.?[\s;,\"]+(\[Hz\][\s;,\"]+)?H/V\b", head) is not None


def read_recording(content: bytes, with_samples: bool = True, rate_hz: float | None = None) -> list[Contents]:
    """`rate_hz` settles a header that gives several."""
    text = Columns.of(content)
    contents = _described(text)
    length = re.match(r"(\d{1,4})h\s*(\d{1,4})\D+(\d{1,4})", text.value("Trace length|Durata registrazione"))
    declared_s = float(np.dot([int(part) for part in length.groups()], (3600, 60, 1))) if length else 0.0
    start_s = headers.start_s(text.value("Start recording|Inizio registrazione"), contents.notes)
    start_s = headers.in_utc(contents, start_s, headers.stated_zone_s(text))
    contents.declare_span(start_s, declared_s)
    if not with_samples:
        return [contents]
    samples = text.samples(declared_s * text.number(_RATE))
    rate_hz = rates.own_rate_hz(text, samples.shape[1], rate_hz, contents.notes)
    if rate_hz is None or not is_usable_rate(rate_hz):
        raise InputError("its header gives no sampling rate. Export it again from Grilla, with its header")
    if (held_s := samples.shape[1] / rate_hz) < (1 - _MOST_MISSING_SHARE) * declared_s:
        contents.note_cut(held_s, declared_s)
    components = _components(text, len(samples))
    columns = sorted(components.index(name) for name in "ZNE")
    axes = order.stated_axes(text.header, [components[column] for column in columns])
    samples = scales.equalised(text, samples[columns], axes, contents.notes, columns)
    contents.traces = [Trace(Channel(name, rate_hz), start_s, samples[axes.index(name)]) for name in "ZNE"]
    return [contents]


def read_curve(content: bytes, with_samples: bool = True) -> list[Contents]:
    text = Columns.of(content, least_columns=2)
    contents = _described(text)
    if with_samples:
        columns, header = text.numbers(), " ".join(text.header)
        with np.errstate(all="ignore"):
            # Its deviation is that of the ratio itself. This is the factor of a lognormal with the same spread.
            share = columns[2] / columns[1] if len(columns) > 2 and re.search(r"(?i)st\w*\.? ?dev", header) else np.nan
            sigma = np.exp(np.sqrt(np.log1p(np.square(share)))) * np.ones(columns.shape[1])
        has_spectra = len(columns) > 6 and re.search(r"NS\W.*EW\W.*UD\W", header)
        spectra = columns[_VELOCITY_SPECTRA] if has_spectra else None
        contents.curve = finished_curve(columns[0], columns[1], sigma, text.number("Window size"), math.nan, spectra)
    return [contents]


def _described(text: Columns) -> Contents:
    """The site's ID is the name of the survey, a comma, and that of the station."""
    names = [name.strip() for name in text.value("Site ID").split(",") if name.strip()]
    return Contents(names[-1] if names else "", headers.gps_position(text))


def _components(text: Columns, n_columns: int) -> list[str]:
    """By the titles of the columns, or else by the list of channels. The first three are the velocimeters."""
    titles = ([component_of(title) for title in re.findall(r"[^\s;,]+", line)] for line in reversed(text.header))
    listed = re.split(r"(?i)channel labels\s*:|nomi canali\s*:", "\n".join(text.header))[1:]
    labels = [component_of(each) for each in re.findall(r"[^\s;][^;\n]*", "".join(listed))[:n_columns]]
    stated = order.stated_axes(text.header, [""] * 3) if n_columns == 3 else []
    for components in (*(each for each in titles if len(each) == n_columns), labels, stated):
        if set("ZNE") <= set(components):
            return components
    raise InputError("its header does not name the columns NS, EW and Z. Export it again from Grilla, with its header")
