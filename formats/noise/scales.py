"""The units and gains that a text's header gives its three components. Only those that differ change H/V."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, Message, listed
from . import headers, order
from .columns import Columns

_KINDS = {
    "divisor": r"divide by|dividi per",
    "gain": r"(?!again)[a-z]*gains?|guadagn[oi]|amplifica[tz]ione?",
    "sensitivity": r"sens|sensitivit\w+|sensibilit\w+|generator constant|costante di trasduzione",
    "factor": r"(?<!full.)(?<!fondo.)scal(?:[ea]|ing)|factors?|fattor[ei]|calib[a-z]*|conversione?|multiplier|lsb",
    "unit": r"units?|unit[aà]",
}
_PREFIXES = {"": 1.0, "c": 1e-2, "m": 1e-3, "u": 1e-6, "µ": 1e-6, "μ": 1e-6, "micro": 1e-6, "n": 1e-9}
_UNIT = rf"(?<![a-z/])({'|'.join(_PREFIXES)})(m/s(?:ec)?(?:\^?2|²|/s)?|v(?:olts?)?|g|gal|counts?|conteggi)(?![a-z/])"
_TOKEN = re.compile(
    "|".join(rf"(?<![a-z])(?P<{kind}>{words})(?![a-z])" for kind, words in _KINDS.items())
    + rf"|(?P<channel>{order.CHANNEL}|\b\d(?=\s*(?::\s|=)))"
    + r"|(?P<number>(?:\bx)?-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)\s*(?P<of>[a-zµμ(]+/[^\s,;]+|(?:db|m?v|hz|x)\b(?!\s*[:=])|%)?"
    + r"|(?P<word>[a-zµμ]+/[^\s,;\]]+|[a-z]-[a-z]\b|[^\W\d_]+)"
)
_ANY_KIND = re.compile("|".join(_KINDS.values()), re.IGNORECASE)
_PER_COUNT = re.compile(r"(?:/|per )\(?(?:count|conteggio|digit|bit|lsb)")
_PER_VOLT = re.compile(r"m/s\)?/m?v")
_ALREADY_OUT = re.compile(r"(?i)already|removed|corrected|calibrated|compensa|già|rimoss|corrett[io]|calibrat[io]\b")
_SETTINGS = ("high", "low", "alto", "basso")
_OTHER_NUMBERS = re.compile(
    r"\b(?:19|20)\d\d[-/.]\d\d?[-/.]\d\d?|\b\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d\b"
    r"|\b\d\d?:\d\d:\d\d\b|damping.factor|fattore.di.smorz"
)
_MOST_HARMLESS_RATIO = 1.1  # ours: the geophones of one sensor differ by some per cent


class _Value(NamedTuple):
    written: str
    unit: str = ""

    @property
    def factor(self) -> float:
        number = np.nan if self.written in _SETTINGS else float(self.written)
        with np.errstate(over="ignore"):
            return float(np.power(10.0, number / 20) if self.unit == "db" else abs(number))


def equalised(
    text: Columns, samples: Floats, axes: Sequence[str], notes: list[Message], columns: Sequence[int] = (0, 1, 2)
) -> Floats:
    """The three components on one scale. They are in the order of the file, whose `columns` they are."""
    if text.thousands_mark:
        notes.append(Message("the '{mark}' in its numbers is read as the mark of thousands", mark=text.thousands_mark))
    rows = [[row[column].lower() for column in columns] for row in headers.title_rows(text, text.n_columns())]
    titles = next((row for row in rows if all(re.match(order.CHANNEL, cell) for cell in row)), [""] * 3)
    stated = _by_column(text.header, axes, titles)
    # In a row of titles, a bare V is the vertical.
    with_units = [
        row if all(_unit([cell]) for cell in row) else [re.sub(r"^[^(\[]*", "", cell) for cell in row] for row in rows
    ]
    units = [
        _unit([*(row[place] for row in with_units), *(value.written for value in said)])
        for place, said in enumerate(stated.pop("unit", [[], [], []]))
    ]
    factors = _unit_factors(units, notes)
    if "divisor" in stated:  # the user's word
        stated = {"divisor": stated["divisor"]}
    is_of_ground = any(unit and unit[2].startswith(("m/", "g")) for unit in units)
    is_raw = not is_of_ground and not any(map(_ALREADY_OUT.search, text.header))
    for kind, values in stated.items():
        if any(set(own) != set(values[0]) for own in values):
            is_counts = is_raw and np.array_equal(samples, np.round(samples), equal_nan=True)
            factors = factors * _gain_factors(kind, values, is_counts, notes)
    with np.errstate(all="ignore"):
        return samples if (factors == 1).all() else samples * factors[:, None]


def _unit(texts: Sequence[str]) -> re.Match[str] | None:
    return next(filter(None, (re.search(rf"{_UNIT}\W*$", text) for text in texts)), None)


def _unit_factors(units: Sequence[re.Match[str] | None], notes: list[Message]) -> Floats:
    known = [unit for unit in units if unit]
    spellings = {r"ec|olts?|(?<=count)s": "", r"\^2|²|/s(?<=s/s)": "2"}
    quantities = [unit[2] for unit in known]
    for spelling, plain in spellings.items():
        quantities = [re.sub(spelling, plain, each) for each in quantities]
    factors = np.array([_PREFIXES[unit[1]] for unit in known])
    if len(set(zip(factors, quantities))) <= 1:
        return np.ones(3)
    names = listed(unit[1] + unit[2] if unit else "?" for unit in units)
    if len(known) < 3 or len(set(quantities)) > 1:
        raise InputError("its components are in different units ({units}). Export them again in one", units=names)
    notes.append(Message("its components are in different units ({units}), and are brought to one", units=names))
    return factors / factors.min()


def _gain_factors(kind: str, values: Sequence[list[_Value]], is_counts: bool, notes: list[Message]) -> Floats:
    """A gain divides whole counts. Samples that are no longer counts may have had it taken out already."""
    gains = listed("/".join(f"{one.written}{' dB' * (one.unit == 'db')}" for one in own) or "?" for own in values)
    units = {one.unit for own in values for one in own}
    factors = np.array([own[0].factor if len(own) == 1 else np.nan for own in values])
    if len(units - {""}) <= 1 and np.isfinite(factors).all() and factors.all():
        multiplies = bool(_PER_COUNT.search(unit := max(units)))
        is_plain = multiplies or (kind != "factor" and not _PER_VOLT.search(unit))
        if kind == "divisor" or (is_counts and is_plain):
            notes.append(Message("the different gains of its components ({gains}) are taken out", gains=gains))
            return factors if multiplies else 1 / factors
        if factors.max() <= _MOST_HARMLESS_RATIO * factors.min():
            template = (
                "its traces have different gains ({gains}), which are not taken out: check the height of the curve"
            )
            notes.append(Message(template, gains=gains))
            return np.ones(3)
    raise InputError(
        "its header gives its components different factors ({gains}), and not how to apply them. Add a line such as "
        "'Divide by: 4 1 1', in the order of the columns, or 'Divide by: 1 1 1' if the samples are already corrected",
        gains=gains,
    )


def _by_column(header: Sequence[str], axes: Sequence[str], titles: Sequence[str]) -> dict[str, list[list[_Value]]]:
    """By kind, the values of each of the three columns. One that no label ties to a column holds for all."""
    said: dict[str, list[tuple[str, _Value]]] = defaultdict(list)
    for line in filter(_ANY_KIND.search, header):
        for kind, label, value in _statements(line[: headers.LONGEST_LINE]):
            said[kind].append((label, value))
    stated = {}
    for kind, pairs in said.items():
        numbered = order.places_of({int(label[1:]) for label, _ in pairs if label.startswith("#")}, titles)
        columns: list[list[_Value]] = [[], [], []]
        common = [value for label, value in pairs if not label]
        for label, value in pairs:
            if label.startswith("#"):
                places = [numbered[int(label[1:])]] if int(label[1:]) in numbered else []
            elif label.startswith("@"):
                places = [int(label[1:])]
            else:
                horizontals = [place for place, axis in enumerate(axes) if axis != "Z" and label]
                places = [axes.index(label)] if label and label in axes else horizontals
            for place in places:
                columns[place] += [value] * (value not in columns[place])
        if len(common) == 3 and not any(columns) and kind in ("gain", "sensitivity") and len(set(common)) > 1:
            columns[0] = common  # a line for each, under names that are not known
        is_one_value = len({value.written for _, value in pairs}) == 1
        stated[kind] = [own or (common[:1] if is_one_value or kind == "unit" else []) for own in columns]
    return stated


def _statements(line: str) -> Iterator[tuple[str, str, _Value]]:
    """The kind, the label and the value. A label is an axis, H, #2 for a channel, @0 for a place in a list, or none.

    >>> [(label, value.written) for _, label, value in _statements("Gain (Z, N): 4, 1,5; CH3 gain = 2")]
    [('Z', '4'), ('N', '1.5'), ('#3', '2')]
    """
    line = _OTHER_NUMBERS.sub(" ", re.sub(r" e (?=[A-Z])", " ", line).lower())
    if not re.search(r"\d,[\d.]+,\d", line):
        line = re.sub(r"(?<=\d),(?=\d)", ".", line)
    in_key = re.search(r"[(\[](db|[^\[\]\s]{0,20}/[^\[\]\s]{0,20}|mv)[)\]]", line)
    kind, is_closed, after_value = "", False, False
    labels: list[str] = []
    groups: list[tuple[str, list[str], list[_Value]]] = []
    for token in _TOKEN.finditer(line := line.replace(in_key[0], " ") if in_key and "unit" not in line else line):
        is_key = re.match(r"\s*[:=]", line[token.end() :])
        is_unit = kind == "unit" and not is_key and re.fullmatch(_UNIT, token[0].rstrip(")"))
        if token.lastgroup in _KINDS:
            kind = kind if kind and token.lastgroup == "factor" and not after_value else str(token.lastgroup)
            is_closed = False
            groups.append((kind, labels, []))
        elif is_unit or (token["number"] and kind != "unit") or (kind == "gain" and token[0] in _SETTINGS):
            if groups and not is_closed and token["of"] not in ("hz", "%"):
                unit = token["of"] or (in_key[1] if in_key else "db" * bool(re.search(r"(?<![a-z])db\b", line)))
                written = f"{float(token['number'].lstrip('x')):g}" if token["number"] else token[0]
                groups[-1][2].append(_Value(written, "" if unit == "x" or is_unit else unit))
                after_value = True
        elif label := _label(token):
            if after_value:
                labels, after_value, is_closed = [], False, False
                groups.append((kind, labels, []))
            labels.append(label)
        else:
            is_closed = after_value
    for kind, written_labels, values in groups:
        labels = ["@0", "@1", "@2"] if not written_labels and len(values) == 3 else written_labels
        if len(labels) == len(values):
            yield from ((kind, label, value) for label, value in zip(labels, values))
        elif values:
            yield from ((kind, label, value) for label in labels or [""] for value in values[: 3 if labels else 1])


def _label(token: re.Match[str]) -> str:
    if token["channel"]:
        return "#" + re.sub(r"\D", "", token[0])
    word = token["word"] or ""
    return "H" if re.fullmatch(r"h|hor\w*|orizz\w*", word) else "" if "/" in word else headers.axis_of(word)
