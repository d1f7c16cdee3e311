"""Run inside the QGIS desktop by `qgis --code`: what a user does there, with what they find written down as JSON.

A visit is a generator. At each `yield`, QGIS gets on with its events.
"""

import ctypes
import gc
import json
import os
import shutil
import sys
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget

FOLDER = Path(os.environ["MICROZONA_VISIT"])
PLAN = json.loads((FOLDER / "plan.json").read_text())
IFACE, REGISTRY = qgis.utils.iface, QgsApplication.processingRegistry()
found = {"errors": []}


def until(condition):
    while not condition():
        yield


def pause(ticks=10):
    yield from range(ticks)


def menu():
    menus = [action.menu() for action in IFACE.pluginMenu().actions() if action.text() == "&Microzona"]
    return {action.text(): action for each in menus for action in each.actions()}


def state():
    provider = REGISTRY.providerById("microzona")
    return {
        "menu": list(menu()),
        "algorithms": sorted(each.name() for each in provider.algorithms()) if provider else [],
    }


def open_dialog():
    shown = (each for each in QApplication.topLevelWidgets() if each.isVisible())
    return next((each for each in shown if isinstance(each, QgsProcessingAlgorithmDialogBase)), None)


def install():
    import pyplugin_installer

    found["before"] = state()
    pyplugin_installer.instance().installFromZipFile(PLAN["zip"])
    yield from pause()
    found["installed"], found["source"] = state(), sys.modules["microzona"].__file__


def press_run(dialog, name):
    finished = []
    dialog.algorithmFinished.connect(lambda succeeded, _results: finished.append(succeeded))
    yield from pause()
    dialog.grab().save(str(FOLDER / f"{name}_dialog.png"))
    dialog.runButton().click()
    yield from until(lambda: finished)
    dialog.close()
    canvas = IFACE.mapCanvas()
    yield from pause(50)
    yield from until(lambda: not canvas.isDrawing())
    IFACE.mainWindow().grab().save(str(FOLDER / f"{name}_window.png"))
    canvas.saveAsImage(str(FOLDER / f"{name}_canvas.png"))
    found[name] = {
        "succeeded": finished[0],
        "layers": {each.name(): each.renderer().type() for each in canvas.layers()},
    }


def study_from_the_menu():
    menu()["Open the example"].trigger()
    yield from until(open_dialog)
    dialog = open_dialog()
    dialog.setParameters({**dialog.createProcessingParameters(), "FOLDER": str(FOLDER / "study")})
    found["inputs"] = {layer.name(): layer.id() for layer in QgsProject.instance().mapLayers().values()}
    yield from press_run(dialog, "study")


def study_again_over_its_open_layers():
    menu()["Run a study…"].trigger()
    yield from until(open_dialog)
    dialog = open_dialog()
    given = {"VS_SITES": found["inputs"]["vs_sites"], "VS_LAYERS": found["inputs"]["vs_layers"], "REPORT": False}
    dialog.setParameters({**given, "AG": 0.2, "MAGNITUDE": 6, "FOLDER": str(FOLDER / "study")})
    (zones,) = QgsProject.instance().mapLayersByName("MOPS")
    before = zones.featureCount()
    yield from press_run(dialog, "again")
    stored = QgsVectorLayer(zones.source()).featureCount()
    found["again"]["zones"] = before, len(list(zones.getFeatures())), stored


def model_from_the_toolbox():
    project = QgsProject.instance()
    project.removeMapLayers([key for key in project.mapLayers() if key not in found["inputs"].values()])
    toolbox = IFACE.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    toolbox.show()
    toolbox.searchBox.setText(REGISTRY.algorithmById("microzona:studymodel").displayName())
    yield from pause(50)
    tree = toolbox.algorithmTree
    index = tree.model().index(0, 0)
    while tree.algorithmForIndex(index) is None or tree.algorithmForIndex(index).name() != "studymodel":
        index = tree.indexBelow(index)
        assert index.isValid(), "the toolbox does not find the model"
    tree.setCurrentIndex(index)
    QTimer.singleShot(0, lambda: tree.doubleClicked.emit(index))  # it does not return while the dialog is open
    yield from until(open_dialog)
    dialog = open_dialog()
    surveys = {name.upper(): key for name, key in found["inputs"].items()}
    dialog.setParameters({**dialog.createProcessingParameters(), **surveys, "AG": 0.205, "MAGNITUDE": 6.14})
    yield from press_run(dialog, "model")


