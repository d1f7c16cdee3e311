"""Level 2 amplification factors, read from a regional table."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from . import tables
from .arrays import Bools, Floats, Ints
from .cancelling import checked
from .messages import Findings, InputError, Message, phrase

MAIN_FACTORS = ("fa_pga", "fa_si1", "fa_si2")
NO_AMPLIFICATION = 1.04  # top of the SRAI class "1"
_TIE = 1e-9


class Rule(IntEnum):
    """How a value between the table's rows or columns is read. The regulation does not say."""

    NEAREST = 0
    LINEAR = 1
    CAUTIOUS = 2


class Cell(NamedTuple):
    factor: str
    h_m: float | None  # None in a table by Vs30
    vs_ms: float
    value: float


@dataclass(frozen=True)
class FactorTable:
    """Factors by Vs30, or by the cover's thickness H and velocity VsH."""

    source: str
    factors: tuple[str, ...]
    h_m: Floats | None
    vs_ms: Floats
    values: Floats  # by H (one row in a Vs30 table), velocity and factor; NaN in an empty cell
    caveat: Message | None = None
    least_substrate_m: float = 0.0

    @classmethod
    def from_cells(
        cls, source: str, cells: Iterable[Cell], caveat: Message | None = None, least_substrate_m: float = 0.0
    ) -> FactorTable:
        """A table that always has the three main factors, first, even if all their cells are empty."""
        cells = list(cells)
        factors = tuple(dict.fromkeys([*MAIN_FACTORS, *(cell.factor for cell in cells)]))
        by_thickness = {cell.h_m is not None for cell in cells}
        if len(by_thickness) != 1:
            raise InputError(
                "{source}: some cells have a thickness and some have none. Keep one table a file.", source=source
            )
        rows = sorted({cell.h_m or 0.0 for cell in cells})
        columns = sorted({cell.vs_ms for cell in cells})
        values = np.full((len(rows), len(columns), len(factors)), np.nan)
        for cell in cells:
            place = rows.index(cell.h_m or 0.0), columns.index(cell.vs_ms), factors.index(cell.factor)
            if math.isnan(cell.value):
                continue
            if not np.isnan(values[place]) and values[place] != cell.value:
                raise InputError(
                    "{source}: {factor} at {vs:g} m/s is given as both {first:g} and {second:g}. "
                    "Keep one table a file.",
                    source=source,
                    factor=cell.factor,
                    vs=cell.vs_ms,
                    first=values[place],
                    second=cell.value,
                )
            values[place] = cell.value
        h_m = np.array(rows) if by_thickness.pop() else None
        return cls(source, factors, h_m, np.array(columns), values, caveat, least_substrate_m)

    @property
    def by_thickness(self) -> bool:
        return self.h_m is not None

    @property
    def given(self) -> Bools:
        """Which factors have any value in the table."""
        return np.isfinite(self.values).any(axis=(0, 1))

    def largest(self, factor: str) -> float:
        column = self.factors.index(factor)
        if not self.given[column]:
            raise InputError(
                "{source} has no {factor}. Add that factor to the table.", source=self.source, factor=factor
            )
        return float(np.nanmax(self.values[..., column]))

    def covers(self, vs_ms: Floats, h_m: Floats) -> Bools:
        """Whether a site lies within half a step of the table."""
        inside = _within_half_step(self.vs_ms, vs_ms)
        return inside if self.h_m is None else inside & _within_half_step(self.h_m, h_m)

    def cell_number(self, vs_ms: Floats, h_m: Floats) -> Ints:
        """Tells apart ground that gets no factor: the nearest cell, or the side on which it leaves the table."""
        column = _position(self.vs_ms, vs_ms)
        return column if self.h_m is None else column + (len(self.vs_ms) + 2) * _position(self.h_m, h_m)


_SUPERSEDED = Message(
    "The tables of DAL 112/2007 are superseded. "
    "Give the edition in force (DGR 476/2021 in Emilia-Romagna) as TABLE_FILE."
)
_PARTIAL = Message(
    "Only a few cells of the Appennino table are built in, from a superseded edition. "
    "Give the whole table in force (DGR 476/2021 in Emilia-Romagna) as TABLE_FILE."
)
_BUILT_IN = (
    ("pianura2_2007", phrase("DAL 112/2007, Pianura 2 (superseded)"), _SUPERSEDED, 100.0),
    ("appennino_2015", phrase("DGR 2193/2015, Appennino (partial, superseded)"), _PARTIAL, 0.0),
    ("appennino_2007", phrase("DAL 112/2007, Appennino (partial, superseded)"), _PARTIAL, 0.0),
)


