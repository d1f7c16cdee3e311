"""CdI_Tabelle: read from SQLite, CSV or Access, and written as the first two."""

from __future__ import annotations

import csv
import shutil
import sqlite3
import tempfile
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import date
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any, Callable

from ...core.cancelling import checked
from ...core.messages import InputError
from .. import files
from ..numbers import is_ambiguous
from ..staging import unwritable
from ..tables.sheets import read_sheets
from . import standard, texts
from .standard import Field, Row, Table

SURVEY_TABLES = tuple(table.key for family in standard.FAMILIES for table in family.tables)
Columns = dict[str, Sequence[Any]]  # by field, in lower case
_SQL_TYPES = {int: "INTEGER", float: "REAL", str: "TEXT", date: "TEXT"}


@dataclass(frozen=True)
class Database:
    format: str  # SQLite, CSV or Access
    path: Path  # of the file, or of the folder of the CSV files
    read: Callable[[], dict[str, Columns]]

    @property
    def name(self) -> str:
        return standard.DATABASE if self.format == "CSV" else self.path.name


def databases_among(paths: Sequence[Path], tables: Collection[str] = SURVEY_TABLES) -> list[Database]:
    """In the order in which they are preferred."""

    def named(*suffixes: str) -> list[Path]:
        return [
            path for path in paths if path.name.lower().startswith("cdi_tabelle") and path.suffix.lower() in suffixes
        ]

    sheets = [path for path in paths if path.stem.lower() in tables and path.suffix.lower() in (".csv", ".txt")]
    folders = dict.fromkeys(path.parent for path in sheets if path.stem.lower() in SURVEY_TABLES)
    return [
        *(Database("SQLite", path, partial(sqlite_tables, path, tables)) for path in named(".sqlite", ".db")),
        *(
            Database("CSV", folder, partial(_text_tables, [path for path in sheets if path.parent == folder]))
            for folder in folders
        ),
        *(Database("Access", path, partial(_access_columns, path, tables)) for path in named(".mdb", ".accdb")),
    ]


def rows_of(columns: Columns) -> list[Row]:
    return [dict(zip(columns, row)) for row in zip(*columns.values())]


def length_of(columns: Columns) -> int:
    return len(next(iter(columns.values()), ()))


@contextmanager
def copy_of(database: Path) -> Iterator[Path]:
    """Even a reader leaves files beside a database in WAL mode, so only a copy is ever opened."""
    files.check_size(database, files.MAX_DATABASE_BYTES)
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / f"copy{database.suffix}"
        try:
            for ending in ("", "-wal"):
                if database.with_name(database.name + ending).is_file():
                    shutil.copyfile(database.with_name(database.name + ending), copy.with_name(copy.name + ending))
            yield copy
        except (sqlite3.Error, OSError, UnicodeDecodeError) as error:
            raise InputError(
                "it is not a readable SQLite database ({cause}). Get the file again.", cause=error
            ) from error


def sqlite_tables(path: Path, names: Collection[str]) -> dict[str, Columns]:
    with copy_of(path) as copy:
        return tables_of(copy, names)[0]


def tables_of(copy: Path, names: Collection[str]) -> tuple[dict[str, Columns], set[str]]:
    """Those of these tables that it has, and the names of all its tables."""
    with closing(sqlite3.connect(copy)) as database:

        def columns_of(name: str) -> Columns:
            files.check_table_size(database.execute(f"SELECT count(*) FROM {name}").fetchone()[0], 0)
            try:
                rows = (cursor := database.execute(f"SELECT * FROM {name}")).fetchall()
            except sqlite3.OperationalError:  # text that is not UTF-8 takes the slower way
                database.text_factory = lambda text: text.decode("utf-8", errors="replace")
                rows = (cursor := database.execute(f"SELECT * FROM {name}")).fetchall()
            return _columns([column[0] for column in cursor.description], rows)

        listed = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")
        present = {str(name).lower() for (name,) in listed}
        return {name: columns_of(name) for name in checked(names) if name in present}, present


def _columns(names: Sequence[str], rows: Sequence[Sequence[Any]]) -> Columns:
    found = list(zip_longest(*rows))[: len(names)]
    return dict(zip_longest((name.strip().lower() for name in names), found, fillvalue=(None,) * len(rows)))  # type: ignore[arg-type]


