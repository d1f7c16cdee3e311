"""QGIS empties a CRS when the thread that made it ends. No result may depend on that."""

import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsVectorLayer,
)
from shapely.geometry import Point

from microzona.cartography.compat import task_pool
from support import UTM, in_background, lattice, layer, points, refusal, row_at, rows, run

PREFERRED = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
WGS84 = "EPSG:4326"


def forget():
    QgsCoordinateReferenceSystem.invalidateCache()
    QgsCoordinateTransform.invalidateCache()


def transform(source, target):
    return QgsCoordinateTransform(source, target, QgsCoordinateTransformContext())


@pytest.fixture
def emptied():
    """As another plugin's task leaves one: in QGIS's cache as well."""

    def make(code):
        forget()
        with ThreadPoolExecutor(1) as pool:
            crs = pool.submit(QgsCoordinateReferenceSystem, code).result()
            crs.toWkt()  # its use on another thread keeps it in the cache
        time.sleep(0.2)
        if crs.toWkt(PREFERRED):
            pytest.skip("this QGIS keeps the CRS")
        for other in (WGS84, UTM):  # QGIS remembers these, which do nothing
            transform(crs, QgsCoordinateReferenceSystem(other))
        transform(*map(QgsCoordinateReferenceSystem, ("EPSG:3003", "EPSG:3004")))  # after a failed one, 3.22 is unsafe
        return crs

    yield make
    forget()


def in_degrees(longitude, latitude):
    return layer([Point(longitude + x, latitude + y) for x, y in lattice(2, 0.01)], WGS84, site_id="ABCD")


def test_a_result_keeps_its_crs_after_the_task():
    forget()
    task_pool().setExpiryTimeout(1)
    succeeded, results, context = in_background("studyarea", {"VS_SITES": in_degrees(9, 45), "OUTPUT": "memory:"})
    time.sleep(0.3)
    assert succeeded
    assert "UTM zone 32N" in context.getMapLayer(results["OUTPUT"]).crs().toWkt(PREFERRED)


def test_a_layer_whose_crs_was_emptied(emptied, tmp_path):
    sites = points(lattice(3, 300.0), vs30_ms=[200.0] * 9)
    (expected,) = run("studyarea", VS_SITES=sites).rows()
    sites.setCrs(QgsCoordinateReferenceSystem())
    sites.setCrs(emptied(UTM))
    path = run("studyarea", VS_SITES=sites, OUTPUT=str(tmp_path / "area.gpkg"))["OUTPUT"]
    assert QgsVectorLayer(path).crs().authid() == UTM
    assert rows(path)[0]["shape"].equals(expected["shape"])


def test_a_crs_that_the_run_needs_was_emptied(emptied, tmp_path):
    sites = in_degrees(9, 45)
    emptied("EPSG:32632")
    path = run("studyarea", VS_SITES=sites, OUTPUT=str(tmp_path / "area.gpkg"))["OUTPUT"]
    assert QgsVectorLayer(path).crs().authid() == "EPSG:32632"
    assert rows(path)[0]["shape"].contains(Point(500_100, 4_983_100))  # 9° E, 45° N is 500,000 and 4,982,950


def test_a_dem_whose_crs_was_emptied(emptied, small_inputs):
    import processing

    to_degrees = {"INPUT": small_inputs.sites, "TARGET_CRS": WGS84, "OUTPUT": "memory:"}
    sites = processing.run("native:reprojectlayer", to_degrees)["OUTPUT"]
    parameters = {"DEM": small_inputs.dem, "INPUT": sites, "OUTPUT": "memory:"}
    expected = [row["topography"] for row in run("topography", **parameters).rows()]
    emptied(UTM)
    assert [row["topography"] for row in run("topography", **parameters).rows()] == expected


def test_a_local_grid_is_kept_and_never_mixed_with_another_crs(tmp_path):
    table, grid = tmp_path / "sites.csv", QgsCoordinateReferenceSystem.fromWkt('LOCAL_CS["Cantiere",UNIT["metre",1]]')
    table.write_text("site_id,x,y,vs30_ms\nA,1000,1000,200\nB,1400,1000,200\nC,1000,1400,200\nD,1400,1400,200\n")
    sites = run("importtable", INPUT=str(table), CRS=grid)["OUTPUT"]
    zones = run("mops", VS30=sites, OUTPUT=str(tmp_path / "mops.gpkg"))["OUTPUT"]
    assert QgsVectorLayer(zones).crs().description() == "Cantiere"
    assert row_at(rows(zones), Point(1200, 1200))["vs30_ms"] == pytest.approx(200)
    assert "QGIS cannot take coordinates from" in refusal("studyarea", VS_SITES=sites, CPT_SITES=in_degrees(9, 45))


def test_a_dem_is_closed_after_the_run(small_inputs, tmp_path):
    dem = tmp_path / "dem.tif"
    dem.write_bytes(Path(small_inputs.dem).read_bytes())
    run("topography", DEM=str(dem), INPUT=small_inputs.sites, OUTPUT="memory:")
    assert dem not in [descriptor.resolve() for descriptor in Path("/proc/self/fd").iterdir()]
