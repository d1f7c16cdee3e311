"""GEF-CPT, the Dutch exchange format."""

from __future__ import annotations

import io
import re
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, listed, phrase
from .. import files
from ..numbers import is_number, number_or_nan, without_voids
from ..tables.choices import Choices, Report
from ..tables.records import stated_unit_factor
from ..tables.spaced import count_words
from . import headers
from .gef_site import Header, site_of
from .sounding import Sounding, tidy

__all__ = ["Header", "is_gef", "read"]

# The format's numbers for each quantity, the better first: depth corrected for inclination, then length pushed.
_QUANTITIES = {"depth_m": (11, 1), "qc_mpa": (2, 13), "fs_kpa": (3,), "u2_kpa": (6,)}
_CORRECTED_TIP, _OTHER_PRESSURES = 13, (5, 7)
_MOST_COLUMNS = 250
_LEAST_SHARE_OF_ROWS = 0.9  # of #LASTSCAN, which is a few per cent out in whole files


@dataclass(frozen=True)
class _Column:
    place: int  # from 0
    unit: str
    name: str
    quantity: float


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

    _check_is_a_cone_test(whole)
    columns = [
        _Column(int(number_or_nan(info[0])) - 1, info[1], info[2], number_or_nan(next(filter(None, info[::-1]))))
        for info in header.get("COLUMNINFO", [])[:_MOST_COLUMNS]
        if len(info) > 3 and 1 <= number_or_nan(info[0]) <= _MOST_COLUMNS
    ]
    options = {
        name: [column for code in codes for column in columns if column.quantity == code]
        for name, codes in _QUANTITIES.items()
    }
    if missing := [name for name, found in options.items() if not found and name != "u2_kpa"]:
        raise InputError(
            "its GEF header has no column of {missing}. Check that it is a whole cone test.", missing=", ".join(missing)
        )

    width = max(column.place for column in columns) + 1
    table, rows = _data(text[end.end() :], text.count("\n", 0, end.end()), width, whole, report)
    table = _without_voids(table, header)
    if len(rows) + report.n_dropped < (n_stated := number_or_nan(whole.get("LASTSCAN"))) * _LEAST_SHARE_OF_ROWS:
        report.warn("it has {found} of its {count:g} rows, and may be cut short", found=len(rows), count=n_stated)
        if not text.endswith("\n") and not whole.get("RECORDSEPARATOR"):  # perhaps between two digits
            report.drop(phrase("cut short"), rows[-1:])
            table, rows = table[:-1], rows[:-1]

    filled = [column for column in columns if np.isfinite(table[:, column.place]).any()]
    chosen = {
        name: next((column for column in found if column in filled), found[0])
        for name, found in options.items()
        if found
    }
    readings = {
        name: table[:, column.place] * stated_unit_factor(name, column.name, column.unit, choices, report)
        for name, column in chosen.items()
    }
    _tell_unread([column for column in filled if column not in chosen.values()], chosen, report)
    site = site_of(header, whole.get("TESTID"), report)
    if chosen["qc_mpa"].quantity == _CORRECTED_TIP:
        headers.take_as_corrected(site, report)
    return [tidy(site, readings, rows, report)]


def _check_is_a_cone_test(header: dict[str, str]) -> None:
    """Other reports give the same numbers to other quantities."""
    code = (header.get("REPORTCODE") or header.get("PROCEDURECODE", "")).partition(",")[0].strip()
    if "BORE" in code.upper():
        raise InputError("it is the GEF of a borehole, not of a cone test. Leave it out.")
    if re.search(r"DISS|^GEF-(?!.*CPT).+-REPORT", code.upper()[:100]):
        raise InputError("it is a {report}, not a cone test. Leave it out.", report=code)


def _without_voids(table: Floats, header: Header) -> Floats:
    for void in header.get("COLUMNVOID", [])[:_MOST_COLUMNS]:
        if len(void) > 1 and 1 <= number_or_nan(void[0]) <= table.shape[1]:
            values = table[:, int(number_or_nan(void[0])) - 1]
            values[values == number_or_nan(void[1])] = np.nan
    return without_voids(table)


def _tell_unread(unread: list[_Column], chosen: dict[str, _Column], report: Report) -> None:
    for taken in chosen.values():
        if twins := [column.name for column in unread if column.quantity == taken.quantity]:
            report.warn("'{taken}' is read, and not its like: {columns}", taken=taken.name, columns=listed(twins))
    others = {column.name: column.quantity in _OTHER_PRESSURES for column in unread}
    headers.tell_unread(others, "u2_kpa" in chosen, report)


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
