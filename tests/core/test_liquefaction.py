import numpy as np
import pytest
from groundhog.soildynamics import cptliquefaction as groundhog

from microzona.core.liquefaction import index
from microzona.core.liquefaction.analysis import Settings, Sites, analyse
from microzona.core.liquefaction.boulanger_idriss import BoulangerIdriss
from microzona.core.liquefaction.exclusions import Excluded, Exclusions
from microzona.core.liquefaction.robertson_wride import RobertsonWride
from microzona.core.liquefaction.soundings import Readings

DEPTH_M = np.arange(1, 201) / 10


def one(
    qc_kpa=4000.0,
    fs_kpa=25.0,
    depth_m=DEPTH_M,
    gwt_m=1.0,
    amax_g=0.25,
    magnitude=6.14,
    predrill_m=np.nan,
    extra=(),
    **settings,
):
    depth_m = np.asarray(depth_m, dtype=float)
    columns = (
        None if value is None else np.broadcast_to(value, depth_m.shape).astype(float)
        for value in (qc_kpa, fs_kpa, *extra)
    )
    sites = Sites(*(np.array([value], dtype=float) for value in (gwt_m, amax_g, magnitude, np.nan, predrill_m)))
    return analyse(
        Readings(np.zeros(len(depth_m), int), depth_m, *columns), sites, Settings(**settings), keep_profiles=True
    )


def notes(result):
    return "; ".join(map(str, result.findings.notes[0]))


def reading(depth_m, qc_kpa, fs_kpa, **method):
    profiles = one(
        qc_kpa, fs_kpa, [depth_m, depth_m + 0.1], unit_weight_knm3=18.0, method=RobertsonWride(**method)
    ).profiles
    return [getattr(profiles, name)[0] for name in ("ic", "qc1ncs", "csr", "crr75", "fos")]


# Worked by hand for 18 kN/m³, water at 1 m, 0.25 g and M 6.14, so MSF = 173.78 / 104.16 = 1.6684.
@pytest.mark.parametrize(
    ("given", "options", "ic_q_csr_crr_fos"),
    [
        # σ'v 50.76, F 0.611; Ic 1.793 at n = 1, so n = 0.5: qc1N 70.18, Kc 1.2052; rd 0.96175
        ((5, 5000, 30), {}, (1.9169, 84.579, 0.27710, 0.13627, 0.8204)),
        # σ'v 108.09, F 0.396 and Ic under 2.36, so Kc = 1; the straight part of the CRR curve; rd 0.8536
        ((12, 4000, 15), {}, (2.0769, 38.474, 0.27719, 0.08205, 0.4938)),
        # the same without that rule: Kc 1.4144
        ((12, 4000, 15), {"loose_sand_rule": False}, (2.0769, 54.416, 0.27719, 0.09499, 0.5717)),
        # σ'v 26.19: the stress factor 1.954 is capped at 1.7; Kc 2.9788
        ((2, 1200, 18), {}, (2.5400, 60.767, 0.21995, 0.10087, 0.7651)),
        # Ic 2.418 at n = 1 but 2.654 at n = 0.5, so n = 0.75; qc1N 17, Kc 2.9496
        ((2, 1000, 18), {}, (2.5346, 50.143, 0.21995, 0.091725, 0.69575)),
        # Ic under 1.64, so Kc = 1
        ((3, 7000, 20), {}, (1.5529, 119.0, 0.24938, 0.23672, 1.5837)),
        # clay, at n = 1
        ((6, 900, 35), {}, (2.9939, np.nan, 0.28405, np.nan, np.nan)),
        # too dense
        ((8, 16000, 100), {}, (1.5811, 184.347, 0.29162, np.nan, np.nan)),
        # rd = 1 - 0.015 · 5 = 0.925; MSF = 1.32 - 0.13 · 0.14 / 0.5 = 1.2836
        ((5, 5000, 30), {"linear_rd": True, "seed_idriss_msf": True}, (1.9169, 84.579, 0.26651, 0.13627, 0.6563)),
    ],
)
def test_robertson_wride_by_hand(given, options, ic_q_csr_crr_fos):
    assert reading(*given, **options) == pytest.approx(ic_q_csr_crr_fos, rel=2e-4, nan_ok=True)


