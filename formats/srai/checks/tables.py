"""CdI_Tabelle, in each form that the delivery has it, and its ties to the shapefiles and the documents."""

from __future__ import annotations

import math
from collections.abc import Mapping

from shapely.geometry import Point

from ....core.cancelling import checked
from ....core.messages import InputError, Monitor, listed
from ...numbers import to_number
from .. import codes, standard
from ..database import Columns, Database, databases_among, length_of
from ..standard import Family, Shapefile, Table
from . import rules
from .findings import Findings
from .records import Records
from .tree import Tree

_OPTIONAL = (standard.TYPE_COLUMNS, standard.METADATA)  # which MzS Tools writes otherwise, or not at all
_SAME_PLACE_M = 2.0  # the tables have whole metres
_DEEPEST_M = 10_000  # ours


def check_tables(tree: Tree, shapefiles: Mapping[Shapefile, Records], findings: Findings, monitor: Monitor) -> None:
    copies = _read(tree, findings)
    for number, (file, tables) in enumerate(copies.items()):
        own: dict[Table, Records] = {}
        for step, table in enumerate(standard.TABLES):  # parents come first
            monitor.progress((number + step / len(standard.TABLES)) / len(copies))
            name = f"{file}: {table.name}"
            if table.key not in tables:
                findings.add(rules.NO_OPTIONAL_TABLE if table in _OPTIONAL else rules.NO_TABLE, name)
                continue
            columns = tables[table.key]
            own[table] = Records(name, table.fields, table.identifier, columns, [None] * length_of(columns), findings)
            _check_table(table, own, shapefiles)
        for family in standard.FAMILIES:
            _check_family(tree, family, own, shapefiles.get(family.shapefile), is_first=not number)


def _read(tree: Tree, findings: Findings) -> dict[str, dict[str, Columns]]:
    documents = set(tree.files_in(standard.DOCUMENTS))
    paths = [path for path in tree.files_in(standard.SURVEYS) if path not in documents]
    databases = databases_among(paths, [table.key for table in standard.TABLES])
    copies, unread = {}, []
    for each in checked(databases):
        try:
            copies[_name(tree, each)] = each.read()
        except InputError as error:
            unread.append((each, error))
    for each, fault in unread:
        rule = rules.ONE_UNREAD if copies and each.format == "Access" else rules.UNREADABLE
        findings.add(rule, _name(tree, each), fault=fault.message)
    if not databases:
        findings.add(rules.NO_DATABASE, f"{standard.SURVEYS}/{standard.DATABASE}")
    elif all(each.format != "Access" for each in databases):
        findings.add(rules.NO_ACCESS, standard.SURVEYS)
    (first, model), *others = copies.items() or [("", {})]
    for file, tables in others:
        for table in checked(table for table in standard.TABLES if table.key in model and table.key in tables):
            if (count := length_of(tables[table.key])) != (other := length_of(model[table.key])):
                findings.add(rules.COPIES_DIFFER, file, table=table.name, count=count, other=other, copy=first)
    # An empty template may lie beside the real tables.
    filled = {file: tables for file, tables in copies.items() if any(map(length_of, tables.values()))}
    return filled or copies


def _name(tree: Tree, database: Database) -> str:
    return database.path.relative_to(tree.root).as_posix()


def _check_table(table: Table, own: Mapping[Table, Records], shapefiles: Mapping[Shapefile, Records]) -> None:
    records = own[table]
    if records.columns:  # an empty CSV file has no names
        records.check_has_fields(rules.NO_OPTIONAL_FIELD if table in _OPTIONAL else rules.NO_FIELD)
    family = next((each for each in standard.FAMILIES if each.sites is table), None)
    if family is not None and (drawn := shapefiles.get(family.shapefile)) is not None:
        places = dict(zip(drawn.keys(table.identifier), drawn.shapes))
        records.shapes = [places.get(key) for key in records.keys(table.identifier)]
    if table.parent is not None and table.parent in own:
        _check_parents(records, table.parent, own[table.parent])
    for field in checked(table.fields):
        _check_type(records, field)
        if table.suffix and field.key in (table.number, table.identifier):
            records.check_is_unique(field.name)
        if field.key in codes.OF_THE_TABLES:
            records.check_codes(field.name, codes.OF_THE_TABLES[field.key])
    for name in ("prof_top", "prof_bot", "spessore"):
        records.check_range(name, 0, _DEEPEST_M)
    for row, (top_m, bottom_m) in enumerate(zip(records.numbers("prof_top"), records.numbers("prof_bot"))):
        if top_m > bottom_m > 0:
            records.add(rules.UPSIDE_DOWN, row, top_m=top_m, bottom_m=bottom_m)


def _check_type(records: Records, field: standard.Field) -> None:
    def is_wrong(text: str) -> bool:
        if field.kind is str:
            return len(text) > field.width > 0
        number = to_number(text)
        return field.kind in (int, float) and (number is None or (field.kind is int and number % 1 > 0))

    texts = records.texts(field.name)
    wrong = {text for text in set(texts) if text is not None and is_wrong(text)}
    for row in (row for row, text in enumerate(texts if wrong else ()) if text in wrong):
        rule = rules.TOO_LONG if field.kind is str else rules.NO_NUMBER
        records.add(rule, row, field=field.name, value=texts[row], width=field.width)


def _parent_rows(records: Records, table: Table, parents: Records) -> list[int | None]:
    rows = {key: row for row, key in enumerate(parents.keys(table.number)) if key is not None}
    return [rows.get(key or "") for key in records.keys(table.number)]


