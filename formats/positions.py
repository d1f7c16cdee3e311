"""Coordinates as people write them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

from .grids import crs_named_in
from .numbers import is_number, to_number

__all__ = ["WGS84", "Position", "crs_named_in", "is_in_italy", "to_degrees", "to_lon_lat"]

WGS84 = "EPSG:4326"
_DEGREES = re.compile(
    r"(?P<before>[NSEWO])?\s*(?P<sign>[-−+])?(?P<d>\d{1,3}(?:[.,]\d+)?)\s*[°º˚d:\s]?\s*"
    r"(?:(?<![\d.,])(?P<m>\d{1,2}(?:[.,]\d+)?)\s*['’′m:\s]?\s*(?:(?<![\d.,])(?P<s>\d{1,2}(?:[.,]\d+)?)\s*(?:\"|”|″|''|’’|′′)?)?)?"
    r"\s*(?P<after>[NSEWO])?",
    re.ASCII,
)
_ITALY_LON, _ITALY_LAT = (6, 19), (35, 48)


@dataclass(frozen=True)
class Position:
    x: float  # easting or longitude
    y: float
    crs: str | None = None  # as "EPSG:n", if the file says
    in_degrees: bool = False  # if the file calls them longitude and latitude
    grid: str | None = field(default=None, compare=False)  # the file's own words for its CRS, to quote

    @property
    def is_placed(self) -> bool:
        """Whether it can be mapped without a CRS from the user."""
        return self.in_degrees or self.crs is not None

    @classmethod
    def of(
        cls, x: float, y: float, crs: str | None = None, in_degrees: bool = False, grid: str | None = None
    ) -> Position | None:
        """None if a coordinate is missing, or both are the 0 that stands for missing."""
        return cls(float(x), float(y), crs, in_degrees, grid) if math.isfinite(x + y) and (x or y) else None


def to_degrees(text: str) -> float | None:
    """NaN for an empty cell, None for text that is no angle. A point or comma here is always a decimal mark.

    >>> to_degrees("44°25'15,96\\" N"), to_degrees("W 11 30"), to_degrees("11.914")
    (44.4211, -11.5, 11.914)
    """
    found = _DEGREES.fullmatch(" ".join(text.split()))
    if found is None:
        return to_number(text) if not is_number(text) or abs(to_number(text) or 0) <= 360 else None
    degrees, minutes, seconds = (float((found[part] or "0").replace(",", ".")) for part in "dms")
    if minutes >= 60 or seconds >= 60 or (found["m"] and not degrees.is_integer()):
        return None
    is_negative = found["sign"] in ("-", "−") or (found["before"] or found["after"] or "N") in "SWO"
    return round((degrees + minutes / 60 + seconds / 3600) * (-1 if is_negative else 1), 10)


def to_lon_lat(text: str) -> tuple[float, float] | None:
    """Two angles in one cell, if their letters or their sizes show which is which."""
    for pattern in (r"\s*[;/]\s*|,\s+", r"(?<=[NSEW])\s+", r"\s+(?=[NSEW])", r"\s+", ","):
        halves = re.split(pattern, text.strip())
        one, other = (to_degrees(half) for half in halves) if len(halves) == 2 else (None, None)
        if one is None or other is None:
            continue
        for (lon, lat), lon_text in (((one, other), halves[0]), ((other, one), halves[1])):
            if re.search("[EWO]", lon_text) or abs(lon) > 90 or is_in_italy(lon, lat):
                return lon, lat
    return None


def is_in_italy(lon: float, lat: float) -> bool:
    return _ITALY_LON[0] < lon < _ITALY_LON[1] and _ITALY_LAT[0] < lat < _ITALY_LAT[1]
