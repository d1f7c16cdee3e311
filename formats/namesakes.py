"""Names of sections, units and curves, which two tables may spell differently."""

from __future__ import annotations

import re
from collections.abc import Collection

from .names import name_key

# A prime follows a lone letter or a figure. After a word it is an accent, as in "unita'".
_SIGNS = re.compile(r"[<>≤≥+]|(?:(?<=\b[^\W_])|(?<=\d))['’′]+")


def namesakes(name: str, known: Collection[str]) -> list[str]:
    """The name itself if it is known; else those that people would take for it. More than one is ambiguous.

    >>> namesakes("sez 01", ["Sez. 1", "Sez. 10"]), namesakes("A", ["a", "A"]), namesakes("a 1", ["A1", "A01"])
    (['Sez. 1'], ['A'], ['A1', 'A01'])
    >>> namesakes("PI>30", ["PI<30"]), namesakes("A'", ["A"]), namesakes("unita' a", ["Unità A"])
    ([], [], ['Unità A'])
    """
    if name in known:
        return [name]
    key = _key(name)
    return [other for other in dict.fromkeys(known) if key[0] and _key(other) == key]


def _key(name: str) -> tuple[str, str]:
    """`name_key` ignores the signs that tell two soils or two sections apart."""
    return name_key(name), re.sub("[’′]", "'", "".join(_SIGNS.findall(name)))
