from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY
from shapely.geometry.base import BaseGeometry

from ...core import geometry
from ...core.amplification import Rule
from ...core.arrays import Floats
from ...core.interpolation import planning
from ...core.interpolation.grid import default_area, default_reach
from ...core.interpolation.sampling import spread_over
from ...core.interpolation.surface import fit_surface
from ...core.liquefaction.ceiling import is_not_cleared
from ...core.liquefaction.index import CLASS_BREAKS, MAX_INDEX
from ...core.messages import InputError, listed
from ...core.spatial import kd_tree
from ...core.velocity import PLAUSIBLE_VS_MS
from ...core.zoning import codes, frequency, thresholds
from ...core.zoning.ground import logarithm
from ...formats.flags import cautious_flag
from .. import number_lists, options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, POLYGONS, Choice, Features, Field, LayerOutput, Number, Text
from ..framework.plane import Plane
from ..framework.run import Run
from ..framework.sites import site_names, usable_surveys
from ..framework.table import Table
from . import soundings

INPUT = Features("INPUT", "Surveys so far, with their results")
TARGET = Choice(
    "TARGET",
    "Class in doubt",
    0,
    options=("Zone, by the table of factors", "Class of the liquefaction index", "Class of f0"),
)
COUNT = Number("COUNT", "Number of new surveys", 10, least=1, most=200, whole=True)
BUILT_UP = Features("BUILT_UP", "Built-up areas", optional=True, types=(POLYGONS,))
PLANNED = Features("PLANNED", "Areas planned for building", optional=True, types=(POLYGONS,))
CANDIDATES = Features("CANDIDATES", "Places to choose among", optional=True, types=(POINTS,))
BUILT_UP_WEIGHT = Number("BUILT_UP_WEIGHT", "Weight of built-up ground; other ground has 1", 20.0, advanced=True)
PLANNED_WEIGHT = Number("PLANNED_WEIGHT", "Weight of planned ground; other ground has 1", 40.0, advanced=True)
BREAKS = Text("BREAKS", "Your own limits of the classes, such as 180; 360", optional=True, advanced=True)
FIELD = Field("FIELD", "Field of the value; by default vs30_ms, vsh_ms, lpi or f0_hz", of="INPUT")
H = options.velocity_fields(of="INPUT")[1]
OUTPUT = LayerOutput("OUTPUT", "Proposed surveys", kind=POINTS)

_ZONE, _LIQUEFACTION, _FREQUENCY = range(3)
_Stratum = tuple[str, BaseGeometry, float]  # the stored name of a kind of ground, where it is, and its weight
_Values = tuple[Floats, list[float], str]  # and their breaks, on the scale on which they are kriged; and their field


