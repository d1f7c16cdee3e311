"""One rule for the names that join two tables, and one for yes and no."""

import pytest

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
