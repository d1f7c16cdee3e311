"""From the readings of any number of cones to their indices, settlements and profiles, in one batch."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Bools, Floats
from ..messages import SILENT, Findings, Monitor
from . import assessment, index, settlement
from .assessment import Checked, Conditions, Indices
from .boulanger_idriss import BoulangerIdriss
from .exclusions import Exclusions
from .settlement import Settlements, Strains
from .soil import CLAY_LIKE_IC, SoilState, behaviour_type, undrained_strength, unit_weight
from .soundings import Readings, prepare
from .triggering import Method

# All ours.
DEFAULT_AREA_RATIO = 0.8
UNTESTED_WEIGHT_KNM3 = 17.0  # of the ground above the first reading
_GAP_M, _GAP_STEPS = 0.5, 3  # a longer step than both is a gap, which no reading stands for
_LEAST_DEPTH_M, _LEAST_QT_KPA = 0.01, 1.0  # keep a reading at the surface, or of zero, finite
_BLOCK_READINGS = 30_000  # fits the processor's cache, and lets a cancel through


@dataclass(frozen=True)
class Sites(Conditions):
    area_ratio: Floats
    predrill_m: Floats


@dataclass(frozen=True)
class Settings:
    method: Method = field(default_factory=BoulangerIdriss)
    exclusions: Exclusions = field(default_factory=Exclusions)
    unit_weight_knm3: float | None = None  # None: from each reading
    nkt: float = 15.0
    soft_cu_kpa: float = 70.0
    samples: settlement.Samples = field(default_factory=settlement.Samples)


@dataclass(frozen=True)
class Profiles(Checked):
    qc_kpa: Floats
    fs_kpa: Floats
    qt_kpa: Floats
    ic: Floats
    qc1ncs: Floats
    cu_kpa: Floats
    soft_share_m: Floats
    strain: Floats  # volumetric, as a fraction; NaN where it needs a value that was not given
    ru: Floats


@dataclass(frozen=True)
class Result(Indices):
    soft_m: Floats
    settlements: Settlements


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
    assessment.check_conditions(sites, settings.method.magnitude_range, findings)
    check_area_ratio(sites.area_ratio, findings)
    readings = prepare(settlement.with_credible_samples(readings, findings), sites.predrill_m, findings)
    site_excluded = settings.exclusions.of_sites(sites.amax_g, sites.magnitude, sites.gwt_m, findings)
    end_m = readings.at_bottom(readings.depth_m, n_sites)
    assessment.check_depth_reached(end_m, sites.gwt_m, site_excluded, findings)
    failed = np.array(findings.failed(), dtype=bool)
    blocks = readings.take(~failed[readings.site]).in_blocks(_BLOCK_READINGS)

    of_index, of_settlement = np.zeros((3, n_sites)), np.zeros((len(settlement.SUMS), n_sites))
    soft_m, kept = np.zeros(n_sites), []
    for done, block in enumerate(blocks):
        monitor.progress(done / len(blocks))
        profiles, strains = _profiles(block, sites, site_excluded, settings, findings)
        of_index += assessment.index_sums(profiles, n_sites)
        soft_m += block.total(profiles.soft_share_m, n_sites)
        of_settlement += strains.sums(profiles, n_sites)
        kept += [profiles] if keep_profiles else []
    common = assessment.indices(
        of_index, end_m, sites.gwt_m, site_excluded, findings, Profiles.joined(kept) if kept else None
    )
    return Result(
        **vars(common),
        soft_m=np.where(failed, np.nan, soft_m.round(9)),
        settlements=Settlements.of(np.where(failed, np.nan, of_settlement), sites.amax_g, findings),
    )


def check_area_ratio(area_ratio: Floats, findings: Findings) -> None:
    for site in np.flatnonzero((area_ratio <= 0) | (area_ratio > 1)):
        findings.reject(site, "area_ratio is {value:g}: give a fraction from 0 to 1", value=area_ratio[site])


def _profiles(
    readings: Readings, sites: Sites, site_excluded: Bools, settings: Settings, findings: Findings
) -> tuple[Profiles, Strains]:
    site, method = readings.site, settings.method
    gwt_m, amax_g = sites.gwt_m[site], sites.amax_g[site]
    state = soil_state(readings, sites.gwt_m, sites.area_ratio, settings)
    soil = behaviour_type(state, method.pa_kpa)
    triggering = method.evaluate(state, soil, sites.magnitude[site])
    excluded = settings.exclusions.of_readings(readings, soil.ic, triggering, amax_g, gwt_m, site_excluded[site])
    interval_m, stresses_kpa = _intervals(readings, gwt_m, findings), (state.sigma_kpa, state.sigma_eff_kpa)
    checked = assessment.checked_columns(readings, interval_m, stresses_kpa, triggering, excluded, sites)

    is_clay = soil.ic >= CLAY_LIKE_IC
    cu_kpa = np.where(is_clay, undrained_strength(state, settings.nkt), np.nan)
    is_soft, is_wet = cu_kpa <= settings.soft_cu_kpa, readings.depth_m >= gwt_m
    strains = Strains.of(
        readings, state, triggering, checked["fos"], amax_g, ~is_clay & ~is_wet, is_soft & is_wet, settings.samples
    )
    profiles = Profiles(
        **checked,
        qc_kpa=readings.qc_kpa,
        fs_kpa=readings.fs_kpa,
        qt_kpa=state.qt_kpa,
        ic=soil.ic,
        qc1ncs=triggering.qc1ncs,
        cu_kpa=cu_kpa,
        soft_share_m=np.where(is_soft, index.thickness_within(*interval_m), 0.0),
        strain=strains.strain,
        ru=strains.ru,
    )
    return profiles, strains


def soil_state(readings: Readings, gwt_m: Floats, area_ratio: Floats, settings: Settings) -> SoilState:
    """`gwt_m` and `area_ratio` have a value a site."""
    qt_kpa, fs_kpa = readings.qc_kpa, np.maximum(readings.fs_kpa, 0.0)
    if readings.u2_kpa is not None:
        of_readings = np.nan_to_num(area_ratio, nan=DEFAULT_AREA_RATIO)[readings.site]
        qt_kpa = qt_kpa + (1 - of_readings) * np.nan_to_num(readings.u2_kpa)
    qt_kpa = np.maximum(qt_kpa, _LEAST_QT_KPA)
    depth_m = np.maximum(readings.depth_m, _LEAST_DEPTH_M)
    if settings.unit_weight_knm3 is None:
        weight_knm3 = unit_weight(qt_kpa, fs_kpa, settings.method.pa_kpa)
        sigma_kpa = np.maximum(
            readings.running_sum(np.where(readings.is_first, UNTESTED_WEIGHT_KNM3, weight_knm3) * readings.step_m),
            UNTESTED_WEIGHT_KNM3 * _LEAST_DEPTH_M,
        )
    else:
        weight_knm3 = np.full(len(depth_m), float(settings.unit_weight_knm3))
        sigma_kpa = weight_knm3 * depth_m
    sigma_eff_kpa = assessment.effective_stress(sigma_kpa, depth_m, gwt_m[readings.site])
    return SoilState(readings.depth_m, qt_kpa, fs_kpa, sigma_kpa, sigma_eff_kpa, weight_knm3)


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
