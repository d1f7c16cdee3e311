"""What the header or the name of an accelerogram says: its component, its scale and its kind of quantity."""

from pathlib import Path

import numpy as np
import pytest

from microzona.core.messages import InputError
from microzona.formats.motions.reader import Unstated, read_motion
from microzona.formats.motions.record import NotAMotionError
from shaking import at2, esm, knet, quake, two_columns

G = quake()
IN_G, TO_SCALE = Unstated("g"), Unstated(will_be_scaled=True)
VERTICALS = "UP up -UP UD U-D DWN DOWN V VER VRT VERT Vertical Z HNZ EHZ HGZ BHZ HLZ HHZ UD1 UD2".split()  # noqa: SIM905
HORIZONTALS = "000 090 270 N W NS E-W EW2 HNE HN1 EHN H1 L T X N45E".split()  # noqa: SIM905
WRITERS = {
    "AT2": lambda code: at2(G, component=code),
    "old AT2": lambda code: at2(G, is_new=False, component=f"{code} (CDMG STATION 942)"),
    "AT2 with an owner": lambda code: at2(G, component=f"{code}, (CWB)"),
    "ESM": lambda code: esm(G, stream=code),
    "ITACA": lambda code: esm(G, stream=code).replace("STREAM", "COMPONENT"),
    "K-NET": lambda code: knet(G, code),
    "component": lambda code: two_columns(G, f"Componente: {code}\nt (s) acc (g)\n"),
    "channel": lambda code: two_columns(G, f"# station = UD, channel = {code}\n# t (s) acc (g)\n"),
}


def read(text, unstated=IN_G, name="a.txt"):
    motion, notes = read_motion(name, text.encode(), unstated)
    return motion, "; ".join(map(str, notes))


@pytest.mark.parametrize("writer", WRITERS)
def test_a_vertical_is_known_in_every_format_and_spelling(writer):
    for code in VERTICALS:
        with pytest.raises(NotAMotionError, match="vertical"):
            read(WRITERS[writer](code))
    for code in HORIZONTALS:
        assert read(WRITERS[writer](code))[0].acceleration_g == pytest.approx(G, abs=1e-6)


@pytest.mark.parametrize(
    "header",
    [
        "Time (s) UD (g)",
        "t,acc_z",
        "Componente sussultoria\nt a",
        "Scossa sussultoria del 20 maggio\nt a",
        "Tempo [s];Accelerazione verticale [g]",
        "Vertical acceleration at Mirandola\nt a",
        "TIMESERIES IV_MRN__HNZ_D, 1200 samples\nt a",
        "Chan  2:  Up\nt a",
    ],
)
def test_a_vertical_in_a_free_header(header):
    with pytest.raises(NotAMotionError, match="vertical"):
        read(two_columns(G, f"{header}\n"))


@pytest.mark.parametrize(
    "header",
    ["Gemona (UD), 1976\nt a", "Verticale 2, input\nt a", "Treasure Island vertical array\nt a", "Stazione: SLZ\nt a"],
)
def test_other_words_in_a_header_are_no_component(header):
    assert read(two_columns(G, f"{header}\n"))[0].pga_g == pytest.approx(0.1)


@pytest.mark.parametrize(
    "name",
    "AKT013.UD IWTH25.UD2 a_UP.txt ELC-UP.acc PULDWN.txt TCU138-V.txt a_ver.dat a.VRT sisma_Z_acc.txt AccZ.csv "  # noqa: SIM905
    "IV.MRN..HNZ.D.20120529.txt mirandola_verticale.txt vertical_1976_gemona.txt a_U-D.txt 000055za.txt".split(),
)
def test_a_vertical_by_its_name(name):
    with pytest.raises(NotAMotionError, match="rename it"):
        read(two_columns(G), name=name)
    assert "header says horizontal" in read(at2(G), name=name)[1]


@pytest.mark.parametrize(
    "name",
    "AKT013.EW IT.SLZ..HNE.D.txt UD_Gemona.txt Verona.txt Gemona_UD_NS.txt acc_v2.txt acc_ver_2.txt a_scaled_up.txt "  # noqa: SIM905
    "verticale_3.txt UP/a.txt Cadiz.txt setup.txt 000055xa.txt a_100Hz.txt down_hole.txt ELZ_090.txt a.V2".split(),
)
def test_a_name_that_only_looks_vertical(name):
    assert read(two_columns(G), name=name)[1] == ""


def test_the_italian_words_for_the_components():
    with pytest.raises(NotAMotionError, match="rename it"):
        read(two_columns(G), name="mirandola_sussultoria.txt")
    assert "header says horizontal" in read(two_columns(G, "Componente ondulatoria\nt a\n"), name="a_Z.txt")[1]


def test_a_station_that_is_called_like_a_vertical():
    assert read(at2(G).replace("Stazione", "UP"))[0].pga_g == pytest.approx(0.1)


@pytest.mark.parametrize(("direction", "note"), [("1", "borehole"), ("2", "borehole"), ("4", ""), ("5", "")])
def test_kik_net_numbers_its_components(direction, note):
    motion, notes = read(knet(G, direction), Unstated())
    assert motion.acceleration_g == pytest.approx(G, abs=1e-6)
    assert (note in notes, bool(notes)) == (True, bool(note))
    with pytest.raises(NotAMotionError, match="vertical"):
        read(knet(G, "3" if note else "6"))


