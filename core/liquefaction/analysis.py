"""From the readings of any number of soundings to their indices and profiles, in one batch."""

from __future__ import annotations

from dataclasses import dataclass, field, fields

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import SILENT, Findings, Monitor
from ..shaking import MAX_SURFACE_AMAX_G, acceleration_fault, magnitude_fault
from . import index
from .boulanger_idriss import BoulangerIdriss
from .exclusions import Excluded, Exclusions
from .soil import CLAY_LIKE_IC, WATER_KNM3, SoilState, behaviour_type, undrained_strength, unit_weight
from .soundings import Readings, prepare
from .triggering import Method, cyclic_stress_ratio

# All ours.
DEFAULT_AREA_RATIO = 0.8
UNTESTED_WEIGHT_KNM3 = 17.0  # of the ground above the first reading
_GAP_M, _GAP_STEPS = 0.5, 3  # a longer step than both is a gap, which no reading stands for
_LEAST_DEPTH_M, _LEAST_QT_KPA = 0.01, 1.0  # keep a reading at the surface, or of zero, finite
_BLOCK_READINGS = 30_000  # fits the processor's cache, and lets a cancel through


@dataclass(frozen=True)
class Sites:
    """A value a site; NaN where it is not known."""

    gwt_m: Floats
    amax_g: Floats
    magnitude: Floats
    area_ratio: Floats
    predrill_m: Floats


@dataclass(frozen=True)
class Settings:
    method: Method = field(default_factory=BoulangerIdriss)
    exclusions: Exclusions = field(default_factory=Exclusions)
    unit_weight_knm3: float | None = None  # None: from each reading
    nkt: float = 15.0
    soft_cu_kpa: float = 70.0


@dataclass(frozen=True)
class Profiles:
    """A value a reading. `fos` is `crr` over `csr`; both are NaN where the reading is excluded."""

    site: Ints
    depth_m: Floats
    qt_kpa: Floats
    sigma_kpa: Floats
    sigma_eff_kpa: Floats
    ic: Floats
    qc1ncs: Floats
    csr: Floats
    crr75: Floats
    msf: Floats
    k_sigma: Floats
    crr: Floats
    fos: Floats
    cu_kpa: Floats
    excluded: Ints
    lpi_share: Floats
    sonmez_share: Floats
    soft_share_m: Floats
    index_weight: Floats  # the share of the index if the factor of safety were 0


@dataclass(frozen=True)
class Result:
    """A value a site, NaN where `findings` has a failure."""

    lpi: Floats
    lpi_sonmez: Floats
    soft_m: Floats
    end_m: Floats
    tested_pct: Floats  # of the saturated ground down to 20 m, weighted as the index weights it
    findings: Findings
    profiles: Profiles | None


def analyse(
    readings: Readings,
    sites: Sites,
    settings: Settings,
    findings: Findings | None = None,
    monitor: Monitor = SILENT,
    keep_profiles: bool = False,
) -> Result:
    """Check and compute every sounding. `readings.site` indexes the arrays of `sites`."""
    n_sites = len(sites.gwt_m)
    findings = findings or Findings(n_sites)
    _check_sites(sites, settings.method, findings)
    readings = prepare(readings, sites.predrill_m, findings)
    site_excluded = settings.exclusions.of_sites(sites.amax_g, sites.magnitude, sites.gwt_m, findings)
    end_m = np.full(n_sites, np.nan)
    end_m[readings.site[readings.is_last]] = readings.depth_m[readings.is_last]
    _check_depth_reached(end_m, sites.gwt_m, site_excluded, findings)
    failed = np.array(findings.failed(), dtype=bool)
    readings = readings.take(~failed[readings.site])

    totals = np.where(failed, np.nan, np.zeros((4, n_sites)))
    kept = []
    blocks = readings.in_blocks(_BLOCK_READINGS)
    for done, block in enumerate(blocks):
        monitor.progress(done / len(blocks))
        profiles = _profiles(block, sites, site_excluded, settings, findings)
        shares = (profiles.lpi_share, profiles.sonmez_share, profiles.soft_share_m, profiles.index_weight)
        totals += [np.bincount(block.site, share, minlength=n_sites) for share in shares]
        kept += [profiles] if keep_profiles else []
    lpi, lpi_sonmez, soft_m, tested = totals.round(9)
    saturated = index.depth_weight(sites.gwt_m, np.full(n_sites, index.INDEX_DEPTH_M))
    tested_pct = np.where(site_excluded | (saturated == 0), 100.0, 100 * tested / np.maximum(saturated, 1e-9)).round(1)
    return Result(
        lpi,
        lpi_sonmez,
        soft_m,
        np.where(failed, np.nan, end_m),
        np.where(failed, np.nan, tested_pct),
        findings,
        _joined(kept) if kept else None,
    )


