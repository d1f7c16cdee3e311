from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsWkbTypes

from ...cartography.compat import new_field
from ...cartography.crs import crs_named, transform_between
from ...core.messages import Message
from ...formats.cone.sounding import READINGS
from ...formats.numbers import to_identifier
from ...formats.srai import restoring, supplement, zones
from ...formats.srai.containers import open_study
from ...formats.srai.standard import STANDARD_CRS, Row
from ...formats.srai.surveys import Found, read_surveys
from ...formats.tables.choices import Report
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.fields import FIELDS
from ..framework.parameters import POINTS, POLYGONS, TABLE, Choice, File, LayerOutput
from ..framework.plane import to_qgis
from ..framework.run import Run
from ..framework.sites import OK
from ..framework.table import Table
from . import shared

INPUT = File("INPUT", "Folder of an SRAI delivery or a MzS Tools project", is_folder=True)
ZONE_LEVEL = Choice("ZONE_LEVEL", "Zones to take", 0, options=("The most detailed", "Level 1", "Levels 2 and 3"))
VS_SITES = LayerOutput("VS_SITES", "Velocity sites", kind=POINTS)
VS_LAYERS = LayerOutput("VS_LAYERS", "Velocity layers", kind=TABLE)
HVSR = LayerOutput("HVSR", "H/V stations", kind=POINTS)
CPT_SITES = LayerOutput("CPT_SITES", "Cone sites", kind=POINTS)
CPT_READINGS = LayerOutput("CPT_READINGS", "Cone readings", kind=TABLE)
ZONES = LayerOutput("ZONES", "Zones of the earlier study", kind=POLYGONS)
SPT_SITES = LayerOutput("SPT_SITES", "Boreholes", optional=True, kind=POINTS)
SPT = LayerOutput("SPT", "SPT: a row a test", optional=True, kind=TABLE)
_ORIGIN = ("survey", "survey_id")


class ImportStudy(Algorithm):
    NAME = "importstudy"
    TITLE = "Import an earlier study"
    SUMMARY = "The surveys and zones of an SRAI delivery or a MzS Tools project, in the data model"
    HELP = """
    Reads an earlier microzonation study, without changing it, into the layers that the whole study takes, and its
    zones.

    Method: a delivery's tables may be CdI_Tabelle as SQLite, as CSV or as Access; Access needs the Python library
    access-parser. Every survey with Vs layers is a velocity site, a line at its midpoint. A survey takes its site's
    ID, or its own where the site has several of a kind. An empty frequency is imported as 0, no peak. Stab and Instab
    become one layer. A delivery that Microzona wrote also gets back what the standard has no field for, from the
    file beside it.

    Units: the standard's: QC and FS in MPa, Vs in m/s, depths in m. Values that cannot be in those get a warning.

    Limits: the standard has no water depth for a cone, unless another survey at its site gives one, and many studies
    fill in no cone readings. Its parameter U is not imported. This was built from the documented schema, and has not
    been tried on a filled official delivery.
    """
    PARAMETERS = (
        INPUT,
        ZONE_LEVEL,
        options.DECIMAL_MARK,
        VS_SITES,
        VS_LAYERS,
        HVSR,
        CPT_SITES,
        CPT_READINGS,
        ZONES,
        shared.REPORT,
        SPT_SITES,
        SPT,
    )

    def compute(self, run: Run) -> None:
        container = open_study(run[INPUT])
        run.log.progress(0.4)
        report = Report(container.format)
        if not container.tables:
            report.warn("no CdI_Tabelle was found, so there are no surveys")
        surveys = read_surveys(container, run.decimal_mark, report)
        found = zones.read_zones(
            container, (zones.MOST_DETAILED, zones.LEVEL_1, zones.LEVELS_2_AND_3)[run[ZONE_LEVEL]], report
        )
        beside = restoring.read_supplement(container, report)
        restoring.restore_surveys(surveys, beside, report)
        found = restoring.restore_zones(found, beside, report)
        shared.put_report(
            run, [(container.source or run[INPUT].name, report, sum(map(len, container.tables.values())), None)]
        )
        profiles, stations, cones, boreholes = surveys.found.values()
        run.log.info(
            "{profiles} velocity profiles, {stations} H/V stations, {cones} cone tests and {zones} zones.",
            profiles=len(profiles),
            stations=len(stations),
            cones=len(cones),
            zones=len(found),
        )
        if boreholes and (run[SPT_SITES] is None or run[SPT] is None):
            run.log.warn("The study also has SPT. To get them, ask for SPT_SITES and SPT.")
        for cone in cones:
            cone.site.fault = cone.site.fault or (None if cone.rows else Message("no readings"))
        facts = supplement.pairs_of(beside[supplement.FACTS])
        run.facts.update({"notice": facts["notice"]} if "notice" in facts else {})
        for output, sites, fields in (
            (VS_LAYERS, profiles, ("thick_m", "vs_ms")),
            (CPT_READINGS, cones, READINGS),
            (SPT, boreholes, ("depth_m", "n_spt")),
        ):
            run.put_table(output, _depth_table(output.label, sites, fields))
        for output, sites, own, style in (
            (VS_SITES, profiles, (), "velocity_sites"),
            (HVSR, stations, ("f0_hz", "a0", "f1_hz"), "f0_srai"),
            (CPT_SITES, cones, ("gwt_m", "cone"), "cone_sites"),
            (SPT_SITES, boreholes, (), None),
        ):
            run.put_table(output, _site_table(run, output.label, sites, (*own, *_ORIGIN)), style)
        if all(zone.extras for zone in found):
            run.facts.update(facts)
            run.inherit(facts)
        run.put_table(ZONES, _zone_table(run, found), "mops")


