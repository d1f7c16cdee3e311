"""What is known of a site, from the text above its readings or from a row of a table of sites."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ..core.liquefaction.cones import Cone, kind_of_cone
from ..core.messages import Message, listed
from .flags import cautious_flag, is_unknown_word, unknown_words
from .header_phrases import area_ratio_in, coordinates_in, start_off_the_ground
from .names import name_key as name_key
from .numbers import VOID_CODES, decimal_mark, downward, is_ambiguous, parse_column, to_number
from .positions import Position, crs_named_in, to_degrees, to_lon_lat
from .survey_words import cone_named_in, cone_of_survey, survey_code
from .tables.choices import Report
from .tables.preamble import find_pairs, tidy_name
from .tables.records import Records
from .tables.vocabulary import find_unit, is_height, to_own_unit
from .water import Water, is_in_words, shallowest, water_in_columns, water_in_text
from .water_words import lines_of

PLACE = ("x", "y", "lon", "lat", "lonlat", "crs")
CONE_FACTS = ("gwt_m", "area_ratio", "predrill_m")
_DEPTHS = ("gwt_m", "predrill_m", "h_m")
_NO_PEAK = re.compile(r"no\b.*|nessun.*|assente|piatt[ao]|flat|none|np", re.IGNORECASE)
_NOT_KNOWN = re.compile(r"n\W?[adr]\W?|assente|non .*|not .*|none|no|secco|dry|[<>].*|#n/[ad]|\?", re.IGNORECASE)
_SPREAD = re.compile(r"\s*(±|\+/?-)\s*[\d.,]+")
_NUMBER_THEN_TEXT = re.compile(r"([-+−]?\d[\d.,'’]*(?:[ \xa0]\d{3}\b[\d.,]*)*)\s*(.*)", re.DOTALL)


@dataclass
class Site:
    name: str | None = None
    position: Position | None = None
    values: dict[str, Any] = field(default_factory=dict)  # by field of the data model, only what is known
    extras: dict[str, Any] = field(default_factory=dict)  # the user's other columns, by header
    notes: list[Message] = field(default_factory=list)
    fault: Message | None = None

    def note(self, template: str, **values: object) -> None:
        self.notes.append(Message(template, **values))

    def set_depth(self, quantity: str, depth_m: float) -> None:
        if depth_m < 0:
            self.note("{field} is written as {value:g}, and is taken as a depth", field=quantity, value=depth_m)
        if math.isfinite(depth_m):
            self.values[quantity] = abs(depth_m)

    def fill_from(self, other: Site) -> None:
        """Take what this one lacks. A position with a CRS is worth more than one without."""
        self.values = {**other.values, **self.values}
        if kind_of_cone(other.values.get("cone")) == Cone.MECHANICAL != kind_of_cone(self.values.get("cone")):
            self.note(
                "the cone is said to be both {own} and mechanical, and is taken as mechanical", own=self.values["cone"]
            )
            self.values["cone"] = other.values["cone"]
        self.extras = {**other.extras, **self.extras}
        self.notes += other.notes
        self.fault = self.fault or other.fault
        if self.position is None or (other.position and other.position.is_placed and not self.position.is_placed):
            self.position = other.position or self.position


def site_around(records: Records, rows: list[list[str]], report: Report | None = None) -> Site:
    """From text above, beside or below a table. `values` may also have `ct` and `void`. `report` gets any doubt."""
    site = Site()
    pairs = find_pairs(rows, ("site_id", *CONE_FACTS, "ct", "void", *PLACE[:-1]), records.block.sheet.separator)
    texts = {quantity: text for quantity, (_, text) in pairs.items()}

    def number(quantity: str) -> float:
        found = _NUMBER_THEN_TEXT.fullmatch(re.sub(r"^(c?m)\.? *([-+]?[\d.,]+)$", r"\2 \1", texts.get(quantity, "")))
        is_date = found and (re.match(r"[/:-]\s*\d", found[2]) or to_number(found[1].rstrip(".,")) is None)
        if found is None or is_date or is_height(found[2]):
            if texts.get(quantity):
                site.note(
                    "{field} is '{text}' in the header, and is taken as not known", field=quantity, text=texts[quantity]
                )
            return math.nan
        digits = texts[quantity] if found[1] == texts[quantity] else found[1].rstrip(".,")  # the first may be exact
        is_metres = quantity in ("x", "y")  # in which a coordinate of three decimals and under 1,000 is an angle
        value = parse_column(
            [digits], quantity, lambda: "." if is_metres and "." in digits and records.mark() != "," else records.mark()
        )[0][0]
        return value * to_own_unit(quantity, find_unit(found[2], quantity) or pairs[quantity][0].unit)

    site.name = tidy_name(texts.get("site_id", ""))
    for quantity in (*CONE_FACTS, "ct", "void"):
        value = number(quantity)
        if quantity in _DEPTHS:
            site.set_depth(quantity, math.nan if value in VOID_CODES else value)
        elif math.isfinite(value):
            site.values[quantity] = value
    text = " ".join(cell for row in rows for cell in row)
    lines = lines_of(rows, records.block.sheet.separator)
    if "area_ratio" not in site.values and math.isfinite(ratio := area_ratio_in("|".join(lines))):
        site.values["area_ratio"] = ratio
    east, north = number("x"), number("y")
    if math.isnan(east + north):
        east, north = coordinates_in(lines)
    site.position = _position(east, north, *(re.sub(r"\s*\(.*", "", texts.get(name, "")) for name in PLACE[2:5]), text)
    if report is not None and (start := start_off_the_ground(lines)):
        site.note("it does not start at the ground ('{text}'), and its depths are not shifted", text=start)
        report.warn("{doubt}. If the ground is what counts, correct the depths and the water", doubt=site.notes[-1])
    written = texts.get("gwt_m")
    found = water_in_text(rows, site.values.get("gwt_m", math.nan), written, records.block.sheet.separator)
    if math.isfinite(found.depth_m) or found.note:
        site.notes = [note for note in site.notes if note.values.get("field") != "gwt_m"]
    _set_water(site, found, report)
    if cone := cone_named_in(text):
        site.values["cone"] = cone
    return site


def take_shallower_water(site: Site, other: Site, report: Report) -> None:
    """For two places in one file that speak of one site."""
    _set_water(site, shallowest([Water(each.values.get("gwt_m", math.nan)) for each in (site, other)]), report)


def _set_water(site: Site, found: Water, report: Report | None = None) -> None:
    site.values.pop("gwt_m", None)
    site.set_depth("gwt_m", found.depth_m)
    site.notes += [found.note] if found.note else []
    if found.is_in_doubt and report is not None:
        report.warn("{doubt}. If that is wrong, correct gwt_m in the sites", doubt=found.note)


def sites_in(records: Records, quantities: Sequence[str], with_extras: bool = True) -> list[Site]:
    """A site a row. A cell that cannot be read is that site's fault, and the others go on."""
    sites = [Site(name) for name in records.names()]

    def blame(row: int, quantity: str) -> None:
        sites[row].fault = sites[row].fault or Message(
            "row {row}: '{text}' under '{header}' cannot be read: correct it, or leave it empty",
            row=records.row_numbers[row],
            text=records.cells(quantity)[row],
            header=records.block.columns[quantity].header,
        )

    for quantity in (quantity for quantity in quantities if quantity in records):
        for row, value in enumerate(_column(records, quantity, sites, blame)):
            if value is not None and value == value:
                sites[row].values[quantity] = value
    if "gwt_m" in quantities:
        for site, found in zip(
            sites, water_in_columns(records, [site.values.get("gwt_m", math.nan) for site in sites])
        ):
            _set_water(site, found)
    for site, cell in zip(sites, records.cells("survey")) if "survey" in quantities else ():
        if cone := cone_of_survey(cell):
            site.values.setdefault("cone", cone)

    headers = (column.header for name, column in records.block.columns.items() if name in PLACE and name != "lonlat")
    described = " ".join([*(cell for row in records.above for cell in row), *headers])
    cells = {name: records.angles(name) if name in ("lon", "lat") else records.cells(name) for name in PLACE}
    east, north = (_coordinates(records, quantity) for quantity in "xy")
    for row, site in enumerate(sites):
        own_crs = f"EPSG:{cells['crs'][row]}" if re.fullmatch(r"\d{4,5}", cells["crs"][row]) else cells["crs"][row]
        zone = f"zone {own_crs}" if re.fullmatch(r"\d\d\s?[A-Z]?", own_crs) else own_crs
        lon, lat, both = (cells[name][row] for name in PLACE[2:5])
        site.position = _position(east[row], north[row], lon, lat, both, zone, described, grid=own_crs)
        for quantity in PLACE[:5] if site.position is None else ():
            if to_number(cells[quantity][row]) is None and not _NOT_KNOWN.fullmatch(cells[quantity][row]):
                blame(row, quantity)
    understood = ["site_id", *quantities, *PLACE]
    if "survey" in quantities and any(
        site.values.get("survey", "") != cell for site, cell in zip(sites, records.cells("survey"))
    ):
        understood.remove("survey")  # the user's own words stay beside the codes
    for header, values in other_columns(records, understood).items() if with_extras else ():
        for site, value in zip(sites, values):
            site.extras[header] = value
    return sites


