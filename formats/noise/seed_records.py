"""The headers of a miniSEED 2 file, all read at once."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.messages import InputError, Message
from .contents import cut_short, damaged

_SHORTEST_BYTES, _HEADER_BYTES, _MOST_BLOCKETTES = 128, 48, 32
_LENGTH_EXPONENTS = (7, 20)
_START = re.compile(rb"[\d \0]{6}[DRQM][ \0].{16}[\x00-\x17][\x00-\x3b][\x00-\x3c]|\d{6}V[ *]\d{3}", re.DOTALL)
_CONTROL_HEADER = re.compile(rb"\d{6}[VAST][ *]")
_IS_QUALITY = np.isin(np.arange(256), list(b"DRQM"))
_FILLER = b"0123456789 \0\xff\r\n\x1a"  # a blank record keeps its number
CUT_NOTE = Message("its file ends in the middle of a record, and is read up to there")


class Records(NamedTuple):
    names: Ints  # of miniSEED 2, twelve bytes a record: station, location, channel and network
    start_s: Floats
    rate_hz: Floats
    n_samples: Ints
    encoding: Ints
    is_big_endian: Bools
    data_start: Ints  # in the file
    end: Ints

    def at(self, chosen: Ints) -> Records:
        return Records._make(column[chosen] for column in self)


def is_miniseed(head: bytes) -> bool:
    return _START.match(head) is not None


class _Fields:
    """The same field of many records, each in its own byte order."""

    def __init__(self, content: Ints, starts: Ints) -> None:
        self._content, self._starts = content, starts
        self._heads = np.lib.stride_tricks.sliding_window_view(content, _SHORTEST_BYTES)[starts]
        self._is_big_endian = self._heads[:, 46] < self._heads[:, 47]  # the first blockette is within 256 bytes

    def raw(self, offset: int | Ints, size: int) -> Ints:
        first, last = int(np.min(offset)), int(np.max(offset))
        if first == last <= _SHORTEST_BYTES - size:  # nearly always, and far quicker
            return self._heads[:, first : first + size]
        return self._content.take((self._starts + offset)[:, None] + np.arange(size), mode="clip")

    def __call__(self, offset: int | Ints, kind: str) -> np.ndarray:
        raw = self.raw(offset, int(kind[1]))
        values = np.where(self._is_big_endian, raw.view(f">{kind}")[:, 0], raw.view(f"<{kind}")[:, 0])
        with np.errstate(invalid="ignore"):  # any bits may be read as a real
            return values.astype(float if kind[0] == "f" else np.int64)


def day_start_s(year: Ints, day_of_year: Ints) -> Floats:
    return 86400.0 * ((year - 1970).astype("datetime64[Y]").astype("datetime64[D]").astype(np.int64) + day_of_year - 1)


def read_records(content: bytes, notes: list[Message] | None = None) -> Records:
    """Records may differ in length. Blank ones, and the control headers of a full SEED volume, are passed over.

    A last record that is cut short is left out if there are `notes` to say so in, and is an error if not.
    """
    data = np.frombuffer(content, np.uint8)
    blocks = data[: len(data) // _SHORTEST_BYTES * _SHORTEST_BYTES].reshape(-1, _SHORTEST_BYTES)
    starts = _SHORTEST_BYTES * np.flatnonzero(_IS_QUALITY.take(blocks[:, 6]) & (blocks[:, 7] | 32 == 32))
    if not len(starts):
        raise cut_short(Message("it ends before its first record does"))
    field = _Fields(data, starts)
    at = _blockettes(field)
    exponent = field(at[1000] + 6, "u1")
    is_sound = (at[1000] > 0) & (exponent >= _LENGTH_EXPONENTS[0]) & (exponent <= _LENGTH_EXPONENTS[1])
    ends = starts + (1 << np.where(is_sound, exponent, 0))
    chosen, is_cut = _chain(content, starts, ends, is_sound)
    if is_cut:
        if notes is None or not len(chosen):
            raise cut_short(Message("it ends in the middle of a record"))
        notes.append(CUT_NOTE)

    year, day, hour, minute, second = field(20, "u2"), field(22, "u2"), *field.raw(24, 3).astype(int).T
    correction = np.where(field(36, "u1") & 2, 0, field(40, "i4"))  # unless it has been applied
    start_s = day_start_s(year, day) + 3600 * hour + 60 * minute + second + (field(28, "u2") + correction) / 1e4
    start_s += np.where(at[1001] > 0, field(at[1001] + 5, "i1") / 1e6, 0)
    nominal_hz = np.prod([np.abs(each) ** np.where(each < 0, -1.0, 1.0) for each in _rate_terms(field)], axis=0)
    every = Records(
        names=field.raw(8, 12),
        start_s=start_s,
        rate_hz=np.where(at[100] > 0, field(at[100] + 4, "f4"), nominal_hz),
        n_samples=field(30, "u2"),
        encoding=field(at[1000] + 4, "u1"),
        is_big_endian=field(at[1000] + 5, "u1") > 0,
        data_start=starts + field(44, "u2"),
        end=ends,
    )
    is_misplaced = (every.data_start < starts + _HEADER_BYTES) | (every.data_start >= ends)
    chosen = chosen[every.n_samples[chosen] > 0]
    if (wrong := chosen[(is_misplaced | (hour > 23) | (minute > 59) | (second > 60) | (day > 366))[chosen]]).size:
        raise damaged(Message("the record at byte {byte:,} has an impossible header", byte=int(starts[wrong[0]])))
    return every.at(chosen)


def _rate_terms(field: _Fields) -> tuple[Ints, Ints]:
    """Each multiplies, or divides if it is negative."""
    multiplier = field(34, "i2")
    return field(32, "i2"), np.where(multiplier == 0, 1, multiplier)


def _blockettes(field: _Fields) -> dict[int, Ints]:
    """Where each record has those that matter, or 0: the exact rate, the encoding, and the microseconds."""
    offset = field(46, "u2")
    found = {number: np.zeros_like(offset) for number in (100, 1000, 1001)}
    for _ in range(_MOST_BLOCKETTES):
        if not offset.any():
            break
        number, following = field(offset, "u2"), field(offset + 2, "u2")
        for wanted, places in found.items():
            np.copyto(places, offset, where=(number == wanted) & (offset >= _HEADER_BYTES))
        offset = np.where((following > offset) & (offset > 0), following, 0)
    return found


def _chain(content: bytes, starts: Ints, ends: Ints, is_sound: Bools) -> tuple[Ints, bool]:
    """The whole records, and whether part of one follows. Samples can look like a header, but lie inside a record."""
    chosen, reached = [], 0
    candidates = np.flatnonzero(is_sound)
    if len(candidates) and np.array_equal(np.append(0, ends[candidates]), np.append(starts[candidates], len(content))):
        return candidates, False
    for number, start, end in zip(candidates.tolist(), starts[candidates].tolist(), ends[candidates].tolist()):
        if start > reached:
            _check_is_filler(content, reached, start)
        if start >= reached:
            chosen.append(number)
            reached = end
    if reached > len(content):
        if (last := chosen.pop()) != candidates[-1]:  # records follow, so it is its length that is wrong
            raise damaged(Message("the record at byte {byte:,} has an impossible header", byte=int(starts[last])))
        return np.array(chosen, int), True
    rest = content[reached:].rstrip(b" \0\xff\r\n\x1a")
    if 0 < len(rest) < _SHORTEST_BYTES and (
        len(content) - reached < _SHORTEST_BYTES or (chosen and not rest.isdigit())
    ):
        return np.array(chosen, int), True
    if not chosen:
        raise InputError("none of its records says how it is encoded (blockette 1000). Export it again as miniSEED 2")
    _check_is_filler(content, reached, len(content))
    return np.array(chosen), False


def _check_is_filler(content: bytes, start: int, end: int) -> None:
    if content[start:end].translate(None, _FILLER) and not _CONTROL_HEADER.match(content, start):
        raise damaged(Message("there is no record at byte {byte:,}", byte=start))
