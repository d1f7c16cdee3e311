"""The one rule by which two tables name the same thing."""

from __future__ import annotations

import re
from collections.abc import Iterable

from .tables.vocabulary import words

_NUMBER_SIGN = re.compile(r"(?<=\w)[\s.]+(?:n[°º.]|n[or]\b\.?)\s*(?=\d)", re.IGNORECASE)  # as in "CPT n° 1"


def name_key(name: str) -> str:
    """Equal for names that people take as one.

    >>> name_key("CPT 01") == name_key("cpt_1") == name_key("C.P.T. n° 1") != name_key("cpt 10")
    True
    """
    plain = " ".join(words(_NUMBER_SIGN.sub(" ", name)))
    return " ".join(part.lstrip("0") or "0" for part in re.findall(r"\d+|[^\W\d_]+", plain))


def match_names(wanted: Iterable[str | None], known: Iterable[str | None]) -> dict[str, str]:
    """For each wanted name that has one, its known name: itself, or else one that differs only in how it is written.

    Where either table has two names of one key they may be two sites, so only an exact match counts.

    >>> match_names(["MASW01", "P1", "P01"], ["MASW 1", "P1"])
    {'P1': 'P1', 'MASW01': 'MASW 1'}
    """
    ours, theirs = (dict.fromkeys(filter(None, names)) for names in (wanted, known))
    matches = {name: name for name in ours if name in theirs}
    if len(matches) < len(ours):
        candidates = _by_key(theirs)
        for key, names in _by_key(ours).items():
            if len(names) == 1 and len(candidates.get(key, ())) == 1:
                matches[names[0]] = candidates[key][0]
    return matches


def alike_names(names: Iterable[str | None]) -> list[list[str]]:
    """The groups of distinct names that share a key."""
    return [group for group in _by_key(dict.fromkeys(filter(None, names))).values() if len(group) > 1]


def _by_key(names: Iterable[str]) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for name in names:
        groups.setdefault(name_key(name) or name, []).append(name)
    return groups
