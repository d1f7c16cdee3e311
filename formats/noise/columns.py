"""Text with a header above, and then up to millions of rows of numbers."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, Message
from .. import files
from ..numbers import number_or_nan
from .contents import check_sample_count, cut_short, damaged

HEAD_BYTES = 65_536  # a header is within these
_NUMBER = rb"(?:[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?|-?nan|-?inf)"
_CELL = re.compile(_NUMBER, re.IGNORECASE)
_ROW = re.compile(rb"\s*%s(?:\s+%s)*\s*" % (_NUMBER, _NUMBER), re.IGNORECASE)
_GROUPED = re.compile(rb"[-+]?[1-9]\d{0,2}(?:(?:\.\d{3})+(?:,\d+)?|(?:,\d{3})+(?:\.\d+)?)")
_EXPONENT_AT_END = re.compile(rb"[eE][-+]\d\d+\s*$")
_PADDING = b" \t\r\n\0\xff\x1a"
_BYTES_AT_ONCE, _MOST_COLUMNS = 2_000_000, 100


@dataclass(frozen=True)
class Columns:
    header: list[str]  # its lines
    body: bytes
    thousands_mark: str = ""  # which is no longer in the body

    @classmethod
    def of(cls, content: bytes, least_columns: int = 3) -> Columns:
        """The body starts at the first line that is nothing but numbers."""
        content = as_narrow(content)
        start = 0
        for line in content[:HEAD_BYTES].splitlines(keepends=True):
            cells = _cells(line, least_columns)
            if len(cells) >= least_columns and all(_CELL.fullmatch(each) or _GROUPED.fullmatch(each) for each in cells):
                break
            start += len(line)
        text = cls(files.decode(content[:start].replace(b"\0", b" ")).split("\n"), content[start:])
        return text._without_thousands_marks()

    def _without_thousands_marks(self) -> Columns:
        """A spreadsheet writes counts as 90 and -3.230. Decimals would also have 0.230, or 3.23, or no bare 90."""
        is_comma_a_mark = b",".translate(self._separators()) == b"."
        for mark in (b".", b",") if is_comma_a_mark else (b".",):
            if mark in self.body and not _has_decimals(_bare(self.body[:HEAD_BYTES], is_comma_a_mark), mark):
                rows = _bare(self.body, is_comma_a_mark)
                if not _has_decimals(rows, mark) and _has_thousands(rows, mark):
                    return Columns(self.header, re.sub(rb"[%s](?=\d{3}(?!\d))" % mark, b"", self.body), mark.decode())
        return self

    def value(self, key: str) -> str:
        """What follows this pattern and its `=` or `:`, on the first line that starts with it and has a value."""
        found = (re.match(rf"[#%\s\"]*(?:{key})[\s;]*[=:]?(.*)", line, re.IGNORECASE) for line in self.header)
        return next(filter(None, (each[1].strip(' \t;"') for each in found if each)), "")

    def number(self, key: str) -> float:
        found = _CELL.match(self.value(key).encode())
        return number_or_nan(found[0].decode() if found else None)

    def without_cut_row(self, may_be_short: bool = False) -> Columns:
        """A dying battery stops a file in the middle of a line.

        Its last number may look whole, so in a file that `may_be_short` a row counts only if its line is ended.
        """
        body = self.body.rstrip(_PADDING)
        last_start = max(body.rfind(b"\n"), body.rfind(b"\r")) + 1
        if not last_start or re.match(rb"[ \t]*[\r\n]", self.body[len(body) : len(body) + HEAD_BYTES]):
            return self
        first, last = (row.translate(self._separators()) for row in (self._first_row(), body[last_start:][:HEAD_BYTES]))
        has_lost_exponent = _EXPONENT_AT_END.search(first) and not _EXPONENT_AT_END.search(last)
        is_whole = _is_row(last, len(first.split())) and not has_lost_exponent
        return self if is_whole and not may_be_short else replace(self, body=body[:last_start])

    def without_faulty_rows(self) -> Columns:
        """For a look at the top of a file: only the ended lines that are rows of numbers."""
        table, n_columns = self._separators(), self.n_columns()
        lines = self.body[:HEAD_BYTES].splitlines()[:-1]
        return Columns(self.header, b"\n".join(line for line in lines if _is_row(line.translate(table), n_columns)))

    def samples(self, n_declared: float) -> Floats:
        """The numbers of the whole rows, by column and row."""
        n_lines = max(self.body.count(b"\n"), self.body.count(b"\r")) + 1
        return self.without_cut_row(may_be_short=n_lines < n_declared).numbers()

    def n_columns(self) -> int:
        return len(self._first_row().translate(self._separators()).split())

    def _first_row(self) -> bytes:
        return next(iter(self.body[:HEAD_BYTES].rstrip(_PADDING).splitlines()), b"")

    def _separators(self) -> bytes:
        """The table that turns them into spaces, and a decimal comma into a point."""
        first = self._first_row()
        has_decimal_comma = _cells(first, 3) == _cells(first, 0) and not re.search(rb",(\s|$)", first)
        return bytes.maketrans(b',;|"', b".   " if has_decimal_comma else b"    ")

    def numbers(self) -> Floats:
        """By column and row."""
        body = self.body.rstrip(_PADDING)
        if not body:
            raise cut_short(Message("it has no rows of numbers"))
        table, n_columns = self._separators(), self.n_columns()
        if n_columns > _MOST_COLUMNS:
            raise files.beyond_limit(Message("{limit} columns", limit=_MOST_COLUMNS))
        ending, parts, start = b"\n" if b"\n" in body else b"\r", [], 0
        while start < len(body):
            end = body.find(ending, start + _BYTES_AT_ONCE) + 1 or len(body)
            if end - start > 2 * _BYTES_AT_ONCE:
                raise damaged(Message("it has a line of millions of characters"))
            lines = body[start:end].translate(table).decode("latin-1").split(ending.decode())
            try:
                rows = _parsed(lines, n_columns)
            except ValueError:
                before = len(self.header) - 1 + body.count(ending, 0, start)
                raise _fault(lines, n_columns, before, end == len(body)) from None
            parts.append(rows)
            check_sample_count(sum(part.size for part in parts))
            start = end
        return np.ascontiguousarray(np.concatenate(parts).T)


def as_narrow(content: bytes) -> bytes:
    """UTF-16 as UTF-8, and either without its mark; any other as it is."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace").encode()
    return content.removeprefix(codecs.BOM_UTF8)


