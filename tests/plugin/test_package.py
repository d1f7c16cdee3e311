"""The ZIP, unpacked into an empty profile and run by the real qgis_process."""

import os
import shutil
import subprocess
import zipfile

import pytest

from microzona.processing_provider.framework.provenance import version
from support import ROOT


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package")
    subprocess.run([ROOT / "scripts" / "package", folder], check=True, capture_output=True)
    return folder / f"microzona-{version()}.zip"


def test_the_zip_holds_the_plugin_and_nothing_else(package):
    names = zipfile.ZipFile(package).namelist()
    assert {name.split("/")[0] for name in names} == {"microzona"}
    assert not {name.split("/")[1] for name in names} & {"tests", "benchmarks", "scripts", "build"}
    assert not [name for name in names if name.endswith(".pyc")]
    for needed in ("metadata.txt", "LICENSE", "plugin/icon.svg", "i18n/microzona_it.ts", "styles/symbols.csv"):
        assert f"microzona/{needed}" in names
    assert package.stat().st_size < 25e6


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
