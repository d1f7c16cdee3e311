import numpy as np
import pytest
from qgis.core import QgsRasterLayer
from shapely.geometry import Point

from support import (
    SHARED,
    assert_tiles,
    at,
    band,
    lattice,
    layer,
    points,
    readings,
    rectangle,
    refusal,
    row_at,
    run,
    sample,
    sounding,
)

XY = lattice(7, 200.0) + 5  # at the centres of cells of 10 m
TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.mark.parametrize(("method", "tolerance"), [(0, 0.1), (1, 0.6)])
def test_a_plane_comes_back_in_its_place(tmp_path, method, tolerance):
    result = run(
        "interpolate",
        INPUT=points(XY, v=XY @ (0.01, 0.02)),
        FIELD="v",
        METHOD=method,
        CELL_SIZE=10,
        ERROR=TEMPORARY,
        CV_PLOT=str(tmp_path / "cv.png"),
    )
    between = np.array([(505.0, 505.0), (705.0, 505.0), (505.0, 705.0)])
    assert sample(result["OUTPUT"], between) == pytest.approx(between @ (0.01, 0.02), abs=tolerance)
    assert sample(result["ERROR"], XY[24]) < sample(result["ERROR"], between[0])
    assert 0 < result["CV_RMSE"] < 0.3 * np.std(XY @ (0.01, 0.02))
    assert (tmp_path / "cv.png").read_bytes().startswith(b"\x89PNG")


def test_cross_validation_and_the_logarithm_by_hand():
    pair = points([(5, 5), (405, 5)], v=[100.0, 400.0])
    plain, logged = (run("interpolate", INPUT=pair, FIELD="v", CELL_SIZE=10, LOGARITHM=flag) for flag in (False, True))
    assert (plain["CV_RMSE"], logged["CV_RMSE"]) == pytest.approx((300, np.log(4)))
    assert (sample(plain["OUTPUT"], (205, 5)), sample(logged["OUTPUT"], (205, 5))) == pytest.approx((250, 200))
    assert "too few" in plain.warnings
    assert "ERROR" not in plain


def test_coincident_and_equal_points_are_said(tmp_path):
    twins = run("interpolate", INPUT=points([(5, 5), (5, 5), (405, 5)], v=[1.0, 3.0, 9.0]), FIELD="v", CELL_SIZE=10)
    assert sample(twins["OUTPUT"], (5, 5)) == pytest.approx(2)
    assert "mean" in twins.warnings
    flat = run("interpolate", INPUT=points(XY, v=[7.0] * 49), FIELD="v", CV_PLOT=str(tmp_path / "cv.pdf"))
    assert np.nanmin(band(flat["OUTPUT"])) == np.nanmax(band(flat["OUTPUT"])) == 7
    assert "same value" in flat.warnings
    assert "two points" in refusal("interpolate", INPUT=points([(0, 0), (0, 0)], v=[1.0, 2.0]), FIELD="v")


def test_nothing_outside_the_area_or_far_from_the_points():
    area = rectangle(0, 0, 12_000, 600).union(rectangle(0, 0, 600, 1200))
    result = run("interpolate", INPUT=points(XY, v=XY[:, 0]), FIELD="v", AREA=layer([area], n=[1]))
    assert np.isfinite(
        sample(result["OUTPUT"], [(1, 1), (300, 1199), (1000, 300), (1000, 1000), (11_000, 300)])
    ).tolist() == [True, True, True, False, False]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:3004"])
def test_distances_are_metres_in_any_crs(crs):
    import processing

    sites = points(XY, v=XY[:, 0])
    moved = processing.run("native:reprojectlayer", {"INPUT": sites, "TARGET_CRS": crs, "OUTPUT": TEMPORARY})["OUTPUT"]
    result = run("interpolate", INPUT=moved, FIELD="v", CELL_SIZE=10, AREA=layer([rectangle(0, 0, 1000, 1000)], n=[1]))
    assert QgsRasterLayer(result["OUTPUT"]).crs().authid() == ("EPSG:3004" if crs == "EPSG:3004" else "EPSG:32632")
    assert np.isfinite(band(result["OUTPUT"])).sum() == pytest.approx(10_000, rel=0.04)


