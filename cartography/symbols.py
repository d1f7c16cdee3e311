"""The marks and fills that the table of symbols names. None needs a file beside the style."""

from __future__ import annotations

import base64
from pathlib import Path

from qgis.core import (
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPointPatternFillSymbolLayer,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSvgMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
)
from qgis.PyQt.QtGui import QColor

STYLES_FOLDER = Path(__file__).resolve().parent.parent / "styles"
_INK, _FAINT = "#202020", "#9A9A9A"
# Angles of the lines, and whether each is doubled.
_HATCHES = {
    "diagonal_hatch": ((45,), False),
    "cross_hatch": ((45, 135), False),
    "grid_hatch": ((0, 90), False),
    "paired_horizontal": ((0,), True),
    "paired_diagonal": ((45,), True),
    "paired_grid": ((0, 90), True),
    "paired_oblique_grid": ((0, 45), True),
}
_PAIR_GAP_MM = 0.5


def embedded_svg(name: str) -> str:
    return "base64:" + base64.b64encode((STYLES_FOLDER / f"{name}.svg").read_bytes().strip()).decode()


def fill(kind: str, colour: str, size_mm: float) -> QgsSymbol:
    if kind == "class":
        return _plain_fill(color=colour)
    if kind == "borderless":  # the outline only closes the seam between two polygons of one class
        return _plain_fill(color=colour, outline_color=colour)
    if kind == "veil":
        symbol = _plain_fill(color=colour, outline_style="no")
        symbol.setOpacity(0.7)
        return symbol
    if kind == "outline":
        return _plain_fill(style="no", outline_color=colour, outline_width=str(size_mm))
    if kind == "inner_outline":  # which no neighbour paints over
        symbol = _plain_fill(style="no", outline_style="no")
        line = QgsSimpleLineSymbolLayer(QColor(colour), 2 * size_mm)
        line.setDrawInsidePolygon(True)
        symbol.appendSymbolLayer(line)
        return symbol
    if kind == "bold_hatch":
        symbol = _plain_fill(style="no")
        symbol.appendSymbolLayer(_lines(135, colour, size_mm, width_mm=0.45))
        return symbol
    if kind == "not_assessed":
        symbol = _plain_fill(color="#F4F4F4", outline_color=_FAINT)
        symbol.appendSymbolLayer(_lines(135, _FAINT, 1.2))
        return symbol
    symbol = _plain_fill(style="no")
    if kind in ("dots", "stipple", "strokes", "triangles", "diamonds"):
        pattern = QgsPointPatternFillSymbolLayer()
        pattern.setDistanceX(size_mm)
        pattern.setDistanceY(size_mm)
        if kind == "strokes":
            mark = _mark("line", colour, 1.5, outline_color=colour, angle="45")
        elif kind in ("triangles", "diamonds"):
            mark = _mark(kind[:-1], colour, 1.5, outline_style="no")
        else:
            mark = _mark("circle", colour, 0.9 if kind == "dots" else 0.35, outline_style="no")
        pattern.setSubSymbol(_stacked([mark]))
        symbol.appendSymbolLayer(pattern)
        return symbol
    angles, paired = _HATCHES[kind]
    for angle in angles:
        for offset_mm in (0.0, _PAIR_GAP_MM) if paired else (0.0,):
            symbol.appendSymbolLayer(_lines(angle, colour, size_mm, offset_mm))
    return symbol


def marker(kind: str, colour: str, size_mm: float) -> QgsSymbol:
    if kind in ("class", "borderless"):
        layers = [_mark("circle", colour, size_mm)]
    elif kind == "not_assessed":
        layers = [_mark("cross2", _INK, 0.8 * size_mm, outline_width="0.3")]
    elif kind == "cross":
        layers = [_mark("cross2", colour, size_mm, outline_color=colour, outline_width="0.6")]
    elif kind == "ring":
        layers = [_mark("circle", "0,0,0,0", size_mm, outline_color=colour)]
    elif kind == "disc_on_cross":
        layers = [_mark("cross", _INK, 1.4 * size_mm), _mark("circle", colour, size_mm)]
    elif kind == "cone":
        layers = [
            _mark("cross", _INK, 1.3 * size_mm),
            _mark("triangle", "#FFFFFF", size_mm, angle="180"),
            _mark("left_half_triangle", colour, size_mm, angle="180", outline_style="no"),
        ]
    elif kind == "zigzag":
        layers = [_mark("square", "#FFFFFF", size_mm), QgsSvgMarkerSymbolLayer(embedded_svg("zigzag"), size_mm)]
    elif kind.startswith("second_"):
        layers = [_mark(kind.removeprefix("second_"), colour, 0.8 * size_mm, offset=f"{size_mm},{-size_mm}")]
    else:
        layers = [_mark("circle" if kind == "amplitude_disc" else kind, colour, size_mm)]
    return _stacked(layers)


def line(kind: str, colour: str, width_mm: float) -> QgsSymbol:
    style = "dash" if kind == "dashed_line" else "solid"
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm), "line_style": style})


def on_line(point_symbol: QgsSymbol) -> QgsSymbol:
    """For a survey along a line: the line, with the mark at its middle."""
    symbol = QgsLineSymbol.createSimple({"color": _INK, "width": "0.25"})
    middle = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "0"})
    middle.setSubSymbol(point_symbol)
    symbol.appendSymbolLayer(middle)
    return symbol


def _stacked(layers: list[QgsSymbolLayer]) -> QgsMarkerSymbol:
    # Given a list, the constructor leaves the layers to Python's garbage collector, and QGIS crashes later.
    symbol = QgsMarkerSymbol()
    symbol.deleteSymbolLayer(0)
    for layer in layers:
        symbol.appendSymbolLayer(layer)
    return symbol


def _plain_fill(**properties: str) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"outline_color": _INK, "outline_width": "0.12", "joinstyle": "round", **properties}
    )


def _lines(
    angle: float, colour: str, distance_mm: float, offset_mm: float = 0.0, width_mm: float = 0.11
) -> QgsSymbolLayer:
    pattern = QgsLinePatternFillSymbolLayer()
    pattern.setLineAngle(angle)
    pattern.setDistance(distance_mm)
    pattern.setOffset(offset_mm)
    pattern.setColor(QColor(colour))
    pattern.setSubSymbol(QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm)}))
    return pattern


def _mark(shape: str, colour: str, size_mm: float, **properties: str) -> QgsSymbolLayer:
    common = {"name": shape, "color": colour, "size": str(size_mm), "outline_color": _INK, "outline_width": "0.15"}
    return QgsSimpleMarkerSymbolLayer.create({**common, **properties})
