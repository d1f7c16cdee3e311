"""Whether the water in a header is a depth or a height. Where it may be either, the shallower is taken."""

from __future__ import annotations

import math
import re
from enum import Enum, auto

from ...core.messages import Message
from ..sites import Site
from ..tables.choices import Report
from ..tables.vocabulary import is_height, words
from .sounding import doubt


class Measured(Enum):
    AS_DEPTH = auto()
    AS_HEIGHT = auto()
    EITHER_WAY = auto()


# In Dutch, English, French, German and Italian. "Level", "peil", "niveau" and "quota" are said of both.
_FROM_GROUND = re.compile(
    r"maaiveld|\bm? ?mv\b|\bm?bgl\b|\bbgs\b|(below|to|from|under) (the )?(ground|surface)\b|\bgok\b|gelande|flurabstand"
    r"|\bterrain\b|\btn\b|\b(le|du|au) sol\b|\bpc\b|piano (di )?campagna|soggiacenza"
)
_FROM_DATUM = re.compile(r"\bm?(nap|taw|dng|ngf|nn|nhn|a?od|ahd)\b|\bmpd\b|\bdatum\b|\bzid\b|zeeniveau|meeres|la mer\b")
_DEPTH = re.compile(r"diep|depth|profond|tiefe")
_HEIGHT = re.compile(r"hoogte|height|elevation|altitud|\bcote\b|hohe\b|\bkote\b")
_ABOVE_GROUND = re.compile(r"\b(boven|above|au dessus|uber|sopra)\b")
_SAME_M = 0.005


def measured_by(text: str) -> Measured:
    """What the level is counted from tells more than the noun.

    >>> [measured_by(text).name for text in ("diepte grondwater", "m NAP", "hoogte t.o.v. maaiveld", "WaterLevel")]
    ['AS_DEPTH', 'AS_HEIGHT', 'AS_DEPTH', 'EITHER_WAY']
    """
    plain = " ".join(words(text[:500]))
    as_depth, as_height = bool(_FROM_GROUND.search(plain)), bool(_FROM_DATUM.search(plain) or is_height(plain))
    if not (as_depth or as_height):
        as_depth, as_height = bool(_DEPTH.search(plain)), bool(_HEIGHT.search(plain))
    return Measured.EITHER_WAY if as_depth == as_height else Measured.AS_DEPTH if as_depth else Measured.AS_HEIGHT


def is_above_ground(text: str) -> bool:
    plain = " ".join(words(text[:500]))
    return bool(_ABOVE_GROUND.search(plain)) and measured_by(plain.replace("above", "below")) is Measured.AS_DEPTH


def as_the_format_says(level_m: float, bottom_m: float) -> Measured:
    """For a format that asks for a depth. One that is negative, or below the sounding, may be a height after all."""
    return Measured.AS_DEPTH if 0 <= level_m <= bottom_m else Measured.EITHER_WAY


def set_water(site: Site, level_m: float, ground_m: float, measured: Measured, report: Report) -> None:
    """`ground_m` is the height of the ground, or NaN. Of several levels at a site, the shallowest holds."""
    if not math.isfinite(level_m):
        return
    below_ground_m = round(ground_m - level_m, 6)
    if measured is Measured.AS_HEIGHT:
        if math.isnan(ground_m):
            cause = Message(
                "the water is at a height of {level:g} m, but the ground's is not given: give its depth in SITE_TABLE",
                level=level_m,
            )
            doubt(site, cause, report)
            return
        depth_m = max(below_ground_m, 0.0)
        site.note(
            "the water depth is the ground's level, {ground:g} m, less the water's, {level:g} m",
            ground=ground_m,
            level=level_m,
        )
    elif measured is Measured.EITHER_WAY and below_ground_m >= 0 and abs(below_ground_m - abs(level_m)) > _SAME_M:
        depth_m = min(abs(level_m), below_ground_m)
        cause = Message(
            "the water level, {level:g} m, may be a depth or a height, with the ground at {ground:g} m: it is taken "
            "as {shallow:g} m deep, the shallower. If it is {deep:g} m deep, correct gwt_m in the sites",
            level=level_m,
            ground=ground_m,
            shallow=depth_m,
            deep=max(abs(level_m), below_ground_m),
        )
        doubt(site, cause, report)
    else:
        depth_m = abs(level_m)
        if measured is Measured.EITHER_WAY or level_m < 0:
            site.note("the water level, {level:g} m, is taken as a depth", level=level_m)
    site.values["gwt_m"] = min(depth_m, site.values.get("gwt_m", math.inf))


def set_flooded(site: Site, above_ground_m: float, report: Report) -> None:
    site.values["gwt_m"] = 0.0
    cause = Message(
        "by its header the water stands {height:g} m above the ground, so its depth is 0. If it is below the ground, "
        "correct gwt_m in the sites",
        height=above_ground_m,
    )
    doubt(site, cause, report)
