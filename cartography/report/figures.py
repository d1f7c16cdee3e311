"""The report's own plots, and the small maps that show where a zone is."""

from __future__ import annotations

import io
import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ...core import geometry
from ...core.arrays import Floats
from ...core.zoning.columns import TypicalColumn
from ...formats.documents.model import Picture
from ..plots.columns import column_figure
from ..plots.pages import BLUE, INK, RED, frequency_axis, tidy
from ..text import italian_number

_DPI, _CM_PER_INCH = 170, 2.54
_HALF_CM, _PLOT_CM = (8.3, 7.0), (14.0, 6.0)
_FEW_SITES = 60


def _new(size_cm: tuple[float, float]) -> tuple[Any, Any]:
    from matplotlib.figure import Figure

    figure = Figure(figsize=[side / _CM_PER_INCH for side in size_cm])
    return figure, figure.add_axes((0.11, 0.19, 0.86, 0.77))


def _picture(figure: Any) -> Picture:
    png = io.BytesIO()
    figure.savefig(png, format="png", dpi=_DPI, metadata={"Software": None})
    return Picture(png.getvalue(), figure.get_figwidth() * _CM_PER_INCH)


def histogram(values: Floats, label: str) -> Picture:
    figure, axes = _new(_PLOT_CM)
    axes.hist(values, bins=min(30, max(6, round(2 * math.sqrt(len(values))))), color="#8FA8DC", edgecolor=INK, lw=0.4)
    axes.set(xlabel=label, ylabel="Numero di siti")
    axes.locator_params(axis="y", integer=True)
    tidy(axes)
    return _picture(figure)


def peaks(f0_hz: Floats, amplitude: Floats, is_unreliable: np.ndarray) -> Picture:
    figure, axes = _new(_PLOT_CM)
    axes.plot(f0_hz[~is_unreliable], amplitude[~is_unreliable], "o", color=BLUE, markersize=4, alpha=0.7)
    if is_unreliable.any():
        axes.plot(f0_hz[is_unreliable], amplitude[is_unreliable], "x", color=RED, label="Curva non affidabile")
        axes.legend(fontsize=8, edgecolor=INK, framealpha=1, loc="lower right")
    axes.set(ylabel="Ampiezza del picco", ylim=(0, 1.1 * amplitude.max() or 1))
    frequency_axis(axes, np.array([min(0.1, 0.8 * f0_hz.min()), max(20, 1.2 * f0_hz.max())]))
    return _picture(figure)


def spectrum(period_s: Floats, acceleration_g: Floats) -> Picture:
    figure, axes = _new(_PLOT_CM)
    axes.plot(period_s, acceleration_g, color=BLUE)
    axes.set(xlabel="Periodo T (s)", ylabel="Accelerazione spettrale (g)", xlim=(0, period_s.max()), ylim=0)
    tidy(axes)
    return _picture(figure)


def column(typical: TypicalColumn) -> Picture:
    return _picture(column_figure(typical, (10 * _HALF_CM[0], 10 * _HALF_CM[1])))


class Locator:
    """The study area, with one zone picked out at a time. North is up."""

    def __init__(self, area: BaseGeometry) -> None:
        self._figure, self._axes = _new(_HALF_CM)
        axes, (west, south, east, north) = self._axes, area.bounds
        axes.set_position((0.02, 0.02, 0.96, 0.96))
        axes.set(xticks=[], yticks=[])
        width_m = 1.25 * max(east - west, (north - south) * _HALF_CM[0] / _HALF_CM[1])
        height_m = width_m * _HALF_CM[1] / _HALF_CM[0]
        left, bottom = (west + east - width_m) / 2, (south + north) / 2 - 0.55 * height_m
        axes.set(xlim=(left, left + width_m), ylim=(bottom, bottom + height_m))
        self._width_m = width_m
        self._fill([area], facecolor="#EEEEEE", edgecolor="#777777", linewidth=0.6)
        power = 10 ** math.floor(math.log10(width_m / 3))
        bar_m = max(step * power for step in (1, 2, 5) if step * power <= width_m / 3)
        label = f"{italian_number(bar_m / 1000)} km" if bar_m >= 1000 else f"{italian_number(bar_m)} m"
        axes.plot(
            (0.04, 0.04 + bar_m / width_m),
            (0.045, 0.045),
            color=INK,
            lw=2,
            transform=axes.transAxes,
            solid_capstyle="butt",
        )
        axes.text(0.06 + bar_m / width_m, 0.045, label, size=7, va="center", transform=axes.transAxes)
        axes.annotate(
            "N",
            (0.95, 0.97),
            (0.95, 0.84),
            "axes fraction",
            size=8,
            ha="center",
            arrowprops={"arrowstyle": "-|>", "color": INK},
        )

    def of(self, polygons: Sequence[BaseGeometry], stations_xy: Floats) -> Picture:
        small = [each for each in polygons if not each.is_empty and each.area < (self._width_m / 60) ** 2]
        is_hard_to_see = len(small) == len(polygons)
        drawn = [
            self._fill([geometry.union(polygons)], facecolor="#F4A582", edgecolor=RED, linewidth=0.6),
            *self._axes.plot(*geometry.inner_points(small * is_hard_to_see).T, "o", mec=RED, mfc="none", markersize=12),
            *self._axes.plot(*stations_xy.T, "o", color=INK, markersize=3 if len(stations_xy) <= _FEW_SITES else 0.8),
        ]
        picture = _picture(self._figure)
        for artist in drawn:
            artist.remove()
        return picture

    def _fill(self, shapes: Sequence[BaseGeometry], **look: Any) -> Any:
        from matplotlib.patches import PathPatch
        from matplotlib.path import Path

        rings = (ring for shape in shapes for part in geometry.parts(shape) for ring in geometry.rings(orient(part)))
        outline = Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))
        return self._axes.add_artist(PathPatch(outline, **look))
