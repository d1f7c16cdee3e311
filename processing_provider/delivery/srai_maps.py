"""The zones, their spectra and the geologist's layers, for a delivery."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np

from ...core.messages import InputError, Message, listed
from ...core.response.factors import FACTORS
from ...core.response.vertical import MARKS
from ...core.zoning import stable_zones
from ...formats import files
from ...formats.numbers import to_flag
from ...formats.srai import codes, standard, supplement, texts, zone_maps
from ...formats.srai.attachments import Spectra
from ...formats.srai.layers import Feature
from ...formats.srai.standard import Shapefile
from ...formats.srai.zone_maps import GivenZone
from ..framework.parameters import LINES, POLYGONS, TABLE, Features, Field
from ..framework.run import Run, strict_numbers
from ..framework.table import Table
from . import sheet_layers, srai_fields

ZONES = Features("ZONES", "Zones (MOPS)", types=(POLYGONS,))
LEVEL_1_ZONES = Features(
    "LEVEL_1_ZONES", "Zones of level 1, if they are others", optional=True, advanced=True, types=(POLYGONS,)
)
SPECTRA = Features("SPECTRA", "Spectra of the zones", optional=True, types=(TABLE,))
ISOSUB = Features("ISOSUB", "Contours of the substrate (Quota)", optional=True, advanced=True, types=(LINES,))
ZONE = Field("ZONE_FIELD", "Field of the zone's SRAI code", "tipo_z", of="ZONES")
INSTABILITY = Field("INSTABILITY_FIELD", "Field of the instability's SRAI code", "tipo_i", of="ZONES")
SPECTRUM_ZONE = Field("SPECTRUM_ZONE_FIELD", "Field of the zones that the spectra are named by", of="ZONES")
FIELDS = (ZONE, INSTABILITY, SPECTRUM_ZONE)
_MEASURES = {"IL": "lpi", "FRT": "frt_cm", "FRR": "frr_m", "DISL": "disl"}


def zones_of(run: Run, parameter: Features) -> list[GivenZone]:
    table = run.table(parameter)
    columns = [
        run.column(table, each) if parameter is ZONES else table.find(each.default) for each in (ZONE, INSTABILITY)
    ]
    if columns == [None, None]:
        run.column(table, ZONE, required=True)
    own: dict[str, Any] = {
        name: [code or None for code in srai_fields.whole_numbers(table, column)]  # a shapefile's empty is 0
        for name, column in zip(("tipo_z", "tipo_i"), columns)
    }
    for name in ("ms_level", "n_vert", "landslide"):
        column = table.find(name)
        if column is not None and (name != "landslide" or _holds_codes(table, column)):
            own[name] = srai_fields.whole_numbers(table, column)
    if (column := table.find("in_doubt")) is not None:
        own["in_doubt"] = srai_fields.flags(table, column, "in_doubt")
    of_the_table = {name: name for name in (each.replace("fa_", "tab_") for each in standard.FACTORS.values())}
    for theirs, ours in (*standard.FACTORS.items(), *of_the_table.items(), *_MEASURES.items()):
        column = next((each for each in (table.find(ours), table.find(theirs)) if each is not None), None)
        if column is not None:
            own[ours] = _measures(table, column, *((0, 1e6) if theirs in _MEASURES else zone_maps.PLAUSIBLE_FACTORS))
    for theirs, ours in (("CAT", "subsoil"), ("SPETTRI", "spectrum")):
        if table.find(ours) is None and table.find(theirs) is not None:
            own[ours] = table.texts(table.find(theirs))
    rows = zip(range(1, table.n_rows + 1), srai_fields.polygons(run, table), srai_fields.rows_of(table, own))
    zones = [GivenZone(*row) for row in rows]
    for zone in zones:
        with files.about(Message("{table}, row {row}", table=table.title, row=zone.row)):
            zone_maps.check_codes(zone)
    _heed_factors(run, zones)
    zone_maps.heed_indices(zones, run.log)
    _warn_of_the_undrawn(run, table, [zone.row for zone in zones if zone.shape.is_empty])
    zones = zone_maps.part_them([zone for zone in zones if not zone.shape.is_empty], run.log)
    if not any(zone.is_assessed for zone in zones):
        raise InputError("No polygon of {table} has a code. Choose their field in ZONE_FIELD.", table=table.title)
    return zones


def _heed_factors(run: Run, zones: list[GivenZone]) -> None:
    """A stable zone whose factors amplify gets the code that the sheets and the report give it."""
    names = ("tipo_z", "tipo_i", "lpi", *(f"fa_{name}" for name in FACTORS))
    numbers = np.array([[zone.values.get(name) for name in names] for zone in zones], float).reshape(-1, len(names))
    tipo_z, tipo_i, lpi = numbers.T[:3]
    found = stable_zones.recoded(tipo_z, tipo_i, lpi, stable_zones.amplifies(numbers[:, 3:]), run.log)
    for row in found.rows:
        values = zones[row].values
        values.update(tipo_z=int(found.tipo_z[row]), notes=found.notes(row, str(values.get("notes") or "")))
        values.update({"tipo_i": int(found.tipo_i[row])} if found.tipo_i[row] > 0 else {})
        values.update({"lpi": None} if "lpi" in values and np.isnan(found.lpi[row]) else {})


def warn_of_doubts(run: Run, zones: list[GivenZone], level: int) -> None:
    """At level 2 a zone of level 3 gets the table's factors back, but one that was only raised does not."""
    written = [zone for zone in zones if level == 3 or (level == 2 and not zone.values.get("n_vert"))]
    marks = {zone.row: {mark for mark in MARKS if to_flag(zone.values.get(mark))} for zone in written}
    if rows := [row for row, own in marks.items() if own]:
        run.log.warn(
            "Factors that are marked {marks} are written as they are: rows {rows}. The standard has no field for such "
            "doubts: resolve them, or state them in the report.",
            marks=listed(mark for mark in MARKS if any(mark in own for own in marks.values())),
            rows=listed(rows, most=20),
        )


