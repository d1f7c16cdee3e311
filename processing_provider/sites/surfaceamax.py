from __future__ import annotations

import numpy as np

from ...core import geometry
from ...core.arrays import Floats, Ints
from ...core.messages import listed
from ...core.shaking import MAX_REFERENCE_AG_G, acceleration_fault
from .. import options, reference
from ..framework.algorithm import Algorithm
from ..framework.parameters import POLYGONS, Features, Field, LayerOutput
from ..framework.run import Run
from ..framework.sites import SiteStep
from ..framework.table import Table
from .response_tables import MARKS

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
    A level 3 factor with a mark of doubt, such as flagged or screening, counts only if it is above the table's.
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
        zone = geometry.locate(plane.polygons(zones), plane.points(step.table))
        factor = _without_doubtful_relief(step, zones, zone, np.append(of_zones, np.nan)[zone])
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


def _without_doubtful_relief(step: SiteStep, zones: Table, zone: Ints, factor: Floats) -> Floats:
    """A level 3 factor that is in doubt may raise the table's, but not lower it."""
    marks = np.array([np.append(zones.flags(mark), False)[zone] for mark in MARKS])
    of_table = np.append(zones.numbers(zones.find("tab_pga"))[0], np.nan)[zone]
    for site in np.flatnonzero(marks.any(axis=0)):
        template = "its zone's level 3 factor is marked {marks}, so it counts only if it is above the table's"
        step.findings.note(site, template, marks=listed(np.array(MARKS)[marks[:, site]]))
    return np.where(marks.any(axis=0), np.fmax(factor, of_table), factor)


def _ag_g(step: SiteStep) -> Floats:
    if step.run[AG_FIELD] is None:
        return reference.ag_by_site(step)
    ag_g = step.numbers(AG_FIELD)
    for site in np.flatnonzero(~((ag_g > 0) & (ag_g <= MAX_REFERENCE_AG_G))):
        if np.isnan(ag_g[site]):
            step.findings.fail(site, "no ag")
        step.findings.reject(site, "{fault}", fault=acceleration_fault("ag", ag_g[site], MAX_REFERENCE_AG_G))
    return ag_g
