"""miniSEED 2: Steim 1 and 2, integers and reals, in either byte order."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.arrays import Ints
from ...core.hvsr.channels import Channel
from ...core.hvsr.recording import Trace
from ...core.messages import InputError, Message
from .. import files
from . import steim
from .contents import MAX_GAPS, Contents, check_sample_count, damaged, is_usable_rate, label, unread
from .seed_records import CUT_NOTE, Records, read_records

_TEXT, _INT24 = 0, 2
_PLAIN = {1: "i2", _INT24: "i3", 3: "i4", 4: "f4", 5: "f8"}
STEIM_VERSIONS = {10: 1, 11: 2}
_BYTES_AT_ONCE = 200_000  # what is unpacked from so many stays in the processor's cache
_MOST_CHANNELS = 1000


class Source(NamedTuple):
    network: str
    station: str
    location: str
    channel: str


def read(content: bytes, with_samples: bool = True) -> list[Contents]:
    """By station. A file that is cut in its last record is read up to there."""
    notes: list[Message] = []
    records = read_records(content, notes)
    if not notes and _is_last_unfinished(content, records):
        records, notes = records.at(np.arange(len(records.end) - 1)), [CUT_NOTE]
    names, of_records = np.unique(np.ascontiguousarray(records.names).view("S12")[:, 0], return_inverse=True)
    sources = [
        Source(label(name[10:]), label(name[:5]), label(name[5:7]), label(name[7:10])) for name in names.tolist()
    ]
    return by_station(content, records, of_records, sources, with_samples, notes)


def by_station(
    content: bytes, records: Records, of_records: Ints, sources: list[Source], with_samples: bool, notes: list[Message]
) -> list[Contents]:
    """`of_records` has each record's place in `sources`. Logs, and channels too slow to be motion, are left out."""
    is_motion = (records.encoding != _TEXT) & (records.rate_hz > 0) & np.isfinite(records.rate_hz)
    check_sample_count(int(records.n_samples[is_motion].sum()))
    if len(numbers := np.unique(of_records[is_motion]).tolist()) > _MOST_CHANNELS:
        raise files.beyond_limit(Message("{limit:,} channels", limit=_MOST_CHANNELS))
    stations: dict[tuple[str, str], Contents] = {}
    for number in numbers:
        source, own = sources[number], np.flatnonzero(is_motion & (of_records == number))
        own = own[np.argsort(records.start_s[own], kind="stable")]
        if is_usable_rate(rate_hz := float(np.median(records.rate_hz[own]))):
            empty = Contents(source.station, notes=list(notes), is_cut=CUT_NOTE in notes, is_in_utc=True)
            station = stations.setdefault((source.network, source.station), empty)
            channel = Channel(source.channel, rate_hz, source.location)
            station.traces += _traces(content, records.at(own), channel, with_samples)
    if not stations:
        raise InputError("it holds no samples of motion. Check that it is the recording, and not the instrument's log")
    return list(stations.values())


def _is_last_unfinished(content: bytes, records: Records) -> bool:
    """A card may keep the length of a file whose end was never written. Only Steim's check value can tell."""
    if (
        len(records.end) < 2
        or records.encoding[-1] not in STEIM_VERSIONS
        or content[records.end[-1] - 1] not in (0, 255)
    ):
        return False
    try:
        _samples(content, records.at(np.array([-1])))
    except InputError:
        return True
    return False


def _traces(content: bytes, records: Records, channel: Channel, with_samples: bool) -> list[Trace]:
    if np.ptp(records.rate_hz) > 1e-3 * channel.rate_hz:
        raise InputError(
            "the sampling rate of its channel {channel} changes. Export each measurement by itself",
            channel=str(channel),
        )
    edges = np.concatenate([[0], np.cumsum(records.n_samples)])
    samples = _samples(content, records) if with_samples else unread(int(edges[-1]))
    late = np.diff(records.start_s) * channel.rate_hz - records.n_samples[:-1]
    firsts = [0, *(np.flatnonzero(np.abs(late) > 0.5) + 1).tolist()]
    if len(firsts) > MAX_GAPS:
        raise files.beyond_limit(Message("{limit:,} gaps", limit=MAX_GAPS))
    return [
        Trace(channel, float(records.start_s[first]), samples[edges[first] : edges[following]])
        for first, following in zip(firsts, [*firsts[1:], -1])
    ]


def _samples(content: bytes, records: Records) -> np.ndarray:
    data, size = np.frombuffer(content, np.uint8), records.end - records.data_start
    layouts, layout = np.unique((size * 256 + records.encoding) * 2 + records.is_big_endian, return_inverse=True)
    parts, order = [], np.argsort(layout, kind="stable")
    for alike in np.split(order, np.cumsum(np.bincount(layout))[:-1]):
        rows = np.lib.stride_tricks.sliding_window_view(data, size[alike[0]])
        for batch in np.array_split(alike, min(len(alike), 1 + len(alike) * rows.shape[1] // _BYTES_AT_ONCE)):
            parts.append(_decoded(rows[records.data_start[batch]], records.at(batch)))
    samples = np.concatenate(parts)
    if len(layouts) == 1:
        return samples
    by_record = np.split(samples, np.cumsum(records.n_samples[order])[:-1])
    return np.concatenate([by_record[place] for place in np.argsort(order)])


def _decoded(rows: Ints, records: Records) -> np.ndarray:
    """Of records that are laid out alike."""
    encoding, is_big_endian, n_samples = int(records.encoding[0]), bool(records.is_big_endian[0]), records.n_samples
    if encoding not in STEIM_VERSIONS and encoding not in _PLAIN:
        raise InputError(
            "its encoding, number {number}, is not read. Export it as Steim 1 or 2, integers or reals", number=encoding
        )
    width = steim.FRAME_BYTES if encoding in STEIM_VERSIONS else int(_PLAIN[encoding][1])
    room = rows.shape[1] // width
    if room < (1 if encoding in STEIM_VERSIONS else n_samples.max()):
        raise damaged(Message("a record does not hold the samples that it declares"))
    rows = np.ascontiguousarray(rows[:, : room * width])
    if encoding in STEIM_VERSIONS:
        return steim.decode(rows, n_samples, STEIM_VERSIONS[encoding], is_big_endian)
    order, is_used = ">" if is_big_endian else "<", np.arange(room) < n_samples[:, None]
    if encoding == _INT24:
        padded = np.pad(rows.reshape(-1, room, 3)[is_used], ((0, 0), (0, 1) if is_big_endian else (1, 0)))
        return padded.view(f"{order}i4")[:, 0] >> 8
    return rows.view(order + _PLAIN[encoding])[is_used].astype(_PLAIN[encoding])
