"""NAME=value, read more strictly than by Processing, which ignores a misspelt name and takes "no" for true."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingAlgorithm, QgsProcessingParameterDefinition

from .errors import UsageError, suggestion

_SWITCHES = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_PROVIDER = re.compile(r"\w{2,}:")  # as in ogr:dbname=…; one letter is a drive


def is_required(definition: QgsProcessingParameterDefinition) -> bool:
    """An output too, which would otherwise be temporary, and gone when the command ends."""
    is_optional = definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
    return not is_optional and (definition.isDestination() or definition.defaultValue() is None)


def parse(algorithm: QgsProcessingAlgorithm, pairs: Sequence[str]) -> dict[str, Any]:
    definitions = {each.name().upper(): each for each in algorithm.parameterDefinitions()}
    values: dict[str, Any] = {}
    for pair in pairs:
        name, equals, text = pair.partition("=")
        if not equals:
            raise UsageError(f"{pair} is not NAME=value. Put quotes around a value that has spaces.")
        definition = definitions.get(name.upper())
        if definition is None:
            hint = suggestion(name.upper(), definitions)
            raise UsageError(f"{algorithm.name()} has no parameter {name}.{hint} {_see_help(algorithm)}")
        if definition.name() in values:
            raise UsageError(f"{definition.name()} is given twice.")
        values[definition.name()] = _value(definition, text) if text else None
    return values


def check_complete(algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any]) -> None:
    required = [each.name() for each in algorithm.parameterDefinitions() if is_required(each)]
    if missing := [name for name in required if values.get(name) is None]:
        raise UsageError(f"{algorithm.name()} needs {', '.join(missing)}. {_see_help(algorithm)}")


def _value(definition: QgsProcessingParameterDefinition, text: str) -> Any:
    if definition.type() == "boolean":
        if text.lower() not in _SWITCHES:
            raise UsageError(f"{definition.name()} is {text}: give true or false.")
        return _SWITCHES[text.lower()]
    if definition.type() == "enum":
        return _choice(definition, text)
    if definition.type() == "number":
        try:
            return float(text)
        except ValueError:
            raise UsageError(f"{definition.name()} is {text}: give a number, with a point for decimals.") from None
    if definition.isDestination() and text != QgsProcessing.TEMPORARY_OUTPUT and not _PROVIDER.match(text):
        return str(Path(text).expanduser().absolute())  # newer versions of QGIS count from their own output folder
    return text


def _choice(definition: QgsProcessingParameterDefinition, text: str) -> int:
    options = definition.options()
    by_number = {number for number in range(len(options)) if text == str(number)}
    by_name = {number for number, option in enumerate(options) if text.casefold() == option.casefold()}
    if not (by_number or by_name):
        listed = "; ".join(f"{number} for {option}" for number, option in enumerate(options))
        raise UsageError(f"{definition.name()} is {text}: give {listed}.")
    return min(by_number or by_name)


def _see_help(algorithm: QgsProcessingAlgorithm) -> str:
    return f"See `microzona help {algorithm.name()}`."
