from __future__ import annotations

import numpy as np

from ...core import geometry
from ...core.arrays import Floats
from ...core.shaking import MAX_REFERENCE_AG_G, acceleration_fault
from .. import options, reference
from ..framework.algorithm import Algorithm
from ..framework.parameters import POLYGONS, Features, Field, LayerOutput
from ..framework.run import Run
from ..framework.sites import SiteStep

INPUT = Features("INPUT", "Sites")
MOPS = Features("MOPS", "MOPS", types=(POLYGONS,))
FACTOR = Field("FACTOR_FIELD", "Field of FA_PGA in the MOPS", "fa_pga", of="MOPS")
AG_FIELD = Field("AG_FIELD", "Field of ag (g), instead", advanced=False, of="INPUT")
OUTPUT = LayerOutput("OUTPUT", "Sites with amax")


class SurfaceAmax(Algorithm):
    NAME = "surfaceamax"
    TITLE = "Surface acceleration from the MOPS"
    SUMMARY = "amax is ag times the FA_PGA of the zone that the site is in"
    HELP = """
    Gives each site the peak acceleration at the surface, amax_g, for the liquefaction check.

    Method: the reference acceleration on rock times the FA_PGA of the zone that holds the site. Where there is no
    factor, the site takes the largest FA_PGA of the table, and its notes say so. Give the table that made the MOPS.
    Without AG or AG_FIELD, each site takes its own ag from the hazard grid, at 475 years.

    Units: g.

    Limits: stratigraphic amplification only, with no topographic factor.
    """
    PARAMETERS = (
        INPUT,
        MOPS,
        reference.AG,
        AG_FIELD,
        reference.GRID,
        options.TABLE,
        options.TABLE_FILE,
        FACTOR,
        options.DECIMAL_MARK,
        OUTPUT,
    )

    def compute(self, run: Run) -> None:
        zones, step = run.table(MOPS), SiteStep.start(run, run.table(INPUT))
        run.facts = {name: fact for name, fact in step.table.facts.items() if name not in ("ag_g", "ag_range_g")}
        ag_g, plane = _ag_g(step), run.plane_of(zones)
        of_zones = run.numbers(zones, FACTOR, required=True)
        largest = float(np.nanmax(np.append(of_zones, options.factor_table(run).largest("fa_pga"))))
        factor = np.append(of_zones, np.nan)[geometry.locate(plane.polygons(zones), plane.points(step.table))]
        for site in np.flatnonzero(np.isnan(factor)):
            step.findings.note(
                site, "no FA_PGA at this place: amax takes the table's largest, {factor:g}", factor=largest
            )
        factor = np.where(np.isnan(factor), largest, factor)
        table, ok = step.finish({"ag_g": ag_g, "fa_pga": factor, "amax_g": (ag_g * factor).round(9)})
        if ok.any():
            low_g, high_g = ag_g[ok].min(), ag_g[ok].max()
            run.facts.update({"ag_g": str(low_g)} if low_g == high_g else {"ag_range_g": f"{low_g:.3f} {high_g:.3f}"})
        run.put_table(OUTPUT, table, style="cone_sites")


def _ag_g(step: SiteStep) -> Floats:
    if step.run[AG_FIELD] is None:
        return reference.ag_by_site(step)
    ag_g = step.numbers(AG_FIELD)
    for site in np.flatnonzero(~((ag_g > 0) & (ag_g <= MAX_REFERENCE_AG_G))):
        if np.isnan(ag_g[site]):
            step.findings.fail(site, "no ag")
        step.findings.reject(site, "{fault}", fault=acceleration_fault("ag", ag_g[site], MAX_REFERENCE_AG_G))
    return ag_g
