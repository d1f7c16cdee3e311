"""The liquefaction potential index, IL or LPI."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, class_of

INDEX_DEPTH_M = 20.0
CLASS_BREAKS = (0.0, 2.0, 5.0, 15.0)
MAX_INDEX = 100.0


def depth_weight(top_m: Floats, bottom_m: Floats) -> Floats:
    """The integral of 10 - 0.5·z over the part of each interval that lies in the top 20 m.

    >>> float(depth_weight(np.array([5.0]), np.array([10.0]))[0])
    31.25
    """
    top_m, bottom_m = np.clip(top_m, 0, INDEX_DEPTH_M), np.clip(bottom_m, 0, INDEX_DEPTH_M)
    return np.maximum(bottom_m - top_m, 0) * (10 - 0.25 * (top_m + bottom_m))


def thickness_within(top_m: Floats, bottom_m: Floats) -> Floats:
    """Of the part of each interval that lies in the top 20 m."""
    return np.minimum(bottom_m, INDEX_DEPTH_M) - np.minimum(top_m, INDEX_DEPTH_M)


def iwasaki_severity(fos: Floats) -> Floats:
    """F from the factor of safety; 0 where that is NaN, in soil that cannot liquefy."""
    return np.where(fos < 1, 1 - fos, 0.0)


def sonmez_severity(fos: Floats) -> Floats:
    """F of Sonmez 2003, which also counts the marginal soil up to a factor of 1.2."""
    return np.select([fos <= 0.95, fos < 1.2], [1 - fos, 2e6 * np.exp(-18.427 * fos)], 0.0)


def index_class(lpi: Floats) -> Ints:
    """0 for an index of 0, then 1 to 4 with breaks at 2, 5 and 15."""
    return class_of(lpi, CLASS_BREAKS)
