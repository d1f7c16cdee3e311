"""From the lines of a section, as they were drawn, to strata that lie one over the other."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..messages import InputError, Message, listed
from .section import Line, Section
from .soils import Soil
from .surfaces import meetings

TOUCHING_M = 0.25  # ours: lines traced over one another stray by this much
_HAIR_M, _SHORT_SHARE = 1e-4, 0.01


class Base(NamedTuple):
    unit: str
    line: Line


def joined(pieces: Sequence[Floats]) -> list[Floats]:
    """From left to right, and one line where a piece starts at the end of another."""
    lines: list[Floats] = []
    ordered = (each if each[0, 0] <= each[-1, 0] else each[::-1] for each in pieces)
    for piece in sorted(ordered, key=lambda each: (each[0, 0], each[-1, 0])):
        for number, line in enumerate(lines):
            gaps_m = np.hypot(*(piece[[0, -1]] - line[-1]).T)
            if gaps_m.min() <= TOUCHING_M:
                lines[number] = np.concatenate([line, piece[::-1] if gaps_m.argmin() else piece])
                break
        else:
            lines.append(piece)
    return lines


def as_line(xy: Floats, name: Message) -> Line:
    x, y = xy[np.append(True, np.diff(xy, axis=0).any(axis=1))].T
    if not np.isfinite(xy).all() or np.ptp(x) <= TOUCHING_M:
        raise InputError("{line} has no length: draw it as distance and elevation, in m", line=name)
    if (back_m := np.maximum.accumulate(x) - x).max() > TOUCHING_M:
        template = "{line} turns back on itself at {x:.1f} m: draw it from one side to the other, with no overhang"
        raise InputError(template, line=name, x=x[(back_m > TOUCHING_M).argmax()])
    hairs_m = _HAIR_M * np.arange(len(x))
    return Line(np.maximum(x, np.maximum.accumulate(x - hairs_m) + hairs_m), y)


def stacked(ground: Line, bases: Sequence[Base], cut_at_ground: bool, notes: list[Message]) -> list[Base]:
    """From the top down, each across the whole section. Lines that do not overlap keep the order they are given in."""
    waiting, drawn_above, above, result = list(bases), [] if cut_at_ground else [Base("", ground)], ground, []
    while waiting:
        top = next((each for each in waiting if all(_rise(other, each) < 0.01 for other in waiting)), waiting[0])
        waiting = [each for each in waiting if each is not top]
        _check_stays_under(top, drawn_above[::-1])
        line = _across(top, ground, above, [each.line for each in waiting], notes)
        x = np.union1d(np.union1d(line.x, above.x), meetings(line, above))
        x = x[(x >= ground.x[0]) & (x <= ground.x[-1])]
        above = _without_needless_vertices(x, np.minimum(line.at(x), above.at(x)))
        drawn_above.append(top)
        result.append(Base(top.unit, above))
    return result


def _overlap(one: Line, other: Line) -> Floats:
    x = np.union1d(one.x, other.x)
    return x[(x >= max(one.x[0], other.x[0])) & (x <= min(one.x[-1], other.x[-1]))]


def _rise(one: Base, other: Base) -> float:
    """The area by which the first lies over the second, in m²."""
    x = _overlap(one.line, other.line)
    gap_m = one.line.at(x) - other.line.at(x)
    return float(np.sum((gap_m[1:] + gap_m[:-1]) * np.diff(x))) / 2


def _highest_around(line: Line, x: Floats) -> Floats:
    """A point beside a wall is on it."""
    return np.max([line.at(x + shift_m) for shift_m in (-TOUCHING_M / 5, 0, TOUCHING_M / 5)], axis=0)


def _check_stays_under(base: Base, above: Sequence[Base]) -> None:
    for other in above:
        x = _overlap(base.line, other.line)
        excess_m = base.line.at(x) - _highest_around(other.line, x)
        if excess_m.max(initial=0) > TOUCHING_M:
            template = (
                "lines cross: the base of unit '{unit}' is {excess:.1f} m above that of '{other}' at {x:.1f} m. "
                "Let it run along that line"
                if other.unit
                else "lines cross: the base of unit '{unit}' is {excess:.1f} m above the ground at {x:.1f} m. "
                "Let it run along the ground, or choose CUT_AT_GROUND"
            )
            raise InputError(template, unit=base.unit, other=other.unit, excess=excess_m.max(), x=x[excess_m.argmax()])


def _across(base: Base, ground: Line, above: Line, below: Sequence[Line], notes: list[Message]) -> Line:
    """Beyond an end, a base follows the line on which it ends. If there is none, it goes on level."""
    x, y = base.line
    for end, outward in ((0, -1), (-1, 1)):
        end_x, end_y = base.line.x[end], base.line.y[end]
        if (short_m := outward * (ground.x[end] - end_x)) <= 0:
            continue
        touched = [each for each in below if abs(each.at(end_x) - end_y) <= TOUCHING_M]
        around_m = above.at(end_x + np.array([-1, 1]) * TOUCHING_M / 5)
        if end_y >= around_m.min() - TOUCHING_M:
            touched = [above]
        followed = touched[0] if touched else Line(ground.x[[0, -1]], np.full(2, end_y))
        if not touched and short_m > _SHORT_SHARE * np.ptp(ground.x):
            template = "the base of unit '{unit}' stops at {x:.1f} m, and is taken as level from there"
            notes.append(Message(template, unit=base.unit, x=end_x))
        beyond = np.union1d(followed.x, [end_x + outward * _HAIR_M, ground.x[end]])
        beyond = beyond[outward * (beyond - end_x) > 0]
        x, y = np.append(x, beyond), np.append(y, followed.at(beyond))
    return Line(np.sort(x), y[np.argsort(x)])


def _without_needless_vertices(x: Floats, y: Floats) -> Line:
    is_new = np.append(True, np.diff(x) > 1e-7)
    x, y = x[is_new], y[is_new]
    bends = np.abs(np.diff(np.arctan2(np.diff(y), np.diff(x)))) > 1e-7
    return Line(x[np.r_[True, bends, True]], y[np.r_[True, bends, True]])


def water_across(water: Line, ground: Line, notes: list[Message]) -> Line:
    """Level beyond its ends; but from an end that is not in free water, never above the ground."""
    if not (water.x[-1] > ground.x[0] and water.x[0] < ground.x[-1]):
        raise InputError("the water line lies outside the section: draw it in distance and elevation")
    level = Line(np.union1d(water.x, ground.x), water.at(np.union1d(water.x, ground.x)))
    x = np.union1d(level.x, meetings(level, ground))
    y = level.at(x)
    for end, outward in ((0, -1), (-1, 1)):
        if water.y[end] <= ground.at(water.x[end]) + TOUCHING_M:
            y = np.where(outward * (x - water.x[end]) > 0, np.minimum(y, ground.at(x)), y)
        if outward * (ground.x[end] - water.x[end]) > _SHORT_SHARE * np.ptp(ground.x):
            notes.append(Message("the water line stops at {x:.1f} m, and is taken as level from there", x=water.x[end]))
    if (depth_m := (y - ground.at(x))[(x >= ground.x[0]) & (x <= ground.x[-1])].max()) > TOUCHING_M:
        notes.append(Message("the water line is up to {depth:.1f} m above the ground, and loads it", depth=depth_m))
    return _without_needless_vertices(x, y)


def soils_of(bases: Sequence[Base], own: Sequence[Soil], shared: Sequence[Soil], notes: list[Message]) -> list[Soil]:
    """One for each base, and one for the ground under them all: the section's own soil that has no base."""
    known: dict[str, Soil] = {}
    for soils in (shared, own):
        names = [soil.unit.lower() for soil in soils]
        if twice := [soil.unit for soil in soils if names.count(soil.unit.lower()) > 1]:
            raise InputError("unit '{unit}' has two rows of soil data: keep one", unit=twice[0])
        known.update(zip(names, soils))
    based = [base.unit.lower() for base in bases]
    if not known or (missing := [base.unit for base in bases if base.unit.lower() not in known]):
        template = "unit '{unit}' has no soil data: add its row" if known else "it has no soil data: add its rows"
        raise InputError(template, unit=missing[0] if known else "")
    own_rest, shared_rest = ([soil for soil in soils if soil.unit.lower() not in based] for soils in (own, shared))
    if len(own_rest) > 1:
        template = "units {units} have no base line, and only the lowest may lack one: draw it, or remove the soil"
        raise InputError(template, units=listed(f"'{soil.unit}'" for soil in own_rest))
    if not own_rest and not shared_rest:
        template = "the unit under the base of '{unit}' has no soil data: add its row. The last unit has no base line"
        raise InputError(template, unit=bases[-1].unit)
    lowest = (own_rest or shared_rest)[-1]
    if not own_rest and len(shared_rest) > 1:
        notes.append(Message("its lowest unit is taken to be '{unit}', the last of the soils", unit=lowest.unit))
    return [*(known[unit] for unit in based), lowest]


def remarks(section: Section, soils: Sequence[Soil], is_undrained: bool) -> list[Message]:
    notes = [Message("it has no water line, and is taken as dry")] if section.water is None and not is_undrained else []
    lighter = [f"'{soil.unit}'" for soil in soils if math.isnan(soil.gsat_knm3)]
    if lighter and (section.water is not None or is_undrained):
        notes.append(Message("gamma_knm3 stands in for gsat_knm3 in {units}", units=listed(dict.fromkeys(lighter))))
    return notes
