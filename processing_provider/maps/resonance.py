from __future__ import annotations

from functools import partial

import numpy as np

from ...cartography.plots.pages import Caption, save_pages
from ...cartography.plots.power_law import power_law_page
from ...core.arrays import Bools, Floats
from ...core.hvsr import resonance
from ...core.hvsr.resonance import Fit, PowerLaw
from ...core.messages import InputError, Message, listed
from ...core.zoning.frequency import through_peaks
from ...formats.raster import Raster
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, Features, Field, FileOutput, LayerOutput, Number, RasterOutput
from ..framework.run import Run
from ..framework.sites import SiteStep, earlier_failures, site_names, usable_surveys
from ..framework.table import Column, Table

_VS_RANGE_MS, _F0_RANGE_HZ, _DEPTH_RANGE_M = (50.0, 2000.0), (0.0, 500.0), (0.0, 10_000.0)

INPUT = Features("INPUT", "H/V stations", types=(POINTS,))
VS = Number("VS", "Mean Vs of the cover (m/s)", optional=True, least=_VS_RANGE_MS[0], most=_VS_RANGE_MS[1])
VS_FIELD = Field("VS_FIELD", "Field of the mean Vs of the cover, instead", of="INPUT", advanced=False)
BOREHOLES = Features("BOREHOLES", "Boreholes that reach the substrate, instead", optional=True, types=(POINTS,))
LAW_A = Number("LAW_A", "A known law H = a·f0^b, instead: a (m)", optional=True, advanced=True, least=5, most=1000)
LAW_B = Number("LAW_B", "A known law: b", optional=True, advanced=True, least=-2.5, most=-0.3)
PAIR_DISTANCE = Number("PAIR_DISTANCE", "A borehole takes the f0 of a station this near (m)", 100.0, advanced=True)
ONE_STOREY = Number(
    "ONE_STOREY", "Frequency of a building times its storeys (Hz)", resonance.ONE_STOREY_HZ, False, True, 2, 40
)
TOLERANCE = Number(
    "TOLERANCE", "A building resonates within this of f0 (%)", resonance.STOREY_TOLERANCE_PCT, False, True, 1, 60
)
F0 = Field("F0_FIELD", "Field of f0 (Hz)", "f0_hz", of="INPUT")
RELIABLE = Field("RELIABLE_FIELD", "Field that marks a reliable curve", "reliable", of="INPUT")
H = Field("H_FIELD", "Field of the boreholes' depth of the substrate (m)", "h_m", of="BOREHOLES", is_depth=True)
OUTPUT = LayerOutput("OUTPUT", "Stations with the cover and the storeys at risk", kind=POINTS)
DEPTH = RasterOutput("DEPTH", "Depth of the resonant layer", optional=True, offered=True)
STOREYS = RasterOutput("STOREYS", "Storeys at risk of double resonance", optional=True, offered=True)
PLOT = FileOutput("PLOT", "Plot of the law fitted to the boreholes", optional=True, file_filter=options.PAGE_FILES)


class Resonance(Algorithm):
    NAME = "resonance"
    TITLE = "Depth of the resonant layer, and storeys at risk"
    SUMMARY = "Depth from f0 by H = Vs/4f0 or a power law; storeys from a building's frequency, 10 Hz over their number"
    HELP = """
    Gives each H/V station the thickness of the cover that resonates (cover_m) and the numbers of storeys of the
    buildings that would resonate with it (storey_min to storey_max), and maps both. For the depth, give one of: a
    velocity, boreholes, or a law that you know. With none, only the storeys are given.

    Method: with a velocity, H = Vs/4f0. With boreholes, H = a·f0^b is fitted by least squares on the logarithms; each
    borehole takes the f0 of its nearest station, and cover_low to cover_high holds nine new boreholes in ten. A
    building resonates near 10 Hz over its number of storeys, and is at risk within 25 % of f0, which is our default.
    The maps krige the logarithm through the stations. Ground nearest to a station without a peak has no depth, and 0
    storeys. Where stations at one place disagree, a peak outranks a flat curve, and two peaks give no point to the law.

    Units: Hz, m and m/s.

    Limits: one cover over one stiff contact, in level layers. Vs is the mean down to that contact, which in a deep
    cover is well above Vs30. The storeys are a screening, and no check of any building. A peak that is unreliable,
    or outside 0.2-20 Hz, gets a status.
    """
    PARAMETERS = (
        *(INPUT, VS, VS_FIELD, BOREHOLES, options.AREA, options.CELL_SIZE, LAW_A, LAW_B, PAIR_DISTANCE),
        *(
            ONE_STOREY,
            TOLERANCE,
            options.F0_MIN,
            options.F0_MAX,
            options.MAX_DISTANCE,
            F0,
            RELIABLE,
            H,
            options.DECIMAL_MARK,
        ),
        *(OUTPUT, DEPTH, STOREYS, PLOT),
    )

    def compute(self, run: Run) -> None:
        step = SiteStep.start(run, run.table(INPUT))
        f0_hz = _usable_f0(step)
        peak_hz = np.where(f0_hz > 0, f0_hz, np.nan)
        cover = _cover(step, peak_hz)
        fewest, most = resonance.storeys_at_risk(peak_hz, run[ONE_STOREY], run[TOLERANCE])
        storeys = resonance.resonant_storeys(f0_hz, run[ONE_STOREY], run[TOLERANCE])
        results = {
            **step.outdated(("cover_m", "cover_low", "cover_high", "cover_src")),
            **cover,
            "storeys": storeys,
            "storey_min": np.where(f0_hz == 0, 0, fewest),
            "storey_max": np.where(f0_hz == 0, 0, most),
        }
        table, ok = step.finish(results)
        run.put_table(OUTPUT, table, "cover" if cover else "storeys")
        if not cover and run[DEPTH] is not None:
            run.log.warn("There is no map of the depth: give VS, BOREHOLES or a law.")
        if run[STOREYS] is not None or (cover and run[DEPTH] is not None):
            _put_maps(run, table, ok, f0_hz, cover.get("cover_m"))


