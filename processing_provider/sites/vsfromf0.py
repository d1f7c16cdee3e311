from __future__ import annotations

import numpy as np

from ...core.correlations import cover_velocity, vs30_from_resonance
from ...core.velocity import BEDROCK_VS_MS, REFERENCE_DEPTH_M
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import Features, Field, LayerOutput, Number
from ..framework.run import Run
from ..framework.sites import SiteStep

INPUT = Features("INPUT", "H/V stations with the depth of the substrate")
BEDROCK_VS = Number("BEDROCK_VS", "Vs of the substrate (m/s)", BEDROCK_VS_MS, least=200, most=3000)
F0 = Field("F0_FIELD", "Field of f0 (Hz)", "f0_hz", of="INPUT")
RELIABLE = Field("RELIABLE_FIELD", "Field that marks a reliable curve", "reliable", of="INPUT")
VS30, H, VSH = options.velocity_fields(of="INPUT")
OUTPUT = LayerOutput("OUTPUT", "Stations with estimated Vs30")
_SOFTEST_MS = 50.0  # ours


class VsFromF0(Algorithm):
    NAME = "vsfromf0"
    TITLE = "Vs30 from f0 and a known depth"
    SUMMARY = "VsH = 4·H·f0, with the substrate below it down to 30 m, marked as estimated"
    HELP = """
    Gives VsH and Vs30 to H/V stations where a borehole has found the substrate, at the depth h_m. They are marked
    estimated = 1, and go into "Vs30 and subsoil category" without layers. A station that has a measured Vs30 or VsH
    keeps it.

    Method: one uniform cover resonates at f0 = VsH/4H. Vs30 is VsH where H is 30 m or more; otherwise the rest of the
    30 m has the velocity of the substrate.

    Units: Hz, m and m/s.

    Limits: the peak must come from the contact at H. In a cover much thicker than 30 m the velocity grows with depth,
    so its mean overstates Vs30, and the notes say so. No peak, an unreliable one, or a cover that would be as fast as
    the substrate gives a status.
    """
    PARAMETERS = (INPUT, BEDROCK_VS, F0, RELIABLE, H, VS30, VSH, options.DECIMAL_MARK, OUTPUT)

    def compute(self, run: Run) -> None:
        step = SiteStep.start(run, run.table(INPUT))
        table, findings = step.table, step.findings
        own_vs30_ms, own_vsh_ms = step.numbers(VS30), step.numbers(VSH)
        is_measured = ((own_vs30_ms > 0) | (own_vsh_ms > 0)) & ~table.flags("estimated")
        f0_hz, h_m = (step.numbers(field, required=True, unless=is_measured.tolist()) for field in (F0, H))
        reliable = run.flags(table, RELIABLE)
        vsh_ms = cover_velocity(f0_hz, h_m)
        for site in range(table.n_rows):
            if is_measured[site]:
                findings.note(site, "its measured velocities are kept")
            elif not f0_hz[site] > 0 or reliable[site] is False:
                findings.fail(site, "no reliable peak")
            elif not h_m[site] > 0:
                findings.fail(site, "no depth of the substrate: give h_m, above 0")
            elif not _SOFTEST_MS <= vsh_ms[site] < run[BEDROCK_VS]:
                findings.fail(
                    site,
                    "4·H·f0 is {velocity:.0f} m/s, which is no cover: the peak is not that of this contact",
                    velocity=vsh_ms[site],
                )
            elif h_m[site] > 1.5 * REFERENCE_DEPTH_M:
                findings.note(
                    site, "Vs30 is the mean of {depth:g} m of cover: the top 30 m are likely slower", depth=h_m[site]
                )
        usable = np.where(is_measured | findings.failed(), np.nan, 1.0)
        results = {
            "vs30_ms": np.where(
                is_measured, own_vs30_ms, vs30_from_resonance(usable * f0_hz, h_m, run[BEDROCK_VS]).round(6)
            ),
            "vsh_ms": np.where(is_measured, own_vsh_ms, vsh_ms.round(6)),
            "base_ms": np.where(is_measured, np.nan, run[BEDROCK_VS]),
            "estimated": (~is_measured).astype(int),
            "vs_source": [None if measured else "f0 and H" for measured in is_measured],
        }
        if run[H].lower() != "h_m":
            results["h_m"] = h_m
        run.put_table(OUTPUT, step.finish(results)[0], style="vs30")
