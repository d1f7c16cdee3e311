"""Kriging 500 real Vs30 points onto 200 by 200 cells, with errors, beside PyKrige's default way and its fastest."""

from __future__ import annotations

import sys
from functools import partial
from typing import Any, Callable

import numpy as np
from pykrige.ok import OrdinaryKriging

from ..core.arrays import Floats
from ..core.interpolation.surface import NEIGHBOURS, fit_surface
from .timing import shared, timed

N_POINTS, N_SIDE, N_DRAWS, TARGET_RATIO = 500, 200, 10, 5
WAYS: dict[str, dict[str, Any]] = {
    "PyKrige, all": {"backend": "vectorized"},  # its default
    "PyKrige, near": {"backend": "C", "n_closest_points": NEIGHBOURS},
}


def with_microzona(xy: Floats, values: Floats, places: Floats) -> Floats:
    return fit_surface(xy, values).at(places).value


def with_pykrige(xy: Floats, values: Floats, places: Floats, **way: Any) -> Floats:
    return np.asarray(OrdinaryKriging(*xy.T, values, "exponential").execute("points", *places.T.copy(), **way)[0])


def main() -> int:
    table = np.loadtxt(shared("data/hvsr/points") / "McGann_cptVs30data.csv", delimiter=",", skiprows=1)
    xy, first = np.unique(table[:, 5:7], axis=0, return_index=True)
    ln_vs30 = np.log(table[first, 7])
    draws = [np.split(np.random.default_rng(seed).permutation(len(xy)), [N_POINTS]) for seed in range(N_DRAWS)]
    kept = draws[0][0]
    corner, side_m = xy[kept].min(axis=0), np.ptp(xy[kept], axis=0).max()
    cells = corner + np.indices((N_SIDE, N_SIDE)).reshape(2, -1)[::-1].T * side_m / N_SIDE

    programs: dict[str, Callable[..., Floats]] = {"Microzona": with_microzona}
    programs.update({name: partial(with_pykrige, **way) for name, way in WAYS.items()})
    seconds, rmse = {}, {}
    for name, program in programs.items():
        misses = [program(xy[known], ln_vs30[known], xy[held]) - ln_vs30[held] for known, held in draws]
        rmse[name] = float(np.sqrt(np.mean(np.square(misses))))
        seconds[name], _ = timed(name, partial(program, xy[kept], ln_vs30[kept], cells), repeats=7)
    print(f"RMSE at the points left out, over {N_DRAWS} draws:", *(f"{name} {rmse[name]:.4f};" for name in programs))
    to_default, to_fastest = (seconds[name] / seconds["Microzona"] for name in WAYS)
    is_as_accurate = rmse["Microzona"] <= min(rmse[name] for name in WAYS)
    print(f"No less accurate: {'yes' if is_as_accurate else 'NO'}")
    print(f"Ratio: {to_default:.1f} times faster than PyKrige's default (target {TARGET_RATIO})")
    print(f"Ratio: {to_fastest:.1f} times faster than its compiled moving window")
    return 0 if is_as_accurate and to_default >= TARGET_RATIO else 1


if __name__ == "__main__":
    sys.exit(main())
