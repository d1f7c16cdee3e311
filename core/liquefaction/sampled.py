"""Ground that is known from samples or a log, as it is for SPT and velocity profiles."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..lithology import Soil
from ..messages import Findings
from .exclusions import Exclusions
from .rows import Rows, check_ranges

# Ours: wide of any real soil.
_RANGES = {
    "fines_pct": ("fines_pct", 0, 100),
    "plasticity_index": ("pi", 0, 400),
    "unit_weight_knm3": ("gamma_knm3", 10.5, 30),
}


@dataclass(frozen=True)
class Assumptions:
    """The values are ours."""

    exclusions: Exclusions = field(default_factory=Exclusions)
    unit_weight_knm3: float = 18.5
    fines_pct: float = 5.0  # clean sand, which resists least
    clay_plasticity: float = 7.0  # from this index up, soil behaves as clay


@dataclass(frozen=True)
class Sampled(Rows):
    """NaN where a value was not measured."""

    fines_pct: Floats
    plasticity_index: Floats
    unit_weight_knm3: Floats
    soil: Ints  # of `lithology.Soil`

    def check(self, findings: Findings) -> None:
        check_ranges(self, _RANGES, findings)

    def is_clay_like(self, assumed: Assumptions) -> Bools:
        """A measured plasticity decides; without one, the description does."""
        return np.where(
            np.isnan(self.plasticity_index), self.soil == Soil.CLAY, self.plasticity_index >= assumed.clay_plasticity
        )

    def fines(self, assumed: Assumptions) -> Floats:
        return np.nan_to_num(self.fines_pct, nan=assumed.fines_pct)

    def weight(self, assumed: Assumptions) -> Floats:
        return np.nan_to_num(self.unit_weight_knm3, nan=assumed.unit_weight_knm3)

    def note_assumptions(self, liquefies: Bools, assumed: Assumptions, findings: Findings) -> None:
        """Only where they bear on the result."""
        undescribed = (self.soil == Soil.UNKNOWN) & np.isnan(self.plasticity_index)
        for site in np.unique(self.site[liquefies & undescribed]):
            findings.note(site, "soil with no description or plasticity index is taken as sand")
        for site in np.unique(self.site[liquefies & np.isnan(self.fines_pct)]):
            findings.note(site, "soil with no fines content is taken to have {fines:g} %", fines=assumed.fines_pct)
