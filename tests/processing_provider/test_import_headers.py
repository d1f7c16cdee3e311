"""Headers of cone files and accelerograms through the algorithms, and the remedies that their messages offer."""

import pytest
from exchange_files import READINGS, ags3, ags4, gef
from qgis.core import QgsCoordinateReferenceSystem

from microzona.formats.positions import crs_named_in
from support import EAST, NORTH, UTM, run


@pytest.fixture
def imported(tmp_path):
    def with_site(text, site_table=None, **parameters):
        (tmp_path / "cone.dat").write_text(text, encoding="utf-8")
        if site_table:
            (tmp_path / "sites.csv").write_text(site_table, encoding="utf-8")
            parameters["SITE_TABLE"] = str(tmp_path / "sites.csv")
        results = run("importcpt", INPUT=str(tmp_path / "cone.dat"), **parameters)
        return results, results.rows("SITES")[0]

    return with_site


def place(results):
    (feature,) = results["SITES"].getFeatures()
    return results["SITES"].crs().authid(), *feature.geometry().asPoint()


@pytest.mark.parametrize(
    ("ground_m", "line", "gwt_m", "warning"),
    [(12, "0.80, m, diepte grondwater", 0.8, ""), (25, "-1.50, m, WaterLevel", 1.5, "the shallower")],
)
def test_the_water_of_a_gef(imported, ground_m, line, gwt_m, warning):
    results, site = imported(gef(f"ZID= 31000, {ground_m}", f"MEASUREMENTVAR= 14, {line}"))
    assert (site["gwt_m"], warning in (site["notes"] or ""), warning in results.warnings) == (gwt_m, True, True)


def test_a_height_without_the_ground_takes_its_depth_from_the_table(imported):
    text = gef("MEASUREMENTVAR= 14, 3, m NAP")
    assert "SITE_TABLE" in imported(text)[0].warnings
    assert imported(text, "Prova;Falda\nP1;1,5\n")[1]["gwt_m"] == 1.5


def test_a_mechanical_gef_is_analysed_as_one(imported):
    results, site = imported(gef("MEASUREMENTVAR= 12, 1, -, mechanisch", "MEASUREMENTVAR= 14, 1, m, diepte"))
    analysed = run("liquefactioncpt", SITES=results["SITES"], READINGS=results["READINGS"], AMAX=0.2, MAGNITUDE=6)
    assert site["cone"] == "mechanical"
    assert "a mechanical cone overstates" in analysed.rows()[0]["notes"]


@pytest.mark.parametrize(
    ("text", "parameters", "expected"),
    [
        (gef(xyid="28992, 120000.0, 450000.0"), {}, ("EPSG:28992", 120000, 450000)),
        (ags4({"NATE": 715000, "NATN": 734000, "GREF": "ITM"}), {}, ("EPSG:2157", 715000, 734000)),
        (ags4(test={"WAT": 1.5}, is_4_2=True), {}, ("EPSG:27700", 530000, 180000)),
        (ags3(), {"CRS": "EPSG:27700"}, ("EPSG:27700", 400000, 300000)),
    ],
    ids=["GEF", "ITM", "AGS 4.2", "AGS3"],
)
def test_files_are_read_and_placed(imported, text, parameters, expected):
    results, site = imported(text, **parameters)
    assert (place(results), site["status"], results.warnings) == (expected, "ok", "")
    assert [row["fs_kpa"] for row in results.rows("READINGS")] == [fs for *_, fs in READINGS]


@pytest.mark.parametrize(
    ("text", "grid"),
    [
        (ags4({"NATE": EAST, "NATN": NORTH, "GREF": "UTM 33"}), "'UTM 33'"),
        (gef(xyid=f"99999, {EAST}, {NORTH}"), "'EPSG:99999'"),
        (gef("MEASUREMENTTEXT= 7, Rete comunale", xyid=f"0, {EAST}, {NORTH}"), "'Rete comunale'"),
    ],
    ids=range(3),
)
def test_a_grid_that_is_not_known_is_quoted_and_crs_places_it(imported, text, grid):
    results, site = imported(text)
    assert (grid in site["status"], grid in results.warnings) == (True, True)
    results, site = imported(text, CRS=UTM)
    assert (place(results), site["status"], grid in site["notes"]) == ((UTM, EAST, NORTH), "ok", True)


