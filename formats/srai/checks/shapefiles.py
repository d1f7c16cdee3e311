"""Each shapefile by itself: CRS, fields, identifiers, geometries, codes and values."""

from __future__ import annotations

import re

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.validation import explain_validity

from ....core.messages import InputError, Monitor
from .. import codes, standard
from ..layers import Shapes, is_standard_crs, read_shapefile
from ..standard import Shapefile
from ..zone_maps import PLAUSIBLE_FACTORS
from . import rules
from .findings import Findings
from .records import Records
from .tree import Tree

_RANGES = {"IL": (0, 100), "FRT": (0, 1e6), "FRR": (0, 1e6), "DISL": (0, 1e6)}  # Iwasaki's index cannot pass 100


def check_shapefiles(tree: Tree, findings: Findings, monitor: Monitor) -> dict[Shapefile, Records]:
    """Returns those that could be read."""
    found = {}
    for number, layout in enumerate(standard.SHAPEFILES):
        monitor.progress(number / len(standard.SHAPEFILES))
        if (records := _read(tree, layout, findings)) is None:
            continue
        found[layout] = records
        records.check_is_unique(layout.fields[0].name)
        if layout in (*standard.STAB.values(), *standard.INSTAB.values()):
            _check_zones(tree, layout, records)
        for field in layout.fields:
            if field.key in codes.GEOLOGY:
                records.check_codes(field.name, codes.GEOLOGY[field.key], required=field is layout.fields[1])
    if not any(found.get(kind[folder]) for kind in (standard.STAB, standard.INSTAB) for folder in kind):
        findings.add(rules.NO_ZONES, standard.LEVEL_1)
    if standard.GEOTEC in found and not found[standard.GEOTEC]:
        findings.add(rules.EMPTY, standard.GEOTEC.path)
    return found


def _read(tree: Tree, layout: Shapefile, findings: Findings) -> Records | None:
    parts = {name: tree.file(name) for name in (layout.path[:-3] + ending for ending in ("shp", "shx", "dbf"))}
    if missing := [name for name, path in parts.items() if path is None]:
        for name in missing[: 1 if len(missing) == len(parts) else None]:
            findings.add(rules.NO_FILE, name)
        return None
    try:
        read = read_shapefile(parts[layout.path] or tree.root)
    except InputError as error:
        findings.add(rules.UNREADABLE, layout.path, fault=error.message)
        return None
    columns = {name.lower(): [row[name.lower()] for row, _ in read.features] for name in read.fields}
    shapes = [shape for _, shape in read.features]
    is_placed = _check_crs(layout, read, findings)
    places = shapes if is_placed else [None] * len(shapes)
    records = Records(layout.path, layout.fields, layout.fields[0].key, dict(columns), places, findings)
    _check_fields(layout, read, records)
    for row, shape in enumerate(shapes):
        _check_geometry(layout, shape, records, row)
    return records


def _check_crs(layout: Shapefile, read: Shapes, findings: Findings) -> bool:
    """Whether its coordinates can be taken as the standard's."""
    if read.crs == standard.STANDARD_CRS:  # what the reader assumes where none is declared
        findings.add(rules.NO_CRS, layout.path)
    elif not is_standard_crs(read.crs):
        findings.add(rules.WRONG_CRS, layout.path, crs=read.crs.split('"')[1])
        return False
    return True


def _check_fields(layout: Shapefile, read: Shapes, records: Records) -> None:
    records.check_has_fields()
    wanted = {field.key: field for field in layout.fields}
    mismatches = {(float, int): rules.WHOLE_FIELD, (int, float): rules.REAL_FIELD}
    for name, kind in read.fields.items():
        field = wanted.get(name.lower())
        if field is None:
            records.findings.add(rules.OWN_FIELD, layout.path, field=name)
        elif kind is not field.kind and not (field.key == "livello" and kind is int):
            rule = mismatches.get((field.kind, kind), rules.TEXT_FIELD if kind is str else rules.NUMERIC_FIELD)
            records.findings.add(rule, layout.path, field=field.name)


