import contextlib
import importlib.metadata
import importlib.util
import os
import subprocess
import sys

import pytest

from basics import ABSENT, ROOT, SHARED

# The checkout may have any name, so the package is loaded by its path.
_spec = importlib.util.spec_from_file_location(
    "microzona", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["microzona"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["microzona"])


def pytest_sessionstart():
    if present := [name for name in ABSENT if importlib.util.find_spec(name)]:
        raise pytest.UsageError(f"This run must do without {present}, which can be imported.")


def pytest_report_header():
    found = []
    for name in ("numpy", "scipy", "pandas", "shapely", "matplotlib"):
        with contextlib.suppress(importlib.metadata.PackageNotFoundError):
            found.append(f"{name} {importlib.metadata.version(name)}")
    if "qgis" not in ABSENT:
        found.insert(0, f"QGIS {importlib.import_module('qgis.core').Qgis.QGIS_VERSION}")
    return ", ".join(found) + (f"; without {', '.join(ABSENT)}" if ABSENT else "")


def pytest_runtest_setup(item):
    if item.get_closest_marker("shared") and not SHARED.is_dir():
        reason = "the third-party data in ../shared is absent"
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


@pytest.fixture(scope="session", autouse=True)
def provider(request):
    if "qgis" in ABSENT:
        yield None
        return
    request.getfixturevalue("qgis_processing")
    importlib.import_module("microzona.processing_provider.framework.translation").set_language("en")
    plugin = sys.modules["microzona"].classFactory(None)
    plugin.initProcessing()
    yield plugin.provider
    plugin.unload()


@pytest.fixture(autouse=True)
def no_remembered_grid(provider):
    yield
    if provider is not None:
        from microzona.processing_provider import settings

        if settings.remembered_grid() is not None:
            settings.remember_grid(None)


@pytest.fixture(scope="session")
def example_inputs(tmp_path_factory):
    """The parameters of `study` for the example."""
    from microzona.examples import bassa_romagna
    from microzona.processing_provider.delivery.example import LAYERS
    from support import run

    geopackage = run("example", FOLDER=str(tmp_path_factory.mktemp("example")))["GEOPACKAGE"]
    layers = {parameter: f"{geopackage}|layername={name}" for name, (parameter, _) in LAYERS.items()}
    return {**layers, "AG": bassa_romagna.AG_G, "MAGNITUDE": bassa_romagna.MAGNITUDE}


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The folder that `scripts/demo` makes through the real qgis_process, moved elsewhere; and what it printed."""
    made = tmp_path_factory.mktemp("demo") / "città di prova"
    done = subprocess.run([ROOT / "scripts" / "demo", made], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return made.rename(tmp_path_factory.mktemp("moved") / "study"), done.stdout


@pytest.fixture(scope="session")
def small_inputs(tmp_path_factory):
    """For every algorithm."""
    from cases import Inputs, Size

    return Inputs(tmp_path_factory.mktemp("cases") / "inputs", Size())


@pytest.fixture
def drive(tmp_path):
    """A small file system of its own, which can be filled or made read-only."""
    from drives import Drive

    if not os.environ.get("MICROZONA_MAY_MOUNT"):
        pytest.skip("mounting a drive takes root")
    with contextlib.closing(Drive(tmp_path / "drive")) as mounted:
        yield mounted


@pytest.fixture(scope="session")
def package(tmp_path_factory):
    """The ZIP."""
    folder = tmp_path_factory.mktemp("package")
    subprocess.run([ROOT / "scripts" / "package", folder], check=True, capture_output=True)
    return next(folder.glob("microzona-*.zip"))
