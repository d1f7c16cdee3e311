"""A low rise against a peak above it. The right answer is the one that each record was made with."""

import numpy as np
import pytest

from microzona.core.hvsr.analysis import Settings, analyse, interpret
from microzona.core.hvsr.channels import Channel
from microzona.core.hvsr.curve import Curve
from microzona.core.hvsr.peaks import Rules
from microzona.core.hvsr.recording import Recording, Trace
from microzona.core.hvsr.smoothing import Triangular
from microzona.core.messages import InputError
from noise import bump, shaped

RATE_HZ, HIGH_HZ = 25.0, 3.0
FREQUENCY_HZ = np.geomspace(0.1, 40, 600)
SETTINGS = (Settings(), Settings(geometric=True), Settings(window_s=40, smoothing=Triangular()))


def two_bumps(low_hz, low, high=7.0, floor=1.0, width=0.2, high_hz=HIGH_HZ):
    return lambda hz: floor * (bump(hz, low_hz, low / floor, width) + bump(hz, high_hz, high / floor) - 1)


def record(response, seed=0, minutes=30):
    return shaped(response, seed, minutes, RATE_HZ)


def result_of(samples, settings=SETTINGS[0]):
    return analyse(Recording.of_arrays(*samples, RATE_HZ), settings)


def of_curve(mean, spectra=None, window_s=50.0, **rules):
    return interpret(Curve(FREQUENCY_HZ, mean, np.full(len(mean), 1.3), window_s, 30, spectra), Rules(**rules))


def told(result):
    return "; ".join(map(str, result.notes))


def drawn(seed):
    random = np.random.default_rng(seed)
    low_hz = np.exp(random.uniform(np.log(0.3), np.log(1.2)))
    shape = {
        "high": random.uniform(4, 9),
        "floor": random.uniform(1, 1.45),
        "width": random.uniform(0.15, 0.3),
        "high_hz": min(low_hz * random.uniform(4, 10), 6),
    }
    return random, low_hz, shape


@pytest.mark.parametrize("seed", range(30))
def test_a_rise_of_up_to_1_9_is_never_f0(seed):
    random, low_hz, shape = drawn(seed)
    for height in (1.9, random.uniform(1.5, 1.9)):
        result = result_of(record(two_bumps(low_hz, height, **shape), seed), SETTINGS[seed % 3])
        assert result.choice.f0.frequency_hz == pytest.approx(shape["high_hz"], rel=0.1)
        assert result.is_reliable


@pytest.mark.parametrize("seed", range(30))
def test_a_true_peak_of_3_or_more_under_a_higher_one_is_always_f0(seed):
    random, low_hz, shape = drawn(seed)
    for height in (3.0, random.uniform(3, shape["high"])):
        result = result_of(record(two_bumps(low_hz, height, **shape), seed), SETTINGS[seed % 3])
        assert abs(np.log(result.choice.f0.frequency_hz / low_hz)) < shape["width"]
        assert result.choice.f1.frequency_hz == pytest.approx(shape["high_hz"], rel=0.1)
        assert result.is_reliable


@pytest.mark.parametrize(
    ("low", "floor", "high", "f0_hz", "why"),
    [
        (2.07, 1.55, 7.2, HIGH_HZ, "where H/V is 2.1, is not taken for f0: it is small and unclear"),
        (2.7, 1.8, 7.2, HIGH_HZ, "small and unclear"),
        (2.3, 1.0, 7.2, 0.4, ""),  # it falls to half on both sides
        (3.0, 1.8, 7.2, 0.4, ""),
        (2.5, 1.4, 3.3, 0.4, ""),  # the other is not much higher
    ],
)
def test_finished_curves(low, floor, high, f0_hz, why):
    result = of_curve(two_bumps(0.4, low, high, floor)(FREQUENCY_HZ))
    assert (result.choice.f0.frequency_hz, result.is_reliable) == (pytest.approx(f0_hz, rel=0.01), True)
    assert (why in told(result), len(result.choice.rises)) == (True, bool(why))


