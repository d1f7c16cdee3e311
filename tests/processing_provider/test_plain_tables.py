"""Tables given as text files and workbooks, and text written to them."""

import csv
import zipfile

import numpy as np
import openpyxl
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from shapely.geometry import LineString

import dialects
from dialects import Column
from shaking import at2, quake
from support import layer, points, refusal, rows, run

GROUND, BASE = [(0, 30), (20, 30), (60, 10), (90, 10)], [(0, 22), (20, 22), (60, 4), (90, 4)]
CIRCLE = {"KH": 0, "CIRCLE": "55,50,42"}
SOILS = {"gamma_knm3": [18.5, 21.5], "c_kpa": [5.5, 30.0], "phi_deg": [24.5, 28.5], "cu_kpa": [40.0, 150.0]}
CLEAN = "section_id;unit;gamma_knm3;c_kpa;phi_deg\nS1;unità A;18,5;5,5;24,5\nS1;marna;21,5;30;28,5\n"
LINES = (
    'section_id,role,unit,WKT\nS1,ground,,"LINESTRING(0 30,20 30,60 10,90 10)"\n'
    'S1,base,unità A,"LINESTRING(0 22,20 22,60 4,90 4)"\n'
)
STRESS = {"kPa": 1, "kN/m2": 1, "MPa": 1e-3, "daN/cm²": 0.01, "kg/cm²": 1 / 98.0665}
POINTS = {"strain_pct": [1e-4, 1e-2, 0.1, 1.0], "g_ratio": [1.0, 0.8, 0.4, 0.1], "damp_pct": [1.5, 4.0, 11.0, 20.0]}


def section(unit="unità A", names=("S1", "S1")):
    shapes = [LineString(GROUND), LineString(BASE)]
    return layer(shapes, None, section_id=names, role=["ground", "base"], unit=["", unit])


def slope(soils, **parameters):
    return run("slopestability", **{"LINES": section(), "SOILS": soils, **CIRCLE, **parameters})


def fos(soils, **parameters):
    (row,) = slope(soils, **parameters).rows()
    assert row["status"] == "ok"
    return row["fos"]


def saved(folder, text, name="table.csv", encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding, errors="replace"))
    return str(folder / name)


def in_a_dialect(folder, columns, seed):
    dialects.write(folder / "table", columns, seed)
    start = (folder / "table").read_bytes()[:2]
    suffix = {b"PK": ".xlsx", b"\xd0\xcf": ".xls"}.get(start, (".csv", ".txt")[seed % 2])
    return str((folder / "table").rename(folder / f"table{suffix}"))


@pytest.fixture(scope="module")
def clean():
    """Drained and undrained, from a layer whose fields are typed and named as the data model has them."""
    return [fos(layer(unit=["unità A", "marna"], **SOILS), DRAINAGE=drainage) for drainage in (0, 1)]


@pytest.fixture
def project():
    own, context = QgsProject(), QgsProcessingContext()
    context.setProject(own)
    yield own, context
    own.clear()


