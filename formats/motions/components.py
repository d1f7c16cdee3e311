"""Whether a record is a vertical component, by its header or by its file's name."""

from __future__ import annotations

import re
from collections.abc import Iterable
from enum import Enum, auto
from pathlib import PurePosixPath

from ...core.messages import Message
from .record import NotAMotionError, Text, a_vertical


class Direction(Enum):
    HORIZONTAL = auto()
    VERTICAL = auto()


_CHANNEL = r"(?:[BEHS][HLNG]|[CD][NP]|DH|EP)"  # the first two letters of a SEED code: band and instrument
# These are never anything else. The short ones that follow are also words, provinces and initials.
_SURELY_VERTICAL = re.compile(
    rf"{_CHANNEL}Z|UD[12]|DWN|VRT|VERT|VERTI[CK]A+L[EI]?|SUSSULTORI[AOE]|ZENITALE|UPDOWN|ACC[ZV]|\d{{4}}ZA"
)
_VERTICAL = re.compile(rf"{_SURELY_VERTICAL.pattern}|UP|UD|DU|DOWN|DN|VER|V|Z|U")
_SURELY_HORIZONTAL = re.compile(
    rf"{_CHANNEL}[EN12XYRT]|(?:NS|EW)[12]?|SN|WE|H[12]|HOR|HORI[ZS]\w*|ORIZZ\w*|ACC[XYEN]|\d{{4}}[XY]A"
    r"|NORTH|SOUTH|EAST|WEST|NORD|SUD|EST|OVEST|LONGITUDINALE?|TRA[NS]+VERS\w+|ONDULATORI[AOE]"
)
_HORIZONTAL = re.compile(rf"{_SURELY_HORIZONTAL.pattern}|[NSEWXYLTH]|LN|TR|FN|FP|LONG|TRAN|\d{{1,3}}|[NS]\d\d[EW]")
_KEYED = re.compile(
    r"(?<![a-z])(?:orienta[a-z]+|comp(?:onente?)?|kcmpnm|dir(?:e[cz][a-z]+)?|chan(?:nel)?|canale|stream|axis|asse)"
    r"(?![a-z])(?:[ _](?:code|name))?(?: *\d *:)?([^\n]{1,40})",
    re.IGNORECASE,
)
_STATION = re.compile(r"\bsta(?:tion|zione)?(?:[ _](?:code|name))?\W+[a-z\d]+", re.IGNORECASE)
_IN_WORDS = re.compile(
    r"\bvertical[ _-]+(?:acc|comp|ground|motion|record)|\b(?:acc[a-z]*|moto)\.?[ _(]+vertical|\bsussultori",
    re.IGNORECASE,
)
# What may follow the component in a file's name.
_PLAIN_ENDING = re.compile(r"ACC\w*|AT2|TXT|DAT|ASC|CSV|TSV|PRN|SMC|COR|RAW|G|GAL|C?MS2|COMP\w*|RECORD|SCAL\w+")
_MOST_TITLE_WORDS = 8


def _words(text: str) -> list[str]:
    joined = re.sub(r"(?<![A-Z\d])(U|UP|N|E|W|S)[-/](D|DOWN|S|W|E|N)(?![A-Z\d])", r"\1\2", text[:500].upper())
    return re.findall(r"[A-Z\d]+", joined)


def direction_of(code: str) -> Direction | None:
    """Of a text that is a component's name, and nothing else.

    >>> [getattr(direction_of(code), "name", None) for code in ("U-D", "EHZ", "090", "Udine")]
    ['VERTICAL', 'VERTICAL', 'HORIZONTAL', None]
    """
    word = "".join(_words(code))
    if _VERTICAL.fullmatch(word) or re.fullmatch(r"[BCDEFGHMSX][HLNGPX]Z|V[12]", word):
        return Direction.VERTICAL
    return Direction.HORIZONTAL if _HORIZONTAL.fullmatch(word) else None


