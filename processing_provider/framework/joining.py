"""Outputs that join other layers in a GeoPackage. The file cannot be replaced, so they arrive in one transaction."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProcessingUtils

from ...core.messages import InputError, Monitor
from ...formats.geopackage import copy_layers
from ...formats.staging import check_room
from .provenance import Provenance
from .run import StyledTable
from .writing import add_to_geopackage, dress_file


def place_in_geopackage(target: str) -> QgsDataSourceUri | None:
    """As "Save to GeoPackage" names a layer, or as an input does."""
    file, _, name = target.partition("|layername=")
    if file.lower().endswith(".gpkg") and name:
        place = QgsDataSourceUri()
        place.setDatabase(file)
        place.setDataSource("", name, "geom")
        return place
    place = QgsDataSourceUri(target.removeprefix("ogr:"))
    return place if target.startswith("ogr:") and place.database().lower().endswith(".gpkg") and place.table() else None


class JoiningLayers:
    def __init__(self, path: Path, provenance: Provenance) -> None:
        self._path, self._provenance = path, provenance
        self._draft = Path(QgsProcessingUtils.generateTempFilename("layers.gpkg"))
        self._styles: dict[str, str | None] = {}
        self._geometry_column = ""

    def add(self, place: QgsDataSourceUri, output: StyledTable, monitor: Monitor) -> None:
        if place.table().lower() in map(str.lower, self._styles):
            file = f"{self._path.name} ({place.table()})"
            raise InputError("Two outputs are set to {file}. Give each a file of its own.", file=file)
        add_to_geopackage(self._draft, place.table(), StyledTable(output.table, None), self._provenance, monitor)
        self._styles[place.table()] = output.style
        self._geometry_column = self._geometry_column or place.geometryColumn()

    def arrive(self) -> None:
        try:
            check_room(self._path.parent)
            copy_layers(self._draft, list(self._styles), self._path, self._geometry_column)
        finally:
            with suppress(OSError):
                self._draft.unlink()
        for name, style in self._styles.items():
            with suppress(InputError):  # the layer is whole, and can no longer be taken back
                dress_file(self._path, name, style, self._provenance)
