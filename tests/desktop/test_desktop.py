"""The real desktop on a virtual screen, with the ZIP installed in an empty profile. `user.py` works it."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from matplotlib.colors import to_rgb
from matplotlib.image import imread

from cases import CASES, destinations
from microzona.cartography.styles import symbol_table
from support import ROOT, sheets

OFFLINE = """[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[locale]
overrideFlag=true
userLocale=en_US
"""
TOUR = ("install", "study_from_the_menu", "study_again_over_its_open_layers", "model_from_the_toolbox")
TOUR += ("every_dialog", "reload", "every_algorithm")
ROUNDS, MOST_GROWTH_MB = 30, 0.1  # a run; the allocator alone moves by that much


def visit(folder, package, inputs, steps, rounds):
    runs = {name: {**inputs.parameters(name), **destinations(name, folder / "runs" / name)} for name in CASES}
    plan = {"zip": str(package), "steps": steps, "runs": runs, "rounds": rounds}
    (folder / "plan.json").write_text(json.dumps(plan))
    settings = folder / "profiles" / "default" / "QGIS"
    settings.mkdir(parents=True)
    (settings / "QGIS3.ini").write_text(OFFLINE)
    unset = ("QGIS_PLUGINPATH", "QGIS_CUSTOM_CONFIG_PATH", "PYTHONPATH", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    environment.update(MICROZONA_VISIT=str(folder), PYTHONPATH=str(ROOT / "tests" / "hiding"), PATH="/usr/bin:/bin")
    command = ["timeout", str(900 + 120 * rounds), "xvfb-run", "--auto-servernum", "-s", "-screen 0 1600x1000x24"]
    command += [shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--profiles-path", folder]
    with (folder / "log").open("w") as log:
        code = ["--code", Path(__file__).with_name("user.py")]
        done = subprocess.run([*command, *code], env=environment, cwd=folder, stdout=log, stderr=log, check=False)
    assert (folder / "found.json").exists(), (folder / "log").read_text()[-3000:]
    found = json.loads((folder / "found.json").read_text())
    assert not found["errors"], "\n".join(found["errors"])
    assert done.returncode == 0, (folder / "log").read_text()[-3000:]
    return found


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("desktop")


@pytest.fixture(scope="module")
def found(folder, package, small_inputs):
    return visit(folder, package, small_inputs, TOUR, rounds=1)


def share_in_zone_colours(picture):
    rows = (row for row in symbol_table() if row["filter"].startswith(("tipo_z = 20", "level = ")))
    colours = np.array([to_rgb(row["colour"]) for row in rows])
    pixels, wanted = ((255 * rgb).round() @ (1 << 16, 1 << 8, 1) for rgb in (imread(picture)[..., :3], colours))
    return np.isin(pixels, wanted).mean()


def test_the_zip_brings_the_menu_and_the_algorithms(found, folder):
    assert found["before"] == {"menu": [], "algorithms": []}
    assert len(found["installed"]["menu"]) == 3
    assert found["installed"]["algorithms"] == sorted(CASES)
    assert folder in Path(found["source"]).parents


def test_the_example_runs_from_its_dialog_onto_the_canvas(found, folder):
    assert found["study"]["succeeded"]
    for name in ("MOPS", "Areas susceptible to local effects", "Liquefaction zones"):
        assert found["study"]["layers"][name] == "RuleRenderer"
    assert share_in_zone_colours(folder / "study_canvas.png") > 0.15


def test_a_second_run_replaces_the_layers_that_are_open(found, folder):
    assert found["again"]["succeeded"]
    before, shown, stored = found["again"]["zones"]
    assert before != shown == stored
    assert 4 in sheets(folder / "study")


def test_the_model_runs_from_the_toolbox_onto_the_canvas(found, folder):
    assert found["model"]["succeeded"]
    assert found["model"]["layers"]["MOPS"] == "RuleRenderer"
    assert share_in_zone_colours(folder / "model_canvas.png") > 0.05


def test_every_dialog_shows_every_parameter(found):
    assert found["dialogs"] == {name: [] for name in CASES}
    assert found["steps in the designer"] > 5


def test_unloading_leaves_nothing_and_reloading_doubles_nothing(found):
    assert found["unloaded"] == found["before"]
    assert found["reloaded"] == found["installed"]


def test_every_algorithm_runs_as_a_task_after_the_reload(found):
    assert set(found["memory_mb"]) == set(CASES)


def growth(by_run):
    """The first ten runs fill the caches of fonts, symbols and CRSs."""
    return (np.median(by_run[20:]) - np.median(by_run[10:20])) / 10


@pytest.mark.endurance
def test_thirty_runs_of_each_algorithm_take_no_more_memory(tmp_path, package, small_inputs):
    found = visit(tmp_path, package, small_inputs, ("install", "every_algorithm"), ROUNDS)
    memory_mb, files = found["memory_mb"], found["open files"]
    for name, own in memory_mb.items():
        resident_kb, heap_kb = 1000 * growth(own), 1000 * growth(found["heap_mb"][name])
        print(f"{name:18} {own[-1]:6.1f} MB; {resident_kb:+6.0f} kB a run, of which {heap_kb:+6.0f} heap in use")
    assert not {name: own for name, own in files.items() if min(own[20:]) > max(own[:10])}
    assert not {name: growth(own) for name, own in memory_mb.items() if growth(own) > MOST_GROWTH_MB}
