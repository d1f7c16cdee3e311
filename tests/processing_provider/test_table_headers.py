"""What a table's header says is used or questioned, and each remedy that a message offers gives the right data."""

import re

import pytest

import dialects
from handing_in import export, snapshot
from support import EAST, NORTH, UTM, Feedback, at, layer, points, refusal, run

HEADER = "Prof. (m);qc (MPa);fs (kPa)\n"
ROWS = "0,2;1;10\n0,4;2;20\n0,6;3;30\n"
READINGS = [[0.2, 1, 10], [0.4, 2, 20], [0.6, 3, 30]]
PLACE = f"{EAST};{NORTH}"


@pytest.fixture
def saved(tmp_path):
    def save(content, name="prova.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return str(tmp_path / name)

    return save


def columns(result, output, *names):
    return [[row.get(name) for name in names] for row in result.rows(output)]


def readings(result):
    return columns(result, "READINGS", "depth_m", "qc_mpa", "fs_kpa")


def cone_site(path, **parameters):
    (site,) = run("importcpt", INPUT=path, **parameters).rows("SITES")
    return site


@pytest.mark.parametrize("chosen", [None, "depth_m=1; qc_mpa=2; fs_kpa=3", "depth_m=4; qc_mpa=5; fs_kpa=6", "qc=qc"])
def test_a_cone_in_two_blocks(saved, chosen):
    lines = "".join(f"{n / 5};{n};0.4;{5 + n / 5};{25 + n};0.2\n" for n in range(1, 26))
    text = "Prova: CPT 1\n" + ";".join(["Prof. (m);qc (daN/cm²);fs (daN/cm²)"] * 2) + "\n" + lines
    result = run("importcpt", INPUT=saved(text), COLUMNS=chosen)
    assert readings(result) == [pytest.approx([n / 5, n / 10, 40 if n < 26 else 20]) for n in range(1, 51)]
    assert list(result.by_id("SITES")) == ["CPT 1"]


@pytest.mark.parametrize("units", [{}, {"QC_UNIT": 1, "FS_UNIT": 1}])
def test_a_sentence_above_the_header(saved, units):
    text = (
        " Shifted channels are moved to the level \n of the cone sensor.\n\n"
        " Reading     Depth       Cone   Friction\n      No         m        MPa        MPa\n " + "-" * 40 + "\n"
    )
    text += "".join(f"{100 + n:8}{n / 5:10.3f}{n / 20:11.4f}{0.02:11.4f}\n" for n in range(1, 101))
    assert readings(run("importcpt", INPUT=saved(text), **units)) == [[n / 5, n / 20, 20] for n in range(1, 101)]


class WholeLog(Feedback):
    def pushInfo(self, text):
        self.warnings.append(text)


@pytest.mark.parametrize(
    ("header", "said", "is_warning"),
    [
        (";Rf (%)", "4 ('Rf (%)')", False),
        (";Sforzo", "4 ('Sforzo')", True),
        (";qc (kPa)", "4 ('qc", True),
        ("", ": 4", True),
    ],
)
def test_columns_of_numbers_that_are_not_read_are_named_once(saved, header, said, is_warning):
    page = HEADER.replace("\n", header + "\n")
    path = saved(f"{page}0,2;1;10;7\n0,4;2;20;5\n{page}0,6;3;30;9\n0,8;3;30;2\n")
    result = run("importcpt", feedback=WholeLog(), INPUT=path, REPORT="memory:")
    assert result.warnings.count("not read") == result.rows("REPORT")[0]["notes"].count("not read") == 1
    assert said in result.rows("REPORT")[0]["notes"]
    assert ("not read" in run("importcpt", INPUT=path).warnings) == is_warning


def test_a_table_says_what_it_only_copies_and_what_it_loses(saved):
    def notes(text):
        return run("importtable", INPUT=saved(text), KIND=1, REPORT="memory:").rows("REPORT")[0]["notes"]

    assert notes("Spessore;Vs\n3;150\n7;220\n") is None
    assert "only copied: 3 ('Vp')" in notes("Spessore;Vs;Vp\n3;150;400\n7;220;600\n")
    assert "are not read: 3" in notes("Spessore;Vs\n3;150;400\n7;220;600\n")


def blows(header="Profondità (m);N. colpi", step_m=0.2, end=""):
    return f"{header}\n" + "".join(f"{n * step_m:.2f};{20 + n % 7}{end}\n" for n in range(1, 15))


@pytest.mark.parametrize(
    ("content", "name", "probe"),
    [
        ("Prova penetrometrica dinamica DPSH 1\nMaglio 63,5 kg - volata 0,75 m\n" + blows(), "a.csv", "DPSH"),
        ("Prova penetrometrica dinamica leggera\n" + blows(step_m=1), "a.csv", "DPL"),
        ("Prova penetrometrica dinamica\n" + blows(step_m=1), "a.csv", "dynamic probe"),
        ("Prova SCPT 3\n" + blows("Prof.;N30", 0.3), "a.csv", "SCPT"),
        (blows("Prof.;N20", 1), "a.csv", "dynamic probe"),
        (blows("Prof.;N(10)", 1), "a.csv", "dynamic probe"),
        (blows("Prof.;N30", 0.3), "a.csv", "dynamic probe"),
        (blows(step_m=0.1), "a.csv", "dynamic probe"),
        (blows("Prof. (cm);Colpi", 20), "a.csv", "dynamic probe"),
        (blows("Prof.;Colpi;Tipo prova", 1, ";DPM"), "a.csv", "DPM"),
        (blows("Prof.;Colpi;Prova", 1, ";DPH2"), "a.csv", "DPH"),
        (blows(step_m=1), "via Roma_dpsh01.csv", "DPSH"),
        (
            dialects.workbook("xlsx", {"DPL 1": [line.split(";") for line in blows(step_m=1).split("\n")]}),
            "a.xlsx",
            "DPL",
        ),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "workbook",
)
def test_a_dynamic_probe_is_known_for_what_it_is(saved, content, name, probe):
    result = run("importtable", INPUT=saved(content, name), KIND=3)
    assert columns(result, "OUTPUT", "blows", "probe", "n_spt") == [[20 + n % 7, probe, None] for n in range(1, 15)]
    assert result.warnings.count("not of the SPT") == 1


def test_naming_the_column_does_not_make_it_an_spt(saved):
    result = run("importtable", INPUT=saved(blows("Prof.;Battute")), KIND=3, COLUMNS="n_spt=Battute")
    assert columns(result, "OUTPUT", "blows", "n_spt")[0] == [21, None]


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("Prova penetrometrica dinamica SPT\n" + blows(step_m=1.5), "a.csv"),
        ("Prove penetrometriche dinamiche in foro\n" + blows(step_m=1.5), "a.csv"),
        (blows("Prof.;N30", 1.5), "a.csv"),
        ("Prova penetrometrica dinamica\n" + blows("Prof.;Nspt", 1.5), "a.csv"),
        (blows("Prof.;NSPT", 0.45), "spt e dpsh.csv"),
        (blows("Prof.;Colpi;Tipo prova", 1.5, ";SPT"), "dpsh.csv"),
    ],
    ids=range(6),
)
def test_an_spt_stays_one(saved, content, name):
    result = run("importtable", INPUT=saved(content, name), KIND=3)
    assert columns(result, "OUTPUT", "n_spt", "probe", "estimated")[0] == [21, None, None]
    assert not result.warnings


