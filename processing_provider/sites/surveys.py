"""Cones, SPT and the soil's description, from users' tables into the arrays of `core`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ...cartography.compat import new_field
from ...core.arrays import Bools, Floats, Ints
from ...core.liquefaction import spt
from ...core.liquefaction.cones import Cone, taken_as_mechanical
from ...core.liquefaction.exclusions import Exclusions
from ...core.liquefaction.sampled import Assumptions
from ...core.liquefaction.soundings import Readings, prepare
from ...core.lithology import main_soil
from ...core.messages import Findings, InputError
from ...formats.blow_counts import is_continuous, is_refusal, summed_blows
from ...formats.numbers import without_voids
from ...formats.survey_words import probe_named_in
from ...formats.tables.vocabulary import meaning
from ..framework.parameters import TABLE, Features, Field, Number
from ..framework.run import Run
from ..framework.sites import SiteStep
from ..framework.table import Table
from . import kinds

WATER_DEPTH = Number("WATER_DEPTH", "Depth to water, for sites without one (m)", optional=True, most=500)
SITE_ID = Field("SITE_ID_FIELD", "Field of the site's name", "site_id", of="SITES")
GWT = Field("GWT_FIELD", "Field of the depth to water (m)", "gwt_m", of="SITES", is_depth=True)

READINGS = Features("READINGS", "Cone readings", types=(TABLE,))
CONE = Field("CONE_FIELD", "Field of the kind of cone", "cone", of="SITES")
AREA_RATIO = Field("AREA_RATIO_FIELD", "Field of the cone's area ratio", "area_ratio", of="SITES")
PREDRILL = Field("PREDRILL_FIELD", "Field of the pre-drilled depth (m)", "predrill_m", of="SITES", is_depth=True)
READING_ID = Field("READING_ID_FIELD", "Field of the site's name in the readings", "site_id", of="READINGS")
DEPTH = Field("DEPTH_FIELD", "Field of the depth (m)", "depth_m", of="READINGS", is_depth=True)
QC = Field("QC_FIELD", "Field of qc (MPa)", "qc_mpa", of="READINGS")
FS = Field("FS_FIELD", "Field of fs (kPa)", "fs_kpa", of="READINGS")
U2 = Field("U2_FIELD", "Field of u2 (kPa)", "u2_kpa", of="READINGS")
CONE_FIELDS = (CONE, AREA_RATIO, PREDRILL, READING_ID, DEPTH, QC, FS, U2)

SPT = Features("SPT", "SPT: a row a test", types=(TABLE,))
SPT_ID = Field("SPT_ID_FIELD", "Field of the site's name in the SPT", "site_id", of="SPT")
SPT_DEPTH = Field("SPT_DEPTH_FIELD", "Field of the depth of the test (m)", "depth_m", of="SPT", is_depth=True)
BLOWS = Field("N_SPT_FIELD", "Field of N SPT", "n_spt", of="SPT")
REFUSAL = Field("REFUSAL_FIELD", "Field that marks a refusal", "refusal", of="SPT")
SPT_FIELDS = (SPT_ID, SPT_DEPTH, BLOWS, REFUSAL)

FINES = Field("FINES_FIELD", "Field of the measured fines content (%)", "fines_pct")
PLASTICITY = Field("PI_FIELD", "Field of the plasticity index", "pi")
WEIGHT = Field("UNIT_WEIGHT_FIELD", "Field of the unit weight (kN/m³)", "gamma_knm3")
SOIL = Field("SOIL_FIELD", "Field of the soil's description or USCS code", "soil")
ASSUMED = (
    Number(
        "UNIT_WEIGHT",
        "Unit weight, where it is not given (kN/m³)",
        Assumptions.unit_weight_knm3,
        advanced=True,
        least=11,
        most=26,
    ),
    Number("FINES", "Fines content, where it is not given (%)", Assumptions.fines_pct, advanced=True, most=100),
    Number(
        "CLAY_PI",
        "Plasticity index from which soil cannot liquefy",
        Assumptions.clay_plasticity,
        advanced=True,
        least=1,
        most=100,
    ),
)
_NON_PLASTIC = re.compile(r"n\.?p\.?", re.IGNORECASE)


def soil_fields(of: Features) -> tuple[Field, ...]:
    return tuple(replace(each, of=of.name) for each in (FINES, PLASTICITY, WEIGHT, SOIL))


def assumptions(run: Run, exclusions: Exclusions) -> Assumptions:
    return Assumptions(exclusions, *(run[each] for each in ASSUMED))


def water_depth(step: SiteStep) -> Floats:
    gwt_m, usual_m = step.numbers(GWT), step.run[WATER_DEPTH]
    if usual_m is None:
        return gwt_m
    for site in np.flatnonzero(np.isnan(gwt_m)):
        step.findings.note(site, "no water depth of its own: {depth:g} m is assumed", depth=usual_m)
    return np.nan_to_num(gwt_m, nan=usual_m)


def kinds_of_cone(step: SiteStep) -> Ints:
    return kinds.kinds_of_cone(step.table, step.run.column(step.table, CONE))


def mechanical_cones(step: SiteStep, readings: Readings | None) -> list[int]:
    """Those that the check for liquefaction takes as such."""
    stated, n_sites = kinds_of_cone(step), step.table.n_rows
    if readings is None:
        return np.flatnonzero(stated == Cone.MECHANICAL).tolist()
    usable = prepare(readings, step.run.numbers_and_faults(step.table, PREDRILL, False)[0], Findings(n_sites))
    return np.flatnonzero(taken_as_mechanical(stated, usable, Findings(n_sites))).tolist()


def cone_readings(step: SiteStep, samples: Sequence[Field | None] = ()) -> Readings:
    """`samples` are the fields of `Readings` after u2, in their order; None for one that is not needed."""
    run, rows = step.run, step.run.table(READINGS)
    site = step.join(SITE_ID, rows, READING_ID)
    depth_m, qc_mpa, fs_kpa = (step.joined_numbers(rows, site, field, required=True) for field in (DEPTH, QC, FS))
    u2_kpa = None if run.column(rows, U2) is None else step.joined_numbers(rows, site, U2)
    sampled = [_beside_the_cone(step, rows, site, field) for field in samples]
    return Readings(site, depth_m, 1000 * qc_mpa, fs_kpa, u2_kpa, *sampled).take(site >= 0)


def _beside_the_cone(step: SiteStep, rows: Table, site: Ints, field: Field | None) -> Floats | None:
    """The index can do without a sample, so one that is no number costs the site only a note."""
    if field is None or step.run.column(rows, field) is None:
        return None
    numbers, faults = step.run.numbers_and_faults(_with_non_plastic_as_zero(step.run, rows, field), field, False)
    for faulty, row in {site[row]: row for row in sorted(faults, reverse=True) if site[row] >= 0}.items():
        step.findings.note(faulty, "left out: {fault}", fault=faults[row])
    return without_voids(numbers)


def _with_non_plastic_as_zero(run: Run, rows: Table, field: Field) -> Table:
    if field.name != PLASTICITY.name:
        return rows
    return _rewritten(rows, run.column(rows, field), lambda text: "0" if _NON_PLASTIC.fullmatch(text) else text)


def _rewritten(rows: Table, column: int | None, rewrite: Callable[[str], str]) -> Table:
    if column is None or rows.fields[column].isNumeric():
        return rows
    values = [text and rewrite(text) for text in rows.texts(column)]
    return replace(rows, columns=[*rows.columns[:column], values, *rows.columns[column + 1 :]])


def _under_model_names(run: Run, rows: Table) -> Table:
    """Importers keep these columns under the user's headers. Missed, they would turn clay into sand."""
    for field in (SOIL, PLASTICITY):
        header = next((name for name in rows.names if meaning(name, (field.default,))), None)
        if header is not None and run.column(rows, field) is None:
            run.log.info(
                "{table}: '{header}' is taken as {field}.", table=rows.title, header=header, field=field.default
            )
            columns = [*rows.columns, rows.texts(rows.find(header))]
            rows = replace(rows, fields=[*rows.fields, new_field(field.default, str)], columns=columns)
    return rows


