"""The survey tables and the shapes of a study, from whichever container holds them. Nothing in it is changed."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path

from ...core.messages import InputError
from .. import files
from . import database, standard, supplement
from .layers import Shapes, read_layer, read_shapefile
from .standard import Row

_MAX_DEPTH = 3  # of the folder that was given above the study's own


@dataclass
class Container:
    format: str = ""
    source: str = ""
    tables: dict[str, list[Row]] = field(default_factory=dict)
    # "ind_pu" and "ind_ln"; "stab" and "instab" with their level, as in "stab_l23"
    shapes: dict[str, Shapes] = field(default_factory=dict)
    supplement: Path | None = None


def open_study(folder: Path) -> Container:
    paths = files_of_study(folder)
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
            container.shapes[name_in_study] = read_shapefile(path)
    _read_tables(container, paths)
    if not container.tables and not container.shapes:
        raise InputError(
            "{folder} holds neither an SRAI delivery (Indagini, MS1, "
            "MS23) nor a MzS Tools project (db/indagini.sqlite). Give the study's own folder.",
            folder=folder.name,
        )
    if beside := [path for path in paths if path.name.lower() == supplement.FILE.lower()]:
        container.supplement = _only(beside)
    return container


def files_of_study(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise InputError("{folder} is not a folder. Unzip the study, and give its folder.", folder=folder)
    return [
        path
        for depth in range(1, _MAX_DEPTH + 2)
        for path in sorted(folder.glob("/".join("*" * depth)))
        if path.is_file() and not files.is_hidden(path.relative_to(folder)) and not _is_attachment(path, folder)
    ]


def _is_attachment(path: Path, folder: Path) -> bool:
    return f"/{standard.DOCUMENTS.lower()}/" in f"/{path.relative_to(folder).as_posix().lower()}"


def _only(paths: list[Path]) -> Path:
    if len(paths) > 1:
        raise InputError(
            "There are several studies here: {one} and {other}. Give the folder of one.", one=paths[0], other=paths[1]
        )
    return paths[0]


def _read_tables(container: Container, paths: list[Path]) -> None:
    """The first container that has any site: a delivery may carry an empty template beside the real tables."""
    for each in database.databases_among(paths):
        with files.about(each.name):
            container.tables = {name: database.rows_of(columns) for name, columns in each.read().items()}
        container.source, container.format = each.name, f"SRAI delivery with {each.format} tables"
        if any(container.tables.get(family.sites.key) for family in standard.FAMILIES):
            return


def _project(path: Path) -> Container:
    with files.about(path.name), database.copy_of(path) as copy:
        tables, present = database.tables_of(copy, (*database.SURVEY_TABLES, "hvsr"))
        rows = {name: database.rows_of(columns) for name, columns in tables.items()}
        container = Container("MzS Tools project", path.name, rows)
        zones = {f"{kind}_l{level}": f"{kind}_l{level}" for kind in ("stab", "instab") for level in (1, 2, 3, 23)}
        sites = {family.shapefile.name.lower(): family.sites.key for family in standard.FAMILIES}
        for name, table in {**sites, **zones}.items():
            if table in present:
                container.shapes[name] = read_layer(copy, "SQLite", table)
    return container