def boreholes(*names):
    return {
        "SITES": points([(300 * n, 0) for n in range(len(names))], site_id=names, gwt_m=[1.0] * len(names)),
        "AMAX": 0.25,
        "MAGNITUDE": 6.1,
    }


@pytest.mark.parametrize("field", ["n_spt", "blows"])
def test_a_probes_blows_clear_no_ground(saved, field):
    probe = run("importtable", INPUT=saved(blows(), "P1.csv"), KIND=3)["OUTPUT"]
    assert "not N SPT" in refusal("liquefactionspt", **boreholes("P1"), SPT=probe, N_SPT_FIELD=field)


def test_a_probe_among_boreholes_fails_alone(saved):
    text = blows("Prof.;Colpi;Sigla", 0.2, ";P1") + blows("", 1.5, ";S1")
    tests = run("importtable", INPUT=saved(text), KIND=3)["OUTPUT"]
    probe, borehole = run("liquefactionspt", **boreholes("P1", "S1"), SPT=tests).rows()
    assert ("dynamic probe" in probe["status"], probe["lpi_max"], borehole["status"]) == (True, None, "ok")


def test_a_probes_own_equivalent_is_used_and_called_an_estimate(saved):
    imported = run(
        "importtable", INPUT=saved(blows("Prof.;N. colpi;Nspt equivalente", end=";31"), "DPSH 1.csv"), KIND=3
    )
    assert columns(imported, "OUTPUT", "blows", "n_spt", "estimated", "probe")[0] == [21, 31, 1, "DPSH"]
    assert "estimated" in imported.warnings
    (site,) = run("liquefactionspt", **boreholes("DPSH 1"), SPT=imported["OUTPUT"]).rows()
    assert site["status"] == "ok"
    assert "estimated from another test" in site["notes"]


