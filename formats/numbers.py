"""Numbers as people type them: with either decimal mark, and perhaps with marks between the thousands."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Callable

import numpy as np

from ..core.arrays import Floats
from ..core.messages import InputError
from .flags import to_flag as to_flag

_PLAIN = re.compile(r"[+-]?(?:\d+([.,]?)\d*|([.,])\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
_PERCENT = re.compile(rf"{_PLAIN.pattern}[ \xa0]?%", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?", re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_NO_DIGITS_BUT_OURS = re.compile(r"[0-9.eE+\n-]*")
_BLANKS = {"", "-", "--", "–", "—", "/", "null", "nan"}
_OTHER = {".": ",", ",": "."}
VOID_CODES = (-999999.0, -99999.0, -32768.0, -9999.0, -999.0, -999.25, -999.9, -9999.99, -999.99)


class Exact(str):
    """A cell that a workbook stores as a number. Its point is a decimal point, whatever the text around it does."""

    __slots__ = ()


class AmbiguousNumberError(InputError):
    def __init__(self, column: str, text: str) -> None:
        super().__init__(
            "in the column '{column}', {text} could be {small} or {large}, and nothing else in the table tells which. "
            "Set DECIMAL_MARK.",
            column=column,
            text=text,
            small=text.replace(",", "."),
            large=re.sub("[.,]", "", text),
        )


def to_number(value: object, mark: str | None = None) -> float | None:
    """NaN for an empty cell, None for text that is no number. `mark` decides `1.234`, which without it is a decimal.

    >>> to_number(" 1,5"), to_number("1.234,5"), to_number("1.234", mark=","), to_number(""), to_number("about 3")
    (1.5, 1234.5, 1234.0, nan, None)
    """
    if value is None:
        return math.nan
    if isinstance(value, (int, float)):
        return None if math.isinf(value) else float(value)
    text = _tidy(value)
    if mark is not None and is_ambiguous(value) and mark not in text:
        return float(text.replace(_OTHER[mark], ""))
    if _PLAIN.fullmatch(text):
        return to_number(float(text.replace(",", ".")))
    if grouped := _GROUPED.fullmatch(text):
        return to_number(float(text.replace(grouped[1], "").replace(",", ".")))
    return math.nan if text.lower() in _BLANKS else None


def number_or_nan(value: object) -> float:
    number = to_number(value)
    return math.nan if number is None else number


def without_voids(values: Floats, declared: float | None = None) -> Floats:
    """NaN for the usual codes of a missing value, and for the one that the file declares."""
    return np.where(np.isin(values, VOID_CODES) | (values == declared), np.nan, values)


def is_number(value: object) -> bool:
    """A percentage is one too, though only a reader that knows the quantity can give it a value."""
    return not math.isnan(number_or_nan(value)) or is_percent(value)


def is_percent(value: object) -> bool:
    return isinstance(value, str) and "%" in value and _PERCENT.fullmatch(value.strip()) is not None


def decimal_mark(values: Iterable[object]) -> str | None:
    """The mark that these values prove to be the decimal one. None if they prove neither, or both."""
    proven = set()
    for value in {value for value in values if type(value) is str}:
        text = _tidy(value)
        if _EITHER.fullmatch(text):
            continue
        if plain := _PLAIN.fullmatch(text):
            proven.add(plain[1] or plain[2])
        elif grouped := _GROUPED.fullmatch(text):
            proven.add(grouped[2] or _OTHER.get(grouped[1]))
    proven &= {".", ","}
    return proven.pop() if len(proven) == 1 else None


def parse_column(
    values: Sequence[object], name: str, mark_elsewhere: Callable[[], str | None]
) -> tuple[Floats, list[int]]:
    """NaN where a cell is empty or no number; and the rows of those that are no number.

    The column's own values settle what `1.234` means if they can. Only then is `mark_elsewhere` asked.
    """
    quick = _parse_plain_column(values)
    if quick is not None:
        return quick, []
    mark = None
    if doubtful := next((_tidy(value) for value in values if is_ambiguous(value)), None):
        mark = decimal_mark(values) or mark_elsewhere()
        if mark is None:
            raise AmbiguousNumberError(name, doubtful)
    numbers = [to_number(value, mark) for value in values]
    return np.array(numbers, dtype=float), [row for row, number in enumerate(numbers) if number is None]


def _parse_plain_column(values: Sequence[object]) -> Floats | None:
    """The usual case, twenty times quicker: text with one kind of mark, which its first cells prove decimal."""
    try:
        joined = "\n".join(values)  # type: ignore[arg-type]
        mark = "," if "," in joined else "."
        if mark in joined and (_OTHER[mark] in joined or decimal_mark(values[:8]) != mark):
            return None
        joined = joined.replace(",", ".")
        numbers = np.array(joined.split("\n"), dtype=float) if _NO_DIGITS_BUT_OURS.fullmatch(joined) else None
    except (TypeError, ValueError):
        return None
    return numbers if numbers is not None and len(numbers) == len(values) and np.isfinite(numbers).all() else None


def _tidy(value: object) -> str:
    text = str(value).strip()
    if not text.isascii():  # no-break spaces, wide digits, a typographer's minus; but m² is no 2
        text = unicodedata.normalize("NFKC", re.sub("[²³¹½]", "?", text)).replace("\N{MINUS SIGN}", "-")
        text = text.replace("\u200b", "")
    return text.removeprefix("'")


def is_ambiguous(value: object) -> bool:
    return type(value) is str and _EITHER.fullmatch(_tidy(value)) is not None


def downward(depths: Floats) -> tuple[Floats, bool]:
    """Depths that are all written negative, made positive; and whether they were."""
    is_negative = bool((depths < 0).any() and not (depths > 0).any())
    return (np.abs(depths) if is_negative else depths), is_negative


def to_identifier(value: object) -> str | None:
    """A name to join on, the same whether its column was typed as text, integer or real.

    >>> to_identifier(12.0), to_identifier(" 12 "), to_identifier("")
    ('12', '12', None)
    """
    if isinstance(value, float):
        value = None if math.isnan(value) else int(value) if value.is_integer() else value
    return None if value is None else unicodedata.normalize("NFC", str(value).strip()) or None
