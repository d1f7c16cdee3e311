"""No run destroys its input."""

import os
import shutil
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProject,
    QgsVectorLayer,
)

from cases import CASES
from microzona.formats.datasets import layer_names
from microzona.processing_provider.framework.algorithm import Algorithm
from support import UTM, Feedback, lattice, points, rectangle, refusal, rows, run
from support import layer as memory_layer

XY = lattice(3, 300.0)


def save(layer, destination):
    import processing

    return processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": str(destination)})["OUTPUT"]


def add(layer, path, name):
    import processing

    processing.run("native:fixgeometries", {"INPUT": layer, "OUTPUT": f"ogr:dbname='{path}' table=\"{name}\" (geom)"})
    return f"{path}|layername={name}"


def sites():
    return points(XY, vs30_ms=200 + XY[:, 0] / 3, mine=list("abcdefghi"))


def contents(folder):
    """SQLite's journals come and go with the readers."""
    paths = (path for path in folder.rglob("*") if path.is_file() and not path.name.endswith(("-wal", "-shm")))
    return {path: path.read_bytes() for path in paths}


def tables(path):
    return {name: rows(f"{path}|layername={name}") for name in layer_names(Path(path))}


@pytest.fixture
def package(tmp_path):
    add(sites(), tmp_path / "s.gpkg", "vs")
    add(points(XY, f0_hz=[2.0] * 9), tmp_path / "s.gpkg", "hv")
    return tmp_path / "s.gpkg"


@pytest.mark.parametrize("way", ["path", "no extension", "relative", "symlink", "hard link", "project"])
def test_a_geopackage_of_several_layers_is_not_replaced(package, way, monkeypatch):
    before, given, output, context = tables(package), f"{package}|layername=vs", package, QgsProcessingContext()
    monkeypatch.chdir(package.parent)
    if way in ("symlink", "hard link"):
        output = package.with_name("other.gpkg")
        output.symlink_to(package) if way == "symlink" else os.link(package, output)
    project = QgsProject()
    if way == "project":
        context.setProject(project)
        given = project.addMapLayer(QgsVectorLayer(given, "Sites", "ogr")).id()
    output = {"no extension": package.with_suffix(""), "relative": "./s.gpkg"}.get(way, output)
    message = refusal("amplification", context=context, INPUT=given, OUTPUT=str(output))
    project.clear()
    assert "which INPUT is read from" in message
    assert tables(package) == before


def test_the_advice_adds_the_result_as_a_layer(package, monkeypatch):
    monkeypatch.chdir(package.parent)
    before, given = tables(package), "s.gpkg|layername=vs"
    advised = refusal("amplification", INPUT=given, OUTPUT="s.gpkg").split()[-1]
    assert len(run("amplification", INPUT=given, OUTPUT=advised).rows()) == 9
    after = tables(package)
    assert after.pop("result_1")[0]["fa_pga"] > 1
    assert after == before


def test_a_layer_among_others_is_replaced_only_by_one_that_carries_it_on(package):
    before, given, place = tables(package), f"{package}|layername=vs", f"ogr:dbname='{package}' table=\"VS\" (geom)"
    assert "would replace" in refusal("mops", VS30=given, OUTPUT=place)
    assert "s_before_1.gpkg" in run("amplification", INPUT=given, OUTPUT=given).warnings
    assert tables(package.with_name("s_before_1.gpkg")) == before
    assert tables(package)["hv"] == before["hv"]
    assert [(row["mine"], row["fa_pga"] > 1) for row in rows(given)] == [(name, True) for name in "abcdefghi"]


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.geojson"])
def test_the_users_own_file_is_copied_before_its_result_replaces_it(tmp_path, name):
    path = save(sites(), tmp_path / name)
    before = rows(path)
    run("amplification", INPUT=path, OUTPUT=path)
    run("amplification", INPUT=path, RULE=1, OUTPUT=path)
    assert [rows(str(copy)) for copy in tmp_path.glob(f"a_before_*{Path(name).suffix}")] == [before]


