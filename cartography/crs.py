"""Reference systems and transforms that can be trusted.

QGIS empties a CRS when the thread that made it ends, in its caches too. The CRS still calls itself valid, but is
written to files as none, and a transform with it leaves the coordinates as they are.
"""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext, QgsUnitTypes

from ..core.messages import InputError


def crs_named(code: str) -> QgsCoordinateReferenceSystem:
    if _is_emptied(QgsCoordinateReferenceSystem(code)):
        _clear_caches()
    return QgsCoordinateReferenceSystem(code)


def restored(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """For one that comes from QGIS. An emptied one without a code is lost, and comes back invalid."""
    if is_emptied := _is_emptied(crs):
        _clear_caches()
    namesake = crs_named(crs.authid())  # which a file that we write gets when it is opened
    return namesake if is_emptied else crs


def transform_between(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> QgsCoordinateTransform:
    source, target = restored(source), restored(target)
    if source == target:
        return QgsCoordinateTransform()  # which leaves all as it is, in a local grid too
    transform = QgsCoordinateTransform(source, target, context)
    if transform.isValid():
        return transform
    QgsCoordinateTransform.invalidateCache()  # it may be the one of an emptied namesake
    transform = QgsCoordinateTransform(source, target, context)
    if not transform.isValid():
        # After a failed one, QGIS 3.22 crashes at PROJ's next complaint, until it has made a good one.
        QgsCoordinateTransform(crs_named("EPSG:4326"), crs_named("EPSG:32633"), context)
        raise InputError(
            "QGIS cannot take coordinates from {source} to {target}. Give the layers a CRS that is tied to the Earth, "
            "such as EPSG:32633.",
            source=source.authid() or source.description(),
            target=target.authid() or target.description(),
        )
    return transform


def is_known(crs: QgsCoordinateReferenceSystem) -> bool:
    # A GeoPackage saved without one gets a placeholder.
    return crs.isValid() and not crs.description().lower().startswith("undefined")


def is_local_in_metres(crs: QgsCoordinateReferenceSystem) -> bool:
    """A surveyor's own grid, which is tied to no place on the Earth."""
    return wkt_of(crs).startswith("ENGCRS") and crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceMeters


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))


def _is_emptied(crs: QgsCoordinateReferenceSystem) -> bool:
    return crs.isValid() and not wkt_of(crs)


def _clear_caches() -> None:
    QgsCoordinateReferenceSystem.invalidateCache()
    QgsCoordinateTransform.invalidateCache()
