"""The water's level as a depth, whether a file gives it as that or as a height."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Callable, NamedTuple

from ..core.messages import Message, listed
from .numbers import VOID_CODES, is_number, number_or_nan, parse_column
from .tables.records import Records
from .tables.vocabulary import find_unit, is_height, is_unit, words
from .water_words import Level, Mention, lines_of, mention_in_cell, mentions_in, names_water, strange_words

_HEIGHT = r"quota|elevation|elev|altitudine|altezza|height"
_GROUND = re.compile(
    r"(quota|elevation|elev|altitudine|ground level|ground elevation|surface elevation|z(?= .*(slm|sl m|asl)))"
    r"( (del|di|pc|piano|campagna|terreno|inizio|prova|boccaforo|assoluta|m|s|l|sl|m?s?l?m+|m?asl|msl|nap))*"
)
_FROM_THE_GROUND = re.compile(r"\b(dal? (pc|piano)|sotto|bgl|below|profondita|prof|depth|soggiacenza)\b")
_LEVEL = re.compile(r"\b(livello|level|gwl)\b")
_UNIT_AND_DATUM = re.compile(
    r"([\s(]*(c?m|s\.? ?l\.? ?m+|a\.?s\.?l|a?msl|nap|sul livello del mare"
    r"|dal?|p\.?c|piano campagna|bgl|below)\b[.)]*)+",
    re.IGNORECASE,
)
_LABELLED = re.compile(r"([^\W\d][^\d:=]{1,60}?)[\s:=]+(?:m\.? )?([-+]?\d+(?:[.,]\d+)?)(?![\d/:])")
_NUMBER_AND_REST = re.compile(r"([-+−]?[\d.,]*\d)\s*(.*)", re.DOTALL)
_SAME_M = 0.005
_DEEP_M = 5.0  # ours: a depth beyond this that is near the height of the ground may well be a height


class Water(NamedTuple):
    depth_m: float  # NaN if it cannot be told
    note: Message | None = None
    is_in_doubt: bool = False


def water_in_text(
    rows: Sequence[Sequence[str]], depth_m: float, written: str | None, separator: str | None = None
) -> Water:
    """The shallowest of all that the text around a table says.

    `depth_m` was read from `written` under a name of `synonyms.csv`. It holds where no other word names the water.
    """
    lines = lines_of(rows, separator)
    if not (mentions := list(mentions_in(lines))):
        return Water(depth_m)
    ground_m = _ground_among(_labelled_numbers(lines))
    found = shallowest([water for mention in mentions for water in _readings_of(mention, ground_m)])
    if math.isnan(found.depth_m) and found.note is None and written is None and mentions[0].is_denied:
        return Water(math.nan, Message("the header speaks of the water, but gives no depth that could be read"))
    return found


def shallowest(readings: Sequence[Water]) -> Water:
    """With every doubt that any of them raises, and one more if they differ."""
    known = sorted((water for water in readings if math.isfinite(water.depth_m)), key=lambda water: water.depth_m)
    doubts = [water.note for water in readings if water.is_in_doubt and water.note]
    if known and known[-1].depth_m - known[0].depth_m > _SAME_M:
        depths = listed(dict.fromkeys(f"{water.depth_m:g}" for water in known))
        doubts.append(Message("the water is given at {depths} m: the shallowest is taken", depths=depths))
    taken = known[0] if known else Water(math.nan)
    if not doubts:
        return taken
    first, *others = list({str(doubt): doubt for doubt in doubts}.values())[:5]
    for other in others:
        first = Message("{first}; {second}", first=first, second=other)
    return Water(taken.depth_m, first, True)


def water_in_columns(records: Records, depths_m: Sequence[float]) -> list[Water]:
    """For each row. `depths_m` are those read under a name for a depth. The report gets any doubt."""
    ground_m = _heights(records, _first_headed(records, _is_ground_height))
    columns = [_in_column(records, at, depths_m, ground_m) for at in _level_columns(records)]
    if len(columns) < 2:
        return columns[0] if columns else [Water(depth_m) for depth_m in depths_m]
    found = [shallowest(row) for row in zip(*columns)]
    if any(water.is_in_doubt and water not in row for water, row in zip(found, zip(*columns))):
        records.report.warn(
            "the water is in the columns {headers}: each site takes the shallowest. To choose one, name it as gwt_m "
            "in COLUMNS",
            headers=listed(f"'{records.block.headers[at]}'" for at in _level_columns(records)),
        )
    return found


def water_columns(records: Records) -> list[int]:
    """The numbers of the columns, other than that of gwt_m, that give the water's depth: levels, then any ground."""
    own = records.block.columns.get("gwt_m")
    levels = [at for at in _level_columns(records) if own is None or at != own.number]
    ground = _first_headed(records, _is_ground_height)
    return [*levels, ground] if levels and ground is not None else levels


