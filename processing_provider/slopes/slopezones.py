from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...cartography.crs import transform_between
from ...core.zoning import codes
from ...core.zoning.landslide_overlay import GivenPolygon, Piece, Sliding, lay_landslides
from ...core.zoning.landslide_verdicts import Verdict, inventory_code
from ...core.zoning.landslides import Landslide, assess_landslides
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import LINES, POLYGONS, TABLE, Features, Field, LayerOutput, Number
from ..framework.plane import Plane, to_qgis
from ..framework.run import Run, strict_numbers
from ..framework.table import Table
from . import stored, traces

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

_COUNTS = ("n_sites", "n_above", "n_estim")
_NAME_FIELDS = ("name", "nome", "landslide_id", "id_frana", "idfrana", "id_i", "id", "codice", "localita", "toponimo")


class SlopeZones(Algorithm):
    NAME = "slopezones"
    TITLE = "Level 3 landslides onto the map"
    SUMMARY = "A landslide takes the largest displacement of the slip surfaces in it"
    HELP = """
    Carries the results of "Slope stability" onto the landslides, as SRAI zones with their displacement FRT and its
    class: up to 15 cm, up to 100, or more. Given the MOPS, it cuts those too; give that output to "Map sheets".

    Method: each slip surface is laid along the trace of its section. A landslide in which one lies becomes a zone of
    susceptibility, 3001, and takes the worst. One that fails with no shaking, before or after the shock, becomes a zone
    of respect, 3002, and has no FRT. RESPECT_FROM adds one by displacement. Where landslides overlap, or already have a
    zone, the worse holds. The field landslide keeps each one's 30AM code. These rules are ours.

    Doubt: a landslide remains a zone of attention if no section gives it a displacement, or if its displacement is up
    to 15 cm while a section has no conclusive result or none covers half of its length. in_doubt marks it on the sheets
    and in the report.

    Outside the inventory: where a section fails, or moves over 15 cm, a strip along its surface becomes a zone of
    attention, 3045, in both outputs. Its width, half of its length, is ours: map that landslide, and run again.

    Units: cm.

    Limits: a section stands for the whole polygon. The log names the surfaces that lie in no landslide, and the
    landslides that a section crosses while its surface lies elsewhere, by their field name, nome or id.
    A rerun never makes a zone milder: for that, give the landslides and the MOPS as they were before level 3.
    """
    PARAMETERS = (INPUT, TRACES, LANDSLIDES, MOPS, RESPECT, KIND, ACTIVITY, options.DECIMAL_MARK, OUTPUT, ZONES)

    def compute(self, run: Run) -> None:
        inventory, zones, respect_cm = run.table(LANDSLIDES), run.optional_table(MOPS), run[RESPECT] or math.inf
        plane = run.plane_of(inventory if zones is None else zones)
        results = stored.section_results(run.table(INPUT))
        by_name = traces.by_name(run.table(TRACES), plane, [each.name for each in results])
        landslides = assess_landslides(_landslides(run, inventory, plane), results, by_name, respect_cm, run.log)
        run.facts = {}
        run.put_table(OUTPUT, _assessed(_with_strips(inventory, plane, landslides), landslides), "landslides")
        if zones is not None:
            run.facts = dict(zones.facts)
            pieces = lay_landslides(_given_polygons(zones, plane), landslides, respect_cm, run.log)
            run.put_table(ZONES, _cut(zones, plane, pieces), "mops")


def _landslides(run: Run, table: Table, plane: Plane) -> list[Landslide]:
    kinds, activities = (table.texts(run.column(table, field)) for field in (KIND, ACTIVITY))
    codes.warn_of_disputed_activity(list(zip(kinds, activities)), run.log)
    said = [codes.landslide_code(*words) for words in zip(kinds, activities)]
    # The output replaces tipo_i, so what that holds counts even if the movement is read from another field.
    types = [
        code if kind is None or code == codes.LANDSLIDE_RESPECT else kind
        for kind, code in zip(stored.codes_in(table, table.find("tipo_i")), said)
    ]
    kept = stored.codes_in(table, table.find("landslide"))
    mapped = [inventory_code(*each) for each in zip(said, types, kept, activities)]
    others = [None if kind in codes.LANDSLIDE_CODES else kind for kind in types]
    earlier = stored.earlier_verdicts(table, types)
    return [Landslide(*each) for each in zip(plane.polygons(table), mapped, earlier, others, _names(table))]


def _names(inventory: Table) -> list[str]:
    """From the first of the usual fields that a row fills."""
    columns = [inventory.texts(inventory.find(name)) for name in _NAME_FIELDS]
    return [next(filter(None, texts), "") for texts in zip(*columns)]


