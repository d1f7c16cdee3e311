"""The surveys, named as `study` takes them, into the catalogue of a delivery."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.liquefaction.soundings import Readings
from ...core.messages import InputError, Message, listed
from ...core.velocity import Profile
from ...formats.flags import cautious_flag
from ...formats.numbers import without_voids
from ...formats.srai import measurements, supplement
from ...formats.srai.catalogue import Catalogue
from ...formats.srai.measurements import GivenSurvey
from ..framework.parameters import POINTS, Choice, Features, Field
from ..framework.run import Run
from ..framework.sites import SiteStep, site_names
from ..framework.table import Table
from ..maps import mops
from ..sites import kinds, surveys, vsprofile
from . import mapsheets, sheet_layers, srai_fields

VS_SITES, HVSR, CPT_SITES = mapsheets.VS_SITES, mops.HVSR, mapsheets.CPT_SITES
VS_LAYERS = sheet_layers.VS_LAYERS
CPT_READINGS = replace(surveys.READINGS, name="CPT_READINGS", optional=True)
SPT_SITES = Features("SPT_SITES", "Boreholes", optional=True, types=(POINTS,))
SPT = replace(surveys.SPT, optional=True)
OTHERS = (sheet_layers.OTHER_SURVEYS, sheet_layers.OTHER_LINES)
LAYERS = (VS_SITES, VS_LAYERS, HVSR, CPT_SITES, CPT_READINGS, SPT_SITES, SPT, *OTHERS)
VS_SURVEY = Choice(
    "VS_SURVEY",
    "Kind of the velocity surveys that do not name theirs",
    0,
    options=("Not known", "MASW", "REMI", "ESAC_SPAC", "DH", "CH", "SCPT", "SDMT", "SR", "SASW", "FTAN"),
)
VS_KIND = Field("VS_SURVEY_FIELD", "Field of the kind of velocity survey", "survey", of="VS_SITES")
VS_ID = Field("VS_ID_FIELD", "Field of the velocity site's name", "site_id", of="VS_SITES")
HVSR_ID = Field("HVSR_ID_FIELD", "Field of the H/V station's name", "site_id", of="HVSR")
CPT_ID = Field("CPT_ID_FIELD", "Field of the cone site's name", "site_id", of="CPT_SITES")
BOREHOLE_ID = Field("BOREHOLE_ID_FIELD", "Field of the borehole's name", "site_id", of="SPT_SITES")
_AVERAGES = (vsprofile.VS30, vsprofile.H, vsprofile.VSH)
_OF_A_CONE = (surveys.GWT, surveys.AREA_RATIO, surveys.PREDRILL)
_READINGS = (surveys.DEPTH, surveys.QC, surveys.FS, surveys.U2)
FIELDS = (
    *(VS_ID, VS_KIND, *(replace(each, of=VS_SITES.name) for each in _AVERAGES)),
    *(replace(each, of=VS_LAYERS.name) for each in vsprofile.LAYER_FIELDS),
    *(HVSR_ID, mapsheets.F0, mapsheets.A0, mapsheets.RELIABLE),
    *(CPT_ID, *(replace(each, of=CPT_SITES.name) for each in (surveys.CONE, *_OF_A_CONE))),
    *(replace(each, of=CPT_READINGS.name) for each in (surveys.READING_ID, *_READINGS)),
    *(BOREHOLE_ID, *surveys.SPT_FIELDS),
)


def add_surveys(run: Run, catalogue: Catalogue) -> None:
    for layer, parameter, by_depth, read in (
        (supplement.VS_SITES, VS_SITES, VS_LAYERS, _profiles),
        (supplement.HVSR, HVSR, None, _stations),
        (supplement.CPT_SITES, CPT_SITES, CPT_READINGS, _cones),
        (supplement.SPT_SITES, SPT_SITES, SPT, _boreholes),
        *((supplement.OTHERS, each, None, _others) for each in OTHERS),
    ):
        table, rows = run.optional_table(parameter), by_depth and run.optional_table(by_depth)
        if table is None and by_depth and rows:
            raise InputError("{rows} needs its sites. Give them in {sites}.", rows=rows.title, sites=parameter.name)
        if table is not None and (table := _of_its_kind(run, parameter, table, rows or None)).n_rows:
            given = list(read(SiteStep.start(run, table), rows or None))
            for survey in given:
                run.log.progress(0.2)
                catalogue.add(layer, survey)
            _warn(run, table, given)
    for names, template in (
        (
            catalogue.as_nominal_lines,
            Message("The standard has their kind of survey only as a line, so they get a nominal one of 2 m"),
        ),
        (catalogue.cut_short, Message("A name or a note is too long for the standard's field, and is cut short there")),
    ):
        if names:
            run.log.warn("{sites}: {note}.", sites=listed(dict.fromkeys(names)), note=template)


def _of_its_kind(run: Run, parameter: Features, table: Table, rows: Table | None) -> Table:
    if parameter is VS_SITES:
        return kinds.only(run, table, kinds.VELOCITY, _AVERAGES, (VS_ID, rows, vsprofile.LAYER_ID), VS_KIND)
    if parameter is CPT_SITES:
        return kinds.only(run, table, kinds.CONES, rows=(CPT_ID, rows, surveys.READING_ID))
    return kinds.only(run, table, kinds.STATIONS, (mapsheets.F0,)) if parameter is HVSR else table


def _warn(run: Run, table: Table, given: list[GivenSurvey]) -> None:
    causes = defaultdict(list)
    for survey in given:
        if survey.fault is not None:
            causes[survey.fault.template].append(survey)
    for cases in causes.values():
        run.log.warn(
            "{table}: only in {file}, not in the standard's tables: {sites}. {site}: {cause}.",
            table=table.title,
            file=supplement.FILE,
            sites=listed(each.name for each in cases),
            site=cases[0].name,
            cause=cases[0].fault,
        )
    if beyond := [survey for survey in given if survey.n_beyond]:
        run.log.warn(
            "{table}: values beyond the standard's limits, which are only in {file}: {count}. Check {sites}, and "
            "their units.",
            table=table.title,
            count=sum(survey.n_beyond for survey in beyond),
            file=supplement.FILE,
            sites=listed(survey.name for survey in beyond),
        )


def _given(step: SiteStep, name: Field | None, own: Mapping[str, Any]) -> list[GivenSurvey]:
    """Call it last: it takes over what the step has found wrong."""
    table = step.table
    column = table.find("site_id") if name is None else step.run.column(table, name)
    rows = srai_fields.rows_of(table.without(("survey_id",)), {"site_id": table.texts(column), **own})
    shapes = srai_fields.points_or_lines(step.run, table)
    names = site_names(table, column) if column is not None else [""] * table.n_rows
    return [
        GivenSurvey(own_name or str(number), shape, row, fault=fault or (None if shape else Message("no position")))
        for number, (own_name, shape, row, fault) in enumerate(zip(names, shapes, rows, step.findings.failures), 1)
    ]


def _numbers(step: SiteStep, *fields: Field) -> dict[str, Any]:
    """Those that the sites have, under the names of the data model."""
    return {each.default: step.numbers(each) for each in fields if step.run.column(step.table, each) is not None}


def _with_rows(
    step: SiteStep, given: list[GivenSurvey], rows: Table, site: Any, own: Mapping[Field, Any], key: Field
) -> None:
    read = [step.run.column(rows, each) for each in (key, *own)]
    columns = {each.default: values for each, values in own.items()}
    for number, row in zip(site.tolist(), srai_fields.rows_of(rows, columns, read)):
        if number >= 0:
            row.pop("site_id", None)
            given[number].rows.append(row)


def _as_step(step: SiteStep, **values: Any) -> SiteStep:
    """With its inputs under the names that the other algorithms read them by."""
    return replace(step, run=replace(step.run, values={**step.run.values, **values}))


def _profiles(step: SiteStep, rows: Table | None) -> Iterator[GivenSurvey]:
    run, table = step.run, step.table
    stated = table.texts(
        next((each for each in (run.column(table, VS_KIND), table.find("tipo_ind")) if each is not None), None)
    )
    own = {**_numbers(step, *_AVERAGES), "survey": stated}
    if table.find("estimated") is not None:
        own["estimated"] = srai_fields.flags(table, table.find("estimated"), "estimated")
    if rows is not None:
        layers = vsprofile.velocity_layers(_as_step(step, LAYERS=rows, SITE_ID_FIELD=run[VS_ID]))
        site = step.join(VS_ID, rows, vsprofile.LAYER_ID)
    given = _given(step, VS_ID, own)
    if rows is not None:
        columns = {vsprofile.THICKNESS: layers.thickness_m, vsprofile.VS: layers.vs_ms}
        _with_rows(step, given, rows, site, columns, vsprofile.LAYER_ID)
    for survey in given:
        for row in survey.rows:  # the layers' own word comes first
            if "estimated" in row or survey.values.get("estimated"):
                row["estimated"] = int(bool(cautious_flag(row.get("estimated", 1), "estimated")))
        if measured := [(row["thick_m"], row["vs_ms"]) for row in survey.rows if not row.get("estimated")]:
            try:
                Profile.from_layers(*np.array(measured, dtype=float).T)
            except InputError as error:
                survey.fault = survey.fault or error.message
        measurements.as_profile(survey, VS_SURVEY.options[run[VS_SURVEY]] if run[VS_SURVEY] else None)
        yield survey
    if unnamed := [each for each, kind in zip(given, stated) if not (kind or each.fault or run[VS_SURVEY])]:
        run.log.warn(
            "The standard needs the kind of each survey, and these have none: {sites}. They are filed as {kinds}, with "
            "a note that it is a convention. Set VS_SURVEY, or VS_SURVEY_FIELD.",
            sites=listed(each.name for each in unnamed),
            kinds=listed(sorted({each.kind for each in unnamed})),
        )
    if bare := [each.name for each in given if not (each.fault or each.measured)]:
        run.log.warn(
            "Velocity sites without layers have no values in the standard's tables, which have no Vs30: {sites}.",
            sites=listed(bare),
        )


def _stations(step: SiteStep, _: Table | None) -> Iterator[GivenSurvey]:
    table = step.table
    step.run.column(table, mapsheets.F0, required=True)
    own = _numbers(step, mapsheets.F0, mapsheets.A0)
    own.update({"f1_hz": table.numbers_or_nan("f1_hz")} if table.find("f1_hz") is not None else {})
    for name, column in (("reliable", step.run.column(table, mapsheets.RELIABLE)), ("clear", table.find("clear"))):
        own.update({} if column is None else {name: srai_fields.flags(table, column, name)})
    for survey in _given(step, HVSR_ID, own):
        measurements.as_station(survey)
        yield survey


def _cones(step: SiteStep, rows: Table | None) -> Iterator[GivenSurvey]:
    run, table = step.run, step.table
    own = {"gwt_m": [None] * table.n_rows, **_numbers(step, *_OF_A_CONE)}
    own["cone"] = table.texts(run.column(table, surveys.CONE))
    readings = None
    if rows is None:
        run.log.warn("Without CPT_READINGS, the cones have no values in the delivery.")
    else:
        site = step.join(CPT_ID, rows, surveys.READING_ID)
        fields = [each for each in _READINGS if each is not surveys.U2 or run.column(rows, each) is not None]
        columns = {each: without_voids(step.joined_numbers(rows, site, each, required=True)) for each in fields}
        depth_m, qc_mpa, fs_kpa = (columns[each] for each in _READINGS[:3])
        readings = Readings(site, depth_m, 1000 * qc_mpa, fs_kpa, columns.get(surveys.U2)).take(site >= 0)
    given, mechanical = _given(step, CPT_ID, own), set(surveys.mechanical_cones(step, readings))
    if rows is not None:
        _with_rows(step, given, rows, site, columns, surveys.READING_ID)
    for number, survey in enumerate(given):
        measurements.as_cone(survey, number in mechanical)
        yield survey


def _boreholes(step: SiteStep, rows: Table | None) -> Iterator[GivenSurvey]:
    if rows is None:
        raise InputError("{table} needs its tests. Give them in SPT.", table=step.table.title)
    soil = {each.name: each.default for each in surveys.soil_fields(SPT)}
    tests = surveys.spt_tests(_as_step(step, SITE_ID_FIELD=step.run[BOREHOLE_ID], **soil))
    site = step.join(BOREHOLE_ID, rows, surveys.SPT_ID)
    given = _given(step, BOREHOLE_ID, {})
    columns = {surveys.SPT_DEPTH: tests.depth_m, surveys.BLOWS: tests.n_spt}
    columns.update({surveys.REFUSAL: tests.refusal.astype(int)} if tests.refusal.any() else {})
    _with_rows(step, given, rows.at_rows(np.flatnonzero(site >= 0).tolist()), tests.site, columns, surveys.SPT_ID)
    for survey in given:
        measurements.as_borehole(survey)
        yield survey


def _others(step: SiteStep, _: Table | None) -> Iterator[GivenSurvey]:
    table = step.table
    column = next((each for each in map(table.find, ("survey", "tipo_ind")) if each is not None), None)
    for survey in _given(step, None, {"survey": table.texts(column)}):
        measurements.as_other(survey)
        yield survey
