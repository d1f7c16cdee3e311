"""One bad site keeps its row and a status. A wrong parameter or an unreadable input stops the run, with a remedy."""

import re

import pytest
from qgis.core import QgsVectorFileWriter
from shapely.geometry import Point

from microzona.processing_provider.framework import memory
from support import at, lattice, layer, points, readings, rectangle, refusal, run, sounding

SHAKING = {"AMAX": 0.25, "MAGNITUDE": 6.14}
XY = lattice(2, 300.0)


def cones(*soundings, ids=("good", "bad")):
    sites = points([(0, 0)] * len(ids), site_id=ids, gwt_m=[1.0] * len(ids))
    return run("liquefactioncpt", SITES=sites, READINGS=readings(sounding("good"), *soundings), **SHAKING)


def says(text, *words):
    assert all(word in text for word in words), text


def test_a_missing_field():
    wrong = sounding("S0")
    wrong["Rp"] = wrong.pop("qc_mpa")
    message = refusal("liquefactioncpt", SITES=points([(0, 0)]), READINGS=readings(wrong), **SHAKING)
    says(message, "READINGS (readings)", "'qc_mpa'", "QC_FIELD", "Rp")


def test_an_optional_field_that_the_user_named_must_exist():
    says(
        refusal(
            "liquefactioncpt", SITES=points([(0, 0)]), READINGS=readings(sounding("S0")), GWT_FIELD="falda", **SHAKING
        ),
        "'falda'",
    )


def test_text_in_one_sites_number_fails_that_site():
    bad = sounding("bad")
    bad["qc_mpa"][9] = "rifiuto"
    result = cones(bad)
    good, failed = result.rows()
    assert (good["status"], good["lpi"] > 0, failed["lpi"]) == ("ok", True, None)
    for text in (failed["status"], result.warnings):
        says(text, "readings", "row 210", "qc_mpa", "'rifiuto'", "Correct it")


def test_text_in_a_number_stops_a_map(tmp_path):
    (tmp_path / "stazioni.geojson").write_text(
        '{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"vs30_ms": "n.d."},'
        '"geometry": {"type": "Point", "coordinates": [12, 44]}}]}'
    )
    says(refusal("mops", VS30=str(tmp_path / "stazioni.geojson")), "stazioni.geojson", "row 1", "vs30_ms", "'n.d.'")


@pytest.mark.parametrize(
    ("algorithm", "name", "others"),
    [
        ("interpolate", "INPUT", {"FIELD": "lpi"}),
        ("liquefactionmap", "INPUT", {}),
        ("mops", "VS30", {}),
        ("mapsheets", "VS_SITES", {}),
        ("study", "VS_SITES", {"AG": 0.2, "MAGNITUDE": 6}),
    ],
)
def test_no_crs_and_an_empty_layer(algorithm, name, others):
    values = {"lpi": [1.0, 2, 3, 4], "vs30_ms": [200.0] * 4}
    says(
        refusal(algorithm, **{name: points(XY, crs=None, **values)}, **others),
        name,
        "no coordinate reference system",
        "Set",
    )
    says(
        refusal(algorithm, **{name: layer([], lpi=[], vs30_ms=[])}, **others),
        "at least one layer" if algorithm == "mapsheets" else "no features",
    )


def test_a_geopackage_saved_without_a_crs(tmp_path):
    sites = points(XY, crs=None, vs30_ms=[200.0] * 4)
    QgsVectorFileWriter.writeAsVectorFormatV3(
        sites, str(tmp_path / "a.gpkg"), sites.transformContext(), QgsVectorFileWriter.SaveVectorOptions()
    )
    says(refusal("mops", VS30=str(tmp_path / "a.gpkg")), "a.gpkg", "no coordinate reference system")


def test_no_crs_does_not_stop_a_step_that_needs_none():
    result = run("amplification", INPUT=points(XY, crs=None, vs30_ms=[200.0] * 4))
    assert result.rows()[0]["fa_pga"] == 1.5
    says(result.warnings, "no coordinate reference system")


def test_coordinates_that_cannot_be_in_their_crs():
    says(refusal("mops", VS30=points(XY, crs="EPSG:4326", vs30_ms=[200.0] * 4)), "EPSG:4326")
    says(refusal("mops", VS30=layer([Point(12, 44), Point(12.1, 44.1)], vs30_ms=[200.0, 300.0])), "look like degrees")


def test_an_area_far_from_the_surveys():
    says(
        refusal(
            "mops", VS30=points(XY, vs30_ms=[200.0] * 4), AREA=layer([rectangle(50_000, 0, 51_000, 900)], name_=["a"])
        ),
        "No survey lies within",
    )


