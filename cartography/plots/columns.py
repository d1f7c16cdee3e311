"""The typical column of a zone: its layers, beside the velocity profiles of all the zone's stations."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.velocity import REFERENCE_DEPTH_M, Profile
from ...core.zoning.columns import TypicalColumn
from ...formats.italian import retold
from ..styles import vs_colour
from ..text import italian_number
from .pages import BLUE, INK, tidy

METHOD = (
    "La colonna tipo è un profilo reale della zona: quello meno diverso dagli altri nei primi 30\u00a0m "
    "(minima differenza "
    "media di ln Vs; a parità, la Vs30 minore). I profili stimati contano solo dove mancano misure; quelli più corti "
    "di 30 m sono scelti solo in mancanza di altri. Il criterio è una scelta di questo studio. Gli strati sono "
    "sismostrati: la litologia non è dedotta dalle velocità."
)
_MM_PER_INCH = 25.4
_DEEPEST_M = 100.0  # below it, the top 30 m would be too small to read
_LABEL_MM = 3.0
_COLUMN_WIDTH = 0.22  # of its plot


def column_figure(column: TypicalColumn, size_mm: tuple[float, float] = (110.0, 100.0)) -> Any:
    """A matplotlib figure without a title. Nothing relies on clipping, which Qt ignores in an SVG."""
    from matplotlib.figure import Figure

    width_mm, height_mm = size_mm
    figure = Figure(figsize=(width_mm / _MM_PER_INCH, height_mm / _MM_PER_INCH))
    layers, profiles = figure.subplots(1, 2, sharey=True, gridspec_kw={"width_ratios": (1, 1)})
    figure.subplots_adjust(left=13 / width_mm, right=1 - 4 / width_mm, top=1 - 6 / height_mm, bottom=11 / height_mm)
    figure.subplots_adjust(wspace=0.1)
    typical = column.typical.profile
    depth_m = _drawn_depth(typical)
    _draw_layers(layers, typical, depth_m, label_m=_LABEL_MM * depth_m / (height_mm - 17))
    for station in column.stations:
        is_typical = station is column.typical
        profiles.plot(
            *_steps(station.profile, depth_m),
            color=BLUE if is_typical else "#A8A8A8",
            linewidth=1.6 if is_typical else 0.6,
            linestyle="--" if station.is_estimated else "-",
            zorder=3 if is_typical else 2,
        )
    profiles.set(xlabel="Vs (m/s)", xlim=(0, 1.08 * profiles.dataLim.x1), ylim=(depth_m, 0))
    profiles.locator_params(axis="x", nbins=4)
    layers.set(ylabel="Profondità (m)", xlim=(0, 1))
    for axes, title in ((layers, "Spessore e Vs"), (profiles, "Profili della zona")):
        tidy(axes)
        axes.set_title(title, size=8, pad=3)
    profiles.tick_params(left=False)
    layers.set_xticks([])
    layers.grid(False)
    for side in ("top", "right", "bottom"):
        layers.spines[side].set_visible(False)
    return figure


def column_caption(column: TypicalColumn) -> str:
    """Which profile it is, and among how many."""
    typical, count = column.typical, len(column.stations)
    kind = "stimato e non misurato" if typical.is_estimated else "misurato"
    text = f"Profilo {typical.name}, {kind}: Vs30 {italian_number(column.vs30_ms, 0)} m/s. "
    low, high = (italian_number(end_ms, 0) for end_ms in column.vs30_range_ms)
    text += f"Scelto tra {count} profili, con Vs30 da {low} a {high} m/s." if count > 1 else "È l’unico della zona."
    if typical.profile.top_m[-1] >= (depth_m := _drawn_depth(typical.profile)):
        top, vs = (italian_number(values[-1], 0) for values in (typical.profile.top_m, typical.profile.vs_ms))
        text += f" Prosegue sotto {italian_number(depth_m)} m: l’ultimo strato ha il tetto a {top} m e Vs {vs} m/s."
    return text + (f" Note: {retold(typical.notes)}." if typical.notes else "")


def _drawn_depth(profile: Profile) -> float:
    """Enough to show the last layer, in whole tens of metres."""
    needed_m = profile.bottom_m if math.isfinite(profile.bottom_m) else 1.15 * profile.top_m[-1]
    return min(max(10.0 * math.ceil(needed_m / 10), REFERENCE_DEPTH_M), _DEEPEST_M)


def _steps(profile: Profile, depth_m: float) -> tuple[np.ndarray, np.ndarray]:
    shown = profile.top_m < depth_m
    bottoms_m = np.minimum(profile.top_m + profile.thickness_m, depth_m)
    return np.repeat(profile.vs_ms[shown], 2), np.column_stack([profile.top_m, bottoms_m])[shown].ravel()


def _draw_layers(axes: Any, profile: Profile, depth_m: float, label_m: float) -> None:
    """Labels that would overlap move apart, on leaders. Of too many layers, the thickest are labelled."""
    spans_m = _steps(profile, depth_m)[1].reshape(-1, 2)
    labels = []
    for (top_m, bottom_m), thickness_m, vs_ms in zip(spans_m, profile.thickness_m, profile.vs_ms):
        axes.axhspan(top_m, bottom_m, xmax=_COLUMN_WIDTH, facecolor=vs_colour(vs_ms), edgecolor=INK, linewidth=0.4)
        thickness = f"{italian_number(round(thickness_m, 2))} m" if math.isfinite(thickness_m) else "base"
        labels.append((top_m, bottom_m, f"{thickness} · {italian_number(vs_ms, 0)} m/s"))
    if profile.bottom_m < depth_m:
        labels.append((profile.bottom_m, depth_m, "non indagato"))
    labels = sorted(sorted(labels, key=lambda label: label[0] - label[1])[: int(depth_m / label_m)])
    middles_m = np.array([(top_m + bottom_m) / 2 for top_m, bottom_m, _ in labels])
    stacked_m = label_m * (np.arange(len(labels)) + 0.5)
    places_m = stacked_m + np.maximum.accumulate(middles_m - stacked_m).clip(0, depth_m - label_m * len(labels))
    for middle_m, place_m, (_, _, text) in zip(middles_m, places_m, labels):
        axes.plot((_COLUMN_WIDTH, _COLUMN_WIDTH + 0.08), (middle_m, place_m), color=INK, linewidth=0.3)
        axes.text(_COLUMN_WIDTH + 0.1, place_m, text, size=7, va="center_baseline")