def _site_table(run: Run, title: str, found: Sequence[Found], fields: Sequence[str]) -> Table:
    """What the import has to say of a site comes before its earlier status, and after its earlier notes."""
    table = shared.site_table(run, title, [replace(each.site, extras={}) for each in found], fields)
    extras = [dict(each.site.extras) for each in found]
    for own, status, note in zip(extras, *(table.values(table.find(name)) for name in ("status", "notes"))):
        own["status"] = status if status != OK else own.get("status") or OK
        own["notes"] = " | ".join(str(each) for each in (own.get("notes"), note) if each) or None
    return _with_extras(table, extras)


def _depth_table(title: str, found: Sequence[Found], fields: Sequence[str]) -> Table:
    rows = [row for each in found for row in each.rows]
    columns = {name: [row.get(name) for row in rows] for name in fields}
    table = Table.new(title, {"site_id": [each.site.name for each in found for _ in each.rows], **columns})
    others = [
        name for name in dict.fromkeys(name for row in rows for name in row) if name not in (*fields, supplement.ID)
    ]
    return _with_extras(table, [{name: row.get(name) for name in others} for row in rows])


def _with_extras(table: Table, extras: Sequence[Row]) -> Table:
    """Each row's fields from the supplement, in place of their namesakes."""
    fields, columns = list(table.fields), list(table.columns)
    for name in dict.fromkeys(name for row in extras for name in row):
        place = table.find(name)
        values = [row.get(name, old) for row, old in zip(extras, table.values(place))]
        kind, usual = supplement.kind_of(values), FIELDS.get(name, (None,))[0]
        kind = usual if usual and (kind is None or (kind, usual) == (int, float)) else kind or str
        if kind is str:
            values = [value if isinstance(value, str) else to_identifier(value) for value in values]
        at = slice(len(fields), None) if place is None else slice(place, place + 1)
        fields[at], columns[at] = [new_field(name, kind)], [values]
    return replace(table, fields=fields, columns=columns)


def _zone_table(run: Run, found: list[zones.Zone]) -> Table:
    """The polygons are left as they were drawn, valid or not."""
    systems = {zone.crs: crs_named(zone.crs) for zone in found}
    crs = next(iter(systems.values()), crs_named(STANDARD_CRS))
    transforms = {name: transform_between(own, crs, run.transform_context) for name, own in systems.items()}
    shapes = [to_qgis(zone.shape) for zone in found]
    for shape, zone in zip(shapes, found):
        shape.transform(transforms[zone.crs])
        shape.convertToMultiType()
    names = ("tipo_z", "tipo_i", *zones.NUMBERS.values(), *zones.TEXTS.values(), "fa_source")
    columns = {
        "zone_id": range(1, len(found) + 1),
        **{name: [zone.values.get(name) for zone in found] for name in names},
    }
    table = Table.new(ZONES.label, columns, shapes, crs, QgsWkbTypes.Type.MultiPolygon)
    table = _with_extras(table, [zone.extras for zone in found])
    is_numbered = len(set(table.values(table.find("zone_id"))) - {None}) == len(found)
    return table if is_numbered else table.with_results({"zone_id": columns["zone_id"]})