def _text_tables(paths: Sequence[Path]) -> dict[str, Columns]:
    return {path.stem.lower(): _text_table(path) for path in checked(paths)}


def _text_table(path: Path) -> Columns:
    known = {field.key for table in standard.TABLES for field in table.fields}
    with files.about(path.name):
        rows = [row for row in checked(read_sheets(path)[0].rows) if any(row)]
        headers = (
            number
            for number, row in enumerate(rows)
            if any(cell.lower().startswith(("pkey_", "id_")) or cell.lower() in known for cell in row)
        )
        start = next(headers, None)
        if start is None:
            if rows:
                raise InputError("it has no row of field names. Export the table again with them.")
            return {}
    columns = _columns(rows[start], rows[start + 1 :])
    return {
        name: [cell and texts.from_cell(cell) for cell in cells] if "'" in "".join(filter(None, cells)) else cells
        for name, cells in checked(columns.items())
    }


def access_tables(path: Path, names: Collection[str] = SURVEY_TABLES) -> dict[str, list[Row]]:
    return {name: rows_of(columns) for name, columns in _access_columns(path, names).items()}


def _access_columns(path: Path, names: Collection[str]) -> dict[str, Columns]:
    files.check_size(path, files.MAX_DATABASE_BYTES)
    try:
        from access_parser import AccessParser
    except ImportError as error:
        raise InputError(
            "reading Access needs the Python library access-parser. Install it (pip install access-parser), "
            "or export the tables beside the file as CSV with their field names."
        ) from error
    try:
        database = AccessParser(str(path))
        columns = {name.lower(): database.parse_table(name) for name in database.catalog if name.lower() in names}
    except Exception as error:  # a damaged file raises whatever the parser meets
        raise InputError(
            "it is not a readable Access database ({cause}). Remove its password, or export its tables as CSV.",
            cause=error,
        ) from error
    if not columns:
        raise InputError("it has none of the tables of CdI_Tabelle. Remove its password, or export its tables as CSV.")
    for name, table in columns.items():
        if len({len(values) for values in table.values()}) > 1:  # its rows could not be put together rightly
            raise InputError("its table {table} could not be read whole. Export the tables as CSV.", table=name)
    return {name: {key.lower(): values for key, values in table.items()} for name, table in columns.items()}


def as_text(number: float) -> str:
    """Never with three decimals, which an Italian reader may take for thousands.

    >>> as_text(4.5), as_text(1.234), as_text(200.0), as_text(0.1 + 0.2)
    ('4.5', '1.2340', '200', '0.3')
    """
    text = f"{number + 0.0:.12f}".rstrip("0").rstrip(".") if abs(number) < 1 else f"{number:.13g}"
    return f"{text}0" if is_ambiguous(text) else text


def write_sqlite(path: Path, tables: Mapping[str, Sequence[Row]]) -> None:
    """A row also has its parent's identifier here, as in the SQLite that MzS Tools reads."""
    try:
        with closing(sqlite3.connect(path)) as database, database:
            for table in standard.TABLES:
                fields = (*table.fields, *([Field(table.parent.identifier, str)] if table.parent else []))
                columns = (
                    f"{each.name} {_SQL_TYPES[each.kind]}{' PRIMARY KEY' if each.key == table.number else ''}"
                    for each in fields
                )
                database.execute(f"CREATE TABLE {table.name} ({', '.join(columns)})")
                keys = [each.key for each in fields]
                database.executemany(
                    f"INSERT INTO {table.name} VALUES ({', '.join('?' * len(fields))})",
                    (list(map(row.get, keys)) for row in checked(tables.get(table.key, ()))),
                )
    except sqlite3.Error as error:
        raise unwritable(path.name, error) from error


def write_csv(path: Path, table: Table, rows: Sequence[Row]) -> None:
    """UTF-8 without a byte order mark, which MzS Tools would take as part of the first field's name."""

    def cells(field: Field) -> list[Any]:
        key, spell = field.key, as_text if field.kind is float else texts.as_cell if field.kind is str else str
        values = [row.get(key) for row in rows]
        spelled = {value: None if value is None else spell(value) for value in set(values)}
        return list(map(spelled.get, values))

    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, delimiter=";")
        writer.writerow(field.name for field in table.fields)
        writer.writerows(zip(*map(cells, table.fields)))
