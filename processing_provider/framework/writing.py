"""Tables into QGIS sinks and GeoPackages, with their aliases, style and metadata."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...cartography.compat import is_container, new_field, save_default_style
from ...cartography.styles import STYLES, apply_style, check_fits
from ...core.messages import InputError, Monitor
from ...formats.cell_text import FORMULA_GUARDS
from ...formats.staging import check_room, unwritable
from .fields import FIELDS, alias
from .provenance import Provenance, first_layer_name
from .run import StyledTable
from .table import Table

_BATCH = 5000
_LIKE_A_NUMBER = re.compile(r"0\d+|\d+[eE]\d+|\d+([-/]\d+)+")


def writable(table: Table) -> Table:
    """Lists and maps become text. A field gets another name where a GeoPackage needs that one for itself."""
    fields, columns = [QgsField(each) for each in table.fields], list(table.columns)
    for number, name in enumerate(table.names):
        if is_container(fields[number]):
            fields[number] = new_field(name, str)
            columns[number] = [
                None if value is None else json.dumps(value, default=str) for value in table.values(number)
            ]
        if name not in FIELDS and (under := " ".join(table.headings.get(name, ())[1:]).strip("-()[] ")):
            fields[number].setName(f"{name} ({under})")  # the row of units is not written
        if name.lower() == "geom" or (name.lower() == "fid" and not _are_keys(table.values(number))):
            fields[number].setName(f"{name.lower()}_input")
    return replace(table, fields=fields, columns=columns)


def without_formulas(table: Table, suffix: str) -> Table:
    """Its text made safe for a file with this suffix."""
    guard = FORMULA_GUARDS.get(suffix.lower())
    return table if guard is None else table.with_texts(guard.add)


def declare_types(path: Path, table: Table) -> None:
    """Beside a CSV file with a name such as "007", which QGIS would load as 7. Not otherwise: an edit outdates them."""
    columns = (table.values(number) for number, each in enumerate(table.fields) if not each.isNumeric())
    if not any(isinstance(value, str) and _LIKE_A_NUMBER.fullmatch(value) for each in columns for value in each):
        return
    kinds = {each.name(): "Real" for each in table.fields if each.isNumeric()}
    kinds.update({name: "Integer" for name in kinds if FIELDS.get(name, (None,))[0] is int})
    names = QgsVectorLayer(str(path), "", "ogr").fields().names()
    try:
        path.with_suffix(".csvt").write_text(",".join(kinds.get(name, "String") for name in names) + "\n", "ascii")
    except OSError as error:
        raise unwritable(path.name, error) from error


def _are_keys(values: list[object]) -> bool:
    return all(isinstance(key, int) and key >= 0 for key in values) and len(set(values)) == len(values)


def fields_of(table: Table) -> QgsFields:
    fields = QgsFields()
    for each in table.fields:
        fields.append(each)
    return fields


def fill(sink: QgsFeatureSink, table: Table, destination: object, monitor: Monitor) -> None:
    for start, features in _batches(table):
        monitor.progress(start / table.n_rows)
        if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise unwritable(destination, sink.lastError())
    sink.flushBuffer()


def dress(layer: QgsVectorLayer, style: str | None, provenance: Provenance) -> None:
    for number, name in enumerate(layer.fields().names()):
        if alias(name):
            layer.setFieldAlias(number, alias(name))
    layer.setMetadata(provenance.as_metadata(layer.name()))
    if style is not None:
        try:
            check_fits(layer, STYLES[style])
        except InputError:
            return  # sites given as a bare table, or a format that cut a field's name short
        apply_style(layer, STYLES[style])


def dress_file(path: Path, name: str | None, style: str | None, provenance: Provenance, n_rows: int = 0) -> None:
    """Store it all in the GeoPackage, or beside a file of another format. Without a name, it has one layer."""
    name = name or first_layer_name(path)
    # Without the layer's name, QGIS 3.22 saves no metadata in a GeoPackage.
    layer = QgsVectorLayer(f"{path}|layername={name}" if path.suffix.lower() == ".gpkg" else str(path), name, "ogr")
    is_geopackage = layer.isValid() and layer.dataProvider().storageType() == "GPKG"
    # SQLite undoes what does not fit, and so leaves room on the disk.
    if not layer.isValid() or (is_geopackage and layer.featureCount() < n_rows):
        raise unwritable(path.name, "it does not open after writing")
    dress(layer, style, provenance)
    layer.saveDefaultMetadata()
    if is_geopackage:
        save_default_style(layer)
    elif layer.isSpatial():
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
    check_room(path.parent)


def add_to_geopackage(path: Path, name: str, output: StyledTable, provenance: Provenance, monitor: Monitor) -> None:
    table = writable(output.table)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = "GPKG", name, "UTF-8"
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(
        str(path), fields_of(table), table.wkb_type, table.crs, QgsCoordinateTransformContext(), options
    )
    try:
        if writer.hasError():
            raise unwritable(path.name, writer.errorMessage())
        fill(writer, table, path.name, monitor)
    finally:
        del writer  # closes the file
    dress_file(path, name, output.style, provenance, table.n_rows)


def _batches(table: Table) -> Iterator[tuple[int, list[QgsFeature]]]:
    fields = fields_of(table)
    for start in range(0, table.n_rows, _BATCH):
        part = replace(table, columns=[column[start : start + _BATCH] for column in table.columns])
        columns = [part.values(number) for number in range(len(table.fields))]
        for number, name in enumerate(table.names):
            if FIELDS.get(name, (None,))[0] is int:  # computed as reals, for the sake of NaN
                columns[number] = [
                    int(value) if isinstance(value, float) and value.is_integer() else value
                    for value in columns[number]
                ]
        features = []
        for row in range(min(_BATCH, table.n_rows - start)):
            feature = QgsFeature(fields)
            feature.setAttributes([column[row] for column in columns])
            if table.geometries is not None:
                feature.setGeometry(table.geometries[start + row])
            features.append(feature)
        yield start, features
