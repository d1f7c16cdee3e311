"""What every output has: a style, aliases, provenance, and no harm to an earlier result."""

import json

import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from microzona.processing_provider.framework.fields import FIELDS
from microzona.processing_provider.framework.provenance import version
from microzona.processing_provider.provider import ALGORITHMS
from support import Feedback, lattice, layer, points, refusal, rows, run

XY = lattice(3, 300.0)


@pytest.fixture
def sites():
    return points(XY, vs30_ms=200 + XY[:, 0] / 3, lpi=XY[:, 1] / 30)


def loaded(algorithm, parameters):
    """The results, as the toolbox adds them to a project."""
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    wanted = {
        name: QgsProcessingOutputLayerDefinition(value, project)
        if name.isupper() and name in ("OUTPUT", "ZONES")
        else value
        for name, value in parameters.items()
    }
    _, succeeded = QgsApplication.processingRegistry().algorithmById(algorithm).run(wanted, context, Feedback())
    assert succeeded
    layers = {}
    for identifier, details in context.layersToLoadOnCompletion().items():
        result = QgsProcessingUtils.mapLayerFromString(identifier, context)
        details.postProcessor().postProcessLayer(result, context, Feedback())
        layers[details.outputName] = result.clone()
    return layers


@pytest.mark.parametrize("file", [None, "zones.gpkg", "zones.shp", "zones.geojson", "zones"])
def test_results_load_styled_and_with_aliases(tmp_path, sites, file):
    zones = str(tmp_path / file) if file else "TEMPORARY_OUTPUT"
    layers = loaded("microzona:liquefactionmap", {"INPUT": sites, "ZONES": zones, "OUTPUT": "TEMPORARY_OUTPUT"})
    assert layers["OUTPUT"].renderer().type() == "singlebandpseudocolor"
    assert layers["ZONES"].renderer().type() == "RuleRenderer"
    assert "Liquefaction index (Iwasaki)" in layers["ZONES"].attributeAliases().values()


@pytest.mark.parametrize("file", ["mops.gpkg", "mops.shp", "mops.v1.2.gpkg"])
def test_a_file_carries_its_style_and_provenance(tmp_path, sites, file):
    reopened = QgsVectorLayer(run("mops", VS30=sites, RULE=2, OUTPUT=str(tmp_path / file))["OUTPUT"])
    reopened.loadDefaultMetadata()
    assert reopened.renderer().type() == "RuleRenderer"
    record = reopened.metadata().abstract()
    assert all(words in record for words in ("microzona:mops", version(), "RULE=2", "kriged", "DAL 112/2007"))
    assert str(tmp_path) not in record
    assert not list(tmp_path.glob(".*"))
    assert "DAL 112/2007" in run("localeffects", MOPS=str(tmp_path / file))["OUTPUT"].metadata().abstract()


def test_a_study_adds_its_zones_to_the_project(sites):
    layers = loaded("microzona:study", {"VS_SITES": sites, "AG": 0.2, "MAGNITUDE": 6, "FOLDER": "TEMPORARY_OUTPUT"})
    assert {name: each.renderer().type() for name, each in layers.items()} == dict.fromkeys(
        ("MOPS", "Areas susceptible to local effects"), "RuleRenderer"
    )


def test_a_raster_carries_its_provenance(sites):
    tags = gdal.Open(run("interpolate", INPUT=sites, FIELD="lpi")["OUTPUT"]).GetMetadata()
    assert (tags["algorithm"], tags["version"]) == ("microzona:interpolate", version())
    assert "FIELD=lpi" in tags["parameters"]


def test_a_layer_can_join_others_in_a_geopackage(tmp_path, sites):
    path = run("amplification", INPUT=sites, OUTPUT=str(tmp_path / "all.gpkg"))["OUTPUT"]
    run("mops", VS30=sites, OUTPUT=f"ogr:dbname='{path}' table=\"mops\" (geom)")
    assert len(rows(f"{path}|layername=all")) == 9
    assert "microzona:mops" in QgsVectorLayer(f"{path}|layername=mops").metadata().abstract()


def test_an_input_can_be_its_own_output(tmp_path, sites):
    path = run("amplification", INPUT=sites, OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    run("amplification", INPUT=path, RULE=1, OUTPUT=path)
    assert [row["fa_source"].endswith("linear") for row in rows(path)] == [True] * 9


def test_awkward_fields_are_kept(tmp_path):
    (tmp_path / "a.geojson").write_text(
        '{"type": "Feature", "properties": {"vs30_ms": 200, "geom": "x", "extra": {"a": [1]}},'
        '"geometry": {"type": "Point", "coordinates": [12, 44]}}'
    )
    (row,) = run("amplification", INPUT=str(tmp_path / "a.geojson"), OUTPUT=str(tmp_path / "a.gpkg")).rows()
    assert (row["geom_input"], json.loads(row["extra"])) == ("x", {"a": [1]})


def test_a_fid_that_is_no_key_is_kept(tmp_path):
    written = run(
        "amplification", INPUT=layer(fid=[5, 5], vs30_ms=[200.0, 300.0]), OUTPUT=str(tmp_path / "a.gpkg")
    ).rows()
    assert [row["fid_input"] for row in written] == [5, 5]


@pytest.mark.parametrize("cancel_at", [5, 60, 90])
def test_a_cancelled_run_leaves_the_earlier_result(tmp_path, sites, cancel_at):
    outputs = {"OUTPUT": str(tmp_path / "lpi.tif"), "ZONES": str(tmp_path / "zones.gpkg")}
    run("liquefactionmap", INPUT=points(XY, lpi=[1.0] * 9), **outputs)
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent >= cancel_at and feedback.cancel())
    assert "Cancelled" in refusal("liquefactionmap", feedback=feedback, INPUT=sites, **outputs)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_one_unwritable_output_stops_them_all(tmp_path, sites):
    (tmp_path / "file").write_text("")
    message = refusal(
        "liquefactionmap", INPUT=sites, OUTPUT=str(tmp_path / "lpi.tif"), ZONES=str(tmp_path / "file" / "z.gpkg")
    )
    assert "cannot be written" in message
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_field_names_fit_a_shapefile():
    assert max(map(len, FIELDS)) <= 10


@pytest.mark.parametrize("algorithm", ALGORITHMS, ids=lambda algorithm: algorithm.NAME)
def test_help_gives_method_units_and_limits(provider, algorithm):
    registered = provider.algorithm(algorithm.NAME)
    assert all(f"<b>{heading}:</b>" in registered.shortHelpString() for heading in ("Method", "Units", "Limits"))
    assert len(registered.parameterDefinitions()) == len(algorithm.PARAMETERS)