def other_columns(records: Records, understood: Sequence[str]) -> dict[str, list[Any]]:
    """The columns that mean nothing to us, kept: as numbers if they plainly are, else as the text they are."""
    taken = {column.number for quantity, column in records.block.columns.items() if quantity in understood}
    others: dict[str, list[Any]] = {}
    for number, header in enumerate(records.block.headers):
        cells = records.cells_at(number)
        if number in taken or not header or not any(cells):
            continue
        mark = decimal_mark(cells) or records.mark()
        numbers = [to_number(cell, mark) for cell in cells]
        is_text = None in numbers or any(re.match(r"0\d|\+|\d{16}", cell) for cell in cells)
        is_text |= mark is None and any(map(is_ambiguous, cells))
        others[header if header not in others else f"{header} {number + 1}"] = (
            [cell or None for cell in cells] if is_text else numbers
        )
    return others


def _column(records: Records, quantity: str, sites: list[Site], blame: Callable[[int, str], None]) -> Sequence[Any]:
    cells = records.cells(quantity)
    if quantity == "cone":
        return [cell or None for cell in cells]
    if quantity == "survey":
        return [survey_code(cell) for cell in cells]
    if quantity in ("reliable", "clear"):
        return _flags(records, quantity, sites)
    if quantity == "gwt_m":  # these are left to `water_in_columns`
        cells = ["" if is_in_words(cell) else cell for cell in cells]
    values, wrong = records.numbers(
        quantity, [_SPREAD.sub("", cell) if _SPREAD.search(cell) else cell for cell in cells]
    )
    for row in wrong:
        if (
            quantity == "f0_hz"
            and _NO_PEAK.fullmatch(cells[row])
            and not re.match(r"no[nt] ", cells[row], re.IGNORECASE)
        ):
            values[row] = 0.0
        elif _NOT_KNOWN.fullmatch(cells[row]):
            sites[row].note("{field} is '{text}', and is taken as not known", field=quantity, text=cells[row])
        else:
            blame(row, quantity)
    if quantity in _DEPTHS:
        values, was_negative = downward(values)
        if was_negative:
            records.report.remark("{field} is written negative, and is taken as a depth", field=quantity)
    return values.tolist()


