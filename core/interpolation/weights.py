"""The weight of each neighbour in an estimate, and the variance of the estimate's error."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from .variogram import Variogram


def kriging_weights(xy: Floats, near: Ints, distance_m: Floats, variogram: Variogram) -> tuple[Floats, Floats]:
    """Ordinary kriging. `near` has a row a target: the numbers of its neighbours, in rising order."""
    k = near.shape[1]
    neighbourhoods, which = _distinct_neighbourhoods(near)
    unit = float(variogram(distance_m).mean()) or 1.0  # keeps the matrix well scaled in any unit
    system = np.ones((len(neighbourhoods), k + 1, k + 1))
    system[:, :k, :k] = _between_neighbours(xy[neighbourhoods], variogram) / unit
    system[:, k, k] = 0.0
    to_target = np.ones((len(near), k + 1, 1))
    to_target[:, :k, 0] = variogram(distance_m) / unit
    if 3 * len(neighbourhoods) < len(near):
        solution = np.linalg.inv(system)[which] @ to_target
    else:
        solution = np.linalg.solve(system[which], to_target)
    variance = unit * (solution * to_target).sum(axis=(1, 2))
    return solution[:, :k, 0], np.maximum(variance, 0.0)


def inverse_distance_weights(distance_m: Floats, power: float) -> Floats:
    distance_m = np.maximum(distance_m, 1e-9)
    weights = (distance_m.min(axis=1, keepdims=True) / distance_m) ** power
    return weights / weights.sum(axis=1, keepdims=True)


def estimation_variance(xy: Floats, near: Ints, distance_m: Floats, weights: Floats, variogram: Variogram) -> Floats:
    """Error variance of any weights that add up to 1. Kriging's are those that make it least."""
    neighbourhoods, which = _distinct_neighbourhoods(near)
    between = _between_neighbours(xy[neighbourhoods], variogram)[which]
    among = (weights * (between @ weights[..., None])[..., 0]).sum(axis=1)
    return np.maximum(2 * (weights * variogram(distance_m)).sum(axis=1) - among, 0.0)


def _distinct_neighbourhoods(near: Ints) -> tuple[Ints, Ints]:
    """Nearby cells share their neighbours, and so their matrix."""
    rows = np.ascontiguousarray(near).view(np.dtype((np.void, near.itemsize * near.shape[1]))).ravel()
    _, first, which = np.unique(rows, return_index=True, return_inverse=True)
    return near[first], which


def _between_neighbours(points: Floats, variogram: Variogram) -> Floats:
    east, north = (axis[:, :, None] - axis[:, None, :] for axis in (points[..., 0], points[..., 1]))
    semivariance = variogram(np.sqrt(east * east + north * north))
    diagonal = np.arange(points.shape[1])
    semivariance[:, diagonal, diagonal] = 0.0
    return semivariance
