"""Rasters on disk: through rasterio, or GDAL's own bindings where it is absent, as on Windows."""

from __future__ import annotations

import importlib.util
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..core.arrays import Floats
from ..core.interpolation.grid import Grid

NO_DATA = -9999.0


@dataclass(frozen=True)
class Raster:
    values: Floats  # NaN where there is no value
    grid: Grid
    crs_wkt: str  # as text: a pyproj object in a background thread crashes QGIS 3.40
    description: str = ""


def write_raster(path: Path, raster: Raster, tags: Mapping[str, str], driver: str = "GTiff") -> None:
    """One band of 32-bit reals. Raises `OSError` if the file cannot be written."""
    band = np.where(np.isnan(raster.values), NO_DATA, raster.values).astype(np.float32)
    options = {"COMPRESS": "DEFLATE"} if driver == "GTiff" else {}
    write = _with_rasterio if importlib.util.find_spec("rasterio") else _with_gdal
    try:
        write(path, band, raster, tags, driver, options)
    except Exception as error:  # the two libraries share no class of error
        raise OSError(str(error)) from error


def _geotransform(grid: Grid) -> tuple[float, ...]:
    return grid.west_m, grid.cell_m, 0.0, grid.north_m, 0.0, -grid.cell_m


def _with_rasterio(
    path: Path, band: Floats, raster: Raster, tags: Mapping[str, str], driver: str, options: Mapping[str, str]
) -> None:
    import rasterio

    with rasterio.open(
        path,
        "w",
        driver=driver,
        height=band.shape[0],
        width=band.shape[1],
        count=1,
        dtype=band.dtype,
        crs=rasterio.crs.CRS.from_wkt(raster.crs_wkt),
        transform=rasterio.Affine.from_gdal(*_geotransform(raster.grid)),
        nodata=NO_DATA,
        **options,
    ) as dataset:
        dataset.write(band, 1)
        dataset.set_band_description(1, raster.description)
        dataset.update_tags(**tags)


def _with_gdal(
    path: Path, band: Floats, raster: Raster, tags: Mapping[str, str], driver: str, options: Mapping[str, str]
) -> None:
    from osgeo import gdal

    n_rows, n_columns = band.shape
    memory = gdal.GetDriverByName("MEM").Create("", n_columns, n_rows, 1, gdal.GDT_Float32)
    memory.SetGeoTransform(_geotransform(raster.grid))
    memory.SetProjection(raster.crs_wkt)
    memory.SetMetadata(dict(tags))
    first = memory.GetRasterBand(1)
    first.SetNoDataValue(NO_DATA)
    first.SetDescription(raster.description)
    first.WriteRaster(0, 0, n_columns, n_rows, band.tobytes())
    flags = [f"{name}={value}" for name, value in options.items()]
    if gdal.GetDriverByName(driver).CreateCopy(str(path), memory, options=flags) is None:
        raise OSError(gdal.GetLastErrorMsg())
