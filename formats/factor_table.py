"""The user's own table of amplification factors.

Three layouts are read: a row a value, a column a factor, and the grids that the regulations print.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ..core.amplification import Cell, FactorTable
from ..core.messages import InputError, Message
from . import files
from .numbers import is_ambiguous, is_number, to_number
from .tables.records import is_summary
from .tables.sheets import Sheet, read_sheets
from .tables.vocabulary import meaning, to_own_unit, words

_ROLES = {
    "factor": "factor", "value": "value",
    "h_m": "h_m", "thick_m": "h_m", "depth_m": "h_m",
    "vs_ms": "vs_ms", "vs30_ms": "vs_ms", "vsh_ms": "vs_ms",
}  # fmt: skip
_PERIODS = {"0105": "si1", "0510": "si2", "0515": "si3"}
_PLAUSIBLE = {"value": (0.2, 10.0), "vs_ms": (50.0, 3000.0), "h_m": (0.0, 1000.0)}  # ours


def read_factor_table(path: Path) -> FactorTable:
    with files.about(path.name):
        sheets = read_sheets(path)
    cells = [cell for sheet in sheets for cell in _SheetReader(path, sheet).cells()]
    if all(math.isnan(cell.value) for cell in cells):
        raise InputError(
            "{file} holds no table of factors. Give it the columns factor, h_m (only in a table by thickness), vs_ms "
            "and value; or lay it out as printed, "
            "with the velocities along a row and the factor's name above or beside.",
            file=path.name,
        )
    return FactorTable.from_cells(path.name, cells)


def factor_field(name: str) -> str | None:
    """The field for a factor's name, or None if the text names no factor that is known here.

    >>> [factor_field(name) for name in ("F.A. P.G.A.", "FA SI1", "FH0510", "FA 0.1-0.5 s", "FV", "Tabella 1")]
    ['fa_pga', 'fa_si1', 'fa_si2', 'fa_0105', 'fa_fv', None]
    """
    text = _plain(name, separator=" ")
    if coded := re.search(r"\b(?:f|fa)? ?(pga|s[ia] ?[1-4])\b", text):
        return "fa_" + coded[1].replace(" ", "")
    periods = re.search(r"(\d) ?(\d)[a-z ]*?(\d) ?(\d)(?!\d)", text)
    if periods and re.search(r"housner|intensit|\bfh|\bsi\b", text):
        digits = "".join(periods.groups())
        return "fa_" + _PERIODS.get(digits, "h" + digits)
    if periods and re.match(r"fa( |\d)", text):
        return "fa_" + "".join(periods.groups())
    return f"fa_{text}" if text in ("fa", "fv", "ft") else None


def _plain(text: str, separator: str = "") -> str:
    return separator.join(words(text))


def _role(header: str) -> str | None:
    """The regulations are all in m and m/s, so a header with another unit is none of these."""
    found = meaning(header, tuple(_ROLES))
    return _ROLES[found.quantity] if found and to_own_unit(found.quantity, found.unit) == 1 else None


def _read(text: str, role: str) -> float | None:
    """Only one reading of `1.000` is possible in each column: a thousand m/s, but a factor or a thickness of 1."""
    bare = re.sub(r"(?<=\d)\s*m(/s)?$", "", text)
    if role == "vs_ms" and is_ambiguous(text if bare == text else bare):
        return float(re.sub("[.,]", "", bare))
    value = to_number(bare)
    return abs(value) if value and role == "h_m" else value


def _is_number(cell: str) -> bool:
    return is_number(cell) or is_number(_read(cell, "value"))


@dataclass(frozen=True)
class _SheetReader:
    path: Path
    sheet: Sheet
    names: dict[str, str] = field(default_factory=dict)  # by field, to tell when two are cut to the same

    def cells(self) -> Iterator[Cell]:
        for number, row in enumerate(self.sheet.rows):
            if self._velocity_columns(row):
                return self._grids()
            roles = [_role(cell) for cell in row]
            if (
                "vs_ms" in roles
                and sum(map(bool, row)) > 1
                and not any(map(_is_number, row))
                and ("value" in roles or not self._heads_a_grid(number))
            ):
                return self._columns(number, roles)
        return iter(())

    def _heads_a_grid(self, number: int) -> bool:
        """As "H, VsH" does in the row above the velocities."""
        below = next((row for row in self.sheet.rows[number + 1 :] if any(row)), [])
        return bool(self._velocity_columns(below))

    def _columns(self, header_row: int, roles: list[str | None]) -> Iterator[Cell]:
        """A row a value, if there is a column of factor names; else a column a factor."""
        header = self.sheet.rows[header_row]
        at = {role: column for column, role in enumerate(roles) if role}
        if ("factor" in at) != ("value" in at):
            raise self._error(
                header_row, Message("a table with a row for each value needs both columns, factor and value")
            )
        for number in range(header_row + 1, len(self.sheet.rows)):
            row = [*self.sheet.rows[number], *[""] * len(header)]
            if (
                not any(map(_is_number, row))
                or is_summary(row)
                or (sum(map(bool, row)) == 1 and not _is_number("".join(row)))
            ):
                continue  # units, a repeated header, a note
            if any(row[len(header) :]):
                raise self._error(
                    number, Message("it has more cells than the header: with decimal commas, separate with ;")
                )
            vs_ms = self._number(number, row[at["vs_ms"]], "vs_ms", required=True)
            h_m = self._number(number, row[at["h_m"]], "h_m") if "h_m" in at else math.nan
            if "factor" in at:
                if not _plain(row[at["factor"]]):
                    raise self._error(number, Message("the factor has no name: fill it in"))
                named = [(row[at["factor"]], row[at["value"]])]
            else:
                named = [
                    (name, row[column]) for column, name in enumerate(header) if self._holds_a_factor(name, column)
                ]
            for name, text in named:
                yield Cell(
                    self._field(number, name),
                    None if math.isnan(h_m) else h_m,
                    vs_ms,
                    self._number(number, text, "value"),
                )

    def _holds_a_factor(self, name: str, column: int) -> bool:
        numeric = any(column < len(row) and _is_number(row[column]) for row in self.sheet.rows)
        return bool(_plain(name)) and _role(name) is None and (numeric or factor_field(name) is not None)

    @staticmethod
    def _velocity_columns(row: list[str]) -> dict[int, float]:
        """The velocities of a grid's header by column; empty for any other row, whose numbers are factors."""
        numbers = {column: _read(cell, "vs_ms") or 0.0 for column, cell in enumerate(row) if _is_number(cell)}
        are_velocities = len(numbers) > 1 and min(numbers.values()) >= _PLAUSIBLE["vs_ms"][0]
        return numbers if are_velocities and not all(is_ambiguous(row[column]) for column in numbers) else {}

    def _grids(self) -> Iterator[Cell]:
        """Rows start with a factor's name, or with a thickness under a title that names the factor."""
        velocities: dict[int, float] = {}
        header_row: list[str] = []
        title, title_is_used = factor_field(self.sheet.name), False
        for number, row in enumerate(self.sheet.rows):
            header = self._velocity_columns(row)
            if header or not velocities or is_summary(row) or not any(map(_is_number, row)):
                named = next(filter(None, (factor_field(cell) for cell in row if not _is_number(cell))), None)
                if named or (header and title_is_used):
                    title, title_is_used = named, False
                if header:
                    velocities, header_row = header, row
                continue
            labels = self._labels(number, header_row, velocities)
            names = [label for label in labels if not _is_number(label)]
            thickness = [self._number(number, label, "h_m") for label in labels if _is_number(label)]
            if names and title and (_plain(names[0]) == "fa" or (thickness and not factor_field(names[0]))):
                names = []  # the title is the more exact
            factor = self._field(number, names[0]) if names else title
            if factor is None:
                raise self._error(
                    number, Message("no factor is named for this grid: write its name, such as FA PGA, above it")
                )
            title_is_used = True
            for column, vs_ms in velocities.items():
                value = self._number(number, row[column] if column < len(row) else "", "value")
                yield Cell(factor, thickness[0] if thickness else None, vs_ms, value)

    def _labels(self, number: int, header: list[str], velocities: dict[int, float]) -> list[str]:
        """What stands before a grid row's values. A value under no velocity must not pass for a thickness."""
        row, first = self.sheet.rows[number], min(velocities)
        labels = [cell for cell in row[:first] if cell and not _role(cell)]
        is_short = len(row) <= max(velocities) and self.sheet.separator == " "
        strays = any(cell for column, cell in enumerate(row) if column > first and column not in velocities)
        unheaded = len(labels) > 1 and _is_number(labels[-1]) and _role(header[first - 1]) != "h_m"
        if not labels or is_short or strays or unheaded:
            raise self._error(
                number,
                Message("its cells do not line up under the velocities: check those, and write - in an empty cell"),
            )
        return labels

    def _field(self, row: int, name: str) -> str:
        """A factor that is not known here keeps its own name, cut to a shapefile's ten characters."""
        if known := factor_field(name):
            return known
        whole = "fa_" + re.sub(r"^fa_", "", _plain(name, "_"))
        if self.names.setdefault(whole[:10], whole) != whole:
            raise self._error(row, Message("'{name}' starts like another factor: give it a shorter name", name=name))
        return whole[:10]

    def _number(self, row: int, text: str, role: str, required: bool = False) -> float:
        value = _read(text, role)
        if value is None or (required and math.isnan(value)):
            raise self._error(
                row, Message("{column} is '{text}', which is no number: correct it", column=role, text=text)
            )
        low, high = _PLAUSIBLE[role]
        if value < low or value > high:
            raise self._error(
                row,
                Message(
                    "{column} is {text}, outside {low:g} to {high:g}: check its unit and decimal mark, "
                    "or leave it empty",
                    column=role,
                    text=text,
                    low=low,
                    high=high,
                ),
            )
        return value

    def _error(self, row: int, fault: Message) -> InputError:
        place = f"{self.path.name} [{self.sheet.name}]" if self.sheet.name else self.path.name
        return InputError("{file}, row {row}: {fault}.", file=place, row=row + 1, fault=fault)
