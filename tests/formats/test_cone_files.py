import json
import os
import subprocess

import numpy as np
import pytest

import dialects
from basics import SHARED, read_csv
from dialects import Column
from microzona.core.messages import InputError
from microzona.formats.cone.reader import read_cone_file
from microzona.formats.positions import Position
from microzona.formats.tables.choices import Choices, Report
from microzona.formats.tables.vocabulary import find_unit

SAMPLES = dialects.samples()
FORMATS = SHARED / "data/cpt/formats"


def units(**names):
    return Choices(units={quantity: find_unit(name, quantity) for quantity, name in names.items()})


def read(path, content=None, choices=None, report=None):
    if content is not None:
        path = path / "prova città 1.dat"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_cone_file(path, choices or Choices(), report or Report())


def table(sounding):
    return np.column_stack([sounding.readings[name] for name in ("depth_m", "qc_mpa", "fs_kpa")])


@pytest.mark.parametrize("kind", SAMPLES)
def test_every_format_is_known_by_its_content(tmp_path, kind):
    report = Report()
    (sounding,) = read(tmp_path, SAMPLES[kind], report=report)
    assert table(sounding).tolist() == [[0.2, 2.5, 20], [0.3, 4, 35]]
    assert (sounding.site.name, sounding.site.position) == ("G1", Position(120000.5, 480000, "EPSG:28992"))
    assert (sounding.site.values["gwt_m"], sounding.site.values["area_ratio"]) == (2, 0.75)
    assert report.n_dropped == 1
    assert "fs is empty" in report.dropped_text()


@pytest.mark.parametrize("kind", ["gef", "bro", "ags", "text", "fixed"])
@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_every_text_format_saved_again(tmp_path, kind, encoding, line_end):
    (sounding,) = read(tmp_path, SAMPLES[kind].decode().replace("\n", line_end).encode(encoding))
    assert table(sounding).tolist() == [[0.2, 2.5, 20], [0.3, 4, 35]]


@pytest.mark.parametrize("seed", range(300))
def test_cone_tables_in_random_dialects(tmp_path, seed):
    random = np.random.default_rng(seed)
    count = random.integers(2, 30)
    depth_m, qc_mpa = np.arange(1, count + 1) / 5, random.uniform(0.5, 30, count).round(2)
    fs_kpa = (qc_mpa * random.uniform(5, 40, count)).round(1)
    in_mpa = {"MPa": 1, "kPa": 1000, "kg/cm²": 1000 / 98.0665, "daN/cm2": 10, "Kg/cmq": 1000 / 98.0665}
    columns = [
        Column(("Prof.", "Profondità", "z", "Depth"), depth_m.tolist(), {"m": 1, "cm": 100}, is_depth=True),
        Column(("qc", "Rp", "Resistenza alla punta"), qc_mpa.tolist(), in_mpa),
        Column(("fs", "Rl", "Sleeve friction"), fs_kpa.tolist(), {name: size / 1000 for name, size in in_mpa.items()}),
        Column(("Inclinazione",), [None if random.uniform() < 0.3 else 1.5 for _ in depth_m], {"°": 1}),
    ]
    dialects.write(tmp_path / "a", columns, seed)
    (sounding,) = read(tmp_path / "a")
    assert table(sounding) == pytest.approx(np.column_stack([depth_m, qc_mpa, fs_kpa]), rel=1e-3)


@pytest.mark.parametrize("kind", SAMPLES)
def test_damaged_files_give_a_result_or_our_own_error(tmp_path, kind):
    random, whole, outcomes = np.random.default_rng(0), SAMPLES[kind], set()
    for trial in range(400):
        content, start = bytearray(whole), random.integers(len(whole))
        if trial % 4 == 0:
            del content[start:]
        elif trial % 4 == 1:
            del content[start : start + random.integers(1, 30)]
        else:
            for place in random.integers(len(whole), size=random.integers(1, 6)):
                content[place] = (
                    random.integers(256) if trial % 4 == 2 else random.choice(list(b'0123456789.,;-e"\n #<'))
                )
        try:
            assert all(np.isfinite(table(sounding)).all() for sounding in read(tmp_path, bytes(content)))
            outcomes.add("read")
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


