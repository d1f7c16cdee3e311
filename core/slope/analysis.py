"""The stability of one section: its critical surface, and the seismic coefficient that it can bear."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Floats
from ..messages import SILENT, InputError, Message, Monitor
from .contacts import search_contacts
from .drawn import drawn_surface
from .equilibrium import Shaking, solve
from .evidence import Doubt
from .search import Centres, Chords, search
from .section import Line, Section
from .slices import Slices
from .surfaces import Surfaces, crossings
from .trials import Problem, Trials, thickness_m

_MOST_KC, _FAR_DOWN_M = 1.5, 30.0  # ours
_KC_STEPS, _KC_ROUNDS, _MOST_SEARCHES = 31, 3, 4
_UNDER_JANBU = 0.8  # ours: uncorrected, Janbu's FS is seldom a fifth too low
_CLEARLY_LOWER = 0.9  # ours


class NothingSlidesError(InputError):
    """There is no mass to analyse, or nothing drives one. Unlike a solver's failure, it hides no surface."""


@dataclass(frozen=True)
class Scope:
    """Which surfaces to try: the first of these that is given, or else any circle and the contacts of the units."""

    circle: tuple[float, ...] | None = None
    drawn: Sequence[Line] = ()
    centres: tuple[float, float, float, float] | None = None

    @property
    def is_search(self) -> bool:
        return self.circle is None and not self.drawn

    def with_rivals(self, stated: Scope | None) -> tuple[Scope, list[Scope]]:
        """What is asked for, which is `stated` or else the section's own; and the rest that could slide instead."""
        ordered = sorted(self.drawn, key=lambda line: (line.x.tolist(), line.y.tolist()))
        lines = [Scope(drawn=[line]) for line in ordered]
        if stated is not None:
            return stated, lines
        return self, [Scope(centres=self.centres), *(lines if len(lines) > 1 else [])] if lines else []


@dataclass(frozen=True)
class Slide:
    """One surface with its solution."""

    surface: Surfaces
    slices: Slices
    fos: float
    ratio: float
    is_drawn: bool = False

    @property
    def follows_contact(self) -> bool:
        return self.surface.circles is None and not self.is_drawn

    @property
    def circle(self) -> Floats:
        return np.full(3, np.nan) if self.surface.circles is None else self.surface.circles[0]

    @property
    def depth_m(self) -> float:
        return float(self.slices.depth_m.max())

    @property
    def friction_rad(self) -> float:
        """The mean along the base."""
        return math.atan(np.average(self.slices.tan_phi, weights=self.slices.length_m))


class Limit(NamedTuple):
    """A critical coefficient. It is 0 for a mass that fails unshaken."""

    kh: float
    is_reached: bool  # else the mass holds up to this kh, and beyond it there is no solution

    @property
    def if_reached(self) -> float:
        return self.kh if self.is_reached else math.nan


@dataclass(frozen=True)
class Stability:
    critical: Slide  # of least FS
    kc: Limit  # of that surface
    weakest: Slide  # of least kc
    kc_min: Limit
    n_surfaces: int
    n_unsolved: int
    is_at_edge: bool = False
    trials: Trials | None = None  # of a search
    notes: list[Message] = field(default_factory=list)
    doubts: Sequence[Doubt] = ()


class _Candidates(NamedTuple):
    slides: list[Slide]  # of a search, only the best of each kind
    fos: Floats  # of all that were tried
    trials: Trials | None
    doubts: list[Doubt]


def least_thickness_m(section: Section) -> float:
    """Ours: a metre, or less on a bank under 10 m."""
    return float(np.clip(np.ptp(section.ground.y) / 10, 0.2, 1.0))


