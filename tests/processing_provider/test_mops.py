import numpy as np
import pytest
from shapely.geometry import LineString, Polygon

from support import assert_tiles, at, lattice, layer, points, rectangle, refusal, row_at, run

XY = lattice(5, 500.0)
SQUARE = rectangle(-250, -250, 2250, 2250)
WEST_SOFT = np.where(XY[:, 0] < 1200, 200.0, 400.0)


def mops(sites, area=SQUARE, **options):
    result = run("mops", VS30=sites, AREA=layer([area], n=[1]), **{"CELL_SIZE": 25, **options})
    zones = result.rows()
    assert_tiles([zone["shape"] for zone in zones], area)
    assert len({zone["zone_id"] for zone in zones}) == len(zones)
    return zones, result.warnings


def factors(zone):
    return zone["fa_pga"], zone["fa_si1"], zone["fa_si2"]


def test_zones_from_vs30_alone():
    zones, _ = mops(points(XY, vs30_ms=WEST_SOFT))
    west, east = row_at(zones, at(0, 1000)), row_at(zones, at(2000, 1000))
    assert (factors(west), factors(east)) == ((1.5, 1.8, 2.5), (1.4, 1.5, 1.8))
    assert (west["n_sites"], east["n_sites"], east["tipo_z"]) == (15, 10, 2001)
    assert (west["vs30_ms"], east["vs30_ms"]) == pytest.approx((200, 400), rel=0.03)
    assert {(zone["tipo_i"], zone["f0_hz"], zone["n_above"], zone["status"]) for zone in zones} == {
        (None, None, 0, "ok")
    }


@pytest.mark.parametrize("options", [{}, {"MIN_AREA": 5e6}, {"CELL_SIZE": 450}, {"RULE": 1}, {"RULE": 2}])
@pytest.mark.parametrize("soft_ms", [190.0, 374.0])
def test_a_lone_soft_station_keeps_its_factors(soft_ms, options):
    vs30_ms = np.random.default_rng(0).uniform(400, 420, 25)  # noise with no structure: all nugget
    vs30_ms[12] = soft_ms
    sites = points(XY, vs30_ms=vs30_ms)
    own = run("amplification", INPUT=sites, RULE=options.get("RULE", 0)).rows()[12]
    zones, _ = mops(sites, **options)
    assert all(np.greater_equal(factors(row_at(zones, at(1000, 1000))), factors(own)))
    assert not any(zone["n_above"] for zone in zones)


def test_close_neighbours_outvote_a_station_and_it_is_counted():
    ring = [(1000 + dx, 1000 + dy) for dx, dy in ((20, 0), (-20, 0), (0, 20), (0, -20))]
    vs30_ms = np.where(np.arange(29) == 12, 200.0, 400.0)
    zones, warnings = mops(points(np.vstack([XY, ring]), vs30_ms=vs30_ms))
    assert [(zone["n_sites"], zone["n_above"]) for zone in zones] == [(29, 1)]
    assert "outvoted" in warnings
    assert "S12" in warnings


def test_one_neighbour_does_not_outvote():
    zones, _ = mops(points(np.vstack([XY, XY[12]]), vs30_ms=[400.0] * 25 + [200.0]))
    assert factors(row_at(zones, at(1000, 1000))) == (1.5, 1.8, 2.5)


def test_separate_patches_share_a_code_and_small_ones_are_merged():
    zones, _ = mops(points(XY, vs30_ms=np.where(XY[:, 0] == 1000, 400.0, 200.0)), MIN_AREA=50_000)
    west, east = row_at(zones, at(0, 1000)), row_at(zones, at(2000, 1000))
    assert west["tipo_z"] == east["tipo_z"]
    assert west["zone_id"] != east["zone_id"]
    assert min(zone["shape"].area for zone in zones) >= 50_000


def test_far_ground_is_not_assessed():
    zones, warnings = mops(points(XY, vs30_ms=WEST_SOFT), rectangle(0, 0, 9000, 2000), MIN_AREA=1e8)
    far = row_at(zones, at(8000, 1000))
    assert (far["tipo_z"], far["vs30_ms"], factors(far)) == (None, None, (None,) * 3)
    assert "not assessed" in far["status"]
    assert "not assessed" in warnings


def test_ground_softer_than_the_table_gets_a_code_but_no_factor():
    zones, _ = mops(points(XY, vs30_ms=np.where(np.arange(25) == 12, 170.0, 220.0)), MIN_AREA=1e6)
    soft = row_at(zones, at(1000, 1000))
    assert (soft["tipo_z"], factors(soft)) == (2002, (None,) * 3)
    assert "outside the table" in soft["status"]