def test_a_gef_cut_inside_a_number_does_not_give_its_first_digits(tmp_path):
    (sounding,) = read(tmp_path, dialects.GEF + "0.4;0.040;1")
    assert table(sounding)[-1].tolist() == [0.3, 4, 35]


HEADER = ["Prof. (m)", "qc (MPa)", "fs (kPa)"]


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_a_sheet_a_sounding_with_a_sheet_of_sites_and_a_bad_one(tmp_path, kind):
    sheets = {
        "Ubicazione": [["Prova", "Lat", "Lon", "Falda"], ["cpt2", "44°24'", "11°54'", 1.5]],
        "CPT 1": [HEADER, [0.2, 1.234, 20], [0.4, "2,5", 30]],
        "CPT 2": [["Falda", 3], HEADER, [0.2, 3, 40]],
        "CPT 3": [["z", "qc", "fs"], [0.2, 3, 40]],
    }
    report = Report()
    first, second = read(tmp_path, dialects.workbook(kind, sheets), report=report)
    assert (first.site.name, table(first).tolist()) == ("CPT 1", [[0.2, 1.234, 20], [0.4, 2.5, 30]])
    assert (second.site.values["gwt_m"], second.site.position) == (1.5, Position(11.9, 44.4, None, True))
    assert "sheet 'CPT 3'" in str(report.warnings[0])


def test_all_soundings_in_one_table(tmp_path):
    text = (
        "Prova;Est;Nord;Falda;z (m);qc (MPa);fs (kPa)\n001;254.150;4.923.280;1,5;0,2;1;10\n"
        ";;;;0,4;2;20\n002;254.900;4.923.000;;0,2;3;30\nTotale;;;;0,8;6;60\n"
    )
    first, second = read(tmp_path, text)
    assert (first.site.name, first.site.values, first.site.position) == (
        "001",
        {"gwt_m": 1.5},
        Position(254150, 4923280),
    )
    assert (len(table(first)), table(second).tolist(), second.site.values) == (2, [[0.2, 3, 30]], {})


def test_pages_are_joined_and_soundings_are_not(tmp_path):
    header = ";".join(HEADER)
    text = f"Prova: A\n{header}\n0,2;1;10\nPagina 2\n{header}\n0,4;2;20\n\nProva: B\nFalda: 2\n{header}\n0,2;3;30\n"
    assert [(each.site.name, each.site.values, len(table(each))) for each in read(tmp_path, text)] == [
        ("A", {}, 2),
        ("B", {"gwt_m": 2}, 1),
    ]


@pytest.mark.parametrize(
    ("line", "gwt_m"),
    [
        ("Falda: 1,10 m", 1.1),
        ("Profondità della falda = -110 cm", 1.1),
        ("Falda 1.10 m dal p.c.", 1.1),
        ("Data: 26/03/2008 Ora: 10:30 Falda: 1.1", 1.1),
        ("Falda a -1.10 m dal p.c.", 1.1),
        ("Falda: m 1.10", 1.1),
        ("Falda: 12/03/2020", None),
        ("Falda (quota assoluta): 12.5 m", None),
        ("Livello falda: 12.5 m sul livello del mare", None),
        ("Falda: assente", None),
        ("Falda:   Preforo: 0.8", None),
        ("Quota falda (m s.l.m.): 11.5", None),
        ("Falda (m s.l.m.): 11.5", None),
        ("Falda: 11.5 m s.l.m.", None),
    ],
)
@pytest.mark.parametrize("separator", [",", ";", " "])
def test_the_water_depth_in_a_header(tmp_path, line, gwt_m, separator):
    (sounding,) = read(
        tmp_path,
        "\n".join(
            [line, separator.join(HEADER), separator.join(["0.2", "1", "10"]), separator.join(["0.4", "2", "20"])]
        ),
    )
    assert sounding.site.values.get("gwt_m") == pytest.approx(gwt_m)


