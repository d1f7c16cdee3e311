import json
import math
import os
import subprocess
from dataclasses import replace

import numpy as np
import pytest

from basics import SHARED
from microzona.core.messages import InputError
from microzona.core.motions.motion import Motion, Scaled
from microzona.core.motions.oscillators import PERIODS_S, response_spectrum
from microzona.core.response import curves
from microzona.core.response.column import Assumptions, Layer, build_column, down_to_bedrock, on_a_half_space
from microzona.core.response.curves import STRAINS
from microzona.core.response.equivalent_linear import Settings, respond
from microzona.core.response.factors import Regularised, factors
from microzona.core.response.site import analyse
from microzona.core.response.variation import Spread, realisation
from microzona.core.response.waves import Frequencies, Medium
from microzona.formats.motions.reader import Unstated, read_motion
from shaking import quake

SHAKE = SHARED / "data/motions/reference/shake2000"
ROCK = Layer(math.nan, 900, 22)
MOTION = Scaled(Motion("a", quake(), 0.01))


def column_of(*layers, gwt_m=math.nan, notes=None, **assumed):
    notes = [] if notes is None else notes
    return build_column(on_a_half_space(layers, notes), gwt_m, Assumptions(**assumed), notes)


def one_layer(frequency_hz, h_m, vs_ms, damping):
    """Kramer 1996, eq. 7.26, on the rock above with 1 % damping."""
    soil, rock = (vs * (math.sqrt(1 - each**2) + 1j * each) for vs, each in ((vs_ms, damping), (900, 0.01)))
    angle = 2 * np.pi * frequency_hz * h_m / soil
    return 1 / (np.cos(angle) + 1j * 18 * soil / (22 * rock) * np.sin(angle))


@pytest.mark.parametrize(("h_m", "vs_ms", "damping"), [(30, 200, 0.05), (5, 120, 0.0), (200, 450, 0.02)])
def test_a_uniform_layer_on_elastic_rock(h_m, vs_ms, damping):
    column = column_of(Layer(h_m, vs_ms, 18, damping=damping, curves="linear"), ROCK)
    frequencies = Frequencies(0.01, 2500)
    found = Medium.of(column, 1.0, column.least_damping).transfer(frequencies)
    expected = one_layer(frequencies.hz, h_m, vs_ms, damping)
    print(f"Closed form: {np.abs(found / expected - 1).max():.1e}")
    assert found == pytest.approx(expected, rel=1e-3)
    spectrum = np.fft.rfft(np.pad(quake(), (500, 0)), 2**14) * one_layer(
        np.fft.rfftfreq(2**14, 0.01), h_m, vs_ms, damping
    )
    site = analyse(column, [MOTION], Settings())
    assert site.surface_g == pytest.approx(response_spectrum(np.fft.irfft(spectrum), 0.01), rel=1e-3)
    assert site.resonance[0] == pytest.approx(vs_ms / 4 / h_m, rel=0.03)


