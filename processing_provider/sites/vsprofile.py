from __future__ import annotations

from dataclasses import fields

import numpy as np

from ...core import velocity
from ...core.messages import InputError
from ...core.velocity import Profile, SiteVelocities
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import TABLE, Features, Field, LayerOutput, Number
from ..framework.run import Run
from ..framework.sites import SiteStep

SITES = Features("SITES", "Velocity sites")
LAYERS = Features("LAYERS", "Velocity layers, from the top down", optional=True, types=(TABLE,))
SUBSTRATE_VS = Number(
    "SUBSTRATE_VS", "Least Vs of the substrate, for H and VsH (m/s)", velocity.BEDROCK_VS_MS, least=200, most=3000
)
INVERSION_RATIO = Number(
    "INVERSION_RATIO",
    "Drop in Vs, as a ratio, that is a marked inversion",
    velocity.MARKED_INVERSION_RATIO,
    advanced=True,
    least=1.01,
    most=10,
)
SITE_ID = Field("SITE_ID_FIELD", "Field of the site's name", "site_id", of="SITES")
LAYER_ID = Field("LAYER_ID_FIELD", "Field of the site's name in the layers", "site_id", of="LAYERS")
THICKNESS = Field("THICKNESS_FIELD", "Field of the thickness (m)", "thick_m", of="LAYERS")
VS = Field("VS_FIELD", "Field of Vs (m/s)", "vs_ms", of="LAYERS")
VS30, H, VSH = options.velocity_fields(of="SITES")
OUTPUT = LayerOutput("OUTPUT", "Sites with Vs30")


class VsProfile(Algorithm):
    NAME = "vsprofile"
    TITLE = "Vs30 and subsoil category"
    SUMMARY = "Travel-time averages of Vs, and the subsoil category of NTC 2018"
    HELP = """
    Gives each site Vs30, the depth of the substrate H, VsH, Vs,eq and the subsoil category.

    Method: each velocity is a depth over the vertical travel time to it. The substrate is the first layer of 800 m/s
    or more with no slower ground under it in the top 30 m. Vs,eq is VsH where H is 30 m or less, and Vs30 otherwise.
    A lower threshold for the substrate changes H and VsH, for the regional tables that know soft substrates; Vs,eq
    and the category always follow the 800 m/s of NTC 2018.

    Units: m and m/s. List each site's layers from the top down, and leave the half-space's thickness empty. A site
    without layers keeps its own vs30_ms, or h_m and vsh_ms. A line stays a line.

    Limits: a profile shorter than 30 m is extended with its last layer. That, and a marked velocity inversion, go in
    the notes. Vs,eq under 100 m/s has no category.
    """
    PARAMETERS = (
        SITES,
        LAYERS,
        SUBSTRATE_VS,
        INVERSION_RATIO,
        SITE_ID,
        LAYER_ID,
        THICKNESS,
        VS,
        VS30,
        H,
        VSH,
        options.DECIMAL_MARK,
        OUTPUT,
    )

    def compute(self, run: Run) -> None:
        step = SiteStep.start(run, run.table(SITES))
        layers = _layers_by_site(step)
        has_layers = [site in layers for site in range(step.table.n_rows)]
        if not layers and run.column(step.table, VSH) is None:
            run.column(step.table, VS30, required=True)
        vs30_ms, h_m, vsh_ms = (step.numbers(field, unless=has_layers) for field in (VS30, H, VSH))

        results = [SiteVelocities()] * step.table.n_rows
        for site in np.flatnonzero(~np.array(step.findings.failed())):
            try:
                if site in layers:
                    profile = Profile.from_layers(*np.transpose(layers[site]))
                    results[site] = velocity.from_profile(
                        profile, step.findings, site, run[SUBSTRATE_VS], run[INVERSION_RATIO]
                    )
                elif np.isfinite(vs30_ms[site]) or np.isfinite(h_m[site] + vsh_ms[site]) or h_m[site] == 0:
                    given = SiteVelocities(vs30_ms=vs30_ms[site], vsh_ms=vsh_ms[site], h_m=h_m[site])
                    results[site] = velocity.from_averages(given, step.findings, site, run[SUBSTRATE_VS])
                else:
                    step.findings.fail(site, "no velocity layers, and no Vs30 of its own")
            except InputError as error:
                step.findings.reject(site, "{fault}", fault=error.message)
        columns = {item.name: [getattr(result, item.name) for result in results] for item in fields(SiteVelocities)}
        run.put_table(OUTPUT, step.finish(columns)[0], style="vs30")


def _layers_by_site(step: SiteStep) -> dict[int, list[tuple[float, float]]]:
    if step.run[LAYERS] is None:
        return {}
    rows = step.run.table(LAYERS)
    sites = step.join(SITE_ID, rows, LAYER_ID)
    thickness_m, vs_ms = (step.joined_numbers(rows, sites, field, required=True) for field in (THICKNESS, VS))
    layers: dict[int, list[tuple[float, float]]] = {}
    for row in np.flatnonzero(sites >= 0):
        layers.setdefault(sites[row], []).append((thickness_m[row], vs_ms[row]))
    return layers
