"""The user's tables of sites, H/V stations, velocity layers and SPT."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.messages import InputError, listed
from . import files
from .blow_counts import Clues, blow_counts
from .blow_counts import is_refusal as is_refusal
from .blow_counts import summed_blows as summed_blows
from .flags import are_flags
from .names import alike_names
from .numbers import downward, is_number
from .plausibility import doubts
from .sites import CONE_FACTS, PLACE, Site, other_columns, site_around, sites_in
from .survey_words import ANY_PROBE
from .tables.blocks import Kind, no_table
from .tables.choices import Choices, Report
from .tables.layout import read_tables
from .tables.preamble import PAGE_MARK
from .tables.records import Records
from .tables.sheets import read_sheets
from .tables.unread import report_unread, warn_of_missing_choices, warn_of_stated_scale
from .tables.vocabulary import words
from .water import water_columns

SITE_VALUES = (*CONE_FACTS, "cone", "vs30_ms", "vseq_ms", "h_m", "vsh_ms", "survey")
STATION_VALUES = ("f0_hz", "a0", "f1_hz", "reliable", "clear")
LAYER_VALUES = ("vs_ms", "gamma_knm3", "pi", "ocr", "sigma_kpa", "damping")
_DEPTHS = ("thick_m", "top_m", "bottom_m", "depth_m")
_KINDS_OF_TEST = ("probe", "survey")
_PLACED = (("x", "y"), ("lon", "lat"), ("site_id", "lonlat"))
SITES = Kind(("site_id", *SITE_VALUES, *PLACE), (*_PLACED, *(("site_id", name) for name in SITE_VALUES)))
STATIONS = Kind(("site_id", *STATION_VALUES, *PLACE), (("f0_hz",),))
LAYERS = Kind(("site_id", *_DEPTHS, *LAYER_VALUES, "curves"), tuple((name, "vs_ms") for name in _DEPTHS))
SPT = Kind(
    ("site_id", *_DEPTHS[1:], "blows", "n_spt", "n1", "n2", "n3", "fines_pct", *_KINDS_OF_TEST),
    tuple((depth, *blows) for depth in ("depth_m", "top_m") for blows in (("n_spt",), ("blows",), ("n2", "n3"))),
)
_HALF_SPACE = re.compile(r"inf\w*\.?|∞|oo|semi.?spazio|half.?space|substrato|bedrock|oltre.*|>.*|\+inf", re.IGNORECASE)
_RANGE = re.compile(r"(?:>|oltre)? *(?P<top>[\d.,]+)(?: *[-–÷] *(?:(?P<bottom>[\d.,]+)|inf\w*|∞))?", re.IGNORECASE)
_TOLERANCE_M, _ROUNDING_M = 0.011, 0.15
Row = dict[str, Any]


def read_sites(path: Path, kind: Kind, choices: Choices, report: Report) -> list[Site]:
    """For `SITES` and `STATIONS`. Sites without a name are numbered."""
    values = STATION_VALUES if kind is STATIONS else SITE_VALUES
    with files.about(path.name):
        sites = []
        for _, records in _records(path, kind, (), choices, report):
            sites += sites_in(records, values)
            if kind is STATIONS and "reliable" not in records:
                _warn_of_unread_flags(records)
            report_unread(records, kind.quantities, others_are_kept=True, also_read=water_columns(records))
    for number, site in enumerate(sites, start=1):
        if site.name is None:
            site.name = f"{path.stem}_{number}"
            report.remark("sites without a name are numbered after the file")
    if any("vseq_ms" in site.values and "vs30_ms" not in site.values for site in sites):
        report.warn(
            "Vs,eq is Vs30 only where the bedrock is below 30 m: if it is, set COLUMNS to 'vs30=' and its header"
        )
    _warn_of_alike_names((site.name for site in sites), report)
    _warn_of_doubts([site.values for site in sites], report)
    return sites


def _warn_of_unread_flags(records: Records) -> None:
    known = {column.number for column in records.block.columns.values()}
    for number, header in enumerate(records.block.headers):
        if number not in known and are_flags(records.cells_at(number)):
            records.report.warn(
                "the column '{header}' says yes or no, and is not used. If it marks the reliable curves, set COLUMNS "
                "to 'reliable={column}'",
                header=header,
                column=number + 1,
            )


def read_by_depth(path: Path, kind: Kind, choices: Choices, report: Report) -> list[Row]:
    """For `LAYERS` and `SPT`: the fields of the data model, and under "extras" the user's other columns."""
    keys = ("vs_ms", *_DEPTHS) if kind is LAYERS else _DEPTHS
    by_site: dict[str, list[Row]] = {}
    with files.about(path.name):
        for table_name, records in _records(path, kind, keys, choices, report):
            _check_is_one_site(records)
            read = _quantities_read(records, kind)
            rows = _rows(records, read)
            report_unread(records, read, others_are_kept=True)
            warn_of_stated_scale(records)
            if kind is SPT:
                clues, kinds = Clues.of(records, path.stem), zip(*map(records.cells, _KINDS_OF_TEST))
                rows = [{**row, "clues": clues, "kind": " ".join(cells)} for row, cells in zip(rows, kinds)]
            for name, row in zip(records.names(carried_down=True), rows):
                by_site.setdefault(name or table_name, []).append(row)
        of_site = profile_layers if kind is LAYERS else blow_counts
        kept = [{"site_id": name, **row} for name, rows in by_site.items() for row in of_site(name, rows, report)]
        if not kept:
            first = report.warnings[0] if report.warnings else report.dropped_text()
            raise InputError("no row can be used: {fault}.", fault=first)
    _warn_of_alike_names(by_site, report)
    _warn_of_probes(kept, report)
    _warn_of_doubts(kept, report)
    return kept


