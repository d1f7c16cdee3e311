from __future__ import annotations

import numpy as np

from ...core import geometry
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POLYGONS, Features, Field, LayerOutput
from ..framework.run import Run
from ..framework.sites import SiteStep

INPUT = Features("INPUT", "Sites")
MOPS = Features("MOPS", "MOPS", types=(POLYGONS,))
FACTOR = Field("FACTOR_FIELD", "Field of FA_PGA in the MOPS", "fa_pga", of="MOPS")
OUTPUT = LayerOutput("OUTPUT", "Sites with amax")


class SurfaceAmax(Algorithm):
    NAME = "surfaceamax"
    TITLE = "Surface acceleration from the MOPS"
    SUMMARY = "amax is ag times the FA_PGA of the zone that the site is in"
    HELP = """
    Gives each site the peak acceleration at the surface, amax_g, for the liquefaction check.

    Method: the reference acceleration on rock times the FA_PGA of the zone that holds the site. Where there is no
    factor, the site takes the largest FA_PGA of the table, and its notes say so. Give the table that made the MOPS.

    Units: g.

    Limits: stratigraphic amplification only, with no topographic factor.
    """
    PARAMETERS = (INPUT, MOPS, options.AG, options.TABLE, options.TABLE_FILE, FACTOR, options.DECIMAL_MARK, OUTPUT)

    def compute(self, run: Run) -> None:
        ag_g = options.reference_acceleration_g(run)
        zones, step = run.table(MOPS), SiteStep.start(run, run.table(INPUT))
        plane = run.plane_of(zones)
        of_zones = run.numbers(zones, FACTOR, required=True)
        largest = float(np.nanmax(np.append(of_zones, options.factor_table(run).largest("fa_pga"))))
        factor = np.append(of_zones, np.nan)[geometry.locate(plane.polygons(zones), plane.points(step.table))]
        for site in np.flatnonzero(np.isnan(factor)):
            step.findings.note(
                site, "no FA_PGA at this place: amax takes the table's largest, {factor:g}", factor=largest
            )
        factor = np.where(np.isnan(factor), largest, factor)
        run.facts = {**step.table.facts, "ag_g": str(ag_g)}
        run.put_table(
            OUTPUT, step.finish({"fa_pga": factor, "amax_g": (ag_g * factor).round(9)})[0], style="cone_sites"
        )
