"""The liquefaction kernel beside liquepy, on the same real soundings."""

from __future__ import annotations

import platform
import sys

import liquepy
import numpy as np

from ..core.arrays import Floats
from ..core.liquefaction.analysis import Settings, Sites, analyse
from ..core.liquefaction.soundings import Readings
from . import alameda
from .alameda import AMAX_G, MAGNITUDE, Sounding
from .timing import timed

TARGET_RATIO = 100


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


def main(peer_file: str | None = None) -> int:
    """Given a file, liquepy alone runs, and leaves its seconds and its indices there."""
    soundings = alameda.soundings()
    print(f"{len(soundings)} soundings, {sum(len(each.depth_m) for each in soundings)} readings")
    print(f"Python {platform.python_version()}, numpy {np.__version__}, {platform.machine()}")
    theirs_s, theirs = timed("liquepy", lambda: with_liquepy(soundings))
    if peer_file is not None:
        np.save(peer_file, np.append(theirs_s, theirs))
        return 0
    ours_s, ours = timed("Microzona", lambda: with_microzona(soundings))
    print(f"Ratio: {theirs_s / ours_s:.0f} times faster (target {TARGET_RATIO})")
    return 0 if alameda.agree(ours, theirs) and theirs_s / ours_s >= TARGET_RATIO else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
