import numpy as np
import pytest

from support import EAST, NORTH, lattice, layer, points, rectangle, refusal, run

XY = lattice(7, 500.0)
AREA = rectangle(0, 0, 3000, 3000)
NOISE = np.random.default_rng(0).normal(size=49)


def propose(sites, area=AREA, **options):
    found = run("nextsurveys", INPUT=sites, AREA=layer([area], n=[1]), **{"COUNT": 5, **options}).rows()
    assert [row["rank"] for row in found] == list(range(1, len(found) + 1))
    assert all(area.contains(row["shape"]) for row in found)
    return found, np.array([(row["shape"].x - EAST, row["shape"].y - NORTH) for row in found])


def across(west, east):
    """Rises from west to east, with a little noise."""
    return west * (east / west) ** (XY[:, 0] / 3000) * np.exp(0.003 * NOISE)


@pytest.mark.parametrize(
    ("fields", "options"),
    [
        ({"vs30_ms": across(160, 212)}, {"BREAKS": "180; 360"}),
        ({"vs30_ms": across(212, 245)}, {}),
        ({"lpi": across(3.8, 7.3)}, {"TARGET": 1}),
        ({"f0_hz": across(1.5, 3.0)}, {"TARGET": 2}),
    ],
)
def test_surveys_go_along_the_boundary(fields, options):
    """In each, the class changes between the stations at 1,000 and 1,500 m."""
    found, xy = propose(points(XY, **fields), COUNT=4, **options)
    assert np.abs(xy[:, 0] - 1250).max() < 250
    assert np.diff(np.sort(xy[:, 1])).min() > 250
    assert all(row["doubt_pct"] > 15 and row["nearest_m"] > 150 for row in found)


def test_planned_ground_comes_first_then_built_up():
    sites = points(XY, vs30_ms=across(212, 245))
    north, south = (layer([rectangle(1000, south, 1500, south + 500)], n=[1]) for south in (2500, 0))
    found, _ = propose(sites, PLANNED=north, BUILT_UP=south, COUNT=2)
    assert [row["land_use"] for row in found] == ["planned", "built-up"]
    found, _ = propose(sites, PLANNED=north, BUILT_UP=south, PLANNED_WEIGHT=0, COUNT=1)
    assert found[0]["land_use"] == "built-up"


@pytest.mark.parametrize("lpi", [np.zeros(49), 0.1 + 0.01 * NOISE])
def test_ground_that_is_not_assessed_comes_before_ground_that_is_plainly_safe(lpi):
    found, xy = propose(points(XY, lpi=lpi), rectangle(0, 0, 7000, 3000), TARGET=1)
    assert xy[0, 0] > 4000
    assert found[0]["doubt_pct"] is None
    assert len(np.unique(xy, axis=0)) == 5


def test_a_table_by_thickness_doubts_the_depth_too(tmp_path):
    table = tmp_path / "table.csv"
    table.write_text("h_m,vs_ms,fa_pga\n10,200,2.0\n10,400,2.0\n20,200,1.5\n20,400,1.5\n")
    _, xy = propose(points(XY, vsh_ms=300 + NOISE, h_m=across(12.5, 19.4)), TABLE_FILE=str(table), COUNT=3)
    assert np.abs(xy[:, 0] - 1250).max() < 250


def test_candidates_keep_their_fields_and_may_run_out():
    offered = points([(250, 250), (1250, 1250), (2750, 250)], owner=["a", "scuola d'arte", "c"])
    result = run("nextsurveys", INPUT=points(XY, vs30_ms=across(212, 245)), CANDIDATES=offered)
    assert (len(result.rows()), result.rows()[0]["owner"]) == (3, "scuola d'arte")
    assert "only 3 places" in result.warnings


def test_one_survey_is_enough_to_start():
    _, xy = propose(points([(0, 0)], vs30_ms=[200.0]))
    assert len(np.unique(xy, axis=0)) == 5


def test_refusals():
    sites = points(XY, vs30_ms=across(212, 245))
    assert "no field 'lpi'" in refusal("nextsurveys", INPUT=sites, TARGET=1)
    assert "BREAKS is '180; x'" in refusal("nextsurveys", INPUT=sites, BREAKS="180; x")
