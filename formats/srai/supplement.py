"""What the standard has no field for, in a GeoPackage beside it. Its own fields start with `srai_`."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from .. import files
from ..numbers import to_identifier, to_number
from . import database
from .layers import Feature, add_layer, created, read_layer
from .standard import Row

FILE = "Dati_aggiuntivi.gpkg"
PREFIX = "srai_"
ID = "srai_id"  # of the record in the standard's files; empty for one that is only here
DIGEST = "srai_digest"  # of that record as it was written, to tell if someone has changed it since
SITE = "srai_site"  # joins the rows by depth to their site
MAP = "srai_map"  # the shapefile that a zone is in

ZONES, NOT_ASSESSED, ZONED, SPECTRA, FACTS, FILES = "zones", "not_assessed", "zoned", "spectra", "facts", "files"
VS_SITES, HVSR, CPT_SITES, SPT_SITES, OTHERS = "vs_sites", "hvsr", "cpt_sites", "spt_sites", "other_surveys"
BY_DEPTH = {VS_SITES: "vs_layers", CPT_SITES: "cpt_readings", SPT_SITES: "spt"}
Layers = dict[str, list[Feature]]


def digest(values: Iterable[object]) -> str:
    """The same after a passage through text, or through Access's single precision. Empty counts as 0."""

    def spelled(value: object) -> str:
        number = to_number(value)
        return str(value) if number is None else "0" if number != number else f"{number + 0.0:.6g}"

    return hashlib.sha256("|".join(map(spelled, values)).encode()).hexdigest()[:16]


def own_fields(row: Row) -> Row:
    return {name: value for name, value in row.items() if not name.lower().startswith(PREFIX)}


def kind_of(values: Iterable[Any]) -> type | None:
    """The type of a field that holds these. None if all are empty."""
    kinds = {type(value) for value in values} - {type(None)}
    return None if not kinds else int if kinds <= {int, bool} else float if kinds <= {int, bool, float} else str


def write(path: Path, layers: Mapping[str, Sequence[Feature]]) -> None:
    with created(path, "GPKG") as source:
        for name, features in layers.items():
            if not features:
                continue
            names = dict.fromkeys(name for row, _ in features for name in row)
            fields = {name: (kind_of(row.get(name) for row, _ in features) or str, 0) for name in names}
            kinds = {shape.geom_type for _, shape in features if shape is not None}
            geometry = None if not kinds else kinds.pop() if len(kinds) == 1 else "Unknown"
            add_layer(source[0], name, geometry, fields, features, ["FID=srai_fid", "GEOMETRY_NAME=srai_geom"])


def read(path: Path, names: Collection[str]) -> Layers:
    """These layers, empty where it has none. Fields keep the case of their names."""
    layers: Layers = {name: [] for name in names}
    with files.about(path.name), database.copy_of(path) as copy:
        for name in database.tables_of(copy, ())[1] & set(names):
            found = read_layer(copy, "GPKG", name)
            layers[name] = [(dict(zip(found.fields, row.values())), shape) for row, shape in found.features]
    return layers


def as_pairs(pairs: Mapping[str, str]) -> list[Feature]:
    return [({"name": name, "value": value}, None) for name, value in pairs.items()]


def pairs_of(features: Iterable[Feature]) -> dict[str, str]:
    return {str(row.get("name")): value for row, _ in features if (value := to_identifier(row.get("value")))}
