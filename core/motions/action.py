"""The motions that stand for the seismic action at a site: records as they are, records fitted, or artificial ones."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats
from ..messages import Message, listed
from .artificial import artificial_motions
from .motion import Motion, Scaled
from .selection import COMPATIBLE, Fit, Rules, fit_of, select

_NO_FIT = Fit(math.nan, math.nan)


@dataclass(frozen=True)
class Action:
    motions: list[Scaled]
    target_g: Floats | None = None
    target_name: str = ""  # "target", or "regional"
    fit: Fit = _NO_FIT
    is_artificial: bool = False
    is_on_soil: bool = False  # the target is not for rock

    @property
    def is_off_target(self) -> bool:
        return self.is_on_soil or not self.fit.is_compatible

    def notes(self, rules: Rules) -> list[Message]:
        notes = []
        if self.is_artificial:
            notes.append(Message("SCREENING ONLY: the motions are artificial, which the code does not admit"))
        if not self.fit.is_compatible:
            notes.append(
                Message(
                    "the mean of the motions is {lowest:.0%} to {highest:.0%} of the {what} spectrum, outside "
                    "{least:.0%} to {most:.0%}: give more records to choose from",
                    **self.fit._asdict(),
                    what=Message("regional") if self.target_name == "regional" else Message("target"),
                    least=COMPATIBLE[0],
                    most=COMPATIBLE[1],
                )
            )
        if len(self.motions) < rules.count:
            notes.append(Message("the set has {count} of {size} motions", count=len(self.motions), size=rules.count))
        stretched = [
            f"{motion.name} ({factor:.3g})"
            for motion, factor in self.motions
            if motion.has_unit and abs(math.log(factor)) > math.log(rules.most_factor)
        ]
        if stretched:
            template = "scaled by more than {most:g} times: {motions}"
            notes.append(Message(template, most=rules.most_factor, motions=listed(stretched, most=3)))
        return notes


@dataclass
class Supply:
    """Sites with one target share their set, which is sought only once."""

    records: Sequence[Motion]
    rules: Rules
    seed: int
    _last_artificial: tuple[Floats, list[Motion]] | None = None
    _sets: dict[tuple[bytes, bool], list[Scaled]] = field(default_factory=dict)

    def as_recorded(self) -> Action:
        return Action([Scaled(motion) for motion in self.records])

    def fitted(self, target_g: Floats, pga_g: float, name: str) -> Action:
        """With a PGA, the target and every motion are scaled to it. With NaN, the motions are scaled to the target."""
        has_pga = not math.isnan(pga_g)
        target_g = target_g * (pga_g / target_g[0]) if has_pga else target_g
        if not self.records:
            motions = [Scaled(motion, float(target_g[0])) for motion in self._artificial(target_g / target_g[0])]
        elif (motions := self._sets.get((target_g.tobytes(), has_pga), [])) == []:
            motions = self._sets[target_g.tobytes(), has_pga] = select(self.records, target_g, self.rules, has_pga)
        return Action(motions, target_g, name, fit_of(motions, target_g, self.rules), not self.records)

    def _artificial(self, shape: Floats) -> list[Motion]:
        shape = shape.round(6)
        if self._last_artificial is None or not np.array_equal(self._last_artificial[0], shape):
            self._last_artificial = shape, artificial_motions(shape, self.rules.count or Rules.count, self.seed)
        return self._last_artificial[1]
