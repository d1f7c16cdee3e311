"""The column of times beside plain samples: the rate that follows from it, and its gaps."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, Message
from .. import files
from ..clock import posix_seconds, zone_s
from .contents import MAX_GAPS

_STAMP = re.compile(
    rb'(?<![^\r\n])[ \t]*"?(?:(\d{1,4}[-/.]\d\d?[-/.]\d{1,4})[T ])?(\d\d?:\d\d):(\d\d(?:\.\d+|,\d+(?="|;|\t))?)'
    rb'(Z| ?(?:UTC|GMT|CES?T)(?:[-+]\d\d?(?::?\d\d)?)?|[-+]\d\d(?::?\d\d)?| [-+]\d\d:\d\d)?"?'
)
_UNITS_S = {"ms|msec|millis\\w*": 1e-3, "[uµμ]s|usec|micros\\w*": 1e-6, "s|sec\\w*": 1.0}
_GAP_STEPS, _MOST_DRIFT_SHARE = 2.5, 0.005  # ours: times are rounded, and a computer's clock jitters
_SLOWEST_STEP_S = 0.1  # ours: a longer step with no unit is more likely in ms, or a count
_FIRST_POSIX_S, _DAY_S, _LEAST_STAMPS = 1e8, 86400, 10


class Timing(NamedTuple):
    rate_hz: float | None  # None if the column has no unit that can be told
    firsts: list[int]  # the row at which each stretch begins
    offsets: list[float]  # its time from the first row, in samples
    start_s: float | None  # in POSIX seconds, if the column has dates
    step: float = 1.0  # in the column's own unit, where that is not known


def with_numeric_stamps(content: bytes) -> bytes:
    """A date and time, or a time of day, at the start of each line is turned into seconds: UTC if its zone is told."""
    if len(_STAMP.findall(content[:20_000])) < _LEAST_STAMPS:
        return content
    minutes: dict[tuple[bytes, bytes, bytes], float] = {}

    def in_seconds(stamp: re.Match[bytes]) -> bytes:
        date, minute, second, zone = stamp.groups(b"")
        if (key := (date, minute, zone)) not in minutes:
            found = posix_seconds(f"{date.decode() or '1970-01-01'} {minute.decode()}")
            minutes[key] = (
                np.nan if found is None else found - ((zone_s(f"0:00:00{zone.decode()}") or 0) if date else 0)
            )
        return b"%.6f" % (minutes[key] + float(second.replace(b",", b".")))

    return _STAMP.sub(in_seconds, content)


def has_dates_without_zone(content: bytes) -> bool:
    """Other times that have a date are in UTC: by their zone, or as POSIX seconds."""
    stamps = _STAMP.findall(content[:20_000])
    return len(stamps) >= _LEAST_STAMPS and not stamps[-2][3]


def is_time(column: Floats) -> bool:
    """Or a count of the rows. Nearly all its steps go forward, or nowhere if it is rounded."""
    steps = np.diff(column)
    return bool(np.mean(steps >= 0) > 0.99 and np.count_nonzero(steps > 0) > 5)


def timing(times: Floats, title: str) -> Timing:
    steps = np.diff(times)
    steps = np.where((steps < 1 - _DAY_S) & (times[:-1] <= _DAY_S), steps + _DAY_S, steps)  # midnight
    if not (is_forward := np.isfinite(steps) & (steps >= 0)).all() or not steps.any():
        raise InputError(
            "its times do not go forward at sample {number:,}. Give each measurement a file of its own",
            number=int(np.argmin(is_forward)) + 2,
        )
    is_gap = steps > _GAP_STEPS * np.median(steps[steps > 0])
    if is_gap.sum() > MAX_GAPS:
        raise files.beyond_limit(Message("{limit:,} gaps", limit=MAX_GAPS))
    step = float(steps[~is_gap].mean())
    if np.abs(np.cumsum(steps[~is_gap] - step)).max() > _MOST_DRIFT_SHARE * steps[~is_gap].sum() + steps[~is_gap].max():
        raise InputError("its times are not evenly spaced. Export it again at one sampling rate")
    firsts = [0, *(np.flatnonzero(is_gap) + 1).tolist()]
    offsets = (np.append(0, np.cumsum(steps))[firsts] / step).tolist()
    unit_s = _unit_s(title) or (1.0 if step <= 1.001 * _SLOWEST_STEP_S else None)
    if unit_s is None:
        return Timing(None, firsts, offsets, None, step)
    start_s = float(times[0]) * unit_s
    return Timing(float(f"{1 / (step * unit_s):.6g}"), firsts, offsets, start_s if start_s > _FIRST_POSIX_S else None)


def _unit_s(title: str) -> float | None:
    return next((unit for name, unit in _UNITS_S.items() if re.search(rf"(?i)(^|[\W_])({name})\W*$", title)), None)