@pytest.mark.parametrize("given", ["EPSG:31370", "EPSG:4326"])
def test_the_user_is_told_that_the_files_crs_wins(imported, given):
    results, _ = imported(gef(), CRS=given)
    assert place(results)[0] == "EPSG:28992"
    assert f"says EPSG:28992 and CRS says {given}" in results.warnings


def test_crs_mends_a_header_that_cannot_be_right(imported):
    text = gef(xyid=f"31000, {EAST}, {NORTH}")
    assert "outside the area of its CRS: set the right one in CRS" in imported(text)[0].warnings
    results, site = imported(text, CRS=UTM)
    assert (place(results), "do not fit" in site["notes"]) == ((UTM, EAST, NORTH), True)


def test_columns_mends_a_table_of_sites_whose_coordinates_are_swapped(imported):
    text, table = "z (m);qc (MPa);fs (kPa)\n0,2;1;30\n0,4;2;30\n", f"Prova;X;Y\ncone;{NORTH};{EAST}\n"
    assert "x=Y; y=X" in imported(text, table, CRS=UTM)[0].warnings
    results, _ = imported(text, table, CRS=UTM, COLUMNS="x=Y; y=X")
    assert (place(results), results.warnings) == ((UTM, EAST, NORTH), "")


def test_columns_mends_swapped_longitudes_and_latitudes(imported):
    text, table = gef(xyid="0, 0, 0"), "Prova;Lat;Lon\nP1;11,9;44,4\n"
    assert "lon=Lat; lat=Lon" in imported(text, table)[0].warnings
    assert place(imported(text, table, COLUMNS="lon=Lat; lat=Lon")[0]) == ("EPSG:4326", 11.9, 44.4)


def test_units_that_a_file_states_wrongly_are_mended(imported):
    text = ags3(units=("m", "MPa", "MPa", ""))
    assert "FS_UNIT" in imported(text)[0].warnings
    assert imported(text, FS_UNIT=2)[0].rows("READINGS")[0]["fs_kpa"] == 31


def test_a_header_that_disagrees_with_the_table_of_sites(imported):
    text = gef("MEASUREMENTVAR= 12, 0", "MEASUREMENTVAR= 14, 3, m, diepte", xyid="0, 12, 30")
    results, site = imported(text, f"Prova;Est;Nord;Falda;cone\nP1;{EAST};{NORTH};1;meccanica\n", CRS=UTM)
    assert (place(results), site["cone"], site["gwt_m"]) == ((UTM, EAST, NORTH), "meccanica", 1)
    assert "the water at 3 m and SITE_TABLE at 1 m" in results.warnings
    assert "mechanical is taken" in results.warnings


def test_local_coordinates_give_way_to_the_table_of_sites(imported):
    text = ags4({"NATE": "", "LOCX": 5, "LOCY": 6, "LREF": "Site"})
    assert "'Site': give its position in SITE_TABLE" in imported(text)[1]["notes"]
    assert place(imported(text, f"Prova;Est;Nord\nP1;{EAST};{NORTH}\n", CRS=UTM)[0]) == (UTM, EAST, NORTH)


