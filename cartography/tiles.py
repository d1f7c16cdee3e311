"""A sheet in tiles: a QGIS atlas over the layer of tiles, with a key map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutItemMap,
    QgsLayoutObject,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRectangle,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from .page import Box
from .panel import Panel, add_label
from .text import MM_PER_POINT, font, text_format
from .view import View

TILES = "tiles"  # the layer in the GeoPackage, with the number of each in `name`
_KEY_MM = (58.0, 40.0)  # on A3
_ON_THIS_PAGE = "name = @atlas_pagename"


def style_tiles(tiles: QgsVectorLayer, view: View) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, colour in (("Fogli", "", "0,0,0,0"), ("Foglio in stampa", _ON_THIS_PAGE, "227,26,28,110")):
        symbol = QgsFillSymbol.createSimple({"color": colour, "outline_color": "#555555", "outline_width": "0.12"})
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    tiles.setRenderer(QgsRuleBasedRenderer(root))
    tile_mm = view.tiles[0].width() / _key_extent(view).width() * _KEY_MM[0] * view.page.zoom
    size_pt = min(8 * view.page.zoom, 1.45 * tile_mm / max(len(str(len(view.tiles))), 2) / MM_PER_POINT)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.displayAll = "name", True
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    settings.setFormat(text_format(font(size_pt)))
    tiles.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    tiles.setLabelsEnabled(True)


def make_tiled(frame: QgsLayoutItemMap, panel: Panel, view: View, key_layers: Sequence[QgsMapLayer]) -> None:
    """The first of the key map's layers is that of the tiles."""
    layout, zoom = frame.layout(), view.page.zoom
    atlas = layout.atlas()
    atlas.setCoverageLayer(key_layers[0])
    atlas.setPageNameExpression("name")
    atlas.setEnabled(True)
    frame.setAtlasDriven(True)
    frame.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)

    panel.rule_at_bottom()
    width_mm, height_mm = (side * zoom for side in _KEY_MM)
    box = panel.take_from_bottom(height_mm)
    key = QgsLayoutItemMap(layout)
    layout.addLayoutItem(key)
    key.setId("key map")
    Box(box.x + box.width - width_mm, box.y, width_mm, height_mm).place(key)
    key.setCrs(view.crs)
    key.setLayers(list(key_layers))
    key.setKeepLayerSet(True)
    key.setExtent(_key_extent(view))
    beside = Box(box.x, box.y + zoom, box.width - width_mm, 6 * zoom)
    add_label(layout, "key heading", "Quadro d’unione", font(8.5 * zoom, bold=True), beside)
    number = add_label(layout, "tile", "", font(12 * zoom, bold=True), beside.lowered(6 * zoom))
    number.setText(f"Foglio [% @atlas_pagename %] di {len(view.tiles)}")


def print_once(page: QgsLayoutObject) -> None:
    """After the last tile, not after each."""
    not_last = QgsProperty.fromExpression("@atlas_featurenumber < @atlas_totalfeatures")
    page.dataDefinedProperties().setProperty(QgsLayoutObject.DataDefinedProperty.ExcludeFromExports, not_last)


def _key_extent(view: View) -> QgsRectangle:
    whole = QgsRectangle(view.tiles[0])
    for tile in view.tiles:
        whole.combineExtentWith(tile)
    m_per_mm = 1.03 * max(whole.width() / _KEY_MM[0], whole.height() / _KEY_MM[1])
    return QgsRectangle.fromCenterAndSize(whole.center(), _KEY_MM[0] * m_per_mm, _KEY_MM[1] * m_per_mm)
