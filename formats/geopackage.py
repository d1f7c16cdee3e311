"""A layer put into a GeoPackage that holds others."""

from __future__ import annotations

from pathlib import Path

from .staging import unwritable


def copy_layer(source: Path, layer: str, target: Path, name: str, geometry_column: str) -> None:
    """In one transaction with the removal of its namesake, which therefore survives a failure."""
    from osgeo import gdal

    options = gdal.VectorTranslateOptions(
        ["-ds_transaction", "-gt", "unlimited"],
        format="GPKG",
        accessMode="overwrite",
        layers=[layer],
        layerName=name,
        layerCreationOptions=[f"GEOMETRY_NAME={geometry_column or 'geom'}"],
    )
    try:
        if gdal.VectorTranslate(str(target), str(source), options=options) is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
    except RuntimeError as error:
        raise unwritable(target.name, error) from error