def test_the_delivery_says_that_an_n_spt_is_estimated(tmp_path):
    tests = layer(site_id=["S"], depth_m=[3.0], n_spt=[12.0], estimated=[1], probe=["DPSH"])
    export(tmp_path, SPT_SITES=points([(5, 5)], site_id=["S"]), SPT=tests)
    assert any(b"N SPT stimato" in content for content in snapshot(tmp_path).values())


def test_no_velocity_is_estimated_from_a_probes_blows(saved):
    probe = run("importtable", INPUT=saved(blows(), "P1.csv"), KIND=3)["OUTPUT"]
    assert "not N SPT" in refusal("estimatevs", SITES=boreholes("P1")["SITES"], SPT=probe)


def test_blows_that_the_user_has_converted_in_a_new_field_are_used():
    tests = layer(site_id=["P1"] * 2, depth_m=[3.0, 4.0], blows=[4.0] * 2, probe=["DPSH"] * 2, n_eq=[6.0] * 2)
    (site,) = run("liquefactionspt", **boreholes("P1"), SPT=tests, N_SPT_FIELD="n_eq").rows()
    assert site["lpi"] > 0
    assert "estimated from another test" in site["notes"]


def test_continuous_blows_in_a_layer_get_a_note():
    tests = layer(site_id=["P1"] * 20, depth_m=[n / 5 for n in range(1, 21)], n_spt=[9] * 20)
    assert "dynamic probe" in run("liquefactionspt", **boreholes("P1"), SPT=tests).rows()[0]["notes"]


@pytest.mark.parametrize(
    ("text", "cone"),
    [
        (f"Penetrometro meccanico 20 t\n{HEADER}{ROWS}", "mechanical"),
        (f"Tipo punta;Begemann\n{HEADER}{ROWS}", "mechanical"),
        (f"Prova: CPTM 4\n{HEADER}{ROWS}", "mechanical"),
        (f"Tipo punta: M1\n{HEADER}{ROWS}", "mechanical"),
        (f"Laboratorio di meccanica delle terre\nProva: CPTU1\n{HEADER}{ROWS}", "piezocone"),
        (f"Prova statica con punta elettrica\n{HEADER}{ROWS}", "electric"),
        (f"Livello piezometrico: 2 m, presso la cabina elettrica\n{HEADER}{ROWS}", None),
        ("Prof. (m);qc (MPa);fs (kPa);Tipo prova\n0,2;1;10;CPT meccanica\n0,4;2;20;\n", "mechanical"),
    ],
)
def test_the_kind_of_cone_in_a_header(saved, text, cone):
    assert cone_site(saved(text))["cone"] == cone


def test_a_cone_that_either_source_calls_mechanical_is_so(saved):
    table = saved(f"Prova;Est;Nord;Tipo punta\nCPTU 1;{PLACE};meccanica\n", "siti.csv")
    assert cone_site(saved(f"Prova: CPTU 1\n{HEADER}{ROWS}"), SITE_TABLE=table, CRS=UTM)["cone"] == "meccanica"


