"""AGS4, the British exchange format."""

from __future__ import annotations

import math
import re
from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from ...core.messages import InputError
from .. import files
from ..numbers import number_or_nan, to_identifier, without_voids
from ..positions import Position, crs_named_in, to_degrees
from ..sites import Site
from ..tables.choices import Choices, Report
from ..tables.records import stated_unit_factor
from ..tables.sheets import split_delimited
from .sounding import Sounding, tidy

_HEADINGS = {"depth_m": "SCPT_DPTH", "qc_mpa": "SCPT_RES", "fs_kpa": "SCPT_FRES", "u2_kpa": "SCPT_PWP2"}
Row = dict[str, str]


@dataclass
class _Group:
    headings: list[str] = field(default_factory=list)
    units: Row = field(default_factory=dict)
    rows: dict[int, Row] = field(default_factory=dict)  # by line


def is_ags(text: str) -> bool:
    return re.search(r'^\s*("?GROUP"?[,;]"?[A-Z]{4}|"\*\*[A-Z]{4}")', text[:2000], re.MULTILINE) is not None


def read(text: str, choices: Choices, report: Report) -> list[Sounding]:
    report.format = "AGS4"
    groups = _groups(text, report)
    scpt = groups.get("SCPT", _Group())
    if not scpt.rows or any(heading not in scpt.headings for heading in ("LOCA_ID", *list(_HEADINGS.values())[:3])):
        raise InputError(
            "it has no AGS4 group SCPT with depth, cone resistance and sleeve friction. Export it as AGS4, "
            "with the cone tests."
        )
    factors = {
        name: stated_unit_factor(name, heading, scpt.units.get(heading, ""), choices, report)
        for name, heading in _HEADINGS.items()
        if any(row.get(heading) for row in scpt.rows.values()) or name != "u2_kpa"
    }
    places = {row.get("LOCA_ID"): row for row in groups.get("LOCA", _Group()).rows.values()}
    tests = {(row.get("LOCA_ID"), row.get("SCPG_TESN", "")): row for row in groups.get("SCPG", _Group()).rows.values()}
    lines_of: dict[str, dict[str, list[int]]] = {}
    for line, row in scpt.rows.items():
        lines_of.setdefault(row["LOCA_ID"], {}).setdefault(row.get("SCPG_TESN", ""), []).append(line)

    soundings = []
    for place, pushes in lines_of.items():
        parts = [list(pushes)] if _follow_one_another(pushes, scpt) else [[test] for test in pushes]
        for numbers in parts:
            site = _site(places.get(place, {}), [tests.get((place, test), {}) for test in numbers])
            site.name = to_identifier(place if len(parts) == 1 else f"{place}/{numbers[0]}")
            lines = [line for test in numbers for line in pushes[test]]
            readings = {name: _column(scpt, lines, _HEADINGS[name]) * factor for name, factor in factors.items()}
            soundings.append(tidy(site, readings, lines, report))
    return soundings


def _groups(text: str, report: Report) -> dict[str, _Group]:
    separator = ";" if re.search(r'GROUP"?;', text[:2000]) else ","
    files.check_table_size(0, text.count(separator))
    groups: dict[str, _Group] = {}
    group = _Group()
    for line, (kind, *cells) in (
        (line, row) for line, row in enumerate(split_delimited(text.split("\n"), separator), start=1) if row
    ):
        if kind == "GROUP" and cells:
            group = groups.setdefault(cells[0], _Group())
        elif kind == "HEADING":
            group.headings = cells
        elif kind == "UNIT":
            group.units = dict(zip(group.headings, cells))
        elif kind == "DATA" and len(cells) == len(group.headings):
            group.rows[line] = dict(zip(group.headings, cells))
        elif kind not in ("", "TYPE") and group is groups.get("SCPT"):
            report.drop("not as many cells as the header", [line])
    return groups


def _column(group: _Group, lines: list[int], heading: str) -> np.ndarray:
    return without_voids(np.array([number_or_nan(group.rows[line].get(heading)) for line in lines]))


def _follow_one_another(pushes: dict[str, list[int]], scpt: _Group) -> bool:
    """Pushes from the bottom of a borehole are one sounding; tests that start again from the top are not."""
    depths = [np.nan_to_num(_column(scpt, lines, _HEADINGS["depth_m"])) for lines in pushes.values()]
    spans = sorted((each.min(), each.max()) for each in depths)
    return all(below[0] > (above[0] + above[1]) / 2 for above, below in zip(spans, spans[1:]))


def _site(place: Row, tests: list[Row]) -> Site:
    site = Site()
    east, grid = number_or_nan(place.get("LOCA_NATE")), place.get("LOCA_GREF", "")
    crs = "EPSG:27700" if grid.upper().startswith("OSGB") else crs_named_in(grid, False, east)
    site.position = Position.of(east, number_or_nan(place.get("LOCA_NATN")), crs)
    lon, lat = to_degrees(place.get("LOCA_LON", "")), to_degrees(place.get("LOCA_LAT", ""))
    if (crs is None or site.position is None) and lon is not None and lat is not None:
        site.position = Position.of(lon, lat, crs_named_in(place.get("LOCA_LLZ", ""), True), True) or site.position
    site.set_depth(
        "gwt_m",
        next((depth for test in tests if math.isfinite(depth := number_or_nan(test.get("SCPG_WAT")))), math.nan),
    )
    ratios = Counter(ratio for test in tests if (ratio := number_or_nan(test.get("SCPG_CAR"))) > 0)
    if ratios:
        site.values["area_ratio"] = ratios.most_common(1)[0][0]
    if len(ratios) > 1:
        site.note("its pushes have different area ratios: the commonest is taken")
    if any(test.get("SCPG_TYPE") == "MC" for test in tests):
        site.values["cone"] = "mechanical"
    return site
