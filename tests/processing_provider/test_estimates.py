"""Velocities and water depths that are estimated, not measured."""

import numpy as np
import pytest
from groundhog.siteinvestigation.insitutests.pcpt_correlations import vs_ic_robertsoncabal

from microzona.core import correlations
from support import (
    at,
    band,
    lattice,
    layer,
    pdf_text,
    points,
    readings,
    rectangle,
    refusal,
    row_at,
    run,
    sample,
    sounding,
)


def merged(*layers):
    import processing

    return processing.run("native:mergevectorlayers", {"LAYERS": list(layers), "OUTPUT": "memory:"})["OUTPUT"]


def test_correlations():
    for qt_mpa, ic, sigma_kpa in ((5.0, 1.9, 90.0), (0.8, 3.1, 150.0), (20.0, 1.7, 300.0)):
        theirs = vs_ic_robertsoncabal(qt_mpa, ic, sigma_kpa)["Vs [m/s]"]
        assert correlations.robertson_velocity(1000 * qt_mpa - sigma_kpa, ic) == pytest.approx(theirs)
    assert correlations.mayne_rix_velocity(1000.0) == pytest.approx(133.06, abs=0.01)
    # 54.33 · 20^0.173 · 1.09 · (10/0.303)^0.193 = 54.33 · 1.6791 · 1.09 · 1.9637
    assert correlations.ohta_goto_velocity(20.0, 10.0, 1.09, False) == pytest.approx(195.26, abs=0.03)


def test_layers_from_a_cone_keep_its_travel_time_and_go_into_vsprofile():
    sites, cone = (
        points([(0, 0)] * 2, gwt_m=[1.0, 1.0]),
        sounding("S0", lambda z: np.where(z % 4 < 1, 0.6, 9.0), 30.0, 30.0),
    )
    cones = readings(cone, sounding("S1", bottom_m=6))
    estimated = run("estimatevs", SITES=sites, READINGS=cones)
    assert sum(row["thick_m"] for row in estimated.rows("LAYERS")) == pytest.approx(30)
    assert len(estimated.rows("LAYERS")) == 15
    deep, shallow = run("vsprofile", SITES=estimated["OUTPUT"], LAYERS=estimated["LAYERS"]).rows()

    terms = run("liquefactioncpt", SITES=sites, READINGS=cones, AMAX=0.2, MAGNITUDE=6, PROFILES="memory:").rows(
        "PROFILES"
    )[:300]
    squared = [10 ** (0.55 * row["ic"] + 1.68) * (10 * row["qt_mpa"] - row["sv_kpa"] / 100) for row in terms]
    assert deep["vs30_ms"] == pytest.approx(300 / sum(max(each, 50**2) ** -0.5 for each in squared), rel=0.01)
    assert (deep["estimated"], deep["vs_source"], "estimated" in deep["notes"]) == (1, "cone: Robertson 2009", True)
    assert "too shallow" in shallow["status"]


def test_clay_by_mayne_and_rix():
    sites, cones = points([(0, 0)], gwt_m=[1.0]), readings(sounding("S0", 1.0, 70.0))
    assert {row["vs_ms"] for row in run("estimatevs", SITES=sites, READINGS=cones, METHOD=1).rows("LAYERS")[1:]} == {
        133.1
    }


def test_a_site_takes_its_cone_or_else_its_spt():
    tests = layer(
        site_id=["S0", "S1", "S1", "S1"],
        depth_m=[5.0, 4.0, 10.0, 12.0],
        n_spt=["?", "8", "20", "R"],
        soil=[None, None, "sabbia", None],
    )
    result = run(
        "estimatevs",
        SITES=points([(0, 0)] * 3, gwt_m=[1.0, None, 1.0]),
        READINGS=readings(sounding("S0")),
        SPT=tests,
        AGE=1,
    )
    cone, borehole, bare = result.rows()
    assert (cone["status"], cone["vs_source"][:4], borehole["vs_source"][:3]) == ("ok", "cone", "SPT")
    layers = [row for row in result.rows("LAYERS") if row["site_id"] == "S1"]
    assert [row["thick_m"] for row in layers] == [7, 4, 1]
    assert layers[1]["vs_ms"] == pytest.approx(1.303 * 195.26, abs=0.1)
    assert all(words in borehole["notes"] for words in ("refusal", "has no test"))
    assert "no readings and no SPT" in bare["status"]
    assert "READINGS or SPT" in refusal("estimatevs", SITES=points([(0, 0)]))


def test_vs30_from_f0():
    stations = points(
        [(0, 0)] * 7,
        f0_hz=[5.0, 1.0, 0.0, 2.0, 20.0, 2.0, 5.0],
        h_m=[10.0, 60.0, 10.0, None, 50.0, 20.0, 10.0],
        reliable=[1, 1, 1, 1, 1, 0, 1],
        vs30_ms=[None] * 6 + [333.0],
    )
    result = run("vsfromf0", INPUT=stations)
    thin, thick, *failed, measured = run("vsprofile", SITES=result["OUTPUT"]).rows()
    assert (thin["vsh_ms"], thin["vs30_ms"], thin["subsoil"], thin["estimated"]) == (200, 400, "E", 1)
    assert (thick["vs30_ms"], thick["subsoil"], "likely slower" in thick["notes"]) == (240, "C", True)
    reasons = ("no reliable peak", "no depth", "4000 m/s", "no reliable peak")
    assert [words in row["status"] for row, words in zip(failed, reasons)] == [True] * 4
    assert (measured["vs30_ms"], measured["estimated"]) == (333, 0)
    assert run("vsfromf0", INPUT=result["OUTPUT"], BEDROCK_VS=400).rows()[0]["vs30_ms"] == 300


