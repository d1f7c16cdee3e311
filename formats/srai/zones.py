"""The stable and unstable zones of a study, as one layer of MOPS."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from shapely.geometry.base import BaseGeometry

from ..numbers import to_identifier, to_number
from ..tables.choices import Report
from .containers import Container
from .standard import FACTORS, Row

# Our field for each of the standard's. In all of them a 0 is a shapefile's way to say "empty".
NUMBERS = {
    **{theirs.lower(): ours for theirs, ours in FACTORS.items()},
    "il": "lpi", "frt": "frt_cm", "frr": "frr_m", "disl": "disl", "livello": "ms_level",
}  # fmt: skip
TEXTS = {"cat": "subsoil", "spettri": "spectrum", "amb": "amb"}
MOST_DETAILED, LEVEL_1, LEVELS_2_AND_3 = (("23",), ("2", "3"), ("1",)), (("1",),), (("23",), ("2", "3"))


@dataclass(frozen=True)
class Zone:
    shape: BaseGeometry
    crs: str
    values: Row
    layer: str = ""  # of the container
    attributes: Row = field(default_factory=dict)  # as the standard has them
    extras: Row = field(default_factory=dict)  # from the supplement


def read_zones(container: Container, preference: Sequence[tuple[str, ...]], report: Report) -> list[Zone]:
    """From one set of levels, since the maps of two cover the same ground: the first that has stable zones."""

    def has(kind: str, levels: tuple[str, ...]) -> bool:
        return any(shapes.features for level in levels if (shapes := container.shapes.get(f"{kind}_l{level}")))

    for levels in sorted(preference, key=lambda levels: not has("stab", levels)):
        zones = []
        for name in (f"{kind}_l{level}" for level in levels for kind in ("stab", "instab")):
            shapes = container.shapes.get(name)
            for number, (row, shape) in enumerate(shapes.features if shapes else (), start=1):
                if shapes is None or shape is None or "Polygon" not in shape.geom_type:
                    report.drop(f"{name}: no polygon", [number])
                else:
                    zones.append(Zone(shape, shapes.crs, _values(row), name, row))
        if zones:
            report.remark("the zones are those of level {levels}", levels=" and ".join("".join(levels)))
            if others := [
                each for each in MOST_DETAILED if each != levels and (has("stab", each) or has("instab", each))
            ]:
                report.remark("for those of level {levels}, set ZONE_LEVEL", levels=" and ".join("".join(others[0])))
            return zones
    report.warn("no zones were found")
    return []


def _values(row: Row) -> Row:
    def number(name: str) -> float:
        return to_number(row.get(name)) or math.nan

    tipo_i = number("tipo_i")
    if math.isnan(tipo_i) and number("cod_instab") > 0:  # MzS Tools keeps its two halves
        tipo_i = (
            number("cod_instab") * 10_000 + number("cod_stab") if number("cod_stab") > 2000 else number("cod_instab")
        )
    under = tipo_i % 10_000 if tipo_i > 9999 else math.nan
    values = {
        "tipo_z": number("tipo_z") if math.isnan(under) else under,
        "tipo_i": tipo_i,
        **{ours: number(theirs) for theirs, ours in NUMBERS.items()},
        **{ours: to_identifier(row.get(theirs)) for theirs, ours in TEXTS.items()},
    }
    has_factors = any(name.startswith("fa_") and math.isfinite(number(theirs)) for theirs, name in NUMBERS.items())
    return {**values, "fa_source": "earlier study" if has_factors else None}
