"""Recordings parted among the sites that give a start and an end, as where an instrument writes one file a day."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import NamedTuple

from ...core.messages import InputError, Message, listed
from .contents import Contents
from .matching import Match
from .spans import HOUR_S, Span, times_as_text
from .stations import Station

_LONGEST_VISIT_S = 2 * HOUR_S  # ours: a shorter recording that has one site's name is all of that site
_ITALIAN_ZONES_H = (1, 2)
_IN_UTC = Message(
    "its times are taken as UTC, like its recording's: if they are Italian time, add +01:00, or +02:00 in summer"
)


@dataclass
class Visit:
    """A recording, or the part of it that was made at one site."""

    station: Station
    match: Match
    times_s: tuple[float, float] | None = None  # None for all of it
    notes: list[Message] = field(default_factory=list)

    def part_of(self, contents: Contents) -> Contents:
        """Of what its station holds."""
        if self.times_s is None:
            return contents
        traces = [trace.between(*self.times_s) for trace in contents.traces]
        if not any(len(trace.samples) for trace in traces):
            template = "nothing was recorded at {times}: check its start and end in SITES, and their time zone"
            raise InputError(template, times=times_as_text(*self.times_s))
        note = Message("the record is used only at {times}, by its own clock", times=times_as_text(*self.times_s))
        return replace(contents, traces=traces, notes=[*contents.notes, note])


class _Place(NamedTuple):
    number: int  # of the station
    times_s: tuple[float, float]


def with_its_times(station: Station, rate_hz: float | None, vertical: str | None) -> Station:
    """Plain columns tell when they start and end only once they are read whole."""
    first_s, last_s = _extent_s(station)
    if last_s > first_s or station.fault is not None:
        return station
    try:
        contents = station.read(rate_hz, vertical)
    except InputError as error:
        return replace(station, fault=error.message)
    parts = [replace(part, span_s=contents.extent_s) for part in station.parts]
    return replace(station, parts=parts, is_in_utc=contents.is_in_utc)


def visits_of(
    stations: Sequence[Station], matches: Sequence[Match], spans: Mapping[int, Span | Message]
) -> tuple[list[Visit], dict[int, Message]]:
    """The visits, in the order of the stations; and, by row, why a site with times has none.

    `spans` has the times of those rows of the sites that give any, or what is wrong with them.
    """
    is_shared = [_can_be_shared(station, match, spans) for station, match in zip(stations, matches)]
    matched = {row for match in matches for row in match.rows}
    open_to = {}
    for row in spans:
        own = [number for number, match in enumerate(matches) if row in match.rows or row not in matched]
        if (shared := {number: stations[number] for number in own if is_shared[number]}) or row not in matched:
            open_to[row] = shared
    places, faults = _placed(open_to, spans)

    visits = []
    for number, (station, match) in enumerate(zip(stations, matches)):
        parts = sorted((place.times_s, row) for row, place in places.items() if place.number == number)
        for times_s, row in parts:
            own_match = Match([row], is_by_file=match.is_by_file and row in match.rows)
            notes = [_IN_UTC] if _lacks_a_zone(spans[row]) and station.is_in_utc else []
            if row not in match.rows:
                notes.append(Message("{file} is taken for this site, by its times", file=station.name))
            visits.append(Visit(_during(station, times_s), own_match, times_s, notes))
        if not is_shared[number]:
            visits.append(_own_visit(station, match, spans))
        elif not parts and not match.rows:
            visits.append(Visit(station, match))
    return visits, faults


def _lacks_a_zone(span: Span | Message) -> bool:
    return isinstance(span, Span) and span.start.zone_s is None


def _extent_s(station: Station) -> tuple[float, float]:
    """(0, 0) for a finished curve."""
    return min(part.span_s[0] for part in station.parts), max(part.span_s[1] for part in station.parts)


def _can_be_shared(station: Station, match: Match, spans: Mapping[int, Span | Message]) -> bool:
    first_s, last_s = _extent_s(station)
    is_one_sites = len(match.rows) == 1 and last_s - first_s <= _LONGEST_VISIT_S
    return station.fault is None and last_s > first_s and not is_one_sites and all(row in spans for row in match.rows)


def _own_visit(station: Station, match: Match, spans: Mapping[int, Span | Message]) -> Visit:
    """A field sheet may tell the times of any survey, by another clock. They then do no harm."""
    span, (first_s, last_s) = spans.get(match.rows[0]) if len(match.rows) == 1 else None, _extent_s(station)
    if span is None or last_s == first_s:
        return Visit(station, match)
    is_comparable = station.is_in_utc or _lacks_a_zone(span)
    if isinstance(span, Span) and is_comparable and (times_s := next(span.within(first_s, last_s), None)):
        return Visit(station, match, times_s)
    template = "its start and end are no times within its recording ({times}), so all of that is used"
    return Visit(station, match, notes=[Message(template, times=times_as_text(first_s, last_s))])


def _during(station: Station, times_s: tuple[float, float]) -> Station:
    """Only the files that it needs; and no position, since a header has but one for all the sites."""
    parts = [part for part in station.parts if part.span_s[0] < times_s[1] and part.span_s[1] > times_s[0]]
    return replace(station, parts=parts or station.parts, position=None)


def _placed(
    open_to: Mapping[int, Mapping[int, Station]], spans: Mapping[int, Span | Message]
) -> tuple[dict[int, _Place], dict[int, Message]]:
    """By row, the one place that has its times, or why there is none."""
    sound = {row: span for row in open_to if isinstance(span := spans[row], Span)}
    faults = {row: span for row in open_to if isinstance(span := spans[row], Message)}

    def places_of(row: int, zone_h: int = 0) -> list[_Place]:
        return [
            _Place(number, times_s)
            for number, station in open_to[row].items()
            for times_s in sound[row].within(*_extent_s(station), zone_h * HOUR_S)
        ]

    # Local times that are read as UTC would give one site the noise of the next.
    without_zone = [row for row, span in sound.items() if _lacks_a_zone(span)]
    fitting = {zone_h: sum(bool(places_of(row, zone_h)) for row in without_zone) for zone_h in (0, *_ITALIAN_ZONES_H)}
    if best_h := max(fitting, key=fitting.__getitem__):
        template = (
            "the times of SITES fit the recordings better {hours} h earlier, as Italian time fits a clock in UTC: "
            "add the time zone to each start, as 10:30+0{hours}:00 or 10:30 UTC"
        )
        faults.update(dict.fromkeys(without_zone, Message(template, hours=best_h)))

    found = {row: places_of(row) for row in sound if row not in faults}
    faults.update({row: _lack_of_one_place(places, open_to[row]) for row, places in found.items() if len(places) != 1})
    places = {row: places[0] for row, places in found.items() if row not in faults}
    for row, place in places.items():
        if not _lacks_a_zone(sound[row]) and not (station := open_to[row][place.number]).is_in_utc:
            faults[row] = Message(
                "{file} does not tell the time zone of its clock ({times}): write the start and end as that clock "
                "has them, with no zone",
                file=station.name,
                times=times_as_text(*_extent_s(station)),
            )
    for (row, one), (other_row, other) in combinations(places.items(), 2):
        if one.number == other.number and max(one.times_s[0], other.times_s[0]) < min(one.times_s[1], other.times_s[1]):
            template = "its times overlap another site's in the same recording: correct them in SITES"
            faults[row] = faults[other_row] = Message(template)
    return {row: place for row, place in places.items() if row not in faults}, faults


def _lack_of_one_place(places: Sequence[_Place], stations: Mapping[int, Station]) -> Message:
    if places:
        return Message(
            "its times fit more than one recording or day ({places}): give it a date, or name its file in 'file'",
            places=listed(f"{stations[each.number].name} {times_as_text(*each.times_s)}" for each in places),
        )
    if not stations:
        return Message("no recording has its name: rename the file, or write it in the field 'file'")
    return Message(
        "no recording has its start and end: correct them in SITES. There are {recordings}",
        recordings=listed(f"{station.name} {times_as_text(*_extent_s(station))}" for station in stations.values()),
    )
