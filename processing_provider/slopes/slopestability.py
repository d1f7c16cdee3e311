from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...cartography.plots.pages import save_pages
from ...cartography.plots.section import section_page
from ...core.messages import InputError, Message, Monitor
from ...core.slope import classes
from ...core.slope.analysis import NothingSlidesError, Scope, Slide, analyse, least_thickness_m
from ...core.slope.assessment import Assessment, assess
from ...core.slope.conditions import Strengths
from ...core.slope.degradation import THRESHOLD_PCT
from ...core.slope.equilibrium import Method, Solver
from ...core.slope.evidence import Doubt
from ...core.slope.surfaces import N_SLICES
from ...core.slope.trials import Problem
from .. import number_lists, options
from ..framework.algorithm import Algorithm
from ..framework.parameters import LINES, Choice, FileOutput, LayerOutput, Number, Switch, Text
from ..framework.plane import to_line
from ..framework.run import Run
from ..framework.sites import captions_of
from . import sections, shaking
from .sections import Drawn, Sections
from .shaking import Action, Actions

METHOD = Choice("METHOD", "Method", 0, options=("Morgenstern-Price", "Spencer", "Bishop", "Janbu", "Fellenius"))
INTERSLICE = Choice(
    "INTERSLICE", "Interslice function of Morgenstern-Price", 0, advanced=True, options=("Constant", "Half-sine")
)
JANBU_CORRECTION = Switch("JANBU_CORRECTION", "Apply Janbu's correction f0", True, advanced=True)
CIRCLE = Text("CIRCLE", "One circle, as xc,yc,r", optional=True)
CENTRES = Text("CENTRES", "Search these centres only, as xmin,ymin,xmax,ymax", optional=True)
MAX_DEPTH = Number("MAX_DEPTH", "Search no deeper under the ground than (m)", optional=True, least=0.5)
MIN_THICKNESS = Number(
    "MIN_THICKNESS", "Thinnest mass that counts (m); by default 1", optional=True, advanced=True, least=0.01, most=100
)
SLICES = Number("SLICES", "Slices", N_SLICES, advanced=True, least=10, most=1000, whole=True)
THRESHOLD = Number("THRESHOLD", "Strain that weakens a soil (%)", THRESHOLD_PCT, advanced=True, least=0.001, most=5)
OUTPUT = LayerOutput("OUTPUT", "Critical surfaces", kind=LINES)
PAGES = FileOutput("PAGES", "A page for each section", optional=True, file_filter=options.PAGE_FILES)
RESULTS = (
    *("fos", "kc", "xc", "yc", "r_m", "hazard", "disp_cm", "damage", "frt_class", "unstable", "kc_min"),
    *("emp_cm", "block_cm", "block_max", "cyclic_pct", "degrades", "fos_post"),
    *("from_m", "to_m", "depth_m", "kc_from_m", "kc_to_m", "lambda", "n_surfaces", "n_unsolved", "at_edge", "in_doubt"),
    *("kh", "kv", "amax_g", "vmax_ms", "kh_source", "method", "drainage"),
    *("fos_static", "fos_post_u", "pre_from_m", "pre_to_m", "aft_from_m", "aft_to_m", "conclusive"),
)


