"""A section through a slope: x is the distance along it, and y the elevation, both in m."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from .soils import Material

_MOST_CORNERS, _LEAST_BEND_RAD = 16, 0.05


class Line(NamedTuple):
    """x rises all along it: a vertical face leans by a hair."""

    x: Floats
    y: Floats

    def at(self, x: Floats) -> Floats:
        return np.interp(np.transpose(x), self.x, self.y).T  # which keeps an array in the order of `Surfaces`


class Load(NamedTuple):
    """A uniform vertical surcharge."""

    from_m: float
    to_m: float
    pressure_kpa: float


class Crack(NamedTuple):
    depth_m: float = 0.0
    filled: float = 0.0  # the share of its depth that holds water


@dataclass(frozen=True, eq=False)
class Section:
    ground: Line
    materials: tuple[Material, ...]  # from the top down
    bases: tuple[Line, ...] = ()  # of all but the last; each spans the ground, and none rises above the one before
    water: Line | None = None
    loads: tuple[Load, ...] = ()
    crack: Crack = Crack()  # noqa: RUF009 - a tuple

    @property
    def width_m(self) -> float:
        return float(self.ground.x[-1] - self.ground.x[0])

    @cached_property
    def along_m(self) -> Floats:
        """The length of the ground up to each of its vertices."""
        return np.append(0, np.hypot(np.diff(self.ground.x), np.diff(self.ground.y)).cumsum())

    @cached_property
    def corners_m(self) -> Floats:
        """Where the ground bends most, and where loads end: no slice straddles these."""
        bend_rad = np.abs(np.diff(np.arctan2(np.diff(self.ground.y), np.diff(self.ground.x))))
        sharpest = np.argsort(-bend_rad.round(9), kind="stable")[:_MOST_CORNERS]
        ends_m = [end for load in self.loads for end in load[:2]]
        return np.unique([*self.ground.x[1 + sharpest[bend_rad[sharpest] > _LEAST_BEND_RAD]], *ends_m])

    @cached_property
    def has_free_water(self) -> bool:
        if self.water is None:
            return False
        x = np.union1d(self.ground.x, self.water.x.clip(*self.ground.x[[0, -1]]))
        return bool((self.water.at(x) > self.ground.at(x) + 1e-9).any())