class NextSurveys(Algorithm):
    NAME = "nextsurveys"
    TITLE = "Where to survey next"
    SUMMARY = "One at a time, the place that most reduces kriging's variance, weighted by the chance of a wrong class"
    HELP = """
    Proposes places for new surveys, the most useful first. Give the velocity sites for the zones, the soundings with
    their index for liquefaction, or the H/V stations for f0.

    Method: the logarithm of the value is kriged, which gives each place its chance of being in the wrong class. The
    first survey goes where it takes away most variance from the ground around it, each place counting by that chance
    and by its weight. Each next one counts on those before it. Ground that no survey reaches has no class, and counts
    as an even chance, so it is served early.

    Where: anywhere in the study area, or at the places that you give, such as public land. Without a study area, those
    places are also the ground that counts.

    Units: doubt_pct is today's chance of a wrong class at the place, and is empty where that is not known. gain_pct
    ranks the places: it is the share of the weighted doubt that each takes on, not a promise.

    Limits: the weights are ours. It knows nothing of geology, access or cost, and with under 30 surveys its errors
    are only indicative. Run it again when the first results are in.
    """
    PARAMETERS = (
        *(INPUT, TARGET, COUNT, options.AREA, BUILT_UP, PLANNED, CANDIDATES),
        *(options.TABLE, options.TABLE_FILE, options.RULE, BUILT_UP_WEIGHT, PLANNED_WEIGHT, BREAKS),
        *(options.MAX_DISTANCE, options.MIN_TESTED, options.OTHER_TABLE, FIELD, H, options.DECIMAL_MARK, OUTPUT),
    )

    def compute(self, run: Run) -> None:
        table = run.table(INPUT)
        plane, quantities = run.plane_of(table), []
        for values, breaks, name in _values(run, table):
            rows, xy = usable_surveys(run, table, plane, np.isfinite(values), name, ignoring="amplification")
            surface = fit_surface(xy, values[rows], through_points=True, monitor=run.log)
            quantities.append(planning.Quantity(surface, breaks))
        surveys_xy = quantities[0].surface.xy
        offered, offered_xy = _candidates(run, plane)
        area, reach_m = options.study_area(run, plane), run[options.MAX_DISTANCE] or default_reach(surveys_xy)
        if area is not None:
            options.warn_if_elsewhere(run, table, [geometry.hull_around(surveys_xy, reach_m)], area)
        strata = _strata(run, plane, area, np.vstack([surveys_xy, offered_xy]))
        if offered is not None and area is None:
            places_xy, weights = offered_xy, np.array([each[2] for each in strata])[_stratum_of(strata, offered_xy)]
        else:
            places_xy, weights = _sampled(strata)
        if not weights.any():
            raise InputError("All the ground has a weight of 0. Raise BUILT_UP_WEIGHT or PLANNED_WEIGHT.")

        candidates_xy = places_xy if offered is None else offered_xy
        found = planning.plan(quantities, places_xy, weights, candidates_xy, run[COUNT], reach_m, run.log.part(0.2, 1))
        if len(found.chosen) < run[COUNT]:
            run.log.warn("There are only {count} places to choose among.", count=len(found.chosen))
        xy = candidates_xy[found.chosen]
        results = {
            "rank": range(1, len(xy) + 1),
            "doubt_pct": (100 * found.doubt).round(1),
            "gain_pct": (100 * found.gain).round(2),
            "nearest_m": kd_tree(surveys_xy).query(xy)[0].round(),
            "land_use": [strata[number][0] for number in _stratum_of(strata, xy)],
        }
        if offered is None:
            shapes = [QgsGeometry.fromPointXY(QgsPointXY(*place)) for place in xy.tolist()]
            run.put_table(OUTPUT, Table.new(OUTPUT.label, results, shapes, plane.crs), "next_surveys")
        else:
            run.put_table(OUTPUT, offered.at_rows(found.chosen.tolist()).with_results(results), "next_surveys")


def _values(run: Run, table: Table) -> list[_Values]:
    def read(default: str, within: tuple[float, float]) -> tuple[Floats, str]:
        run.values[FIELD.name] = run[FIELD] or default
        return run.numbers(table, FIELD, required=True, within=within), run[FIELD]

    own = _own_breaks(run[BREAKS])
    if run[TARGET] == _LIQUEFACTION:
        lpi, name = read("lpi", (0, MAX_INDEX))
        # A sounding that cannot clear its ground leaves it as much in need of a survey as none would.
        cannot_tell = is_not_cleared(*soundings.indices_of(run, table, FIELD))
        cannot_tell |= soundings.extent_of(table).says_nothing(lpi, codes.HARMLESS_INDEX, run[options.MIN_TESTED])
        if cannot_tell[np.isfinite(lpi)].all():
            run.log.warn(
                "No sounding clears its ground. Repeat them with an electric cone to 20 m before adding others."
            )
        elif cannot_tell.any():
            run.log.warn(
                "Soundings that cannot clear their ground are left out: {sites}.",
                sites=listed(np.array(site_names(table))[cannot_tell]),
            )
            lpi = np.where(cannot_tell, np.nan, lpi)
        return [(np.log1p(lpi), np.log1p(own or CLASS_BREAKS[1:]).tolist(), name)]
    if run[TARGET] == _FREQUENCY:
        f0_hz, name = read("f0_hz", (0, 1000))
        is_peak = (f0_hz > 0) & frequency.can_be_zoned(
            f0_hz, np.array([cautious_flag(each, "reliable") is False for each in table.values(table.find("reliable"))])
        )
        return [(np.log(np.where(is_peak, f0_hz, np.nan)), np.log(own or frequency.CLASS_SETS[0]).tolist(), name)]
    if own:
        vs_ms, name = read("vs30_ms", PLAUSIBLE_VS_MS)
        return [(np.log(vs_ms), np.log(own).tolist(), name)]
    factors, rule = options.factor_table(run), Rule(run[options.RULE])
    vs_ms, name = read("vsh_ms" if factors.by_thickness else "vs30_ms", PLAUSIBLE_VS_MS)
    found = [(np.log(vs_ms), np.log(thresholds.velocity_breaks(factors, rule)).tolist(), name)]
    if factors.by_thickness:
        h_m = run.numbers(table, H, required=True, within=(0, 20_000))
        found.append((logarithm(h_m), np.log(thresholds.depth_breaks(factors, rule)).tolist(), run[H]))
    return found


