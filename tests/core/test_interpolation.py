import numpy as np
import pytest
from pykrige.ok import OrdinaryKriging

from basics import SHARED, lattice
from microzona.core.interpolation.surface import Surface, fit_surface
from microzona.core.interpolation.variogram import Experimental, Variogram, fit_variogram


def gaussian_field(seed, count, variogram):
    random = np.random.default_rng(seed)
    xy = random.uniform(0, 5000, (count, 2))
    covariance = variogram.sill * np.exp(-3 * np.linalg.norm(xy[:, None] - xy, axis=2) / variogram.range_m)
    return xy, np.linalg.cholesky(covariance + variogram.nugget * np.eye(count)) @ random.normal(size=count)


def test_kriging_beside_pykrige():
    variogram = Variogram(0.1, 1.0, 1500.0)
    xy, values = gaussian_field(0, 200, variogram)
    targets = np.random.default_rng(1).uniform(0, 5000, (300, 2))
    peer = OrdinaryKriging(*xy.T, values, "exponential", {"psill": 1.0, "range": 1500.0, "nugget": 0.1})
    expected, variance = peer.execute("points", *targets.T, backend="loop", n_closest_points=16)
    ours = Surface(xy, values, variogram=variogram).at(targets)
    assert ours.value == pytest.approx(np.asarray(expected), abs=1e-8)
    assert ours.error**2 == pytest.approx(np.asarray(variance), abs=1e-8)


def test_cells_that_share_neighbours_get_the_same_as_alone():
    xy, values = gaussian_field(0, 40, Variogram(0.1, 1.0, 1500.0))
    surface, cells = fit_surface(xy, values), lattice(60, 20.0)
    assert surface.at(cells).value[::97] == pytest.approx([surface.at(cell[None]).value[0] for cell in cells[::97]])


@pytest.mark.parametrize(("count", "neighbours"), [(300, 16), (300, 3), (25, 16), (17, 16), (200, 60)])
@pytest.mark.parametrize("layout", ["scattered", "clustered", "along a road"])
def test_a_whole_map_beside_pykrige(count, neighbours, layout):
    random = np.random.default_rng(count)
    xy, values = random.uniform(0, 5000, (count, 2)), random.normal(size=count)
    if layout == "clustered":
        xy = xy[random.integers(4, size=count)] + random.normal(0, 80, (count, 2))
    elif layout == "along a road":
        xy[:, 1] = xy[:, 0] + random.normal(0, 2, count)
    xy, cells = np.add(xy, (700_000, 4_900_000)), np.add(lattice(90, 61.0), (699_900, 4_899_900))
    cells = cells[np.hypot(*(cells - cells.mean(axis=0)).T) > 700]  # as where some ground is not assessed
    peer = OrdinaryKriging(*xy.T, values, "exponential", {"psill": 1.0, "range": 1500.0, "nugget": 0.1})
    expected, variance = peer.execute("points", *cells.T.copy(), backend="C", n_closest_points=neighbours)
    around = values[np.linalg.norm(cells[:, None] - xy, axis=2).argsort(axis=1)[:, :neighbours]]
    ours = Surface(xy, values, neighbours, variogram=Variogram(0.1, 1.0, 1500.0)).at(cells)
    np.testing.assert_allclose(ours.value, np.clip(expected, around.min(axis=1), around.max(axis=1)), atol=1e-8)
    np.testing.assert_allclose(ours.error**2, variance, atol=1e-8)


def test_inverse_distance_by_hand():
    # At 100 and 300 m the weights are 9 to 1.
    surface = fit_surface(np.array([[0.0, 0], [400, 0]]), np.array([10.0, 20]), power=2)
    assert surface.at(np.array([[100.0, 0], [0, 0]])).value == pytest.approx([11, 10])


def test_no_weights_have_a_smaller_error_than_krigings():
    variogram = Variogram(0.1, 1.0, 1500.0)
    xy, values = gaussian_field(2, 100, variogram)
    kriged, inverse = (
        Surface(xy, values, power=power, variogram=variogram).at(lattice(10, 500.0)).error for power in (None, 2)
    )
    assert (kriged <= inverse).all()


