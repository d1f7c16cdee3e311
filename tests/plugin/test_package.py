"""The ZIP in an empty profile, and the wheel in an environment of its own."""

import configparser
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from qgis.PyQt.QtGui import QImage

from microzona.processing_provider.framework.provenance import version
from support import ROOT, rows, sheets


def test_the_zip_holds_the_plugin_and_nothing_else(package):
    names = zipfile.ZipFile(package).namelist()
    assert {name.split("/")[0] for name in names} == {"microzona"}
    assert not {name.split("/")[1] for name in names} & {"tests", "benchmarks", "scripts", "build"}
    assert not [name for name in names if name.endswith(".pyc")]
    for needed in ("metadata.txt", "LICENSE", "plugin/icon.svg", "i18n/microzona_it.ts", "styles/symbols.csv"):
        assert f"microzona/{needed}" in names
    assert package.stat().st_size < 25e6


def test_the_metadata_are_valid(package):
    archive, metadata = zipfile.ZipFile(package), configparser.ConfigParser()
    metadata.read_string(archive.read("microzona/metadata.txt").decode())
    general = metadata["general"]
    assert all(general[name] for name in ("name", "description", "about", "author", "license"))
    assert re.fullmatch(r"\d+\.\d+\.\d+", general["version"])
    assert package.name == f"microzona-{general['version']}.zip"
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert not QImage.fromData(archive.read(f"microzona/{general['icon']}")).isNull()


@pytest.mark.parametrize(
    ("system", "settings", "title"),
    [
        ("it_CH.UTF-8", "", "Vs30 e categoria di sottosuolo"),
        ("en_GB.UTF-8", "overrideFlag=true\nuserLocale=it", "Vs30 e categoria di sottosuolo"),
        ("it_IT.UTF-8", "overrideFlag=true\nuserLocale=en_US", "Vs30 and subsoil category"),
        ("de_DE.UTF-8", "overrideFlag=false\nuserLocale=it", "Vs30 and subsoil category"),
    ],
)
def test_installed_it_speaks_the_language_of_qgis(package, tmp_path, system, settings, title):
    profile = tmp_path / "profiles" / "default"
    zipfile.ZipFile(package).extractall(profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    for name in ("QGIS3.ini", "QGIS4.ini"):
        (profile / "QGIS" / name).write_text(f"[PythonPlugins]\nmicrozona=true\n[locale]\n{settings}\n")
    unset = ("QGIS_PLUGINPATH", "PYTHONPATH", "LANGUAGE")
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    environment.update(QGIS_CUSTOM_CONFIG_PATH=str(tmp_path), LC_ALL=system, PATH=f"/usr/bin:{os.environ['PATH']}")
    program = shutil.which("qgis_process.bin") or "qgis_process"
    done = subprocess.run([program, "list"], env=environment, capture_output=True, check=True)
    assert f"microzona:vsprofile\t{title}".encode() in done.stdout


def elsewhere(folder, *command):
    """Outside the checkout, and without the link to it that the tests have."""
    environment = {name: value for name, value in os.environ.items() if name != "QGIS_PLUGINPATH"}
    environment["PYTHONPATH"] = str(ROOT / "tests" / "hiding")
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The checkout as it is now, committed."""
    copy = tmp_path_factory.mktemp("repository") / "any-name"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "__pycache__", "build", "dist", "*.egg-info"))
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid")
    for step in (("init",), ("add", "."), (*author, "commit", "--message", "As it is")):
        elsewhere(copy, "git", *step)
    return copy


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_installed_by_pip_it_runs_the_example(repository, package, tmp_path, way):
    elsewhere(tmp_path, sys.executable, "-m", "venv", "--system-site-packages", "env")
    programs, source = tmp_path / "env" / "bin", f"git+{repository.as_uri()}"
    if way == "wheel":
        elsewhere(tmp_path, programs / "pip", "wheel", "--no-deps", repository)
        source = tmp_path / f"microzona-{version()}-py3-none-any.whl"
        in_wheel, in_zip = (set(zipfile.ZipFile(each).namelist()) for each in (source, package))
        assert {name.split("/")[1] for name in in_zip - in_wheel} == {"docs", "README.md", "LICENSE"}
        assert not [name for name in in_wheel if re.search(r"/(tests|benchmarks|scripts)/|\.pyc$", name)]
    elsewhere(tmp_path, programs / "pip", "install", source)

    results = json.loads(elsewhere(tmp_path, programs / "microzona", "example", "città", "--json"))
    folder = tmp_path / "città"
    assert results["FOLDER"] == str(folder)
    assert sheets(folder) == [*range(1, 11), 16]
    assert (folder / "relazione.docx").is_file()
    assert len(rows(f"{folder}/study.gpkg|layername=vs_sites")) == 21
    without_qgis = "import sys; sys.modules['qgis'] = None; import microzona.core.zoning.mops as m; print(m.__file__)"
    assert elsewhere(tmp_path, programs / "python", "-c", without_qgis).startswith(str(tmp_path))
