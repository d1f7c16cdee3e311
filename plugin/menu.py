"""What the entries of the plugin's menu do."""

from __future__ import annotations

import tempfile
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from ..examples import bassa_romagna
from ..processing_provider.delivery import example
from ..processing_provider.provider import study_model


def open_study(_iface: Any, values: dict[str, Any] | None = None) -> Any:
    import processing

    dialog = processing.createAlgorithmDialog("microzona:study", values or {})
    dialog.show()
    return dialog


def open_example(iface: Any) -> Any:
    """Add the example's surveys to the project, and open the study with them filled in."""
    import processing

    # A folder of its own each time: an earlier copy may be open, and on Windows could not be replaced.
    folder = tempfile.mkdtemp(prefix="example-", dir=QgsProcessingUtils.tempFolder())
    geopackage = processing.run("microzona:example", {"FOLDER": folder})[example.GEOPACKAGE]
    project = QgsProject.instance()
    group = project.layerTreeRoot().insertGroup(0, bassa_romagna.TITLE)
    values: dict[str, Any] = {
        "AG": bassa_romagna.AG_G,
        "MAGNITUDE": bassa_romagna.MAGNITUDE,
        "TITLE": bassa_romagna.TITLE,
    }
    for name, (parameter, _) in example.LAYERS.items():
        layer = project.addMapLayer(QgsVectorLayer(f"{geopackage}|layername={name}", name, "ogr"), False)
        group.addLayer(layer)
        values[parameter] = layer.id()
    area, canvas = project.mapLayer(values["AREA"]), iface.mapCanvas()
    if not project.crs().isValid():
        project.setCrs(area.crs())
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(area, area.extent().scaled(1.05)))
    canvas.refresh()
    return open_study(iface, values)


def open_model_copy(_iface: Any) -> Any:
    """A provider's model cannot be edited in place. The designer asks where to save this copy."""
    from processing.modeler.ModelerDialog import ModelerDialog

    designer = ModelerDialog.create(study_model())
    designer.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    designer.show()
    return designer


ENTRIES = (
    ("Run a study…", open_study),
    ("Open the example", open_example),
    ("Open a copy of the study in the model designer", open_model_copy),
)
