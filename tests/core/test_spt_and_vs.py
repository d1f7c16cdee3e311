import json
import os
import subprocess

import numpy as np
import pytest
from geoeq.dynamics import liquefaction as geoeq
from groundhog.siteinvestigation.insitutests.spt_correlations import spt_N60_correction

from microzona.core.liquefaction import analysis, shear_wave, spt
from microzona.core.liquefaction.assessment import Conditions
from microzona.core.liquefaction.exclusions import Excluded, Exclusions
from microzona.core.liquefaction.robertson_wride import RobertsonWride
from microzona.core.liquefaction.sampled import Assumptions
from microzona.core.liquefaction.soundings import Readings
from microzona.core.lithology import Soil, main_soil

NO_RULES = Assumptions(Exclusions(ntc=False), unit_weight_knm3=19.0)


def conditions(gwt_m=2.0, amax_g=0.25, magnitude=6.5):
    return Conditions(*np.array([[gwt_m], [amax_g], [magnitude]], dtype=float))


def sampled(count, fines_pct):
    unknown = np.full(count, np.nan)
    return np.broadcast_to(fines_pct, count).astype(float), unknown, unknown, np.zeros(count, int)


def borehole(depth_m, n_spt, fines_pct=10.0, sites=None, assumed=NO_RULES, energy_pct=60.0):
    count = len(depth_m)
    tests = spt.Tests(
        np.zeros(count, int),
        np.array(depth_m, float),
        *sampled(count, fines_pct),
        np.broadcast_to(n_spt, count).astype(float),
        np.zeros(count, bool),
    )
    return spt.analyse(tests, sites or conditions(), spt.Equipment(np.array([energy_pct])), assumed)


def profile(thickness_m, vs_ms, fines_pct=10.0, sites=None, assumed=NO_RULES):
    count = len(vs_ms)
    layers = shear_wave.Layers(
        np.zeros(count, int),
        np.zeros(count),
        *sampled(count, fines_pct),
        np.array(thickness_m, float),
        np.array(vs_ms, float),
    )
    return shear_wave.analyse(layers, sites or conditions(), assumed)


def test_one_spt_by_hand():
    # 6 m, 19 kN/m³, water at 2 m: σv 114 and σ'v 74.76 kPa. N60 = 10·(72/60)·0.95 = 11.4. With 15 % of fines ΔN is
    # 3.2615; m settles at 0.4728, so CN 1.1546 and (N1)60cs 16.424. MSFmax 1.3618; Cσ 0.11673; rd 0.9133.
    rows = borehole([6.0], 10, 15.0, energy_pct=72).profiles
    expected = {"n60": 11.4, "n1_60cs": 16.424, "crr75": 0.16857, "msf": 1.1361, "k_sigma": 1.0355, "csr": 0.22631}
    assert {name: getattr(rows, name)[0] for name in expected} == pytest.approx(expected, rel=3e-4)
    assert rows.fos == pytest.approx([0.876], abs=5e-4)


def test_rod_factors_beside_groundhog():
    for length_m in (4.5, 5.9, 6.5, 9.9, 10.5, 25.0):
        theirs = spt_N60_correction(10, 100, length_m, "Other", "Donut", "Rope and pulley", eta_H=60)["eta_R [-]"]
        assert spt.rod_factor(np.array([length_m])) == [theirs]


UCLA_PLHA = """
import json, sys
import numpy as np
from ucla_plha.liquefaction_models import boulanger_idriss_2012 as model
m, found = np.array([7.5]), []
for depth, n160, fc, total, effective in json.load(sys.stdin):
    # Its curve is the median, at 2.67 for the 2.8 of design, and its MSF at 7.5 is 1.00014.
    crr = np.exp(model.get_ln_crr(m, n160, fc, effective, 101.325)[0] - 0.13) / (6.9 * np.exp(-7.5 / 4) - 0.058)
    found.append((crr / np.exp(model.get_ln_csr(np.log(0.25), 0, m, total, effective, depth)[0]))[0])
print(json.dumps(found))
"""


