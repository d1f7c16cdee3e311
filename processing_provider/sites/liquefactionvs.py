from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...cartography.plots import sounding
from ...core.liquefaction import shear_wave
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import LayerOutput
from ..framework.run import Run
from ..framework.sites import SiteStep
from . import liquefying, surveys, vsprofile

LAYERS = replace(vsprofile.LAYERS, optional=False)
OUTPUT = LayerOutput("OUTPUT", "Velocity sites with the liquefaction index")


class LiquefactionVs(Algorithm):
    NAME = "liquefactionvs"
    TITLE = "Liquefaction from Vs"
    SUMMARY = "Triggering from Vs by Andrus and Stokoe 2000, and the liquefaction potential index over 20 m"
    HELP = """
    Gives each velocity profile the liquefaction index and its class, ready for "Map of the liquefaction index". On
    request, it gives every term at every depth, a page of plots for each site, and a low and a high index within
    ranges.

    Method: Andrus and Stokoe 2000, on slices of 0.1 m. Soil with Vs1 of 215 m/s or more does not liquefy; with fines,
    that limit falls to 200 m/s.

    The soil: a velocity cannot tell clay from sand, so give each layer its plasticity index, or a description such as
    "argilla limosa" or "CL". Soil with neither is taken as sand, which in a plain of soft clay greatly overstates the
    index; soil with no fines content is taken as clean. The notes say where that counts.

    Exclusions: those of a whole site, as for cones.

    Units: m and m/s, fines in per cent, amax in g at the surface. List each site's layers from the top down.

    Limits: level ground, and young uncemented soil. A profile from surface waves averages out thin loose layers, so
    prefer a cone where there is one. It gives no settlement.
    """
    PARAMETERS = (
        *(vsprofile.SITES, LAYERS, *liquefying.CONDITIONS),
        *(liquefying.NTC_EXCLUSIONS, liquefying.REGIONAL_EXCLUSIONS, *surveys.ASSUMED, *liquefying.RANGES),
        *(surveys.SITE_ID, surveys.GWT, *vsprofile.LAYER_FIELDS, *surveys.soil_fields(of=LAYERS)),
        *(options.DECIMAL_MARK, OUTPUT, liquefying.PROFILES, liquefying.PAGES),
    )

    def compute(self, run: Run) -> None:
        step = SiteStep.start(run, run.table(vsprofile.SITES))
        sites, given = liquefying.conditions(step), vsprofile.velocity_layers(step)
        layers = shear_wave.Layers(
            given.site,
            np.zeros(len(given.site)),
            **surveys.soil_columns(step, run.table(LAYERS), given.site),
            thickness_m=given.thickness_m,
            vs_ms=given.vs_ms,
        ).take(given.site >= 0)
        for site in np.flatnonzero(given.is_estimated):
            step.findings.note(site, "the velocities are estimated: check the cone or SPT that they come from instead")
        assumed = surveys.assumptions(run, liquefying.exclusions(run))
        analysis = liquefying.Analysis(
            method=shear_wave.NAME,
            test="vs",
            sites=sites,
            result=shear_wave.analyse(layers, sites, assumed, step.findings),
            index_of=lambda moved: shear_wave.analyse(layers, moved, assumed).lpi,
            own_columns=lambda rows: {name: getattr(rows, name) for name in ("vs_ms", "fines_pct", "vs1_ms")},
            assumptions=sounding.of_samples(assumed),
        )
        liquefying.deliver(step, OUTPUT, analysis, {})
