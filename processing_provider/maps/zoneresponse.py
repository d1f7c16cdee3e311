from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...core import geometry
from ...core.arrays import Floats
from ...core.messages import InputError, listed, phrase
from ...core.motions.oscillators import PERIODS_S
from ...core.response.factors import FACTORS, Regularised
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POLYGONS, TABLE, Features, Field, LayerOutput, Switch
from ..framework.run import Run, strict_numbers
from ..framework.sites import site_names, usable_surveys
from ..framework.table import Column, Table
from ..sites import response_tables

MOPS = Features("MOPS", "MOPS", types=(POLYGONS,))
INPUT = Features("INPUT", "Sites with their response")
SITE_SPECTRA = Features("SITE_SPECTRA", "Their response spectra", optional=True, types=(TABLE,))
SKIP_FLAGGED = Switch("SKIP_FLAGGED", "Leave out sites that did not converge, or passed a strain of 1 %", False)
ZONE = Field("ZONE_FIELD", "Field that the polygons of one zone share", "tipo_z", of="MOPS")
SITE_ID = Field("SITE_ID_FIELD", "Field of the site's name", "site_id", of="INPUT")
OUTPUT = LayerOutput("OUTPUT", "MOPS with level 3 factors", kind=POLYGONS)
SPECTRA = LayerOutput("SPECTRA", "Spectra of the zones", optional=True, kind=TABLE)

_LEVEL = 3
_BELOW_THE_TABLE = 0.05  # half the step in which tables are printed


class ZoneResponse(Algorithm):
    NAME = "zoneresponse"
    TITLE = "Level 3 factors onto the MOPS"
    SUMMARY = "A zone's factors are the means of those of its verticals"
    HELP = """
    Puts the results of "Site response" on the map. A zone with verticals gets their mean factors in fa_pga, fa_si1 and
    the others, and the table's values move to tab_pga, tab_si1 and so on. A zone without keeps the table's. Give the
    output to "Map sheets": each factor gets a sheet, which shows both values and their source.

    Method: a zone is all the polygons with one code, also where they lie apart or under an instability. Its factors
    and its spectrum are arithmetic means over its verticals, and the spectrum is then regularised to the code's shape.
    Run again on its own output, it starts afresh from the table's values.

    Flags: a zone is marked flagged, screening, soft_base, off_target or f0_misfit if any of its verticals is, and the
    sheets hatch it. The log names the zones whose factors fall below the table's.

    Units: s and g.

    Limits: whether the verticals stand for the whole zone is for the geologist to say. Sites on ground that has no
    zone code are left out.
    """
    PARAMETERS = (MOPS, INPUT, SITE_SPECTRA, SKIP_FLAGGED, ZONE, SITE_ID, options.DECIMAL_MARK, OUTPUT, SPECTRA)

    def compute(self, run: Run) -> None:
        sites, zones = run.table(INPUT), _at_level_2(run.table(MOPS))
        run.facts = dict(zones.facts)
        if run[SPECTRA] is not None and run[SITE_SPECTRA] is None:
            raise InputError("The spectra of the zones need those of the sites. Give them in SITE_SPECTRA.")
        if missing := [name for name in (*(f"fa_{each}" for each in FACTORS), "converged") if sites.find(name) is None]:
            template = "{table} has no field {field}. Give the output of Site response."
            raise InputError(template, table=sites.title, field=missing[-1])
        codes = zones.texts(run.column(zones, ZONE, required=True))
        names = site_names(sites, run.column(sites, SITE_ID))
        verticals = _verticals(run, sites, names, zones, codes)
        members = [verticals.get(code or "", []) for code in codes]
        results = _factors(sites, zones, members)
        results["n_vert"] = [len(rows) for rows in members]
        results["verticals"] = [listed((names[row] for row in rows), most=12) or None for rows in members]
        for mark in response_tables.MARKS:
            is_marked = sites.flags(mark)
            results[mark] = [int(is_marked[rows].any()) if rows else None for rows in members]
        _warn(run, codes, results)
        run.put_table(OUTPUT, zones.with_results(results), "fa_pga")
        if run[SPECTRA] is not None:
            by_name = {code: [names[row] for row in rows] for code, rows in sorted(verticals.items())}
            pga_g = dict(zip(names, strict_numbers(sites, sites.find("pga_g"))))
            facts, spectra = run.facts, _spectra(run.table(SITE_SPECTRA), by_name, pga_g)
            run.facts = facts
            run.put_table(SPECTRA, spectra)


def _at_level_2(zones: Table) -> Table:
    """The zones as they were before an earlier run."""
    if zones.find("n_vert") is None:
        return zones
    was_computed = zones.numbers(zones.find("n_vert"))[0] > 0
    restored = {}
    for name in (*(f"fa_{each}" for each in FACTORS), "fa_source"):
        now, before = (zones.values(zones.find(each)) for each in (name, f"tab{name[2:]}"))
        restored[name] = [old if computed else own for own, old, computed in zip(now, before, was_computed)]
    levels = zones.values(zones.find("ms_level"))
    return zones.with_results(
        {**restored, "ms_level": [None if done else own for own, done in zip(levels, was_computed)]}
    )


