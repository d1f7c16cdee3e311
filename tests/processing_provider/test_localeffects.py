import numpy as np
import pytest

from support import assert_tiles, at, lattice, layer, points, rectangle, refusal, row_at, run

STRIPS = [rectangle(x, 0, x + 1000, 1000) for x in range(0, 7000, 1000)]
ZONES = {
    "tipo_z": [1012, 2001, 2001, 2001, None, 2002, None],
    "tipo_i": [None, None, 30522001, 30122001, None, None, 3053],
    "lpi": [None, 2.0, 3.0, 0.0, 0.0, None, 20.0],
    "fa_pga": [1.0, 1.0, 1.5, 1.5, None, None, None],
    "fa_si2": [1.04, 1.1, 2.0, 2.0, None, None, None],
}


def effects(**options):
    rows = run("localeffects", MOPS=layer(STRIPS, **ZONES), **options).rows()
    assert_tiles([row["shape"] for row in rows], rectangle(0, 0, 7000, 1000))
    assert all(row["reason"] and row["reason_it"] for row in rows)
    return rows, [row_at(rows, at(x, 900)) for x in range(500, 7000, 1000)]


def test_levels_and_reasons():
    _, found = effects()
    assert [row["level"] for row in found] == [1, 2, 3, 3, None, 2, 3]
    for row, words in zip(
        found,
        ("no local effect", "amplification", "liquefiable", "landslide", "not assessed", "no factor", "liquefiable"),
    ):
        assert words in row["reason"]
    assert [row["partial"] for row in found] == [0, 0, 0, 0, 0, 1, 1]


def test_soft_clay_alone_as_in_the_bassa_romagna():
    xy = lattice(4, 300.0) + np.array([1050, 50])
    for soft_m, level in ((2.0, 2), (1.9, 1)):
        _, found = effects(CPT_SITES=points(xy, soft_m=[soft_m] * 16), AMPLIFICATION=False)
        assert (found[1]["level"], "soft clay" in found[1]["reason"]) == (level, level == 2)
        assert found[5]["level"] is None  # no cone there, and amplification does not count


def test_layers_that_share_a_slanting_outline_leave_no_hairline():
    area = at(0, 0).buffer(1000, 2)
    halves = [
        area.intersection(rectangle(-2000, -2000, 333.3, 2000)),
        area.intersection(rectangle(333.3, -2000, 2000, 2000)),
    ]
    towns = [area.intersection(rectangle(-2000, y, 2000, y + 77.7)) for y in range(-900, 900, 170)]
    mops = layer(halves, tipo_z=[1012, 2001], fa_pga=[1.0, 1.5])
    polygons = [
        row["shape"] for row in run("localeffects", MOPS=mops, BUILT_UP=layer(towns, n=[1] * len(towns))).rows()
    ]
    assert_tiles(polygons, area)
    assert all(polygon.length < 1.000001 * polygon.convex_hull.length for polygon in polygons)


def test_settlements_lie_over_the_levels():
    town = rectangle(1500, 0, 2500, 500)
    rows, _ = effects(BUILT_UP=layer([town], n=[1]))
    assert sorted((row["level"], row["shape"].area) for row in rows if row["built_up"]) == [(2, 250_000), (3, 250_000)]


def test_a_threshold_between_the_classes_is_read_from_the_cones():
    xy, mops = lattice(5, 200.0) + 100, layer(STRIPS[:1], tipo_z=[2001], tipo_i=[30522001], fa_pga=[1.5], lpi=[7.0])
    cones = points(xy, lpi=np.where(np.arange(25) == 12, 14.0, 6.0), soft_m=[0.0] * 25)
    rows = run("localeffects", MOPS=mops, CPT_SITES=cones, LPI_THRESHOLD=10).rows()
    assert [row_at(rows, at(*place))["level"] for place in xy[[12, 0]]] == [3, 2]
    assert "CPT_SITES" in refusal("localeffects", MOPS=mops, LPI_THRESHOLD=10)


def test_cones_give_the_index_that_the_mops_lack():
    xy = lattice(5, 200.0) + 100
    cones = points(xy, lpi=np.where(np.arange(25) == 12, 9.0, 0.0), soft_m=[0.0] * 25)
    rows = run("localeffects", MOPS=layer(STRIPS[:1], tipo_z=[2001], fa_pga=[1.5]), CPT_SITES=cones).rows()
    assert [row_at(rows, at(*place))["level"] for place in xy[[12, 0]]] == [3, 2]


@pytest.mark.parametrize("field", ["sett_cm", "total_cm"])
def test_settlement_over_ten_centimetres_calls_for_level_3(field):
    xy = lattice(3, 400.0)
    zones = run("mops", VS30=points(xy, vs30_ms=[250.0] * 9))["OUTPUT"]
    cones = points(xy, lpi=[0.0] * 9, **{"sett_cm": [1.0] * 9, field: [12.0, 10.0] + [3.0] * 7})
    effects = run("localeffects", MOPS=zones, CPT_SITES=cones).rows()
    assert [row_at(effects, at(*place))["level"] for place in xy] == [3] + [2] * 8
    assert "settlement over 10 cm" in row_at(effects, at(0, 0))["reason"]
    assert {
        row["level"] for row in run("localeffects", MOPS=zones, CPT_SITES=cones, SETTLEMENT_THRESHOLD=12).rows()
    } == {2}
    mapped = run("settlementmap", INPUT=cones).rows("ZONES")
    assert [row_at(mapped, at(*place))["sett_class"] for place in xy[[0, 8]]] == [3, 1]