def _with_strips(inventory: Table, plane: Plane, landslides: Sequence[Landslide]) -> Table:
    """With a row for each strip, empty but for its polygon."""
    if not (strips := [to_qgis(each.polygon) for each in landslides if each.is_strip]):
        return inventory
    to_inventory = transform_between(plane.crs, inventory.crs, plane.context)
    shapes = [*map(QgsGeometry, inventory.geometries or ()), *strips]
    for strip in strips:
        strip.transform(to_inventory)
    wkb_type = inventory.wkb_type
    if QgsWkbTypes.isMultiType(wkb_type) or any(each.isMultipart() for each in strips):
        wkb_type = QgsWkbTypes.multiType(wkb_type)
        for shape in shapes:
            shape.convertToMultiType()
    table = inventory.without(("fid",)).at_rows([*range(inventory.n_rows), *[None] * len(strips)])
    return replace(table, geometries=shapes, wkb_type=wkb_type)


def _assessed(inventory: Table, landslides: Sequence[Landslide]) -> Table:
    """A field of the user's own that is named landslide is kept, under another name."""
    rows = [{} if each.verdict == Verdict() else stored.verdict_fields(each.verdict) for each in landslides]
    results = {
        "tipo_i": [each.tipo_i for each in landslides],
        **_over_earlier(inventory, rows, list(stored.verdict_fields(Verdict()))),
        "landslide": [each.code if each.is_one else None for each in landslides],
    }
    column = inventory.find("landslide")
    if any(text and not code for text, code in zip(inventory.texts(column), stored.codes_in(inventory, column))):
        inventory = inventory.with_users_columns([{"landslide": text} for text in inventory.texts(column)])
    return inventory.with_results(results)


def _over_earlier(table: Table, rows: Sequence[dict[str, Any]], names: Sequence[str]) -> dict[str, list[Any]]:
    """A row keeps what it had in the fields that it does not give."""
    return {name: [row.get(name, old) for row, old in zip(rows, table.values(table.find(name)))] for name in names}


def _factor_names(zones: Table) -> list[str]:
    numeric = (field.name().lower() for field in zones.fields if field.isNumeric())
    return [name for name in numeric if name.startswith("fa_")]


def _given_polygons(zones: Table, plane: Plane) -> list[GivenPolygon]:
    types, kept = (stored.codes_in(zones, zones.find(name)) for name in ("tipo_i", "landslide"))
    earlier = stored.earlier_verdicts(zones, types)
    tipo_z, lpi = (stored.numbers_of(zones, name) for name in ("tipo_z", "lpi"))
    factors = [stored.numbers_of(zones, name) for name in _factor_names(zones)]
    return [
        GivenPolygon(
            polygon,
            tipo_z=tipo_z[row],
            instability=types[row],
            lpi=lpi[row],
            factors=tuple(values[row] for values in factors),
            sliding=Sliding.stored(types[row], kept[row], earlier[row]),
        )
        for row, polygon in enumerate(plane.polygons(zones))
    ]


def _cut(zones: Table, plane: Plane, pieces: Sequence[Piece]) -> Table:
    """In the order of the polygons' ids. The first piece of each keeps its id, and the others get new ones."""
    ids = np.nan_to_num(stored.numbers_of(zones, "zone_id"))
    pieces = sorted(pieces, key=lambda piece: ids[piece.rows[0]])
    rows, factor_names = [piece.rows[0] for piece in pieces], _factor_names(zones)
    table = zones.at_rows(rows)
    names = [*stored.verdict_fields(Verdict()), "landslide", "tipo_i"]
    if any(len(piece.rows) > 1 for piece in pieces):
        names += [name for name in ("lpi", *factor_names) if zones.find(name) is not None]
    results: dict[str, Any] = _over_earlier(table, [_changes(piece, factor_names) for piece in pieces], names)
    is_split = np.bincount([row for piece in pieces for row in piece.rows])[rows] > 1
    for name in (name for name in _COUNTS if table.find(name) is not None):
        results[name] = np.where(is_split, np.nan, strict_numbers(table, table.find(name)))
    if table.find("zone_id") is not None:
        is_new = ~np.isin(np.arange(len(rows)), np.unique(rows, return_index=True)[1])
        results["zone_id"] = np.where(is_new, ids.max() + is_new.cumsum(), stored.numbers_of(table, "zone_id"))
    table = table.without(("fid",)).with_results(results)
    shapes = [to_qgis(piece.polygon) for piece in pieces]
    return replace(table, geometries=shapes, crs=plane.crs, wkb_type=QgsWkbTypes.Type.Polygon)


def _changes(piece: Piece, factor_names: Sequence[str]) -> dict[str, Any]:
    if not piece.is_changed:
        return {}
    changes = {"tipo_i": piece.tipo_i, "lpi": piece.lpi, **dict(zip(factor_names, piece.factors))}
    if piece.sliding is not None:
        changes.update(stored.verdict_fields(piece.sliding.verdict), landslide=piece.sliding.code)
    return changes
