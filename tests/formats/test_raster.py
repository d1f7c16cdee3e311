import sys

import numpy as np
import pytest

from basics import ABSENT, UTM, needs
from microzona.core.interpolation.grid import Grid
from microzona.formats.raster import Raster, write_raster

UTM_WKT = (
    'PROJCS["WGS 84 / UTM zone 33N",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],'
    'PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",15],PARAMETER["scale_factor",0.9996],'
    'PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["metre",1],AUTHORITY["EPSG","32633"]]'
)
VALUES = np.array([[1.5, np.nan, 3.0], [4.0, 5.0, -6.25]])


@pytest.fixture(params=[library for library in ("rasterio", "osgeo") if library not in ABSENT])
def raster(request, monkeypatch):
    if request.param == "osgeo":
        monkeypatch.setitem(sys.modules, "rasterio", None)  # as if it were not installed
    return Raster(VALUES, Grid(1000.0, 5000.0, 25.0, VALUES.shape), UTM_WKT, "lpi")


@pytest.mark.parametrize(("name", "driver"), [("città.tif", "GTiff"), ("grid.asc", "AAIGrid")])
def test_values_place_and_tags_come_back(tmp_path, raster, name, driver):
    qgis, gdal = needs("qgis.core"), needs("osgeo.gdal")
    from support import band

    write_raster(tmp_path / name, raster, {"method": "kriging"}, driver)
    np.testing.assert_array_equal(band(tmp_path / name), VALUES)
    dataset = gdal.Open(str(tmp_path / name))
    assert dataset.GetGeoTransform() == (1000, 25, 0, 5000, 0, -25)
    assert dataset.GetMetadata()["method"] == "kriging"
    assert qgis.QgsRasterLayer(str(tmp_path / name)).crs().authid() == UTM


def test_an_ascii_grid_read_as_text(tmp_path, raster):
    write_raster(tmp_path / "a.asc", raster, {}, "AAIGrid")
    assert np.loadtxt(tmp_path / "a.asc", usecols=1, max_rows=6).tolist() == [3, 2, 1000, 4950, 25, -9999]
    assert np.loadtxt(tmp_path / "a.asc", skiprows=6).tolist() == [[1.5, -9999, 3], [4, 5, -6.25]]


def test_a_failure_is_an_os_error(tmp_path, raster):
    with pytest.raises(OSError, match="absent"):
        write_raster(tmp_path / "absent" / "a.tif", raster, {})
