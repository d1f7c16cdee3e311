"""A script or model that worked with a release works with this code."""

import pytest

from microzona.core.tables import read_csv
from microzona.processing_provider.framework.fields import FIELDS
from support import ROOT

RELEASED = read_csv(ROOT / "tests" / "released.csv")


def is_optional(definition):
    return bool(definition.flags() & definition.Flag.FlagOptional)


@pytest.mark.parametrize("name", sorted({row["algorithm"] for row in RELEASED} - {""}))
def test_an_algorithm_keeps_its_parameters_and_asks_for_no_more(provider, name):
    algorithm = provider.algorithm(name)
    promised = {row["name"]: row for row in RELEASED if row["algorithm"] == name}
    assert all(is_optional(each) for each in algorithm.parameterDefinitions() if each.name() not in promised)
    for parameter, row in promised.items():
        if row["kind"] == "output":
            assert algorithm.outputDefinition(parameter) is not None
            continue
        definition = algorithm.parameterDefinition(parameter)
        assert definition.type() == row["kind"]
        assert is_optional(definition) or row["optional"] == "0"
        assert not row["default"] or str(definition.defaultValue()) == row["default"]
        assert not row["choices"] or "|".join(definition.options()).startswith(row["choices"])


def test_fields_keep_their_names_and_types():
    promised = {row["name"]: row["kind"] for row in RELEASED if not row["algorithm"]}
    assert {name: FIELDS[name][0].__name__ for name in promised} == promised
