"""Finding the tables in a sheet: a header that we know, the rows under it, and the text above it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice, takewhile

from ...core.messages import InputError, listed
from ..numbers import is_number
from .choices import Choices
from .columns import Column as Column
from .columns import Kind as Kind
from .columns import best_column, chosen_columns, fullest_names, labels_of, rival_columns
from .headers import Heading, names_in, read_header
from .panels import Panels, panels_by_depth
from .sheets import Sheet
from .vocabulary import meaning

_MAX_ROWS_ABOVE, _ROWS_TO_A_HEADER, _ROWS_OF_NAMES = 2000, 12, 2000


@dataclass(frozen=True)
class Block:
    sheet: Sheet
    headers: list[str]
    columns: dict[str, Column]  # by quantity
    start: int  # of the header, from 0
    first_row: int  # after the header
    end: int
    panels: Panels | None = None  # if it has them, `headers` and `columns` are those of each

    @property
    def n_headed(self) -> int:
        """The number of columns up to the last that has a header."""
        return max((number + 1 for number, header in enumerate(self.headers) if header), default=0)

    @property
    def right_edge(self) -> int:
        """The column of the sheet after the last that has a header, in any panel."""
        if self.panels is None:
            return self.n_headed
        last = zip(self.panels.sources[-1], self.headers)
        return max((number + 1 for number, header in last if header and number is not None), default=0)


@dataclass(frozen=True)
class _Header:
    """Rows that could be a table's header, with the columns that could be each quantity, the best first."""

    start: int
    first_row: int
    headings: list[Heading]
    rivals: dict[str, list[Column]]

    @property
    def columns(self) -> dict[str, Column]:
        return {quantity: columns[0] for quantity, columns in self.rivals.items()}

    @property
    def n_stated(self) -> int:
        """How many quantities it has, and units for them."""
        return sum(1 + (column.meaning.unit is not None) for column in self.columns.values())


def find_blocks(sheet: Sheet, kind: Kind, choices: Choices, panel_keys: Sequence[str] = ()) -> list[Block]:
    """A block for each header, since a file may hold several soundings, or repeat its header on every page.

    Where the column of one of the `panel_keys` is repeated, with the others that are needed, the block has panels.
    """
    blocks: list[Block] = []
    number = 0
    while number < len(sheet.rows) and (blocks or number < _MAX_ROWS_ABOVE):
        header = _header_at(sheet, number, kind, choices)
        if header is None or _is_text_above(header, sheet, kind, choices) or _is_stray(header, blocks, kind, choices):
            number += 1
            continue
        block = _block_under(header, sheet, kind, choices, panel_keys)
        blocks[-1:] = [*(replace(last, end=number) for last in blocks[-1:]), block]
        number = block.first_row
    return blocks or _without_header(sheet, kind, choices, panel_keys)


def no_table(sheets: Sequence[Sheet], kind: Kind, takes_numbers: bool = True) -> InputError:
    """Names what is missing from the row that comes nearest to being a header.

    `takes_numbers` is whether a column's number in COLUMNS is for this table, rather than for others read with it.
    """
    if not any(any(row) for sheet in sheets for row in sheet.rows):
        return InputError("it is empty. Check the file.")
    rows = [names for sheet in sheets for row in sheet.rows[:200] if (names := names_in(row))]

    def known(row: list[str]) -> set[str]:
        return {found.quantity for cell in row if (found := meaning(cell, kind.quantities))}

    best = max(rows, key=lambda row: (len(known(row)), sum(map(bool, row))), default=[])
    missing = min(([name for name in needed if name not in known(best)] for needed in kind.needs), key=len)
    if not missing:
        return InputError("it has a header but no rows of numbers under it. Check the file.")
    template = (
        "no column was recognised as {missing}{among}. If it is there, name it in COLUMNS, "
        "as in '{first}=its header or number'."
        if takes_numbers
        else "no column was recognised as {missing}{among}. If it is there, name it in COLUMNS, "
        "as in '{first}=its header'."
    )
    return InputError(
        template,
        missing=", ".join(missing),
        among=f" among: {listed((cell[:30] for cell in best if cell), most=12)}" if best else "",
        first=missing[0],
    )


