"""Made-up hazard grids and DEMs whose answers are known."""

import numpy as np
from shapely.geometry import Point

from basics import EAST, NORTH

PERIODS_Y = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
WEST, TOP, STEP_LON, STEP_LAT = 11.8, 44.55, 0.07, 0.05  # around the place that test coordinates count from
GRID_HEADER = ["ID", "LON", "LAT", *(f"T{years}{name}" for years in PERIODS_Y for name in ("ag", "F0", "Tc"))]


def node_id(row, column):
    return 17_000 + 222 * row + column


def node_ag_g(row, column, years=475):
    """A power of the return period, which a log-log interpolation gives back exactly."""
    return (0.15 + 0.01 * column + 0.02 * row) * (years / 475) ** 0.4


def grid_rows(size=6, without=()):
    """In the ministry's order and units."""
    return [
        [
            *(node_id(row, column), round(WEST + STEP_LON * column, 5), round(TOP - STEP_LAT * row, 5)),
            *(value for years in PERIODS_Y for value in (round(10 * node_ag_g(row, column, years), 9), 2.5, 0.3)),
        ]
        for row in range(size)
        for column in range(size)
        if (row, column) not in without
    ]


def grid_file(folder, rows=None, name="spettri2008.csv"):
    lines = [GRID_HEADER, *(grid_rows() if rows is None else rows)]
    (folder / name).write_text("".join(",".join(map(str, line)) + "\n" for line in lines))
    return str(folder / name)


def on_grid(*places, **columns):
    """Sites in ED50, at rows and columns of the made-up grid."""
    from support import layer

    columns.setdefault("site_id", [f"S{number}" for number in range(len(places))])
    shapes = [Point(WEST + STEP_LON * column, TOP - STEP_LAT * row) for row, column in places]
    return layer(shapes, "EPSG:4230", **columns)


def tan(degrees):
    return np.tan(np.radians(degrees))


def scarp(height_m, degrees):
    """Its foot is at 0, and it rises from there."""
    return lambda across_m: 100 + np.clip(across_m * tan(degrees), 0, height_m)


def ridge(height_m, degrees, crest_m=0.0):
    """The middle of its crest is at 0."""
    return lambda across_m: 100 + np.clip(height_m - (np.abs(across_m) - crest_m / 2) * tan(degrees), 0, height_m)


def elevations(shape, cell_m=5.0, half_m=600.0, azimuth_deg=0.0):
    """A square around the origin, with the shape's section turned from the east."""
    axis = np.arange(-half_m + cell_m / 2, half_m, cell_m)
    return shape(axis * np.cos(np.radians(azimuth_deg)) + axis[::-1, None] * np.sin(np.radians(azimuth_deg)))


def dem_file(path, values, cell_m=5.0, no_data=-9999, kind=None, epsg=32633):
    """Centred on the place that test coordinates count from. NaN is written as `no_data`, or else stays."""
    from osgeo import gdal, osr

    n_rows, n_columns = values.shape
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), n_columns, n_rows, 1, kind or gdal.GDT_Float32)
    dataset.SetGeoTransform((EAST - cell_m * n_columns / 2, cell_m, 0, NORTH + cell_m * n_rows / 2, 0, -cell_m))
    if epsg:
        crs = osr.SpatialReference()
        crs.ImportFromEPSG(epsg)
        dataset.SetProjection(crs.ExportToWkt())
    if no_data is not None:
        dataset.GetRasterBand(1).SetNoDataValue(no_data)
        values = np.where(np.isnan(values), no_data, values)
    dataset.GetRasterBand(1).WriteRaster(
        0, 0, n_columns, n_rows, values.astype(float).tobytes(), buf_type=gdal.GDT_Float64
    )
    dataset.FlushCache()
    return str(path)
