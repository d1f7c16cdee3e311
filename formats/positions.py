"""Coordinates and reference systems as people write them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from .numbers import is_number, to_number

WGS84 = "EPSG:4326"
_DEGREES = re.compile(
    r"(?P<before>[NSEWO])?\s*(?P<sign>[-−+])?(?P<d>\d{1,3}(?:[.,]\d+)?)\s*[°º˚d:\s]?\s*"
    r"(?:(?<![\d.,])(?P<m>\d{1,2}(?:[.,]\d+)?)\s*['’′m:\s]?\s*(?:(?<![\d.,])(?P<s>\d{1,2}(?:[.,]\d+)?)\s*(?:\"|”|″|''|’’|′′)?)?)?"
    r"\s*(?P<after>[NSEWO])?",
    re.ASCII,
)
# By datum: its geographic CRS, and the code that a UTM zone's number is added to.
_DATUMS = {
    r"rdn\s*2008|etrf\s*2000": (6706, 7759),
    r"etr[sf]\s*89": (4258, 25800),
    r"ed\s*(19)?50": (4230, 23000),
    r"nad\s*(19)?27|1927\s*nad": (4267, 26700),
    r"nad\s*(19)?83|1983\s*nad": (4269, 26900),
    r"roma\s*(19)?40|monte\s*mario": (4265, None),
    r"wgs\s*-?\s*(19)?84": (4326, 32600),
}
_ITALY_LON, _ITALY_LAT = (6, 19), (35, 48)


@dataclass(frozen=True)
class Position:
    x: float  # easting or longitude
    y: float
    crs: str | None = None  # as "EPSG:n", if the file says
    in_degrees: bool = False  # if the file calls them longitude and latitude

    @property
    def is_placed(self) -> bool:
        """Whether it can be mapped without a CRS from the user."""
        return self.in_degrees or self.crs is not None

    @classmethod
    def of(cls, x: float, y: float, crs: str | None = None, in_degrees: bool = False) -> Position | None:
        """None if a coordinate is missing, or both are the 0 that stands for missing."""
        return cls(float(x), float(y), crs, in_degrees) if math.isfinite(x + y) and (x or y) else None


def to_degrees(text: str) -> float | None:
    """NaN for an empty cell, None for text that is no angle. A point or comma here is always a decimal mark.

    >>> to_degrees("44°25'15,96\\" N"), to_degrees("W 11 30"), to_degrees("11.914")
    (44.4211, -11.5, 11.914)
    """
    found = _DEGREES.fullmatch(text.strip().replace("\xa0", " "))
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


def crs_named_in(text: str, in_degrees: bool, easting: float = math.nan) -> str | None:
    """The CRS that a text names in full. "UTM 33" alone does not: ED50 and WGS 84 are 200 m apart.

    >>> crs_named_in("(UTM 33N WGS84)", False), crs_named_in("UTM 33", False), crs_named_in("Gauss-Boaga", False, 2.3e6)
    ('EPSG:32633', None, 'EPSG:3004')
    """
    text = text.lower().replace("_", " ")
    if code := re.search(r"epsg\W*(?:0\W)?(\d{4,5})\b", text):
        return f"EPSG:{code[1]}"
    if not in_degrees:  # the datum of a latitude beside them says nothing of the projected coordinates
        text = re.sub(r"\b(lat|lon)\w*\W{0,3}wgs\W{0,2}84", "", text)
    geographic, utm = next((codes for pattern, codes in _DATUMS.items() if re.search(pattern, text)), (None, None))
    if in_degrees:
        if geographic == 4265 and abs(easting) < 6.5:  # no place in Italy is that far west of Greenwich
            return "EPSG:4806"
        return f"EPSG:{geographic}" if geographic else None
    if re.search(r"gauss.?boaga", text) or geographic == 4265:
        return "EPSG:3003" if 1e6 < easting < 2e6 else "EPSG:3004" if 2e6 <= easting < 3e6 else None
    zone = re.search(r"(?:utm|fuso|zon[ae])\W{0,5}(\d{1,2})\s?([a-z]?)\b", text)
    if zone is None or utm is None or not 1 <= int(zone[1]) <= 60:
        return None
    is_italian = 32 <= int(zone[1]) <= 34
    # "S" is a band of northern latitudes, which Sicily is in, as well as the southern hemisphere.
    is_northern = (zone[2] >= "n" and (zone[2] != "s" or is_italian or utm != 32600)) or (not zone[2] and is_italian)
    return f"EPSG:{utm + int(zone[1])}" if is_northern and (is_italian or utm != 7759) else None
