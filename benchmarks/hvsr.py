"""H/V beside hvsrpy, from the file to f0, on the same 30-minute records with the same settings."""

from __future__ import annotations

import platform
import sys
from functools import partial
from pathlib import Path

import hvsrpy
import numpy as np

from ..core.arrays import Floats
from ..core.hvsr.analysis import Settings, analyse
from ..core.hvsr.peaks import Rules
from ..core.hvsr.recording import Recording
from ..formats.noise.stations import find_stations
from .timing import shared, timed

TARGET_RATIO, REPEATS = 5, 21
WINDOW_S, BAND_HZ = 60.0, (0.3, 20.0)
RECORDS = {"miniSEED": "UT.STN11.A2_C50.miniseed", "SAC": "ut.stn11.a2_c50_?.sac"}


def with_microzona(paths: list[Path]) -> tuple[float, Floats]:
    """f0, and the frequencies of the curve. The criteria and the checks on the channels are timed too."""
    (station,) = find_stations(paths, paths[0].parent)
    result = analyse(Recording.of(station.read().traces), Settings(WINDOW_S, rejection=None, rules=Rules(BAND_HZ)))
    assert result.choice.f0 is not None
    return result.choice.f0.frequency_hz, result.curve.frequency_hz


def with_hvsrpy(paths: list[Path], frequency_hz: Floats) -> float:
    preparing = hvsrpy.HvsrPreProcessingSettings(window_length_in_seconds=WINDOW_S, detrend="linear")
    processing = hvsrpy.HvsrTraditionalProcessingSettings(
        window_type_and_width=("tukey", 0.1),
        smoothing={"operator": "konno_and_ohmachi", "bandwidth": 40, "center_frequencies_in_hz": frequency_hz},
        method_to_combine_horizontals="squared_average",
    )
    records = hvsrpy.read([[str(path) for path in paths] if len(paths) > 1 else str(paths[0])])
    return float(hvsrpy.process(hvsrpy.preprocess(records, preparing), processing).mean_curve_peak()[0])


def main() -> int:
    print(f"Python {platform.python_version()}, numpy {np.__version__}, hvsrpy {hvsrpy.__version__}")
    is_met = True
    for name, pattern in RECORDS.items():
        paths = sorted(shared("data/hvsr/recordings").glob(pattern))
        # Untimed, so that neither pays for its imports, nor hvsrpy for its compiler.
        ours_hz, frequency_hz = with_microzona(paths)
        theirs_hz = with_hvsrpy(paths, frequency_hz)
        print(f"{name}: f0 is {ours_hz:.3f} Hz, and {theirs_hz:.3f} Hz by hvsrpy")
        ours_s, _ = timed("Microzona", partial(with_microzona, paths), REPEATS)
        theirs_s, _ = timed("hvsrpy", partial(with_hvsrpy, paths, frequency_hz), REPEATS)
        print(f"Ratio: {theirs_s / ours_s:.1f} times faster (target {TARGET_RATIO})")
        is_met &= theirs_s >= TARGET_RATIO * ours_s and abs(ours_hz / theirs_hz - 1) < 0.02
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