def _usable_f0(step: SiteStep) -> Floats:
    """NaN where the station fails."""
    f0_hz, table = step.numbers(F0, required=True), step.table
    options.warn_if_f0_is_stale(step.run, table, f0_hz)
    reliable, earlier = step.run.flags(table, RELIABLE), earlier_failures(table, ignoring="resonance")
    for site, value in enumerate(f0_hz.tolist()):
        if earlier[site] or np.isnan(value):
            step.findings.fail(site, "no f0")
        elif not _F0_RANGE_HZ[0] <= value <= _F0_RANGE_HZ[1]:
            step.findings.reject(site, "f0 is {value:g} Hz: correct it, with 0 for no peak", value=value)
        elif value == 0:
            step.findings.note(site, "no peak, so no resonant layer and no storeys at risk")
        elif reliable[site] is False:
            step.findings.fail(site, "its peak is not reliable")
        elif not step.run[options.F0_MIN] <= value <= step.run[options.F0_MAX]:
            template = "its peak at {value:g} Hz is outside F0_MIN to F0_MAX, and is seldom that of the ground"
            step.findings.fail(site, template, value=value)
    return np.where(step.findings.failed(), np.nan, f0_hz)


def _cover(step: SiteStep, peak_hz: Floats) -> dict[str, Column]:
    """Empty if the user gave nothing to take the depth from."""
    run = step.run
    has_velocity, has_law = run[VS] is not None or run[VS_FIELD] is not None, run[LAW_A] is not None
    if has_law != (run[LAW_B] is not None):
        raise InputError("A law needs both LAW_A and LAW_B. Give both, or neither.")
    if has_velocity + has_law + (run[BOREHOLES] is not None) > 1:
        raise InputError("Give only one of a velocity, BOREHOLES and a law: each gives another depth.")
    if run[PLOT] is not None and run[BOREHOLES] is None:
        run.log.warn("There is no plot, since there are no BOREHOLES to fit a law to.")
    if has_velocity:
        vs_ms = _velocities(step, peak_hz)
        return {"cover_m": (vs_ms / (4 * peak_hz)).round(2), "cover_src": [f"Vs = {each:g} m/s" for each in vs_ms]}
    if not has_law and run[BOREHOLES] is None:
        return {}
    fit = None if has_law else _fitted(step, peak_hz)
    law = fit.law if fit else PowerLaw(run[LAW_A], run[LAW_B])
    template = "H = {a:.4g}·f0^{b:.4g}, from {count} boreholes" if fit else "H = {a:.4g}·f0^{b:.4g}"
    run.facts["law"] = str(Message(template, a=law.a, b=law.b, count=len(fit.h_m) if fit else 0))
    cover_m = law.depth_m(peak_hz)
    columns = {"cover_m": cover_m.round(2), "cover_src": [run.facts["law"]] * len(cover_m)}
    if fit is None:
        return columns
    low_hz, high_hz, factor = fit.f0_hz.min(), fit.f0_hz.max(), fit.error_factor(peak_hz)
    for site in np.flatnonzero((peak_hz < low_hz) | (peak_hz > high_hz)):
        template = "the law is extrapolated: its boreholes have f0 from {low:.3g} to {high:.3g} Hz"
        step.findings.note(site, template, low=low_hz, high=high_hz)
    return {**columns, "cover_low": (cover_m / factor).round(2), "cover_high": (cover_m * factor).round(2)}