def _bare(body: bytes, is_comma_a_mark: bool) -> bytes:
    """The ended rows, without comments and the seconds that stand for dates."""
    rows = body[: max(body.rfind(b"\n"), body.rfind(b"\r"), 0)].replace(b"\r", b"\n")
    return re.sub(rb"(?m)#.*|^\d+\.\d{6}\b", b"", rows if is_comma_a_mark else rows.replace(b",", b" "))


def _has_decimals(rows: bytes, mark: bytes) -> bool:
    """Or anything else that rules out the mark as that of thousands."""
    return bool(re.search(rb"[%s](?!\d{3}(?![\deE]))|(?<![\d.,])(?:0?[%s]|\d{4})" % (mark, mark), rows))


def _has_thousands(rows: bytes, mark: bytes) -> bool:
    """Numbers with the mark and without. Marks all down the first column, and nowhere else, are those of seconds."""
    marked, unmarked = rb"\d{1,3}[%s]" % mark, rb"(?<![\d.,])\d{1,3}(?![\d%s])" % mark
    has_both = mark in rows and re.search(rb"%s|%s\d{3}[%s]" % (unmarked, marked, mark), rows)
    return bool(has_both and re.search(rb"(?m)\d[^\d\n.,]+%s|^[^\d\n]*%s" % (marked, unmarked), rows))


def _cells(line: bytes, least: int) -> list[bytes]:
    """Commas part them if nothing else gives so many."""
    cells = [cell.strip(b",") for cell in re.sub(rb'[;|"]', b" ", line).split()]
    return cells if len(cells) >= least else re.sub(rb'[,"]', b" ", line).split()


def _is_row(line: bytes, n_columns: int) -> bool:
    return len(line.split()) == n_columns and _ROW.fullmatch(line) is not None


def _parsed(lines: list[str], n_columns: int) -> Floats:
    if not any(line.partition("#")[0].strip() for line in lines):
        return np.zeros((0, n_columns))
    rows = np.loadtxt(lines, ndmin=2)
    if rows.shape[1] != n_columns:
        raise ValueError
    return rows


def _fault(lines: list[str], n_columns: int, lines_before: int, is_last: bool) -> InputError:
    low, high = 0, len(lines)
    while high - low > 1:
        middle = (low + high) // 2
        try:
            _parsed(lines[low:middle], n_columns)
            low = middle
        except ValueError:
            high = middle
    cause = Message(
        "line {line:,} is not {count} numbers, but '{text}'",
        line=lines_before + low + 1,
        count=n_columns,
        text="".join(filter(str.isprintable, " ".join(lines[low][:60].split()))),
    )
    return (cut_short if is_last and high == len(lines) else damaged)(cause)
