"""The groups of an AGS file, the British exchange format, in its editions 3 and 4. Every cell stays text."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..core.messages import InputError, Message
from . import files

# All ours, and far above any real file.
MAX_GROUPS, MAX_HEADINGS, MAX_LINES_A_ROW = 10_000, 1_000, 200
_GROUP_LINE = re.compile(r'^[ \t]*(?:"?GROUP"?([,;\t]) ?"?[A-Z]{4}|"?\*\*\??[A-Z]{4}(?:"|[,;\t]|$))', re.MULTILINE)
_NEW_ROW = re.compile(r'\s*"[^",;]')
# Edition 3 lets a file leave out the units of its dictionary. These are the ones of the headings that we read.
_EDITION_3_UNITS = {
    **dict.fromkeys(("HOLE_NATE", "HOLE_NATN", "HOLE_GL", "WSTK_DEP", "WSTK_POST", "STCN_DPTH"), "m"),
    **dict.fromkeys(("STCN_FRES", "STCN_PWP1", "STCN_PWP2", "STCN_PWP3"), "kN/m2"),
    "STCN_RES": "MN/m2",
}


@dataclass
class Group:
    """Names are without the `*` of edition 3, and the `?` that marks a user's own."""

    name: str
    headings: list[str] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)  # as stated
    types: dict[str, str] = field(default_factory=dict)  # in edition 4
    rows: list[list[str]] = field(default_factory=list)  # each as long as the headings
    lines: list[int] = field(default_factory=list)  # on which each row starts
    damaged_lines: list[int] = field(default_factory=list)  # that are cut short, or have too many cells

    def column(self, heading: str) -> list[str]:
        """Empty cells, if the group has no such heading."""
        if heading not in self.headings:
            return [""] * len(self.rows)
        place = self.headings.index(heading)
        return [row[place].strip() for row in self.rows]

    def record(self, row: int) -> Record:
        return Record(dict(zip(self.headings, map(str.strip, self.rows[row]))), self.units)


@dataclass(frozen=True)
class Record:
    """A row, with the units of its group."""

    cells: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)

    def __getitem__(self, heading: str) -> str:
        return self.cells.get(heading, "")


@dataclass(frozen=True)
class AgsFile:
    edition: int
    groups: list[Group]  # in the file's order. Files that were joined repeat a group, perhaps in other units

    def named(self, name: str) -> list[Group]:
        return [group for group in self.groups if group.name == name]

    def records(self, name: str) -> Iterator[Record]:
        return (group.record(row) for group in self.named(name) for row in range(len(group.rows)))

    def default_unit(self, heading: str) -> str:
        """For a heading whose group states none. Edition 4 has no such thing."""
        return _EDITION_3_UNITS.get(heading, "") if self.edition == 3 else ""

    def abbreviations(self) -> dict[tuple[str, str], str]:
        """What the file says that its codes mean, by heading and code."""
        return {(_bare(row["ABBR_HDNG"]), row["ABBR_CODE"]): row["ABBR_DESC"] for row in self.records("ABBR")}


def is_ags(text: str) -> bool:
    return _GROUP_LINE.search(text[:2000]) is not None


def parse(text: str) -> AgsFile:
    """From text as `files.decode` gives it. A damaged line is listed in its group, and does not stop the others.

    >>> (hole,) = parse('"**HOLE"\\n"*HOLE_ID","*?HOLE_REM"\\n"B1","dry to "\\n"<CONT>","3 m"').groups
    >>> hole.column("HOLE_REM")
    ['dry to 3 m']
    """
    first = _GROUP_LINE.search(text[:2000])
    if first is None:
        raise InputError("it has no AGS group. Check that it is the right file.")
    between_headings = re.search(r'[A-Z\d]"?([,;\t])"?\*', text[:4000])
    separator = first[1] or (between_headings[1] if between_headings else ",")
    files.check_table_size(text.count("\n"), text.count(separator))
    lines = _split_lines(text, separator)
    return AgsFile(4, _edition_4(lines)) if first[1] else AgsFile(3, _edition_3(lines))


@dataclass(frozen=True)
class _Line:
    number: int
    cells: list[str]  # none, if they cannot be told apart
    goes_on: bool  # it ends in a separator, as a line of headings or units does that the next one continues


