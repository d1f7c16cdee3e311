from __future__ import annotations

from dataclasses import fields

import numpy as np

from ...core import geometry
from ...core.arrays import Floats
from ...core.interpolation.grid import Grid
from ...core.messages import InputError
from ...core.terrain.dem import nearest
from ...core.terrain.topography import SLOPE_LENGTH_M, Terrain, terrain
from ...formats.raster import Raster
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import Dem, Features, LayerOutput, Number, RasterOutput
from ..framework.run import Run
from ..framework.sites import SiteStep

DEM = Dem("DEM", "Elevations of the ground (DEM), in m")
INPUT = Features("INPUT", "Sites", optional=True)
LENGTH = Number(
    "LENGTH", "Length over which the slope is measured (m)", SLOPE_LENGTH_M, advanced=True, least=10, most=500
)
CELL_SIZE = Number(
    "CELL_SIZE",
    "Cell size to average a finer DEM to (m); by default 5",
    optional=True,
    advanced=True,
    least=1,
    most=100,
)
OUTPUT = LayerOutput("OUTPUT", "Sites with their topography", optional=True, offered=True)
# By output: what it takes of the terrain, and its style.
_RASTERS = {
    RasterOutput("SLOPE", "Slope (°)", optional=True, offered=True): ("slope_deg", "slope"),
    RasterOutput("RELIEF", "Height of the relief (m)", optional=True, offered=True): ("relief_m", "relief"),
    RasterOutput("CATEGORY", "Topographic category", optional=True, offered=True): ("category", "topography"),
    RasterOutput("ST", "Topographic factor ST", optional=True, offered=True): ("st", "st"),
}


class Topography(Algorithm):
    NAME = "topography"
    TITLE = "Topography from a DEM"
    SUMMARY = "Height and mean inclination of each relief from its foot to its top, and the categories of NTC 2018"
    HELP = """
    Gives the slope, the height of the relief, the category T1 to T4 and ST, as rasters and at the sites. The field st
    goes into "Seismic action of NTC 2018".

    Method: each cell's relief runs from the foot to the top of the ground that is steeper than 15° on average. Up to
    30 m of height it is T1, so a road cut or a bank is no slope. A higher one is T2, or a ridge if the ground also
    falls away behind a narrow crest: T3 up to 30° of mean inclination, and T4 above. ST falls in a straight line from
    the top to 1 at the foot. The slope raster is that of a plane fitted over LENGTH, and decides no category by
    itself.

    Units: elevations in m, in any CRS; angles in degrees. The category's raster holds 1 to 4.

    Limits: the code describes the categories in words; this way to measure them is ours, and a geologist must review
    it. A hill counts as a ridge. Give a DEM of the bare ground that reaches the valleys and crests around the sites:
    a relief that meets the edge of the data is noted, and has no category if it is steep but not yet 30 m high.
    """
    PARAMETERS = (DEM, INPUT, options.AREA, LENGTH, CELL_SIZE, OUTPUT, *_RASTERS)

    def compute(self, run: Run) -> None:
        plane, sites = run[DEM].plane(run.transform_context), run.optional_table(INPUT)
        area, has_rasters = options.study_area(run, plane), any(run[output] is not None for output in _RASTERS)
        if not has_rasters and (sites is None or run[OUTPUT] is None):
            raise InputError("No output is asked for. Give a raster output, or INPUT and OUTPUT.")
        xy = np.zeros((0, 2)) if sites is None else plane.points(sites)
        placed = xy[np.isfinite(xy).all(axis=1)]
        wanted = [] if area is None else [area]
        if len(placed) and (area is not None or not has_rasters):
            wanted.append(geometry.hull_around(placed, 1.0))
        dem = run[DEM].read(
            plane, geometry.union(wanted).bounds if wanted else None, run[CELL_SIZE], run.log.part(0.0, 0.2)
        )
        found = terrain(dem, run[LENGTH], monitor=run.log.part(0.2, 0.9))

        run.facts["dem_cell_m"] = f"{dem.grid.cell_m:.3g}"
        for output, (name, style) in _RASTERS.items():
            run.put_raster(output, Raster(getattr(found, name), dem.grid, plane.wkt, name), style)
        if sites is not None:
            _at_sites(SiteStep.start(run, sites), found, dem.grid, xy)


def _at_sites(step: SiteStep, found: Terrain, grid: Grid, xy: Floats) -> None:
    slope_deg, relief_m, inclination_deg, category, st, is_cut_short = (
        nearest(getattr(found, item.name), grid, xy) for item in fields(Terrain)
    )
    for site in np.flatnonzero(np.isnan(slope_deg)):
        step.findings.fail(site, "the DEM has no elevation here" if np.isfinite(xy[site]).all() else "no position")
    for site in np.flatnonzero(np.isnan(category)):
        step.findings.fail(site, "its slope meets the edge of the DEM, so its height is not known: give a wider one")
    for site in np.flatnonzero(is_cut_short == 1):
        step.findings.note(site, "its relief meets the edge of the DEM: it may be higher, or a ridge")
    results = {
        "slope_deg": slope_deg.round(1),
        "relief_m": relief_m.round(1),
        "incl_deg": inclination_deg.round(1),
        "topography": [f"T{number:.0f}" for number in category],
        "st": st.round(3),
    }
    step.run.put_table(OUTPUT, step.finish(results)[0], style="topography")
