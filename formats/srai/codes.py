"""The standard's lists of codes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ...core.tables import read_csv
from ...core.zoning import codes as zoning

FRACTURED_BEDROCK = 2099
UNDEFINED_LANDSLIDE = 3045
AMPLIFYING = frozenset(range(zoning.FIRST_AMPLIFYING, FRACTURED_BEDROCK + 1))
ZONES = frozenset((*zoning.BEDROCK_CODES, *AMPLIFYING))
# The database of 4.2 and the validator of 4.1 disagree on these.
DISPUTED_ZONES = frozenset(
    (
        *(code + 2 for code in zoning.BEDROCK_CODES),
        *range(zoning.LAST_LISTED_AMPLIFYING + 1, FRACTURED_BEDROCK),
    )
)
# For each zone of susceptibility or respect, which only level 3 has: its zone of attention.
ATTENTION = {
    3001: UNDEFINED_LANDSLIDE, 3002: UNDEFINED_LANDSLIDE, 3052: 3050, 3053: 3050, 3055: 3054, 3056: 3054,
    3061: 3060, 3062: 3060, 3081: 3080, 3082: 3080, 3091: 3090, 3092: 3090,
}  # fmt: skip
ONLY_IN_MZS_TOOLS = frozenset((3054, 3055, 3056, 3075, 3081, 3082, 3090, 3091, 3092, 3100))
TAKE_A_ZONE = frozenset((*zoning.LANDSLIDE_CODES, *zoning.LIQUEFACTION_CODES, 3054, 3055, 3056))
INSTABILITIES = frozenset(
    (*TAKE_A_ZONE, *ATTENTION, *ATTENTION.values(), *ONLY_IN_MZS_TOOLS, zoning.OVERLAPPING_INSTABILITIES)
)
SUBSOILS = frozenset("ABCDE")

_COVERS = ("RI", "GW", "GP", "GM", "GC", "SW", "SP", "SM", "SC", "OL", "OH", "MH", "ML", "CL", "CH", "PT", "LC")
_ROCKS = [
    f"{before}{rock}{after}" for rock in ("LP", "GR", "CO", "AL", "IS") for before in ("", "SF") for after in ("", "S")
]
LITHOLOGIES = frozenset((*_COVERS, *_ROCKS, "CVT", "SF", "NR", "NRS"))
# By field. Of faults and folds only the ranges are known.
GEOLOGY: dict[str, frozenset[str]] = {
    name: frozenset(map(str, listed))
    for name, listed in (
        ("tipo_gt", tuple(LITHOLOGIES)),
        ("stato", (0, *range(11, 15), *range(21, 27))),
        ("tipo_f", tuple(range(4010, 4081))),
        (
            "tipo_el",
            (
                *(*range(5001, 5033), *range(5111, 5143), *range(7000, 7100)),
                *(5041, 5042, 5051, 5052, 5060, 5070, 5081, 5082, 5301, 8001, 8002),
            ),
        ),
        ("tipo_ep", (6010, 6020)),
        ("tipo_gi", (11, 21, 22, 31)),
    )
}
_LOCATED_BY = ("CTR005", "CTR010", "IGM025", "IGM050", "IGM100", "ALTCAR", "GPS", "ALTRO")
OF_THE_TABLES = {
    "mod_identcoord": frozenset(_LOCATED_BY),
    "modo_quota": frozenset((*_LOCATED_BY, "ALTIM", "DTM")),
    "attend_mis": frozenset("123"),
    "classe_ind": frozenset(("GL", "GS", "GG", "IG", "GE", "GF", "EL")),
}


def halves(tipo_i: int) -> tuple[int, int | None]:
    """The instability, and the zone under it.

    >>> halves(30502001), halves(3070)
    ((3050, 2001), (3070, None))
    """
    return divmod(tipo_i, 10_000) if tipo_i > 9999 else (tipo_i, None)


def is_instability(tipo_i: int) -> bool:
    kind, zone = halves(tipo_i)
    return kind in INSTABILITIES if zone is None else kind in TAKE_A_ZONE and zone in AMPLIFYING


@dataclass(frozen=True)
class Kind:
    """Of survey."""

    classe: str
    parameters: frozenset[str]
    is_listed: bool


@cache
def survey_kinds(geometry: str) -> dict[str, Kind]:
    """For "point" or "line". SP is in two classes: it takes the first, and the parameters of both."""
    kinds: dict[str, Kind] = {}
    for row in read_csv(Path(__file__).with_name("survey_kinds.csv")):
        if row["geometry"] == geometry:
            own = Kind(row["class"], frozenset(row["parameters"].split()), row["listed"] == "yes")
            first = kinds.get(row["code"], own)
            kinds[row["code"]] = Kind(first.classe, first.parameters | own.parameters, first.is_listed)
    return kinds


@dataclass(frozen=True)
class Parameter:
    unit: str
    low: float
    high: float

    @property
    def is_measured(self) -> bool:
        """Whether its value is a number within known limits, rather than a code or a curve."""
        return math.isfinite(self.high) and self.unit != "(curve)"

    def allows(self, value: float | None) -> bool:
        return value is not None and self.low <= value <= self.high


@cache
def parameters() -> dict[str, Parameter]:
    return {
        row["code"]: Parameter(row["unit"], float(row["min"] or "-inf"), float(row["max"] or "inf"))
        for row in read_csv(Path(__file__).with_name("parameters.csv"))
    }
