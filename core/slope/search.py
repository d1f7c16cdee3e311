"""The search for the circle of least FS: a sweep of all sizes and places, then differential evolution from the best.

FS jumps where a circle enters a strong layer, and the least lies on that brink, where a gradient is no guide.
All the settings are ours.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import Floats
from ..messages import SILENT, Monitor
from .section import Line, Section
from .trials import Problem, Trials

CENTRES_A_SIDE = 21
_DEPTHS, _BULGES, _SPAN_RATIO, _SPANS_IN_A_SECTION = 14, (0.08, 0.16, 0.3, 0.55, 0.9), 1.45, 120
_ISLANDS, _MEMBERS, _GENERATIONS, _SETTLED = 8, 40, 60, 1e-3
_AT_ONCE, _DECIMALS = 2000, 2  # circles are tried to the centimetre, so that the printed one is the computed one
_WORKSPACE_BYTES = 16_000_000  # fetching them anew takes a third of a search's time


class Family(Protocol):
    """Circles as points of a box in three dimensions."""

    @property
    def bounds(self) -> Floats: ...

    def sweep(self) -> tuple[Floats, Floats]:
        """Points all over the box, and how far each is from its neighbours."""

    def circles(self, points: Floats) -> Floats: ...


@dataclass(frozen=True)
class Chords:
    """A point is two places along the ground, and how far the arc bulges: at 1, its upper end is vertical."""

    section: Section
    least_m: float

    @property
    def bounds(self) -> Floats:
        return np.array([(0, 0, 0.01), (self.section.along_m[-1], self.section.along_m[-1], 1)])

    def sweep(self) -> tuple[Floats, Floats]:
        section, length_m = self.section, self.section.along_m[-1]
        corners_m = np.interp(section.corners_m, section.ground.x, section.along_m)
        shortest_m, span_m, pairs = max(3 * self.least_m, length_m / _SPANS_IN_A_SECTION), length_m, []
        while span_m >= min(shortest_m, length_m):
            starts_m = np.linspace(0, length_m - span_m, 1 + int(np.ceil(3 * (length_m / span_m - 1))))
            starts_m = np.concatenate([starts_m, corners_m, corners_m - span_m])
            pairs.append(starts_m[(starts_m >= 0) & (starts_m + span_m <= length_m), None] + (0, span_m))
            span_m /= _SPAN_RATIO
        places_m = np.concatenate(pairs).clip(1e-3 * length_m, (1 - 1e-3) * length_m)
        bulges = [*(np.full(len(places_m), each) for each in _BULGES), *self._grazing(places_m)]
        points = np.concatenate([np.column_stack([places_m, each])[(each > 0.01) & (each <= 1)] for each in bulges])
        third_m = (points[:, 1] - points[:, 0]) / 3
        return points, np.column_stack([third_m, third_m, points[:, 2] / 2])

    def circles(self, points: Floats) -> Floats:
        start, chord = self._chords(points[:, :2])
        half_angle = np.maximum(points[:, 2] * (np.pi / 2 - np.abs(np.angle(chord))), 1e-3)
        centre = start + chord / 2 * (1 + 1j / np.tan(half_angle))
        return np.column_stack([centre.real, centre.imag, np.abs(centre - start)]).round(_DECIMALS)

    def _chords(self, places_m: Floats) -> tuple[np.ndarray, np.ndarray]:
        """As complex numbers."""
        x, y = (np.interp(np.sort(places_m), self.section.along_m, values) for values in self.section.ground)
        return x[:, 0] + 1j * y[:, 0], np.diff(x + 1j * y)[:, 0]

    def _grazing(self, places_m: Floats) -> list[Floats]:
        """The bulge at which each arc nearly touches each base: a thin weak layer lies between those of the sweep."""
        start, chord = (each[:, None] for each in self._chords(places_m))
        x = start.real + chord.real * np.linspace(0.02, 0.98, 25)
        bulges = []
        for base in self.section.bases:
            point = x + 1j * base.at(x)
            half_angle = np.angle((start + chord - point) * np.conj(point - start)).min(axis=1)
            bulges.append(0.98 * half_angle / np.maximum(np.pi / 2 - np.abs(np.angle(chord[:, 0])), 1e-3))
        return bulges


@dataclass(frozen=True)
class Centres:
    """A point is a centre within the user's box, and how far the circle reaches past the nearest ground."""

    section: Section
    least_m: float
    box: tuple[float, float, float, float]  # xmin, ymin, xmax, ymax

    @property
    def bounds(self) -> Floats:
        return np.array([(*self.box[:2], 0), (*self.box[2:], self.section.along_m[-1])])

    def sweep(self) -> tuple[Floats, Floats]:
        (low, high), ground = self.bounds[:, :2], self.section.ground
        centres = np.unique(np.reshape(np.meshgrid(*np.linspace(low, high, CENTRES_A_SIDE).T), (2, -1)).T, axis=0)
        near_m, least_m = _distances_m(ground, centres), max(self.least_m, 0.1)
        far_m = np.hypot(centres[:, :1] - ground.x[[0, -1]], centres[:, 1:] - ground.y[[0, -1]]).min(axis=1)
        count = _DEPTHS * int(CENTRES_A_SIDE / np.sqrt(len(centres)))
        reaches_m = [
            *np.geomspace(1.2 * least_m, np.maximum(far_m - near_m - 0.02, 4 * least_m), count),
            *(_distances_m(base, centres) - near_m - 0.02 for base in self.section.bases),
        ]
        points = np.concatenate([np.column_stack([centres, each])[each > 0] for each in reaches_m])
        cell_m = np.broadcast_to((high - low) / (CENTRES_A_SIDE - 1), (len(points), 2))
        return points, np.column_stack([cell_m, points[:, 2] / 3])

    def circles(self, points: Floats) -> Floats:
        centres = points[:, :2].round(_DECIMALS).clip(*self.bounds[:, :2])
        return np.column_stack([centres, (_distances_m(self.section.ground, centres) + points[:, 2]).round(_DECIMALS)])

    def is_on_edge(self, circle: Floats) -> bool:
        low, high = self.bounds[:, :2]
        return bool((np.minimum(circle[:2] - low, high - circle[:2]) < 0.005 * (high - low)).any())


