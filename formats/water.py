"""The water's level as a depth, whether a file gives it as that or as a height."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Callable, NamedTuple

from ..core.messages import Message
from .numbers import VOID_CODES, number_or_nan, parse_column
from .tables.records import Records
from .tables.vocabulary import is_height, words

_WATER = r"falda|piezometric[ao]|acqua|(?:ground ?)?water|gw[lt]"
_HEIGHT = r"quota|elevation|elev|altitudine|altezza|height"
_GROUND = re.compile(
    r"(quota|elevation|elev|altitudine|ground level|ground elevation|surface elevation|z(?= .*(slm|sl m|asl)))"
    r"( (del|di|pc|piano|campagna|terreno|inizio|prova|boccaforo|assoluta|m|s|l|sl|slm|slmm|asl|msl|nap))*"
)
_FROM_THE_GROUND = re.compile(r"\b(dal? (pc|piano)|sotto|bgl|below|profondita|prof|depth|soggiacenza)\b")
_LEVEL = re.compile(r"\b(livello|level|gwl)\b")
_UNIT_AND_DATUM = re.compile(
    r"([\s(]*(c?m|s\.? ?l\.? ?m+|a\.?s\.?l|a?msl|nap|sul livello del mare"
    r"|dal?|p\.?c|piano campagna|bgl|below)\b[.)]*)+",
    re.IGNORECASE,
)
_LABELLED = re.compile(r"([^\W\d][^\d:=]{1,60}?)[\s:=]+(?:m\.? )?([-+]?\d+(?:[.,]\d+)?)(?![\d/:])")


class Water(NamedTuple):
    depth_m: float  # NaN if it cannot be told
    note: Message | None = None
    is_in_doubt: bool = False


def water_in_text(rows: Sequence[Sequence[str]], depth_m: float, written: str | None) -> Water:
    """From the text around a table. `depth_m` was read there under a name for a depth, from the text `written`."""
    labelled = _labelled_numbers(rows)
    ground_m = _ground_among(labelled)
    if math.isfinite(depth_m):
        label = next((label for label, value in labelled if value == depth_m), "")
        return _from_depth(label, written or "", depth_m, ground_m)
    for label, value in labelled:
        if _is_water_height(label):
            return _from_height(label, value, ground_m)
    unread = Message("the header speaks of the water, but gives no depth that could be read")
    return Water(math.nan, unread if written is None else None)


def water_in_columns(records: Records, depths_m: Sequence[float]) -> list[Water]:
    """For each row. `depths_m` are those read under a name for a depth. The report gets any doubt."""

    def numbers(at: int | None) -> list[float]:
        if at is None:
            return [math.nan] * len(depths_m)
        return parse_column(records.cells_at(at), records.block.headers[at], records.mark)[0].tolist()

    column, heights = records.block.columns.get("gwt_m"), water_columns(records)
    if (column is None and not heights) or (column and column.is_chosen and not is_height(column.header)):
        return [Water(depth_m) for depth_m in depths_m]
    header = column.header if column else records.block.headers[heights[0]]
    ground_m = numbers(_first_headed(records, _is_ground_height))
    if column is None or is_height(header):
        levels = numbers(column.number if column else heights[0])
        found = [_from_height(header, level, ground) for level, ground in zip(levels, ground_m)]
    else:
        found = [_from_depth(header, *row) for row in zip(records.cells("gwt_m"), depths_m, ground_m)]
    if doubt := next((own.note for own in found if own.is_in_doubt), None):
        if is_height(header):
            template = "under '{header}', {doubt}. Give the ground's height in a column 'Quota'"
        else:
            template = "under '{header}', {doubt}. If it holds depths, name it as gwt_m in COLUMNS"
        records.report.warn(template, header=header, doubt=doubt)
    return found


def water_columns(records: Records) -> list[int]:
    """The numbers of the columns that give the water's depth as two heights: its own, then any of the ground."""
    level, ground = (_first_headed(records, fits) for fits in (_is_water_height, _is_ground_height))
    return [] if "gwt_m" in records or level is None else [level] if ground is None else [level, ground]


