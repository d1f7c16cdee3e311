"""miniSEED 3, as the FDSN defines it. Its samples are encoded as those of miniSEED 2."""

from __future__ import annotations

import re
import struct

import numpy as np

from ...core.arrays import Bools, Ints
from ...core.messages import Message
from .. import files
from .contents import Contents, cut_short, damaged, label
from .crc import crc32c
from .miniseed import STEIM_VERSIONS, Source, by_station
from .seed_records import CUT_NOTE, Records, day_start_s

MAX_RECORDS = 1_200_000  # as many of 256 bytes as the largest file holds
_MARK = b"MS\3"
_HEADER = np.dtype(
    [
        *(("mark", "S3"), ("flags", "u1"), ("nanosecond", "<u4"), ("year", "<u2"), ("day", "<u2"), ("hour", "u1")),
        *(("minute", "u1"), ("second", "u1"), ("encoding", "u1"), ("rate", "<f8"), ("n_samples", "<u4")),
        *(("crc", "<u4"), ("version", "u1"), ("name_bytes", "u1"), ("extra_bytes", "<u2"), ("data_bytes", "<u4")),
    ]
)
_CRC_AT, _LENGTHS_AT, _LENGTHS = 28, 33, struct.Struct("<BHI")
_OPAQUE = 100
_BYTES_AT_ONCE = 1_000_000
_FILLER = re.compile(rb"[ \0\xff\r\n\x1a]*")


def is_miniseed3(head: bytes) -> bool:
    return head.startswith(_MARK)


def read(content: bytes, with_samples: bool = True) -> list[Contents]:
    """By station. A record that fails its check sum leaves a gap. Text and extra headers are passed over."""
    starts, ends, is_cut = _walk(content)
    notes = [CUT_NOTE] * is_cut
    rows = np.lib.stride_tricks.sliding_window_view(np.frombuffer(content, np.uint8), _HEADER.itemsize)[starts]
    heads = np.ascontiguousarray(rows).view(_HEADER)[:, 0]
    is_sound = _have_their_check_sums(content, starts, ends, heads["crc"])
    if not is_sound.any():
        raise damaged(Message("none of its records has the right check sum"))
    if not is_sound.all():
        template = "{count:,} of its {total:,} records fail their check sum, and are left out"
        notes.append(Message(template, count=int((~is_sound).sum()), total=len(starts)))
    used = is_sound & (heads["n_samples"] > 0) & (heads["encoding"] != _OPAQUE)
    heads, starts, ends = heads[used], starts[used], ends[used]
    is_impossible = (heads["hour"] > 23) | (heads["minute"] > 59) | (heads["second"] > 60) | (heads["day"] > 366)
    if (wrong := starts[is_impossible | (heads["data_bytes"] == 0)]).size:
        raise damaged(Message("the record at byte {byte:,} has an impossible header", byte=int(wrong[0])))

    name_starts = starts + _HEADER.itemsize
    names = [
        content[start:end] for start, end in zip(name_starts.tolist(), (name_starts + heads["name_bytes"]).tolist())
    ]
    numbers = {name: number for number, name in enumerate(sorted(set(names)))}
    of_records = np.array([numbers[name] for name in names], int)
    seconds = 3600.0 * heads["hour"].astype(int) + 60.0 * heads["minute"].astype(int) + heads["second"]
    with np.errstate(all="ignore"):
        rate_hz = np.where(heads["rate"] < 0, -1 / heads["rate"], heads["rate"])  # a negative one is a period
    records = Records(
        names=of_records,
        start_s=day_start_s(heads["year"].astype(int), heads["day"].astype(int)) + seconds + heads["nanosecond"] / 1e9,
        rate_hz=rate_hz,
        n_samples=heads["n_samples"].astype(np.int64),
        encoding=heads["encoding"].astype(np.int64),
        is_big_endian=np.isin(heads["encoding"], list(STEIM_VERSIONS)),
        data_start=ends - heads["data_bytes"],
        end=ends,
    )
    return by_station(content, records, of_records, list(map(_source, numbers)), with_samples, notes)


def _walk(content: bytes) -> tuple[Ints, Ints, bool]:
    """Where each whole record starts and ends, and whether part of one follows them."""
    starts: list[int] = []
    ends: list[int] = []
    at = 0
    while at + _HEADER.itemsize <= len(content) and content.startswith(_MARK, at):
        end = at + _HEADER.itemsize + sum(_LENGTHS.unpack_from(content, at + _LENGTHS_AT))
        if end > len(content):
            break
        if len(starts) == MAX_RECORDS:
            raise files.beyond_limit(Message("{limit:,} records", limit=MAX_RECORDS))
        starts.append(at)
        ends.append(end)
        at = end if content.startswith(_MARK, end) else _after_filler(content, end)
    is_cut = at < len(content)
    if is_cut and (not _MARK.startswith(content[at : at + 3]) or _has_a_record_after(content, at)):
        raise damaged(Message("there is no record at byte {byte:,}", byte=at))
    if not starts:
        raise cut_short(Message("it ends before its first record does"))
    return np.array(starts, np.int64), np.array(ends, np.int64), is_cut


def _after_filler(content: bytes, start: int) -> int:
    filler = _FILLER.match(content, start)
    return filler.end() if filler else start


def _has_a_record_after(content: bytes, start: int) -> bool:
    """Then it is the length of this one that is wrong, and not the end of the file."""
    return re.compile(rb"MS\x03.{37}FDSN:", re.DOTALL).search(content, start + 1) is not None


def _have_their_check_sums(content: bytes, starts: Ints, ends: Ints, declared: Ints) -> Bools:
    """The sum is made with its own field at 0. A writer that leaves it so has made none."""
    batches = np.split(np.column_stack([starts, ends]), np.flatnonzero(np.diff(starts // _BYTES_AT_ONCE)) + 1)
    sums = [
        crc32c(
            [content[start : start + _CRC_AT] + bytes(4) + content[start + _CRC_AT + 4 : end] for start, end in batch]
        )
        for batch in map(np.ndarray.tolist, batches)
    ]
    return (np.concatenate(sums) == declared) | (declared == 0)


def _source(identifier: bytes) -> Source:
    """
    >>> _source(b"FDSN:IV_MODE_00_H_H_Z")
    Source(network='IV', station='MODE', location='00', channel='HHZ')
    """
    text = label(identifier)
    codes = text.rpartition(":")[2].split("_")
    if len(codes) == 6:
        network, station, location, *channel = codes
        return Source(network, station, location, ("" if max(map(len, channel)) <= 1 else "_").join(channel))
    codes = re.split(r"[._]", text.rpartition(":")[2])  # other schemes mostly keep the four codes of SEED
    return Source(*codes) if len(codes) == 4 else Source("", "_".join(codes[:-1]), "", codes[-1])
