"""Lines that differ by rounding alone, made to coincide exactly.

Two layers cut from one area share its outline, but each has vertices on it that miss the other's edge by a
nanometre. Overlaid as they are, they would leave hairline cracks and spikes along it.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..cancelling import blocks, checkpoint
from ..spatial import connected_groups, kd_tree

_TOLERANCE_M = 1e-5
_SEGMENTS_AT_ONCE = 100_000


def snapped(lines: list[Floats]) -> list[Floats]:
    """Near vertices become the earliest of them, and a vertex that lies on a segment becomes part of it."""
    given = np.concatenate(lines)
    pairs = kd_tree(given).query_pairs(_TOLERANCE_M, output_type="ndarray")
    checkpoint()
    _, first, vertex = np.unique(connected_groups(len(given), *pairs.T), return_index=True, return_inverse=True)
    xy = given[first]
    line = np.repeat(np.arange(len(lines)), [len(each) for each in lines])

    segment = np.flatnonzero((line[:-1] == line[1:]) & (vertex[:-1] != vertex[1:]))
    start, along = xy[vertex[segment]], xy[vertex[segment + 1]] - xy[vertex[segment]]
    length_m = np.hypot(*along.T)
    # A circle a little short of the segment's ends holds no vertex at all, for most segments.
    tree, middle, radius_m = kd_tree(xy), start + along / 2, np.maximum(length_m - _TOLERANCE_M, 0) / 2
    n_near = np.zeros(len(segment), int)
    for block in blocks(len(segment), _SEGMENTS_AT_ONCE):
        n_near[block] = tree.query_ball_point(middle[block], radius_m[block], return_length=True)
    busy = np.flatnonzero(n_near)
    found = tree.query_ball_point(middle[busy], radius_m[busy]) if busy.size else []
    crossed = np.repeat(busy, [len(near) for near in found])
    near = np.array([each for near in found for each in near], dtype=int)
    offset, direction = xy[near] - start[crossed], along[crossed] / length_m[crossed, None]
    on_it = np.abs(offset[:, 0] * direction[:, 1] - offset[:, 1] * direction[:, 0]) < _TOLERANCE_M

    after = np.append(np.arange(len(given)), segment[crossed[on_it]])
    distance_m = np.append(np.zeros(len(given)), (offset * direction).sum(axis=1)[on_it])
    order = np.lexsort((distance_m, after))
    vertices = xy[np.append(vertex, near[on_it])[order]]
    return np.split(vertices, np.flatnonzero(np.diff(line[after[order]])) + 1)
