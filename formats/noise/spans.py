"""The start and end of a measurement, as a field sheet has them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from ...core.messages import InputError

HOUR_S, DAY_S = 3600, 86_400
_EPOCH = datetime(1970, 1, 1)
_ZONES_H = {"Z": 0, "UTC": 0, "GMT": 0, "CET": 1, "CEST": 2}
_DATE = (
    r"(?:(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)"
    r"|(?P<day_first>\d\d?)[-/.](?P<then_month>\d\d?)[-/.](?P<then_year>\d{4}|\d\d))"
)
_TIME = r"(?P<hour>\d\d?)[:.](?P<minute>\d\d)(?:[:.](?P<second>\d\d(?:[.,]\d+)?))?"
_ZONE = r"(?P<zone>Z|UTC|GMT|CES?T)?\s*(?:(?P<sign>[-+])(?P<zone_hour>\d\d?)(?::?(?P<zone_minute>\d\d))?)?"
_CLOCK_TIME = re.compile(rf"(?:{_DATE}[T,\s]+)?{_TIME}\s*{_ZONE}", re.IGNORECASE)


@dataclass(frozen=True)
class ClockTime:
    midnight_s: float | None  # of its date, from 1970; None if it has none
    since_midnight_s: float
    zone_s: float | None  # ahead of UTC; None if it is not told

    @classmethod
    def of(cls, text: str) -> ClockTime:
        """A date is read day first, unless it starts with the year.

        >>> ClockTime.of("2/1/1970 10:30 +01:00")
        ClockTime(midnight_s=86400.0, since_midnight_s=37800.0, zone_s=3600)
        """
        found = _CLOCK_TIME.fullmatch(text.strip())
        if found is not None:
            minute, second = int(found["minute"]), float((found["second"] or "0").replace(",", "."))
            since_midnight_s = int(found["hour"]) * HOUR_S + 60 * minute + second
            midnight_s = _midnight_s(found)
            if max(minute, second) < 60 and since_midnight_s <= DAY_S and not math.isnan(midnight_s or 0):
                return cls(midnight_s, since_midnight_s, _zone_s(found))
        raise InputError("'{text}' is no time: write it as 10:30, or 01/03/2024 10:30", text=text)


def midnight_s_of(text: str) -> float | None:
    """Of the date that a text starts with."""
    found = re.match(_DATE, text.strip())
    midnight_s = _midnight_s(found) if found else None
    return None if math.isnan(midnight_s or 0) else midnight_s


def _midnight_s(found: re.Match[str]) -> float | None:
    """NaN for a day that no calendar has."""
    year, month, day = found.group("year", "month", "day")
    if year is None:
        day, month, year = found.group("day_first", "then_month", "then_year")
    if year is None:
        return None
    try:
        return (datetime(int(year) + 2000 * (len(year) == 2), int(month), int(day)) - _EPOCH).total_seconds()
    except ValueError:
        return math.nan


def _zone_s(found: re.Match[str]) -> float | None:
    if found["sign"]:
        return int(f"{found['sign']}1") * (int(found["zone_hour"]) * HOUR_S + 60 * int(found["zone_minute"] or 0))
    return _ZONES_H[found["zone"].upper()] * HOUR_S if found["zone"] else None


@dataclass(frozen=True)
class Span:
    start: ClockTime
    length_s: float

    @classmethod
    def of(cls, start_text: str | None, end_text: str | None, date_text: str | None = None) -> Span:
        """The date, or the zone, of either time serves both."""
        if not start_text or not end_text:
            raise InputError("it has only one of a start and an end: give both in SITES")
        start, end = ClockTime.of(start_text), ClockTime.of(end_text)
        zone_s = end.zone_s if start.zone_s is None else start.zone_s
        length_s = end.since_midnight_s - start.since_midnight_s
        length_s += 0 if zone_s is None or end.zone_s is None else zone_s - end.zone_s
        if start.midnight_s is not None and end.midnight_s is not None:
            length_s += end.midnight_s - start.midnight_s
        elif length_s < -DAY_S / 2:  # it ran past midnight
            length_s += DAY_S
        if length_s <= 0:
            raise InputError("its end is not after its start: correct them in SITES")
        dates_s = (start.midnight_s, end.midnight_s, midnight_s_of(date_text or ""))
        midnight_s = next((date_s for date_s in dates_s if date_s is not None), None)
        return cls(ClockTime(midnight_s, start.since_midnight_s, zone_s), length_s)

    def within(self, first_s: float, last_s: float, unless_told_zone_s: float = 0) -> Iterator[tuple[float, float]]:
        """Its times that fall for the most part within these. Without a date, any day may have them."""
        zone_s = unless_told_zone_s if self.start.zone_s is None else self.start.zone_s
        every_day_s = range(int(first_s // DAY_S - 1) * DAY_S, int(last_s) + DAY_S, DAY_S)
        for midnight_s in every_day_s if self.start.midnight_s is None else [self.start.midnight_s]:
            start_s = midnight_s + self.start.since_midnight_s - zone_s
            shared_s = min(start_s + self.length_s, last_s) - max(start_s, first_s)
            if shared_s > min(self.length_s, last_s - first_s) / 2:
                yield start_s, start_s + self.length_s


def times_as_text(start_s: float, end_s: float) -> str:
    """A recording without a clock starts at 0, and has no date.

    >>> times_as_text(1709287200, 1709287600), times_as_text(60, 600)
    ('2024-03-01 10:00:00 - 10:06:40', '00:01:00 - 00:10:00')
    """
    start, end = (_EPOCH + timedelta(seconds=round(time_s)) for time_s in (start_s, end_s))
    texts = (
        each.time().isoformat() if each.date() == said.date() else each.isoformat(" ")
        for each, said in ((start, _EPOCH), (end, start))
    )
    return " - ".join(texts)
