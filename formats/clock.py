"""Dates and times as instruments write them in their headers."""

from __future__ import annotations

import re
from datetime import datetime, timezone

_MONTHS = (
    *("jan|gen", "feb", "mar", "apr", "may|mag", "jun|giu"),
    *("jul|lug", "aug|ago", "sep|set", "oct|ott", "nov", "dec|dic"),
)
_TIME = re.compile(r"(?<![\d:])(\d{1,2}):\s?(\d{1,2})(?::\s?(\d{1,2}(?:[.,]\d+)?))?\s*([ap]m)?", re.IGNORECASE)
_ZONES_H = {"utc": 0, "gmt": 0, "z": 0, "cet": 1, "cest": 2, "ora solare": 1, "ora legale": 2}
_OFFSET = r"([-+])(0?\d|1[0-4])(?::?(00|30|45))?(?![-/.:]?\d)"
_NAMED_ZONE = re.compile(rf"(?i)(?<![a-z])(utc|gmt|ces?t|ora solare|ora legale|(?<=\d)z)(?![a-z])(?:\s*{_OFFSET})?")
# In "10:00-10:30" the second time is no offset.
_BARE_OFFSET = re.compile(rf"(^|:\d\d:\d\d(?:[.,]\d+)?|:\d\d(?=\s*\+))\s*{_OFFSET}")
_LONGEST = 100
_FIRST_YEAR = 1970  # of those with two digits


def posix_seconds(text: str) -> float | None:
    """A date and a time by the clock that wrote them, whose zone is not asked. None if either is missing.

    The day goes before the month, unless the year is first or the numbers rule it out.

    >>> {posix_seconds(each) for each in ("2/JAN/1970 0:00:01.5", "02.01.70 00:00:01,5", "1970 1 2 0 0 1.500")}
    {86401.5}
    """
    text = _BARE_OFFSET.sub(r"\1 ", _NAMED_ZONE.sub(" ", text[:_LONGEST])).replace("()", "")
    if time := _TIME.search(text):
        date, (hour, minute, second, half) = f"{text[: time.start()]} {text[time.end() :]}", time.groups()
    elif found := re.fullmatch(r"\s*(\w+\W+\w+\W+\w+)\W+(\d\d?)\W+(\d\d?)\W+(\d\d?(?:[.,]\d+)?)\s*", text):
        (date, hour, minute, second), half = found.groups(), None
    else:
        return None
    hours = int(hour) % 12 + 12 * (half.lower() == "pm") if half else int(hour)
    seconds = float((second or "0").replace(",", "."))
    try:
        start = datetime(*_year_month_day(date), hours, int(minute), tzinfo=timezone.utc)
    except (ValueError, OverflowError):
        return None
    return start.timestamp() + seconds if seconds < 61 else None


def zone_s(text: str) -> float | None:
    """How far ahead of UTC a time, or the name of a zone, says that its clock is. None if it does not say.

    >>> [zone_s(each) for each in ("09:00:00+01:00", "9:00 (UTC-3)", "09:00:00Z", "CEST", "09:00 (ora locale)")]
    [3600, -10800, 0, 7200, None]
    """
    text = text[:_LONGEST]
    named = list(_NAMED_ZONE.finditer(text))
    if offset := next((each for each in named if each[2]), None) or _BARE_OFFSET.search(text):
        return int(f"{offset[2]}1") * (3600 * int(offset[3]) + 60 * int(offset[4] or 0))
    zones_h = {_ZONES_H[each[1].lower()] for each in named}
    return 3600 * zones_h.pop() if len(zones_h) == 1 else None


def _year_month_day(date: str) -> tuple[int, int, int]:
    numbers = re.findall(r"\d+", re.sub(r"^\s*(\d{4})(\d\d)(\d\d)(?!\d)", r"\1 \2 \3", date))
    named = [month for month, names in enumerate(_MONTHS, start=1) if re.search(rf"(?i)(?<![a-z])({names})", date)]
    if named:
        numbers.insert(1, str(named[-1]))
    first, month, last = numbers[:3]
    year, day = (int(first), int(last)) if len(first) == 4 else (int(last), int(first))
    if year < 100:
        year = _FIRST_YEAR + (year - _FIRST_YEAR) % 100
    return (year, day, int(month)) if int(month) > 12 else (year, int(month), day)
