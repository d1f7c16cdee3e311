"""The water's level as a depth, whether a file gives it as that or as a height."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from ..core.messages import Message
from .numbers import VOID_CODES, number_or_nan
from .tables.vocabulary import is_height, words

_WATER = r"falda|piezometric[ao]|acqua|(?:ground ?)?water|gw[lt]"
_HEIGHT = r"quota|elevation|elev|altitudine|altezza|height"
_GROUND = re.compile(
    r"(quota|elevation|elev|altitudine|ground level|ground elevation|surface elevation|z(?= .*(slm|sl m|asl)))"
    r"( (del|di|pc|piano|campagna|terreno|inizio|prova|boccaforo|assoluta|m|s|l|sl|slm|slmm|asl|msl|nap))*"
)
_FROM_THE_GROUND = re.compile(r"\b(dal? (pc|piano)|sotto|bgl|below|profondita|prof|depth|soggiacenza)\b")
_LEVEL = re.compile(r"\b(livello|level|gwl)\b")
_LABELLED = re.compile(r"([^\W\d][^\d:=]{1,60}?)[\s:=]+(?:m\.? )?([-+]?\d+(?:[.,]\d+)?)(?![\d/:])(?=([^\d:=]{0,30}))")


class Water(NamedTuple):
    depth_m: float  # NaN if it cannot be told
    note: Message | None = None
    is_in_doubt: bool = False


def is_water_height(label: str) -> bool:
    """Whether it names the water's level as a height, or with a word such as "quota" that may mean one."""
    text = " ".join(words(label))
    return bool(re.search(rf"\b({_WATER})\b", text) and (is_height(label) or re.search(rf"\b({_HEIGHT})\b", text)))


def is_ground_height(label: str) -> bool:
    return _GROUND.fullmatch(" ".join(words(label))) is not None


def from_height(label: str, level: float, ground_m: float) -> Water:
    """For a label that `is_water_height`, with any words that follow its number."""
    text = " ".join(words(label))
    level_m = level / 100 if re.search(r"\bcm\b", text) else level
    if math.isnan(level) or level in VOID_CODES:
        return Water(math.nan)
    if not is_height(label) and _FROM_THE_GROUND.search(text):
        return Water(abs(level_m))
    readings = [] if is_height(label) else [abs(level_m)] if level_m < 0 or math.isfinite(ground_m) else []
    if ground_m - level_m > -1:
        readings.append(max(round(ground_m - level_m, 6), 0.0))
    if not readings:
        template = (
            "the water at {level:g} is or may be a height, and the ground's height gives it no depth: it is not taken"
        )
        return Water(math.nan, Message(template, level=level), True)
    if level_m < 0 and math.isnan(ground_m):
        return Water(
            readings[0], Message("the water at {level:g} is taken as a depth, but could be a height", level=level), True
        )
    if is_height(label):
        template = "the water's depth is the ground's height, {ground:g} m, less its own, {level:g} m"
        return Water(readings[0], Message(template, ground=ground_m, level=level_m))
    return _shallower(level_m, min(readings))


def from_depth(label: str, written: str, depth_m: float, ground_m: float) -> Water:
    """For a label that names a depth, or a "level"."""
    if written.startswith("+") and depth_m > 0:
        return Water(0.0, Message("the water is written as {text}, and is taken as at the surface", text=written), True)
    text = " ".join(words(f"{label} {written}"))
    if not (_LEVEL.search(text) and 0 <= ground_m - depth_m < depth_m) or _FROM_THE_GROUND.search(text):
        return Water(depth_m)
    return _shallower(depth_m, round(ground_m - depth_m, 6))


def labelled_numbers(rows: Sequence[Sequence[str]]) -> list[tuple[str, float, str]]:
    """Each number in the text around a table, with the words before it and those after."""
    lines = (" ".join(filter(None, row))[:500] for row in rows if any(row))
    return [(found[1], number_or_nan(found[2]), found[3]) for line in lines for found in _LABELLED.finditer(line)]


def ground_among(labelled: Sequence[tuple[str, float, str]]) -> float:
    """The ground's height. Its label may follow the unit of the number before it."""
    for label, value, _ in labelled:
        parts = label.split()
        if not re.search(_WATER, label.lower()) and any(
            is_ground_height(" ".join(parts[n:])) for n in range(len(parts))
        ):
            return value
    return math.nan


def _shallower(level_m: float, depth_m: float) -> Water:
    template = "the water at {level:g} could be a depth or a height: the shallower reading, {depth:g} m, is taken"
    return Water(depth_m, Message(template, level=level_m, depth=depth_m), True)
