"""The maps of a folder's project as PNG pictures, for a document. Main thread only."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize
from qgis.PyQt.QtGui import QImage

from ..core.messages import InputError
from .layout import add_grid, add_map, add_scale_bar_and_arrow
from .legend import Section, add_legend
from .page import Box
from .styles import is_crowded

_BORDER_MM, _SCALE_BAR_MM = 5.0, 13.0
_LETTERING = 0.85  # beside that of a sheet on A3
_LEGENDS = ((0.92, 2, False), (0.8, 2, False), (0.8, 3, False))
_LONG_LEGENDS = ((0.8, 4, True), (0.8, 3, False), (0.8, 1, False))


@contextmanager
def pictures_of(project_file: Path) -> Iterator[Pictures]:
    """For study.qgz or sheets.qgz, which is not changed."""
    project = QgsProject()
    try:
        if not project.read(str(project_file)):
            raise InputError("{file} cannot be opened as a QGIS project. Make the sheets again.", file=project_file)
        yield Pictures(project)
    finally:
        project.clear()


class Pictures:
    """Each shows the whole territory, even where the sheet is in tiles."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project
        layouts = project.layoutManager().printLayouts()
        self._sheets = {layout.name(): layout for layout in layouts if layout.itemById("map") is not None}

    @property
    def names(self) -> list[str]:
        """Of the sheets that are maps, such as "04_mops"."""
        return sorted(self._sheets)

    def sheet(self, name: str, width_mm: float = 165.0, dpi: int = 150) -> bytes:
        """The map with its grid, and the scale bar and legend beneath."""
        sheet = self._sheets[name]
        layers = sheet.itemById("map").layers()
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and is_crowded(layer):
                layer.setLabelsEnabled(False)
        frame = self._map(layers, _BORDER_MM, width_mm, most_height_mm=0.66 * width_mm)
        add_grid(frame, _LETTERING)
        below = Box(_BORDER_MM, frame.rect().height() + 1.6 * _BORDER_MM, width_mm - 2 * _BORDER_MM, _SCALE_BAR_MM)
        add_scale_bar_and_arrow(frame, below._replace(x=width_mm - _BORDER_MM - 85, width=85), _LETTERING)
        legend = sheet.itemById("legend")
        listed = [node.layer() for node in legend.model().rootGroup().findLayers()] if legend else []
        sections = [
            Section.of(layer, layer.name(), list(layer.getFeatures()))
            for layer in listed
            if isinstance(layer, QgsVectorLayer)
        ]
        place = below.lowered(_SCALE_BAR_MM - 4)
        legend = add_legend(frame, sections, place._replace(height=0.6 * width_mm), _LETTERING, _LEGENDS)
        legend = legend or add_legend(frame, sections, place._replace(height=math.inf), _LETTERING, _LONG_LEGENDS)
        height_mm = place.y + (legend.rect().height() if legend else 4) + 2
        self._layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width_mm, height_mm))
        return as_png(QgsLayoutExporter(self._layout).renderPageToImage(0, QSize(), dpi))

    def _map(
        self, layers: list[QgsMapLayer], border_mm: float, width_mm: float, most_height_mm: float
    ) -> QgsLayoutItemMap:
        self._layout = QgsPrintLayout(self._project)  # held here, since its items do not keep it alive
        self._layout.initializeDefaults()
        ground = _ground(self._project)
        inner_mm = width_mm - 2 * border_mm
        m_per_mm = max(1.06 * max(ground.width() / inner_mm, ground.height() / most_height_mm), 1.0)
        height_mm = min(max(1.06 * ground.height() / m_per_mm, inner_mm / 3), most_height_mm)
        extent = QgsRectangle.fromCenterAndSize(ground.center(), inner_mm * m_per_mm, height_mm * m_per_mm)
        return add_map(self._layout, Box(border_mm, border_mm, inner_mm, height_mm), extent, layers)


def _ground(project: QgsProject) -> QgsRectangle:
    """The territory as the sheets were framed on it, or else whatever the project last showed."""
    corners = project.readListEntry("microzona", "ground")[0]
    return QgsRectangle(*map(float, corners)) if corners else QgsRectangle(project.viewSettings().defaultViewExtent())


def as_png(image: QImage) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")
    return bytes(buffer.data())
