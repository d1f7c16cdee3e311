"""How long Cancel may take in each algorithm, on a large municipality's surveys: the longest time between two looks."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from qgis.core import QgsApplication

from ..plugin.plugin import MicrozonaPlugin
from .stopwatch import Stopwatch
from .timing import in_qgis

ABOUT_A_SECOND = 1.5
_LEFT_OUT = {"applystyle", "studymodel"}  # the one is instant; the steps of the other do not see this feedback


def main() -> int:
    sys.path += [
        str(Path(__file__).resolve().parents[1] / "tests" / "helpers"),
        f"{QgsApplication.pkgDataPath()}/python/plugins",
    ]
    import processing

    import cases

    plugin = MicrozonaPlugin(None)
    plugin.initProcessing()
    size = cases.Size(sites_a_side=30, cells_a_side=500, dem_cell_m=1.0, few=10, recording_min=30, recording_hz=256)
    waits_s = {}
    with tempfile.TemporaryDirectory() as scratch:
        inputs = cases.Inputs(Path(scratch, "inputs"), size)
        for name in sys.argv[1:] or sorted(set(cases.CASES) - _LEFT_OUT):
            outputs = cases.destinations(name, Path(scratch, name), with_pages=False)
            parameters, watch = {**inputs.parameters(name), **outputs}, Stopwatch()
            processing.run(f"microzona:{name}", parameters, feedback=watch)
            step, slowest = max(watch.stopped().items(), key=lambda each: each[1].longest_wait_s)
            waits_s[name] = slowest.longest_wait_s
            total_s = sum(each.seconds for each in watch.steps.values())
            print(f"{name:18} {total_s:6.1f} s; Cancel waits at most {waits_s[name]:.2f} s ({step})", flush=True)
    plugin.unload()
    late = [name for name, wait_s in waits_s.items() if wait_s > ABOUT_A_SECOND]
    print(f"Wait: at most {max(waits_s.values()):.1f} s; over {ABOUT_A_SECOND} s in {', '.join(late) or 'none'}")
    return 1 if late else 0


if __name__ == "__main__":
    in_qgis(main)
