"""Telling the user of what a table has and an import does not read: columns of numbers, and factors in its text."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from ...core.messages import listed
from ..numbers import is_number
from .columns import counts_rows
from .records import Records
from .vocabulary import meaning, words

# What cone files usually have beside their readings, and nothing here needs.
_ROUTINE = re.compile(
    r"\b(rf|fr|rp rl|qc fs|fs qc|ratio|rapporto|q ?t|qn(et)?|bq|ic|incl\w*|tilt|angle|neigung|time|tempo|speed|rate"
    r"|veloc\w*|geschw\w*|temp\w*|rec|reading|lett\w*|l[12plt]|n|nr|no|id|u ?0|fs qcx100|schmertmann|begemann)\b|^f$"
)
_STATED_SCALE = re.compile(
    r"fattore (di )?(scala|moltiplic)|scal(e|ing) factor|moltiplica\w+ per|multipl\w+ by"
    r"|divis[aeio] per \d|divided by \d|\b(q[ct]|fs|r[pl]|u2?|vs|valori|values)\s*[x×*]\s*10",
    re.IGNORECASE,
)
_ROWS_LOOKED_AT, _LEAST_NUMBERS = 200, 3


def report_unread(
    records: Records, read: Collection[str], others_are_kept: bool = False, also_read: Collection[int] = ()
) -> None:
    """A warning, but only a remark for routine columns, and for those that go to the output under their headers."""
    block = records.block
    columns = {quantity: column for quantity, column in block.columns.items() if quantity in read}
    taken = {column.number for column in columns.values()} | {*also_read}
    for angle in (name for name in ("lon", "lat") if name in columns and records.angles(name) != records.cells(name)):
        taken |= {columns[angle].number + 1, columns[angle].number + 2}
    ranks = {
        (name, (meaning(column.header, (name,)) or column.meaning).rank)
        for name, column in columns.items()
        if name != "site_id"
    }
    harmless, doubtful = [], []
    for number in range(max([len(block.headers), *map(len, records.rows[:_ROWS_LOOKED_AT])])):
        header = block.headers[number] if number < len(block.headers) else ""
        if number in taken or not _has_numbers(records, number, header):
            continue
        found = meaning(header, tuple(columns))
        is_twin = found is not None and (found.quantity, found.rank) in ranks
        name = f"{number + 1} ('{header}')" if header else str(number + 1)
        is_routine = is_routine_column(header) or counts_rows(records.cells_at(number))
        if not is_twin and (is_routine or (header and others_are_kept)):
            harmless.append(name)
        else:
            doubtful.append(name)
    if doubtful:
        records.report.warn(
            "these columns of numbers are not read: {columns}. If one is needed, name it in COLUMNS",
            columns=listed([*doubtful, *harmless], most=20),
        )
    elif harmless and others_are_kept:
        records.report.remark("columns of numbers not read, only copied: {columns}", columns=listed(harmless, most=20))
    elif harmless:
        records.report.remark("columns of numbers not read: {columns}", columns=listed(harmless, most=20))


def is_routine_column(header: str) -> bool:
    return _ROUTINE.search(" ".join(words(header))) is not None


def warn_of_missing_choices(tables: Sequence[Records], quantities: Collection[str]) -> None:
    """Only where the choices are made for this one file: in a folder they may be meant for another."""
    choices = tables[0].choices
    for quantity, wanted in choices.columns.items() if choices.units_override else ():
        columns = (records.block.columns.get(quantity) for records in tables)
        if quantity in quantities and not any(column and column.is_chosen for column in columns):
            tables[0].report.warn(
                "COLUMNS has '{quantity}={wanted}', but there is no such column", quantity=quantity, wanted=wanted
            )


def warn_of_stated_scale(records: Records) -> None:
    """Text around a table does not say for sure which column its factor is for, nor whether it is applied already.

    Nor is one applied to a column without a unit.
    """
    for quantity in ("tip_reading", "total_reading", "blows", "n_spt"):
        if quantity in records and re.search(r"[x×*]\s?\d", header := records.block.columns[quantity].header):
            records.report.warn(
                "the factor in '{header}' is not applied. If it is due, correct the column", header=header
            )
    around = (*records.above, *records.beside, *([] if records.block.panels else records.between), *records.below)
    for line in filter(_STATED_SCALE.search, (" ".join(filter(None, row)) for row in around)):
        records.report.warn(
            "the file says '{line}', but no factor is applied. If one is due, give the column's true unit in COLUMNS, "
            "as in 'fs=3 [10 kPa]'",
            line=line[:120],
        )


def _has_numbers(records: Records, number: int, header: str) -> bool:
    """Without a header, a few numbers after a label are a note beside the table, such as "Falda | 1,2"."""
    if header:
        return any(row[number] and is_number(row[number]) for row in records.rows if number < len(row))
    rows = [row for row in records.rows[:_ROWS_LOOKED_AT] if number < len(row) and is_number(row[number])]
    is_note = number > records.block.n_headed and all(row[number - 1][:1].isalpha() for row in rows)
    return bool(rows) and not (is_note and len(rows) < max(_LEAST_NUMBERS, len(records.rows) / 2))
