"""What the benchmarks share."""

from __future__ import annotations

import contextlib
import resource
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Callable, TypeVar

Result = TypeVar("Result")


def shared(folder: str) -> Path:
    path = Path(__file__).resolve().parents[2] / "shared" / folder
    if not path.is_dir():
        sys.exit(f"The third-party data is not in {path}. See docs/development.md.")
    return path


def timed(name: str, work: Callable[[], Result], repeats: int = 3) -> tuple[float, Result]:
    """Returns the median time in seconds, with the last result. Prints it, and how far memory rose meanwhile."""
    seconds, before_mb = [], _restart_peak()
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - start)
    runs = f", median of {repeats}" if repeats > 1 else ""
    print(f"{name:14} {statistics.median(seconds):8.3f} s{runs}; peak +{peak_mb() - before_mb:.0f} MB", flush=True)
    return statistics.median(seconds), result


def peak_mb() -> float:
    with contextlib.suppress(OSError):
        return int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def _restart_peak() -> float:
    """Linux alone can forget the peak so far. Elsewhere only a new peak shows."""
    with contextlib.suppress(OSError):
        Path("/proc/self/clear_refs").write_text("5")
    return peak_mb()


def peaks_apart(module: str, *arguments: object) -> tuple[float, float]:
    """Runs a module in a process of its own, whose last line is its peak in MB before its work and after it."""
    command = [sys.executable, "-m", module, *map(str, arguments)]
    *told, last = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    before_mb, after_mb = map(float, last.split())
    print(*told, f"; peak {after_mb:.0f} MB, of which {after_mb - before_mb:.0f} over QGIS at rest", sep="")
    return after_mb, after_mb - before_mb


def in_qgis(main: Callable[[], int]) -> None:
    """Run it in a QGIS without windows, and exit with its status."""
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    application.initQgis()
    status = main()
    application.exitQgis()
    sys.exit(status)
