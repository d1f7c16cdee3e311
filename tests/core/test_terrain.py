import numpy as np
import pytest

from grounds import elevations, ridge, scarp, tan
from microzona.core.interpolation.grid import Grid
from microzona.core.terrain.dem import Dem, nearest
from microzona.core.terrain.topography import terrain

AZIMUTHS = [0, 20, 45, 110, 250]


def along_section(shape, across_m, azimuth_deg=0, change=None):
    """The whole terrain, and its values on the section through the origin."""
    values = elevations(shape, azimuth_deg=azimuth_deg)
    dem = Dem(Grid(-600, 600, 5, values.shape), change(values) if change else values)
    found = terrain(dem)
    xy = np.outer(across_m, [np.cos(np.radians(azimuth_deg)), np.sin(np.radians(azimuth_deg))])
    return found, {name: nearest(values, dem.grid, xy) for name, values in vars(found).items()}


@pytest.mark.parametrize("azimuth_deg", AZIMUTHS)
@pytest.mark.parametrize(
    ("height_m", "degrees", "category"), [(60, 13, 1), (60, 17, 2), (35, 25, 2), (80, 45, 2), (28, 40, 1)]
)
def test_scarps(height_m, degrees, category, azimuth_deg):
    width_m = height_m / tan(degrees)
    found, at = along_section(
        scarp(height_m, degrees), [-40, width_m / 2, width_m, width_m + height_m + 20], azimuth_deg
    )
    assert at["category"].tolist() == [1, category, category, 1]
    assert np.nanmax(found.category) == category
    if category == 2:
        assert at["relief_m"][1] == pytest.approx(height_m, abs=1)
        assert at["inclination_deg"][1] == pytest.approx(degrees, rel=0.06)
        assert at["st"] == pytest.approx([1, 1.1, 1.2, 1], abs=0.011)


@pytest.mark.parametrize("azimuth_deg", AZIMUTHS)
@pytest.mark.parametrize(
    ("height_m", "degrees", "crest_m", "category", "st"),
    [
        (80, 12, 0, 1, 1.0),
        (25, 35, 0, 1, 1.0),
        (80, 18, 0, 3, 1.2),
        (80, 28, 0, 3, 1.2),
        (80, 33, 0, 4, 1.4),
        (40, 40, 0, 4, 1.4),
        (100, 40, 30, 4, 1.4),
        (60, 35, 130, 2, 1.2),  # a table, whose crest is not much narrower than its base
    ],
)
def test_ridges(height_m, degrees, crest_m, category, st, azimuth_deg):
    width_m = height_m / tan(degrees)
    across_m = np.array([-width_m / 2, 0, width_m / 2, width_m + 40]) + crest_m / 2 * np.array([-1, 1, 1, 1])
    _, at = along_section(ridge(height_m, degrees, crest_m), across_m, azimuth_deg)
    assert at["category"].tolist() == [category, category, category, 1]
    off_centre_m = 5 / 2**0.5  # the farthest that a place is from the centre of its cell
    margin = (st - 1) * off_centre_m / width_m
    assert at["st"] == pytest.approx([(1 + st) / 2, st, (1 + st) / 2, 1], abs=margin + 1e-9)


def test_the_middle_of_a_table_is_no_ridge():
    found, _ = along_section(ridge(60, 35, 110), [0])
    assert np.nanmax(found.category) == 2


def test_a_valley_is_two_slopes():
    found, at = along_section(lambda across_m: 300 - ridge(80, 35)(across_m), [0, 60])
    assert np.nanmax(found.category) == 2
    assert at["category"].tolist() == [1, 2]


def test_a_hill_before_a_mountain_is_its_own_relief():
    def shape(across_m):
        return ridge(50, 35)(across_m + 200) + scarp(400, 45)(across_m)

    _, at = along_section(shape, [-200, 200])
    assert (at["category"].tolist(), at["st"]) == ([4, 2], pytest.approx([1.4, 1.1], abs=0.01))


def test_a_bench_does_not_cut_a_slope_in_two():
    def shape(across_m):
        return scarp(24, 35)(across_m + 40) + scarp(24, 35)(across_m - 6)

    _, at = along_section(shape, [-20, 0, 25])
    assert (at["category"].tolist(), at["relief_m"].tolist()) == ([2] * 3, [48] * 3)


def test_the_edge_of_no_data_is_no_cliff():
    def holed(values):
        row, column = np.indices(values.shape)
        return np.where(
            (np.hypot(row - 120, column - 120) > 100) | (np.hypot(row - 100, column - 90) < 15), np.nan, values
        )

    found, _ = along_section(lambda across_m: 800 + across_m * tan(8), [0], 30, holed)
    has_data = np.isfinite(holed(np.ones(found.st.shape)))
    assert (found.category[has_data] == 1).all()
    assert found.slope_deg[has_data] == pytest.approx(8, abs=1e-6)
    assert np.isnan(found.category[~has_data]).all()


def test_a_steep_slope_that_the_data_cut_short_is_not_cleared():
    found, at = along_section(scarp(200, 30), [-100, 25], change=lambda values: np.where(values > 122, np.nan, values))
    assert at["category"][0] == 1
    assert np.isnan(at["category"][1])
    assert np.nanmax(found.category) == 1


@pytest.mark.parametrize("azimuth_deg", AZIMUTHS)
@pytest.mark.parametrize(("degrees", "crest_m"), [(32, 40), (35, 100)])
def test_a_level_crest_is_as_steep_as_its_flanks(degrees, crest_m, azimuth_deg):
    _, at = along_section(ridge(100, degrees, crest_m), np.linspace(-0.4, 0.4, 5) * crest_m, azimuth_deg)
    assert at["st"] == pytest.approx(1.4)
