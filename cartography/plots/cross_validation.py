"""The plot of an interpolation."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core.arrays import Floats
from ...core.interpolation.surface import Surface
from ..text import italian_number
from .pages import BLUE, RED, plain, tidy


def save_cross_validation(path: Path, surface: Surface, estimated: Floats, quantity: str) -> None:
    """The variogram, and each point against its estimate from the others."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10, 4.6), layout="constrained")
    left, right = figure.subplots(1, 2)
    left.set(title="Variogramma", xlabel="Distanza (m)", ylabel="Semivarianza")
    if surface.measured is None or surface.variogram is None:
        left.text(0.5, 0.5, "I valori sono tutti uguali", ha="center", transform=left.transAxes)
    else:
        lag_m = np.linspace(0, 1.1 * surface.measured.lag_m.max(), 200)
        left.plot(surface.measured.lag_m, surface.measured.semivariance, "o", color=BLUE, label="Sperimentale")
        left.plot(lag_m, surface.variogram(lag_m), color=RED, label="Modello esponenziale, tarato sugli errori")
        left.set(xlim=(0, None), ylim=(0, None))
        left.legend(loc="lower right")

    rmse = float(np.sqrt(np.mean((estimated - surface.values) ** 2)))
    name = plain(quantity)
    right.plot(surface.values, estimated, ".", color=BLUE, alpha=0.25 if len(estimated) > 500 else 1.0, rasterized=True)
    right.axline((surface.values[0],) * 2, slope=1, color=RED, linewidth=1)
    right.set(
        title=f"Validazione incrociata: RMSE {italian_number(float(f'{rmse:.3g}'))}",
        xlabel=f"{name}, misurato",
        ylabel=f"{name}, stimato",
    )
    right.set_aspect("equal", adjustable="datalim")
    tidy(left)
    tidy(right)
    figure.savefig(path, dpi=150)
