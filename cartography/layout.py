"""One sheet as an editable print layout."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutItemShape,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont

from ..core.arrays import round_down_to_series
from .compat import set_label_font
from .legend import Section, add_legend
from .page import Box, Page
from .symbols import embedded_svg
from .text import MM_PER_POINT, font, italian_number, literal, text_format, wrap

_LINE_HEIGHT = 1.25
_RULE_MM = 0.3
# A coordinate is left out near a corner, where it would run into those of the other side.
_COORDINATE = (
    "if(if(@grid_axis = 'x', min(@grid_number - x_min(@map_extent), x_max(@map_extent) - @grid_number), "
    "min(@grid_number - y_min(@map_extent), y_max(@map_extent) - @grid_number)) > @map_extent_width / 40, "
    "to_string(to_int(@grid_number)), '')"
)


@dataclass(frozen=True)
class View:
    """What all the sheets of a study share."""

    page: Page
    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    scale: float


@dataclass(frozen=True)
class Wording:
    study: str
    sheet: str
    number: int
    notice: str
    method: str
    credit: str


def build_layout(
    project: QgsProject,
    name: str,
    view: View,
    wording: Wording,
    layers: Sequence[QgsMapLayer],
    legend: Sequence[Section],
) -> QgsPrintLayout:
    """The layout belongs to the project, which must outlive every use of it."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(name)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*view.page.size_mm))
    project.layoutManager().addLayout(layout)
    frame = _add_map(layout, view, layers)

    panel = _Panel(layout, view.page)
    panel.add_at_top("series", "MICROZONAZIONE SISMICA", 10, bold=True)
    panel.add_at_top("study", wording.study, 14, bold=True, most_lines=4)
    panel.rule_at_top()
    panel.add_at_top("sheet", wording.sheet, 13, bold=True)
    panel.add_at_top(
        "scale", f"Tavola {wording.number}  –  Scala 1:{italian_number(view.scale)}  (formato {view.page.paper})", 9.5
    )
    if wording.notice:
        panel.rule_at_top()
        panel.add_at_top("notice", wording.notice, 8.5, bold=True, most_lines=7)
    panel.rule_at_top()

    system = f"{view.crs.description()} ({view.crs.authid()})" if view.crs.authid() else view.crs.toProj()
    panel.add_at_bottom("credit", wording.credit, 6.5)
    panel.add_at_bottom(
        "crs", f"Sistema di riferimento: {system}. Reticolo in metri; la freccia indica il nord del reticolo.", 7.5
    )
    _add_scale_bar_and_arrow(frame, view, panel.take_from_bottom(17 * view.page.zoom))
    panel.rule_at_bottom()
    panel.add_at_bottom("method", wording.method, 7.5)
    panel.add_at_bottom("method heading", "Metodo", 8.5, bold=True)
    panel.rule_at_bottom()
    add_legend(frame, legend, panel.take_from_bottom(panel.free_mm), view.page.zoom)
    return layout


class _Panel:
    """Stacks texts from the top and from the bottom. What is left between them is the legend's."""

    def __init__(self, layout: QgsPrintLayout, page: Page) -> None:
        self._layout, self._zoom, self._outer = layout, page.zoom, page.panel
        self._gap = 2 * page.zoom
        self._x, self._width = self._outer.x + 2 * self._gap, self._outer.width - 4 * self._gap
        self._top, self._bottom = self._outer.y + 1.5 * self._gap, self._outer.y + self._outer.height - self._gap
        self._add_rectangle(self._outer, style="no", outline_width=str(_RULE_MM), joinstyle="miter")

    @property
    def free_mm(self) -> float:
        return self._bottom - self._top

    def take_from_bottom(self, height_mm: float) -> Box:
        box = Box(self._x, self._bottom - height_mm, self._width, height_mm)
        self._bottom = box.y - self._gap / 2
        return box

    def add_at_top(self, name: str, text: str, size_pt: float, bold: bool = False, most_lines: int = 99) -> None:
        face, height_mm = self._measured(text, size_pt, bold, most_lines)
        self._add_label(name, text, face, Box(self._x, self._top, self._width, height_mm))
        self._top += height_mm + self._gap / 2

    def add_at_bottom(self, name: str, text: str, size_pt: float, bold: bool = False) -> None:
        face, height_mm = self._measured(text, size_pt, bold, most_lines=99)
        self._add_label(name, text, face, self.take_from_bottom(height_mm))

    def rule_at_top(self) -> None:
        self._add_rule(self._top + self._gap / 2)
        self._top += 1.7 * self._gap

    def rule_at_bottom(self) -> None:
        self._add_rule(self._bottom - self._gap / 2)
        self._bottom -= 1.5 * self._gap

    def _measured(self, text: str, size_pt: float, bold: bool, most_lines: int) -> tuple[QFont, float]:
        """A long text is set smaller. QGIS breaks the lines itself, so they are measured a little narrow."""
        for shrink in (1.0, 0.85, 0.7, 0.55):
            face = font(size_pt * self._zoom * shrink, bold)
            n_lines = len(wrap(text, face, 0.97 * self._width))
            if n_lines <= most_lines:
                break
        return face, n_lines * face.pointSizeF() * MM_PER_POINT * _LINE_HEIGHT

    def _add_label(self, name: str, text: str, face: QFont, box: Box) -> None:
        label = QgsLayoutItemLabel(self._layout)
        self._layout.addLayoutItem(label)
        label.setId(name)
        label.setText(literal(text))
        label.setMargin(0)
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        set_label_font(label, face)
        box.place(label)

    def _add_rule(self, y_mm: float) -> None:
        self._add_rectangle(
            Box(self._outer.x, y_mm, self._outer.width, _RULE_MM / 2), color="#000000", outline_style="no"
        )

    def _add_rectangle(self, box: Box, **properties: str) -> None:
        shape = QgsLayoutItemShape(self._layout)
        self._layout.addLayoutItem(shape)
        shape.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
        shape.setSymbol(QgsFillSymbol.createSimple({"outline_color": "#000000", **properties}))
        box.place(shape)


