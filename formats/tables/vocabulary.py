"""What a header means: its quantity and its unit, from `synonyms.csv` and `units.csv`."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from ...core.tables import read_csv

_BRACKETS = re.compile(r"[(\[{]([^)\]}]*)[)\]}]")
_ABOVE_THE_SEA = re.compile(
    r"(?<![a-z])((mt?)?s ?l ?m+|mt? ?s ?m+|m?l ?m ?m|m?a ?s ?l|a?msl|m?nap|mare|sea level|assolut[aoi])\b"
)
_MAX_HEADER_CHARS = 120
# What the end of a field's name says of its unit.
_OWN_UNITS = {"m": "m", "mpa": "MPa", "kpa": "kPa", "ms": "m/s", "hz": "Hz", "knm3": "kN/m³", "pct": "%"}
_POWER_OF_TEN = r"(?:10\s?\^\s?[-+]?\d|10-\d|10⁻?[¹²³⁴⁶]|1e[-+]?\d|10{1,6}|0[.,]0{0,5}1)"
_MULTIPLE = re.compile(rf"({_POWER_OF_TEN})\s*([^\W\d_].*)", re.IGNORECASE)
_SCALE = re.compile(
    rf"(?<!ma)[x×*·/]\s?{_POWER_OF_TEN}(?![\d.,])|(?:(?<![a-z])x|[×*])\s?\d+(?:[.,]\d+)?"
    rf"|(?<![\w.,]){_POWER_OF_TEN}\s?[x×*·]",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Unit:
    name: str
    size: float


@dataclass(frozen=True)
class Meaning:
    quantity: str  # a field of the data model
    rank: int  # the lower, the better a name for it
    unit: Unit | None = None
    unknown_unit: str | None = None  # what stood in brackets, if it is no unit that is known
    scale: str | None = None  # a factor such as "x10". There is then no `unit`, and `unknown_unit` is what it scales


def words(text: str) -> list[str]:
    """In lower case, without accents or punctuation.

    >>> words("Profondità (m dal p.c.)")
    ['profondita', 'm', 'dal', 'pc']
    """
    plain = unicodedata.normalize("NFKD", text.replace("º", ""))
    if not plain.isascii():
        plain = "".join(char for char in plain if not unicodedata.combining(char))
    return re.findall(r"[^\W_]+", re.sub(r"(?<=\b[a-z])\.(?=[a-z]\b)", "", plain.lower()))


def is_height(text: str) -> bool:
    """Whether it speaks of a level above the sea, which must not pass for a depth."""
    return bool(_ABOVE_THE_SEA.search(" ".join(words(text))) or re.search(r"\d ?s\.m\.|\(s\.m\.", text))


def dimension(quantity: str) -> str:
    return _dimensions()[quantity]


def find_unit(text: str, quantity: str) -> Unit | None:
    """Words after the unit are let pass, as in "m dal p.c.", but not a multiplier. One before it is its own.

    >>> find_unit("10 kPa", "fs_kpa"), find_unit("kPa x10", "fs_kpa")
    (Unit(name='10 kPa', size=10.0), None)
    """
    units = _units().get(dimension(quantity), {})
    if (multiple := _MULTIPLE.fullmatch(text.strip())) and (unit := units.get(_unit_key(multiple[2]))):
        factor = _power_of_ten(multiple[1])
        return Unit(f"{factor:g} {unit.name}", factor * unit.size)
    first, _, rest = text.strip().partition(" ")
    return units.get(_unit_key(text)) or (None if re.search(r"\d", rest) else units.get(_unit_key(first)))


def scale_in(text: str) -> str | None:
    """A factor such as "x10" or "/100", which does not say which way it goes."""
    found = _SCALE.search(text)
    return found[0] if found else None


def is_unit(text: str) -> bool:
    return any(_unit_key(text) in units for units in _units().values())


def _power_of_ten(text: str) -> float:
    if raised := re.fullmatch(r"10\s?(?:\^(.*)|([⁻¹²³⁴⁶]+|-\d))", text):
        return 10.0 ** int(unicodedata.normalize("NFKC", raised[1] or raised[2]).replace("\N{MINUS SIGN}", "-"))
    return float(text.replace(",", "."))


def own_unit(quantity: str) -> Unit | None:
    """The unit of the data model."""
    return find_unit(_OWN_UNITS.get(quantity.rpartition("_")[2], "-"), quantity)


def to_own_unit(quantity: str, unit: Unit | None) -> float:
    """The factor from this unit to the data model's."""
    own = own_unit(quantity)
    return unit.size / own.size if unit and own else 1.0


