"""Parameters as data. Each kind knows its Processing definition, and how to get a plain value out of a run."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameters,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
    QgsProperty,
)
from qgis.core import QgsProcessingParameterDefinition as Definition

from ...cartography.compat import is_null
from ...cartography.crs import restored
from ...core.messages import InputError
from .dem import DemSource
from .layer_files import LayerFile
from .source import Source
from .translation import tr

_TYPES = QgsProcessing.SourceType
POINTS, LINES, POLYGONS, TABLE = (
    _TYPES.TypeVectorPoint,
    _TYPES.TypeVectorLine,
    _TYPES.TypeVectorPolygon,
    _TYPES.TypeVector,
)
ANY_GEOMETRY = _TYPES.TypeVectorAnyGeometry
Values = Mapping[str, Any]


@dataclass(frozen=True)
class Parameter:
    name: str
    label: str
    default: Any = None
    optional: bool = False
    advanced: bool = False

    def definition(self) -> Definition:
        definition = self._definition(self.name, tr(self.label))
        if self.advanced:
            definition.setFlags(definition.flags() | Definition.Flag.FlagAdvanced)
        return definition

    def resolve(self, definition: Definition, values: Values, context: QgsProcessingContext) -> Any:
        """The value to compute with: the default, which may be None, if none was given."""
        value = values.get(self.name)
        if is_null(value) or (isinstance(value, str) and not value.strip()):
            if self.default is None and not self.optional:
                raise InputError(
                    "{name} ({label}) is missing: it has no default.", name=self.name, label=tr(self.label)
                )
            return self.default
        return self._value(definition, values, context)

    def _definition(self, name: str, label: str) -> Definition:
        raise NotImplementedError

    def _value(self, definition: Definition, values: Values, context: QgsProcessingContext) -> Any:
        return QgsProcessingParameters.parameterAsString(definition, values, context)


@dataclass(frozen=True)
class Features(Parameter):
    types: tuple[Any, ...] = (POINTS, LINES)
    with_geometry: bool = False  # even where any table will do
    is_of_soils: bool = False  # in a plain file, its columns are known by their usual headers

    def _definition(self, name: str, label: str) -> Definition:
        return QgsProcessingParameterFeatureSource(name, label, list(self.types), optional=self.optional)

    def _value(self, definition: Definition, values: Values, context: QgsProcessingContext) -> Source:
        given, is_all_taken = values[self.name], True
        if isinstance(given, QgsProcessingFeatureSourceDefinition):
            is_filtered = bool(getattr(given, "filterExpression", ""))  # from QGIS 3.32
            given, is_all_taken = (
                given.source,
                not (given.selectedFeaturesOnly or given.featureLimit >= 0 or is_filtered),
            )
        features = QgsProcessingParameters.parameterAsSource(definition, values, context)
        if features is None and (file := LayerFile.of_plain_table(given)):
            return Source(f"{self.name} ({file.path.name})", None, {}, file=file)
        if features is None:
            raise InputError(
                "{name}: {given} cannot be opened as a layer. Check the path.", name=self.name, given=given
            )
        layer = QgsProcessingParameters.parameterAsVectorLayer(definition, {self.name: given}, context)
        return Source.of(self.name, features, layer, is_all_taken)


@dataclass(frozen=True)
class MapLayer(Parameter):
    """The layer itself rather than its features, for work on the main thread."""

    vector_only: bool = False

    def _definition(self, name: str, label: str) -> Definition:
        kind = QgsProcessingParameterVectorLayer if self.vector_only else QgsProcessingParameterMapLayer
        return kind(name, label, optional=self.optional)

    def _value(self, definition: Definition, values: Values, context: QgsProcessingContext) -> Any:
        read = (
            QgsProcessingParameters.parameterAsVectorLayer
            if self.vector_only
            else QgsProcessingParameters.parameterAsLayer
        )
        layer = read(definition, values, context)
        if layer is None:
            raise InputError(
                "{name}: {given} cannot be opened as a layer. Check the path.", name=self.name, given=values[self.name]
            )
        return layer


@dataclass(frozen=True)
class Dem(Parameter):
    def _definition(self, name: str, label: str) -> Definition:
        return QgsProcessingParameterRasterLayer(name, label, optional=self.optional)

    def _value(self, definition: Definition, values: Values, context: QgsProcessingContext) -> DemSource:
        layer = QgsProcessingParameters.parameterAsRasterLayer(definition, values, context)
        if layer is None:
            raise InputError(
                "{name}: {given} cannot be opened as a raster. Check the path.", name=self.name, given=values[self.name]
            )
        return DemSource.of(self.name, layer)


@dataclass(frozen=True)
class Field(Parameter):
    """A field of the layer `of`. Its default is the data model's name, and is never an error to lack by itself."""

    of: str = ""
    is_depth: bool = False  # which some write negative throughout
    optional: bool = True
    advanced: bool = True

    def _definition(self, name: str, label: str) -> Definition:
        return QgsProcessingParameterField(name, label, self.default, self.of, optional=self.optional)