def test_a_single_line_survey_is_taken_at_its_midpoint():
    (zone,) = run("mops", VS30=layer([LineString([at(0, 0), at(10, 0), at(100, 0)])], vs30_ms=[250.0])).rows()
    assert zone["shape"].centroid.distance(at(50, 0)) < 1e-3
    assert factors(zone) == (1.5, 1.8, 2.3)


def test_frequency_parts_zones_but_bad_peaks_do_not():
    f0_hz = np.select([XY[:, 1] < 700, XY[:, 1] < 1700], [0.8, 1.5], 0.0)
    f0_hz[[1, 2]] = 62.0, 5.0
    stations = points(XY, f0_hz=f0_hz, reliable=[number != 2 for number in range(25)])
    zones, warnings = mops(points(XY, vs30_ms=[250.0] * 25), HVSR=stations)
    found = [row_at(zones, at(700, y)) for y in (0, 1500, 2100)]
    assert [zone["f0_class"] for zone in found] == ["0.6 - 1", "1 - 2", "no peak"]
    assert [zone["f0_hz"] for zone in found] == pytest.approx([0.8, 1.5, 0], rel=0.1)
    assert len({zone["tipo_z"] for zone in zones}) == 3
    assert "S1, S2" in warnings
    assert "0.9 - 1.5" in {
        zone["f0_class"] for zone in mops(points(XY, vs30_ms=[250.0] * 25), HVSR=stations, F0_CLASSES=1)[0]
    }


