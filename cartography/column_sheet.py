"""The sheet of typical columns: a figure for each zone, on as many pages as they take."""

from __future__ import annotations

import io
import math
from collections.abc import Mapping, Sequence

from qgis.core import QgsPrintLayout, QgsProject

from ..core.cancelling import checked
from ..core.zoning.columns import TypicalColumn
from .logo import Picture
from .page import Box, Page
from .panel import Panel, TitleBlock, add_label, add_page, add_picture, add_rectangle, measured, new_layout
from .plots.columns import METHOD, column_caption, column_figure
from .sheets import COLUMNS_SHEET
from .styles import zone_colour
from .text import font, wrap

_LEAST_CELL_MM = (90.0, 110.0)  # on A3
_GUTTER_MM, _HEADING_MM, _CAPTION_MM = 4.0, 7.0, 17.0
_KEY = (
    "A sinistra, gli strati della colonna tipo con spessore e velocità delle onde S; i colori sono quelli delle classi "
    "della carta della Vs30. «Base» è il semispazio.\n"
    "A destra, in blu la colonna tipo e in grigio gli altri profili della zona; a tratteggio quelli stimati."
)


def build_column_sheet(
    project: QgsProject, page: Page, block: TitleBlock, columns: Mapping[int, TypicalColumn], zones: Sequence[int]
) -> QgsPrintLayout:
    layout, frame = new_layout(project, COLUMNS_SHEET, page), page.map_frame
    across, down = (int(side / page.zoom // least) for side, least in zip(frame[2:], _LEAST_CELL_MM))
    width_mm, height_mm = frame.width / across, frame.height / down
    codes, without = list(columns), ", ".join(str(code) for code in zones if code not in columns)
    n_pages = math.ceil(len(codes) / (across * down))
    for number in range(n_pages):
        top_mm = add_page(layout, page).pos().y() if number else 0.0
        panel = Panel(layout, page, top_mm)
        particulars = f"Tavola {int(COLUMNS_SHEET[:2])}  –  Foglio {number + 1} di {n_pages}  (formato {page.paper})"
        panel.add_title_block(block, "Colonne tipo delle microzone (MOPS)", particulars)
        panel.add_method(METHOD)
        panel.add_at_top("key heading", "Legenda", 11, bold=True)
        panel.add_at_top("key", _KEY, 8)
        if without:
            panel.add_at_top("without heading", "\nZone senza colonna tipo", 8.5, bold=True)
            panel.add_at_top("without", f"Non contengono alcun profilo di velocità: {without}.", 8)
        for place, code in enumerate(checked(codes[number * across * down :][: across * down])):
            x_mm, y_mm = frame.x + place % across * width_mm, top_mm + frame.y + place // across * height_mm
            cell = Box(x_mm, y_mm, width_mm - _GUTTER_MM * page.zoom, height_mm - _GUTTER_MM * page.zoom)
            _add_column(layout, code, columns[code], cell, page.zoom)
    return layout


def _add_column(layout: QgsPrintLayout, code: int, column: TypicalColumn, cell: Box, zoom: float) -> None:
    add_rectangle(layout, Box(cell.x, cell.y, 10 * zoom, 5 * zoom), color=zone_colour(code), outline_width="0.12")
    heading = Box(cell.x + 12 * zoom, cell.y + 0.4 * zoom, cell.width - 12 * zoom, 5 * zoom)
    add_label(layout, f"heading {code}", f"Zona {code}", font(11 * zoom, bold=True), heading)

    caption = column_caption(column)
    face, needed_mm = measured(caption, 7.5 * zoom, False, cell.width, most_lines=5)
    caption = "\n".join(wrap(caption, face, 0.97 * cell.width))  # QGIS would break "m/s" at its stroke
    caption_mm = max(needed_mm, _CAPTION_MM * zoom)
    plot = Box(cell.x, cell.y + _HEADING_MM * zoom, cell.width, cell.height - _HEADING_MM * zoom - caption_mm)
    add_picture(layout, f"column {code}", _drawing(column, (plot.width / zoom, plot.height / zoom)), plot)
    add_label(layout, f"caption {code}", caption, face, Box(cell.x, plot.y + plot.height, cell.width, caption_mm))


def _drawing(column: TypicalColumn, size_mm: tuple[float, float]) -> Picture:
    from matplotlib import rc_context

    drawing = io.BytesIO()
    # Without a salt its names are random, and QGIS would cache the same drawing anew on each run.
    with rc_context({"svg.fonttype": "path", "svg.hashsalt": "microzona"}):
        column_figure(column, size_mm).savefig(drawing, format="svg", metadata={"Date": None, "Creator": None})
    return Picture(drawing.getvalue(), True, size_mm[0] / size_mm[1])
