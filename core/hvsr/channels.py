"""What the names of channels say: which component each is, and which three belong to one sensor."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..messages import InputError, listed

_WORDS = {
    "Z": r"UD|UP|UPDOWN|UPUD|VERT\w*|VT|ALTO(BASSO)?|SUGIU?",
    "N": r"NS|NORTH|NORTHSOUTH|NORD|NORDSUD",
    "E": r"EW|EO|EAST|EASTWEST|EST|ESTOVEST",
}
_LETTERS = {"V": "Z", "U": "Z", "Y": "1", "X": "2", "R": "1", "L": "1", "T": "2"}
_MOTION_SENSORS = "HLPN"  # the second letter of a SEED code; the accelerometer last
_ORDER = "N1E23"


class Channel(NamedTuple):
    name: str
    rate_hz: float
    location: str = ""
    is_vertical: bool = False  # if a header says so, whatever the name

    def __str__(self) -> str:
        return ".".join(filter(None, (self.location, self.name))) or "''"


def component_of(name: str) -> str:
    """Z, N or E; a digit for an axis whose direction is not told; or nothing.

    >>> [component_of(name) for name in ("?HE", "UP  DOWN", "S Z", "EH1", "V", "N-S", "GPS + GPS -")]
    ['E', 'Z', 'Z', '1', 'Z', 'N', '']
    """
    text = re.sub(r"[^A-Z0-9]", "", name.upper())
    for component, words in _WORDS.items():
        if re.fullmatch(words, text):
            return component
    if not 1 <= len(text) <= 3:
        named = {component_of(word) for word in re.findall(r"[A-Za-z]+", name) if len(word) < len(text)} & set(_WORDS)
        return named.pop() if len(named) == 1 else ""
    last = _LETTERS.get(text[-1], text[-1])
    return last if last in "ZNE0123" else ""


def one_sensor(channels: Sequence[Channel], vertical: str | None = None) -> tuple[Channel, Channel, Channel]:
    """The vertical, then the horizontals, the second 90° clockwise of the first. `vertical` is the user's word.

    Of several sensors, a seismometer goes before an accelerometer, and a faster one before a slower.
    """
    sensors: dict[tuple[str, str, float], list[Channel]] = {}
    for channel in channels:
        family = channel.name[:2].upper() if len(channel.name) == 3 else ""
        sensors.setdefault((channel.location, family, round(channel.rate_hz, 2)), []).append(channel)
    for key in sorted(sensors, key=lambda key: (key[2] < 1, _kind(key[1]) not in "HLP", -key[2], key)):
        if three := _arranged(sensors[key], vertical):
            return three
    kinds = {_kind(channel.name) for channel in channels if len(channel.name) == 3} & set(_MOTION_SENSORS)
    if not ("N" in kinds and len(kinds) > 1) and (three := _arranged(channels, vertical)):
        if max(each.rate_hz for each in three) > 1.001 * min(each.rate_hz for each in three):
            raise InputError("its components are sampled at different rates: export them again at one")
        return three
    names = listed(channels) or "none"
    if len(channels) == 3 and not any(_is_vertical(channel, vertical) for channel in channels):
        raise InputError("none of its channels ({names}) is named as the vertical: set VERTICAL", names=names)
    if "N" in kinds and len(kinds) > 1:
        template = "its channels ({names}) mix a seismometer and an accelerometer: H/V needs three of one sensor"
        raise InputError(template, names=names)
    raise InputError(
        "a component is missing: it needs a vertical and two horizontals of one sensor, and has {names}", names=names
    )


def is_accelerometer(channel: Channel) -> bool:
    return len(channel.name) == 3 and _kind(channel.name) == "N"


def senses_motion(channel: Channel) -> bool:
    """Loggers also write their battery, their temperature and the positions of the masses."""
    return channel.rate_hz > 1 and bool(component_of(channel.name))


def _kind(code: str) -> str:
    return code[1:2].upper()


def is_named_as_vertical(channel: Channel) -> bool:
    return channel.is_vertical or component_of(channel.name) == "Z"


def _is_vertical(channel: Channel, vertical: str | None) -> bool:
    is_chosen = bool(vertical) and channel.name.upper().endswith(str(vertical).strip().upper())
    return is_chosen or is_named_as_vertical(channel)


def _arranged(channels: Sequence[Channel], vertical: str | None) -> tuple[Channel, Channel, Channel] | None:
    verticals = [each for each in channels if is_named_as_vertical(each)] or [
        each for each in channels if _is_vertical(each, vertical)
    ]
    others = [each for each in channels if each not in verticals]
    if len(others) > 2:
        others = [each for each in others if component_of(each.name)]
    components = [component_of(each.name) for each in others]
    if len(verticals) != 1 or len(others) != 2 or (components[0] and components[0] == components[1]):
        return None
    first, second = sorted(others, key=lambda each: (_ORDER.find(component_of(each.name)), each.name))
    return verticals[0], first, second
