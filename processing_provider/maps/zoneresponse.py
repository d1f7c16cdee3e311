from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.arrays import Bools, Floats
from ...core.messages import InputError, listed, phrase
from ...core.motions.oscillators import PERIODS_S
from ...core.response.factors import FACTORS, Regularised
from ...core.response.vertical import MARKS
from ...core.zoning import overlaps, stable_zones, verdict, verticals
from ...core.zoning.overlaps import Part
from ...core.zoning.verticals import Ground, ZonePolygon
from ...formats.names import match_names
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POLYGONS, TABLE, Features, Field, LayerOutput, Switch
from ..framework.plane import to_qgis
from ..framework.run import Run, strict_numbers
from ..framework.sites import site_names, usable_surveys
from ..framework.table import Column, Table
from ..sites import response_tables
from ..stable_zones import with_amplifying_codes

MOPS = Features("MOPS", "MOPS", types=(POLYGONS,))
INPUT = Features("INPUT", "Sites with their response")
SITE_SPECTRA = Features("SITE_SPECTRA", "Their response spectra", optional=True, types=(TABLE,))
SKIP_FLAGGED = Switch("SKIP_FLAGGED", "Leave out sites that did not converge, or passed a strain of 1 %", False)
ZONE = Field("ZONE_FIELD", "Field that the polygons of one zone share", "tipo_z", of="MOPS")
SITE_ID = Field("SITE_ID_FIELD", "Field of the site's name", "site_id", of="INPUT")
OUTPUT = LayerOutput("OUTPUT", "MOPS with level 3 factors", kind=POLYGONS)
SPECTRA = LayerOutput("SPECTRA", "Spectra of the zones", optional=True, kind=TABLE)

_LEVEL = 3
_NO_GROUND = Ground("", is_landslide=False, polygons=(), verticals=())
_RAISED = phrase("the table, raised to the site response around the landslide")
_OVERLAID = phrase("the higher of the polygons that overlap here")