@pytest.mark.parametrize("part", ["filter", "selection", "limit"])
def test_a_part_of_a_layer_does_not_replace_the_whole(tmp_path, part):
    path, project, context = save(sites(), tmp_path / "a.gpkg"), QgsProject(), QgsProcessingContext()
    context.setProject(project)
    name = project.addMapLayer(QgsVectorLayer(path, "Sites", "ogr")).id()
    project.mapLayer(name).setSubsetString("mine < 'c'" if part == "filter" else "")
    project.mapLayer(name).selectByIds([1])
    given = QgsProcessingFeatureSourceDefinition(name, part == "selection", 2 if part == "limit" else -1)
    message = refusal("amplification", context=context, INPUT=given, OUTPUT=path)
    project.clear()
    assert "Clear its filter" in message
    assert len(rows(path)) == 9


def test_the_parts_of_a_shapefile_are_kept(tmp_path):
    path = save(sites(), tmp_path / "a.shp")
    (tmp_path / "a.qml").write_text("<qgis>mine</qgis>")
    before = contents(tmp_path)
    assert "would replace" in refusal("amplification", INPUT=path, OUTPUT=str(tmp_path / "a.dbf"))
    run("amplification", INPUT=path, OUTPUT=str(tmp_path / "a.geojson"))
    assert {name: content for name, content in contents(tmp_path).items() if name.suffix != ".geojson"} == before


def files_among(parameters):
    return {name: value for name, value in parameters.items() if isinstance(value, str) and Path(value).is_file()}


