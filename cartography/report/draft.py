"""The chapters in their order, with the cover and the places that are the geologist's."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.messages import Monitor
from ...formats.documents.model import (
    Block,
    Bullets,
    Document,
    Figure,
    Heading,
    Notice,
    Paragraph,
    Picture,
    ToWrite,
)
from . import further, hazards, limits, listings, methods, surveys, wording, zones
from .results import Results
from .wording import extent, number

_STUDY, _REPORT = "Studio di microzonazione sismica", "Relazione illustrativa"
_LOGO_CM, _FOOTER_CHARACTERS = 3.5, 60


def draft(results: Results, monitor: Monitor) -> Document:
    title = results.facts.get("title") or _STUDY
    blocks = [
        *_introduction(results),
        *_geology(results),
        *surveys.data(results),
        *surveys.action(results),
        *methods.methods(results),
        *hazards.liquefaction(results),
        *hazards.level_3(results),
        *zones.overview(results),
        *zones.pages(results, monitor),
        *further.further_study(results),
        *limits.limits(results),
        Heading("Conclusioni"),
        ToWrite("sintesi dei risultati, confronto con i danni di terremoti passati, indicazioni per la pianificazione"),
        ToWrite("luogo, data, timbro e firma"),
        *methods.parameters(results),
        *listings.appendix(results),
    ]
    short = " ".join(title.split())
    short = short if len(short) <= _FOOTER_CHARACTERS else f"{short[:_FOOTER_CHARACTERS]}…"
    subtitle = _REPORT if title == _STUDY else f"{_STUDY}\n{_REPORT}"
    return Document(
        title, subtitle, results.facts.get("author", ""), [*_cover(results)], blocks, f"{short} – {_REPORT}"
    )


def _cover(results: Results) -> Iterator[Block]:
    facts = results.facts
    if results.logo:
        picture = Picture(results.logo, _LOGO_CM)
        width_cm, height_cm = picture.size_cm
        yield Figure("", [Picture(results.logo, min(_LOGO_CM, _LOGO_CM * width_cm / height_cm))])
    for fact, label in (("municipality", "Comune"), ("author", "Autore"), ("date", "Data")):
        yield Paragraph(f"{label}: {facts[fact]}") if facts.get(fact) else ToWrite(label.lower())
    yield Notice(
        f"Bozza elaborata con Microzona {results.version} per QGIS. "
        "Da completare, verificare e firmare a cura del geologo incaricato."
    )
    if facts.get("notice"):
        yield Notice(facts["notice"])


def _introduction(results: Results) -> Iterator[Block]:
    yield Heading("Introduzione")
    yield ToWrite("incarico, finalità e livello dello studio, strumento urbanistico e norme di riferimento")
    yield Paragraph(
        f"Numeri, tabelle e figure di questa relazione derivano dai risultati contenuti in {results.source}"
        + (
            " e dalle analisi allegate. "
            if {"response", "slopes", *wording.LIQUEFACTION_SITES[1:]} & {*results.layers}
            else ". "
        )
        + f"Aree e distanze sono calcolate nel sistema {results.crs}. I riquadri gialli segnano le parti che spettano "
        "al geologo. I risultati vanno letti insieme al capitolo «Avvisi e limiti»."
    )
    if summary := list(_summary(results)):
        yield from (Paragraph("In sintesi:"), Bullets(summary))
    if limits.is_superseded(results):
        yield Notice("I fattori di amplificazione provengono da un’edizione superata delle tabelle regionali.")


def _summary(results: Results) -> Iterator[str]:
    if mops := results.layers.get("mops"):
        yield f"area delle MOPS: {extent(mops.area_ha.sum())} ha;"
        yield f"microzone: {number(sum(code is not None for code in results.zone_rows))};"
        if None in results.zone_rows:
            yield f"area senza microzona, non valutata: {extent(mops.area_ha[results.zone_rows[None]].sum())} ha;"
        for quantity in wording.factor_quantities(mops):
            yield f"{quantity.label}: {wording.span(mops.numbers(quantity.field), quantity.decimals)};"
        unstable_ha = mops.area_ha[mops.numbers("tipo_i") > 0].sum()
        yield f"area con instabilità cartografate: {extent(unstable_ha)} ha."


def _geology(results: Results) -> Iterator[Block]:
    yield Heading("Inquadramento geologico e modello del sottosuolo")
    yield ToWrite("assetto geologico, geomorfologico e idrogeologico; sezioni geologico-tecniche")
    yield from wording.maps(results, "geologico_tecnica")
    yield ToWrite("modello del sottosuolo, substrato sismico, interpretazioni e incertezze")
