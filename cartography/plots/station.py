"""The page of one H/V station."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.hvsr.analysis import Detail, Result, Settings
from ...core.hvsr.smoothing import KonnoOhmachi
from ...core.hvsr.spectra import AZIMUTHS_DEG
from ..text import italian_number
from .pages import BLUE, GREEN, GREY, INK, RED, TITLE, Caption, frequency_axis, new_page

_CRITERIA = {
    "R1": "f0 > 10/Lw",
    "R2": "Lw·nw·f0 > 200",
    "R3": "σA tra f0/2 e 2·f0",
    "C1": "A minima tra f0/4 e f0",
    "C2": "A minima tra f0 e 4·f0",
    "C3": "A0 > 2",
    "C4": "Scarto dei picchi a ±σ (%)",
    "C5": "σf < ε (Hz)",
    "C6": "σA(f0) < θ",
    "steady": "Finestre con il picco (%)",
    "direction": "Variazione con l’azimut (%)",
    "dip": "Flessione della verticale",
}
_ANSWERS = {True: ("sì", GREEN), False: ("no", RED), None: ("?", GREY)}
_BEYOND_THE_BAND, _MOST_WINDOWS_DRAWN = 1.6, 100


def station_page(caption: Caption, result: Result, settings: Settings, source: str | None) -> Any:
    paragraphs = (_processing(result, settings), f"File: {source}")
    figure = new_page("Rapporto spettrale H/V", caption, _finding(result), paragraphs)
    cells = figure.add_gridspec(2, 3, width_ratios=(1.3, 1.15, 1), wspace=0.2, hspace=0.3)
    shown = result.curve.between(result.band_hz[0] / _BEYOND_THE_BAND, result.band_hz[1] * _BEYOND_THE_BAND)
    ratio, spectra, in_time, by_azimuth = (
        figure.add_subplot(cells[row, column]) for column in (0, 1) for row in (0, 1)
    )
    for axes, title in (
        (ratio, "H/V medio"),
        (spectra, "Spettri delle tre componenti"),
        (in_time, "H/V nel tempo"),
        (by_azimuth, "H/V per direzione"),
    ):
        axes.set_title(title, **TITLE)
        frequency_axis(axes, result.curve.frequency_hz[shown])
    _mean_curve(ratio, result, shown)
    _spectra(spectra, result, shown)
    if result.detail is None:
        for axes in (in_time, by_azimuth):
            _not_known(axes)
    else:
        _in_time(in_time, result, result.detail, shown)
        _by_azimuth(by_azimuth, result, result.detail, shown)
    for axes in (ratio, spectra, in_time, by_azimuth):
        if result.choice.f0 and axes.axison:
            colour = GREY if axes in (ratio, spectra) else "white"
            axes.axvline(result.choice.f0.frequency_hz, color=colour, linewidth=0.7, linestyle="--")
    _criteria(figure.add_subplot(cells[:, 2]), result)
    return figure


def _digits(value: float) -> str:
    """Three that count, or the whole number."""
    if not math.isfinite(value):
        return "–"
    return italian_number(round(value) if value >= 100 else float(f"{value:.3g}"))


def _finding(result: Result) -> str:
    f0, f1 = result.choice.f0, result.choice.f1
    if f0 is None:
        return f"Nessun picco tra {_digits(result.band_hz[0])} e {_digits(result.band_hz[1])} Hz"
    spread = f" ± {italian_number(result.sigma_f_hz, 2)}" if math.isfinite(result.sigma_f_hz) else ""
    parts = [f"f0 = {italian_number(f0.frequency_hz, 2)}{spread} Hz", f"A0 = {italian_number(f0.amplitude, 2)}"]
    parts += ["picco probabilmente di origine antropica"] if f0.is_man_made else []
    parts += [f"secondo picco a {italian_number(f1.frequency_hz, 2)} Hz"] if f1 else []
    return ";  ".join(parts)


def _processing(result: Result, settings: Settings) -> str:
    curve, band = result.curve, f"Picchi cercati tra {_digits(result.band_hz[0])} e {_digits(result.band_hz[1])} Hz."
    if result.detail is None:
        return f"Curva elaborata con un altro programma. {band}"
    smoothing = settings.smoothing
    parts = (
        f"Finestre di {_digits(curve.window_s)} s: {curve.n_windows:.0f} usate su {result.n_windows:.0f}",
        "scartate quelle con transienti o picco anomalo" if settings.rejection else "nessuna selezione",
        f"rastremazione di Tukey {italian_number(settings.taper)}",
        f"lisciamento di Konno-Ohmachi, b = {italian_number(smoothing.bandwidth)}"
        if isinstance(smoothing, KonnoOhmachi)
        else f"lisciamento triangolare del {italian_number(smoothing.width_pct)} %",
        f"media {'geometrica' if settings.geometric else 'quadratica'} delle orizzontali",
    )
    return f"{'; '.join(parts)}. {band}"


def _top(result: Result) -> float:
    """Of the scale: the band decides, since the curve may be wild beyond it."""
    highest = result.curve.mean[result.curve.between(*result.band_hz)].max(initial=0)
    return max(4.0, 1.5 * highest, 1.5 * result.choice.f0.amplitude if result.choice.f0 else 0)


def _mean_curve(axes: Any, result: Result, shown: slice) -> None:
    curve, choice = result.curve, result.choice
    frequency_hz, mean, sigma = curve.frequency_hz[shown], curve.mean[shown], curve.sigma[shown]
    if result.detail is not None:
        windows = result.detail.ratio[result.detail.kept, shown]
        every = math.ceil(len(windows) / _MOST_WINDOWS_DRAWN)
        lines = np.pad(windows[::every], ((0, 0), (0, 1)), constant_values=np.nan)
        x = np.resize(np.append(frequency_hz, np.nan), lines.size)
        axes.plot(x, lines.ravel(), color="#D0D0D0", linewidth=0.3, label="Finestre usate")
    if np.isfinite(sigma).all():
        band = {"color": BLUE, "alpha": 0.22, "linewidth": 0, "zorder": 2}
        axes.fill_between(frequency_hz, mean / sigma, mean * sigma, label="± σ", **band)
    axes.plot(frequency_hz, mean, color=BLUE, linewidth=1.6, label="Media")
    for peaks, label, marker, colour in (
        ([choice.f0], "f0", "o", RED),
        ([choice.f1], "Secondo picco", "s", GREEN),
        ([rise.peak for rise in choice.rises], "Rialzo scartato", "v", INK),
        ([peak for peak in choice.inside if peak.is_man_made], "Antropico", "x", INK),
    ):
        if places := [(peak.frequency_hz, peak.amplitude) for peak in peaks if peak]:
            axes.plot(*zip(*places), marker, color=colour, markersize=5, label=label)
    for ends_hz in ((frequency_hz[0], result.band_hz[0]), (result.band_hz[1], frequency_hz[-1])):
        axes.axvspan(*ends_hz, color="white", alpha=0.6, linewidth=0, zorder=2.2)
    axes.set(ylim=(0, _top(result)), ylabel="H/V")
    axes.legend(fontsize=7, loc="upper center", ncol=3, columnspacing=1, handlelength=1.4)


def _spectra(axes: Any, result: Result, shown: slice) -> None:
    curve = result.curve
    if curve.spectra is None:
        _not_known(axes)
        return
    is_oriented = result.detail is None or result.detail.first_deg == 0
    names = ("Verticale", *(("Nord-Sud", "Est-Ovest") if is_oriented else ("Orizzontale 1", "Orizzontale 2")))
    for values, name, colour in zip(curve.spectra, names, (RED, GREEN, BLUE)):
        axes.plot(curve.frequency_hz[shown], values[shown], color=colour, linewidth=1, label=name)
    axes.set(yscale="log", ylabel="Ampiezza (unità del file)")
    if curve.spectra[:, shown].max() > 20 * curve.spectra[:, shown].min():
        axes.tick_params(axis="y", which="minor", labelleft=False, left=False)
    axes.tick_params(which="minor", labelsize=7)
    axes.legend(fontsize=7, loc="best")


def _not_known(axes: Any) -> None:
    axes.set_axis_off()
    axes.text(0.5, 0.5, "Il file non contiene questo dato", ha="center", size=8, color=GREY, transform=axes.transAxes)


def _coloured(axes: Any, result: Result, shown: slice, edges: Floats, ratio: Floats) -> None:
    frequency_hz = result.curve.frequency_hz[shown]
    half_step = math.sqrt(frequency_hz[1] / frequency_hz[0])
    x = np.append(frequency_hz / half_step, frequency_hz[-1] * half_step)
    axes.grid(False)
    mesh = axes.pcolormesh(x, edges, ratio[:, shown], vmin=0, vmax=_top(result), cmap="viridis", rasterized=True)
    scale = axes.figure.colorbar(mesh, ax=axes, pad=0.02, aspect=30, format=lambda value, _: _digits(value))
    scale.ax.tick_params(labelsize=7)


def _in_time(axes: Any, result: Result, detail: Detail, shown: slice) -> None:
    """Between two windows lies a blank row, which has a height only at a gap."""
    edges = np.column_stack([detail.start_s, detail.start_s + result.curve.window_s]).ravel() / 60
    ratio = np.repeat(detail.ratio, 2, axis=0)[:-1]
    ratio[1::2] = np.nan
    _coloured(axes, result, shown, np.maximum.accumulate(edges), ratio)
    rejected = edges.reshape(-1, 2)[~detail.kept]
    if len(rejected):
        marks = {"colors": RED, "linewidth": 7, "transform": axes.get_yaxis_transform()}
        axes.vlines(np.full(len(rejected), 0.012), *rejected.T, **marks)
        axes.set_title("in rosso le finestre scartate", loc="right", size=7, color=RED)
    axes.set(ylabel="Tempo (minuti)")


def _by_azimuth(axes: Any, result: Result, detail: Detail, shown: slice) -> None:
    half_deg = AZIMUTHS_DEG[1] / 2
    edges = np.append(AZIMUTHS_DEG, [180, 180 + 2 * half_deg]) - half_deg
    _coloured(axes, result, shown, edges, np.vstack([detail.by_azimuth, detail.by_azimuth[:1]]))
    label = "Angolo dalla prima orizzontale (°)" if detail.first_deg is None else "Azimut da nord (°)"
    axes.set(ylabel=label, ylim=(0, 180), yticks=range(0, 181, 45))


def _criteria(axes: Any, result: Result) -> None:
    axes.set_axis_off()
    axes.set_title("Criteri SESAME", **TITLE)
    verdict = result.verdict
    if verdict is None:
        axes.text(0, 0.95, "Senza un picco non si applicano.", size=8)
        return
    axes.set(xlim=(0, 1), ylim=(18, 0))
    axes.set_title("valore e soglia", loc="right", size=7, color=GREY)
    line = 0.0
    for title, answer, criteria in (
        ("Curva affidabile (tutti e tre)", _ANSWERS[verdict.is_reliable], verdict.reliability),
        ("Picco chiaro (cinque su sei)", _ANSWERS[verdict.is_clear], verdict.clarity),
        ("Altri controlli (soglie di Microzona)", ("", INK), result.checks),
    ):
        line += 0.9
        axes.text(0, line, title, size=8, weight="bold")
        axes.text(1, line, answer[0].upper(), size=8, weight="bold", color=answer[1], ha="right")
        axes.axhline(line + 0.22, color=INK, linewidth=0.5)
        for each in criteria:
            line += 0.9
            comparison = f"{_digits(each.value)} {'>' if each.is_least else '<'} {_digits(each.threshold)}"
            axes.text(0, line, _CRITERIA[each.name], size=7.5)
            axes.text(0.9, line, comparison, size=7.5, ha="right")
            axes.text(1, line, _ANSWERS[each.is_met][0], size=7.5, color=_ANSWERS[each.is_met][1], ha="right")
        line += 0.6