def in_fields(lines: Iterable[str]) -> Direction | None:
    """PEER's title ends in the component, which so comes after a station that may be called like one."""
    for line in lines:
        fields = re.sub(r"\(.*", "", line).split(",")
        last_word = (_words(fields[-1]) or [""])[-1]
        if found := next(filter(None, map(direction_of, fields[:0:-1])), None):
            return found
        if last_word in ("UP", "UD", "DOWN") or _SURELY_VERTICAL.fullmatch(last_word):
            return Direction.VERTICAL
    return None


def in_header(text: Text) -> Direction | None:
    """Of a header in no fixed format: after a word such as "component", in a channel's code, or in the titles."""
    lines = list(filter(str.strip, text.header))
    named = (_words(found[1])[:1] for line in lines for found in _KEYED.finditer(line))
    # A channel's bare number says nothing: the third is often the vertical.
    codes = (word for first in named for word in first if not re.fullmatch(r"\d", word))
    if keyed := next(filter(None, map(direction_of, codes)), None):
        return keyed
    others = (word for line in lines for word in _words(_STATION.sub("", line)))
    channels = [word for word in others if re.fullmatch(rf"{_CHANNEL}[ZEN12]", word)]
    if channels:
        return direction_of(channels[-1])
    titles = _words(re.sub(r"[(\[][^)\]]*[)\]]", " ", lines[-1])) if lines else []
    if any(_SURELY_HORIZONTAL.fullmatch(word) for word in titles) or text.find(r"hori[zs]ont|orizzont|ondulatori"):
        return None
    is_titles = len(titles) <= _MOST_TITLE_WORDS and not re.search(r"[:=]", lines[-1] if lines else "")
    is_in_titles = is_titles and (
        any(word in ("UP", "UD", "Z", "AZ", "AV") for word in titles)
        or any(map(_SURELY_VERTICAL.fullmatch, titles[-1:]))
    )
    return Direction.VERTICAL if is_in_titles or any(map(_IN_WORDS.search, lines)) else None


def in_name(name: str) -> Direction | None:
    """The last word that tells decides, since stations come before components. A short one must end the name.

    >>> [getattr(in_name(name), "name", None) for name in ("AKT013.UD2", "IT.SLZ..HNE.D.txt", "UD_Gemona.txt")]
    ['VERTICAL', 'HORIZONTAL', None]
    """
    words = _words(re.sub(r"(?i)scaled[ _-]*(up|down)|\d\s*[km]?hz", "", PurePosixPath(name).name))
    while len(words) > 1 and _PLAIN_ENDING.fullmatch(words[-1]) and not _tells(words[-1]):
        words.pop()
    for place, word in reversed(list(enumerate(words))):
        ends_name = place == len(words) - 1
        # "Verticale 2" is a column of soil.
        is_numbered = word.startswith("VERT") and not ends_name and re.fullmatch(r"\D?\d\d?", words[place + 1])
        if (found := _tells(word)) and not is_numbered:
            return found
        if ends_name and (_VERTICAL.fullmatch(word) or re.search(r"DWN$|\d(UP|UD)$", word)):
            return Direction.VERTICAL
        if ends_name and _HORIZONTAL.fullmatch(word) and not re.fullmatch(r"\d\d?", word):
            return Direction.HORIZONTAL
    return None


def _tells(word: str) -> Direction | None:
    word = word[-6:] if re.fullmatch(r"[A-Z]{0,2}\d{4,6}[XYZ]A", word) else word  # the European database's 000055za
    if _SURELY_VERTICAL.fullmatch(word):
        return Direction.VERTICAL
    return Direction.HORIZONTAL if _SURELY_HORIZONTAL.fullmatch(word) else None


def refuse_vertical(stated: Direction | None, name: str) -> list[Message]:
    """The header's word outranks the name's. Returns the note that they disagree, if they do."""
    if stated is Direction.VERTICAL:
        raise a_vertical()
    if in_name(name) is not Direction.VERTICAL:
        return []
    if stated is None:
        raise NotAMotionError(
            "by its name it is a vertical component. Give a horizontal one, or rename it if it is one"
        )
    return [Message("its name is that of a vertical component, but its header says horizontal, and it is used")]
