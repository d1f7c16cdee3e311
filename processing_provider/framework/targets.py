"""Where on disk an output is to go, from the many ways in which Processing can say it."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
)

from .parameters import Destination, FolderOutput, LayerOutput

_PROVIDER_PREFIX = re.compile(r"\w{2,}:")  # "memory:", "ogr:" or "postgres:", but not "C:"


@dataclass(frozen=True)
class Target:
    output: Destination
    path: Path
    layer_name: str | None = None  # where it is to join other layers in the file

    @classmethod
    def of(cls, output: Destination, given: Any, context: QgsProcessingContext) -> Target | None:
        """None for a folder, for rows that are appended, and for what is temporary or goes to a server."""
        if given is None or isinstance(output, FolderOutput) or is_appended(given):
            return None
        text = as_text(given, context)
        if is_file(text):
            return cls(output, Path(with_extension(text) if isinstance(output, LayerOutput) else text))
        if text.startswith(("ogr:", "spatialite:")):
            place = QgsDataSourceUri(text.partition(":")[2])
            return cls(output, Path(place.database() or text.partition(":")[2]), place.table() or None)
        path, mark, name = text.partition("|layername=")
        return cls(output, Path(path), name) if mark else None


def as_text(given: Any, context: QgsProcessingContext) -> str:
    value = given.sink if isinstance(given, QgsProcessingOutputLayerDefinition) else given
    return value.valueAsString(context.expressionContext())[0] if isinstance(value, QgsProperty) else str(value)


def is_appended(given: Any) -> bool:
    return isinstance(given, QgsProcessingOutputLayerDefinition) and given.useRemapping()


def is_file(text: str) -> bool:
    return text != QgsProcessing.TEMPORARY_OUTPUT and not _PROVIDER_PREFIX.match(text) and "|" not in text


def with_extension(file: str) -> str:
    return file if QgsVectorFileWriter.driverForExtension(Path(file).suffix) else f"{file}.gpkg"
