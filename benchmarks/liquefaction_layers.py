"""`liquefactioncpt` from GeoPackage to GeoPackage, beside liquepy's computing alone."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ..core.messages import SILENT
from ..processing_provider.framework.provenance import Provenance
from ..processing_provider.framework.run import StyledTable
from ..processing_provider.framework.table import Table
from ..processing_provider.framework.writing import add_to_geopackage
from ..processing_provider.sites.liquefactioncpt import LiquefactionCpt
from . import alameda
from .timing import in_qgis, timed

TARGET_RATIO = 15


def write_surveys(path: Path) -> None:
    soundings = alameda.soundings()
    names = [f"CPT{number}" for number in range(len(soundings))]
    places = [QgsGeometry.fromPointXY(QgsPointXY(260_000 + 10 * east, 4_920_000)) for east in range(len(names))]
    sites = {"site_id": names, "gwt_m": [each.gwt_m for each in soundings]}
    readings = {
        "site_id": np.repeat(names, [len(each.depth_m) for each in soundings]),
        "depth_m": np.concatenate([each.depth_m for each in soundings]),
        "qc_mpa": np.concatenate([each.qc_kpa for each in soundings]) / 1000,
        "fs_kpa": np.concatenate([each.fs_kpa for each in soundings]),
    }
    utm = QgsCoordinateReferenceSystem("EPSG:32633")
    for table in (Table.new("sites", sites, places, utm), Table.new("readings", readings)):
        add_to_geopackage(path, table.title, StyledTable(table, None), Provenance("", "", {}, {}), SILENT)


def one_run(surveys: Path, output: Path) -> None:
    parameters = {name.upper(): f"{surveys}|layername={name}" for name in ("sites", "readings")}
    feedback, shaking = QgsProcessingFeedback(), {"AMAX": alameda.AMAX_G, "MAGNITUDE": alameda.MAGNITUDE}
    algorithm = LiquefactionCpt().create()
    if not algorithm.run({**parameters, **shaking, "OUTPUT": str(output)}, QgsProcessingContext(), feedback)[1]:
        sys.exit(f"The run failed: {feedback.textLog()}")


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        surveys, output, peer = (Path(scratch, name) for name in ("surveys.gpkg", "output.gpkg", "peer.npy"))
        write_surveys(surveys)
        # liquepy needs a newer numpy than QGIS has.
        python = Path(os.environ["MICROZONA_PEERS"], "bin", "python")
        subprocess.run([python, "-m", f"{__package__}.liquefaction", peer], check=True)
        ours_s, _ = timed("Microzona", lambda: one_run(surveys, output))
        ours = np.array([each["lpi"] for each in QgsVectorLayer(str(output), "", "ogr").getFeatures()])
        theirs_s, *theirs = np.load(peer)
    print(f"Ratio: {theirs_s / ours_s:.1f} times faster (target {TARGET_RATIO})")
    return 0 if alameda.agree(ours, np.array(theirs)) and theirs_s / ours_s >= TARGET_RATIO else 1


if __name__ == "__main__":
    in_qgis(main)