@pytest.mark.parametrize(("low", "floor", "high"), [(3.6, 2.4, 6.5), (3.1, 1.7, 10.8)])
def test_a_high_but_unclear_peak_under_a_higher_one_is_left_to_the_user(low, floor, high):
    result = of_curve(two_bumps(0.4, low, high, floor)(FREQUENCY_HZ))
    assert (result.choice.f0.frequency_hz, result.is_reliable) == (pytest.approx(0.4, rel=0.01), False)
    assert "may as well be 3" in told(result)


def test_a_machine_that_draws_the_peak_to_itself_makes_it_not_reliable():
    samples = record(lambda hz: bump(hz, 3, 3.2, 0.3))
    samples += np.array([[350], [1400], [1400]]) * np.sin(2 * np.pi * 2.45 * np.arange(samples.shape[1]) / RATE_HZ)
    result = result_of(samples)
    assert (result.choice.f0.frequency_hz, result.choice.f0.is_man_made) == (pytest.approx(2.45, rel=0.02), False)
    assert (result.is_reliable, "may have moved f0" in told(result)) == (False, True)


def test_a_horizontal_in_the_place_of_the_vertical_is_not_taken_for_rock():
    with pytest.raises(InputError, match="one would if E were the vertical"):
        result_of(record(lambda hz: bump(hz, 1.2, 5))[::-1])


def test_a_deep_resonance_gets_windows_that_are_long_enough():
    """Thirty windows in 20 minutes last 40 s, and R1 asks for 10/0.225 = 44 s."""
    samples = record(lambda hz: bump(hz, 0.225, 5, 0.1), minutes=20)
    result = result_of(samples, Settings(rejection=None))
    assert (result.curve.window_s, result.is_reliable) == (50, True)
    assert result.choice.f0.frequency_hz == pytest.approx(0.225, rel=0.08)
    assert result_of(samples, Settings(window_s=40, rejection=None)).is_reliable is False


def test_the_user_can_take_the_rise():
    mean = two_bumps(0.4, 2.07, floor=1.55)(FREQUENCY_HZ)
    result = of_curve(mean, f0_hz=0.4)
    assert (result.choice.f0.frequency_hz, result.is_reliable, result.choice.rises) == (0.4, True, ())
    assert of_curve(mean, band_hz=(0.2, 1)).choice.f0.frequency_hz == pytest.approx(0.4, rel=0.01)


def test_a_rise_under_a_higher_peak_that_is_not_clear_either_is_not_reliable():
    mean = np.interp(np.log(FREQUENCY_HZ), np.log([0.2, 0.4, 0.6, 3, 40]), [1.5, 2.1, 1.6, 4, 2.2])
    result = interpret(Curve(FREQUENCY_HZ, mean, np.full(600, 1.7), 50.0, 30), Rules())
    assert (result.choice.f0.frequency_hz, result.is_reliable) == (pytest.approx(0.4, rel=0.01), False)
    assert "may as well be 3" in told(result)


@pytest.mark.parametrize(("is_in_vertical", "f0_hz"), [(True, 0.4), (False, HIGH_HZ)])
def test_a_small_peak_wins_by_the_dip_of_the_vertical(is_in_vertical, f0_hz):
    """As in the Po plain, where the deep contrast is weak."""
    low, high = bump(FREQUENCY_HZ, 0.4, 2.3 / 1.4), 1.4 * bump(FREQUENCY_HZ, HIGH_HZ, 5)
    vertical, horizontal = (1 / low, high) if is_in_vertical else (np.ones(600), low * high)
    result = of_curve(horizontal / vertical, np.array([vertical, horizontal, horizontal]))
    assert result.choice.f0.frequency_hz == pytest.approx(f0_hz, rel=0.01)


@pytest.mark.parametrize("seed", range(3))
def test_the_dip_of_the_vertical_in_a_recording(seed):
    samples = record(lambda hz: 1.4 * bump(hz, HIGH_HZ, 5), seed, minutes=60)
    samples[0] = record(lambda hz: 1 / bump(hz, 0.8, 2.3 / 1.4), seed + 10, minutes=60)[1]
    assert result_of(samples).choice.f0.frequency_hz == pytest.approx(0.8, rel=0.1)


def tilt(hz):
    return np.interp(np.log(np.maximum(hz, 1e-3)), np.log([0.22, 0.4, 1.2]), [9, 15, 0])


