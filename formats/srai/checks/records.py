"""The rows of a shapefile or a table, with the checks that both take."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from shapely.geometry.base import BaseGeometry

from ....core.cancelling import checkpoint
from ...numbers import to_identifier, to_number
from ..database import Columns, length_of
from ..standard import Field
from . import rules
from .findings import Findings, Rule


@dataclass
class Records:
    file: str
    fields: Sequence[Field]  # that the standard gives it
    identifier: str
    columns: Columns
    shapes: Sequence[BaseGeometry | None]  # where each row is, if that is known in the standard's CRS
    findings: Findings

    def __len__(self) -> int:
        return max(length_of(self.columns), len(self.shapes))

    def has(self, name: str) -> bool:
        return name.lower() in self.columns

    def texts(self, name: str) -> list[str | None]:
        checkpoint()
        return list(map(to_identifier, self.columns.get(name.lower()) or [None] * len(self)))

    def codes(self, name: str) -> list[str | None]:
        return [text and text.upper() for text in self.texts(name)]

    def numbers(self, name: str) -> list[float]:
        """NaN where it is empty, or no number."""
        texts = self.texts(name)
        known = {text: to_number(text) for text in set(texts)}
        return [math.nan if (number := known[text]) is None else number for text in texts]

    def keys(self, name: str) -> list[str | None]:
        """To join on: "7", "7,00" and 7.0 are one."""
        return [
            text and (text.upper() if math.isnan(number) else to_identifier(number))
            for text, number in zip(self.texts(name), self.numbers(name))
        ]

    @cached_property
    def names(self) -> list[str]:
        spelled = next((field.name for field in self.fields if field.key == self.identifier), self.identifier)
        return [f"{spelled} {name}" if name else f"#{row}" for row, name in enumerate(self.texts(self.identifier), 1)]

    def add(self, rule: Rule, row: int, **values: Any) -> None:
        self.findings.add(rule, self.file, self.names[row], self.shapes[row], **values)

    def check_has_fields(self, rule: Rule = rules.NO_FIELD) -> None:
        for field in self.fields:
            if not self.has(field.name):
                self.findings.add(rule, self.file, field=field.name)

    def check_is_unique(self, name: str) -> None:
        first: dict[str, int] = {}
        for row, value in enumerate(self.keys(name) if self.has(name) else ()):
            if value is None:
                self.add(rules.NO_IDENTIFIER, row, field=name)
            elif first.setdefault(value, row) != row:
                self.add(rules.DUPLICATE, row, field=name, value=value, first=first[value] + 1)

    def check_codes(
        self, name: str, known: Collection[object], doubtful: Collection[object] = (), required: bool = False
    ) -> None:
        listed, disputed = set(map(str, known)), set(map(str, doubtful))
        for row, code in enumerate(self.keys(name) if self.has(name) else ()):
            if code is None or (code == "0" and not required):  # a shapefile's empty number
                if required:
                    self.add(rules.NO_CODE, row, field=name)
            elif code in disputed:
                self.add(rules.DOUBTFUL_CODE, row, field=name, value=code)
            elif code not in listed:
                self.add(rules.WRONG_CODE, row, field=name, value=code)

    def check_range(self, name: str, low: float, high: float) -> None:
        """A 0 counts as empty."""
        for row, value in enumerate(self.numbers(name)):
            if value and (value < low or value > high):
                self.add(rules.OUT_OF_RANGE, row, field=name, value=value, low=low, high=high)

    def check_links(self, name: str, parents: Collection[str | None], parent: str) -> None:
        for row, key in enumerate(self.keys(name) if self.has(name) else ()):
            if key is None or key not in parents:
                self.add(rules.ORPHAN, row, field=name, value=key or "", parent=parent)
