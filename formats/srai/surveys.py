"""The surveys of a study, in the data model."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field
from itertools import compress
from typing import Any

import numpy as np

from ...core.messages import Message, listed
from .. import files
from ..cone.sounding import tidy
from ..numbers import decimal_mark, parse_column, to_identifier, to_number
from ..plausibility import doubts
from ..positions import Position
from ..sites import Site
from ..survey_tables import profile_layers
from ..tables.choices import Report
from . import catalogue, standard, supplement
from .containers import Container
from .measurements import SPT_NOTE, Value
from .standard import STANDARD_CRS, Row

_CONES = {"CPT": "mechanical", "CPTE": "electric", "CPTU": "piezocone"}
_READING_STEP_M = 0.25  # a longer interval is a layer's mean, not a reading
_UNMEASURED_TOP_M = 2.0  # ours: a down-hole starts a little under the ground
_NUMERIC = ("QC", "FS", "VS", "FR", "SG", "FF", "PT")
_WRITTEN = ("QC", "FS", "VS", "FR", "PT")


@dataclass
class Found:
    site: Site
    survey_id: str = ""
    digest: str = ""  # of its values, as the supplement has it
    rows: list[Row] = field(default_factory=list)  # by depth, each with the identifier of its record


@dataclass
class Surveys:
    found: dict[str, list[Found]]  # under the names of the supplement's layers of sites
    without_values: dict[str, Found]  # by their identifiers

    @property
    def stations(self) -> list[Site]:
        return [each.site for each in self.found[supplement.HVSR]]


@dataclass
class _Survey:
    site_id: str
    survey_id: str
    kind: str
    position: Position | None
    parameters: dict[str, list[Row]] = field(default_factory=dict)  # by code: "value", "top", "bottom", "thick", "row"

    def as_found(self, site: Site, rows: list[Row]) -> Found:
        values = (
            Value(code, row["value"], 0.0 if math.isnan(row["top"]) else row["top"])
            for code in _WRITTEN
            for row in self.parameters.get(code, ())
        )
        return Found(site, self.survey_id, catalogue.digest(values), rows)


def read_surveys(container: Container, mark: str | None, report: Report) -> Surveys:
    """A survey takes its site's ID, or its own where the site has several of its kind."""
    report.units.update({"QC and FS": "MPa", "VS": "m/s", "FR": "Hz", "depths": "m"})
    surveys = [survey for family in standard.FAMILIES for survey in _surveys(container, family, mark, report)]
    peaks = {to_identifier(row.get("id_indpu")): row for row in container.tables.get("hvsr", [])}
    water: dict[str, list[float]] = {}
    for each in surveys:
        levels = (abs(row["value"]) for code in ("FF", "SG") for row in each.parameters.get(code, []))
        water.setdefault(each.site_id, []).extend(filter(math.isfinite, levels))
    profiles = [each for each in surveys if "VS" in each.parameters]
    stations = [each for each in surveys if each.kind == "HVSR" or "FR" in each.parameters]
    cones = [each for each in surveys if each.kind in _CONES]
    boreholes = [each for each in surveys if "PT" in each.parameters]

    found = {
        supplement.VS_SITES: [each.as_found(site, _layers(site, each, report)) for each, site in _named(profiles)],
        supplement.HVSR: [
            each.as_found(_with_peak(site, each, peaks.get(each.survey_id)), []) for each, site in _named(stations)
        ],
        supplement.CPT_SITES: [],
        supplement.SPT_SITES: [each.as_found(site, _blows(each)) for each, site in _named(boreholes)],
    }
    vs_ms = [layer["vs_ms"] for each in found[supplement.VS_SITES] for layer in each.rows]
    f0_hz = [each.site.values.get("f0_hz", 0.0) for each in found[supplement.HVSR]]
    report.warnings += doubts({"vs_ms": np.array(vs_ms), "f0_hz": np.array(f0_hz)})
    for survey, site in _named(cones):
        site.values["cone"] = _CONES[survey.kind]
        if water[survey.site_id]:
            site.set_depth("gwt_m", min(water[survey.site_id]))
            site.note(
                "the water depth is the least that other surveys at the site give: {depths}",
                depths=listed(water[survey.site_id]),
            )
        found[supplement.CPT_SITES].append(survey.as_found(site, _readings(site, survey, report)))
    used = set(map(id, (*profiles, *stations, *cones, *boreholes)))
    unused = [each for each in surveys if id(each) not in used]
    if others := Counter(each.kind or "?" for each in unused):
        report.remark(
            "surveys of no use to these maps, or without values: {kinds}",
            kinds=listed((f"{count} {kind}" for kind, count in sorted(others.items())), most=40),
        )
    return Surveys(found, {each.survey_id: each.as_found(site, []) for each, site in _named(unused)})


