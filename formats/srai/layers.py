"""Shapefiles, and the layers of a database, through GDAL."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Optional

from shapely import wkb
from shapely.geometry.base import BaseGeometry

from ...core.messages import InputError
from .. import files
from ..staging import unwritable
from .standard import EPSG, STANDARD_CRS, Row, Shapefile

Feature = tuple[Row, Optional[BaseGeometry]]
SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_INTEGER_DIGITS = 9  # with ten, GDAL reads a 64-bit field


@dataclass(frozen=True)
class Shapes:
    crs: str  # a code, or WKT
    features: list[Feature]
    fields: dict[str, type] = field(default_factory=dict)  # by their names as they are written


def read_shapefile(path: Path) -> Shapes:
    """Without a CRS of its own, it is taken to have the standard's."""
    files.check_size(path, files.MAX_DATABASE_BYTES)
    if not any(path.with_suffix(suffix).is_file() for suffix in (".dbf", ".DBF")):
        raise InputError("its .dbf is missing, and with it every attribute. Get the whole shapefile.")
    return read_layer(path, "ESRI Shapefile")


def read_layer(path: Path, driver: str, table: str | None = None) -> Shapes:
    from osgeo import gdal, ogr

    kinds = {ogr.OFTInteger: int, ogr.OFTInteger64: int, ogr.OFTReal: float}
    source = layer = None
    try:
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY, [driver])
        layer = source and (source.ExecuteSQL(f"SELECT * FROM {table}") if table else source.GetLayer(0))
        if layer is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        files.check_table_size(layer.GetFeatureCount(), 0)
        fields = [(_readable(each.GetName()).strip(), kinds.get(each.GetType(), str)) for each in layer.schema]
        keys = [name.lower() for name, _ in fields]
        features = [
            ({key: _readable(feature.GetField(at)) for at, key in enumerate(keys)}, _shape(feature.GetGeometryRef()))
            for feature in layer
        ]
        if len(features) < layer.GetFeatureCount() and (table or len(features) + _deleted(path) < len(layer)):
            raise RuntimeError("it is cut short")
        crs = layer.GetSpatialRef()
        is_declared = crs and (crs.IsProjected() or not table)
        return Shapes(crs.ExportToWkt() if is_declared else STANDARD_CRS, features, dict(fields))
    except RuntimeError as error:
        raise InputError(
            "it cannot be read ({cause}). Check that it came with its .shx and .dbf.", cause=_readable(str(error))
        ) from error
    finally:
        if table and layer is not None and source is not None:
            source.ReleaseResultSet(layer)
        source = None  # closes the file, so that a copy can be removed


def _deleted(shapefile: Path) -> int:
    """The records that an editor has only marked as deleted: GDAL counts them, and skips them."""
    table = next(each for each in map(shapefile.with_suffix, (".dbf", ".DBF")) if each.is_file()).read_bytes()
    start, length = (int.from_bytes(table[at : at + 2], "little") for at in (8, 10))
    return table[start :: max(length, 1)].count(b"*")


def _readable(value: Any) -> Any:
    """A shapefile that does not name its encoding is mostly in Windows'."""
    if isinstance(value, str) and not value.isascii():
        value = value.encode("utf-8", errors="surrogateescape")
    if isinstance(value, (bytes, bytearray)):
        try:
            return value.decode("utf-8")
        except UnicodeDecodeError:
            return value.decode("cp1252", errors="replace")
    return value


def _shape(geometry: Any) -> BaseGeometry | None:
    if geometry is None or geometry.IsEmpty():
        return None
    geometry.FlattenTo2D()
    geometry.CloseRings()
    try:
        return wkb.loads(bytes(geometry.ExportToWkb()))
    except Exception:  # too few points to be a line or a ring; shapely 1.8 and 2 share no class for it
        return None


def is_standard_crs(crs: str) -> bool:
    """By its definition: a .prj has no code, and programs name the CRS as they like."""
    from osgeo import osr

    if crs == STANDARD_CRS:
        return True
    try:
        terms = set(osr.SpatialReference(crs).ExportToProj4().split())
    except RuntimeError:
        return False
    return terms >= {"+proj=utm", "+zone=33", "+datum=WGS84", "+units=m"} and "+south" not in terms


def write_shapefile(path: Path, layout: Shapefile, features: Sequence[Feature]) -> None:
    with created(path, "ESRI Shapefile") as source:
        fields = {each.name: (each.kind, each.width or _INTEGER_DIGITS) for each in layout.fields}
        rows = [({each.name: row.get(each.key) for each in layout.fields}, shape) for row, shape in features]
        add_layer(source[0], layout.name, layout.geometry, fields, rows, ["ENCODING=UTF-8"])
    try:  # GDAL does not report every failure to write
        is_whole = len(read_shapefile(path).features) == len(features)
    except InputError:
        is_whole = False
    if not is_whole:
        raise unwritable(path.name, "it does not open after writing")


@contextmanager
def created(path: Path, driver: str) -> Iterator[list[Any]]:
    """The new file, in a list: GDAL closes it only when the last reference to it goes."""
    from osgeo import gdal

    source = []
    try:
        source.append(gdal.GetDriverByName(driver).Create(str(path), 0, 0, 0, gdal.GDT_Unknown))
        if source[0] is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        yield source
    except RuntimeError as error:
        raise unwritable(path.name, error) from None
    finally:
        source.clear()


def add_layer(
    source: Any,
    name: str,
    geometry: str | None,
    fields: Mapping[str, tuple[type, int]],
    features: Sequence[Feature],
    options: Sequence[str],
) -> None:
    """`fields` has the type and the width of each; 0 is any width."""
    from osgeo import gdal, ogr, osr

    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    layer = source.CreateLayer(name, crs if geometry else None, getattr(ogr, f"wkb{geometry}"), list(options))
    if layer is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    for field_name, (kind, width) in fields.items():
        whole = ogr.OFTInteger if width else ogr.OFTInteger64
        definition = ogr.FieldDefn(field_name, {int: whole, float: ogr.OFTReal, str: ogr.OFTString}[kind])
        definition.SetWidth(0 if kind is float else width)
        if layer.CreateField(definition):
            raise RuntimeError(gdal.GetLastErrorMsg())
    layer.StartTransaction()
    schema = layer.GetLayerDefn()
    for row, shape in features:
        feature = ogr.Feature(schema)
        for number, (field_name, (kind, _)) in enumerate(fields.items()):
            if (value := row.get(field_name)) is not None:
                feature.SetField(number, kind(value))
        if shape is not None:
            feature.SetGeometry(ogr.CreateGeometryFromWkb(shape.wkb))
        if layer.CreateFeature(feature):
            raise RuntimeError(gdal.GetLastErrorMsg())
    if layer.CommitTransaction():
        raise RuntimeError(gdal.GetLastErrorMsg())