def is_in_words(cell: str) -> bool:
    """Whether a cell gives a level with more than a number and its unit: "11,3 m s.l.m.", "affiorante"."""
    if not cell or is_number(cell) or re.search(r"±|\+/?-", cell):
        return False
    found = _NUMBER_AND_REST.fullmatch(cell)
    if found:
        return not is_unit(found[2]) and bool(mention_in_cell("", cell).levels)
    return not re.search(r"\d", cell) and bool(mention_in_cell("", cell).levels)


def _level_columns(records: Records) -> list[int]:
    """A column that the user has chosen stands alone. Heights without a ground count only for lack of depths."""
    own = records.block.columns.get("gwt_m")
    if own and own.is_chosen:
        return [own.number]
    taken = {column.number for column in records.block.columns.values()}
    free = {at: header for at, header in enumerate(records.block.headers) if at not in taken and names_water(header)}
    heights = [at for at, header in free.items() if _is_water_height(header)]
    depths = [own.number] if own else []
    depths += [
        at
        for at, header in free.items()
        if at not in heights
        and not (strange_words(header) or {"data", "date", "ora", "time", "presenza", "presente"} & {*words(header)})
        and (names_water(header, surely=True) or _FROM_THE_GROUND.search(" ".join(words(header))) or "(m" in header)
        and any(map(is_number, records.cells_at(at)))
    ]
    return depths if depths and _first_headed(records, _is_ground_height) is None else [*depths, *heights]


def _in_column(records: Records, at: int, depths_m: Sequence[float], ground_m: Sequence[float]) -> list[Water]:
    own = records.block.columns.get("gwt_m")
    own = own if own and own.number == at else None
    header, cells = own.header if own else records.block.headers[at], records.cells_at(at)
    is_settled = bool(own and own.is_chosen and not is_height(header))
    unit = next(filter(None, (find_unit(word, "gwt_m") for word in words(header))), None)
    values_m = depths_m if own else [value * (unit.size if unit else 1) for value in _heights(records, at)]
    strange, found = strange_words(header), []
    for cell, value_m, ground in zip(cells, values_m, ground_m):
        if is_in_words(cell):
            found.append(shallowest(_readings_of(mention_in_cell("" if is_settled else header, cell), ground)))
            if found[-1].is_in_doubt:
                template = "'{text}' under '{header}': {doubt}. If that is wrong, write the depth alone in the cell"
                records.report.warn(template, text=cell, header=header, doubt=found[-1].note)
        elif is_settled or math.isnan(value_m):
            found.append(Water(value_m))
        else:
            found.append(_from_level(Level(value_m, header, cell.startswith("+"), strange), ground))
    doubts = (water.note for water, cell in zip(found, cells) if water.is_in_doubt and not is_in_words(cell))
    if doubt := next(doubts, None):
        if is_height(header):
            template = "under '{header}', {doubt}. Give the ground's height in a column 'Quota'"
        else:
            template = "under '{header}', {doubt}. If it holds depths, name it as gwt_m in COLUMNS"
        records.report.warn(template, header=header, doubt=doubt)
    return found


def _heights(records: Records, at: int | None) -> list[float]:
    """The numbers of a column, which "m" or "m s.l.m." may follow."""
    if at is None:
        return [math.nan] * len(records.rows)
    cells = [
        found[1] if (found := _NUMBER_AND_REST.fullmatch(cell)) and (found[2] == "m" or is_height(found[2])) else cell
        for cell in records.cells_at(at)
    ]
    values = parse_column(cells, records.block.headers[at], records.mark)[0].tolist()
    return [math.nan if value in VOID_CODES else value for value in values]


def _readings_of(mention: Mention, ground_m: float) -> list[Water]:
    found = [_from_level(level, ground_m) for level in mention.levels]
    least_m = min((water.depth_m for water in found if math.isfinite(water.depth_m)), default=0.0)
    if mention.is_unread or any(other_m < least_m for other_m in mention.others_m):
        found.append(
            Water(math.nan, Message("'{text}' speaks of the water, and is not understood", text=mention.text), True)
        )
    return found


