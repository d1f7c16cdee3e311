"""Soundings in text tables and workbooks, the USGS text format among them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, Message, listed, phrase
from .. import files
from ..header_phrases import constants_in
from ..names import match_names, name_key
from ..sites import CONE_FACTS, PLACE, Site, site_around, sites_in, take_shallower_water
from ..survey_words import cone_named_in
from ..tables.blocks import Kind, no_table
from ..tables.choices import UNIT_PARAMETERS, Choices, Report
from ..tables.layout import read_tables
from ..tables.records import Records, bottom_of
from ..tables.sheets import Sheet
from ..tables.unread import report_unread, warn_of_missing_choices, warn_of_stated_scale
from ..tables.vocabulary import Meaning, is_weak_name
from ..water import water_columns
from ..water_words import lines_of
from .among_readings import readings_alone, water_among
from .mechanical import resistances
from .numbered_columns import GAUGES, needed_choices
from .ratios import RATIO, is_ratio, sleeve_friction_kpa
from .sounding import READINGS, Sounding, tidy

_SITE_COLUMNS = (*CONE_FACTS, "cone", "survey")
CONE_TABLE = Kind(("site_id", *READINGS, *GAUGES, *_SITE_COLUMNS, *PLACE), (READINGS[:3], ("depth_m", *GAUGES)))
_RATIO_TABLE = Kind((*CONE_TABLE.quantities, RATIO), (("depth_m", "qc_mpa", RATIO),))
_SITE_SHEET = Kind(
    ("site_id", *_SITE_COLUMNS, *PLACE), (("x", "y"), ("lon", "lat"), ("lonlat",), *((each,) for each in CONE_FACTS))
)
_MAX_ROWS_BETWEEN = 60
_LEAST_COORDINATE = 10_000.0
_MAX_CT = 1000.0  # a larger number after "CT" is a postcode of Catania
_MAX_DEPTH_M, _MAX_STEP_M = 150.0, 1.0  # beyond these, depths without a unit are not taken as metres


def read(sheets: Sequence[Sheet], choices: Choices, report: Report) -> list[Sounding]:
    """In a workbook, one sheet that cannot be read does not stop the others."""
    report.format = sheets[0].format if sheets else "workbook"
    soundings, other_sheets, faults = _in_sheets(sheets, CONE_TABLE, choices, report)
    if not (soundings or faults):
        soundings, other_sheets, faults = _in_sheets(sheets, _RATIO_TABLE, choices, report)
    if not soundings:
        raise faults[0] if faults else no_table(sheets, CONE_TABLE)
    for skipped in faults:
        report.warn("left out: {fault}", fault=skipped.message)
    uses = Counter(sounding.site.name for _, sounding in soundings)
    for name, sounding in soundings if len({name for name, _ in soundings}) > 1 else ():
        if sounding.site.name is None or uses[sounding.site.name] > 1:
            sounding.site.name = name
    _fill_from_other_sheets([sounding for _, sounding in soundings], other_sheets, choices, report)
    return [sounding for _, sounding in soundings]


def _in_sheets(
    sheets: Sequence[Sheet], kind: Kind, choices: Choices, report: Report
) -> tuple[list[tuple[str, Sounding]], list[Sheet], list[InputError]]:
    """The soundings with the names of their sheets, the sheets that have none, and the faults of the rest."""
    soundings, other_sheets, faults = [], [], []
    tops = (lines_of(sheet.rows[:_MAX_ROWS_BETWEEN]) for sheet in sheets if len(sheets) > 1)
    in_workbook = {ct for lines in tops for ct in constants_in(lines)}
    for sheet, own in zip(sheets, needed_choices(sheets, (CONE_TABLE, _RATIO_TABLE), choices, report)):
        try:
            with files.about(sheet.name and Message("sheet '{sheet}'", sheet=sheet.name)):
                found = _in_sheet(sheet, kind, own, in_workbook, report)
        except InputError as fault:
            faults.append(fault)
            continue
        other_sheets += [] if found else [sheet]
        soundings += [(sheet.name, sounding) for sounding in found]
    return soundings, other_sheets, faults


def _in_sheet(sheet: Sheet, kind: Kind, choices: Choices, workbook_cts: set[float], report: Report) -> list[Sounding]:
    parts: list[tuple[Site, dict[str, Floats], list[int]]] = []
    tables = readings_alone(read_tables(sheet, kind, ("depth_m",), choices, report))
    if any(RATIO in records and not is_ratio(records.block.columns[RATIO].header) for records in tables):
        return []  # "Rp+Rl" has the words of "Rp/Rl"
    if any(row[0].startswith("USGS Quadrangle") for records in tables[:1] for row in records.above if row):
        report.format = phrase("USGS text")
    sites = _sites_around(tables)
    _find_constants(tables, sites, workbook_cts)
    for records, site in zip(tables, sites):
        if cone := cone_named_in(" ".join([sheet.name, *records.block.headers])):
            site.fill_from(Site(values={"cone": cone}))
        if records.own_text is not None and not records.above:  # it stands beside the first, under one title
            site.values.update({key: sites[0].values[key] for key in ("cone", "ct") if key in sites[0].values})
        readings, rows_by_name = _readings(records, site), _rows_by_name(records)
        if any(rows_by_name):
            # A header that belongs to one of the soundings says nothing of the others' place and water.
            owners = [name for name in rows_by_name if name is None or name_key(name) == name_key(site.name or "")]
            common = Site(values={key: value for key, value in site.values.items() if key in ("cone", "ct")})
            parts += [
                _part(records, name, site if name in owners or not owners else common, readings, rows)
                for name, rows in rows_by_name.items()
            ]
        elif parts and site.name in (None, parts[-1][0].name) and _goes_deeper(parts[-1][1], readings):  # the next page
            earlier, before, rows = parts.pop()
            take_shallower_water(earlier, site, report)
            if "ct" in site.values:
                earlier.values.setdefault("ct", site.values["ct"])
            joined = {
                name: np.append(values, readings.get(name, np.full(len(records.rows), np.nan)))
                for name, values in before.items()
            }
            parts.append((earlier, joined, rows + records.row_numbers))
        else:
            parts.append(_part(records, None, site, readings, list(range(len(records.rows)))))
    return [tidy(site, _from_gauges(site, readings, choices, report), rows, report) for site, readings, rows in parts]


def _sites_around(tables: list[Records]) -> list[Site]:
    """Between two tables, the text before the second's name closes the first, unless the file's top has facts there."""

    def name_row(records: Records) -> int:
        return next(
            (row for row, cells in enumerate(records.above[:_MAX_ROWS_BETWEEN]) if site_around(records, [cells]).name),
            0,
        )

    cuts = [0] * len(tables)
    if len(tables) > 1 and not _has_facts(site_around(tables[0], tables[0].above[: name_row(tables[0])])):
        cuts[1:] = (name_row(records) if records.own_text is None else 0 for records in tables[1:])
    below = [
        *(records.above[:cut] for records, cut in zip(tables[1:], cuts[1:])),
        *(last.below for last in tables[-1:]),
    ]
    sites = [
        site_around(records, [*records.above[cut:], *records.beside, *water_among(records)], records.report)
        for records, cut in zip(tables, cuts)
    ]
    for records, site, rows in zip(tables, sites, below):
        if any(map(any, rows)) and _has_facts(closing := site_around(records, rows, records.report)):
            take_shallower_water(site, closing, records.report)
            site.fill_from(closing)
    return sites


def _find_constants(tables: list[Records], sites: list[Site], workbook_cts: set[float]) -> None:
    """Ct stands over each table or, if the first has none there, under each. A file's only Ct holds for all."""
    if not any("tip_reading" in records for records in tables):
        return

    def stated(rows: list[list[str]]) -> list[float]:
        return constants_in(lines_of(rows, tables[0].block.sheet.separator))

    over = [stated(records.above) for records in tables]
    under = [*over[1:], stated(tables[-1].below)]
    within = [stated([*records.beside, *records.between, records.block.headers]) for records in tables]
    is_under = not over[0] and bool(under[-1]) and all(records.own_text is None for records in tables)
    in_sheet = {ct for found in (*over, *under, *within) for ct in found}
    for site, before, among, after in zip(sites, over, within, under):
        own = [*among, *after] if is_under else [*before[-1:], *among]
        if (is_under and before) or not 0 < site.values.get("ct", 0) <= _MAX_CT:  # the last table's, or no Ct
            site.values.pop("ct", None)
        if own or len(in_sheet or workbook_cts) == 1:
            site.values.setdefault("ct", own[0] if own else min(in_sheet or workbook_cts))
    if len(tables) == 1 and len(in_sheet) > 1 and "ct" in sites[0].values:
        tables[0].report.warn(
            "the file gives Ct as {values}, and {ct:g} is taken. If that is wrong, correct the file",
            values=listed(f"{ct:g}" for ct in sorted(in_sheet)),
            ct=sites[0].values["ct"],
        )