class ZoneResponse(Algorithm):
    NAME = "zoneresponse"
    TITLE = "Level 3 factors onto the MOPS"
    SUMMARY = "A zone's factors are the means of those of its verticals"
    HELP = """
    Puts the results of "Site response" on the map. A zone with verticals gets their mean factors in fa_pga, fa_si1 and
    the others, and the table's values move to tab_pga, tab_si1 and so on. A zone without keeps the table's. Give the
    output to "Map sheets": each factor gets a sheet, which shows both values and their source.

    Method: a zone is all the polygons with one code, also where they lie apart or can liquefy. Its factors and its
    spectrum are arithmetic means over its verticals, and the spectrum is then regularised to the code's shape. A
    vertical in two zones that overlap may raise the factors of each, but not lower them, and on the ground that they
    share each factor is the higher. Run again on its own output, it starts afresh from the table's values.

    Stable zones: one with a vertical whose factor is over 1.04 gets the next free amplifying code, and keeps it.

    Landslides: each polygon of a landslide takes its own verticals, which do not count for the zone around it. One
    without any keeps the table's factors, raised where those of its zone, or of another piece of it, are higher. A
    landslide that is drawn over a zone is cut out of it. The field resp_zone names the spectrum of each polygon.

    Flags: a zone is marked flagged, screening, soft_base, off_target, f0_misfit or poor_set if any of its verticals is,
    or any that raised its factors, and the sheets hatch it. The log names the zones whose factors fall below the
    table's.

    Units: s and g.

    Limits: whether the verticals stand for the whole zone is for the geologist to say. Sites on ground that has no
    zone code, and is no landslide, are left out.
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
        names = site_names(sites, run.column(sites, SITE_ID))
        placed, xy = _places(run, sites, zones)
        found = _Map.of(run, zones, sites, xy)
        if (recoded := with_amplifying_codes(zones, run.log, found.is_amplifying)) is not zones:
            zones, found = recoded, _Map.of(run, recoded, sites, xy)  # the names follow the codes
        _check_verticals(run, sites, names, zones, placed, found.grounds)
        _warn_of_landslides(run, found)
        parts = overlaps.parts_of(found.polygons, found.own, found.factors)
        zones = _with_parts(run, zones, found, parts)
        results = {**_factor_columns(sites, zones, found, parts), **_vertical_columns(sites, names, found, parts)}
        _warn(run, found, parts, results)
        # An overlap may have raised a piece of a stable zone.
        run.put_table(OUTPUT, with_amplifying_codes(zones.with_results(results), run.log), "fa_pga")
        if run[SPECTRA] is not None:
            pga_g = strict_numbers(sites, sites.find("pga_g"))
            facts, spectra = run.facts, _spectra(run.table(SITE_SPECTRA), found.grounds, names, pga_g)
            run.facts = facts
            run.put_table(SPECTRA, spectra)


@dataclass(frozen=True)
class _Map:
    """The polygons as they were given. The arrays have a column for each factor."""

    polygons: list[ZonePolygon]
    grounds: list[Ground]
    own: list[Ground]  # by polygon, as are the next two
    factors: Floats
    of_table: Floats
    of_sites: Floats

    @classmethod
    def of(cls, run: Run, zones: Table, sites: Table, xy: Floats) -> _Map:
        polygons, of_sites, of_table = _polygons(run, zones), _factors_in(sites), _factors_in(zones)
        grounds = verticals.grounds_of(polygons, xy)
        of_polygon = {polygon: ground for ground in grounds for polygon in ground.polygons}
        own = [of_polygon.get(row, _NO_GROUND) for row in range(zones.n_rows)]
        factors = np.array([ground.factors(of_sites, row) for ground, row in zip(own, of_table)])
        return cls(polygons, grounds, own, factors.reshape(of_table.shape), of_table, of_sites)

    @property
    def is_raised(self) -> Bools:
        return (self.factors > self.of_table).any(axis=1)

    @property
    def is_amplifying(self) -> Bools:
        return stable_zones.amplifying_grounds(self.own, self.factors, self.of_sites)


def _at_level_2(zones: Table) -> Table:
    """The zones as they were before an earlier run."""
    if zones.find("n_vert") is None:
        return zones
    was_computed = zones.numbers_or_nan("n_vert") > 0
    was_changed = was_computed | [source in (_RAISED, _OVERLAID) for source in zones.texts(zones.find("fa_source"))]
    restored = {}
    for name in (*(f"fa_{each}" for each in FACTORS), "fa_source"):
        now, before = (zones.values(zones.find(each)) for each in (name, f"tab{name[2:]}"))
        restored[name] = [old if changed else own for own, old, changed in zip(now, before, was_changed)]
    levels = zones.values(zones.find("ms_level"))
    return zones.with_results(
        {**restored, "ms_level": [None if done else own for own, done in zip(levels, was_computed)]}
    )


def _polygons(run: Run, zones: Table) -> list[ZonePolygon]:
    codes = zones.texts(run.column(zones, ZONE, required=True))
    tipo_i, mapped = strict_numbers(zones, zones.find("tipo_i")), zones.numbers_or_nan("landslide")
    is_unstable = np.isfinite(verdict.governing_types(tipo_i, zones.numbers_or_nan("lpi"))).tolist()
    shapes = run.plane_of(zones).polygons(zones)
    return list(map(ZonePolygon, shapes, codes, verticals.landslide_codes(tipo_i, mapped), is_unstable))


def _with_parts(run: Run, zones: Table, found: _Map, parts: list[Part]) -> Table:
    """A row for each part. If nothing is cut, the polygons keep the very geometry that they had."""
    if len(parts) == zones.n_rows and not any(part.is_cut for part in parts):
        return zones
    if names := sorted({found.polygons[row].code or "" for row in verticals.cut_by_landslides(found.polygons)} - {""}):
        run.log.warn("Zones from which the landslides over them are cut out: {zones}.", zones=listed(names, most=20))
    rows, shapes = [part.polygon for part in parts], [to_qgis(part.shape) for part in parts]
    for shape in shapes:
        shape.convertToMultiType()
    table = zones.at_rows(rows).without(("fid",) if len(set(rows)) < len(rows) else ())
    return replace(table, geometries=shapes, crs=run.plane_of(zones).crs, wkb_type=QgsWkbTypes.Type.MultiPolygon)


def _places(run: Run, sites: Table, zones: Table) -> tuple[list[int], Floats]:
    """The sites that have factors and a place; and the place of every site, NaN if it is not to be used."""
    plane, has_factors = run.plane_of(zones), np.isfinite(strict_numbers(sites, sites.find("fa_0105")))
    rows, usable_xy = usable_surveys(run, sites, plane, has_factors, "fa_pga")
    xy = np.full((sites.n_rows, 2), np.nan)
    xy[rows] = usable_xy
    xy[sites.flags("flagged") & run[SKIP_FLAGGED]] = np.nan
    return list(rows), xy


def _check_verticals(
    run: Run, sites: Table, names: list[str], zones: Table, placed: list[int], grounds: list[Ground]
) -> None:
    used = {row for ground in grounds for row in ground.verticals}
    if not used:
        raise InputError(
            "No site of {sites} that may be used lies in a zone of {zones}. Check their CRS, and SKIP_FLAGGED.",
            sites=sites.title,
            zones=zones.title,
        )
    if left_out := listed(sorted(names[row] for row in placed if row not in used)):
        run.log.warn("Sites in no zone with a code, or flagged and skipped, are left out: {sites}.", sites=left_out)
    if shared := listed(sorted({names[row] for ground in grounds for row in ground.shared})):
        run.log.warn(
            "Sites in several zones or landslides, which overlap there, may raise the factors of each but not lower "
            "them: {sites}.",
            sites=shared,
        )


def _factors_in(table: Table) -> Floats:
    return np.column_stack([strict_numbers(table, table.find(f"fa_{name}")) for name in FACTORS])


def _factor_columns(sites: Table, zones: Table, found: _Map, parts: list[Part]) -> dict[str, Column]:
    """`zones` has a row for each part."""
    results: dict[str, Column] = {}
    rows, factors = [part.polygon for part in parts], np.array([part.factors(found.factors) for part in parts])
    for name, values, table in zip(FACTORS, factors.T, found.of_table[rows].T):
        results[f"fa_{name}"] = values
        results.update({f"tab_{name}": table} if np.isfinite(table).any() or name == FACTORS[0] else {})
    own_sources, sources = (each.texts(each.find("fa_source")) for each in (sites, zones))
    own = [found.own[row] for row in rows]
    results["fa_source"] = [
        (_OVERLAID if part.raised_by else None)
        or " and ".join(sorted({own_sources[row] or phrase("1D site response") for row in ground.verticals}))
        or (_RAISED if is_raised else source)
        for part, ground, source, is_raised in zip(parts, own, sources, found.is_raised[rows])
    ]
    levels = zones.values(zones.find("ms_level"))
    return {
        **results,
        "tab_source": sources,
        "ms_level": [_LEVEL if ground.verticals else level for ground, level in zip(own, levels)],
    }


def _vertical_columns(sites: Table, names: list[str], found: _Map, parts: list[Part]) -> dict[str, Column]:
    marks = {mark: sites.flags(mark) for mark in MARKS}
    marks["poor_set"] |= verticals.has_too_few_motions(sites.numbers_or_nan("n_motions"))
    own = [found.own[part.polygon] for part in parts]
    behind = [overlaps.verticals_behind(part, found.own, found.factors, found.of_table) for part in parts]
    return {
        "n_vert": [len(ground.verticals) for ground in own],
        "verticals": [listed(sorted(names[row] for row in ground.verticals), most=12) or None for ground in own],
        **{mark: [int(holds[rows].any()) if rows else None for rows in behind] for mark, holds in marks.items()},
        "resp_zone": [ground.name or None for ground in own],
    }


def _names(own: list[Ground], concerned: Column) -> str:
    return listed(sorted({ground.name for ground, holds in zip(own, concerned) if ground.name and holds}), most=20)


def _warn(run: Run, found: _Map, parts: list[Part], results: dict[str, Column]) -> None:
    rows = [part.polygon for part in parts]
    own, is_lower = [found.own[row] for row in rows], verticals.is_below_the_table(found.factors, found.of_table)[rows]
    is_unchanged = [not (ground.verticals or is_raised) for ground, is_raised in zip(own, found.is_raised[rows])]
    is_overlaid = [bool(part.raised_by) for part in parts]
    for concerned, template in (
        (is_lower, "Zones with a level 3 factor below the table's: {zones}. Check their profiles and bedrock."),
        (results["flagged"], "Zones with a vertical that did not converge, or passed a strain of 1 %: {zones}."),
        (results["screening"], "Zones whose factors are for screening only, from artificial motions: {zones}."),
        (results["soft_base"], "Zones with a profile that ends in soft ground: {zones}."),
        (results["off_target"], "Zones whose motions do not fit the target, or whose target is not for rock: {zones}."),
        (results["f0_misfit"], "Zones with a vertical whose resonance is not the measured f0: {zones}."),
        (results["poor_set"], "Zones whose factors come from too few motions, or records scaled too far: {zones}."),
        (is_overlaid, "Zones that others overlap, where each factor is the higher: {zones}. Mend the overlaps."),
        (is_unchanged, "Zones without a vertical keep the table's factors: {zones}."),
    ):
        if zones := _names(own, concerned):
            run.log.warn(template, zones=zones)


def _warn_of_landslides(run: Run, found: _Map) -> None:
    own = found.own
    if raised := _names(own, found.is_raised & [not ground.verticals for ground in own]):
        run.log.warn(
            "Landslides without a vertical, whose factors are raised from the table's to those around them: {zones}.",
            zones=raised,
        )
    analysed = {each.code for each, ground in zip(found.polygons, own) if ground.is_landslide and ground.verticals}
    if bare := _names(own, [ground.name in analysed and not ground.verticals for ground in own]):
        run.log.warn(
            "Zones whose only verticals lie in a landslide: {zones}. Those do not speak for the ground outside it, "
            "which stays at level 2 until it has one of its own.",
            zones=bare,
        )


def _spectra(table: Table, grounds: list[Ground], names: list[str], pga_g: Floats) -> Table:
    rows_of: dict[str | None, list[int]] = defaultdict(list)
    for row, name in enumerate(table.texts(table.find("site_id"))):
        rows_of[name].append(row)
    spelled = match_names(names, rows_of)
    period_s, *values = (strict_numbers(table, table.find(name)) for name in ("period_s", "input_g", "sa_g"))

    def of_site(site: int) -> Floats:
        rows = sorted(rows_of[spelled.get(names[site], names[site])], key=period_s.__getitem__)
        spectra = np.array(values)[:, rows]
        is_whole = len(rows) == len(PERIODS_S) and np.allclose(period_s[rows], PERIODS_S) and np.isfinite(spectra).all()
        if not is_whole or abs(spectra[1, 0] / pga_g[site] - 1) > 0.01:
            template = "{table} lacks the spectrum of {site}. Give the SPECTRA of the same run of Site response."
            raise InputError(template, table=table.title, site=names[site])
        return spectra

    named, of_sites = [], np.full((len(names), len(values), len(PERIODS_S)), np.nan)
    for ground in (ground for ground in grounds if ground.verticals):
        each_g = of_sites[list(ground.verticals)] = np.array([of_site(site) for site in ground.verticals])
        input_g, sa_g = ground.mean(of_sites)
        extremes = {"sa_min_g": each_g[:, 1].min(axis=0), "sa_max_g": each_g[:, 1].max(axis=0)}
        shape = Regularised.of(sa_g)
        rows = {"period_s": PERIODS_S, "input_g": input_g, "sa_g": sa_g, **extremes, "reg_g": shape.spectrum_g}
        named.append((ground.name, {**rows, **response_tables.shape_row(shape)}))
    return Table.new(SPECTRA.label, response_tables.stacked(named, list(named[0][1]), key="zone"))