def _from_level(level: Level, ground_m: float) -> Water:
    value_m, text = level.value_m, " ".join(words(level.label))
    if is_height(level.label) or re.search(rf"\b({_HEIGHT})\b", text):
        return _from_height(level.label, value_m, ground_m)
    if level.is_above_ground and value_m > 0:
        template = "the water is written as {text}, and is taken as at the surface"
        return Water(0.0, Message(template, text=f"{value_m:+g}"), True)
    may_be_height = (level.strange or _LEVEL.search(text)) and not _FROM_THE_GROUND.search(text)
    if may_be_height and -1 < ground_m - value_m < abs(value_m):
        return _shallower(value_m, max(round(ground_m - value_m, 6), 0.0))
    if level.strange:
        template = "the water at {level:g} is taken as a depth, but '{words}' beside it is not understood"
        return Water(abs(value_m), Message(template, level=value_m, words=" ".join(level.strange)), True)
    if value_m < 0 and not _FROM_THE_GROUND.search(text):
        template = "{field} is written as {value:g}, and is taken as a depth"
        return Water(-value_m, Message(template, field="gwt_m", value=value_m))
    if value_m > _DEEP_M and 0 <= ground_m - value_m < value_m / 2 and not _FROM_THE_GROUND.search(text):
        template = "the water at {level:g} is taken as a depth; as a height it would be only {depth:g} m deep"
        return Water(value_m, Message(template, level=value_m, depth=round(ground_m - value_m, 6)), True)
    if value_m == 0 and level.label != "bgl":  # that label is of words such as "affiorante"
        return Water(0.0, Message("the water at 0 is taken as at the surface, but rigs also write 0 for not measured"))
    return Water(abs(value_m))


def _first_headed(records: Records, fits: Callable[[str], bool]) -> int | None:
    """Among the columns that are not depths of readings."""
    depths = records.block.columns.get("depth_m")
    headers = enumerate(records.block.headers)
    return next(
        (number for number, header in headers if fits(header) and not (depths and depths.number == number)), None
    )


def _is_water_height(label: str) -> bool:
    """Whether it names the water's level as a height, or with a word such as "quota" that may mean one."""
    return names_water(label) and (is_height(label) or bool(re.search(rf"\b({_HEIGHT})\b", " ".join(words(label)))))


def _is_ground_height(label: str) -> bool:
    return _GROUND.fullmatch(" ".join(words(label))) is not None


def _from_height(label: str, level_m: float, ground_m: float) -> Water:
    """For a label that names a height, or has a word such as "quota" that may mean one."""
    text = " ".join(words(label))
    if not is_height(label) and _FROM_THE_GROUND.search(text):
        return Water(abs(level_m))
    readings = [] if is_height(label) else [abs(level_m)] if level_m < 0 or math.isfinite(ground_m) else []
    if ground_m - level_m > -1:
        readings.append(max(round(ground_m - level_m, 6), 0.0))
    if not readings:
        template = (
            "the water at {level:g} is or may be a height, and the ground's height gives it no depth: it is not taken"
        )
        return Water(math.nan, Message(template, level=level_m), True)
    if level_m < 0 and math.isnan(ground_m):
        return Water(
            readings[0],
            Message("the water at {level:g} is taken as a depth, but could be a height", level=level_m),
            True,
        )
    if is_height(label):
        template = "the water's depth is the ground's height, {ground:g} m, less its own, {level:g} m"
        return Water(readings[0], Message(template, ground=ground_m, level=level_m))
    return _shallower(level_m, min(readings))


def _labelled_numbers(lines: Sequence[str]) -> list[tuple[str, float]]:
    """Each number in the text around a table, with the words before it, and any unit and datum after it."""
    labelled = []
    for line in (re.sub("h2o", "acqua", line.replace("|", " "), flags=re.IGNORECASE) for line in lines):
        at = 0
        while found := _LABELLED.search(line, at):
            after = _UNIT_AND_DATUM.match(line, found.end())
            labelled.append((found[1] + (f" {after[0]}" if after else ""), number_or_nan(found[2])))
            at = (after or found).end()
    return labelled


def _ground_among(labelled: Sequence[tuple[str, float]]) -> float:
    """The ground's height. Other words may stand before its label."""
    for label, value in labelled:
        parts = [] if names_water(label) else label.split()
        if any(_is_ground_height(" ".join(parts[first:])) for first in range(len(parts))):
            return value
    return math.nan


def _shallower(level_m: float, depth_m: float) -> Water:
    template = "the water at {level:g} could be a depth or a height: the shallower reading, {depth:g} m, is taken"
    return Water(depth_m, Message(template, level=level_m, depth=depth_m), True)