def _has_facts(site: Site) -> bool:
    return site.position is not None or any(name in site.values for name in CONE_FACTS)


def _goes_deeper(before: dict[str, Floats], after: dict[str, Floats]) -> bool:
    return bool(abs(after["depth_m"][0]) > abs(before["depth_m"][-1]))


def _rows_by_name(records: Records) -> dict[str | None, list[int]]:
    rows: dict[str | None, list[int]] = {}
    for row, name in enumerate(records.names(carried_down=True)):
        rows.setdefault(name, []).append(row)
    return rows


def _part(
    records: Records, name: str | None, above: Site, readings: dict[str, Floats], rows: list[int]
) -> tuple[Site, dict[str, Floats], list[int]]:
    """A table of several soundings may repeat each one's position and water depth on its rows."""
    site = Site(name or above.name)
    if any(name in records for name in (*_SITE_COLUMNS, *PLACE)) or water_columns(records):
        (own,) = sites_in(records.only(rows[0]), _SITE_COLUMNS, with_extras=False)
        if (
            own.position
            and not own.position.in_degrees
            and min(abs(own.position.x), abs(own.position.y)) < _LEAST_COORDINATE
        ):
            own.position = None  # X and Y of the inclinometer, or a row number and a modulus
        site.fill_from(own)
    take_shallower_water(site, above, records.report)
    site.fill_from(above)
    return site, {field: values[rows] for field, values in readings.items()}, [records.row_numbers[row] for row in rows]


