"""GEF-CPT, the Dutch exchange format."""

from __future__ import annotations

import io
import math
import re

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, phrase
from .. import files
from ..numbers import is_number, number_or_nan, to_identifier, without_voids
from ..positions import Position
from ..sites import Site
from ..tables.choices import Choices, Report
from ..tables.records import stated_unit_factor
from ..tables.spaced import count_words
from .sounding import Sounding, tidy

# The format's numbers for each quantity, the better first: depth corrected for inclination, then length pushed.
_QUANTITIES = {"depth_m": (11, 1), "qc_mpa": (2, 13), "fs_kpa": (3,), "u2_kpa": (6,)}
_CRS = {31000: "EPSG:28992", 32000: "EPSG:31370", 49000: "EPSG:31467"}
_AREA_RATIO, _PREDRILL, _WATER_LEVEL = 3, 13, 14
Header = dict[str, list[list[str]]]


def is_gef(text: str) -> bool:
    return re.search(r"^\s*#\s*GEFID\s*=", text[:2000], re.MULTILINE | re.IGNORECASE) is not None


def read(text: str, choices: Choices, report: Report) -> list[Sounding]:
    report.format = "GEF"
    end = re.search(r"^[ \t]*#\s*EOH\b.*\n?", text, re.MULTILINE | re.IGNORECASE)
    if end is None:
        raise InputError("its GEF header has no end (#EOH), so the file is cut short. Get it again.")
    raw = re.findall(r"^[ \t]*#[ \t]*(\w+)[ \t]*=(.*)", text[: end.start()], re.MULTILINE)
    header: Header = {}
    for keyword, value in raw:
        header.setdefault(keyword.upper(), []).append([part.strip() for part in value.split(",")])
    whole = {keyword.upper(): value.strip() for keyword, value in raw}

    infos = [info for info in header.get("COLUMNINFO", []) if len(info) > 3 and 1 <= number_or_nan(info[0]) <= 250]
    columns = {number_or_nan(info[-1]): info for info in infos}
    if "BORE" in whole.get("REPORTCODE", whole.get("PROCEDURECODE", "")).upper():
        raise InputError("it is the GEF of a borehole, not of a cone test. Leave it out.")
    chosen = {
        name: next((columns[code] for code in codes if code in columns), None) for name, codes in _QUANTITIES.items()
    }
    if missing := [name for name, info in chosen.items() if info is None and name != "u2_kpa"]:
        raise InputError(
            "its GEF header has no column of {missing}. Check that it is a whole cone test.", missing=", ".join(missing)
        )

    width = max(int(number_or_nan(info[0])) for info in infos)
    table, rows = _data(text[end.end() :], text.count("\n", 0, end.end()), width, whole, report)
    for void in header.get("COLUMNVOID", []):
        if len(void) > 1 and 1 <= number_or_nan(void[0]) <= width:
            values = table[:, int(number_or_nan(void[0])) - 1]
            values[values == number_or_nan(void[1])] = np.nan
    table = without_voids(table)
    if 11 in columns and 1 in columns and np.isnan(table[:, int(number_or_nan(columns[11][0])) - 1]).all():
        chosen["depth_m"] = columns[1]
    readings = {
        name: table[:, int(number_or_nan(info[0])) - 1] * stated_unit_factor(name, info[2], info[1], choices, report)
        for name, info in chosen.items()
        if info is not None
    }
    site = _site(header, whole)
    if 2 not in columns:
        site.values["area_ratio"] = 1.0  # the tip resistance is the corrected one already
    return [tidy(site, readings, rows, report)]


def _data(text: str, lines_before: int, width: int, header: dict[str, str], report: Report) -> tuple[Floats, list[int]]:
    """The table, and the line of each of its rows."""
    record, column = header.get("RECORDSEPARATOR", "")[:1], header.get("COLUMNSEPARATOR", "")[:1]
    if record and record in text:
        ended = text[: text.rindex(record)]
        report.drop(
            phrase("cut short"),
            [lines_before + text.rstrip().count("\n") + 1] if text[len(ended) + 1 :].strip() else [],
        )
        text = ended.replace(record, "\n" if ended.count(record) > ended.count("\n") + 1 else " ")
    text = (
        text.replace(column, " ")
        if column and not re.search(rf"{re.escape(column)}\s*{re.escape(column)}", text)
        else text
    )
    files.check_table_size(text.count("\n"), count_words(text) + (text.count(column) if column else 0))
    lines = text.rstrip().split("\n")
    try:
        table = np.loadtxt(io.StringIO(text), ndmin=2, comments=None) if text.strip() else np.zeros((0, width))
        if table.shape == (len(lines), width) and np.isfinite(table).all():
            return table, list(range(lines_before + 1, lines_before + len(lines) + 1))
    except ValueError:
        pass  # some row is untidy, and they are taken one by one
    cells = {
        number: line.split(column) if column and column in line else line.split()
        for number, line in enumerate(lines, start=lines_before + 1)
        if line.strip()
    }
    whole = {
        number: row
        for number, row in cells.items()
        if len(row) >= width and not any(map(is_number, row[width : width + 1]))
    }
    report.drop("not as many cells as the header", (number for number in cells if number not in whole))
    return np.array([[number_or_nan(cell) for cell in row[:width]] for row in whole.values()]).reshape(-1, width), list(
        whole
    )


def _site(header: Header, whole: dict[str, str]) -> Site:
    site = Site(to_identifier(whole.get("TESTID")))
    measured = {
        number_or_nan(item[0]): number_or_nan(item[1]) for item in header.get("MEASUREMENTVAR", []) if len(item) > 1
    }
    code, east, north = (number_or_nan(text) for text in [*header.get("XYID", [[]])[0], "", "", ""][:3])
    site.position = Position.of(east, north, _CRS.get(code))  # type: ignore[call-overload]
    if measured.get(_AREA_RATIO, 0) > 0:
        site.values["area_ratio"] = measured[_AREA_RATIO]
    site.set_depth("predrill_m", measured.get(_PREDRILL, math.nan))
    # The format gives the water as a level on the datum of the ground's height, and rigs write 0 for "not measured".
    level_m, ground_m = measured.get(_WATER_LEVEL, math.nan), number_or_nan([*header.get("ZID", [[]])[0], "", ""][1])
    if level_m == 0:
        site.note("the water level is 0 in the header, and is taken as not measured")
    elif level_m <= ground_m:
        site.values["gwt_m"] = round(ground_m - level_m, 6)
        site.note(
            "the water depth is the ground's level, {ground:g} m, less the water's, {level:g} m",
            ground=ground_m,
            level=level_m,
        )
    elif level_m > 0:
        site.values["gwt_m"] = level_m
        site.note("the water level, {level:g} m, cannot be a height, and is taken as a depth", level=level_m)
    elif math.isfinite(level_m):
        site.note("the water level, {level:g} m, is not below the ground, and is not taken", level=level_m)
    return site