def analyse(problem: Problem, scope: Scope, kv_share: float | None = None, monitor: Monitor = SILENT) -> Stability:
    """In the search for kc, kv is this share of kh; without one, it stays as it is."""

    def shaken(kh: float | Floats) -> Shaking:
        return Shaking(kh, problem.shaking.kv if kv_share is None else kv_share * kh)

    def borne(slide: Slide) -> Limit:
        return critical_coefficient(slide, lambda kh: replace(problem, shaking=shaken(kh)))

    slides, fos, trials, doubts = _candidates(problem, scope, monitor.part(0.0, 0.4))
    critical = _lowest(slides, fos)
    weakest, kc = critical, borne(critical)
    kc_min = kc
    # The surface of least FS at one kh need not be the first to fail as kh rises. So search again at its kc.
    for done in range(_MOST_SEARCHES if len(fos) > 1 else 0):
        if not kc_min.kh > 0:
            break
        part = monitor.part(1 - 0.6 / 2**done, 1 - 0.3 / 2**done)
        rivals = _candidates(replace(problem, shaking=shaken(kc_min.kh)), scope, part).slides
        rival = min((each for each in rivals if each.fos < 0.998), key=lambda each: each.fos, default=None)
        if rival is None or not (lower := borne(rival)).kh < kc_min.kh:
            break
        weakest, kc_min = rival, lower

    edges = _edges(problem, scope, critical)
    notes = [*edges, *_of_the_search(problem, scope, critical, slides), *_doubts(problem, critical, trials, fos)]
    if not kc.is_reached:
        notes.append(Message("kc is not found: the surface holds up to a kh of {kh:.2f} at least", kh=kc.kh))
    if kc_min.kh < 0.95 * kc.kh:
        template = "another surface, from {start:.0f} to {end:.0f} m, fails first as kh rises: its kc is kc_min"
        notes.append(Message(template, start=weakest.surface.x[0, 0], end=weakest.surface.x[0, -1]))
    n_unsolved = int(np.isnan(fos).sum())
    return Stability(critical, kc, weakest, kc_min, len(fos), n_unsolved, bool(edges), trials, notes, doubts)


def critical_slide(problem: Problem, scope: Scope, monitor: Monitor = SILENT) -> tuple[Slide | None, bool, list[Doubt]]:
    """The surface of least FS, or None if nothing drives any; whether it is at the search's edge; and its doubts."""
    slides, fos, _, doubts = _candidates(problem, scope, monitor)
    if np.isinf(fos).any() and not np.isfinite(fos).any():
        return None, False, doubts
    slide = _lowest(slides, fos)
    return slide, bool(_edges(problem, scope, slide)), doubts


def critical_coefficient(slide: Slide, at: Callable[[Floats], Problem]) -> Limit:
    """The kh at which FS first falls to 1. `at` gives the problem under a column of them."""
    rows, low, high, limit = np.zeros(_KC_STEPS, np.intp), 0.0, _MOST_KC, Limit(math.nan, False)
    surfaces, slices = slide.surface.take(rows), slide.slices.take(rows)
    for _ in range(_KC_ROUNDS):
        kh = np.linspace(low, high, _KC_STEPS)
        problem = at(kh[:, None])
        fos = solve(surfaces, slices, problem.solver, problem.shaking).fos
        if fos[0] <= 1:
            return Limit(low, True)
        failing = np.flatnonzero(fos <= 1)
        if not (holding := np.flatnonzero(fos[: failing[0] if failing.size else None] > 1)).size:
            break
        before, after = holding[-1], failing[0] if failing.size else min(holding[-1] + 1, _KC_STEPS - 1)
        low, high = float(kh[before]), float(kh[after])
        if failing.size and after == before + 1:
            limit = Limit(float(np.interp(1, 1 / fos[[before, after]], (low, high))), True)
        else:
            limit = Limit(low, False)
    return limit


def _candidates(problem: Problem, scope: Scope, monitor: Monitor) -> _Candidates:
    if scope.circle is not None:
        slides = _solved(problem, _masses_of_given(problem, np.array([scope.circle])))
        return _Candidates(slides, np.array([each.fos for each in slides]), None, [])
    return _drawn(problem, scope.drawn) if scope.drawn else _searched(problem, scope, monitor)


