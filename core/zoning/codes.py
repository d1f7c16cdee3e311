"""The SRAI codes of zones and instabilities."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ..arrays import Floats

BEDROCK_CODES = (1011, 1012, 1021, 1022, 1031, 1032, 1041, 1042)
FIRST_AMPLIFYING = 2001
LAST_LISTED_AMPLIFYING = 2050  # in the database of standard 4.2; its validator goes on to 2098
LAST_AMPLIFYING = 2098
LIQUEFACTION_ATTENTION, LIQUEFACTION_SUSCEPTIBLE, LIQUEFACTION_RESPECT = 3050, 3052, 3053
OVERLAPPING_INSTABILITIES = 3070
LIQUEFACTION_CODES = (LIQUEFACTION_ATTENTION, LIQUEFACTION_SUSCEPTIBLE, LIQUEFACTION_RESPECT)
LANDSLIDE_SUSCEPTIBLE, LANDSLIDE_RESPECT = 3001, 3002
LANDSLIDE_CODES = (
    LANDSLIDE_SUSCEPTIBLE,
    LANDSLIDE_RESPECT,
    *(3000 + 10 * activity + movement for activity in range(1, 5) for movement in range(1, 6)),
)

_BEDROCK_BY_LITHOLOGY = {
    "LPS": 1011, "LP": 1012, "GRS": 1021, "GR": 1022, "COS": 1031, "CO": 1032, "ALS": 1041, "AL": 1042,
}  # fmt: skip
# Tried in order, since "inattiva" and "non attiva" contain "attiva".
_ACTIVITY = {
    r"inattiv|inactive|non attiv|stabiliz|stabilis|relitt|relict": 3,
    r"quiescen|dormant": 2,
    r"attiv[ao]|active|sospes|suspended": 1,
}
_MOVEMENT = {
    r"compless|complex": 4,
    r"croll|ribalt|\bfall|rockfall|toppl": 1,
    r"scorriment|scivola|\bslide|\bslump": 2,
    r"cola(t|ment)|flow": 3,
}


def bedrock_code(lithology: str | None) -> int | None:
    """The stable zone that goes with an SRAI bedrock lithology (`Tipo_gt`), if it is one."""
    return _BEDROCK_BY_LITHOLOGY.get((lithology or "").strip().upper())


def landslide_code(*descriptions: str | None) -> int:
    """30AM, from the code itself or from words for the activity and the movement, in Italian or English.

    >>> landslide_code("Frana quiescente per colamento"), landslide_code("30122004"), landslide_code(None)
    (3023, 3012, 3045)
    """
    text = " ".join(filter(None, descriptions)).strip().lower()
    if re.match(r"30\d\d(20\d\d)?\b", text):
        return int(text[:4])
    return 3000 + 10 * _first_match(_ACTIVITY, text, 4) + _first_match(_MOVEMENT, text, 5)


def _first_match(digits: Mapping[str, int], text: str, undefined: int) -> int:
    return next((digit for pattern, digit in digits.items() if re.search(pattern, text)), undefined)


def instability_code(lpi: float, landslide: int | None, tipo_z: int | None) -> int | None:
    """`Tipo_i`: the instability, followed by the amplifying zone under it where there is one.

    >>> instability_code(7.0, None, 2003), instability_code(7.0, 3012, 2003), instability_code(2.0, None, 2003)
    (30522003, 3070, None)
    """
    liquefaction = LIQUEFACTION_RESPECT if lpi > 15 else LIQUEFACTION_SUSCEPTIBLE if lpi > 2 else None
    if liquefaction and landslide:
        return OVERLAPPING_INSTABILITIES
    code = liquefaction or landslide
    return code * 10_000 + tipo_z if code and tipo_z and tipo_z >= FIRST_AMPLIFYING else code


def with_landslide(landslide: int, tipo_i: object, lpi: float, tipo_z: float) -> int | None:
    """`Tipo_i` of ground that had this one, once the landslide is laid on it.

    >>> [with_landslide(3001, each, 0.0, 2003.0) for each in (30122003, None, 3060)]
    [30012003, 30012003, 3070]
    """
    if str(tipo_i)[:4].isdigit() and int(str(tipo_i)[:4]) not in LANDSLIDE_CODES:
        return OVERLAPPING_INSTABILITIES
    return instability_code(lpi, landslide, None if np.isnan(tipo_z) else int(tipo_z))


def instability_type(tipo_i: Floats) -> Floats:
    """The four digits of the instability, without the zone."""
    return np.where(tipo_i > 9999, tipo_i // 10_000, tipo_i)
