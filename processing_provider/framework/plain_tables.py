"""Inputs that are text files or workbooks. QGIS takes their first line for the header, and guesses no encoding."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsGeometry, QgsWkbTypes

from ...cartography.compat import new_field
from ...core.messages import InputError, Monitor, listed
from ...formats import files
from ...formats.curve_sheets import read_titled_curves
from ...formats.headed_tables import HeadedTable, find_tables, has_units, outline, respellings, table_in
from ...formats.numbers import Exact, number_or_nan, without_voids
from ...formats.percents import one_percent
from ...formats.soil_tables import Wanted, count_known, read_soil_columns
from ...formats.tables.choices import Report
from ...formats.tables.headers import Heading
from ...formats.tables.sheets import Sheet
from ...formats.tables.vocabulary import find_unit, to_own_unit
from .fields import FIELDS
from .layer_files import LayerFile
from .percent_cells import with_percents
from .table import Table

_GARBLED = re.compile("[\ufffd]|[ÂÃÎÏâ][^\x00-\x7f]")  # Windows-1252 read as UTF-8, or the other way round
_WKT = "wkt"


def as_written(shown: Table, file: LayerFile, asked: Mapping[str, str], monitor: Monitor) -> Table:
    """The table as QGIS shows it, put right where the file says otherwise. `asked` has each name's field."""
    names = {_WKT, *FIELDS, *(name.lower() for name in asked)}
    recognise, quantities = partial(_count_named, names=names), tuple(filter(has_units, (*asked.values(), *FIELDS)))
    with files.about(shown.title):
        try:
            tables = find_tables(file.path, recognise, quantities, file.layer_name)
        except InputError:
            if not shown.fields:
                raise
            tables = []  # beyond our limits, or in need of a library: QGIS's reading is all there is
        n_shown = recognise([Heading((name,)) for name in shown.names])
        table = next((each for each in tables if _has_names_of(each, shown)), tables[0] if tables else None)
        if table is None:
            return shown
        if _has_names_of(table, shown):
            table.check_widths()
            whole = with_percents(shown, table)
            if whole is not None and not (file.is_as_saved and _loses_values(shown, table)):
                return _with_headings(_respelled(whole, table.sheet), table)
        elif recognise(table.headings) <= n_shown:
            return _respelled(shown, table.sheet)
        if not file.is_as_saved:
            raise _not_as_saved()
        _tell_of_sheets(shown.title, [table, *(each for each in tables if each is not table)], monitor)
        rows, left_out = table.data(recognise)
    report = Report()
    report.drop("not data", left_out)
    _tell(shown.title, report, monitor)
    return _of_rows(shown, table, rows)


def in_model_units(table: Table, monitor: Monitor) -> Table:
    """A field of the data model with another unit under its name is converted at once: it may be passed on."""
    fields, columns, headings = list(table.fields), list(table.columns), dict(table.headings)
    for column, name in enumerate(table.names):
        quantity, under = name.lower(), " ".join(headings.get(name, ())[1:])
        if not (has_units(quantity) and under.strip("-")):
            continue
        if (unit := find_unit(under, quantity)) is None:
            template = "{table}: {field} has '{text}' under it, which is no unit that is known here. Correct it."
            raise InputError(template, table=table.title, field=name, text=under)
        del headings[name]
        if (factor := to_own_unit(quantity, unit)) != 1:
            monitor.info("{table}: {field} is converted from {unit}.", table=table.title, field=name, unit=unit.name)
            percent = one_percent(quantity)
            numbers, faults = table.numbers(column, percent and percent / factor)
            texts, converted = table.values(column), (without_voids(numbers) * factor).tolist()
            fields[column] = new_field(name, str if faults else float)
            columns[column] = [texts[row] if row in faults else value for row, value in enumerate(converted)]
    return replace(table, fields=fields, columns=columns, headings=headings)


def as_soils(
    shown: Table, file: LayerFile, wanted: Sequence[Wanted], decimal_mark: str | None, monitor: Monitor
) -> Table:
    """Soils or soil curves, whose columns are known by their usual headers. Each takes the name that the run asks."""
    recognise, quantities = partial(count_known, wanted=wanted), tuple(each.quantity for each in wanted)
    report = Report()
    with files.about(shown.title):
        tables = find_tables(file.path, recognise, quantities, file.layer_name)
        if not tables:
            if shown.fields:
                return shown  # the run says which field it lacks
            raise InputError(
                "no row of it is a header with the fields {fields}. Write their names above the columns.",
                fields=listed(each.field for each in wanted),
            )
        if not file.is_as_saved:
            read = read_soil_columns(_rows_shown(shown, file, tables, wanted), wanted, decimal_mark, report)
        elif titled := read_titled_curves(tables, wanted, decimal_mark, report):
            read = titled
        else:
            _tell_of_sheets(shown.title, tables, monitor)
            read = read_soil_columns(tables[0], wanted, decimal_mark, report)
    _tell(shown.title, report, monitor)
    columns = {each.header or each.field: read.fields[each.field] for each in wanted if each.field in read.fields}
    columns.update({name: cells for name, cells in read.others.items() if name not in columns})
    fields, n_rows = [new_field(name, str) for name in columns], len(next(iter(columns.values())))
    converted = {each.header: () for each in wanted if each.header}
    return Table(shown.title, n_rows, fields, list(columns.values()), facts=shown.facts, headings=converted)


def _count_named(headings: Sequence[Heading], names: Collection[str]) -> int:
    return len({heading.cells[0].lower() for heading in headings if heading.cells}.intersection(names))


def _has_names_of(table: HeadedTable, shown: Table) -> bool:
    """QGIS makes up a name for a column that has none, and may have further fields."""
    own = {outline(name) for name in table.names if name}
    return own <= set(map(outline, shown.names))