def random_sand(seed, **settings):
    random = np.random.default_rng(seed)
    qc_kpa = random.uniform(2500, 12_000, len(DEPTH_M))
    fs_kpa = qc_kpa * random.uniform(0.003, 0.015, len(DEPTH_M))
    return fs_kpa, one(qc_kpa, fs_kpa, **settings)


def test_robertson_wride_beside_groundhog():
    """It always normalises with n = 0.5 and caps the factor at 2, so shallow and silty readings are left out."""
    fs_kpa, result = random_sand(1, method=RobertsonWride())
    ours = result.profiles
    compared = np.flatnonzero(np.isfinite(ours.fos) & (ours.sigma_eff_kpa > 35) & (ours.ic < 2.4))
    assert len(compared) > 120
    for row in compared:
        sigma, sigma_eff, qc_kpa = ours.sigma_kpa[row], ours.sigma_eff_kpa[row], ours.qt_kpa[row]
        demand = groundhog.csr_robertson_wride_1998(sigma, sigma_eff, ours.depth_m[row], 6.14, 0.25)
        friction_pct = 100 * fs_kpa[row] / (qc_kpa - sigma)
        q = groundhog.Qtn_cs_robertson_wride_1998(sigma_eff, ours.ic[row], qc_kpa / 1000, friction_pct)["Qtn_cs [-]"]
        crr = groundhog.crr_robertson_wride_1998(q, sigma_eff, 0.5)["CRR [-]"]
        fos = groundhog.fos_liquefaction(sigma, sigma_eff, crr, demand["CSR [-]"], demand["MSF [-]"], 1.0)[
            "FoS_liq [-]"
        ]
        assert (ours.qc1ncs[row], ours.csr[row], ours.fos[row]) == pytest.approx((q, demand["CSR [-]"], fos), rel=1e-9)


def test_boulanger_idriss_beside_groundhog():
    ours = random_sand(2, method=BoulangerIdriss(pa_kpa=100.0))[1].profiles
    compared = np.flatnonzero(np.isfinite(ours.fos) & (ours.qc1ncs < 170))
    assert len(compared) > 120
    for row in compared:
        sigma, sigma_eff = ours.sigma_kpa[row], ours.sigma_eff_kpa[row]
        q = groundhog.Qtn_cs_boulanger_idriss_2014(sigma_vo_eff=sigma_eff, qc=ours.qt_kpa[row] / 1000, ic=ours.ic[row])[
            "Qtn_cs [-]"
        ]
        assert ours.qc1ncs[row] == pytest.approx(q, rel=5e-3)  # it stops iterating within 0.01 of the exponent
        q = ours.qc1ncs[row]
        demand = groundhog.csr_boulanger_idriss_2014(
            Qtn_cs=q, sigma_vo=sigma, sigma_vo_eff=sigma_eff, depth=ours.depth_m[row], magnitude=6.14, acceleration=0.25
        )
        capacity = groundhog.crr_boulanger_idriss_2014(q, sigma_eff)
        theirs = (q, demand["CSR [-]"], demand["MSF [-]"], capacity["CRR [-]"], capacity["K_sigma [-]"])
        assert (ours.qc1ncs[row], ours.csr[row], ours.msf[row], ours.crr75[row], ours.k_sigma[row]) == pytest.approx(
            theirs, rel=1e-9
        )


def test_the_index_in_closed_form():
    top_m = np.arange(0, 30, 0.2)
    weight = index.depth_weight(top_m, top_m + 0.2)
    assert weight @ index.iwasaki_severity(np.full(len(top_m), 0.5)) == pytest.approx(50)
    assert weight @ index.iwasaki_severity(np.where((top_m > 4.99) & (top_m < 9.99), 0.0, 2.0)) == pytest.approx(
        31.25, rel=1e-9
    )


