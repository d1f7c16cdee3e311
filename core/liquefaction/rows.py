"""Rows by site and depth, for any number of sites at once."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import Findings

Self = TypeVar("Self", bound="Rows")


@dataclass(frozen=True)
class Rows:
    """Subclasses add columns, which are None where they were not given. Most methods need the rows in order."""

    site: Ints
    depth_m: Floats

    def columns(self) -> dict[str, Any]:
        present = {item.name: getattr(self, item.name) for item in fields(self)}
        return {name: values for name, values in present.items() if values is not None and name != "site"}

    def take(self: Self, rows: Ints | Bools | slice) -> Self:
        if isinstance(rows, np.ndarray) and rows.dtype == bool and rows.all():
            return self
        return type(self)(self.site[rows], **{name: values[rows] for name, values in self.columns().items()})

    @classmethod
    def joined(cls: type[Self], parts: list[Self]) -> Self:
        columns = {name: np.concatenate([getattr(part, name) for part in parts]) for name in parts[0].columns()}
        return cls(np.concatenate([part.site for part in parts]), **columns)

    def of_site(self: Self, site: int) -> Self:
        return self.take(slice(*np.searchsorted(self.site, [site, site + 1])))

    def in_blocks(self: Self, size: int) -> list[Self]:
        """Blocks of whole sites, of about this many rows."""
        starts = np.flatnonzero(self.is_first)
        cuts = [0, *starts[np.flatnonzero(np.diff(starts // size)) + 1], len(self.site)]
        return [self.take(slice(start, end)) for start, end in zip(cuts, cuts[1:])]

    @cached_property
    def is_first(self) -> Bools:
        return np.diff(self.site, prepend=-1) != 0

    @cached_property
    def is_last(self) -> Bools:
        return np.roll(self.is_first, -1)

    @cached_property
    def step_m(self) -> Floats:
        """Depth gained since the row above, or since the surface."""
        return np.where(self.is_first, self.depth_m, np.diff(self.depth_m, prepend=0.0))

    def count(self, chosen: Bools, n_sites: int) -> Ints:
        """How many of each site's rows are chosen."""
        counts = np.zeros(n_sites, dtype=int)
        starts = np.flatnonzero(self.is_first)
        counts[self.site[starts]] = np.add.reduceat(chosen, starts, dtype=np.int32)
        return counts

    def total(self, values: Floats, n_sites: int) -> Floats:
        return np.bincount(self.site, values, minlength=n_sites).astype(float)

    def at_bottom(self, values: Floats, n_sites: int) -> Floats:
        """The value of each site's last row; NaN for a site that has none."""
        last = np.full(n_sites, np.nan)
        last[self.site[self.is_last]] = values[self.is_last]
        return last

    def running_sum(self, values: Floats) -> Floats:
        """Sum of the values from the top of each site down to each row."""
        total = np.cumsum(values)
        first = np.flatnonzero(self.is_first)
        return total - np.repeat(total[first] - values[first], np.diff(first, append=len(values)))


def check_ranges(rows: Rows, ranges: Mapping[str, tuple[str, float, float]], findings: Findings) -> None:
    """By column: the field that users know it as, and the least and most that can be believed."""
    for column, (name, low, high) in ranges.items():
        values = getattr(rows, column)
        for row in () if values is None else np.flatnonzero((values < low) | (values > high)):
            findings.reject(
                rows.site[row],
                "{field} is {value:g}, outside {low:g} to {high:g}: check its unit",
                field=name,
                value=values[row],
                low=low,
                high=high,
            )
