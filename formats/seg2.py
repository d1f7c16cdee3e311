"""SEG-2, the format of engineering seismographs: a shot, or a stretch of noise.

The file and each of its traces have a block of strings, each a keyword and its value. All five formats of samples are
read, in either byte order.
"""

from __future__ import annotations

import math
import re
import struct
from collections import ChainMap
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats, Ints
from ..core.messages import InputError, Message
from . import files
from .clock import posix_seconds
from .damage import cut_short, damaged
from .numbers import number_or_nan

MAX_SAMPLES = 60_000_000
MAX_STRINGS = 200_000  # in a file; a trace has about twenty
_BYTE_ORDERS = {b"\x55\x3a": "<", b"\x3a\x55": ">"}
_FIXED_BYTES, _TRACE_MARK = 32, 0x4422
_PLAIN, _SEG_D = {1: "i2", 2: "i4", 4: "f4", 5: "f8"}, 3
_SEG_D_SAMPLES, _SEG_D_BYTES = 4, 10  # of a group: a word of four exponents, then four mantissas
_METRES = {"METER": 1.0, "METRE": 1.0, "METRI": 1.0, "FEET": 0.3048, "INCH": 0.0254, "CENTIMET": 0.01}


@dataclass(frozen=True)
class Trace:
    strings: Mapping[str, str]  # its own, over those of the file. The lines of a note are parted by line feeds
    samples: np.ndarray  # as stored
    n_declared: int  # more than it has, if the file is cut short

    def number(self, keyword: str, default: float = math.nan) -> float:
        """The first of the keyword's values."""
        value = (*self._numbers(keyword), math.nan)[0]
        return value if math.isfinite(value) else default

    @property
    def interval_s(self) -> float:
        return self.number("SAMPLE_INTERVAL")

    @property
    def delay_s(self) -> float:
        """From the shot to the first sample; negative if the trace starts before it."""
        return self.number("DELAY", 0.0)

    @property
    def descaling_factor(self) -> float | None:
        """What turns its samples into millivolts, but for the stack."""
        return self.number("DESCALING_FACTOR", 0.0) or None

    @property
    def stack(self) -> float:
        """How many blows are summed in it."""
        return max(self.number("STACK", 1.0), 1.0)

    @property
    def receiver_location(self) -> tuple[float, ...]:
        """Up to three coordinates in the file's unit, the first along the line; none if they cannot be read."""
        return self._location("RECEIVER_LOCATION")

    @property
    def source_location(self) -> tuple[float, ...]:
        return self._location("SOURCE_LOCATION")

    def descaled(self) -> Floats:
        with np.errstate(all="ignore"):  # any bits may be read as a real
            return self.samples.astype(float) * (self.descaling_factor or 1.0)

    def _location(self, keyword: str) -> tuple[float, ...]:
        coordinates = self._numbers(keyword)
        return coordinates if all(map(math.isfinite, coordinates)) else ()

    def _numbers(self, keyword: str) -> tuple[float, ...]:
        """Some programs write the decimal comma of their computer."""
        return tuple(number_or_nan(word.replace(",", ".")) for word in self.strings.get(keyword, "").split()[:3])


@dataclass(frozen=True)
class Record:
    strings: Mapping[str, str]
    traces: list[Trace]
    n_declared: int  # traces

    @property
    def is_cut(self) -> bool:
        return len(self.traces) < self.n_declared or any(len(each.samples) < each.n_declared for each in self.traces)

    @property
    def written_time(self) -> str:
        return " ".join(self.strings.get(f"ACQUISITION_{part}", "") for part in ("DATE", "TIME")).strip()

    @property
    def time_s(self) -> float | None:
        """Of the shot, in POSIX seconds by the seismograph's clock."""
        time_s = posix_seconds(self.written_time)
        late_us = number_or_nan(self.strings.get("ACQUISITION_TIME_MICROSECONDS"))
        return time_s + late_us / 1e6 if time_s is not None and 0 < late_us < 1e6 else time_s

    @property
    def metres_per_unit(self) -> float | None:
        """Of the locations; None if the file does not say."""
        unit = self.strings.get("UNITS", "").upper()
        return next((metres for name, metres in _METRES.items() if unit.startswith(name)), None)


class _Syntax(NamedTuple):
    order: str
    string_end: bytes
    line_end: bytes


class _Block(NamedTuple):
    """Where a trace lies, and how much of it the file holds."""

    start: int
    data_start: int
    end: int
    format_code: int
    n_held: int
    n_declared: int


def is_seg2(head: bytes) -> bool:
    """Its mark is also the text 'U:', but text has no zero in the number of the revision."""
    return head[:2] in _BYTE_ORDERS and 0 in head[2:4]