def every_dialog():
    import processing

    found["dialogs"] = {}
    for algorithm in REGISTRY.providerById("microzona").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.resize(900, 700)
        dialog.show()
        yield from pause(3)
        dialog.grab().save(str(FOLDER / f"dialog_{algorithm.name()}.png"))
        names = {each.name() for each in algorithm.parameterDefinitions()}
        found["dialogs"][algorithm.name()] = sorted(names - set(dialog.mainWidget().wrappers))
        dialog.close()
    menu()["Open a copy of the study in the model designer"].trigger()
    yield from pause()
    designer = qgis.utils.plugins["microzona"].windows[-1]
    found["steps in the designer"] = len(designer.model().childAlgorithms())
    designer.close()


def reload():
    menu()["Run a study…"].trigger()  # a dialog that is left open must do no harm
    yield from until(open_dialog)
    found["unloaded"] = qgis.utils.unloadPlugin("microzona") and state()
    gc.collect()
    yield from pause()
    if open_dialog():
        open_dialog().close()
    qgis.utils.loadPlugin("microzona")
    qgis.utils.startPlugin("microzona")
    qgis.utils.reloadPlugin("microzona")
    yield from pause()
    found["reloaded"] = state()


def resident_mb():
    """Less matplotlib's cache of its last 4,096 texts, which takes 3 MB and up to 50 runs to fill."""
    if cached := getattr(sys.modules.get("matplotlib.text"), "_get_text_metrics_with_cache_impl", None):
        cached.cache_clear()
    gc.collect()
    ctypes.CDLL(None).malloc_trim(0)  # what was freed is then given back
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") / 2**20


class MallocInfo(ctypes.Structure):
    _fields_ = (("counts", ctypes.c_size_t * 10),)


def heap_mb():
    """What is in use, without the gaps that the allocator cannot give back, or Python's small objects."""
    library = ctypes.CDLL(None)
    library.mallinfo2.restype = MallocInfo
    counts = library.mallinfo2().counts
    return (counts[4] + counts[7]) / 2**20  # hblkhd and uordblks


def run_as_the_dialog_would(algorithm, parameters):
    """In the background, unless the algorithm or this QGIS forbids it. Returns what went wrong."""
    context, feedback, outcome = QgsProcessingContext(), QgsProcessingFeedback(), []
    context.setProject(QgsProject.instance())
    if algorithm.flags() & algorithm.Flag.FlagNoThreading:
        outcome.append(algorithm.run(parameters, context, feedback)[1])
    else:
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        task.executed.connect(lambda succeeded, _results: outcome.append(succeeded))
        QgsApplication.taskManager().addTask(task)
    yield from until(lambda: outcome)
    yield from pause(2)
    return None if outcome[0] else feedback.textLog()


def every_algorithm():
    QgsProject.instance().clear()
    found["memory_mb"], found["heap_mb"], found["open files"] = {}, {}, {}
    for name, parameters in PLAN["runs"].items():
        print(name, file=sys.__stderr__, flush=True)  # the last line of the log after a crash
        for _ in range(PLAN["rounds"]):
            failure = yield from run_as_the_dialog_would(REGISTRY.algorithmById(f"microzona:{name}"), parameters)
            assert failure is None, f"{name}: {failure}"
            found["memory_mb"].setdefault(name, []).append(resident_mb())
            found["heap_mb"].setdefault(name, []).append(heap_mb())
            found["open files"].setdefault(name, []).append(len([*Path("/proc/self/fd").iterdir()]))
        shutil.rmtree(FOLDER / "runs" / name, ignore_errors=True)


def visit():
    try:
        yield from pause(50)
        IFACE.mainWindow().resize(1500, 950)
        for step in PLAN["steps"]:
            print(step, file=sys.__stderr__, flush=True)
            yield from globals()[step]()
    except Exception:
        found["errors"].append(traceback.format_exc())
    (FOLDER / "found.json").write_text(json.dumps(found))
    if found["errors"]:
        os._exit(1)
    QgsProject.instance().setDirty(False)
    QTimer.singleShot(0, IFACE.mainWindow().findChild(QAction, "mActionExit").trigger)


def advance():
    if next(steps, StopIteration) is not StopIteration:
        QTimer.singleShot(10, advance)


def note_error(*error):
    found["errors"].append("".join(traceback.format_exception(*error)))


sys.excepthook, steps = note_error, visit()
QTimer.singleShot(0, advance)
