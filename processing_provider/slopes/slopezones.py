from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes
from shapely.geometry.base import BaseGeometry

from ...core import geometry
from ...core.messages import InputError, listed
from ...core.slope import classes
from ...core.zoning import codes
from ...core.zoning.mosaic import Mosaic
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import LINES, POLYGONS, TABLE, Features, Field, LayerOutput, Number
from ..framework.plane import Plane, to_qgis
from ..framework.run import Run, strict_numbers
from ..framework.sites import earlier_failures
from ..framework.table import Table
from . import traces

INPUT = Features("INPUT", "Critical surfaces, from Slope stability", types=(TABLE,))
TRACES = Features("TRACES", "Traces of the sections", types=(LINES,))
LANDSLIDES = Features("LANDSLIDES", "Landslide inventory", types=(POLYGONS,))
MOPS = Features("MOPS", "MOPS", optional=True, types=(POLYGONS,))
RESPECT = Number("RESPECT_FROM", "A zone of respect also from this displacement (cm)", optional=True, least=0.1)
KIND = Field(
    "LANDSLIDE_FIELD", "Field of the landslide's SRAI code, or its movement in words", "tipo_i", of="LANDSLIDES"
)
ACTIVITY = Field("ACTIVITY_FIELD", "Field of the landslide's activity in words", "activity", of="LANDSLIDES")
OUTPUT = LayerOutput("OUTPUT", "Landslides with their displacement", kind=POLYGONS)
ZONES = LayerOutput("ZONES", "MOPS with the landslides of level 3", optional=True, offered=True, kind=POLYGONS)

_RESULTS = ("frt_cm", "frt_class", "damage", "unstable", "fos", "kc", "in_doubt", "sections")
_COUNTS = ("n_sites", "n_above", "n_estim")
_LEAST_SHARE = 0.1  # ours: of the surface, or of the trace within the landslide


@dataclass(frozen=True)
class _Slide:
    name: str
    trace: BaseGeometry
    extent: BaseGeometry  # of its critical surfaces, on the map
    displacement_cm: float  # infinite if it is unstable
    fos: float
    kc: float
    is_in_doubt: bool

    def is_in(self, landslide: BaseGeometry) -> bool:
        within_m = self.extent.intersection(landslide).length
        return within_m > _LEAST_SHARE * min(self.extent.length, self.trace.intersection(landslide).length)


class SlopeZones(Algorithm):
    NAME = "slopezones"
    TITLE = "Level 3 landslides onto the map"
    SUMMARY = "A landslide takes the largest displacement of the slip surfaces in it"
    HELP = """
    Carries the results of "Slope stability" onto the landslides, as SRAI zones with their displacement FRT and its
    class: up to 15 cm, up to 100, or more. Given the MOPS, it cuts those too; give that output to "Map sheets".

    Method: each slip surface is laid along the trace of its section. A landslide in which one lies becomes a zone of
    susceptibility, 3001, and takes the worst. One that fails without an earthquake becomes a zone of respect, 3002, and
    has no FRT. That rule is ours; RESPECT_FROM adds one by displacement. The other landslides keep their code.

    Units: cm.

    Limits: a section stands for the whole polygon, and ground outside the inventory is not zoned. The log names the
    surfaces that lie in no landslide, and the landslides that a section crosses while its surface lies elsewhere.
    Give all the results in one run, and the MOPS as they were before it.
    """
    PARAMETERS = (INPUT, TRACES, LANDSLIDES, MOPS, RESPECT, KIND, ACTIVITY, options.DECIMAL_MARK, OUTPUT, ZONES)

    def compute(self, run: Run) -> None:
        landslides, zones = run.table(LANDSLIDES), run.optional_table(MOPS)
        plane = run.plane_of(landslides if zones is None else zones)
        slides, polygons = _slides(run, plane), plane.polygons(landslides)
        within = [[slide for slide in slides if slide.is_in(polygon)] for polygon in polygons]
        _warn(run, slides, polygons, within)
        found = [_worst(each, run[RESPECT] or math.inf) for each in within]
        words = zip(*(landslides.texts(run.column(landslides, field)) for field in (KIND, ACTIVITY)))
        own_codes = [each.get("code") or codes.landslide_code(*said) for each, said in zip(found, words)]
        run.facts = {}
        results = {"tipo_i": own_codes, **_over_earlier(landslides, found)}
        run.put_table(OUTPUT, landslides.with_results(results), "landslides")
        if zones is not None:
            run.facts = dict(zones.facts)
            if not all(found) and not any(zones.values(zones.find("landslide"))):
                run.log.warn(
                    "The MOPS get only the landslides that have a result. For the rest, give LANDSLIDES to mops."
                )
            assessed = sorted((pair for pair in zip(polygons, found) if pair[1]), key=lambda pair: -pair[1]["rank"])
            run.put_table(ZONES, _cut(zones, plane, *map(list, zip(*assessed))), "mops")


