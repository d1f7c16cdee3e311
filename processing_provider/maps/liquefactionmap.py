from __future__ import annotations

import numpy as np

from ...core.liquefaction.index import CLASS_BREAKS, INDEX_DEPTH_M, MAX_INDEX
from ...core.zoning.graded import exceedance_probability, graded_map
from ...formats.raster import Raster
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, POLYGONS, Features, Field, LayerOutput, RasterOutput
from ..framework.plane import to_qgis
from ..framework.run import Run
from ..framework.sites import OK, usable_surveys
from ..framework.table import Table

INPUT = Features("INPUT", "Soundings with their index", types=(POINTS,))
LPI = Field("LPI_FIELD", "Field of the index", "lpi", of="INPUT")
OUTPUT = RasterOutput("OUTPUT", "Liquefaction index")
ZONES = LayerOutput("ZONES", "Liquefaction zones", kind=POLYGONS)
PROBABILITY = RasterOutput("PROBABILITY", "Probability of an index over 5", optional=True)
_HARMLESS_INDEX, _HIGH_INDEX = 2.0, 5.0


class LiquefactionMap(Algorithm):
    NAME = "liquefactionmap"
    TITLE = "Map of the liquefaction index"
    SUMMARY = "Ordinary kriging through the soundings, cut into classes at 0, 2, 5 and 15"
    HELP = """
    Maps the liquefaction index as a raster and as zones of its five classes. On request, it maps the probability that
    the index exceeds 5.

    Method: ordinary kriging with no nugget, so the surface passes through each sounding, and is never negative.
    Patches under the least area join their most similar neighbour, but a sounding never ends in a class below its own
    unless most of its close neighbours contradict it; n_above counts those. A zone's lpi is its mean. The probability
    takes ln(1 + index) as normal, with the mean and error of its own kriging.

    Units: the cell size and distances are in metres, whatever the CRS; the probability goes from 0 to 1.

    Limits: kriging knows nothing of buried channels between the soundings. Soundings that stop above 20 m enter with
    their lower bound; one that tested under half of the ground, and found an index of 2 or less, is left out. Ground
    far from every sounding is not assessed, and has an empty class.
    """
    PARAMETERS = (
        *(
            INPUT,
            options.AREA,
            options.CELL_SIZE,
            options.MIN_AREA,
            options.MAX_DISTANCE,
            options.CLOSE_DISTANCE,
            options.MIN_TESTED,
            LPI,
        ),
        options.DECIMAL_MARK,
        *(OUTPUT, ZONES, PROBABILITY),
    )

    def compute(self, run: Run) -> None:
        table = run.table(INPUT)
        plane, lpi = run.plane_of(table), run.numbers(table, LPI, required=True, within=(0, MAX_INDEX))
        lpi = options.conclusive(run, table, lpi, _HARMLESS_INDEX)
        rows, xy = usable_surveys(run, table, plane, np.isfinite(lpi), run[LPI])
        domain = options.domain(run, table, xy, options.study_area(run, plane))
        graded = graded_map(domain, lpi[rows], CLASS_BREAKS, run.log.part(0.1, 0.7), run[options.CLOSE_DISTANCE])

        run.facts.update(liquefaction_reach_m=f"{domain.reach_m:g}", index_field=run[LPI].lower())
        end_m, tested_pct = (table.numbers(table.find(name))[0][rows] for name in ("end_m", "tested_pct"))
        if n_short := int(np.where(np.isnan(tested_pct), end_m < INDEX_DEPTH_M, tested_pct < 99).sum()):
            run.facts["short_soundings"] = str(n_short)
            run.log.warn(
                "Soundings with gaps, or that stop above 20 m: {count}. Around them the map may understate the index.",
                count=n_short,
            )
        if graded.n_above.any():
            run.log.warn(
                "Soundings outvoted by close neighbours, and so in a class below their own: {count}. "
                "See the field n_above.",
                count=int(graded.n_above.sum()),
            )
        zones = {
            "zone_id": range(1, len(graded.polygons) + 1),
            "lpi": graded.value,
            "lpi_class": graded.grade,
            "n_sites": graded.n_sites,
            "n_above": graded.n_above,
            "status": np.where(np.isnan(graded.grade), "not assessed: too far from any sounding", OK),
        }
        run.put_raster(OUTPUT, Raster(domain.raster(graded.surface), domain.grid, plane.wkt, "lpi"), "lpi")
        run.put_table(
            ZONES, Table.new(ZONES.label, zones, [to_qgis(polygon) for polygon in graded.polygons], plane.crs), "lpi"
        )
        if run[PROBABILITY] is not None:
            chance = exceedance_probability(domain, lpi[rows], _HIGH_INDEX, run.log.part(0.7, 0.9))
            run.put_raster(
                PROBABILITY, Raster(domain.raster(chance), domain.grid, plane.wkt, "P(lpi > 5)"), "probability"
            )