def _holds_codes(table: Table, column: int) -> bool:
    """The user's own field of that name may hold words."""
    return table.fields[column].isNumeric() or all(text.isdigit() for text in table.texts(column) if text)


def _measures(table: Table, column: int, low: float, high: float) -> np.ndarray:
    numbers = strict_numbers(table, column)
    if (wrong := np.flatnonzero((numbers != 0) & ((numbers < low) | (numbers > high)))).size:
        raise InputError(
            "{table}, row {row}: {field} is {value:g}, outside {low:g} to {high:g}. Check its unit, or leave it empty.",
            table=table.title,
            row=wrong[0] + 1,
            field=table.names[column],
            value=numbers[wrong[0]],
            low=low,
            high=high,
        )
    return numbers


def _warn_of_the_undrawn(run: Run, table: Table, rows: list[int]) -> None:
    if rows:
        run.log.warn("{table}: rows without a geometry are left out: {rows}.", table=table.title, rows=listed(rows))


def attach_spectra(run: Run, zones: list[GivenZone], spectra: Spectra) -> list[Feature]:
    """Write each zone's file, and return the rows for the supplement: it has all the table's columns."""
    table, points = run.optional_table(SPECTRA), defaultdict(list)
    drawn = run.table(ZONES)
    keys = drawn.texts(run.column(drawn, SPECTRUM_ZONE if run[SPECTRUM_ZONE] else ZONE))
    if not run[SPECTRUM_ZONE]:  # a landslide has a spectrum of its own, or none
        keys = [own or key for own, key in zip(drawn.texts(drawn.find("resp_zone")), keys)]
    if table is not None:
        if missing := [name for name in ("zone", "period_s", "sa_g") if table.find(name) is None]:
            raise InputError(
                "{table} has no field {field}. Give the SPECTRA of Level 3 factors onto the MOPS.",
                table=table.title,
                field=missing[0],
            )
        numbers = np.transpose([strict_numbers(table, table.find(name)) for name in ("period_s", "sa_g")])
        for row, (key, point) in enumerate(zip(table.texts(table.find("zone")), numbers.tolist()), start=1):
            if key is None or not all(value >= 0 for value in point):
                raise InputError(
                    "{table}, row {row} lacks its zone, period or acceleration. Fill it in.", table=table.title, row=row
                )
            points[key].append(tuple(point))
    used = {keys[zone.row - 1] for zone in zones if zone.is_assessed}
    names = {zone: spectra.write(zone, own) for zone, own in points.items() if zone in used}
    if strays := [zone for zone in points if zone not in names]:
        run.log.warn("Spectra of no zone are left out: {zones}. Check SPECTRUM_ZONE_FIELD.", zones=listed(strays))
    lost = set()
    for zone in zones:
        named = zone.values.get("spectrum")
        zone.spectrum = names.get(keys[zone.row - 1] or "") or (spectra.copy(str(named)) if named else None)
        lost |= {named} if named and not zone.spectrum else set()
    if lost:
        run.log.warn(
            "Files of spectra that the zones name were not found: {files}. Put them in DOCUMENTS.",
            files=listed(sorted(lost)),
        )
    return [] if table is None else [(row, None) for row in srai_fields.rows_of(table, {})]


