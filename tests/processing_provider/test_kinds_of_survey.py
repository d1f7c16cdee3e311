"""Lists that mix several kinds of survey, and the kind of a cone in the analysis and in the delivery."""

import pytest

from documents import read_docx
from handing_in import export
from support import UTM, layer, points, readings, rows, run, sounding

KINDS = {"M1": "MASW", "M2": "Re.Mi.", "M3": "MASW", "C1": "CPT", "H1": "HVSR", "P1": "Pozzo", "D1": "DPSH"}


def delivered(root):
    return sorted(row["survey"] for name in ("VS_SITES", "HVSR", "CPT_SITES") for row in back(root).rows(name))


def back(root):
    (root / "Dati_aggiuntivi.gpkg").unlink(missing_ok=True)  # so that only the standard's tables speak
    return run("importstudy", INPUT=str(root))


@pytest.fixture
def mixed(tmp_path):
    lines = (f"{name};{kind};{730000 + 90 * n};{4920000 + 40 * n**2}\n" for n, (name, kind) in enumerate(KINDS.items()))
    (tmp_path / "elenco.csv").write_text("Sigla;Tipo prova;Est;Nord\n" + "".join(lines))
    return run("importtable", INPUT=str(tmp_path / "elenco.csv"), CRS=UTM)["OUTPUT"]


def profiles(*names):
    return layer(site_id=sorted(names * 2), thick_m=[20.0, None] * len(names), vs_ms=[180.0, 320.0] * len(names))


def test_a_mixed_list_in_the_delivery(tmp_path, mixed):
    stations = points([(50, 250), (60, 250)], f0_hz=[1.25, None], survey=["HVSR", "MASW"])
    given = {"VS_SITES": mixed, "VS_LAYERS": profiles("M1", "M2", "M3"), "CPT_SITES": mixed, "HVSR": stations}
    result = export(tmp_path / "out", **given)
    assert "C1 (CPT), H1 (HVSR), P1 (Pozzo), D1 (DS)" in result.warnings
    assert result.warnings.count("surveys of another kind") == 3
    filed = [row for name in ("Ind_pu", "Ind_ln") for row in rows(str(tmp_path / f"out/Indagini/{name}.shp"))]
    assert len(filed) == 5
    assert delivered(tmp_path / "out") == ["CPT", "HVSR", "MASW", "MASW", "REMI"]


def test_a_mixed_list_in_a_study(tmp_path, mixed):
    """A cone with a profile counts, and so does a MASW that lacks its own."""
    folder = tmp_path / "study"
    layers = profiles("M1", "M2", "C1")
    result = run("study", VS_SITES=mixed, VS_LAYERS=layers, AG=0.16, MAGNITUDE=6.1, FOLDER=str(folder))
    assert result.warnings.count("surveys of another kind") == 1
    assert [row["site_id"] for row in rows(f"{folder}/study.gpkg|layername=vs_sites")] == ["M1", "M2", "M3", "C1"]
    listed = read_docx(next(folder.glob("*.docx"))).rows("Indagini di velocità (Vs)")
    assert {name.strip(" *") for name in listed} == {"M1", "M2", "M3", "C1"}


def test_a_mixed_list_on_the_sheets(tmp_path):
    sites = points([(0, 0), (90, 40), (20, 70)], vs30_ms=[250.0, None, 180.0], survey=["MASW", "CPT", "CPT"])
    run("mapsheets", VS_SITES=sites, FOLDER=str(tmp_path))
    assert [row["site_id"] for row in rows(f"{tmp_path}/sheets.gpkg|layername=vs_sites")] == ["S0", "S2"]


@pytest.mark.parametrize(
    ("fields", "step_m", "code"),
    [
        ({}, 0.2, "CPT"),
        ({}, 0.02, "CPTE"),
        ({"survey": ["CPT"]}, 0.1, "CPT"),
        ({"Tipo": ["CPT"]}, 0.1, "CPT"),
        ({"survey": ["CPTE"]}, 0.2, "CPTE"),
        ({"survey": ["CPT"], "cone": ["electric"]}, 0.2, "CPTE"),
    ],
)
def test_analysis_and_delivery_agree_on_the_cone(tmp_path, fields, step_m, code):
    sites = points([(150, 150)], site_id=["C1"], gwt_m=[1.5], **fields)
    values = readings(sounding("C1", bottom_m=6.0, step_m=step_m))
    (row,) = run("liquefactioncpt", SITES=sites, READINGS=values, AMAX=0.2, MAGNITUDE=6.1).rows()
    assert ("mechanical" in (row["notes"] or "")) == (code == "CPT")
    export(tmp_path, CPT_SITES=sites, CPT_READINGS=values)
    assert [row["survey"] for row in back(tmp_path).rows("CPT_SITES")] == [code]


def test_the_table_of_sites_calls_a_cone_cpt(tmp_path):
    (tmp_path / "C1.csv").write_text("Prof. (m);qc (MPa);fs (kPa)\n0,1;1;10\n0,2;2;20\n0,3;2;20\n")
    (tmp_path / "sites.csv").write_text("Sigla;Tipo prova;Est;Nord\nC1;CPT;730100;4920100\n")
    result = run("importcpt", INPUT=str(tmp_path / "C1.csv"), SITE_TABLE=str(tmp_path / "sites.csv"), CRS=UTM)
    assert result.rows("SITES")[0]["cone"] == "CPT"
