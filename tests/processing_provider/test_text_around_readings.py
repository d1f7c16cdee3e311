"""The text around a cone's readings is read or questioned: above all the water, which must never come out too deep."""

import pytest

from support import EAST, NORTH, UTM, refusal, run

HEADER = "Prof. (m);qc (MPa);fs (kPa)\n"
ROWS = "0,2;1;10\n0,4;2;20\n0,6;4;80\n"
READINGS = [[0.2, 1, 10], [0.4, 2, 20], [0.6, 4, 80]]
PLACE = f"Est: {EAST}\nNord: {NORTH}\n{UTM}\n"
GROUND = "Quota p.c.: 12,50 mslm\n"


@pytest.fixture
def saved(tmp_path):
    def save(text, name="prova.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return str(tmp_path / name)

    return save


def readings(result):
    return [[row[name] for name in ("depth_m", "qc_mpa", "fs_kpa")] for row in result.rows("READINGS")]


def water(result):
    (site,) = result.rows("SITES")
    return site["gwt_m"], "gwt_m" in result.warnings


UNDERSTOOD = [
    *(f"{GROUND}Falda: 11,30 {datum}" for datum in ("mslm", "m l.m.m.", "m s.m.", "m.s.l.m.", "m (quota assoluta)")),
    f"{GROUND}Falda: quota 11,30 m s.l.m.",
    f"{GROUND}Falda a quota 11,30 m sul livello del mare",
    f"{GROUND}Falda: 1,20 m dal p.c. (11,30 m s.l.m.)",
    "Quota: 12,5 m s.l.m. Falda: 1,20 m",
    "Falda: 12 marzo 2019, 1,20 m",
    "Falda rilevata il 12.03.2019 alle ore 10:30 a -1,20 m dal p.c.",
    "Falda;24 h;1,20",
    "Falda: mt. 1,20",
    "Falda (cm): 120",
    "Acqua nel foro: 1,20 m",
    "Livello acqua nel foro a fine prova (12/03/2019): 1,20 m",
    "Prof. H2O: 1,20 m",
    "Acqua a -1,20 m",
    "Falda: assente a fine prova; 1,20 m dopo 24 h",
    "Note: falda a -1.20 m da p.c.; preforo 0,20 m",
    "Falda: 1,20 m Operatore: Rossi Foglio: 1",
    "Falda;1,20;Quota;0,5",
    "Via dell'Acqua 1\nFalda: 1,20 m",
    "Data;Falda (m);Quota (m slm)\n12/03/2019;1,20;12,5",
]
IN_DOUBT = [
    "Falda: 6,50 m (1,20 m dopo 24 h)",
    "Falda: 6,50 m\nFalda stabilizzata: 1,20 m",
    "Falda: 1,20 m\nFalda: 6,50 m",
    "Falda: 6,50 m\ndopo 24 ore: 1,20 m",
    "Falda: 6,50 m; dopo 24 ore: 1,20 m",
    "Falda: 3,50 - 1,20 m",
    "Falda: 2° livello a 6,0 m; 1° livello a 1,2 m",
    "Falda nella prova CPT 2: 1,20 m",
    f"{GROUND}Falda: 10,5-11,3 m s.l.m.",
    f"{GROUND}Falda: 11,30 m IGM",
    "Falda: 1,20 m dal ciglio",
    "Falda non stabilizzata: 1,20 m",
    "Falda;;Prof.;1,20",
]


@pytest.mark.parametrize("is_below", [False, True])
@pytest.mark.parametrize("lines", [*UNDERSTOOD, *IN_DOUBT])
def test_every_mention_of_the_water_is_read(saved, lines, is_below):
    text = f"{HEADER}{ROWS}\nNote\n{lines}\n" if is_below else f"{lines}\n\n{HEADER}{ROWS}"
    assert water(run("importcpt", INPUT=saved(PLACE + text))) == (1.2, lines in IN_DOUBT)


@pytest.mark.parametrize(
    ("lines", "gwt_m", "is_warned"),
    [
        ("Falda: affiorante", 0, False),
        ("Falda:\n1,20 m", 1.2, False),
        ("Falda al p.c.", 0, False),
        ("Falda non affiorante", None, False),
        ("Falda non rilevata fino a 8,00 m", None, False),
        ("Falda: > 8 m", None, False),
        ("Falda (m p.c.):", None, False),
        ("Falda;;Preforo;0,20", None, False),
        ("Località: Acqua Fredda 2", None, False),
        ("Contenuto d'acqua: 25,5", None, False),
        ("Falda non in pressione: 1,2 m", None, True),
        ("Falda presente", None, True),
        ("Falda: vedi allegato", None, True),
        ("A 1,20 m presenza di acqua", None, True),
        ("Falda: 11,30 mslm", None, True),
        ("Falda: 6,5 m; controllo serale: 1,2 m", 6.5, True),
        ("Falda: 6,5 m (foro chiuso a 7 m), 1,2 m dopo 24 h", 6.5, True),
    ],
)
def test_water_without_a_plain_level(saved, lines, gwt_m, is_warned):
    assert water(run("importcpt", INPUT=saved(f"{PLACE}{lines}\n\n{HEADER}{ROWS}"))) == (gwt_m, is_warned)


@pytest.mark.parametrize(
    "table",
    [
        f"{HEADER}{ROWS}Falda: 0,4 m\n",
        f"{HEADER}0,2;1;10\nFalda: 0,4 m\n{HEADER}0,4;2;20\n",
        f"{HEADER}0,2;1;10\nFalda a 0,4 m\n0,4;2;20\n",
        "Prof. (m);qc (MPa);fs (kPa);Note\n0,2;1;10;\n0,4;2;20;falda\n",
    ],
)
def test_shallower_water_further_down_the_file_holds(saved, table):
    assert water(run("importcpt", INPUT=saved(f"{PLACE}Falda: 6,5 m\n{table}"))) == (0.4, True)


@pytest.mark.parametrize(
    ("headers", "cells", "is_warned"),
    [
        *((f"Quota (m s.l.m.);Falda ({datum})", "12,5;11,3", False) for datum in ("m s.m.", "m l.m.m.", "mslm")),
        ("Quota;Falda", "12,5 m s.l.m.;11,3 m s.l.m.", False),
        ("Quota (m s.m.);Falda", "12,5;11,3 mslm", False),
        ("Quota;Falda (m IGM)", "12,5;11,3", True),
        ("Quota;Falda", "12,5;11,3 m IGM", True),
        ("Falda", "6,5 (1,2 dopo 24 h)", True),
        ("Falda (m);Falda marzo 2019 (m)", "3,1;1,2", True),
    ],
)
def test_water_in_a_table_of_sites(saved, headers, cells, is_warned):
    table = saved(f"{UTM}\nSigla;Est;Nord;{headers}\nCPT 5;{EAST};{NORTH};{cells}\n", "elenco.csv")
    alone = run("importtable", INPUT=table)
    assert (alone.rows()[0]["gwt_m"], bool(alone.warnings)) == (1.2, is_warned)
    joined = run("importcpt", INPUT=saved(HEADER + ROWS, "cpt5.csv"), SITE_TABLE=table)
    assert (joined.rows("SITES")[0]["gwt_m"], bool(joined.warnings)) == (1.2, is_warned)


def test_an_unknown_unit_of_the_water_is_not_sent_to_depth_unit(saved):
    said = refusal("importtable", INPUT=saved(f"Sigla;Est;Nord;Falda (braccia)\nA;{EAST};{NORTH};2\n"), CRS=UTM)
    assert "Write one in its header" in said


def test_a_factor_under_the_table_is_warned_of(saved):
    line = "N.B. i valori di fs sono moltiplicati per 10"
    assert line in run("importcpt", INPUT=saved(f"{HEADER}{ROWS}{line}\n")).warnings


@pytest.mark.parametrize("chosen", [{}, {"COLUMNS": "fs_kpa=3", "FS_UNIT": 3}])
@pytest.mark.parametrize(
    ("header", "ratios"),
    [("Fs/Qc (%)", (1, 1, 2)), ("Rf", (1, 1, 2)), ("Attrito (%)", (1, 1, 2)), ("Rp/Rl", (100, 100, 50))],
)
def test_fs_comes_from_a_ratio(saved, header, ratios, chosen):
    text = "Prof. (m);qc (MPa);{}\n0,2;1;{}\n0,4;2;{}\n0,6;4;{}\n".format(header, *ratios)
    assert readings(run("importcpt", INPUT=saved(text), **chosen)) == READINGS


@pytest.mark.parametrize(("header", "said"), [("Fs/Qc", "is a ratio"), ("Qc/Fs", "is a ratio"), ("Rp+Rl", "fs_kpa")])
def test_a_ratio_that_is_not_plain_is_refused(saved, header, said):
    assert said in refusal("importcpt", INPUT=saved(f"Prof. (m);qc (MPa);{header}\n0,2;1;0,02\n0,4;2;0,03\n"))


@pytest.mark.parametrize("header", ["Prof. Strato (m);qc Media (MPa);fs Media (kPa);Gamma\n", HEADER])
def test_layer_means_under_the_readings_are_left_out(saved, header):
    result = run("importcpt", INPUT=saved(f"{HEADER}{ROWS}\nSTIMA PARAMETRI GEOTECNICI\n{header}0,6;2,3;37\n"))
    assert readings(result) == READINGS
    assert "table of layers" in result.warnings


def test_facts_within_sentences(saved):
    lines = (
        "Coordinate WGS84 UTM 32N: E 730100 N 4920100\nPiezocono - fattore area netta a = 0,58\n"
        "Quota inizio: -1,50 m dal p.c. (fondo scavo)\n"
    )
    result = run("importcpt", INPUT=saved(lines + HEADER + ROWS))
    assert result.rows("SITES")[0]["area_ratio"] == 0.58
    assert "position" not in result.warnings
    assert "does not start at the ground" in result.warnings


@pytest.mark.parametrize("start", ["Piano Campagna", "12,5 m s.l.m.", "-1,5 m s.l.m.", "0,00 m dal p.c."])
def test_a_start_at_the_ground_is_not_warned_of(saved, start):
    assert not run("importcpt", INPUT=saved(f"{PLACE}Quota inizio: {start}\n{HEADER}{ROWS}")).warnings


def test_depths_as_intervals_under_a_short_name(saved):
    text = "prf (m);qc (MPa);fs (kPa)\n0,00 - 0,20;1;10\n0,20 - 0,40;2;20\n0,40-0,60;4;80\n"
    assert readings(run("importcpt", INPUT=saved(text))) == READINGS


@pytest.mark.parametrize("chosen", [None, "depth_m=Profondità"])
def test_a_depth_header_and_a_unit_that_are_merged(tmp_path, chosen):
    book = pytest.importorskip("openpyxl").Workbook()
    for row in (
        ["Profondità\n(m)", "CPT 21", None, "CPT 22"],
        [None, "Falda (m)", 3.5, "Falda (m)", 0.8],
        [None, "qc", "fs", "qc", "fs"],
        [None, "daN/cm²", None, "daN/cm²"],
        *([depth, 10 * qc, fs / 100, 10 * qc, fs / 100] for depth, qc, fs in READINGS),
    ):
        book.active.append(row)
    for cells in ("A1:A4", "B4:C4", "D4:E4"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "prove.xlsx")
    result = run("importcpt", INPUT=str(tmp_path / "prove.xlsx"), COLUMNS=chosen)
    assert readings(result) == READINGS * 2
    assert {name: site["gwt_m"] for name, site in result.by_id("SITES").items()} == {"CPT 21": 3.5, "CPT 22": 0.8}


@pytest.mark.parametrize(
    ("file", "listed", "name"),
    [
        ("CPT_02", [], "CPT_02"),
        ("CPT_02", ["CPT 2"], "CPT 2"),
        ("CPT_02", ["2"], "2"),
        ("CPT_12", [], "2"),
        ("lugo", ["MASW 2", "CPT 2", "CPT 12"], "CPT 2"),
        ("lugo", ["MASW 2"], "2"),
        ("lugo", ["CPT 2", "CPTU 2"], "2"),
    ],
)
def test_a_bare_number_gives_way_to_a_name(saved, file, listed, name):
    table = saved("Sigla;Falda\n" + "".join(f"{each};1\n" for each in listed), "elenco.csv") if listed else None
    result = run("importcpt", INPUT=saved(f"Prova n. 2\n{HEADER}{ROWS}", f"{file}.csv"), SITE_TABLE=table)
    assert list(result.by_id("SITES")) == [name]


@pytest.mark.parametrize(("line", "is_asked"), [("Falda: 11,30 m", True), ("Soggiacenza: 11,30 m", False)])
def test_a_deep_level_near_the_grounds_height_is_questioned(saved, line, is_asked):
    result = run("importcpt", INPUT=saved(f"{PLACE}{GROUND}{line}\n{HEADER}{ROWS}"))
    assert (water(result)[0], "only 1.2 m deep" in result.warnings) == (11.3, is_asked)


def test_a_list_of_all_surveys_gives_the_water_and_only_its_cones_are_missed(saved):
    rows = ("CPT1;CPT", "CPT2;Piezocono", "HV1;Microtremore a stazione singola", "L1;Stendimento MASW")
    table = "ID;Tipologia;Est;Nord;Liv. statico (m)\n" + "".join(f"{row};{EAST};{NORTH};1,5\n" for row in rows)
    result = run("importcpt", INPUT=saved(HEADER + ROWS, "CPT1.csv"), SITE_TABLE=saved(table, "elenco.csv"))
    assert water(result)[0] == 1.5
    assert "match no sounding: CPT2." in result.warnings
