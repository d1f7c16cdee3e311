"""The tables of a sheet as their author meant them: panels that stand side by side are put one under the other."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError
from ..numbers import number_or_nan, to_number, without_voids
from .blocks import Block, find_blocks
from .chains import Chain, Stretch, fill_one_another, link
from .choices import Choices, Report
from .columns import Kind, counts_rows
from .panels import Rows
from .preamble import name_in
from .records import Records
from .sheets import Sheet
from .vocabulary import to_own_unit, words

_LEADING_NUMBER = re.compile(r"\d[\d.,]*")
_COUNTERS = {"strato", "sismostrato", "livello", "layer", "n", "nr", "no", "id"}


def read_tables(sheet: Sheet, kind: Kind, keys: Sequence[str], choices: Choices, report: Report) -> list[Records]:
    """The tables that have rows. `keys` are those of `Records.of`: with none, each row is a site."""
    blocks = find_blocks(sheet, kind, choices, panel_keys=[key for key in keys if key != "vs_ms"] or ["site_id"])
    if not any(block.panels for block in blocks):
        return [records for records in Records.of(blocks, keys, choices, report) if records.rows]
    pages, above_from = [], 0
    for block in blocks:
        above = sheet.rows[above_from : block.start]
        pages.append([replace(each, above=above) for each in _panels_of(block, keys, choices, report)])
        above_from = max([block.first_row, *(row for each in pages[-1] for row in each.row_numbers)])
    if not keys:
        return [_stacked(page) for page in pages if any(each.rows for each in page)]
    chains = link([stretch for number, page in enumerate(pages) for stretch in _stretches(page, number)])
    if fill_one_another(chains):
        return [_in_order_of_depth([stretch for chain in chains for stretch in chain])]
    _check_short_rows(chains)
    return _as_tables(chains, sheet.rows[above_from:], len(pages) - 1, report)


def _panels_of(block: Block, keys: Sequence[str], choices: Choices, report: Report) -> Iterator[Records]:
    """The rows of each panel, with its columns in the place of the first panel's."""
    dropped: dict[str, set[int]] = {}
    for panel in range(len(block.panels.sources) if block.panels else 1):
        rows = [_own_cells(block, row, panel) for row in block.sheet.rows[block.first_row : block.end]]
        alone = replace(block, sheet=replace(block.sheet, rows=[*[[]] * block.first_row, *rows]), panels=None)
        (records,) = Records.of([alone], keys, choices, Report())
        for reason, numbers in records.report.dropped.items():
            dropped.setdefault(reason, set()).update(row for row in numbers if row < max([0, *records.row_numbers]))
        yield replace(records, block=block, report=report)
    for reason, in_any in dropped.items():
        report.drop(reason, sorted(in_any))


def _own_cells(block: Block, row: list[str], panel: int) -> list[str]:
    panels = block.panels
    if panels is None:
        return row
    if sum(map(bool, row)) == 1 and panels.cells(row, 0) and to_number("".join(row)) is None:
        return panels.cells(row, 0)  # a title across the page
    if block.sheet.separator == " " and len(row) not in panels.edges[1:]:
        return [] if panel or not row else [*row, *[""] * len(block.headers)]  # so that it is refused as a misfit
    return panels.cells(row, panel)


def _stretches(page: list[Records], number: int) -> Iterator[Stretch]:
    block, above = page[0].block, page[0].above
    separator = block.sheet.separator
    titles: list[str | None] = block.panels.titles(above, separator) if block.panels else [None]
    if block.panels and titles[0]:
        common, own = block.panels.part_text(above, separator)
        page = [
            replace(records, above=[*common, *rows], titles={0: title, **records.titles} if title else records.titles)
            for records, rows, title in zip(page, own, titles)
        ]
    else:
        titles[0] = name_in(above, separator)
    for panel, (records, title) in enumerate(zip(page, titles)):
        is_counted = counts_rows(records.cells("site_id"))
        names = [None] * len(records.rows) if is_counted else records.names(carried_down=True)
        for name, group in groupby(range(len(names)), names.__getitem__):
            part = _taken(records, list(group), name)
            is_within = name is not None and name != title
            yield Stretch(part, number, panel, _depths(part), name or title, is_within, _ends_in_half_space(part))