@pytest.mark.parametrize(
    ("text", "xy", "name"),
    [
        ("OSGB36", (5e5, 2e5), "British National Grid"),
        ("ITM", (7e5, 7e5), "Irish Transverse Mercator"),
        ("OSI", (3e5, 2e5), "TM75 / Irish Grid"),
        ("TM65 Irish Grid", (3e5, 2e5), "TM65 / Irish Grid"),
        ("HK1980", (8e5, 8e5), "Hong Kong 1980 Grid"),
        ("NZTM2000", (1.5e6, 5e6), "New Zealand Transverse Mercator 2000"),
        ("NZMG", (2.5e6, 6e6), "New Zealand Map Grid"),
        ("MGA94 Zone 56", (3e5, 6e6), "GDA94 / MGA zone 56"),
        ("GDA2020 / MGA zone 50", (3e5, 6e6), "GDA2020 / MGA zone 50"),
        ("SVY21", (3e4, 3e4), "Singapore TM"),
        ("RD", (1e5, 4e5), "RD New"),
        ("Lambert 72", (1e5, 2e5), "Belgian Lambert 72"),
        ("Lambert 2008", (6e5, 7e5), "Belgian Lambert 2008"),
        ("Lambert-93", (6e5, 7e6), "Lambert-93"),
        ("CH1903+", (2.6e6, 1.2e6), "LV95"),
        ("MN03", (6e5, 2e5), "LV03"),
        ("SWEREF99 TM", (6e5, 7e6), "SWEREF99 TM"),
        ("ETRS-TM35FIN", (6e5, 7e6), "TM35FIN"),
        ("Web Mercator", (1e6, 5e6), "Pseudo-Mercator"),
        ("DHDN", (2.5e6, 5.6e6), "Gauss-Kruger zone 2"),
        ("UTM-RER", (7e5, 9e5), "TM Emilia-Romagna"),
        ("Roma 40 fuso Est", (2.3e6, 4.9e6), "Monte Mario / Italy zone 2"),
        ("GB Ovest", (1.7e6, 4.9e6), "Monte Mario / Italy zone 1"),
        ("ED'50 UTM 33", (3e5, 4.9e6), "ED50 / UTM zone 33N"),
        ("ETRS_1989_UTM_Zone_32N", (7e5, 4.9e6), "ETRS89 / UTM zone 32N"),
        ("ETRS89 UTM31", (5e5, 5.7e6), "ETRS89 / UTM zone 31N"),
        ("RDN2008 / TM34", (3e5, 4.4e6), "RDN2008 / UTM zone 34N"),
        ("RDN2008 fuso Italia", (7e6, 4.9e6), "RDN2008 / Italy zone (E-N)"),
        ("RDN2008 fuso 12", (3e6, 5e6), "RDN2008 / Zone 12 (E-N)"),
        ("IGM95 UTM 32", (7e5, 4.9e6), "IGM95 / UTM zone 32N"),
        ("UTM-WGS84 33T", (3e5, 4.9e6), "WGS 84 / UTM zone 33N"),
        ("WGS 84 / UTM zone 59S", (6e5, 5.2e6), "WGS 84 / UTM zone 59S"),
        ("WGS84 UTM 10S", (5e5, 4.2e6), "WGS 84 / UTM zone 10N"),
        ("WGS84 UTM 56H", (3e5, 6.2e6), "WGS 84 / UTM zone 56S"),
        ("NAD83 UTM 10", (5e5, 4.2e6), "NAD83 / UTM zone 10N"),
        ("urn:ogc:def:crs:EPSG:6.6:3004", (0, 0), "Italy zone 2"),
        ("SRID=3003", (0, 0), "Italy zone 1"),
        ("IGM95", (12, 44), "IGM95"),
        ("OSGB36", (-1, 52), "OSGB"),
        ("GDA94", (150, -33), "GDA94"),
        ("GDA2020", (150, -33), "GDA2020"),
        ("NZGD2000", (172, -43), "NZGD2000"),
    ],
)
def test_named_grids_beside_the_database_of_proj(text, xy, name):
    in_degrees = 0 < abs(xy[0]) < 180
    crs = QgsCoordinateReferenceSystem(crs_named_in(text, in_degrees, *xy))
    assert (name in crs.description(), crs.isGeographic()) == (True, in_degrees)


@pytest.mark.parametrize(
    "text", ["ED50 UTM 32*", "MGA zone 56", "WGS84 UTM 31", "pushed 50 m, fuso 33", "ITM srl, UTM 33"]
)
def test_what_names_no_grid_in_full(text):
    assert crs_named_in(text, False, 7e5, 9e5) is None