def _velocities(step: SiteStep, peak_hz: Floats) -> Floats:
    if step.run[VS_FIELD] is None:
        return np.full(len(peak_hz), step.run[VS])
    vs_ms, (low, high) = step.numbers(VS_FIELD, required=True), _VS_RANGE_MS
    for site in np.flatnonzero((peak_hz > 0) & ~((vs_ms >= low) & (vs_ms <= high))):
        template = "{field} must be a velocity from {low:g} to {high:g} m/s: fill it in, or check its unit"
        step.findings.reject(site, template, field=step.run[VS_FIELD], low=low, high=high)
    return vs_ms


def _fitted(step: SiteStep, peak_hz: Floats) -> Fit:
    run, boreholes = step.run, step.run.table(BOREHOLES)
    plane = run.plane_of(step.table)
    h_m = run.numbers(boreholes, H, required=True, within=_DEPTH_RANGE_M)
    rows, xy = usable_surveys(run, boreholes, plane, h_m > 0, run[H], ignoring="resonance")
    order = resonance.map_order(xy, h_m[rows])
    rows, xy = rows[order], xy[order]
    stations_xy = plane.points(step.table)
    stations = np.flatnonzero(np.isfinite(stations_xy).all(axis=1) & (peak_hz > 0))
    stations = np.delete(stations, resonance.at_odds(stations_xy[stations], peak_hz[stations]))  # either may be wrong
    stations = stations[resonance.map_order(stations_xy[stations], peak_hz[stations])]
    paired, nearest = resonance.pairs(xy, stations_xy[stations], run[PAIR_DISTANCE])
    if len(paired) < len(rows):
        run.log.warn(
            "Boreholes left out, with no reliable peak of their own within {distance:g} m (PAIR_DISTANCE): {sites}.",
            distance=run[PAIR_DISTANCE],
            sites=listed(np.array(site_names(boreholes))[np.sort(np.delete(rows, paired))]),
        )
    fit = resonance.fit_power_law(peak_hz[stations[nearest]], h_m[rows[paired]])
    run.log.info(
        "{count} boreholes give H = {a:.4g}·f0^{b:.4g}, with R² {r_squared:.2f}.",
        count=len(paired),
        r_squared=fit.r_squared,
        **vars(fit.law),
    )
    names = np.array(site_names(boreholes))[rows[paired]].tolist()
    page = partial(power_law_page, Caption("profondità e frequenza", notice=run.facts.get("notice", "")), fit, names)
    run.outputs[PLOT.name] = lambda path: save_pages(path, [page], run.log)
    return fit


def _put_maps(run: Run, stations: Table, ok: Bools, f0_hz: Floats, cover_m: Floats | None) -> None:
    plane = run.plane_of(stations)
    rows, xy = usable_surveys(run, stations, plane, ok, "f0")
    if (is_outranked := resonance.outranked(xy, f0_hz[rows])).any():
        run.log.warn(
            "Stations without a peak are left off the maps, since another at their place has one: {sites}.",
            sites=listed(np.array(site_names(stations))[rows[is_outranked]]),
        )
    order = resonance.map_order(xy, f0_hz[rows])
    order = order[~is_outranked[order]]
    rows, xy = rows[order], xy[order]
    if (at_odds := resonance.at_odds(xy, f0_hz[rows])).size:
        run.log.warn(
            "Stations at one place disagree on f0, and the maps blend them: {sites}. Keep one of each.",
            sites=listed(np.array(site_names(stations))[rows[at_odds]]),
        )
    domain = options.domain(run, stations, xy, options.study_area(run, plane))
    cells = domain.grid.centres(domain.assessed)
    if run[STOREYS] is not None:
        mapped_hz = through_peaks(xy, f0_hz[rows], cells, domain.reach_m, run.log.part(0.2, 0.5))
        storeys = resonance.resonant_storeys(mapped_hz, run[ONE_STOREY], run[TOLERANCE])
        run.put_raster(STOREYS, Raster(domain.raster(storeys), domain.grid, plane.wkt, "storeys"), "storeys")
    if run[DEPTH] is not None and cover_m is not None:
        depth_m = through_peaks(xy, np.nan_to_num(cover_m[rows]), cells, domain.reach_m, run.log.part(0.5, 0.9))
        depth_m[depth_m == 0] = np.nan
        run.put_raster(DEPTH, Raster(domain.raster(depth_m), domain.grid, plane.wkt, "cover_m"), "cover")
