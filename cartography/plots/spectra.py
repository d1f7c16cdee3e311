"""A page with the reference spectra of one site."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.hazard.action import SiteAction
from ...core.hazard.spectra import Spectra, Structure
from ..text import italian_number
from .pages import BLUE, RED, Caption, new_page, tidy


def code_page(
    caption: Caption,
    spectra: Spectra,
    action: SiteAction,
    structure: Structure,
    period_y: float,
    subsoil: str,
    nodes: Floats,
) -> Any:
    def terms(*pairs: tuple[str, Any]) -> str:
        return ";  ".join(form.format(italian_number(value, 3)) for form, value in pairs if np.isfinite(value)) + "."

    used = ", ".join(f"{node:.0f}" for node in np.unique(nodes[np.isfinite(nodes)]))
    paragraphs = (
        "Su roccia:  " + terms(("ag = {} g", action.ag_g), ("F0 = {}", action.f0), ("Tc* = {} s", action.tcstar_s)),
        "Al sito:  "
        + terms(
            *(("Ss = {}", action.ss), ("Cc = {}", action.cc), ("ST = {}", action.st), ("amax = {} g", action.amax_g)),
            *(("TB = {} s", action.tb_s), ("TC = {} s", action.tc_s), ("TD = {} s", action.td_s)),
            ("Fv = {}", action.fv),
        ),
        "Pendii naturali:  " + terms(("βs = {}", action.beta_s), ("kh = {}", action.kh), ("kv = ± {}", action.kv))
        if np.isfinite(action.kh)
        else "",
        f"Nodi del reticolo: {used}." if used else "Parametri su roccia forniti dall’utente.",
    )
    subtitle = (
        f"NTC 2018;  periodo di ritorno {italian_number(period_y)} anni;  categoria di sottosuolo {subsoil};  "
        f"smorzamento {italian_number(structure.damping_pct)} %"
    )
    figure = new_page("Spettri di risposta", caption, subtitle, paragraphs)
    axes = figure.subplots()
    axes.plot(spectra.period_s, spectra.se_g, color=BLUE, label="Elastico, orizzontale")
    axes.plot(spectra.period_s, spectra.sve_g, color=RED, label="Elastico, verticale")
    if structure.behaviour_factor is not None:
        for values, colour, direction, factor in (
            (spectra.sd_g, BLUE, "orizzontale", structure.behaviour_factor),
            (spectra.svd_g, RED, "verticale", structure.vertical_behaviour_factor),
        ):
            label = f"Di progetto, {direction} (q = {italian_number(factor)})"
            axes.plot(spectra.period_s, values, "--", color=colour, label=label)
    _frame(axes, spectra)
    return figure


def regional_page(caption: Caption, spectra: Spectra) -> Any:
    subtitle = (
        f"Emilia-Romagna: spettro normalizzato per a_refg = {italian_number(spectra.se_g[0], 3)} g;  "
        "suolo rigido;  periodo di ritorno 475 anni;  smorzamento 5 %"
    )
    figure = new_page("Spettro di riferimento", caption, subtitle)
    axes = figure.subplots()
    axes.plot(spectra.period_s, spectra.se_g, "o-", color=BLUE, markersize=4, label="Elastico, orizzontale")
    _frame(axes, spectra)
    return figure


def _frame(axes: Any, spectra: Spectra) -> None:
    axes.set(xlabel="Periodo T (s)", ylabel="Accelerazione spettrale (g)", xlim=(0, spectra.period_s[-1]), ylim=0)
    axes.legend(fontsize=9)
    tidy(axes)
