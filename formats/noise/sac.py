"""Binary SAC, in either byte order: one component a file."""

from __future__ import annotations

import struct

import numpy as np

from ...core.hvsr.channels import Channel, component_of
from ...core.hvsr.recording import Trace
from ...core.messages import InputError, Message
from ..positions import Position
from .contents import Contents, check_sample_count, cut_short, damaged, is_usable_rate, label, unread

_HEADER_BYTES, _INTEGERS_AT, _UNSET = 632, 280, -12345
_DELTA, _SCALE, _BEGIN, _LATITUDE, _LONGITUDE, _AZIMUTH, _INCIDENCE = 0, 3, 5, 31, 32, 57, 58  # among the reals
_VERSION, _COUNT, _FILE_TYPE, _IS_EVEN = 6, 9, 15, 35  # among the integers
_STATION, _LOCATION, _COMPONENT = 440, 464, 600  # bytes
_MOST_TILT_DEG = 5.0  # ours


def _byte_order(head: bytes) -> str | None:
    version = head[_INTEGERS_AT + 4 * _VERSION :][:4]
    return {b"\6\0\0\0": "<", b"\7\0\0\0": "<", b"\0\0\0\6": ">", b"\0\0\0\7": ">"}.get(version)


def is_sac(head: bytes) -> bool:
    """SAC has no signature but the number of its version, which other files may hit by chance."""
    order = _byte_order(head)
    return order is not None and 1e-6 < struct.unpack_from(f"{order}f", head)[0] < 1e4


def read(content: bytes, with_samples: bool = True) -> list[Contents]:
    if len(content) < _HEADER_BYTES:
        raise cut_short(Message("it ends in its header"))
    order = _byte_order(content)
    reals = [np.nan if each == _UNSET else each for each in struct.unpack_from(f"{order}70f", content)]
    integers = np.frombuffer(content, f"{order}i4", 40, _INTEGERS_AT).tolist()
    count, held = integers[_COUNT], (len(content) - _HEADER_BYTES) // 4
    if integers[_FILE_TYPE] in (2, 3) or (integers[_IS_EVEN] == 0 and held >= 2 * count > 0):
        raise InputError("it holds a spectrum, or unevenly spaced samples. Give the recording itself")
    if count > 0 and not held:
        raise cut_short(Message("it has {held:,} of its {count:,} samples", held=held, count=count))
    rate_hz = float(f"{1 / reals[_DELTA]:.6g}")  # the interval is stored to 7 digits
    if count <= 0 or not is_usable_rate(rate_hz):
        raise damaged(Message("its header gives {count:,} samples at {rate:g} Hz", count=count, rate=rate_hz))
    declared, count = count, min(count, held)
    check_sample_count(count)

    def text(offset: int) -> str:
        found = label(content[offset : offset + 8])
        return "" if found.startswith(str(_UNSET)) else found

    # Writers that know no orientation put 0 in both angles of all three files, so the name goes first.
    name, is_horizontal = text(_COMPONENT), reals[_INCIDENCE] == 90
    is_vertical = reals[_INCIDENCE] in (0, 180) and name[-1:].isdigit()
    channel = Channel(name, rate_hz, text(_LOCATION), is_vertical)
    azimuth_deg = reals[_AZIMUTH] if is_horizontal and np.isfinite(reals[_AZIMUTH]) else None
    samples = np.frombuffer(content, f"{order}f4", count, _HEADER_BYTES) if with_samples else unread(count)
    start_s = _reference_s(*integers[:6]) + (reals[_BEGIN] if np.isfinite(reals[_BEGIN]) else 0.0)
    position = Position.of(round(reals[_LONGITUDE], 5), round(reals[_LATITUDE], 5), in_degrees=True)
    contents = Contents(text(_STATION), position, [Trace(channel, start_s, samples, azimuth_deg)], is_in_utc=True)
    if count < declared:
        contents.note_cut(count / rate_hz, declared / rate_hz)
    if np.isfinite(reals[_SCALE]) and reals[_SCALE]:
        contents.scales[name] = reals[_SCALE]
    if _contradicts(name, reals[_INCIDENCE]):
        template = "its header puts channel {channel} at {angle:g}° from the vertical: check how the sensor stood"
        contents.notes.append(Message(template, channel=str(channel), angle=reals[_INCIDENCE]))
    return [contents]


def _contradicts(name: str, incidence_deg: float) -> bool:
    """A horizontal at 0 is the default of many writers, and a vertical at -90 is the dip of SEED."""
    if not np.isfinite(incidence_deg):
        return False
    is_oblique = abs((incidence_deg + 45) % 90 - 45) > _MOST_TILT_DEG
    return is_oblique or (component_of(name) == "Z" and abs(incidence_deg - 90) <= _MOST_TILT_DEG)


def _reference_s(year: int, day: int, *time: int) -> float:
    if not 0 <= year < 3000 or _UNSET in (day, *time):
        return 0.0
    days = int(np.datetime64(year - 1970, "Y").astype("datetime64[D]").astype(int)) + day - 1
    return 86400.0 * days + float(np.dot(time, (3600, 60, 1, 1e-3)))
