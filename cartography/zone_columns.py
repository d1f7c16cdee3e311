"""The typical columns of a folder of results, from the velocity profiles that it keeps by zone."""

from __future__ import annotations

from itertools import groupby
from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer

from ..core.velocity import Profile
from ..core.zoning.columns import StationProfile, TypicalColumn, typical_column
from .compat import is_null

ZONE_PROFILES = "zone_profiles"  # the table in the GeoPackage


def read_columns(geopackage: Path) -> dict[int, TypicalColumn]:
    """By `tipo_z`. A zone without a profile has none."""
    layer = QgsVectorLayer(f"{geopackage}|layername={ZONE_PROFILES}", ZONE_PROFILES, "ogr")
    stations: dict[int, list[StationProfile]] = {}
    rows = layer.getFeatures() if layer.isValid() else ()
    for (code, name), own in groupby(rows, lambda row: (row["tipo_z"], row["site_id"])):
        layers = list(own)
        thickness_m = [np.nan if is_null(row["thick_m"]) else row["thick_m"] for row in layers]
        profile = Profile.from_layers(thickness_m, [row["vs_ms"] for row in layers])
        notes = "" if is_null(layers[0]["notes"]) else layers[0]["notes"]
        stations.setdefault(code, []).append(StationProfile(name, profile, layers[0]["estimated"] == 1, notes))
    return {code: typical_column(stations[code]) for code in sorted(stations)}
