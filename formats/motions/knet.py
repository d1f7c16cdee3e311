"""The ASCII files of K-NET and KiK-net, the Japanese networks: counts, which lie on an offset."""

from __future__ import annotations

import math

import numpy as np

from ...core.messages import InputError, Message
from .components import Direction, direction_of, refuse_vertical
from .record import NUMBER, Record, Text, counted, to_float, unit_in

# KiK-net numbers north, east and up, first down the borehole and then at the surface.
_NUMBERED_VERTICALS, _DOWN_THE_BOREHOLE = ("3", "6"), ("1", "2", "NS1", "EW1")
_PEAK_TOLERANCE, _PEAK_ROUNDING_GAL = 0.02, 0.001


def is_it(text: Text) -> bool:
    return all(text.find(rf"^\W*{key}") for key in (r"Sampling Freq\(Hz\)", r"(Dir\.|Scale Factor)"))


def read(text: Text) -> Record:
    direction = found[1].upper() if (found := text.find(r"^\W*Dir\.[ \t,;]*([\w-]+)")) else ""
    notes = refuse_vertical(
        Direction.VERTICAL if direction in _NUMBERED_VERTICALS else direction_of(direction), text.name
    )
    if direction in _DOWN_THE_BOREHOLE:
        notes.append(Message("it was recorded down a borehole, and is used as if on an outcrop"))
    scale = text.find(rf"^\W*Scale Factor[ \t,;]*({NUMBER}) *(\([^)\n]*\)) */ *({NUMBER})")
    unit, rate_hz = scale and unit_in(scale[2]), text.number(r"Sampling Freq\(Hz\)")
    full_scale, full_counts = (to_float(scale[1]), to_float(scale[3])) if scale else (0.0, 0.0)
    if not (unit and all(0 < each < 1e12 for each in (full_scale, full_counts, rate_hz))):
        raise InputError("it is damaged: its scale factor or sampling frequency cannot be read. Get it again")

    counts, expected = text.rows()[0], text.number(r"Duration Time\(s\)") * rate_hz
    if len(counts) < expected - rate_hz:  # the duration is in whole seconds
        counted(counts, expected)
    if len(counts) < expected:
        counts = counts[:-1]  # which may be cut between its digits
    if not len(counts):
        raise InputError("it is empty. Get it again")
    values = (counts - counts.mean()) * (full_scale / full_counts)
    peak, stated = float(np.abs(values).max()), text.number(r"Max\. Acc\. \(gal\)")
    if stated > 0 and not math.isclose(peak, stated, rel_tol=_PEAK_TOLERANCE, abs_tol=_PEAK_ROUNDING_GAL):
        notes.append(
            Message("its peak is {peak:.4g} gal, but its header says {stated:g}: check it", peak=peak, stated=stated)
        )
    return Record(values, 1 / rate_hz, unit, notes)