def _records(
    path: Path, kind: Kind, keys: tuple[str, ...], choices: Choices, report: Report
) -> list[tuple[str, Records]]:
    """Each table of the file, with the name of its site in case it has no column of names."""
    sheets = read_sheets(path)
    tables = [records for sheet in sheets for records in read_tables(sheet, kind, keys, choices, report)]
    if not tables:
        raise no_table(sheets, kind, takes_numbers=kind is not SITES or choices.units_override)
    report.format = sheets[0].format
    warn_of_missing_choices(tables, kind.quantities)
    for sheet in sheets:
        if any(map(any, sheet.rows)) and not any(sheet is records.block.sheet for records in tables):
            report.remark("sheet '{sheet}' has no table of this kind", sheet=sheet.name)
    return list(zip(_table_names(path, tables) if keys else [path.stem] * len(tables), tables))


def _table_names(path: Path, tables: list[Records]) -> list[str]:
    """The first of name, title and sheet that tells all the tables apart. One with no text above it is a next page."""

    def lines_above(records: Records) -> list[str]:
        return [line for row in records.above if (line := PAGE_MARK.sub("", " ".join(filter(None, row))))]

    def title(records: Records) -> str | None:
        lines = lines_above(records)
        return next((line for line in reversed(lines) if re.search(r"\d", line)), lines[-1] if lines else None)

    opens = [
        number == 0
        or records.block.sheet is not tables[number - 1].block.sheet
        or records.own_text is not None
        or bool(lines_above(records))
        for number, records in enumerate(tables)
    ]
    firsts = [records for records, is_first in zip(tables, opens) if is_first]
    candidates = [[site_around(records, records.above).name for records in firsts]]
    if len(firsts) > 1:
        candidates += [[records.block.sheet.name for records in firsts], [title(records) for records in firsts]]
    numbered = [path.stem if len(firsts) == 1 else f"{path.stem}_{number + 1}" for number in range(len(firsts))]
    names = next((each for each in candidates if all(each) and len(set(each)) == len(each)), numbered)
    return [str(names[number - 1]) for number in np.cumsum(opens)]