def _first_headed(records: Records, fits: Callable[[str], bool]) -> int | None:
    """Among the columns that are not depths of readings."""
    depths = records.block.columns.get("depth_m")
    headers = enumerate(records.block.headers)
    return next(
        (number for number, header in headers if fits(header) and not (depths and depths.number == number)), None
    )


def _is_water_height(label: str) -> bool:
    """Whether it names the water's level as a height, or with a word such as "quota" that may mean one."""
    text = " ".join(words(label))
    return bool(re.search(rf"\b({_WATER})\b", text) and (is_height(label) or re.search(rf"\b({_HEIGHT})\b", text)))


def _is_ground_height(label: str) -> bool:
    return _GROUND.fullmatch(" ".join(words(label))) is not None


def _from_height(label: str, level: float, ground_m: float) -> Water:
    """For a label that `_is_water_height`, with any words that follow its number."""
    text = " ".join(words(label))
    level_m = level / 100 if re.search(r"\bcm\b", text) else level
    if math.isnan(level) or level in VOID_CODES:
        return Water(math.nan)
    if not is_height(label) and _FROM_THE_GROUND.search(text):
        return Water(abs(level_m))
    readings = [] if is_height(label) else [abs(level_m)] if level_m < 0 or math.isfinite(ground_m) else []
    if ground_m - level_m > -1:
        readings.append(max(round(ground_m - level_m, 6), 0.0))
    if not readings:
        template = (
            "the water at {level:g} is or may be a height, and the ground's height gives it no depth: it is not taken"
        )
        return Water(math.nan, Message(template, level=level), True)
    if level_m < 0 and math.isnan(ground_m):
        return Water(
            readings[0], Message("the water at {level:g} is taken as a depth, but could be a height", level=level), True
        )
    if is_height(label):
        template = "the water's depth is the ground's height, {ground:g} m, less its own, {level:g} m"
        return Water(readings[0], Message(template, ground=ground_m, level=level_m))
    return _shallower(level_m, min(readings))


def _from_depth(label: str, written: str, depth_m: float, ground_m: float) -> Water:
    """For a label that names a depth, or a "level"."""
    if written.startswith("+") and depth_m > 0:
        return Water(0.0, Message("the water is written as {text}, and is taken as at the surface", text=written), True)
    text = " ".join(words(f"{label} {written}"))
    if not (_LEVEL.search(text) and 0 <= ground_m - depth_m < depth_m) or _FROM_THE_GROUND.search(text):
        return Water(depth_m)
    return _shallower(depth_m, round(ground_m - depth_m, 6))


def _labelled_numbers(rows: Sequence[Sequence[str]]) -> list[tuple[str, float]]:
    """Each number in the text around a table, with the words before it, and any unit and datum after it."""
    labelled = []
    for line in (" ".join(filter(None, row))[:500] for row in rows if any(row)):
        at = 0
        while found := _LABELLED.search(line, at):
            after = _UNIT_AND_DATUM.match(line, found.end())
            labelled.append((found[1] + (f" {after[0]}" if after else ""), number_or_nan(found[2])))
            at = (after or found).end()
    return labelled


def _ground_among(labelled: Sequence[tuple[str, float]]) -> float:
    """The ground's height. Other words may stand before its label."""
    for label, value in labelled:
        parts = [] if re.search(_WATER, label.lower()) else label.split()
        if any(_is_ground_height(" ".join(parts[first:])) for first in range(len(parts))):
            return value
    return math.nan


def _shallower(level_m: float, depth_m: float) -> Water:
    template = "the water at {level:g} could be a depth or a height: the shallower reading, {depth:g} m, is taken"
    return Water(depth_m, Message(template, level=level_m, depth=depth_m), True)
