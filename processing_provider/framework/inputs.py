"""The files and folders that a run reads."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from .dem import DemSource
from .layer_files import LayerFile
from .parameters import Destination, Parameter
from .source import Source

_MODELS_SCOPE = "algorithm_inputs"


@dataclass(frozen=True)
class Input:
    name: str  # of its parameter
    file: LayerFile
    is_table: bool = False  # which the run reads, and an output may carry on
    geometry_type: Any = QgsWkbTypes.GeometryType.NullGeometry


def inputs_of(
    parameters: tuple[Parameter, ...], values: Mapping[str, Any], context: QgsProcessingContext
) -> list[Input]:
    """With the layers of the model that the run is a step of. Main thread only."""
    found = []
    for name in (each.name for each in parameters if not isinstance(each, Destination)):
        value = values[name]
        if isinstance(value, Source) and value.file is not None:
            shapes = QgsWkbTypes.Type.NoGeometry if value.features is None else value.features.wkbType()
            found.append(Input(name, value.file, is_table=True, geometry_type=QgsWkbTypes.geometryType(shapes)))
        elif file := _file_of(value):
            found.append(Input(name, file))
    own = {(each.file.path, each.file.layer_name) for each in found}
    return [*found, *(each for each in _of_model(context) if (each.file.path, each.file.layer_name) not in own)]


def _file_of(value: object) -> LayerFile | None:
    if isinstance(value, QgsMapLayer):
        return LayerFile.of(value)
    return LayerFile(value) if isinstance(value, Path) else value.file if isinstance(value, DemSource) else None


def _of_model(context: QgsProcessingContext) -> Iterator[Input]:
    """A model gives each step its own inputs, and the results of the steps before, as variables."""
    expressions = context.expressionContext()
    for scope in (expressions.scope(number) for number in range(expressions.scopeCount())):
        for name in sorted(scope.variableNames()) if scope.name() == _MODELS_SCOPE else ():
            try:
                value = scope.variable(name)
            except TypeError:  # a kind that Python cannot hold
                continue
            if isinstance(value, QgsProcessingFeatureSourceDefinition):
                value = value.source.staticValue()
            if isinstance(value, str):  # the model has opened those that are layers
                value = QgsProcessingUtils.mapLayerFromString(value, context, False)
            if isinstance(value, QgsMapLayer) and (file := LayerFile.of(value)):
                yield Input(name, file)
