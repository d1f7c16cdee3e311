from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsWkbTypes

from ...formats.srai import zones
from ...formats.srai.containers import STANDARD_CRS, open_study
from ...formats.srai.surveys import read_surveys
from ...formats.tables.choices import Report
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, POLYGONS, TABLE, Choice, File, LayerOutput
from ..framework.plane import to_qgis
from ..framework.run import Run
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
    become one layer.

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
        shared.put_report(
            run, [(container.source or run[INPUT].name, report, sum(map(len, container.tables.values())), None)]
        )
        run.log.info(
            "{profiles} velocity profiles, {stations} H/V stations, {cones} cone tests and {zones} zones.",
            profiles=len(surveys.velocity_sites),
            stations=len(surveys.stations),
            cones=len(surveys.soundings),
            zones=len(found),
        )
        run.put_table(
            VS_LAYERS, shared.row_table(VS_LAYERS.label, surveys.velocity_layers, ("site_id", "thick_m", "vs_ms"))
        )
        run.put_table(CPT_READINGS, shared.reading_table(CPT_READINGS.label, surveys.soundings))
        for output, sites, fields, style in (
            (VS_SITES, surveys.velocity_sites, (), "velocity_sites"),
            (HVSR, surveys.stations, ("f0_hz", "a0", "f1_hz"), "f0_srai"),
            (CPT_SITES, [sounding.site for sounding in surveys.soundings], ("gwt_m", "cone"), "cone_sites"),
        ):
            run.put_table(output, shared.site_table(run, output.label, sites, (*fields, *_ORIGIN)), style)
        run.put_table(ZONES, _zone_table(run, found), "mops")


def _zone_table(run: Run, found: list[zones.Zone]) -> Table:
    """The polygons are left as they were drawn, valid or not."""
    systems = {zone.crs: QgsCoordinateReferenceSystem(zone.crs) for zone in found}
    crs = next(iter(systems.values()), QgsCoordinateReferenceSystem(STANDARD_CRS))
    transforms = {name: QgsCoordinateTransform(own, crs, run.transform_context) for name, own in systems.items()}
    shapes = [to_qgis(zone.shape) for zone in found]
    for shape, zone in zip(shapes, found):
        shape.transform(transforms[zone.crs])
        shape.convertToMultiType()
    names = ("tipo_z", "tipo_i", *zones.NUMBERS.values(), *zones.TEXTS.values(), "fa_source")
    columns = {"zone_id": range(1, len(found) + 1), **{name: [zone.values[name] for zone in found] for name in names}}
    return Table.new(ZONES.label, columns, shapes, crs, QgsWkbTypes.Type.MultiPolygon)
