"""What the three SAC files of a station say only when they are compared: their scales, and which is the vertical."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.messages import Message, listed
from .contents import Contents

_SAME_SCALE = 0.01
_LEAST_SENSITIVITY = 1e4  # ours: counts for each m/s are in the millions, and a factor to multiply by is far smaller


def reconcile(station: Contents) -> None:
    _drop_false_verticals(station)
    _equalise(station)


def _drop_false_verticals(station: Contents) -> None:
    """Writers that know no orientation give every channel the incidence of a vertical."""
    verticals = {trace.channel for trace in station.traces if trace.channel.is_vertical}
    if len(verticals) > 1:
        station.traces = [replace(each, channel=each.channel._replace(is_vertical=False)) for each in station.traces]


def _equalise(station: Contents) -> None:
    """SCALE is a factor to multiply by. But some write the sensitivity there, and leave it once it is removed."""
    scales = [abs(station.scales.get(trace.channel.name, math.nan)) for trace in station.traces]
    known = [scale for scale in scales if not math.isnan(scale)]
    is_sensitivity = [scale >= _LEAST_SENSITIVITY for scale in scales]
    factors = [1.0 if math.isnan(scale) else scale for scale in scales]
    if not known or max(factors) <= (1 + _SAME_SCALE) * min(factors):
        return
    values = listed(f"{name} {scale:g}" for name, scale in station.scales.items())
    if all(is_sensitivity) and all(np.array_equal(each.samples, np.round(each.samples)) for each in station.traces):
        factors = [1 / factor for factor in factors]
        template = "its components differ in SCALE ({values}): it is taken for their sensitivity, and divides them"
    elif not any(is_sensitivity) and len(known) == len(scales):
        template = "its components differ in SCALE ({values}), and are multiplied by it"
    else:
        template = "its components differ in SCALE ({values}), which is not applied: check the height of the curve"
        station.notes.append(Message(template, values=values))
        return
    station.notes.append(Message(template, values=values))
    station.traces = [
        replace(trace, samples=trace.samples.astype(float) * factor) for trace, factor in zip(station.traces, factors)
    ]
