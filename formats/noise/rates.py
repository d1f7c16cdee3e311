"""The sampling rate of a text recording, where its header may give several, or none that is sure."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence

from ...core.messages import InputError, Message, listed
from .columns import Columns
from .contents import Contents
from .headers import LONGEST_LINE, UNIT

_NUMBER = r"(?<![\d.,])(\d*[.,]?\d+(?:e[-+]?\d+)?)(?![.,]?\d)"
_PER_SECOND = r"sps|(?:samples?|campioni|camp\.?)\s*(?:/|per|al)\s*s(?:ec\w*)?"
_WORDS = r"[^=:;,]{0,40}?"  # after a key, as in "Sampling rate after decimation"
_RATE = (
    rf"(?:(?:re|down)?samp\w*[ _]?(?:rate|freq\w*)|freq\w*\.?[ _](?:di )?(?:ri)?camp\w*\.?){_WORDS}"
    rf"|(?:{_PER_SECOND})(?=\s*[=:])"
    rf"|(?:resampl|downsampl|decima|ricampion)\w* (?:to|at|a)|(?:fs|rate|(?<![\d(])(?<!\d )sps){UNIT}"
)
_INTERVAL = (
    rf"(?:sampl\w*[ _]?(?:interval|period)|(?:passo|intervallo|periodo) (?:di )?camp\w*\.?){_WORDS}|(?:dt|delta){UNIT}"
)
_LOOSE_RATE = rf"(?:f\.?c\.?|freq\w*\.?(?: (?:di )?acq\w*)?|campionamento|sampling){UNIT}"
_STATEMENT = re.compile(
    rf"(?<![a-z])(?:(?P<interval>{_INTERVAL})|{_RATE}|(?P<loose>{_LOOSE_RATE}))[\s=:;,\"]+{_NUMBER}(?!\s*[=:])\s*(\w*)",
    re.IGNORECASE,
)
_OF_ANOTHER_THING = re.compile(r"gps|gnss|temperat|batter|aux|soh|baud|bit\W*rate|clock|drift|refresh")
_OF_A_FILTER = re.compile(r"filt|band|notch|(?:low|high)\W?pass|passa|cut\W?off|taglio|corner|mains|rete|nyquist")
_EARLIER = re.compile(r"origin|nativ|(?<![a-z])(?:raw|adc|input|before|prima|pre)(?![a-z])")
_FINAL = re.compile(r"decima|resampl|downsampl|ricampion|output|final|effe[ct]tiv|export|esport")
_DECIMATION = re.compile(r"(?i)(?:decima|downsampl|sottocampion)\w*(?:[ _](?:factor|ratio|by|di|per))?[\s=:;x]+(\d+)\b")
_DURATION = (
    r"(?:(?:record\w*|trace|total)[ _])?(?:duration|length)|durata(?: (?:della )?(?:registr|acquis|misur|total)\w+)?"
)
_SAME_RATE = 0.01
# Ours. A geophone's own frequency is under the least rate, and a header's duration is rounded.
_LEAST_LIKELY_HZ, _SAME_DURATION = 20.0, 0.05
_USUAL_HZ = (50, 62.5, 64, 80, 100, 125, 128, 200, 250, 256, 300, 400, 500, 512, 600, 1000, 1024, 2000)


def is_same(one_hz: float, other_hz: float | None) -> bool:
    return other_hz is not None and math.isclose(one_hz, other_hz, rel_tol=_SAME_RATE)


def own_rate_hz(
    text: Columns, n_rows: int | None, given_hz: float | None, notes: list[Message], timed_hz: float | None = None
) -> float | None:
    """By the header and by a column of times. Where they leave a choice, only the user's `given_hz` makes it.

    `n_rows` is None for a file that is known to be cut short.
    """
    stated = _stated(text.header)
    rates_hz = _distinct(_sure_rates_hz(stated, text.header) or ([] if timed_hz else stated["loose"]))
    if timed_hz:
        if not rates_hz or (agreed_hz := [each for each in rates_hz if is_same(each, timed_hz)]):
            return agreed_hz[0] if rates_hz else timed_hz
        doubt = Message("its header gives {stated:g} Hz, and its times {rate:g} Hz", stated=rates_hz[0], rate=timed_hz)
        return _chosen([*rates_hz, timed_hz], given_hz, doubt, notes)
    if not rates_hz:
        _question(stated["earlier"] + stated["unsure"], given_hz)
        return None
    doubt = Message("its header gives several sampling rates ({rates} Hz)", rates=_as_text(rates_hz))
    length_s, rounding_s = _duration_s(text)
    slack_s = max(_SAME_DURATION * length_s, 2 * rounding_s)
    if n_rows and length_s and (fitting_hz := [each for each in rates_hz if abs(n_rows / each - length_s) <= slack_s]):
        rates_hz = fitting_hz
    elif n_rows and length_s:
        # Too few rows are those of a file that is cut short, unless they fill the duration at a usual rate.
        usual_hz = [each for each in _USUAL_HZ if abs(n_rows / each - length_s) <= rounding_s + 1]
        if usual_hz or n_rows / length_s > max(rates_hz):
            implied_hz = usual_hz[0] if usual_hz else float(f"{n_rows / length_s:.4g}")
            template = "its header gives {rates} Hz, but {count:,} samples in {length:g} s make {rate:g} Hz"
            doubt = Message(template, rates=_as_text(rates_hz), count=n_rows, length=length_s, rate=implied_hz)
            rates_hz = [*rates_hz, implied_hz]
    return rates_hz[0] if len(rates_hz) == 1 else _chosen(rates_hz, given_hz, doubt, notes)


def question_step(step: float, given_hz: float) -> None:
    """Times with no unit are no mere count of the rows if, as milliseconds, they make a usual rate."""
    usual_hz = [each for each in _USUAL_HZ if is_same(each, 1000 / step)]
    if step != 1 and usual_hz and not is_same(usual_hz[0], given_hz):
        raise InputError(
            "its times make {rate:g} Hz if they are in ms: if so, set SAMPLE_RATE to that; if not, add a line such "
            "as 'Sampling rate: 200 Hz'",
            rate=usual_hz[0],
        )


def note_if_cut(text: Columns, held_s: float, contents: Contents) -> None:
    length_s, rounding_s = _duration_s(text)
    if held_s < (1 - _SAME_DURATION) * length_s - 2 * rounding_s:
        contents.note_cut(held_s, length_s)


def _duration_s(text: Columns) -> tuple[float, float]:
    """The header's, and by how much it may be rounded; 0 if it has none whose unit is plain."""
    written = text.value(rf"(?:{_DURATION})(?={UNIT}\s*[=:;])")[:LONGEST_LINE].lower().replace(",", ".")
    written = re.sub(r"^[(\[](\w+)[)\]][\s=:;]+([\d.]+)", r"\2\1", written)
    written = re.sub(r"^(\d+):(\d\d):(\d\d)", r"\1h\2min\3s", written)
    number = r"(\d{1,9}(?:\.\d+)?)\s*"
    found = re.match(
        rf"(?:{number}(?:h|or[ae])[a-z]*\s*)?(?:{number}(?:min[a-z]*|mn|'(?!'))\s*)?(?:{number}(?:s(?:ec\w*)?\b|''))?",
        written,
    )
    parts = [(float(part), unit_s) for part, unit_s in zip(found.groups() if found else (), (3600, 60, 1)) if part]
    return (sum(part * unit_s for part, unit_s in parts), min(parts[-1][1], 60) / 2) if parts else (0.0, 0.0)


