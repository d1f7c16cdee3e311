"""The metric CRS in which distances are computed, and the way into it. QGIS does all reprojection."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)
from shapely import wkb
from shapely.geometry.base import BaseGeometry

from ...core import geometry
from ...core.arrays import Floats
from ...core.messages import InputError
from .table import Table

_WGS84 = "EPSG:4326"
_MAX_DISTORTION = 0.01  # lets UTM 33N cover all Italy, and rules out Web Mercator and feet
_KINDS = QgsWkbTypes.GeometryType


@dataclass(frozen=True)
class Plane:
    crs: QgsCoordinateReferenceSystem
    context: QgsCoordinateTransformContext

    @classmethod
    def of(cls, table: Table, context: QgsCoordinateTransformContext) -> Plane:
        """The layer's own CRS if its units are true metres there; else the UTM zone of its middle."""
        xy = cls(table.crs, context).points(table, allow_polygons=True)
        if np.isnan(xy).all():
            raise InputError("{table} has no feature with a position. Give a layer with geometries.", table=table.title)
        middle = QgsPointXY(*np.nanmedian(xy, axis=0))
        try:
            if not table.crs.isGeographic() and _is_true_to_scale(table.crs, middle, context):
                return cls(table.crs, context)
            place = QgsCoordinateTransform(table.crs, QgsCoordinateReferenceSystem(_WGS84), context).transform(middle)
        except QgsCsException as error:
            raise _outside_its_crs(table) from error
        zone = math.floor((place.x() + 180) / 6) % 60 + 1
        return cls(QgsCoordinateReferenceSystem(f"EPSG:{(32600 if place.y() >= 0 else 32700) + zone}"), context)

    @property
    def wkt(self) -> str:
        return self.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)

    def points(self, table: Table, allow_polygons: bool = False) -> Floats:
        """A row a feature, NaN where it has no geometry. A line is taken at its midpoint."""
        xy = np.full((table.n_rows, 2), np.nan)
        for row, shape in enumerate(self._projected(table)):
            if shape.isEmpty():
                continue
            if shape.type() == _KINDS.PolygonGeometry and not allow_polygons:
                raise InputError("{table} has polygons. Give the surveys as points or lines.", table=table.title)
            if shape.type() == _KINDS.PointGeometry and not allow_polygons and shape.constGet().nCoordinates() > 1:
                raise InputError(
                    "{table}, row {row} has several points. Split it with 'Multipart to singleparts'.",
                    table=table.title,
                    row=row + 1,
                )
            along = shape.type() == _KINDS.LineGeometry and shape.length() > 0
            point = (shape.interpolate(shape.length() / 2) if along else shape.centroid()).asPoint()
            xy[row] = point.x(), point.y()
        return xy

    def polygons(self, table: Table) -> list[BaseGeometry]:
        """A valid one for each feature, empty where it has no geometry."""
        shapes = []
        for shape in self._projected(table):
            if not shape.isEmpty() and shape.type() != _KINDS.PolygonGeometry:
                raise InputError("{table} is not a layer of polygons. Give one that is.", table=table.title)
            shapes.append(geometry.union([]) if shape.isEmpty() else geometry.polygonal(_to_shapely(shape)))
        return shapes

    def area(self, table: Table) -> BaseGeometry:
        area = geometry.union(self.polygons(table))
        if area.is_empty:
            raise InputError("{table} encloses no ground. Give a layer of polygons.", table=table.title)
        return area

    def _projected(self, table: Table) -> list[QgsGeometry]:
        if table.geometries is None:
            raise InputError(
                "{table} has no geometry. Make points of it from its coordinates first.", table=table.title
            )
        if not has_crs(table):
            raise InputError(
                "{table} has no coordinate reference system. Set the one that its coordinates are in "
                "(Layer Properties > Source, or 'Assign projection').",
                table=table.title,
            )
        transform = QgsCoordinateTransform(table.crs, self.crs, self.context)
        in_degrees, shapes = table.crs.isGeographic(), []
        for original in table.geometries:
            shape = QgsGeometry(original)
            if not shape.isEmpty():
                box = shape.boundingBox()
                if in_degrees and max(box.yMaximum(), -box.yMinimum(), box.xMaximum() / 4, -box.xMinimum() / 4) > 90:
                    raise _outside_its_crs(table)
                try:
                    shape.transform(transform)
                except QgsCsException as error:
                    raise _outside_its_crs(table) from error
            shapes.append(shape)
        return shapes


def has_crs(table: Table) -> bool:
    # A GeoPackage saved without one gets a placeholder.
    return table.crs.isValid() and not table.crs.description().lower().startswith("undefined")


def to_qgis(shape: BaseGeometry) -> QgsGeometry:
    converted = QgsGeometry()
    converted.fromWkb(shape.wkb)
    return converted


def _to_shapely(shape: QgsGeometry) -> BaseGeometry:
    flat = shape.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    return wkb.loads(bytes(flat.asWkb()))


def _is_true_to_scale(
    crs: QgsCoordinateReferenceSystem, place: QgsPointXY, context: QgsCoordinateTransformContext
) -> bool:
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(crs, context)
    ruler.setEllipsoid("WGS84")
    steps = (QgsPointXY(place.x() + 100, place.y()), QgsPointXY(place.x(), place.y() + 100))
    return all(abs(ruler.measureLine(place, step) / 100 - 1) < _MAX_DISTORTION for step in steps)


def _outside_its_crs(table: Table) -> InputError:
    return InputError(
        "The coordinates of {table} cannot be in {crs}, or lie far from the other layers. "
        "Set the CRS that they are really in.",
        table=table.title,
        crs=table.crs.authid() or table.crs.description(),
    )
