"""The XML of the Dutch national register of the subsurface, BRO."""

from __future__ import annotations

import math
import re
from xml.etree.ElementTree import Element, TreeBuilder

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError
from .. import files
from ..grids import crs_named_in
from ..numbers import number_or_nan, to_identifier, without_voids
from ..positions import Position
from ..sites import Site
from ..tables.choices import Choices, Report
from ..tables.records import stated_unit_factor
from . import headers, water
from .sounding import Sounding, tidy

# The register's names, the better first, and its fixed units.
_QUANTITIES = {
    "depth_m": (("depth", "penetrationLength"), "m"),
    "qc_mpa": (("coneResistance", "correctedConeResistance"), "MPa"),
    "fs_kpa": (("localFriction",), "MPa"),
    "u2_kpa": (("porePressureU2",), "MPa"),
}
_MOST_PARAMETERS = 100  # the register has 25


def is_xml(text: str) -> bool:
    return re.match(r"\s*<[?!\w]", text) is not None


def read(text: str, choices: Choices, report: Report) -> list[Sounding]:
    report.format = "BRO XML"
    builder = TreeBuilder()
    files.scan_xml(text.lstrip(), builder)
    tests = [element for element in builder.close().iter() if element.find("conePenetrometerSurvey") is not None]
    if not tests:
        raise InputError("it is XML, but has no cone test of the BRO. Export the readings as GEF or CSV.")
    return [_sounding(test, choices, report) for test in tests]


def _sounding(test: Element, choices: Choices, report: Report) -> Sounding:
    names = [parameter.tag for parameter in test.iterfind("conePenetrometerSurvey/parameters/*")]
    encoding = test.find(".//cptResult//TextEncoding")
    marks = {} if encoding is None else encoding.attrib
    values = test.findtext(".//cptResult/values") or ""
    block, token = marks.get("blockSeparator") or ";", marks.get("tokenSeparator") or ","
    files.check_table_size(values.count(block), values.count(token))
    records = {
        number: record.split(token) for number, record in enumerate(values.split(block), start=1) if record.strip()
    }
    whole = {number: cells for number, cells in records.items() if len(cells) == len(names)}
    report.drop("not as many cells as the header", (number for number in records if number not in whole))

    def column(name: str) -> Floats:
        place = names.index(name)
        return without_voids(np.array([number_or_nan(cells[place]) for cells in whole.values()]))

    filled = [name for name in names[:_MOST_PARAMETERS] if np.isfinite(column(name)).any()]
    readings, chosen = {}, []
    for quantity, (known_as, unit) in _QUANTITIES.items():
        if name := next((name for name in known_as if name in filled), None):
            readings[quantity] = column(name) * stated_unit_factor(quantity, name, unit, choices, report)
            chosen.append(name)
        elif quantity != "u2_kpa":
            raise InputError("its cone test has no values of {name}. Check that it is a whole test.", name=known_as[0])
    others = {name: name.startswith("porePressure") for name in filled if name not in chosen}
    headers.tell_unread(others, "u2_kpa" in readings, report)
    site = _site(test, float(np.nanmax(readings["depth_m"])), report)
    if "correctedConeResistance" in chosen:
        headers.take_as_corrected(site, report)
    order = np.argsort(readings["depth_m"], kind="stable")  # the register does not keep them in order
    ordered = {name: values[order] for name, values in readings.items()}
    return tidy(site, ordered, np.array(list(whole))[order].tolist(), report)


def _site(test: Element, bottom_m: float, report: Report) -> Site:
    site = Site(to_identifier(test.findtext("broId") or test.findtext("objectIdAccountableParty")))
    places = (*test.iterfind("deliveredLocation//*[pos]"), *test.iterfind("standardizedLocation//*[pos]"))
    positions = list(filter(None, map(_position, places)))
    site.position = next((each for each in positions if each.crs), positions[0] if positions else None)
    site.set_depth("predrill_m", _metres(test, ".//predrilledDepth"))
    level_m, ground_m = _metres(test, ".//groundwaterLevel"), _metres(test, "deliveredVerticalPosition/offset")
    water.set_water(site, level_m, ground_m, water.as_the_format_says(level_m, bottom_m), report)
    if math.isfinite(ratio := headers.area_ratio(test.findtext(".//coneSurfaceQuotient"))):
        site.values["area_ratio"] = ratio
    method, standard = ((test.findtext(f".//{tag}") or "").strip() for tag in ("cptMethod", "cptStandard"))
    headers.set_kind(site, method, map(headers.kind_in, (method, standard)), report)
    return site


def _position(place: Element) -> Position | None:
    numbers, grid = [number_or_nan(text) for text in (place.findtext("pos") or "").split()], place.get("srsName", "")
    if len(numbers) not in (2, 3):
        return None
    in_degrees = abs(numbers[0]) <= 90 and abs(numbers[1]) <= 180  # in which case the latitude comes first
    x, y = (numbers[1], numbers[0]) if in_degrees else numbers[:2]
    code = re.search(r"(?<!\d)\d{4,5}$", grid)
    crs = f"EPSG:{code[0]}" if code else crs_named_in(grid, in_degrees, x, y)
    return Position.of(x, y, crs, in_degrees, grid or None)


def _metres(test: Element, path: str) -> float:
    found = test.find(path)
    return math.nan if found is None else headers.metres(found.text, found.get("uom", ""))
