"""Facts that a header gives within a sentence, rather than after a name of their own."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from .numbers import number_or_nan
from .tables.vocabulary import is_height

_AREA_RATIO = re.compile(
    r"(?:area netta|net area|area ratio|(?:rapporto|fattore|coefficiente) (?:d\w+[ '])?are[ae])\D{0,25}(0[.,]\d+)",
    re.IGNORECASE,
)
_CONSTANT = re.compile(  # a bare "CT" is also the province of Catania
    r"(?:\bct(?: ?[(\[]\w+[)\]])?[ |]*[:=]|(?:^|\|)ct\|(?=[\d.,]+(?:\||$))"
    r"|\bcost(?:ante|\.) (?:(?:di )?trasf\w*\.?|strumentale|(?=ct\b))(?:[ |(]*ct\b\)?)?)"
    r"[\s|:=]*(\d{1,3}(?:[.,]\d+)?)(?![\d/]|[.,]\d)",
    re.IGNORECASE,
)
_METRES = r"(\d{6,7}(?:[.,]\d+)?|\d{1,3}(?:\.\d{3}){1,2},\d+|\d(?:\.\d{3}){2}|\d{3}\.\d{3})"
_AXES = ("(?:E|Est|East|X)", "(?:N|Nord|North|Y)")
_AXIS_FIRST = [re.compile(rf"\b{axis}[ :=.]*{_METRES}\b", re.IGNORECASE) for axis in _AXES]
_AXIS_LAST = [re.compile(rf"(?<![\d.,]){_METRES} ?m? ?{axis}\b", re.IGNORECASE) for axis in _AXES]
_START = re.compile(
    r"(?:quota|prof\w*\.?|livello) (?:di |d')?(?:inizio|partenza)(?: prova)?([^\d:|]{0,20})[:| ]*(?:m\.? )?"
    r"([-+]?\d+(?:[.,]\d+)?)([^:|]{0,40})",
    re.IGNORECASE,
)
_FROM_THE_GROUND = re.compile(r"\b(dal?|sotto|rispetto)\b.*\b(p\.? ?c|piano)\b|scavo", re.IGNORECASE)


def area_ratio_in(text: str) -> float:
    """
    >>> area_ratio_in("Piezocono - fattore area netta a = 0,58")
    0.58
    """
    found = _AREA_RATIO.search(text)
    return number_or_nan(found[1]) if found else math.nan


def constants_in(lines: Sequence[str]) -> list[float]:
    """Each Ct of a mechanical cone's gauge.

    >>> constants_in(["Letture di campagna, Ct = 10", "Acireale (CT) 12", "CT = 20,00 costante di trasformazione"])
    [10.0, 20.0]
    """
    return [ct for line in lines for digits in _CONSTANT.findall(line) if (ct := number_or_nan(digits)) > 0]


def coordinates_in(lines: Sequence[str]) -> tuple[float, float]:
    """An easting and a northing on one line, each with its letter.

    >>> coordinates_in(["UTM 32N: E 730100 N 4920100"]), coordinates_in(["32T 730100 m E 4920100 m N"])
    ((730100.0, 4920100.0), (730100.0, 4920100.0))
    """
    for line in lines:
        for patterns in (_AXIS_FIRST, _AXIS_LAST):
            east, north = (pattern.search(line.replace("|", " ")) for pattern in patterns)
            if east and north:
                return _metres(east[1]), _metres(north[1])
    return math.nan, math.nan


def start_off_the_ground(lines: Sequence[str]) -> str | None:
    """The words that say that a test starts below or above the ground, as at the bottom of a pit."""
    for found in filter(None, map(_START.search, lines)):
        level, around = number_or_nan(found[2]), f"{found[1]} {found[3]}"
        if level and (_FROM_THE_GROUND.search(around) or (level < 0 and not is_height(around))):
            return " ".join(found[0].replace("|", " ").split())
    return None


def _metres(digits: str) -> float:
    return number_or_nan(digits if re.match(r"\d{6}", digits) else digits.replace(".", ""))
