"""Delimited text, fixed-width text and workbooks, as sheets of text cells."""

from __future__ import annotations

import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path

from ...core.messages import phrase
from .. import files
from ..cell_text import from_cell
from ..numbers import is_number
from . import spaced, workbooks

_SEPARATORS = ";\t|,"  # the comma goes last, since it may be a decimal mark
_SAMPLE_LINES, _SAMPLE_CHARS = 60, 2000
_BAR_BETWEEN_BLOCKS = re.compile(r"\d +-?\d+[.,]\d{1,9} *\|+ *-?\d+[.,]\d{1,9} +-?\d")  # where spaces part the columns


@dataclass(frozen=True)
class Sheet:
    """Row n of the file is `rows[n - 1]`. Cells are trimmed, and an empty one is ""."""

    name: str  # of a workbook's sheet
    rows: list[list[str]]
    format: str
    # None in a workbook, "" in aligned text, " " where a short row does not show which of its cells are empty.
    separator: str | None = None


def read_sheets(path: Path) -> list[Sheet]:
    return parse_sheets(files.read_bytes(path))


def parse_sheets(content: bytes) -> list[Sheet]:
    """The format is known by the content, whatever the file's name."""
    if workbooks.is_workbook(content):
        kind, sheets = workbooks.read(content)
        return [Sheet(name, rows, kind) for name, rows in sheets]
    return [parse_text(files.decode(content))]


def parse_text(text: str) -> Sheet:
    if "|" in text and len(_BAR_BETWEEN_BLOCKS.findall(text, 0, _SAMPLE_LINES * _SAMPLE_CHARS)) > 1:
        text = text.replace("|", " ")
    lines = text.split("\n")
    separator = _separator(lines)
    files.check_table_size(len(lines), text.count(separator) if separator else spaced.count_words(text))
    if separator is None:
        rows, is_aligned = spaced.split(lines)
        return Sheet(
            "", rows, phrase("fixed-width text") if is_aligned else phrase("text in columns"), "" if is_aligned else " "
        )
    rows = split_delimited(lines, separator)
    if "'" in text:  # our own CSV files keep formulas from a spreadsheet with one
        rows = [list(map(from_cell, row)) for row in rows]
    return Sheet("", rows, phrase("delimited text"), separator)


def split_delimited(lines: list[str], separator: str) -> list[list[str]]:
    """A row a line. A quoted cell may run over several, which are then followed by empty rows."""
    if not any('"' in line for line in lines):
        return [[cell.strip() for cell in line.split(separator)] for line in lines]
    reader = csv.reader(io.StringIO("\n".join(lines)), delimiter=separator, skipinitialspace=True, strict=True)
    rows: list[list[str]] = []
    try:
        for row in reader:
            rows += [[cell.strip() for cell in row], *([] for _ in range(reader.line_num - len(rows) - 1))]
    except csv.Error:  # a stray quote, which must not swallow the lines after it
        return [_split_line(line, separator) for line in lines]
    return rows


def _split_line(line: str, separator: str) -> list[str]:
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])]
    except csv.Error:
        return [line]


def _separator(lines: list[str]) -> str | None:
    """The first under which about as many lines have a cell that is a number as under any. None for spaces."""
    filled = [line for line in lines if line and not line.isspace()]
    sample = [line[:_SAMPLE_CHARS] for line in filled[:: max(len(filled) // _SAMPLE_LINES, 1)]]

    def with_a_number(rows: list[list[str]]) -> int:
        return sum(len(cells) > 1 and any(map(is_number, cells)) for cells in rows)

    marks = _SEPARATORS
    if 2 * sum(map(_has_decimal_commas, sample)) > sum("," in line for line in sample):
        marks = marks.replace(",", "")
    lines_with = {mark: [line for line in sample if mark in line] for mark in marks}
    if "," in marks:  # the comma of "Falda: 1,50" parts nothing
        lines_with[","] = [line for line in lines_with[","] if not re.match(r"[^,]*(:\s|=)", line)]
    scores = {mark: with_a_number([_split_line(line, mark) for line in lines_with[mark]]) for mark in marks}
    if not any(scores.values()):  # all text, as positions in degrees and minutes are
        scores = {mark: len(lines_with[mark]) for mark in marks}
    spaced_only = [line.split() for line in sample if not re.search(r"[;\t|=]|,\D|:\s", line)]
    best = max(*scores.values(), with_a_number(spaced_only))
    return next((mark for mark, score in scores.items() if score and 2 * score > best), None)


def _has_decimal_commas(line: str) -> bool:
    """In "S1 200 1,5" the spaces separate, not the commas."""
    words = line.split()
    return (
        len(words) > 1
        and "," in line
        and all(
            is_number(word) and not word.endswith(",") and not word.startswith(",") for word in words if "," in word
        )
    )
