"""An input layer that has been opened but not yet read."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsVectorLayer, QgsWkbTypes

from ...cartography.crs import restored
from ...core.messages import Monitor
from . import bulk
from .layer_files import LayerFile
from .provenance import facts_of
from .table import Table

_ROWS_BETWEEN_CHECKS = 20_000


@dataclass(frozen=True)
class Source:
    """Made on the main thread, which owns the layer; read in the background."""

    title: str
    features: QgsProcessingFeatureSource | None  # None for a plain table that QGIS does not open
    facts: dict[str, str]
    stored: bulk.StoredTable | None = None
    file: LayerFile | None = None

    @classmethod
    def of(
        cls,
        parameter: str,
        features: QgsProcessingFeatureSource,
        layer: QgsVectorLayer | None,
        is_all_taken: bool = True,
    ) -> Source:
        name = features.sourceName()
        if layer is not None and layer.providerType() == "ogr":
            file = Path(layer.source().split("|")[0])
            name = file.name if name in ("", file.stem, file.name) else f"{name} in {file.name}"
        # A selection or a limit is Processing's own, and shows in the count. An expression makes the count unknown.
        is_whole = layer is not None and features.featureCount() == layer.featureCount() >= bulk.LEAST_ROWS
        stored = bulk.StoredTable.of(layer) if is_whole else None
        facts = {} if layer is None else facts_of(layer)
        return cls(f"{parameter} ({name})", features, facts, stored, LayerFile.of(layer, is_all_taken))

    def read(self, monitor: Monitor, with_geometry: bool) -> Table:
        """Selections, filters and unsaved edits are honoured. Invalid polygons are let through, to be mended."""
        features = self.features
        if features is None:
            return Table(self.title, 0, [], [])
        wkb_type = features.wkbType() if with_geometry else QgsWkbTypes.Type.NoGeometry
        spatial = wkb_type != QgsWkbTypes.Type.NoGeometry
        fields, count, crs = features.fields().toList(), features.featureCount(), restored(features.sourceCrs())
        if not spatial and self.stored and (whole := self.stored.columns(features.fields().names(), count, monitor)):
            return Table(self.title, count, fields, whole, None, crs, wkb_type, self.facts)
        request = QgsFeatureRequest()
        if not spatial:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        rows, geometries = [], []
        for feature in features.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks):
            rows.append(feature.attributes())
            if spatial:
                geometries.append(feature.geometry())
            if len(rows) % _ROWS_BETWEEN_CHECKS == 0:
                monitor.progress(min(len(rows) / max(count, 1), 1.0))
        columns = list(zip(*rows)) if rows else [() for _ in fields]
        return Table(self.title, len(rows), fields, columns, geometries if spatial else None, crs, wkb_type, self.facts)