def test_a_hill_town_from_h_and_vsh():
    h_m = [(0.0, 5.0, 10.0, 15.0, None)[int(x // 500)] for x in XY[:, 0]]
    sites = points(
        XY, h_m=h_m, vsh_ms=[300.0 if h else None for h in h_m], vs30_ms=[280.0 if h is None else None for h in h_m]
    )
    zones, _ = mops(sites, TABLE=1)
    found = [row_at(zones, at(x, 1000)) for x in range(0, 2001, 500)]
    assert [factors(zone) for zone in found] == [(1, 1, 1), (1.2, 1, 1), (1.7, 1.3, 1), (1.9, 1.7, 1), (None,) * 3]
    assert (found[0]["tipo_z"], found[2]["h_m"]) == (1012, pytest.approx(10, rel=0.1))
    assert "do not reach the substrate" in found[4]["status"]
    assert "TABLE" in refusal("mops", VS30=points(XY, h_m=[5.0] * 25, vsh_ms=[300.0] * 25))


def test_geological_boundaries_hold_and_the_surveys_characterise_the_units():
    units = [
        rectangle(-300, -300, 730, 2300),
        rectangle(730, -300, 1111, 2300),
        rectangle(1111, -300, 1400, 2300),
        rectangle(1400, -300, 1800, 2300),
    ]
    vs30_ms = np.select([XY[:, 0] < 700, XY[:, 0] < 1200, XY[:, 0] < 1700], [400.0, 300.0, 1000.0], 250.0)
    vs30_ms[0] = 250.0
    geology = layer(units, unit=["Ghiaie", "Limi d'argine", "Torba", None], tipo_gt=["GW", "ML", "PT", "ALS"])
    zones, _ = mops(points(XY, vs30_ms=vs30_ms), GEOLOGY=geology)
    gravel, silt, peat, rock, unmapped = (row_at(zones, at(x, 1000)) for x in (0, 1000, 1200, 1500, 2100))
    for zone, unit in zip((gravel, silt, peat, rock), units):
        assert zone["shape"].symmetric_difference(unit.intersection(SQUARE)).area < 1e-3
    assert factors(gravel) == (1.5, 1.8, 2.3)  # of its one soft station, not of its mean
    assert gravel["vs30_ms"] == pytest.approx(400**0.9 * 250**0.1)
    assert (silt["unit"], factors(silt)) == ("Limi d'argine", (1.5, 1.7, 2.3))
    assert (peat["tipo_z"], factors(peat)) == (None, (None,) * 3)
    assert "geological unit" in peat["status"]
    assert (rock["tipo_z"], factors(rock)) == (1041, (1, 1, 1))
    assert (unmapped["unit"], factors(unmapped)) == (None, (1.5, 1.8, 2.3))


def test_an_untidy_geological_map():
    bow_tie = Polygon([at(*corner).coords[0] for corner in ((1300, -300), (2300, 2300), (2300, -300), (1300, 2300))])
    units = [rectangle(-300, -300, 700, 2300), rectangle(700.01, -300, 1350, 2300), bow_tie]
    zones, warnings = mops(points(XY, vs30_ms=[250.0] * 25), GEOLOGY=layer(units, n=[1, 2, 3]))
    assert min(zone["shape"].area / zone["shape"].length for zone in zones) > 1
    assert "UNIT_FIELD" in warnings


def test_instability_codes():
    strips = [rectangle(x, -250, x + 500, 2250) for x in (-250, 250, 750, 1250)]
    slides = layer(
        [rectangle(0, 0, 500, 400), rectangle(-100, 0, 100, 100), rectangle(1900, 0, 2100, 99)],
        tipo_i=[3022, 3013, None],
    )
    zones, _ = mops(
        points(XY, vs30_ms=[250.0] * 25), LIQUEFACTION=layer(strips, lpi=[2.0, 3.0, 15.0, 15.5]), LANDSLIDES=slides
    )
    found = [row_at(zones, at(x, 1000)) for x in range(0, 2001, 500)]
    assert [(zone["lpi"], zone["tipo_i"]) for zone in found] == [
        (2, None),
        (3, 30522001),
        (15, 30522001),
        (15.5, 30532001),
        (None, None),
    ]
    assert [row_at(zones, at(*place))["tipo_i"] for place in ((200, 300), (50, 50), (400, 300), (2000, 50))] == [
        30222001,
        30132001,
        3070,
        30452001,
    ]
    assert sum(zone["n_sites"] for zone in zones) == 25


def test_without_an_area_a_landslide_on_the_edge_is_kept_whole():
    slides = layer([rectangle(2000, 0, 9100, 100), rectangle(40_000, 0, 40_100, 100)], activity=["attiva"] * 2)
    zones = run("mops", VS30=points(XY, vs30_ms=WEST_SOFT), LANDSLIDES=slides).rows()
    assert (row_at(zones, at(9050, 50))["tipo_i"], row_at(zones, at(9050, 50))["tipo_z"]) == (3015, None)
    assert not any(zone["shape"].intersects(at(40_050, 50)) for zone in zones)


@pytest.mark.parametrize("name", ["LANDSLIDES", "GEOLOGY", "LIQUEFACTION", "HVSR"])
def test_a_layer_that_lies_elsewhere_is_named(name):
    shape = at(90_000, 0) if name == "HVSR" else rectangle(90_000, 0, 90_100, 100)
    _, warnings = mops(points(XY, vs30_ms=WEST_SOFT), **{name: layer([shape], lpi=[9.0], f0_hz=[1.0])})
    assert f"Nothing of {name}" in warnings


def test_another_instability_is_not_taken_for_a_landslide():
    assert "3060" in refusal("mops", VS30=points(XY, vs30_ms=WEST_SOFT), LANDSLIDES=layer([SQUARE], tipo_i=[3060]))


@pytest.mark.parametrize(
    ("vs30_ms", "expected"), [([160.0, 700.0], (1.5, 1.8, 2.5)), ([150.0, 150.0, 400.0], (None,) * 3)]
)
def test_stations_softer_than_the_table_count_in_their_unit(vs30_ms, expected):
    zones = run("mops", VS30=points(XY[: len(vs30_ms)], vs30_ms=vs30_ms), GEOLOGY=layer([SQUARE], unit=["a"])).rows()
    assert factors(row_at(zones, at(0, 0))) == expected


def test_gaps_between_units_make_no_zones():
    geology = layer([rectangle(-250, -250, 1249, 2250), rectangle(1251, -250, 2250, 2250)], unit=["a", "b"])
    zones, _ = mops(points(XY, vs30_ms=200 + XY[:, 1] / 8), GEOLOGY=geology)
    assert sorted((zone["unit"], zone["tipo_z"]) for zone in zones) == [("a", 2001), ("b", 2002)]


def test_h_of_zero_on_soft_ground_is_no_outcrop():
    sites = points(XY, vs30_ms=[200.0] * 25, h_m=[0.0] * 25, vsh_ms=[None] * 25)
    (zone,), _ = mops(sites, TABLE=1)
    assert (zone["tipo_z"], factors(zone)) == (2001, (None,) * 3)
    assert run("vsprofile", SITES=sites).rows()[0]["subsoil"] == "C"


def test_the_same_inputs_give_the_same_polygons():
    sites = points(XY, vs30_ms=np.random.default_rng(1).uniform(180, 500, 25))
    first, second = ([(zone["tipo_z"], zone["shape"].wkb) for zone in mops(sites)[0]] for _ in range(2))
    assert first == second
