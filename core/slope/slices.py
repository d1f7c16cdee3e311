"""The weights, water and strengths of the slices over each slip surface, per metre of slope."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..shaking import WATER_KNM3
from .section import Section
from .surfaces import Surfaces, behind_crack

ON_CONTACT_M = 0.1  # ours: a drawn surface this near a contact slides in the weaker soil
_FULL_POND_M = 1.0


@dataclass(frozen=True)
class Slices:
    """A row a surface, seen so that the mass slides towards lower x. Forces are in kN, and moments in kNm."""

    x_m: Floats  # of the middle of the base, from the centre of the circle, or else from a point over the chord
    y_m: Floats
    length_m: Floats
    sin: Floats  # of the inclination of the base
    cos: Floats
    tan_phi: Floats
    cohesion: Floats
    uplift: Floats  # of the pore water on the base
    weight: Floats  # of the soil, on which the earthquake acts
    weight_moment: Floats  # the weight times the height of its centroid over the base
    vertical: Floats  # the static load
    outward: Floats  # the static horizontal load, of free water
    outward_moment: Floats
    depth_m: Floats
    unit: Ints

    def take(self, rows: Ints | Bools) -> Slices:
        return Slices(*(getattr(self, item.name)[rows] for item in fields(self)))


def total(one: Floats, other: Floats) -> Floats:
    """The sum of the products over each surface."""
    return np.einsum("ij,ij->i", one, other)


def cut(section: Section, surfaces: Surfaces) -> tuple[Surfaces, Slices]:
    """The surfaces, as far as the crack if there is one, and their slices."""
    slices, facing = _cut(section, surfaces)
    if section.crack.depth_m > 0:
        surfaces = behind_crack(section, surfaces, facing)
        slices, _ = _cut(section, surfaces, facing)
    return surfaces, slices


def _middles(edges: Floats) -> Floats:
    return (edges[:, 1:] + edges[:, :-1]) * 0.5


def _cut(section: Section, surfaces: Surfaces, facing: Floats | None = None) -> tuple[Slices, Floats]:
    x, y, width, rise = _middles(surfaces.x), _middles(surfaces.y), np.diff(surfaces.x), np.diff(surfaces.y)
    is_padding = width < 1e-9
    length = np.sqrt(width * width + rise * rise)
    np.copyto(length, 0, where=is_padding)
    sin, cos = (
        np.divide(side, length, out=np.full_like(x, flat), where=~is_padding) for side, flat in ((rise, 0), (width, 1))
    )

    levels = [line.at(x) for line in (section.ground, *section.bases)]
    depth, *inner = (np.maximum(level - y, 0) for level in levels)
    head = None if section.water is None else np.maximum(section.water.at(x) - y, 0)
    stress_kpa, stress_moment = _overburden(section, [depth, *inner], head)
    weight = vertical = stress_kpa * width
    for load in section.loads:
        vertical = vertical + load.pressure_kpa * np.diff(surfaces.x.clip(load.from_m, load.to_m))
    pore_kpa = np.zeros((1, 1)) if head is None else WATER_KNM3 * head

    push = push_moment = np.zeros_like(x)  # towards higher x
    pond = _Pond.over(section, surfaces)
    if section.has_free_water and head is not None:
        pond_head = np.maximum(pond.level_m - y, 0)
        on_ground_kpa = WATER_KNM3 * (np.maximum(head - depth, 0) - pond.share * np.maximum(pond_head - depth, 0))
        vertical = vertical + width * (on_ground_kpa - pond.share * WATER_KNM3 * np.minimum(pond_head, depth))
        pore_kpa = pore_kpa - pond.share * WATER_KNM3 * pond_head
        push = on_ground_kpa * np.diff(section.ground.at(surfaces.x))
        push_moment = push * depth
    if facing is not None or surfaces.circles is None:
        push, push_moment = _with_water_in_cracks(section, surfaces, pond, ~is_padding, push, push_moment)
    if facing is None:
        facing = np.where(total(vertical, sin) < total(push, cos), -1.0, 1.0)[:, None]

    if surfaces.circles is None:
        unit = _weakest_units(section, np.array(levels), y, np.maximum(stress_kpa - pore_kpa, 0))
    else:
        unit = _units_on_arcs(surfaces.circles, levels[1:], x)
    cohesion_kpa, tan_phi = _strengths(section)
    pole_x, pole_y = _pole(surfaces)
    slices = Slices(
        x_m=(x - pole_x) * facing,
        y_m=y - pole_y,
        length_m=length,
        sin=sin * facing,
        cos=cos,
        tan_phi=tan_phi.take(unit.T).T * ~is_padding,
        cohesion=cohesion_kpa.take(unit.T).T * length,
        uplift=pore_kpa * length,
        weight=weight,
        weight_moment=stress_moment * width,
        vertical=vertical,
        outward=push * -facing,
        outward_moment=push_moment * -facing,
        depth_m=depth,
        unit=unit,
    )
    return slices, facing


def _overburden(section: Section, tops_m: list[Floats], head_m: Floats | None) -> tuple[Floats, Floats]:
    """The vertical stress on the base, and its first moment. `tops_m` is the height of each unit's top over it."""
    terms, dry_above, gain_above = [], 0.0, 0.0
    for top_m, material in zip(tops_m, section.materials):
        gain = material.wet_knm3 - material.dry_knm3
        terms.append((material.dry_knm3 - dry_above, top_m))
        if head_m is not None and gain != gain_above:
            terms.append((gain - gain_above, np.minimum(top_m, head_m)))
        dry_above, gain_above = material.dry_knm3, gain
    stress_kpa = terms[0][0] * terms[0][1]
    moment = stress_kpa * terms[0][1]
    for weight_knm3, height_m in terms[1:]:
        part_kpa = weight_knm3 * height_m
        stress_kpa += part_kpa
        moment += part_kpa * height_m
    return stress_kpa, moment * 0.5