@pytest.mark.shared  # only then are the peers installed
def test_spt_beside_ucla_plha():
    random = np.random.default_rng(2)
    rows = borehole(
        np.arange(2, 20, 0.3), random.integers(1, 22, 60), random.uniform(0, 45, 60), conditions(magnitude=7.5)
    ).profiles
    given = np.column_stack([rows.depth_m, rows.n1_60, rows.fines_pct, rows.sigma_kpa, rows.sigma_eff_kpa]).tolist()
    python = f"{os.environ['MICROZONA_PEERS']}/bin/python"
    done = subprocess.run(
        [python, "-c", UCLA_PLHA], input=json.dumps(given), capture_output=True, text=True, check=True
    )
    assert rows.fos / rows.msf == pytest.approx(json.loads(done.stdout), rel=1e-9)
    assert rows.msf == pytest.approx(1, abs=1e-4)


def test_the_normalised_blows_solve_their_equation():
    random = np.random.default_rng(3)
    n60, ratio, fines_pct = random.uniform((0, 0.02, 0), (100, 8, 100), (5000, 3)).T
    n1_60, n1_60cs = spt.normalised_blows(n60, ratio, fines_pct)
    assert n1_60 == pytest.approx(
        n60 * np.minimum(ratio ** (0.0768 * np.minimum(n1_60cs, 46) ** 0.5 - 0.784), 1.7), abs=1e-6
    )


def test_the_ground_that_each_spt_stands_for():
    result = borehole([1.5, 3.0, 4.5, 12.0, 13.0], 5, sites=conditions(gwt_m=2.0))
    assert list(zip(result.profiles.top_m, result.profiles.bottom_m)) == [
        (0, 2),
        (2, 3.75),
        (3.75, 6),
        (10.5, 12.5),
        (12.5, 13.5),
    ]
    assert result.tested_pct == pytest.approx([100 * (32 + 12) / 81], abs=0.05)
    assert "4.5 m of saturated ground" in " ".join(map(str, result.findings.notes[0]))
    assert "above the water table" in str(borehole([1.0, 1.9], 5).findings.failures[0])


def test_the_code_leaves_out_only_clean_dense_sand():
    rows = borehole([5.0, 6.0, 7.0], [35, 35, 20], [3.0, 20.0, 3.0], assumed=Assumptions()).profiles
    assert rows.excluded.tolist() == [Excluded.DENSE, Excluded.NO, Excluded.NO]


def test_one_slice_of_a_profile_by_hand():
    # At 5.05 m: σv 95.95 and σ'v 66.03 kPa; Vs1 = 166.40; the limit is 207.5; MSF = (6.5/7.5)^-2.56; rd 0.96137.
    rows = profile([np.nan], [150], 20.0).profiles
    expected = {"depth_m": 5.05, "vs1_ms": 166.40, "crr75": 0.11555, "msf": 1.4424, "csr": 0.22701, "fos": 0.7342}
    assert {name: getattr(rows, name)[50] for name in expected} == pytest.approx(expected, rel=2e-4)


def test_vs_beside_geoeq():
    random = np.random.default_rng(5)
    rows = profile([2.0] * 10, random.uniform(100, 230, 10), random.uniform(0, 50, 10), conditions(1.0)).profiles
    checked = np.flatnonzero(np.isfinite(rows.fos))
    assert 100 < len(checked) < 190
    for row in checked:
        rd = geoeq.depth_reduction(rows.depth_m[row], "liao_whitman_1986")
        csr = geoeq.liquefaction_csr(0.25, rows.sigma_kpa[row], rows.sigma_eff_kpa[row], rd=rd)["CSR"]
        crr = geoeq.liquefaction_crr(Vs1=rows.vs1_ms[row], FC=rows.fines_pct[row], method="andrus_stokoe_2000")["CRR"]
        # Its 10^2.24 is 7.5^2.56 to 0.04 %.
        assert rows.fos[row] == pytest.approx(geoeq.liquefaction_fos(csr, crr, 6.5, MSF_method="nceer")["FS"], rel=4e-4)