@pytest.mark.parametrize("name", sorted(set(CASES) - {"studymodel"}))
def test_no_output_of_any_algorithm_replaces_an_input_among_others(small_inputs, tmp_path, name, monkeypatch):
    """Each input in turn gets a second layer, so that no result could stand for it; the work must not even start."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"microzona:{name}")
    parameters = small_inputs.parameters(name)
    outputs = [each for each in algorithm.destinationParameterDefinitions() if each.type() != "folderDestination"]
    kind = next(each for each in Algorithm.__subclasses__() if getattr(each, "NAME", None) == name)
    monkeypatch.setattr(kind, "compute", lambda *_: pytest.fail("the work started"))
    for given, path in files_among(parameters).items():
        copy = str(shutil.copy(path, tmp_path / f"{given}{Path(path).suffix}"))
        source = copy
        if copy.endswith(".gpkg"):
            source += f"|layername={layer_names(Path(copy))[0]}"
            add(sites(), copy, "other")
        for output in (each for each in outputs if each.type() != "fileDestination"):
            if output.type() == "sink" and copy.endswith(".tif"):
                continue  # which would be written as a.tif.gpkg
            message = refusal(name, **{**parameters, given: source, output.name(): copy})
            assert f"{output.name()} would replace" in message
            assert f"which {given} is read from" in message


@pytest.mark.parametrize(("name", "given"), [("nextsurveys", "INPUT"), ("slopestability", "LINES")])
def test_a_result_of_another_kind_does_not_replace_its_input(small_inputs, tmp_path, name, given):
    parameters = small_inputs.parameters(name)
    copy = str(shutil.copy(parameters[given], tmp_path))
    before = rows(copy)
    assert "would replace" in refusal(name, **{**parameters, given: copy, "OUTPUT": copy})
    assert rows(copy) == before


@pytest.mark.parametrize(("name", "given"), [("hvsr", "SITES"), ("editedzones", "ZONES")])
def test_the_loops_of_the_manual_go_on_in_one_file(small_inputs, tmp_path, name, given):
    parameters = small_inputs.parameters(name)
    copy = str(shutil.copy(parameters[given], tmp_path))
    counts = [len(run(name, **{**parameters, given: copy, "OUTPUT": copy}).rows()) for _ in range(2)]
    assert counts[0] == counts[1] >= len(rows(parameters[given]))
    assert len(list(tmp_path.glob("*_before_*.gpkg"))) == 1


def test_a_file_in_the_input_folder_is_kept_and_an_earlier_result_there_is_not(small_inputs, tmp_path):
    folder = Path(shutil.copytree(small_inputs.cone_files, tmp_path / "prove"))
    before, given = contents(folder), {"INPUT_FOLDER": str(folder), "CRS": UTM}
    assert "which INPUT_FOLDER is read from" in refusal("importcpt", **given, READINGS=str(folder / "S1.csv"))
    assert contents(folder) == before
    for _ in range(2):
        found = run("importcpt", **given, SITES=str(folder / "cones.gpkg"), REPORT=str(folder / "report.csv"))
        assert len(found.rows("SITES")) == 9


def test_two_outputs_do_not_share_a_file_whatever_its_case(small_inputs, tmp_path):
    outputs = {"SITES": str(tmp_path / "a.gpkg"), "READINGS": str(tmp_path / "A")}
    assert "Two outputs" in refusal("importcpt", **small_inputs.parameters("importcpt"), **outputs)


def test_a_folder_of_results_is_made_again_from_its_own_layers_but_not_over_the_users(tmp_path):
    folder, package = {"FOLDER": str(tmp_path)}, tmp_path / "sheets.gpkg"
    run("mapsheets", VS_SITES=sites(), **folder)
    own, before = f"{package}|layername=vs_sites", tables(package)
    run("mapsheets", VS_SITES=own, **folder)
    assert tables(tmp_path / "sheets_before_1.gpkg") == before
    mine = add(sites(), package, "mine")
    assert "your layers mine" in refusal("mapsheets", VS_SITES=own, **folder)
    assert "which VS_SITES is read from" in refusal("mapsheets", VS_SITES=mine, **folder)
    assert len(rows(mine)) == 9


def test_a_study_runs_again_into_its_folder_on_its_own_sites(tmp_path):
    given = {"AG": 0.2, "MAGNITUDE": 6, "CELL_SIZE": 100, "FOLDER": str(tmp_path), "REPORT": False}
    run("study", VS_SITES=sites(), **given)
    own = f"{tmp_path}/study.gpkg|layername=vs_sites"
    assert "study_before_1.gpkg" in run("study", VS_SITES=own, **given).warnings
    assert [row["mine"] for row in rows(own)] == list("abcdefghi")


def test_a_delivery_does_not_replace_the_zones_that_it_is_made_from(tmp_path):
    given = {"ISTAT": "039012", "FOLDER": str(tmp_path), "LEVEL": 1}
    (tmp_path / "MS1").mkdir()
    save(memory_layer([rectangle(0, 0, 500, 500)], tipo_z=[2001], mine=["a"]), tmp_path / "MS1" / "Stab.shp")
    before = contents(tmp_path)
    assert "which ZONES is read from" in refusal("exportsrai", ZONES=str(tmp_path / "MS1" / "Stab.shp"), **given)
    assert contents(tmp_path) == before


def test_the_last_step_of_a_model_does_not_replace_the_input_of_the_first(package):
    model, source = QgsProcessingModelAlgorithm(), QgsProcessingModelChildParameterSource
    model.addModelParameter(QgsProcessingParameterFeatureSource("sites"), QgsProcessingModelParameter("sites"))
    first, last = (QgsProcessingModelChildAlgorithm(f"microzona:{name}") for name in ("amplification", "mops"))
    first.setChildId("first")
    first.addParameterSources("INPUT", [source.fromModelParameter("sites")])
    last.setChildId("last")
    last.addParameterSources("VS30", [source.fromChildOutput("first", "OUTPUT")])
    output = QgsProcessingModelOutput("zones")
    output.setChildId("last")
    output.setChildOutputName("OUTPUT")
    last.setModelOutputs({"zones": output})
    model.addChildAlgorithm(first)
    model.addChildAlgorithm(last)
    model.updateDestinationParameters()
    before, feedback = tables(package), Feedback()
    parameters = {"sites": f"{package}|layername=vs", model.destinationParameterDefinitions()[0].name(): str(package)}
    assert not model.run(parameters, QgsProcessingContext(), feedback)[1]
    assert "which sites is read from" in feedback.textLog()
    assert tables(package) == before