def _chosen(rates_hz: Sequence[float], given_hz: float | None, doubt: Message, notes: list[Message]) -> float:
    if given_hz is None or not any(is_same(each, given_hz) for each in rates_hz):
        raise InputError("{doubt}: set SAMPLE_RATE to the right one, or correct the header", doubt=doubt)
    notes.append(Message("{doubt}: SAMPLE_RATE settles it at {rate:g} Hz", doubt=doubt, rate=given_hz))
    return given_hz


def _question(unsure_hz: Sequence[float], given_hz: float | None) -> None:
    """One SAMPLE_RATE serves a whole folder, so it may not be meant for this file."""
    if unsure_hz and not any(is_same(each, given_hz) for each in unsure_hz):
        raise InputError(
            "its header has {rates} Hz, which may be its sampling rate: if so, set SAMPLE_RATE to that; if not, add a "
            "line such as 'Sampling rate: 200 Hz'",
            rates=_as_text(_distinct(unsure_hz)),
        )


def _sure_rates_hz(stated: dict[str, list[float]], header: Sequence[str]) -> list[float]:
    """A rate beside a factor of decimation may be the one before it or the one after."""
    if stated["final"]:
        return stated["final"]
    factor = max((int(each[:9]) for line in header for each in _DECIMATION.findall(line[:LONGEST_LINE])), default=0)
    if factor <= 1:
        return stated["plain"]
    if stated["earlier"]:
        return [*stated["plain"], min(stated["earlier"]) / factor]
    return [each / by for each in stated["plain"] or stated["loose"] for by in (1, factor)]