def plainly(column, motion):
    """The recursion as the textbook has it: every frequency, double precision, and iterated to the end."""
    count = 4 * len(motion.acceleration_g) + 4000
    fourier, omega = np.fft.rfft(motion.acceleration_g, count), 2 * np.pi * np.fft.rfftfreq(count, motion.step_s)
    omega[0], strain = 1e-9, np.zeros(len(column.vs_ms))
    for _ in range(60):
        modulus, damping = (
            np.array(
                [
                    np.interp(np.log(0.65 * peak + 1e-12), np.log(STRAINS), getattr(each, name))
                    for each, peak in zip(column.curves, strain)
                ]
            )
            for name in ("modulus", "damping")
        )
        velocity = column.vs_ms * np.sqrt(modulus) * (np.sqrt(1 - damping**2) + 1j * damping)
        up, down, slopes, sums = 1, 1, [], []
        for layer, h_m in enumerate(column.thickness_m):
            half = np.exp(0.5j * omega * h_m / velocity[layer])
            slopes.append(1j * omega / velocity[layer] * (up * half - down / half))
            sums.append(up * half + down / half)
            ratio = np.divide(*(column.weight_knm3 * velocity)[layer : layer + 2])
            up, down = (
                (up * (1 + side * ratio) * half**2 + down * (1 - side * ratio) / half**2) / 2 for side in (1, -1)
            )
        displacement = -9.80665 * fourier / omega**2 * (omega > 1e-6)
        strain = np.append(np.abs(np.fft.irfft(slopes / (2 * up) * displacement)).max(axis=1), 0)
    peak_g = np.abs(np.fft.irfft(sums / (2 * up) * fourier)).max(axis=1)
    return np.roll(np.fft.irfft(fourier / up), count // 3), strain[:-1], peak_g


@pytest.mark.parametrize(
    "layers",
    [
        (Layer(4, 140), Layer(10, 320), Layer(6, 210), ROCK),
        (Layer(3, 150), Layer(math.nan, 1500)),
        (Layer(60, 350, pi=40), Layer(math.nan, 700)),
    ],
)
@pytest.mark.parametrize(("pga_g", "centre_hz"), [(0.02, 10), (0.2, 3)])
def test_the_short_cuts_change_nothing(layers, pga_g, centre_hz):
    column, motion = column_of(*layers, highest_hz=15), Motion("a", quake(5, pga_g, 8, centre_hz, 0.005), 0.005)
    surface_g, strain, peak_g = plainly(column, motion)
    (found,) = analyse(column, [Scaled(motion)], Settings(), detailed=True).outcomes
    assert found.surface_g == pytest.approx(response_spectrum(surface_g, 0.005), rel=0.01)
    assert found.response.strain == pytest.approx(strain, rel=0.03)
    assert found.peak_g[1:] == pytest.approx(peak_g, rel=0.03)


def test_quiet_ends_and_a_finer_step_change_nothing():
    column, record = column_of(Layer(20, 180), ROCK), quake(1, 0.15)
    finer = 10 * np.fft.irfft(np.fft.rfft(record), 10 * len(record))
    motions = [Motion("", record, 0.01), Motion("", np.pad(record, 30_000), 0.01), Motion("", finer, 0.001)]
    first, *others = analyse(column, list(map(Scaled, motions)), Settings()).outcomes
    for other in others:
        assert other.factors == pytest.approx(first.factors, rel=0.01)
        assert abs(other.response.iterations - first.response.iterations) <= 1


def test_bare_rock_amplifies_nothing():
    site = analyse(column_of(ROCK), [MOTION], Settings(), detailed=True)
    assert site.factors == pytest.approx(1, rel=1e-3)
    assert site.resonance == (0, 0)


def test_a_linear_analysis_does_not_soften():
    column = column_of(Layer(20, 180), ROCK)
    weak, strong = (analyse(column, [MOTION._replace(factor=each)], Settings(is_linear=True)) for each in (1e-4, 5))
    assert strong.factors == pytest.approx(weak.factors, rel=1e-5)
    assert analyse(column, [MOTION._replace(factor=1e-4)], Settings()).factors == pytest.approx(weak.factors, rel=0.005)


def test_too_few_iterations_are_told():
    site = analyse(column_of(Layer(20, 180), ROCK), [MOTION], Settings(most_iterations=2))
    assert site.is_flagged
    assert "NOT CONVERGED" in str(site.warnings()[0])


@pytest.mark.shared
def test_the_example_of_shake2000():
    lines = (SHAKE / "example.inp").read_text().splitlines()
    first = next(number for number, line in enumerate(lines) if "150-ft layer" in line) + 1
    rows, names = (
        [[float(cell) for cell in line.split()] for line in lines[first : first + 17]],
        ("clay", "sand", "rock"),
    )
    layers = [
        Layer(0.3048 * row[2], 0.3048 * row[-1], 157.087 * row[-2], curves=f"shake-{names[int(row[1]) - 1]}")
        for row in rows[:-1]
    ]
    column = column_of(*layers, Layer(math.nan, 0.3048 * 4000, 157.087 * 0.14, damping=0.01), highest_hz=1)
    motion = read_motion("", (SHAKE / "DIAM.ACC").read_bytes(), Unstated())[0]
    surface_g, _ = respond(column, Scaled(motion, 0.1 / motion.pga_g), Settings(strain_ratio=0.5))
    frequency_hz, theirs = np.loadtxt(SHAKE / "example.ars", skiprows=3, max_rows=140).T
    ours = response_spectrum(surface_g, motion.step_s, 1 / frequency_hz, absolute=True)
    print(f"SHAKE2000: PGA {np.abs(surface_g).max():.5f} g, spectrum {np.abs(ours / theirs - 1).max():.2%}")
    assert np.abs(surface_g).max() == pytest.approx(0.19043, rel=0.01)
    assert ours == pytest.approx(theirs, rel=0.05)


PYSTRATA = """
import json, sys, numpy as np, pystrata
strains = np.array(json.load(sys.stdin))
states = (0, 1, 25), (15, 2, 100), (60, 4, 900)
soils = [pystrata.site.DarendeliSoilType(18, *each, strains=strains) for each in states]
names = [f"Vucetic & Dobry (91), PI={pi}" for pi in (0, 15, 30, 50, 100, 200)] + ["Seed & Idriss, Sand Mean"]
soils += [pystrata.site.SoilType.from_published("", 18, name) for name in names]
print(json.dumps([[soil.mod_reduc(strains).tolist(), soil.damping(strains).tolist()] for soil in soils]))
"""


@pytest.mark.shared
def test_the_curves_are_those_of_pystrata():
    python, places = f"{os.environ['MICROZONA_PEERS']}/bin/python", slice(50, 251, 25)
    given = json.dumps(STRAINS[places].tolist())
    done = subprocess.run([python, "-c", PYSTRATA], input=given, capture_output=True, text=True, check=True)
    ours = [curves.darendeli(*each) for each in ((0, 1, 25), (15, 2, 100), (60, 4, 900))]
    ours += [
        *(curves.published("vucetic-dobry", pi) for pi in (0, 15, 30, 50, 100, 200)),
        curves.published("seed-idriss", 0),
    ]
    found = np.array([(each.modulus[places], each.damping[places]) for each in ours])
    assert found == pytest.approx(np.array(json.loads(done.stdout)), rel=2e-3)


@pytest.mark.shared
def test_the_curves_of_shake_are_those_of_its_example():
    text = (SHAKE / "example.inp").read_text().split("Option 2")[0].splitlines()[5:-1]
    starts = [number for number, line in enumerate(text) if any(map(str.isalpha, line))]
    blocks = [
        np.array(" ".join(text[one + 1 : other]).split(), float) for one, other in zip(starts, [*starts[1:], None])
    ]
    for number, block in enumerate(blocks):
        own = curves.published(f"shake-{('clay', 'sand', 'rock')[number // 2]}", 0)
        strain_pct, values = block.reshape(2, -1)
        held = np.interp(np.log(strain_pct / 100), np.log(STRAINS), 100 * own.damping if number % 2 else own.modulus)
        assert held == pytest.approx(values, rel=0.01)
    assert len(blocks) == 6


def test_a_plain_profile_reports_its_defaults():
    notes = []
    column = column_of(Layer(2, 200), Layer(8, 200), Layer(5, 900), notes=notes, highest_hz=25)
    assert column.thickness_m == pytest.approx([1, 1, *[1.6] * 5, 5])
    assert column.stress_kpa[6] == pytest.approx((18 * 9.2 - 9.81 * 4.2) * 2 / 3)
    assert [each.name for each in column.curves] == ["darendeli"] * 7 + ["linear"] * 2
    for default in ("no half-space", "unit weight", "Darendeli", "PI 15", "OCR 1", "K0 0.5", "1.0%", "5 m is assumed"):
        assert default in " ".join(map(str, notes))


def test_the_extension_to_a_bedrock():
    soft = on_a_half_space([Layer(10, 150), Layer(math.nan, 300, pi=30, damping=0.01)], [])
    *soil, rock = down_to_bedrock(soft, 30, 800, True, [])
    assert [(each.thick_m, each.vs_ms, each.pi) for each in soil[1:]] == [(10, 425, 30), (10, 675, 30)]
    assert (rock.vs_ms, math.isnan(soil[1].damping)) == (800, True)
    assert [each.vs_ms for each in down_to_bedrock(soft, 30, 800, False, [])] == [150, 300, 300, 800]
    with pytest.raises(InputError, match="still soft at 10 m"):
        down_to_bedrock(soft, 5, 800, True, [])


def test_the_factors_by_hand():
    """The ratio of the spectra is 1 + T, so each factor is 1 and a mean period."""
    housner = [1 + 2 / 3 * (b**3 - a**3) / (b**2 - a**2) for a, b in ((0.1, 0.5), (0.5, 1), (0.5, 1.5))]
    assert factors(1 + PERIODS_S, 1 + 0 * PERIODS_S) == pytest.approx([1, *housner, 1.3, 1.6, 1.9], rel=2e-4)


def test_the_regularised_spectrum_by_hand():
    """A triangle from 0.2 g to 0.6 g at 0.4 s, and to 0 at 1.6 s: T·Sa = T·(0.8 − T/2) peaks at 0.8 s."""
    shape = Regularised.of(np.interp(PERIODS_S, (0, 0.4, 1.6), (0.2, 0.6, 0)))
    plateau_g, velocity = (0.5 + 0.55) / 2, 0.32 - 0.16**2 / 6
    expected = Regularised(0.2, plateau_g / 0.2, velocity / plateau_g / 3, velocity / plateau_g, 2.4)
    assert vars(shape) == pytest.approx(vars(expected), rel=1e-3)
    assert shape.spectrum_g[[0, 40]] == pytest.approx([0.2, plateau_g])


def test_realisations_have_the_stated_spread():
    column, random = column_of(Layer(4, 200), Layer(6, 300), ROCK), np.random.default_rng(0)
    drawn = [realisation(column, Spread(), random) for _ in range(1500)]
    vs = np.log([each.vs_ms[[0, -2, -1]] / (200, 300, 900) for each in drawn])
    clipped = 0.9594  # the deviation of a normal variable held within two of its own
    assert vs.std(axis=0) == pytest.approx([0.15 * clipped, 0.15 * clipped, 0], rel=0.05)
    assert np.corrcoef(vs[:, :2].T)[0, 1] == pytest.approx(0.7, abs=0.04)
    assert np.log([each.thickness_m[0] for each in drawn]).std() == pytest.approx(0.1 * clipped, rel=0.05)
    halved = np.log([np.interp(-0.5, -each.curves[0].modulus, STRAINS) for each in drawn])
    assert halved.std() == pytest.approx(0.25 * clipped, rel=0.05)
    same = realisation(column, replace(Spread(), vs=0, thickness=0, curves=0), random)
    assert analyse(same, [MOTION], Settings()).factors == pytest.approx(analyse(column, [MOTION], Settings()).factors)
