"""The project's layers whose files a run replaces. Left open, they would go on showing the earlier result on Linux,
and would forbid the new one on Windows. Main thread only.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from qgis.core import (
    QgsDataProvider,
    QgsLayerMetadata,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...cartography.styles import add_missing_zones
from ...core.messages import InputError
from . import main_thread


def by_file(project: QgsProject | None) -> dict[Path, list[QgsMapLayer]]:
    layers = defaultdict(list)
    for layer in project.mapLayers().values() if project is not None and main_thread.is_current() else ():
        if layer.providerType() in ("ogr", "gdal") and layer.isValid():
            path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
            layers[Path(path or "").resolve()].append(layer)
    return dict(layers)


@contextmanager
def released(project: QgsProject | None, files: Collection[Path]) -> Iterator[None]:
    """Within it these files are closed. Their layers then show what is there now, in the style that they had."""
    layers = [(path, layer) for path, own in by_file(project).items() if path in files for layer in own]
    for path, layer in layers:
        if isinstance(layer, QgsVectorLayer) and layer.isModified():
            raise InputError(
                "{file} is kept, since its layer {table} has unsaved edits. Save or discard them, "
                "or choose another place.",
                file=path,
                table=layer.name(),
            )
    with ExitStack() as stack:
        for _, layer in layers:
            stack.enter_context(_closed(layer))
        yield


@contextmanager
def _closed(layer: QgsMapLayer) -> Iterator[None]:
    source, provider, style = layer.source(), layer.providerType(), QgsMapLayerStyle()
    is_vector = isinstance(layer, QgsVectorLayer)
    if is_vector and layer.isEditable():
        layer.rollBack()
    kind = layer.geometryType() if is_vector else None
    style.readFromLayer(layer)
    layer.dataProvider().reloadData()  # closes the connections that QGIS keeps for a minute after each read
    options = QgsDataProvider.ProviderOptions()
    layer.setDataSource("", layer.name(), provider, options)
    layer.setMetadata(QgsLayerMetadata())
    try:
        yield
    finally:
        layer.setDataSource(source, layer.name(), provider, options)
        if layer.isValid():
            layer.loadDefaultMetadata()
            metadata = QgsLayerMetadata(layer.metadata())
            if not is_vector or layer.geometryType() == kind:
                style.writeToLayer(layer)
            if is_vector:
                add_missing_zones(layer)
            layer.setMetadata(metadata)  # the style holds the earlier result's
        layer.triggerRepaint()
