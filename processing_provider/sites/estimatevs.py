from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import estimated_profiles
from ...core.arrays import Bools, count_by_group
from ...core.estimated_profiles import Estimates
from ...core.messages import Findings, InputError
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, TABLE, Choice, Features, LayerOutput, Number
from ..framework.run import Run
from ..framework.sites import SiteStep
from ..framework.table import Table
from . import surveys

SITES = Features("SITES", "Cone sites or boreholes", types=(POINTS,))
READINGS = replace(surveys.READINGS, optional=True)
SPT = replace(surveys.SPT, optional=True)
METHOD = Choice(
    "METHOD", "Cones: correlation", 0, options=("Robertson 2009", "Robertson 2009, and Mayne-Rix 1995 in clay")
)
AGE = Choice("AGE", "SPT: age of the deposits", 0, options=("Holocene", "Pleistocene"))
THICKNESS = Number(
    "THICKNESS", "Thickness of the layers (m)", estimated_profiles.LAYER_M, advanced=True, least=0.1, most=10
)
MIN_DEPTH = Number(
    "MIN_DEPTH", "Least depth that a site must reach (m)", estimated_profiles.LEAST_DEPTH_M, advanced=True, most=100
)
OUTPUT = LayerOutput("OUTPUT", "Sites with estimated velocities")
LAYERS = LayerOutput("LAYERS", "Estimated velocity layers", kind=TABLE)


class EstimateVs(Algorithm):
    NAME = "estimatevs"
    TITLE = "Velocity layers from cones or SPT"
    SUMMARY = "Vs from published correlations, averaged by travel time into layers, and marked as estimated"
    HELP = """
    Gives velocity layers where no profile was measured. Both outputs go into "Vs30 and subsoil category", and carry
    estimated = 1, which the later steps keep. In the MOPS a measured profile outranks them.

    Method: for cones, Robertson 2009 from qt and Ic, and on request Mayne and Rix 1995 in clay. For SPT, Ohta and
    Goto 1978 from N, the depth, the age and the soil's description. A site with both takes its cone. The layers keep
    the travel time of the tests in them.

    Units: depth in m, qc in MPa, fs in kPa, Vs in m/s.

    Limits: these are correlations for uncemented soil, not measurements: check them against a measured profile
    nearby. They never find the bedrock: Vs is held to 50-750 m/s. Below the last test nothing is known, and Vs30
    extends the last layer. A site under 10 m deep gets a status; that limit is ours.
    """
    PARAMETERS = (
        *(SITES, READINGS, SPT, METHOD, AGE, surveys.WATER_DEPTH, THICKNESS, MIN_DEPTH),
        *(surveys.SITE_ID, surveys.GWT, *surveys.CONE_FIELDS, *surveys.SPT_FIELDS, *surveys.soil_fields(of=SPT)),
        *(options.DECIMAL_MARK, OUTPUT, LAYERS),
    )

    def compute(self, run: Run) -> None:
        step = SiteStep.start(run, run.table(SITES))
        given = [read for kind, read in ((READINGS, _from_cones), (SPT, _from_spt)) if run.optional_table(kind)]
        if not given:
            raise InputError("Give READINGS or SPT: there is nothing to estimate the velocities from.")
        source, parts = np.full(step.table.n_rows, "", dtype=object), []
        for read in given:
            # Each kind of test finds fault only with the sites that it is the source of.
            trial = replace(step, findings=Findings(step.table.n_rows))
            name, has_tests, estimates = read(trial)
            chosen = has_tests & (source == "")
            step.findings.adopt(trial.findings, np.flatnonzero(chosen).tolist())
            source[chosen], step.id_column = name, trial.id_column
            parts.append(estimates.take(chosen[estimates.site]))
        for site in np.flatnonzero(source == ""):
            step.findings.fail(site, "no readings and no SPT under its name, or that name is not its alone")
        estimates = Estimates.joined(parts)
        estimates = estimates.take(np.argsort(estimates.site, kind="stable"))
        layers = estimated_profiles.as_layers(estimates, run[THICKNESS], run[MIN_DEPTH], step.findings)

        table, ok = step.finish({"estimated": np.ones(len(source)), "vs_source": source})
        layers = layers.take(ok[layers.site])
        columns = {
            "site_id": np.array(step.table.texts(step.id_column), dtype=object)[layers.site],
            "thick_m": layers.step_m.round(4),
            "vs_ms": layers.vs_ms.round(1),
            "gamma_knm3": layers.unit_weight_knm3.round(1),
            "estimated": np.ones(len(layers.site)),
            "vs_source": source[layers.site],
        }
        run.put_table(OUTPUT, table, style="velocity_sites")
        run.put_table(LAYERS, Table.new(LAYERS.name, columns))


def _from_cones(step: SiteStep) -> tuple[str, Bools, Estimates]:
    """The source's name, which sites have such tests, and the estimates."""
    readings, method = surveys.cone_readings(step), step.run[METHOD]
    for site in surveys.mechanical_cones(step, readings):
        step.findings.note(site, "the correlations were made for electric cones, and this one is mechanical")
    gwt_m, area_ratio, predrill_m = (
        surveys.water_depth(step),
        step.numbers(surveys.AREA_RATIO),
        step.numbers(surveys.PREDRILL),
    )
    estimates = estimated_profiles.from_cones(readings, gwt_m, area_ratio, predrill_m, method == 1, step.findings)
    return f"cone: {METHOD.options[method]}", count_by_group(readings.site, step.table.n_rows) > 0, estimates


def _from_spt(step: SiteStep) -> tuple[str, Bools, Estimates]:
    tests, age = surveys.spt_tests(step), step.run[AGE]
    estimates = estimated_profiles.from_spt(tests, age == 1, step.findings)
    return f"SPT: Ohta-Goto 1978, {AGE.options[age]}", count_by_group(tests.site, step.table.n_rows) > 0, estimates