def _stated(header: Sequence[str]) -> dict[str, list[float]]:
    """The rates, by what their words make of them."""
    stated: dict[str, list[float]] = {kind: [] for kind in ("final", "plain", "earlier", "loose", "unsure")}
    for line in header:
        for kind, rate_hz in _rates_in(line[:LONGEST_LINE].lower()):
            if 0 < rate_hz < math.inf and (kind != "unsure" or rate_hz >= _LEAST_LIKELY_HZ):
                stated[kind].append(rate_hz)
    return stated


def _rates_in(line: str) -> Iterator[tuple[str, float]]:
    for found in _STATEMENT.finditer(line):
        key = line[found.start() : found.start(3)]
        words = re.split(r"[\d,;:=|]", line[: found.start()])[-1] + key
        in_key = re.search(r"[(\[]\s*(k?hz|[muµμ]?s(?:ec)?)\s*[)\]]", key)
        rate_hz = _in_hz(found[3], in_key[1] if in_key else found[4], bool(found["interval"]))
        if _OF_ANOTHER_THING.search(words) or (found["loose"] and _OF_A_FILTER.search(line)):
            continue
        if found["loose"]:  # Fc may also be a filter's corner
            yield "loose" if rate_hz in _USUAL_HZ else "unsure", rate_hz
        else:
            yield "earlier" if _EARLIER.search(words) else "final" if _FINAL.search(words) else "plain", rate_hz
    if not _OF_A_FILTER.search(line):
        for number, unit in re.findall(rf"{_NUMBER}\s*(k?hz|{_PER_SECOND})(?![a-z])", line):
            is_rate = "hz" not in unit and not _OF_ANOTHER_THING.search(line) and not _EARLIER.search(line)
            yield "loose" if is_rate else "unsure", _in_hz(number, unit, is_interval=False)


def _in_hz(number: str, unit: str, is_interval: bool) -> float:
    """0 unless the unit is plain: 'dt = 4' may be in ms, and 'FS = 5 V' is a full scale."""
    value = float(number.replace(",", "."))
    if not value or unit in ("v", "mv", "g", "db"):
        return 0.0
    if re.fullmatch(r"ms(ec)?|millis\w+|[uµμ]s(ec)?|micros\w+", unit):
        return (1e3 if unit.startswith(("ms", "mil")) else 1e6) / value
    if is_interval:
        return 1 / value if value <= 0.1 else 0.0
    return value * 1000 if unit == "khz" or re.fullmatch(r"[1-9][.,]\d{3}", number) else value


def _distinct(rates_hz: Sequence[float]) -> list[float]:
    """Of two that agree, the rounder: an interval is often written with too few digits."""
    distinct: list[float] = []
    for rate_hz in sorted(dict.fromkeys(rates_hz), key=lambda each: each != round(each)):
        if not any(is_same(rate_hz, each) for each in distinct):
            distinct.append(rate_hz)
    return distinct


def _as_text(rates_hz: Sequence[float]) -> str:
    return listed(f"{each:g}" for each in rates_hz)
