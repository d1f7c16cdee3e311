"""The EPSG code of a reference system that a text names."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass


@dataclass(frozen=True)
class _Datum:
    pattern: str
    geographic: int
    utm_base: int = 0  # the code that a zone's number is added to
    utm_zones: range = range(0)


_MONTE_MARIO = _Datum(r"roma\W{0,4}(19)?40|\bm(onte|\.)\W{0,4}mario", 4265)
_GDA2020 = _Datum(r"\b(gda|mga)\W?2020", 7844, 7800, range(46, 60))
_GDA94 = _Datum(r"\b(gda|mga)\W?(19)?94", 4283, 28300, range(48, 59))
_WGS84 = _Datum(r"wgs\W{0,4}(19)?84", 4326, 32600, range(1, 61))
_DATUMS = (
    _Datum(r"rdn\W{0,4}2008|etrf\W{0,4}2000", 6706, 7759, range(32, 35)),
    _Datum(r"\bigm\W?95", 4670, 3032, range(32, 34)),
    _Datum(r"(etr[sf]|euref)\W{0,4}(19)?89", 4258, 25800, range(28, 38)),
    _Datum(r"(\b|utm)ed\W{0,2}(19)?50|european datum\W{0,4}(19)?50", 4230, 23000, range(28, 39)),
    _Datum(r"nad\W{0,4}(19)?27|1927 ?nad", 4267, 26700, range(1, 23)),
    _Datum(r"nad\W{0,4}(19)?83|1983 ?nad", 4269, 26900, range(1, 24)),
    _MONTE_MARIO,
    _GDA2020,
    _GDA94,
    _Datum(r"\bosgb", 4277),
    _Datum(r"\bnzgd\W?2000", 4167),
    _WGS84,
)
# Short names that are also ordinary words or initials count only as the whole text.
_GRIDS = {
    r"\butm\W?rer\b|\btm emilia": 5659,
    r"rdn\W{0,4}2008.{0,12}(italy zone|fuso italia)|fuso italia.{0,12}rdn": 7794,
    r"rdn\W{0,4}2008\W{0,4}(zone|fuso) 12\b": 7795,
    r"irish transverse|\birenet": 2157,
    r"\btm\W?65\b": 29902,
    r"irish (national )?grid|\btm\W?75\b|^(osi|osni|ig|ing)$": 29903,
    r"\bosgb|british national grid|great britain national grid|^(bng|os ?grid)$": 27700,
    r"\bhk\W?(19)?80\b(?!.{0,30}utm)|hong kong (19)?80(?!.{0,30}utm)|^hk ?grid$": 2326,
    r"\bnztm|new zealand transverse": 2193,
    r"\bnzmg\b|new zealand map grid": 27200,
    r"\bsvy\W?21\b": 3414,
    r"\brd\W?new\b|rijksdriehoek|^rd$": 28992,
    r"lambert\W?(19)?72\b": 31370,
    r"lambert\W?2008\b": 3812,
    r"lambert\W?93\b": 2154,
    r"\b(lv|mn)\W?95\b|\bch\W?1903\+": 2056,
    r"\b(lv|mn)\W?03\b": 21781,
    r"sweref\W?99\W?tm": 3006,
    r"tm\W?35\W?fin": 3067,
    r"(pseudo|web)\W?mercator": 3857,
}
_EPSG = re.compile(r"(?:epsg|\bsrid)\W{0,20}(?:code\W{0,4}|n\W{1,3})?(?:\d{1,2}(?:\.\d\d?){0,3}[:/])?(\d{4,5})\b")
_ZONES = (
    re.compile(r"(?:utm|fuso|zon[ae]|\btm|\bmga(?:\W?94|\W?2020)?)\W{0,5}(?!94)(\d\d?)\s?(north|south|sud|[a-z]?)\b"),
    re.compile(r"utm\W{0,4}[a-z]{2,4}\W?\d{2,4}\W{1,3}(\d\d)\s?([nst])\b"),  # as in "UTM-WGS84 33N"
)
# Emilia-Romagna's old grid, whose northings lack their 4,000 km. It has no code.
_SHORTENED_UTM = re.compile(r"utm\W?(32)?\s?\*|\butma\b")
_ITALIAN_ZONES, _PATAGONIAN_ZONES = range(32, 35), range(18, 22)
_BAND_S_NORTHING_M, _MOST_ITALIAN_NORTHING_M = (3.5e6, 4.5e6), 5.3e6
_SOUTHERN_WGS84_BASE = 32700


def crs_named_in(text: str, in_degrees: bool, easting: float = math.nan, northing: float = math.nan) -> str | None:
    """The CRS that a text names in full. "UTM 33" alone does not: ED50 and WGS 84 are 200 m apart.

    >>> crs_named_in("(UTM 33N WGS84)", False), crs_named_in("UTM 33", False), crs_named_in("Gauss-Boaga", False, 2.3e6)
    ('EPSG:32633', None, 'EPSG:3004')
    """
    text = text.lower().replace("_", " ").strip()
    if stated := _EPSG.search(text):
        return f"EPSG:{stated[1]}"
    code = _geographic(text, easting) if in_degrees else _projected(text, easting, northing)
    return f"EPSG:{code}" if code else None


def gauss_krueger(easting: float) -> int | None:
    """The German grid's code. Its eastings begin with the zone's number."""
    return 31464 + int(easting // 1e6) if 2e6 <= easting < 6e6 else None


def _datum_in(text: str) -> _Datum | None:
    return next((datum for datum in _DATUMS if re.search(datum.pattern, text)), None)


def _geographic(text: str, longitude: float) -> int | None:
    datum = _datum_in(text)
    if datum is _MONTE_MARIO and abs(longitude) < 6.5:  # no place in Italy is that far west of Greenwich
        return 4806
    return datum.geographic if datum else None


def _projected(text: str, easting: float, northing: float) -> int | None:
    # The datum of a latitude beside them says nothing of the projected coordinates.
    text = re.sub(r"\b(lat|lon)\w{0,10}\W{0,3}wgs\W{0,2}84", "", text)
    if code := next((code for pattern, code in _GRIDS.items() if re.search(pattern, text)), None):
        return code
    # Israel's grid has the same initials, and less easting; so may a firm, over coordinates in UTM.
    if re.search(r"\bitm\b", text) and not (easting < 4e5 or northing > 1.1e6 or re.search("utm|gauss", text)):
        return 2157
    datum = _datum_in(text)
    is_gauss_boaga = re.search(r"gauss\W{0,3}boaga|\bg\W?b\W{1,3}(fuso\W+)?(est|ovest)\b", text)
    if is_gauss_boaga or datum is _MONTE_MARIO:
        return 3003 if 1e6 < easting < 2e6 else 3004 if 2e6 <= easting < 3e6 else None
    if re.search(r"\bdhdn\b", text):
        return gauss_krueger(easting)
    zone = next(filter(None, (pattern.search(text) for pattern in _ZONES)), None)
    if zone is None or datum is None or int(zone[1]) not in datum.utm_zones or _SHORTENED_UTM.search(text):
        return None
    base = _wgs84_base(int(zone[1]), zone[2], northing) if datum is _WGS84 else datum.utm_base
    return base + int(zone[1]) if base else None


def _wgs84_base(zone: int, letter: str, northing: float) -> int | None:
    """Of the hemisphere, if it can be told. "S" is the south, but also the band of latitudes that Sicily is in."""
    if letter in ("south", "sud"):
        return _SOUTHERN_WGS84_BASE
    if zone in _ITALIAN_ZONES and not northing > _MOST_ITALIAN_NORTHING_M:
        return _WGS84.utm_base
    if letter == "s":
        low, high = _BAND_S_NORTHING_M
        is_in_band = low < northing < high and zone not in _PATAGONIAN_ZONES
        return _SOUTHERN_WGS84_BASE if northing >= high else _WGS84.utm_base if is_in_band else None
    if letter >= "n" or (zone in _ITALIAN_ZONES and not letter):
        return _WGS84.utm_base
    return _SOUTHERN_WGS84_BASE if letter in tuple("fghjklm") else None
