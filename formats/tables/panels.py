"""A table printed in panels side by side: which columns make each panel, and the text that stands over each."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from ..names import name_key
from ..numbers import number_or_nan
from .preamble import PAGE_MARK, name_in

Rows = list[list[str]]
_MAX_ROWS_ABOVE, _LEAST_DEPTHS = 40, 3
_TITLE = re.compile(r"[^\W\d][^\d:=]{0,40}(\d+\w?|\s[A-Z])")
_CODE = re.compile(r"[A-Z]{1,5}[ _-]?\d+\w?")
_NO_TITLE = re.compile(r"(parte?|blocco|block|colonna|falda|preforo|data|quota|prof\w*|da|from)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Panels:
    """Every panel is read as if it stood in the place of the first, whose columns keep their numbers."""

    edges: tuple[int, ...]  # the first column of each panel, and the end of the last
    sources: tuple[tuple[int | None, ...], ...]  # for each panel, where in the sheet each column of the table is

    @classmethod
    def around(cls, labels: Sequence[Hashable], anchor: int) -> Panels | None:
        """A panel for each column that is labelled as `anchor` is. Columns before the first panel serve all."""
        starts = [number for number, label in enumerate(labels) if label == labels[anchor]]
        if len(starts) < 2:
            return None
        for _ in range(min(starts[0], *(after - start - 1 for start, after in zip(starts, starts[1:])))):
            if not labels[starts[0] - 1] or len({labels[start - 1] for start in starts}) > 1:
                break
            starts = [start - 1 for start in starts]
        edges = (*starts, len(labels))
        places = [_numbered(labels, start, end) for start, end in zip(edges, edges[1:])]
        columns = dict.fromkeys(column for place in places for column in place)
        return cls(edges, tuple((*range(edges[0]), *map(place.get, columns)) for place in places))

    def column_of(self, number: int) -> int:
        """The column of the table that a column of the sheet belongs to."""
        return next(sources.index(number) for sources in self.sources if number in sources)

    def first_sources(self) -> list[int]:
        return [next(each for each in column if each is not None) for column in zip(*self.sources)]

    def cells(self, row: list[str], panel: int) -> list[str]:
        """Empty if the panel has nothing of its own in this row. The last has what lies beyond the headers."""
        if not any(row[self.edges[panel] if panel else 0 : self.edges[panel + 1]]):
            return []
        own = ["" if each is None or each >= len(row) else row[each] for each in self.sources[panel]]
        return own + row[self.edges[-1] :] if panel == len(self.sources) - 1 else own

    def part_text(self, rows: Rows, separator: str | None) -> tuple[Rows, list[Rows]]:
        """The rows that speak of all the panels; and each one's own, from the first row that is shared out."""
        parted = [self.part(row, separator) for row in rows[-_MAX_ROWS_ABOVE:]]
        first = next((number for number, parts in enumerate(parted) if sum(map(any, parts)) > 1), len(parted))
        own = [[parts[panel] for parts in parted[first:]] for panel in range(len(self.sources))]
        return rows[: len(rows) - len(parted) + first], own

    def titles(self, above: Rows, separator: str | None) -> list[str | None]:
        """The name over each panel; none at all unless the first has one, and another has one of the same sort.

        A page's heading is spread over its width too, as in "Prova: CPT 1 ... Sito: Lugo".
        """
        texts = self.part_text(above, separator)[1]
        names = [_title(rows, separator) for rows in texts]
        sorts = [_sorts(name, rows) for name, rows in zip(names, texts) if name]
        return names if names[0] and len(sorts) > 1 and set.intersection(*sorts) else [None] * len(names)

    def part(self, row: list[str], separator: str | None) -> Rows:
        """What a row of text has in the width of each panel."""
        if separator in ("", " ") and any(row):  # a line of text is not cut where the numbers are
            line = " ".join(filter(None, row))
            by_first_word = re.split(rf"\s+(?={re.escape(line.split()[0])}(?:\s|$))", line)
            for parts in (by_first_word, re.split(r"\s{2,}", line), line.split()):
                if len(parts) == len(self.sources):
                    return [[part] for part in parts]
        edges = (0, *self.edges[1:-1], None)
        return [row[start:end] for start, end in zip(edges, edges[1:])]


def panels_by_depth(rows: Rows, depth_at: int, least_width: int) -> Panels | None:
    """With no header to show them: where another column takes up the depths one step after the first leaves off."""
    depths = [depth for row in rows if depth_at < len(row) and math.isfinite(depth := number_or_nan(row[depth_at]))]
    if len(depths) < _LEAST_DEPTHS or depths[-1] == depths[-2]:
        return None
    step, first = depths[-1] - depths[-2], rows[0]
    for width in range(least_width, len(first) - depth_at):
        following = [number_or_nan(row[depth_at + width]) for row in rows[:2] if depth_at + width < len(row)]
        if len(following) == 2 and np.allclose(following, [depths[-1] + step, depths[-1] + 2 * step]):
            return Panels.around([number % width + 1 for number in range(len(first))], 0)
    return None


def _numbered(labels: Sequence[Hashable], start: int, end: int) -> dict[tuple[Hashable, int], int]:
    seen: Counter[Hashable] = Counter()
    places = {}
    for number in range(start, end):
        seen[labels[number]] += 1
        places[labels[number], seen[labels[number]]] = number
    return places


def _sorts(name: str, rows: Rows) -> set[str]:
    """What two titles may have in common: the first word of their lines or of their names, or being a bare code."""
    lines = (" ".join(filter(None, row)) for row in rows)
    texts = (name, next((line for line in lines if name in line), name))
    return {word for text in texts for word in name_key(text).split()[:1]} | ({"?"} if _CODE.fullmatch(name) else set())


def _title(rows: Rows, separator: str | None) -> str | None:
    lines = (PAGE_MARK.sub("", " ".join(filter(None, row))).strip() for row in reversed(rows))
    return name_in(rows, separator) or next(
        (line for line in lines if _TITLE.fullmatch(line) and not _NO_TITLE.match(line)), None
    )