def _slides(run: Run, plane: Plane) -> list[_Slide]:
    table, by_name = run.table(INPUT), traces.by_name(run.table(TRACES), plane)
    fields = ("from_m", "to_m", "kc_from_m", "kc_to_m", "disp_cm", "fos", "kc_min")
    if missing := [name for name in ("section_id", *fields) if table.find(name) is None]:
        template = "{table} has no field {field}. Give the output of Slope stability."
        raise InputError(template, table=table.title, field=missing[-1])
    numbers = np.transpose([strict_numbers(table, table.find(name)) for name in fields]).tolist()
    rows = zip(table.texts(table.find("section_id")), earlier_failures(table), table.flags("unstable"), numbers)
    slides, idle, lost = [], [], []
    for (name, failure, is_unstable, (*ends_m, moved_cm, fos, kc)), is_in_doubt in zip(rows, table.flags("in_doubt")):
        if failure is not None or (math.isnan(moved_cm) and not is_unstable):
            idle.append(name)
        elif (trace := by_name.get(name or "")) is None or min(ends_m) < -1 or max(ends_m) > 1.02 * trace.length_m + 1:
            lost.append(name)
        else:
            extent = geometry.union([trace.between(*ends_m[:2]), trace.between(*ends_m[2:])])
            whole, worst_cm = trace.between(0, trace.length_m), math.inf if is_unstable else moved_cm
            slides.append(_Slide(str(name), whole, extent, worst_cm, fos, kc, bool(is_in_doubt)))
    for names, template in (
        (idle, "Sections with no result or no displacement: {sections}. See their status and notes."),
        (lost, "Sections with no trace of their name and length: {sections}. Give the traces they were cut along."),
    ):
        if names and not slides:
            raise InputError(template, sections=listed(names))
        if names:
            run.log.warn(template, sections=listed(names))
    return slides


def _warn(run: Run, slides: list[_Slide], polygons: list[BaseGeometry], within: list[list[_Slide]]) -> None:
    placed = {id(slide) for each in within for slide in each}
    if not placed:
        raise InputError(
            "No slip surface lies in a landslide. Check the CRS and the direction of the traces, or search each "
            "section over its landslide, with a line of the role 'centres' or 'slip'."
        )
    crossed = (row + 1 for row, polygon in enumerate(polygons) if not within[row] and _is_crossed(polygon, slides))
    for names, template in (
        ([each.name for each in slides if id(each) not in placed], "Slip surfaces in no landslide: {names}."),
        (list(crossed), "Landslides that keep their code, as their section's surface lies elsewhere: rows {names}."),
        ([each.name for each in slides if each.is_in_doubt], "Sections in doubt, whose notes say why: {names}."),
    ):
        if names:
            run.log.warn(template, names=listed(names, most=20))


def _is_crossed(polygon: BaseGeometry, slides: list[_Slide]) -> bool:
    return any(slide.trace.intersection(polygon).length > 0 for slide in slides)


def _worst(slides: list[_Slide], respect_cm: float) -> dict[str, Any]:
    if not slides:
        return {}
    worst = max(slides, key=lambda each: (each.displacement_cm, -each.fos))
    moved_cm, is_unstable = worst.displacement_cm, math.isinf(worst.displacement_cm)
    row = {
        "rank": moved_cm,
        "code": codes.LANDSLIDE_RESPECT if moved_cm >= respect_cm else codes.LANDSLIDE_SUSCEPTIBLE,
        "unstable": int(is_unstable),
        "fos": worst.fos,
        "kc": worst.kc,
        "in_doubt": int(any(each.is_in_doubt for each in slides)),
        "sections": listed(dict.fromkeys(each.name for each in slides), most=12),
    }
    if not is_unstable:
        row.update(frt_cm=moved_cm, frt_class=classes.national_class(moved_cm), damage=classes.damage(moved_cm))
    return row


def _over_earlier(table: Table, found: list[dict[str, Any]]) -> dict[str, list[Any]]:
    """A row without a result keeps what it had."""
    return {
        name: [each.get(name) if each else old for each, old in zip(found, table.values(table.find(name)))]
        for name in _RESULTS
    }


def _cut(zones: Table, plane: Plane, landslides: list[BaseGeometry], found: list[dict[str, Any]]) -> Table:
    """Where landslides overlap, the first counts."""
    polygons = plane.polygons(zones)
    mosaic, (zone, landslide) = Mosaic.overlay(geometry.union(polygons), polygons, landslides)
    pieces = [
        (int(zone[faces[0]]), int(landslide[faces[0]]), polygon)
        for polygon, faces in mosaic.dissolve(list(zip(zone.tolist(), landslide.tolist())), spare=zone < 0)
        if zone[faces[0]] >= 0
    ]
    rows, slid, shapes = zip(*sorted(pieces, key=lambda piece: piece[:2]))
    table, own = zones.at_rows(rows), [[*found, {}][each] for each in slid]
    lpi, tipo_z = (strict_numbers(table, table.find(name)) for name in ("lpi", "tipo_z"))
    old_code, old_tipo_i = (table.values(table.find(name)) for name in ("landslide", "tipo_i"))
    results: dict[str, Any] = {
        **_over_earlier(table, own),
        "landslide": [each.get("code", old) for each, old in zip(own, old_code)],
        "tipo_i": [
            codes.with_landslide(each["code"], old, index, zone_code) if each else old
            for each, old, index, zone_code in zip(own, old_tipo_i, lpi, tipo_z)
        ],
    }
    is_split = np.bincount(rows)[list(rows)] > 1
    for name in (name for name in _COUNTS if table.find(name) is not None):
        results[name] = np.where(is_split, np.nan, strict_numbers(table, table.find(name)))
    if table.find("zone_id") is not None:
        ids, is_new = strict_numbers(table, table.find("zone_id")), np.append(False, np.diff(rows) == 0)
        results["zone_id"] = np.where(is_new, np.nan_to_num(ids).max() + is_new.cumsum(), ids)
    table = table.without(("fid",)).with_results(results)
    return replace(table, geometries=list(map(to_qgis, shapes)), crs=plane.crs, wkb_type=QgsWkbTypes.Type.Polygon)
