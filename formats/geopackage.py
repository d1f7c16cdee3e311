"""Layers put into a GeoPackage that holds others."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from .staging import unwritable


def copy_layers(source: Path, names: Sequence[str], target: Path, geometry_column: str) -> None:
    """In one transaction with the removal of their namesakes, which therefore survive a failure."""
    from osgeo import gdal

    options = gdal.VectorTranslateOptions(
        ["-ds_transaction", "-gt", "unlimited"],
        format="GPKG",
        accessMode="overwrite",
        layers=list(names),
        layerCreationOptions=[f"GEOMETRY_NAME={geometry_column or 'geom'}"],
    )
    try:
        # Given the path of a file that it cannot open just now, GDAL would make a new one in its place.
        opened = gdal.OpenEx(str(target), gdal.OF_VECTOR | gdal.OF_UPDATE) if target.exists() else str(target)
        if opened is None or not gdal.VectorTranslate(opened, str(source), options=options):
            raise RuntimeError(gdal.GetLastErrorMsg())
    except RuntimeError as error:
        raise unwritable(target.name, error) from error
