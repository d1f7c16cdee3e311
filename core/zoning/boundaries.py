"""Smooth lines between the classes of a raster.

Each vertex may only slide between the two cell centres that it separates. However much a line is
smoothed, it therefore crosses no other line, and every cell centre stays on its own side.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..cancelling import checked, checkpoint
from ..interpolation.grid import Grid

_SLIDE_CELLS = 0.45
_SWEEPS, _BATCH_NODES = 300, 4000
_GENTLE_BEND, _TIGHT_BEND = 0.03, 0.2  # second differences, in cells
_STEP, _MOMENTUM = 0.08, 0.93  # the descent is stable up to a step of 1/8


def smooth_boundaries(labels: Ints, grid: Grid) -> list[Floats]:
    """Lines in map coordinates. They meet exactly at their ends, and run to the edge of the grid."""
    start, slide, paths = _trace(np.pad(labels, 1, mode="edge"))
    if not paths:
        return []
    nodes = _relaxed(start, slide, paths) - 1
    xy = grid.to_map(nodes[:, 0], nodes[:, 1])
    return [_with_corners_cut(xy[path]) for path in paths]


def _trace(labels: Ints) -> tuple[Floats, Floats, list[Ints]]:
    """Nodes as (row, column), how far each may move along those two axes, and the paths through them."""
    node_of = []
    places: list[Floats] = []
    slides = []
    for axis in (0, 1):
        cut = np.diff(labels, axis=axis) != 0
        numbers = np.full(cut.shape, -1)
        numbers[cut] = sum(len(each) for each in places) + np.arange(cut.sum())
        along = np.eye(2)[axis]
        node_of.append(numbers)
        places.append(np.argwhere(cut) + along / 2)
        slides.append(np.tile(along * _SLIDE_CELLS, (cut.sum(), 1)))

    # The four sides of each square of cell centres. Two cut sides are joined; more meet in a junction.
    by_row, by_column = node_of
    crossed = (by_row[:, :-1] >= 0) | (by_row[:, 1:] >= 0) | (by_column[:-1] >= 0)
    sides = np.column_stack([side[crossed] for side in (by_row[:, :-1], by_row[:, 1:], by_column[:-1], by_column[1:])])
    is_junction = (sides >= 0).sum(axis=1) > 2
    links = np.sort(sides[~is_junction], axis=1)[:, 2:].tolist()
    for junction, arms in enumerate(sides[is_junction].tolist(), start=sum(map(len, places))):
        links += [[junction, arm] for arm in arms if arm >= 0]
    places.append(np.argwhere(crossed)[is_junction] + 0.5)
    slides.append(np.zeros((is_junction.sum(), 2)))
    nodes = np.concatenate(places)
    return nodes, np.concatenate(slides), _paths(links, len(nodes))


def _paths(links: list[list[int]], n_nodes: int) -> list[Ints]:
    """Chains from end to end, then the closed loops that remain."""
    around: list[list[int]] = [[] for _ in range(n_nodes)]
    for one, other in links:
        around[one].append(other)
        around[other].append(one)
    is_end = [len(others) != 2 for others in around]
    paths = []
    for first in sorted(range(n_nodes), key=lambda node: not is_end[node]):
        while around[first]:
            path = [first]
            while len(path) == 1 or not (is_end[path[-1]] or path[-1] == first):
                following = around[path[-1]].pop()
                around[following].remove(path[-1])
                path.append(following)
            checkpoint()
            paths.append(np.array(path))
    return paths


def _relaxed(start: Floats, slide: Floats, paths: list[Ints]) -> Floats:
    """Paths do not pull on one another, so they are taken in batches that stay in the processor's cache."""
    wrapped = [np.append(path, path[1]) if path[0] == path[-1] and slide[path[0]].any() else path for path in paths]
    batch_of = np.cumsum([len(path) for path in wrapped]) // _BATCH_NODES
    nodes = start.copy()
    for batch in checked(np.split(np.arange(len(paths)), np.flatnonzero(np.diff(batch_of)) + 1)):
        parts = (slice(-2), slice(1, -1), slice(2, None))
        before, middle, after = (np.concatenate([wrapped[each][part] for each in batch]) for part in parts)
        own = np.append(middle, np.setdiff1d(np.append(before, after), middle))
        order = own.argsort()
        before, after = (order[np.searchsorted(own, side, sorter=order)] for side in (before, after))
        nodes[middle] = _descended(start[own], slide[middle], before, after)
    return nodes


def _descended(start: Floats, slide: Floats, before: Ints, after: Ints) -> Floats:
    """Descend on the squared curvature, which straightens steps and, unlike averaging, does not shrink loops.

    The nodes that move come first in `start`, and the ends of the paths after them. Points are complex numbers here.
    """
    count, nodes = len(slide), start @ (1, 1j)

    def second_difference(values: np.ndarray) -> np.ndarray:
        return values[before] + values[after] - 2 * values[:count]

    # Evening out the spacing rounds a tight bend, but makes a gentle one ripple. A blurred copy tells which is which.
    blurred = nodes.copy()
    for _ in range(20):
        pull = second_difference(blurred)
        blurred[:count] += pull / 4
    looseness = 1 - np.interp(np.abs(pull), (_GENTLE_BEND, _TIGHT_BEND), (0.0, 0.7))

    previous, bend = nodes[:count].copy(), np.zeros_like(nodes)
    low, high = (start[:count] - slide).ravel(), (start[:count] + slide).ravel()
    for _ in range(_SWEEPS):
        behind, here, ahead = nodes[before], nodes[:count], nodes[after]
        chord, pull = ahead - behind, behind + ahead - 2 * here
        bend[:count] = pull - chord * (looseness * (pull * chord.conj()).real / (chord * chord.conj()).real)
        moved = here + _MOMENTUM * (here - previous) - _STEP * second_difference(bend)
        previous[:] = here
        np.minimum(np.maximum(moved.view(float), low), high, out=here.view(float))
    return nodes[:count].view(float).reshape(-1, 2)


def _with_corners_cut(line: Floats) -> Floats:
    """One round of Chaikin's corner cutting. The ends stay where they are."""
    cuts = np.stack([0.75 * line[:-1] + 0.25 * line[1:], 0.25 * line[:-1] + 0.75 * line[1:]], axis=1).reshape(-1, 2)
    return np.concatenate([line[:1], cuts[1:-1], line[-1:]])
