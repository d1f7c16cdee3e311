"""Which of the user's soils each unit of a section has."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations
from typing import NamedTuple

from ...core.messages import InputError, Message, listed
from ...core.slope import lines as drawing
from ...core.slope.evidence import Doubt
from ...core.slope.soils import Soil
from ...formats.namesakes import namesakes


class Stack(NamedTuple):
    soils: list[Soil]  # from the top down
    doubts: tuple[Doubt, ...] = ()  # on that order


def spelled_as_own(shared: Sequence[Soil], own: Sequence[Soil]) -> list[Soil]:
    """A section's own soil takes the place of its namesake among those that serve all."""
    shared_names, own_names = [soil.unit for soil in shared], [soil.unit for soil in own]
    found = {name: namesakes(name, shared_names) for name in own_names}
    spelled = {others[0]: name for name, others in found.items() if len(others) == 1 and others[0] not in own_names}
    return [replace(soil, unit=spelled.get(soil.unit, soil.unit)) for soil in shared]


def units_as_in_soils(
    units: Sequence[str], own: Sequence[Soil], shared: Sequence[Soil], notes: list[Message]
) -> dict[str, str]:
    """By the unit of a base, its name in the soils. One that has no soil keeps its own."""
    known = {soil.unit.lower(): soil.unit for soil in (*shared, *own)}
    spelled = {}
    for unit in sorted(set(units)):
        found = [unit] if unit.lower() in known else namesakes(unit, list(known.values()))
        if len(found) > 1:
            template = "the base of '{unit}' could be that of any of {units}: write one of these names"
            raise InputError(template, unit=unit, units=_quoted(found))
        spelled[unit] = found[0] if found else unit
        if spelled[unit] != unit:
            notes.append(Message("unit '{unit}' takes the soil '{soil}'", unit=unit, soil=spelled[unit]))
    for unit, other in permutations(spelled, 2):
        if spelled[unit] != unit and spelled[unit].lower() == spelled[other].lower():
            template = (
                "the bases of '{unit}' and '{other}' both take the soil '{soil}': give them one name, or a soil each"
            )
            raise InputError(template, unit=unit, other=other, soil=spelled[unit])
    return spelled


def stacks(
    bases: Sequence[drawing.Base], own: Sequence[Soil], shared: Sequence[Soil], notes: list[Message]
) -> list[Stack]:
    """One; but a section of two units, with two soils of its own, has two if its base is named after neither."""
    known = list(dict.fromkeys(soil.unit for soil in (*own, *shared)))
    missing = [base.unit for base in bases if base.unit.lower() not in map(str.lower, known)]
    if not (missing and known):
        return [Stack(drawing.soils_of(bases, own, shared, notes))]
    if len({base.unit for base in bases}) > 1 or len(own) != 2 or own[0].unit.lower() == own[1].unit.lower():
        template = (
            "unit '{unit}' has no soil data: add its row, or name the base after one of the soils, {units}. If their "
            "names are in another column, choose it in SOIL_UNIT_FIELD"
        )
        raise InputError(template, unit=missing[0], units=_quoted(known))

    def stack(upper: Soil, lower: Soil) -> Stack:
        template = (
            "no soil is named '{unit}', as the base is, so both orders of its two soils were tried, and the lower FS "
            "has '{upper}' over '{lower}': name the base after its soil"
        )
        reason = Message(template, unit=missing[0], upper=upper.unit, lower=lower.unit)
        return Stack([upper] * len(bases) + [lower], (Doubt(reason, is_gap=True),))

    return [stack(*pair) for pair in permutations(sorted(own, key=lambda soil: soil.unit))]


def _quoted(names: Sequence[str]) -> str:
    return listed(f"'{name}'" for name in names)