def _own_breaks(text: str | None) -> list[float]:
    if text is None:
        return []
    breaks = number_lists.read(text)
    if breaks is None or min(breaks) <= 0:
        raise InputError(
            "BREAKS is '{text}'. Give numbers above 0 with semicolons between them, such as 180; 360.", text=text
        )
    return sorted(set(breaks))


def _candidates(run: Run, plane: Plane) -> tuple[Table | None, Floats]:
    if run[CANDIDATES] is None:
        return None, np.zeros((0, 2))
    table = run.table(CANDIDATES)
    xy = plane.points(table)
    placed = np.flatnonzero(np.isfinite(xy).all(axis=1))
    if not placed.size:
        raise InputError("{table} has no feature with a position. Give a layer with geometries.", table=table.title)
    if placed.size > planning.MOST_CANDIDATES:
        run.log.info("The choice is among {count} of the places, spread evenly.", count=planning.MOST_CANDIDATES)
    # The first of equally useful places is chosen, so their order must be the map's, and not that of the rows.
    texts = list(zip(*(table.texts(column) for column, name in enumerate(table.names) if name.lower() != "fid")))
    rows = sorted(placed.tolist(), key=lambda row: (*xy[row], str(texts[row]) if texts else ""))
    return table.at_rows(rows), xy[rows]


def _strata(run: Run, plane: Plane, area: BaseGeometry | None, around_xy: Floats) -> list[_Stratum]:
    """They do not overlap, and the last is all the other ground. Without a study area, settlements count whole."""
    left = area or default_area(around_xy)
    strata: list[_Stratum] = []
    for name, layer, weight in (("planned", PLANNED, PLANNED_WEIGHT), ("built-up", BUILT_UP, BUILT_UP_WEIGHT)):
        if (table := run.optional_table(layer)) is not None:
            ground = plane.area(table)
            options.warn_if_elsewhere(run, table, [ground], left)
            for _, earlier, _ in strata:
                ground = ground.difference(earlier)
            strata.append((name, geometry.polygonal(ground.intersection(area) if area else ground), run[weight]))
    for _, ground, _ in strata:
        left = left.difference(ground)
    return [*strata, ("other", geometry.polygonal(left), 1.0)]


def _stratum_of(strata: list[_Stratum], xy: Floats) -> np.ndarray:
    return geometry.locate([ground for _, ground, _ in strata[:-1]], xy)  # -1 is the last


def _sampled(strata: list[_Stratum]) -> tuple[Floats, Floats]:
    """As many places in each kind of ground, however small it is, each weighted by the area that it stands for."""
    strata = [each for each in strata if each[1].area > 1]
    places = [spread_over(ground, planning.MOST_CANDIDATES * 9 // 10 // len(strata)) for _, ground, _ in strata]
    weights = [np.full(len(xy), weight * ground.area / len(xy)) for xy, (_, ground, weight) in zip(places, strata)]
    return np.vstack(places), np.concatenate(weights)