def _edition_4(lines: Iterator[_Line]) -> list[Group]:
    groups: list[Group] = []
    group = Group("")  # takes what stands before the first
    for line in lines:
        kind, *cells = line.cells or [""]
        kind = kind.strip().upper()
        if kind == "GROUP" and cells:
            group = _open(groups, cells[0])
        elif kind == "HEADING":
            group = _open(groups, group.name) if group.headings else group
            _add_headings(group, cells)
        elif kind in ("UNIT", "TYPE"):
            (group.units if kind == "UNIT" else group.types).update(zip(group.headings, map(str.strip, cells)))
        elif kind == "DATA":
            _add_row(group, cells, line.number)
        else:
            group.damaged_lines.append(line.number)
    return groups


def _edition_3(lines: Iterator[_Line]) -> list[Group]:
    groups: list[Group] = []
    group = Group("")
    units: list[str] = []  # so far, while their line goes on
    open_row: list[str] | None = None  # that <CONT> would continue
    for line in lines:
        first = line.cells[0].strip().upper() if line.cells else ""
        if first.startswith("**"):
            group, units, open_row = _open(groups, first), [], None
        elif first.startswith("*") and not group.rows:
            _add_headings(group, line.cells)
        elif first == "<UNITS>" or units:
            cells = line.cells[:-1] if line.goes_on else line.cells
            units = [*units, *cells] if units else ["", *cells[1:]]
            group.units = dict(zip(group.headings, map(str.strip, units)))
            units = units if line.goes_on and len(units) < len(group.headings) else []
        elif first != "<CONT>":
            open_row = _add_row(group, line.cells, line.number)
        elif open_row is None or any(line.cells[len(open_row) :]):
            group.damaged_lines.append(line.number)
        else:
            if line.number - group.lines[-1] >= MAX_LINES_A_ROW:
                raise files.beyond_limit(Message("{limit} lines to a row", limit=MAX_LINES_A_ROW))
            for place, cell in enumerate(line.cells[1 : len(open_row)], start=1):
                open_row[place] += cell
    return groups


def _bare(name: str) -> str:
    return name.strip().lstrip("*?").upper()


def _open(groups: list[Group], name: str) -> Group:
    if len(groups) == MAX_GROUPS:
        raise files.beyond_limit(Message("{limit:,} groups", limit=MAX_GROUPS))
    groups.append(Group(_bare(name)))
    return groups[-1]


def _add_headings(group: Group, cells: list[str]) -> None:
    count = max((place for place, cell in enumerate(cells, start=1) if cell.strip()), default=0)
    if len(group.headings) + count > MAX_HEADINGS:
        raise files.beyond_limit(Message("{limit:,} headings to a group", limit=MAX_HEADINGS))
    group.headings += map(_bare, cells[:count])


def _add_row(group: Group, cells: list[str], line: int) -> list[str] | None:
    """A spreadsheet fills every line up with empty cells, which are let pass."""
    width = len(group.headings)
    if not 0 < width <= len(cells) or any(cells[width:]):
        group.damaged_lines.append(line)
        return None
    group.rows.append(cells[:width])
    group.lines.append(line)
    return group.rows[-1]


def _split_lines(text: str, separator: str) -> Iterator[_Line]:
    """The lines that hold anything. The format forbids a line break in a cell, but remarks often have one."""
    lines, done = text.split("\n"), 0
    while done < len(lines):
        start, line = done, lines[done].strip(" ")
        done += 1
        if not line.strip(f'{separator}\t "'):
            continue
        cells = _cells(line, separator)
        if not cells:
            last = min(len(lines), start + MAX_LINES_A_ROW)
            while done < last and not _NEW_ROW.match(lines[done]):
                done += 1
            cells = _cells("\n".join(lines[start:done]).strip(), separator)
        yield _Line(start + 1, cells, line.endswith(separator))


def _cells(line: str, separator: str) -> list[str]:
    is_quoted = len(line) > 1 and line[0] == line[-1] == '"'
    cells = line[1:-1].split(f'"{separator}"') if is_quoted else []
    if is_quoted and line.count('"') == 2 * len(cells):
        return cells
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True, strict=True), [])
    except csv.Error:  # a quote that is not doubled, as for inches; or a cell that is not closed
        return [] if line.endswith(f'"{separator}"') else cells