def read(content: bytes, may_be_cut: bool = False) -> Record:
    """With `may_be_cut`, a file that ends early gives the samples that it has, and says so in `is_cut`."""
    if content[:2] not in _BYTE_ORDERS:
        raise InputError("it is not SEG-2. Export it again from the seismograph")
    if len(content) < _FIXED_BYTES:
        raise cut_short(Message("it ends in its header"))
    order = _BYTE_ORDERS[content[:2]]
    pointer_bytes, n_traces = struct.unpack_from(f"{order}2H", content, 4)
    syntax = _Syntax(order, content[9:11][: content[8]] or b"\0", content[12:14][: content[11]] or b"\n")
    if not 0 < 4 * n_traces <= pointer_bytes:
        raise damaged(Message("its header has no room for its {count:,} traces", count=n_traces))
    if len(content) < (strings_start := _FIXED_BYTES + pointer_bytes):
        raise cut_short(Message("it ends in its header"))
    blocks = _blocks(content, struct.unpack_from(f"{order}{n_traces}I", content, _FIXED_BYTES), strings_start, order)

    spans = [(strings_start, min(block.start for block in blocks))]
    common, *own = _strings(content, spans + [(each.start + _FIXED_BYTES, each.data_start) for each in blocks], syntax)
    traces = [
        Trace(ChainMap(strings, common), _samples(content, block, order), block.n_declared)
        for strings, block in zip(own, blocks)
    ]
    for number, trace in enumerate(traces, start=1):
        if not trace.interval_s > 0:
            raise damaged(Message("its trace {number} has no SAMPLE_INTERVAL", number=number))
    record = Record(common, traces, n_traces)
    if record.is_cut and not may_be_cut:
        whole = sum(len(trace.samples) == trace.n_declared for trace in traces)
        raise cut_short(Message("{held} of its {count} traces are whole", held=whole, count=n_traces))
    return record


def _blocks(content: bytes, pointers: tuple[int, ...], first_start: int, order: str) -> list[_Block]:
    """No two may share a byte, so the samples never take much more memory than the file."""
    blocks = [block for pointer in pointers if (block := _block(content, pointer, order)) is not None]
    if not blocks:
        raise cut_short(Message("it ends before its first trace"))
    in_file = sorted(blocks)
    for end, block in zip([first_start, *(each.end for each in in_file)], in_file):
        if block.start < end:
            raise damaged(Message("the trace at byte {byte:,} overlaps what lies before it", byte=block.start))
    if sum(block.n_held for block in blocks) > MAX_SAMPLES:
        raise files.beyond_limit(Message("{limit:,} samples", limit=MAX_SAMPLES))
    return blocks


def _block(content: bytes, start: int, order: str) -> _Block | None:
    """None if the file ends before the trace's samples begin."""
    if start + _FIXED_BYTES > len(content):
        return None
    mark, size, _, count, code = struct.unpack_from(f"{order}2H2IB", content, start)
    if mark != _TRACE_MARK or size < _FIXED_BYTES or (code not in _PLAIN and code != _SEG_D):
        raise damaged(Message("there is no trace at byte {byte:,}", byte=start))
    if (room := len(content) - start - size) < 0:
        return None
    per_group, group_bytes = (_SEG_D_SAMPLES, _SEG_D_BYTES) if code == _SEG_D else (1, int(_PLAIN[code][1]))
    n_groups = min(math.ceil(count / per_group), room // group_bytes)
    end = start + size + n_groups * group_bytes
    return _Block(start, start + size, end, code, min(count, n_groups * per_group), count)


def _samples(content: bytes, block: _Block, order: str) -> np.ndarray:
    data = memoryview(content)[block.data_start : block.end]
    if block.format_code == _SEG_D:
        return _seg_d(np.frombuffer(data, f"{order}i2").reshape(-1, 1 + _SEG_D_SAMPLES))[: block.n_held]
    return np.frombuffer(data, order + _PLAIN[block.format_code])


def _seg_d(groups: Ints) -> Ints:
    """The first sample's exponent is in the lowest four bits. Mantissas are in ones' complement."""
    exponents = groups[:, :1].astype(np.int32) >> np.arange(0, 16, 4, dtype=np.int32) & 15
    mantissas = groups[:, 1:].astype(np.int32)
    return ((mantissas + (mantissas < 0)) << exponents).ravel()


def _strings(content: bytes, spans: list[tuple[int, int]], syntax: _Syntax) -> list[dict[str, str]]:
    """Of each block. A string starts with its own length, and a length of 0 ends the block."""
    blocks, count = [], 0
    for start, end in spans:
        lines_of: dict[str, list[str]] = {}
        at = start
        while at + 2 < end and (length := struct.unpack_from(f"{syntax.order}H", content, at)[0]) >= 2:
            if (count := count + 1) > MAX_STRINGS:
                raise files.beyond_limit(Message("{limit:,} strings", limit=MAX_STRINGS))
            written = content[at + 2 : min(at + length, end)].split(syntax.string_end)[0]
            text = re.sub(rb"[\0-\t\v-\x1f]", b" ", written.replace(syntax.line_end, b"\n")).decode("cp1252", "replace")
            if words := text.split(maxsplit=1):
                keyword, lines = words[0].upper(), [line.strip() for line in "".join(words[1:]).splitlines()]
                earlier = lines_of.get(keyword, []) if keyword == "NOTE" else []
                earlier += filter(None, lines)
                lines_of[keyword] = earlier
            at += length
        blocks.append({keyword: "\n".join(lines) for keyword, lines in lines_of.items()})
    return blocks
