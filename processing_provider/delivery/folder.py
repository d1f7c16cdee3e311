"""A folder of results: one GeoPackage, rasters, a QGIS project and the sheets."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingOutputFile

from ...cartography.atlas import Atlas, RasterFile, publish
from ...cartography.crs import transform_between
from ...cartography.logo import read_logo
from ...cartography.page import PAPERS, Page
from ...cartography.panel import TitleBlock
from ...cartography.sheets import COLUMNS_SHEET, all_sheets
from ...cartography.styles import STYLES
from ...cartography.tiles import TILES
from ...cartography.view import View, view_of
from ...core import geometry
from ...core.messages import InputError, listed
from ...formats.flags import cautious_flag
from ..framework import history
from ..framework.delivery import save_raster
from ..framework.log import Log
from ..framework.parameters import Choice, Field, File, FolderOutput, MapLayer, Number, Text
from ..framework.plane import Plane, to_qgis
from ..framework.provenance import Provenance, version
from ..framework.run import Run, StyledRaster, StyledTable, strict_numbers
from ..framework.table import Column, Table
from ..framework.writing import add_to_geopackage
from . import sheet_layers

TITLE = Text("TITLE", "Title of the study, such as the municipality", optional=True)
MUNICIPALITY = Text("MUNICIPALITY", "Municipality", optional=True)
AUTHOR = Text("AUTHOR", "Author", optional=True)
DATE = Text("DATE", "Date, as it is to be printed", optional=True)
LOGO = File("LOGO", "Logo", optional=True, file_filter="Pictures (*.png *.jpg *.jpeg *.svg)")
NOTICE = Text("NOTICE", "Notice to print on every sheet", optional=True, advanced=True)
SCALE = Number("SCALE", "Scale 1:…, in tiles if need be; by default one page", optional=True, most=10_000_000)
PAPER = Choice("PAPER", "Paper", 1, options=tuple(PAPERS))
BASE_MAP = MapLayer("BASE_MAP", "Base map to draw underneath", optional=True)
F0_STYLE = Choice(
    "F0_STYLE", "Symbols of the frequency sheet", 0, advanced=True, options=("SRAI classes", "Regional classes")
)
FOLDER = FolderOutput("FOLDER", "Folder of results")
SHEET_OPTIONS = (
    *(TITLE, MUNICIPALITY, AUTHOR, DATE, LOGO, NOTICE, SCALE, PAPER, BASE_MAP, F0_STYLE),
    *(sheet_layers.OTHER_SURVEYS, sheet_layers.OTHER_LINES),
)
GEOLOGY_LAYERS = sheet_layers.GEOLOGY_LAYERS
further_layers = sheet_layers.further_layers
PROJECT_OUTPUT = (QgsProcessingOutputFile, "PROJECT", "QGIS project")
_ZONES = ("mops", "local_effects", "liquefaction", "settlement")
RASTER_TITLES = {
    "vs30": "Vs30 (m/s)",
    "lpi": "Indice di liquefazione",
    "lpi_probability": "Probabilità di IL > 5",
    "settlement": "Cedimento (cm)",
    "water_depth": "Profondità della falda (m)",
}


@dataclass(frozen=True)
class Contents:
    """By their names in the folder, each with how it was made."""

    layers: Mapping[str, tuple[StyledTable, Provenance]]
    rasters: Mapping[str, tuple[StyledRaster, Provenance]]


def check_options(run: Run) -> None:
    if run[SCALE] and run[SCALE] < 100:
        raise InputError("SCALE is {scale:g}. Give the denominator, such as 25000 for 1:25,000.", scale=run[SCALE])
    if run[FOLDER].is_file():
        raise InputError("{folder} is a file. Give a folder for FOLDER.", folder=run[FOLDER])
    if run[LOGO] is not None:
        read_logo(run[LOGO])  # refuses a bad one before the long work
    _record_title_block(run)


def _record_title_block(run: Run) -> None:
    """An input may bring the municipality along, but never who signs this run, or when."""
    for fact, parameter in (("municipality", MUNICIPALITY), ("author", AUTHOR), ("date", DATE)):
        if run[parameter]:
            run.facts[fact] = run[parameter].strip()
        elif parameter is not MUNICIPALITY:
            run.facts.pop(fact, None)


def write_folder(run: Run, stem: str, contents: Contents, log: Log) -> None:
    """The data are written at once, and the sheets when the run reaches the main thread."""
    folder: Path = run[FOLDER]
    _record_title_block(run)
    layers = dict(contents.layers)
    zones = next((layers[name][0].table for name in _ZONES if name in layers), None)
    plane = run.plane_of(zones or next(iter(layers.values()))[0].table)
    if zones is not None:
        outline = [to_qgis(part) for part in geometry.parts(plane.area(zones))]
        area = Table.new("study_area", {"zone_id": range(1, len(outline) + 1)}, outline, plane.crs)
        layers["study_area"] = StyledTable(area, "study_area"), run.provenance()

    if "mops" in layers:
        _warn_of_unmapped_factors(layers["mops"][0].table, log)
    placed = {name: output.table for name, (output, _) in layers.items() if output.table.geometries is not None}
    for table in placed.values():
        plane.points(table, allow_polygons=True)  # refuses a layer that could not be placed on the map
    view = _view(run, plane, [placed["study_area"]] if zones is not None else list(placed.values()))
    if view.tiles:
        numbers = {"name": [str(number) for number in range(1, len(view.tiles) + 1)]}
        tiles = Table.new(TILES, numbers, [QgsGeometry.fromRect(tile) for tile in view.tiles], plane.crs)
        layers[TILES] = StyledTable(tiles, "study_area"), run.provenance()
        log.info("At 1:{scale:.0f} each map takes {count} pages.", scale=view.scale, count=len(view.tiles))

    geopackage = run.staging.path_for(folder / f"{stem}.gpkg")
    for name, (output, provenance) in layers.items():
        add_to_geopackage(geopackage, name, output, provenance, log.part(0.0, 0.2))
    rasters = []
    for name, (raster, provenance) in contents.rasters.items():
        rasters.append(RasterFile(run.staging.path_for(folder / f"{name}.tif"), RASTER_TITLES[name], raster.style))
        save_raster(rasters[-1].path, raster, provenance)

    atlas = Atlas(
        geopackage=geopackage,
        layers=list(placed),
        rasters=rasters,
        view=view,
        facts=run.facts,
        block=_title_block(run),
        f0_style=("f0_srai", "f0_regional")[run[F0_STYLE]],
        base_map=run[BASE_MAP],
        facts_by_layer={
            name: {key: fact for key, fact in provenance.facts.items() if key != history.FACT}
            for name, (_, provenance) in contents.layers.items()
        },
    )
    # Sheets that this run does not make are stale, unless they are those of a study in the same folder.
    if stem == "study" or not (folder / "study.qgz").exists():
        for name in (*(sheet.name for sheet in all_sheets(atlas.f0_style)), COLUMNS_SHEET):
            run.staging.retire(folder / f"{name}.pdf")
    project = run.staging.path_for(folder / f"{stem}.qgz")
    staging = run.staging

    def make_sheets() -> None:
        log.step("Map sheets")
        made = publish(atlas, project, folder, lambda name: staging.path_for(folder / name), log.part(0.2, 1.0))
        log.info(
            "{count} sheets and the project {project} are in {folder}",
            count=len(made),
            project=project.name,
            folder=folder,
        )

    run.main_thread_work = make_sheets
    run.outputs.update({FOLDER.name: str(folder), PROJECT_OUTPUT[1]: str(folder / project.name)})


def _warn_of_unmapped_factors(zones: Table, log: Log) -> None:
    numeric = (field.name().lower() for field in zones.fields if field.isNumeric())
    if names := [name for name in numeric if name.startswith("fa_") and name not in STYLES]:
        log.warn(
            "No sheet shows these factors: {names}. If they are those of 0.1-0.5, 0.4-0.8 and 0.7-1.1 s, name them "
            "FA0105, FA0408 and FA0711 in the table.",
            names=listed(names),
        )


def _view(run: Run, plane: Plane, territory: Sequence[Table]) -> View:
    shapes = []
    for table in territory:
        whole = QgsGeometry.collectGeometry([shape for shape in table.geometries or () if not shape.isEmpty()])
        whole.transform(transform_between(table.crs, plane.crs, plane.context))
        shapes += [] if whole.isEmpty() else [whole]
    return view_of(shapes, plane.crs, Page(PAPER.options[run[PAPER]]), run[SCALE] or None)


def _title_block(run: Run) -> TitleBlock:
    return TitleBlock(
        title=run[TITLE] or run.facts.get("title"),
        municipality=run.facts.get("municipality"),
        author=run.facts.get("author"),
        date=run.facts.get("date"),
        logo=run[LOGO] and read_logo(run[LOGO]),
        notice="\n".join(filter(None, (run.facts.get("notice"), run[NOTICE]))),
        credit=f"Elaborato con Microzona {version()} per QGIS. Da verificare e firmare a cura del geologo incaricato.",
    )


def in_model_names(run: Run, table: Table, names: Sequence[str], chosen: Sequence[Field]) -> Table:
    """The styles read these fields of the data model. Fill them from the fields that the user chose, or from text."""
    columns = {name: table.find(name) for name in names} | {field.default: run.column(table, field) for field in chosen}
    results: dict[str, Column] = {}
    for name, column in columns.items():
        if column is None:
            continue
        is_renamed = table.names[column].lower() != name
        if name == "site_id":
            results.update({name: table.texts(column)} if is_renamed else {})
        elif name == "reliable":
            results[name] = np.array([cautious_flag(value, name) for value in table.values(column)], dtype=float)
        elif is_renamed or not table.fields[column].isNumeric():
            results[name] = strict_numbers(table, column)
    return table.with_results(results)
