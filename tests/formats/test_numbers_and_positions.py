import math

import pytest

from microzona.formats.numbers import AmbiguousNumberError, Exact, parse_column, to_number
from microzona.formats.positions import crs_named_in, to_degrees, to_lon_lat
from microzona.formats.sites import name_key


@pytest.mark.parametrize(
    ("text", "number"),
    [
        *(
            ("1 234,5", 1234.5),
            ("1\xa0234", 1234),
            ("4.923.280", 4923280),
            ("4,923,280.5", 4923280.5),
            ("1'234.5", 1234.5),
        ),
        *(("−1,5", -1.5), ("1,2E-3", 0.0012), (",5", 0.5), ("0,125", 0.125), ("1234,567", 1234.567), ("'12", 12)),
        *(
            ("1.2.3", None),
            ("12,34,5", None),
            ("inf", None),
            ("1e999", None),
            ("1_000", None),
            ("26/03/2008", None),
            ("5²", None),
        ),
    ],
)
def test_one_number(text, number):
    assert to_number(text) == number


@pytest.mark.parametrize(
    ("cells", "elsewhere", "last"),
    [
        (["12,5", "1.234"], ".", 1234),
        (["12.5", "1.234"], ",", 1.234),
        (["0.125", "1.234"], None, 1.234),
        (["1.000.000", "1.234"], None, 1234),
        (["250", "1.234"], ",", 1234),
        (["250", "1,234"], ",", 1.234),
        (["250", "1,234"], ".", 1234),
        (["12,5", Exact("1.234")], ",", 1.234),
    ],
)
def test_what_settles_a_thousands_mark(cells, elsewhere, last):
    assert parse_column(cells, "Vs", lambda: elsewhere)[0][-1] == last


@pytest.mark.parametrize("cells", [["250", "1.234"], ["1,234"], ["1,5", "2.5", "1.234"], [Exact("0.5"), "1.234"]])
def test_what_does_not(cells):
    with pytest.raises(AmbiguousNumberError, match=r"'Vs'.*1234.*DECIMAL_MARK"):
        parse_column(cells, "Vs", lambda: None)


@pytest.mark.parametrize(
    "text",
    [
        "44°25'30\"",
        "44° 25′ 30″ N",
        "N44°25.5'",
        "44:25:30",
        "44 25 30,0",
        "44º25’30”N",
        "44,425",
        "44.425°",
        "44°25'30''",
    ],
)
def test_angles(text):
    assert to_degrees(text) == pytest.approx(44.425)


def test_angles_that_are_negative_or_none():
    assert [to_degrees(text) for text in ("0°30' W", "-0°30'", "12°30' O", "44°75'", "4923280", "Lugo")] == [
        -0.5,
        -0.5,
        -12.5,
        None,
        None,
        None,
    ]
    assert math.isnan(to_degrees(""))


@pytest.mark.parametrize("text", ["44.4, 11.9", "11,9; 44,4", "44°24'N 11°54'E", "11.9 44.4"])
def test_two_angles_in_a_cell(text):
    assert to_lon_lat(text) == pytest.approx((11.9, 44.4))
    assert to_lon_lat("52.0, 5.1") is None


@pytest.mark.parametrize(
    ("text", "easting", "crs"),
    [
        ("ED50 UTM fuso 32", 7e5, "EPSG:23032"),
        ("ETRS89 / UTM zone 32N", 7e5, "EPSG:25832"),
        ("RDN2008 UTM 33N", 3e5, "EPSG:7792"),
        ("WGS84 UTM 33S", 4e5, "EPSG:32633"),
        ("WGS 84 UTM 59S", 6e5, None),
        ("Gauss Boaga", 1.7e6, "EPSG:3003"),
        ("WGS84", 7e5, None),
    ],
)
def test_names_of_systems(text, easting, crs):
    assert crs_named_in(text, False, easting) == crs


def test_names_that_differ_only_in_their_parts_are_two():
    assert name_key("CPT 1.1") != name_key("CPT 11")
