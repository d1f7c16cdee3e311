"""Acceleration response spectra, in g."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import tables
from ..arrays import Floats
from .action import SiteAction

_VERTICAL_CORNERS_S = (0.05, 0.15, 1.0)
_LEAST_DESIGN_SHARE = 0.2  # of ag
# Ours: close enough that straight lines between them stay within 1 % of the curves. The code's spectra end at 4 s.
_PERIODS_S = np.concatenate([np.arange(0, 40) / 40, np.arange(20, 40) / 20, np.arange(20, 41) / 10])


@dataclass(frozen=True)
class Structure:
    damping_pct: float = 5.0
    behaviour_factor: float | None = None  # None: no design spectra
    vertical_behaviour_factor: float = 1.0


@dataclass(frozen=True)
class Spectra:
    """Of one site. NaN throughout where a spectrum is not defined, or was not asked for."""

    period_s: Floats
    se_g: Floats
    sve_g: Floats
    sd_g: Floats
    svd_g: Floats


def damping_factor(damping_pct: float) -> float:
    """η."""
    return max(math.sqrt(10 / (5 + damping_pct)), 0.55)


def code_shape(period_s: Floats, start: Floats | float, corners_s: tuple[Floats | float, ...]) -> Floats:
    """The four branches, with a plateau of 1 and the value `start` at a period of 0."""
    tb_s, tc_s, td_s = corners_s
    rising = period_s / tb_s + start * (1 - period_s / tb_s)
    falling = tc_s / np.maximum(period_s, tc_s) * td_s / np.maximum(period_s, td_s)
    return np.where(period_s < tb_s, rising, falling)


def horizontal(action: SiteAction, period_s: Floats, eta: float = 1.0) -> Floats:
    corners_s = action.tb_s, action.tc_s, action.td_s
    return action.amax_g * eta * action.f0 * code_shape(period_s, 1 / (eta * action.f0), corners_s)


def vertical(action: SiteAction, period_s: Floats, eta: float = 1.0) -> Floats:
    """Ss is 1. Fv takes the place of F0 in the plateau, but not in the first branch."""
    return action.ag_g * action.st * eta * action.fv * code_shape(period_s, 1 / (eta * action.f0), _VERTICAL_CORNERS_S)


def code_spectra(action: SiteAction, structure: Structure) -> Spectra:
    """Of one site, with its own corners among the periods. A design spectrum takes 1/q for η."""
    corners_s = np.array([action.tb_s, action.tc_s, action.td_s])
    period_s = np.unique(np.append(_PERIODS_S, corners_s[corners_s < _PERIODS_S[-1]]).round(9))
    eta = damping_factor(structure.damping_pct)
    design = np.full((2, len(period_s)), np.nan)
    if structure.behaviour_factor is not None:
        reduced = (
            horizontal(action, period_s, 1 / structure.behaviour_factor),
            vertical(action, period_s, 1 / structure.vertical_behaviour_factor),
        )
        design = np.maximum(reduced, _LEAST_DESIGN_SHARE * action.ag_g)
    return Spectra(period_s, horizontal(action, period_s, eta), vertical(action, period_s, eta), *design)


def regional_spectra(a_refg_g: float) -> Spectra:
    """Emilia-Romagna's reference on rock, which is horizontal, at 5 % damping and for 475 years."""
    rows = tables.read("emilia_romagna_spectrum")
    period_s, normalised = (np.array([float(row[name]) for row in rows]) for name in ("period_s", "sa"))
    return Spectra(period_s, a_refg_g * normalised, *np.full((3, len(rows)), np.nan))
