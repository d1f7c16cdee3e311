"""A layer in memory, column by column. Steps read and write these, so a study chains them without files."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...cartography.compat import is_null, new_field
from ...core.arrays import Bools, Floats
from ...core.messages import Message
from ...formats import files
from ...formats.flags import cautious_flag
from ...formats.numbers import decimal_mark, parse_column, to_identifier
from ...formats.percents import one_percent, without_signs
from .fields import FIELDS, result_field

Column = Any  # a sequence or an array, with None, NULL or NaN where it is empty


def as_text(value: object) -> str:
    """With dates and times as in ISO 8601."""
    return value.toString(Qt.DateFormat.ISODate) if isinstance(value, (QDate, QDateTime, QTime)) else str(value)


@dataclass(frozen=True)
class Table:
    title: str  # names the table in messages
    n_rows: int
    fields: list[QgsField]
    columns: list[Column]
    geometries: list[QgsGeometry] | None = None
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    wkb_type: Any = QgsWkbTypes.Type.NoGeometry
    facts: Mapping[str, str] = field(default_factory=dict)
    decimal_mark: str | None = None  # the user's word on numbers stored as text
    headings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by field: its header's rows in a plain file

    @classmethod
    def new(
        cls,
        title: str,
        results: Mapping[str, Column],
        geometries: list[QgsGeometry] | None = None,
        crs: QgsCoordinateReferenceSystem | None = None,
        wkb_type: Any = None,
    ) -> Table:
        n_rows = len(next(iter(results.values())))
        if wkb_type is None:
            wkb_type = geometries[0].wkbType() if geometries else QgsWkbTypes.Type.NoGeometry
        return cls(title, n_rows, [], [], geometries, crs or QgsCoordinateReferenceSystem(), wkb_type).with_results(
            results
        )

    @property
    def names(self) -> list[str]:
        return [each.name() for each in self.fields]

    def find(self, name: str) -> int | None:
        """The number of a field, without regard to case."""
        names = self.names
        if name in names:
            return names.index(name)
        return next((number for number, each in enumerate(names) if each.strip().lower() == name.strip().lower()), None)

    def values(self, column: int | None) -> list[Any]:
        """With None where a value, or the whole field, is missing."""
        if column is None:
            return [None] * self.n_rows
        values = self.columns[column]
        if isinstance(values, np.ndarray) and values.dtype.kind in "fiu":
            return np.where(np.isnan(values), np.array(None), values.astype(object)).tolist()
        values = values.tolist() if isinstance(values, np.ndarray) else values
        values = (
            value.item() if isinstance(value, np.generic) else value for value in values
        )  # Qt cannot take numpy's
        return [None if is_null(value) or value != value else value for value in values]

    def texts(self, column: int | None) -> list[str | None]:
        if column is not None and set(map(type, stored := self.columns[column])) <= {str, type(None)}:
            return list(map({value: to_identifier(value) for value in set(stored)}.get, stored))
        values = self.values(column)
        known = {value: to_identifier(value) for value in set(values) if isinstance(value, str)}
        return [known[value] if isinstance(value, str) else to_identifier(value) for value in values]

    def numbers(self, column: int | None, percent: float | None = None) -> tuple[Floats, dict[int, Message]]:
        """NaN where a value is missing or no number; and, by row, what is wrong with those that are no number.

        `percent` is what "1%" is worth in the column. Without it, a percentage is no number.
        """
        if column is not None and self.fields[column].isNumeric():
            try:
                numbers = np.array(self.columns[column], dtype=float)
                if not np.isinf(numbers).any():
                    return numbers, {}
            except (TypeError, ValueError):
                pass  # there are NULLs, which take the slower way
        values, name = self.values(column), "" if column is None else self.names[column]
        values, has_sign = without_signs(values) if percent else (values, np.zeros(len(values), bool))
        with files.about(self.title):
            parsed, wrong = parse_column(values, name, lambda: self.decimal_mark or self._proven_mark())
        parsed[has_sign] *= percent or 1.0
        faults = {
            row: Message(
                "{table}, row {row}: {field} is '{text}', which is no number. Correct it, or leave it empty",
                table=self.title,
                row=row + 1,
                field=name,
                text=values[row],
            )
            for row in wrong
        }
        return parsed, faults

    def numbers_or_nan(self, name: str) -> Floats:
        """NaN where the field of this name holds no number. Everywhere, if there is none."""
        return self.numbers(self.find(name), one_percent(name))[0]

    def flags(self, name: str) -> Bools:
        """Where the field of this name says yes. Nowhere, if there is none. For other words see `CAUTIOUS`."""
        return np.array([cautious_flag(value, name) is True for value in self.values(self.find(name))], dtype=bool)

    def _proven_mark(self) -> str | None:
        """By the fields of the data model that hold numbers as text. Names and dates prove nothing."""
        measured = (number for number, name in enumerate(self.names) if FIELDS.get(name.lower(), (str,))[0] is float)
        return decimal_mark(value for number in measured for value in self.columns[number])

    def with_users_columns(self, rows: Sequence[Mapping[str, Any]]) -> Table:
        """Columns of text or numbers under the user's own headers, renamed only where a field has the name already."""
        table = self
        for header in dict.fromkeys(header for row in rows for header in row):
            values, name = [row.get(header) for row in rows], " ".join(header.split())
            while table.find(name) is not None:
                name += "_input"
            kind = str if any(isinstance(value, str) for value in values) else float
            values = [to_identifier(value) for value in values] if kind is str else values
            table = replace(table, fields=[*table.fields, new_field(name, kind)], columns=[*table.columns, values])
        return table

    def with_results(self, results: Mapping[str, Column]) -> Table:
        """A result replaces its namesake, whatever that one's case or type."""
        fields, columns, headings = list(self.fields), list(self.columns), dict(self.headings)
        for name, values in results.items():
            place = self.find(name)
            if place is None:
                fields.append(result_field(name))
                columns.append(values)
            else:
                headings.pop(fields[place].name(), None)
                fields[place], columns[place] = result_field(name), values
        return replace(self, fields=fields, columns=columns, headings=headings)

    def with_texts(self, respell: Callable[[str], str]) -> Table:
        """With each text, and each field's name, respelled."""
        fields, columns = [QgsField(each) for each in self.fields], list(self.columns)
        for number, each in enumerate(fields):
            each.setName(respell(each.name()))
            texts = () if each.isNumeric() else {value for value in columns[number] if isinstance(value, str)}
            if changed := {text: new for text in texts if (new := respell(text)) != text}:
                columns[number] = [changed.get(old, old) if isinstance(old, str) else old for old in columns[number]]
                each.setLength(0)
        return replace(self, fields=fields, columns=columns)

    def at_rows(self, rows: Sequence[int | None]) -> Table:
        """These rows, with an empty one for None."""

        def taken(values: Column, empty: Any) -> list[Any]:
            return [empty if row is None else values[row] for row in rows]

        geometries = None if self.geometries is None else taken(self.geometries, QgsGeometry())
        columns = [taken(self.values(column), None) for column in range(len(self.fields))]
        return replace(self, n_rows=len(rows), columns=columns, geometries=geometries)

    def without(self, names: Sequence[str]) -> Table:
        kept = [number for number, name in enumerate(self.names) if name.lower() not in names]
        return replace(self, fields=[self.fields[each] for each in kept], columns=[self.columns[each] for each in kept])
