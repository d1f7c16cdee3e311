"""Runs the benchmarks that are named, or all, each in a process of its own, and sums them up."""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path

# The peers need a newer numpy than QGIS has, so they live in an environment of their own.
BESIDE_A_PEER = ("liquefaction", "kriging", "hvsr", "response", "slope", "gef")
IN_QGIS = ("liquefaction_layers", "hazard", "import_folder", "hvsr_folder", "response_memory", "cancel", "region")
_HEADLINES = ("Ratio", "Growth", "Peak", "Wait")


def run(name: str) -> tuple[bool, list[str]]:
    """Whether it met its target and agreed with its peer; and its lines for the summary."""
    python = Path(os.environ["MICROZONA_PEERS"], "bin", "python") if name in BESIDE_A_PEER else sys.executable
    print(f"== {name}", flush=True)
    headlines = []
    with subprocess.Popen([python, "-u", "-m", f"{__package__}.{name}"], stdout=subprocess.PIPE, text=True) as process:
        for line in process.stdout or ():
            print(line, end="", flush=True)
            headlines += [line.strip()] if line.startswith(_HEADLINES) else []
    return process.returncode == 0, headlines


def main(names: list[str]) -> int:
    known = (*BESIDE_A_PEER, *IN_QGIS)
    if unknown := set(names) - set(known):
        sys.exit(f"There is no benchmark {', '.join(sorted(unknown))}. There are: {', '.join(known)}.")
    results = {name: run(name) for name in names or known}
    print("== Summary")
    for name, (is_met, headlines) in results.items():
        print(f"{name:20} {'met' if is_met else 'MISSED':7}", f"\n{'':29}".join(headlines))
    return 0 if all(is_met for is_met, _ in results.values()) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
