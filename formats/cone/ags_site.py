"""What an AGS file says of a sounding's site: its position, water, pre-drilling and cone."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

from ...core.liquefaction.cones import Cone
from ...core.messages import Message
from ..ags import AgsFile, Record
from ..grids import crs_named_in
from ..numbers import to_number
from ..positions import Position, to_degrees
from ..sites import Site
from ..tables.choices import Report
from . import headers, water
from .sounding import doubt

# The codes of the standard dictionaries. The others name a sensor, and are left to the file's own description.
_KINDS = {"MC": Cone.MECHANICAL, **dict.fromkeys(("EC", "PC", "SC", "CC", "TC", "MG", "FFD", "GAM"), Cone.ELECTRIC)}
_STRIKES = {"WSTG": ("WSTG_DPTH",), "WSTD": ("WSTD_POST",), "WSTK": ("WSTK_DEP", "WSTK_POST")}


class Places:
    """The locations of a file, which edition 3 calls holes."""

    def __init__(self, file: AgsFile) -> None:
        self._group = "HOLE" if file.edition == 3 else "LOCA"
        self.key = f"{self._group}_ID"
        self._records = {record[self.key]: record for record in file.records(self._group)}
        self._meanings = file.abbreviations()
        self._strikes_m: dict[str, float] = {}
        for group, headings in _STRIKES.items():
            for record in file.records(group):
                for depth_m in (_metres(record, heading) for heading in headings):
                    if 0 <= depth_m < self._strikes_m.get(record[self.key], math.inf):
                        self._strikes_m[record[self.key]] = depth_m

    def describe(
        self, site: Site, place: str, tests: Sequence[Record], group: str, bottom_m: float, report: Report
    ) -> None:
        """`tests` are the site's pushes, as rows of `group`."""
        record = self._records.get(place, Record())
        site.position = self._position(record, site)
        for test in tests:
            _set_water(site, test, group, _metres(record, f"{self._group}_GL"), bottom_m, report)
        if "gwt_m" not in site.values and place in self._strikes_m:
            site.values["gwt_m"] = self._strikes_m[place]
            doubt(site, Message("the test gives no water, so the shallowest strike in its hole is taken"), report)
        predrills_m = (_metres(test, f"{group}_PED") for test in tests)
        site.set_depth("predrill_m", min(filter(math.isfinite, predrills_m), default=math.nan))
        _set_area_ratio(site, tests, f"{group}_CAR")
        self._set_kind(site, tests, group, report)

    def _position(self, record: Record, site: Site) -> Position | None:
        """Coordinates with their CRS; else longitude and latitude; else coordinates whose CRS the user must give."""
        datum = record[f"{self._group}_LLZ"]
        national = self._on_grid(record, "NATE", "NATN", "GREF", datum)
        local = self._on_grid(record, "LOCX", "LOCY", "LREF")
        if placed := next((each for each in (national, local) if each and each.crs), None):
            return placed
        lon, lat = (to_degrees(record[f"{self._group}_{name}"]) for name in ("LON", "LAT"))
        if lon is not None and lat is not None:
            crs = crs_named_in(datum, True, lon)
            if in_degrees := Position.of(lon, lat, crs, True, datum or None):
                return in_degrees
        if local and not national:
            site.note(
                "it has only local coordinates, {x:.10g}, {y:.10g}, on the grid '{grid}': give its position in "
                "SITE_TABLE",
                x=local.x,
                y=local.y,
                grid=local.grid or "",
            )
        return national

    def _on_grid(self, record: Record, east: str, north: str, grid: str, otherwise: str = "") -> Position | None:
        x, y = (headers.header_number(record[f"{self._group}_{name}"]) for name in (east, north))
        heading = f"{self._group}_{grid}"
        code = record[heading]
        names = (f"EPSG:{code}" if code.isdecimal() else code, self._meanings.get((heading, code), ""))
        found = (crs_named_in(name, False, x, y) for name in (names if code else (otherwise,)))
        return Position.of(x, y, next(filter(None, found), None), grid=code or None)

    def _set_kind(self, site: Site, tests: Sequence[Record], group: str, report: Report) -> None:
        heading = "STCN_TYP" if group == "STCN" else f"{group}_TYPE"
        codes = sorted({code.strip() for test in tests for code in test[heading].split("+")} - {""})
        kinds = [headers.kind_in(test[f"{group}_METH"]) for test in tests]
        for code in codes:
            standard = Cone.ELECTRIC if (group, code) == ("CPTG", "CPT") else _KINDS.get(code.upper())
            kinds.append(headers.kind_in(self._meanings.get((heading, code), "")) or standard or headers.kind_in(code))
        headers.set_kind(site, ", ".join(codes), kinds, report)


def _metres(record: Record, heading: str) -> float:
    return headers.metres(record[heading], record.units.get(heading, ""))


def _set_water(site: Site, test: Record, group: str, ground_m: float, bottom_m: float, report: Report) -> None:
    heading = f"{group}_WAT"
    level_m, measured = _metres(test, heading), water.measured_by(test.units.get(heading, ""))
    if to_number(test[heading]) is None:
        site.note("{field} is '{text}' in the header, and is taken as not known", field="gwt_m", text=test[heading])
    if measured is water.Measured.EITHER_WAY:
        # The origin is free text, which may speak of a datum for another reason.
        if water.measured_by(test[f"{group}_WATA"]) is not water.Measured.AS_HEIGHT:
            measured = water.as_the_format_says(level_m, bottom_m)
        if level_m < 0:  # which the dictionary of edition 4.2 keeps for water above the ground
            water.set_flooded(site, -level_m, report)
            return
    water.set_water(site, level_m, ground_m, measured, report)


def _set_area_ratio(site: Site, tests: Sequence[Record], heading: str) -> None:
    stated = (headers.area_ratio(test[heading], test.units.get(heading, "")) for test in tests)
    ratios = Counter(filter(math.isfinite, stated))
    if ratios:
        site.values["area_ratio"] = ratios.most_common(1)[0][0]
    if len(ratios) > 1:
        site.note("its pushes have different area ratios: the commonest is taken")
