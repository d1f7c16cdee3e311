from __future__ import annotations

from pathlib import Path

from qgis.core import QgsPointXY, QgsProcessingOutputFile

from ...cartography.crs import crs_named, transform_between
from ...examples import bassa_romagna
from ..framework.algorithm import Algorithm
from ..framework.parameters import FolderOutput
from ..framework.plane import to_qgis
from ..framework.run import Run, StyledTable
from ..framework.table import Table
from ..framework.writing import add_to_geopackage

FOLDER = FolderOutput("FOLDER", "Folder for the example")
GEOPACKAGE = "GEOPACKAGE"
# By layer: the parameter of `study` that takes it, and its style. From the top of the map down.
LAYERS = {
    "hvsr": ("HVSR", "hv_sites"),
    "vs_sites": ("VS_SITES", "velocity_sites"),
    "cpt_sites": ("CPT_SITES", "cone_sites"),
    "area": ("AREA", "study_area"),
    "built_up": ("BUILT_UP", "built_up"),
    "vs_layers": ("VS_LAYERS", None),
    "cpt_readings": ("CPT_READINGS", None),
}


class Example(Algorithm):
    NAME = "example"
    TITLE = "Surveys of the example"
    SUMMARY = "21 real stations of the Bassa Romagna at approximate positions, with synthetic cones and settlements"
    HELP = """
    Writes example.gpkg, with every layer that the whole study takes. Run the study on it with ag 0.205 g and
    magnitude 6.14.

    Method: the velocity profiles and H/V peaks of the 21 stations are real, from the seismic analysis of the Bassa
    Romagna's plan (2009). The 300 cone soundings come from a seeded model of an alluvial plain with buried sandy
    channels.

    Units: those of the data model, in EPSG:32633.

    Limits: the stations' positions are approximate; the cones, the settlements, the outline and the shaking are made
    up. Every sheet made from these layers says so. They say nothing of any real place.
    """
    PARAMETERS = (FOLDER,)
    EXTRA_OUTPUTS = ((QgsProcessingOutputFile, GEOPACKAGE, "GeoPackage of the example"),)

    def compute(self, run: Run) -> None:
        crs = crs_named(bassa_romagna.CRS)
        transform = transform_between(crs_named("EPSG:4326"), crs, run.transform_context)
        layers = bassa_romagna.layers(lambda lon, lat: tuple(transform.transform(QgsPointXY(lon, lat))))
        run.facts.update(title=bassa_romagna.TITLE, notice=bassa_romagna.NOTICE)
        final: Path = run[FOLDER] / "example.gpkg"
        draft = run.staging.path_for(final)
        for name, (_, style) in LAYERS.items():
            columns, shapes = layers[name]
            table = Table.new(name, columns, shapes and [to_qgis(shape) for shape in shapes], crs)
            add_to_geopackage(draft, name, StyledTable(table, style), run.provenance(), run.log)
        run.outputs.update({FOLDER.name: str(run[FOLDER]), GEOPACKAGE: str(final)})
