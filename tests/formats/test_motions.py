import io
import zipfile

import numpy as np
import pytest

from basics import SHARED
from microzona.core.messages import InputError, Message, Monitor
from microzona.formats.motions.reader import Unstated, read_motion, read_motions
from shaking import STEP_S, at2, esm, in_rows, quake, two_columns

G = quake()
MOTIONS = SHARED / "data/motions"
IN_G = Unstated("g")
SPECTRUM = "".join(f"{period:.2f} {0.3 / (1 + period**2):.4f}\n" for period in np.arange(0, 4, 0.02))


def read(text, unstated=None, name="a.txt"):
    return read_motion(name, text if isinstance(text, bytes) else text.encode(), unstated or Unstated())[0]


WRITTEN = {
    "new AT2": (at2(G), None),
    "old AT2": (at2(G, is_new=False), None),
    "AT2 whose numbers run together": (at2(G).replace("  -", "-"), None),
    "AT2 with a filled last row": (at2(G) + "0.0 0.0 0.0\n", None),
    "AT2 in cm/s2": (at2(G * 980.665, quantity="ACCELERATION TIME HISTORY IN UNITS OF CM/SEC/SEC"), None),
    "the file's unit wins": (at2(G), Unstated("m/s²", 0.02)),
    "ESM": (esm(G).encode("cp1252"), None),
    "ESM from Windows": (esm(G).replace("\n", "\r\n").encode("utf-16"), None),
    "two columns": (two_columns(G), IN_G),
    "m/s2": (two_columns(G * 9.80665, "t (s)\ta (m/s2)\n", "\t"), None),
    "gal": (two_columns(G * 980.665, "# time, acceleration [gal]\n", ","), None),
    "Italian": (two_columns(G, "Tempo [s];Accelerazione [g]\n", ";").replace(".", ","), None),
    "Italian with spaces": (two_columns(G).replace(".", ","), IN_G),
    "a footer": (two_columns(G) + "\nEND OF RECORD\n", IN_G),
    "count and step first": (f"{len(G)} {STEP_S}\n" + two_columns(G), IN_G),
    "count and step over one column": (f"{len(G)} {STEP_S}\n" + in_rows(G, 1), IN_G),
    "one column": (in_rows(G * 980.665, 1), Unstated("cm/s²", STEP_S)),
    "one column with commas": (in_rows(G, 1, "{:.8f}").replace(".", ","), Unstated("g", STEP_S)),
    "one column with its step": (f"dt = {STEP_S} s\nunits: g\n" + in_rows(G, 1), None),
    "a step in ms": ("dt = 10 ms\nunits: g\n" + in_rows(G, 1), None),
    "numbered samples": (two_columns(G, step_s=1), Unstated("g", STEP_S)),
    "a count over one column": (f"{len(G)}\n" + in_rows(G, 1), Unstated("g", STEP_S)),
    "count and step on two lines": (f"{len(G)}\n{STEP_S}\n" + in_rows(G, 1), IN_G),
    "step before count": (f"{STEP_S} {len(G)}\n" + in_rows(G, 1), IN_G),
    "a step over one column": (f"{STEP_S}\n" + in_rows(G, 1), IN_G),
    "a rate": ("Spettrocompatibile\nFrequenza di campionamento: 100 Hz\nacc (g)\n" + in_rows(G, 1), None),
    "an increment": ("Time Increment (s) : 0.01\nunits: m/s*s\n" + in_rows(G * 9.80665, 5), None),
    "a peak in another unit": (two_columns(G * 9.80665, "PGA (g) = 0.1\nTempo Accelerazione\n"), Unstated("m/s²")),
    "a peak in its own unit": (two_columns(G, "PGA (g) = 0.1\nTempo Accelerazione\n"), None),
    "typographic minus": (two_columns(G, "t a/g\n").replace("-", "−"), None),
    "time last": ("".join(f"{value:.8f} {row * STEP_S:.2f}\n" for row, value in enumerate(G)), IN_G),
    "eight a row": (in_rows(G, 8).replace("E", "D"), Unstated("g", STEP_S)),
}


@pytest.mark.parametrize("name", WRITTEN)
def test_a_record_comes_back_in_g(name):
    motion = read(*WRITTEN[name])
    assert motion.step_s == pytest.approx(STEP_S)
    assert motion.acceleration_g == pytest.approx(G, abs=1e-7)


