"""The rows of `hvsr`: each recording with its site and position, and then the sites that have no recording."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsWkbTypes

from ...cartography.crs import crs_named, transform_between
from ...core.messages import Findings, InputError, Message, listed, phrase
from ...formats.noise.matching import Match, match_sites
from ...formats.noise.spans import Span
from ...formats.noise.stations import Station
from ...formats.noise.visits import Visit, visits_of, with_its_times
from ...formats.positions import WGS84
from ...formats.sites import Site
from ..framework.parameters import TABLE, Features, Field, Number, Text
from ..framework.plane import Plane
from ..framework.run import Run
from ..framework.sites import OK, SiteStep
from ..framework.table import Table, as_text
from ..imports.placing import NO_POSITION, distance_km, place

SITES = Features(
    "SITES", "Sites, for positions and your own choices", optional=True, types=(TABLE,), with_geometry=True
)
SITE_ID = Field("SITE_ID_FIELD", "Field of the site's name", "site_id", of="SITES")
FILE = Field("FILE_FIELD", "Field of the recording's file, where its name is not the site's", "file", of="SITES")
START = Field("START_FIELD", "Field of the time when the site starts, in a file of several", "start", of="SITES")
END = Field("END_FIELD", "Field of the time when it ends", "end", of="SITES")
VERTICAL = Text("VERTICAL", "Vertical channel or column, where files do not say which", optional=True, advanced=True)
SAMPLE_RATE = Number(
    "SAMPLE_RATE", "Sampling rate of plain columns (Hz)", optional=True, advanced=True, least=1, most=100_000
)
OWN_RATE = Field("RATE_FIELD", "Field of a station's own sampling rate (Hz)", "rate_hz", of="SITES")
OWN_VERTICAL = Field("VERTICAL_FIELD", "Field of a station's own vertical channel or column", "vertical", of="SITES")
OUTPUT_TITLE = phrase("H/V stations")
_SAME_PLACE_M = 100.0  # ours: a hand-held GPS is well within this


def start(run: Run, found: Sequence[Station]) -> tuple[SiteStep, list[Visit]]:
    """The first rows are those of the visits, in their order."""
    sites = run.optional_table(SITES)
    if sites is None:
        sites, ids, files = Table(OUTPUT_TITLE, 0, [], []), [], []
    else:
        ids, files = sites.texts(run.column(sites, SITE_ID, required=True)), sites.texts(run.column(sites, FILE))
    visits, faults_of_times = _visits(run, sites, found, match_sites(found, ids, files))
    stations, matches = [visit.station for visit in visits], [visit.match for visit in visits]
    rows = [match.rows[0] if len(match.rows) == 1 else None for match in matches]
    uses = Counter(rows)
    idle = [row for row in range(sites.n_rows) if row not in uses]
    findings = Findings(len(rows) + len(idle))
    names = [
        (ids[row] if row is not None and uses[row] == 1 else None) or each.name for row, each in zip(rows, stations)
    ]

    for number, (station, match, row) in enumerate(zip(stations, matches, rows)):
        if station.fault is not None:
            findings.reject(number, station.fault.template, **station.fault.values)
        if len(match.rows) > 1:
            template = (
                "it fits {count} rows of SITES ({sites}): give each site its own name, "
                "or its start and end if they share the recording"
            )
            rivals = sorted(ids[each] or "" for each in match.rows)
            findings.fail(number, template, count=len(rivals), sites=listed(rivals))
        elif row is None and sites.n_rows:
            findings.note(number, "no row of SITES is its own")
        elif row is not None and uses[row] > 1:
            findings.note(number, "it is one of {count} recordings of site {name}", count=uses[row], name=ids[row])
        elif match.by:
            findings.note(number, "{file} is taken for this site, by '{name}'", file=station.name, name=match.by)
        if row is not None and files[row] and not match.is_by_file:
            findings.note(number, "its site names another file, which is not among the recordings")
        findings.notes[number] += visits[number].notes
    for number, row in enumerate(idle, start=len(rows)):
        if row in faults_of_times:
            findings.fail(number, faults_of_times[row].template, **faults_of_times[row].values)
    for number, row in enumerate(rows):
        if row is None and names[number] in (ids[each] for each in uses if each is not None):
            names[number] = str(stations[number].files[0])

    table = _with_positions(run, _without_lack_of_position(sites).at_rows([*rows, *idle]), stations, findings)
    described: dict[str, list[str | None]] = {
        "recording": [listed(station.files) for station in stations],
        "station": [station.code or None for station in stations],
        "format": [station.format or None for station in stations],
    }
    own = {name: [*values, *table.texts(table.find(name))[len(rows) :]] for name, values in described.items()}
    table = table.with_results({"site_id": [*names, *(ids[row] for row in idle)], **own})
    return SiteStep(run, replace(table, title=OUTPUT_TITLE), findings), visits


class Setup(NamedTuple):
    """The user's word on what a file may not tell."""

    rate_hz: float | None
    vertical: str | None


def setups_of(run: Run, sites: Table) -> list[Setup]:
    """A site's own goes before the run's."""
    rates_hz, verticals = run.numbers(sites, OWN_RATE).tolist(), sites.texts(run.column(sites, OWN_VERTICAL))
    return [
        Setup(rate_hz if rate_hz > 0 else run[SAMPLE_RATE], vertical or run[VERTICAL])
        for rate_hz, vertical in zip(rates_hz, verticals)
    ]


