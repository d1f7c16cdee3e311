"""Cells that show a share with its sign, as "30%". The sign holds for that cell, whatever the header says."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.arrays import Bools
from .numbers import Exact, is_percent
from .tables.vocabulary import find_unit, to_own_unit


class Percent(Exact):
    """What a workbook shows of a number that it formats as a percentage. QGIS sees only `stored`."""

    stored: float

    @classmethod
    def of(cls, stored: float, shown: float) -> Percent:
        cell = cls(f"{shown:.15g}%")
        cell.stored = stored
        return cell


def one_percent(quantity: str) -> float | None:
    """In the unit of this field of the data model. None if the field is no share.

    >>> one_percent("fines_pct"), one_percent("g_ratio"), one_percent("depth_m")
    (1.0, 0.01, None)
    """
    try:
        unit = find_unit("%", quantity)
    except KeyError:  # a field that no importer reads
        return 1.0 if quantity.endswith("_pct") else None
    return None if unit is None else to_own_unit(quantity, unit)


def without_signs(cells: Sequence[Any]) -> tuple[list[Any], Bools]:
    """The cells with each percentage as a bare number, and which those are."""
    has_sign = [is_percent(cell) for cell in cells]
    bare = [Exact(cell.strip()[:-1].strip()) if signed else cell for cell, signed in zip(cells, has_sign)]
    return bare, np.array(has_sign, dtype=bool)
