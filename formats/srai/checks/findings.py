"""What a check has found, and where."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ....core.messages import Message
from .. import standard

ERROR, WARNING = "error", "warning"
MOST_OF_A_KIND = 1000  # in one file: a wrong unit would otherwise fill the layer with every reading


@dataclass(frozen=True)
class Rule:
    check: str  # stored, so it never changes
    severity: str
    fault: str  # a template
    remedy: str


@dataclass(frozen=True)
class Finding:
    rule: Rule
    file: str
    record: str | None
    place: Point | None  # in the standard's CRS
    fault: Message


class Findings:
    def __init__(self) -> None:
        self._found: list[Finding] = []
        self._counts: Counter[tuple[Rule, str]] = Counter()

    def add(
        self, rule: Rule, file: str, record: str | None = None, at: BaseGeometry | None = None, **values: Any
    ) -> None:
        self._counts[rule, file] += 1
        if self._counts[rule, file] <= MOST_OF_A_KIND:
            self._found.append(Finding(rule, file, record, _point_on(at), Message(rule.fault, **values)))

    def in_order(self) -> list[Finding]:
        rest = [
            Finding(rule, file, None, None, Message("More of the same kind: {count}.", count=count - MOST_OF_A_KIND))
            for (rule, file), count in self._counts.items()
            if count > MOST_OF_A_KIND
        ]
        return sorted([*self._found, *rest], key=lambda each: each.rule.severity != ERROR)


def _point_on(shape: BaseGeometry | None) -> Point | None:
    if shape is None or shape.is_empty or not standard.is_within_italy(shape.bounds):
        return None
    return shape.representative_point() if shape.is_valid else shape.envelope.centroid
