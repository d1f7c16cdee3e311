"""The results of `hvsr` as columns."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.hvsr.analysis import Result
from ...formats.numbers import to_flag
from ..framework.table import Column, Table

_OF_CHECKS = {"steady_pct": "steady", "aniso_pct": "direction", "v_dip": "dip"}
_OF_STATIONS = (
    *("f0_hz", "a0", "f1_hz", "a1", "reliable", "clear", "sesame", "sigma_f_hz", "manmade_hz"),
    *(*_OF_CHECKS, "azim_deg", "window_s", "n_windows", "n_kept"),
)
_OF_CURVES = ("freq_hz", "hv", "hv_low", "hv_high", "amp_z", "amp_n", "amp_e")
_TESTS = {
    "R1": "f0 > 10/Lw",
    "R2": "Lw·nw·f0 > 200",
    "R3": "largest σA from f0/2 to 2·f0 < 2, or 3 under 0.5 Hz",
    "C1": "lowest A from f0/4 to f0 < A0/2",
    "C2": "lowest A from f0 to 4·f0 < A0/2",
    "C3": "A0 > 2",
    "C4": "shift of the peaks of the ±σ curves < 5 %",
    "C5": "σf < ε",
    "C6": "σA(f0) < θ",
    "steady": "share of the windows that show the peak > 50 %",
    "direction": "change of the peak with the azimuth < 30 %",
    "dip": "vertical spectrum at f0, over that beside it < 1",
}


def station_columns(results: Sequence[Result | None]) -> dict[str, Column]:
    rows = [{} if result is None else _of_station(result) for result in results]
    return {name: [_rounded(row.get(name)) for row in rows] for name in _OF_STATIONS}


def curve_columns(results: Sequence[tuple[str, Result]]) -> dict[str, Column]:
    """Within each station's band."""
    parts, names = [np.zeros((len(_OF_CURVES), 0))], []
    for name, result in results:
        curve = result.curve
        spectra = np.full((3, len(curve.mean)), np.nan) if curve.spectra is None else curve.spectra
        columns = np.vstack(
            [curve.frequency_hz, curve.mean, curve.mean / curve.sigma, curve.mean * curve.sigma, spectra]
        )
        parts.append(columns[:, curve.between(*result.band_hz)])
        names += [name] * parts[-1].shape[1]
    return {"site_id": names, **dict(zip(_OF_CURVES, np.hstack(parts)))}


def criterion_columns(results: Sequence[tuple[str, Result]]) -> dict[str, Column]:
    """None for a station without a peak."""
    rows = [(name, criterion) for name, result in results for criterion in result.criteria]
    return {
        "site_id": [name for name, _ in rows],
        "criterion": [each.name for _, each in rows],
        "rule": [_TESTS[each.name] for _, each in rows],
        "value": [_rounded(each.value) for _, each in rows],
        "threshold": [_rounded(each.threshold) for _, each in rows],
        "met": [_rounded(each.is_met) for _, each in rows],
    }


def earlier_value(site: Table, name: str) -> object:
    """Of a table of one row."""
    column = site.find(name)
    if name == "sesame":
        return site.texts(column)[0]
    if name in ("reliable", "clear"):
        return _rounded(to_flag(site.values(column)[0]))
    return float(site.numbers(column)[0][0])


def _of_station(result: Result) -> dict[str, object]:
    choice, checks = result.choice, {check.name: check.value for check in result.checks}
    man_made = [peak for peak in (choice.f0, *choice.inside) if peak and peak.has_line]
    return {
        "f0_hz": choice.f0.frequency_hz if choice.f0 else 0.0,
        "a0": choice.f0 and choice.f0.amplitude,
        "f1_hz": choice.f1 and choice.f1.frequency_hz,
        "a1": choice.f1 and choice.f1.amplitude,
        "reliable": result.is_reliable,
        "clear": result.verdict.is_clear if result.verdict else False,
        "sesame": result.verdict and str(result.verdict),
        "sigma_f_hz": result.sigma_f_hz,
        "manmade_hz": man_made[0].frequency_hz if man_made else None,
        **{field: checks.get(name) for field, name in _OF_CHECKS.items()},
        "azim_deg": result.azimuth_deg,
        "window_s": result.curve.window_s,
        "n_windows": result.n_windows,
        "n_kept": result.curve.n_windows,
    }


def _rounded(value: object) -> object:
    """To five digits, which is more than any is known to."""
    if isinstance(value, (bool, np.bool_)):
        return int(value)
    if isinstance(value, float):
        return float(f"{value:.5g}") if math.isfinite(value) else None
    return value
