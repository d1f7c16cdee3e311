"""The nearest points to each of many places. Nearby cells share them, and a search for each cell would take most of
the time of a map, so one search serves a whole tile of cells.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..spatial import kd_tree

_STRIP_ROWS, _TILE_COLUMNS, _BAND_COLUMNS = 8, 6, 72
TILE_PLACES = _STRIP_ROWS * _TILE_COLUMNS
_CANDIDATES_A_NEIGHBOUR = 2
_NEAR_TIE = 1e-5  # of a squared distance, in single precision


@dataclass(frozen=True)
class Neighbourhoods:
    members: Ints  # a column for each distinct neighbourhood: its points, in rising order
    which: Ints  # the column of each place

    def of_places(self, by_neighbourhood: Floats) -> Floats:
        """Along the last axis."""
        return by_neighbourhood.take(self.which, axis=-1, mode="clip")  # this mode skips a check, and is faster


def winding_order(xy: Floats) -> Ints:
    """An order in which consecutive cells of a raster form compact tiles, and consecutive tiles compact blocks."""
    if len(xy) <= TILE_PLACES:
        return np.arange(len(xy))
    cell_m = float(np.median(np.abs(np.diff(xy[:1000], axis=0)).max(axis=1))) or 1.0
    column, row = (((axis - axis.min()) / cell_m + 0.5).astype(np.int64) for axis in xy.T)
    band, strip = column // _BAND_COLUMNS, row // _STRIP_ROWS
    along = (column - band * _BAND_COLUMNS) * (1 - 2 * (strip & 1))
    return np.argsort((band * (strip.max() + 1) + strip) * (2 * _BAND_COLUMNS) + along, kind="stable")


@dataclass(frozen=True)
class Search:
    """Among these points. The tiles only save time: whatever they cannot prove is put to the tree."""

    xy: Floats

    def around(self, places: Floats, count: int) -> Neighbourhoods:
        """It is fastest for places in their `winding_order`."""
        n_tiled = len(places) // TILE_PLACES * TILE_PLACES if count < len(self.xy) else 0
        is_proved, marks = np.zeros(len(places), bool), np.empty(len(places), np.uint64)
        if n_tiled:
            candidates, is_near, is_proved[:n_tiled] = self._in_tiles(places[:n_tiled], count)
            marks[:n_tiled] = np.einsum("tpc,tc->tp", is_near, self._marks[candidates]).ravel()
        doubted = np.flatnonzero(~is_proved)
        found = np.sort(self.tree.query(places[doubted], list(range(1, count + 1)))[1], axis=1)
        marks[doubted] = self._marks[found].sum(axis=1)

        example, which = _distinct(marks)
        members, from_tile = np.empty((len(example), count), np.intp), is_proved[example]
        members[~from_tile] = found[np.searchsorted(doubted, example[~from_tile])]
        if n_tiled:
            tile, place = np.divmod(example[from_tile], TILE_PLACES)
            members[from_tile] = np.compress(is_near[tile, place].ravel(), candidates[tile]).reshape(-1, count)
        return Neighbourhoods(np.ascontiguousarray(members.T), which)

    @cached_property
    def tree(self) -> Any:
        return kd_tree(self.xy)

    @cached_property
    def _marks(self) -> Ints:
        """A sum of these names a set of points. Two sets have one chance in 2^64 of the same name."""
        return np.random.default_rng(0).integers(2**64, size=len(self.xy), dtype=np.uint64)

    def _in_tiles(self, places: Floats, count: int) -> tuple[Ints, Bools, Bools]:
        """The points around each tile; which of them are nearest to each of its places; and whether that is certain."""
        tiles = places.T.reshape(2, -1, TILE_PLACES)
        centres = tiles.mean(axis=2, keepdims=True)
        distance_m, candidates = self.tree.query(centres[..., 0].T, min(_CANDIDATES_A_NEIGHBOUR * count, len(self.xy)))
        candidates.sort(axis=1)
        # From the tile's centre, in units of its farthest candidate. No other point is nearer to it than 1.
        unit_m = distance_m[:, -1:]
        (x, y), (east, north) = (tiles - centres) / unit_m, (self.xy.T[:, candidates] - centres) / unit_m
        off_centre = x * x + y * y
        of_places = np.stack([x, y, np.ones_like(x)], axis=2).astype(np.float32)
        of_points = np.stack([-2 * east, -2 * north, east * east + north * north], axis=1).astype(np.float32)
        squared = of_places @ of_points  # the squared distance, less `off_centre`
        ranked = np.sort(squared, axis=2)
        last_in, first_out = ranked[..., count - 1], ranked[..., count]
        reach = np.sqrt(last_in + off_centre + _NEAR_TIE) + np.sqrt(off_centre)
        is_proved = (first_out - last_in > _NEAR_TIE) & (reach < (1 if candidates.shape[1] < len(self.xy) else 2))
        return candidates, squared <= last_in[..., None], is_proved.ravel()


def _distinct(marks: Ints) -> tuple[Ints, Ints]:
    """One place with each mark, and which of those each place is like. `np.unique` would sort stably, and slowly."""
    order = marks.argsort()
    is_new = np.append(True, np.diff(marks[order]) != 0)
    which = np.empty(len(marks), np.intp)
    which[order] = is_new.cumsum() - 1
    return order[is_new], which
