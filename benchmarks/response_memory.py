"""The memory that `siteresponse` needs for a hundred sites with seven motions, and for few and many realisations."""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ..processing_provider.sites.siteresponse import SiteResponse
from .timing import in_qgis, peak_mb, peaks_apart, shared, timed

MAX_MB, MAX_GROWTH = 1000, 1.05


def process(n_sites: int, n_realisations: int) -> int:
    header, *layers = (shared("cases/site_response") / "layers.csv").read_text().splitlines()
    with tempfile.TemporaryDirectory() as scratch:
        folder, names = Path(scratch), [f"S{number}" for number in range(n_sites)]
        (folder / "sites.csv").write_text("\n".join(["site_id,gwt_m", *(f"{name},2" for name in names)]))
        rows = (row.replace("P1", name) for name in names for row in layers)
        (folder / "layers.csv").write_text("\n".join([header, *rows]))
        shutil.copytree(shared("data/motions/peer"), folder / "motions")
        for path in shared("data/motions/other").iterdir():
            shutil.copyfile(path, folder / "motions" / path.name)
        outputs = {name: f"{scratch}/{name}.gpkg" for name in ("OUTPUT", "SPECTRA", "TRANSFER", "PROFILES", "RUNS")}
        inputs = {
            "SITES": f"{scratch}/sites.csv",
            "LAYERS": f"{scratch}/layers.csv",
            "MOTIONS_FOLDER": f"{scratch}/motions",
        }
        parameters = {**inputs, "SCALE_TO": 0.05, "REALISATIONS": n_realisations, **outputs}
        algorithm, before_mb = SiteResponse().create(), peak_mb()
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback(False)
        timed(
            f"{n_sites} sites, {n_realisations} realisations", lambda: algorithm.run(parameters, context, feedback), 1
        )
        print(before_mb, peak_mb())
        return int(sum(each["n_motions"] == 7 for each in QgsVectorLayer(outputs["OUTPUT"]).getFeatures()) != n_sites)


def main() -> int:
    sites_mb, few_mb, many_mb = (peaks_apart(__spec__.name, *size)[0] for size in ((100, 0), (1, 10), (1, 200)))
    print(f"Growth: twenty times the realisations take {many_mb / few_mb:.3f} times the memory")
    return 0 if sites_mb < MAX_MB and many_mb < MAX_GROWTH * few_mb else 1


if __name__ == "__main__":
    if len(sys.argv) > 1:
        in_qgis(lambda: process(int(sys.argv[1]), int(sys.argv[2])))
    sys.exit(main())