def _verticals(run: Run, sites: Table, names: list[str], zones: Table, codes: list[str | None]) -> dict[str, list[int]]:
    """The rows of the sites in each zone."""
    plane, has_factors = run.plane_of(zones), np.isfinite(strict_numbers(sites, sites.find("fa_0105")))
    rows, xy = usable_surveys(run, sites, plane, has_factors, "fa_pga")
    is_skipped = sites.flags("flagged") & run[SKIP_FLAGGED]
    found: dict[str, list[int]] = defaultdict(list)
    for row, polygon in zip(rows.tolist(), geometry.locate(plane.polygons(zones), xy).tolist()):
        found[(codes[polygon] or "") if polygon >= 0 and not is_skipped[row] else ""].append(row)
    left_out = listed(names[row] for row in found.pop("", []))
    if not found:
        raise InputError(
            "No site of {sites} that may be used lies in a zone of {zones}. Check their CRS, and SKIP_FLAGGED.",
            sites=sites.title,
            zones=zones.title,
        )
    if left_out:
        run.log.warn("Sites in no zone with a code, or flagged and skipped, are left out: {sites}.", sites=left_out)
    return found


def _factors(sites: Table, zones: Table, members: list[list[int]]) -> dict[str, Column]:
    results: dict[str, Column] = {}
    for name in FACTORS:
        own, table = (strict_numbers(each, each.find(f"fa_{name}")) for each in (sites, zones))
        results[f"fa_{name}"] = np.array([own[rows].mean() if rows else value for rows, value in zip(members, table)])
        results.update({f"tab_{name}": table} if np.isfinite(table).any() or name == FACTORS[0] else {})
    own_sources, sources = (each.texts(each.find("fa_source")) for each in (sites, zones))
    results["fa_source"] = [
        " and ".join(sorted({own_sources[row] or phrase("1D site response") for row in rows})) or source
        for rows, source in zip(members, sources)
    ]
    levels = zones.values(zones.find("ms_level"))
    return {
        **results,
        "tab_source": sources,
        "ms_level": [_LEVEL if rows else own for rows, own in zip(members, levels)],
    }


def _warn(run: Run, codes: list[str | None], results: dict[str, Column]) -> None:
    is_lower = np.zeros(len(codes), bool)
    for name in FACTORS:
        is_lower |= results[f"fa_{name}"] < results.get(f"tab_{name}", np.nan) - _BELOW_THE_TABLE
    for concerned, template in (
        (is_lower, "Zones with a level 3 factor below the table's: {zones}. Check their profiles and bedrock."),
        (results["flagged"], "Zones with a vertical that did not converge, or passed a strain of 1 %: {zones}."),
        (results["screening"], "Zones whose factors are for screening only, from artificial motions: {zones}."),
        (results["soft_base"], "Zones with a profile that ends in soft ground: {zones}."),
        (results["off_target"], "Zones whose motions do not fit the target, or whose target is not for rock: {zones}."),
        (results["f0_misfit"], "Zones with a vertical whose resonance is not the measured f0: {zones}."),
        ([not count for count in results["n_vert"]], "Zones without a vertical keep the table's factors: {zones}."),
    ):
        if zones := sorted({code for code, holds in zip(codes, concerned) if code and holds}):
            run.log.warn(template, zones=listed(zones, most=20))


def _spectra(table: Table, names_by_zone: dict[str, list[str]], pga_g: dict[str, float]) -> Table:
    rows_of: dict[str | None, list[int]] = defaultdict(list)
    for row, name in enumerate(table.texts(table.find("site_id"))):
        rows_of[name].append(row)
    period_s, *values = (strict_numbers(table, table.find(name)) for name in ("period_s", "input_g", "sa_g"))

    def of_site(name: str) -> Floats:
        rows = sorted(rows_of[name], key=period_s.__getitem__)
        spectra = np.array(values)[:, rows]
        is_whole = len(rows) == len(PERIODS_S) and np.allclose(period_s[rows], PERIODS_S) and np.isfinite(spectra).all()
        if not is_whole or abs(spectra[1, 0] / pga_g[name] - 1) > 0.01:
            template = "{table} lacks the spectrum of {site}. Give the SPECTRA of the same run of Site response."
            raise InputError(template, table=table.title, site=name)
        return spectra

    named = []
    for code, names in names_by_zone.items():
        each_g = np.array([of_site(name) for name in names])
        input_g, sa_g = each_g.mean(axis=0)
        extremes = {"sa_min_g": each_g[:, 1].min(axis=0), "sa_max_g": each_g[:, 1].max(axis=0)}
        shape = Regularised.of(sa_g)
        rows = {"period_s": PERIODS_S, "input_g": input_g, "sa_g": sa_g, **extremes, "reg_g": shape.spectrum_g}
        named.append((code, {**rows, **response_tables.shape_row(shape)}))
    return Table.new(SPECTRA.label, response_tables.stacked(named, list(named[0][1]), key="zone"))
