"""How the time of `ntchazard` grows from 10,000 points to 100,000, and how much of it is computing."""

from __future__ import annotations

import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsProcessingContext, QgsProcessingFeedback

from ..core.messages import SILENT
from ..formats.hazard_grid import read_hazard_grid
from ..processing_provider import reference
from ..processing_provider.framework.plane import Plane
from ..processing_provider.framework.provenance import Provenance
from ..processing_provider.framework.run import StyledTable
from ..processing_provider.framework.source import Source
from ..processing_provider.framework.table import Table
from ..processing_provider.framework.writing import add_to_geopackage
from ..processing_provider.sites.ntchazard import NtcHazard
from .timing import in_qgis, shared

MAX_GROWTH, REPEATS = 12, 3


def write_sites(path: Path, grid_file: Path, count: int) -> None:
    """Spread over the whole grid, in UTM, each with a subsoil category."""
    grid, random = read_hazard_grid(grid_file), np.random.default_rng(0)
    corners = grid.lonlat[grid.cells[random.integers(len(grid.cells), size=count)]]
    lonlat = np.einsum("sc,scx->sx", random.dirichlet(np.full(4, 4.0), count), corners)
    utm = Plane(QgsCoordinateReferenceSystem("EPSG:32633"), QgsProcessingContext().transformContext())
    xy = utm.reprojected(lonlat, QgsCoordinateReferenceSystem("EPSG:4230"))
    columns = {"site_id": [f"S{number}" for number in range(count)], "subsoil": random.choice(list("ABCDE"), count)}
    table = Table.new("sites", columns, [QgsGeometry.fromPointXY(QgsPointXY(x, y)) for x, y in xy.tolist()], utm.crs)
    add_to_geopackage(path, path.stem, StyledTable(table, None), Provenance("", "", {}, {}), SILENT)


@contextmanager
def clocked(owner: Any, name: str, seconds: dict[str, float]) -> Iterator[None]:
    original = getattr(owner, name)

    def timed(*arguments: Any, **options: Any) -> Any:
        start = time.perf_counter()
        result = original(*arguments, **options)
        seconds[name] = time.perf_counter() - start
        return result

    with mock.patch.object(owner, name, timed):
        yield


def one_run(sites: Path, grid_file: Path) -> tuple[float, float, float, float]:
    """Seconds in all; reading and writing the layer; reading the grid; and all the rest, reprojection included."""
    seconds: dict[str, float] = {}
    algorithm, context, feedback = NtcHazard().create(), QgsProcessingContext(), QgsProcessingFeedback()
    parameters = {
        "INPUT": str(sites),
        "GRID": str(grid_file),
        "SUBSOIL_FIELD": "subsoil",
        "OUTPUT": f"{sites}.out.gpkg",
    }
    with (
        clocked(Source, "read", seconds),
        clocked(NtcHazard, "compute", seconds),
        clocked(reference, "read_hazard_grid", seconds),
    ):
        start = time.perf_counter()
        if not algorithm.run(parameters, context, feedback)[1]:
            sys.exit(f"The run failed: {feedback.textLog()}")
        whole_s = time.perf_counter() - start
    computing_s = seconds["compute"] - seconds["read"] - seconds["read_hazard_grid"]
    return whole_s, whole_s - seconds["compute"] + seconds["read"], seconds["read_hazard_grid"], computing_s


def main() -> int:
    grid_file, medians = shared("data/italy") / "spettri2008.csv", []
    print(f"{'Points':>8} {'In all':>8} {'Layer':>8} {'Grid':>8} {'Compute':>8}   seconds, median of {REPEATS}")
    with tempfile.TemporaryDirectory() as scratch:
        for count in (10_000, 100_000):
            sites = Path(scratch) / f"sites{count}.gpkg"
            write_sites(sites, grid_file, count)
            medians.append(
                [statistics.median(each) for each in zip(*(one_run(sites, grid_file) for _ in range(REPEATS)))]
            )
            print(f"{count:8d}", *(f"{each:8.2f}" for each in medians[-1]), flush=True)
    (few_s, _, _, few_computing_s), (many_s, layer_s, _, computing_s) = medians
    print(
        f"Growth: {many_s / few_s:.1f} times (target at most {MAX_GROWTH}); "
        f"computing alone {computing_s / few_computing_s:.1f}"
    )
    print(f"Computing over reading and writing the layer: {computing_s / layer_s:.2f} (target under 1)")
    return 0 if many_s <= MAX_GROWTH * few_s and computing_s < layer_s else 1


if __name__ == "__main__":
    in_qgis(main)