def _readings(records: Records, site: Site) -> dict[str, Floats]:
    """Resistances if the table has them with their units; else the gauge readings, if it has those."""
    columns, choices = records.block.columns, records.choices
    ratio = next((name for name in (RATIO, "fs_kpa") if name in columns and is_ratio(columns[name].header)), None)
    _share_merged_unit(records)
    has_units = all(name in columns and (columns[name].meaning.unit or name in choices.units) for name in READINGS[1:3])
    has_gauges = all(name in columns for name in GAUGES)
    names = list(GAUGES) if has_gauges and not has_units else [name for name in READINGS[1:] if name in columns]
    if has_gauges:
        site.values["cone"] = "mechanical"
    if names == list(GAUGES) and re.search(r"\bkgf?(?![/\w])", columns["tip_reading"].header, re.IGNORECASE):
        records.report.warn("the gauge readings say kg: if they are forces already, set CT to 1")
    void = site.values.pop("void", None)
    names = [name for name in names if name != ratio and (name != "u2_kpa" or any(records.cells(name)))]
    if unitless := [
        name
        for name in names
        if name in UNIT_PARAMETERS
        and not (columns[name].meaning.unit or columns[name].meaning.scale or name in choices.units)
    ]:
        raise InputError(
            "no unit that is known here is given for {columns}. Set {parameters}.",
            columns=" and ".join(f"the column '{columns[name].header}'" for name in unitless),
            parameters=" and ".join(UNIT_PARAMETERS[name] for name in unitless),
        )
    understood = ("site_id", "depth_m", *names, *([ratio] if ratio else []), *_SITE_COLUMNS, *PLACE)
    report_unread(records, understood, also_read=water_columns(records))
    warn_of_stated_scale(records)
    warn_of_missing_choices([records], (*READINGS, *GAUGES))
    readings = {"depth_m": _depths(records)}
    for name in names:
        readings[name], wrong = records.numbers(name, void=void)
        if wrong and name == "u2_kpa":  # the rows that lack any other are dropped, and reported then
            rows = listed(records.row_numbers[row] for row in wrong)
            records.report.warn("u2 is no number, and is left empty, in rows {rows}", rows=rows)
    if ratio and "qc_mpa" in readings:
        readings["fs_kpa"] = sleeve_friction_kpa(records, ratio, readings["qc_mpa"])
    if "qc_mpa" in readings and is_weak_name(columns["qc_mpa"].header, "qc_mpa"):
        records.report.remark("there is no qc, so qt is taken, and is not corrected again")
        site.values["area_ratio"] = 1.0
    if (
        "fs_kpa" in names
        and np.mean(readings["fs_kpa"] >= 1000 * readings["qc_mpa"]) > 0.8
        and columns["qc_mpa"].meaning.unit == columns["fs_kpa"].meaning.unit is not None
    ):
        raise InputError(
            "'{fs}' is larger than '{qc}', as the gauge readings of a mechanical cone are. "
            "If they are those, set COLUMNS to 'tip_reading={tip}; total_reading={total}'.",
            fs=columns["fs_kpa"].header,
            qc=columns["qc_mpa"].header,
            tip=columns["qc_mpa"].number + 1,
            total=columns["fs_kpa"].number + 1,
        )
    return readings


