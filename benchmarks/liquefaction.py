"""The liquefaction kernel beside liquepy, on the same real soundings."""

from __future__ import annotations

import csv
import platform
import sys
from dataclasses import dataclass

import liquepy
import numpy as np

from ..core.arrays import Floats
from ..core.liquefaction.analysis import Settings, Sites, analyse
from ..core.liquefaction.soundings import Readings
from .timing import shared, timed

AMAX_G, MAGNITUDE = 0.25, 6.14
TARGET_RATIO = 100


@dataclass(frozen=True)
class Sounding:
    gwt_m: float
    depth_m: Floats
    qc_kpa: Floats
    fs_kpa: Floats


def alameda() -> list[Sounding]:
    """Those that have a water depth, down to 20 m."""
    folder = shared("cases/alameda")
    with (folder / "sites.csv").open() as sites, (folder / "readings.csv").open() as readings:
        gwt_m = {row["site_id"]: float(row["gwt_m"]) for row in csv.DictReader(sites) if row["gwt_m"]}
        rows = [row for row in csv.DictReader(readings) if float(row["depth_m"]) <= 20]
    soundings = []
    for name, water_m in gwt_m.items():
        own = np.array(
            [[row["depth_m"], row["qc_mpa"], row["fs_kpa"]] for row in rows if row["site_id"] == name], float
        )
        soundings.append(Sounding(water_m, own[:, 0].copy(), 1000 * own[:, 1], own[:, 2].copy()))
    return soundings


def with_microzona(soundings: list[Sounding]) -> Floats:
    """From separate soundings, as liquepy takes them: batching and every check of the input are timed too."""
    count = len(soundings)
    site = np.repeat(np.arange(count), [len(each.depth_m) for each in soundings])
    columns = (np.concatenate([getattr(each, name) for each in soundings]) for name in ("depth_m", "qc_kpa", "fs_kpa"))
    unknown = np.full(count, np.nan)
    gwt_m = np.array([each.gwt_m for each in soundings])
    sites = Sites(gwt_m, np.full(count, AMAX_G), np.full(count, MAGNITUDE), unknown, unknown)
    return analyse(Readings(site, *columns), sites, Settings()).lpi


def with_liquepy(soundings: list[Sounding]) -> Floats:
    """Its factors of safety, summed row by row: its own index first averages them between rows."""
    indices = []
    for each in soundings:
        cpt = liquepy.field.CPT(each.depth_m, each.qc_kpa, each.fs_kpa, np.zeros_like(each.qc_kpa), each.gwt_m)
        with np.errstate(over="ignore"):  # its CRR overflows in dense sand, harmlessly
            fos = liquepy.trigger.run_bi2014(cpt, pga=AMAX_G, m_w=MAGNITUDE).factor_of_safety
        indices.append(np.sum(np.maximum(1 - fos, 0) * (10 - 0.5 * each.depth_m) * np.diff(each.depth_m, prepend=0)))
    return np.array(indices)


def main() -> int:
    count = 1000
    real = alameda()
    soundings = [real[number % len(real)] for number in range(count)]
    print(f"{count} soundings, {sum(len(each.depth_m) for each in soundings)} readings")
    print(f"Python {platform.python_version()}, numpy {np.__version__}, {platform.machine()}")

    ours_s, ours = timed("Microzona", lambda: with_microzona(soundings))
    theirs_s, theirs = timed("liquepy", lambda: with_liquepy(soundings))
    ratio, apart = theirs_s / ours_s, np.abs(ours - theirs)
    agree = bool((apart <= np.maximum(0.08 * theirs, 0.3)).all())
    print(f"Ratio: {ratio:.0f} times faster (target {TARGET_RATIO})")
    print(f"Indices within 8 % or 0.3 of each other: {'yes' if agree else 'NO'} (at most {apart.max():.2f} apart)")
    return 0 if agree and ratio >= TARGET_RATIO else 1


if __name__ == "__main__":
    sys.exit(main())
