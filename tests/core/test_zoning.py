import numpy as np
import pytest
from shapely.geometry import Point, Polygon, box

from basics import assert_tiles, lattice
from microzona.core import geometry
from microzona.core.amplification import Cell, FactorTable, Rule, built_in_table
from microzona.core.arrays import class_of
from microzona.core.interpolation.grid import Grid, Sizes, plan_domain
from microzona.core.messages import SILENT
from microzona.core.zoning import codes
from microzona.core.zoning.boundaries import smooth_boundaries
from microzona.core.zoning.frequency import Frequencies
from microzona.core.zoning.graded import exceedance_probability, graded_map
from microzona.core.zoning.ground import Stations, Velocities
from microzona.core.zoning.merging import Borders, merge_small
from microzona.core.zoning.mops import Settings, microzones
from microzona.core.zoning.mosaic import Mosaic

GRID = Grid(0.0, 60.0, 1.0, (60, 60))
CENTRES = GRID.centres(np.ones(GRID.shape, bool))


@pytest.mark.parametrize("seed", range(8))
def test_smoothing_leaves_every_cell_centre_on_its_own_side(seed):
    grid = Grid(0.0, 12.0, 1.0, (12, 12))
    labels = np.random.default_rng(seed).integers(0, 2 + seed % 3, grid.shape)
    mosaic = Mosaic.cut(box(0, 0, 12, 12), smooth_boundaries(labels, grid))
    face = geometry.locate(mosaic.faces, grid.centres(np.ones(grid.shape, bool)))
    assert len(set(zip(face, labels.ravel()))) == len(set(face)) == len(mosaic.faces)
    assert_tiles(mosaic.faces, box(0, 0, 12, 12))


def test_a_disc_of_cells_becomes_a_circle():
    (line,) = smooth_boundaries((np.hypot(*(CENTRES - 30).T) < 20).reshape(GRID.shape).astype(int), GRID)
    # Pixel steps would be 27 % longer.
    assert Polygon(line).length == pytest.approx(2 * np.pi * 20, rel=0.005)
    assert np.abs(np.hypot(*(line - 30).T) - 20).max() < 0.3


@pytest.mark.parametrize("slope", [0.13, 0.4, 1.0])
def test_a_staircase_becomes_straight(slope):
    (line,) = smooth_boundaries((CENTRES[:, 1] > 0.3 + slope * CENTRES[:, 0]).reshape(GRID.shape).astype(int), GRID)
    heading = np.degrees(np.arctan(np.divide(*np.diff(line[20:-20], axis=0).T[::-1])))
    assert np.abs(heading - np.degrees(np.arctan(slope))).max() < 4


def test_a_small_patch_joins_its_most_similar_neighbour_unless_forbidden():
    labels, sizes = np.array([0, 4, 5, 9]), np.array([100.0, 1, 100, 1])
    borders = Borders(np.array([0, 1, 2]), np.array([1, 2, 3]), np.array([9.0, 1, 1]))
    merged = merge_small(
        labels, sizes, borders, 10, lambda patches, old, new: np.inf if 3 in patches else abs(old - new)
    )
    assert merged.tolist() == [0, 5, 5, 9]


def awkward_area(random):
    """Concave, with a hole, a thin arm and an island."""
    main = Point(1500, 1500).buffer(1500).difference(Point(random.uniform(0, 3000, 2)).buffer(500))
    return geometry.union(
        [main.difference(box(1400, 1400, 1600, 1600)), box(1500, 500, 4000, 507), box(3300, 2000, 3600, 2300)]
    )


# Its factors run against each other, so that no class covers every other.
CROSSED = FactorTable.from_cells(
    "crossed",
    [
        Cell(factor, h_m, vs_ms, value)
        for h_m in (5, 10, 15)
        for vs_ms in (200, 300, 400)
        for factor, value in (("fa_pga", 2.5 - h_m / 10), ("fa_si2", 1 + 50 * h_m / 5 / vs_ms))
    ],
)


