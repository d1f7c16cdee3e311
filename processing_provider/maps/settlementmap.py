from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.liquefaction.settlement import CLASS_BREAKS_CM, MAX_SETTLEMENT_CM
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, POLYGONS, Features, Field, LayerOutput, RasterOutput
from ..framework.run import Run
from ..framework.table import Table
from . import classed

INPUT = Features("INPUT", "Cones with their settlement", types=(POINTS,))
SETTLEMENT = Field("SETTLEMENT_FIELD", "Field of the settlement (cm)", "total_cm", of="INPUT")
OUTPUT = RasterOutput("OUTPUT", "Settlement")
ZONES = LayerOutput("ZONES", "Settlement zones", kind=POLYGONS)
_HARMFUL_CM = 10.0


class SettlementMap(Algorithm):
    NAME = "settlementmap"
    TITLE = "Map of the settlement"
    SUMMARY = "Ordinary kriging through the cones, cut into classes at 2, 5, 10 and 20 cm"
    HELP = """
    Maps the settlement after the shock, as a raster and as zones of five classes.

    Method: that of the map of the liquefaction index, so a cone never ends in a class below its own unless its close
    neighbours outvote it. It maps total_cm or, in a layer without that field, sett_cm. The classes are ours.

    Units: cm. The cell size and distances are in metres, whatever the CRS.

    Limits: free, level ground: the load of a building, and sand that boils out, add to it. A cone that tested under
    half of the ground, and found 10 cm or less, is left out. Ground far from every cone is not assessed.
    """
    PARAMETERS = (INPUT, *classed.OPTIONS, SETTLEMENT, options.DECIMAL_MARK, OUTPUT, ZONES)

    def compute(self, run: Run) -> None:
        table = run.table(INPUT)
        settlement_cm = options.conclusive(run, table, settlement_of(run, table, required=True), _HARMFUL_CM)
        mapped = classed.krige(run, table, settlement_cm, run[SETTLEMENT], CLASS_BREAKS_CM)
        run.facts["settlement_reach_m"] = f"{mapped.domain.reach_m:g}"
        parts = [
            name for name in ("sett_cm", "dry_cm", "clay_cm") if np.isfinite(table.numbers(table.find(name))[0]).any()
        ]
        chosen = run[SETTLEMENT].lower()
        run.facts["settlement_parts"] = " ".join(parts) if chosen == "total_cm" else chosen
        mapped.put(run, OUTPUT, ZONES, ("total_cm", "sett_class"), style="settlement")


def settlement_of(run: Run, cones: Table, required: bool = False) -> Floats:
    """A layer without total_cm is read by its sett_cm."""
    if run.column(cones, SETTLEMENT) is None and cones.find("sett_cm") is not None:
        run = replace(run, values={**run.values, SETTLEMENT.name: "sett_cm"})
    return run.numbers(cones, SETTLEMENT, required, within=(0, MAX_SETTLEMENT_CM))
