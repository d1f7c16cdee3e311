"""The panel at the side of every sheet, and the title block at its top."""

from __future__ import annotations

import re
from dataclasses import dataclass

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemShape,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont

from .compat import set_label_font
from .logo import Picture
from .page import Box, Page
from .text import MM_PER_POINT, font, literal, wrap

RULE_MM = 0.3
_LINE_HEIGHT = 1.25
_LOGO_MM = (30.0, 18.0)  # at most, on A3


@dataclass(frozen=True)
class TitleBlock:
    """What all the sheets of a study say of it."""

    title: str | None
    municipality: str | None
    author: str | None
    date: str | None
    logo: Picture | None
    notice: str
    credit: str

    @property
    def headings(self) -> list[str]:
        """The title, then the municipality if the title does not name it already."""
        place = self.municipality
        if place and not re.match(r"(comun[ei]|unione)\b", place, re.IGNORECASE):
            place = f"Comune di {place}"
        if self.title in (place, self.municipality):
            return [place or "Studio di microzonazione sismica"]
        return [text for text in (self.title, place) if text] or ["Studio di microzonazione sismica"]


def new_layout(project: QgsProject, name: str, page: Page) -> QgsPrintLayout:
    """The layout belongs to the project, which must outlive every use of it."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(name)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*page.size_mm))
    project.layoutManager().addLayout(layout)
    return layout


def add_page(layout: QgsPrintLayout, page: Page) -> QgsLayoutItemPage:
    added = QgsLayoutItemPage(layout)
    added.setPageSize(QgsLayoutSize(*page.size_mm))
    layout.pageCollection().addPage(added)
    return added


class Panel:
    """Stacks texts from the top and from the bottom. What is left between them is the legend's."""

    def __init__(self, layout: QgsPrintLayout, page: Page, page_top_mm: float = 0.0) -> None:
        self._layout, self._zoom, self._outer = layout, page.zoom, page.panel.lowered(page_top_mm)
        self._gap = 2 * page.zoom
        self._x, self._width = self._outer.x + 2 * self._gap, self._outer.width - 4 * self._gap
        self._top, self._bottom = self._outer.y + 1.5 * self._gap, self._outer.y + self._outer.height - self._gap
        add_rectangle(layout, self._outer, style="no", outline_width=str(RULE_MM), joinstyle="miter")

    @property
    def free_mm(self) -> float:
        return self._bottom - self._top

    def add_title_block(self, block: TitleBlock, sheet: str, particulars: str) -> None:
        logo = self._add_logo(block.logo) if block.logo else Box(0, self._top, 0, 0)
        beside_mm = self._width - (logo.width + self._gap if block.logo else 0)
        self.add_at_top("series", "MICROZONAZIONE SISMICA", 10, bold=True, width_mm=beside_mm)
        for name, text, size_pt in zip(("study", "municipality"), block.headings, (14, 11)):
            self.add_at_top(name, text, size_pt, bold=name == "study", most_lines=4, width_mm=beside_mm)
        self._top = max(self._top, logo.y + logo.height)
        self.rule_at_top()
        self.add_at_top("sheet", sheet, 13, bold=True)
        self.add_at_top("scale", particulars, 9.5)
        if block.author or block.date:
            self.rule_at_top()
        for name, lead, value in (("author", "Autore", block.author), ("date", "Data", block.date)):
            if value:
                self.add_at_top(name, f"{lead}: {value}", 8.5, most_lines=3)
        if block.notice:
            self.rule_at_top()
            self.add_at_top("notice", block.notice, 8.5, bold=True, most_lines=7)
        self.rule_at_top()
        self.add_at_bottom("credit", block.credit, 6.5)

    def add_method(self, method: str) -> None:
        self.rule_at_bottom()
        self.add_at_bottom("method", method, 7.5)
        self.add_at_bottom("method heading", "Metodo", 8.5, bold=True)
        self.rule_at_bottom()

    def take_from_bottom(self, height_mm: float) -> Box:
        box = Box(self._x, self._bottom - height_mm, self._width, height_mm)
        self._bottom = box.y - self._gap / 2
        return box

    def add_at_top(
        self, name: str, text: str, size_pt: float, bold: bool = False, most_lines: int = 99, width_mm: float = 0.0
    ) -> None:
        width_mm = width_mm or self._width
        face, height_mm = measured(text, size_pt * self._zoom, bold, width_mm, most_lines)
        add_label(self._layout, name, text, face, Box(self._x, self._top, width_mm, height_mm))
        self._top += height_mm + self._gap / 2

    def add_at_bottom(self, name: str, text: str, size_pt: float, bold: bool = False) -> None:
        face, height_mm = measured(text, size_pt * self._zoom, bold, self._width, most_lines=99)
        add_label(self._layout, name, text, face, self.take_from_bottom(height_mm))

    def rule_at_top(self) -> None:
        self._add_rule(self._top + self._gap / 2)
        self._top += 1.7 * self._gap

    def rule_at_bottom(self) -> None:
        self._add_rule(self._bottom - self._gap / 2)
        self._bottom -= 1.5 * self._gap

    def _add_logo(self, logo: Picture) -> Box:
        width_mm = min(_LOGO_MM[0], _LOGO_MM[1] * logo.aspect) * self._zoom
        box = Box(self._x + self._width - width_mm, self._top, width_mm, width_mm / logo.aspect)
        add_picture(self._layout, "logo", logo, box)
        return box

    def _add_rule(self, y_mm: float) -> None:
        rule = Box(self._outer.x, y_mm, self._outer.width, RULE_MM / 2)
        add_rectangle(self._layout, rule, color="#000000", outline_style="no")


def measured(text: str, size_pt: float, bold: bool, width_mm: float, most_lines: int) -> tuple[QFont, float]:
    """A long text is set smaller. QGIS breaks the lines itself, so they are measured a little narrow."""
    for shrink in (1.0, 0.85, 0.7, 0.55):
        face = font(size_pt * shrink, bold)
        n_lines = len(wrap(text, face, 0.97 * width_mm))
        if n_lines <= most_lines:
            break
    return face, n_lines * face.pointSizeF() * MM_PER_POINT * _LINE_HEIGHT


def add_label(layout: QgsPrintLayout, name: str, text: str, face: QFont, box: Box) -> QgsLayoutItemLabel:
    label = QgsLayoutItemLabel(layout)
    layout.addLayoutItem(label)
    label.setId(name)
    label.setText(literal(text))
    label.setMargin(0)
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    set_label_font(label, face)
    box.place(label)
    return label


def add_picture(layout: QgsPrintLayout, name: str, picture: Picture, box: Box) -> QgsLayoutItemPicture:
    item = QgsLayoutItemPicture(layout)
    layout.addLayoutItem(item)
    item.setId(name)
    formats = QgsLayoutItemPicture.Format
    item.setPicturePath(picture.embedded, formats.FormatSVG if picture.is_svg else formats.FormatRaster)
    box.place(item)
    return item


def add_rectangle(layout: QgsPrintLayout, box: Box, **properties: str) -> None:
    shape = QgsLayoutItemShape(layout)
    layout.addLayoutItem(shape)
    shape.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
    shape.setSymbol(QgsFillSymbol.createSimple({"outline_color": "#000000", **properties}))
    box.place(shape)