def _header_at(sheet: Sheet, start: int, kind: Kind, choices: Choices) -> _Header | None:
    if not any(meaning(cell, kind.quantities) or choices.columns for cell in names_in(sheet.rows[start]) if cell):
        return None
    if _is_title(sheet, start, kind):
        return None
    headings, n_rows = read_header(sheet, start, kind.quantities)
    if choices.columns and sum(heading.meaning(kind.quantities) is not None for heading in headings) > 1:
        # A column past the last header can still be chosen by its number.
        width = max(map(len, sheet.rows[start + n_rows : start + n_rows + _ROWS_TO_A_HEADER]), default=0)
        headings += [Heading(())] * (width - len(headings))
    rivals = rival_columns(headings, kind, chosen_columns(headings, kind, choices))
    return _Header(start, start + n_rows, headings, rivals) if kind.is_met_by(list(rivals)) else None


def _block_under(header: _Header, sheet: Sheet, kind: Kind, choices: Choices, panel_keys: Sequence[str]) -> Block:
    headings, rivals = header.headings, header.rivals
    if panels := _panels(header, sheet, kind, panel_keys) or _unheaded_panels(header, sheet, panel_keys):
        headings = [*headings, *[Heading(())] * (panels.edges[-1] - len(headings))]
        chosen = chosen_columns(headings, kind, choices)
        headings = [headings[number] for number in panels.first_sources()]
        moved = {name: replace(column, number=panels.column_of(column.number)) for name, column in chosen.items()}
        rivals = rival_columns(headings, kind, moved)
    columns = {quantity: best_column(each) for quantity, each in rivals.items()}
    if len(rivals.get("site_id", ())) > 1:
        rows = sheet.rows[header.first_row : header.first_row + _ROWS_OF_NAMES]
        columns["site_id"] = fullest_names(rivals["site_id"], rows, is_by_depth="depth_m" in kind.quantities)
    headers = [heading.text for heading in headings]
    headers += [""] * (0 if panels else len(sheet.rows[header.start]) - len(headings))
    return Block(sheet, headers, columns, header.start, header.first_row, len(sheet.rows), panels)


def _panels(header: _Header, sheet: Sheet, kind: Kind, keys: Sequence[str]) -> Panels | None:
    """Panels may share one column of depths only if each has a title: else they are two columns for one quantity."""
    if not keys:
        return None
    labels = labels_of(header.headings, kind)
    at = {quantity: column.number for quantity, column in header.columns.items()}
    for needed in (needed for needed in kind.needs if all(quantity in at for quantity in needed)):
        anchors = [*(key for key in keys if key in at), *sorted(needed, key=at.__getitem__)]
        anchor = next((name for name in anchors if labels[at[name]] and labels.count(labels[at[name]]) > 1), None)
        panels = None if anchor is None else Panels.around(labels, at[anchor])
        if panels is None:
            continue
        is_whole = all(own[panels.column_of(at[name])] is not None for own in panels.sources for name in needed)
        above = sheet.rows[max(header.start - _ROWS_TO_A_HEADER, 0) : header.start]
        if is_whole and (anchor in keys or ("site_id" not in keys and all(panels.titles(above, sheet.separator)))):
            return panels
    return None


def _unheaded_panels(header: _Header, sheet: Sheet, keys: Sequence[str]) -> Panels | None:
    """The header may stand over the first panel alone."""
    width = max(number + 1 for number, heading in enumerate(header.headings) if heading.cells or not number)
    first = sheet.rows[header.first_row] if header.first_row < len(sheet.rows) else []
    if "depth_m" not in keys or "depth_m" not in header.rivals or sum(map(bool, first[width:])) < 2:
        return None
    rows = takewhile(lambda row: not names_in(row), islice(sheet.rows, header.first_row, None))
    panels = panels_by_depth(list(rows), header.columns["depth_m"].number, width)
    return panels if panels and panels.edges[-1] >= len(header.headings) else None