def test_the_kind_of_survey_is_no_kind_of_cone(saved):
    kinds = {
        "CPT": ["CPT", None],
        "MASW": ["MASW", None],
        "cptu": ["CPTU", "piezocone"],
        "CPT meccanica": ["CPT", "mechanical"],
        "Sondaggio meccanico": ["S", None],
        "Tomografia elettrica": ["ERT", None],
        "DPSH": ["DS", None],
        "Down-hole": ["DH", None],
        "=altro": [None, None],
    }
    text = "Sigla;Tipo prova;Est;Nord\n" + "".join(f"P{n};{kind};{PLACE}\n" for n, kind in enumerate(kinds))
    result = run("importtable", INPUT=saved(text), CRS=UTM)
    assert columns(result, "OUTPUT", "Tipo prova", "survey", "cone") == [[text, *kind] for text, kind in kinds.items()]


@pytest.mark.parametrize(
    ("lines", "gwt_m", "is_noted"),
    [
        ("Quota falda: -1,50 m dal p.c.", 1.5, False),
        ("Quota falda (m dal p.c.);1,5", 1.5, False),
        ("Quota falda: -1,5", 1.5, True),
        ("Quota falda: 11,2", None, True),
        ("Quota p.c.: 12,0 m s.l.m.\nQuota falda: 11,2 m s.l.m.", 0.8, True),
        ("Quota: 12 m s.l.m.  Falda: 11,2 m s.l.m.", 0.8, True),
        ("Quota inizio: 12\nQuota falda: 11,2", 0.8, True),
        ("Quota inizio: 12\nQuota falda: 1,5", 1.5, True),
        ("Quota: -1,0\nQuota falda: -2,5", 1.5, True),
        ("Elevation: 12\nWater level: 11,2", 0.8, True),
        ("Elevation: 3\nWater level: 2", 1, True),
        ("Elevation: 3\nWater level: 2 m below ground level", 2, False),
        ("Quota: 12\nProfondità falda: 11,2", 11.2, False),
        ("Falda: +0,5 m", 0, True),
        ("Falda: -2", 2, True),
    ],
)
def test_water_in_a_header_is_never_silently_the_deeper(saved, lines, gwt_m, is_noted):
    site = cone_site(saved(f"{lines}\n{HEADER}{ROWS}"))
    assert (site["gwt_m"], site["notes"] is not None) == (gwt_m, is_noted)


@pytest.mark.parametrize(
    ("headers", "cells", "gwt_m", "is_warned"),
    [
        ("Quota p.c. (m s.l.m.);Quota falda (m s.l.m.)", "12;11,2", 0.8, False),
        ("Quota falda (m dal p.c.)", "-1,5", 1.5, False),
        ("Quota falda (m s.l.m.)", "11,2", None, True),
        ("Quota falda", "11,2", None, True),
        ("Quota;Livello falda", "12;11,2", 0.8, True),
        ("Quota;Soggiacenza", "12;11,2", 11.2, False),
    ],
)
def test_water_in_a_column(saved, headers, cells, gwt_m, is_warned):
    result = run("importtable", INPUT=saved(f"Sigla;Est;Nord;{headers}\nA;{PLACE};{cells}\n"), CRS=UTM)
    assert (result.rows()[0].get("gwt_m"), bool(result.warnings)) == (gwt_m, is_warned)


@pytest.mark.parametrize(
    "header", ["fs (10 kPa)", "fs [0,01 MPa]", "fs 10 kPa", "fs (10^4 Pa)", "fs (10⁻² MPa)", "fs (10-2 MPa)"]
)
def test_a_multiple_of_a_unit_is_used(saved, header):
    text = f"Prof. (m);qc (MPa);{header}\n0,2;1;1\n0,4;2;2\n0,6;3;3\n"
    assert readings(run("importcpt", INPUT=saved(text))) == READINGS


@pytest.mark.parametrize(
    "header", ["qc x10 (MPa)", "qc (MPa x 10)", "qc (x10 MPa)", "qc (MPa/10)", "10*qc (MPa)", "qc (MPa) (x5)"]
)
@pytest.mark.parametrize("chosen", [None, "qc=2"])
def test_a_factor_that_could_go_either_way_is_asked_about(saved, header, chosen):
    path = saved(f"Prof. (m);{header};fs (kPa)\n0,2;10;10\n0,4;20;20\n0,6;30;30\n")
    advised = re.search(r"as in '([^']*)'", refusal("importcpt", INPUT=path, COLUMNS=chosen))[1]
    assert readings(run("importcpt", INPUT=path, COLUMNS=advised)) == READINGS
    assert readings(run("importcpt", INPUT=path, QC_UNIT=4)) == READINGS


