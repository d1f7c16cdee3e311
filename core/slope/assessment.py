"""All that is known of one section under its earthquake."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..messages import Message, listed
from .analysis import Scope, Stability
from .degradation import Degradation, after_shock
from .displacement import Earthquake, empirical_cm, shape_factor
from .soils import Soil
from .trials import Problem


@dataclass(frozen=True)
class Assessment:
    problem: Problem
    scope: Scope
    soils: Sequence[Soil]
    stability: Stability
    peaks: Earthquake
    empirical_cm: float
    blocks_cm: Floats
    degradation: Degradation | None

    @property
    def is_unstable(self) -> bool:
        return self.stability.kc_min.kh == 0

    @property
    def is_seismic(self) -> bool:
        return bool(self.problem.shaking.kh > 0)

    @property
    def displacement_cm(self) -> float:
        return float(self.blocks_cm.mean()) if self.blocks_cm.size else self.empirical_cm

    def notes(self) -> list[Message]:
        notes = list(self.stability.notes)
        if self.is_unstable:
            notes.insert(0, Message("UNSTABLE: FS is under 1 with no kh, so kc is 0 and the displacement has no bound"))
        elif not self.peaks.has_peaks:
            notes.append(Message("no displacement: give AMAX and VMAX, or MOTIONS, HAZARD or RESPONSE"))
        if self.degradation is not None:
            for units, template in (
                (self.degradation.without_stiffness, "strength loss is not checked in {units}: give vs_ms or g_mpa"),
                (self.degradation.without_loss, "the shock may weaken {units}: give loss_pct for the FS after it"),
            ):
                notes += [Message(template, units=listed(f"'{unit}'" for unit in units))] if units else []
        return notes


def assess(
    problem: Problem,
    scope: Scope,
    soils: Sequence[Soil],
    stability: Stability,
    earthquake: Earthquake,
    threshold_pct: float,
) -> Assessment:
    """The displacement is that of the surface of least kc."""
    peaks, kc, slide = earthquake.completed(), stability.kc_min.kh, stability.weakest
    by_formula_cm, blocks_cm = math.nan, np.zeros(0)
    if kc > 0:
        shape = shape_factor(slide.friction_rad, slide.surface.chord_rad.item())
        by_formula_cm = float(shape * empirical_cm(kc, peaks.amax_g, peaks.vmax_ms)) if peaks.has_peaks else math.nan
        blocks_cm = earthquake.blocks_cm(kc)
    degradation = None
    if math.isfinite(peaks.amax_g):
        degradation = after_shock(stability.critical, soils, problem.solver, peaks.amax_g, threshold_pct)
    return Assessment(problem, scope, soils, stability, peaks, by_formula_cm, blocks_cm, degradation)