def _surveys(container: Container, family: standard.Family, mark: str | None, report: Report) -> list[_Survey]:
    tables, suffix = [table.key for table in family.tables], family.shapefile.name[-2:]
    sites, surveys, parameters = (container.tables.get(name, []) for name in tables)
    positions = _positions(container, suffix)
    found: dict[int, _Survey] = {}
    for number, (row, parent) in enumerate(zip(surveys, _parents(surveys, sites, f"s{suffix}"))):
        if parent is None:
            report.drop(f"{tables[1]}: no such site", [number + 1])
            continue
        site_id = to_identifier(sites[parent].get(f"id_s{suffix}")) or f"{suffix}{parent + 1}"
        kind = (to_identifier(row.get("tipo_ind")) or "").upper()
        position = positions.get(site_id) or _position_in_table(sites[parent], mark)
        found[number] = _Survey(
            site_id, to_identifier(row.get(f"id_ind{suffix}")) or f"{site_id}{kind}{number + 1}", kind, position
        )

    codes = [(to_identifier(row.get(f"tipo_par{suffix}")) or "").upper() for row in parameters]
    # The standard's PT is a count over 15 cm, and is taken for N only where the row says that it is.
    codes = ["" if code == "PT" and row.get("note_par") != SPT_NOTE else code for code, row in zip(codes, parameters)]
    columns = _numbers(parameters, codes, tables[2], mark, report)
    columns["id"] = [row.get(family.values.identifier) for row in parameters]
    for number, parent in enumerate(_parents(parameters, surveys, f"ind{suffix}")):
        if parent not in found:
            report.drop(f"{tables[2]}: no such survey", [number + 1])
        elif parent is not None:
            row = {"row": number + 1, **{name: values[number] for name, values in columns.items()}}
            found[parent].parameters.setdefault(codes[number], []).append(row)
    return list(found.values())


def _parents(children: list[Row], parents: list[Row], key: str) -> list[int | None]:
    """The row of each child's parent: by the text ID where the child has one, and else by the integer key."""
    lookups = []
    for name, own_names in ((f"id_{key}", (f"id_{key}",)), (f"pkey_{key}", (f"pkey_{key}", "pkuid"))):
        keys = [next(filter(None, (_key(row.get(own)) for own in own_names)), None) for row in parents]
        uses = Counter(keys)
        lookups.append((name, {value: number for number, value in enumerate(keys) if value and uses[value] == 1}))
    return [
        next((rows[value] for name, rows in lookups if (value := _key(child.get(name))) in rows), None)
        for child in children
    ]


def _key(value: object) -> str | None:
    """Access writes a whole number as "12,00" when it exports text."""
    text = to_identifier(value)
    return text and (text[:-3] if text.endswith((",00", ".00")) else text.upper())


def _numbers(rows: list[Row], codes: list[str], table: str, mark: str | None, report: Report) -> dict[str, list[Any]]:
    """Values are text, typed by many hands, so each parameter's are read as a column of their own."""
    depths = {"top": "prof_top", "bottom": "prof_bot", "thick": "spessore"}

    def elsewhere() -> str | None:
        return mark or decimal_mark(row.get("valore") for row, code in zip(rows, codes) if code in _NUMERIC)

    columns = {
        name: np.abs(parse_column([row.get(source) for row in rows], source, elsewhere)[0]).round(4)
        for name, source in depths.items()
    }
    columns["value"], is_blank = np.full(len(rows), np.nan), np.ones(len(rows), bool)
    for code in _NUMERIC:
        own = [number for number, each in enumerate(codes) if each == code]
        with files.about(table):
            columns["value"][own], wrong = parse_column(
                [rows[number].get("valore") for number in own], f"valore of {code}", elsewhere
            )
        is_blank[[own[each] for each in wrong]] = False
        if wrong:
            report.warn(
                "{table}: {code} is no number in rows {rows}",
                table=table,
                code=code,
                rows=listed(own[each] + 1 for each in wrong),
            )
    return {
        "is_blank": (is_blank & np.isnan(columns["value"])).tolist(),
        **{name: values.tolist() for name, values in columns.items()},
    }


def _positions(container: Container, suffix: str) -> dict[str | None, Position | None]:
    shapes = container.shapes.get(f"ind_{suffix}")
    if shapes is None:
        return {}
    middles = ((row, catalogue.middle_of(shape)) for row, shape in shapes.features if shape is not None)
    return {
        to_identifier(row.get(f"id_s{suffix}")): Position.of(point.x, point.y, shapes.crs)
        for row, point in middles
        if not point.is_empty
    }


