"""Text whose columns are set apart by spaces: aligned, so that an empty cell shows, or not."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from ..numbers import is_number, number_or_nan
from ..water_words import names_water
from .vocabulary import is_unit

_WORD = re.compile(r"\S+")
_WORD_WITH_UNIT = re.compile(r"\S+(?: [(\[][^)\]]*[)\]])?")
_PHRASE = re.compile(r"\S+(?: \S+)*")
_UP_TO_A_UNIT = re.compile(r"[^\s(\[][^(\[]*(?:[(\[][^)\]]*[)\]])?")
_LABEL = re.compile(r"[:=](\s|$)|\s[:=]|[^\d\s][:=]")  # as in "Falda: 1,5", but not in "44:25:30"
_PAGE = re.compile(r"\s*(pag(ina|e)?|foglio)\b", re.IGNORECASE)
_INTERVAL = re.compile(r"(?:^|(?<=  )|(?<=^ ))(\d+[.,]\d+) - {1,2}(\d+[.,]\d+)(?=  )")
_MAX_WIDTH, _LINES_OF_A_HEADER = 2000, 4
Span = tuple[int, int]


def count_words(text: str) -> int:
    """Without making them, so that a file beyond the limits costs no memory."""
    count = 0
    for start in range(0, len(text), 1_000_000):
        count += len(text[start : start + 1_000_000].split())
    return count


def split(lines: list[str]) -> tuple[list[list[str]], bool]:
    """The rows, and whether the columns are aligned. The longest run of numbers sets the headers' columns too."""
    lines = [line.expandtabs().replace("\xa0", " ") for line in lines]
    lines = [_INTERVAL.sub(_closed_up, line) if " - " in line and "  " in line.strip() else line for line in lines]
    is_data = [_looks_like_data(line) for line in lines]
    body = _longest_run(lines, is_data)
    if not body:
        return [_PHRASE.findall(line) if "  " in line.strip() else line.split() for line in lines], False
    _join_labels_to_values(lines, is_data, body)
    # Where wide gaps part the columns, a single space is inside a cell, as in "CPT 01".
    has_phrases = all("  " in line.strip() and not re.search(r"[\d.,] [-+.\d]", line) for line in body)
    cell = _PHRASE if has_phrases else _WORD
    counts = Counter(len(cell.findall(line)) for line in body)
    spans = _spans(body, cell)
    is_aligned = len(spans) >= max(counts) and all(_fits(line, cell, spans) for line in body if len(counts) > 1)
    is_aligned &= len(spans) == max(counts) or has_phrases
    n_columns = len(spans) if is_aligned else counts.most_common(1)[0][0]

    first = lines.index(body[0])
    blanks = _blank_columns(lines[max(first - _LINES_OF_A_HEADER, 0) : first], spans) if is_aligned else []
    all_spans = sorted([*spans, *blanks])

    def with_blanks(found: list[str]) -> list[str]:
        filled = iter(found)
        return ["" if span in blanks else next(filled) for span in all_spans] if blanks else found

    def cells(line: str, data: bool, below: str) -> list[str]:
        if not data and (_LABEL.search(line) or _PAGE.match(line)):
            return [line.strip()]
        # Over numbers that only single spaces part, the places of the words mean nothing, but their count does.
        if not data and "  " not in below.strip() and len(found := _WORD_WITH_UNIT.findall(line)) == len(below.split()):
            return found
        for pattern in (cell,) if data else (_PHRASE, _WORD_WITH_UNIT, _UP_TO_A_UNIT):
            found = [text.strip() for text in pattern.findall(line)]
            if len(found) == n_columns + len(blanks):
                return found
            if data and len(found) == n_columns:
                return with_blanks(found)
        return (
            _by_position(line, all_spans)
            if is_aligned and line.strip()
            else (cell if data else _WORD_WITH_UNIT).findall(line)
        )

    rows, below = [], ""
    for line, data in zip(reversed(lines), reversed(is_data)):
        rows.append(cells(line, data, below))
        below = line if data else below
    return rows[::-1], is_aligned