def test_sonmez_counts_marginal_soil():
    # 2e6 · exp(-18.427) = 0.01987
    severity = index.sonmez_severity(np.array([0.5, 0.95, 1.0, 1.2, np.nan]))
    assert severity == pytest.approx([0.5, 0.05, 0.01987, 0, 0], abs=1e-5)


def test_a_thin_loose_layer_counts_in_full():
    thin = DEPTH_M == 5.0
    result = one(np.where(thin, 5000, 30_000), np.where(thin, 30, 100), unit_weight_knm3=18.0, method=RobertsonWride())
    assert result.lpi[0] == pytest.approx((1 - 0.8204) * 7.5 * 0.1, rel=1e-3)


def test_the_index_hardly_depends_on_the_step():
    fine, coarse = (one(depth_m=np.arange(1, 20 / step + 1) * step, gwt_m=1.25).lpi[0] for step in (0.02, 0.2))
    assert coarse == pytest.approx(fine, rel=0.005)


@pytest.mark.parametrize("method", [BoulangerIdriss(), RobertsonWride()])
@pytest.mark.parametrize("seed", range(5))
def test_more_shaking_never_lowers_the_index(seed, method):
    indices = [random_sand(seed, amax_g=amax_g, method=method)[1].lpi[0] for amax_g in (0.05, 0.12, 0.2, 0.4)]
    assert indices == sorted(indices)
    assert indices[-1] > 0


def test_a_batch_gives_what_each_sounding_gives_alone():
    random = np.random.default_rng(3)
    lengths, gwt_m = random.integers(100, 400, 200), random.uniform(0, 4, 200)
    site, depth_m = np.repeat(np.arange(200), lengths), np.concatenate([np.arange(1, n + 1) * 0.05 for n in lengths])
    qc_kpa, fs_kpa = random.uniform(500, 15_000, len(site)), random.uniform(10, 90, len(site))
    sites = Sites(gwt_m, *(np.full(200, value) for value in (0.25, 6.14, np.nan, np.nan)))
    batch = analyse(Readings(site, depth_m, qc_kpa, fs_kpa).take(random.permutation(len(site))), sites, Settings())
    for number in range(0, 200, 13):
        alone = one(qc_kpa[site == number], fs_kpa[site == number], depth_m[site == number], gwt_m[number])
        assert (batch.lpi[number], batch.soft_m[number]) == pytest.approx((alone.lpi[0], alone.soft_m[0]), abs=1e-7)


@pytest.mark.parametrize(
    ("site", "reason"),
    [
        ({"amax_g": 0.099, "qc_kpa": 1500.0, "fs_kpa": 4.0}, "below 0.1 g"),
        ({"gwt_m": 15.1, "amax_g": 0.5}, "deeper than 15 m"),
        ({"magnitude": 4.9}, "magnitude is below 5"),
    ],
)
def test_excluded_sites_get_zero_and_the_reason(site, reason):
    assert one(**site, exclusions=Exclusions(ntc=False)).lpi[0] > 0
    excluded = one(**site, exclusions=Exclusions(regional=True))
    assert (excluded.lpi[0], excluded.lpi_sonmez[0], excluded.findings.failures) == (0, 0, [None])
    assert reason in notes(excluded)


def test_dense_clean_sand_excludes_only_its_readings():
    result = one(np.where(DEPTH_M < 10, 25_000, 4000), np.where(DEPTH_M < 10, 100, 25))
    assert set(result.profiles.excluded[(DEPTH_M >= 1) & (DEPTH_M < 10)]) == {Excluded.DENSE}
    assert np.isfinite(result.profiles.fos[DEPTH_M >= 10]).all()


