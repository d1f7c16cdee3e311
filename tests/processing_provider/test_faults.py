"""Whatever befalls a run, the earlier result survives and the next run works."""

import contextlib
import gc
import shutil
import sqlite3
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from cases import CASES, destinations
from microzona.cartography import atlas
from microzona.formats.staging import unwritable
from microzona.processing_provider.framework import main_thread
from microzona.processing_provider.framework.run import Run
from support import Feedback, band, in_background, lattice, points, readings, refusal, rows, run, sheets, sounding

XY = lattice(3, 300.0)


def snapshot(folder):
    """Hidden ones too."""
    return {path.relative_to(folder): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def left_in_memory(folder):
    """Of runs that wrote there."""
    gc.collect()
    alive = gc.get_objects()
    held = [each.source() for each in alive if isinstance(each, QgsMapLayer) and not sip.isdeleted(each)]
    held += [str(each.values) for each in alive if isinstance(each, Run)]
    return [text for text in held if str(folder) in text]


def stations(vs30_ms, xy=XY):
    return points(xy, vs30_ms=vs30_ms + xy[:, 0] / 100)


def least_vs30(source):
    return min(row["vs30_ms"] for row in rows(source))


class Impatient(Feedback):
    """Cancels when it has been asked so many times."""

    def __init__(self, patience=np.inf):
        super().__init__()
        self.patience, self.asked = patience, 0

    def isCanceled(self):
        self.asked += 1
        if self.asked > self.patience:
            self.cancel()
        return super().isCanceled()


def test_every_algorithm_has_a_case(provider):
    assert set(CASES) == {algorithm.name() for algorithm in provider.algorithms()}


@pytest.mark.parametrize("name", sorted(set(CASES) - {"applystyle", "studymodel"}))
def test_cancel_midway_and_at_the_last_moment(small_inputs, tmp_path, name):
    parameters, counting = {**small_inputs.parameters(name), **destinations(name, tmp_path, False)}, Impatient()
    run(name, counting, **parameters)
    earlier = snapshot(tmp_path)
    for patience in (counting.asked // 2, counting.asked - 1):
        assert "Cancelled" in refusal(name, feedback=Impatient(patience), **parameters)
        assert snapshot(tmp_path) == earlier
    assert not left_in_memory(tmp_path)
    if name != "study":  # which is slow, and runs again after a kill
        run(name, **parameters)
        assert set(snapshot(tmp_path)) == set(earlier)


def test_a_cancelled_model_stops_at_its_step(small_inputs, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    with contextlib.suppress(QgsProcessingException):  # between two steps, QGIS stops without an error
        run("studymodel", feedback, **small_inputs.parameters("studymodel"), **destinations("studymodel", tmp_path))
    assert not list(tmp_path.rglob("*.pdf")) + list(tmp_path.glob("mops*")) + list(tmp_path.rglob(".*"))


@pytest.fixture
def study(tmp_path):
    return {"VS_SITES": stations(200), "AG": 0.2, "MAGNITUDE": 6.0, "REPORT": False, "FOLDER": str(tmp_path)}


def test_the_window_takes_a_click_on_cancel_while_the_sheets_are_made(study, tmp_path):
    (tmp_path / "study.gpkg").write_text("earlier")
    feedback, click = Feedback(), QTimer()
    click.timeout.connect(lambda: any(tmp_path.glob(".*/*.pdf")) and feedback.cancel())
    click.start(10)
    succeeded, *_ = in_background("study", study, feedback)
    click.stop()
    assert not succeeded
    assert snapshot(tmp_path) == {Path("study.gpkg"): b"earlier"}


def test_a_sheet_that_fails_fails_the_task(study, tmp_path, monkeypatch):
    def fail(_layout, path, _monitor):
        raise unwritable(path.name, "the PDF export failed")

    monkeypatch.setattr(atlas, "_export", fail)
    feedback = Feedback()
    assert not in_background("study", study, feedback)[0]
    assert "the PDF export failed" in feedback.textLog()
    assert not snapshot(tmp_path)
    assert not left_in_memory(tmp_path)


def test_a_script_may_hold_the_main_thread_until_the_task_ends(study, tmp_path, monkeypatch):
    monkeypatch.setattr(main_thread, "_PATIENCE_S", 0.2)
    ended = []
    assert in_background("study", study, while_waiting=lambda task: ended.append(task.waitForFinished(120_000)))[0]
    assert ended == [True]
    assert 4 in sheets(tmp_path)


def test_a_killed_study(small_inputs, tmp_path):
    parameters = {"VS_SITES": small_inputs.made("vsprofile"), "AG": 0.2, "MAGNITUDE": 6, "FOLDER": str(tmp_path)}
    run("study", **parameters, REPORT=False)
    earlier = snapshot(tmp_path)
    command = [sys.executable, "-m", "microzona", "run", "study", *(f"{a}={b}" for a, b in parameters.items())]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        while not any(tmp_path.glob(".*/*.pdf")):
            assert process.poll() is None
            time.sleep(0.02)
        process.kill()
    assert snapshot(tmp_path).items() > earlier.items()
    run("study", **parameters, REPORT=False)
    assert set(snapshot(tmp_path)) == set(earlier)


def contents(path):
    """What a user would find there."""
    if path.suffix in (".tif", ".asc"):
        return np.nan_to_num(band(path)).tolist()
    if path.suffix == ".pdf":
        return path.read_bytes().rstrip()[-5:], path.stat().st_size // 10_000
    if path.suffix in (".gpkg", ".dbf", ".csv", ".geojson"):
        opened = QgsVectorLayer(f"{path}|layername={path.stem}")
        return [{**row, "shape": str(row["shape"])} for row in rows(opened)], opened.metadata().abstract()
    return path.suffix in (".qgz", ".docx") or path.stat().st_size


@pytest.mark.parametrize(
    ("name", "output", "file"),
    [
        *(("liquefactioncpt", "PROFILES", f"a.{kind}") for kind in ("gpkg", "shp", "csv", "geojson")),
        *(("interpolate", "OUTPUT", f"a.{kind}") for kind in ("tif", "asc")),
        ("liquefactioncpt", "PAGES", "a.pdf"),
        *((name, "FOLDER", "") for name in ("mapsheets", "report", "exportsrai")),
    ],
)
def test_a_full_drive(small_inputs, drive, name, output, file):
    parameters = {**small_inputs.parameters(name), output: str(drive.path / file)}
    parameters.update({"CELL_SIZE": 4} if name == "interpolate" else {})
    parameters.update({"SITES": small_inputs.few_sites, "WATER_DEPTH": 1} if output == "PAGES" else {})
    run(name, **parameters)
    files = [path for path in drive.path.rglob("*") if path.is_file() and (file or path.suffix != ".gpkg")]
    whole, needed = [contents(path) for path in files], shutil.disk_usage(drive.path).used
    earlier = snapshot(drive.path)
    for free in (0, needed // 3, needed - 8192, needed - 4096):
        drive.leave_free(max(free, 0))
        message = refusal(name, **parameters)
        assert "cannot be written: No space left on device" in message
        assert ".microzona" not in message
        assert snapshot(drive.path) == earlier
    drive.leave_free(needed + 2_000_000)
    run(name, **parameters)
    assert [contents(path) for path in files] == whole


def test_a_drive_that_is_full_only_for_a_moment(drive, monkeypatch):
    parameters = {"INPUT": stations(200), "FIELD": "vs30_ms", "CELL_SIZE": 2}
    parameters.update(OUTPUT=str(drive.path / "a.tif"), ERROR=str(drive.path / "b.tif"))
    run("interpolate", **parameters)
    earlier, feedback = snapshot(drive.path), Feedback()
    drive.leave_free(4096)
    feedback.progressChanged.connect(lambda percent: percent == 100 and drive.leave_free(10**7))
    assert "No space left" in refusal("interpolate", feedback=feedback, **parameters)
    assert snapshot(drive.path) == earlier


@pytest.mark.parametrize("name", ["vsprofile", "interpolate", "study", "exportsrai"])
def test_a_read_only_drive(small_inputs, drive, name):
    parameters = {**small_inputs.parameters(name), **destinations(name, drive.path, with_pages=False)}
    parameters.update({"REPORT": False, "CPT_SITES": None, "CPT_READINGS": None} if name == "study" else {})
    run(name, **parameters)
    earlier = snapshot(drive.path)
    drive.make_read_only()
    assert "cannot be written: Read-only file system" in refusal(name, **parameters)
    assert snapshot(drive.path) == earlier
    drive.make_read_only(False)
    run(name, **parameters)


def test_a_layer_among_others_in_a_geopackage(drive):
    path = run("amplification", INPUT=stations(210), OUTPUT=str(drive.path / "all.gpkg"))["OUTPUT"]
    output = {"OUTPUT": f"ogr:dbname='{path}' table=\"città 1\" (shape)"}
    source = run("amplification", INPUT=stations(200), **output)["OUTPUT"]
    many, counting = stations(300, lattice(150, 5.0)), Impatient()
    run("amplification", counting, INPUT=many, OUTPUT=output["OUTPUT"].replace("all.gpkg", "other.gpkg"))
    assert "Cancelled" in refusal("amplification", feedback=Impatient(counting.asked - 2), INPUT=many, **output)
    assert least_vs30(source) == 200
    for free in (0, 1_000_000):
        drive.leave_free(free)
        assert "cannot be written" in refusal("amplification", INPUT=many, **output)
        drive.leave_free(10**8)
        assert least_vs30(source) == 200
    assert run("amplification", INPUT=many, **output)["OUTPUT"] == source
    assert (least_vs30(source), len(rows(source)), least_vs30(f"{path}|layername=all")) == (300, 150**2, 210)


def test_two_layers_join_a_geopackage_together(small_inputs, drive):
    path = drive.path / "all.gpkg"
    outputs = {name: f"ogr:dbname='{path}' table=\"{name}\" (geom)" for name in ("OUTPUT", "PROFILES")}
    parameters = {**small_inputs.parameters("liquefactioncpt"), **outputs}
    earlier = [each["lpi"] for each in run("liquefactioncpt", **parameters).rows()]
    long = readings(*(sounding(f"S{number}", step_m=0.005) for number in range(9)))
    drive.leave_free(1_000_000)
    assert "cannot be written" in refusal("liquefactioncpt", **{**parameters, "READINGS": long})
    drive.leave_free(10**8)
    assert [each["lpi"] for each in rows(f"{path}|layername=OUTPUT")] == earlier
    assert len(rows(f"{path}|layername=PROFILES")) == 900
    assert "Two outputs" in refusal("liquefactioncpt", **{**parameters, "PROFILES": outputs["OUTPUT"]})


def test_a_geopackage_that_cannot_be_opened_is_not_made_anew(tmp_path):
    path = Path(run("amplification", INPUT=stations(210), OUTPUT=str(tmp_path / "all.gpkg"))["OUTPUT"])
    with contextlib.closing(sqlite3.connect(path)) as other:
        other.executescript("PRAGMA journal_mode = DELETE; BEGIN EXCLUSIVE")
        assert "cannot be written" in refusal("mops", VS30=stations(200), OUTPUT=f"ogr:dbname='{path}' table=\"b\"")
    assert least_vs30(f"{path}|layername=all") == 210


def has_a_rule_for_each_zone(zones):
    filters = {rule.filterExpression() for rule in zones.renderer().rootRule().children()}
    return {f"tipo_z = {row['tipo_z']}" for row in rows(zones)} <= filters


@pytest.mark.parametrize("output", ["{path}", "ogr:dbname='{path}' table=\"zones\" (geom)"])
def test_zones_that_the_earlier_result_lacked_are_drawn(tmp_path, project, output):
    source = run("mops", VS30=stations(200), OUTPUT=output.format(path=tmp_path / "zones.gpkg"))["OUTPUT"]
    opened = project.addMapLayer(QgsVectorLayer(source, "Zones", "ogr"))
    xy = lattice(4, 500.0)
    varied = {"VS30": points(xy, vs30_ms=200 + xy[:, 0] / 4), "HVSR": points(xy, f0_hz=0.5 * 2 ** (xy[:, 1] / 350))}
    run_in(project, "mops", {**varied, "OUTPUT": output.format(path=tmp_path / "zones.gpkg")}, False)
    assert max(row["tipo_z"] for row in rows(source)) > 2010
    assert has_a_rule_for_each_zone(opened if output == "{path}" else QgsVectorLayer(source))


def test_a_layer_among_others_is_loaded_styled(tmp_path, project):
    given = QgsProcessingOutputLayerDefinition(f"ogr:dbname='{tmp_path}/all.gpkg' table=\"zone\" (geom)", project)
    _, results, context = in_background("mops", {"VS30": stations(200), "OUTPUT": given}, project=project)
    assert list(context.layersToLoadOnCompletion()) == [results["OUTPUT"]]
    assert QgsVectorLayer(results["OUTPUT"]).renderer().type() == "RuleRenderer"


@pytest.fixture
def project():
    own = QgsProject()
    yield own
    own.clear()


@pytest.fixture
def as_on_windows(monkeypatch):
    """Where a file that is open cannot be moved."""
    move = Path.replace

    def unless_open(source, target):
        for descriptor in Path("/proc/self/fd").iterdir():
            with contextlib.suppress(FileNotFoundError):
                if descriptor.readlink() == source:
                    raise PermissionError(13, "it is being used by another process", str(source))
        return move(source, target)

    monkeypatch.setattr(Path, "replace", unless_open)


def run_in(project, name, parameters, is_in_background):
    if is_in_background:
        feedback = Feedback()
        if not in_background(name, parameters, feedback, project)[0]:
            raise QgsProcessingException(feedback.textLog())
    else:
        context = QgsProcessingContext()
        context.setProject(project)
        run(name, context=context, **parameters)


@pytest.mark.usefixtures("as_on_windows")
@pytest.mark.parametrize("is_in_background", [False, True])
def test_layers_that_are_open_show_the_new_study(study, tmp_path, project, is_in_background):
    run("study", **study)
    zones = project.addMapLayer(QgsVectorLayer(f"{tmp_path}/study.gpkg|layername=mops", "My zones", "ogr"))
    sites = project.addMapLayer(QgsVectorLayer(f"{tmp_path}/study.gpkg|layername=vs_sites", "Sites", "ogr"))
    surface = project.addMapLayer(QgsRasterLayer(str(tmp_path / "vs30.tif"), "Vs30"))
    zones.setOpacity(0.4)
    sites.setSubsetString("site_id <> 'S8'")
    sites.startEditing()
    assert least_vs30(sites) == 200
    run_in(project, "study", {**study, "VS_SITES": stations(300), "RULE": 2}, is_in_background)
    assert (least_vs30(sites), sites.featureCount()) == (300, 8)
    assert least_vs30(zones) > 300
    assert surface.dataProvider().sample(surface.extent().center(), 1)[0] == pytest.approx(303, abs=0.1)
    assert (zones.name(), zones.opacity(), zones.renderer().type()) == ("My zones", 0.4, "RuleRenderer")
    assert "RULE=2" in zones.metadata().abstract()


@pytest.mark.usefixtures("as_on_windows")
@pytest.mark.parametrize("is_in_background", [False, True])
@pytest.mark.parametrize("file", ["a.gpkg", "a.shp"])
def test_an_open_layer_is_replaced_by_its_own_result_unless_it_has_edits(tmp_path, project, file, is_in_background):
    path = run("amplification", INPUT=stations(200), OUTPUT=str(tmp_path / file))["OUTPUT"]
    opened = project.addMapLayer(QgsVectorLayer(path, "Sites", "ogr"))
    parameters = {"INPUT": opened.id(), "RULE": 1, "OUTPUT": path}
    opened.startEditing()
    opened.changeAttributeValue(2, opened.fields().lookupField("vs30_ms"), 190.0)
    with pytest.raises(QgsProcessingException, match="Sites has unsaved edits"):
        run_in(project, "amplification", parameters, is_in_background)
    assert opened.commitChanges()
    run_in(project, "amplification", parameters, is_in_background)
    assert least_vs30(opened) == least_vs30(path) == 190
    assert all(row["fa_source"].endswith("linear") for row in rows(opened))


@pytest.mark.usefixtures("as_on_windows")
def test_a_file_that_another_program_holds_on_windows(study, tmp_path):
    run("study", **study)
    earlier = snapshot(tmp_path)
    with (tmp_path / "04_mops.pdf").open("rb"):
        assert "04_mops.pdf cannot be written: it is being used" in refusal("study", **study)
    assert snapshot(tmp_path) == earlier