def test_one_liquefiable_sounding_among_zeros():
    lpi = np.where(np.arange(49) == 24, 22.0, 0.0)
    area = rectangle(-100, -100, 6000, 1300)
    result = run(
        "liquefactionmap", INPUT=points(XY, lpi=lpi), AREA=layer([area], n=[1]), CELL_SIZE=10, PROBABILITY=TEMPORARY
    )
    zones = result.rows("ZONES")
    assert_tiles([zone["shape"] for zone in zones], area)
    assert [row_at(zones, at(*place))["lpi_class"] for place in (XY[24], XY[0], (5900, 600))] == [4, 0, None]
    assert (np.nanmin(band(result["OUTPUT"])), np.nanmax(band(result["OUTPUT"]))) == (0, 22)
    assert sample(result["PROBABILITY"], XY[[24, 0]]) == pytest.approx([1, 0], abs=1e-6)
    assert 0 < sample(result["PROBABILITY"], XY[24] + (100, 0)) < 1


def test_a_cone_that_tested_little_cannot_clear_the_ground():
    sites = points([(0, 0), (400, 0), (800, 0)], gwt_m=[1.0] * 3)
    cones = run(
        "liquefactioncpt",
        SITES=sites,
        READINGS=readings(sounding("S0"), sounding("S1", 1.0, 60.0, bottom_m=3), sounding("S2")),
        AMAX=0.3,
        MAGNITUDE=6.5,
    )
    # From 1 to 3 m the weight is 2 · 9 = 18, out of 19 · 4.75 = 90.25 down to 20 m.
    assert [(row["lpi"] > 15, row["tested_pct"]) for row in cones.rows()] == [(True, 100), (False, 19.9), (True, 100)]
    mapped = run("liquefactionmap", INPUT=cones["OUTPUT"], PROBABILITY=TEMPORARY)
    assert {zone["lpi_class"] for zone in mapped.rows("ZONES")} == {4}
    assert "S1" in mapped.warnings
    assert np.isnan(band(mapped["PROBABILITY"])).all()  # two equal values give no error to go by
    lenient = run("liquefactionmap", INPUT=cones["OUTPUT"], MIN_TESTED=10).rows("ZONES")
    assert row_at(lenient, at(400, 0))["lpi"] <= 2


def test_no_liquefaction_anywhere():
    (zone,) = run("liquefactionmap", INPUT=points(XY, lpi=[0.0] * 49), PROBABILITY=TEMPORARY).rows("ZONES")
    assert (zone["lpi"], zone["lpi_class"], zone["n_sites"]) == (0, 0, 49)


def test_a_failed_sounding_is_not_a_zero():
    lpi = [None if number == 24 else 10.0 for number in range(49)]
    result = run("liquefactionmap", INPUT=points(XY, lpi=lpi, end_m=[12.0] * 49))
    assert {zone["lpi_class"] for zone in result.rows("ZONES")} == {3}
    assert "S24" in result.warnings
    assert "stop above 20 m: 48" in result.warnings


@pytest.mark.shared
def test_christchurch_through_interpolate_and_mops():
    table = np.loadtxt(SHARED / "data/hvsr/points/McGann_cptVs30data.csv", delimiter=",", skiprows=1)
    xy, vs30_ms = table[:, 5:7], table[:, 7]
    held, kept = np.split(np.random.default_rng(0).permutation(len(xy)), [len(xy) // 5])

    def sites(rows):
        return layer([Point(place) for place in xy[rows]], "EPSG:2193", vs30_ms=vs30_ms[rows])

    misses = []
    for method in (0, 1):
        result = run("interpolate", INPUT=sites(kept), FIELD="vs30_ms", LOGARITHM=True, METHOD=method, ERROR=TEMPORARY)
        misses.append(np.abs(np.log(sample(result["OUTPUT"], xy[held], origin=(0, 0)) / vs30_ms[held])))
        assert 0.85 <= np.mean(misses[-1] < 1.645 * sample(result["ERROR"], xy[held], origin=(0, 0))) <= 0.95
    assert np.isnan(misses[0]).sum() <= 3
    assert np.nanmean(misses[0] ** 2) <= np.nanmean(misses[1] ** 2)

    result = run("mops", VS30=sites(slice(None)))
    zones = result.rows()
    assert_tiles([zone["shape"] for zone in zones])
    assert sum(zone["n_sites"] for zone in zones) == 7402
    # Under 175 m/s the table has no column, and under 225 m/s it gives 2.5.
    assert {zone["fa_si2"] for zone in zones if zone["tipo_z"] and zone["vs30_ms"] < 175} == {None}
    assert {zone["fa_si2"] for zone in zones if zone["tipo_z"] and 175 < zone["vs30_ms"] < 225} == {2.5}
    assert "outvoted" in result.warnings
