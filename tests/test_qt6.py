"""QGIS 4 is not at hand, so the source is read for what would fail there."""

import ast
import enum
import importlib
import re

import pytest

from basics import ABSENT, ROOT, needs

FOLDERS = ("cartography", "command", "plugin", "processing_provider")
SOURCES = sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.py"))
ONLY_IN_OLD_QGIS = {("compat.py", f"QVariant.{kind}") for kind in ("String", "Int", "Double")}
_ALSO_IN = {"QtWidgets": "QtGui"}  # qgis.PyQt keeps QAction where Qt 5 had it


def dotted_names(text, package):
    """Each use of something imported from the package: its module, and the names from there on."""
    tree = ast.parse(text)
    origins = {
        alias.asname or alias.name: (node.module, alias.name)
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith(package)
        for alias in node.names
    }
    for node in ast.walk(tree):
        if isinstance(node, (ast.Attribute, ast.Name)):
            first, *rest = ast.unparse(node).split(".")
            if first in origins and all(name.isidentifier() for name in rest):
                yield origins[first][0], (origins[first][1], *rest)


def follow(start, names):
    for name in names:
        start = getattr(start, name, None)
    return start


def missing_in_pyqt6(text):
    for module, names in dotted_names(text, "qgis.PyQt."):
        own = module.rpartition(".")[2]
        if all(
            follow(importlib.import_module(f"PyQt6.{each}"), names) is None for each in (own, _ALSO_IN.get(own, own))
        ):
            yield ".".join(names)


def unscoped_members(text):
    """Qt 6 has `Class.Enum.Member` alone; Qt 5 also has `Class.Member`."""
    for module, names in dotted_names(text, "qgis."):
        owner, member = (follow(importlib.import_module(module), each) for each in (names[:-1], names))
        is_member = isinstance(member, (int, enum.Enum)) and type(member) not in (int, bool)
        if is_member and not (isinstance(owner, type) and issubclass(owner, (int, enum.Enum))):
            yield ".".join(names)


def found_by(search):
    return {(path.name, name) for path in SOURCES for name in search(path.read_text(encoding="utf-8"))}


@pytest.mark.skipif("qgis" not in ABSENT, reason="PyQt6 is in the environment of --newest, away from Qt 5")
def test_every_name_of_qt_is_in_pyqt6():
    assert list(missing_in_pyqt6("from qgis.PyQt.QtCore import Qt\nQt.red, Qt.GlobalColor.red")) == ["Qt.red"]
    assert found_by(missing_in_pyqt6) == ONLY_IN_OLD_QGIS


def test_every_enum_is_scoped():
    needs("qgis")
    sample = "from qgis.core import QgsFeatureSink as S\nS.FastInsert, S.Flag.FastInsert"
    assert list(unscoped_members(sample)) == ["QgsFeatureSink.FastInsert"]
    assert found_by(unscoped_members) == ONLY_IN_OLD_QGIS


def test_no_method_that_qt6_dropped_is_called():
    dropped = re.compile(r"\.(exec_|print_|toTime_t|toAscii)\(|[mM]etrics\w*(\([^()]*\))?\.width\(")
    assert dropped.search("QFontMetricsF(font).width(text)")
    assert not found_by(dropped.findall)