def _joined(blocks: list[Profiles]) -> Profiles:
    return Profiles(*(np.concatenate([getattr(block, item.name) for block in blocks]) for item in fields(Profiles)))


def _check_sites(sites: Sites, method: Method, findings: Findings) -> None:
    low, high = method.magnitude_range
    columns = zip(sites.gwt_m.tolist(), sites.amax_g.tolist(), sites.magnitude.tolist(), sites.area_ratio.tolist())
    for site, (gwt_m, amax_g, magnitude, area_ratio) in enumerate(columns):
        if np.isnan(amax_g):
            findings.fail(site, "no amax")
        elif np.isnan(magnitude):
            findings.fail(site, "no magnitude")
        elif fault := acceleration_fault("amax", amax_g, MAX_SURFACE_AMAX_G) or magnitude_fault("magnitude", magnitude):
            findings.reject(site, "{fault}", fault=fault)
        elif not low <= magnitude <= high:
            findings.reject(
                site, "these magnitude factors go from {low:g} to {high:g} only: choose the others", low=low, high=high
            )
        elif np.isnan(gwt_m):
            findings.fail(site, "no water depth: fill in gwt_m, or give WATER_DEPTH")
        elif gwt_m < 0:
            findings.reject(site, "gwt_m is negative: give a depth in m, positive downward, and 0 for flooded ground")
        elif area_ratio <= 0 or area_ratio > 1:
            findings.reject(site, "area_ratio is {value:g}: give a fraction from 0 to 1", value=area_ratio)


def _check_depth_reached(end_m: Floats, gwt_m: Floats, site_excluded: Bools, findings: Findings) -> None:
    dry = (end_m <= gwt_m) & (gwt_m < index.INDEX_DEPTH_M) & ~site_excluded
    for site in np.flatnonzero(dry):
        findings.fail(site, "the sounding stops at {depth:g} m, above the water table", depth=end_m[site])
    for site in np.flatnonzero(end_m < index.INDEX_DEPTH_M):
        findings.note(
            site, "the sounding stops at {depth:g} m, above 20 m: its results are lower bounds", depth=end_m[site]
        )


