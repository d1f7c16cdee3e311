from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core import geometry
from ...core.amplification import Rule
from ...core.estimated_profiles import OUTRANKED_WITHIN_M
from ...core.interpolation.isolation import off_the_map, warn_of_isolated
from ...core.messages import InputError, listed
from ...core.velocity import PLAUSIBLE_VS_MS
from ...core.zoning import codes, coverage, frequency, selection
from ...core.zoning.attributes import describe
from ...core.zoning.contradicted_rock import without_contradicted_rock
from ...core.zoning.ground import Stations, Velocities
from ...core.zoning.instability import Piece, with_instabilities
from ...core.zoning.microzone import GeologicalUnit
from ...core.zoning.mops import Microzones, Settings, microzones
from ...core.zoning.units import geological_units
from ...core.zoning.verdict import LiquefactionZones
from ...formats.raster import Raster
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, POLYGONS, Choice, Features, Field, LayerOutput, Number, RasterOutput
from ..framework.plane import Plane, to_qgis
from ..framework.run import Run
from ..framework.sites import earlier_failures, site_names, usable_surveys
from ..framework.table import Table
from . import liquefaction_zones, soundings

VS30 = Features("VS30", "Sites with Vs30, or with H and VsH")
HVSR = Features("HVSR", "H/V stations", optional=True, types=(POINTS,))
LIQUEFACTION, LPI = liquefaction_zones.LIQUEFACTION, liquefaction_zones.LPI
GEOLOGY = Features("GEOLOGY", "Geological map", optional=True, types=(POLYGONS,))
LANDSLIDES = Features("LANDSLIDES", "Landslide inventory", optional=True, types=(POLYGONS,))
CPT_SITES = Features("CPT_SITES", "Cone sites with their results", optional=True, types=(POINTS,))
F0_CLASSES = Choice(
    "F0_CLASSES", "Classes of f0", 0, advanced=True, options=("Regional: 0.6, 1, 2 and 8 Hz", "SRAI: eleven classes")
)
BEDROCK = Choice(
    "BEDROCK",
    "Outcropping rock, where the geological map does not say",
    1,
    advanced=True,
    options=(
        *("1011 Rock, stratified", "1012 Rock, not stratified"),
        *("1021 Cemented granular, stratified", "1022 Cemented granular, not stratified"),
        *("1031 Overconsolidated cohesive, stratified", "1032 Overconsolidated cohesive, not stratified"),
        *("1041 Alternating, stratified", "1042 Alternating, not stratified"),
    ),
)
MEASURED_DISTANCE = Number(
    "MEASURED_DISTANCE",
    "A measured profile outranks estimated ones this near (m)",
    OUTRANKED_WITHIN_M,
    optional=True,
    advanced=True,
)
VS30_FIELD, H, VSH = options.velocity_fields(of="VS30")
F0 = Field("F0_FIELD", "Field of f0 (Hz)", "f0_hz", of="HVSR")
RELIABLE = Field("RELIABLE_FIELD", "Field that marks a reliable curve", "reliable", of="HVSR")
UNIT = Field("UNIT_FIELD", "Field of the geological unit", "unit", of="GEOLOGY")
LITHOLOGY = Field("LITHOLOGY_FIELD", "Field of the SRAI lithology", "tipo_gt", of="GEOLOGY")
LANDSLIDE = Field(
    "LANDSLIDE_FIELD", "Field of the landslide's SRAI code, or its movement in words", "tipo_i", of="LANDSLIDES"
)
ACTIVITY = Field("ACTIVITY_FIELD", "Field of the landslide's activity in words", "activity", of="LANDSLIDES")
OUTPUT = LayerOutput("OUTPUT", "MOPS", kind=POLYGONS)
VS30_RASTER = RasterOutput("VS30_RASTER", "Vs30 surface", optional=True)


