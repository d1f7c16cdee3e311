import pytest
from qgis.core import QgsProcessingModelAlgorithm

from microzona.processing_provider.provider import ALGORITHMS, MODEL_FILE, study_model
from microzona.scripts.generated import model, reference
from support import ROOT


def test_the_toolbox_has_every_algorithm_and_the_model(provider):
    assert {algorithm.name() for algorithm in provider.algorithms()} == {
        "studymodel",
        *(each.NAME for each in ALGORITHMS),
    }
    assert isinstance(provider.algorithm("studymodel"), QgsProcessingModelAlgorithm)
    assert study_model().validate()[0]


def test_the_generated_files_are_up_to_date():
    def outline(built):
        children = built.childAlgorithms().items()
        links = {
            step: {name: sources[0].toVariant() for name, sources in child.parameterSources().items()}
            for step, child in children
        }
        return links, sorted(each.description() for each in built.parameterDefinitions())

    assert outline(study_model()) == outline(model.build()), "run scripts/generate"
    assert (ROOT / "docs" / "algorithms.md").read_text(encoding="utf-8") == reference.text(), "run scripts/generate"


def test_a_copy_of_the_model_can_be_saved_without_touching_the_shipped_one():
    assert MODEL_FILE.is_file()
    assert not study_model().sourceFilePath()


@pytest.mark.parametrize("name", [each.NAME for each in ALGORITHMS])
def test_no_shaking_or_magnitude_has_a_default(provider, name):
    for definition in provider.algorithm(name).parameterDefinitions():
        assert definition.name() not in ("AG", "AMAX", "MAGNITUDE") or definition.defaultValue() is None
