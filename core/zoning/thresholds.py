"""The velocities and depths at which a table of factors parts one zone from the next."""

from __future__ import annotations

import numpy as np

from ..amplification import FactorTable, Rule, look_up
from ..arrays import Floats

_STEPS = 4000


def velocity_breaks(table: FactorTable, rule: Rule) -> list[float]:
    vs_ms = _fine(table.vs_ms)
    depths_m = [np.nan] if table.h_m is None else table.h_m
    return _changes(vs_ms, [look_up(table, vs_ms, np.full(_STEPS, h_m), rule) for h_m in depths_m])


def depth_breaks(table: FactorTable, rule: Rule) -> list[float]:
    if table.h_m is None:
        return []
    h_m = _fine(table.h_m)
    return _changes(h_m, [look_up(table, np.full(_STEPS, vs_ms), h_m, rule) for vs_ms in table.vs_ms])


def _fine(axis: Floats) -> Floats:
    return np.geomspace(max(axis[0], 1.0) / 4, axis[-1] * 2, _STEPS)


def _changes(values: Floats, factors: list[Floats]) -> list[float]:
    """In steps of 0.1, as the zones are. Leaving the table is a change too."""
    steps = np.nan_to_num(np.ceil(np.hstack(factors) * 10 - 1e-6), nan=-1)
    before = np.flatnonzero(np.diff(steps, axis=0).any(axis=1))
    return np.sqrt(values[before] * values[before + 1]).tolist()
