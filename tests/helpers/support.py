"""Layers in and out of the real Processing framework."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from shapely import wkb

from basics import EAST, NORTH, ROOT, SHARED, UTM, assert_tiles, at, lattice, pdf_text, read_csv, rectangle  # noqa: F401
from microzona.cartography.compat import is_null

_TYPES = {str: "string(0)", float: "double", int: "integer", bool: "boolean"}


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, text):
        self.warnings.append(text)


class Results(dict):
    warnings = ""

    def rows(self, name="OUTPUT"):
        return rows(self[name])

    def by_id(self, name="OUTPUT"):
        return {row["site_id"]: row for row in self.rows(name)}


def run(algorithm, feedback=None, context=None, **parameters):
    import processing

    definitions = QgsApplication.processingRegistry().algorithmById(f"microzona:{algorithm}")
    for output in definitions.destinationParameterDefinitions():
        if not output.flags() & output.Flag.FlagOptional:
            parameters.setdefault(output.name(), "TEMPORARY_OUTPUT")
    feedback = feedback or Feedback()
    results = Results(processing.run(f"microzona:{algorithm}", parameters, feedback=feedback, context=context))
    results.warnings = "\n".join(feedback.warnings)
    return results


def in_background(algorithm, parameters, feedback=None, project=None, while_waiting=None):
    """As the dialog runs it. Returns whether it succeeded, its results, and the context that owns their layers."""
    context, feedback, outcome, loop = QgsProcessingContext(), feedback or Feedback(), [], QEventLoop()
    context.setProject(project)
    registered = QgsApplication.processingRegistry().algorithmById(f"microzona:{algorithm}")
    task = QgsProcessingAlgRunnerTask(registered, parameters, context, feedback)
    task.executed.connect(lambda *arguments: (outcome.extend(arguments), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    if while_waiting is not None:
        while_waiting(task)
    if not outcome:
        loop.exec()
    return (*outcome, context)


def refusal(algorithm, **parameters):
    """The message with which a run stops."""
    with pytest.raises(QgsProcessingException) as stopped:
        run(algorithm, **parameters)
    assert "Traceback" not in str(stopped.value)
    return str(stopped.value)


def layer(shapes=None, crs=UTM, name="test", **columns):
    """A memory layer. A column's type is that of its first value that is not None."""
    columns = {
        field: np.asarray(values).tolist() if isinstance(values, np.ndarray) else list(values)
        for field, values in columns.items()
    }
    kinds = {field: {type(value) for value in values if value is not None} for field, values in columns.items()}
    fields = "&".join(
        f"field={field}:{_TYPES[next((k for k in _TYPES if k in kind), float)]}" for field, kind in kinds.items()
    )
    geometry = "None" if shapes is None else shapes[0].geom_type if shapes else "Point"
    made = QgsVectorLayer(f"{geometry}?{fields}", name, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    features = []
    for row in range(len(shapes) if shapes is not None else len(next(iter(columns.values())))):
        feature = QgsFeature(made.fields())
        feature.setAttributes([values[row] for values in columns.values()])
        if shapes is not None and shapes[row] is not None:
            feature.setGeometry(QgsGeometry.fromWkt(shapes[row].wkt))
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    made.updateExtents()
    return made


def points(xy, **columns):
    columns.setdefault("site_id", [f"S{number}" for number in range(len(xy))])
    return layer([at(x, y) for x, y in xy], **columns)


def rows(source):
    """The features as dictionaries, with a shapely geometry under "shape"."""
    source = QgsVectorLayer(source, "result", "ogr") if isinstance(source, str) else source
    assert source.isValid()
    return [
        {
            **{
                name: None if is_null(value) else value
                for name, value in zip(source.fields().names(), feature.attributes())
            },
            "shape": wkb.loads(bytes(feature.geometry().asWkb())) if not feature.geometry().isEmpty() else None,
        }
        for feature in source.getFeatures()
    ]


def row_at(zones, point):
    return next(zone for zone in zones if zone["shape"].intersects(point))


def band(path):
    """A raster's values, NaN where it has none."""
    dataset = gdal.Open(str(path))
    first = dataset.GetRasterBand(1)
    values = np.frombuffer(first.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(dataset.RasterYSize, -1)
    return np.where(values == first.GetNoDataValue(), np.nan, values)


def sample(path, xy, origin=(EAST, NORTH)):
    west, cell, _, north, _, _ = gdal.Open(str(path)).GetGeoTransform()
    x, y = (np.atleast_2d(xy) + origin).T
    values = np.pad(band(path), 1, constant_values=np.nan)
    row, column = np.floor((north - y) / cell).astype(int) + 1, np.floor((x - west) / cell).astype(int) + 1
    return values[row.clip(0, values.shape[0] - 1), column.clip(0, values.shape[1] - 1)]


def sheets(folder):
    return sorted(int(path.name[:2]) for path in folder.glob("[0-9]*.pdf"))


def sounding(name, qc_mpa=4.0, fs_kpa=25.0, bottom_m=20.0, step_m=0.1):
    """Readings as columns. By default a loose sand; qc and fs may be functions of depth."""
    depth_m = (np.arange(1, round(bottom_m / step_m) + 1) * step_m).round(3)
    qc, fs = (
        np.broadcast_to(value(depth_m) if callable(value) else value, depth_m.shape) for value in (qc_mpa, fs_kpa)
    )
    return {"site_id": [name] * len(depth_m), "depth_m": depth_m.tolist(), "qc_mpa": qc.tolist(), "fs_kpa": fs.tolist()}


def readings(*soundings):
    return layer(
        name="readings", **{field: [value for each in soundings for value in each[field]] for field in soundings[0]}
    )