def _visits(
    run: Run, sites: Table, stations: Sequence[Station], matches: Sequence[Match]
) -> tuple[list[Visit], dict[int, Message]]:
    """A site that names a file, or had one in an earlier run, never takes another by its times."""
    spans = _spans(run, sites)
    if not spans:
        return visits_of(stations, matches, spans)
    matched, earlier = {row for match in matches for row in match.rows}, _rows_of_earlier_runs(sites, stations)
    files, recordings = sites.texts(run.column(sites, FILE)), sites.texts(sites.find("recording"))
    for row in set(spans) - matched:
        if files[row] or (recordings[row] and row in earlier):
            del spans[row]
    own, usual = setups_of(run, sites), Setup(run[SAMPLE_RATE], run[VERTICAL])
    setups = (own[match.rows[0]] if match.rows else usual for match in matches)
    timed = [with_its_times(station, *setup) for station, setup in zip(stations, setups)]
    visits, faults = visits_of(timed, matches, spans)
    return visits, {row: fault for row, fault in faults.items() if row not in earlier}


def _spans(run: Run, sites: Table) -> dict[int, Span | Message]:
    """By row, where it has a start or an end."""

    def texts(column: int | None, *other_names: str) -> list[str | None]:
        columns = (column, *map(sites.find, other_names))
        values = sites.values(next((each for each in columns if each is not None), None))
        # The number 8.3 may be 8:30, 8:18 or a part of a day, so it must not pass for a time.
        values = [f"{value:+g}" if isinstance(value, float) else value for value in values]
        return [None if value is None else as_text(value).strip() for value in values]

    if not sites.n_rows:
        return {}
    starts = texts(run.column(sites, START), "start_time", "inizio", "ora_inizio", "ora inizio")
    ends = texts(run.column(sites, END), "end_time", "fine", "ora_fine", "ora fine")
    spans: dict[int, Span | Message] = {}
    for row, (start_text, end_text, date_text) in enumerate(zip(starts, ends, texts(None, "date", "data"))):
        if start_text or end_text:
            try:
                spans[row] = Span.of(start_text, end_text, date_text)
            except InputError as error:
                spans[row] = error.message
    return spans


def _rows_of_earlier_runs(sites: Table, stations: Sequence[Station]) -> set[int]:
    """Such a site keeps its f0, unless its recording is here to give it again."""
    recordings = sites.texts(sites.find("recording"))
    files = [str(file) for station in stations for file in station.files]
    with_f0 = np.flatnonzero(np.isfinite(sites.numbers_or_nan("f0_hz"))).tolist()
    return {row for row in with_f0 if not any(file in (recordings[row] or "") for file in files)}


def _without_lack_of_position(sites: Table) -> Table:
    """A site that was imported without one may get it from the header."""
    if (column := sites.find("status")) is None:
        return sites
    statuses = sites.texts(column)
    return sites.with_results({"status": [OK if f": {NO_POSITION}" in (each or "") else each for each in statuses]})


def _with_positions(run: Run, table: Table, stations: Sequence[Station], findings: Findings) -> Table:
    """The site's own position goes before the header's."""
    is_placed = [not shape.isEmpty() for shape in table.geometries or [QgsGeometry()] * table.n_rows]
    headers = [Site(station.name, station.position) for station in stations]
    crs, points, faults = place(run, headers, checked=[not each for each in is_placed])
    points += [QgsGeometry()] * (table.n_rows - len(points))
    from_headers = replace(table, geometries=points, crs=crs, wkb_type=QgsWkbTypes.Type.Point)
    if table.geometries is None or not any(is_placed):
        if table.fields:
            run.log.warn(
                "SITES has no positions, so only those of the headers are taken. Make points of it first, with "
                "importtable."
            )
        placed = from_headers
    else:
        degrees = Plane(crs_named(WGS84), run.transform_context)
        apart_m = 1000 * distance_km(degrees.points(table), degrees.points(from_headers))
        for row in np.flatnonzero(apart_m > _SAME_PLACE_M):
            findings.note(row, "its header puts it {distance:,.0f} m from its site", distance=apart_m[row])
        transform = transform_between(crs, table.crs, run.transform_context)
        shapes = [
            own if has_own else _moved(point, transform, table)
            for own, has_own, point in zip(table.geometries, is_placed, points)
        ]
        placed = replace(table, geometries=shapes)
    for row, (header, fault, shape) in enumerate(zip(headers, faults, placed.geometries or ())):
        if shape.isEmpty():
            findings.note(row, "{fault}, so it is on no map: give it one in SITES", fault=fault or NO_POSITION)
        if not is_placed[row]:
            findings.notes[row] += header.notes
    return placed


def _moved(point: QgsGeometry, transform: QgsCoordinateTransform, table: Table) -> QgsGeometry:
    moved = QgsGeometry(point)
    try:
        moved.transform(transform)
    except QgsCsException:
        return QgsGeometry()
    return next(iter(moved.coerceToType(table.wkb_type)), QgsGeometry())