def test_wind_on_rock_is_no_reliable_f0():
    samples = record(None)
    samples[1] += record(tilt, 10)[1]
    result = result_of(samples)
    assert (result.verdict.is_reliable, result.is_reliable, "on a calm day" in told(result)) == (True, False, True)


def test_a_low_peak_beside_strong_wind_is_no_reliable_f0():
    samples = record(lambda hz: bump(hz, HIGH_HZ, 3))
    samples[1] += record(tilt, 10)[1]
    assert (result_of(samples).is_reliable, "may as well be" in told(result_of(samples))) == (False, True)


@pytest.mark.parametrize("seed", range(3))
def test_wind_that_tilts_the_sensor_one_way_is_passed_over_though_it_is_the_higher(seed):
    samples = record(lambda hz: bump(hz, HIGH_HZ, 8), seed)
    samples[1] += record(tilt, seed + 10)[1]
    result = result_of(samples)
    assert (result.choice.f0.frequency_hz, result.is_reliable) == (pytest.approx(HIGH_HZ, rel=0.05), True)
    assert "raised in one direction, as in wind" in told(result)


def test_a_one_sided_rise_gives_way_but_a_one_sided_peak_does_not():
    """The ground of a valley resonates along it."""
    for floor, north, f0_hz in ((2.2, 4.2, HIGH_HZ), (1.0, 5.0, 0.5)):
        samples = record(lambda hz: 1.2 * bump(hz, HIGH_HZ, 7), minutes=60)
        samples[1] = record(two_bumps(0.5, north, floor=floor), 1, minutes=60)[1]
        assert result_of(samples).choice.f0.frequency_hz == pytest.approx(f0_hz, rel=0.1)


@pytest.mark.parametrize(
    ("has_rise", "why"),
    [(lambda share: share < 0.6, "absent from a part"), (lambda share: share * 36 % 9 % 2 >= 1, "most windows lack")],
)
def test_a_rise_that_does_not_last_gives_way(has_rise, why):
    calm, gusty = (record(two_bumps(0.8, height), seed) for seed, height in enumerate((1, 9)))
    samples = np.where(has_rise(np.arange(calm.shape[1]) / calm.shape[1]), gusty, calm)
    result = result_of(samples, Settings(rejection=None))
    assert (result.choice.f0.frequency_hz, result.is_reliable) == (pytest.approx(HIGH_HZ, rel=0.05), True)
    assert why in told(result)


@pytest.mark.parametrize("first_minutes", [10, 15, 20])
def test_two_sites_in_one_record_give_no_reliable_f0(first_minutes):
    first = record(lambda hz: bump(hz, 2.5, 8), 0, first_minutes)
    result = result_of(np.hstack([first, record(lambda hz: bump(hz, 6, 8), 1, 30 - first_minutes)]))
    assert (result.is_reliable, "give each site its start and end" in told(result)) == (False, True)


@pytest.mark.parametrize(("f0_hz", "digits"), [(2.6, "111"), (1.5, "??1")])
def test_a_high_f0_is_reliable_whatever_the_windows_were(f0_hz, digits):
    """At 2.6 Hz, R1 asks for windows of 10/2.6 = 3.8 s; at 1.5 Hz for 6.7 s, which is more than the shortest."""
    result = of_curve(bump(FREQUENCY_HZ, f0_hz, 6), window_s=np.nan)
    assert (str(result.verdict)[:3], np.isnan(result.curve.window_s)) == (digits, True)


def of_a_raspberry_shake(samples):
    names = ("ENZ", "ENN", "ENE", "EHZ")
    return Recording.of([Trace(Channel(name, RATE_HZ), 0.0, each) for name, each in zip(names, [*samples, samples[0]])])


def test_an_accelerometer_cannot_show_that_there_is_no_peak():
    flat = of_a_raspberry_shake(record(None))
    with pytest.raises(InputError, match=r"accelerometer \(ENZ, ENN, ENE\).* EHZ cannot serve alone"):
        analyse(flat, Settings())
    assert analyse(flat, Settings(rules=Rules(f0_hz=0.0))).choice.f0 is None
    notes = told(analyse(of_a_raspberry_shake(record(lambda hz: bump(hz, 3, 6))), Settings()))
    assert "channels ENZ, ENN, ENE are used, and not EHZ; the sensor is an accelerometer" in notes
