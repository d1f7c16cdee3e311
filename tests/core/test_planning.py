import numpy as np
import pytest
from shapely.geometry import MultiPolygon, box

from basics import SHARED, lattice
from microzona.core.amplification import Rule, built_in_table
from microzona.core.interpolation.grid import default_reach
from microzona.core.interpolation.planning import Quantity, plan
from microzona.core.interpolation.sampling import evenly, spread_over
from microzona.core.interpolation.surface import Surface, fit_surface
from microzona.core.interpolation.variogram import Variogram
from microzona.core.zoning.thresholds import velocity_breaks


def test_each_choice_is_the_best_by_kriging_anew():
    """The plan updates covariances. Here every candidate is tried by solving the whole system again."""
    from scipy.stats import norm

    rng = np.random.default_rng(0)
    xy, places, candidates = (rng.uniform(0, 1000, (count, 2)) for count in (8, 40, 15))
    variogram, weights = Variogram(0.0, 1.0, 900.0), rng.uniform(1, 5, 40)
    surface = Surface(xy, rng.normal(size=8), variogram=variogram)
    found = plan([Quantity(surface, [0.2])], places, weights, candidates, 4)

    def variance(surveyed):
        return Surface(surveyed, np.zeros(len(surveyed)), 99, variogram=variogram).at(places).error ** 2

    for chosen in found.chosen:
        now = variance(xy)
        doubt = weights * norm.sf(np.abs(surface.at(places).value - 0.2) / np.sqrt(now))
        worth = [
            0 if (xy == each).all(1).any() else doubt @ (1 - variance(np.vstack([xy, each])) / now)
            for each in candidates
        ]
        assert chosen == np.argmax(worth)
        xy = np.vstack([xy, candidates[chosen]])


def test_the_breaks_of_a_table():
    table = built_in_table(0)
    midway = [175, 225, 275, 325, 375, 425, 475, 550, 650, 750, 850]
    assert velocity_breaks(table, Rule.NEAREST) == pytest.approx(midway, rel=1e-3)
    assert velocity_breaks(table, Rule.CAUTIOUS)[1:4] == pytest.approx([250, 300, 350], rel=1e-3)


def test_samples_follow_the_ground():
    villages = MultiPolygon([box(0, 0, 300, 300), box(9e4, 9e4, 9e4 + 600, 9e4 + 300)])
    xy = spread_over(villages, 300)
    assert [(xy[:, 0] < 1e3).sum(), (xy[:, 0] > 1e3).sum()] == [100, 200]
    dense = np.vstack([lattice(60, 1.0), np.add(lattice(30, 2.0), (100, 0))])
    assert (dense[evenly(dense, 500), 0] < 99).mean() == pytest.approx(0.8, abs=0.03)


@pytest.mark.shared
def test_christchurch_the_next_twenty_beat_random_ones():
    table = np.loadtxt(SHARED / "data/hvsr/points/McGann_cptVs30data.csv", delimiter=",", skiprows=1)
    xy, ln_vs30, limit = table[:, 5:7], np.log(table[:, 7]), np.log(180)

    def wrongly_classed(known):
        estimate = fit_surface(xy[known], ln_vs30[known], through_points=True).at(xy).value
        return ((estimate > limit) != (ln_vs30 > limit)).sum()

    counts = []
    for seed in range(50):
        first, others = np.split(np.random.default_rng(seed).permutation(len(xy)), [50])
        known = Quantity(fit_surface(xy[first], ln_vs30[first], through_points=True), [limit])
        chosen = plan([known], xy[others], np.ones(len(others)), xy[others], 20, default_reach(xy[first])).chosen
        counts.append([wrongly_classed(np.append(first, more)) for more in (others[chosen], others[:20])])
    proposed, random = np.transpose(counts)
    gain = random - proposed
    print(f"{proposed.mean():.0f} against {random.mean():.0f} ± {gain.std() / 7:.0f}; fewer in {(gain > 0).sum()}")
    assert gain.mean() > 0.03 * random.mean()
