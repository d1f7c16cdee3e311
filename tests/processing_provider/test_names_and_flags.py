"""One rule for the names that join two tables, and one for yes and no."""

import pytest

from handing_in import export
from microzona.formats.flags import cautious_flag, to_flag
from microzona.formats.names import match_names
from support import UTM, layer, points, readings, run, sounding


def layers(*names):
    return layer(site_id=names, thick_m=[30.0] * len(names), vs_ms=[200.0 + 100 * n for n in range(len(names))])


def sites(*names, **columns):
    return points([(300 * n, 0) for n in range(len(names))], site_id=names, **columns)


def vs30(*, of, given):
    return [row["vs30_ms"] for row in run("vsprofile", SITES=sites(*of), LAYERS=layers(*given)).rows()]


def test_names_written_otherwise_are_joined(tmp_path):
    (tmp_path / "a.csv").write_text("Sigla;Est;Nord\nMASW01;254000;4922000\nMASW_2;254500;4922000\n")
    (tmp_path / "b.csv").write_text("Sigla;Spessore;Vs\nmasw n. 2;30;300\nMASW 1;30;200\n")
    result = run(
        "vsprofile",
        SITES=run("importtable", INPUT=str(tmp_path / "a.csv"), CRS=UTM)["OUTPUT"],
        LAYERS=run("importtable", INPUT=str(tmp_path / "b.csv"), KIND=1)["OUTPUT"],
    )
    assert {name: row["vs30_ms"] for name, row in result.by_id().items()} == {"MASW01": 200, "MASW_2": 300}


def test_cones_are_joined_by_the_same_rule():
    results = [
        run(
            "liquefactioncpt",
            SITES=sites(name, gwt_m=[1.0]),
            READINGS=readings(sounding("CPT 1")),
            AMAX=0.25,
            MAGNITUDE=6.1,
        )
        for name in ("CPT 1", "cpt01")
    ]
    assert results[0].rows()[0]["lpi"] == results[1].rows()[0]["lpi"] > 5


def test_two_cones_do_not_share_a_row_of_the_table_of_sites(tmp_path):
    (tmp_path / "prove").mkdir()
    for name in ("P1", "P01", "Q02"):
        (tmp_path / "prove" / f"{name}.csv").write_text("z (m);qc (MPa);fs (kPa)\n0,2;1;10\n")
    (tmp_path / "siti.csv").write_text("Sigla;Falda\nP1;8\nq 2;3\n")
    result = run("importcpt", INPUT_FOLDER=str(tmp_path / "prove"), SITE_TABLE=str(tmp_path / "siti.csv"))
    assert {name: row["gwt_m"] for name, row in result.by_id("SITES").items()} == {"P1": 8, "P01": None, "Q02": 3}
    assert "only an exact name" in result.warnings


def test_the_delivery_joins_by_the_same_rule(tmp_path):
    export(tmp_path / "b", VS_LAYERS=layer(site_id=["m 01"], thick_m=[30.0], vs_ms=[180.0]))
    back = run("importstudy", INPUT=str(tmp_path / "b"), VS_LAYERS="memory:")
    assert [(row["site_id"], row["vs_ms"]) for row in back.rows("VS_LAYERS")] == [("M1", 180)]


def test_each_site_takes_its_own_target_spectrum_however_it_is_written():
    period_s = [0.0, 0.1, 0.5, 1.0, 4.0]
    shape = [1.0, 2.5, 2.5, 1.25, 0.1]
    target = layer(
        site_id=["a01"] * 5 + ["a_2"] * 5, period_s=period_s * 2, se_g=[pga * se for pga in (0.1, 0.2) for se in shape]
    )
    given = layer(site_id=["A 1"] * 2 + ["A 2"] * 2, thick_m=[10.0, None] * 2, vs_ms=[300.0, 900.0] * 2)
    result = run("siteresponse", SITES=sites("A1", "A2"), LAYERS=given, TARGET=target, SET_SIZE=3, SPECTRA="memory:")
    at_rest = {row["site_id"]: row["input_g"] for row in result.rows("SPECTRA") if row["period_s"] == 0}
    assert at_rest == pytest.approx({"A1": 0.1, "A2": 0.2}, rel=0.05)


def test_two_names_of_one_key_are_never_merged():
    assert vs30(of=["P1", "P01", "S1.1", "S11"], given=["P01", "P1", "s11", "s1-1"]) == [300, 200, 500, 400]
    assert vs30(of=["P1", "P01", "Q"], given=["p 1", "Q"]) == [None, None, 300]
    assert vs30(of=["P1", "Q"], given=["P1", "P01", "Q"]) == [None, 400]
    assert match_names(["#", None], ["?"]) == {}


@pytest.mark.parametrize(
    ("field", "yes", "no"),
    [
        ("reliable", "Sì|VERO|1,0|Affidabile|curva attendibile|✓", "NO|Non affidabile|poco attendibile|not reliable|0"),
        ("clear", "picco chiaro|clear|si'", "non chiaro|unclear|Falso"),
        ("drained", "drenato|Drained", "non drenato|undrained"),
        ("estimated", "stimata", "misurata"),
    ],
)
def test_the_usual_words(field, yes, no):
    assert {to_flag(word, field) for word in yes.split("|")} == {True}
    assert {to_flag(word, field) for word in no.split("|")} == {False}


@pytest.mark.parametrize("word", ["forse", "sì?", "non so", "x", "2", "drenato", "sì, ma debole"])
def test_another_word_is_taken_the_cautious_way(word):
    assert to_flag(word, "reliable") is None
    assert (cautious_flag(word, "reliable"), cautious_flag(word, "estimated")) == (False, True)


WORDS = ["sì", "non affidabile", "da rivedere", None]


def test_imported_stations(tmp_path):
    lines = [f"H{n};{254000 + n};4920200;0,8;{word or ''}\n" for n, word in enumerate(WORDS)]
    (tmp_path / "a.csv").write_text("Stazione;Est;Nord;f0 (Hz);Affidabile\n" + "".join(lines), encoding="utf-8")
    result = run("importtable", INPUT=str(tmp_path / "a.csv"), KIND=2, CRS=UTM)
    assert [row["reliable"] for row in result.rows()] == [1, 0, 0, None]
    assert ["da rivedere" in (row["notes"] or "") for row in result.rows()] == [False, False, True, False]
    assert result.warnings.count("da rivedere") == 1


@pytest.mark.parametrize("field", ["reliable", "giudizio"])
def test_stations_given_as_a_layer(field):
    result = run("resonance", INPUT=sites(*"ABCD", f0_hz=[2.0] * 4, **{field: WORDS}), RELIABLE_FIELD=field)
    assert [row["status"] == "ok" for row in result.rows()] == [True, False, False, True]
    assert result.warnings.count("da rivedere") == 1
