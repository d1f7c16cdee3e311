"""A slip surface that the user has drawn."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..messages import InputError
from .section import Line, Section
from .surfaces import Surfaces, along_line, meetings

# All ours.
_SHORT_M, _VERTICAL_SLOPE, _OFF_CIRCLE = 0.1, 20.0, 0.02


def drawn_surface(section: Section, line: Line, n_slices: int, needs_circle: bool) -> Surfaces:
    """The part under the ground. A vertical end is an open crack, with no strength."""
    ground = section.ground
    x = np.union1d(np.union1d(line.x, ground.x), meetings(line, ground))
    x = x[(x >= max(line.x[0], ground.x[0])) & (x <= min(line.x[-1], ground.x[-1]))]
    depth_m = ground.at(x) - line.at(x)
    if not (deep := np.flatnonzero(depth_m > _SHORT_M)).size:
        raise InputError("the slip line does not pass under the ground: draw it in distance and elevation")
    if (depth_m[deep[0] : deep[-1]] < -_SHORT_M).any():
        raise InputError("the slip line leaves the ground and enters it again: draw a line for each mass")
    shallow = np.flatnonzero(depth_m < 1e-6)
    first, last = max(shallow[shallow < deep[0]], default=0), min(shallow[shallow > deep[-1]], default=len(x) - 1)
    for end in (first, last):
        face_m = ground.at(x[end] + np.array([-1e-3, 1e-3])).min() - line.at(x[end])  # it may end on a wall
        if face_m > _SHORT_M:
            template = "the slip line ends {depth:.1f} m under the ground, at {x:.1f} m: draw it up to the ground"
            raise InputError(template, depth=face_m, x=x[end])
    x = x[first : last + 1]
    gentle = np.flatnonzero(np.abs(np.diff(line.at(x))) <= _VERTICAL_SLOPE * np.diff(x))
    if not gentle.size or (np.diff(gentle) > 1).any():
        raise InputError("the slip line has a vertical step within it: draw it inclined")
    x = x[gentle[0] : gentle[-1] + 2]
    surface = along_line(section, Line(x, line.at(x)), n_slices)
    return replace(surface, circles=_its_circle(surface)[None]) if needs_circle else surface


def _its_circle(surface: Surfaces) -> Floats:
    middle = surface.vertices().mean(axis=0)
    xy = surface.vertices() - middle
    *centre, rest = np.linalg.lstsq(np.column_stack([2 * xy, np.ones(len(xy))]), (xy**2).sum(axis=1), rcond=None)[0]
    r = np.sqrt(rest + np.sum(np.square(centre)))
    sag_m = surface.chord_m[0] ** 2 / (8 * r)
    if centre[1] <= 0 or np.abs(np.hypot(*(xy - centre).T) - r).max() > _OFF_CIRCLE * min(sag_m, r):
        raise InputError("Bishop and Fellenius need a circle, and the slip line is none: choose another METHOD")
    return np.array([*(middle + centre), r])
