"""Plain text: acceleration alone, or beside the time; or in rows of several samples, as SHAKE has it."""

from __future__ import annotations

import math
import re

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError
from .components import in_header, refuse_vertical
from .record import (
    NUMBER,
    STATED_PEAK,
    NotAMotionError,
    Record,
    Text,
    a_spectrum,
    counted,
    refuse_other_quantity,
    to_float,
    unit_in,
)

LONGEST_STEP_S = 0.05
_STEP = (
    r"\b(?:dt|delta[ _]?t|time[ _]?(?:step|increment)|sampling[ _](?:interval|period)|"
    r"(?:passo|intervallo)(?: temporale| di campionamento)?)\s*(?:[(\[]s(?:ec)?[)\]])?"
)
_RATE = r"(?:sampling[ _](?:rate|frequency)|frequenza di campionamento)\s*(?:[(\[]hz[)\]])?"
_COUNT = r"\bnpts|(?:number|no\.?) of (?:points|samples|data)|numero (?:di )?(?:punti|campioni)"
_OTHER_BY_NAME = re.compile(
    r"(?<![a-z])(vel|veloc[a-z]*|dis|disp|displ[a-z]*|spost[a-z]*)(?![a-z])[^/]*$", re.IGNORECASE
)
_LEAST_ROWS, _LEAST_PERIODS, _MOST_PERIODS, _LEAST_SAMPLES_A_ROW = 50, 5, 500, 5


def read(text: Text) -> Record:
    titles = next((line for line in reversed(text.header) if line.strip()), "")
    _check_is_an_accelerogram(text, titles)
    notes = refuse_vertical(in_header(text), text.name)
    values, widths = text.rows()
    count, step_s = text.number(_COUNT), text.number(_STEP)
    if text.find(rf"{_STEP}[\s:=]*[\d.,]+\s*ms\b"):
        step_s /= 1000
    if math.isnan(step_s) and (rate_hz := text.number(_RATE)) > 0:
        step_s = 1 / rate_hz
    if n_rows := _rows_of_sizes(values, widths):
        sizes, values, widths = values[: sum(widths[:n_rows])], values[sum(widths[:n_rows]) :], widths[n_rows:]
        count, step_s = next(filter(_is_a_count, sizes), count), next(filter(_is_a_step, sizes), step_s)

    width = widths[0]
    if any(each != width for each in widths[:-1]) or widths[-1] > width or (width == 2 and widths[-1] == 1):
        raise InputError("its rows differ in length, so it is damaged or cut short. Get it again")
    if width == 2:
        time_s, values = sorted((values[::2], values[1::2]), key=lambda column: not _rises(column))
        step_s = _even_step(time_s, values, step_s)
    elif width > 1 and _are_columns(values, width, count):
        if (values >= 0).all():
            raise a_spectrum()
        raise InputError("it has {count} columns. Keep only the time and one horizontal acceleration", count=width)
    if _has_one_sign(values):
        raise a_spectrum()
    return Record(counted(values, count), step_s, _unit(text, titles, values), notes)


def _check_is_an_accelerogram(text: Text, titles: str) -> None:
    def names(pattern: str) -> bool:
        return re.search(pattern, titles, re.IGNORECASE) is not None

    if names(r"^\W*(period|freq)") and not names(r"ritorno|campion|range|[:=]"):
        raise a_spectrum()
    top = text.unbroken_rows()
    is_signed, is_timed = any(re.search(r"(?<![eE])-", line) for line in top), text.find(r"\b(time|tempo|dt)\b|^\W*t\b")
    if text.find(r"spectr|spettr|\bperiod|\bfreq|\bp?sa\b") and not (
        is_timed or (is_signed and len(top) > _MOST_PERIODS)
    ):
        raise a_spectrum()
    if len(top) < _LEAST_ROWS:
        if len(top) >= _LEAST_PERIODS and not is_signed:
            raise NotAMotionError("it is a spectrum or another short table, not a motion. Give the accelerogram")
        raise NotAMotionError("it has no column of samples. Give PEER AT2, ESM or ITACA ASCII, or one or two columns")
    if names(r"\bacc") or unit_in(titles):
        return
    if names(r"\b(strain|stress|deformaz)"):
        raise NotAMotionError("it holds strain or stress, not acceleration. Give the accelerogram")
    other = r"\b(vel|disp|spost)|\bc?m ?/ ?s\b"
    is_silent = not (text.find(r"\bacc") or unit_in("\n".join(text.header)))
    if (names(other) and not names(r"[:=]")) or (is_silent and (text.find(other) or _OTHER_BY_NAME.search(text.name))):
        refuse_other_quantity("velocity")


