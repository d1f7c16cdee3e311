import numpy as np
import pytest
from groundhog.soildynamics.cptliquefaction import liquefaction_strains_zhang

from microzona.core.liquefaction import settlement
from microzona.core.liquefaction.analysis import Settings, Sites, analyse
from microzona.core.liquefaction.robertson_wride import RobertsonWride
from microzona.core.liquefaction.soundings import Readings

DEPTH_M = np.arange(1, 501) * 0.05


def arrays(*values):
    return [np.array([value], dtype=float) for value in values]


@pytest.mark.parametrize("fos", [0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3])
def test_zhangs_curves_beside_groundhog(fos):
    for qc1ncs in (35.0, 55.0, 85.0, 105.0, 120.0, 160.0, 199.0):
        theirs = liquefaction_strains_zhang(fos, 0.6, qc1ncs)["eps_liq [%]"]
        assert 100 * settlement.saturated_sand_strain(*arrays(fos, qc1ncs)) == pytest.approx([theirs])


def test_between_and_beyond_zhangs_curves():
    # At qc1Ncs 100 the curves for 0.9, 1.0 and 1.3 give 1.568, 0.8834 and 0.2889 %.
    fos = np.array([0.95, 1.65, 2.0, 9.0])
    assert 100 * settlement.saturated_sand_strain(fos, np.full(4, 100.0)) == pytest.approx(
        [1.2257, 0.14447, 0, 0], abs=2e-4
    )
    assert 100 * settlement.saturated_sand_strain(*arrays(0.4, 5)) == pytest.approx([5.8], abs=0.001)


@pytest.mark.parametrize(
    ("amax_g", "n1_60", "percent"),
    [
        (0.25, 10, 0.12),
        (0.4, 20, 0.075),
        (0.3, 40, 0.01),
        (0.225, 15, 0.065),
        (0.2, 5, 0.07),
        (0.2, 60, 0.005),
        (0.41, 10, 0.23),
    ],
)
def test_the_table_of_dry_sand(amax_g, n1_60, percent):
    assert 100 * settlement.dry_sand_strain(*arrays(amax_g, n1_60)) == pytest.approx([percent])


def test_clay_by_hand():
    # G = 0.5·13,000 kPa, so γ = 0.65·0.2·100·1/6,500 = 0.2 %, and ru = 0.6.
    assert settlement.clay_pore_pressure(*arrays(0.2, 100, 1, 13_000)) == pytest.approx([0.6])
    # Cr = 0.225·(0.0348 + 0.648) = 0.15363; εv = 1.5·Cr/2.2·log10(2.5)
    assert settlement.clay_strain(*arrays(0.6, 40, 1.2), 1.5) == pytest.approx([0.041683], rel=1e-4)
    assert [settlement.clay_strain(*arrays(*case, 1.2), 1.5)[0] for case in ((0.29, 40), (0.6, 29))] == [0, 0]


def uniform(qc_kpa, fs_kpa, gwt_m, **settings):
    readings = Readings(np.zeros(500, int), DEPTH_M, np.full(500, qc_kpa), np.full(500, fs_kpa))
    sites = Sites(*arrays(gwt_m, 0.4, 7.5, np.nan, np.nan))
    return analyse(readings, sites, Settings(unit_weight_knm3=18, **settings), keep_profiles=True)


def test_very_loose_sand_against_the_closed_form():
    # Here qc1Ncs is 30 and FS under 0.5 throughout, so εv is 5.8 % from the water down to 20 m.
    qc_kpa = 300 * np.sqrt(18 * DEPTH_M - 9.81 * np.maximum(DEPTH_M - 5, 0))
    result = uniform(qc_kpa, qc_kpa / 500, 5.0, method=RobertsonWride())
    assert result.profiles.qc1ncs[100:400] == pytest.approx(30)
    assert result.settlements.sett_cm == pytest.approx([5.8 * 15], rel=1e-3)
    assert result.settlements.lsn == pytest.approx([58 * np.log(20 / 5)], rel=1e-3)


def test_one_reading_of_soft_clay_by_hand():
    # At 10 m: Vs = 1.75·600^0.627 = 96.59; G = 0.28·18/9.80665·Vs² = 4,795 kPa; rd = 0.896; γ = 0.8746 %;
    # ru = 0.8 + 0.15·ln(γ/0.4)/ln(12.5) = 0.8465; εv = 0.15363/2·log10(1/0.1535) = 6.25 %.
    rows = uniform(600.0, 30.0, 1.0, samples=settlement.Samples(np.nan, 40, 1.0, 1.0)).profiles
    assert (rows.ru[199], rows.strain[199]) == pytest.approx((0.8465, 0.0625), rel=1e-3)