def _strengths(section: Section) -> tuple[Floats, Floats]:
    cohesion_kpa, tan_phi = np.array([(each.cohesion_kpa, each.tan_phi) for each in section.materials]).T
    return cohesion_kpa, tan_phi


def _units_on_arcs(circles: Floats, bases_y: list[Floats], x: Floats) -> Ints:
    """By the arc, since the chord over a sliver of rock lies on the contact."""
    xc, yc, r = circles.T[:, :, None]
    unit = np.zeros_like(x, np.int16)
    if bases_y:
        on_arc = yc - np.sqrt(np.abs(r * r - (x - xc) ** 2))
        for base_y in bases_y:
            unit += base_y > on_arc
    return unit


def _weakest_units(section: Section, top: Floats, y: Floats, effective_kpa: Floats) -> Ints:
    bottom = np.array([*top[1:], np.full_like(y, -np.inf)])
    is_near = (top - bottom > 1e-3) & (y <= top + ON_CONTACT_M) & (y >= bottom - ON_CONTACT_M)
    cohesion_kpa, tan_phi = (values[:, None, None] for values in _strengths(section))
    return np.where(is_near, cohesion_kpa + tan_phi * effective_kpa, np.inf).argmin(axis=0)


def _pole(surfaces: Surfaces) -> tuple[Floats, Floats]:
    if surfaces.circles is not None:
        return surfaces.circles[:, :1], surfaces.circles[:, 1:2]
    return _middles(surfaces.x[:, [0, -1]]), _middles(surfaces.y[:, [0, -1]]) + surfaces.chord_m[:, None]


@dataclass(frozen=True)
class _Pond:
    """Still water at an end of the mass. Its pressures are in balance, so they are taken out of all the loads.

    That leaves buoyant weights under its level (Bishop 1955), and keeps its depth out of what each method assumes of
    the forces between slices. Any share may be taken out; that of a puddle is small, so that FS does not jump.
    """

    level_m: Floats
    share: Floats

    @classmethod
    def over(cls, section: Section, surfaces: Surfaces) -> _Pond:
        if section.water is None or not section.has_free_water:
            return cls(surfaces.y[:, :1], np.zeros((len(surfaces.y), 1)))
        ends = surfaces.x[:, [0, -1]]
        level_m = section.water.at(ends)
        depth_m = level_m - section.ground.at(ends)
        deeper = depth_m.argmax(axis=1)[:, None]
        return cls(
            np.take_along_axis(level_m, deeper, axis=1), (depth_m.max(axis=1)[:, None] / _FULL_POND_M).clip(0, 1)
        )


def _with_water_in_cracks(
    section: Section, surfaces: Surfaces, pond: _Pond, is_slice: Bools, push: Floats, push_moment: Floats
) -> tuple[Floats, Floats]:
    """An end under the ground is an open face. Water stands in it up to the water line at least."""
    x, y = surfaces.x[:, [0, -1]], surfaces.y[:, [0, -1]]
    face_m = np.maximum(section.ground.at(x) - y, 0)

    def thrust(head_m: Floats) -> Floats:
        wet_m = np.minimum(head_m, face_m).clip(0)
        return WATER_KNM3 * np.array([head_m * wet_m - wet_m**2 / 2, head_m * wet_m**2 / 2 - wet_m**3 / 3])

    head_m = section.crack.filled * face_m
    head_m = head_m if section.water is None else np.maximum(head_m, section.water.at(x) - y)
    force, moment = (thrust(head_m) - pond.share * thrust(pond.level_m - y)) * (1, -1)
    rows = np.arange(len(x))
    push, push_moment, middle_y = push.copy(), push_moment.copy(), _middles(surfaces.y)
    for end, place in enumerate((is_slice.argmax(axis=1), -1 - is_slice[:, ::-1].argmax(axis=1))):
        push[rows, place] += force[:, end]
        push_moment[rows, place] += moment[:, end] + force[:, end] * (y[:, end] - middle_y[rows, place])
    return push, push_moment