def _unit(text: Text, titles: str, values: Floats) -> str | None:
    """A line that gives a peak often does so in another unit. It counts only if the samples have that peak."""
    peak = np.abs(values).max()

    def counts(line: str) -> bool:
        stated = STATED_PEAK.search(line)
        return stated is None or any(
            math.isclose(abs(to_float(each)), peak, rel_tol=0.05) for each in re.findall(NUMBER, stated[1])
        )

    return (unit_in(titles) if counts(titles) else None) or unit_in("\n".join(filter(counts, text.header)))


def _is_a_count(value: float) -> bool:
    return value >= _LEAST_ROWS and value % 1 == 0


def _is_a_step(value: float) -> bool:
    return 0 < value <= LONGEST_STEP_S


def _is_a_round_step(value: float) -> bool:
    """Of 20 to 2,000 samples a second, as a first sample hardly is."""
    return 5e-4 <= value <= LONGEST_STEP_S and round(1 / value, 6) % 1 == 0


def _rows_of_sizes(values: Floats, widths: list[int]) -> int:
    """How many rows at the top are the number of samples and their step, without a word to say so."""
    low, high = sorted(values[:2])
    is_pair = _is_a_count(high) and _is_a_step(low)
    if widths[0] == 2:  # or a late time, and its sample
        return int(is_pair and (widths[1] != 2 or max(values[2:4]) < high))
    if widths[0] != 1:
        return 0
    if is_pair and widths[1] == 1 and _is_a_round_step(low):
        return 2
    stands_out = widths[1] != 1 or values[0] > 10 * np.abs(values[1:20]).max()
    return int(stands_out and (_is_a_count(values[0]) or _is_a_round_step(values[0])))


def _are_columns(values: Floats, width: int, count: float) -> bool:
    """Records side by side are smoother down the page than across it."""
    is_smoother_down = np.abs(values[width:] - values[:-width]).mean() < 0.8 * np.abs(np.diff(values)).mean()
    return _rises(values[::width]) or (count != len(values) and (width < _LEAST_SAMPLES_A_ROW or is_smoother_down))


def _rises(values: Floats) -> bool:
    return bool((np.diff(values) >= 0).all() and values[-1] > values[0])


def _has_one_sign(values: Floats) -> bool:
    """A raw record may lie all above 0, on its offset, but crosses its mean often. A test pulse comes to rest."""
    is_smooth = np.count_nonzero(np.diff(values > values.mean())) < 20
    return bool(values.min() >= 0 and is_smooth and len(np.unique(values)) > 2)


def _even_step(time_s: Floats, values: Floats, stated_s: float) -> float:
    """Times may be rounded, so the step comes from the first and the last."""
    step_s = float(time_s[-1] - time_s[0]) / (len(time_s) - 1)
    if _rises(time_s) and np.abs(time_s - np.linspace(time_s[0], time_s[-1], len(time_s))).max() < 0.45 * step_s:
        return step_s if step_s <= LONGEST_STEP_S else math.nan if math.isnan(stated_s) else stated_s
    if values.min() >= 0:
        raise a_spectrum()
    raise InputError("its first column is not a time at even steps. Export it again at one step, with more digits")
