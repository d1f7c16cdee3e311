"""Numbers as people type them."""

from __future__ import annotations

import math
import re

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_BLANKS = {"", "-", "–", "—", "null", "nan"}


def to_number(value: object) -> float | None:
    """NaN for an empty cell, None for text that is no number. The decimal mark may be a comma.

    >>> to_number(" 1,5"), to_number(""), to_number("about 3")
    (1.5, nan, None)
    """
    if value is None:
        return math.nan
    if isinstance(value, (int, float)):
        return None if math.isinf(value) else float(value)
    text = str(value).strip().replace("\N{MINUS SIGN}", "-")
    if text.lower() in _BLANKS:
        return math.nan
    return to_number(float(text.replace(",", "."))) if _NUMBER.fullmatch(text) else None


def to_flag(value: object) -> bool | None:
    """Yes or no, in Italian or English; None for anything else."""
    text = str(value).strip().lower()
    if text in ("true", "t", "yes", "y", "1", "1.0", "sì", "si", "s", "vero", "ok"):
        return True
    return False if text in ("false", "f", "no", "n", "0", "0.0", "falso") else None


def to_identifier(value: object) -> str | None:
    """A name to join on, the same whether its column was typed as text, integer or real.

    >>> to_identifier(12.0), to_identifier(" 12 "), to_identifier("")
    ('12', '12', None)
    """
    if isinstance(value, float):
        value = None if math.isnan(value) else int(value) if value.is_integer() else value
    return None if value is None else str(value).strip() or None
