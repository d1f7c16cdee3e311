"""The chapter of warnings and limits: what the study leaves out, what each step said, and the sites' own notes."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ...core import geometry
from ...core.messages import Message
from ...formats.documents.model import Block, Bullets, Heading, Notice, Paragraph, Table
from ...formats.italian import retold, translate
from . import wording
from .results import M2_PER_HA, Layer, Results
from .wording import extent, number, share

_FIGURE = re.compile(r"\d+(?:\.\d+)?")
_MOST_VARIANTS = 12
_OVERLAP_HA = 0.01


def limits(results: Results) -> Iterator[Block]:
    yield Heading("Avvisi e limiti")
    yield Heading("Limiti dello studio", 2)
    yield Bullets([*_gaps(results), *_of_zones(results), *_always()])
    yield Heading("Avvisi registrati durante il calcolo", 2)
    unrecorded = [
        wording.layer_title(results, name)
        for name, layer in results.layers.items()
        if not layer.has_history and (name in wording.AREAS or layer.has("lpi") or layer.has("fa_source"))
    ]
    if unrecorded:
        yield Notice(
            f"Gli avvisi di calcolo non sono registrati per: {'; '.join(unrecorded)}. Questi dati vengono da una "
            "versione precedente di Microzona, o da altri strumenti. Per avere l’elenco completo si ripeta il calcolo."
        )
    said: dict[str, str] = {}
    edited = max((place for place, stage in enumerate(results.stages) if stage.name == "editedzones"), default=0)
    for place, stage in enumerate(results.stages):
        is_of_earlier_zones = place < edited and stage.name in ("mops", "zoneresponse")
        for warning in stage.warnings:
            said[in_italian(warning)] = stage.title + " (prima della modifica manuale)" * is_of_earlier_zones
    if said:
        yield Table("Avvisi", ("Fase", "Avviso"), [(title, text) for text, title in said.items()])
    elif not unrecorded:
        yield Paragraph("Nessun avviso è stato registrato.")
    yield Heading("Stato e note dei siti e dei poligoni", 2)
    tables = [table for name in (*wording.SITES, *wording.AREAS) for table in _statuses(results, name)]
    yield from tables or [Paragraph("Nessun sito o poligono ha note, o è rimasto senza risultato.")]


def in_italian(warning: Message) -> str:
    try:
        return warning.render(translate)
    except (KeyError, IndexError, ValueError, TypeError):  # a record that was changed by hand
        return warning.template


def is_superseded(results: Results) -> bool:
    sources = (text for layer in results.layers.values() for text in set(layer.texts("fa_source")))
    return any("superseded" in text for text in sources if text)


def _gaps(results: Results) -> Iterator[str]:
    layers = results.layers
    if is_superseded(results):
        yield "I fattori provengono da un’edizione superata delle tabelle regionali: va usata quella vigente."
    if "hvsr" not in layers:
        yield "I risultati non comprendono misure H/V."
    if "liquefaction" not in layers and not ("mops" in layers and layers["mops"].has("lpi")):
        yield "La liquefazione non è cartografata, e non può dirsi esclusa."
    if count := results.facts_of("liquefaction").get("short_soundings"):
        yield f"Prove incomplete nei primi 20 m, attorno alle quali IL può essere sottostimato: {count}."
    if count := results.facts_of("mops").get("estimated_sites"):
        yield f"Indagini usate per le zone con Vs stimata e non misurata: {count}."
    facts = results.facts_of("local_effects")
    if "lpi_threshold" in facts and "slope_threshold_deg" not in facts:
        yield "L’acclività non è considerata tra gli effetti locali: non è stato fornito un modello del terreno."
    if (zoning := results.stage("mops")) and "LANDSLIDES" not in zoning.given and not results.stage("slopezones"):
        yield "Alla zonazione automatica non è stato fornito un inventario delle frane."
    for name, field in (
        ("mops", "tipo_z"),
        ("liquefaction", "lpi"),
        ("settlement", "total_cm"),
        ("local_effects", "level"),
    ):
        if name in layers:
            area_ha = layers[name].area_ha
            if lacking_ha := area_ha[[text is None for text in layers[name].texts(field)]].sum():
                percent = share(lacking_ha, area_ha.sum())
                yield f"{wording.AREAS[name]}: {extent(lacking_ha)} ha ({percent} %) non sono valutati."


def _of_zones(results: Results) -> Iterator[str]:
    """What an edit by hand may have left."""
    if (zones := results.layers.get("mops")) is None:
        return
    ground = geometry.union(zones.polygons)
    if (twice_ha := zones.area_ha.sum() - ground.area / M2_PER_HA) > _OVERLAP_HA:
        yield f"I poligoni delle MOPS si sovrappongono per {extent(twice_ha)} ha, contati più volte nelle aree."
    if "study_area" in results.layers:
        bare_ha = geometry.union(results.layers["study_area"].polygons).difference(ground).area / M2_PER_HA
        if bare_ha > _OVERLAP_HA:
            yield f"{extent(bare_ha)} ha dell’area di studio non sono coperti da alcun poligono delle MOPS."


def _always() -> Iterator[str]:
    yield "Tra un’indagine e l’altra i valori sono interpolati o estesi alla zona, non misurati."
    yield "Faglie attive e capaci, cavità ed effetti bidimensionali non sono calcolati da Microzona."


def _statuses(results: Results, name: str) -> Iterator[Block]:
    if (layer := results.layers.get(name)) is None:
        return
    is_area = name in wording.AREAS
    lines = [
        (kind, text, number(len(rows)), wording.names(layer.names[rows]))
        for kind, texts in (("Senza risultato", _failures(layer)), ("Nota", layer.texts("notes")))
        for text, rows in _grouped(texts)
    ]
    if lines:
        header = ("Esito", "Motivo o nota", "Numero", "Poligoni" if is_area else "Siti")
        yield Table(f"{wording.layer_title(results, name)}: stato e note", header, lines)


def _failures(layer: Layer) -> list[str | None]:
    return [status if has_failed else None for status, has_failed in zip(layer.texts("status"), layer.failed)]


def _grouped(texts: list[str | None]) -> Iterator[tuple[str, np.ndarray]]:
    """The rows that each remark concerns. Many remarks that differ only in their figures are given as one."""
    kinds: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for row, text in enumerate(texts):
        for remark in filter(None, (text or "").split(" | ")):
            kinds[_FIGURE.sub("0", remark)][remark].append(row)
    for variants in kinds.values():
        if len(variants) <= _MOST_VARIANTS:
            yield from ((retold(remark), np.array(rows)) for remark, rows in variants.items())
        else:
            rows = np.unique(np.concatenate(list(variants.values())))
            text = f"{retold(next(iter(variants)))} (così al primo dell’elenco; gli altri hanno valori propri)"
            yield text, rows
