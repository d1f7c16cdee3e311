import numpy as np
import pytest

from microzona.core.amplification import Cell, FactorTable, Rule, built_in_table, look_up

NONE = [np.nan] * 3


def factors(table, vs_ms, h_m=np.nan, rule=Rule.NEAREST):
    return look_up(
        built_in_table(table) if isinstance(table, int) else table, np.array([vs_ms]), np.array([h_m]), rule
    )[0].tolist()


def test_pianura_2_as_printed():
    printed = [
        [1.5, 1.5, 1.5, 1.4, 1.4, 1.4, 1.3, 1.1, 1.0, 1.0],
        [1.8, 1.8, 1.7, 1.7, 1.5, 1.4, 1.3, 1.2, 1.0, 1.0],
        [2.5, 2.3, 2.3, 2.0, 1.8, 1.7, 1.7, 1.5, 1.2, 1.0],
    ]
    vs_ms = np.array([200.0, 250, 300, 350, 400, 450, 500, 600, 700, 800])
    for rule in Rule:
        assert look_up(built_in_table(0), vs_ms, vs_ms * np.nan, rule).T.tolist() == printed


@pytest.mark.parametrize(
    ("table", "vs_ms", "h_m", "rule", "expected"),
    [
        (0, 326, np.nan, Rule.NEAREST, [1.4, 1.7, 2.0]),
        (0, 325, np.nan, Rule.NEAREST, [1.5, 1.7, 2.3]),
        (0, 310, np.nan, Rule.LINEAR, [1.48, 1.7, 2.24]),
        (0, 349, np.nan, Rule.CAUTIOUS, [1.5, 1.7, 2.3]),
        (0, 175, np.nan, Rule.LINEAR, [1.5, 1.8, 2.5]),
        (0, 174.9, np.nan, Rule.NEAREST, NONE),
        (0, 850, np.nan, Rule.CAUTIOUS, [1.0, 1.0, 1.0]),
        (0, 851, np.nan, Rule.NEAREST, NONE),
        (0, np.nan, np.nan, Rule.NEAREST, NONE),
        (1, 250, 5, Rule.NEAREST, [1.4, 1.0, 1.0]),
        (1, 310, 11, Rule.NEAREST, [1.7, 1.3, 1.0]),
        (1, 300, 12.5, Rule.NEAREST, [1.9, 1.7, 1.0]),
        (1, 300, 12.5, Rule.LINEAR, [1.8, 1.5, 1.0]),
        (1, 275, 5, Rule.LINEAR, [1.3, 1.0, 1.0]),
        (1, 250, 10, Rule.NEAREST, NONE),
        (1, 290, 10, Rule.CAUTIOUS, NONE),
        (1, 300, 18, Rule.NEAREST, NONE),
        (1, 300, np.nan, Rule.NEAREST, NONE),
        (2, 250, 5, Rule.NEAREST, NONE),
        (2, 320, 10, Rule.NEAREST, [1.7, 1.4, 1.0]),
        (2, 300, 15, Rule.CAUTIOUS, [2.0, 1.7, 1.1]),
    ],
)
def test_rules_by_hand(table, vs_ms, h_m, rule, expected):
    assert factors(table, vs_ms, h_m, rule) == pytest.approx(expected, nan_ok=True)


def test_a_tie_takes_the_larger_of_each_factor():
    cells = [
        Cell("fa_pga", None, 200, 1.2),
        Cell("fa_pga", None, 300, 1.6),
        Cell("fa_si1", None, 200, 1.9),
        Cell("fa_si1", None, 300, 1.3),
    ]
    assert factors(FactorTable.from_cells("test", cells), 250)[:2] == [1.6, 1.9]


def test_cautious_is_never_below_the_other_rules():
    vs_ms = np.random.default_rng(0).uniform(175, 850, 2000)
    nearest, linear, cautious = (look_up(built_in_table(0), vs_ms, vs_ms * np.nan, rule) for rule in Rule)
    assert (cautious >= np.maximum(nearest, linear)).all()
