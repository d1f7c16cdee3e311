"""Three plain columns of samples, with or without titles, comments and a column of times."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from ...core.arrays import Floats
from ...core.hvsr.channels import Channel
from ...core.hvsr.recording import Trace
from ...core.messages import InputError, Message, listed
from ..clock import posix_seconds, zone_s
from ..positions import is_in_italy
from . import headers, order, rates, scales, time_column
from .columns import HEAD_BYTES, Columns, as_narrow
from .contents import Contents, damaged, is_usable_rate
from .time_column import Timing

_OF_A_TABLE = re.compile(
    r"(?<![a-z])(depth|prof\w*|q[ct]|fs|u2|freq\w*|hz|h/?v\w*|period\w*|f0|vs\d*|lat|lon|latitud\w|longitud[ei]|quota"
    r"|elev\w*|(east|north)ing|site\w*|sito)(?![a-z])",
    re.IGNORECASE,
)
# Ours, to tell samples from a table by the top of the file.
_LEAST_ROWS, _LEAST_ROWS_OF_A_LONG_FILE, _MOST_SPREAD_RATIO = 1000, 200, 100
_LEAST_SHARE = 0.05
_LEAST_EVENNESS = 0.65  # the mean step over its deviation, which is 0.8 in Gaussian noise
_LEAST_NORTHING_M, _MOST_HEIGHT_M = 1e6, 5000
_SAME_START_S = 900  # ours: no two zones are nearer
_NO_TIMES = Timing(None, [0], [0.0], None)


@dataclass(frozen=True)
class _Layout:
    titles: list[str]  # of all the columns; empty ones where there are none
    motion: list[int]  # the three columns of samples
    times: list[int]

    @property
    def axes(self) -> list[str]:
        """Of the three. Two horizontals tell the vertical."""
        axes = [headers.axis_of(self.titles[column]) for column in self.motion]
        return [axis or "Z" for axis in axes] if sorted(axes) == ["", "E", "N"] else axes


def is_plain(head: bytes) -> bool:
    """A table of sites, a sounding and a curve have columns of numbers too."""
    try:
        text = _columns(head)
        numbers = text.without_faulty_rows().numbers()
    except InputError:
        return False
    is_long = len(head) >= HEAD_BYTES // 2  # UTF-16 has shrunk to half
    if numbers.shape[1] + 1 < (_LEAST_ROWS_OF_A_LONG_FILE if is_long else _LEAST_ROWS):
        return False
    with np.errstate(all="ignore"):
        layout = _layout(text, numbers)
        if layout is None or _is_titled_as_a_table(text, layout, len(numbers)):
            return False
        motion = numbers[layout.motion]
        motion = motion[:, np.isfinite(motion).all(axis=0)]
        if motion.shape[1] < 2 or _are_coordinates(motion):
            return False
        if all(layout.axes) and not set(layout.axes) & {"1", "2"}:  # X, Y and Z may be anything
            return True
        spreads = np.diff(motion).std(axis=1)
        may_be_a_profile = bool(layout.times)  # its depths or its frequencies rise like times
        is_alike = bool(spreads.max() < _MOST_SPREAD_RATIO * spreads.min())
        return is_alike and (not may_be_a_profile or all(map(_oscillates, motion)))


def read(
    content: bytes, with_samples: bool = True, rate_hz: float | None = None, vertical: str | None = None
) -> list[Contents]:
    """`rate_hz` and `vertical`, a title or a column's number, serve where the file does not tell them."""
    text = _columns(content)
    contents = Contents(position=headers.gps_position(text))
    if not with_samples:
        with suppress(InputError):  # a fault is told when the samples are read
            _start_s(content, text, *_layout_and_timing(text, text.without_faulty_rows().numbers()), contents)
        return [contents]
    whole = text.without_cut_row()
    numbers = whole.numbers()
    layout, timing = _layout_and_timing(text, numbers)
    if whole is not text:
        contents.notes.append(Message("its last line is not a whole row, and is left out"))
    if others := [each + 1 for each in range(len(numbers)) if each not in (*layout.motion, *layout.times)]:
        contents.notes.append(Message("its columns {numbers} are not read", numbers=listed(others)))
    rate_hz = _rate_hz(text, layout, timing, numbers.shape[1], rate_hz, contents.notes)
    start_s = _start_s(content, text, layout, timing, contents)
    axes = _axes(text, layout, vertical, contents.notes)
    motion = scales.equalised(text, numbers[layout.motion], axes, contents.notes, layout.motion)
    if not layout.times:
        rates.note_if_cut(text, numbers.shape[1] / rate_hz, contents)
    for name, column in zip(order.channel_names(axes), motion):
        for offset, samples in zip(timing.offsets, np.split(column, timing.firsts[1:])):
            contents.traces.append(Trace(Channel(name, rate_hz), start_s + offset / rate_hz, samples))
    return [contents]


def _layout_and_timing(text: Columns, numbers: Floats) -> tuple[_Layout, Timing]:
    with np.errstate(all="ignore"):
        if (layout := _layout(text, numbers[:, : 5 * _LEAST_ROWS])) is None:
            raise damaged(Message("it has no three columns of samples"))
        timings = [time_column.timing(numbers[column], layout.titles[column]) for column in layout.times]
    return layout, max(timings, key=lambda each: each.rate_hz is not None, default=_NO_TIMES)