def test_the_remedy_for_a_factor_in_a_title(saved):
    scaled = run("importcpt", INPUT=saved(f"Valori di fs x 10\n{HEADER}{ROWS}"), COLUMNS="fs=3 [10 kPa]")
    assert readings(scaled)[0] == [0.2, 1, 100]


def test_a_factor_on_a_velocity(saved):
    assert "such as (0.1 m/s)" in refusal("importtable", INPUT=saved("h;Vs x10\n3;1500\n"), KIND=1)
    assert run("importtable", INPUT=saved("h;Vs (0.1 m/s)\n3;1500\n"), KIND=1).rows()[0]["vs_ms"] == 150


def test_a_factor_is_not_dropped_for_a_folders_unit_or_in_a_title(saved, tmp_path):
    saved(f"Prof. (m);qc x10;fs (kPa)\n{ROWS}")
    assert "multiply or divide" in refusal("importcpt", INPUT_FOLDER=str(tmp_path), QC_UNIT=1)
    assert "no factor is applied" in run("importcpt", INPUT=saved(f"Valori di fs x 10\n{HEADER}{ROWS}")).warnings


@pytest.mark.parametrize(
    ("text", "kind", "names"),
    [
        ("Name,lat,lon,f0,borehole\nA1,44.11,11.12,2.1,S7\nA2,44.21,11.22,2.2,\n", 2, ["A1", "A2"]),
        (
            "ID,Sigla,lat,lon,f0\n1,A1,44.11,11.12,2.1\n2,A2,44.21,11.22,2.2\n3,,44.2,11.2,2\n",
            2,
            ["A1", "A2", "prova_3"],
        ),
        ("Nome;h;Vs;Sondaggio\nA1;3;150;S7\nA1;9;250;\nA2;3;150;\nA2;9;250;\n", 1, ["A1", "A1", "A2", "A2"]),
        ("Sito;Sondaggio;Prof;NSPT\nLugo;S1;3;9\nLugo;;6;9\nLugo;S2;3;9\n", 3, ["S1", "S1", "S2"]),
    ],
)
def test_the_fullest_column_of_names_wins(saved, text, kind, names):
    assert [row["site_id"] for row in run("importtable", INPUT=saved(text), KIND=kind).rows()] == names


def test_names_that_are_nearly_alike_are_kept_apart_and_told(saved):
    result = run("importtable", INPUT=saved("Sito;h;Vs\nP1;30;200\nP01;30;300\n"), KIND=1)
    assert list(result.by_id()) == ["P1", "P01"]
    assert "P1 / P01" in result.warnings


TITLE = "Prova;CPT 7;\nFalda;1,5;\n"
BY_NUMBER = {"COLUMNS": "depth_m=1; qc_mpa=2; fs_kpa=3"}
MPA_AND_KPA = {"QC_UNIT": 1, "FS_UNIT": 2}