def test_measured_layers_outrank_estimated_ones_of_the_same_site():
    layers = layer(
        site_id=["S0", "S0", "S1"], thick_m=[20.0, None, None], vs_ms=[150.0, 300.0, 150.0], estimated=[1, None, 1]
    )
    both, only = run("vsprofile", SITES=points([(0, 0)] * 2), LAYERS=layers).rows()
    assert [(row["vs30_ms"], row["estimated"]) for row in (both, only)] == [(300, 0), (150, 1)]


def test_a_measured_profile_outranks_estimates_in_the_mops(tmp_path):
    measured = points([(0, 0)], site_id=["M"], vs30_ms=[200.0])
    estimates = points([(30, 0), (0, 30), (-30, 0), (1500, 0)], vs30_ms=[500.0] * 4, estimated=[1] * 4)
    sites = run("vsprofile", SITES=merged(measured, estimates))["OUTPUT"]
    result = run("mops", VS30=sites)
    near, far = (row_at(result.rows(), at(x, 0)) for x in (30, 1500))
    assert (near["fa_pga"], near["n_estim"], near["n_above"], far["fa_pga"], far["n_estim"]) == (1.5, 0, 0, 1.3, 1)
    assert "S0, S1, S2" in result.warnings
    assert "estimated" in far["notes"]
    one_unit = run("mops", VS30=sites, GEOLOGY=layer([rectangle(-200, -200, 1700, 200)], unit=["a"]), MAX_DISTANCE=2000)
    assert [(row["vs30_ms"], row["n_estim"]) for row in one_unit.rows()] == [(200, 0)]
    run("mapsheets", MOPS=result["OUTPUT"], VS_SITES=sites, FOLDER=str(tmp_path))
    assert "Vs stimata e non misurata: 1" in pdf_text(tmp_path / "04_mops.pdf")
    assert "Vs30 stimata" in pdf_text(tmp_path / "03_vs30.pdf")


def test_water_from_wells_and_soundings():
    xy = lattice(4, 300.0)
    wells = points(xy, livello=(1 + xy[:, 0] / 300).tolist())
    cones = points([(450, 450), (150, 450), (9000, 0)], gwt_m=[None, 1.5, None])
    result = run(
        "watertable", SITES=cones, WELLS=wells, WELL_GWT_FIELD="livello", OUTPUT="memory:", DEPTH="TEMPORARY_OUTPUT"
    )
    filled, own, far = result.rows()
    assert (filled["gwt_m"], filled["gwt_est"]) == (pytest.approx(2.5, abs=0.03), 1)
    assert 0 < filled["gwt_err_m"] < 1
    assert (own["gwt_m"], own["gwt_est"], own["notes"]) == (1.5, 0, None)
    assert (far["gwt_m"], far["gwt_est"], far["status"]) == (None, None, "ok")
    assert sample(result["DEPTH"], [(600, 300), (9000, 0)]) == pytest.approx([3, np.nan], abs=0.1, nan_ok=True)

    checked = run(
        "liquefactioncpt",
        SITES=result["OUTPUT"],
        READINGS=readings(*map(sounding, ("S0", "S1", "S2"))),
        AMAX=0.2,
        MAGNITUDE=6,
    ).rows()
    assert (checked[0]["status"], "is estimated" in checked[0]["notes"]) == ("ok", True)
    assert "no water depth" in checked[2]["status"]
    # An estimate is no measurement when the map is made again.
    again = run("watertable", SITES=result["OUTPUT"], OUTPUT="memory:", ERROR="TEMPORARY_OUTPUT")
    assert (again.rows()[0]["gwt_m"], again.rows()[0]["gwt_err_m"]) == (1.5, None)
    assert again.rows()[0]["notes"].count("estimated") == 1
    assert np.isnan(band(again["ERROR"])).all()


def test_water_that_cannot_be_mapped():
    assert "SITES or WELLS" in refusal("watertable")
    assert "WELL_GWT_FIELD" in refusal("watertable", SITES=points([(0, 0)]))
    assert "row 2" in refusal("watertable", WELLS=points([(0, 0), (9, 9)], gwt_m=[2.0, 9999.0]))


def test_a_well_with_a_void_code_is_left_out_and_named():
    result = run("watertable", WELLS=points([(0, 0), (90, 90)], gwt_m=[2.0, -9999.0]), DEPTH="TEMPORARY_OUTPUT")
    assert "no depth to water: S1." in result.warnings
    assert np.nanmin(band(result["DEPTH"])) == np.nanmax(band(result["DEPTH"])) == pytest.approx(2)


def test_a_soft_substrate_under_a_resonance_is_not_the_codes_bedrock():
    stations = points([(0, 0), (9, 9)], f0_hz=[5.0, 12.0], h_m=[10.0, 2.5])
    deep, thin = run("vsprofile", SITES=run("vsfromf0", INPUT=stations, BEDROCK_VS=500)["OUTPUT"]).rows()
    assert (deep["vseq_ms"], deep["subsoil"]) == (pytest.approx(30 / (10 / 200 + 20 / 500)), "C")
    assert (thin["vseq_ms"], thin["subsoil"]) == (pytest.approx(30 / (2.5 / 120 + 27.5 / 500)), "B")
