"""Kriged values and variances of many places, without forming their weights.

Thousands of small systems are solved side by side: the last axis of every array numbers them.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Ints
from .neighbourhoods import Neighbourhoods
from .variogram import Variogram


def kriged(
    xy: Floats, values: Floats, places: Floats, near: Neighbourhoods, variogram: Variogram
) -> tuple[Floats, Floats]:
    """Ordinary kriging, as simple kriging about the neighbourhood's own least-squares mean."""
    count, around = len(near.members), values[near.members]
    # The Cholesky factor L of the correlations. Two more rows come out as L⁻¹·1 and L⁻¹·values.
    lower = np.empty((count + 2, count, near.members.shape[1]))
    for column, below in enumerate(_correlations_below(xy, near.members, variogram)):
        own = lower[column:, column]
        own[0], own[1:-2], own[-2], own[-1] = 1.0, below, 1.0, around[column] - around[0]
        own -= np.einsum("ijn,jn->in", lower[column:, :column], lower[column, :column])
        own *= 1 / np.sqrt(own[0])
    ones, whitened = lower[-2:]
    precision = _dot(ones, ones)
    mean = _dot(ones, whitened) / precision

    target = variogram.correlation(_distances(xy, places, near))
    for row in range(count):
        factors = near.of_places(lower[row, : row + 1])
        target[row] -= _dot(factors[:row], target[:row])
        target[row] /= factors[row]
    lack = 1 - _dot(near.of_places(ones), target)  # what simple kriging's weights lack to add up to 1
    value = near.of_places(around[0] + mean) + _dot(near.of_places(whitened - mean * ones), target)
    unexplained = 1 - _dot(target, target) + lack * lack / near.of_places(precision)
    return value, variogram.total * np.maximum(unexplained, 0.0)


def _dot(one: Floats, other: Floats) -> Floats:
    return np.einsum("in,in->n", one, other)


def _distances(xy: Floats, places: Floats, near: Neighbourhoods) -> Floats:
    return _length(*(near.of_places(xy[:, axis][near.members]) - places[:, axis].copy() for axis in (0, 1)))


def _length(east: Floats, north: Floats) -> Floats:
    """In place, in a fraction of the time of `np.hypot`."""
    east *= east
    north *= north
    east += north
    return np.sqrt(east, out=east)


def _correlations_below(xy: Floats, members: Ints, variogram: Variogram) -> Iterator[Floats]:
    """Of each member in turn with those after it."""
    is_used = np.bincount(members.ravel()) > 0
    used = np.flatnonzero(is_used)
    if len(used) ** 2 < members.size * len(members) / 2:  # the same pairs come up again and again
        table = variogram.correlation(_length(*(axis[:, None] - axis for axis in xy[used].T)))
        number = (is_used.cumsum() - 1)[members]
        for column in range(len(members)):
            yield table.take(number[column] * len(used) + number[column + 1 :], mode="clip")
    else:
        east, north = (xy[:, axis][members] for axis in (0, 1))
        for column in range(len(members)):
            yield variogram.correlation(_length(east[column + 1 :] - east[column], north[column + 1 :] - north[column]))