@dataclass(frozen=True)
class Number(Parameter):
    least: float = 0.0
    most: float = 1e12
    whole: bool = False
    decimals: int = 3  # in the dialog

    def _definition(self, name: str, label: str) -> Definition:
        kind = QgsProcessingParameterNumber.Type.Integer if self.whole else QgsProcessingParameterNumber.Type.Double
        definition = QgsProcessingParameterNumber(name, label, kind, self.default, self.optional, self.least, self.most)
        if not self.whole:
            definition.setMetadata({"widget_wrapper": {"decimals": self.decimals}})
        return definition

    def _value(self, definition: Definition, values: Values, context: QgsProcessingContext) -> float:
        given = values[self.name]
        if isinstance(given, QgsProperty):
            given = given.value(context.expressionContext())[0]
        try:
            number = float(given)
        except (TypeError, ValueError):
            number = math.nan
        if not self.least <= number <= self.most:
            raise InputError(
                "{name} is {given}: give a number from {least:g} to {most:g}.",
                name=self.name,
                given=given,
                least=self.least,
                most=self.most,
            )
        return int(number) if self.whole else number


@dataclass(frozen=True)
class Choice(Parameter):
    """Models store the number of the choice, so new options go last."""

    options: tuple[str, ...] = ()

    def _definition(self, name: str, label: str) -> Definition:
        options = [tr(option) for option in self.options]
        return QgsProcessingParameterEnum(name, label, options, False, self.default, self.optional)

    def _value(self, definition: Definition, values: Values, context: QgsProcessingContext) -> int:
        # Processing would read a name, or a number out of range, as the first choice.
        return int(Number(self.name, self.label, most=len(self.options) - 1)._value(definition, values, context))


@dataclass(frozen=True)
class Switch(Parameter):
    def _definition(self, name: str, label: str) -> Definition:
        return QgsProcessingParameterBoolean(name, label, self.default, self.optional)

    def _value(self, definition: Definition, values: Values, context: QgsProcessingContext) -> bool:
        return QgsProcessingParameters.parameterAsBoolean(definition, values, context)


@dataclass(frozen=True)
class Text(Parameter):
    def _definition(self, name: str, label: str) -> Definition:
        return QgsProcessingParameterString(name, label, self.default, optional=self.optional)


@dataclass(frozen=True)
class Crs(Parameter):
    def _definition(self, name: str, label: str) -> Definition:
        return QgsProcessingParameterCrs(name, label, optional=self.optional)

    def _value(self, definition: Definition, values: Values, context: QgsProcessingContext) -> Any:
        crs = restored(QgsProcessingParameters.parameterAsCrs(definition, values, context))
        if not crs.isValid() and isinstance(values[self.name], str):
            raise InputError(
                "{name}: {given} is no CRS that QGIS knows. Give one such as EPSG:32633.",
                name=self.name,
                given=values[self.name],
            )
        return crs if crs.isValid() else None


@dataclass(frozen=True)
class File(Parameter):
    file_filter: str = ""
    is_folder: bool = False

    def _definition(self, name: str, label: str) -> Definition:
        behaviours = QgsProcessingParameterFile.Behavior
        behaviour = behaviours.Folder if self.is_folder else behaviours.File
        return QgsProcessingParameterFile(
            name, label, behaviour, optional=self.optional, fileFilter=tr(self.file_filter)
        )

    def _value(self, definition: Definition, values: Values, context: QgsProcessingContext) -> Path:
        return Path(QgsProcessingParameters.parameterAsFile(definition, values, context))


@dataclass(frozen=True)
class Destination(Parameter):
    """Where an output goes. An optional one is made only on request, which the dialog makes if it is `offered`."""

    offered: bool = False

    @property
    def _by_default(self) -> bool:
        return self.offered or not self.optional

    def resolve(self, definition: Definition, values: Values, context: QgsProcessingContext) -> Any:
        value = values.get(self.name)
        if is_null(value) or value == "":
            return None if self.optional else QgsProcessing.TEMPORARY_OUTPUT
        return value


@dataclass(frozen=True)
class LayerOutput(Destination):
    kind: Any = ANY_GEOMETRY

    def _definition(self, name: str, label: str) -> Definition:
        return QgsProcessingParameterFeatureSink(name, label, self.kind, None, self.optional, self._by_default)


@dataclass(frozen=True)
class RasterOutput(Destination):
    def _definition(self, name: str, label: str) -> Definition:
        return QgsProcessingParameterRasterDestination(name, label, None, self.optional, self._by_default)


@dataclass(frozen=True)
class FileOutput(Destination):
    file_filter: str = ""

    def _definition(self, name: str, label: str) -> Definition:
        return QgsProcessingParameterFileDestination(
            name, label, tr(self.file_filter), None, self.optional, self._by_default
        )


@dataclass(frozen=True)
class FolderOutput(Destination):
    def _definition(self, name: str, label: str) -> Definition:
        return QgsProcessingParameterFolderDestination(name, label)

    def resolve(self, definition: Definition, values: Values, context: QgsProcessingContext) -> Path:
        given = {self.name: super().resolve(definition, values, context)}
        return Path(QgsProcessingParameters.parameterAsFileOutput(definition, given, context)).absolute()