ROWS = "0,2;1;10\n0,4;2;20\n"
LINE = ";".join(HEADER)


@pytest.mark.parametrize(
    "text",
    [
        f"Falda;1,2\nProva;CPT 7\n{LINE}\n{ROWS}",
        f"Prova CPT 7\nFalda: 1,2\n{LINE}\n{ROWS}",
        f"Sito: Lugo\nProva: penetrometrica statica\nSigla: CPT 7\n{LINE}\n{ROWS}Falda: 1,2 m\n",
        f"Prova;Data;Falda (m)\nCPT 7;12/03/2020;1,2\n{LINE}\n{ROWS}",
        f"Prova: CPT 7\n{LINE};;Falda (m);1,2\n{ROWS}",
        f"Prova: CPT 7\nFalda: 1,2\nID;{LINE};X (°);Y (°)\n1;0,2;1;10;0,5;0,3\n2;0,4;2;20;0,5;0,3\n",
    ],
)
def test_one_sounding_in_awkward_layouts(tmp_path, text):
    (sounding,) = read(tmp_path, text)
    assert (sounding.site.name, sounding.site.values, sounding.site.position) == ("CPT 7", {"gwt_m": 1.2}, None)
    assert table(sounding).tolist() == [[0.2, 1, 10], [0.4, 2, 20]]


@pytest.mark.parametrize("block", ["Prova: {}\n{table}Falda: {}\n\n", "Falda: {1}\nProva: {0}\n{table}"])
def test_a_water_depth_stays_with_its_own_sounding(tmp_path, block):
    text = "".join(block.format(name, gwt, table=f"{LINE}\n{ROWS}") for name, gwt in (("A1", "1,2"), ("B2", "3,5")))
    assert [(each.site.name, each.site.values["gwt_m"]) for each in read(tmp_path, text)] == [("A1", 1.2), ("B2", 3.5)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"z (m);qc (kPa x100);fs (kPa)\n{ROWS}", "QC_UNIT"),
        ("Quota (m);qc (MPa);fs (kPa)\n12,3;1;10\n12,1;2;20\n", "heights"),
        (f"Quota;qc;fs\nm s.l.m.;MPa;kPa\n{ROWS}", "COLUMNS|no rows"),
    ],
)
def test_columns_that_are_not_what_they_seem(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, text)


def test_a_corrected_resistance_is_not_corrected_again(tmp_path):
    assert read(tmp_path, f"z (m);Resistenza punta corretta (MPa);fs (kPa)\n{ROWS}")[0].site.values == {"area_ratio": 1}


def test_a_void_named_in_the_header(tmp_path):
    assert table(read(tmp_path, f"Valore nullo: 99\n{';'.join(HEADER)}\n0,2;99;10\n0,4;2;20\n")[0]).tolist() == [
        [0.4, 2, 20]
    ]


def test_a_mechanical_cone_by_hand(tmp_path):
    text = "Prof.;Lettura;Lettura\nm;punta;laterale\n0,2;20;26\n0,4;30;45\n0,6;10;13\n"
    (sounding,) = read(tmp_path, text, Choices(ct=20))
    # qc = 20 · 20/10 = 40 kg/cm², fs = (45 - 30) · 20/150 = 2; then 60 and 0.4
    assert table(sounding) == pytest.approx(np.array([[0.2, 3.92266, 196.133], [0.4, 5.88399, 39.2266]]))
    assert sounding.site.values == {"cone": "mechanical"}
    with pytest.raises(InputError, match="Set CT"):
        read(tmp_path, text)


