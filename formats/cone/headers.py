"""The facts of a header that GEF, BRO XML and AGS have in common, besides the water."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping

from ...core.liquefaction.cones import Cone, kind_of_cone
from ...core.messages import Message, listed
from ..numbers import VOID_CODES, number_or_nan
from ..sites import Site
from ..tables.choices import Report
from ..tables.vocabulary import find_unit, to_own_unit
from .sounding import doubt

_MECHANICAL_STANDARD = re.compile(r"22476\W?D?12\b")  # part 12 of ISO 22476 is the mechanical cone's
_VOIDS = (*VOID_CODES, *(-code for code in VOID_CODES), 999.999)


def header_number(text: str | None) -> float:
    number = number_or_nan(text)
    return math.nan if number in _VOIDS else number


def metres(text: str | None, unit: str = "") -> float:
    """The unit may go on to say what it is counted from, as in "cm-mv"."""
    return round(header_number(text) * to_own_unit("gwt_m", find_unit(re.split(r"[\s+(-]", unit)[0], "gwt_m")), 9)


def area_ratio(text: str | None, unit: str = "") -> float:
    """NaN also for the 0 that rigs write for "not known"."""
    ratio = header_number(text)
    return math.nan if not ratio > 0 else ratio / 100 if ratio > 1 and "%" in unit else ratio


def kind_in(text: str) -> Cone:
    """In these formats a bare "CPT" is any cone test. In the Italian standard it is the mechanical one."""
    if _MECHANICAL_STANDARD.search(text):
        return Cone.MECHANICAL
    return Cone.UNKNOWN if text.strip().upper() == "CPT" else kind_of_cone(text)


def set_kind(site: Site, stated: str, kinds: Iterable[Cone], report: Report) -> None:
    """`stated` is the header's own code for the kind, and `kinds` what each part of the header makes of it."""
    known = set(kinds) - {Cone.UNKNOWN}
    if known:
        site.values["cone"] = "mechanical" if Cone.MECHANICAL in known else "electric"
    if len(known) > 1:
        doubt(site, Message("its header speaks of a mechanical and an electric cone: mechanical is taken"), report)
    elif stated and not known:
        site.note("the kind of cone, '{kind}', is not known here: if it is mechanical, say so in cone", kind=stated)


def tell_unread(others: Mapping[str, bool], has_u2: bool, report: Report) -> None:
    """`others` are the columns of numbers that are not read, each with whether it is a pore pressure."""
    if others:
        report.remark("columns that are not needed: {columns}", columns=listed(others))
    if not has_u2 and (pressures := [name for name, is_pressure in others.items() if is_pressure]):
        report.warn(
            "the pore pressure in {columns} is not said to be u2, and is not read, so qc is not corrected for it",
            columns=listed(pressures),
        )


def take_as_corrected(site: Site, report: Report) -> None:
    report.remark("there is no qc, so qt is taken, and is not corrected again")
    site.values["area_ratio"] = 1.0
