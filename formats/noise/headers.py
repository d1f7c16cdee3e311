"""What the headers of text recordings share: a start and its zone, a position, and the titles of the columns."""

from __future__ import annotations

import re

from ...core.hvsr.channels import component_of
from ...core.messages import Message
from ..clock import posix_seconds, zone_s
from ..positions import Position, to_degrees
from .columns import Columns
from .contents import Contents

UNIT = r"(?:\s*[(\[][^)\]]*[)\]])?"  # after a key, as in "Sample rate (sps)"
_START_DATE = rf"(?:Start(?:ing)?[ _]?)?(?:date|data)(?:[ _]UTC)?\b{UNIT}"
_START_TIME = (
    r"(?:Start(?:ing)?[ _]?(?:time|recording)?|Inizio(?: registrazione)?|time|ora)"
    rf"(?:[ _](?:UTC|GMT|locale?|solare|legale))?\b{UNIT}(?=\s*[=:;])"
)
_ZONE = rf"(?:time[ _]?(?:zone|ref\w*|system|standard)|tz|fuso(?: orario)?|UTC[ _]?offset)\b{UNIT}"
_AXIS = re.compile(r"[ZVUNEXY]|[BCDEFGHS][HLNP][ZNE]|U-?D|N-?S|E-?[WO]|UP|VT|VERT\w*|NOR(TH|D)|EA?ST", re.IGNORECASE)
LONGEST_LINE = 2000


def start_s(written: str, notes: list[Message]) -> float:
    """In POSIX seconds by the header's own clock, or 0 if it has none."""
    found = posix_seconds(written)
    if found is None and re.search("[1-9]", written):
        notes.append(Message("the start in its header, '{text}', is no date and time", text=written.strip()[:60]))
    return found or 0.0


def stated_zone_s(text: Columns) -> float | None:
    """That of the start itself, as in 'Start (UTC): …', goes before a line that names the zone of the place."""
    starts = (line for line in text.header if re.match(rf"(?i)\W*(?:{_START_TIME}|{_START_DATE}\s*[=:;])", line))
    zones_s = (zone_s(each) for each in (*starts, text.value(_ZONE)))
    return next((each for each in zones_s if each is not None), None)


def in_utc(contents: Contents, clock_s: float, ahead_s: float | None) -> float:
    """A start in UTC if its zone is known, which is then marked in `contents`. One of 0 is no start."""
    contents.is_in_utc = bool(clock_s) and ahead_s is not None
    return clock_s - (ahead_s or 0) if clock_s else 0.0


def written_start(text: Columns) -> str:
    """The date and the time may be on one line or on two."""
    time = text.value(_START_TIME)
    return time if posix_seconds(time) is not None else f"{text.value(_START_DATE)} {time}"


def gps_position(text: Columns) -> Position | None:
    angles = (text.value(rf"{key}\w*{UNIT}") for key in ("Longitud", "Latitud"))
    lon, lat = (to_degrees(re.sub(r"[^\w\s.,'\"+-]", "°", angle)) for angle in angles)
    return None if lon is None or lat is None else Position.of(lon, lat, in_degrees=True)


def title_rows(text: Columns, n_columns: int) -> list[list[str]]:
    """The lines of the header that have a cell for each column, from the lowest up."""
    rows = []
    for written in reversed(text.header):
        line = re.sub(r"(?i)^\W*(?:col\w*|chan\w*|canali|comp\w*)\s*[:=]", "", written[:LONGEST_LINE])
        line = line.replace('"', "").strip("#%!/* \t;,|")
        for separator in (r"[;\t|]+", ",", r"\s+(?![\s(\[])", r"(?<=[)\]])\s+"):
            cells = [cell.strip() for cell in re.split(separator, line)]
            if len(cells) == n_columns and not re.search("[:=]", line):
                rows.append(cells)
                break
    return rows


def titled_axes(text: Columns) -> list[str]:
    """Z, N and E in the order of a row of three titles, if there is one."""
    rows = ([axis_of(title) for title in row] for row in title_rows(text, 3))
    return next((axes for axes in rows if sorted(axes) == ["E", "N", "Z"]), [])


def axis_of(title: str) -> str:
    """Z, N or E; 1 for Y and 2 for X; or nothing. It is stricter than for channels: a title may be any word.

    >>> [axis_of(title) for title in ("Z [mm/s]", "vel_N", "E-W", "AM.R1.00.EHZ", "x", "lon", "t", "ch1", "A (V)")]
    ['Z', 'N', 'E', 'Z', '2', '', '', '', '']
    """
    title = re.sub(r"[(\[].*", "", title).strip()
    words = [title] if _AXIS.fullmatch(title) else re.findall("[A-Za-z]+", title)
    axes = {component_of(word) for word in words if _AXIS.fullmatch(word)}
    return axes.pop() if len(axes) == 1 else ""