def _flags(records: Records, quantity: str, sites: list[Site]) -> list[int | None]:
    cells = records.cells(quantity)
    for site, cell in zip(sites, cells):
        if is_unknown_word(cell, quantity):
            site.note("{field} is '{text}', which is neither yes nor no, and is taken as no", field=quantity, text=cell)
    if unknown := unknown_words(cells, quantity):
        records.report.warn(
            "under '{header}', these are neither yes nor no, and are taken as no: {words}. Write yes or no",
            header=records.block.columns[quantity].header,
            words=listed(unknown),
        )
    return [None if (flag := cautious_flag(cell, quantity)) is None else int(flag) for cell in cells]


def _coordinates(records: Records, quantity: str) -> Sequence[float]:
    """Columns called x and y may hold angles too."""
    cells = records.cells(quantity)
    if any(re.search("[°º]", cell) for cell in cells):
        return np.array([to_degrees(cell) for cell in cells], dtype=float).tolist()
    header = records.block.columns[quantity].header if quantity in records else quantity
    return parse_column(
        [re.sub(r"(?<=\d)\s*m?\s?[EN]?$", "", cell) if cell[-1:].isalpha() else cell for cell in cells],
        header,
        records.mark,
    )[0].tolist()


def _position(
    east: float, north: float, lon: str, lat: str, both: str, *descriptions: str, grid: str = ""
) -> Position | None:
    """Coordinates with their CRS; else longitude and latitude; else coordinates whose CRS the user must give."""

    def crs(in_degrees: bool, x: float = east) -> str | None:
        texts = (*descriptions, " ".join(descriptions))
        return next(filter(None, (crs_named_in(text, in_degrees, x, north) for text in texts if text)), None)

    own_crs = crs(abs(east) <= 180 and abs(north) <= 90) if math.isfinite(east + north) else None
    projected = Position.of(east, north, own_crs, grid=None if own_crs or _NOT_KNOWN.fullmatch(grid) else grid)
    if projected and projected.crs:
        return projected
    angles = (to_degrees(lon), to_degrees(lat)) if lon and lat else to_lon_lat(both) if both else None
    if angles and angles[0] is not None and angles[1] is not None:
        return Position.of(angles[0], angles[1], crs(True, angles[0]), in_degrees=True) or projected
    return projected
