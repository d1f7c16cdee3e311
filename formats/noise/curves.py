"""Finished H/V curves: the checks on any, and Geopsy's."""

from __future__ import annotations

import math
import re

import numpy as np

from ...core.arrays import Floats
from ...core.hvsr.curve import Curve
from ...core.messages import InputError, Message
from ..numbers import number_or_nan
from ..positions import Position
from .columns import Columns
from .contents import Contents, damaged

_LEAST_POINTS, _USUAL_RATIO = 10, (0.05, 30.0)  # ours


def finished_curve(
    frequency_hz: Floats, mean: Floats, sigma: Floats, window_s: float, n_windows: float, spectra: Floats | None = None
) -> Curve:
    """Without the rows that have no ratio, and from the lowest frequency up."""
    rows = np.flatnonzero((frequency_hz > 0) & (mean > 0) & np.isfinite(frequency_hz) & np.isfinite(mean))
    rows = rows[::-1] if len(rows) and frequency_hz[rows[0]] > frequency_hz[rows[-1]] else rows
    if len(rows) < _LEAST_POINTS or (np.diff(frequency_hz[rows]) <= 0).any():
        raise damaged(Message("it needs {least} frequencies or more, in order", least=_LEAST_POINTS))
    if not _USUAL_RATIO[0] < (usual := float(np.median(mean[rows]))) < _USUAL_RATIO[1]:
        raise InputError("its values are about {value:.3g}, so it is no H/V curve. Export the ratio", value=usual)
    sigma = sigma[rows] if (np.isfinite(sigma[rows]) & (sigma[rows] >= 1)).all() else np.full(len(rows), np.nan)
    sigma = sigma if (sigma > 1).any() else np.full(len(rows), np.nan)  # no spread at all is one that was not computed
    has_spectra = spectra is not None and bool((np.isfinite(spectra[:, rows]) & (spectra[:, rows] > 0)).all())
    return Curve(
        frequency_hz[rows],
        mean[rows],
        sigma,
        window_s if window_s > 0 else math.nan,
        n_windows if n_windows > 0 else math.nan,
        spectra[:, rows] if spectra is not None and has_spectra else None,
    )


def is_geopsy(head: bytes) -> bool:
    """Its spectra have the same first line, but no peak."""
    return re.match(rb"\W*GEOPSY output", head) is not None and re.search(rb"[\r\n]\W*f0 ", head) is not None


def read_geopsy(content: bytes, with_samples: bool = True, log: bytes = b"") -> list[Contents]:
    """Only the log beside it tells the length of the windows."""
    text = Columns.of(content, least_columns=2)

    def numbers(key: str) -> list[float]:
        return [*map(number_or_nan, re.split(r"[\s;]+", text.value(key))), math.nan, math.nan]

    x, y, *_ = numbers("Position")
    contents = Contents(position=Position.of(x, y))
    if not with_samples:
        return [contents]
    columns = text.numbers()
    with np.errstate(all="ignore"):
        sigma = np.sqrt(columns[3] / columns[2]) if len(columns) > 3 else np.full(columns.shape[1], np.nan)
    length = re.search(rb"WINDOW.MIN.LENGTH\s*\(s\)\s*=\s*([\d.]+)", log)
    is_fixed = not re.search(rb"(?m)^WINDOW.LENGTH.TYPE\s*=\s*Freq", log)
    window_s = number_or_nan(length[1].decode()) if length and is_fixed else math.nan
    contents.curve = finished_curve(columns[0], columns[1], sigma, window_s, text.number(r"Number of windows(?=\s*=)"))
    mean_hz, low_hz, high_hz, *_ = numbers("f0 from windows")
    contents.window_peaks_hz = mean_hz, (high_hz - low_hz) / 2
    return [contents]
