"""A run's outputs handed to Processing: written aside, moved into place together, and loaded styled."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsRasterFileWriter,
)
from qgis.PyQt import sip

from ...cartography.raster_styles import apply_raster_style
from ...core.messages import SILENT, InputError, Monitor
from ...formats.raster import write_raster
from ...formats.staging import check_room, unwritable
from . import targets
from .joining import JoiningLayers, place_in_geopackage
from .provenance import Provenance
from .run import Run, StyledRaster, StyledTable
from .table import Table
from .writing import declare_types, dress, dress_file, fields_of, fill, without_formulas, writable

_WITHOUT_SHAPES = (".csv", ".xlsx", ".ods")


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    """Processing opens a result without its stored style, so it is put on again as the layer loads."""

    alive: list[_Dresser] = []  # noqa: RUF012 - QGIS holds no reference to the Python half

    def __init__(self, put_on: Callable[[QgsMapLayer], None]) -> None:
        super().__init__()
        self._put_on = put_on
        _Dresser.alive = [*(each for each in _Dresser.alive if not sip.isdeleted(each)), self]

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._put_on(layer)
        layer.triggerRepaint()


class Delivery:
    def __init__(self, algorithm: QgsProcessingAlgorithm, run: Run, context: QgsProcessingContext) -> None:
        self._algorithm, self._run, self._context = algorithm, run, context
        self._provenance, self._log = run.provenance(), run.log.part(0.9, 1.0)
        self._joining: dict[Path, JoiningLayers] = {}

    def write(self) -> dict[str, Any]:
        """Returns the results as Processing wants them. Files wait in the run's staging."""
        results = {}
        for name, output in self._run.outputs.items():
            if name in self._run.values and self._run.values[name] is None:
                continue
            if isinstance(output, StyledTable):
                results[name] = self._write_table(name, output)
            elif isinstance(output, StyledRaster):
                results[name] = self._write_raster(name, output)
            elif callable(output):
                results[name] = self._final_path(name, QgsProcessingParameters.parameterAsFileOutput)
                output(self._run.staging.path_for(Path(results[name])))
            else:
                results[name] = output
        for stored in self._run.to_load if self._context.project() is not None else ():
            details = QgsProcessingContext.LayerDetails(stored.title, self._context.project(), stored.title)
            details.forceName = True
            self._context.addLayerToLoadOnCompletion(stored.source, details)
            self._on_loading(stored.source, partial(dress, style=stored.style, provenance=stored.provenance))
        return results

    def _write_table(self, name: str, output: StyledTable) -> str:
        table, given, provenance = writable(output.table), self._run.values[name], self._provenance
        is_definition = isinstance(given, QgsProcessingOutputLayerDefinition)
        target = targets.as_text(given, self._context)
        if table.geometries and (suffix := Path(target).suffix.lower()) in _WITHOUT_SHAPES:
            self._log.warn(
                "A {format} file holds no geometry, so the coordinates are not saved in it. To map the result or use "
                "it in another step, save it as .gpkg.",
                format=suffix,
            )
        if targets.is_file(target) and not targets.is_appended(given):
            target = targets.with_extension(target)
            if table.geometries is None and target.lower().endswith(".shp"):
                target = f"{target[:-4]}.dbf"  # all that a shapefile without shapes has
            renamed = QgsProcessingOutputLayerDefinition(target, given.destinationProject if is_definition else None)
            renamed.destinationName = given.destinationName if is_definition else ""
            final = self._algorithm.parameterAsOutputLayer({name: renamed}, name, self._context)
            path = self._run.staging.path_for(Path(final))
            is_dbf = table.geometries is None and path.suffix == ".dbf"  # which QGIS would name a.dbf.dbf
            draft = QgsProcessingOutputLayerDefinition(str(path.with_suffix(".shp") if is_dbf else path))
            draft.createOptions = {"fileEncoding": "UTF-8", **(given.createOptions if is_definition else {})}
            self._fill(name, draft, without_formulas(table, path.suffix), self._log)
            if path.suffix.lower() == ".csv":
                self._run.staging.retire(Path(final).with_suffix(".csvt"))  # it would misread the new columns
                declare_types(path, table)
            dress_file(path, None, output.style, provenance, table.n_rows)
        elif (place := place_in_geopackage(target)) and not targets.is_appended(given):
            final = self._add_to_geopackage(name, place, StyledTable(table, output.style))
        else:
            table = without_formulas(table, Path(target).suffix)
            final = self._fill(name, given, table, SILENT)  # in place, where a cancel would leave half of it
            layer = QgsProcessingUtils.mapLayerFromString(final, self._context)
            if layer is not None:
                dress(layer, output.style, provenance)
                if layer.providerType() == "ogr":
                    layer.saveDefaultMetadata()
        self._on_loading(final, lambda layer: dress(layer, output.style, provenance))
        return final

    def _add_to_geopackage(self, name: str, place: QgsDataSourceUri, output: StyledTable) -> str:
        path, given = Path(place.database()).resolve(), self._run.values[name]
        if path not in self._joining:
            self._joining[path] = JoiningLayers(path, self._provenance)
            self._run.staging.at_commit(self._joining[path].arrive)
        self._joining[path].add(place, output, self._log)
        source = f"{place.database()}|layername={place.table()}"
        if isinstance(given, QgsProcessingOutputLayerDefinition) and given.destinationProject is not None:
            title = given.destinationName or self._algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(title, given.destinationProject, name)
            self._context.addLayerToLoadOnCompletion(source, details)
        return source

    def _fill(self, name: str, destination: Any, table: Table, monitor: Monitor) -> str:
        sink, identifier = self._algorithm.parameterAsSink(
            {name: destination}, name, self._context, fields_of(table), table.wkb_type, table.crs
        )
        try:
            fill(sink, table, name, monitor)
        finally:
            del sink  # closes the file
        return identifier

    def _write_raster(self, name: str, output: StyledRaster) -> str:
        final, provenance = self._final_path(name, QgsProcessingParameters.parameterAsOutputLayer), self._provenance
        driver = QgsRasterFileWriter.driverForExtension(Path(final).suffix)
        if not driver:
            raise InputError("{file} is no raster format that QGIS writes. Name it .tif.", file=final)
        save_raster(self._run.staging.path_for(Path(final)), output, provenance, driver)

        def put_on(layer: QgsMapLayer) -> None:
            apply_raster_style(layer, output.style)
            layer.setMetadata(provenance.as_metadata(layer.name()))

        self._on_loading(final, put_on)
        return final

    def _final_path(self, name: str, resolve: Callable[[Any, Mapping[str, Any], QgsProcessingContext], str]) -> str:
        return resolve(self._algorithm.parameterDefinition(name), {name: self._run.values[name]}, self._context)

    def _on_loading(self, identifier: str, put_on: Callable[[QgsMapLayer], None]) -> None:
        if self._context.willLoadLayerOnCompletion(identifier):
            self._context.layerToLoadOnCompletionDetails(identifier).setPostProcessor(_Dresser(put_on))


def save_raster(path: Path, output: StyledRaster, provenance: Provenance, driver: str = "GTiff") -> None:
    try:
        write_raster(path, output.raster, provenance.as_tags(), driver)
    except OSError as error:
        raise unwritable(path.name, error) from error
    check_room(path.parent)