def built_in_table(number: int) -> FactorTable:
    """0 Pianura 2 of 2007, 1 Appennino of 2015, 2 Appennino of 2007."""
    name, source, caveat, least_substrate_m = _BUILT_IN[number]
    cells = [
        Cell(factor, float(row["h_m"]) if "h_m" in row else None, float(row["vs_ms"]), float(row[factor] or "nan"))
        for row in tables.read(name)
        for factor in MAIN_FACTORS
    ]
    return FactorTable.from_cells(source, cells, caveat, least_substrate_m)


def look_up(table: FactorTable, vs_ms: Floats, h_m: Floats, rule: Rule = Rule.NEAREST) -> Floats:
    """The factors of each site, a column a factor. `vs_ms` is VsH in a table by thickness, else Vs30.

    NaN more than half a step outside the table, and where a cell that the rule needs is empty.

    >>> look_up(built_in_table(0), np.array([317.0]), np.array([np.nan])).tolist()
    [[1.5, 1.7, 2.3]]
    """
    rows = _weights(np.zeros(1), np.zeros(len(vs_ms)), rule) if table.h_m is None else _weights(table.h_m, h_m, rule)
    factors = np.zeros((len(vs_ms), len(table.factors)))
    for row, row_weight in rows:
        for column, column_weight in checked(_weights(table.vs_ms, vs_ms, rule)):
            weight = (row_weight * column_weight)[:, None]
            value = np.where(weight > 0, table.values[row, column], 0.0)
            factors = factors + weight * value if rule == Rule.LINEAR else np.maximum(factors, value)
    factors[~table.covers(vs_ms, h_m)] = np.nan
    return factors.round(9)


def note_limits(table: FactorTable, vs_ms: Floats, h_m: Floats, factors: Floats, findings: Findings) -> None:
    """Say why a site got no factor from `look_up`, or why those that it got may not apply."""
    covered = table.covers(vs_ms, h_m)
    for site, (own_ms, own_m) in enumerate(zip(vs_ms.tolist(), h_m.tolist())):
        missing = np.isnan(factors[site, table.given])
        place = f"H {own_m:g} m, VsH {own_ms:.0f} m/s" if table.by_thickness else f"Vs30 {own_ms:.0f} m/s"
        if table.by_thickness and math.isnan(own_m):
            findings.fail(site, "no H: the substrate is not reached, and this table is read by its depth")
        elif table.by_thickness and own_m == 0:
            findings.fail(site, "the substrate outcrops, and this table is for a cover")
        elif math.isnan(own_ms):
            findings.fail(site, "no VsH" if table.by_thickness else "no Vs30")
        elif not covered[site]:
            findings.fail(site, "outside the table: {place}", place=place)
        elif missing.all():
            findings.fail(site, "the table has an empty cell at {place}", place=place)
        elif missing.any():
            findings.note(site, "the table lacks some factors at {place}", place=place)
        if own_m < table.least_substrate_m:
            findings.note(
                site,
                "the substrate is at {depth:g} m, but this table is for one deeper than {least:g} m",
                depth=own_m,
                least=table.least_substrate_m,
            )


def _weights(axis: Floats, values: Floats, rule: Rule) -> list[tuple[Ints, Floats]]:
    """The entries of the axis on either side of each value, with a weight of 0 where the rule skips one."""
    place = np.interp(np.nan_to_num(values), axis, np.arange(len(axis))).round(9)
    below = np.floor(place).astype(int)
    share = place - below
    above = np.minimum(below + 1, len(axis) - 1)
    if rule == Rule.NEAREST:
        return [(below, 1.0 * (share <= 0.5)), (above, 1.0 * (share >= 0.5))]
    return [(below, 1 - share), (above, share)]


def _limits(axis: Floats) -> tuple[float, float]:
    steps = np.diff(axis) if len(axis) > 1 else np.zeros(1)
    return axis[0] - steps[0] / 2 - _TIE, axis[-1] + steps[-1] / 2 + _TIE


def _within_half_step(axis: Floats, values: Floats) -> Bools:
    low, high = _limits(axis)
    return (values >= low) & (values <= high)


def _position(axis: Floats, values: Floats) -> Ints:
    low, high = _limits(axis)
    return np.searchsorted(np.concatenate([[low], (axis[1:] + axis[:-1]) / 2, [high]]), values)