def soil_columns(step: SiteStep, rows: Table, site: Ints) -> dict[str, Any]:
    """The fields that `Sampled` adds to `Rows`."""
    rows = _with_non_plastic_as_zero(step.run, _under_model_names(step.run, rows), PLASTICITY)
    fines_pct, plasticity, weight = (
        without_voids(step.joined_numbers(rows, site, each)) for each in (FINES, PLASTICITY, WEIGHT)
    )
    descriptions = rows.texts(step.run.column(rows, SOIL))
    soils = {text: main_soil(text) for text in set(descriptions)}
    return {
        "fines_pct": fines_pct,
        "plasticity_index": plasticity,
        "unit_weight_knm3": np.where(weight == 0, np.nan, weight),  # how a shapefile spells "empty"
        "soil": np.array([soils[text] for text in descriptions], dtype=int),
    }


def spt_tests(step: SiteStep) -> spt.Tests:
    run, rows = step.run, step.run.table(SPT)
    site = step.join(SITE_ID, rows, SPT_ID)
    depth_m = step.joined_numbers(rows, site, SPT_DEPTH, required=True)
    is_probe = _probe_rows(step, rows, site)
    rows = _rewritten(rows, run.column(rows, BLOWS), summed_blows)
    n_spt, faults = run.numbers_and_faults(rows, BLOWS, required=True)
    refusal = np.array(run.flags(rows, REFUSAL), dtype=bool)
    texts = rows.texts(run.column(rows, BLOWS)) if faults else []
    for row, fault in faults.items():
        refusal[row] |= is_refusal(texts[row] or "")
        if site[row] >= 0 and not refusal[row]:
            step.findings.reject(site[row], "{fault}", fault=fault)
    tests = spt.Tests(site, depth_m, **soil_columns(step, rows, site), n_spt=without_voids(n_spt), refusal=refusal)
    _note_estimates(step, rows, np.where(is_probe, -1, site), depth_m)
    return replace(tests, n_spt=np.where(is_probe, np.nan, tests.n_spt), refusal=refusal & ~is_probe).take(site >= 0)


