"""What users' words say of the kind of survey, of cone, or of dynamic probe."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from pathlib import Path

from ..core.liquefaction.cones import Cone, kind_of_cone
from ..core.tables import read_csv
from .tables.vocabulary import words

ANY_PROBE = "dynamic probe"
_TOOL = r"(?:punta|cono|penetrometr\w+|static[ao]|cpt|cone)"
_CONES = {
    "mechanical": r"\bmeccanic[aoh](?! (de[il]\w* )?(terre|rocc))|\bmechanical|begeman|\bcpt ?m\b(?! \d+ \d)|\bmcpt\b"
    rf"|\b{_TOOL} mecc?\b|\b(tipo (di )?(punta|cono)|cone type) m\b",
    "piezocone": r"\bs?cpt ?u\b|piezocon",
    "electric": rf"\bcpt ?e\b(?! [a-z])|\b{_TOOL} (?:type )?ele(?:tt|ct)r|\belectric(?:al)? {_TOOL}",
}
_PROBES = {
    "DPSH": r"dpsh|super ?pesante|super ?heavy",
    "DPH": r"dph|dinamic[ao] (continu[ao] )?pesante|heavy dynamic",
    "DPM": r"dpm|dm 30|dinamic[ao] (continu[ao] )?medi[ao]|medium dynamic",
    "DPL": r"dpl|dl 0?[23]0|dinamic[ao] (continu[ao] )?legger[ao]|light dynamic",
    "SCPT": r"scpt|meardi",  # beside blow counts it is the Italian heavy probe, not the seismic cone
    ANY_PROBE: r"dynamic (prob\w+|cone)|dinamic\w+ continu\w+|dcpt?|ppd",
}
_PROBE_CODES = {"ds": "DPSH", "dp": ANY_PROBE, "dn": "DPM", "dl": "DPL", "din": ANY_PROBE, "dinamica": ANY_PROBE}
_DYNAMIC = re.compile(r"\b(penetrometr\w+|prov[ae]) dinamic|\bdynamic penetr")
_ANY_HOLE = re.compile(r"\b(pozz[oi]|wells?|piezometr[oi]|piezometer|inclinometr[oi]|scavo)\b|^sondaggio \d")
_SPT = re.compile(r"\bn?spt\b|\bstandard penetr|\bin foro\b|\bdinamic\w+ standard")


@lru_cache(maxsize=256)
def survey_code(text: str) -> str | None:
    """The SRAI code.

    >>> [survey_code(text) for text in ("Down-hole", "CPTU 3", "dpsh", "hvsr", "altro")]
    ['DH', 'CPTU', 'DS', 'HVSR', None]
    """
    if text.strip().upper() in _codes():
        return text.strip().upper()
    plain = _plain(text)
    return next((row["code"] for row in _survey_words() if re.search(rf"\b({row['pattern']})\b", plain)), None)


@lru_cache(maxsize=256)
def is_other_survey(text: str, codes: tuple[str, ...]) -> bool:
    """Whether it names a survey, and none of these. Words that are not known name none.

    >>> [is_other_survey(text, ("HVSR",)) for text in ("Pozzo", "MASW + H/V", "DPSH 2", "altro")]
    [True, False, True, False]
    """
    plain = _plain(text)
    named = {row["code"] for row in _survey_words() if re.search(rf"\b({row['pattern']})\b", plain)}
    named |= {word.upper() for word in plain.split()}.intersection(codes)
    is_known = named or survey_code(text) or probe_named_in(text) or _ANY_HOLE.search(plain)
    return bool(is_known) and named.isdisjoint(codes) and survey_code(text) not in codes


def cone_named_in(text: str) -> str | None:
    """For the `cone` field, from any text around the readings. Words for both kinds make it mechanical."""
    plain = _plain(text)
    return next((kind for kind, pattern in _CONES.items() if re.search(pattern, plain)), None)


def cone_of_survey(text: str) -> str | None:
    """From a cell that holds the kind of survey. A bare "CPT" says no more than that it is a cone."""
    if survey_code(text) in ("CPT", "CPTE", "CPTU", "SCPT"):
        return cone_named_in(text)
    if survey_code(text) is None and re.fullmatch(r"mec\w*|ele\w*|[meu]|(punta|cono) .*", _plain(text)):
        return {Cone.MECHANICAL: "mechanical", Cone.ELECTRIC: "electric"}.get(kind_of_cone(text))
    return None


@lru_cache(maxsize=256)
def probe_named_in(text: str) -> str | None:
    """The kind of dynamic probe. The SPT is a dynamic test too, but no probe.

    >>> [probe_named_in(text) for text in ("DPSH1", "Prova penetrometrica dinamica", "Prova dinamica SPT")]
    ['DPSH', 'dynamic probe', None]
    """
    plain = _plain(text)
    if kind := next((kind for kind, pattern in _PROBES.items() if re.search(rf"\bn?({pattern})\b", plain)), None):
        return kind
    if _DYNAMIC.search(plain) and not names_spt(text):
        return ANY_PROBE
    return _PROBE_CODES.get(re.sub(r" \d+$", "", plain))


def names_spt(text: str) -> bool:
    return _SPT.search(_plain(text)) is not None


def _plain(text: str) -> str:
    return " ".join(re.findall(r"\d+|[^\W\d]+", " ".join(words(text))))


@cache
def _codes() -> set[str]:
    return {row["code"] for row in read_csv(Path(__file__).with_name("srai") / "survey_kinds.csv")}


@cache
def _survey_words() -> list[dict[str, str]]:
    return read_csv(Path(__file__).with_name("tables") / "survey_words.csv")