@pytest.mark.parametrize(
    ("table", "asked", "remedy"),
    [
        (f"z;qc;fs\n{ROWS}", "Set QC_UNIT and FS_UNIT", MPA_AND_KPA),
        ("z;qc (MPa);fs (kPa);u2\n0,2;1;10;5\n0,4;2;20;7\n0,6;3;30;6\n", "Set U2_UNIT", {"U2_UNIT": 2}),
        ("z;qc (MPa);fs (kPa)\n20;1;10\n40;2;20\n60;3;30\n", "Set DEPTH_UNIT", {"DEPTH_UNIT": 2}),
        (f"z (pollici);qc (MPa);fs (kPa)\n{ROWS}", "Set DEPTH_UNIT", {"DEPTH_UNIT": 1}),
        ("z (cm);qc (kPa);fs (kPa)\n20;1.000;10\n40;2.000;20\n60;3.000;30\n", "DECIMAL_MARK", {"DECIMAL_MARK": 2}),
        (f"z;Sforzo;fs\nm;MPa;kPa\n{ROWS}", "COLUMNS", {"COLUMNS": "qc_mpa=Sforzo"}),
        ("Tratto;Sforzo;Aderenza\ncm;MPa;kPa\n20;1;10\n40;2;20\n60;3;30\n", "COLUMNS", BY_NUMBER),
        (f"Tratto;Sforzo;Aderenza\n{ROWS[:9]}Ditta;Rossi;Lugo\n{ROWS[9:]}", "COLUMNS", {**BY_NUMBER, **MPA_AND_KPA}),
        (ROWS, "COLUMNS", {**BY_NUMBER, **MPA_AND_KPA}),
        ("A (m);B (MPa);C (kPa);A (m);B (MPa);C (kPa)\n0,2;1;10;0,6;3;30\n0,4;2;20\n", "COLUMNS", BY_NUMBER),
        ("z;qc (MPa);fs (kPa);qc (MPa)\n0,2;9;10;1\n0,4;9;20;2\n0,6;9;30;3\n", "qc_mpa=2", {"COLUMNS": "qc_mpa=4"}),
        (
            "Quota;qc (MPa);fs (kPa);Tratto\n9,8;1;10;0,2\n9,6;2;20;0,4\n9,4;3;30;0,6\n",
            "COLUMNS",
            {"COLUMNS": "depth=4"},
        ),
    ],
)
def test_the_remedies_for_a_cone(saved, table, asked, remedy):
    path = saved(TITLE + table)
    assert asked in refusal("importcpt", INPUT=path)
    result = run("importcpt", INPUT=path, **remedy)
    assert readings(result) == READINGS
    assert columns(result, "SITES", "site_id", "gwt_m") == [["CPT 7", 1.5]]


def test_a_chosen_column_that_is_not_there_is_told(saved):
    assert "no such column" in run("importcpt", INPUT=saved(HEADER + ROWS), COLUMNS="qc=Sforzo").warnings
    assert "no such column" in run("importtable", INPUT=saved("h;Vs\n3;150\n"), KIND=1, COLUMNS="pi=7").warnings


def test_a_doubt_about_the_water_reaches_the_log(saved):
    assert "correct gwt_m" in run("importcpt", INPUT=saved(f"Quota falda: 11,2\n{HEADER}{ROWS}")).warnings


def test_blocks_without_a_header(saved):
    path = saved("".join(f"{n / 5};{n};{10 * n};{(n + 3) / 5};{n + 3};{10 * n + 30}\n" for n in (1, 2, 3)))
    assert readings(run("importcpt", INPUT=path, **BY_NUMBER, **MPA_AND_KPA)) == [
        [n / 5, n, 10 * n] for n in range(1, 7)
    ]


def test_the_remedies_for_gauge_readings_one_after_the_other(saved):
    path = saved("z (m);Rp (kg/cm2);Rl (kg/cm2)\n0,2;20;26\n0,4;30;45\n0,6;10;13\n")
    advised = re.search(r"COLUMNS to '([^']*)'", refusal("importcpt", INPUT=path))[1]
    assert "Set CT" in refusal("importcpt", INPUT=path, COLUMNS=advised)
    result = run("importcpt", INPUT=path, COLUMNS=advised, CT=20)
    # qc = 20 · 20/10 = 40 kg/cm², and fs = (45 - 30) · 20/150 = 2 kg/cm²
    assert readings(result)[0] == pytest.approx([0.2, 3.92266, 196.133])
    assert "not read" not in result.warnings