def geology(run: Run, beside: supplement.Layers) -> dict[Shapefile, list[Feature]]:
    """The layers that were given. Their other fields go beside."""
    layouts = {layout.name.upper(): [layout] for layout in standard.GEOLOGY} | {
        ISOSUB.name: [*standard.ISOSUB.values()]
    }
    found = {}
    for parameter in (*sheet_layers.GEOLOGY_LAYERS, ISOSUB):
        if (table := run.optional_table(parameter)) is not None:
            layout = layouts[parameter.name][0]
            features, beside[layout.name.lower()] = _features(run, table, layout)
            found.update(dict.fromkeys(layouts[parameter.name], features))
    return found


def _features(run: Run, table: Table, layout: Shapefile) -> tuple[list[Feature], list[Feature]]:
    identifier, code, *_ = layout.fields
    if table.find(code.name) is None:
        raise InputError(
            "{table} has no field '{field}', which holds the standard's code. Add it, or rename the field that "
            "does. Its fields are: {fields}.",
            table=table.title,
            field=code.name,
            fields=listed(table.names, most=15),
        )
    shapes = (
        srai_fields.polygons(run, table) if layout.geometry == "Polygon" else srai_fields.points_or_lines(run, table)
    )
    drawn = [
        row
        for row, shape in enumerate(shapes)
        if shape is not None and layout.geometry in shape.geom_type and not shape.is_empty
    ]
    _warn_of_the_undrawn(run, table, [row + 1 for row in sorted(set(range(table.n_rows)) - set(drawn))])
    columns = {field.key: _column(run, table, field) for field in layout.fields[1:]}
    features: list[Feature] = [
        ({identifier.key: number, **{name: values[row] for name, values in columns.items()}}, shapes[row])
        for number, row in enumerate(drawn, start=1)
    ]
    given = srai_fields.rows_of(table, {})
    return features, [({supplement.ID: number, **given[row]}, None) for number, row in enumerate(drawn, start=1)]


def _column(run: Run, table: Table, field: standard.Field) -> list[Any]:
    column = table.find(field.name)
    values: list[Any]
    if field.kind is str:
        given = [text and (text.upper() if field.key in codes.GEOLOGY else text) for text in table.texts(column)]
        values = [text and texts.fitted(text, field.width) for text in given]
        if cut := [row for row, (text, own) in enumerate(zip(given, values), start=1) if text != own]:
            run.log.warn(
                "{table}: {field} is cut short in rows {rows}.", table=table.title, field=field.name, rows=listed(cut)
            )
    elif field.kind is int:
        values = srai_fields.whole_numbers(table, column)
    else:
        values = [None if np.isnan(value) else value for value in strict_numbers(table, column).tolist()]
    known = codes.GEOLOGY.get(field.key)
    if known and (unknown := sorted({str(value) for value in values if value is not None} - known)):
        run.log.warn(
            "{table}: codes of {field} that the standard does not list: {codes}. Correct them before you hand in.",
            table=table.title,
            field=field.name,
            codes=listed(unknown),
        )
    return values