def _without_header(sheet: Sheet, kind: Kind, choices: Choices, panel_keys: Sequence[str]) -> list[Block]:
    """A table whose columns the user has numbered. The text before its first row of numbers is above it."""
    width = max(map(len, sheet.rows), default=0) if choices.columns else 0
    columns = chosen_columns([Heading(())] * width, kind, choices)
    if not kind.is_met_by(columns):
        return []
    at = [column.number for name, column in columns.items() if name != "site_id"]

    def is_data(row: list[str]) -> bool:
        cells = [row[number] for number in at if number < len(row)]
        return any(map(is_number, cells)) and not meaning(row[0], kind.quantities) and ":" not in row[0]

    start = next((number for number, row in enumerate(sheet.rows) if is_data(row)), 0)
    panels = None
    if "depth_m" in columns and "depth_m" in panel_keys:
        panels = panels_by_depth(sheet.rows[start:], columns["depth_m"].number, max(at) + 1)
    return [
        Block(
            sheet, [""] * (len(panels.sources[0]) if panels else width), columns, start, start, len(sheet.rows), panels
        )
    ]


def _is_text_above(upper: _Header, sheet: Sheet, kind: Kind, choices: Choices) -> bool:
    """Whether it starts in a title or a sentence that happens to name a quantity, with the true header under it."""
    for start in range(upper.start + 1, min(upper.start + _ROWS_TO_A_HEADER, len(sheet.rows))):
        row = sheet.rows[start]
        if 2 * sum(map(is_number, row)) >= sum(map(bool, row)) > 1:
            break
        lower = _header_at(sheet, start, kind, choices)
        if lower is None:
            continue
        if start < upper.first_row:
            return not _is_upper_half(upper, lower, sheet, kind)
        return lower.n_stated >= upper.n_stated and lower.headings != upper.headings
    return False


def _is_upper_half(upper: _Header, lower: _Header, sheet: Sheet, kind: Kind) -> bool:
    """Rows over a header that is whole without them belong to it if they agree with it, and are names or add to it."""
    if not any(heading.meaning(kind.quantities) for heading in lower.headings) and upper.n_stated > lower.n_stated:
        return True  # the lower is a row of units, and a header only by the numbers in COLUMNS
    below = {column.number: column.meaning for columns in lower.rivals.values() for column in columns}
    needed = {quantity for quantities in kind.needs for quantity in quantities}
    for quantity in needed & {*upper.rivals} & {*lower.rivals}:
        column = upper.columns[quantity]
        if column.number not in below or (below[column.number].unit or column.meaning.unit) != column.meaning.unit:
            return bool(column.meaning.scale)
    top = sheet.rows[upper.start]
    over = {
        quantity: meaning(top[column.number], kind.quantities)
        for quantity, column in lower.columns.items()
        if quantity in needed and any(top[column.number : column.number + 1])
    }
    are_names = len(top) <= len(sheet.rows[lower.start]) and all(
        found and (found.quantity == quantity or quantity not in upper.rivals or found.quantity not in lower.rivals)
        for quantity, found in over.items()
    )
    adds = upper.n_stated > lower.n_stated and sheet.separator not in ("", " ")
    return (
        (are_names or adds)
        and upper.n_stated >= lower.n_stated
        and all(map(any, sheet.rows[upper.start : lower.start]))
    )


def _is_stray(header: _Header, earlier: list[Block], kind: Kind, choices: Choices) -> bool:
    """With columns chosen by number any row of text would do for a header, such as "Prova | CPT 7" or a page's foot."""
    named = [found.quantity for heading in header.headings if (found := heading.meaning(kind.quantities))]
    chosen = chosen_columns(header.headings, kind, choices)
    if not chosen or any(quantity in named for needed in kind.needs for quantity in needed):
        return False
    texts = {column.number: header.headings[column.number].text for column in chosen.values()}
    if earlier:
        return any(earlier[0].headers[number : number + 1] not in ([], [text]) for number, text in texts.items())
    return not all(texts.values()) and sum(bool(heading.cells) for heading in header.headings) <= 2


def _is_title(sheet: Sheet, start: int, kind: Kind) -> bool:
    """A line such as "Prova | CPT 7" right above a whole header is not the upper half of it."""

    def named(rows: list[list[str]]) -> list[str]:
        return [found.quantity for row in rows for cell in names_in(row) if (found := meaning(cell, kind.quantities))]

    needed = {quantity for quantities in kind.needs for quantity in quantities} | {"depth_m"}
    return needed.isdisjoint(named(sheet.rows[start : start + 1])) and kind.is_met_by(
        named(sheet.rows[start + 1 : start + 3])
    )
