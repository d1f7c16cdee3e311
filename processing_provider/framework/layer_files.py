"""Where on disk a layer is, and whether QGIS shows all of it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProviderRegistry, QgsVectorLayer

_TEXT = (".csv", ".tsv", ".psv", ".txt", ".dat", ".prn")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls")


@dataclass(frozen=True)
class LayerFile:
    path: Path
    layer_name: str | None = None  # in a GeoPackage or a workbook
    is_whole: bool = True  # not filtered, and with no selection or limit
    is_edited: bool = False  # it has unsaved edits
    has_own_fields: bool = True  # none is joined, added or removed
    is_parsed_by_user: bool = False  # who told QGIS which lines to skip, or which columns are coordinates

    @classmethod
    def of(cls, layer: QgsMapLayer | None, is_all_taken: bool = True) -> LayerFile | None:
        """None for a layer in memory or in a database server. Main thread only."""
        if layer is None or layer.providerType() not in ("ogr", "gdal", "delimitedtext", "spatialite"):
            return None
        provider, source = layer.providerType(), layer.source()
        parts = QgsProviderRegistry.instance().decodeUri(provider, source)
        if provider == "spatialite":
            parts = {"path": QgsDataSourceUri(source).database(), "layerName": QgsDataSourceUri(source).table()}
        path, name = Path(parts.get("path") or ""), parts.get("layerName") or None
        if path.is_dir():  # a folder of shapefiles
            path /= f"{name or layer.name()}.shp"
        if not isinstance(layer, QgsVectorLayer):
            return cls(path)
        is_parsed = layer.isSpatial() or any(option in source for option in ("skipLines=", "useHeader=", "decimalP"))
        return cls(
            path,
            name,
            is_whole=is_all_taken and not layer.subsetString(),
            is_edited=layer.isModified(),
            has_own_fields=layer.fields().names() == layer.dataProvider().fields().names(),
            is_parsed_by_user=provider == "delimitedtext" and is_parsed,
        )

    @classmethod
    def of_plain_table(cls, given: object) -> LayerFile | None:
        """For the path of a table that QGIS may be unable to open, perhaps with "|layername=" and its sheet."""
        if not isinstance(given, str):
            return None
        path, _, sheet = given.partition("|layername=")
        found = cls(Path(path), sheet or None)
        return found if found.is_plain_table and "|" not in sheet and found.path.is_file() else None

    @property
    def is_plain_table(self) -> bool:
        return self.path.suffix.lower() in (*_TEXT, *_WORKBOOKS)

    @property
    def is_as_saved(self) -> bool:
        """Whether the file's own rows can stand for the layer's."""
        return self.is_whole and self.has_own_fields and not (self.is_edited or self.is_parsed_by_user)