class SlopeStability(Algorithm):
    NAME = "slopestability"
    TITLE = "Slope stability (level 3)"
    SUMMARY = "Pseudo-static limit equilibrium by slices, with the critical coefficient and the displacement"
    HELP = """
    Gives each section its critical surface, with FS, the critical coefficient kc and the hazard class. With amax and
    vmax, or with records, it also gives the displacement, the damage class, and a check on the loss of strength.

    Lines: each has a section_id and a role: ground, water, or base, with the unit that it closes below. The lowest
    unit has no base. A line may also be a load, with its load_kpa; a slip surface; or the box of the centres to search.
    "Cut sections from a DEM" makes them.

    Surfaces: the search tries circles, and surfaces that follow the base of each unit. You may instead give CIRCLE,
    or else the circles around CENTRES, the section's slip lines, or its own centres. Beside slip lines the search still
    runs. A surface that fails or moves over 15 cm gets a further row, if it is worse than yours or lies on other
    ground. at_edge is 1 where a lower FS may lie beyond the search.

    Shaking: KH, which is 0 for a static analysis; or the output of ntchazard or of siteresponse. kv is tried up and
    down, and the lower FS counts.

    Method: drained, a soil has c' and φ', and is saturated under the water line. Undrained, it has cu and is saturated
    throughout. The displacement is that of the surface that fails first as kh rises, whose kc is kc_min. It is the mean
    of Newmark's block over the records, scaled to amax; without records it is from an empirical formula.

    Conditions: wherever the soils have c' and φ', the drained FS is also found before the shock (fos_static) and after
    it (fos_post), each on its own critical surface. The hazard class is the worst of all the conditions. A slope that
    fails in any is marked unstable, has the worst class of damage, and has no displacement.

    Doubt: in_doubt is 1 where the notes give a reason to look again. conclusive is 0 where evidence is missing: an
    undrained analysis without drained strengths, fewer than three records, or a record scaled by more than 5 times.
    Those limits are ours; the Circolare advises seven records. It is also 0 where the action may be too weak: that of
    SLO or SLD, a subsoil category that is unproven or milder than the site's, a site response marked poor_set,
    screening or flagged, or an acceleration under 80 % of the site's.

    Units: m, kN/m³, kPa, degrees, g and m/s. Displacements are in cm.

    Limits: two dimensions. A weak layer that is no unit of the section is not found: give it its base, or a slip line.
    The shock raises no pore pressure, and surcharges have no inertia.
    """
    PARAMETERS = (
        *(sections.LINES, sections.SOILS, METHOD, sections.DRAINAGE, *shaking.PARAMETERS, CIRCLE, CENTRES, MAX_DEPTH),
        *(*sections.OPTIONS, INTERSLICE, JANBU_CORRECTION, MIN_THICKNESS, SLICES, THRESHOLD, *sections.FIELDS),
        *(options.DECIMAL_MARK, OUTPUT, PAGES),
    )

    def compute(self, run: Run) -> None:
        scope, given = _stated_scope(run), Sections(run)
        step, actions = given.step, Actions(given, run.log.part(0.0, 0.05))
        count, computed = len(given.names), 0.7 if run[PAGES] else 0.95
        rows: list[dict[str, Any]] = [{}] * count
        assessed, sources = {}, list(range(count))  # the section of each row
        for number in np.flatnonzero(~np.array(step.findings.failed())).tolist():
            notes = step.findings.notes[number]
            monitor = run.log.part(0.05, computed).part(number / count, (number + 1) / count)
            try:
                readings, action = given.readings(number, notes), actions.of(number, notes)
                if scope is not None and readings[0].scope.drawn:
                    notes.append(Message("its slip line counts only if it is worse, since CIRCLE or CENTRES is given"))
                asked, rivals = readings[0].scope.with_rivals(scope)
                drawn, assessed[number] = _least_safe(run, readings, asked, action, monitor.part(0.0, 0.5))
            except InputError as error:
                step.findings.fail(number, error.message.template, **error.message.values)
                continue
            told = []
            others, doubts = _assessed_rivals(run, drawn, rivals, action, monitor.part(0.5, 1.0))
            assessed[number] = replace(assessed[number], doubts=(*assessed[number].doubts, *doubts))
            for own in others:
                if not own.adds_to(assessed[number]):
                    told += _lower_in_search(own, assessed[number])
                    continue
                told.insert(0, Message("another surface fails or moves over 15 cm, and has a row of its own"))
                assessed[len(rows)] = own
                rows.append(_row(run, own, action))
                sources.append(number)
                step.findings.failures.append(None)
                apart = Message("this further row is a surface that is worse than the one asked for, or apart from it")
                step.findings.notes.append([apart, *own.notes(), *notes])
            notes[:0] = [*assessed[number].notes(), *told[:1]]
            rows[number] = _row(run, assessed[number], action)

        step.table = step.table.at_rows(sources)
        table, ok = step.finish({name: [row.get(name) for row in rows] for name in RESULTS})
        lines = [
            to_line(assessed[row].stability.critical.surface.vertices() if has_result else None)
            for row, has_result in enumerate(ok)
        ]
        crs = run.table(sections.LINES).crs
        run.facts = {}
        run.put_table(OUTPUT, replace(table, geometries=lines, crs=crs, wkb_type=QgsWkbTypes.Type.LineString), "slip")
        captions, is_factored = captions_of(run, table, step.id_column), run[sections.FACTORED]
        pages = [
            partial(section_page, captions[number], each, run[sections.DRAINAGE] == 1, is_factored)
            for number, each in sorted(assessed.items())
            if ok[number]
        ]
        run.outputs[PAGES.name] = partial(save_pages, pages=pages, monitor=run.log.part(computed, 1.0))


def _stated_scope(run: Run) -> Scope | None:
    if run[CIRCLE] is not None:
        circle = number_lists.exactly(CIRCLE.name, run[CIRCLE], "xc,yc,r")
        if circle[2] <= 0:
            raise InputError("CIRCLE has a radius of {r:g}. Give it as xc,yc,r.", r=circle[2])
        if run[CENTRES] is not None:
            run.log.warn("CIRCLE is given, so CENTRES are not searched.")
        return Scope(circle=circle)
    if run[CENTRES] is None:
        return None
    x, y, other_x, other_y = number_lists.exactly(CENTRES.name, run[CENTRES], "xmin,ymin,xmax,ymax")
    return Scope(centres=(min(x, other_x), min(y, other_y), max(x, other_x), max(y, other_y)))