class Mops(Algorithm):
    NAME = "mops"
    TITLE = "MOPS with amplification factors"
    SUMMARY = "Ground grouped by its level 2 factors and class of f0, from kriged surveys or geological units"
    HELP = """
    Draws the microzones of homogeneous seismic behaviour, with their SRAI codes and factors. They cover the study
    area with no gap or overlap.

    Method: ln Vs30 (or ln H and ln VsH, for a table by thickness) and ln f0 are kriged through the stations, and
    ground with the same factors and class of f0 is one zone. Patches under the least area join their most similar
    neighbour. A station never ends in a zone with lower factors than its own, unless most of its close neighbours
    contradict it: n_above counts those, and the log names them. Under the linear rule, factors are rounded up to 0.1.

    Geological map: its boundaries hold. Polygons with one name and one lithology are one unit, which takes the factors
    of its stations' mean, raised to cover each station, and the commonest class of f0. A unit without a station is not
    assessed, nor is a cover whose stations are all on rock. Where units overlap, a cover holds over rock, and
    otherwise the worse one.

    Rock: a stable zone needs stations with at most 3 m of cover, or the Vs30 of rock in a unit mapped as rock. That
    Vs30 alone gives no factors, since a thin soft cover has it too. With CPT_SITES, a patch of rock in which a cone
    went deeper than 3 m is not assessed.

    Table: sites that already have factors keep their table and rule. If those came from a file, give it in TABLE_FILE.

    Estimated velocities: a site marked in the field estimated is left out if a measured profile is within 500 m, or
    in its geological unit. n_estim counts those that a polygon rests on.

    Instability: an index over 2 gives 3052, and over 15 gives 3053. A lower one on ground that the soundings do not
    clear gives the zone of attention 3050, except on outcropping rock. A landslide gives 30AM, and with any of those
    3070. Where polygons overlap, the worse holds.

    Units: m, m², m/s and Hz, whatever the CRS.

    Limits: the method of zoning is ours, and a geologist must review its result. Ground far from every station is not
    assessed, and has an empty code. Ground outside the table has a code but no factors. Peaks outside 0.2-20 Hz, or
    marked unreliable, are not used. The built-in tables are superseded editions.
    """
    PARAMETERS = (
        *(VS30, HVSR, LIQUEFACTION, options.AREA, GEOLOGY, LANDSLIDES, options.TABLE, options.TABLE_FILE, options.RULE),
        *(
            options.CELL_SIZE,
            options.MIN_AREA,
            options.MAX_DISTANCE,
            options.CLOSE_DISTANCE,
            MEASURED_DISTANCE,
            F0_CLASSES,
            options.F0_MIN,
            options.F0_MAX,
            BEDROCK,
            options.OTHER_TABLE,
            CPT_SITES,
        ),
        *(
            VS30_FIELD,
            H,
            VSH,
            F0,
            RELIABLE,
            LPI,
            UNIT,
            LITHOLOGY,
            LANDSLIDE,
            ACTIVITY,
            options.DECIMAL_MARK,
            OUTPUT,
            VS30_RASTER,
        ),
    )

    def compute(self, run: Run) -> None:
        plane = run.plane_of(run.table(VS30))
        frequencies, geology = frequencies_of(run, plane), _geology(run, plane)
        stations, names = stations_of(run, plane, [unit.ground for unit in geology])
        area = options.study_area(run, plane) or (geometry.union(unit.ground for unit in geology) if geology else None)
        domain = options.domain(run, run.table(VS30), stations.xy, area)
        if geology:
            options.warn_if_elsewhere(run, run.table(GEOLOGY), [unit.ground for unit in geology], domain.area)
        # A mistyped survey would still bend the variogram, and with it every boundary.
        is_near = ~off_the_map(stations.xy, domain.area, domain.reach_m)
        stations, names = stations.take(is_near), names[is_near]
        if frequencies:
            warn_of_isolated(frequencies.xy, domain.area, frequencies.names, run.log)
            frequencies = frequencies.take(~off_the_map(frequencies.xy, domain.area, domain.reach_m))
            reached = geometry.hull_around(frequencies.xy, domain.reach_m)
            options.warn_if_elsewhere(run, run.table(HVSR), [reached], domain.area)
        settings = Settings(run[options.CLOSE_DISTANCE], codes.BEDROCK_CODES[run[BEDROCK]])
        zones = microzones(domain, stations, frequencies, geology, settings, run.log.part(0.1, 0.8))
        if cones := run.optional_table(CPT_SITES):
            end_m = soundings.extent_of(cones).end_m
            zones = without_contradicted_rock(zones, plane.points(cones), end_m, site_names(cones), run.log)
        pieces = _pieces(run, plane, zones, domain.area, may_grow=run[options.AREA] is None)
        pieces = [pieces[number] for number in geometry.map_order([piece.polygon for piece in pieces])]

        run.facts["zoning_reach_m"] = f"{domain.reach_m:g}"
        if geology:
            has_holes = any(patch.ground and patch.unit is None for patch in zones.patches)
            run.facts["geology"] = "in part" if has_holes else "yes"
        source = options.factor_source(run, stations.table)
        columns, above = describe(pieces, zones, stations, frequencies, source, domain.least_area_m2, run.log)
        if above.any():
            run.log.warn(
                "Stations outvoted by close neighbours, and so in a zone with lower factors than their own: {sites}. "
                "See the field n_above.",
                sites=listed(names[above], most=20),
            )
        table = Table.new(OUTPUT.label, columns, [to_qgis(piece.polygon) for piece in pieces], plane.crs)
        liquefaction_zones.warn_of_untested(table, [piece.polygon for piece in pieces], run.log)
        run.put_table(OUTPUT, table, "mops")
        if np.isfinite(zones.vs30_surface_ms).any():
            run.put_raster(
                VS30_RASTER, Raster(domain.raster(zones.vs30_surface_ms), domain.grid, plane.wkt, "vs30_ms"), "vs30"
            )