@pytest.mark.parametrize("seed", range(40))
def test_soils_in_any_dialect(tmp_path, clean, seed):
    columns = [
        Column(("section_id", "Sezione"), ["S1", "S1"]),
        Column(("unit", "Unità", "Unità geotecnica"), ["unità_A", "marna"]),
        Column(("gamma", "Peso di volume"), SOILS["gamma_knm3"], {"kN/m³": 1, "t/m3": 1 / 9.80665}),
        Column(("c'", "Coesione efficace"), SOILS["c_kpa"], STRESS),
        Column(("phi", "Angolo d'attrito"), SOILS["phi_deg"], {"°": 1, "gradi": 1, "rad": np.pi / 180}),
        Column(("cu", "Coesione non drenata"), SOILS["cu_kpa"], STRESS),
    ]
    found = fos(in_a_dialect(tmp_path, columns, seed), DRAINAGE=seed // 2 % 2)
    assert found == pytest.approx(clean[seed // 2 % 2], rel=1e-5)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
@pytest.mark.parametrize(
    "header",
    [
        "section_id;unit;gamma_knm3;c_kpa;phi_deg",
        "Parametri geotecnici\n\nSezione;Unità;γ (kN/m³);c' (kPa);φ' (°)",
        "Comune;Forlì;;;\nSezione;Unità;γ;c';φ'\n;;kN/m³;kPa;°",
        "Sezione;Strato;g [kN/mc];c' [kPa];f' [°]",
    ],
)
def test_soils_as_a_geologist_heads_them(tmp_path, clean, header, encoding):
    text = "\n".join([header, *CLEAN.splitlines()[1:], "Media;;20;17,75;26,5", "", "Nota: valori caratteristici"])
    assert fos(saved(tmp_path, text, encoding=encoding)) == clean[0]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
@pytest.mark.parametrize("title", ["", "Sezioni di calcolo\n\n"])
@pytest.mark.parametrize("separator", [",", ";"])
def test_lines_in_any_encoding_and_under_a_title(tmp_path, clean, encoding, title, separator):
    cells = csv.reader(LINES.splitlines())
    text = LINES if separator == "," else "\n".join(map(";".join, cells))
    assert fos(saved(tmp_path, CLEAN), LINES=saved(tmp_path, title + text, "lines.csv", encoding)) == clean[0]


def test_no_line_after_an_empty_row_passes_for_a_note(tmp_path, clean):
    text = (
        "Sezioni\nWKT;section_id;role;unit;load_kpa\nLINESTRING(0 30,20 30,60 10,90 10);S1;ground;;\n"
        "LINESTRING(0 30,1 30);S1;load;;0\n\nLINESTRING(0 22,20 22,60 4,90 4);S1;base;unità A;\n"
    )
    assert fos(saved(tmp_path, CLEAN), LINES=saved(tmp_path, text, "lines.csv")) == pytest.approx(clean[0])


def test_a_base_named_after_neither_of_two_soils_takes_the_worse_order_and_is_in_doubt(tmp_path):
    soils = saved(tmp_path, "Parametri geotecnici\n\n" + CLEAN.replace("unità A", "coltre"))
    (row,) = slope(soils).rows()
    assert row["fos"] == min(fos(soils, LINES=section(unit)) for unit in ("coltre", "marna"))
    assert (row["in_doubt"], row["conclusive"]) == (1, 0)
    assert "no soil is named 'unità A'" in row["notes"]
    three = saved(tmp_path, CLEAN.replace("unità A", "coltre") + "S1;ghiaia;20;0;36\n", "three.csv")
    assert "one of the soils, 'coltre', 'marna', 'ghiaia'" in slope(three).rows()[0]["status"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (CLEAN.replace("c_kpa", "c' (kg/dmq)"), "no unit that is known"),
        ("Coesione in kg/cm²\nunit;gamma;c';phi\na;19;0,1;24\n", "speaks of kg/cm²"),
        (CLEAN.replace(";", ","), "does not have the 5 cells"),
        ("unit;gamma;c';c' (kPa);phi\na;19;5;6;24\n", "Choose one in C_FIELD"),
        (CLEAN + "\nSezione;Unità;c';γ;φ'\nS2;a;5;19;24\n", "header of another table"),
        ("uno;due\n1;2\n", "choose the right one in SOIL_UNIT_FIELD"),
    ],
)
def test_soils_that_cannot_be_read_say_why(tmp_path, text, words):
    message = refusal("slopestability", LINES=section(), SOILS=saved(tmp_path, text), **CIRCLE)
    assert words in message
    assert "COLUMNS" not in message
    assert "import the file" not in message


def test_a_column_that_is_not_known_is_named_and_can_be_chosen_with_its_unit(tmp_path, clean):
    text = "Unità;γ';γ;c' picco;φ'\n;kN/m3;kN/m3;MPa;°\nunità A;8,7;18,5;0,0055;24,5\nmarna;11,7;21,5;0,03;28,5\n"
    assert "not used: 'γ' kN/m3', 'c' picco MPa'" in slope(saved(tmp_path, text)).warnings
    assert fos(saved(tmp_path, text), C_FIELD="c' picco") == pytest.approx(clean[0])
    typed = layer(unit=["unità A", "marna"], **{**SOILS, "c_kpa": [1.0, 1.0], "c (MPa)": [0.0055, 0.03]})
    assert fos(typed, C_FIELD="c (MPa)") == pytest.approx(clean[0])


@pytest.mark.parametrize("way", ["filter", "selection", "edit"])
@pytest.mark.parametrize("kind", ["csv", "titled", "xlsx"])
def test_a_loaded_layer_keeps_its_filter_selection_and_edits_and_the_files_units(tmp_path, project, clean, way, kind):
    text = "Unità;gamma;c';phi\n;kN/m3;MPa;gradi\nunità A;18,5;0,0055;24,5\nmarna;21,5;0,03;28,5\nroccia;24;0,5;40\n"
    if kind == "xlsx":
        path = tmp_path / "a.xlsx"
        cells = [[None, *line.split(";")] for line in text.splitlines()]
        path.write_bytes(dialects.workbook("xlsx", {"Altro": [["unit", "gamma", "c", "phi"]], "Terreni": cells}))
        source = f"{path}|layername=Terreni"
    else:
        source = saved(tmp_path, ("Parametri;;;\n" if kind == "titled" else "") + text, encoding="cp1252")
    soils = project[0].addMapLayer(QgsVectorLayer(source, "Soils", "ogr"))
    ids = [feature.id() for feature in soils.getFeatures()]
    if way == "filter":
        assert soils.setSubsetString(f"\"{soils.fields().names()[-1]}\" LIKE '2%'")
    elif way == "selection":
        soils.selectByIds(ids[-3:-1])
    else:
        assert soils.startEditing()
        soils.deleteFeature(ids[-1])
    given = QgsProcessingFeatureSourceDefinition(soils.id(), way == "selection")
    assert fos(given, context=project[1]) == pytest.approx(clean[0])


@pytest.mark.parametrize("options", ["", "&skipLines=1", "&skipLines=1&decimalPoint=,"])
def test_a_layer_of_delimited_text(tmp_path, project, clean, options):
    saved(tmp_path, "Parametri;;;;\n" + CLEAN, encoding="cp1252")
    source = f"{(tmp_path / 'table.csv').as_uri()}?delimiter=;&geomType=none{options}"
    soils = project[0].addMapLayer(QgsVectorLayer(source, "Soils", "delimitedtext"))
    assert fos(soils.id(), context=project[1]) == clean[0]


def test_a_second_sheet_of_soils_is_named_and_can_be_chosen(tmp_path, clean):
    cells = [line.split(";") for line in CLEAN.splitlines()]
    weak = [cells[0], *([*row[:3], 1, 15] for row in cells[1:])]
    cells[0].append("cu_kpa")
    (tmp_path / "a.xlsx").write_bytes(dialects.workbook("xlsx", {"Leggimi": [["x"]], "Residui": weak, "Picco": cells}))
    assert "'Residui' is read, and not 'Picco'" in slope(str(tmp_path / "a.xlsx")).warnings
    assert fos(f"{tmp_path}/a.xlsx|layername=Picco") == clean[0]


def test_sections_and_units_join_however_they_are_spelled(clean):
    soils = layer(section_id=["sez 01", "SEZ1"], unit=["unita' a", "marna"], **SOILS)
    (row,) = slope(soils, LINES=section("Unità A", ("Sez. 1", "sez_1"))).rows()
    assert (row["section_id"], row["fos"]) == ("Sez. 1", clean[0])
    assert "unit 'Unità A' takes the soil 'unita' a'" in row["notes"]


def test_two_names_with_one_key_are_not_merged(clean):
    assert fos(layer(unit=["A1", "A01"], **SOILS), LINES=section("A1")) == clean[0]
    assert "any of 'A1', 'A01'" in slope(layer(unit=["A1", "A01"], **SOILS), LINES=section("a 1")).rows()[0]["status"]
    assert "no soil data" in slope(layer(unit=["PI<30", "b"], **SOILS), LINES=section("PI>30")).rows()[0]["status"]
    two = layer([LineString(GROUND)] * 2, None, section_id=["S1", "S01"], role=["ground"] * 2)
    found = slope(layer(section_id=["s 1", "s 1"], unit=["a", "b"], **SOILS), LINES=two).rows()
    assert ["could belong to any of 'S1', 'S01'" in row["status"] for row in found] == [True, True]


@pytest.fixture(scope="module")
def response(tmp_path_factory):
    motion = saved(tmp_path_factory.mktemp("motion"), at2(quake(1, 0.2, 4)), "a.AT2")

    def fa_pga(curves, name="argilla_1"):
        layers = layer(site_id=["S0"] * 2, thick_m=[10.0, None], vs_ms=[200.0, 900.0], curves=[name, None])
        (row,) = run("siteresponse", SITES=points([(0, 0)]), LAYERS=layers, MOTIONS=motion, SOIL_CURVES=curves).rows()
        return row["fa_pga"]

    return fa_pga, fa_pga(layer(curves=["argilla_1"] * 4, **POINTS))


@pytest.mark.parametrize("seed", range(40, 64))
def test_curves_in_any_dialect(tmp_path, response, seed):
    columns = [
        Column(("curves", "Curva", "Materiale"), ["argilla_1"] * 4),
        Column(("strain", "Deformazione", "Deformazione di taglio"), POINTS["strain_pct"], {"%": 1, "m/m": 0.01}, 4),
        Column(("G/G0", "G/Gmax", "g_ratio"), POINTS["g_ratio"], {"-": 1, "%": 100}),
        Column(("D", "Smorzamento", "damping"), POINTS["damp_pct"], {"%": 1, "-": 0.01}),
    ]
    assert response[0](in_a_dialect(tmp_path, columns, seed)) == pytest.approx(response[1])


def test_curves_side_by_side_and_named_on_their_first_row(tmp_path, response):
    strains, moduli, dampings = POINTS.values()
    cells = zip(["Argilla 01", "", "", ""], strains, moduli, strains[::-1], dampings[::-1])
    text = "Curva;γ (%);G/G0;γ (%);D (%)\n" + "".join(";".join(map(str, row)) + "\n" for row in cells)
    assert response[0](saved(tmp_path, text)) == pytest.approx(response[1])


def test_two_curves_with_one_key_are_not_merged(response):
    both = {name: values * 2 for name, values in POINTS.items()}
    with pytest.raises(QgsProcessingException, match="any of 'A1', 'A01'"):
        response[0](layer(curves=["A1"] * 4 + ["A01"] * 4, **both), "a 1")
    with pytest.raises(QgsProcessingException, match="differ only in case or punctuation"):
        response[0](layer(curves=["A-1"] * 4 + ["a 1"] * 4, **both))


@pytest.mark.parametrize(
    ("text", "encoding", "name"),
    [
        ("site_id;thick_m;vs_ms\nForlì;10;100\nForlì;;400\n", "cp1252", "a.csv"),
        ("Strati\n\nsite_id;thick_m;vs_ms\nForlì;10;100\nForlì;;400\n\nNota: da MASW\n", "cp1252", "a.csv"),
        ("site_id\tthick_m\tvs_ms\nForlì\t10\t100\nForlì\t\t400\n", "utf-16", "a.txt"),
        ("site_id,thick_m,vs_ms\n,cm,km/s\nForlì,1000,0.1\nForlì,,0.4\n", "utf-8", "a.csv"),
    ],
)
def test_other_tables_are_read_as_they_are_written(tmp_path, text, encoding, name):
    found = run("vsprofile", SITES=points([(0, 0)], site_id=["Forlì"]), LAYERS=saved(tmp_path, text, name, encoding))
    assert found.rows()[0]["vs30_ms"] == pytest.approx(30 / (10 / 100 + 20 / 400))
    assert "belong to no site" not in found.warnings


def test_a_row_of_units_is_not_lost_on_the_way_to_the_next_step(tmp_path):
    path = saved(tmp_path, "site_id;vs30_ms;gwt_m;falda\n;km/s;cm;cm\nS0;0,25;150;150\n")
    (row,) = run("amplification", INPUT=path).rows()
    assert (row["vs30_ms"], row["gwt_m"], row["falda (cm)"]) == (250, 1.5, "150")
    unknown = saved(tmp_path, "site_id;vs30_ms;gwt_m\n;km/s;braccia\nS0;0,25;3\n", "other.csv")
    assert "'braccia' under it" in refusal("amplification", INPUT=unknown)


def test_the_advice_on_sections_and_on_decimal_marks_can_be_followed(tmp_path, clean):
    two = layer([LineString(GROUND)] * 2, None, section_id=["S1", "S2"], role=["ground"] * 2)
    path = saved(tmp_path, "Titolo\nTraccia;Unità;γ;c';φ'\nS1;a;19;5;24\nS2;b;19;50;24\n")
    assert "'Traccia' names sections" in refusal("slopestability", LINES=two, SOILS=path, **CIRCLE)
    weak, strong = slope(path, LINES=two, SOIL_SECTION_FIELD="Traccia").rows()
    alone = slope(layer(unit=["a"], gamma_knm3=[19], c_kpa=[5], phi_deg=[24]), LINES=two).rows()[0]
    assert weak["fos"] == alone["fos"]
    assert strong["fos"] > weak["fos"]
    path = saved(tmp_path, "unit;gamma;c;phi\nunità A;18,500;5,500;24,500\nmarna;21,500;30;28,500\n", "marks.csv")
    assert "Set DECIMAL_MARK" in refusal("slopestability", LINES=section(), SOILS=path, **CIRCLE)
    assert fos(path, DECIMAL_MARK=2) == clean[0]


def test_a_decimal_comma_between_commas_is_not_cut_off(tmp_path):
    path = saved(tmp_path, "site_id,thick_m,vs_ms\nS0,10,150,5\nS0,2,5,400\n")
    assert "row 2 does not have the 3 cells" in refusal("vsprofile", SITES=points([(0, 0)]), LAYERS=path)


NAMES = ["=1+1", "+A1", "-A1", "@SUM(1)", "'=2", "of:=1+1", "007", "1-2", "-3"]


def named_sites():
    return points(
        [(x, 0) for x in range(9)], site_id=NAMES, vs30_ms=[250.0] * 9, quota=[-1.5] * 9, **{"=2": ["\t=1"] * 9}
    )


def test_text_in_a_csv_file_is_no_formula(tmp_path):
    run("amplification", INPUT=named_sites(), OUTPUT=str(tmp_path / "a.csv"))
    with (tmp_path / "a.csv").open(encoding="utf-8", newline="") as file:
        cells = {cell for row in csv.reader(file) for cell in row}
    assert {float(cell) for cell in cells if cell.startswith(tuple("=+-@\t\r"))} == {-1.5, -3}
    assert (tmp_path / "a.csvt").read_text().startswith("String")


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".ods"])
def test_text_comes_back_from_our_own_files_as_it_was(tmp_path, suffix):
    first = run("amplification", INPUT=named_sites(), OUTPUT=str(tmp_path / f"a{suffix}"))["OUTPUT"]
    second = run("amplification", INPUT=first, OUTPUT=str(tmp_path / f"b{suffix}"))["OUTPUT"]
    back = run("amplification", INPUT=second).rows()
    assert [row["site_id"] for row in back] == NAMES
    assert {float(row["quota"]) for row in back} == {-1.5}
    if suffix == ".xlsx":
        assert "f" not in {cell.data_type for row in openpyxl.load_workbook(first).active for cell in row}
    if suffix == ".ods":
        with zipfile.ZipFile(first) as archive:
            assert b"table:formula" not in archive.read("content.xml")


def test_declared_types_do_not_outlive_their_table_nor_cut_an_edit(tmp_path):
    path = tmp_path / "a.csv"
    run("amplification", INPUT=points([(0, 0)], site_id=["007"], vs30_ms=[250]), OUTPUT=str(path))
    path.write_text(path.read_text().replace('"250"', "250").replace(",250,", ",275.5,"))
    assert float(run("amplification", INPUT=str(path)).rows()[0]["vs30_ms"]) == 275.5
    run("amplification", INPUT=points([(0, 0)], vs30_ms=[250.0], mine=["a"]), OUTPUT=str(path))
    assert not (tmp_path / "a.csvt").exists()
    assert rows(str(path))[0]["mine"] == "a"