def _assessed(run: Run, drawn: Drawn, action: Action, monitor: Monitor) -> Assessment:
    monitor.progress(0.0)
    solver = Solver(Method(run[METHOD]), run[INTERSLICE] == 1, run[JANBU_CORRECTION])
    least_m = run[MIN_THICKNESS] or least_thickness_m(drawn.section)
    problem = Problem(drawn.section, solver, action.shaking, least_m, run[MAX_DEPTH] or math.inf, run[SLICES])
    stability = analyse(problem, drawn.scope, action.kv_share, monitor.part(0.0, 0.6))
    return assess(
        problem,
        drawn.scope,
        drawn.soils,
        stability,
        action.earthquake,
        run[THRESHOLD],
        strengths=Strengths(run[sections.DRAINAGE] == 1, run[sections.FACTORED]),
        doubts=(*drawn.doubts, *action.doubts),
        monitor=monitor.part(0.6, 1.0),
    )


def _least_safe(
    run: Run, readings: list[Drawn], scope: Scope, action: Action, monitor: Monitor
) -> tuple[Drawn, Assessment]:
    shares = (monitor.part(done / len(readings), (done + 1) / len(readings)) for done in range(len(readings)))
    found = [(each, _assessed(run, replace(each, scope=scope), action, share)) for each, share in zip(readings, shares)]
    (drawn, least), *others = sorted(found, key=lambda pair: pair[1].stability.critical.fos)
    told = [
        Message("in the other order of its soils FS is {fos:.2f}", fos=each.stability.critical.fos)
        for _, each in others
    ]
    return drawn, replace(least, remarks=(*told, *least.remarks))


def _assessed_rivals(
    run: Run, drawn: Drawn, rivals: list[Scope], action: Action, monitor: Monitor
) -> tuple[list[Assessment], list[Doubt]]:
    """Those that have a solution; and a doubt for each that has none, though a mass could slide there."""
    found, doubts = [], []
    for done, scope in enumerate(rivals):
        share = monitor.part(done / len(rivals), (done + 1) / len(rivals))
        try:
            found.append(_assessed(run, replace(drawn, scope=scope), action, share))
        except NothingSlidesError:
            continue
        except InputError as error:
            template = (
                "a slip line has no solution, and may be worse ({cause})"
                if scope.drawn
                else "the search beside the slip line has no solution, so a worse surface may be missed ({cause})"
            )
            doubts.append(Doubt(Message(template, cause=error.message), is_gap=True))
    return found, doubts


def _lower_in_search(rival: Assessment, asked: Assessment) -> list[Message]:
    fos = rival.stability.critical.fos
    if round(fos, 2) >= round(asked.stability.critical.fos, 2):
        return []
    return [Message("another surface has a lower FS, {fos:.2f}", fos=fos)]


def _row(run: Run, found: Assessment, action: Action) -> dict[str, Any]:
    stability, slide, moved_cm = found.stability, found.stability.critical, found.displacement_cm
    row = {
        "fos": slide.fos,
        "hazard": found.hazard,
        "damage": found.damage,
        "fos_static": found.conditions.fos_static,
        "fos_post": found.conditions.fos_post,
        "fos_post_u": found.conditions.fos_post_undrained,
        "kc": stability.kc.if_reached,
        "kc_min": stability.kc_min.if_reached,
        "unstable": int(found.is_unstable),
        **dict(zip(("xc", "yc", "r_m"), slide.circle)),
        **_ends_m("", slide),
        **_ends_m("kc_", stability.weakest),
        **_ends_m("pre_", found.conditions.before),
        **_ends_m("aft_", found.conditions.weakest_after),
        "depth_m": round(slide.depth_m, 2),
        "lambda": slide.ratio,
        "n_surfaces": stability.n_surfaces,
        "n_unsolved": stability.n_unsolved,
        "at_edge": int(stability.is_at_edge),
        "in_doubt": int(found.is_in_doubt),
        "conclusive": int(found.is_conclusive),
        **action.shaking._asdict(),
        "amax_g": found.peaks.amax_g,
        "vmax_ms": found.peaks.vmax_ms,
        "kh_source": action.source,
        "method": METHOD.options[found.problem.solver.for_surfaces(slide.surface).method],
        "drainage": sections.DRAINAGE.options[run[sections.DRAINAGE]].lower(),
        "emp_cm": found.empirical_cm,
    }
    if math.isfinite(moved_cm):
        row.update(disp_cm=moved_cm, frt_class=classes.national_class(moved_cm))
    if found.blocks_cm.size:
        row.update(block_cm=moved_cm, block_max=found.blocks_cm.max())
    if (after := found.degradation) is not None:
        degrades = None if after.degrades is None else int(after.degrades)
        row.update(cyclic_pct=after.strain_pct, degrades=degrades)
    return row


def _ends_m(prefix: str, slide: Slide | None) -> dict[str, float]:
    if slide is None:
        return {}
    return dict(zip((f"{prefix}from_m", f"{prefix}to_m"), slide.surface.x[0, [0, -1]].round(2)))