@pytest.mark.parametrize(
    ("text", "kind", "asked", "remedy", "expected"),
    [
        (
            "Rilievo;h;Vs\nM1;3;150\nM1;7;220\nM2;5;180\nM2;9;300\n",
            1,
            "site_id=1",
            {"COLUMNS": "site_id=1"},
            {"site_id": "M1"},
        ),
        ("h;Onde\n3;150\n7;220\n", 1, "vs_ms=", {"COLUMNS": "vs_ms=Onde"}, {"vs_ms": 150}),
        ("h;Vs (mph)\n3;15000\n", 1, "no unit", {"COLUMNS": "vs_ms=2 [cm/s]"}, {"vs_ms": 150}),
        ("h;Vs\n3;1.200\n", 1, "DECIMAL_MARK", {"DECIMAL_MARK": 2}, {"vs_ms": 1200}),
        ("Modello di velocità\n3;150\n7;220\n", 1, "COLUMNS", {"COLUMNS": "thick_m=1; vs_ms=2"}, {"thick_m": 3}),
        ("Prof. (pollici);NSPT\n300;12\n", 3, "DEPTH_UNIT", {"DEPTH_UNIT": 2}, {"depth_m": 3, "n_spt": 12}),
        ("Prof.;Battute\n3;12\n", 3, "n_spt=", {"COLUMNS": "n_spt=2"}, {"n_spt": 12}),
        (f"Sigla;Est;Nord\nA;{PLACE}\n", 0, "Set CRS", {"CRS": UTM}, {"shape": at(0, 0)}),
        (
            f"Sigla;A1;A2\nA;{PLACE}\n",
            0,
            "COLUMNS",
            {"CRS": UTM, "COLUMNS": "x=2; y=3"},
            {"shape": at(0, 0), "site_id": "A"},
        ),
    ],
)
def test_the_remedies_for_a_table(saved, text, kind, asked, remedy, expected):
    assert asked in refusal("importtable", INPUT=saved(text), KIND=kind)
    first = run("importtable", INPUT=saved(text), KIND=kind, **remedy).rows()[0]
    assert {name: first[name] for name in expected} == expected


@pytest.mark.parametrize(
    ("text", "warned", "chosen", "expected"),
    [
        (f"Sigla;Est;Nord;Vs,eq\nA;{PLACE};250\n", "vs30=", "vs30=Vs,eq", {"vs30_ms": 250}),
        (f"Sigla;Est;Nord\nA;{NORTH};{EAST}\n", "swapped", "x=Nord; y=Est", {"shape": at(0, 0)}),
        (f"Sigla;Est;Nord;Quota falda\nA;{PLACE};2,5\n", "gwt_m in COLUMNS", "gwt_m=Quota falda", {"gwt_m": 2.5}),
        (f"Sigla;Est;Nord;Quota;Livello falda\nA;{PLACE};12;11\n", "gwt_m in COLUMNS", "gwt_m=5", {"gwt_m": 11}),
        (f"Sigla;Est;Nord\nA;{PLACE};2,5\n", "name it in COLUMNS", "gwt_m=4", {"gwt_m": 2.5}),
    ],
)
def test_the_remedies_that_warnings_offer(saved, text, warned, chosen, expected):
    assert warned in run("importtable", INPUT=saved(text), CRS=UTM).warnings
    result = run("importtable", INPUT=saved(text), CRS=UTM, COLUMNS=chosen)
    assert {name: result.rows()[0][name] for name in expected} == expected
    assert not result.warnings


def test_layers_in_blocks_that_tell_nothing_take_the_names_that_are_asked_for(saved):
    table = "Spessore;Vs;Spessore;Vs\n2;100;4;300\n3;200;5;400\n"
    assert "name over each block" in refusal("importtable", INPUT=saved(table), KIND=1)
    for titles, names in (("M1;;M1", ["M1"]), ("M1;;M2", ["M1", "M2"])):
        assert list(run("importtable", INPUT=saved(f"{titles}\n{table}"), KIND=1).by_id()) == names


def test_the_remedies_for_a_table_of_sites_beside_cones(saved):
    cone, table = saved(HEADER + ROWS), saved(f"Rif;Levante;Settentrione\nprova;{PLACE}\n", "siti.csv")
    assert "=its header'" in refusal("importcpt", INPUT=cone, SITE_TABLE=table)
    twins = saved(f"Prova;Est;Est;Nord\nprova;1;{PLACE}\n", "gemelle.csv")
    assert "takes headers and not numbers" in refusal("importcpt", INPUT=cone, SITE_TABLE=twins)
    site = cone_site(cone, SITE_TABLE=table, CRS=UTM, COLUMNS="site_id=Rif; x=Levante; y=Settentrione")
    assert site["shape"] == at(0, 0)


def test_a_grid_that_is_not_known_is_quoted_and_a_guarded_name_comes_back(saved):
    table = saved(f"Sigla;Est;Nord;CRS\n'=1+1;{PLACE};Cassini Soldner\n")
    (site,) = run("importtable", INPUT=table, KIND=0, CRS=UTM).rows()
    assert (site["site_id"], "the grid 'Cassini Soldner'" in site["notes"]) == ("=1+1", True)
