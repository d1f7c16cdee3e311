"""The variogram, measured and fitted at the distances at which a moving neighbourhood uses it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, mean_by_group
from ..spatial import kd_tree

_LAG_CLASSES = 15
_LEAST_PAIRS_A_CLASS = 20
_RANGES_TRIED = 40


@dataclass(frozen=True)
class Variogram:
    """Exponential, with a nugget: γ(h) = nugget + sill·(1 - exp(-3h/range))."""

    nugget: float
    sill: float
    range_m: float

    def __call__(self, lag_m: Floats) -> Floats:
        """The semivariance of two distinct measurements, which is the nugget even at no distance."""
        return self.nugget - self.sill * np.expm1(lag_m * (-3 / self.range_m))

    @property
    def total(self) -> float:
        return self.nugget + self.sill

    def correlation(self, lag_m: Floats) -> Floats:
        """1 - γ/total."""
        return np.exp(lag_m * (-3 / self.range_m)) * (self.sill / self.total)

    def scaled(self, factor: float) -> Variogram:
        return replace(self, nugget=self.nugget * factor, sill=self.sill * factor)


@dataclass(frozen=True)
class Experimental:
    """Mean semivariance by class of distance."""

    lag_m: Floats
    semivariance: Floats
    pairs: Floats

    @property
    def typical_lag_m(self) -> float:
        return float(np.average(self.lag_m, weights=self.pairs))


def experimental_variogram(xy: Floats, values: Floats, neighbours: int) -> Experimental:
    """From the pairs that each point makes with its nearest neighbours. The points must be distinct."""
    distance_m, other = kd_tree(xy).query(xy, min(neighbours + 1, len(xy)))
    lag_m = distance_m[:, 1:].ravel()
    semivariance = (0.5 * (values[other[:, 1:]] - values[:, None]) ** 2).ravel()
    n_classes = int(np.clip(len(lag_m) // _LEAST_PAIRS_A_CLASS, 1, _LAG_CLASSES))
    # Narrow classes at short distances, where the shape of the curve decides the weights.
    edges_m = np.quantile(lag_m, np.linspace(0, 1, n_classes + 1)[1:-1] ** 1.5)
    lag_class = np.searchsorted(edges_m, lag_m)
    pairs = np.bincount(lag_class, minlength=n_classes).astype(float)
    used = pairs > 0
    return Experimental(
        mean_by_group(lag_class, lag_m, n_classes)[used],
        mean_by_group(lag_class, semivariance, n_classes)[used],
        pairs[used],
    )


def fit_variogram(measured: Experimental, with_nugget: bool) -> Variogram:
    """Weighted least squares, over a series of ranges.

    Without a nugget the range is kept as long as the typical lag. A shorter one would imitate the
    nugget: a flat map with a pinprick at each point.
    """
    from scipy.optimize import nnls

    shortest_m = measured.typical_lag_m * (0.1 if with_nugget else 1.0)
    weight = np.sqrt(measured.pairs / measured.lag_m)
    fits = []
    for range_m in np.geomspace(shortest_m, 30 * measured.typical_lag_m, _RANGES_TRIED):
        shape = Variogram(0.0, 1.0, range_m)(measured.lag_m)
        design = np.column_stack([np.ones_like(shape), shape] if with_nugget else [shape])
        sills, misfit = nnls(design * weight[:, None], measured.semivariance * weight)
        fits.append((misfit, Variogram(float(sills[0]) if with_nugget else 0.0, float(sills[-1]), float(range_m))))
    # With one or two classes every range fits alike; the longest gives the plainest surface.
    best = min(misfit for misfit, _ in fits) + 1e-9 * float(np.linalg.norm(measured.semivariance * weight))
    return [variogram for misfit, variogram in fits if misfit <= best][-1]
