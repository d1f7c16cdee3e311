"""The page of a law of depth against frequency."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.hvsr.resonance import Fit
from ..text import italian_number
from .pages import BLUE, RED, Caption, new_page, plain, tidy

_MOST_NAMES = 40


def power_law_page(caption: Caption, fit: Fit, names: Sequence[str]) -> Any:
    from matplotlib.ticker import LogLocator

    subtitle = (
        f"H = {italian_number(fit.law.a, 1)} · f0^({italian_number(fit.law.b, 3)});  {len(names)} sondaggi;  "
        f"R² = {italian_number(fit.r_squared, 2)}"
    )
    figure = new_page("Strato risonante", caption, subtitle)
    axes = figure.subplots()
    f0_hz = np.geomspace(fit.f0_hz.min() / 1.3, fit.f0_hz.max() * 1.3)
    depth_m, factor = fit.law.depth_m(f0_hz), fit.error_factor(f0_hz)
    label = "Intervallo di previsione al 90 %"
    axes.fill_between(f0_hz, depth_m / factor, depth_m * factor, color=BLUE, alpha=0.15, linewidth=0, label=label)
    axes.plot(f0_hz, depth_m, color=BLUE, label="Legge di potenza")
    axes.plot(fit.f0_hz, fit.h_m, "o", color=RED, markersize=5, label="Sondaggi")
    for name, *place in zip(names if len(names) <= _MOST_NAMES else (), fit.f0_hz, fit.h_m):
        axes.annotate(plain(name), place, xytext=(4, 4), textcoords="offset points", size=7)
    axes.set(xscale="log", yscale="log", xlim=f0_hz[[0, -1]], xlabel="f0 (Hz)", ylabel="Profondità del substrato H (m)")
    axes.minorticks_off()
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(LogLocator(subs=(1, 1.5, 2, 3, 5, 7)))
    axes.legend(fontsize=9)
    tidy(axes)
    return figure
