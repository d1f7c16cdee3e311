"""What the readers of accelerograms share: a header above rows of numbers, and the record that they make of it."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from itertools import takewhile

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, Message
from ...core.shaking import GRAVITY_MS2

G_PER_UNIT = {
    "g": 1.0,
    "%g": 0.01,
    "mg": 1e-3,
    "µg": 1e-6,
    "m/s²": 1 / GRAVITY_MS2,
    "cm/s²": 0.01 / GRAVITY_MS2,
    "mm/s²": 1e-3 / GRAVITY_MS2,
    "µm/s²": 1e-6 / GRAVITY_MS2,
    "nm/s²": 1e-9 / GRAVITY_MS2,
    "in/s²": 0.0254 / GRAVITY_MS2,
    "ft/s²": 0.3048 / GRAVITY_MS2,
}
_PER_SECOND_SQUARED = r"(?: ?/ ?s(?:ec)?(?: ?(?:\^|\*\*)? ?[2²]| ?[/*] ?s(?:ec)?)|[ ·*]?s\^?-2)"
_UNITS = {
    "g": r"[(\[]\s*g\s*[)\]]|(?:\bin|(?<!percent )\bof|\bunit\w*[^\w%]*|acc\w*_)\s*g\b(?!\.\w| ?/)|\ba(?:cc)?/g\b",
    "m/s²": rf"(?<![a-zµμ])m{_PER_SECOND_SQUARED}|_ms2\b",
    "cm/s²": rf"(?<![a-z])cm{_PER_SECOND_SQUARED}|_cms2\b|(?<![a-z])gals?\b",
    "mm/s²": rf"(?<![a-z])mm{_PER_SECOND_SQUARED}",
    "mg": r"[(\[]\s*mg\s*[)\]]|\bunit\w*(?: of)?\W*mg\b|\bmilli-?g\b",
    "%g": r"(?<![\d.,])(?<!\d )(?:%|percent(?: of)?) ?g\b",
    "µg": r"(?<![a-z])(?:[µμ]|micro-?)g\b|(?:[(\[]|\bunit\w*\W*)ug\b",
    "µm/s²": rf"(?<![a-z])[µμu]m{_PER_SECOND_SQUARED}",
    "nm/s²": rf"(?<![a-z])nm{_PER_SECOND_SQUARED}",
    "in/s²": rf"(?<![a-z])in(?:ch(?:es)?)?{_PER_SECOND_SQUARED}",
    "ft/s²": rf"(?<![a-z])(?:ft|feet){_PER_SECOND_SQUARED}",
}
NUMBER = r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eEdD][-+]?\d+)?"
STATED_PEAK = re.compile(r"(?<![a-z])(?:pga|ag|a_?max|peak|picco)(?![a-z]).*?(?<![\w^-])(\.?\d.*)", re.IGNORECASE)
_ROW = re.compile(r"[-+.,;\"\s]*\d[-+.,;\"\s\deEdD]*")
_COMMA_BETWEEN_CELLS = re.compile(r"\.|,\s|,[^\s;\"]*,|,[-+]")
_RUN_TOGETHER = re.compile(r"(?<=[\d.])(?=[-+])")  # Fortran leaves no space before a sign that fills its field
_VOID_CELL = re.compile(r"#(N/[AD]|[A-Z]+[!?]|DIV/0!)|\b(nan|NaN|NAN)\b")  # of a spreadsheet, or a program
_MOST_HEADER_LINES, _MOST_HEADER_CHARS = 500, 500


class NotAMotionError(InputError):
    """No fault in a folder, where spectra, velocities, verticals and notes lie beside the accelerograms."""


@dataclass(frozen=True)
class Record:
    values: Floats
    step_s: float = math.nan
    unit: str | None = None  # of `G_PER_UNIT`
    notes: list[Message] = field(default_factory=list)
    question: Message | None = None  # why the size of the samples is not known, whatever their unit


@dataclass(frozen=True)
class Text:
    header: list[str]
    body: list[str]
    name: str = ""  # of the file

    @classmethod
    def of(cls, text: str, name: str = "") -> Text:
        """The body starts at the first of several lines that are nothing but numbers."""
        lines = text.replace("−", "-").rstrip().split("\n")
        filled = [number for number, line in enumerate(lines[:_MOST_HEADER_LINES]) if line.strip(' \t;,"')]
        is_row = [_is_row(lines[number]) for number in filled]
        starts = (number for place, number in enumerate(filled) if all(is_row[place : place + 5]))
        start = next(starts, len(lines))
        return cls([line[:_MOST_HEADER_CHARS] for line in lines[:start]], lines[start:], name)

    def find(self, pattern: str) -> re.Match[str] | None:
        return re.search(pattern, "\n".join(self.header[:_MOST_HEADER_LINES]), re.IGNORECASE | re.MULTILINE)

    def number(self, pattern: str) -> float:
        """The one that follows this pattern in the header."""
        found = self.find(rf"(?:{pattern})[ \t\"',;:=]*({NUMBER})")
        return to_float(found[1]) if found else math.nan

    def unbroken_rows(self) -> list[str]:
        """The first ones, as far as they are nothing but numbers."""
        return list(takewhile(_is_row, filter(str.strip, self.body)))

    def rows(self) -> tuple[Floats, list[int]]:
        """All the numbers, in the order of reading, and how many each row has."""
        top = " ".join(self.body[:200])
        is_one_number = all(line.count(",") <= 1 for line in self.body[:200]) and "." not in top
        has_decimal_comma = is_one_number or not _COMMA_BETWEEN_CELLS.search(re.sub(r"\s+", ";", top))
        table = str.maketrans(',;"dD', ".  ee" if has_decimal_comma else "   ee")
        values: list[float] = []
        widths = []
        for number, line in enumerate(self.body):
            is_void = "#" in line and _VOID_CELL.search(line)
            cells = None if is_void else _cells(line.partition("#")[0].translate(table))
            if cells is None and values and not any(map(_ROW.fullmatch, self.body[number:])) and _is_words(line):
                break
            if cells is None:
                raise InputError(
                    "it is damaged: line {line:,} is not numbers, but '{text}'. Get it again, with one record a file",
                    line=len(self.header) + number + 1,
                    text="".join(filter(str.isprintable, line.strip()[:60])),
                )
            values += cells
            widths += [len(cells)] if cells else []
        return np.array(values), widths


def _is_row(line: str) -> bool:
    return _ROW.fullmatch(_VOID_CELL.sub("0", line)) is not None


def _cells(line: str) -> list[float] | None:
    for is_second_try in (False, True):
        try:
            cells = list(map(float, (_RUN_TOGETHER.sub(" ", line) if is_second_try else line).split()))
        except ValueError:
            continue
        return cells if math.isfinite(sum(cells)) else None
    return None


def _is_words(line: str) -> bool:
    return re.match(r"\W*[^\W\d]{3}", line) is not None and not re.match(r"\W*(nan|inf)", line, re.IGNORECASE)


def to_float(text: str) -> float:
    return float(text.lower().replace(",", ".").replace("d", "e"))


def unit_in(text: str) -> str | None:
    """The unit of acceleration that the text names, if it names only one.

    >>> unit_in("acc [cm/s^2]"), unit_in("IN UNITS OF G"), unit_in("vel (cm/s)")
    ('cm/s²', 'g', None)
    """
    named = [unit for unit, pattern in _UNITS.items() if re.search(pattern, text, re.IGNORECASE)]
    return named[0] if len(named) == 1 else None


def counted(values: Floats, count: float) -> Floats:
    """As many as the header says. The last row may be filled up with a few more."""
    if len(values) < count:
        template = "it is truncated: it has {found:,} of its {count:,.0f} samples. Get it again"
        raise InputError(template, found=len(values), count=count)
    if len(values) >= count + 10:
        template = "it has {found:,} numbers, but its header says {count:,.0f} samples. Get it again"
        raise InputError(template, found=len(values), count=count)
    return values if math.isnan(count) else values[: int(count)]


def refuse_other_quantity(kind: str) -> None:
    """`kind` is the file's own word for what it holds."""
    if re.search(r"spectr|spettr|period|freq", kind, re.IGNORECASE):
        raise a_spectrum()
    if re.search(r"veloc|displac|spostam", kind, re.IGNORECASE):
        raise NotAMotionError("it holds velocity or displacement, not acceleration. Give the accelerogram")


def refuse_other_unit(text: Text) -> None:
    """A header may tell what it holds only by its unit, or in a line of its own."""
    if text.find(r"\bunit\w*(?: of| di misura)?[ \t:=]+[cmn]?m ?/ ?s(?:ec)?[ \t.;,\"]*$"):
        refuse_other_quantity("velocity")
    if kind := text.find(r"^[ \t#]*(?:data[ _]?type|type|quantity|grandezza|tipo(?: di dat[oi])?)[ \t]*[:=](.*)"):
        refuse_other_quantity("" if re.search("acc", kind[1], re.IGNORECASE) else kind[1])


def a_spectrum() -> NotAMotionError:
    return NotAMotionError("it is a spectrum, not a motion. Give the accelerogram; a spectrum to match goes in TARGET")


def a_vertical() -> NotAMotionError:
    return NotAMotionError("it is a vertical component. Give a horizontal one")