def test_k_net_beside_obspy(tmp_path):
    obspy = pytest.importorskip("obspy")
    (tmp_path / "ours.NS").write_text(knet(G))
    for path in (tmp_path / "ours.NS", *Path(obspy.__file__).parent.glob("io/nied/tests/data/*.knet")):
        (trace,) = obspy.read(str(path), format="KNET")
        motion, notes = read(path.read_text(), Unstated())
        theirs_ms2 = (trace.data - trace.data.mean()) * trace.stats.calib
        assert motion.acceleration_g * 9.80665 == pytest.approx(theirs_ms2, abs=1e-12)
        assert (motion.step_s, notes) == (trace.stats.delta, "")
        assert motion.pga_g * 980.665 == pytest.approx(trace.stats.knet.accmax, abs=1e-3)


def test_a_k_net_file_that_is_cut_or_disagrees_with_itself():
    with pytest.raises(InputError, match="truncated"):
        read(knet(G)[:5000].rstrip("-"))
    assert read(knet(G)[:-85])[0].acceleration_g == pytest.approx(G[:1190], abs=1e-5)
    assert "header says 98.06" in read(knet(G).replace("3920(gal)", "2000(gal)"))[1]
    with pytest.raises(InputError, match="scale factor"):
        read(knet(G).replace("/6182761", "/0"))


def column(values, header):
    return f"dt = 0.01\n{header}\n" + "".join(f"{value:.10g}\n" for value in values)


COUNTS = np.round(G * 1e8)
USED = {
    "a factor on counts": column(COUNTS, "units: g\nScale factor: 1e-8"),
    "a factor with its unit": column(COUNTS, "Units: counts\nScale factor = 9.80665e-6 gal/count"),
    "a fraction": column(COUNTS, "Scale Factor 980.665(gal)/100000000"),
    "not applied, by the peak": column(G / 2.5, "units: g\nPGA: 0.1\nFattore di scala: 2,5"),
    "applied, by the peak": column(G, "units: g\nPGA: 0.1\nFattore di scala: 2,5"),
    "a factor of 1": column(G, "units: g\nScale factor: 1.0"),
    "a title with a round peak": column(G, "Sisma (0.1 g)\nSF 1971, full scale: 2\nacc (g)"),
    "%g": column(G * 100, "acc (%g)"),
    "units of %g": column(G * 100, "units: %g"),
    "mg": column(G * 1000, "units: mg"),
    "µg": column(G * 1e6, "acc [µg]"),
    "inches": at2(G * 9.80665 / 0.0254, quantity="ACCELERATION TIME SERIES IN UNITS OF IN/SEC/SEC"),
    "feet": column(G * 9.80665 / 0.3048, "acc (ft/s^2)"),
    "µm": column(G * 9.80665e6, "acc (µm/s2)"),
    "nm": column(G * 9.80665e9, "acc (nm/s**2)"),
}


@pytest.mark.parametrize("name", USED)
def test_a_stated_scale_or_unit_is_used(name):
    assert read(USED[name], Unstated())[0].acceleration_g == pytest.approx(G, abs=1e-7)


@pytest.mark.parametrize(
    ("text", "factor"),
    [
        (at2(G * 10, quantity="ACCELERATION TIME SERIES IN UNITS OF G/10"), 0.1),
        (column(G * 100, "units of 0.01 g"), 0.01),
        (column(G * 9806.65, "acc (cm/s2 x 10)"), 1 / 9806.65),
        (column(G * 1000, "acc (10^-3 g)"), 0.001),
        (column(COUNTS, "units: counts"), 1e-8),
        (column(COUNTS, "Calibration: 100000000 counts/g"), 1e-8),
        (esm(G).replace("cm/s^2", "counts"), 1 / 980.665),
    ],
    ids=range(7),
)
def test_a_unit_that_is_not_plain_is_questioned_and_the_answer_is_taken(text, factor):
    with pytest.raises(InputError, match=r"multiply by 0\.001 to get g"):
        read(text)
    assert read(f"multiply by {factor} to get g\n{text}", Unstated())[0].acceleration_g == pytest.approx(G, abs=1e-7)
    motion, notes = read(text, TO_SCALE)
    assert (motion.has_unit, "only their shape" in notes) == (False, True)


def test_a_factor_that_may_be_applied_already_is_questioned():
    text = column(G, "Scale factor: 2.5\nacc (g)")
    with pytest.raises(InputError, match=r"remove that line; if not, write 'multiply by 2\.5'"):
        read(text)
    assert read(text.replace("Scale factor: 2.5\n", ""))[0].pga_g == pytest.approx(0.1)
    assert read(text.replace("Scale factor: 2.5", "multiply by 2.5"))[0].pga_g == pytest.approx(0.25)


@pytest.mark.parametrize(
    "text",
    [
        column(G, "Sensor: accelerometer\nData type: velocity"),
        column(G, "Sensor: accelerometer\nUnits: cm/s"),
        esm(G, kind="").replace("cm/s^2", "cm/s"),
        at2(G, quantity="TIME SERIES IN UNITS OF CM/SEC"),
    ],
    ids=range(4),
)
def test_a_velocity_that_only_one_line_tells(text):
    with pytest.raises(NotAMotionError, match="velocity"):
        read(text)


@pytest.mark.parametrize("text", [knet(G[:400]), USED["a fraction"]], ids=["K-NET", "factor"])
def test_damaged_files_give_a_record_or_our_own_error(text):
    random, refused = np.random.default_rng(5), 0
    for trial in range(300):
        spoiled = bytearray(text.encode()[: random.integers(1, len(text))] if trial % 3 == 0 else text.encode())
        for place in random.integers(0, min(len(spoiled), random.choice([60, 500, 10**6])), 3):
            spoiled[place] = random.choice(list(b"0123456789e-./( \n")) if trial % 2 else random.integers(256)
        try:
            assert np.isfinite(read_motion("a.NS", bytes(spoiled), Unstated())[0].acceleration_g).all()
        except InputError:
            refused += 1
    assert 30 < refused < 300
