import pytest
from qgis.core import QgsVectorLayer

import dialects
from support import EAST, NORTH, SHARED, UTM, Feedback, at, layer, points, refusal, rows, run


def cone_text(above="", qc="4,0"):
    return (
        above
        + "Prof. (m);qc (MPa);fs (kPa)\n"
        + "".join(f"-{n / 5:.1f};{qc};25\n".replace(".", ",") for n in range(1, 101))
    )


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode("cp1252"))
    return folder


def test_raw_files_become_a_study_with_no_editing(tmp_path):
    """The recipe of docs/importing.md."""
    gauges = "CPT 03 - punta meccanica\nCt = 10\nProf.\tLettura punta\tLettura laterale\n" + "".join(
        f"{n / 5}\t40\t44\n" for n in range(1, 102)
    )
    sheet = [
        ["Prova", "CPT 02"],
        ["Falda", 2],
        ["z", "Rp", "Rl"],
        ["cm", "daN/cm²", "daN/cm²"],
        *([20 * n, 40, 0.25] for n in range(1, 101)),
    ]
    raw = write(
        tmp_path / "indagini grezze",
        {
            "prove/cpt 1.csv": cone_text(),
            "prove/2019/ditta.xlsx": dialects.workbook("xlsx", {"Foglio1": sheet}),
            "prove/meccanica.txt": gauges,
            "prove/senza posizione.csv": cone_text(),
            "prove/relazione.pdf": bytes(range(256)) * 4,
            "ubicazioni.csv": (
                f"Prova;Est;Nord;Falda\nCPT01;{EAST};{NORTH};-1\n"
                f"cpt2;{EAST + 400};{NORTH};-9\nCPT 3;{EAST};{NORTH + 400};-1\nCPT 9;1;1;\n"
            ),
            "masw.csv": f"Sito;Est;Nord\nM1;{EAST};{NORTH}\nM2;{EAST + 400};{NORTH + 400}\n",
            "strati.csv": "Sito;Spessore (m);Vs (m/s)\nM 01;10,0;100\n;semispazio;400\nM2;30,0;400\n",
        },
    )
    cones = run(
        "importcpt", INPUT_FOLDER=str(raw / "prove"), SITE_TABLE=str(raw / "ubicazioni.csv"), CRS=UTM, REPORT="memory:"
    )
    assert {row["file"]: (row["format"], row["n_rows"], row["status"] == "ok") for row in cones.rows("REPORT")} == {
        "2019/ditta.xlsx": ("xlsx", 100, True),
        "cpt 1.csv": ("delimited text", 100, True),
        "meccanica.txt": ("mechanical cone readings in delimited text", 100, True),
        "relazione.pdf": (None, 0, False),
        "senza posizione.csv": ("delimited text", 100, True),
        "ubicazioni.csv": ("delimited text", 4, True),
    }
    for words in ("relazione.pdf is left out", "match no sounding: CPT 9", "row 104"):
        assert words in cones.warnings
    run(
        "study",
        VS_SITES=run("importtable", INPUT=str(raw / "masw.csv"), KIND=0, CRS=UTM)["OUTPUT"],
        VS_LAYERS=run("importtable", INPUT=str(raw / "strati.csv"), KIND=1)["OUTPUT"],
        CPT_SITES=cones["SITES"],
        CPT_READINGS=cones["READINGS"],
        AG=0.2,
        MAGNITUDE=6.14,
        FOLDER=str(tmp_path / "study"),
    )
    assert [site["vs30_ms"] for site in rows(f"{tmp_path}/study/study.gpkg|layername=vs_sites")] == [200, 400]
    stored = {row["site_id"]: row for row in rows(f"{tmp_path}/study/study.gpkg|layername=cpt_sites")}
    assert {name: (row["gwt_m"], row["shape"], row["status"]) for name, row in stored.items()} == {
        "cpt 1": (1, at(0, 0), "ok"),
        "CPT 02": (2, at(400, 0), "ok"),  # its header wins over the table
        "CPT 03": (1, at(0, 400), "ok"),
        "senza posizione": (None, None, "importcpt: no position"),
    }
    assert stored["cpt 1"]["lpi"] > 5
    assert "mechanical" in stored["CPT 03"]["notes"]


