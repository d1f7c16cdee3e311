"""Velocity layers estimated from cones and SPT, and where a measured profile outranks them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from . import correlations
from .arrays import Bools, Floats, Ints, mean_by_group
from .liquefaction import spt
from .liquefaction.analysis import Settings, check_area_ratio, soil_state
from .liquefaction.assessment import check_water
from .liquefaction.rows import Rows
from .liquefaction.soil import CLAY_LIKE_IC, behaviour_type
from .liquefaction.soundings import Readings, prepare
from .lithology import Soil
from .messages import Findings
from .spatial import nearest_within
from .velocity import BEDROCK_VS_MS

# All ours.
LAYER_M, LEAST_DEPTH_M, OUTRANKED_WITHIN_M = 2.0, 10.0, 500.0
_REFUSAL_BLOWS = 50.0
# A drifted zero would stall the wave; and a test that penetrates has not found the bedrock.
_VELOCITY_RANGE_MS = (50.0, BEDROCK_VS_MS - 50)
_NOTED_GAP_M = 3.0
_SOIL_FACTORS = {Soil.SAND: 1.09, Soil.GRAVEL: 1.19, Soil.ROCK: 1.19}


@dataclass(frozen=True)
class Estimates(Rows):
    """At the depth of each test or, for layers, down to the depth of their base."""

    vs_ms: Floats
    unit_weight_knm3: Floats


def from_cones(
    raw: Readings, gwt_m: Floats, area_ratio: Floats, predrill_m: Floats, mayne_rix_in_clay: bool, findings: Findings
) -> Estimates:
    check_water(gwt_m, findings)
    check_area_ratio(area_ratio, findings)
    readings, settings = prepare(raw, predrill_m, findings), Settings()
    state = soil_state(readings, gwt_m, area_ratio, settings)
    ic = behaviour_type(state, settings.method.pa_kpa).ic
    vs_ms = correlations.robertson_velocity(np.maximum(state.qt_kpa - state.sigma_kpa, 0), ic)
    if mayne_rix_in_clay:
        vs_ms = np.where(ic >= CLAY_LIKE_IC, correlations.mayne_rix_velocity(state.qt_kpa), vs_ms)
    return Estimates(readings.site, readings.depth_m, vs_ms.clip(*_VELOCITY_RANGE_MS), state.unit_weight_knm3)


def from_spt(raw: spt.Tests, is_pleistocene: bool, findings: Findings) -> Estimates:
    """Soil without a description takes the factor of clay, the lowest."""
    tests = spt.prepare(raw, findings)
    blows = np.fmax(tests.n_spt, np.where(tests.refusal, _REFUSAL_BLOWS, 1.0))
    for site in np.unique(tests.site[tests.refusal]):
        findings.note(site, "a refusal is taken as {blows:g} blows: rock would be much faster", blows=_REFUSAL_BLOWS)
    factor = np.array([_SOIL_FACTORS.get(soil, 1.0) for soil in tests.soil.tolist()])
    vs_ms = correlations.ohta_goto_velocity(blows, tests.depth_m, factor, is_pleistocene)
    return Estimates(tests.site, tests.depth_m, vs_ms.clip(*_VELOCITY_RANGE_MS), tests.unit_weight_knm3)


def as_layers(estimates: Estimates, layer_m: float, least_depth_m: float, findings: Findings) -> Estimates:
    """From the surface to the last test, with the travel time of the tests that they hold.

    Layers part halfway between two tests, and only where a multiple of `layer_m` lies between those.
    """
    end_m = estimates.at_bottom(estimates.depth_m, len(findings.failures))
    for site in np.flatnonzero(end_m < least_depth_m):
        findings.fail(
            site,
            "it stops at {depth:g} m, too shallow to speak for the top 30 m (MIN_DEPTH is {least:g})",
            depth=end_m[site],
            least=least_depth_m,
        )
    tests = estimates.take(~np.array(findings.failed(), dtype=bool)[estimates.site])
    for site in np.unique(tests.site[tests.step_m > _NOTED_GAP_M]):
        findings.note(site, "ground more than {gap:g} m thick has no test, and takes the nearest", gap=_NOTED_GAP_M)
    base_m = np.where(tests.is_last, tests.depth_m, tests.depth_m + np.roll(tests.step_m, -1) / 2)
    thickness_m = replace(tests, depth_m=base_m).step_m
    opens = tests.is_first | (np.diff(np.maximum(np.ceil(tests.depth_m / layer_m - 1e-9), 1), prepend=0) != 0)
    layer, closes = np.cumsum(opens) - 1, np.roll(opens, -1)
    vs_ms = np.bincount(layer, thickness_m) / np.bincount(layer, thickness_m / tests.vs_ms)
    return Estimates(
        tests.site[closes], base_m[closes], vs_ms, mean_by_group(layer, tests.unit_weight_knm3, len(vs_ms))
    )


def outranked(xy: Floats, is_estimated: Bools, unit: Ints, distance_m: float) -> Bools:
    """Estimates that have a measured profile in their geological unit or, where they are in none (-1), near them."""
    measured = np.flatnonzero(~is_estimated)
    beaten = is_estimated & (unit >= 0) & np.isin(unit, unit[measured])
    if measured.size:
        beaten |= is_estimated & (unit < 0) & (nearest_within(xy[measured], xy, distance_m) >= 0)
    return beaten
