"""What the importers share: the user's choices, the report on each file, and sites as a layer."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.messages import Message, listed
from ...formats.cone.sounding import READINGS, Sounding
from ...formats.sites import Site
from ...formats.tables.choices import Choices, Report, parse_columns
from ...formats.tables.vocabulary import Unit, find_unit
from ..framework.parameters import TABLE, Choice, Crs, LayerOutput, Text
from ..framework.run import Run
from ..framework.sites import OK
from ..framework.table import Table
from .placing import place

CRS = Crs("CRS", "CRS of coordinates whose file does not name one", optional=True)
COLUMNS = Text(
    "COLUMNS", "Columns that are not recognised, as field=header or field=number; …", optional=True, advanced=True
)
DEPTH_UNIT = Choice("DEPTH_UNIT", "Unit of depths", 0, advanced=True, options=("From the file", "m", "cm"))
REPORT = LayerOutput("REPORT", "Report on each file", optional=True, kind=TABLE)
Entry = tuple[str, Report, int, Any]  # a file's name, its report, the rows taken, and its fault or None


def chosen_unit(run: Run, parameter: Choice, quantity: str) -> Unit | None:
    return find_unit(parameter.options[run[parameter]], quantity) if run[parameter] else None


def choices(run: Run, quantities: tuple[str, ...], units: Mapping[str, Unit | None], **others: Any) -> Choices:
    given = {name: unit for name, unit in {**units, "length": chosen_unit(run, DEPTH_UNIT, "depth_m")}.items() if unit}
    return Choices(parse_columns(run[COLUMNS] or "", quantities), given, decimal_mark=run.decimal_mark, **others)


def put_report(run: Run, entries: Sequence[Entry]) -> None:
    for name, report, n_rows, fault in entries:
        if fault is not None:
            run.log.warn("{file} is left out: {fault}", file=name, fault=fault)
            continue
        details = filter(None, (report.format, report.units_text(), *map(str, report.remarks)))
        run.log.info("{file}: {count} rows. {details}.", file=name, count=n_rows, details="; ".join(details))
        if report.dropped:
            run.log.warn(
                "{file}: rows dropped: {count} ({why}).", file=name, count=report.n_dropped, why=report.dropped_text()
            )
        for warning in report.warnings:
            run.log.warn("{file}: {warning}.", file=name, warning=warning)
    names, reports, counts, faults = zip(*entries)
    columns = {
        "file": names,
        "status": [OK if fault is None else str(fault) for fault in faults],
        "format": [report.format or None for report in reports],
        "units": [report.units_text() or None for report in reports],
        "n_rows": counts,
        "n_dropped": [report.n_dropped for report in reports],
        "dropped": [report.dropped_text() or None for report in reports],
        "notes": ["; ".join(map(str, (*report.warnings, *report.remarks))) or None for report in reports],
    }
    run.put_table(REPORT, Table.new(REPORT.label, columns))


def site_table(run: Run, title: str, sites: Sequence[Site], fields: Sequence[str]) -> Table:
    """A point for each site, with these fields. A site that cannot be placed keeps its row, and says why."""
    step = run.algorithm.split(":")[1]
    crs, points, faults = place(run, sites)
    uses = Counter(site.name for site in sites)
    if repeated := [name for name, count in uses.items() if count > 1]:
        run.log.warn(
            "{table}: these names are repeated: {sites}. Give each site its own.", table=title, sites=listed(repeated)
        )
    causes: list[Message | None] = [site.fault or fault for site, fault in zip(sites, faults)]
    for template in dict.fromkeys(cause.template for cause in causes if cause):
        failed = [(site.name, cause) for site, cause in zip(sites, causes) if cause and cause.template == template]
        run.log.warn(
            "{table}: {sites}. {site}: {cause}.",
            table=title,
            sites=listed(name for name, _ in failed),
            site=failed[0][0],
            cause=failed[0][1],
        )
    columns = {
        "site_id": [site.name for site in sites],
        **{name: [site.values.get(name) for site in sites] for name in fields},
        "status": [f"{step}: {cause}" if cause else OK for cause in causes],
        "notes": [f"{step}: {'; '.join(map(str, site.notes))}" if site.notes else None for site in sites],
    }
    table = Table.new(title, columns, points, crs, QgsWkbTypes.Type.Point)
    return table.with_users_columns([site.extras for site in sites])


def row_table(title: str, rows: Sequence[Mapping[str, Any]], fields: Sequence[str]) -> Table:
    """The fields that are listed, and any others that the rows have."""
    names = dict.fromkeys([*fields, *(name for row in rows for name in row if name != "extras")])
    table = Table.new(title, {name: [row.get(name) for row in rows] for name in names})
    return table.with_users_columns([row.get("extras", {}) for row in rows])


def reading_table(title: str, soundings: Sequence[Sounding]) -> Table:
    for sounding in soundings:
        if not len(sounding.readings["depth_m"]):
            sounding.site.fault = sounding.site.fault or Message("no readings")
    names = np.array([sounding.site.name for sounding in soundings], dtype=object)
    columns = {name: np.concatenate([np.zeros(0), *(each.readings[name] for each in soundings)]) for name in READINGS}
    counts = np.array([len(each.readings["depth_m"]) for each in soundings], dtype=int)
    return Table.new(title, {"site_id": np.repeat(names, counts), **columns})