def test_the_log_tells_each_files_format_and_units(tmp_path):
    feedback = Feedback()
    run("importcpt", feedback=feedback, INPUT=str(write(tmp_path, {"a.txt": dialects.GEF}) / "a.txt"))
    assert (
        "a.txt: 2 rows. GEF; depth from 'length' in m, qc from 'tip' in MPa, fs from 'friction' in MPa"
        in feedback.textLog()
    )


def test_a_file_without_units_is_refused_by_name(tmp_path):
    path = str(write(tmp_path, {"nuda.csv": "prof,qc,fs\n0.2,10,0.5\n"}) / "nuda.csv")
    assert all(words in refusal("importcpt", INPUT=path) for words in ("nuda.csv", "'qc'", "QC_UNIT", "FS_UNIT"))
    (row,) = run("importcpt", INPUT=path, QC_UNIT=3, FS_UNIT=3).rows("READINGS")
    assert (row["qc_mpa"], row["fs_kpa"]) == (0.980665, 49.03325)


def test_the_users_units_override_one_file_but_not_a_folders(tmp_path):
    write(tmp_path, {"a.csv": cone_text(qc="40,0")})
    alone, among = (
        run("importcpt", QC_UNIT=4, **{name: str(path)})
        for name, path in (("INPUT", tmp_path / "a.csv"), ("INPUT_FOLDER", tmp_path))
    )
    assert [result.rows("READINGS")[0]["qc_mpa"] for result in (alone, among)] == [4, 40]
    assert all("says MPa and QC_UNIT says daN/cm²" in result.warnings for result in (alone, among))


def test_files_that_share_a_name_and_not_a_crs(tmp_path):
    headers = {
        "a/1.csv": "Prova: 1\nLat: 44°24'\nLon: 11°54'\n",
        "b/1.csv": "Prova: 1\nEst: 500000\nNord: 0,1\nUTM 32N WGS84\n",
        "c.csv": "Prova: 1\nX: 700000\nY: 4900000\n",
    }
    result = run(
        "importcpt", INPUT_FOLDER=str(write(tmp_path, {name: cone_text(above) for name, above in headers.items()}))
    )
    first, second, third = result.rows("SITES")
    assert len({row["site_id"] for row in result.rows("READINGS")}) == 3
    assert result["SITES"].crs().authid() == "EPSG:4326"
    assert (*first["shape"].coords[0], *second["shape"].coords[0]) == pytest.approx((11.9, 44.4, 9, 0), abs=1e-5)
    assert (third["shape"], "set CRS" in third["status"], "700000" in third["notes"]) == (None, True, True)


@pytest.mark.parametrize(
    ("text", "crs", "words"),
    [
        ("Sito;Lat;Lon\nA;11,9;44,4\n", None, "A: the two coordinates look swapped"),
        ("Sito;X;Y\nA;4923280;254150\n", UTM, "A: the two coordinates look swapped"),
        ("Sito;X;Y\nA;1730000;4923280\n", UTM, "A: the position is outside the area of its CRS"),
        (
            "Sito;X;Y\nA;254150;4923280\nB;254900;4923000\nC;255300;4924000\nD;354150;4923280\n",
            UTM,
            "D: the position is far",
        ),
    ],
)
def test_doubtful_positions_get_a_warning(tmp_path, text, crs, words):
    assert words in run("importtable", INPUT=str(write(tmp_path, {"a.csv": text}) / "a.csv"), CRS=crs).warnings


