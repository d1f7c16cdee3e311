"""Whether the shock strains the slip surface enough to weaken it, and FS afterwards."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..liquefaction.robertson_wride import stress_reduction
from ..response.column import Assumptions
from ..response.curves import STRAINS, darendeli
from ..shaking import GRAVITY_MS2
from .analysis import Slide
from .equilibrium import Shaking, Solver, solve
from .soils import Soil

THRESHOLD_PCT = 0.05  # the volumetric threshold of the Santa Sofia study
_UNIFORM_OVER_PEAK, _LEAST_STRESS_KPA = 0.65, 5.0


@dataclass(frozen=True)
class Degradation:
    strain_pct: float  # the largest on the surface, where the stiffness is known
    degrades: bool | None  # None if it is not known
    fos: float  # static, after the shock; NaN if a loss of strength is not known
    without_stiffness: list[str]
    without_loss: list[str]


def after_shock(
    slide: Slide, soils: Sequence[Soil], solver: Solver, amax_g: float, threshold_pct: float
) -> Degradation:
    slices = slide.slices
    real = np.flatnonzero(slices.length_m[0] * slices.depth_m[0] > 0)
    length_m, depth_m, unit = slices.length_m[0, real], slices.depth_m[0, real], slices.unit[0, real]
    total_kpa = slices.weight[0, real] / (length_m * slices.cos[0, real])
    shear_kpa = _UNIFORM_OVER_PEAK * amax_g * total_kpa * stress_reduction(depth_m)
    effective_kpa = (slices.vertical[0, real] / slices.cos[0, real] - slices.uplift[0, real]) / length_m
    strain_pct = np.array([_strain_pct(soils[own], *rest) for own, *rest in zip(unit, shear_kpa, effective_kpa)])

    is_over, is_unknown = strain_pct > threshold_pct, np.isnan(strain_pct)
    loss_pct = np.where(is_over, [soils[own].loss_pct for own in unit], 0.0)
    fos = math.nan
    if not is_unknown.any() and np.isfinite(loss_pct).all():
        kept: Floats = np.ones_like(slices.cohesion)
        kept[0, real] = 1 - loss_pct / 100
        weakened = replace(slices, cohesion=slices.cohesion * kept, tan_phi=slices.tan_phi * kept)
        fos = solve(slide.surface, weakened, solver, Shaking()).fos.item()
    names = (list(dict.fromkeys(soils[own].unit for own in unit[lacks])) for lacks in (is_unknown, np.isnan(loss_pct)))
    degrades = True if is_over.any() else None if is_unknown.any() else False
    return Degradation(float(np.fmax.reduce(strain_pct)), degrades, fos, *names)


def _strain_pct(soil: Soil, shear_kpa: float, effective_kpa: float) -> float:
    """With the secant modulus: as given, or that of Vs softened along Darendeli's curve."""
    if math.isfinite(soil.g_mpa) or math.isnan(soil.vs_ms):
        return 100 * shear_kpa / (1000 * soil.g_mpa)
    usual = Assumptions()
    mean_kpa = max(effective_kpa * (1 + 2 * usual.k0) / 3, _LEAST_STRESS_KPA)
    curve = darendeli(usual.plasticity_index if math.isnan(soil.pi) else soil.pi, usual.ocr, mean_kpa)
    g0_kpa = np.fmax(soil.gamma_knm3, soil.gsat_knm3) / GRAVITY_MS2 * soil.vs_ms**2
    return 100 * float(np.interp(shear_kpa, g0_kpa * curve.modulus * STRAINS, STRAINS))
