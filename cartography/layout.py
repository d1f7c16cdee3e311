"""One sheet as an editable print layout."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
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

from ..core.arrays import round_down_to_series
from ..core.messages import InputError
from .legend import IN_FULL, ON_A_PAGE, ZONES_BY_CODE, Section, add_legend
from .page import Box
from .panel import RULE_MM, Panel, TitleBlock, add_label, add_page, new_layout
from .symbols import embedded_svg
from .text import font, italian_number, text_format
from .tiles import make_tiled, print_once
from .view import View

# A coordinate is left out near a corner, where it would run into those of the other side.
_COORDINATE = (
    "if(if(@grid_axis = 'x', min(@grid_number - x_min(@map_extent), x_max(@map_extent) - @grid_number), "
    "min(@grid_number - y_min(@map_extent), y_max(@map_extent) - @grid_number)) > @map_extent_width / 40, "
    "to_string(to_int(@grid_number)), '')"
)


@dataclass(frozen=True)
class MapSheet:
    name: str
    title: str
    method: str
    layers: Sequence[QgsMapLayer]  # from the top down
    legend: Sequence[Section]


def build_layout(
    project: QgsProject, sheet: MapSheet, view: View, block: TitleBlock, key_layers: Sequence[QgsMapLayer]
) -> QgsPrintLayout:
    page = view.page
    layout = new_layout(project, sheet.name, page)
    frame = add_map(layout, page.map_frame, view.frames[0], sheet.layers)
    add_grid(frame, page.zoom)

    panel = Panel(layout, page)
    particulars = f"Tavola {int(sheet.name[:2])}  –  Scala 1:{italian_number(view.scale)}  (formato {page.paper})"
    panel.add_title_block(block, sheet.title, particulars)
    name, code = view.crs.description(), view.crs.authid()
    system = f"{name} ({code})" if code else view.crs.toProj() or name
    panel.add_at_bottom(
        "crs", f"Sistema di riferimento: {system}. Reticolo in metri; la freccia indica il nord del reticolo.", 7.5
    )
    add_scale_bar_and_arrow(frame, panel.take_from_bottom(17 * page.zoom), page.zoom)
    if view.tiles:
        make_tiled(frame, panel, view, key_layers)
    panel.add_method(sheet.method)
    place = panel.take_from_bottom(panel.free_mm)
    if not add_legend(frame, sheet.legend, place, page.zoom, IN_FULL):
        _add_long_legend(frame, sheet, view, place)
    return layout


def _add_long_legend(frame: QgsLayoutItemMap, sheet: MapSheet, view: View, place: Box) -> None:
    """In full on a last page, and beside the map with the zones' codes alone: whichever of the two fit."""
    layout, page = frame.layout(), view.page
    added = add_page(layout, page)
    whole = page.map_frame._replace(width=page.size_mm[0] - 2 * page.map_frame.x).lowered(added.pos().y())
    full = add_legend(frame, sheet.legend, whole, page.zoom, ON_A_PAGE, f"Legenda della tavola {int(sheet.name[:2])}")
    title = "Legenda (per esteso nell’ultima pagina)" if full else "Legenda"
    brief = add_legend(frame, sheet.legend, place, page.zoom, ZONES_BY_CODE, title)
    if not brief and not (full and place.height > 5 * page.zoom):
        raise InputError(
            "The legend of '{sheet}' does not fit on this paper. Choose a larger PAPER, or a shorter TITLE.",
            sheet=sheet.name,
        )
    if not full:
        layout.pageCollection().deletePage(added)
        return
    if brief:
        full.setId("full legend")
    else:
        add_label(layout, "legend note", "Legenda nell’ultima pagina", font(9.5 * page.zoom, bold=True), place)
    if view.tiles:
        print_once(added)


def add_map(layout: QgsPrintLayout, box: Box, extent: QgsRectangle, layers: Sequence[QgsMapLayer]) -> QgsLayoutItemMap:
    frame = QgsLayoutItemMap(layout)
    layout.addLayoutItem(frame)
    layout.setReferenceMap(frame)
    frame.setId("map")
    box.place(frame)
    frame.setCrs(layout.project().crs())
    frame.setLayers(list(layers))
    frame.setKeepLayerSet(True)
    frame.setExtent(extent)
    frame.setFrameEnabled(True)
    frame.setFrameStrokeWidth(QgsLayoutMeasurement(RULE_MM))
    return frame


def add_grid(frame: QgsLayoutItemMap, zoom: float) -> None:
    grid = frame.grid()
    grid.setEnabled(True)
    interval_m = round_down_to_series(frame.extent().width() / 4.5, (1, 2, 5))
    grid.setIntervalX(interval_m)
    grid.setIntervalY(interval_m)
    grid.setLineSymbol(QgsLineSymbol.createSimple({"color": "0,0,0,70", "width": "0.1"}))
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(QgsLayoutItemMapGrid.AnnotationFormat.CustomFormat)
    grid.setAnnotationExpression(_COORDINATE)
    grid.setAnnotationTextFormat(text_format(font(7 * zoom)))
    grid.setAnnotationFrameDistance(1.2 * zoom)
    for side in (QgsLayoutItemMapGrid.BorderSide.Left, QgsLayoutItemMapGrid.BorderSide.Right):
        grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, side)
    frame.updateBoundingRect()


def add_scale_bar_and_arrow(frame: QgsLayoutItemMap, box: Box, zoom: float) -> None:
    layout = frame.layout()
    bar = QgsLayoutItemScaleBar(layout)
    layout.addLayoutItem(bar)
    bar.setId("scale bar")
    bar.setStyle("Single Box")
    bar.setLinkedMap(frame)
    segment_m = round_down_to_series(0.7 * box.width * frame.scale() / 1000 / 3, (1, 2, 5))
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
