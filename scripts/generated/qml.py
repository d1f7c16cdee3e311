"""The QML files of `styles/`."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...cartography.styles import STYLES, Style, apply_style


def style_files() -> Iterator[tuple[str, Style, str]]:
    """The name, style and geometry of each file. A style that draws both has a file ending in `_sites` for points."""
    for style in STYLES.values():
        if style.for_areas:
            yield f"{style.name}.qml", style, "Polygon"
        if style.only_lines:
            yield f"{style.name}.qml", style, "LineString"
        elif style.for_sites:
            yield f"{style.name}{'_sites' if style.for_areas else ''}.qml", style, "Point"


def write_all(folder: Path) -> None:
    for name, style, geometry in style_files():
        layer = QgsVectorLayer(geometry, style.name, "memory")
        apply_style(layer, style, every_zone=True)
        path = folder / name
        layer.saveNamedStyle(
            str(path), categories=QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling
        )
        path.write_text(_steady(path.read_text(encoding="utf-8")), encoding="utf-8")


def _steady(xml: str) -> str:
    """Without random keys, so that a diff shows only what changed; and without what only repeats or is empty."""
    counter = itertools.count()
    xml = re.sub(r'key="\{[0-9a-f-]{36}\}"', lambda _: f'key="rule{next(counter)}"', xml)
    xml = re.sub(r"\n *<prop [^>]*/>", "", xml)
    unused = r"\n *<data_defined_properties>(?:(?!</data_defined_properties>|expression).)*</data_defined_properties>"
    return re.sub(unused, "", xml, flags=re.DOTALL)
