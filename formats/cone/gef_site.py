"""What the header of a GEF says of the site: its position, water, pre-drilling and cone."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from ...core.liquefaction.cones import Cone
from ..grids import crs_named_in, gauss_krueger
from ..numbers import number_or_nan, to_identifier
from ..positions import Position
from ..sites import Site
from ..tables.choices import Report
from . import headers, water

Header = dict[str, list[list[str]]]  # by keyword: its lines, each cut at the commas

# The numbers of #MEASUREMENTVAR, and of #MEASUREMENTTEXT.
_AREA_RATIO, _METHOD, _PREDRILL, _WATER_LEVEL, _OPEN_WATER = 3, 12, 13, 14, 15
_CONE_TYPE, _STANDARD, _OWN_GRID = 4, 6, 7
_METHODS: dict[float, Cone] = {
    **dict.fromkeys((0, 3, 4), Cone.ELECTRIC),
    **dict.fromkeys((1, 2), Cone.MECHANICAL),
}
# The format's own codes of #XYID. Any other of four or five digits is EPSG's, as the Dutch register writes it.
_OWN_CODES: dict[float, str] = {31000: "EPSG:28992", 32000: "EPSG:31370"}
_GEOGRAPHIC, _GAUSS_KRUEGER = 1, 49000
_CODES_WITHOUT_CRS = (1000, 31001, 31002, 32001)  # State Plane and UTM, with no zone or datum; a height's datum
_EUROPE_LON, _EUROPE_LAT = (-25, 35), (35, 72)


@dataclass(frozen=True)
class _Variable:
    value: str = ""
    unit: str = ""
    text: str = ""

    @classmethod
    def of(cls, parts: list[str]) -> _Variable:
        if len(parts) > 2 and re.fullmatch(r"[-+]?\d+,\d+", f"{parts[0]},{parts[1]}"):  # a decimal comma
            parts = [f"{parts[0]}.{parts[1]}", *parts[2:]]
        return cls(parts[0], "".join(parts[1:2]), ", ".join(parts[2:]))

    @property
    def metres(self) -> float:
        return headers.metres(self.value, self.unit)


def site_of(header: Header, name: str | None, report: Report) -> Site:
    site = Site(to_identifier(name))
    variables = {number: _Variable.of(parts) for number, parts in _numbered(header, "MEASUREMENTVAR").items()}
    texts = {number: parts[0] for number, parts in _numbered(header, "MEASUREMENTTEXT").items()}
    ratio, method, predrill, level, open_water = (
        variables.get(number, _Variable()) for number in (_AREA_RATIO, _METHOD, _PREDRILL, _WATER_LEVEL, _OPEN_WATER)
    )
    site.position = _position(header.get("XYID", [[]])[0], texts.get(_OWN_GRID, ""), site)
    if math.isfinite(area_ratio := headers.area_ratio(ratio.value, ratio.unit)):
        site.values["area_ratio"] = area_ratio
    site.set_depth("predrill_m", predrill.metres)

    ground_m, said = headers.header_number([*header.get("ZID", [[]])[0], "", ""][1]), f"{level.unit} {level.text}"
    if level.metres == 0:  # as rigs write it
        site.note("the water level is 0 in the header, and is taken as not measured")
    elif level.metres > 0 and water.is_above_ground(said):
        water.set_flooded(site, level.metres, report)
    else:
        water.set_water(site, level.metres, ground_m, water.measured_by(said), report)
    if open_water.metres > 0 and "gwt_m" not in site.values:
        water.set_flooded(site, open_water.metres, report)

    is_legend = len(re.findall(r"\b\d\s*[=:]", method.text)) > 1  # of all the codes, as "0=electric, 1=mechanical"
    described = (method.value, "" if is_legend else method.text, texts.get(_CONE_TYPE, ""), texts.get(_STANDARD, ""))
    kinds = [_METHODS.get(number_or_nan(method.value), Cone.UNKNOWN), *map(headers.kind_in, described)]
    headers.set_kind(site, method.value.strip("-"), kinds, report)
    return site


def _numbered(header: Header, keyword: str) -> dict[float, list[str]]:
    return {number_or_nan(line[0]): line[1:] for line in header.get(keyword, []) if len(line) > 1}


def _position(xyid: list[str], own_grid: str, site: Site) -> Position | None:
    stated, *numbers = [*xyid, "", "", ""][:3]
    code, (x, y) = number_or_nan(stated), map(headers.header_number, numbers)
    if code in _OWN_CODES:
        return Position.of(x, y, _OWN_CODES[code])
    is_epsg = 1000 <= code < 1e5 and code.is_integer() and code not in (*_CODES_WITHOUT_CRS, _GAUSS_KRUEGER)
    may_be_degrees = code == _GEOGRAPHIC or (is_epsg and 4000 <= code < 5000)
    in_degrees = may_be_degrees and max(abs(x), abs(y)) <= 180
    if in_degrees and (abs(y) > 90 or (_EUROPE_LAT[0] < x < _EUROPE_LAT[1] and _EUROPE_LON[0] < y < _EUROPE_LON[1])):
        x, y = y, x
        site.note("its header is taken to give the latitude before the longitude")
    if is_epsg:
        return Position.of(x, y, f"EPSG:{code:.0f}", in_degrees)
    if code == _GAUSS_KRUEGER and (zone := gauss_krueger(x)):
        return Position.of(x, y, f"EPSG:{zone}")
    crs = crs_named_in(stated, in_degrees, x, y) or crs_named_in(own_grid, in_degrees, x, y)
    grid = own_grid.strip("- ") or ("" if in_degrees else stated.strip("-"))
    return Position.of(x, y, crs, in_degrees, grid or None)