@pytest.mark.parametrize(
    ("fines_pi_n", "amax_g", "excluded"),
    [
        ((21, 11, None), 0.14, True),
        ((21, 11, None), 0.15, False),
        ((21, 10, None), 0.14, False),
        ((35, None, 21), 0.14, True),
        ((5, None, 26), 0.14, True),
        ((10, None, 30), 0.14, False),
    ],
)
def test_the_regional_rules_on_readings(fines_pi_n, amax_g, excluded):
    result = one(amax_g=amax_g, extra=(None, *fines_pi_n), exclusions=Exclusions(regional=True))
    assert (result.profiles.excluded[-1] == Excluded.REGIONAL_RULE) == excluded


def test_soft_clay_by_hand():
    # cu = (qc - 18 z) / 15: at most 47 kPa between 4 and 7 m, and at least 176 kPa elsewhere
    soft = (DEPTH_M > 4.05) & (DEPTH_M < 7.05)
    result = one(np.where(soft, 780, 3000), np.where(soft, 35, 150), unit_weight_knm3=18.0)
    assert result.soft_m[0] == pytest.approx(3.0)
    assert result.profiles.cu_kpa[DEPTH_M == 5] == pytest.approx(46.0)


def test_pore_pressure_corrects_the_tip():
    assert one(qc_kpa=1000.0, extra=(300.0,)).profiles.qt_kpa[0] == pytest.approx(1000 + 0.2 * 300)


def test_a_reading_at_the_surface_of_flooded_ground():
    result = one(depth_m=np.arange(0, 201) / 10, gwt_m=0.0)
    assert np.isfinite(result.profiles.csr).all()
    assert result.lpi[0] == pytest.approx(one(gwt_m=0.0).lpi[0], rel=0.01)


def test_what_was_not_tested_is_said_and_not_counted():
    whole = one()
    holed = one(depth_m=DEPTH_M[(DEPTH_M <= 5) | (DEPTH_M >= 9)], unit_weight_knm3=18.0)
    untested = (DEPTH_M > 5) & (DEPTH_M < 9)
    uniform = one(unit_weight_knm3=18.0)
    assert holed.lpi[0] == pytest.approx(uniform.profiles.lpi_share[~untested].sum())
    assert "no readings from 5 to 9 m" in notes(holed)
    assert "no readings from 0 to 3 m" in notes(one(predrill_m=3.0))
    assert "stops at 12 m" in notes(one(depth_m=DEPTH_M[:120]))
    assert not notes(whole)


def test_a_sounding_that_never_meets_the_water_has_no_index():
    result = one(depth_m=DEPTH_M[:30], gwt_m=4.0)
    assert np.isnan(result.lpi[0])
    assert "above the water table" in str(result.findings.failures[0])


@pytest.mark.parametrize("void", [-32768.0, -9999.0, -999.0, 9999.0, np.nan])
def test_void_codes_are_left_out(void):
    hit = DEPTH_M == 6.0
    for spoiled in (one(fs_kpa=np.where(hit, void, 25.0)), one(qc_kpa=np.where(hit, 1000 * void, 4000.0))):
        assert spoiled.lpi[0] == pytest.approx(one().lpi[0], rel=1e-3)
        assert "left out: 1" in notes(spoiled)


@pytest.mark.parametrize(
    ("wrong", "words"),
    [
        ({"qc_kpa": 4_000_000.0}, "convert it to MPa"),
        ({"fs_kpa": 0.025}, "fs is in kPa"),
        ({"qc_kpa": 40_800.0, "fs_kpa": 0.25}, "fs is in kPa"),
        ({"depth_m": DEPTH_M * 100}, "not cm"),
        ({"depth_m": -DEPTH_M}, "positive downward"),
        ({"gwt_m": -2.0}, "positive downward"),
        ({"amax_g": 2.45}, "m/s²"),
        ({"fs_kpa": 0.0}, "both qc and fs"),
        ({"magnitude": 7.0, "method": RobertsonWride(seed_idriss_msf=True)}, "5.5 to 6.5"),
    ],
)
def test_wrong_units_give_no_index(wrong, words):
    result = one(**wrong)
    assert np.isnan(result.lpi[0])
    assert words in str(result.findings.failures[0])
