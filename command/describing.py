"""What the command prints."""

from __future__ import annotations

import html
import json
import platform
import re
import shutil
import textwrap
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any

from qgis.core import Qgis, QgsProcessingAlgorithm, QgsProcessingParameterDefinition, QgsProcessingProvider

from .values import is_required


def listing(provider: QgsProcessingProvider) -> str:
    algorithms = sorted(provider.algorithms(), key=lambda each: (each.group(), each.name()))
    width = max(len(each.name()) for each in algorithms)
    return "\n\n".join(
        "\n".join([group, *(f"  {each.name():{width}}  {each.displayName()}" for each in members)])
        for group, members in groupby(algorithms, lambda each: each.group())
    )


def versions(provider: QgsProcessingProvider) -> str:
    return f"Microzona {provider.versionInfo()}, QGIS {Qgis.QGIS_VERSION}, Python {platform.python_version()}"


def help_for(algorithm: QgsProcessingAlgorithm) -> str:
    text = html.unescape(re.sub(r"</?\w+>", "", algorithm.shortHelpString()))
    parts = [f"{algorithm.name()}: {algorithm.displayName()}", *map(_wrapped, filter(None, text.splitlines()))]
    for title, are_outputs in (("Inputs", False), ("Outputs", True)):
        definitions = [each for each in algorithm.parameterDefinitions() if each.isDestination() == are_outputs]
        if definitions:
            parts.append("\n".join([title, *(line for each in definitions for line in _parameter(each))]))
    return "\n\n".join(parts)


def outputs(results: Mapping[str, Any], as_json: bool) -> str:
    plain = {name: value for name, value in results.items() if isinstance(value, (str, int, float, list))}
    return json.dumps(plain, indent=2) if as_json else "\n".join(f"{name}={value}" for name, value in plain.items())


def _parameter(definition: QgsProcessingParameterDefinition) -> Iterator[str]:
    default = definition.defaultValue()
    need = "required" if is_required(definition) else "optional" if default in (None, "") else f"default {default}"
    yield f"  {definition.name()} ({need})"
    yield _wrapped(definition.description(), 6)
    if definition.type() == "enum":
        yield from (_wrapped(f"{number}: {option}", 8) for number, option in enumerate(definition.options()))


def _wrapped(text: str, indent: int = 0) -> str:
    width = min(shutil.get_terminal_size().columns, 120)
    return textwrap.fill(text, width, initial_indent=" " * indent, subsequent_indent=" " * indent)