def stations_of(run: Run, plane: Plane, units: list[BaseGeometry]) -> tuple[Stations, np.ndarray]:
    sites, table = run.table(VS30), options.factor_table(run)
    vs30_ms, vsh_ms = (sites.numbers(run.column(sites, field))[0] for field in (VS30_FIELD, VSH))
    if not table.by_thickness and np.isnan(vs30_ms).all() and np.isfinite(vsh_ms).any():
        raise InputError(
            "{sites} has H and VsH but no Vs30, and {table} is read by Vs30. Choose a table by thickness in TABLE.",
            sites=sites.title,
            table=table.source,
        )
    velocities = Velocities(
        run.numbers(sites, VS30_FIELD, required=not table.by_thickness, within=PLAUSIBLE_VS_MS),
        run.numbers(sites, H, required=table.by_thickness, within=(0, 20_000)),
        run.numbers(sites, VSH, required=table.by_thickness, within=PLAUSIBLE_VS_MS),
    )
    what = "H and VsH" if table.by_thickness else "Vs30"
    rows, xy = usable_surveys(run, sites, plane, velocities.can_be_zoned(table), what, ignoring="amplification")
    names, is_estimated = np.array(site_names(sites))[rows], sites.flags("estimated")[rows]
    stations = Stations(xy, velocities.take(rows), table, Rule(run[options.RULE]), is_estimated)
    outranked_within_m = max(run[MEASURED_DISTANCE], run[options.CLOSE_DISTANCE])
    used = selection.velocity_stations(stations, names.tolist(), units, outranked_within_m, run.log)
    run.facts.pop("estimated_sites", None)
    run.facts.update({"estimated_sites": str(is_estimated[used].sum())} if is_estimated[used].any() else {})
    return stations.take(used), names[used]


def frequencies_of(run: Run, plane: Plane) -> frequency.Frequencies | None:
    table = run.optional_table(HVSR)
    if table is None:
        return None
    xy, f0_hz = plane.points(table), run.numbers(table, F0, required=True, within=(0, 1000))
    options.warn_if_f0_is_stale(run, table, f0_hz)
    unreliable = np.array([flag is False for flag in run.flags(table, RELIABLE)])
    used = frequency.can_be_zoned(f0_hz, unreliable, (run[options.F0_MIN], run[options.F0_MAX])) & np.isfinite(xy).all(
        axis=1
    )
    used &= np.array([failure is None for failure in earlier_failures(table, ignoring="resonance")])
    if not used.all():
        run.log.warn(
            "H/V stations left out of the zoning, with no result, no position, "
            "an unreliable peak or one outside {low:g}-{high:g} Hz: {sites}.",
            low=run[options.F0_MIN],
            high=run[options.F0_MAX],
            sites=listed(np.array(site_names(table))[~used]),
        )
    measured = frequency.Frequencies(xy, f0_hz, frequency.CLASS_SETS[run[F0_CLASSES]], site_names(table))
    return selection.frequency_stations(measured.take(used), run.log) if used.any() else None


def _geology(run: Run, plane: Plane) -> list[GeologicalUnit]:
    table = run.optional_table(GEOLOGY)
    if table is None:
        return []
    names, lithologies = (table.texts(run.column(table, field)) for field in (UNIT, LITHOLOGY))
    if not any(names) and not any(lithologies):
        run.log.warn(
            "{table} has no field of unit names, so each polygon is a unit. Choose one in UNIT_FIELD.",
            table=table.title,
        )
    return geological_units(names, lithologies, plane.polygons(table), run.log)


def _pieces(run: Run, plane: Plane, zones: Microzones, area: BaseGeometry, may_grow: bool) -> list[Piece]:
    mapped = liquefaction_zones.read(run, plane, area) or LiquefactionZones([], np.zeros(0), np.zeros(0, bool))
    slid, slide_codes = [], []
    if table := run.optional_table(LANDSLIDES):
        slid = plane.polygons(table)
        options.warn_if_elsewhere(run, table, slid, area)
        described = list(zip(*(table.texts(run.column(table, field)) for field in (LANDSLIDE, ACTIVITY))))
        codes.warn_of_disputed_activity(described, run.log)
        for row, words in enumerate(described):
            if (code := codes.landslide_code(*words)) not in codes.LANDSLIDE_CODES:
                raise InputError(
                    "{table}, row {row}: {code} is not the code of a landslide. Filter the other instabilities out.",
                    table=table.title,
                    row=row + 1,
                    code=code,
                )
            slide_codes.append(code)
        if any(slide_codes[one] != slide_codes[other] for one, other in coverage.overlapping(slid)):
            run.log.warn("Polygons of {table} overlap. The worse of them holds there.", table=table.title)
    patches = [patch.polygon for patch in zones.patches]
    return with_instabilities(
        area, may_grow, patches, mapped.polygons, mapped.lpi, slid, slide_codes, mapped.is_cleared, zones.tipo_z
    )
