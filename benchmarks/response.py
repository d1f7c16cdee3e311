"""Site response beside pyStrata: the same profile, motions, sublayers and tolerance, with the spectra."""

from __future__ import annotations

import csv
import math
import platform
import sys
from functools import partial
from importlib.metadata import version

import numpy as np
import pystrata

from ..core.arrays import Floats
from ..core.motions.motion import Motion, Scaled
from ..core.motions.oscillators import DAMPING, PERIODS_S
from ..core.response.column import Assumptions, Layer, build_column, on_a_half_space
from ..core.response.equivalent_linear import Settings
from ..core.response.factors import factors
from ..core.response.site import analyse
from ..formats.motions.reader import Unstated, read_motion
from .timing import shared, timed

TARGET_RATIO, PGA_G, AGREEMENT = 5, 0.05, 0.03
SETTINGS = Settings()


def with_microzona(layers: list[Layer], records: list[Motion]) -> Floats:
    """The factors under each motion. The records are made anew, so that their own spectra are timed too."""
    column = build_column(on_a_half_space(layers, []), math.nan, Assumptions(), [])
    motions = [Scaled(Motion(each.name, each.acceleration_g, each.step_s), PGA_G / each.pga_g) for each in records]
    return np.array([each.factors for each in analyse(column, motions, SETTINGS).outcomes])


def with_pystrata(layers: list[Layer], records: list[Motion]) -> Floats:
    site, strains = pystrata.site, np.logspace(-6, -1, 101)
    soils = [
        site.Layer(
            site.DarendeliSoilType(each.gamma_knm3, each.pi, each.ocr, each.sigma_kpa, strains=strains),
            each.thick_m,
            each.vs_ms,
        )
        for each in layers[:-1]
    ]
    rock = site.Layer(site.SoilType("rock", layers[-1].gamma_knm3, None, layers[-1].damping), 0, layers[-1].vs_ms)
    profile = site.Profile([*soils, rock]).auto_discretize(max_freq=Assumptions.highest_hz, wave_frac=0.2)
    base, top = profile.location("outcrop", index=-1), profile.location("outcrop", index=0)
    results = []
    for record in records:
        motion = pystrata.motion.TimeSeriesMotion("", "", record.step_s, record.acceleration_g * PGA_G / record.pga_g)
        calculator = pystrata.propagation.EquivalentLinearCalculator(
            SETTINGS.strain_ratio, 100 * SETTINGS.tolerance, SETTINGS.most_iterations
        )
        calculator(motion, profile, base)
        transfer, frequency_hz = calculator.calc_accel_tf(base, top), 1 / PERIODS_S[1:]
        surface_g = np.append(motion.calc_peak(transfer), motion.calc_osc_accels(frequency_hz, DAMPING, transfer))
        results.append(factors(surface_g, np.append(PGA_G, motion.calc_osc_accels(frequency_hz, DAMPING))))
    return np.array(results)


def main() -> int:
    print(f"Python {platform.python_version()}, numpy {np.__version__}, pyStrata {version('pystrata')}")
    with (shared("cases/site_response") / "layers.csv").open() as lines:
        rows = [{name: text for name, text in row.items() if name != "site_id"} for row in csv.DictReader(lines)]
    layers = [Layer(**{name: float(text or "nan") for name, text in row.items()}, curves=None) for row in rows]
    paths = sorted(shared("data/motions").glob("*/*.AT2")) + sorted(shared("data/motions/itaca").glob("*NSX.DAT"))
    records = [read_motion(path.name, path.read_bytes(), Unstated())[0] for path in paths]
    print(f"{len(records)} motions scaled to {PGA_G} g")
    for work in (with_microzona, with_pystrata):  # untimed, so that neither pays for its imports or its compiler
        work(layers, records[:1])
    ours_s, ours = timed("Microzona", partial(with_microzona, layers, records), 7)
    theirs_s, theirs = timed("pyStrata", partial(with_pystrata, layers, records))
    worst = float(np.abs(ours / theirs - 1).max())
    print(f"The factors differ by {worst:.1%} at most")
    print(f"Ratio: {theirs_s / ours_s:.1f} times faster (target {TARGET_RATIO})")
    return 0 if theirs_s >= TARGET_RATIO * ours_s and worst < AGREEMENT else 1


if __name__ == "__main__":
    sys.exit(main())
