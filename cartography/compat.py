"""Everything that differs between the QGIS versions from 3.22 on."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsField,
    QgsLegendStyle,
    QgsPalLayerSettings,
    QgsRasterBlock,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThreadPool
from qgis.PyQt.QtGui import QFont

from .text import text_format

_VERSION = Qgis.QGIS_VERSION_INT
_BLOCK_TYPES = {1: "u1", 2: "u2", 3: "i2", 4: "u4", 5: "i4", 6: "f4", 7: "f8", 14: "i1"}  # by Qgis.DataType


def new_field(name: str, kind: type) -> QgsField:
    """A field for `str`, `int` or `float` values."""
    if _VERSION >= 33800:
        from qgis.PyQt.QtCore import QMetaType

        types = {str: QMetaType.Type.QString, int: QMetaType.Type.Int, float: QMetaType.Type.Double}
    else:
        from qgis.PyQt.QtCore import QVariant

        types = {str: QVariant.String, int: QVariant.Int, float: QVariant.Double}
    return QgsField(name, types[kind])


def is_container(field: QgsField) -> bool:
    """A map or a list, by the numbers that QVariant and QMetaType share."""
    return getattr(field.type(), "value", field.type()) in (8, 9, 11)


def is_null(value: object) -> bool:
    """An empty attribute is a null QVariant, QDate or QTime on Qt 5, and None on Qt 6."""
    return value is None or (hasattr(value, "isNull") and value.isNull())


def over_point() -> Any:
    """The label placement. From 3.26 its old name is also that of a position around a point."""
    return Qgis.LabelPlacement.OverPoint if _VERSION >= 32600 else QgsPalLayerSettings.Placement.OverPoint


def set_label_font(label: Any, font: QFont) -> None:
    if _VERSION >= 32400:
        label.setTextFormat(text_format(font))
    else:
        label.setFont(font)


def set_legend_font(legend: Any, part: QgsLegendStyle.Style, font: QFont) -> None:
    if _VERSION >= 33000:
        legend.rstyle(part).setTextFormat(text_format(font))
    else:
        legend.setStyleFont(part, font)


def save_default_style(layer: QgsVectorLayer) -> None:
    """Into a GeoPackage, where the layer finds it whenever it is opened."""
    n_own, keys, names, *_ = layer.listStylesInDatabase()
    for key, name in list(zip(keys, names))[: max(n_own, 0)]:
        # QGIS 3.22 would ask about a namesake in a window, and hang a background task.
        if name == layer.name() and not layer.deleteStyleFromDatabase(key)[0]:
            return
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save(layer.name(), "", True, "")


def block_values(block: QgsRasterBlock) -> np.ndarray | None:
    """A raster block as reals, with NaN for no data; None for colours and complex numbers."""
    kind = _BLOCK_TYPES.get(int(getattr(block.dataType(), "value", block.dataType())))
    if kind is None:
        return None
    values = np.frombuffer(bytes(block.data()), kind).reshape(block.height(), block.width())
    is_void = values == np.array(block.noDataValue()).astype(kind) if block.hasNoDataValue() else False
    return np.where(is_void, np.nan, values.astype(float))


def task_pool() -> QThreadPool:
    manager = QgsApplication.taskManager()
    return manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()
