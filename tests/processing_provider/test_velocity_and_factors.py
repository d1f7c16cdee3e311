import pytest
from shapely.geometry import LineString

from microzona.examples import bassa_romagna
from support import SHARED, at, layer, points, read_csv, refusal, run

PRINTED = {row["site_id"]: row for row in bassa_romagna.read("stations")}
FACTORS = ("fa_pga", "fa_si1", "fa_si2")


@pytest.fixture(scope="module")
def stations(example_inputs):
    return run("vsprofile", SITES=example_inputs["VS_SITES"], LAYERS=example_inputs["VS_LAYERS"])


def test_the_21_stations_give_the_printed_vs30_and_category(stations):
    ours = {name: (round(row["vs30_ms"]), row["subsoil"], row["status"]) for name, row in stations.by_id().items()}
    assert ours == {name: (int(row["vs30_printed"]), row["subsoil_printed"], "ok") for name, row in PRINTED.items()}
    assert len(ours) == 21


def test_each_printed_factor_lies_between_the_neighbouring_columns(stations):
    upper = run("amplification", INPUT=stations["OUTPUT"], RULE=2).by_id()
    next_column = [50.0 * (int(row["vs30_printed"]) // 50 + 1) for row in PRINTED.values()]
    lower = run("amplification", INPUT=layer(site_id=list(PRINTED), vs30_ms=next_column)).by_id()
    outside = [
        (name, factor)
        for name, row in PRINTED.items()
        for factor in FACTORS
        if not lower[name][factor] <= float(row[f"{factor}_printed"]) <= upper[name][factor]
    ]
    assert outside == [("T033", "fa_si1")]  # the study's own slip


@pytest.mark.shared
def test_the_examples_stations_are_those_of_the_case():
    case = SHARED / "cases/bassa_romagna"
    assert bassa_romagna.read("vs_layers") == read_csv(case / "vs_layers.csv")
    for row in read_csv(case / "stations.csv"):
        assert (PRINTED[row["site_id"]]["vs30_printed"], PRINTED[row["site_id"]]["f0_hz"]) == (
            row["vs30_printed"],
            row["peak_hz"],
        )


def test_sites_keep_their_fields_and_a_result_replaces_its_namesake():
    sites = layer([LineString([at(0, 0), at(48, 0)])], SITE_ID=[7], Autore=["D'Angelo <b>"], VS30_MS=["old"])
    (row,) = run(
        "vsprofile", SITES=sites, LAYERS=layer(Site_Id=["7", "7"], THICK_M=["10,0", None], vs_ms=[100, 400])
    ).rows()
    assert (row["SITE_ID"], row["Autore"], row["vs30_ms"], row["shape"].length) == (7, "D'Angelo <b>", 200, 48)
    assert "VS30_MS" not in row


def test_fields_of_other_names():
    layers = layer(sito=["A"], spessore=[30.0], velocita=[250.0])
    names = {"SITE_ID_FIELD": "nome", "LAYER_ID_FIELD": "sito", "THICKNESS_FIELD": "spessore", "VS_FIELD": "velocita"}
    assert run("vsprofile", SITES=layer([at(0, 0)], nome=["A"]), LAYERS=layers, **names).rows()[0]["vs30_ms"] == 250


def test_layers_averages_and_failures_side_by_side_and_down_the_chain():
    sites = points([(0, 0)] * 4, site_id=["layered", "given", "none", "upside"], vs30_ms=[999.0, 300.0, None, None])
    layers = layer(site_id=["layered", "upside", "upside"], thick_m=[12.0, None, 5.0], vs_ms=[200.0, 900.0, 200.0])
    first = run("vsprofile", SITES=sites, LAYERS=layers)
    before, after = first.by_id(), run("amplification", INPUT=first["OUTPUT"]).by_id()
    assert [(row["vs30_ms"], row["fa_si2"]) for row in after.values()] == [
        (200, 2.5),
        (300, 2.3),
        (None, None),
        (None, None),
    ]
    assert "half-space last" in after["upside"]["status"]
    assert after["none"]["status"] == before["none"]["status"] != "ok"
    assert "extended to 30 m" in after["layered"]["notes"]
    assert "2 of 4" not in first.warnings
    assert "none" in first.warnings


def test_outside_the_table_and_its_edition_are_said():
    result = run("amplification", INPUT=points([(0, 0)] * 2, vs30_ms=[150.0, 250.0]))
    outside, inside = result.rows()
    assert (outside["fa_pga"], outside["fa_source"]) == (None, None)
    assert "outside the table" in outside["status"]
    assert "112/2007" in inside["fa_source"]
    assert "superseded" in inside["fa_source"]
    assert "476/2021" in result.warnings


def test_the_users_table_mends_an_earlier_run_and_brings_its_own_factors(tmp_path):
    (tmp_path / "mine.csv").write_text("Vs30;150;250\nPGA;1,9;1,7\nFA0105;2,2;2,1\n")
    earlier = run("amplification", INPUT=points([(0, 0)] * 2, vs30_ms=[150.0, 250.0]))["OUTPUT"]
    again = run("amplification", INPUT=earlier, TABLE_FILE=str(tmp_path / "mine.csv"))
    assert [(row["status"], row["fa_pga"], row["fa_si1"], row["fa_0105"]) for row in again.rows()] == [
        ("ok", 1.9, None, 2.2),
        ("ok", 1.7, None, 2.1),
    ]
    assert "mine.csv" in again.rows()[0]["fa_source"]
    assert "fa_0105" not in run("amplification", INPUT=again["OUTPUT"]).rows()[0]


@pytest.mark.parametrize(("table", "expected"), [(1, [1.9, 1.7, 1.0]), (2, [2.0, 1.7, 1.1])])
def test_a_hill_site_from_its_layers(table, expected):
    layers = layer(site_id=["S0", "S0", "S1"], thick_m=[15.0, None, None], vs_ms=[300.0, 900.0, 300.0])
    sites = run("vsprofile", SITES=points([(0, 0)] * 2), LAYERS=layers)["OUTPUT"]
    covered, deep = run("amplification", INPUT=sites, TABLE=table).rows()
    assert [covered[factor] for factor in FACTORS] == expected
    assert "substrate is not reached" in deep["status"]


def test_a_status_field_of_the_users_own_fails_nothing_and_is_not_lost():
    (row,) = run(
        "amplification", INPUT=points([(0, 0)], vs30_ms=[250.0], status=["eseguita"], notes=["mia nota"])
    ).rows()
    assert (row["status"], row["fa_pga"]) == ("ok", 1.5)
    assert "eseguita" in row["notes"]
    assert "mia nota" in row["notes"]


def test_a_failure_marked_by_hand_is_kept():
    sites = points([(0, 0)] * 2, vs30_ms=[250.0, 250.0], status=["ok", "discarded"])
    assert [(row["status"], row["fa_pga"]) for row in run("amplification", INPUT=sites).rows()] == [
        ("ok", 1.5),
        ("discarded", None),
    ]


def test_a_choice_out_of_range_is_not_read_as_the_first():
    assert "RULE" in refusal("amplification", INPUT=points([(0, 0)], vs30_ms=[250.0]), RULE=7)