@lru_cache(maxsize=4096)
def meaning(header: str, quantities: tuple[str, ...]) -> Meaning | None:
    """Which of the quantities a header names; of equals, the first.

    >>> found = meaning("Resistenza alla punta Rp [Kg/cmq]", ("depth_m", "qc_mpa"))
    >>> found.quantity, found.unit.name
    ('qc_mpa', 'kg/cm²')
    """
    if len(header) > _MAX_HEADER_CHARS or is_height(header):
        return None
    return next(filter(None, (_as_quantity(header, quantity) for quantity in quantities)), None)


def is_weak_name(header: str, quantity: str) -> bool:
    """Whether it is a name of the second rank, as qt is for qc."""
    found = meaning(header, (quantity,))
    return found is not None and found.rank > min(_names()[quantity].values())


def _as_quantity(header: str, quantity: str) -> Meaning | None:
    bracketed, bare = _BRACKETS.findall(header), _BRACKETS.sub(" ", header).strip(" :=#*")
    unit = next(filter(None, (find_unit(text, quantity) for text in bracketed)), None)
    rank = _rank(bare, quantity)
    if rank is None:  # the unit may follow without brackets: "qc MPa", "qc_mpa", "Falda, m"
        for gap in re.finditer(r"[\s_,/]+", bare):
            trailing = find_unit(bare[gap.end() :], quantity) if len(bare[gap.end() :].split()) < 4 else None
            if (trailing or (not dimension(quantity) and _is_setting(bare[gap.end() :]))) and (
                rank := _rank(bare[: gap.start()], quantity)
            ) is not None:
                unit = unit or trailing
                break
    if rank is None:
        return None
    strange = [text for text in bracketed if _key(text) and _rank(text, quantity) is None]
    return Meaning(quantity, rank, unit, strange[0] if strange and unit is None and dimension(quantity) else None)


def _is_setting(text: str) -> bool:
    """What may follow the name of a coordinate or a gauge reading."""
    return bool(
        re.fullmatch(
            r"(m|deg|gradi|°|%|kg|kg/cm[2²q]|(wgs|etrs|utm|ed|rdn|epsg|gauss|gb)[\w\s:/-]*)",
            text.strip(),
            re.IGNORECASE,
        )
    )


def _rank(text: str, quantity: str) -> int | None:
    """A name, or two names side by side, as in "Cone resistance qc"."""
    names, parts = _names()[quantity], _key(text)
    if "".join(parts) in names:
        return names["".join(parts)]
    for cut in range(1, len(parts)):
        halves = "".join(parts[:cut]), "".join(parts[cut:])
        if all(half in names for half in halves):
            return max(names[half] for half in halves)
    return None


def _key(text: str) -> list[str]:
    return _ignored().sub(" ", " ".join(words(text))).split()


def _unit_key(text: str) -> str:
    return re.sub(r"[\s/^_()\[\]]|(?<=.)[.:]", "", unicodedata.normalize("NFKC", text).lower())


@cache
def _synonyms() -> list[dict[str, str]]:
    return read_csv(Path(__file__).with_name("synonyms.csv"))


@cache
def _ignored() -> re.Pattern[str]:
    phrases = sorted(_synonyms()[0]["names"].split("|"), key=len, reverse=True)
    return re.compile(rf"\b(?:{'|'.join(phrases)})\b")


@cache
def _dimensions() -> dict[str, str]:
    return {row["quantity"]: row["dimension"] for row in _synonyms()[1:]}


@cache
def _names() -> dict[str, dict[str, int]]:
    names: dict[str, dict[str, int]] = {}
    for rank, row in enumerate(_synonyms()[1:]):
        for name in row["names"].split("|"):
            names.setdefault(row["quantity"], {}).setdefault("".join(_key(name)), rank)
    return names


@cache
def _units() -> dict[str, dict[str, Unit]]:
    units: dict[str, dict[str, Unit]] = {}
    for row in read_csv(Path(__file__).with_name("units.csv")):
        for spelling in row["spellings"].split("|"):
            units.setdefault(row["dimension"], {})[_unit_key(spelling)] = Unit(row["unit"], float(row["size"]))
    return units
