"""What the headers of GEF, BRO XML and AGS say is used or questioned."""

import numpy as np
import pytest
from exchange_files import READINGS, ags3, ags4, gef, group4

import dialects
from microzona.core.messages import InputError
from microzona.formats.cone.reader import read_cone_file
from microzona.formats.positions import Position
from microzona.formats.tables.choices import Choices, Report
from microzona.formats.tables.vocabulary import find_unit


@pytest.fixture
def read(tmp_path):
    """The one sounding, and the warnings."""

    def sounding_and_warnings(text, choices=None):
        (tmp_path / "a").write_text(text, encoding="utf-8")
        report = Report()
        (sounding,) = read_cone_file(tmp_path / "a", choices or Choices(), report)
        return sounding, "; ".join(map(str, report.warnings))

    return sounding_and_warnings


def table(sounding):
    return np.column_stack([sounding.readings[name] for name in ("depth_m", "qc_mpa", "fs_kpa")])


def notes(sounding):
    return "; ".join(map(str, sounding.site.notes))


def gef_with_water(line, ground_m):
    return gef(f"ZID= 31000, {ground_m}", f"MEASUREMENTVAR= 14, {line}")


@pytest.mark.parametrize(
    "words",
    "diepte grondwater|grondwaterstand t.o.v. maaiveld|GWS m-mv|water depth|water level below ground level|"  # noqa: SIM905
    "profondeur de la nappe|niveau d'eau par rapport au TN|Grundwasser unter GOK|Grundwassertiefe|"
    "Profondità della falda|quota falda dal p.c.|soggiacenza".split("|"),
)
def test_water_that_its_words_call_a_depth(read, words):
    sounding, warnings = read(gef_with_water(f"3.0, m, {words}", 4))
    assert (sounding.site.values["gwt_m"], warnings) == (3, "")


@pytest.mark.parametrize(
    "words",
    "m, grondwaterstand t.o.v. NAP|m+NAP, grondwaterstand|mTAW, waterpeil|m, groundwater level (with respect to datum "  # noqa: SIM905
    "of height system in ZID)|m, water elevation|m, cote de la nappe|m, Grundwasser ü. NN|m, Grundwasserhöhe|"
    "m, falda s.l.m.|m, water level above sea level".split("|"),
)
def test_water_that_its_words_call_a_height(read, words):
    sounding, warnings = read(gef_with_water(f"1.0, {words}", 4))
    assert (sounding.site.values["gwt_m"], warnings) == (3, "")


@pytest.mark.parametrize(
    ("line", "ground_m", "gwt_m", "warning"),
    [
        ("-1.5, m, WaterLevel", 25, 1.5, "If it is 26.5 m deep"),
        ("0.8, m, grondwaterstand", 12, 0.8, "If it is 11.2 m deep"),
        ("11.2, m, grondwaterstand", 12, 0.8, "If it is 11.2 m deep"),
        ("-2.2, m", -1.6, 0.6, "the shallower"),
        ("1.2, m, grondwaterstand", 0.5, 1.2, ""),
        ("-1.5, m, WaterLevel", "", 1.5, ""),
        ("80, cm, diepte", 12, 0.8, ""),
        ("0,80, m, diepte", 12, 0.8, ""),
        ("-9999, m, diepte", 12, None, ""),
        ("0, m, WaterLevel", 12, None, ""),
        ("1.5, m, t.o.v. NAP", 1, 0, ""),
        ("1.5, m, t.o.v. NAP", "", None, "SITE_TABLE"),
        ("0.5, m, water boven maaiveld", 3, 0, "above the ground"),
    ],
)
def test_water_that_may_be_read_in_two_ways_is_the_shallower(read, line, ground_m, gwt_m, warning):
    sounding, warnings = read(gef_with_water(line, ground_m))
    assert sounding.site.values.get("gwt_m") == gwt_m
    assert (warning in warnings, warning in notes(sounding), bool(warnings)) == (True, True, bool(warning))


def bro(water_m=2.0, method=""):
    ground = "<deliveredVerticalPosition><offset>12</offset></deliveredVerticalPosition><conePenetrometerSurvey>"
    text = dialects.BRO.replace("<conePenetrometerSurvey>", f"{ground}<cptMethod>{method}</cptMethod>")
    return text.replace("Level>2.0", f"Level>{water_m}")


