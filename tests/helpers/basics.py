"""Helpers that need no QGIS, as those of `core` and `formats` must not."""

import csv
import importlib
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from shapely.geometry import Point, box
from shapely.ops import unary_union

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
EAST, NORTH = 260_000.0, 4_920_000.0  # test coordinates count from here, in Romagna
UTM = "EPSG:32633"
ABSENT = os.environ.get("MICROZONA_ABSENT", "").split()  # the libraries that this run of scripts/test does without


def needs(module):
    """Imports a module, or skips the test where it is absent on purpose. Absent by accident, it fails."""
    __tracebackhide__ = True
    library = module.partition(".")[0]
    if library in ABSENT:
        pytest.skip(f"it needs {library}, which this environment does without", allow_module_level=True)
    return importlib.import_module(module)


def at(x, y):
    return Point(EAST + x, NORTH + y)


def rectangle(west, south, east, north):
    return box(EAST + west, NORTH + south, EAST + east, NORTH + north)


def lattice(count, step_m):
    return np.array([(column * step_m, row * step_m) for row in range(count) for column in range(count)], dtype=float)


def read_csv(path):
    with path.open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, skipinitialspace=True))


def assert_tiles(polygons, area=None):
    """Valid, with no gap or overlap, and with every inner edge shared vertex for vertex."""
    assert all(polygon.is_valid and polygon.area > 0 for polygon in polygons)
    whole = unary_union(polygons)
    area = whole if area is None else area
    assert sum(polygon.area for polygon in polygons) == pytest.approx(area.area, rel=1e-9)
    assert whole.symmetric_difference(area).area < 1e-9 * area.area
    unshared = set()
    for polygon in polygons:
        for ring in (polygon.exterior, *polygon.interiors):
            vertices = list(ring.coords)
            unshared ^= {frozenset(edge) for edge in zip(vertices, vertices[1:])}
    assert sum(np.hypot(*np.subtract(*edge)) for edge in map(tuple, unshared)) == pytest.approx(area.length, rel=1e-6)


def pdf_text(path):
    return " ".join(
        subprocess.run(["pdftotext", "-raw", path, "-"], capture_output=True, text=True, check=True).stdout.split()
    )
