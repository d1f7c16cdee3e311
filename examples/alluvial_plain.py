"""A seeded model of an alluvial plain with buried sandy channels, and cone soundings pushed into it.

It is made to look right on a map and on a log. It is calibrated on no real place.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Point

from ..core.arrays import Floats

STEP_M = 0.1
_CHANNEL_HALF_WIDTH_M = 1100.0
_CLAY, _SILT, _SAND = range(3)
_FRICTION_RATIO = np.array([0.042, 0.015, 0.006])


@dataclass(frozen=True)
class Sounding:
    gwt_m: float
    depth_m: Floats
    qc_mpa: Floats
    fs_kpa: Floats


@dataclass(frozen=True)
class Channel:
    axis: LineString
    top_m: float
    thickness_m: float
    qc1n: float  # of its sand: the lower, the looser


@dataclass(frozen=True)
class Plain:
    channels: list[Channel]
    south_west: Floats
    size_m: Floats

    @classmethod
    def over(cls, bounds: tuple[float, float, float, float], random: np.random.RandomState) -> Plain:
        """Three rivers meander from the south-west, where the hills are, to the marshes in the north-east."""
        south_west, size_m = np.array(bounds[:2]), np.subtract(bounds[2:], bounds[:2])
        along = np.linspace(-0.1, 1.1, 200)
        channels = []
        for start, top_m, thickness_m, qc1n in ((0.02, 4.0, 4.0, 98.0), (0.33, 2.6, 7.0, 76.0), (0.72, 4.5, 4.5, 90.0)):
            meander = sum(
                amplitude * np.sin(2 * np.pi * (waves * along + random.uniform()))
                for waves, amplitude in ((1.3, 0.045), (3.1, 0.02))
            )
            axis = south_west + size_m * np.column_stack([start + 0.35 * along + meander, along])
            channels.append(Channel(LineString(axis), top_m, thickness_m, qc1n))
        return cls(channels, south_west, size_m)

    def sound(self, xy: Floats, random: np.random.RandomState) -> Sounding:
        lowland = float(np.clip(((xy - self.south_west) / self.size_m).mean(), 0, 1))
        depth_m = np.arange(1, round(random.choice([20, 20, 25]) / STEP_M) + 1) * STEP_M
        gwt_m = round(max(0.6, 3.2 - 2.4 * lowland + random.normal(0, 0.2)), 1)
        soil = np.full(len(depth_m), _CLAY)
        qc1n = np.full(len(depth_m), 150.0)
        for channel in self.channels:
            across = channel.axis.distance(Point(xy)) / _CHANNEL_HALF_WIDTH_M
            top_m = channel.top_m + random.normal(0, 0.3)
            levee_m = 0.6 * np.exp(-((across / 1.3) ** 2))
            sand_m = channel.thickness_m * max(0.0, 1 - across**2) * random.uniform(0.85, 1.15)
            soil[(depth_m > top_m) & (depth_m <= top_m + levee_m + sand_m)] = _SILT
            in_sand = (depth_m > top_m + levee_m) & (depth_m <= top_m + levee_m + sand_m)
            soil[in_sand], qc1n[in_sand] = _SAND, channel.qc1n * random.uniform(0.9, 1.1)
        soil[depth_m > 21 + 2 * lowland] = _SAND  # an old, dense sheet of sand

        sigma_kpa = 18 * depth_m
        sigma_eff_kpa = sigma_kpa - 9.81 * np.maximum(depth_m - gwt_m, 0)
        cu_kpa = 108 - 95 * lowland + 1.6 * depth_m + 45 * np.exp(-depth_m / 1.2)  # with a dried crust
        clean_kpa = 100 * np.sqrt(np.maximum(sigma_eff_kpa, 35) / 100)
        qc_kpa = np.choose(soil, [15 * cu_kpa + sigma_kpa, 42 * clean_kpa, qc1n * clean_kpa]) * _scatter(
            len(depth_m), 0.12, random
        )
        fs_kpa = _FRICTION_RATIO[soil] * np.where(soil == _CLAY, 1 + 1.2 * np.exp(-depth_m / 2), 1) * qc_kpa
        return Sounding(
            gwt_m, depth_m.round(2), (qc_kpa / 1000).round(2), (fs_kpa * _scatter(len(depth_m), 0.1, random)).round(1)
        )


def _scatter(count: int, spread: float, random: np.random.RandomState) -> Floats:
    """Lognormal noise, correlated over about half a metre."""
    return np.exp(spread * np.convolve(random.normal(size=count + 4), np.ones(5) / np.sqrt(5), mode="valid"))