def _check_is_one_site(records: Records) -> None:
    """Runs of codes in a first column that is not known are probably sites, whose layers must not be stacked."""
    cells = [cell for cell in records.cells_at(0) if cell]
    is_known = any(column.number == 0 for column in records.block.columns.values())
    are_codes = all(re.search(r"\d", cell) and not is_number(cell) for cell in cells)
    if "site_id" not in records and not is_known and are_codes and 1 < len(set(cells)) <= len(records.rows) / 2:
        raise InputError(
            "the column '{header}' looks like names of sites. If so, set COLUMNS to 'site_id=1'; if not, remove it.",
            header=records.block.headers[0],
        )


def _quantities_read(records: Records, kind: Kind) -> list[str]:
    """Beside an N SPT or the increments, a bare "N" may only count the tests. The kind of test is kept as text."""
    read = [name for name in kind.quantities if name in records and name not in _KINDS_OF_TEST]
    if "blows" in read and {"n_spt", "n3"} & {*read} and words(records.block.columns["blows"].header) == ["n"]:
        read.remove("blows")
    return read


def _rows(records: Records, read: list[str]) -> list[Row]:
    """With the number of each row, and the first of its cells that cannot be read."""
    rows: list[Row] = [{"row": number, "extras": {}} for number in records.row_numbers]
    for quantity in (name for name in read if name not in ("site_id", "curves")):
        if quantity in ("depth_m", "top_m") and "bottom_m" not in records and _read_ranges(records, quantity, rows):
            continue
        cells = [_as_number(cell, quantity) for cell in records.cells(quantity)]
        values, wrong = records.numbers(quantity, cells=cells)
        if quantity in _DEPTHS:
            values, was_negative = downward(values)
            if was_negative:
                records.report.remark("{field} is written negative, and is taken as positive", field=quantity)
        for row, value in zip(rows, values.round(9).tolist()):
            row[quantity] = value
        for number in wrong:
            rows[number].setdefault("faulty_cell", cells[number])
            rows[number].setdefault(
                "fault", f"'{cells[number]}' under '{records.block.columns[quantity].header}' is no number"
            )
    for row, cell in zip(rows, records.cells("curves")) if "curves" in records else ():
        row["curves"] = cell or None
    for header, column in other_columns(records, read).items():
        for row, value in zip(rows, column):
            row["extras"][header] = value
    return rows


def _read_ranges(records: Records, quantity: str, rows: list[Row]) -> bool:
    """Depths written as "3-10" in one cell, and a half-space as "> 30"."""
    ranges = [_RANGE.fullmatch(cell) for cell in records.cells(quantity)]
    if not all(ranges) or not any(found and found["bottom"] for found in ranges):
        return False
    for name, group in (("top_m", "top"), ("bottom_m", "bottom")):
        values, _ = records.numbers(quantity, [(found and found[group]) or "" for found in ranges])
        for row, value in zip(rows, values.tolist()):
            row[name] = value
    return True


def _as_number(cell: str, quantity: str) -> str:
    if quantity in _DEPTHS and _HALF_SPACE.fullmatch(cell):
        return ""
    return summed_blows(cell) if quantity in ("n_spt", "blows") else cell


def profile_layers(name: str, rows: list[Row], report: Report) -> list[Row]:
    """A profile is taken whole or not at all: without one layer it would give a wrong Vs30."""
    try:
        for row in rows:
            if "fault" in row or np.isnan(row["vs_ms"]):
                raise InputError("row {row}: {fault}", row=row["row"], fault=row.get("fault", "the velocity is empty"))
        rows, thickness_m = _thicknesses(rows, report)
    except InputError as error:
        report.warn("the profile of {site} is left out: {fault}", site=name, fault=error.message)
        report.drop("its profile has a fault", (row["row"] for row in rows))
        return []
    kept: tuple[str, ...] = (*LAYER_VALUES, "curves", "extras")
    return [
        {"thick_m": thick, **{key: row[key] for key in kept if key in row}}
        for row, thick in zip(rows, thickness_m.round(9).tolist())
    ]