def _taken(records: Records, rows: Sequence[int], name: str | None) -> Records:
    return replace(
        records,
        rows=[records.rows[row] for row in rows],
        row_numbers=[records.row_numbers[row] for row in rows],
        titles={0: name} if name else {},
    )


def _depths(records: Records) -> Floats:
    """Enough to put panels in order. Layers that have only a thickness may be numbered."""
    quantity = next((name for name in ("top_m", "depth_m", "bottom_m") if name in records), None)
    if quantity is None:
        counters = (number for number, text in enumerate(records.block.headers) if _COUNTERS & set(words(text)))
        cells = next(filter(counts_rows, map(records.cells_at, counters)), [""] * len(records.rows))
        return np.array([number_or_nan(cell) for cell in cells])
    mark, unit = records.mark(), records.block.columns[quantity].meaning.unit or records.choices.units.get("length")

    def depth(cell: str) -> float | None:
        number, leading = to_number(cell, mark), _LEADING_NUMBER.search(cell)
        return to_number(leading[0], mark) if number is None and leading else number

    depths = np.array([depth(cell) for cell in records.cells(quantity)], dtype=float)
    return np.abs(without_voids(depths)) * to_own_unit(quantity, unit)


def _ends_in_half_space(records: Records) -> bool:
    quantity = next((name for name in ("thick_m", "bottom_m") if name in records and "vs_ms" in records), None)
    return quantity is not None and not re.match(r"-?[0.,]*[1-9]", records.cells(quantity)[-1])


def _check_short_rows(chains: list[Chain]) -> None:
    """Between single spaces a short row is the first panel's only if the last is the end of the same sounding."""
    for page in {chain[0].page for chain in chains if chain[0].panel and chain[0].records.block.sheet.separator == " "}:
        parts = [stretch.records for chain in chains for stretch in chain if stretch.page == page]
        block = parts[0].block
        for row in (row for records in parts for row in records.row_numbers):
            if block.panels and len(block.sheet.rows[row - 1]) < block.panels.edges[-1]:
                raise InputError(
                    "row {row} is short, and does not show which of the soundings side by side it belongs to. "
                    "Save the table with ';' between the cells.",
                    row=row,
                )


def _as_tables(chains: list[Chain], closing: Rows, last_page: int, report: Report) -> list[Records]:
    """A table for each sounding, but that sites which the table itself names stay together in it."""
    groups: list[Chain] = []
    for chain in chains:
        if groups and chain[0].is_named_within and groups[-1][0].page == chain[0].page:
            groups[-1] += chain
        else:
            groups.append(list(chain))
    tables = []
    for group in groups:
        first, last, table = group[0], group[-1], _stacked([stretch.records for stretch in group])
        panels, separator = last.records.block.panels, table.block.sheet.separator
        has_neighbours = any(other is not group and other[-1].page >= first.page >= other[0].page for other in groups)
        if first.panel and not first.name:
            report.warn("a block without a title starts again from the top, and is taken as another survey")
            table = replace(table, above=[])
        if has_neighbours:
            below = [panels.part(row, separator)[last.panel] for row in closing] if panels else closing
            table = replace(table, own_text=below if last.page == last_page else [])
        tables.append(table)
    return tables


def _stacked(parts: Sequence[Records]) -> Records:
    rows: Rows = []
    titles: dict[int, str] = {}
    for part in parts:
        titles.update({len(rows) + row: title for row, title in part.titles.items()})
        rows += part.rows
    block = replace(parts[0].block, end=max(part.block.end for part in parts))
    row_numbers = [row for part in parts for row in part.row_numbers]
    return replace(parts[0], block=block, rows=rows, row_numbers=row_numbers, titles=titles)


def _in_order_of_depth(stretches: Chain) -> Records:
    order = np.argsort(np.concatenate([stretch.depths for stretch in stretches]))
    table = _stacked([stretch.records for stretch in stretches])
    return _taken(table, order.tolist(), table.titles.get(0))