def _start_s(content: bytes, text: Columns, layout: _Layout, timing: Timing, contents: Contents) -> float:
    """Dates in a column take the header's zone, unless its own start shows them to be by another clock."""
    written, ahead_s = headers.written_start(text), headers.stated_zone_s(text)
    if timing.start_s is None:
        return headers.in_utc(contents, headers.start_s(written, contents.notes), ahead_s)
    if not time_column.has_dates_without_zone(as_narrow(content[:HEAD_BYTES])):
        ahead_s = 0
    elif (titled_s := zone_s(" ".join(layout.titles[column] for column in layout.times))) is not None:
        ahead_s = titled_s
    elif abs((posix_seconds(written) or timing.start_s) - timing.start_s) >= _SAME_START_S:
        ahead_s = None
    return headers.in_utc(contents, timing.start_s, ahead_s)


def _columns(content: bytes) -> Columns:
    """Between quotes, commas may be both the separator and the decimal mark."""
    content = as_narrow(content).replace(b'","', b'";"').replace("−".encode(), b"-")
    return Columns.of(time_column.with_numeric_stamps(content))


def _layout(text: Columns, numbers: Floats) -> _Layout | None:
    """Of more than three columns of samples, the titles must name the three."""
    rows = headers.title_rows(text, len(numbers))
    titles = max(rows, key=lambda row: len(set(map(headers.axis_of, row))), default=[""] * len(numbers))
    if rows and rows[0] is not titles:  # the units, on a row of their own
        titles = [f"{title} [{unit.strip('[]()')}]" for title, unit in zip(titles, rows[0])]
    times = [number for number, column in enumerate(numbers) if time_column.is_time(column)]
    motion = [number for number in range(len(numbers)) if number not in times]
    if len(motion) > 3:
        motion = [number for number in motion if headers.axis_of(titles[number])]
    return _Layout(titles, motion, times) if len(motion) == 3 else None


def _is_titled_as_a_table(text: Columns, layout: _Layout, n_columns: int) -> bool:
    return any(
        _OF_A_TABLE.search(title) and not headers.axis_of(title)
        for row in headers.title_rows(text, n_columns)[:2]
        for title in (row[column] for column in (*layout.motion, *layout.times))
        if not re.search(r"\d\s*hz", " ".join(row), re.IGNORECASE)  # a comment on the rate
    )


def _are_coordinates(columns: Floats) -> bool:
    levels = np.median(columns, axis=1)
    in_metres = levels.max() > _LEAST_NORTHING_M and np.abs(levels).min() < _MOST_HEIGHT_M
    in_degrees = any(
        is_in_italy(lon.min(), lat.min()) and is_in_italy(lon.max(), lat.max()) for lon, lat in permutations(columns, 2)
    )
    return bool(in_metres or in_degrees)


def _oscillates(column: Floats) -> bool:
    """About zero, quickly about any level, or by even steps on a drift. A sounding jumps, and a spectrum is smooth."""
    steps = np.diff(column)
    has_both_signs = min(np.mean(column > 0), np.mean(column < 0)) > _LEAST_SHARE
    crosses_often = np.mean(np.diff(column > np.median(column))) > 2 * _LEAST_SHARE
    turns_often = np.mean(np.diff(steps > 0)) > _LEAST_SHARE
    is_even = np.abs(steps).mean() > _LEAST_EVENNESS * steps.std()
    return bool(has_both_signs or crosses_often or (turns_often and is_even))


def _rate_hz(
    text: Columns, layout: _Layout, timing: Timing, n_rows: int, given_hz: float | None, notes: list[Message]
) -> float:
    own_hz = rates.own_rate_hz(text, n_rows, given_hz, notes, timing.rate_hz)
    rate_hz = own_hz or given_hz
    if rate_hz is None:
        if layout.times:
            raise InputError("the unit of its times is not known, and so nor is its sampling rate: set SAMPLE_RATE")
        raise InputError("it does not give its sampling rate: set SAMPLE_RATE")
    if not is_usable_rate(rate_hz):
        raise InputError("its sampling rate comes to {rate:g} Hz. Correct its header or its times", rate=rate_hz)
    if own_hz is None:
        rates.question_step(timing.step, rate_hz)
        notes.append(Message("its sampling rate is SAMPLE_RATE, {rate:g} Hz", rate=rate_hz))
    elif given_hz and not rates.is_same(own_hz, given_hz):
        notes.append(Message("its own sampling rate, {rate:g} Hz, goes before SAMPLE_RATE", rate=rate_hz))
    return rate_hz


def _axes(text: Columns, layout: _Layout, vertical: str | None, notes: list[Message]) -> list[str]:
    """With one vertical. No order of the columns is usual enough to be taken for granted."""
    titles = [layout.titles[column] or f"{column + 1}" * _counts_columns(text) for column in layout.motion]
    axes = order.stated_axes(text.header, layout.axes, titles)
    if axes.count("Z") == 1:
        return axes
    place = _chosen(layout, (vertical or "").strip().lower())
    notes.append(Message("column {number} of its file is the vertical, by VERTICAL", number=layout.motion[place] + 1))
    return ["Z" if each == place else "" for each in range(3)]


def _counts_columns(text: Columns) -> bool:
    """'Column 2' counts a column of times, and 'channel 2' does not."""
    return any(re.search(r"(?i)\bcol(?:umn|onna)?[ .]*\d", line) for line in text.header)


def _chosen(layout: _Layout, vertical: str) -> int:
    """By its title, by the number that ends its title, or by its place among all the columns of the file."""
    titles = [re.sub(r"[(\[].*", "", layout.titles[column]).strip() for column in layout.motion]
    numbers = [str(column + 1) for column in layout.motion]
    for names in (titles, [re.sub(r".*\D", "", title) for title in titles], numbers):
        if vertical and (names := [name.lower() for name in names]).count(vertical) == 1:
            return names.index(vertical)
    raise InputError(
        "none of its columns is named as the vertical: set VERTICAL to one of {names}",
        names=listed(titles if all(titles) and len(set(titles)) == 3 else numbers),
    )