def _drawn(problem: Problem, lines: Sequence[Line]) -> _Candidates:
    slides = []
    for line in lines:
        surface = drawn_surface(problem.section, line, problem.n_slices, problem.solver.method.needs_circle)
        slides += _solved(problem, problem.sliced(surface), is_drawn=True)
    fos = np.array([each.fos for each in slides])
    unsolved = Doubt(Message("a slip line has no admissible solution: redraw it, or try Janbu's method"), True)
    return _Candidates(slides, fos, None, [unsolved] if np.isnan(fos).any() else [])


def _searched(problem: Problem, scope: Scope, monitor: Monitor) -> _Candidates:
    trials = _circles(problem, scope, monitor.part(0.0, 0.8))
    best = np.nan_to_num(trials.fos, nan=np.inf, posinf=np.inf).argmin()
    slides = _solved(problem, problem.masses(trials.circles[[best]]))
    along = search_contacts(problem, monitor.part(0.8, 1.0))
    on_contact = [] if along.surface is None else _solved(problem, problem.sliced(along.surface))
    if scope.centres:
        return _Candidates(slides, trials.fos, trials, _beside_centres(_least(slides), _least(on_contact)))

    slides += on_contact
    unsolved_fos, doubts = along.simplified[np.isnan(along.fos)], []
    if (least := _least(slides)) and (unsolved_fos < _UNDER_JANBU * least.fos).any():
        reason = Message("surfaces along the base of a unit did not converge, and may be lower: try Janbu's method")
        doubts.append(Doubt(reason, True))
    return _Candidates(slides, np.r_[trials.fos, along.fos], trials, doubts)


def _beside_centres(own: Slide | None, on_contact: Slide | None) -> list[Doubt]:
    """The user asked for these circles, so their FS stands. It clears no ground that slides more easily on a base."""
    if own is None or on_contact is None or on_contact.fos >= _CLEARLY_LOWER * own.fos:
        return []
    starts_m, ends_m = np.transpose([each.surface.x[0, [0, -1]] for each in (own, on_contact)])
    reason = Message("a surface along the base of a unit has a clearly lower FS: search without the centres")
    return [Doubt(reason, True)] if starts_m.max() < ends_m.min() else []


def _circles(problem: Problem, scope: Scope, monitor: Monitor) -> Trials:
    section = problem.section
    family = Centres(section, problem.least_m, scope.centres) if scope.centres else Chords(section, problem.least_m)
    trials = search(problem, family, monitor)
    if not len(trials.fos):
        raise NothingSlidesError(
            "no circle of the search cuts a mass over {least:g} m thick within the section: check the centres, "
            "MIN_THICKNESS, MAX_DEPTH and CRACK_DEPTH",
            least=problem.least_m,
        )
    return trials


def _solved(problem: Problem, masses: tuple[Surfaces, Slices], is_drawn: bool = False) -> list[Slide]:
    surfaces, slices = masses
    if not len(surfaces.x) or not surfaces.chord_m.all():
        raise InputError("the slip surface is not as deep as the tension crack: lower CRACK_DEPTH")
    fos, ratio, _ = solve(surfaces, slices, problem.solver, problem.shaking)
    return [
        Slide(surfaces.take(row), slices.take(row), fos[row].item(), ratio[row].item(), is_drawn)
        for row in np.arange(len(fos))[:, None]
    ]


def _masses_of_given(problem: Problem, circle: Floats) -> tuple[Surfaces, Slices]:
    """A sliver counts only if the circle cuts out nothing else."""
    for least_m in (problem.least_m, 0.0):
        surfaces, slices = replace(problem, least_m=least_m, deepest_m=math.inf).masses(circle)
        if len(surfaces.x):
            return surfaces, slices
    _, x, y, _ = crossings(problem.section.ground, circle)
    (xc, yc, r), ground = circle[0], problem.section.ground
    if (np.hypot(ground.x[[0, -1]] - xc, ground.y[[0, -1]] - yc) < r).any():
        raise InputError("the circle runs out of the section before it meets the ground: extend the section")
    if not x.size:
        raise InputError("the circle misses the ground: check its centre and radius")
    if (y > yc).any():
        raise InputError("the circle meets the ground above its centre, and so overhangs: raise the centre")
    return surfaces, slices


