"""The search for a critical circle: by Bishop beside pyslope, and by Morgenstern-Price beside xslope."""

from __future__ import annotations

import contextlib
import io
import math
import platform
import sys
import tempfile
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
import pyslope
from xslope import fileio
from xslope.search import circular_search

from ..core.arrays import Floats
from ..core.slope.equilibrium import Method, Solver
from ..core.slope.lines import Base, stacked
from ..core.slope.search import Chords, search
from ..core.slope.section import Line, Section
from ..core.slope.soils import Soil
from ..core.slope.trials import Problem, Trials
from .timing import timed

TARGET_RATIO, AGREEMENT = 20, 0.01
HEIGHT_M, RUN_M, UPPER_M, N_SLICES = 10.0, 20.0, 6.0, 50
SOILS = (Soil("upper", 19, 19, 8, 28), Soil("lower", 20, 20, 12, 22))


def pyslopes(n_circles: int) -> Any:
    slope = pyslope.Slope(height=HEIGHT_M, length=RUN_M)
    bottoms_m = (UPPER_M, 5 * HEIGHT_M)
    slope.set_materials(
        *(pyslope.Material(each.gamma_knm3, each.phi_deg, each.c_kpa, depth) for each, depth in zip(SOILS, bottoms_m))
    )
    slope.update_analysis_options(slices=N_SLICES, iterations=n_circles)
    return slope


def ground_of(slope: Any) -> Line:
    (top_x, top_y), (toe_x, toe_y) = slope.get_top_coordinates(), slope.get_bottom_coordinates()
    return Line(np.array([0, top_x, toe_x, toe_x + top_x]), np.array([top_y, top_y, toe_y, toe_y]))


def problem_of(ground: Line, solver: Solver) -> Problem:
    base = Base("upper", Line(ground.x[[0, -1]], np.full(2, ground.y[0] - UPPER_M)))
    bases = tuple(each.line for each in stacked(ground, [base], True, []))
    section = Section(ground, tuple(soil.material() for soil in SOILS), bases)
    return Problem(section, solver, least_m=1.0, n_slices=N_SLICES)


def our_search(ground: Line, solver: Solver) -> Trials:
    problem = problem_of(ground, solver)
    return search(problem, Chords(problem.section, problem.least_m))


def pyslope_search(n_circles: int) -> Floats:
    """xc, yc, r and FS of each circle."""
    slope = pyslopes(n_circles)
    with contextlib.redirect_stderr(io.StringIO()):
        slope.analyse_slope()
    return np.array([[each[name] for name in ("c_x", "c_y", "radius", "FOS")] for each in slope._search])


def xslopes(ground: Line) -> Any:
    contact_y = ground.y[0] - UPPER_M
    contact = (float(np.interp(-contact_y, -ground.y[1:3], ground.x[1:3])), contact_y)
    vertices = list(zip(ground.x.tolist(), ground.y.tolist()))
    given = {
        "unit_system": "si",
        "gamma_water": 9.81,
        **dict.fromkeys(("max_depth", "tcrack_depth", "tcrack_water", "k_seismic"), 0.0),
        "materials": [
            {
                "name": each.unit,
                "gamma": each.gamma_knm3,
                "option": "mc",
                "c": each.c_kpa,
                "phi": each.phi_deg,
                "u": "none",
            }
            for each in SOILS
        ],
        "profile_lines": [
            {"mat_id": 0, "coords": [*vertices[:2], contact]},
            {"mat_id": 1, "coords": [(0.0, contact_y), contact, *vertices[2:]]},
        ],
        "circles": [{"Xo": ground.x[1:3].mean(), "Yo": ground.y[0] + HEIGHT_M, "Depth": ground.y[-1] - 1}],
    }
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()):
        fileio.save_slope_data_to_xlsx(given, str(Path(folder, "slope.xlsx")), fileio.default_template_path())
        return fileio.load_slope_data(str(Path(folder, "slope.xlsx")))


def xslope_search(data: Any) -> tuple[float, int]:
    """From one starting circle, which is its quicker way."""
    with contextlib.redirect_stdout(io.StringIO()):
        found, _, _, tried = circular_search(data, "mprice", num_slices=N_SLICES)
    return found[0]["FS"], len(tried)


def main() -> int:
    peers = ", ".join(f"{name} {version(name)}" for name in ("numpy", "pyslope", "xslope"))
    print(f"Python {platform.python_version()}, {peers}")
    ground = ground_of(pyslopes(500))
    ours_s, ours = timed("Our search", partial(our_search, ground, Solver(Method.BISHOP)), 7)
    theirs_s, theirs = timed("pyslope", partial(pyslope_search, len(ours.fos)))
    same_s, same = timed("Its circles", partial(problem_of(ground, Solver(Method.BISHOP)).tried, theirs[:, :3]), 7)
    lowest, their_lowest = np.nanmin(ours.fos), theirs[:, 3].min()
    apart = float(np.nanmedian(np.abs(same.fos / theirs[same.number, 3] - 1)))
    print(f"Bishop: FS {lowest:.4f} of {len(ours.fos)} circles, against {their_lowest:.4f} of {len(theirs)}")
    print(f"On its circles, FS differs by a median of {apart:.2%}")
    ratio = theirs_s / ours_s
    print(f"Ratio: {ratio:.1f} times faster (target {TARGET_RATIO}); on its circles, {theirs_s / same_s:.1f}")

    rigorous_s, rigorous = timed("Our search", partial(our_search, ground, Solver(half_sine=True)))
    xslope_s, (their_fos, n_tried) = timed("xslope", partial(xslope_search, xslopes(ground)))
    fos = np.nanmin(rigorous.fos)
    print(f"Half-sine: FS {fos:.4f} of {len(rigorous.fos)} circles, against {their_fos:.4f} of {n_tried}")
    print(f"Ratio: {xslope_s / rigorous_s:.1f} times faster")
    agrees = lowest <= their_lowest and apart < AGREEMENT and math.isclose(fos, their_fos, rel_tol=AGREEMENT)
    return 0 if agrees and ratio >= TARGET_RATIO else 1


if __name__ == "__main__":
    sys.exit(main())