@pytest.mark.parametrize(
    ("text", "gwt_m", "warning"),
    [
        (ags4({"GL": 5}, {"WAT": 3.5}), 3.5, ""),
        (ags4({"GL": 50}, {"WAT": 48.5}), 1.5, "the shallower"),
        (ags4({"GL": 5}, {"WAT": 3.5, "WATA": "Level in m AOD"}), 1.5, "the shallower"),
        (ags4({"GL": 5}, {"WAT": 1}, water_unit="mOD"), 4, ""),
        (ags4(test={"WAT": 150}, water_unit="cm"), 1.5, ""),
        (ags4(test={"WAT": -20}, is_4_2=True), 0, "above the ground"),
        (ags4() + group4("WSTG", ["LOCA_ID", "WSTG_DPTH"], [("P1", 4), ("P1", 2), ("P2", 1)]), 2, "strike"),
        (bro(0.25), 0.25, ""),
        (bro(11.2), 0.8, "the shallower"),
        (bro(-1.5), 1.5, "the shallower"),
    ],
    ids=range(10),
)
def test_water_in_ags_and_bro(read, text, gwt_m, warning):
    sounding, warnings = read(text)
    assert (sounding.site.values["gwt_m"], warning in warnings, bool(warnings)) == (gwt_m, True, bool(warning))


@pytest.mark.parametrize(
    ("text", "cone"),
    [
        *((gef(f"MEASUREMENTVAR= 12, {code}, -, sondeermethode"), "mechanical") for code in (1, "2.000")),
        *((gef(f"MEASUREMENTVAR= 12, {code}, -, sondeermethode"), "electric") for code in (0, 3, 4)),
        (gef("MEASUREMENTVAR= 12, 0, -, mechanisch"), "mechanical"),
        (gef("MEASUREMENTVAR= 12, 0, -, 0=electronic, 1=mechanical"), "electric"),
        (gef("MEASUREMENTTEXT= 4, M1, conustype"), "mechanical"),
        (gef("MEASUREMENTTEXT= 6, ISO 22476-12, norm"), "mechanical"),
        (gef("MEASUREMENTTEXT= 4, CPT, conustype", "COMMENT= Mos Grondmechanica"), None),
        (bro(method="mechanischDiscontinu"), "mechanical"),
        (bro(method="elektrischContinu"), "electric"),
        (ags3("MC"), "mechanical"),
        (ags3("Mechanical cone"), "mechanical"),
        (ags4(test={"TYPE": "PC"}), "electric"),
        (ags4(test={"TYPE": "MC"}, is_4_2=True), "mechanical"),
        (ags4(test={"TYPE": "CPT"}, is_4_2=True), "electric"),
        (
            ags4(test={"TYPE": "B"})
            + group4("ABBR", ["ABBR_HDNG", "ABBR_CODE", "ABBR_DESC"], [("SCPG_TYPE", "B", "Begemann cone")]),
            "mechanical",
        ),
    ],
    ids=range(18),
)
def test_the_kind_of_cone(read, text, cone):
    assert read(text)[0].site.values.get("cone") == cone


@pytest.mark.parametrize("text", [gef("MEASUREMENTVAR= 12, 7"), bro(method="7"), ags3("7")], ids=range(3))
def test_a_kind_that_is_not_known_is_quoted(read, text):
    assert "the kind of cone, '7'" in notes(read(text)[0])


@pytest.mark.parametrize(
    ("text", "position"),
    [
        (gef(xyid="28992, 120000, 450000"), Position(120000, 450000, "EPSG:28992")),
        (gef(xyid="EPSG:32633, 254000, 4923000"), Position(254000, 4923000, "EPSG:32633")),
        (gef(xyid="32000, 120000, 190000"), Position(120000, 190000, "EPSG:31370")),
        (gef(xyid="49000, 4500000, 5400000"), Position(4500000, 5400000, "EPSG:31468")),
        (gef(xyid="4258, 52.1, 5.1"), Position(5.1, 52.1, "EPSG:4258", True)),
        (gef(xyid="00001, 11.9, 44.4"), Position(11.9, 44.4, None, True)),
        (gef("MEASUREMENTTEXT= 7, Gauss-Boaga", xyid="0, 1700000, 4900000"), Position(1.7e6, 4.9e6, "EPSG:3003")),
        (gef(xyid="31001, 600000, 5800000"), Position(600000, 5800000)),
        (gef(xyid="31000, -9999, -9999"), None),
        (ags4({"GREF": "2157"}), Position(530000, 180000, "EPSG:2157")),
        (ags4({"GREF": "", "LLZ": "ETRS89 UTM 31N"}), Position(530000, 180000, "EPSG:25831")),
        (ags4({"GREF": "LOCAL", "LAT": "51:30:00", "LON": "-0:06:00"}), Position(-0.1, 51.5, None, True)),
        (ags4({"NATE": "", "LOCX": 5, "LOCY": 6, "LREF": "Site"}), None),
        (ags4({"NATE": "", "LOCX": 5e5, "LOCY": 6e6, "LREF": "WGS84 UTM31N"}), Position(5e5, 6e6, "EPSG:32631")),
        (
            ags4({"GREF": "G1"})
            + group4("ABBR", ["ABBR_HDNG", "ABBR_CODE", "ABBR_DESC"], [("LOCA_GREF", "G1", "Irish Grid")]),
            Position(530000, 180000, "EPSG:29903"),
        ),
    ],
    ids=range(15),
)
def test_the_position(read, text, position):
    assert read(text)[0].site.position == position


