"""Array types, and the grouping that several subjects share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .cancelling import checked

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]


def class_of(values: Floats, upper_bounds: Sequence[float]) -> Ints:
    """Number of the class that holds each value; a value on a break belongs to the class below.

    >>> class_of(np.array([0.0, 2.0, 2.1, 20.0]), (0, 2, 5, 15)).tolist()
    [0, 1, 2, 4]
    """
    return np.searchsorted(np.asarray(upper_bounds, dtype=float), values, side="left")


def mean_by_group(group: Ints, values: Floats, n_groups: int) -> Floats:
    """Mean of the finite values of each group, NaN where it has none. Group -1 is left out."""
    used = (group >= 0) & np.isfinite(values)
    counts = np.bincount(group[used], minlength=n_groups)
    sums = np.bincount(group[used], values[used], minlength=n_groups)
    return np.where(counts > 0, sums / np.maximum(counts, 1), np.nan)


def count_by_group(group: Ints, n_groups: int) -> Ints:
    """Members of each group. Group -1 is left out."""
    return np.bincount(group[group >= 0], minlength=n_groups)


def distinct_rows(rows: Floats) -> tuple[Floats, Ints]:
    """The distinct rows in sorted order, and which of them each row is.

    Column by column, since `np.unique(axis=0)` takes minutes on millions of rows.
    """
    key = np.zeros(len(rows), dtype=np.intp)
    first = np.zeros(0, dtype=np.intp)
    for column in checked(rows.T):
        levels, level = np.unique(column, return_inverse=True)
        _, first, key = np.unique(key * len(levels) + level, return_index=True, return_inverse=True)
    return rows[first], key


def round_down_to_series(value: float, series: Sequence[float] = (1, 2, 2.5, 5)) -> float:
    """The largest round number that does not exceed the value.

    >>> round_down_to_series(37.0)
    25.0
    """
    decade = 10.0 ** np.floor(np.log10(value))
    return float(max(step * decade for step in series if step * decade <= value * (1 + 1e-9)))