def _thicknesses(rows: list[Row], report: Report) -> tuple[list[Row], Floats]:
    def column(name: str) -> Floats:
        return np.array([row.get(name, np.nan) for row in rows])

    thick, top, bottom, depth = map(column, _DEPTHS)
    vs_ms = column("vs_ms")
    if (
        len(rows) % 2 == 0
        and (vs_ms[::2] == vs_ms[1::2]).all()
        and (depth[1:-1:2] == depth[2::2]).all()
        and depth[0] == 0
    ):
        return rows[::2], depth[1::2] - depth[::2]  # drawn as a staircase, with a point at each corner
    if np.isfinite(depth).any() and np.isnan(top).all() and np.isnan(bottom).all():
        is_top = np.nanmin(depth) == 0
        top, bottom = (depth, bottom) if is_top else (top, depth)
        if np.isnan(thick).all():
            report.remark("the depths are taken as each layer's top where they start from 0, and else as its bottom")
    key = top if np.isfinite(top).all() else bottom
    if np.isfinite(key).any():
        order = np.argsort(key, kind="stable")  # a half-space without a bottom goes last
        rows, thick, top, bottom = [rows[each] for each in order], thick[order], top[order], bottom[order]
    if np.isfinite(thick[:-1]).all() and (len(rows) > 1 or np.isnan(key).all()) and "thick_m" in rows[0]:
        reached_m = np.cumsum(thick)
        apart_m = np.fmax(
            np.abs(top - np.append(0.0, reached_m[:-1])), np.where(thick > 0, np.abs(bottom - reached_m), np.nan)
        )
        if (contradicts := apart_m > _ROUNDING_M + 0.02 * np.nan_to_num(reached_m)).any():
            raise InputError(
                "row {row}: its depths contradict the thicknesses", row=rows[int(contradicts.argmax())]["row"]
            )
        return rows, np.where((thick == 0) & (np.arange(len(rows)) == len(rows) - 1), np.nan, thick)
    top = np.where(np.isnan(top), np.append(0.0, bottom[:-1]), top)
    bottom = np.where(np.isnan(bottom), np.append(top[1:], np.nan), bottom)
    broken = ~(np.abs(top - np.append(0.0, bottom[:-1])) < _TOLERANCE_M) | (bottom <= top)
    broken[:-1] |= np.isnan(bottom[:-1])
    if broken.any():
        raise InputError(
            "row {row}: the layer has no thickness, or does not start where the one above ends (the first at 0)",
            row=rows[int(broken.argmax())]["row"],
        )
    return rows, bottom - top


def _warn_of_probes(tests: list[Row], report: Report) -> None:
    if probes := {row["site_id"]: row["probe"] for row in tests if "probe" in row and "n_spt" not in row}:
        report.warn(
            "the blows of {sites} are those of a dynamic probe, not of the SPT, so they go to the field blows and are "
            "not used as n_spt. If you have an equivalent N SPT, add it as a column 'Nspt equivalente'; "
            "if they are SPT after all, add a column 'Tipo prova' that says SPT",
            sites=listed(name if probe == ANY_PROBE else f"{name} ({probe})" for name, probe in probes.items()),
        )
    if estimated := dict.fromkeys(row["site_id"] for row in tests if row.get("estimated")):
        report.warn(
            "the N SPT of {sites} is estimated from another test, not measured, and is marked in the field estimated",
            sites=listed(estimated),
        )


def _warn_of_alike_names(names: Iterable[str | None], report: Report) -> None:
    if groups := alike_names(names):
        report.warn(
            "these names differ only in how they are written, and are kept apart: {names}. "
            "If they are one site, write them alike",
            names=listed(" / ".join(group) for group in groups),
        )


def _warn_of_doubts(rows: list[Row], report: Report) -> None:
    names = dict.fromkeys(name for row in rows for name, value in row.items() if isinstance(value, float))
    report.warnings += doubts({name: np.array([row.get(name, np.nan) for row in rows], dtype=float) for name in names})
