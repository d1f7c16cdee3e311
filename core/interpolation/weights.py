"""The weight of each neighbour in an estimate, and the variance of the estimate's error."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from .variogram import Variogram


def kriging_weights(xy: Floats, near: Ints, distance_m: Floats, variogram: Variogram) -> tuple[Floats, Floats]:
    """Ordinary kriging. `near` has a row a target: the numbers of its neighbours, in rising order."""
    neighbourhoods, which = _distinct_neighbourhoods(near)
    total = variogram.nugget + variogram.sill
    # By Cholesky, not `solve`, for which OpenBLAS wakes its threads at each small system.
    lower = np.linalg.cholesky(1 - _between_neighbours(xy[neighbourhoods], variogram) / total)
    ones = _forward(lower.transpose(1, 2, 0), np.ones(neighbourhoods.shape).T)[:, which]
    lower = np.ascontiguousarray(lower.transpose(1, 2, 0))[:, :, which]
    target = _forward(lower, 1 - variogram(distance_m).T / total)
    # The Lagrange multiplier makes up what simple kriging's weights lack to add up to 1.
    lack = 1 - (ones * target).sum(axis=0)
    multiplier = lack / (ones * ones).sum(axis=0)
    weights = _forward(lower.transpose(1, 0, 2)[::-1, ::-1], (target + multiplier * ones)[::-1])[::-1]
    return weights.T, total * np.maximum(1 - (target * target).sum(axis=0) + multiplier * lack, 0.0)


def _forward(lower: Floats, right: Floats) -> Floats:
    """Solve many lower triangular systems at once. The last axis numbers them."""
    solution = np.empty(right.shape)
    for row in range(len(right)):
        solution[row] = (right[row] - np.einsum("ij,ij->j", lower[row, :row], solution[:row])) / lower[row, row]
    return solution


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
