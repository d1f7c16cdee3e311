"""`i18n/microzona_it.ts`: every English text of the interface, each with the Italian that it has so far."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from qgis.core import QgsProcessingModelAlgorithm

from ...formats.italian import CATALOGUE, MESSAGES, entries, source_of
from ...plugin import menu
from ...processing_provider.framework.algorithm import GROUPS, Algorithm
from ...processing_provider.framework.fields import FIELDS
from ...processing_provider.framework.provenance import PLUGIN_FOLDER
from ...processing_provider.provider import ALGORITHMS, MODEL_FILE
from .extraction import Found, extract

_LABELS, _HELP, _FIELDS = "Labels", "Help", "Fields"
_PACKAGES = ("core", "formats", "cartography", "processing_provider", "plugin")
# Only their messages are taken: the rest is Italian already, or is taken whole from the running plugin.
_WITHOUT_PROSE = ("cartography/", "formats/documents/", "formats/italian.py", "processing_provider/framework/fields.py")


class Text(NamedTuple):
    context: str
    file: str


def texts() -> dict[str, Text]:
    """By their English."""
    found = _in_the_source()
    listed = [
        *((text, Text(MESSAGES, file)) for file, each in found.items() for text in each.texts),
        *(entry for algorithm in ALGORITHMS for entry in _of_algorithm(algorithm)),
        *((name, Text(_LABELS, "processing_provider/framework/algorithm.py")) for name in GROUPS.values()),
        *((label, Text(_LABELS, "plugin/menu.py")) for label, _ in menu.ENTRIES),
        *((label, Text(_LABELS, _relative(MODEL_FILE))) for label in _of_model()),
        *((label, Text(_FIELDS, "processing_provider/framework/fields.py")) for _, label in FIELDS.values()),
        *((text, Text(MESSAGES, file)) for file, each in found.items() for text in each.prose),
    ]
    first: dict[str, Text] = {}
    for english, text in listed:
        if english.strip():
            first.setdefault(source_of(english), text)
    return first


def faults() -> list[str]:
    return sorted({f"{file}, {fault}" for file, each in _in_the_source().items() for fault in each.faults})


def refresh(path: Path = CATALOGUE, added: Mapping[str, str] | None = None) -> None:
    """New texts join as unfinished. One that has gone takes its Italian with it."""
    finished = {**{english: italian for _, english, italian in entries(path)}, **(added or {})}
    messages = ElementTree.parse(path).iter("message")
    drafts = {each.findtext("source"): each.findtext("translation", "") for each in messages}
    wanted = texts()
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines.append('<TS version="2.1" language="it" sourcelanguage="en">')
    for context in (_LABELS, _HELP, _FIELDS, MESSAGES):
        lines += ["<context>", f"  <name>{context}</name>"]
        own = [english for english, text in wanted.items() if text.context == context]
        for english in sorted(own, key=lambda english: wanted[english].file):
            state = "" if english in finished else ' type="unfinished"'
            italian = finished.get(english, drafts.get(english, ""))
            lines += [
                f'  <message><location filename="../{wanted[english].file}"/>',
                f"    <source>{escape(english)}</source>",
                f"    <translation{state}>{escape(italian)}</translation></message>",
            ]
        lines.append("</context>")
    path.write_text("\n".join([*lines, "</TS>", ""]), encoding="utf-8")
    if missing := wanted.keys() - finished.keys():
        print(f'{path.name}: translate the {len(missing)} texts marked type="unfinished", and remove that mark.')


def _in_the_source() -> dict[str, Found]:
    files = sorted(_relative(path) for package in _PACKAGES for path in (PLUGIN_FOLDER / package).rglob("*.py"))
    return {
        file: extract((PLUGIN_FOLDER / file).read_text(encoding="utf-8"), not file.startswith(_WITHOUT_PROSE))
        for file in files
    }


def _of_algorithm(algorithm: type[Algorithm]) -> Iterator[tuple[str, Text]]:
    file = "/".join(algorithm.__module__.split(".")[-3:]) + ".py"
    labels = [algorithm.TITLE, algorithm.SUMMARY, *(label for _, _, label in algorithm.EXTRA_OUTPUTS)]
    for parameter in algorithm.PARAMETERS:
        labels += [parameter.label, *getattr(parameter, "options", ()), getattr(parameter, "file_filter", "")]
    yield from ((label, Text(_LABELS, file)) for label in labels)
    yield algorithm.HELP, Text(_HELP, file)


def _of_model() -> Iterator[str]:
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(MODEL_FILE))
    yield from model.helpContent().values()
    yield from (definition.description() for definition in model.parameterDefinitions())
    yield from (child.description() for child in model.childAlgorithms().values())


def _relative(path: Path) -> str:
    return path.resolve().relative_to(PLUGIN_FOLDER).as_posix()