def _check_geometry(layout: Shapefile, shape: BaseGeometry | None, records: Records, row: int) -> None:
    is_placed = records.shapes[row] is not None
    if shape is None:
        records.add(rules.NO_GEOMETRY, row)
    elif layout.geometry not in shape.geom_type:
        records.add(rules.WRONG_GEOMETRY, row, kind=shape.geom_type, wanted=layout.geometry)
    elif is_placed and not standard.is_within_italy(shape.bounds):
        records.add(rules.OUTSIDE_ITALY, row)
    elif layout.geometry == "Polygon" and not shape.is_valid:
        reason, _, where = explain_validity(shape).partition("[")
        xy = [float(each) for each in re.findall(r"[-+\d.e]+", where)[:2]]
        place = Point(xy) if is_placed and len(xy) == 2 else records.shapes[row]
        records.findings.add(rules.INVALID, layout.path, records.names[row], place, reason=reason)


def _check_zones(tree: Tree, layout: Shapefile, records: Records) -> None:
    levels = _levels(layout, records)
    if layout in standard.STAB.values():
        records.check_codes("Tipo_z", codes.ZONES, codes.DISPUTED_ZONES, required=True)
    elif records.has("Tipo_i"):
        _check_instabilities(records, levels)
    records.check_codes("CAT", codes.SUBSOILS)
    for name, (low, high) in {**dict.fromkeys(standard.FACTORS, PLAUSIBLE_FACTORS), **_RANGES}.items():
        records.check_range(name, low, high)
    factors = zip(*map(records.numbers, standard.FACTORS))
    for row, (tipo_z, spectrum, own) in enumerate(zip(records.numbers("Tipo_z"), records.texts("SPETTRI"), factors)):
        amplifies = tipo_z in codes.AMPLIFYING
        if spectrum and not tree.holds(standard.SPECTRA, spectrum):
            records.add(rules.NO_DOCUMENT, row, value=spectrum, folder=standard.SPECTRA)
        if amplifies and levels[row] == 3 and not spectrum:
            records.add(rules.NO_SPECTRUM, row)
        if amplifies and layout.folder != standard.LEVEL_1 and not any(factor > 0 for factor in own):
            records.add(rules.NO_FACTOR, row)


def _levels(layout: Shapefile, records: Records) -> list[int | None]:
    """None where it is not known."""
    allowed = ("1",) if layout.folder == standard.LEVEL_1 else ("2", "3")
    levels = records.keys("LIVELLO")
    for row, level in enumerate(levels if records.has("LIVELLO") else ()):
        if level in (None, "0"):
            records.add(rules.NO_LEVEL, row)
        elif level not in allowed:
            records.add(rules.WRONG_LEVEL, row, value=level)
    return [1 if layout.folder == standard.LEVEL_1 else {"2": 2, "3": 3}.get(level or "") for level in levels]


def _check_instabilities(records: Records, levels: list[int | None]) -> None:
    for row, code in enumerate(records.keys("Tipo_i")):
        if code is None:
            records.add(rules.NO_CODE, row, field="Tipo_i")
        elif not (code.isdecimal() and codes.is_instability(int(code))):
            records.add(rules.WRONG_CODE, row, field="Tipo_i", value=code)
        else:
            kind, under = codes.halves(int(code))
            if kind in codes.ATTENTION and levels[row] in (1, 2):
                records.add(rules.TOO_DETAILED, row, value=code)
            if kind in codes.ONLY_IN_MZS_TOOLS or under in codes.DISPUTED_ZONES:
                records.add(rules.DOUBTFUL_CODE, row, field="Tipo_i", value=code)
            elif kind in codes.TAKE_A_ZONE and under is None:
                records.add(rules.NO_ZONE_UNDER, row, value=code)
