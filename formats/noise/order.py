"""Which column is which component, where a header says so in words."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence

from ...core.messages import InputError, listed
from .headers import LONGEST_LINE, axis_of

CHANNEL = (
    r"(?<![a-z])(?:ch|chan(?:nel)?|canale|col(?:umn|onna)?|comp(?:onente?)?|trace|traccia)[\s_.#°]*(\d{1,3})(?!\d)"
)
_ORDER = re.compile(r"(?i)(?<![a-z])(?:order|ordine|sequen[cz][ea])(?![a-z])(?:[^:=]*[:=])?(.*)")
_LIST = re.compile(r"(?i)^\W*(?:component[si]|channels|canali|columns|colonne|axes|assi)\b[^:=]*[:=](.*)")
_NUMBER_FIRST = re.compile(rf"(?i)(?:{CHANNEL}|(?<![\w.,:])(\d)(?=\s*=))(?:[ _](?:id|name|nome))?\s*[-:=>(\s]\s*")
_NUMBER_LAST = re.compile(rf"(?i)([a-z][a-z -]{{0,30}}?)\s*[:=]\s*{CHANNEL}(?!\s*[:=])")


def stated_axes(header: Sequence[str], axes: Sequence[str], titles: Sequence[str] = ()) -> list[str]:
    """`axes` are those of the columns by their titles, empty where they tell none. A title may hold their number.

    A mere list of the components is no order, so it gives way to titles.
    """
    lines = [line[:LONGEST_LINE] for line in header]
    orders = [list(axes), *_listed(_ORDER, lines), _numbered(lines, titles or [""] * len(axes))]
    for candidates in (orders, _listed(_LIST, lines)):
        if told := [order for order in candidates if order.count("Z") == 1 and len(order) == len(axes)]:
            if len(places := sorted({order.index("Z") + 1 for order in told})) > 1:
                raise InputError(
                    "its header names more than one of its channels ({numbers}) as the vertical. Delete the line that "
                    "is wrong",
                    numbers=listed(places),
                )
            return max(told, key=lambda order: sum(map(bool, order)))
    return list(axes)


def channel_names(axes: Sequence[str]) -> list[str]:
    """Of three columns with one vertical. Horizontals whose directions are not told are 1 and 2."""
    if sorted(axes) in (["E", "N", "Z"], ["1", "2", "Z"]):
        return list(axes)
    names = ["1", "2"]
    names.insert(axes.index("Z"), "Z")
    return names


def places_of(numbers: Collection[int], titles: Sequence[str]) -> dict[int, int]:
    """The column that each number of a channel stands for. Some count from 0, and some count the column of times."""
    titled = {int(found[1]): place for place, title in enumerate(titles) if (found := re.match(r"\D*(\d{1,3})", title))}
    if len(titled) == len(titles) and set(numbers) <= set(titled):
        return titled
    if len(numbers) == len(titles):
        return {number: place for place, number in enumerate(sorted(numbers))}
    return {place + (0 not in numbers): place for place in range(len(titles))}


def _listed(key: re.Pattern[str], lines: Sequence[str]) -> Iterator[list[str]]:
    for found in filter(None, map(key.search, lines)):
        written = re.sub(r" (?:e|and) (?=[A-Z])", ", ", found[1]).strip(' \t\r.()[]";')
        if re.fullmatch("[ZVUNEXY]{3}", written):
            written = " ".join(written)
        for separator in (r"[,;|\t]+", r"[\s,;()]+", "[-/]"):
            axes = [axis_of(cell) for cell in re.split(separator, written)]
            if len(named := list(filter(None, axes))) == 3 or len(axes) == 3:
                yield named if len(named) == 3 else axes
                break


def _numbered(lines: Sequence[str], titles: Sequence[str]) -> list[str]:
    """From 'Canale 3: Verticale', 'CH1=NS CH2=EW' or 'Z = channel 3'. The V of '2.5 V' is no direction."""
    named: dict[int, str] = {}
    for line in lines:
        pairs = [(number, words) for words, number in _NUMBER_LAST.findall(line) if axis_of(words)]
        parts = _NUMBER_FIRST.split(line)
        numbers = (of_channel or bare for of_channel, bare in zip(parts[1::3], parts[2::3]))
        for number, words in pairs or zip(numbers, parts[3::3]):
            if not re.search("[:=]", first := re.split(r"[,;]|[\d.]+\s*m?V\b", words)[0]):
                named[int(number)] = named.get(int(number)) or axis_of(first)
    if len(named) > len(titles):
        named = {number: axis for number, axis in named.items() if axis}
    places = places_of(named, titles)
    by_place = {places.get(number): axis for number, axis in named.items()}
    return [by_place.get(place, "") for place in range(len(titles))]
