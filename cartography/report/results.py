"""All that the report may draw on. It computes nothing but counts, areas and extremes of these."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Callable

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core import geometry
from ...core.arrays import Bools, Floats, Ints
from ...core.messages import Message
from ...core.zoning import verdict
from ...core.zoning.columns import TypicalColumn
from ...core.zoning.verticals import names_a_landslide

M2_PER_HA = 10_000


@dataclass(frozen=True)
class Layer:
    """A field that the layer lacks reads as empty throughout."""

    n_rows: int
    fields: Sequence[str]  # in lower case
    numbers: Callable[[str], Floats]
    texts: Callable[[str], list[str | None]]
    flags: Callable[[str], Bools]
    failed: Bools  # by its status
    xy: Floats  # of sites, in the study's metric CRS
    polygons: Sequence[BaseGeometry]  # of areas
    facts: Mapping[str, str]
    has_history: bool  # whether the steps that made it are on record

    def has(self, name: str) -> bool:
        return name in self.fields and any(self.texts(name))

    @cached_property
    def names(self) -> np.ndarray:
        """What to call each row."""
        own = self.texts(next((name for name in ("site_id", "section_id", "zone_id") if name in self.fields), ""))
        return np.array([name or f"riga {row}" for row, name in enumerate(own, start=1)], dtype=object)

    @cached_property
    def area_ha(self) -> Floats:
        return np.array([polygon.area for polygon in self.polygons]) / M2_PER_HA

    @cached_property
    def own_response(self) -> list[str | None]:
        """Of zones: the name of each landslide to which site response gave factors of its own."""
        sources = zip(self.texts("fa_source"), self.texts("tab_source"))
        is_own = (self.numbers("n_vert") > 0) | [now != before for now, before in sources]
        names = zip(self.texts("resp_zone"), is_own)
        return [name if own and names_a_landslide(name) else None for name, own in names]

    @property
    def factors(self) -> list[str]:
        return [name for name in self.fields if name.startswith("fa_") and np.isfinite(self.numbers(name)).any()]


@dataclass(frozen=True)
class Setting:
    name: str
    label: str  # in Italian, as is the value
    value: str
    is_default: bool


@dataclass(frozen=True)
class Stage:
    """One run of an algorithm."""

    name: str
    title: str  # in Italian
    version: str
    given: Mapping[str, str]  # every parameter, as recorded
    settings: Sequence[Setting]  # those that bear on the results
    warnings: Sequence[Message]


@dataclass(frozen=True)
class Map:
    name: str  # of its sheet
    title: str
    png: bytes


@dataclass(frozen=True)
class Results:
    source: str  # the name of the GeoPackage
    crs: str
    layers: Mapping[str, Layer]  # by their names there
    facts: Mapping[str, str]
    stages: Sequence[Stage]
    version: str
    most_rows: int  # of a table of sites
    maps: Sequence[Map] = ()
    columns: Mapping[int, TypicalColumn] = field(default_factory=dict)
    logo: bytes | None = None

    def facts_of(self, *names: str) -> Mapping[str, str]:
        """Those of the first of these layers that is there."""
        return next((self.layers[name].facts for name in names if name in self.layers), {})

    def stage(self, *names: str) -> Stage | None:
        """The last run of any of these algorithms."""
        return next((stage for stage in reversed(self.stages) if stage.name in names), None)

    def map(self, ending: str) -> Map | None:
        return next((each for each in self.maps if each.name.endswith(ending)), None)

    def unheeded_soundings(self, name: str) -> Bools:
        """Those of this layer with an index over 2, on ground where the MOPS show no liquefaction."""
        sites, zones = self.layers[name], self.layers.get("mops")
        if zones is None or not len(sites.xy):
            return np.zeros(sites.n_rows, bool)
        is_shown = verdict.shows_liquefaction(zones.numbers("tipo_i"), zones.numbers("lpi"))
        return verdict.unheeded_soundings(zones.polygons, is_shown, sites.xy, sites.numbers("lpi"))

    @cached_property
    def zone_rows(self) -> dict[str | None, Ints]:
        """The polygons of each code of the MOPS, in order. Those without one come last, under None."""
        codes = self.layers["mops"].texts("tipo_z") if "mops" in self.layers else []
        ordered = sorted(set(codes), key=lambda code: (code is None, len(code or ""), code))
        return {code: np.flatnonzero([own == code for own in codes]) for code in ordered}

    @cached_property
    def polygon_of_sites(self) -> dict[str, Ints]:
        """For each layer of sites, the polygon of the MOPS that holds each, or -1. An edit outdates stored counts."""
        zones = self.layers.get("mops")
        polygons, order = ([], []) if zones is None else (zones.polygons, _worst_first(zones))
        placed = {name: layer for name, layer in self.layers.items() if len(layer.xy)}
        return {name: geometry.locate_in_order(polygons, layer.xy, order) for name, layer in placed.items()}


def _worst_first(zones: Layer) -> list[int]:
    """Where polygons overlap, a site is counted in the instability, or else where the factor is higher."""
    tipo_i, factor, tipo_z = (np.nan_to_num(zones.numbers(name)) for name in ("tipo_i", "fa_pga", "tipo_z"))
    return np.lexsort((zones.area_ha, -tipo_z, -factor, tipo_i == 0)).tolist()
