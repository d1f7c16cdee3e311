"""A study and a model, as release 0.1.0 saved them. They are never made again; a later format adds its own.

The study has four sites, 600 m apart, with 10 m of soil over 400 m/s. In the west that soil has 100 m/s and the cones
find a loose sand; in the east it has 200 m/s, and the sand is dense. So Vs30 is 200 and 300 m/s.
"""

import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsLayoutExporter, QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer

from documents import read_html
from support import Feedback, at, layer, pdf_text, points, row_at, rows, run

HERE = Path(__file__).parent
WEST, EAST = at(10, 10), at(590, 10)


@pytest.fixture
def study(tmp_path):
    zipfile.ZipFile(HERE / "study-0.1.0.zip").extractall(tmp_path / "study")
    return tmp_path / "study"


def stored(study, name):
    return f"{study}/study.gpkg|layername={name}"


def factors(zones):
    """FA SI2 in the west and in the east. The table of Pianura 2 has 2.5 at 200 m/s, and 2.3 at 300."""
    return [row_at(zones, place)["fa_si2"] for place in (WEST, EAST)]


def test_the_project_opens_whole_and_prints(study):
    project = QgsProject()
    assert project.read(str(study / "study.qgz"))
    assert len(project.mapLayers()) > 20
    assert all(each.isValid() and str(study) in each.source() for each in project.mapLayers().values())
    exporter = QgsLayoutExporter(project.layoutManager().layoutByName("04_mops"))
    assert (
        exporter.exportToImage(str(study / "mops.png"), exporter.ImageExportSettings()) == exporter.ExportResult.Success
    )
    del exporter
    project.clear()
    assert QgsVectorLayer(stored(study, "mops")).renderer().type() == "RuleRenderer"
    assert factors(rows(stored(study, "mops"))) == [2.5, 2.3]


def test_its_layers_go_on_through_the_later_steps(study, tmp_path):
    zones, cones = stored(study, "mops"), stored(study, "cpt_sites")
    effects = run("localeffects", MOPS=zones, CPT_SITES=cones).rows()
    assert [row_at(effects, place)["level"] for place in (WEST, EAST)] == [3, 2]
    assert factors(run("editedzones", ZONES=zones, VS30=stored(study, "vs_sites")).rows())[0] == 2.5
    run("mapsheets", LPI_ZONES=stored(study, "liquefaction"), FOLDER=str(tmp_path / "sheets"))
    assert "Boulanger" in pdf_text(tmp_path / "sheets" / "08_liquefazione.pdf")  # known from the stored metadata alone
    delivery = run("exportsrai", ZONES=zones, STUDY=str(study), ISTAT="039012")["FOLDER"]
    assert run("checksrai", INPUT=delivery)["ERRORS"] == 0


def test_it_gets_a_report_with_its_parameters(study):
    text = str(read_html(Path(run("report", INPUT=str(study), FOLDER=str(study))["HTML"])))
    assert all(words in text for words in ("Città di prova", "6,14", "DAL 112/2007"))


def test_it_can_be_run_again_on_its_own_sites(study):
    run("study", VS_SITES=stored(study, "vs_sites"), AG=0.2, MAGNITUDE=6.14, REPORT=False, FOLDER=str(study))
    assert factors(rows(stored(study, "mops"))) == [2.5, 2.3]


def test_the_model_is_valid_and_runs():
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(HERE / "model-0.1.0.model3"))
    assert model.validate() == (True, [])
    layers = layer(site_id=["S0", "S0", "S1", "S1"], thick_m=[10.0, None] * 2, vs_ms=[100.0, 400.0, 200.0, 400.0])
    outputs = {each.description(): each.name() for each in model.destinationParameterDefinitions()}
    given = {"SITES": points([(0, 0), (600, 0)]), "LAYERS": layers, **dict.fromkeys(outputs.values(), "memory:")}
    results = processing.run(model, given, feedback=Feedback())
    assert [row["vs30_ms"] for row in rows(results[outputs["sites"]])] == pytest.approx([200, 300])
    assert factors(rows(results[outputs["mops"]])) == [2.5, 2.3]
    assert row_at(rows(results[outputs["effects"]]), WEST)["level"] == 2
