"""How a soil softens, and damps more, with shear strain. Strains and damping are fractions."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from .. import tables
from ..arrays import Floats
from ..messages import InputError

STRAINS = np.logspace(-7, -1, 301)  # every curve is held at these, and is level beyond them
_ATMOSPHERE_KPA = 101.325
_CURVATURE, _CYCLES = 0.919, 10
_BY_PLASTICITY = "vucetic-dobry"
MOST_DAMPING = 0.5


@dataclass(frozen=True)
class Curves:
    name: str
    modulus: Floats  # G/G0 at each of `STRAINS`
    damping: Floats
    last_strain: float = math.inf  # that was measured

    @property
    def is_linear(self) -> bool:
        return self.modulus[0] == self.modulus[-1] and self.damping[0] == self.damping[-1]

    def with_least_damping(self, damping: float) -> Curves:
        return replace(self, damping=np.minimum(self.damping - self.damping[0] + damping, MOST_DAMPING))


def linear(damping: float) -> Curves:
    return Curves("linear", np.ones(len(STRAINS)), np.full(len(STRAINS), damping))


def darendeli(plasticity_index: float, ocr: float, mean_stress_kpa: float) -> Curves:
    """Darendeli 2001, at 1 Hz and ten cycles."""
    stress = mean_stress_kpa / _ATMOSPHERE_KPA
    ratio = 100 * STRAINS / ((0.0352 + 0.0010 * plasticity_index * ocr**0.3246) * stress**0.3483)
    modulus = 1 / (1 + ratio**_CURVATURE)
    hyperbolic_pct = 100 / np.pi * (4 * (ratio - np.log1p(ratio)) * (1 + ratio) / ratio**2 - 2)
    terms = np.array([(-1.1143, 1.8618, 0.2523), (0.0805, -0.0710, -0.0095), (-0.0005, 0.0002, 0.0003)])
    first, second, third = terms @ (_CURVATURE**2, _CURVATURE, 1)
    masing_pct = hyperbolic_pct * (first + hyperbolic_pct * (second + hyperbolic_pct * third))
    rise_pct = np.maximum.accumulate((0.6329 - 0.0057 * math.log(_CYCLES)) * modulus**0.1 * masing_pct)
    least_pct = (0.8005 + 0.0129 * plasticity_index * ocr**-0.1069) * stress**-0.2889
    return Curves("darendeli", modulus, (least_pct + rise_pct) / 100)


def from_points(name: str, strain_pct: Floats, modulus: Floats, damping_pct: Floats) -> Curves:
    """Straight between the points, against the logarithm of strain. A point may lack one of the two values."""
    if not (np.nan_to_num(strain_pct, nan=-1) >= 0).all() or strain_pct.max() > 100:
        raise InputError("each point needs its strain, in per cent")
    ln_strain, held, ends = np.log(np.maximum(strain_pct / 100, STRAINS[0])), [], []
    for values in (modulus, damping_pct / 100):
        known = np.isfinite(values)
        places, point = np.unique(ln_strain[known], return_inverse=True)
        if len(places) < 2:
            raise InputError("it needs G/G0 and the damping at two strains or more")
        held.append(np.interp(np.log(STRAINS), places, np.bincount(point, values[known]) / np.bincount(point)))
        ends.append(math.exp(places[-1]))
    curves = Curves(name, held[0], held[1], min(ends))
    _check_units(curves)
    return curves


def _check_units(curves: Curves) -> None:
    """The limits are ours, and lie well outside any soil."""
    if not (curves.modulus.min() > 0 and 0.8 <= curves.modulus[0] <= curves.modulus.max() <= 1.2):
        raise InputError("G/G0 must start near 1 and stay above 0: give it as a fraction")
    if (np.interp((1e-5, 3e-5), STRAINS, curves.modulus) < (0.75, 0.5)).any():
        raise InputError("G/G0 falls at strains of thousandths of a per cent: give the strains in per cent")
    if (curves.modulus - np.minimum.accumulate(curves.modulus)).max() > 0.1:
        raise InputError("G/G0 falls and rises again: correct the slip, or give each test a name of its own")
    highest = curves.damping.max()
    if curves.damping.min() < 0 or highest > MOST_DAMPING or (highest < 0.005 and curves.modulus.min() < 0.9):
        raise InputError("its damping reaches {value:.3g} %: check its unit", value=100 * highest)


@cache
def _published() -> dict[tuple[str, float], Curves]:
    points: dict[tuple[str, float], list[list[float]]] = {}
    for row in tables.read("soil_curves"):
        values = [float(row[name] or "nan") for name in ("strain_pct", "g_ratio", "damp_pct")]
        points.setdefault((row["curves"], float(row["pi"] or 0)), []).append(values)
    return {key: from_points(key[0], *np.transpose(rows)) for key, rows in points.items()}


def published_names() -> list[str]:
    return list(dict.fromkeys(name for name, _ in _published()))


def needs_plasticity(name: str) -> bool:
    return name in ("darendeli", _BY_PLASTICITY)


def published(name: str, plasticity_index: float) -> Curves:
    """A family with several plasticities is interpolated between the two around."""
    family = {plasticity: curves for (own, plasticity), curves in _published().items() if own == name}
    place = float(np.interp(plasticity_index, list(family), range(len(family)))) if len(family) > 1 else 0.0
    low, high = (list(family.values())[each] for each in (math.floor(place), math.ceil(place)))
    share = place % 1
    return replace(
        low,
        modulus=low.modulus + share * (high.modulus - low.modulus),
        damping=low.damping + share * (high.damping - low.damping),
    )