def _probe_rows(step: SiteStep, rows: Table, site: Ints) -> Bools:
    """The rows whose count is a dynamic probe's own, whatever field the user takes it from."""
    column = rows.find(step.run[BLOWS] or "")
    is_probe = np.array([probe_named_in(text or "") is not None for text in rows.texts(rows.find("probe"))])
    if column is not None and column != rows.find("blows"):
        is_own_field = rows.names[column].lower() != BLOWS.default  # in which the user has converted them
        is_probe &= ~(rows.flags("estimated") | (is_own_field and rows.find("blows") is not None))
    if is_probe.all():
        raise InputError(
            "{table} has the blows of dynamic probes, which are not N SPT. Import it again with a column "
            "'Nspt equivalente', or put that in a new field and choose it in N_SPT_FIELD.",
            table=rows.title,
        )
    for own in np.setdiff1d(site[is_probe], np.append(site[~is_probe], -1)):
        step.findings.fail(own, "its blows are those of a dynamic probe, which are not N SPT")
    return is_probe


def _note_estimates(step: SiteStep, rows: Table, site: Ints, depth_m: Floats) -> None:
    is_probe = [probe_named_in(text or "") is not None for text in rows.texts(rows.find("probe"))]
    estimated = set(site[rows.flags("estimated") | is_probe].tolist())
    order = np.argsort(site, kind="stable")
    for own_rows in np.split(order, np.flatnonzero(np.diff(site[order])) + 1):
        if (own := site[own_rows[0]]) < 0:
            continue
        if own in estimated:
            step.findings.note(own, "its N SPT is estimated from another test, not measured")
        elif is_continuous(depth_m[own_rows].tolist()):
            step.findings.note(
                own, "its tests are 30 cm apart or less: if they are a dynamic probe's blows, they are not N SPT"
            )