def _add_map(layout: QgsPrintLayout, view: View, layers: Sequence[QgsMapLayer]) -> QgsLayoutItemMap:
    frame = QgsLayoutItemMap(layout)
    layout.addLayoutItem(frame)
    layout.setReferenceMap(frame)
    frame.setId("map")
    view.page.map_frame.place(frame)
    frame.setCrs(view.crs)
    frame.setLayers(list(layers))
    frame.setKeepLayerSet(True)
    frame.setExtent(view.extent)
    frame.setFrameEnabled(True)
    frame.setFrameStrokeWidth(QgsLayoutMeasurement(_RULE_MM))

    grid = frame.grid()
    grid.setEnabled(True)
    interval_m = round_down_to_series(view.extent.width() / 4.5, (1, 2, 5))
    grid.setIntervalX(interval_m)
    grid.setIntervalY(interval_m)
    grid.setLineSymbol(QgsLineSymbol.createSimple({"color": "0,0,0,70", "width": "0.1"}))
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(QgsLayoutItemMapGrid.AnnotationFormat.CustomFormat)
    grid.setAnnotationExpression(_COORDINATE)
    grid.setAnnotationTextFormat(text_format(font(7 * view.page.zoom)))
    grid.setAnnotationFrameDistance(1.2 * view.page.zoom)
    for side in (QgsLayoutItemMapGrid.BorderSide.Left, QgsLayoutItemMapGrid.BorderSide.Right):
        grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, side)
    frame.updateBoundingRect()
    return frame


def _add_scale_bar_and_arrow(frame: QgsLayoutItemMap, view: View, box: Box) -> None:
    layout, zoom = frame.layout(), view.page.zoom
    bar = QgsLayoutItemScaleBar(layout)
    layout.addLayoutItem(bar)
    bar.setId("scale bar")
    bar.setStyle("Single Box")
    bar.setLinkedMap(frame)
    segment_m = round_down_to_series(0.7 * box.width * view.scale / 1000 / 3, (1, 2, 5))
    in_km = segment_m >= 1000
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceKilometers if in_km else QgsUnitTypes.DistanceUnit.DistanceMeters)
    bar.setUnitLabel("km" if in_km else "m")
    bar.setUnitsPerSegment(segment_m / 1000 if in_km else segment_m)
    bar.setNumberOfSegments(3)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(2 * zoom)
    bar.setLabelBarSpace(1.2 * zoom)
    bar.setTextFormat(text_format(font(7.5 * zoom)))
    bar.numericFormat().setShowThousandsSeparator(False)
    bar.resizeToMinimumWidth()
    bar.attemptResize(QgsLayoutSize(bar.sizeWithUnits().width(), 9 * zoom))
    bar.attemptMove(QgsLayoutPoint(box.x, box.y + 4 * zoom))

    arrow = QgsLayoutItemPicture(layout)
    layout.addLayoutItem(arrow)
    arrow.setId("north arrow")
    arrow.setPicturePath(embedded_svg("north"), QgsLayoutItemPicture.Format.FormatSVG)
    arrow.setLinkedMap(frame)
    Box(box.x + box.width - 9 * zoom, box.y + zoom, 8 * zoom, box.height - 2 * zoom).place(arrow)