def _join_labels_to_values(lines: list[str], is_data: list[bool], body: list[str]) -> None:
    """A line of labels, the water's among them, over one line of their values becomes "label: value" pairs."""
    for at, (labels, values) in enumerate(zip(lines, lines[1:])):
        if is_data[at] or not names_water(labels) or re.search(r"(?<![Hh])\d|[:=]", labels) or values in body:
            continue
        names, given = (list(_PHRASE.finditer(line)) for line in (labels, values))
        is_table = any(is_data[at + 2 : at + 3]) or any(is_unit(each[0]) and each[0] != "-" for each in given)
        if is_table or min(len(names), len(given)) < 2 or _LABEL.search(values) or not re.search(r"\d", values):
            continue
        spans = [name.span() for name in names]
        places = range(len(names)) if len(given) == len(names) else [_nearest(each.span(), spans) for each in given]
        if len(set(places)) == len(given) and not names_water(values):
            lines[at] = "  ".join(f"{names[place][0]}: {value[0]}" for place, value in zip(places, given))
            lines[at + 1], is_data[at + 1] = "", False


def _blank_columns(above: list[str], spans: list[Span]) -> list[Span]:
    """Where a header has one name over each column of numbers, its other names are over empty columns."""
    for line in above:
        names = list(_PHRASE.finditer(line))
        under = [[span for span in spans if span[0] < name.end() and name.start() < span[1]] for name in names]
        blanks = [name for name, own in zip(names, under) if not own]
        is_header = [own for own in under if own] == [[span] for span in spans] and not _LABEL.search(line)
        are_names = all(name[0][0].isalpha() and not is_unit(name[0]) for name in blanks)
        if blanks and is_header and are_names and not any(map(is_number, line.split())):
            return [name.span() for name in blanks]
    return []


def _closed_up(found: re.Match[str]) -> str:
    """An interval such as "0,20 - 0,40" as one word of the same width."""
    return (
        f"{found[1]}-{found[2]}".center(len(found[0]))
        if number_or_nan(found[1]) < number_or_nan(found[2])
        else found[0]
    )


def _looks_like_data(line: str) -> bool:
    words = line.split()
    return (
        len(words) > 1
        and not _LABEL.search(line)
        and not _PAGE.match(line)
        and 3 * sum(map(_is_figure, words)) >= len(words)
        and not re.search(r"[(\[]", line)
    )


def _is_figure(word: str) -> bool:
    return is_number(word) or re.match(r"[NSEW]?\d+[°º]|\d+[.,]\d+-\d", word) is not None


def _longest_run(lines: list[str], is_data: list[bool]) -> list[str]:
    runs: list[list[str]] = [[]]
    for line, data in zip(lines, is_data):
        if data:
            runs[-1].append(line)
        elif line.strip():
            runs.append([])
    return max(runs, key=len)


def _spans(body: list[str], cell: re.Pattern[str]) -> list[Span]:
    """The stretches of the line that any row writes in."""
    used = np.zeros(_MAX_WIDTH + 2, dtype=np.int8)
    for start, end in {found.span() for line in body for found in cell.finditer(line[:_MAX_WIDTH])}:
        used[start + 1 : end + 1] = 1
    edges = np.flatnonzero(np.diff(used)).tolist()
    return list(zip(edges[::2], edges[1::2]))


def _fits(line: str, cell: re.Pattern[str], spans: list[Span]) -> bool:
    places = [_nearest(found.span(), spans) for found in cell.finditer(line)]
    return len(set(places)) == len(places)


def _nearest(word: Span, spans: list[Span]) -> int:
    """By overlap, which is negative by the width of the gap where there is none."""
    return max(range(len(spans)), key=lambda number: min(word[1], spans[number][1]) - max(word[0], spans[number][0]))


def _by_position(line: str, spans: list[Span]) -> list[str]:
    cells: list[list[str]] = [[] for _ in spans]
    for found in _WORD_WITH_UNIT.finditer(line):
        cells[_nearest(found.span(), spans)].append(found[0])
    return [" ".join(words) for words in cells]
