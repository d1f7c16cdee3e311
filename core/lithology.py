"""The main soil of a description, in Italian or English, or of a USCS code."""

from __future__ import annotations

import re
from enum import IntEnum


class Soil(IntEnum):
    UNKNOWN = 0
    CLAY = 1  # and peat
    SILT = 2
    SAND = 3
    GRAVEL = 4
    ROCK = 5


_NOUNS = {
    Soil.CLAY: r"argill[ae]|torb[ae]|coesiv[oi]|clays?|peat|cohesive",
    Soil.SILT: r"lim[oi]|silts?",
    Soil.SAND: r"sabbi[ae]|sands?",
    Soil.GRAVEL: r"ghiai[ae]|ghiaietto|ciottoli|gravels?|cobbles",
    Soil.ROCK: r"roccia|rocce|substrato|marn[ae]|arenari[ae]|calcar[ei]|(bed)?rock|marl|\w+stone",
}
_USCS = {"CL": Soil.CLAY, "CH": Soil.CLAY, "OH": Soil.CLAY, "PT": Soil.CLAY, "MH": Soil.CLAY}
_USCS_LETTERS = {"M": Soil.SILT, "O": Soil.SILT, "S": Soil.SAND, "G": Soil.GRAVEL}
_MIXED = re.compile(r"altern|interbed|intercal")


def main_soil(description: str | None) -> Soil:
    """That of the first noun. Of alternating beds, or of a double code, the one that may liquefy.

    >>> [main_soil(text).name for text in ("Argilla limosa", "sabbia con argilla", "silty CLAY", "CL-ML", "riporto")]
    ['CLAY', 'SAND', 'CLAY', 'SILT', 'UNKNOWN']
    """
    text = (description or "").strip()
    if re.fullmatch(r"([GSMCO][WPMCLH]|PT)([-/ ]+[GSMCO][WPMCLH])?", text.upper()):
        codes = re.findall(r"\w\w", text.upper())
        return _weakest([_USCS.get(code) or _USCS_LETTERS.get(code[0], Soil.UNKNOWN) for code in codes])
    text = text.lower()
    found = sorted((word.start(), soil) for soil, noun in _NOUNS.items() if (word := re.search(rf"\b({noun})\b", text)))
    soils = [soil for _, soil in found] or [Soil.UNKNOWN]
    return _weakest(soils) if _MIXED.search(text) else soils[0]


def _weakest(soils: list[Soil]) -> Soil:
    return next((soil for soil in (Soil.SAND, Soil.SILT, Soil.GRAVEL) if soil in soils), soils[0])