def test_the_fit_finds_a_known_variogram():
    truth, lag_m = Variogram(0.2, 1.0, 900.0), np.geomspace(30, 1500, 15)
    fitted = fit_variogram(Experimental(lag_m, truth(lag_m), np.full(15, 100.0)), with_nugget=True)
    assert fitted(lag_m) == pytest.approx(truth(lag_m), rel=0.03)


def test_errors_are_as_large_as_they_say_on_a_known_field():
    xy, values = gaussian_field(3, 1500, Variogram(0.1, 1.0, 1500.0))
    estimate = fit_surface(xy[:900], values[:900]).at(xy[900:])
    assert 0.86 < np.mean(np.abs(estimate.value - values[900:]) < 1.645 * estimate.error) < 0.94


@pytest.mark.parametrize("seed", range(25))
def test_pure_noise_is_not_flattened(seed):
    random = np.random.default_rng(seed)
    xy = random.uniform(0, 5000, (random.integers(10, 150), 2))
    values = random.normal(size=len(xy))
    assert np.ptp(fit_surface(xy, values).at(xy + 5).value) > 0.5 * np.ptp(values)


@pytest.mark.parametrize("seed", range(10))
def test_a_few_hot_spots_among_zeros_stay_in_sight(seed):
    random = np.random.default_rng(seed)
    xy, values = random.uniform(0, 5000, (120, 2)), np.append([20.0, 12.0, 6.0], np.zeros(117))
    surface = fit_surface(xy, values)
    assert surface.at(xy).value == pytest.approx(values, abs=1e-6)
    assert surface.at(lattice(40, 125.0)).value.min() == 0


@pytest.mark.parametrize(
    "xy",
    [
        [(0, 0), (500, 0)],
        [(0, 0), (500, 0), (1000, 0)],
        [(0, 0), (500, 0), (0, 500)],
        [(0, 0), (0, 0), (0, 1e-9), (500, 0)],
        [(0, 0), (0, 0.2), (90_000, 0), (90_000, 0.2)],
        [(x, 0) for x in range(40)] + [(x, 50_000) for x in range(40)],
    ],
)
def test_awkward_layouts(xy):
    xy = np.array(xy, dtype=float)
    values = 1.0 * (np.arange(len(xy)) >= len(xy) / 2)
    surface = fit_surface(xy, values)
    estimate = surface.at(np.vstack([xy[[0, -1]], lattice(5, 200.0) + 1]))
    assert estimate.value[0] < estimate.value[1] == pytest.approx(1)
    assert np.isfinite(estimate.error).all()
    assert np.isfinite(surface.leave_one_out().value).all()


def test_the_order_of_the_points_does_not_matter():
    xy = lattice(8, 100.0)  # full of ties in distance
    values, order = np.random.default_rng(0).normal(size=64), np.random.default_rng(1).permutation(64)
    cells = lattice(15, 50.0)
    assert (fit_surface(xy, values).at(cells).value == fit_surface(xy[order], values[order]).at(cells).value).all()


@pytest.mark.shared
def test_christchurch_with_a_fifth_held_out():
    table = np.loadtxt(SHARED / "data/hvsr/points/McGann_cptVs30data.csv", delimiter=",", skiprows=1)
    xy, ln_vs30 = table[:, 5:7], np.log(table[:, 7])
    scores = []
    for seed in range(10):
        held, kept = np.split(np.random.default_rng(seed).permutation(len(xy)), [len(xy) // 5])
        kriged, inverse = (fit_surface(xy[kept], ln_vs30[kept], power=power).at(xy[held]) for power in (None, 2))
        misses = [np.abs(estimate.value - ln_vs30[held]) for estimate in (kriged, inverse)]
        scores.append([*(np.sqrt(np.mean(miss**2)) for miss in misses), np.mean(misses[0] < 1.645 * kriged.error)])
    kriging_rmse, inverse_rmse, inside = np.transpose(scores)
    print(
        f"RMSE {kriging_rmse.mean():.4f} against {inverse_rmse.mean():.4f}; "
        f"inside {inside.min():.3f} to {inside.max():.3f}"
    )
    assert (kriging_rmse <= inverse_rmse).all()
    assert kriging_rmse.mean() <= 0.049
    assert ((inside >= 0.85) & (inside <= 0.95)).all()
