"""A folder's GeoPackage, and the analyses given beside it, as the report takes them."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeatureSource, QgsVectorLayer

from ...cartography.report import wording
from ...cartography.report.results import Layer, Results, Setting, Stage
from ...cartography.text import italian_number
from ...core.arrays import Floats
from ...core.messages import InputError, Message
from ...formats.flags import cautious_flag
from ...formats.italian import translate
from ..framework import history
from ..framework.parameters import Choice, Dem, Features, Field, File, Number, Parameter, Switch, Text
from ..framework.plane import Plane
from ..framework.provenance import version
from ..framework.run import Run
from ..framework.sites import failures_for, records_of
from ..framework.source import Source
from ..framework.statuses import BETWEEN_STEPS, STEPS, Record, step_of
from ..framework.table import Table
from .verdicts import with_governing_codes

_STORED = (
    *wording.AREAS,
    "study_area",
    "vs_sites",
    "hvsr",
    "cpt_sites",
    "surveys",
    "survey_lines",
    "reference_spectrum",
)
# By layer of sites: the fields that the report shows it for. A failure that left them whole is only a remark.
_SHOWN_FOR = {
    "vs_sites": ("vs30_ms", "vsh_ms", "h_m"),
    "hvsr": ("f0_hz",),
    **dict.fromkeys(wording.LIQUEFACTION_SITES, ("lpi",)),
    "response": ("pga_g",),
    "slopes": ("fos",),
}
_PRINTING = ("microzona:study", "microzona:mapsheets", "microzona:report")  # they only pass layers on
_NO_BEARING = {"DECIMAL_MARK"}
_ABSTRACT = re.compile(
    r"algorithm: (\S+)\nversion: (\S+)\nmethod: [^\n]*\nparameters: (.*?)(?:\n[a-z_0-9]+: |\Z)", re.DOTALL
)
_WRITER = re.compile(rf"(?:^|(?<= \| ))(?:{'|'.join(STEPS)}): ")  # of a status or a note
_LAYER_TITLE = re.compile(r"[A-Z_0-9]+ \((.*)\)")


def last_written(geopackage: Path) -> str:
    """By the GeoPackage's own record: copying a file, or opening it in QGIS, changes the file's date."""
    try:
        with closing(sqlite3.connect(f"{geopackage.resolve().as_uri()}?mode=ro", uri=True)) as database:
            return database.execute("SELECT max(last_change) FROM gpkg_contents").fetchone()[0] or ""
    except sqlite3.Error:
        return ""


def read_results(run: Run, geopackage: Path, others: Mapping[str, Table], most_rows: int) -> Results:
    tables, recovered = _stored_tables(run, geopackage)
    if "mops" in tables:
        tables["mops"] = with_governing_codes(tables["mops"], run.log)
    plane = run.plane_of(next(table for table in tables.values() if table.geometries is not None))
    stored = history.merged(*(history.steps_in(table.facts) for table in tables.values()), recovered)
    facts = {name: fact for table in reversed(tables.values()) for name, fact in table.facts.items()}
    facts.update(tables["study_area"].facts if "study_area" in tables else {})
    maker = f"microzona:{'mapsheets' if geopackage.stem == 'sheets' else 'study'}"
    given = next((step.parameters for step in reversed(stored) if step.algorithm == maker), {})
    facts["title"] = given.get("TITLE") or facts.get("title", "")
    facts["notice"] = "\n".join(filter(None, (facts.get("notice"), given.get("NOTICE"))))
    for table in others.values():
        if table.facts.get("notice", "") not in facts["notice"]:
            facts["notice"] = f"{facts['notice']}\n{table.facts['notice']}".strip()
    steps = [*stored, *(step for table in others.values() for step in history.steps_in(table.facts))]
    return Results(
        source=geopackage.name,
        crs=f"{plane.crs.description()} ({plane.crs.authid()})" if plane.crs.authid() else plane.crs.description(),
        layers={name: _layer(run, name, table, plane) for name, table in {**tables, **others}.items()},
        facts=facts,
        stages=_stages(list({step.key: step for step in steps}.values())),
        version=version(),
        most_rows=most_rows,
    )


def _stored_tables(run: Run, geopackage: Path) -> tuple[dict[str, Table], list[history.Step]]:
    """Also the steps that layers from before there was a history name in their abstracts."""
    tables, steps, context = {}, [], QgsProcessingContext()
    for name in _STORED:
        layer = QgsVectorLayer(f"{geopackage}|layername={name}", name, "ogr")
        if not layer.isValid():
            continue
        table = Source.of(name, QgsProcessingFeatureSource(layer, context), layer).read(run.log.part(0.0, 0.0), True)
        if table.n_rows:
            tables[name] = replace(table, title=f"{name} ({geopackage.name})")
        if history.FACT not in table.facts and (found := _ABSTRACT.match(layer.metadata().abstract())):
            pairs = (each.partition("=") for each in re.split(r"; (?=[A-Z_0-9]+=)", found[3]))
            steps.append(history.Step(found[1], found[2], {name: value for name, _, value in pairs}))
    if all(table.geometries is None for table in tables.values()):
        raise InputError(
            "{file} cannot be opened, or has no results of Microzona. Run study or mapsheets again.", file=geopackage
        )
    return tables, steps


def _layer(run: Run, name: str, table: Table, plane: Plane) -> Layer:
    @cache
    def numbers(field: str) -> Floats:
        """The sites keep the user's own fields, so one that holds no number must not stop a finished study."""
        if field == "reliable":
            return np.array([cautious_flag(value, field) for value in table.values(table.find(field))], dtype=float)
        if field == "fa_source" or table.find(field) is None:
            return np.full(table.n_rows, np.nan)
        try:
            values, faults = table.numbers(table.find(field))
        except InputError as error:
            values, faults = np.full(table.n_rows, np.nan), {0: error.message}
        if faults:
            run.log.warn("The report leaves out values that it cannot read. {fault}.", fault=faults[min(faults)])
        return values

    is_area = name in (*wording.AREAS, "study_area")
    is_placed = not is_area and name != "slopes" and table.geometries is not None  # a section is in its own plane
    if is_area:
        failures = [status if status != "ok" else None for status in table.texts(table.find("status"))]
        said = {}
    else:
        failures = failures_for(table, _SHOWN_FOR.get(name, ()))
        said = {"status": failures, "notes": list(map(_notes, records_of(table), failures))}

    @cache
    def texts(field: str) -> list[str | None]:
        own = said[field] if field in said else table.texts(table.find(field))
        return [text and _WRITER.sub("", text) for text in own] if field in ("status", "notes") else own

    return Layer(
        n_rows=table.n_rows,
        fields=[field.lower() for field in table.names],
        numbers=numbers,
        texts=texts,
        flags=cache(table.flags),
        failed=np.array([failure is not None for failure in failures]),
        xy=plane.points(table) if is_placed else np.zeros((0, 2)),
        polygons=plane.polygons(table) if is_area else [],
        facts=table.facts,
        has_history=any(step.algorithm not in _PRINTING for step in history.steps_in(table.facts)),
    )


