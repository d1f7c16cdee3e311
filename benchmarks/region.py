"""A region, and a tenth of it, through the whole of `study`: from a GeoPackage to the folder with its sheets."""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsVectorLayer

from ..processing_provider.delivery.example import LAYERS
from ..processing_provider.delivery.study import Study
from .region_surveys import CELL_M, N_CELLS, N_CONES, N_STATIONS, write_region
from .stopwatch import Stopwatch
from .timing import in_qgis, peak_mb

MAX_MB, MAX_GROWTH = 4e9 / 2**20, 12
SHARES = (0.1, 1.0)
REACH_M = 2500.0  # so that nearly every cell is kriged; the default would leave out the open country


def study(surveys: Path, folder: Path) -> dict[str, Any]:
    layers = {parameter: f"{surveys}|layername={name}" for name, (parameter, _) in LAYERS.items()}
    options = {"AG": 0.16, "MAGNITUDE": 6.14, "CELL_SIZE": CELL_M, "MAX_DISTANCE": REACH_M, "LOAD": False}
    context, watch = QgsProcessingContext(), Stopwatch()
    Study().create().run({**layers, **options, "FOLDER": str(folder)}, context, watch, catchExceptions=False)
    return {"steps": {name: vars(step) for name, step in watch.stopped().items()}, "peak_mb": peak_mb()}


def contents(folder: Path) -> dict[str, int]:
    """What the study made, as read back from its folder."""

    def count(name: str, where: str = "") -> int:
        return int(QgsVectorLayer(f"{folder / 'study.gpkg'}|layername={name}{where}").featureCount())

    raster = gdal.Open(str(folder / "lpi.tif"))
    lpi = np.frombuffer(raster.ReadRaster(buf_type=gdal.GDT_Float64))
    return {
        "cones": count("cpt_sites", "|subset=status = 'ok'"),
        "stations": count("vs_sites", "|subset=vs30_ms > 0"),
        "cells": lpi.size,
        "cells kriged": int((lpi >= 0).sum()),
        **{f"{name} polygons": count(name) for name in ("mops", "liquefaction", "local_effects")},
        "PDF files": len(list(folder.glob("*.pdf"))),
    }


def _apart(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", __spec__.name, *map(str, arguments)], check=True)


def _measured(share: float) -> dict[str, Any]:
    """The surveys too are made in a process of their own: a child starts from its parent's peak."""
    with tempfile.TemporaryDirectory() as scratch:
        _apart("surveys", scratch, share)
        _apart("study", scratch)
        return dict(json.loads((Path(scratch) / "figures.json").read_text()))


def _study_in(scratch: Path) -> int:
    figures = study(scratch / "surveys.gpkg", scratch / "study")
    (scratch / "figures.json").write_text(json.dumps({**figures, "contents": contents(scratch / "study")}))
    return 0


def main() -> int:
    tenth, whole = runs = [_measured(share) for share in SHARES]
    print(f"{'':44}{'A tenth':>10}{'Whole':>10}{'Growth':>8}")

    def row(name: str, small: float, large: float, digits: int = 1, note: str = "") -> float:
        print(f"{name[:44]:44}{small:10.{digits}f}{large:10.{digits}f}{large / small:8.1f}{note}")
        return large / small

    for name, count in whole["contents"].items():
        row(name.capitalize(), tenth["contents"][name], count, 0)
    for name, step in whole["steps"].items():
        note = f"   s; peak so far {step['peak_mb']:.0f} MB; Cancel waits at most {step['longest_wait_s']:.1f} s"
        row(name, tenth["steps"][name]["seconds"], step["seconds"], note=note)
    tenth_s, whole_s = (sum(step["seconds"] for step in run["steps"].values()) for run in runs)
    growth = row("In all (s)", tenth_s, whole_s)
    row("Peak memory (MB)", tenth["peak_mb"], whole["peak_mb"], 0)

    made = whole["contents"]
    is_whole = (made["cones"], made["stations"]) == (N_CONES, N_STATIONS) and made["cells"] >= N_CELLS
    is_whole &= made["PDF files"] == tenth["contents"]["PDF files"] > 0
    print("Every survey has its result." if is_whole else "THE STUDY IS INCOMPLETE.")
    print(f"Growth: {growth:.1f} times as long as a tenth (target {MAX_GROWTH})")
    print(f"Peak: {whole['peak_mb']:.0f} MB (target {MAX_MB:.0f})")
    return 0 if is_whole and growth <= MAX_GROWTH and whole["peak_mb"] < MAX_MB else 1


if __name__ == "__main__":
    if sys.argv[1:2] == ["surveys"]:
        write_region(Path(sys.argv[2]) / "surveys.gpkg", float(sys.argv[3]))
    elif sys.argv[1:2] == ["study"]:
        in_qgis(lambda: _study_in(Path(sys.argv[2])))
    else:
        sys.exit(main())
