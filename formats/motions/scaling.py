"""What a header says of the size of its samples, besides a plain unit: a factor, a multiple of a unit, or counts."""

from __future__ import annotations

import math
import re
from dataclasses import replace

import numpy as np

from ...core.messages import Message
from .record import NUMBER, STATED_PEAK, Record, Text, to_float, unit_in

_UNIT = r"(?:g|gals?|[cm]?m ?/ ?s(?:ec)?(?:\^?[2²]|/s(?:ec)?))"
_POWER_OF_TEN = r"(?:10 ?(?:\^|\*\*) ?[-+(]*\d|10-\d|1(?:\.0*)?e[-+]?\d+|0?[.,]0*1|1/10+|10+)\)?"
_MULTIPLE = (
    rf"(?<![a-z]){_UNIT} ?[/x*×] ?{_POWER_OF_TEN}(?![\d.])"
    rf"|(?:\bunit\w*(?: of)?[ \t:=]*|[(\[] ?[x*×] ?|\bacc\w*\.? ?[(\[]){_POWER_OF_TEN} ?[x*×]? ?{_UNIT}(?![a-z])"
)
_RAW = r"(?:\bunit\w*(?: of)?[ \t:=]*|[(\[]|\bin |\braw |, )(?:counts?|conteggi|m?volts?|mv)\b(?! *[:=]|\s+\d)"
_FACTOR = (
    r"(?:(?<![a-z])(?<!time )(?:scal(?:e|ing)[ _]?factor|fattore[ _]di[ _](?:scala|conversione)|conversion[ _]factor"
    r"|multiplier|calibration[ _]factor)|^[ \t#]*(?:calib(?:ration)?|sf|scale)(?= *[:=]))"
    rf"(?: ?[(\[][^)\]\n]*[)\]])?[ \t\"',;:=]+({NUMBER})(.*)"
)
_ORDER = rf"\b(?:multiply by|moltiplicare per)[ \t:=]*({NUMBER})(.*)"
_PEAK_TOLERANCE = 0.02


def scaled(record: Record, text: Text) -> Record:
    """The record with the factor applied, where that is surely meant; and else with a question."""
    if (order := text.find(_ORDER)) and _is_usable(factor := to_float(order[1])):
        return _times(record, factor, _unit_after(order[2]))
    stated = text.find(_FACTOR)
    if stated and _is_usable(factor := _factor(stated)) and factor != 1:
        line = _line_of(stated)
        is_in_counts = bool((record.values % 1 == 0).all())
        if _has_peak(text, record, 1.0):
            return _with_note(record, Message("by its peak, '{line}' is applied already", line=line))
        if re.search(r"counts? ?(/|per\b)", line, re.IGNORECASE):  # a sensitivity, which divides
            return _questioned(record, line)
        if is_in_counts or _has_peak(text, record, factor):
            return _times(record, factor, _unit_after(stated[2]) or unit_in(line))
        question = Message(
            "its header says '{line}', but not whether that is applied. If it is, remove that line; if not, write "
            "'multiply by {factor:.10g}' in its place",
            line=line,
            factor=factor,
        )
        return replace(record, question=question)
    other = text.find(_MULTIPLE) or (None if record.unit or stated else text.find(_RAW))
    return _questioned(record, _line_of(other)) if other else record


def _factor(stated: re.Match[str]) -> float:
    """It may be a fraction, as `2000(gal)/8388608`."""
    below = re.match(rf" ?(?:\([^)]*\))? ?/ ?({NUMBER})", stated[2])
    divisor = to_float(below[1]) if below else 1.0
    return to_float(stated[1]) / divisor if divisor else math.nan


def _is_usable(factor: float) -> bool:
    return 1e-30 < abs(factor) < 1e30


def _line_of(found: re.Match[str]) -> str:
    start = found.string.rfind("\n", 0, found.start()) + 1
    return found.string[start:].partition("\n")[0].strip(' \t#;,"')[:80]


def _unit_after(text: str) -> str | None:
    bare = re.sub(r"(?i)(/|\bper ) ?counts?|\b(to get|per avere)\b", "", text).strip()
    return unit_in(f"units {bare}")


def _has_peak(text: Text, record: Record, factor: float) -> bool:
    peak = abs(factor) * float(np.abs(record.values).max(initial=0))
    lines = filter(None, (STATED_PEAK.search(line) for line in text.header))
    numbers = (abs(to_float(each)) for found in lines for each in re.findall(NUMBER, found[1])[:1])
    return any(math.isclose(number, peak, rel_tol=_PEAK_TOLERANCE) for number in numbers)


def _times(record: Record, factor: float, unit: str | None) -> Record:
    note = Message("its samples are multiplied by {factor:.6g}, as its header says", factor=factor)
    return _with_note(replace(record, values=record.values * factor, unit=unit or record.unit), note)


def _with_note(record: Record, note: Message) -> Record:
    return replace(record, notes=[*record.notes, note])


def _questioned(record: Record, line: str) -> Record:
    question = Message(
        "its header says '{line}', which is no plain unit of acceleration. Add a first line such as "
        "'multiply by 0.001 to get g', with its own factor",
        line=line,
    )
    return replace(record, question=question)