def _with_headings(shown: Table, table: HeadedTable) -> Table:
    """QGIS shows a row of units as data."""
    if table.first_row == table.start + 1:
        return shown
    under = [[cell for cell in row if cell] for row in table.sheet.rows[table.start + 1 : table.first_row]]
    top = _cells(shown.at_rows(range(min(len(under), shown.n_rows))))
    n_units = sum([cell for cell in row if cell] in under for row in top)
    headings = {heading.cells[0]: heading.cells for heading in table.headings if heading.cells}
    return replace(shown.at_rows(range(n_units, shown.n_rows)), headings=headings)


def _loses_values(shown: Table, table: HeadedTable) -> bool:
    """Where a file has been edited since its types were declared, QGIS cuts or empties what no longer fits them."""
    for number, name in enumerate(table.names) if table.sheet.separator is not None else ():
        column = shown.find(name)
        if shown.geometries is None and column is not None and shown.fields[column].isNumeric():
            cells = {row[number] for row in table.sheet.rows[table.first_row :] if number < len(row)} - {""}
            if not np.isin(list(map(number_or_nan, cells)), shown.numbers(column)[0]).all():
                return True
    return False


def _respelled(shown: Table, sheet: Sheet) -> Table:
    spellings: dict[str, set[str]] = {}

    def respell(text: str) -> str:
        if text.isascii() or not _GARBLED.search(text):
            return text
        if not spellings:
            spellings.update(respellings(sheet))
        found = spellings.get(outline(text), {text})
        if len(found) > 1 and text not in found:
            raise InputError(
                "QGIS cannot tell {names} apart in the encoding that it reads. Save the file as UTF-8.",
                names=listed(f"'{name}'" for name in sorted(found)),
            )
        return text if text in found else next(iter(found))

    return shown.with_texts(respell)


def _rows_shown(shown: Table, file: LayerFile, tables: list[HeadedTable], wanted: Sequence[Wanted]) -> HeadedTable:
    """The layer's rows under the file's header, whose units a filter or a selection would hide."""
    table = next((each for each in tables if _has_names_of(each, shown)), tables[0])
    if (whole := with_percents(shown, table)) is None:
        raise _not_as_saved()
    shown = _respelled(whole, table.sheet)
    if _has_names_of(table, shown):
        table.check_widths()
        own = {outline(heading.cells[0]): heading for heading in table.headings if heading.cells}
        shown = _with_headings(shown, table)
        headings = [own.get(outline(name), Heading((name,))) for name in shown.names]
        return HeadedTable(Sheet("", [shown.names, *_cells(shown)], ""), headings, 0, 1)
    if file.has_own_fields and not file.is_parsed_by_user and len(shown.fields) >= len(table.headings):
        return table.with_rows(_cells(shown))
    sheet, recognise = Sheet("", [shown.names, *_cells(shown)], ""), partial(count_known, wanted=wanted)
    found = table_in(sheet, recognise, tuple(each.quantity for each in wanted))
    if found is None or table.first_row > table.start + 1 or recognise(found.headings) < recognise(table.headings):
        raise _not_as_saved()
    return found


def _not_as_saved() -> InputError:
    return InputError(
        "QGIS does not show the columns of this file, so the layer's filter, selection, edits or options cannot be "
        "applied. Give the file by its path; or save it as CSV in UTF-8, with the header on its first line."
    )


def _cells(table: Table) -> list[list[str]]:
    def cell(value: Any) -> str:
        if isinstance(value, (int, float)) and not isinstance(value, bool):
            return Exact(int(value) if float(value).is_integer() else repr(value))
        return "" if value is None else str(value).strip()

    return [list(map(cell, row)) for row in zip(*map(table.values, range(len(table.fields))))]


def _of_rows(shown: Table, table: HeadedTable, rows: list[list[str]]) -> Table:
    fields: list[QgsField] = []
    for number, name in enumerate(table.names):
        is_taken = not name or name.lower() in (each.name().lower() for each in fields)
        fields.append(new_field(f"{name or 'field'}_{number + 1}" if is_taken else name, str))
    columns = [[row[number] or None for row in rows] for number in range(len(fields))]
    headings = {field.name(): heading.cells for field, heading in zip(fields, table.headings)}
    read = Table(shown.title, len(rows), fields, columns, crs=shown.crs, facts=shown.facts, headings=headings)
    if (wkt := read.find(_WKT)) is None:
        return read
    shapes = [QgsGeometry.fromWkt(text or "") for text in read.values(wkt)]
    kinds = {shape.wkbType() for shape in shapes if not shape.isNull()}
    return replace(read, geometries=shapes, wkb_type=kinds.pop() if len(kinds) == 1 else QgsWkbTypes.Type.Unknown)


def _tell_of_sheets(title: str, tables: list[HeadedTable], monitor: Monitor) -> None:
    if len(tables) > 1:
        monitor.warn(
            "{table}: the sheet '{sheet}' is read, and not {others}. To take another, load it as a layer, or add "
            "|layername= and its name to the path.",
            table=title,
            sheet=tables[0].sheet.name,
            others=listed(f"'{each.sheet.name}'" for each in tables[1:]),
        )


def _tell(title: str, report: Report, monitor: Monitor) -> None:
    if report.units:
        monitor.info("{table}: {units}.", table=title, units=report.units_text())
    if report.dropped:
        monitor.warn(
            "{file}: rows dropped: {count} ({why}).", file=title, count=report.n_dropped, why=report.dropped_text()
        )
    for warning in report.warnings:
        monitor.warn("{file}: {warning}.", file=title, warning=warning)