def _distances_m(line: Line, places: Floats) -> Floats:
    x, y, run, rise = places[:, :1] - line.x[:-1], places[:, 1:] - line.y[:-1], np.diff(line.x), np.diff(line.y)
    share = ((x * run + y * rise) / (run * run + rise * rise)).clip(0, 1)
    return np.sqrt(((x - share * run) ** 2 + (y - share * rise) ** 2).min(axis=1))


def search(problem: Problem, family: Family, monitor: Monitor = SILENT) -> Trials:
    """Every mass that was tried."""
    np.empty(_WORKSPACE_BYTES, np.uint8)  # once glibc has freed this much, it keeps each batch's pages for the next
    points, steps = family.sweep()
    parts = []
    for start in range(0, len(points), _AT_ONCE):
        monitor.progress(0.4 * start / len(points))
        part = problem.tried(family.circles(points[start : start + _AT_ONCE]))
        parts.append(part._replace(number=part.number + start))
    swept = Trials.joined(parts)
    if seeds := _distinct_best(swept):
        parts += _evolved(problem, family, points[seeds], steps[seeds], monitor.part(0.4, 1.0))
    return Trials.joined(parts)


def _distinct_best(trials: Trials) -> list[int]:
    """The circles of the lowest masses that differ in place or in shape."""
    fos = np.where(np.isfinite(trials.fos), trials.fos, np.inf)
    seeds: list[int] = []
    start_m, end_m = trials.ends_m.T
    sag = np.log((end_m - start_m) ** 2 / trials.circles[:, 2])
    while len(seeds) < _ISLANDS and np.isfinite(fos).any():
        best = int(fos.argmin())
        seeds.append(int(trials.number[best]))
        shared_m = np.minimum(end_m, end_m[best]) - np.maximum(start_m, start_m[best])
        whole_m = np.maximum(end_m, end_m[best]) - np.minimum(start_m, start_m[best])
        fos[(shared_m > 0.5 * whole_m) & (np.abs(sag - sag[best]) < 0.7)] = np.inf
    return seeds


def _evolved(problem: Problem, family: Family, seeds: Floats, steps: Floats, monitor: Monitor) -> list[Trials]:
    """A population around each seed. They evolve side by side, so that each generation is one batch."""
    random, parts = np.random.default_rng(0), []

    def scores(points: Floats) -> Floats:
        parts.append(problem.tried(family.circles(points.reshape(-1, 3))))
        return parts[-1].lowest_by_circle(points.size // 3).reshape(-1, _MEMBERS)

    offsets = random.uniform(-1, 1, (len(seeds), _MEMBERS, 3)) * (np.arange(_MEMBERS) > 0)[:, None]
    members = (seeds[:, None] + offsets * steps[:, None]).clip(*family.bounds)
    fos, lowest = scores(members), np.inf
    for generation in range(_GENERATIONS):
        monitor.progress(generation / _GENERATIONS)
        best = fos.min(axis=1)
        lowest = min(lowest, best.min())
        has_hope = best < lowest * (1.02 + 0.75**generation * 3)
        goes_on = has_hope & (np.median(fos, axis=1) > best * (1 + _SETTLED))
        if not goes_on.any():
            break
        members, fos = members[goes_on], fos[goes_on]
        island = np.arange(len(fos))[:, None]
        leaders = members[island, np.argsort(fos, kind="stable")[island, random.integers(0, 3, fos.shape)]]
        one = random.integers(0, _MEMBERS, fos.shape)
        other = (one + random.integers(1, _MEMBERS, fos.shape)) % _MEMBERS
        weight = random.uniform(0.45, 1.0, (*fos.shape, 1))
        children = members + weight * (leaders - members + members[island, one] - members[island, other])
        children = children.clip(*family.bounds)
        is_better = (of_children := scores(children)) <= fos
        members, fos = np.where(is_better[:, :, None], children, members), np.minimum(fos, of_children)
    return parts
