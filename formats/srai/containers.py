"""The survey tables and the shapes of a study, from whichever container holds them."""

from __future__ import annotations

import re
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from shapely import wkb
from shapely.geometry.base import BaseGeometry

from ...core.messages import InputError
from .. import files
from ..tables.sheets import read_sheets

SURVEY_TABLES = (
    *("sito_puntuale", "indagini_puntuali", "parametri_puntuali"),
    *("sito_lineare", "indagini_lineari", "parametri_lineari"),
)
STANDARD_CRS = "EPSG:32633"
_MAX_DEPTH = 3  # of the folder that was given above the study's own
Row = dict[str, Any]  # by field, in lower case


@dataclass(frozen=True)
class Shapes:
    crs: str  # a code, or WKT
    features: list[tuple[Row, BaseGeometry | None]]


@dataclass
class Container:
    format: str = ""
    source: str = ""
    tables: dict[str, list[Row]] = field(default_factory=dict)
    # "ind_pu" and "ind_ln"; "stab" and "instab" with their level, as in "stab_l23"
    shapes: dict[str, Shapes] = field(default_factory=dict)


def open_study(folder: Path) -> Container:
    if not folder.is_dir():
        raise InputError("{folder} is not a folder. Unzip the study, and give its folder.", folder=folder)
    paths = [
        path
        for depth in range(1, _MAX_DEPTH + 2)
        for path in sorted(folder.glob("/".join("*" * depth)))
        if path.is_file()
    ]
    projects = [path for path in paths if path.name.lower() == "indagini.sqlite"]
    if projects:
        return _project(_only(projects))
    container = Container("SRAI delivery")
    by_name: dict[str, list[Path]] = {}
    for path in paths:
        name = re.fullmatch(r"(ind_pu|ind_ln)\.shp|((?:in)?stab)(_ms?_?\d+)?\.shp", path.name.lower())
        level = re.fullmatch(r"ms(1|2|3|23)", re.sub(r"[\W_]", "", path.parent.name.lower()))
        if name and (name[1] or level):
            by_name.setdefault(name[1] or f"{name[2]}_l{level and level[1]}", []).append(path)
    for name_in_study, found in by_name.items():
        path = _only(found)
        with files.about(path.relative_to(folder)):
            container.shapes[name_in_study] = _shapefile(path)
    _read_tables(container, paths)
    if not container.tables and not container.shapes:
        raise InputError(
            "{folder} holds neither an SRAI delivery (Indagini, MS1, "
            "MS23) nor a MzS Tools project (db/indagini.sqlite). Give the study's own folder.",
            folder=folder.name,
        )
    return container


def _only(paths: list[Path]) -> Path:
    if len(paths) > 1:
        raise InputError(
            "There are several studies here: {one} and {other}. Give the folder of one.", one=paths[0], other=paths[1]
        )
    return paths[0]


def _read_tables(container: Container, paths: list[Path]) -> None:
    """The first container that has any site: a delivery may carry an empty template beside the real tables."""
    databases = [path for path in paths if path.name.lower().startswith("cdi_tabelle")]
    texts = [path for path in paths if path.stem.lower() in SURVEY_TABLES and path.suffix.lower() in (".csv", ".txt")]
    candidates = [
        *(
            (path.name, "SQLite", lambda path=path: _sqlite_tables(path))
            for path in databases
            if path.suffix.lower() in (".sqlite", ".db")
        ),
        *([("CdI_Tabelle", "CSV", lambda: {path.stem.lower(): _text_table(path) for path in texts})] if texts else []),
        *(
            (path.name, "Access", lambda path=path: access_tables(path))
            for path in databases
            if path.suffix.lower() in (".mdb", ".accdb")
        ),
    ]
    for name, kind, read in candidates:
        with files.about(name):
            container.tables = read()
        container.source, container.format = name, f"SRAI delivery with {kind} tables"
        if container.tables.get("sito_puntuale") or container.tables.get("sito_lineare"):
            return


@contextmanager
def _copy_of(database: Path) -> Iterator[Path]:
    """Even a reader leaves files beside a database in WAL mode, so only a copy is ever opened."""
    files.check_size(database, files.MAX_DATABASE_BYTES)
    with tempfile.TemporaryDirectory() as folder:
        try:
            for ending in ("", "-wal"):
                if database.with_name(database.name + ending).is_file():
                    shutil.copyfile(database.with_name(database.name + ending), Path(folder) / f"copy.sqlite{ending}")
            yield Path(folder) / "copy.sqlite"
        except (sqlite3.Error, OSError, UnicodeDecodeError) as error:
            raise InputError(
                "it is not a readable SQLite database ({cause}). Get the file again.", cause=error
            ) from error