def _profiles(
    readings: Readings, sites: Sites, site_excluded: Bools, settings: Settings, findings: Findings
) -> Profiles:
    site, method = readings.site, settings.method
    gwt_m, amax_g = sites.gwt_m[site], sites.amax_g[site]
    state = _soil_state(readings, sites, settings)
    soil = behaviour_type(state, method.pa_kpa)
    triggering = method.evaluate(state, soil, sites.magnitude[site])
    excluded = settings.exclusions.of_readings(readings, soil.ic, triggering, amax_g, gwt_m, site_excluded[site])
    csr = cyclic_stress_ratio(amax_g, state.sigma_kpa, state.sigma_eff_kpa, triggering.rd)
    crr75 = np.where(excluded == Excluded.NO, triggering.crr75, np.nan)
    crr = crr75 * triggering.msf * triggering.k_sigma
    fos = crr / csr

    top_m, bottom_m = _intervals(readings, gwt_m, findings)
    weight = index.depth_weight(np.maximum(top_m, gwt_m), bottom_m)
    cu_kpa = np.where(soil.ic >= CLAY_LIKE_IC, undrained_strength(state, settings.nkt), np.nan)
    thickness_m = np.minimum(bottom_m, index.INDEX_DEPTH_M) - np.minimum(top_m, index.INDEX_DEPTH_M)
    return Profiles(
        site=site,
        depth_m=readings.depth_m,
        qt_kpa=state.qt_kpa,
        sigma_kpa=state.sigma_kpa,
        sigma_eff_kpa=state.sigma_eff_kpa,
        ic=soil.ic,
        qc1ncs=triggering.qc1ncs,
        csr=csr,
        crr75=crr75,
        msf=triggering.msf,
        k_sigma=triggering.k_sigma,
        crr=crr,
        fos=fos,
        cu_kpa=cu_kpa,
        excluded=excluded,
        index_weight=weight,
        lpi_share=weight * index.iwasaki_severity(fos),
        sonmez_share=weight * index.sonmez_severity(fos),
        soft_share_m=np.where(cu_kpa <= settings.soft_cu_kpa, thickness_m, 0.0),
    )


def _soil_state(readings: Readings, sites: Sites, settings: Settings) -> SoilState:
    qt_kpa, fs_kpa = readings.qc_kpa, np.maximum(readings.fs_kpa, 0.0)
    if readings.u2_kpa is not None:
        area_ratio = np.nan_to_num(sites.area_ratio, nan=DEFAULT_AREA_RATIO)[readings.site]
        qt_kpa = qt_kpa + (1 - area_ratio) * np.nan_to_num(readings.u2_kpa)
    qt_kpa = np.maximum(qt_kpa, _LEAST_QT_KPA)
    depth_m = np.maximum(readings.depth_m, _LEAST_DEPTH_M)
    if settings.unit_weight_knm3 is None:
        weight_knm3 = np.where(
            readings.is_first, UNTESTED_WEIGHT_KNM3, unit_weight(qt_kpa, fs_kpa, settings.method.pa_kpa)
        )
        sigma_kpa = np.maximum(
            readings.running_sum(weight_knm3 * readings.step_m), UNTESTED_WEIGHT_KNM3 * _LEAST_DEPTH_M
        )
    else:
        sigma_kpa = settings.unit_weight_knm3 * depth_m
    pore_kpa = WATER_KNM3 * np.maximum(depth_m - sites.gwt_m[readings.site], 0.0)
    return SoilState(readings.depth_m, qt_kpa, fs_kpa, sigma_kpa, sigma_kpa - pore_kpa)


def _intervals(readings: Readings, gwt_m: Floats, findings: Findings) -> tuple[Floats, Floats]:
    """The ground that each reading stands for: halfway to its neighbours, or up to the water table."""
    depth_m, step_m = readings.depth_m, readings.step_m
    above_m = np.where(readings.is_first, step_m, step_m / 2)
    meets_water = (depth_m - step_m < gwt_m) & (gwt_m <= depth_m) & ~readings.is_first
    above_m = np.where(meets_water, depth_m - gwt_m, above_m)
    below_m = np.where(readings.is_last, 0.0, np.roll(step_m - above_m, -1))

    for site in np.unique(readings.site[step_m > _GAP_M]):
        start, end = np.searchsorted(readings.site, [site, site + 1])
        usual_m = float(np.median(step_m[start + 1 : end]))
        gaps = start + np.flatnonzero(step_m[start:end] > max(_GAP_M, _GAP_STEPS * usual_m))
        above_m[gaps] = usual_m / 2
        below_m[gaps[gaps > start] - 1] = usual_m / 2
        for row in gaps[depth_m[gaps] - step_m[gaps] < index.INDEX_DEPTH_M][:3]:
            findings.note(
                site,
                "no readings from {top:g} to {bottom:g} m: that ground is not counted",
                top=round(depth_m[row] - step_m[row], 3),
                bottom=depth_m[row],
            )
    return depth_m - above_m, depth_m + below_m
