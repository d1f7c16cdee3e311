"""Contractors' printouts: the gauge's constant, blank columns, short labels, and one COLUMNS for a mixed folder."""

import pytest

from microzona.formats.cone.reader import read_cone_files
from microzona.formats.tables.choices import Choices

KG_MPA = 0.0980665
GAUGES = "  prf    LP    LL\n    m     -     -\n 0,20  10,0  10,0\n 0,40  20,0  26,0\n 0,60  30,0  39,0\n"
TABLE = "\n Prof.      Rp      Rl\n     m  kg/cm2  kg/cm2\n  0,20      10    0,50\n  0,40      20    0,60\n"


def read(tmp_path, *texts, **choices):
    paths = [tmp_path / f"file{number}.txt" for number in range(len(texts))]
    for path, text in zip(paths, texts):
        path.write_text(text, encoding="utf-8")
    return read_cone_files(paths, Choices(**choices))


def first_qc_kg(*files):
    return [round(sounding.readings["qc_mpa"][0] / KG_MPA, 6) for file in files for sounding in file.soundings]


@pytest.mark.parametrize("is_alone", [True, False])
@pytest.mark.parametrize(
    "text",
    [
        f"{GAUGES}\n- COSTANTE DI TRASFORMAZIONE Ct = 10 - Avanzamento 2 cm/s\n",
        f"{GAUGES}\nCT = 10,00 costante di trasformazione\n",
        f"Letture di campagna, Ct = 10\n\n{GAUGES}",
    ],
)
def test_the_files_own_constant_is_read_wherever_it_stands_and_gives_way_only_alone(tmp_path, text, is_alone):
    (file,) = read(tmp_path, text, ct=20, units_override=is_alone)
    assert first_qc_kg(file) == [20 if is_alone else 10]
    assert "own Ct is 10 and CT is 20" in str(file.report.warnings[0])


def test_a_province_is_no_constant(tmp_path):
    text = "Prov.;CT;95100\nProf;LP;LL\n0,2;10;10\n0,4;20;26\n"
    assert first_qc_kg(*read(tmp_path, text, ct=20)) == [20]


def test_each_sounding_takes_the_constant_under_it(tmp_path):
    text = "".join(f"Falda: 1 m\nProva: CPT {ct}\n\n{GAUGES}\nCt = {ct}\n\n" for ct in (10, 20))
    assert first_qc_kg(*read(tmp_path, text)) == [10, 20]


def test_numbers_for_gauges_serve_only_the_files_that_need_them(tmp_path):
    rows = "0,2;10;12\n0,4;20;26\n0,6;30;39\n"
    headers = (
        "Rp (kg/cm2);Rl (kg/cm2)",
        "Rp (kg/cm2);Rp+Rl (kg/cm2)",
        "A;B",
        "qc (kg/cm2);fs (kPa)",
        "Rp (kg/cm2);Rp/Rl",
    )
    texts = (f"Prof. (m);{header}\n{rows}" for header in headers)
    files = read(tmp_path, *texts, TABLE, columns={"tip_reading": "2", "total_reading": "3"}, ct=20)
    assert first_qc_kg(*files) == [20, 20, 20, 10, 10, 10]


def test_a_number_for_u2_takes_only_an_unknown_column_of_pressures(tmp_path):
    headers = ("Pressione acqua [kPa]", "qt (MPa)", "Rf %", "Altro")
    texts = (f"Prof. (m);qc (MPa);fs (kPa);{header}\n0,2;1;10;7\n0,4;2;20;9\n" for header in headers)
    files = read(tmp_path, *texts, columns={"u2_kpa": "4"})
    assert [file.soundings[0].readings["u2_kpa"][0] == 7 for file in files] == [True, False, False, False]


def test_a_number_parts_twin_columns_in_a_folder(tmp_path):
    twins = "Prof. (m);qc (kg/cm2);qc (kg/cm2);fs (kPa)\n0,2;1;5;10\n0,4;2;6;20\n"
    assert first_qc_kg(*read(tmp_path, twins, TABLE, columns={"qc_mpa": "3"})) == [5, 10]


def test_a_blank_column_keeps_its_header_to_itself(tmp_path):
    text = (
        "     H     L1     L2     Lt       qc       fs\n     m      -      -      -   kg/cm2   kg/cm2\n"
        "  0,20    5,0    5,0           10,00     0,42\n  0,40    5,5    8,6           11,00     0,48\n"
    )
    assert first_qc_kg(*read(tmp_path, text)) == [10]


@pytest.mark.parametrize(
    ("above", "name", "water_m"),
    [
        *((f"{label} 1,20 m", "file0", 1.2) for label in ("Liv. statico:", "Liv. piez.:", "L.F. =")),
        ("Cantiere      Prova     Data          Falda\nVia Roma 3    CPT 26    12/03/2009    1,20 m", "CPT 26", 1.2),
        ("Prova CPTE 26     Data 02/02/2012     Falda -1,20 m", "CPTE 26", 1.2),
        ("Livello H2O a fine prova: m 1,20", "file0", 1.2),
        ("Note: inserito tubo piezometrico fino a -8,00 m", "file0", None),
        ("Note: inserito tubo piezometrico fino a -8,00 m; falda a 1,20 m", "file0", 1.2),
        ("Livello nel tubo piezometrico: 1,20 m", "file0", 1.2),
        ("Operatore: L.F.", "file0", None),
    ],
)
def test_name_and_water(tmp_path, above, name, water_m):
    site = read(tmp_path, f"{above}\n{TABLE}")[0].soundings[0].site
    assert (site.name, site.values.get("gwt_m")) == (name, water_m)


def test_water_at_zero_gets_a_note(tmp_path):
    site = read(tmp_path, f"Falda: 0,00 m\n{TABLE}")[0].soundings[0].site
    assert site.values["gwt_m"] == 0
    assert "not measured" in str(site.notes[0])


def test_a_number_names_the_depths_where_the_header_names_heights(tmp_path):
    text = "Quota;Avanzato;qc (MPa);fs (kPa)\n11,8;0,2;1;10\n11,6;0,4;2;20\n"
    (file,) = read(tmp_path, text, columns={"depth_m": "2"})
    assert file.soundings[0].readings["depth_m"].tolist() == [0.2, 0.4]


def test_another_sheet_gives_the_constant_and_no_sounding(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    for row in (["Prof. (m)", "LP", "LL"], [0.2, 10, 10], [0.4, 20, 26]):
        book.active.append(row)
    notes = book.create_sheet("Note")
    for row in (["Costante Ct = 20"], ["Prof. (m)", "Gamma", "Phi"], [1, 18, 30], [2, 19, 32]):
        notes.append(row)
    book.save(tmp_path / "book.xlsx")
    choices = Choices({"tip_reading": "2", "total_reading": "3"})
    assert first_qc_kg(*read_cone_files([tmp_path / "book.xlsx"], choices)) == [20]