def _position_in_table(site: Row, mark: str | None) -> Position | None:
    def middle(*names: str) -> float:
        numbers = [
            to_number(site[name], mark or ("," if "." in str(site[name]) else ".")) for name in names if name in site
        ]
        return float(np.mean(np.array(numbers, dtype=float))) if numbers else math.nan

    return Position.of(
        middle("coord_x", "acoord_x", "bcoord_x"), middle("coord_y", "acoord_y", "bcoord_y"), STANDARD_CRS
    )


def _named(surveys: list[_Survey]) -> list[tuple[_Survey, Site]]:
    at_site = Counter(each.site_id for each in surveys)
    return [
        (
            each,
            Site(
                each.site_id if at_site[each.site_id] == 1 else each.survey_id,
                each.position,
                {"survey": each.kind, "survey_id": each.survey_id},
            ),
        )
        for each in surveys
    ]


def _with_peak(site: Site, survey: _Survey, of_mzs_tools: Row | None) -> Site:
    """The standard's empty frequency means no peak. A survey with no row for it has no result."""
    rows = survey.parameters.get("FR", [])
    peaks = sorted(row["value"] for row in rows if row["value"] > 0)
    extra: dict[str, Any] = {
        name: to_number(value) or 0.0
        for name, value in (of_mzs_tools or {}).items()
        if name in ("fr", "ar", "f0", "a0", "f1")
    }
    for frequency, amplitude in (("fr", "ar"), ("f0", "a0")):  # the reference peak, then the first
        if extra.get(frequency, 0) > 0:
            others = [
                extra[name] for name in ("f0", "f1") if extra.get(name, 0) > 0 and extra[name] != extra[frequency]
            ]
            peaks = [extra[frequency], *others]
            site.values.update({"a0": extra[amplitude]} if extra.get(amplitude, 0) > 0 else {})
            break
    site.values.update(zip(("f0_hz", "f1_hz"), peaks))
    if not peaks and (any(row["is_blank"] or row["value"] == 0 for row in rows) or (of_mzs_tools or {}).get("f0") == 0):
        site.values["f0_hz"] = 0.0
    elif not peaks:
        site.fault = Message("the study gives no frequency for this survey")
    return site


def _layers(site: Site, survey: _Survey, report: Report) -> list[Row]:
    rows = [
        {"row": row["row"], "vs_ms": row["value"], "top_m": row["top"], "bottom_m": row["bottom"], "extras": row["id"]}
        | ({"thick_m": row["thick"]} if math.isnan(row["top"]) and math.isnan(row["bottom"]) else {})
        for row in survey.parameters["VS"]
    ]
    first = min(rows, key=lambda row: np.nan_to_num(row["top_m"], nan=np.inf))
    if 0 < first["top_m"] <= _UNMEASURED_TOP_M:
        site.note("its first layer starts at {depth:g} m, and is extended to the surface", depth=first["top_m"])
        first["top_m"] = 0.0
    layers = profile_layers(site.name or "", rows, report)
    site.fault = None if layers else Message("its velocity layers have a fault: see the log")
    return [{supplement.ID: layer.pop("extras"), **layer} for layer in layers]


def _blows(survey: _Survey) -> list[Row]:
    return [{supplement.ID: row["id"], "depth_m": row["top"], "n_spt": row["value"]} for row in survey.parameters["PT"]]


def _readings(site: Site, survey: _Survey, report: Report) -> list[Row]:
    """QC and FS are paired by their interval. A reading stands at its bottom, and a layer's mean at its middle."""

    def depth_m(row: Row) -> float:
        top, bottom = row["top"], row["bottom"]
        return (top + bottom) / 2 if bottom - top > _READING_STEP_M else top if math.isnan(bottom) else bottom

    tips = sorted(survey.parameters.get("QC", []), key=lambda row: 0.0 if math.isnan(depth_m(row)) else depth_m(row))
    sleeves = {depth_m(row): row["value"] for row in survey.parameters.get("FS", [])}
    if any(row["bottom"] - row["top"] > _READING_STEP_M for row in tips):
        site.note("its values are means over layers, placed at their middles: thin layers are lost")
    if "U" in survey.parameters:
        site.note("its parameter U is left out, since the standard does not say that it is u2")
    readings = {
        "depth_m": np.array([depth_m(row) for row in tips]),
        "qc_mpa": np.array([row["value"] for row in tips]),
        "fs_kpa": 1000 * np.array([sleeves.get(depth_m(row), math.nan) for row in tips]),
    }
    tidied = tidy(site, readings, [row["row"] for row in tips], report).readings
    ids = compress((row["id"] for row in tips), np.isfinite(sum(readings.values())))
    return [
        dict(zip((supplement.ID, *readings), row)) for row in zip(ids, *(tidied[name].tolist() for name in readings))
    ]
