"""The folder Vestiture: our styles, for the standard's shapefiles and their fields."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...cartography.compat import new_field
from ...cartography.styles import STYLES, Style, apply_style
from ...formats.srai import standard
from ...formats.srai.archive import Archive
from ...formats.srai.layers import Feature
from ...formats.srai.standard import Shapefile
from ...formats.staging import unwritable

_CATEGORIES = (
    QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling | QgsMapLayer.StyleCategory.Fields
)
# The fields that our styles read, as virtual ones. An instability on no amplifying zone gets no fill.
_OF_INSTAB = {"tipo_z": "if(Tipo_i > 9999, Tipo_i % 10000, NULL)", "lpi": "nullif(IL, 0)", "frt_cm": "nullif(FRT, 0)"}


def write_styles(archive: Archive, contents: Mapping[Shapefile, Sequence[Feature]]) -> None:
    for layout, features in contents.items():
        for name, style, virtual in _styles_of(layout, features) if features else ():
            own = replace(STYLES[style], marks_the_uncoded=layout not in standard.INSTAB.values())
            with archive.writing(f"{standard.STYLES}/{name}.qml") as path:
                message, is_saved = _save(str(archive.draft_of(layout)), own, virtual, str(path))
            if not is_saved:
                raise unwritable(path.name, message)


def _save(shapefile: str, style: Style, virtual: Mapping[str, str], path: str) -> tuple[str, bool]:
    """Nothing raises here, so the shapefile is closed on return, and can be moved."""
    layer = QgsVectorLayer(shapefile, style.name, "ogr")
    for field, expression in virtual.items():
        layer.addExpressionField(expression, new_field(field, int if field == "tipo_z" else float))
    apply_style(layer, style)
    return layer.saveNamedStyle(path, categories=_CATEGORIES)


def _styles_of(layout: Shapefile, features: Sequence[Feature]) -> Iterator[tuple[str, str, dict[str, str]]]:
    """The name of each file, its style, and its virtual fields."""
    if layout in standard.GEOLOGY and layout.name.lower() in STYLES:
        yield layout.name, layout.name.lower(), {}
    if layout in (*standard.STAB.values(), *standard.INSTAB.values()):
        name, virtual = f"{layout.folder}_{layout.name}", _OF_INSTAB if layout in standard.INSTAB.values() else {}
        yield name, "mops", virtual
        for theirs, ours in standard.FACTORS.items():
            if ours in STYLES and any(row.get(theirs.lower()) for row, _ in features):
                yield f"{name}_{theirs}", ours, {**virtual, ours: f"nullif({theirs}, 0)"}
