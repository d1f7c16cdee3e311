"""Monte Carlo on a column: each layer's velocity, thickness and curves are lognormal. The model is ours."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..messages import SILENT, Monitor
from ..motions.motion import Scaled
from .column import Column
from .curves import MOST_DAMPING, STRAINS, Curves
from .equivalent_linear import Settings
from .site import analyse

PERCENTILES = (16, 50, 84)
_MOST_DEVIATIONS = 2.0


@dataclass(frozen=True)
class Spread:
    """Standard deviations of the logarithms."""

    vs: float = 0.15
    thickness: float = 0.10
    curves: float = 0.25  # of the strain at which a soil softens, and of its damping
    correlation: float = 0.7  # of the velocities of two layers that touch


@dataclass(frozen=True)
class Uncertainty:
    """A row for each of `PERCENTILES`, of the mean over the motions."""

    factors: Floats
    surface_g: Floats
    n_realisations: int
    n_flagged: int


def realisation(column: Column, spread: Spread, random: np.random.Generator) -> Column:
    """The half-space is the reference, and stays as it is."""
    n_layers = int(column.layer.max(initial=-1)) + 1
    draws = random.standard_normal((4, n_layers))
    for layer in range(1, n_layers):
        draws[0, layer] = (
            spread.correlation * draws[0, layer - 1] + math.sqrt(1 - spread.correlation**2) * draws[0, layer]
        )
    deviations = np.array([spread.vs, spread.thickness, spread.curves, spread.curves])[:, None]
    vs, thickness, strain, damping = np.exp(deviations * draws.clip(-_MOST_DEVIATIONS, _MOST_DEVIATIONS))[
        :, column.layer
    ]
    return replace(
        column,
        thickness_m=column.thickness_m * thickness,
        vs_ms=column.vs_ms * np.append(vs, 1),
        curves=[*map(_moved, column.curves, strain, damping), column.curves[-1]],
    )


def _moved(curves: Curves, strain_factor: float, damping_factor: float) -> Curves:
    modulus, damping = (np.interp(STRAINS / strain_factor, STRAINS, each) for each in (curves.modulus, curves.damping))
    return replace(curves, modulus=modulus, damping=np.minimum(damping * damping_factor, MOST_DAMPING))


def uncertainty(
    column: Column,
    motions: Sequence[Scaled],
    settings: Settings,
    spread: Spread,
    count: int,
    seed: Sequence[int],
    monitor: Monitor = SILENT,
) -> Uncertainty:
    """Of each realisation only the factors and the spectrum are kept: under a kilobyte."""
    random, factors, spectra, n_flagged = np.random.default_rng(seed), [], [], 0
    for done in range(count):
        part = monitor.part(done / count, (done + 1) / count)
        site = analyse(realisation(column, spread, random), motions, settings, monitor=part)
        factors.append(site.factors)
        spectra.append(site.surface_g)
        n_flagged += site.is_flagged
    of_factors, of_spectra = (np.percentile(each, PERCENTILES, axis=0) for each in (factors, spectra))
    return Uncertainty(of_factors, of_spectra, count, n_flagged)