def _notes(record: Record, failure: str | None) -> str | None:
    """With the failures of other steps, each under its step's title."""
    notes = list(record.remarks)
    for other in (each for each in record.failures if each != failure):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"microzona:{step_of(other)}")
        title, cause = getattr(algorithm, "TITLE", step_of(other)), other.partition(": ")[2]
        notes.append(str(Message("no result from «{what}»: {cause}", what=title, cause=cause)))
    return BETWEEN_STEPS.join(notes) or None


def _stages(steps: Sequence[history.Step]) -> list[Stage]:
    stages = []
    for step in steps:
        algorithm = QgsApplication.processingRegistry().algorithmById(step.algorithm)
        parameters = () if step.algorithm in _PRINTING else getattr(algorithm, "PARAMETERS", ())
        settings = (_setting(each, step.parameters[each.name]) for each in parameters if each.name in step.parameters)
        name = step.algorithm.partition(":")[2]
        unused = {"TABLE"} if "TABLE_FILE" in step.parameters else set()
        kept = [each for each in settings if each and each.name not in unused | _NO_BEARING]
        title = translate(getattr(algorithm, "TITLE", name))
        stages.append(Stage(name, title, step.version, step.parameters, kept, step.messages))
    return stages


def _setting(parameter: Parameter, value: str) -> Setting | None:
    """None for what says nothing of the method: a field under its usual name, a layer made along the way."""
    is_default = value == str(parameter.default)
    if isinstance(parameter, Choice) and value.isdigit() and int(value) < len(parameter.options):
        value = translate(parameter.options[int(value)])
    elif isinstance(parameter, Switch):
        value = "sì" if value == "True" else "no"
    elif isinstance(parameter, Number):
        is_default, value = float(value) == parameter.default, italian_number(float(value))
    elif isinstance(parameter, (Features, Dem)) and (found := _LAYER_TITLE.fullmatch(value)):
        value = found[1]
    elif not isinstance(parameter, (Text, File, Field)) or (isinstance(parameter, Field) and is_default):
        return None
    return Setting(parameter.name, translate(parameter.label), value, is_default)
