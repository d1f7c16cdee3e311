from __future__ import annotations

import numpy as np

from ...core.liquefaction.index import CLASS_BREAKS, INDEX_DEPTH_M, MAX_INDEX
from ...core.zoning.graded import exceedance_probability
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POLYGONS, Features, Field, LayerOutput, RasterOutput
from ..framework.run import Run
from . import classed

INPUT = Features("INPUT", "Soundings with their index")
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
    PARAMETERS = (INPUT, *classed.OPTIONS, LPI, options.DECIMAL_MARK, OUTPUT, ZONES, PROBABILITY)

    def compute(self, run: Run) -> None:
        table = run.table(INPUT)
        lpi = run.numbers(table, LPI, required=True, within=(0, MAX_INDEX))
        lpi = options.conclusive(run, table, lpi, _HARMLESS_INDEX)
        mapped = classed.krige(run, table, lpi, run[LPI], CLASS_BREAKS)

        run.facts.update(liquefaction_reach_m=f"{mapped.domain.reach_m:g}", index_field=run[LPI].lower())
        end_m, tested_pct = (table.numbers(table.find(name))[0][mapped.rows] for name in ("end_m", "tested_pct"))
        if n_short := int(np.where(np.isnan(tested_pct), end_m < INDEX_DEPTH_M, tested_pct < 99).sum()):
            run.facts["short_soundings"] = str(n_short)
            run.log.warn(
                "Soundings with gaps, or that stop above 20 m: {count}. Around them the map may understate the index.",
                count=n_short,
            )
        mapped.put(run, OUTPUT, ZONES, ("lpi", "lpi_class"), style="lpi")
        if run[PROBABILITY] is not None:
            chance = exceedance_probability(mapped.domain, lpi[mapped.rows], _HIGH_INDEX, run.log.part(0.7, 0.9))
            run.put_raster(PROBABILITY, mapped.raster(chance, "P(lpi > 5)"), "probability")