def _least(slides: Iterable[Slide]) -> Slide | None:
    return min((each for each in slides if math.isfinite(each.fos)), key=lambda each: each.fos, default=None)


def _lowest(slides: list[Slide], fos: Floats) -> Slide:
    if (slide := _least(slides)) is not None:
        return slide
    if np.isinf(fos).mean() > 0.5:  # on a slope too, a few circles lie under level ground
        raise NothingSlidesError("nothing drives a slide: the ground is level and unshaken")
    raise InputError(
        "no surface converged to an admissible solution: try a tension crack, a gentler toe, or Janbu's method"
    )


def _edges(problem: Problem, scope: Scope, slide: Slide) -> list[Message]:
    if not scope.is_search:
        return []
    notes, (start_m, end_m), ground = [], slide.surface.x[0, [0, -1]], problem.section.ground
    if scope.centres and Centres(problem.section, problem.least_m, scope.centres).is_on_edge(slide.circle):
        notes.append(Message("the least FS is on the edge of the centres, and may be lower beyond: widen them"))
    if min(start_m - ground.x[0], ground.x[-1] - end_m) < 0.01 * (end_m - start_m):
        notes.append(Message("the surface reaches the end of the section, and FS may be lower beyond: extend it"))
    if slide.depth_m > 0.99 * problem.deepest_m:
        notes.append(Message("the surface is as deep as MAX_DEPTH allows, and FS may be lower beneath"))
    return notes


def _of_the_search(problem: Problem, scope: Scope, critical: Slide, slides: list[Slide]) -> list[Message]:
    """What the critical surface has won over, and what was not tried."""
    notes = []
    if critical.follows_contact:
        if circle := _least(each for each in slides if not each.follows_contact):
            template = "the surface follows the base of a unit: the lowest circle has an FS of {fos:.2f}"
            notes.append(Message(template, fos=circle.fos))
        if problem.solver.method.needs_circle:
            notes.append(Message("the surface is no circle, and is solved by Spencer's method"))
    if scope.circle is not None:
        notes.append(Message("only the given circle is tried: another surface may have a lower FS"))
    elif scope.centres and scope.is_search:
        notes.append(Message("only the given centres are searched: FS may be lower elsewhere, or along a base"))
    return notes


def _doubts(problem: Problem, slide: Slide, trials: Trials | None, fos: Floats) -> list[Message]:
    notes = []
    if trials is None:
        if len(fos) > 1:
            notes.append(Message("it is the lowest of {count} separate surfaces", count=len(fos)))
        if np.isnan(fos).any():
            notes.append(Message("{count} of them did not converge, and may be lower", count=np.isnan(fos).sum()))
        return notes
    if thickness_m(slide.surface, slide.slices)[0] < 1.05 * problem.least_m:
        template = "the surface is as shallow as MIN_THICKNESS allows, {least:g} m: a thinner one has a lower FS"
        notes.append(Message(template, least=round(problem.least_m, 2)))
    ground = problem.section.ground
    if problem.section.bases and math.isinf(problem.deepest_m):
        known_m = (ground.at(problem.section.bases[-1].x) - problem.section.bases[-1].y).max()
        if slide.depth_m > max(2 * known_m, _FAR_DOWN_M):
            template = "the surface is {depth:.0f} m deep, far under the last base: set MAX_DEPTH to what is surveyed"
            notes.append(Message(template, depth=slide.depth_m))
    if (lower := trials.simplified[np.isnan(trials.fos) & (trials.simplified < 0.97 * slide.fos)]).size:
        template = "by Bishop's method, {count} circles that did not converge have a lower FS, down to {fos:.2f}"
        notes.append(Message(template, count=lower.size, fos=lower.min()))
    return notes