def _check_parents(records: Records, table: Table, parents: Records) -> None:
    """A row also takes its parent's place on the map."""
    if not parents.has(table.number) and parents.columns:
        return
    rows, identifiers = _parent_rows(records, table, parents), parents.codes(table.identifier)
    records.shapes = [None if row is None else parents.shapes[row] for row in rows]
    records.check_links(table.number, set(parents.keys(table.number)), table.name)
    known = set(identifiers)
    for row, (parent, named) in enumerate(zip(rows, records.codes(table.identifier))):  # SQLite has both links
        if parent is None or not named or named == identifiers[parent]:
            continue
        if named in known:
            records.add(rules.TWO_PARENTS, row, field=table.identifier, value=named, other=identifiers[parent] or "")
        else:
            records.add(rules.ORPHAN, row, field=table.identifier, value=named, parent=table.name)


def _check_family(
    tree: Tree, family: Family, own: Mapping[Table, Records], drawn: Records | None, is_first: bool
) -> None:
    """What is only to be completed is said once, of the first copy of the tables."""
    sites, surveys, values = (own.get(table) for table in family.tables)
    if sites is not None:
        _check_sites(family, sites, drawn)
    if surveys is not None:
        kinds = codes.survey_kinds(family.geometry)
        surveys.check_codes("tipo_ind", kinds, [code for code in kinds if not kinds[code].is_listed], required=True)
        _check_documents(tree, surveys, family.surveys, is_first)
    if sites is not None and surveys is not None:
        parents = _parent_rows(surveys, family.sites, sites)
        _check_identifiers(surveys, family.surveys, parents, sites.codes(family.sites.identifier), "tipo_ind")
        for row in sorted(set(range(len(sites))) - set(parents)):
            sites.add(rules.NO_SURVEY, row)
    if surveys is not None and values is not None:
        parents = _parent_rows(values, family.surveys, surveys)
        _check_identifiers(values, family.values, parents, surveys.codes(family.surveys.identifier), family.parameter)
        kinds_of_survey = surveys.codes("tipo_ind")
        _check_values(family, values, [None if row is None else kinds_of_survey[row] for row in parents])


def _check_sites(family: Family, sites: Records, drawn: Records | None) -> None:
    name = family.shapefile.fields[0].name
    if drawn is not None and drawn.has(name) and (sites.has(name) or not sites.columns):
        drawn.check_links(name, set(sites.keys(name)), sites.file)
        sites.check_links(name, set(drawn.keys(name)), drawn.file)
    places = zip(sites.codes(name), sites.texts("ubicazione_prov"), sites.texts("ubicazione_com"))
    for row, (identifier, *istat) in enumerate(places):
        start = "".join((each or "").zfill(3) for each in istat) + family.letter
        if identifier and not _is_numbered(identifier, start):
            sites.add(rules.MALFORMED, row, field=name, start=start)
    for end in ("",) if family is standard.POINTS else ("A", "B"):
        for row, xy in enumerate(zip(sites.numbers(f"{end}coord_X"), sites.numbers(f"{end}coord_Y"))):
            shape = sites.shapes[row]
            if any(map(math.isnan, xy)):
                sites.add(rules.NO_VALUE, row, field=f"{end}coord_X / {end}coord_Y")
            elif not standard.is_within_italy((*xy, *xy)):
                sites.add(rules.OUTSIDE_ITALY, row)
            elif shape is not None and (distance_m := shape.distance(Point(xy))) > _SAME_PLACE_M:
                sites.add(rules.ELSEWHERE, row, distance_m=distance_m, shapefile=family.shapefile.name)


def _is_numbered(identifier: str, start: str) -> bool:
    return identifier.startswith(start) and identifier[len(start) :].isdecimal()


def _check_identifiers(
    records: Records, table: Table, parents: list[int | None], identifiers: list[str | None], code_field: str
) -> None:
    for row, (own, code, parent) in enumerate(
        zip(records.codes(table.identifier), records.codes(code_field), checked(parents))
    ):
        start = None if parent is None else identifiers[parent]
        if own and code and start and not _is_numbered(own, start + code):
            records.add(rules.MALFORMED, row, field=table.identifier.upper(), start=start + code)


def _check_documents(tree: Tree, surveys: Records, table: Table, is_first: bool) -> None:
    documents = surveys.texts("doc_ind")
    for row, document in enumerate(documents):
        if document and not tree.holds(standard.DOCUMENTS, document):
            surveys.add(rules.NO_DOCUMENT, row, value=document, folder=standard.DOCUMENTS)
    bare = [name or "?" for name, document in zip(surveys.texts(table.identifier), documents) if not document]
    if bare and is_first:
        surveys.findings.add(rules.UNDOCUMENTED, surveys.file, count=len(bare), sites=listed(bare[:3]))


def _check_values(family: Family, values: Records, kinds_of_survey: list[str | None]) -> None:
    known, kinds = codes.parameters(), codes.survey_kinds(family.geometry)
    values.check_codes(family.parameter, known, required=True)
    columns = (values.codes(family.parameter), values.texts("valore"), values.numbers("valore"), kinds_of_survey)
    for row, (code, text, number, kind) in enumerate(checked(zip(*columns)) if values.has("valore") else ()):
        if (parameter := known.get(code or "")) is None:
            continue
        if kind in kinds and code not in kinds[kind].parameters:
            values.add(rules.FOREIGN_PARAMETER, row, kind=kind, value=code)
        if not parameter.is_measured or parameter.allows(number):
            continue
        name = f"{code} ({parameter.unit})" if parameter.unit else code
        if not math.isnan(number):
            values.add(rules.OUT_OF_RANGE, row, field=name, value=number, low=parameter.low, high=parameter.high)
        elif text is None and code != "FR":  # for which empty means no peak
            values.add(rules.NO_VALUE, row, field=name)
        elif text is not None and family is standard.POINTS:  # a line's value is typed, and checked as such
            values.add(rules.NO_NUMBER, row, field=name, value=text)