@pytest.mark.parametrize(
    ("text", "words", "choices", "first_row"),
    [
        (
            "z,qc,fs\n0.2,10,0.5\n",
            "'qc'.*'fs'.*QC_UNIT and FS_UNIT",
            units(qc_mpa="daN/cm2", fs_kpa="bar"),
            [0.2, 1, 50],
        ),
        ("z (m),qc (psf),fs (kPa)\n0.2,10,50\n", "psf.*QC_UNIT", units(qc_mpa="MPa"), [0.2, 10, 50]),
        (
            "z,qc (MPa),fs (kPa)\n20,1,50\n40,1,50\n",
            "'z'.*DEPTH_UNIT",
            Choices(units={"length": find_unit("cm", "depth_m")}),
            [0.2, 1, 50],
        ),
        ("z (cm);qc (kPa);fs (kPa)\n20;1.234;50\n", "qc.*DECIMAL_MARK", Choices(decimal_mark=","), [0.2, 1.234, 50]),
        (
            "z (m);Sforzo [MPa];fs (kPa)\n0,2;1;50\n",
            "qc_mpa among.*Sforzo.*COLUMNS",
            Choices({"qc_mpa": "sforzo"}),
            [0.2, 1, 50],
        ),
        ("z (m);qc (MPa);fs (kPa);qc (MPa)\n0,2;1;50;7\n", "2 and 4.*COLUMNS", Choices({"qc_mpa": "4"}), [0.2, 7, 50]),
        (
            "0.2 1 50\n0.4 1 50\n",
            "COLUMNS",
            Choices({"depth_m": "1", "qc_mpa": "2", "fs_kpa": "3"}, units(qc_mpa="MPa", fs_kpa="kPa").units),
            [0.2, 1, 50],
        ),
        (
            "z (m);Rp (kg/cm2);Rl (kg/cm2)\n0,2;10;14\n0,4;20;35\n",
            "gauge readings.*COLUMNS",
            Choices({"tip_reading": "2", "total_reading": "3"}, ct=10),
            [0.2, 0.980665, 98.0665],
        ),
    ],
)
def test_what_would_change_the_answer_is_asked_and_the_answer_is_taken(tmp_path, text, words, choices, first_row):
    with pytest.raises(InputError, match=words):
        read(tmp_path, text)
    assert table(read(tmp_path, text, choices)[0])[0] == pytest.approx(first_row)


@pytest.mark.parametrize("rows", ["0,2,1,5,20\n0,4,1,5,20", "0.2 1.5 20 3\n0.4 15.25 3\n10.6 1.5 3"])
def test_rows_whose_cells_cannot_be_told_apart_are_refused(tmp_path, rows):
    header = ",".join(HEADER) if "," in rows else " ".join([*HEADER, "Incl"])
    with pytest.raises(InputError, match="cannot be told apart"):
        read(tmp_path, f"{header}\n{rows}\n")


def test_a_unit_that_is_stated_wrongly_gets_a_warning(tmp_path):
    report = Report()
    read(tmp_path, "z (m);qc (MPa);fs (kPa)\n0,2;4500;30\n0,4;5200;35\n", report=report)
    assert "implausible qc_mpa" in str(report.warnings[0])