@pytest.mark.parametrize("seed", range(24))
def test_zones_tile_the_area_and_cover_every_station_that_is_not_outvoted(seed):
    random = np.random.default_rng(seed)
    xy = random.uniform(0, 3500, (random.integers(2, 60), 2))
    vs_ms, h_m = random.uniform(180, 440, len(xy)), random.uniform(4, 17, len(xy))
    table = CROSSED if seed % 2 else built_in_table(0)
    stations = Stations(xy, Velocities(vs_ms, h_m, vs_ms), table, Rule(seed % 3))
    frequencies = Frequencies(xy[::3], random.choice([0, 0.8, 3.0], len(xy[::3]))) if seed % 3 == 0 else None
    sizes = Sizes(random.choice([30.0, 70.0, 400.0]), random.choice([300.0, 2000.0]), random.choice([0, 2e4, 5e6]))
    domain = plan_domain(xy, awkward_area(random), sizes, SILENT)
    zones = microzones(domain, stations, frequencies, [], Settings(), SILENT)
    polygons = [patch.polygon for patch in zones.patches]
    assert_tiles(polygons, domain.area)
    for station in np.flatnonzero(~stations.surveys.outvoted(100.0)):
        for patch in (patch for patch in zones.patches if patch.polygon.intersects(Point(xy[station]))):
            assert not (stations.factors[station] > np.array(patch.ground.severity) + 1e-9).any()
    for patch in (patch for patch in zones.patches if patch.ground):
        assert vs_ms.min() - 1e-3 <= patch.values["vs30_ms"] <= vs_ms.max() + 1e-3


@pytest.mark.parametrize("seed", range(12))
def test_graded_zones_hold_values_of_their_own_class(seed):
    random, breaks = np.random.default_rng(seed), (0, 2, 5, 15)
    xy = lattice(7, 500.0) + random.uniform(-150, 150, (49, 2))
    values = random.exponential(6, 49) * (random.uniform(size=49) < 0.2 * (1 + seed % 5))
    domain = plan_domain(
        xy, awkward_area(random), Sizes(random.choice([40.0, 250.0]), None, random.choice([0, 1e5, 4e6])), SILENT
    )
    graded = graded_map(domain, values, breaks, SILENT)
    assessed = np.isfinite(graded.grade)
    assert_tiles(graded.polygons, domain.area)
    assert graded.surface.min() >= 0
    assert (class_of(graded.value[assessed], breaks) == graded.grade[assessed]).all()
    assert not graded.n_above.any()


def test_the_probability_of_exceedance_is_calibrated_on_lognormal_fields():
    random = np.random.default_rng(0)
    xy = random.uniform(0, 5000, (300, 2))
    domain = plan_domain(xy, box(0, 0, 5000, 5000), Sizes(cell_m=200.0), SILENT)
    everywhere = np.vstack([xy, domain.grid.centres(domain.assessed)])
    covariance = np.exp(-np.linalg.norm(everywhere[:, None] - everywhere, axis=2) / 400)
    normal = np.linalg.cholesky(covariance) @ random.normal(size=(len(everywhere), 20))
    fields = np.expm1(np.maximum(1.6 + 0.6 * normal.T, 0))
    chance = np.array([exceedance_probability(domain, field[:300], 5.0, SILENT) for field in fields])
    exceeds = fields[:, 300:] > 5
    for low, high in ((0, 0.2), (0.2, 0.5), (0.5, 0.8), (0.8, 1)):
        chosen = (chance >= low) & (chance <= high)
        assert exceeds[chosen].mean() == pytest.approx(chance[chosen].mean(), abs=0.03)


@pytest.mark.parametrize(
    ("words", "code"),
    [
        (("Deposito di frana attiva per scivolamento",), 3012),
        (("Crollo", "Inattiva"), 3031),
        (("complex", "dormant"), 3024),
        (("landslide", "attività non definita"), 3045),
        (("3013", "quiescente"), 3013),
    ],
)
def test_landslide_codes_from_words(words, code):
    assert codes.landslide_code(*words) == code