def test_coordinates_without_a_crs_and_an_ambiguous_number_are_asked_about(tmp_path):
    write(tmp_path, {"siti.csv": "Sito;X;Y\nA;254150;4923280\n", "strati.csv": "h;Vs\n5;250\n20;1.234\n"})
    assert "Set CRS" in refusal("importtable", INPUT=str(tmp_path / "siti.csv"))
    assert all(
        words in refusal("importtable", INPUT=str(tmp_path / "strati.csv"), KIND=1)
        for words in ("strati.csv", "'Vs'", "DECIMAL_MARK")
    )
    assert run("importtable", INPUT=str(tmp_path / "strati.csv"), KIND=1, DECIMAL_MARK=2).rows()[1]["vs_ms"] == 1234
    assert "COLUMNS has 'speed=Vs'" in refusal(
        "importtable", INPUT=str(tmp_path / "strati.csv"), KIND=1, COLUMNS="speed=Vs"
    )


def test_stations_keep_the_users_columns_as_they_are(tmp_path):
    text = (
        "Stazione;Lat;Lon;Massimo (Hz);Affidabile;ISTAT;Quota;status;Note\n"
        "007;44,4;11,9;0,94;sì;039012;12,5;fatta;=1+1 <b>\n"
    )
    (row,) = run(
        "importtable",
        INPUT=str(write(tmp_path, {"hv.csv": text}) / "hv.csv"),
        KIND=2,
        COLUMNS="f0=Massimo",
        OUTPUT=str(tmp_path / "hv.gpkg"),
    ).rows()
    expected = {
        "site_id": "007",
        "f0_hz": 0.94,
        "reliable": 1,
        "ISTAT": "039012",
        "Quota": 12.5,
        "status": "ok",
        "status_input": "fatta",
        "Note": "=1+1 <b>",
    }
    assert {name: row[name] for name in expected} == expected


def test_a_csv_that_qgis_loaded_as_text_gives_the_clean_result(tmp_path):
    lines = "".join(f"S0;-{n / 5:.1f};4,0;25\n".replace(".", ",") for n in range(1, 101))
    write(tmp_path, {"letture.csv": "site_id;depth_m;qc_mpa;fs_kpa\n" + lines})
    as_text = QgsVectorLayer(
        f"{(tmp_path / 'letture.csv').as_uri()}?delimiter=;&detectTypes=no&geomType=none", "letture", "delimitedtext"
    )
    clean = layer(site_id=["S0"] * 100, depth_m=[n / 5 for n in range(1, 101)], qc_mpa=[4.0] * 100, fs_kpa=[25.0] * 100)
    ours, expected = (
        run("liquefactioncpt", SITES=points([(0, 0)], gwt_m=[gwt_m]), READINGS=table, AMAX=0.25, MAGNITUDE=6).rows()[0][
            "lpi"
        ]
        for table, gwt_m in ((as_text, "-1,50"), (clean, 1.5))
    )
    assert ours == expected > 0


def test_thousands_in_a_layers_text_field():
    sites = points([(0, 0)])
    assert (
        run("vsprofile", SITES=sites, LAYERS=layer(site_id=["S0"], thick_m=["30,0"], vs_ms=["1.200"])).rows()[0][
            "vs30_ms"
        ]
        == 1200
    )
    doubtful = layer(name="strati", site_id=["S0"], thick_m=["30"], vs_ms=["1.200"])
    assert all(
        words in refusal("vsprofile", SITES=sites, LAYERS=doubtful) for words in ("strati", "'vs_ms'", "DECIMAL_MARK")
    )
    assert run("vsprofile", SITES=sites, LAYERS=doubtful, DECIMAL_MARK=2).rows()[0]["vs30_ms"] == 1200


@pytest.mark.shared
def test_the_folder_of_real_formats():
    result = run(
        "importcpt", INPUT_FOLDER=str(SHARED / "data/cpt/formats"), QC_UNIT=1, FS_UNIT=1, U2_UNIT=1, REPORT="memory:"
    )
    assert [row["status"] for row in result.rows("REPORT")] == ["ok"] * 13
    # That one file is in kPa.
    assert [row["file"] for row in result.rows("REPORT") if "implausible" in (row["notes"] or "")] == [
        "ngl_example_cpt.csv"
    ]