def _share_merged_unit(records: Records) -> None:
    """In a workbook one cell "kg/cm²" may be merged under qc and fs. Under MPa, fs is too often in kPa to guess."""
    columns = records.block.columns
    qc, fs = columns.get("qc_mpa"), columns.get("fs_kpa")
    if not (qc and fs and qc.meaning.unit and records.block.sheet.format in ("xlsx", "xls")):
        return
    is_bare = fs.meaning == Meaning("fs_kpa", fs.meaning.rank) and "fs_kpa" not in records.choices.units
    is_shared = fs.number == qc.number + 1 and "/cm²" in qc.meaning.unit.name and not re.search(r"[(\[]", qc.header)
    if is_bare and is_shared and not is_ratio(fs.header):
        columns["fs_kpa"] = replace(fs, meaning=replace(fs.meaning, unit=qc.meaning.unit))
        records.report.warn(
            "the column '{header}' has no unit, and takes {unit} from the one beside it. If that is wrong, set FS_UNIT",
            header=fs.header,
            unit=qc.meaning.unit.name,
        )


def _depths(records: Records) -> Floats:
    cells = records.cells("depth_m")
    if (bottoms := [bottom_of(cell) for cell in cells]) != cells:
        records.report.remark("the depths are intervals, and each reading is put at the bottom of its own")
    depth_m, column = records.numbers("depth_m", bottoms)[0], records.block.columns["depth_m"]
    known = np.abs(depth_m[np.isfinite(depth_m)])
    if is_weak_name(column.header, "depth_m") and len(known) > 1 and np.median(np.diff(known)) < 0:
        raise InputError(
            "the column '{header}' falls, as heights do. Name the column of depths in COLUMNS.", header=column.header
        )
    is_assumed = column.meaning.unit is None and "length" not in records.choices.units
    if (
        is_assumed
        and len(known) > 1
        and (np.median(known) > _MAX_DEPTH_M or np.median(np.abs(np.diff(known))) > _MAX_STEP_M)
    ):
        raise InputError(
            "the column '{header}' has no unit, and does not look like metres. Set DEPTH_UNIT.", header=column.header
        )
    return depth_m


def _from_gauges(site: Site, readings: dict[str, Floats], choices: Choices, report: Report) -> dict[str, Floats]:
    stated = site.values.pop("ct", None)
    if "qc_mpa" in readings:
        return readings
    ct = choices.ct if choices.ct and (choices.units_override or not stated) else stated
    if stated and choices.ct and stated != choices.ct:
        template = "its own Ct is {stated:g} and CT is {given:g}: {ct:g} is taken"
        report.warn(template, stated=stated, given=choices.ct, ct=ct)
    if not ct:
        raise InputError(
            "it has the gauge readings of a mechanical cone, but not the constant that turns them into kg. Set CT."
        )
    report.format = str(
        Message("mechanical cone readings in {format}", format=report.format.rpartition(" readings in ")[2])
    )
    report.units["gauge readings"] = f"units of {ct:g} kg (Ct)"
    qc_mpa, fs_kpa = resistances(readings["depth_m"], readings["tip_reading"], readings["total_reading"], ct)
    return {"depth_m": readings["depth_m"], "qc_mpa": qc_mpa, "fs_kpa": fs_kpa}


def _fill_from_other_sheets(soundings: list[Sounding], sheets: list[Sheet], choices: Choices, report: Report) -> None:
    """A workbook may keep its positions and water depths on sheets of their own."""
    plain = Choices(decimal_mark=choices.decimal_mark)
    for sheet in sheets:
        try:
            found = [
                site
                for records in read_tables(sheet, _SITE_SHEET, (), plain, report)
                for site in sites_in(records, _SITE_COLUMNS, with_extras=False)
            ]
        except InputError as fault:
            report.warn("left out: sheet '{sheet}': {fault}", sheet=sheet.name, fault=fault.message)
            continue
        if not found and any(map(any, sheet.rows)):
            report.remark("sheet '{sheet}' has no table that is known here", sheet=sheet.name)
        by_name = {sounding.site.name: sounding.site for sounding in soundings}
        matches = {name: by_name[own] for name, own in match_names((site.name for site in found), by_name).items()}
        for site in found:
            own = soundings[0].site if len(soundings) == len(found) == 1 else matches.get(site.name or "")
            if own is not None:
                own.name = own.name or site.name
                take_shallower_water(own, site, report)
                own.fill_from(site)
