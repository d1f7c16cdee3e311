"""Plain text: acceleration alone, or after the time; or in rows of several samples, as SHAKE has it."""

from __future__ import annotations

import math
import re

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError
from .record import NotAMotionError, Record, Text, a_spectrum, counted, refuse_other_quantity, unit_in

LONGEST_STEP_S = 0.05
_STEP = r"\b(?:dt|delta[ _]?t|time[ _]?step|sampling[ _]interval|passo(?: temporale)?)\s*(?:[(\[]s(?:ec)?[)\]])?"
_COUNT = r"\bnpts|(?:number|no\.?) of (?:points|samples)|numero (?:di )?(?:punti|campioni)"
_LEAST_ROWS, _LEAST_PERIODS, _LEAST_SAMPLES_A_ROW = 50, 5, 5


def read(text: Text) -> Record:
    is_timed = text.find(r"\b(time|tempo|dt)\b|^\W*t\b")
    if not is_timed and text.find(r"spectr|spettr|\bperiod|\bfreq|\bp?sa\b"):
        raise a_spectrum()
    if len(top := text.unbroken_rows(_LEAST_ROWS)) < _LEAST_ROWS:
        if len(top) >= _LEAST_PERIODS and not any(re.search(r"(?<![eE])-", line) for line in top):
            raise NotAMotionError("it is a spectrum or another short table, not a motion. Give the accelerogram")
        raise NotAMotionError("it has no column of samples. Give PEER AT2, ESM or ITACA ASCII, or one or two columns")
    unit = unit_in(text.header[-1] if text.header else "") or unit_in("\n".join(text.header))
    if unit is None and not text.find(r"\bacc"):
        refuse_other_quantity("velocity" if text.find(r"\b(vel|disp|spost)|\bc?m ?/ ?s\b") else "")
    values, widths = text.rows()
    count, step_s = text.number(_COUNT), text.number(_STEP)
    if text.find(rf"{_STEP}[\s:=]*[\d.,]+\s*ms\b"):
        step_s /= 1000
    if widths[0] == 2 and values[0] >= _LEAST_ROWS and values[0] % 1 == 0 and _is_a_step(values, widths):
        (count, step_s), values, widths = values[:2], values[2:], widths[1:]

    width = widths[0]
    if any(each != width for each in widths[:-1]) or widths[-1] > width or (width == 2 and widths[-1] == 1):
        raise InputError("its rows differ in length, so it is damaged or cut short. Get it again")
    if width == 2:
        values, step_s = values[1::2], _even_step(values[::2], values[1::2], step_s)
    elif width > 1 and (_rises(values[::width]) or (width < _LEAST_SAMPLES_A_ROW and count != len(values))):
        if (values >= 0).all():
            raise a_spectrum()
        raise InputError("it has {count} columns. Keep only the time and one horizontal acceleration", count=width)
    if _has_one_sign(values):
        raise a_spectrum()
    return Record(counted(values, count), step_s, unit)


def _is_a_step(values: Floats, widths: list[int]) -> bool:
    """Whether the first row is the number of samples and their step, rather than a late time and a sample."""
    return 0 < values[1] <= LONGEST_STEP_S and (widths[1] != 2 or values[2] < values[0])


def _rises(values: Floats) -> bool:
    return bool((np.diff(values) >= 0).all() and values[-1] > values[0])


def _has_one_sign(values: Floats) -> bool:
    """A raw record may lie all above 0, on its offset; but then it crosses its mean often."""
    return bool(values.min() >= 0 and values.max() > 0 and np.count_nonzero(np.diff(values > values.mean())) < 20)


def _even_step(time_s: Floats, values: Floats, stated_s: float) -> float:
    """Times may be rounded, so the step comes from the first and the last."""
    step_s = float(time_s[-1] - time_s[0]) / (len(time_s) - 1)
    if _rises(time_s) and np.abs(time_s - np.linspace(time_s[0], time_s[-1], len(time_s))).max() < 0.45 * step_s:
        return step_s if step_s <= LONGEST_STEP_S else math.nan if math.isnan(stated_s) else stated_s
    if values.min() >= 0:
        raise a_spectrum()
    raise InputError("its first column is not a time at even steps. Export it again at one step, with more digits")
