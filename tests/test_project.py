"""What holds for the code as a whole."""

import ast
import doctest
import importlib
import os
import re
import subprocess
import sys

import pytest

from microzona.processing_provider.framework.provenance import version
from support import ROOT

MAY_IMPORT = {
    "core": {"core"},
    "formats": {"core", "formats"},
    "examples": {"core", "examples"},
    "cartography": {"core", "formats", "cartography", "qgis"},
    "processing_provider": {"core", "formats", "examples", "cartography", "processing_provider", "qgis"},
    "plugin": {"core", "formats", "examples", "cartography", "processing_provider", "plugin", "qgis"},
    "command": {"examples", "processing_provider", "plugin", "command", "qgis"},
}
SOURCES = sorted(path.relative_to(ROOT) for package in MAY_IMPORT for path in (ROOT / package).rglob("*.py"))


def imports(path):
    for node in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            inside = path.parts[: -node.level] if node.level else ()
            yield (*inside, *(node.module or node.names[0].name).split("."))[0]


def test_imports_go_one_way():
    watched = {*MAY_IMPORT, "qgis", "microzona", "PyQt5", "PyQt6", "pyproj", "geopandas"}
    wrong = [
        (str(path), name) for path in SOURCES for name in imports(path) if name in watched - MAY_IMPORT[path.parts[0]]
    ]
    assert not wrong
    assert "qgis" in set(imports(next(path for path in SOURCES if path.name == "provider.py")))


def test_every_crs_and_transform_is_made_in_one_place():
    made = re.compile(r"QgsCoordinateTransform\(|QgsCoordinateReferenceSystem\([^)]")
    assert [path.parts for path in SOURCES if made.search((ROOT / path).read_text())] == [("cartography", "crs.py")]


def test_core_opens_only_its_own_tables():
    opening = [
        path
        for path in SOURCES
        if path.parts[0] == "core" and re.search(r"\bopen\(|read_text|read_bytes", (ROOT / path).read_text())
    ]
    assert [path.parts for path in opening] == [("core", "tables", "__init__.py")]


@pytest.mark.parametrize(
    ("modules", "unwanted"),
    [
        ("core.zoning.mops, plugin_by_any_name.formats.factor_table", "qgis"),
        ("plugin.plugin", "scipy pandas matplotlib rasterio"),
    ],
)
def test_what_an_import_loads_from_a_checkout_of_any_name(tmp_path, modules, unwanted):
    (tmp_path / "plugin_by_any_name").symlink_to(ROOT)
    code = (
        f"import sys, plugin_by_any_name.{modules}; print([name for name in {unwanted.split()} if name in sys.modules])"
    )
    done = subprocess.run(
        [sys.executable, "-c", code],
        env={**os.environ, "PYTHONPATH": str(tmp_path)},
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=True,
    )
    assert done.stdout.strip() == "[]"


@pytest.mark.parametrize(
    "path", [path for path in SOURCES if ">>>" in (ROOT / path).read_text(encoding="utf-8")], ids=str
)
def test_examples_in_docstrings(path):
    result = doctest.testmod(importlib.import_module(".".join(("microzona", *path.with_suffix("").parts))))
    assert result.attempted
    assert not result.failed


def test_the_source_needs_only_what_the_windows_installer_ships():
    """Or what `scripts/test --windows-libraries` hides, and so proves optional."""
    shipped = {
        "qgis",
        "processing",
        "osgeo",
        "numpy",
        "scipy",
        "pandas",
        "shapely",
        "matplotlib",
        "openpyxl",
        "xlrd",
        "jinja2",
        "markupsafe",
        "PIL",
    }
    imported = {name for path in SOURCES for name in imports(path)} - set(MAY_IMPORT) - sys.stdlib_module_names
    assert imported - shipped == {"rasterio", "obspy", "access_parser"}


def test_pyproject_has_the_plugins_version():
    assert f'version = "{version()}"' in (ROOT / "pyproject.toml").read_text()


def test_links_in_the_docs_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)
