import json
import math
import os
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from scipy import signal, stats

import noise
from basics import SHARED, read_csv
from microzona.core.hvsr import resonance, sesame
from microzona.core.hvsr.analysis import Settings, analyse, interpret, usual_window_s
from microzona.core.hvsr.channels import Channel
from microzona.core.hvsr.curve import Curve
from microzona.core.hvsr.peaks import Rules, choose
from microzona.core.hvsr.recording import Recording, Trace
from microzona.core.hvsr.rejection import without_outliers
from microzona.core.hvsr.smoothing import KonnoOhmachi, Triangular, smoother
from microzona.core.hvsr.spectra import tukey
from microzona.core.messages import InputError
from noise import RATE_HZ, bump, over_a_layer, shaped

FREQUENCY_HZ = np.geomspace(0.1, 40, 600)


def result_of(samples, detailed=False, **settings):
    return analyse(Recording.of_arrays(*samples, RATE_HZ), Settings(**settings), detailed)


def told(result):
    return "; ".join(map(str, result.notes))


def chosen(mean, **rules):
    return interpret(Curve(FREQUENCY_HZ, mean, np.full(len(mean), 1.3), 50.0, 30), Rules(**rules))


@pytest.mark.parametrize(("f0_hz", "minutes"), [(0.6, 120), (1.0, 60), (2.5, 30), (6.0, 30), (14.0, 30)])
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("has_transients", [False, True])
def test_noise_through_a_layer_gives_its_resonance(f0_hz, minutes, seed, has_transients):
    """Chance alone moves the peak by 1 % in 4,000 cycles, and by 2 % in 1,000: a low one needs a long record."""
    samples = over_a_layer(f0_hz, seed=seed, minutes=minutes)
    at_s = np.arange(10, 60 * minutes, 150) if has_transients else np.zeros(0)
    result = result_of(noise.with_transients(samples, at_s, 0.45 * f0_hz), detailed=True)
    assert result.choice.f0.frequency_hz == pytest.approx(f0_hz, rel=0.03)
    assert (result.is_reliable, result.verdict.is_clear) == (True, True)
    assert not result.detail.kept[(at_s // 50).astype(int)].any()
    assert result.curve.n_windows >= 0.6 * (result.n_windows - len(at_s))


def test_without_rejection_the_same_transients_spoil_the_curve():
    samples = noise.with_transients(over_a_layer(2.5, minutes=30), 10 + 100 * np.arange(18), 1.1)
    assert result_of(samples, rejection=None).choice.f0.frequency_hz == pytest.approx(1.1, rel=0.1)
    assert result_of(samples).choice.f0.frequency_hz == pytest.approx(2.5, rel=0.03)


@pytest.mark.parametrize("smoothing", [KonnoOhmachi(), Triangular()])
@pytest.mark.parametrize(("geometric", "expected"), [(False, math.sqrt((9 + 4) / 2)), (True, math.sqrt(3 * 2))])
@pytest.mark.parametrize(("unit", "offset"), [(1, 0), (1e-15, 0), (1e12, 0), (1, 1e9)])
def test_the_means_of_the_horizontals_in_any_unit(smoothing, geometric, expected, unit, offset):
    vertical, other, third = shaped(minutes=5)
    drift = np.linspace(0, 5000, len(vertical))
    samples = np.array([vertical + drift, 3 * vertical + other / 50, -2 * vertical + third / 50]) * unit + offset
    curve = result_of(samples, smoothing=smoothing, geometric=geometric, rejection=None).curve
    assert curve.mean[curve.between(0.5, 20)] == pytest.approx(expected, rel=0.01)


def test_the_statistics_are_lognormal():
    curve = Curve.of_windows(np.ones(1), np.log([[1.0], [2.0], [4.0]]), 20.0, np.ones((3, 3, 1)))
    assert (curve.mean[0], curve.sigma[0]) == pytest.approx((2, 2))


@pytest.mark.parametrize("share", [0, 0.1, 0.5, 1])
def test_the_taper_is_scipys(share):
    assert tukey(501, share) == pytest.approx(signal.windows.tukey(501, share), abs=1e-12)


def test_the_smoothings_are_their_formulas():
    frequency_hz, spectrum = np.arange(1, 3000) / 60, np.random.default_rng(0).uniform(1, 9, 3000)
    for window, weight in (
        (KonnoOhmachi(40), lambda ratio: (np.sin(x := 40 * np.log10(ratio) + 1e-12) / x) ** 4 * (np.abs(x) < np.pi)),
        (Triangular(10), lambda ratio: np.interp(ratio, (0.9, 1, 1.1), (0, 1, 0))),
    ):
        smooth = smoother(window, 1 / 60, 3000, 0.3, 30.0)
        expected = [np.average(spectrum[1:], weights=weight(frequency_hz / centre)) for centre in smooth.frequency_hz]
        assert smooth(spectrum) == pytest.approx(expected, rel=1e-5)


COX = """
import json, sys, hvsrpy, numpy as np
frequency_hz, cases = json.load(sys.stdin)
kept = []
for ratio in cases:
    curves = hvsrpy.HvsrTraditional(frequency_hz, ratio)
    hvsrpy.frequency_domain_window_rejection(curves, n=2)
    kept.append(curves.valid_window_boolean_mask.tolist())
print(json.dumps(kept))
"""


@pytest.mark.shared
def test_outlying_windows_are_those_that_hvsrpy_rejects():
    random = np.random.default_rng(1)
    cases = [
        np.array(
            [bump(FREQUENCY_HZ, peak_hz, 5) for peak_hz in 2 * np.exp(0.1 * random.standard_t(2, 40).clip(-20, 20))]
        )
        for _ in range(10)
    ]
    given = json.dumps([FREQUENCY_HZ.tolist(), [case.tolist() for case in cases]])
    python = f"{os.environ['MICROZONA_PEERS']}/bin/python"
    done = subprocess.run([python, "-c", COX], input=given, capture_output=True, text=True, check=True)
    ours = [without_outliers(FREQUENCY_HZ, np.log(case), np.ones(40, bool), slice(None), 2).tolist() for case in cases]
    assert ours == json.loads(done.stdout)
    assert not any(map(all, ours))


def test_f0_is_the_lowest_significant_peak_and_f1_the_highest_above():
    mean = np.max([bump(FREQUENCY_HZ, *each) for each in ((0.4, 1.9), (1, 2.6), (3, 3), (8, 6), (30, 9))], axis=0)
    choice = chosen(mean).choice
    assert (choice.f0.frequency_hz, choice.f0.amplitude) == pytest.approx((1, 2.6), rel=0.01)
    assert choice.f1.frequency_hz == pytest.approx(8, rel=0.01)
    assert chosen(mean, least_amplitude=1.5).choice.f0.frequency_hz == pytest.approx(0.4, rel=0.01)
    assert chosen(mean, band_hz=(2.85, 3.15)).choice.f0.frequency_hz == pytest.approx(3, rel=0.01)


@pytest.mark.parametrize(("trough", "f0_hz"), [(2.5, 4), (2.3, 1)])
def test_a_shoulder_needs_a_fifth_of_its_height(trough, f0_hz):
    mean = np.interp(np.log(FREQUENCY_HZ), np.log([0.5, 1, 2, 4, 8]), [1, 3, trough, 6, 1])
    assert chosen(mean).choice.f0.frequency_hz == pytest.approx(f0_hz, rel=0.01)


@pytest.mark.parametrize(
    ("mean", "note"),
    [
        (np.full(600, 1.1), "no peak"),
        (1 + 2 / FREQUENCY_HZ, "at the edge of the band or on a broad rise"),
        (bump(FREQUENCY_HZ, 20, 5), "outside the band, or at its edge"),
        (bump(FREQUENCY_HZ, 26, 5), "a peak at 26"),
        (bump(FREQUENCY_HZ, 0.2, 5), "outside the band, or at its edge"),
    ],
)
def test_a_flat_curve_and_a_maximum_at_the_edge_are_no_peak(mean, note):
    result = chosen(mean)
    assert (result.choice.f0, result.verdict, result.is_reliable) == (None, None, None)
    assert note in told(result)


@pytest.mark.parametrize(("n_windows", "f0_hz"), [(6, 3), (16, 0.3)])
def test_a_rise_within_the_scatter_is_passed_over(n_windows, f0_hz):
    # Every other window has the rise, so its mean is √(n - 1) standard errors high: 2.2 with 6, and 3.9 with 16.
    ln_ratio = np.log(
        [bump(FREQUENCY_HZ, 3, 8) * bump(FREQUENCY_HZ, 0.3, height) for height in (1, 9) * (n_windows // 2)]
    )
    curve = Curve.of_windows(FREQUENCY_HZ, ln_ratio, 20.0, np.ones((3, *ln_ratio.shape)))
    choice = choose(curve, Rules(), None, ln_ratio)
    assert choice.f0.frequency_hz == pytest.approx(f0_hz, rel=0.01)
    assert len(choice.in_scatter) == (f0_hz == 3)


def test_a_slow_swell_is_no_transient():
    swell = np.fft.irfft(np.fft.rfft(shaped(seed=1)) * (bump(np.fft.rfftfreq(120_000, 0.01), 0.1, 300) - 1))
    assert result_of(over_a_layer(3) + swell).curve.n_windows >= 24


def test_a_long_gap_is_told():
    traces = [Trace(Channel(name, RATE_HZ), start, each) for name, each in zip("ZNE", shaped()) for start in (0, 3600)]
    assert "one gap lasts 40 minutes" in told(analyse(Recording.of(traces), Settings()))


def test_a_peak_on_a_curve_that_wind_has_raised_is_doubted():
    plateau = np.interp(np.log(FREQUENCY_HZ), np.log([0.1, 0.3, 0.5, 1]), [6, 6, 9, 1])
    assert "stays over 6.0" in told(chosen(plateau))
    under_another = np.maximum(plateau, bump(FREQUENCY_HZ, 3, 8))
    assert [chosen(each).is_reliable for each in (plateau, under_another)] == [True, False]
    assert chosen(under_another, f0_hz=0.5).is_reliable
    assert "stays over" not in told(chosen(bump(FREQUENCY_HZ, 0.5, 9)))


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("smoothing", [KonnoOhmachi(), Triangular()])
def test_noise_on_rock_has_no_peak(seed, smoothing):
    assert result_of(shaped(seed=seed, minutes=10), smoothing=smoothing).choice.f0 is None


def test_the_users_f0_is_judged_where_it_is():
    mean = np.maximum(bump(FREQUENCY_HZ, 1, 3), bump(FREQUENCY_HZ, 5, 1.8))
    result = chosen(mean, f0_hz=5.0)
    assert (result.choice.f0.frequency_hz, result.choice.f0.amplitude) == pytest.approx((5, 1.8), rel=0.001)
    assert result.verdict.clarity[2].is_met is False
    assert chosen(mean, f0_hz=0.0).choice.f0 is None
    with pytest.raises(InputError, match="leaves out"):
        chosen(mean, f0_hz=90.0)


def with_a_machine(samples, frequency_hz):
    hum = np.sin(2 * np.pi * frequency_hz * np.arange(samples.shape[1]) / RATE_HZ)
    return samples + np.array([[400], [4000], [4000]]) * hum


@pytest.mark.parametrize("machine_hz", [1.5, 3.1, 12.0])
def test_a_narrow_peak_of_all_three_spectra_is_man_made(machine_hz):
    alone = result_of(with_a_machine(shaped(), machine_hz))
    assert alone.choice.f0.frequency_hz == pytest.approx(machine_hz, rel=0.02)
    assert (alone.choice.f0.is_man_made, alone.is_reliable) == (True, False)
    assert "probably man-made" in told(alone)
    beside = result_of(with_a_machine(shaped(lambda frequency_hz: bump(frequency_hz, 6, 4)), machine_hz))
    assert beside.choice.f0.frequency_hz == pytest.approx(6, rel=0.04)
    assert (beside.choice.f0.is_man_made, beside.choice.f1) == (False, None)
    assert "probably man-made" in told(beside)


def test_a_sharp_peak_of_the_horizontals_alone_is_the_grounds():
    result = result_of(shaped(lambda frequency_hz: bump(frequency_hz, 3, 12, width=0.02)))
    assert (result.choice.f0.is_man_made, result.is_reliable) == (False, True)


@pytest.mark.parametrize("turn_deg", [0, 30])
def test_the_direction_of_a_peak(turn_deg):
    vertical, along, _ = shaped(lambda frequency_hz: bump(frequency_hz, 3, 6))
    across, angle = shaped(seed=1)[0], math.radians(60 - turn_deg)
    first, second = (
        along * math.cos(angle) - across * math.sin(angle),
        along * math.sin(angle) + across * math.cos(angle),
    )
    recording = replace(Recording.of_arrays(vertical, first, second, RATE_HZ), azimuth_deg=turn_deg)
    result = analyse(recording, Settings())
    assert result.azimuth_deg == 60
    assert result.checks[1].value == pytest.approx(100 * (1 - 1 / 6), abs=3)
    assert "with the direction" in told(result)
    assert result_of(over_a_layer(3)).checks[1].is_met


def test_a_peak_that_comes_and_goes_is_not_steady():
    steady = shaped(lambda frequency_hz: bump(frequency_hz, 3, 30))
    result = result_of(np.hstack([steady[:, :48_000], shaped(seed=1)[:, 48_000:]]), rejection=None)
    assert result.checks[0].value == pytest.approx(40)
    assert "in only 40 % of the windows" in told(result)
    assert result_of(steady).checks[0].value == 100


def test_the_dip_of_the_vertical():
    samples = shaped()
    samples[0] = shaped(lambda frequency_hz: 1 / bump(frequency_hz, 3, 4), seed=1)[1]
    assert result_of(samples).checks[2].value == pytest.approx(1 / 4, abs=0.04)


@pytest.mark.shared
def test_the_verdicts_of_bassa_romagna_follow_from_their_printed_figures():
    stations = read_csv(SHARED / "cases/bassa_romagna/stations.csv")
    assert len(stations) == 21
    for row in stations:
        number = {name: float(text) for name, text in row.items() if text.replace(".", "").isdigit()}
        f0_hz, a0 = number["peak_hz"], number["a0"]
        # The study prints where the curve falls to half, if it does, and how often σA is over its limit.
        below = 0 if f0_hz / 4 <= number.get("f_minus_hz", -1) <= f0_hz else a0
        above = 0 if f0_hz <= number.get("f_plus_hz", -1) <= 4 * f0_hz else a0
        figures = sesame.Figures(
            *(f0_hz, a0, number["window_s"], number["cycles"], 9 if number["exceeded"] else 1, below, above),
            *(number["peak_shift"], number["sigma_f_hz"], math.nan),
        )
        verdict, first = sesame.judge(figures), int(row["site_id"] == "T033")
        ours = ["OK" if each.is_met else "NO" for each in (*verdict.reliability, *verdict.clarity)]
        assert ours[first:8] == row["sesame_printed"].split("/")[first:8], row["site_id"]
        assert verdict.clarity[4].threshold == pytest.approx(number["eps_hz"], rel=0.03)


@pytest.mark.parametrize(
    ("f0_hz", "sigma_a", "epsilon", "theta"),
    [(0.1, 3, 0.025, 3), (0.4, 3, 0.08, 2.5), (0.8, 2, 0.12, 2), (1.5, 2, 0.15, 1.78), (4, 2, 0.2, 1.58)],
)
def test_the_thresholds_by_frequency(f0_hz, sigma_a, epsilon, theta):
    verdict = sesame.judge(sesame.Figures(f0_hz, 5, 40, 500, 1, 1, 1, 0, 0, 1))
    thresholds = [each.threshold for each in (*verdict.reliability, *verdict.clarity)]
    assert thresholds == pytest.approx([0.25, 200, sigma_a, 2.5, 2.5, 2, 5, epsilon, theta])


@pytest.mark.parametrize(
    ("changes", "digits", "answers"),
    [
        ({}, "111 111111", (True, True)),
        ({"cycles": 199, "sigma_a": 1.6}, "101 111110", (False, True)),
        ({"lowest_below": 2.6, "peak_shift": 0.06}, "111 011011", (True, False)),
        ({"cycles": math.nan, "sigma_f_hz": math.nan}, "1?1 1111?1", (None, True)),
        ({"lowest_above": 3, "sigma_f_hz": math.nan}, "111 1011?1", (True, None)),
    ],
)
def test_reliable_needs_three_and_clear_five(changes, digits, answers):
    verdict = sesame.judge(replace(sesame.Figures(4, 5, 40, 500, 1, 1, 1, 0, 0, 1), **changes))
    assert (str(verdict), (verdict.is_reliable, verdict.is_clear)) == (digits, answers)


def test_the_usual_window():
    assert [usual_window_s(*each) for each in ((1800, 0.2), (900, 0.2), (300, 0.2), (1800, 2))] == [50, 30, 20, 20]


def test_components_are_cut_to_the_time_that_they_share():
    samples = np.arange(3000.0)
    pieces = {"Z": [(0, 2900)], "N": [(100, 1000), (1500, 3000)], "E": [(0, 2000), (1900, 3000)]}
    traces = [
        Trace(Channel(name, RATE_HZ), 1e9 + first / RATE_HZ, samples[first:end])
        for name, spans in pieces.items()
        for first, end in spans
    ]
    early, late = Recording.of(traces[::-1]).stretches
    assert np.array_equal(early.samples, [samples[100:1000]] * 3)
    assert np.array_equal(late.samples, [samples[1500:2900]] * 3)
    assert (early.start_s, late.start_s) == (0, 14)


@pytest.mark.parametrize(
    ("names", "vertical", "expected"),
    [
        ("EH2 EHZ EH1", None, "EHZ EH1 EH2"),
        ("?HE ?HN ?HZ", None, "?HZ ?HN ?HE"),
        ("1 2 Z", None, "Z 1 2"),
        ("X Y Z", None, "Z Y X"),
        ("EW NS UD", None, "UD NS EW"),
        ("HNZ HNN HNE HHE HHN HHZ", None, "HHZ HHN HHE"),
        ("CH1 CH2 CH3", "3", "CH3 CH1 CH2"),
        ("CH1 CH2 CH3", None, "set VERTICAL"),
        ("HHZ HHN", None, "a component is missing"),
        ("HHZ HNN HNE", None, "of one sensor"),
    ],
)
def test_the_three_components_by_their_names(names, vertical, expected):
    traces = [Trace(Channel(name, RATE_HZ), 0.0, np.ones(9)) for name in names.split()]
    if expected.isupper():
        assert " ".join(each.name for each in Recording.of(traces, vertical).channels) == expected
    else:
        with pytest.raises(InputError, match=expected):
            Recording.of(traces, vertical)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda each: each * [[0], [1], [1]], "channel Z is dead"),
        (lambda each: each * [[1], [0], [1]] + 77, "channel N is dead"),
        (lambda each: (each * [[1], [1], [1e-3]]).round(), "channel E is dead"),
        (lambda each: each * [[np.nan], [1], [1]], "channel Z is dead"),
        (lambda each: np.vstack([each[:2], each[2:].clip(-3000, 3000)]), "channel E is clipped"),
        (lambda each: each[[0, 1, 1]], "the same signal"),
        (lambda each: each[:, :5000], "too short"),
    ],
)
def test_a_faulty_recording_has_no_curve(spoil, cause):
    with pytest.raises(InputError, match=cause):
        result_of(spoil(over_a_layer(2, minutes=5)))


def test_only_the_windows_that_a_brief_fault_spoils_are_left_out():
    samples = over_a_layer(2)
    samples[0, 5000:5300], samples[1, 13_000:13_020], samples[2, 30_000] = 0, 32767, np.nan
    result = result_of(samples, rejection=None)
    assert result.n_windows == 27
    assert result.choice.f0.frequency_hz == pytest.approx(2, rel=0.03)
    assert "channel N is clipped: 1" in told(result)


def test_a_quiet_record_of_few_counts_is_neither_clipped_nor_dead():
    result = result_of((over_a_layer(2) / 500).round())
    assert (result.n_windows, result.choice.f0.frequency_hz) == (30, pytest.approx(2, rel=0.03))


def test_the_power_law_and_its_interval_are_those_of_a_regression():
    f0_hz, h_m = np.array([0.5, 0.9, 1.6, 3.0, 5.5]), np.array([230, 120, 48, 23, 8.5])
    fit, line = resonance.fit_power_law(f0_hz, h_m), stats.linregress(np.log(f0_hz), np.log(h_m))
    assert (math.log(fit.law.a), fit.law.b, fit.r_squared) == pytest.approx(
        (line.intercept, line.slope, line.rvalue**2)
    )
    # At 1 Hz the variance of the line is its intercept's. t is 2.353 for 90 % and three degrees of freedom.
    scatter = line.stderr**2 * 5 * np.log(f0_hz).var()
    expected = math.exp(2.353 * math.sqrt(scatter + line.intercept_stderr**2))
    assert fit.error_factor(np.ones(1)) == pytest.approx(expected, rel=1e-4)


def test_a_station_serves_one_borehole_only():
    boreholes, stations = np.array([(30.0, 0), (10, 0), (500, 0), (900, 0)]), np.array([(1000.0, 0), (0, 0)])
    assert [each.tolist() for each in resonance.pairs(boreholes, stations, 100)] == [[1, 3], [1, 0]]