# Each is a line of the file's own text: depth, qc and fs, then u2, in m, MPa and kPa.
@pytest.mark.shared
@pytest.mark.parametrize(
    ("name", "choices", "line"),
    [
        ("CPT01.ASC", None, (0.52, 1.143, 6.64, 8)),
        ("CPT_111111_Raw01.xlsx", None, (1.27, 3.4, 66, -30)),
        ("CPT_6457.csv", units(qc_mpa="MPa", fs_kpa="MPa", u2_kpa="MPa"), (10.86, 18.312, 140, 83.1)),
        ("CPT_6458.csv", units(qc_mpa="MPa", fs_kpa="MPa", u2_kpa="MPa"), (20.02, 18.953, 95, 25.3)),
        ("N6016_02_CPT_WFS1_1_ASCII_IS2_150703.asc", None, (27.42, 62.7638, 388.9, -244.4)),
        ("N6016_BH_WFS1-2A_AGS4_150909.ags", None, (14.1, 24.662, 136.923, 143.5)),
        ("CPT000000155283.xml", None, (2.0, 0.669, 3, 28)),
        ("cpt.gef", None, (0.03, 0.103, 2, 22)),
        ("cpt2.gef", None, (10.38, 12.6132, 69.5, np.nan)),
        ("cpt4.gef", None, (20.2, 26.9762420654, 156.8971127, np.nan)),
        ("example.gef", None, (29.481, 16.46, 94, np.nan)),
        ("ngl_example_cpt.csv", units(qc_mpa="kPa", fs_kpa="kPa"), (0.149352, 2.585533985, 38.3042071844, np.nan)),
        ("standard_1.csv", None, (0.09, 1.12, 0.61, -28.1)),
    ],
)
def test_real_files(name, choices, line):
    report = Report()
    (sounding,) = read(FORMATS / name, choices=choices, report=report)
    row = np.abs(sounding.readings["depth_m"] - line[0]).argmin()
    assert [values[row] for values in sounding.readings.values()] == pytest.approx(line, nan_ok=True)
    assert not report.warnings


@pytest.mark.shared
def test_the_usgs_files_give_the_readings_of_the_case():
    expected, sites = {}, {row["site_id"]: row for row in read_csv(SHARED / "cases/alameda/sites.csv")}
    for row in read_csv(SHARED / "cases/alameda/readings.csv"):
        expected.setdefault(row["site_id"], []).append([float(row[name]) for name in ("depth_m", "qc_mpa", "fs_kpa")])
    for path in (SHARED / "data/cpt/usgs_alameda").iterdir():
        (sounding,) = read(path)
        site = sites.pop(sounding.site.name)
        assert table(sounding).tolist() == expected[path.stem]
        assert sounding.site.position == Position(float(site["x"]), float(site["y"]), "EPSG:26710")
        assert sounding.site.values.get("gwt_m") == (float(site["gwt_m"]) if site["gwt_m"] else None)
    assert not sites


@pytest.mark.shared
@pytest.mark.parametrize(
    ("name", "choices", "qc_within_mpa", "fs_within_kpa"),
    [
        # Half of the last digit that each file prints, in kg/cm²: 0.05 and 0.0005; for the gauge, 0.5 and 1/15.
        ("cptu_kgcm2.csv", None, 0.005, 0.05),
        ("cpt_senza_unita.csv", units(qc_mpa="kg/cm2", fs_kpa="kg/cm2"), 0.005, 0.05),
        ("cpt_meccanica_letture.txt", None, 0.05, 6.6),
    ],
)
def test_the_italian_files_give_alc020(name, choices, qc_within_mpa, fs_within_kpa):
    alc020 = {round(depth, 2): row for depth, *row in table(read(SHARED / "data/cpt/usgs_alameda/ALC020.txt")[0])}
    ours = table(read(SHARED / "cases/italian_files" / name, choices=choices)[0])
    assert len(ours) > 50
    assert (
        np.abs(ours[:, 1:] - [alc020[round(depth, 2)] for depth in ours[:, 0]]) <= (qc_within_mpa, fs_within_kpa)
    ).all()


PEERS = """
import json, sys, pygef
from python_ags4 import AGS4
path = sys.argv[1]
if path.endswith(".ags"):
    rows = AGS4.convert_to_numeric(AGS4.AGS4_to_dataframe(path)[0]["SCPT"])[["SCPT_DPTH", "SCPT_RES", "SCPT_FRES"]]
    print(json.dumps({"rows": rows.dropna().values.tolist()}))
else:
    cpt = pygef.read_cpt(path, replace_column_voids=False, remove_pre_excavated_rows=False)
    rows = cpt.data.select("coneResistance", "localFriction").drop_nulls().rows()
    place = cpt.delivered_location
    rows = [[qc, 1000 * fs] for qc, fs in rows if max(abs(qc), abs(fs)) < 999]
    print(json.dumps({"rows": rows, "xy": [place.x, place.y]}))
"""


