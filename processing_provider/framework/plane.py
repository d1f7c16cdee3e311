"""The metric CRS in which distances are computed, and the way into it. QGIS does all reprojection."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsGeometry,
    QgsLineString,
    QgsPointXY,
    QgsWkbTypes,
)
from shapely import wkb
from shapely.geometry.base import BaseGeometry

from ...cartography.crs import crs_named, is_known, is_local_in_metres, transform_between, wkt_of
from ...core import geometry
from ...core.arrays import Floats
from ...core.cancelling import checked
from ...core.messages import InputError
from .table import Table

_WGS84, _ED50 = "EPSG:4326", "EPSG:4230"
_MAX_DISTORTION = 0.01  # lets UTM 33N cover all Italy, and rules out Web Mercator and feet
_WKB_HEADER_BYTES = 9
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
        try:
            return cls.around(QgsPointXY(*np.nanmedian(xy, axis=0)), table.crs, context)
        except QgsCsException as error:
            raise _outside_its_crs(table) from error

    @classmethod
    def around(
        cls, middle: QgsPointXY, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> Plane:
        if is_local_in_metres(crs) or (not crs.isGeographic() and _is_true_to_scale(crs, middle, context)):
            return cls(crs, context)
        place = transform_between(crs, crs_named(_WGS84), context).transform(middle)
        zone = math.floor((place.x() + 180) / 6) % 60 + 1
        return cls(crs_named(f"EPSG:{(32600 if place.y() >= 0 else 32700) + zone}"), context)

    @property
    def wkt(self) -> str:
        return wkt_of(self.crs)

    def points(self, table: Table, allow_polygons: bool = False) -> Floats:
        """A row a feature, NaN where it has no geometry. A line is taken at its midpoint."""
        if QgsWkbTypes.flatType(table.wkb_type) == QgsWkbTypes.Type.Point and (xy := _plain_points(table)) is not None:
            _check_is_placed(table)
            if table.crs.isGeographic() and (np.abs(xy) > (360, 90)).any():
                raise _outside_its_crs(table)
            try:
                return self.reprojected(xy, table.crs)
            except QgsCsException as error:
                raise _outside_its_crs(table) from error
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

    def reprojected(self, xy: Floats, source: QgsCoordinateReferenceSystem) -> Floats:
        """All in one call, as the vertices of a line. NaN stays NaN."""
        known, moved = np.isfinite(xy).all(axis=1), xy.copy()
        if source != self.crs and known.any():
            line = QgsLineString(xy[known, 0].tolist(), xy[known, 1].tolist())
            line.transform(transform_between(source, self.crs, self.context))
            moved[known] = np.frombuffer(bytes(line.asWkb()), offset=_WKB_HEADER_BYTES).reshape(-1, 2)
            if not np.isfinite(moved[known]).all():
                raise QgsCsException("a point has no place in the new CRS")
        return moved

    def polygons(self, table: Table) -> list[BaseGeometry]:
        """A valid one for each feature, empty where it has no geometry."""
        shapes = []
        for shape in checked(self._projected(table)):
            if not shape.isEmpty() and shape.type() != _KINDS.PolygonGeometry:
                raise InputError("{table} is not a layer of polygons. Give one that is.", table=table.title)
            shapes.append(geometry.union([]) if shape.isEmpty() else geometry.polygonal(_to_shapely(shape)))
        return shapes

    def lines(self, table: Table) -> list[list[Floats]]:
        """The vertices of each part of each feature."""
        return [line_parts(shape, table) for shape in self._projected(table)]

    def area(self, table: Table) -> BaseGeometry:
        area = geometry.union(self.polygons(table))
        if area.is_empty:
            raise InputError("{table} encloses no ground. Give a layer of polygons.", table=table.title)
        return area

    def _projected(self, table: Table) -> list[QgsGeometry]:
        originals = _check_is_placed(table)
        transform = transform_between(table.crs, self.crs, self.context)
        in_degrees, shapes = table.crs.isGeographic(), []
        for original in checked(originals):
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


def ed50_degrees(table: Table, context: QgsCoordinateTransformContext) -> Floats:
    """Longitude and latitude of each feature on the datum of the hazard grid.

    By way of WGS 84: PROJ knows no direct shift from Gauss-Boaga or RDN2008 to ED50, and would be up to 200 m out.
    """
    ed50, wgs84 = (Plane(crs_named(code), context) for code in (_ED50, _WGS84))
    if table.crs.geographicCrsAuthId() == _ED50:
        return ed50.points(table)
    return ed50.reprojected(wgs84.points(table), wgs84.crs)


def _plain_points(table: Table) -> Floats | None:
    """None if the layer holds other geometries than it declares."""
    shapes = table.geometries
    if shapes is None:
        return None
    try:
        places = [None if shape.isEmpty() else shape.asPoint() for shape in shapes]
    except TypeError:
        return None
    return np.array([(np.nan, np.nan) if place is None else (place.x(), place.y()) for place in places]).reshape(-1, 2)


def _check_is_placed(table: Table) -> list[QgsGeometry]:
    if table.geometries is None:
        raise InputError("{table} has no geometry. Make points of it from its coordinates first.", table=table.title)
    if not has_crs(table):
        raise InputError(
            "{table} has no coordinate reference system. Set the one that its coordinates are in "
            "(Layer Properties > Source, or 'Assign projection').",
            table=table.title,
        )
    return table.geometries


def has_crs(table: Table) -> bool:
    return is_known(table.crs)


def line_parts(shape: QgsGeometry, table: Table) -> list[Floats]:
    if shape.isEmpty():
        return []
    if shape.type() != _KINDS.LineGeometry:
        raise InputError("{table} is not a layer of lines. Give one that is.", table=table.title)
    straight = QgsGeometry(shape.constGet().segmentize())
    parts = [np.array([(each.x(), each.y()) for each in part.vertices()]) for part in straight.constParts()]
    return [part for part in parts if len(part)]


def to_line(xy: Floats | None) -> QgsGeometry:
    return QgsGeometry() if xy is None else QgsGeometry(QgsLineString(xy[:, 0].tolist(), xy[:, 1].tolist()))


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
    ruler, to_degrees = QgsDistanceArea(), transform_between(crs, crs_named(_WGS84), context)
    ruler.setSourceCrs(crs_named(_WGS84), context)
    ruler.setEllipsoid("WGS84")
    start, *ends = (to_degrees.transform(place.x() + x, place.y() + y) for x, y in ((0, 0), (100, 0), (0, 100)))
    return all(abs(ruler.measureLine(start, end) / 100 - 1) < _MAX_DISTORTION for end in ends)


def _outside_its_crs(table: Table) -> InputError:
    return InputError(
        "The coordinates of {table} cannot be in {crs}, or lie far from the other layers. "
        "Set the CRS that they are really in.",
        table=table.title,
        crs=table.crs.authid() or table.crs.description(),
    )