REFUSED = {
    "does not state its unit": (two_columns(G), None),
    "TIME_STEP": (in_rows(G, 1), IN_G),
    "truncated: it has 1,000 of its 1,200": (at2(G)[: at2(G).index("\n", 15_300)], None),
    "truncated": (esm(G)[:-500], None),
    "its header says 1,200": (at2(G) + in_rows(G, 5), None),
    "line 18 is not numbers": (at2(G).replace(f"{G[66]:.6E}", "********"), None),
    "not numbers": (two_columns(np.where(np.arange(len(G)) == 600, np.nan, G)), IN_G),
    "velocity": (at2(G, quantity="VELOCITY TIME SERIES IN UNITS OF CM/S"), IN_G),
    "displacement": (esm(G, kind="DISPLACEMENT"), None),
    "velocity or": (two_columns(G, "time (s) vel (cm/s)\n"), IN_G),
    "vertical": (at2(G, component="UP"), None),
    "a vertical": (esm(G, stream="HNZ"), None),
    "spectrum": (SPECTRUM, IN_G),
    "a spectrum": ("Periodo [s] Sa [g]\n" + SPECTRUM, None),
    "velocity or d": (two_columns(G, "Accelerogramma 1\nTempo [s] Velocità [cm/s]\n"), IN_G),
    "strain": (two_columns(G, "Time (s),Shear Strain (%)\n"), IN_G),
    "vertical c": (two_columns(G, "Componente: verticale\nt (s) acc (g)\n"), None),
    "line 1 is not numbers": ("#N/D\n" + in_rows(G, 1), Unstated("g", STEP_S)),
    "line 601 is not": (in_rows(G[:600], 1) + "#N/D\n" + in_rows(G[600:], 1), Unstated("g", STEP_S)),
    "is no sample": ("6.5\n" + in_rows(G, 1), Unstated("g", STEP_S)),
    "7 columns": (in_rows(np.transpose([quake(seed) for seed in range(7)]).ravel(), 7), Unstated("g", STEP_S)),
    "3 columns": (two_columns(G).replace("\n", " 0.1\n"), IN_G),
    "has 3 columns": (in_rows(G, 3), Unstated("g", STEP_S)),
    "even steps": ("".join(two_columns(G).splitlines(True)[:500] + two_columns(G).splitlines(True)[550:]), IN_G),
    "peak is 98.1 g": (two_columns(G * 980.665), IN_G),
    "are the same": (two_columns(0 * G), IN_G),
    "no column of samples": ("Leggimi\n", None),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_is_refused(cause):
    with pytest.raises(InputError, match=cause):
        read(*REFUSED[cause])


def test_a_record_that_will_be_scaled_needs_no_unit():
    motion = read(two_columns(G * 980), Unstated(will_be_scaled=True))
    assert not motion.has_unit
    assert motion.acceleration_g == pytest.approx(G / 0.1, abs=1e-5)


def test_scaled_copies_and_velocities_are_left_out_of_a_set_to_scale(tmp_path):
    for name, values in {"a_ACC": G, "b_ACC": 2.5 * G, "a_VEL": G.cumsum(), "dispensa_2": quake(1)}.items():
        (tmp_path / f"{name}.txt").write_text(two_columns(values))
    found = read_motions(sorted(tmp_path.iterdir()), tmp_path, Unstated(will_be_scaled=True))
    assert [each.name for each in found] == ["a_ACC.txt", "dispensa_2.txt"]


def test_an_offset_is_removed_and_told():
    motion, notes = read_motion("a", two_columns(G + 0.5).encode(), IN_G)
    assert motion.acceleration_g == pytest.approx(G, abs=1e-6)
    assert "mean" in str(notes[0])


def test_a_download_gives_its_horizontal_accelerograms_once(tmp_path):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, text in {
            **{"e.ASC": esm(G), "n.ASC": esm(quake(1), "HNN"), "z.ASC": esm(quake(2), "HNZ")},
            **{"sa.ASC": esm(G, kind="ACCELERATION RESPONSE SPECTRUM"), "map.png": b"\x89PNG" + bytes(range(9)) * 9},
        }.items():
            archive.writestr(name, text)
    (tmp_path / "all.zip").write_bytes(stream.getvalue())
    (tmp_path / "e.ASC").write_text(esm(G), "utf-8")
    said = []

    class Log(Monitor):
        def warn(self, template, **values):
            said.append(str(Message(template, **values)))

    paths = sorted(tmp_path.iterdir())
    assert [each.name for each in read_motions(paths, tmp_path, Unstated(), Log())] == [
        "all.zip/e.ASC",
        "all.zip/n.ASC",
    ]
    assert all(name in " ".join(said) for name in ("z.ASC", "sa.ASC", "map.png", "the same record"))
    (tmp_path / "e.ASC").write_text(esm(G)[:-300], "utf-8")
    with pytest.raises(InputError, match=r"e\.ASC: it is truncated"):
        read_motions(paths, tmp_path, Unstated())


@pytest.mark.parametrize("name", ["new AT2", "ESM", "m/s2", "count and step first"])
def test_a_damaged_file_gives_a_record_or_our_own_error(name):
    text, unstated = WRITTEN[name]
    random, content, refused = np.random.default_rng(3), text if isinstance(text, bytes) else text.encode(), 0
    for _ in range(150):
        spoiled = bytearray(content[: random.integers(1, len(content))] if random.random() < 0.3 else content)
        for place in random.integers(0, min(len(spoiled), random.choice([300, 10**6])), 3):
            spoiled[place] = random.integers(256)
        try:
            assert np.isfinite(read(bytes(spoiled), unstated).acceleration_g).all()
        except InputError:
            refused += 1
    assert refused > 30


@pytest.mark.shared
@pytest.mark.parametrize(
    ("name", "count", "step_s", "pga_g"),
    [  # the peaks are those of each file's own header, or of the case
        ("peer/B-BAG270.AT2", 14488, 0.0029, 0.0581),
        ("peer/G01230.AT2", 5996, 0.005, 0.0688),
        ("itaca/19971014_152309ITDPC_NCR__NSX.DAT", 6560, 0.005, 130.573 / 980.665),
        ("itaca/IT.ARL..HGE.D.20140120.071240.C.ACC.ASC", 8997, 0.005, 1.127591 / 980.665),
        ("reference/shake2000/DIAM.ACC", 2000, 0.02, 0.1128945),
    ],
)
def test_real_records(name, count, step_s, pga_g):
    motion = read((MOTIONS / name).read_bytes())
    assert (len(motion.acceleration_g), motion.step_s) == (count, step_s)
    assert motion.pga_g == pytest.approx(pga_g, rel=1e-3)
