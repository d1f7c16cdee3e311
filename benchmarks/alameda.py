"""Real soundings for the benchmarks of liquefaction."""

from __future__ import annotations

import csv
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from .timing import shared

AMAX_G, MAGNITUDE, COUNT = 0.25, 6.14, 1000


@dataclass(frozen=True)
class Sounding:
    gwt_m: float
    depth_m: Floats
    qc_kpa: Floats
    fs_kpa: Floats


def soundings() -> list[Sounding]:
    """Those of Alameda that have a water depth, down to 20 m, repeated."""
    folder = shared("cases/alameda")
    with (folder / "sites.csv").open() as sites, (folder / "readings.csv").open() as readings:
        gwt_m = {row["site_id"]: float(row["gwt_m"]) for row in csv.DictReader(sites) if row["gwt_m"]}
        rows = [row for row in csv.DictReader(readings) if float(row["depth_m"]) <= 20]
    real = []
    for name, water_m in gwt_m.items():
        own = np.array(
            [[row["depth_m"], row["qc_mpa"], row["fs_kpa"]] for row in rows if row["site_id"] == name], float
        )
        real.append(Sounding(water_m, own[:, 0].copy(), 1000 * own[:, 1], own[:, 2].copy()))
    return [real[number % len(real)] for number in range(COUNT)]


def agree(ours: Floats, theirs: Floats) -> bool:
    apart = np.abs(ours - theirs)
    is_near = bool((apart <= np.maximum(0.08 * theirs, 0.3)).all())
    print(f"Indices within 8 % or 0.3 of each other: {'yes' if is_near else 'NO'} (at most {apart.max():.2f} apart)")
    return is_near
