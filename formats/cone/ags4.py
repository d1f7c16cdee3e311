"""The cone tests of an AGS file: STCN of edition 3, SCPT of edition 4, and CPTT of edition 4.2."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, listed
from .. import ags
from ..ags import AgsFile, Group, Record, is_ags
from ..numbers import is_number, number_or_nan, to_identifier, without_voids
from ..sites import Site
from ..tables.choices import Choices, Report
from ..tables.records import stated_unit_factor
from . import headers
from .ags_site import Places
from .sounding import READINGS, Sounding, tidy

__all__ = ["Row", "is_ags", "read"]

Row = dict[str, str]


@dataclass(frozen=True)
class _Layout:
    readings: str  # the group of the readings
    tests: str  # and that of the pushes
    headings: tuple[tuple[str, ...], ...]  # for each of `READINGS`, without the group's name, the better first


# The newest first: a file may give a test in two of them.
_LAYOUTS = (
    _Layout("CPTT", "CPTG", (("DPTH", "PLEN"), ("QC", "QT"), ("FS",), ("U2",))),
    _Layout("SCPT", "SCPG", (("DPTH",), ("RES", "QT"), ("FRES",), ("PWP2",))),
    _Layout("STCN", "STCN", (("DPTH",), ("RES", "QT"), ("FRES",), ("PWP2",))),
)
_OTHER_PRESSURE = re.compile(r"_(PWP[13]?|U[13])$")


@dataclass(frozen=True)
class _Push:
    number: str
    test: Record
    readings: dict[str, Floats]
    lines: list[int]
    has_only_qt: bool

    @property
    def span_m(self) -> tuple[float, float]:
        depth_m = np.abs(self.readings["depth_m"])
        known_m = depth_m[np.isfinite(depth_m)]
        return (float(known_m.min()), float(known_m.max())) if known_m.size else (0.0, 0.0)


def read(text: str, choices: Choices, report: Report) -> list[Sounding]:
    report.format = "AGS"
    file = ags.parse(text)
    report.format = f"AGS{file.edition}"
    places = Places(file)
    soundings: list[Sounding] = []
    taken_from: dict[str, str] = {}  # the group, by place
    for layout in _LAYOUTS:
        for place, pushes in _pushes(file, layout, places.key, choices, report).items():
            if taken_from.setdefault(place, layout.readings) != layout.readings:
                report.warn(
                    "{site} is in both {taken} and {left}: the first is taken",
                    site=place,
                    taken=taken_from[place],
                    left=layout.readings,
                )
                continue
            parts = [pushes] if _follow_one_another(pushes) else [[push] for push in pushes]
            for part in parts:
                site = Site(to_identifier(place if len(parts) == 1 else f"{place}/{part[0].number}"))
                bottom_m = max(push.span_m[1] for push in part)
                places.describe(site, place, [push.test for push in part], layout.tests, bottom_m, report)
                soundings.append(_joined(site, part, report))
    if not soundings:
        raise InputError(
            "it has no group STCN, SCPT or CPTT with depth, cone resistance and sleeve friction, but {groups}. "
            "Export it again with the cone tests.",
            groups=listed(dict.fromkeys(group.name for group in file.groups), most=12),
        )
    for group in file.groups:
        if group.damaged_lines and group.name in ("HOLE", "LOCA", "SCPG", "CPTG"):
            report.warn(
                "lines {lines} of {group} are damaged, and what they say of the sites is not read",
                lines=listed(group.damaged_lines),
                group=group.name,
            )
    return soundings


def _pushes(file: AgsFile, layout: _Layout, key: str, choices: Choices, report: Report) -> dict[str, list[_Push]]:
    """By place."""
    number_heading = f"{layout.tests}_TESN"
    own_rows = file.records(layout.tests) if layout.tests != layout.readings else ()
    tests = {(record[key], record[number_heading]): record for record in own_rows}
    pushes: dict[str, list[_Push]] = {}
    for group in file.named(layout.readings):
        report.drop("not as many cells as the header", group.damaged_lines)
        columns = _columns(file, group, layout, key, choices, report)
        if columns is None:
            if group.rows:
                report.warn(
                    "{group}, from line {line}, lacks the location, depth, qc or fs, and is not read",
                    group=group.name,
                    line=group.lines[0],
                )
            continue
        rows_of: dict[tuple[str, str], list[int]] = {}
        for row, test in enumerate(zip(group.column(key), group.column(number_heading))):
            rows_of.setdefault(test, []).append(row)
        for (place, number), rows in rows_of.items():
            chosen = {name: _first_filled(options, rows) for name, options in columns.items()}
            push = _Push(
                number,
                tests.get((place, number)) or group.record(rows[0]),  # edition 3 describes the test on every row
                {name: values for name, (_, values) in chosen.items()},
                [group.lines[row] for row in rows],
                has_only_qt=chosen["qc_mpa"][0].endswith("_QT"),
            )
            pushes.setdefault(place, []).append(push)
    return pushes


def _columns(
    file: AgsFile, group: Group, layout: _Layout, key: str, choices: Choices, report: Report
) -> dict[str, dict[str, Floats]] | None:
    """For each reading, its headings in our units, the better first. None if the group is no whole cone test."""
    if not group.rows or key not in group.headings:
        return None
    places = group.column(key)
    found = {
        name: dict(_needed(group, [f"{group.name}_{ending}" for ending in endings], places))
        for name, endings in zip(READINGS, layout.headings)
    }
    if not all(found[name] for name in READINGS[:3]):
        return None
    for name, options in found.items():
        for heading in options:
            options[heading] *= stated_unit_factor(
                name, heading, _unit(file, group, heading, name, choices, report), choices, report
            )
    others = {
        heading: _OTHER_PRESSURE.search(heading) is not None
        for heading in group.headings
        if heading.startswith(group.name)
        and not any(heading in options for options in found.values())
        and any(map(is_number, filter(None, group.column(heading)[:1000])))
    }
    headers.tell_unread(others, bool(found["u2_kpa"]), report)
    return found


def _needed(group: Group, headings: Sequence[str], places: list[str]) -> Iterator[tuple[str, Floats]]:
    """Those that have values for a place that the better ones leave without."""
    served: set[str] = set()
    for heading in (heading for heading in headings if heading in group.headings):
        values = without_voids(np.array([number_or_nan(cell) for cell in group.column(heading)]))
        if added := set(compress(places, np.isfinite(values))) - served:
            served |= added
            yield heading, values


def _unit(file: AgsFile, group: Group, heading: str, quantity: str, choices: Choices, report: Report) -> str:
    """The file's, and else the dictionary's, unless the user gives one."""
    stated, default = group.units.get(heading, ""), file.default_unit(heading)
    if stated or not default or quantity in choices.units or quantity == "depth_m":
        return stated
    report.warn("{heading} states no unit, so the dictionary's {unit} is taken", heading=heading, unit=default)
    return default


def _first_filled(options: dict[str, Floats], rows: list[int]) -> tuple[str, Floats]:
    filled = ((heading, values[rows]) for heading, values in options.items() if np.isfinite(values[rows]).any())
    return next(filled, ("", np.full(len(rows), np.nan)))


def _follow_one_another(pushes: Sequence[_Push]) -> bool:
    """Pushes from the bottom of a borehole are one sounding; tests that start again from the top are not."""
    spans = sorted(push.span_m for push in pushes)
    return all(below[0] > (above[0] + above[1]) / 2 for above, below in zip(spans, spans[1:]))


def _joined(site: Site, pushes: Sequence[_Push], report: Report) -> Sounding:
    pushes = sorted(pushes, key=lambda push: push.span_m)
    if any(push.has_only_qt for push in pushes):
        headers.take_as_corrected(site, report)
    readings = {name: np.concatenate([push.readings[name] for push in pushes]) for name in READINGS}
    return tidy(site, readings, [line for push in pushes for line in push.lines], report)
