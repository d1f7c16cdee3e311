import sys

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from microzona.core.interpolation.grid import Grid
from microzona.formats.raster import Raster, write_raster
from support import UTM, band

VALUES = np.array([[1.5, np.nan, 3.0], [4.0, 5.0, -6.25]])


@pytest.fixture(params=["rasterio", "gdal"])
def raster(request, monkeypatch):
    if request.param == "gdal":
        monkeypatch.setitem(sys.modules, "rasterio", None)  # as if it were not installed
    return Raster(VALUES, Grid(1000.0, 5000.0, 25.0, VALUES.shape), QgsCoordinateReferenceSystem(UTM).toWkt(), "lpi")


@pytest.mark.parametrize(("name", "driver"), [("città.tif", "GTiff"), ("grid.asc", "AAIGrid")])
def test_values_place_and_tags_come_back(tmp_path, raster, name, driver):
    write_raster(tmp_path / name, raster, {"method": "kriging"}, driver)
    np.testing.assert_array_equal(band(tmp_path / name), VALUES)
    dataset = gdal.Open(str(tmp_path / name))
    assert dataset.GetGeoTransform() == (1000, 25, 0, 5000, 0, -25)
    assert dataset.GetMetadata()["method"] == "kriging"
    assert QgsRasterLayer(str(tmp_path / name)).crs().authid() == UTM


def test_a_failure_is_an_os_error(tmp_path, raster):
    with pytest.raises(OSError, match="absent"):
        write_raster(tmp_path / "absent" / "a.tif", raster, {})
