"""Lines as the straight edges between their vertices, so that those which two lines share can be found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, distinct_rows


@dataclass(frozen=True)
class Edges:
    """In their order along each line."""

    xy: Floats  # the distinct vertices
    start: Ints
    end: Ints
    line: Ints

    @classmethod
    def of(cls, lines: Sequence[Floats]) -> Edges:
        xy, vertex = distinct_rows(np.concatenate(lines))
        line = np.repeat(np.arange(len(lines)), [len(each) for each in lines])
        first = np.flatnonzero((line[:-1] == line[1:]) & (vertex[:-1] != vertex[1:]))
        return cls(xy, vertex[first], vertex[first + 1], line[first])

    @cached_property
    def original(self) -> Ints:
        """For each, the first edge that has the same two ends."""
        ends = np.minimum(self.start, self.end).astype(np.int64) * len(self.xy) + np.maximum(self.start, self.end)
        _, first, which = np.unique(ends, return_index=True, return_inverse=True)
        return first[which]

    @property
    def is_repeat(self) -> Bools:
        return self.original != np.arange(len(self.start))

    @property
    def lengths(self) -> Floats:
        return np.hypot(*(self.xy[self.end] - self.xy[self.start]).T)

    def chains(self, kept: Bools) -> list[Floats]:
        """These edges as lines that meet only at their ends, or where edges cross."""
        start, end = self.start[kept], self.end[kept]
        is_junction = np.bincount(np.concatenate([start, end]))[start] != 2
        firsts = np.flatnonzero(is_junction | np.append(True, start[1:] != end[:-1]))
        vertices = self.xy[np.insert(end, firsts, start[firsts])]
        return np.split(vertices, (firsts + np.arange(len(firsts)))[1:])