@pytest.mark.parametrize("text", [ags3(), ags4(), ags4(is_4_2=True), gef()], ids=range(4))
def test_every_edition_gives_the_same_readings(read, text):
    sounding, warnings = read(text)
    assert (table(sounding), warnings) == (pytest.approx(np.array(READINGS)), "")


def test_edition_3_without_units_takes_the_dictionarys_or_the_users(read):
    sounding, warnings = read(ags3(units=None))
    assert table(sounding) == pytest.approx(np.array(READINGS))
    assert "STCN_FRES states no unit" in warnings
    in_pa = Choices(units={"fs_kpa": find_unit("Pa", "fs_kpa")})
    assert table(read(ags3(units=None), in_pa)[0])[0, 2] == 0.031


def test_a_group_that_comes_again_in_other_units(read):
    headings = ["LOCA_ID", "SCPG_TESN", "SCPT_DPTH", "SCPT_RES", "SCPT_FRES"]
    text = ags4() + group4("SCPT", headings, [("P1", 2, 7, 5000, 40)], ["", "", "m", "kPa", "kPa"])
    assert table(read(text)[0]) == pytest.approx(np.array([*READINGS, (7, 5, 40)]))


def test_pre_drilling_and_area_ratio(read):
    expected = {"predrill_m": 1.5, "area_ratio": 0.8}
    assert read(gef("MEASUREMENTVAR= 13, 150, cm", "MEASUREMENTVAR= 3, 80, %"))[0].site.values == expected
    assert read(ags4(test={"PED": 1.5, "CAR": 0.8}, is_4_2=True))[0].site.values == expected


@pytest.mark.parametrize(
    "text",
    [
        gef("MEASUREMENTVAR= 3, 0.8").replace("conus, 2", "qt, 13"),
        ags4(test={"CAR": 0.8}).replace("SCPT_RES", "SCPT_QT"),
        dialects.BRO.replace("coneResistance", "correctedConeResistance"),
    ],
    ids=range(3),
)
def test_a_corrected_resistance_alone_is_not_corrected_again(read, text):
    assert read(text)[0].site.values["area_ratio"] == 1


def test_what_is_left_unread_is_said(read):
    header, rows = gef("COLUMNINFO= 4, MPa, u1, 5", "COLUMNINFO= 5, MPa, conus 2, 2").split("EOH=\n")
    warnings = read(header + "EOH=\n" + rows.replace("\n", " 0.1 9\n"))[1]
    assert "the pore pressure in u1" in warnings
    assert "not its like: conus 2" in warnings
    assert "STCN_PWP1" in read(ags3("12").replace("STCN_TYP", "STCN_PWP1"))[1]
    assert "both CPTT and SCPT" in read(ags4() + ags4(is_4_2=True))[1]
    assert "lines 5 of LOCA are damaged" in read(ags4().replace(',"OSGB"', ""))[1]


def test_a_gef_with_fewer_rows_than_it_says(read):
    sounding, warnings = read(gef("LASTSCAN= 60")[:-2])
    assert (len(table(sounding)), warnings) == (29, "it has 30 of its 60 rows, and may be cut short")


@pytest.mark.parametrize("report", ["GEF-BORE-Report", "GEF-DISS-Report", "GEF-SIEVE-Report"])
def test_a_gef_that_is_no_cone_test(read, report):
    with pytest.raises(InputError, match=r"not (of )?a cone test"):
        read(gef(f"REPORTCODE= {report}, 1, 0, 0"))
