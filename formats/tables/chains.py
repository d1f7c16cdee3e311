"""Which stretches of rows, on the panels and pages of a sheet, continue one another."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError
from ..names import name_key
from .records import Records

# Ours: readings so many and so close are a continuous sounding, and two of those would share their depths.
_LEAST_READINGS, _LONGEST_STEP = 10, 0.31


@dataclass(frozen=True)
class Stretch:
    """Rows of one panel of one page that belong to one site."""

    records: Records
    page: int
    panel: int
    depths: Floats  # or the layers' numbers; NaN where a row has neither
    name: str | None = None
    is_named_within: bool = False  # by a column or a row of the table, not by a title over it
    ends_in_half_space: bool = False

    @property
    def known_depths(self) -> Floats:
        return self.depths[np.isfinite(self.depths)]


Chain = list[Stretch]


def link(stretches: list[Stretch]) -> list[Chain]:
    """A chain for each sounding. A stretch without a name goes on from the one that ends nearest above it."""
    chains: list[Chain] = []
    has_half_spaces = any(stretch.ends_in_half_space for stretch in stretches)
    for stretch in stretches:
        open_chains = [chain for chain in reversed(chains) if _may_follow(stretch, chain)]
        if not open_chains:
            chains.append([stretch])
            continue
        chain = min(open_chains, key=lambda each: _remoteness(stretch, each))
        if not (stretch.name or has_half_spaces or stretch.known_depths.size) and chain[-1].page == stretch.page:
            raise InputError(
                "its blocks side by side have no depths, titles or half-space to tell one profile from several. "
                "Write its site's name over each block."
            )
        chain.append(stretch)
    return chains


def fill_one_another(chains: list[Chain]) -> bool:
    """Whether they are one regular series of depths that is dealt out among the panels, as when read across."""
    if len(chains) < 2 or any(chain[0].name or not _is_like(chain[0], chains[0][0]) for chain in chains[1:]):
        return False
    steps = np.diff(np.sort(np.concatenate([stretch.depths for chain in chains for stretch in chain])))
    return bool(len(steps) >= _LEAST_READINGS and 0 < steps[0] < _LONGEST_STEP and np.allclose(steps, steps[0]))


def _may_follow(stretch: Stretch, chain: Chain) -> bool:
    last, name = chain[-1], next((each.name for each in chain if each.name), None)
    if not _is_like(stretch, last):
        return False
    if stretch.is_named_within:
        return stretch.name == name
    if stretch.name and name_key(stretch.name) != name_key(name or ""):
        return False
    if last.ends_in_half_space or stretch.page > last.page + 1:
        return False
    own, above = stretch.known_depths, last.known_depths
    return not (own.size and above.size) or bool(own[0] >= above[-1] and own[0] > above[0])


def _is_like(one: Stretch, other: Stretch) -> bool:
    ours, theirs = (
        {quantity: (column.number, column.meaning) for quantity, column in each.records.block.columns.items()}
        for each in (one, other)
    )
    return ours == theirs


def _remoteness(stretch: Stretch, chain: Chain) -> tuple[bool, float]:
    """A sounding that has had a panel to itself keeps it on the next page."""
    own, above = stretch.known_depths, chain[-1].known_depths
    keeps_its_panel = all(each.panel == stretch.panel for each in chain)
    return not keeps_its_panel, float(own[0] - above[-1]) if own.size and above.size else 0.0