def test_slices_fill_the_profile_and_part_at_layers_and_water():
    result = profile([3.33, 4.0], [120, 400], sites=conditions(1.27))
    rows = result.profiles
    assert (rows.top_m[0], rows.bottom_m[-1], result.end_m[0]) == pytest.approx((0, 7.33, 7.33))
    liquefying = rows.fos < 1
    assert (rows.top_m[liquefying].min(), rows.bottom_m[liquefying].max()) == pytest.approx((1.27, 3.33))


def index_by_cone(random, method):
    depth_m = np.arange(1, 101) * 0.2
    qc_kpa = np.exp(random.uniform(6, 10, 100))
    readings = Readings(
        np.zeros(100, int),
        depth_m,
        qc_kpa,
        qc_kpa * random.uniform(0.003, 0.04, 100),
        None,
        *random.uniform(0, 40, (3, 100)),
    )
    unknown = np.array([np.nan])
    return lambda sites, rules: analysis.analyse(
        readings,
        analysis.Sites(**vars(sites), area_ratio=unknown, predrill_m=unknown),
        analysis.Settings(method, rules),
    )


@pytest.mark.parametrize("seed", range(8))
def test_the_index_never_falls_when_amax_or_the_magnitude_rises(seed):
    random = np.random.default_rng(seed)
    n_spt, vs_ms, fines_pct = random.uniform((1, 90, 0), (35, 260, 50), (12, 3)).T
    gwt_m, rules = random.uniform(0, 6), Exclusions(ntc=seed % 2 == 0, regional=seed % 4 < 2)
    for compute in (
        index_by_cone(random, analysis.BoulangerIdriss()),
        index_by_cone(random, RobertsonWride()),
        lambda sites, rules: borehole(np.arange(1, 13) * 1.5, n_spt, fines_pct, sites, Assumptions(rules)),
        lambda sites, rules: profile([1.7] * 12, vs_ms, fines_pct, sites, Assumptions(rules)),
    ):
        by_amax = [compute(conditions(gwt_m, amax_g), rules) for amax_g in np.linspace(0.02, 0.6, 16)]
        by_magnitude = [compute(conditions(gwt_m, 0.3, magnitude), rules) for magnitude in np.linspace(4.5, 8, 8)]
        for results in (by_amax, by_magnitude):
            indices = np.array([[each.lpi[0], each.lpi_sonmez[0]] for each in results])
            assert (np.diff(indices, axis=0) >= 0).all()
            assert indices[-1, 0] > indices[0, 0]


@pytest.mark.parametrize(
    ("text", "soil"),
    [
        ("Sabbia fine limosa debolmente argillosa", Soil.SAND),
        ("LIMO ARGILLOSO", Soil.SILT),
        ("argille limose con lenti di sabbia", Soil.CLAY),
        ("alternanze di argilla e sabbia", Soil.SAND),
        ("Ghiaia in matrice sabbiosa", Soil.GRAVEL),
        ("terreno non coesivo", Soil.UNKNOWN),
        ("non-cohesive soil", Soil.UNKNOWN),
        ("Terreno coesivo", Soil.CLAY),
        ("Terreno granulare poco coesivo", Soil.SAND),
        ("Depositi sabbiosi con lenti di argilla", Soil.SAND),
        ("Terreno sabbioso con frammenti di roccia", Soil.SAND),
        ("depositi argilloso-sabbiosi", Soil.SAND),
        ("Riporto con argilla e laterizi", Soil.UNKNOWN),
        ("Detrito di arenaria in matrice sabbiosa", Soil.GRAVEL),
        ("Blocchi di calcare in matrice sabbiosa", Soil.SAND),
        ("sandy clay", Soil.CLAY),
        ("Sandstone", Soil.ROCK),
        ("ch", Soil.CLAY),
        ("SP-SM", Soil.SAND),
        ("SC", Soil.SAND),
        ("terreno vegetale", Soil.UNKNOWN),
        (None, Soil.UNKNOWN),
    ],
)
def test_descriptions(text, soil):
    assert main_soil(text) == soil
