"""The memory that `hvsr` needs for ten stations and for a hundred, from the folder to the GeoPackages."""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ..processing_provider.sites.hvsr import Hvsr
from .timing import in_qgis, peak_mb, peaks_apart, shared, timed

MAX_GROWTH = 2


def process(count: int) -> int:
    """Its last line is the peak of this process, before the run and after it."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) / "recordings"
        folder.mkdir()
        for number in range(count):
            shutil.copyfile(shared("data/hvsr/recordings") / "UT.STN11.A2_C50.miniseed", folder / f"{number}.mseed")
        outputs = {name: f"{scratch}/{name}.gpkg" for name in ("OUTPUT", "CURVES", "CRITERIA")}
        algorithm, parameters, before_mb = Hvsr().create(), {"INPUT_FOLDER": str(folder), **outputs}, peak_mb()
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback(False)
        timed(f"{count} stations", lambda: algorithm.run(parameters, context, feedback), repeats=1)
        print(before_mb, peak_mb())
        return int(sum(each["status"] == "ok" for each in QgsVectorLayer(outputs["OUTPUT"]).getFeatures()) != count)


def main() -> int:
    peaks_mb = [peaks_apart(__spec__.name, count) for count in (10, 100)]
    whole, own = (many / few for few, many in zip(*peaks_mb))
    print(f"Growth: {whole:.2f} times, and {own:.2f} without QGIS (target at most {MAX_GROWTH})")
    return 0 if max(whole, own) <= MAX_GROWTH else 1


if __name__ == "__main__":
    if len(sys.argv) > 1:
        in_qgis(lambda: process(int(sys.argv[1])))
    sys.exit(main())
