"""The XML of the Dutch national register of the subsurface, BRO."""

from __future__ import annotations

import math
import re
from xml.etree.ElementTree import Element, TreeBuilder

import numpy as np

from ...core.messages import InputError
from .. import files
from ..numbers import number_or_nan, to_identifier, to_number, without_voids
from ..positions import Position
from ..sites import Site
from ..tables.choices import Choices, Report
from ..tables.records import stated_unit_factor
from .sounding import Sounding, tidy

# The register's names, the better first, and its fixed units.
_QUANTITIES = {
    "depth_m": (("depth", "penetrationLength"), "m"),
    "qc_mpa": (("coneResistance",), "MPa"),
    "fs_kpa": (("localFriction",), "MPa"),
    "u2_kpa": (("porePressureU2",), "MPa"),
}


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

    readings = {}
    for quantity, (known_as, unit) in _QUANTITIES.items():
        for name in (name for name in known_as if name in names):
            column = without_voids(np.array([number_or_nan(cells[names.index(name)]) for cells in whole.values()]))
            if np.isfinite(column).any():
                readings[quantity] = column * stated_unit_factor(quantity, name, unit, choices, report)
                break
        if quantity not in readings and quantity != "u2_kpa":
            raise InputError("its cone test has no values of {name}. Check that it is a whole test.", name=known_as[-1])
    order = np.argsort(readings["depth_m"], kind="stable")  # the register does not keep them in order
    return tidy(
        _site(test),
        {name: column[order] for name, column in readings.items()},
        np.array(list(whole))[order].tolist(),
        report,
    )


def _site(test: Element) -> Site:
    site = Site(to_identifier(test.findtext("broId") or test.findtext("objectIdAccountableParty")))
    for place in (*test.iterfind("deliveredLocation//*[pos]"), *test.iterfind("standardizedLocation//*[pos]")):
        code = re.search(r"\d{4,5}$", place.get("srsName", ""))
        numbers = [to_number(text) for text in (place.findtext("pos") or "").split()]
        if site.position is None and len(numbers) == 2 and numbers[0] is not None and numbers[1] is not None:
            in_degrees = abs(numbers[0]) <= 90  # in which case the latitude comes first
            x, y = (numbers[1], numbers[0]) if in_degrees else (numbers[0], numbers[1])
            site.position = Position.of(x, y, f"EPSG:{code[0]}" if code else None, in_degrees)
    site.set_depth("predrill_m", number_or_nan(test.findtext(".//predrilledDepth")))
    site.set_depth("gwt_m", number_or_nan(test.findtext(".//groundwaterLevel")))
    if math.isfinite(ratio := number_or_nan(test.findtext(".//coneSurfaceQuotient"))):
        site.values["area_ratio"] = ratio
    if "mechanisch" in (test.findtext(".//cptMethod") or ""):
        site.values["cone"] = "mechanical"
    return site