def _sqlite_tables(path: Path) -> dict[str, list[Row]]:
    with _copy_of(path) as copy:
        return _tables_of(copy)[0]


def _tables_of(copy: Path) -> tuple[dict[str, list[Row]], set[str]]:
    """The tables of the surveys, and the names of all the tables."""
    with closing(sqlite3.connect(copy)) as database:
        database.text_factory = lambda text: text.decode("utf-8", errors="replace")

        def rows_of(name: str) -> list[Row]:
            files.check_table_size(database.execute(f"SELECT count(*) FROM {name}").fetchone()[0], 0)
            cursor = database.execute(f"SELECT * FROM {name}")
            fields = [column[0].strip().lower() for column in cursor.description]
            return [dict(zip(fields, row)) for row in cursor]

        present = {name.lower() for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}
        return {name: rows_of(name) for name in (*SURVEY_TABLES, "hvsr") if name in present}, present


def _text_table(path: Path) -> list[Row]:
    with files.about(path.name):
        rows = [row for row in read_sheets(path)[0].rows if any(row)]
        start = next(
            (
                number
                for number, row in enumerate(rows)
                if any(cell.lower().startswith(("pkey_", "id_")) for cell in row)
            ),
            None,
        )
        if start is None:
            if rows:
                raise InputError("it has no row of field names. Export the table again with them.")
            return []
    return [dict(zip(map(str.lower, rows[start]), row)) for row in rows[start + 1 :]]


def access_tables(path: Path, names: tuple[str, ...] = SURVEY_TABLES) -> dict[str, list[Row]]:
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
    return {
        name: [dict(zip(map(str.lower, table), row)) for row in zip(*table.values())] for name, table in columns.items()
    }


def _project(path: Path) -> Container:
    with files.about(path.name), _copy_of(path) as copy:
        tables, present = _tables_of(copy)
        container = Container("MzS Tools project", path.name, tables)
        zones = {f"{kind}_l{level}": f"{kind}_l{level}" for kind in ("stab", "instab") for level in (1, 2, 3, 23)}
        for name, table in {"ind_pu": "sito_puntuale", "ind_ln": "sito_lineare", **zones}.items():
            if table in present:
                container.shapes[name] = _features(copy, f"SELECT * FROM {table}")
    return container


def _shapefile(path: Path) -> Shapes:
    files.check_size(path, files.MAX_DATABASE_BYTES)
    if not any(path.with_suffix(suffix).is_file() for suffix in (".dbf", ".DBF")):
        raise InputError("its .dbf is missing, and with it every attribute. Get the whole shapefile.")
    return _features(path, None)


def _features(path: Path, query: str | None) -> Shapes:
    from osgeo import gdal

    source = layer = None
    try:
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY, ["SQLite" if query else "ESRI Shapefile"])
        layer = source and (source.ExecuteSQL(query) if query else source.GetLayer(0))
        if layer is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        files.check_table_size(layer.GetFeatureCount(), 0)
        features = [(_attributes(feature), _shape(feature.GetGeometryRef())) for feature in layer]
        if len(features) < layer.GetFeatureCount():
            raise RuntimeError("it is cut short")
        crs = layer.GetSpatialRef()
        return Shapes(crs.ExportToWkt() if crs and (crs.IsProjected() or not query) else STANDARD_CRS, features)
    except RuntimeError as error:
        raise InputError(
            "it cannot be read ({cause}). Check that it came with its .shx and .dbf.", cause=error
        ) from error
    finally:
        if query and layer is not None and source is not None:
            source.ReleaseResultSet(layer)
        source = None  # closes the file, so that the copy can be removed


def _attributes(feature: Any) -> Row:
    return {name.strip().lower(): value for name, value in feature.items().items()}


def _shape(geometry: Any) -> BaseGeometry | None:
    if geometry is None or geometry.IsEmpty():
        return None
    geometry.FlattenTo2D()
    geometry.CloseRings()
    try:
        return wkb.loads(bytes(geometry.ExportToWkb()))
    except Exception:  # too few points to be a line or a ring; shapely 1.8 and 2 share no class for it
        return None
