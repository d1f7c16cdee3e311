"""Small patches merged into their neighbours, on any graph of patches."""

from __future__ import annotations

import heapq
import math
from collections import Counter
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Floats, Ints, distinct_rows
from ..cancelling import checkpoint
from ..spatial import connected_groups

# The cost of giving some patches (all of the first label) the second label. Infinite forbids it.
MergeCost = Callable[[list[int], int, int], float]


@dataclass(frozen=True)
class Borders:
    """Pairs of patches that touch, and along what length. A pair may be listed more than once."""

    one: Ints
    other: Ints
    length: Floats

    def components(self, labels: Ints) -> Ints:
        """Number the groups of touching patches that have the same label."""
        same = labels[self.one] == labels[self.other]
        return connected_groups(len(labels), self.one[same], self.other[same])


def merge_small(labels: Ints, sizes: Floats, borders: Borders, least_size: float, cost: MergeCost) -> Ints:
    """New labels. Smallest first, a patch takes the cheapest neighbour's label; of equals, the longest border's."""
    group = borders.components(labels)
    n_groups = int(group.max()) + 1
    size = np.bincount(group, sizes).tolist()
    members: list[list[int]] = [[] for _ in range(n_groups)]
    for patch, number in enumerate(group.tolist()):
        members[number].append(patch)
    label = [int(labels[patches[0]]) for patches in members]
    around: list[Counter[int]] = [Counter() for _ in range(n_groups)]
    pairs, pair = distinct_rows(np.column_stack([group[borders.one], group[borders.other]]))
    for (one, other), length in zip(pairs.tolist(), np.bincount(pair, borders.length).tolist()):
        if one != other:
            around[one][other] += length
            around[other][one] += length

    def absorb(taker: int, taken: int) -> None:
        size[taker] += size[taken]
        members[taker] += members[taken]
        members[taken] = []
        for neighbour, length in around[taken].items():
            del around[neighbour][taken]
            if neighbour != taker:
                around[taker][neighbour] += length
                around[neighbour][taker] += length
        around[taken].clear()

    queue = [(size[number], number) for number in range(n_groups) if size[number] < least_size]
    heapq.heapify(queue)
    while queue:
        checkpoint()
        queued_size, small = heapq.heappop(queue)
        if queued_size != size[small] or not around[small]:
            continue
        price, _, target = min(
            (cost(members[small], label[small], label[neighbour]), -length, neighbour)
            for neighbour, length in around[small].items()
        )
        if price == math.inf:
            continue
        now_joined = [
            neighbour for neighbour in around[small] if label[neighbour] == label[target] and neighbour != target
        ]
        for taken in (small, *now_joined):
            absorb(target, taken)
        if size[target] < least_size:
            heapq.heappush(queue, (size[target], target))

    merged = labels.copy()
    for number, patches in enumerate(members):
        merged[patches] = label[number]
    return merged