def test_repeated_ids():
    good, *twins = cones(sounding("twin"), ids=("good", "twin", "twin")).rows()
    assert good["status"] == "ok"
    for twin in twins:
        assert twin["lpi"] is None
        says(twin["status"], "'twin' is repeated")


def test_unsorted_depths_give_the_same_index():
    good, backward = cones({name: values[::-1] for name, values in sounding("bad").items()}).rows()
    assert backward["lpi"] == pytest.approx(good["lpi"])
    says(backward["notes"], "sorted")


def test_a_repeated_depth_counts_once():
    good, doubled = cones(sounding("bad"), sounding("bad", bottom_m=8)).rows()
    assert doubled["lpi"] == pytest.approx(good["lpi"])
    says(doubled["notes"], "repeated depth", "80")


def test_two_soundings_under_one_name():
    _, mixed = cones(sounding("bad"), sounding("bad", qc_mpa=9.0)).rows()
    assert mixed["lpi"] is None
    says(mixed["status"], "repeated", "its own site_id")


def test_readings_without_a_site_and_a_site_without_readings():
    result = cones(sounding("stray"))
    says(result.warnings, "200 rows", "stray")
    assert [row["status"] for row in result.rows()] == ["ok", "liquefactioncpt: no readings"]
    says(
        refusal("liquefactioncpt", SITES=points([(0, 0)]), READINGS=readings(sounding("CPT1")), **SHAKING),
        "CPT1",
        "S0",
        "Make them match",
    )


def test_kpa_in_qc_mpa():
    _, bad = cones(sounding("bad", qc_mpa=4000.0)).rows()
    assert bad["lpi"] is None
    says(bad["status"], "qc_mpa", "kPa")
    everywhere = readings(sounding("S0", qc_mpa=4000.0))
    says(
        refusal("liquefactioncpt", SITES=points([(0, 0)], gwt_m=[1.0]), READINGS=everywhere, **SHAKING),
        "qc_mpa",
        "convert it to MPa",
    )


def test_an_acceleration_in_ms2(tmp_path):
    message = refusal(
        "study", VS_SITES=points(XY, vs30_ms=[200.0] * 4), AG=2.01, MAGNITUDE=6, FOLDER=str(tmp_path / "out")
    )
    says(message, "AG is 2.01", "m/s²", "0.205")
    assert not (tmp_path / "out").exists()
    says(
        refusal("liquefactioncpt", SITES=points([(0, 0)]), READINGS=readings(sounding("S0")), AMAX=1.5, MAGNITUDE=6),
        "AMAX",
        "m/s²",
    )


def test_shaking_and_magnitude_have_no_default():
    inputs = {"SITES": points([(0, 0)]), "READINGS": readings(sounding("S0"))}
    says(refusal("liquefactioncpt", MAGNITUDE=6, **inputs), "AMAX")
    says(refusal("liquefactioncpt", AMAX=0.2, **inputs), "MAGNITUDE")
    says(refusal("study", VS_SITES=points(XY, vs30_ms=[200.0] * 4), MAGNITUDE=6), "AG")


def test_a_cell_size_in_degrees_is_refused_with_one_that_works():
    says(
        refusal("interpolate", INPUT=points(XY, v=[1.0, 2, 3, 4]), FIELD="v", CELL_SIZE=0.001),
        "CELL_SIZE",
        "metres",
        "0.25 or more",
    )


@pytest.mark.parametrize(("name", "input_name"), [("mops", "VS30"), ("study", "VS_SITES")])
def test_a_cell_size_that_would_exhaust_this_computer_is_refused_with_one_that_works(monkeypatch, name, input_name):
    assert 1e9 < memory.whole_bytes() < 1e14
    monkeypatch.setattr(memory, "whole_bytes", lambda: 2e8)
    given = {input_name: points(XY, vs30_ms=[200.0, 250, 300, 350]), "AG": 0.2, "MAGNITUDE": 6, "REPORT": False}
    enough = re.search(r"to ([\d.]+) or more", refusal(name, CELL_SIZE=1, **given))[1]
    run(name, CELL_SIZE=float(enough), **given)


def test_a_site_without_a_position_is_left_out_and_named():
    sites = layer([at(0, 0), None, at(300, 0)], site_id=["a", "lost", "c"], vs30_ms=[200.0, 200.0, 300.0])
    result = run("mops", VS30=sites)
    assert sum(zone["n_sites"] for zone in result.rows()) == 2
    says(result.warnings, "lost")
