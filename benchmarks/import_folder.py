"""How the time of `importcpt` grows from 1,000 files to 10,000, from the folder to two GeoPackages."""

from __future__ import annotations

import resource
import shutil
import sys
import tempfile
from functools import partial
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ..processing_provider.imports.importcpt import ImportCpt
from .timing import in_qgis, shared, timed

MAX_GROWTH = 12


def import_folder(folder: Path) -> int:
    """The number of soundings imported."""
    algorithm = ImportCpt().create()
    outputs = {name: f"{folder}_{name}.gpkg" for name in ("SITES", "READINGS")}
    _, succeeded = algorithm.run(
        {"INPUT_FOLDER": str(folder), **outputs}, QgsProcessingContext(), QgsProcessingFeedback(False)
    )
    return QgsVectorLayer(outputs["SITES"]).featureCount() if succeeded else 0


def main() -> int:
    real = [*sorted(shared("data/cpt/usgs_alameda").iterdir()), *sorted(shared("data/cpt/formats").glob("*.gef"))]
    print(f"{len(real)} real USGS and GEF files, repeated")
    seconds = []
    with tempfile.TemporaryDirectory() as scratch:
        for count in (1000, 10_000):
            folder = Path(scratch) / str(count)
            folder.mkdir()
            for number in range(count):
                source = real[number % len(real)]
                shutil.copyfile(source, folder / f"{number:05d}{source.suffix}")
            elapsed_s, imported = timed(f"{count} files", partial(import_folder, folder), repeats=1)
            if imported != count:
                sys.exit(f"Only {imported} soundings were imported.")
            seconds.append(elapsed_s)
    print(f"Growth: {seconds[1] / seconds[0]:.1f} times (target at most {MAX_GROWTH})")
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")
    return 0 if seconds[1] <= MAX_GROWTH * seconds[0] else 1


if __name__ == "__main__":
    in_qgis(main)
