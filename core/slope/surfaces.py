"""Slip surfaces, many at once, as the edges of their slices.

An edge falls wherever a surface passes into another unit. So the base of a slice lies in one soil, and a search cannot
gain by cutting a corner of rock between two samples.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from .section import Line, Section

N_SLICES = 50  # ours; edges at contacts and corners come on top
_ROUNDING_M = 1e-6


@dataclass(frozen=True)
class Surfaces:
    """A row a surface. Rows are padded to one length with slices of no width.

    The arrays lie in memory column by column, so that numpy's inner loops run over the many surfaces.
    """

    x: Floats
    y: Floats
    circles: Floats | None = None  # xc, yc and r of each

    def take(self, rows: Ints | Bools | list[int]) -> Surfaces:
        return Surfaces(self.x[rows], self.y[rows], None if self.circles is None else self.circles[rows])

    @property
    def chord_m(self) -> Floats:
        return np.hypot(self.x[:, -1] - self.x[:, 0], self.y[:, -1] - self.y[:, 0])

    @property
    def chord_rad(self) -> Floats:
        return np.arctan2(np.abs(self.y[:, -1] - self.y[:, 0]), self.x[:, -1] - self.x[:, 0])

    def vertices(self, row: int = 0) -> Floats:
        is_new = np.append(True, np.diff(self.x[row]) > 0)
        return np.column_stack([self.x[row], self.y[row]])[is_new]


def crossings(line: Line, circles: Floats) -> tuple[Ints, Floats, Floats, Bools]:
    """Where the line meets each circle, in order along it: the circle, x, y, and whether it goes in there."""
    x, y = np.subtract(line.x, circles[:, :1], order="F"), np.subtract(line.y, circles[:, 1:2], order="F")
    run, rise = np.diff(line.x), np.diff(line.y)
    power = x * x + y * y - circles[:, 2:] ** 2
    is_out: Bools = np.greater_equal(power, 0)
    squared = run * run + rise * rise
    nearest = (x[:, :-1] * run + y[:, :-1] * rise) / -squared
    spread = nearest * nearest - power[:, :-1] / squared
    dips = (spread > 0) & (nearest > 0) & (nearest < 1)
    # By the side on which each vertex lies, so that a circle through a vertex is met once.
    enters, leaves = is_out[:, :-1] & (dips | ~is_out[:, 1:]), is_out[:, 1:] & (dips | ~is_out[:, :-1])
    circle, segment, is_exit = np.nonzero(np.stack([enters, leaves], axis=2))
    share = nearest[circle, segment] + (2 * is_exit - 1) * np.sqrt(np.maximum(spread[circle, segment], 0))
    share = share.clip(0, 1)
    return circle, line.x[segment] + share * run[segment], line.y[segment] + share * rise[segment], is_exit == 0


def on_circles(section: Section, circles: Floats, n_slices: int = N_SLICES) -> tuple[Surfaces, Ints]:
    """The arc under each separate mass that a circle cuts out, and the number of its circle.

    A mass counts only if it lies within the section, and its arc does not overhang.
    """
    circle, x, y, goes_in = crossings(section.ground, circles)
    is_low = y <= circles[circle, 1] + _ROUNDING_M
    is_mass = goes_in[:-1] & (circle[:-1] == circle[1:]) & is_low[:-1] & is_low[1:] & (np.diff(x) > 1e-3)
    first = np.flatnonzero(is_mass)
    own = np.asfortranarray(circles[circle[first]])
    xc, yc, r = own[:, :1], own[:, 1:2], own[:, 2:]

    def half_tangent(at_m: Floats) -> Floats:
        sine = ((at_m - xc) / r).clip(-1, 1)
        return sine / (1 + np.sqrt(1 - sine * sine))

    # Even steps in the tangent of half the angle are nearly even along the arc, and need no trigonometry.
    start_m, end_m = x[first, None], x[first + 1, None]
    start, end = half_tangent(start_m), half_tangent(end_m)
    steps = start + (end - start) * np.linspace(0, 1, n_slices + 1)
    if (breaks_m := _breaks(section, own, start_m, end_m)).size:
        steps = np.concatenate([steps, np.minimum(half_tangent(breaks_m), steps[:, -1:])], axis=1)
        steps.sort(axis=1)
    steps = np.asfortranarray(steps)
    scale = 2 * r / (1 + steps * steps)
    return Surfaces(xc + scale * steps, yc + r - scale, own), circle[first]


def _breaks(section: Section, circles: Floats, start_m: Floats, end_m: Floats) -> Floats:
    """The corners and contacts within each arc. Rows are padded with the end."""
    found = [np.broadcast_to(section.corners_m, (len(circles), len(section.corners_m)))]
    for base in section.bases:
        circle, x, _, _ = crossings(base, circles)
        rank = np.arange(len(circle)) - np.searchsorted(circle, circle)
        found.append(np.full((len(circles), rank.max(initial=-1) + 1), np.inf))
        found[-1][circle, rank] = x
    breaks_m = np.concatenate(found, axis=1)
    is_within = (breaks_m > start_m + _ROUNDING_M) & (breaks_m < end_m - _ROUNDING_M)
    return np.sort(np.where(is_within, breaks_m, end_m), axis=1)[:, : is_within.sum(axis=1).max(initial=0)]


def meetings(one: Line, other: Line) -> Floats:
    """The x at which one line passes through the other."""
    x = np.union1d(one.x, other.x)
    gap = one.at(x) - other.at(x)
    before = np.flatnonzero(gap[:-1] * gap[1:] < 0)
    return x[before] + np.diff(x)[before] * gap[before] / (gap[before] - gap[before + 1])


def along_line(section: Section, line: Line, n_slices: int = N_SLICES) -> Surfaces:
    """One surface, from a line that lies under the ground."""
    contacts_m = [meetings(line, base) for base in section.bases]
    x = np.concatenate([np.linspace(line.x[0], line.x[-1], n_slices + 1), line.x, section.corners_m, *contacts_m])
    x = np.unique(x.clip(line.x[0], line.x[-1]))
    x = x[np.append(True, np.diff(x) > _ROUNDING_M)]
    return Surfaces(x[None], line.at(x)[None])


def behind_crack(section: Section, surfaces: Surfaces, facing: Floats) -> Surfaces:
    """Each surface ends at its head where it is as deep as the crack. One that never is has no width left."""
    flipped = facing < 0
    x, y = (np.where(flipped, values[:, ::-1], values) for values in (surfaces.x, surfaces.y))
    excess_m = section.ground.at(x) - y - section.crack.depth_m
    last = x.shape[1] - 1
    inner = np.where((excess_m > 0).any(axis=1), last - (excess_m[:, ::-1] > 0).argmax(axis=1), 0)[:, None]
    outer = np.minimum(inner + 1, last)
    deep_m, shallow_m = (np.take_along_axis(excess_m, edge, axis=1) for edge in (inner, outer))
    share = np.divide(deep_m, deep_m - shallow_m, out=np.zeros_like(deep_m), where=(deep_m > 0) & (shallow_m <= 0))

    def cut_short(values: Floats) -> Floats:
        kept, lost = (np.take_along_axis(values, edge, axis=1) for edge in (inner, outer))
        values = np.where(np.arange(last + 1) > inner, kept + share * (lost - kept), values)
        return np.where(flipped, values[:, ::-1], values)

    return Surfaces(cut_short(x), cut_short(y), surfaces.circles)
