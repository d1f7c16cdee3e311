import shutil
import sys

import numpy as np
import pytest

import deliveries
from basics import needs
from microzona.core.messages import InputError
from microzona.formats.srai.containers import open_study
from microzona.formats.srai.database import access_tables
from microzona.formats.srai.surveys import read_surveys
from microzona.formats.tables.choices import Report
from support import SHARED, UTM, at, refusal, rows, run, sheets

TEMPLATE = SHARED / "data/italy/CdI_Tabelle_4.2.mdb"
BUILDERS = {
    "sqlite": lambda folder: deliveries.delivery(folder, "sqlite"),
    "csv": lambda folder: deliveries.delivery(folder, "csv"),
    "csv without shapes": lambda folder: deliveries.delivery(folder, "csv", with_site_shapes=False),
    "project": deliveries.project,
}


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("container", BUILDERS)
def test_every_container_gives_the_same_study_and_is_left_untouched(tmp_path, container):
    BUILDERS[container](tmp_path / "039012_Città di Lugo")
    before = snapshot(tmp_path)
    result = run("importstudy", INPUT=str(tmp_path))
    assert snapshot(tmp_path) == before

    assert {name: site["shape"] for name, site in result.by_id("VS_SITES").items()} == {
        "039012P1": at(0, 0),
        "039012L1": at(500, 500),
    }
    assert result["VS_SITES"].crs().authid() == result["ZONES"].crs().authid() == UTM
    assert [(row["site_id"], row["thick_m"], row["vs_ms"]) for row in result.rows("VS_LAYERS")] == [
        ("039012P1", 10, 200),
        ("039012P1", 20, 1200),
        ("039012L1", 30, 250),
    ]
    stations = result.by_id("HVSR")
    assert {name: (row["f0_hz"], row["f1_hz"], row["status"] == "ok") for name, row in stations.items()} == {
        "039012P1": (0.94, 4.5, True),
        "039012P2HVSR3": (0, None, True),
        "039012P2HVSR4": (None, None, False),
    }
    assert stations["039012P1"]["a0"] == (3.1 if container == "project" else None)
    piezocone, empty = result.rows("CPT_SITES")
    assert (piezocone["gwt_m"], piezocone["cone"], empty["cone"], empty["status"]) == (
        1.5,
        "piezocone",
        "mechanical",
        "importstudy: no readings",
    )
    readings = result.rows("CPT_READINGS")
    assert [row["depth_m"] for row in readings] == pytest.approx(np.arange(1, 101) / 5)
    assert {(row["site_id"], row["qc_mpa"], row["fs_kpa"], row["u2_kpa"]) for row in readings} == {
        ("039012P3", 4.5, 25, None)
    }
    fields = ("tipo_z", "tipo_i", "fa_pga", "fa_si2", "fa_0105", "lpi", "subsoil", "ms_level")
    assert [tuple(zone[name] for name in fields) for zone in result.rows("ZONES")] == [
        (2001, None, 1.5, 2.3, None, None, "C", 2),
        (2002, 30522002, 1.4, None, None, 7.5, None, 3),
    ]


def test_an_earlier_study_goes_into_a_new_one(tmp_path):
    earlier = run("importstudy", INPUT=str(deliveries.delivery(tmp_path / "old", "sqlite")), ZONE_LEVEL=1)
    assert [zone["tipo_z"] for zone in earlier.rows("ZONES")] == [2009]
    surveys = {name: earlier[name] for name in ("VS_SITES", "VS_LAYERS", "HVSR", "CPT_SITES", "CPT_READINGS")}
    run("study", AG=0.2, MAGNITUDE=6.14, FOLDER=str(tmp_path / "new"), **surveys)
    # 30 / (10/200 + 20/1200) = 450
    assert [site["vs30_ms"] for site in rows(f"{tmp_path}/new/study.gpkg|layername=vs_sites")] == [450, 250]
    assert sheets(tmp_path / "new") == [*range(1, 11), 16]


def test_rows_without_a_parent_are_reported(tmp_path):
    folder = deliveries.delivery(tmp_path, "csv")
    with (folder / "Indagini/Parametri_Lineari.txt").open("a") as file:
        file.write("99;VS;0;30;300\n")
    assert "no such survey: row 2" in run("importstudy", INPUT=str(folder)).warnings


def test_instabilities_alone_do_not_displace_a_whole_map(tmp_path):
    for path in (deliveries.delivery(tmp_path, "sqlite") / "MS23").glob("Stab.*"):
        path.unlink()
    assert [zone["tipo_z"] for zone in run("importstudy", INPUT=str(tmp_path)).rows("ZONES")] == [2009]
    (tmp_path / "MS1/Stab.dbf").unlink()
    assert ".dbf is missing" in refusal("importstudy", INPUT=str(tmp_path))


def test_folders_that_are_not_one_study(tmp_path):
    assert "neither" in refusal("importstudy", INPUT=str(tmp_path))
    for name in "ab":
        deliveries.delivery(tmp_path / name, "sqlite")
    assert "several studies" in refusal("importstudy", INPUT=str(tmp_path))


@pytest.mark.parametrize(
    ("container", "file"),
    [
        ("sqlite", "Indagini/CdI_Tabelle.sqlite"),
        ("csv", "Indagini/Parametri_Puntuali.txt"),
        ("csv", "Indagini/Ind_pu.shp"),
        ("csv", "Indagini/Ind_ln.dbf"),
        ("project", "db/indagini.sqlite"),
    ],
)
def test_damaged_studies_give_a_result_or_our_own_error(tmp_path, container, file):
    path = BUILDERS[container](tmp_path / "study") / file
    random, whole, outcomes = np.random.default_rng(0), path.read_bytes(), []
    for trial in range(40):
        content = bytearray(whole[: random.integers(1, len(whole))] if trial % 2 else whole)
        for place in random.integers(len(content), size=len(content) // 300 + 1):
            content[place] = random.integers(256)
        path.write_bytes(content)
        try:
            outcomes.append(len(read_surveys(open_study(tmp_path), None, Report()).stations))
        except InputError as error:
            outcomes.append(str(error))
    assert len(outcomes) == 40


def test_access_without_its_library_says_what_to_do(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "access_parser", None)
    (deliveries.delivery(tmp_path, None) / "Indagini/CdI_Tabelle_4.2.mdb").write_bytes(b"\0\1\0\0Standard Jet DB")
    message = refusal("importstudy", INPUT=str(tmp_path))
    assert all(words in message for words in ("CdI_Tabelle_4.2.mdb", "pip install access-parser", "CSV"))
    monkeypatch.undo()
    needs("access_parser")
    assert "not a readable Access database" in refusal("importstudy", INPUT=str(tmp_path))


@pytest.mark.shared
def test_the_commissions_empty_access_database(tmp_path):
    needs("access_parser")
    shutil.copyfile(TEMPLATE, deliveries.delivery(tmp_path, None) / "Indagini/CdI_Tabelle.mdb")
    result = run("importstudy", INPUT=str(tmp_path), REPORT="memory:")
    assert (len(result.rows("ZONES")), result.rows("HVSR"), result.rows("REPORT")[0]["format"]) == (
        2,
        [],
        "SRAI delivery with Access tables",
    )
    # Its survey tables are empty, so the reading of rows is tried on a list of codes.
    codes = access_tables(TEMPLATE, ("des_tipo_indagine",))["des_tipo_indagine"]
    assert {"HVSR", "MASW", "CPTU"} <= {value for row in codes for value in row.values()}