@pytest.mark.shared
@pytest.mark.parametrize(
    "name",
    ["cpt.gef", "cpt2.gef", "cpt4.gef", "example.gef", "CPT000000155283.xml", "N6016_BH_WFS1-2A_AGS4_150909.ags"],
)
def test_beside_pygef_and_python_ags4(tmp_path, name):
    python = f"{os.environ['MICROZONA_PEERS']}/bin/python"  # scripts/test makes it
    (tmp_path / name).write_text((FORMATS / name).read_text(encoding="cp1252"), encoding="utf-8")
    theirs = json.loads(subprocess.run([python, "-c", PEERS, tmp_path / name], capture_output=True, check=True).stdout)
    (ours,) = read(FORMATS / name)
    assert table(ours)[:, 1 if "xy" in theirs else 0 :] == pytest.approx(np.array(theirs["rows"]), abs=1e-8)
    if "xy" in theirs:
        assert [ours.site.position.x, ours.site.position.y] == theirs["xy"]


HEADER_LINE = "Prof (m);qc (MPa);fs (kPa)\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (HEADER_LINE + "CPT1;;\n0,2;1;30\n0,4;2;30\nCPT2;;\n0,2;5;50\n", [("CPT1", 2), ("CPT2", 1)]),
        (
            "Prova penetrometrica CPT 1\n" + HEADER_LINE + "0,2;1;30\n0,4;2;30\nP2\n0,2;5;50\n",
            [("CPT 1", 2), ("P2", 1)],
        ),
        ("Prova: CPT 3 del 12/03/2020\n" + HEADER_LINE + "0,2;1;30\nPagina 2\n0,4;2;30\n", [("CPT 3", 2)]),
    ],
)
def test_titles_name_and_part_soundings(tmp_path, text, expected):
    assert [(each.site.name, len(table(each))) for each in read(tmp_path, text)] == expected


def test_depths_that_start_again_get_a_warning(tmp_path):
    (sounding,) = read(tmp_path, HEADER_LINE + "0,2;1;30\n1,0;2;30\n1,8;2;30\n0,2;5;50\n")
    assert any("start again" in str(note) for note in sounding.site.notes)


@pytest.mark.parametrize("line", ["Falda: m 1,50", "Falda;150;cm"])
def test_a_short_table_under_many_decimal_commas(tmp_path, line):
    (sounding,) = read(tmp_path, f"Lat: 44,42\nLon: 11,91\n{line}\n{HEADER_LINE}0,2;1,5;30\n0,4;2,5;40\n0,6;3,5;50\n")
    assert (sounding.site.values["gwt_m"], table(sounding)[0].tolist()) == (1.5, [0.2, 1.5, 30])


@pytest.mark.parametrize(("title", "expected"), [("Prova: CPT 1", [1.2, None]), ("Sito: Lugo", [1.2, 1.2])])
def test_the_header_of_one_sounding_does_not_serve_the_next(tmp_path, title, expected):
    text = f"{title}\nFalda: 1,2 m\n{HEADER_LINE}CPT1\n0,2;1;30\n0,4;2;30\nCPT2\n0,2;5;50\n0,4;5;50\n"
    assert [each.site.values.get("gwt_m") for each in read(tmp_path, text)] == expected


@pytest.mark.parametrize(("value", "unit", "gwt_m"), [(1.234, "m", 1.234), (150, "cm", 1.5), (11.5, "m s.l.m.", None)])
def test_a_unit_in_the_cell_after_a_workbooks_number(tmp_path, value, unit, gwt_m):
    sheet = [["Falda", value, unit], [], HEADER, [0.2, 3, 40]]
    (sounding,) = read(tmp_path, dialects.workbook("xlsx", {"a": sheet}))
    assert sounding.site.values.get("gwt_m") == gwt_m
