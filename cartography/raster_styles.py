"""Colours for rasters."""

from __future__ import annotations

from qgis.core import QgsColorRampShader, QgsRasterLayer, QgsRasterShader, QgsSingleBandPseudoColorRenderer
from qgis.PyQt.QtGui import QColor

from .styles import symbol_table, upper_bound

_RAMPS = {
    "values": ("#440154", "#3B528B", "#21918C", "#5EC962", "#FDE725"),
    "error": ("#FFFFFF", "#CCCCCC", "#969696", "#636363", "#252525"),
    "probability": ("#FFFFFF", "#FEE08B", "#FC8D59", "#D7301F", "#7F0000"),
    "slope": ("#FFFFFF", "#FFF2B0", "#FDAE61", "#D7301F", "#67000D"),
    "relief": ("#FFFFFF", "#D9F0A3", "#78C679", "#238443", "#00341A"),
    "st": ("#FFFFFF", "#FEE391", "#FE9929", "#CC4C02", "#662506"),
}
_FIXED_RANGES = {"probability": (0.0, 1.0), "slope": (0.0, 40.0), "st": (1.0, 1.4)}


def apply_raster_style(layer: QgsRasterLayer, name: str) -> None:
    """One of the ramps, or else the classes of the vector style of that name."""
    statistics = layer.dataProvider().bandStatistics(1)
    low, high = _FIXED_RANGES.get(name, (statistics.minimumValue, statistics.maximumValue))
    ramp = QgsColorRampShader(low, high)
    if name in _RAMPS:
        steps = [(low + (high - low) * step / 4, colour) for step, colour in enumerate(_RAMPS[name])]
        items = [(value, colour, f"{value:.4g}") for value, colour in steps]
    else:
        ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
        classes = [row for row in symbol_table() if row["block"] == name and row["colour"]]
        items = [(upper_bound(row["filter"]), row["colour"], row["label"]) for row in classes]
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(value, QColor(colour), label) for value, colour, label in items]
    )
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
