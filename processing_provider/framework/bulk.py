"""A long table of a GeoPackage, read by columns: ten times faster than by features, in a tenth of the memory."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...core.messages import Monitor

LEAST_ROWS = 2000  # a shorter table is not worth opening twice


@dataclass(frozen=True)
class StoredTable:
    """Where on disk a layer's rows are, exactly as QGIS shows them."""

    path: str
    name: str | None

    @classmethod
    def of(cls, layer: QgsVectorLayer | None) -> StoredTable | None:
        """None if QGIS may show other rows or fields than the file has: it is filtered, joined or being edited."""
        if layer is None or layer.providerType() != "ogr" or layer.storageType() != "GPKG":
            return None
        is_plain = layer.fields().names() == layer.dataProvider().fields().names()
        source = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        others = (value for key, value in source.items() if key not in ("path", "layerName", "databaseName"))
        if not is_plain or layer.isEditable() or layer.subsetString() or any(others):
            return None
        return cls(source["path"], source.get("layerName") or None)

    def columns(self, names: list[str], n_rows: int, monitor: Monitor) -> list[np.ndarray] | None:
        """None if they cannot be had this way, or are not the fields and rows that were expected."""
        from osgeo import gdal

        try:
            dataset = gdal.OpenEx(self.path, gdal.OF_VECTOR | gdal.OF_READONLY)
            if dataset is None or (self.name is None and dataset.GetLayerCount() != 1):
                return None
            layer = dataset.GetLayerByName(self.name) if self.name else dataset.GetLayer(0)
            if not hasattr(layer, "GetArrowStreamAsNumPy") or not _has_plain_fields(layer, names):  # before GDAL 3.6
                return None
            layer.SetIgnoredFields(["OGR_GEOMETRY"])
            parts: list[list[np.ndarray]] = [[] for _ in names]
            for batch in layer.GetArrowStreamAsNumPy():
                for name, own in zip(names, parts):
                    own.append(_copied(batch[name]))
                monitor.progress(min(sum(map(len, parts[0])) / n_rows, 1.0))
        except (RuntimeError, ImportError, UnicodeError, KeyError):  # reading by features copes, or says what is wrong
            return None
        return [np.concatenate(own) for own in parts] if sum(map(len, parts[0])) == n_rows else None


def _has_plain_fields(layer: Any, names: list[str]) -> bool:
    from osgeo import ogr

    kinds = (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTString)
    are_plain = all(each.GetType() in kinds and each.GetSubType() == ogr.OFSTNone for each in layer.schema)
    return are_plain and names == [layer.GetFIDColumn(), *(each.GetName() for each in layer.schema)]


def _copied(column: np.ndarray) -> np.ndarray:
    """Out of GDAL's memory. Where it is empty, a column of reals has NaN, and any other None."""
    values, is_empty = np.ma.getdata(column), np.ma.getmaskarray(column)
    if values.dtype.kind == "f":
        return np.where(is_empty, np.nan, values)
    if values.dtype.kind == "i" and not is_empty.any():
        return values.astype(np.int64)
    if values.dtype.kind != "i":  # a site's name fills a run of rows, which then share one string
        starts = np.flatnonzero(np.append(True, values[1:] != values[:-1]))
        texts = [each.decode() if isinstance(each, bytes) else each for each in values[starts].tolist()]
        values = np.repeat(np.array(texts, dtype=object), np.diff(starts, append=len(values)))
    return np.where(is_empty, np.array(None), values.astype(object))
