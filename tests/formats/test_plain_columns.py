from datetime import timedelta

import numpy as np
import pytest
from recorders import START_S, notes_of, rows, samples_of, stations_of

import noise
from basics import SHARED
from microzona.core.hvsr.recording import Recording
from microzona.core.messages import InputError
from microzona.formats.noise import plain
from microzona.formats.noise.columns import HEAD_BYTES
from microzona.formats.noise.stations import find_stations

SAMPLES = noise.shaped(minutes=0.5).round() / 8
COUNT = SAMPLES.shape[1]
TIMES_S = np.arange(COUNT) / 100
NUMBER = "%.3f"


def station_of(folder, text):
    (station,) = stations_of(folder, {"a.csv": text})
    assert station.format == "plain columns"
    return station


@pytest.mark.parametrize("separator", [" ", "\t", ";", ",", ", ", "|", "   ", '","'])
@pytest.mark.parametrize("has_times", [False, True])
@pytest.mark.parametrize("above", ["", "# Lugo, via Roma\n# Instrument: geofono 4.5 Hz\n\n"])
def test_any_separator_with_titles(tmp_path, separator, has_times, above):
    titles, columns = ["t", "E", "Z", "N"][not has_times :], [TIMES_S, *SAMPLES[[2, 0, 1]]][not has_times :]
    body = separator.join(titles) + "\n" + rows(columns, separator, NUMBER)
    body = "".join(f'"{line}"\n' for line in body.splitlines()) if '"' in separator else body
    texts = [body] if separator.startswith(",") else [body, body.replace(".", ",")]
    for text in texts:
        station = station_of(tmp_path, above + text)
        assert np.array_equal(samples_of(station, None if has_times else 100), SAMPLES)
        assert station.read(None if has_times else 100).traces[0].channel.rate_hz == 100


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_any_encoding_and_end_of_line(tmp_path, encoding, ending):
    text = "Città\nVerticale;Nord;Est\n" + rows(SAMPLES, ";", NUMBER) + ";;\n\n"
    assert np.array_equal(samples_of(station_of(tmp_path, text.replace("\n", ending).encode(encoding)), 100), SAMPLES)


@pytest.mark.parametrize(
    "titles",
    [
        "NS [mm/s] EW [mm/s] UD [mm/s]",
        "# columns: EHN EHE EHZ",
        "N-S\tE-W\tVert.\n[V]\t[V]\t[V]",
        "y x z",
        "vel_n,vel_e,vel_z",
        "North East geophone",
    ],
)
def test_titles_that_name_the_vertical(tmp_path, titles):
    station = station_of(tmp_path, f"{titles}\n{rows(SAMPLES[[1, 2, 0]], number=NUMBER)}")
    assert np.array_equal(samples_of(station, 100, "1"), SAMPLES)


def test_neither_the_rate_nor_the_vertical_is_guessed(tmp_path):
    station = station_of(tmp_path, rows(SAMPLES[[1, 0, 2]], number=NUMBER))
    with pytest.raises(InputError, match="set SAMPLE_RATE"):
        station.read()
    for vertical in (None, "4", "Z"):
        with pytest.raises(InputError, match="set VERTICAL to one of 1, 2, 3"):
            station.read(100, vertical)
    assert np.array_equal(samples_of(station, 100, "2"), SAMPLES)
    assert "SAMPLE_RATE, 100 Hz; column 2 of its file is the vertical" in notes_of(station, 100, "2")


@pytest.mark.parametrize(
    ("titles", "vertical"), [("", "4"), ("t ch1 ch2 ch3\n", "CH3"), ("t ch1 ch2 ch3\n", "3"), ("t a b c\n", "4")]
)
def test_the_vertical_beside_a_column_of_times(tmp_path, titles, vertical):
    station = station_of(tmp_path, titles + rows([TIMES_S, *SAMPLES[[1, 2, 0]]], number=NUMBER))
    assert np.array_equal(samples_of(station, None, vertical), SAMPLES)


@pytest.mark.parametrize(
    ("above", "times", "rate_hz"),
    [
        ("# sampling rate: 128 Hz\nZ N E", None, 128),
        ("# Instrument: X\n# Sampling rate: 128 Hz\nZ N E", None, 128),
        ("Frequenza di campionamento (Hz) = 62,5\nZ N E", None, 62.5),
        ("% station A, fs=0.25 kHz\nZ N E", None, 250),
        ("# dt = 4 ms\nZ N E", None, 250),
        ("# dt = 0.004\nZ N E", None, 250),
        ("# dt = 4\nZ N E", None, 50),
        ("time [ms] Z N E", 4 * np.arange(COUNT), 250),
        ("time Z N E\nms V V V", 4 * np.arange(COUNT), 250),
        ("t Z N E", np.arange(COUNT) / 512, 512),
        ("n Z NS EW", np.arange(COUNT), 50),
        ("t Z N E", 20 * np.arange(COUNT), 50),
    ],
)
def test_the_files_own_rate_goes_before_the_users(tmp_path, above, times, rate_hz):
    station = station_of(tmp_path, f"{above}\n" + rows(SAMPLES if times is None else [times, *SAMPLES], number=NUMBER))
    assert station.read(50).traces[0].channel.rate_hz == pytest.approx(rate_hz, rel=1e-4)
    assert np.array_equal(samples_of(station, 50), SAMPLES)
    assert ("goes before SAMPLE_RATE" in notes_of(station, 50)) == (rate_hz != 50)


@pytest.mark.parametrize(
    ("pattern", "separator", "start_s"),
    [("%Y-%m-%dT%H:%M:%S.%fZ", ",", START_S), ("%d/%m/%Y %H:%M:%S,%f", ";", START_S), ("%H:%M:%S.%f", " ", 36_000)],
)
def test_times_by_the_clock(tmp_path, pattern, separator, start_s):
    stamps = [f"{noise.START + timedelta(seconds=time_s):{pattern}}" for time_s in TIMES_S]
    lines = (f"{stamp}{separator}{row}\n" for stamp, row in zip(stamps, rows(SAMPLES, separator, NUMBER).splitlines()))
    station = station_of(tmp_path, separator.join("tZNE") + "\n" + "".join(lines))
    assert np.array_equal(samples_of(station), SAMPLES)
    assert {(each.start_s, each.channel.rate_hz) for each in station.read().traces} == {
        (start_s if start_s == START_S else 0, 100)
    }


def test_a_gap_in_the_times_is_a_gap(tmp_path):
    station = station_of(tmp_path, "t Z N E\n" + rows([TIMES_S + 60 * (TIMES_S >= 10), *SAMPLES], number=NUMBER))
    stretches = Recording.of(station.read().traces).stretches
    assert [(round(each.start_s, 3), len(each.samples[0])) for each in stretches] == [(0, 1000), (70, 2000)]


@pytest.mark.parametrize(
    ("above", "times", "fault"),
    [
        ("", TIMES_S % 20, "do not go forward at sample 2,001"),
        ("", np.where(TIMES_S < 20, TIMES_S, 2 * TIMES_S - 20), "not evenly spaced"),
        ("# rate: 200 Hz\n", TIMES_S, "header gives 200 Hz, and its times 100 Hz"),
        ("", 10 * np.arange(COUNT), "unit of its times is not known"),
    ],
)
def test_times_that_give_no_one_rate(tmp_path, above, times, fault):
    with pytest.raises(InputError, match=fault):
        station_of(tmp_path, f"{above}t Z N E\n" + rows([times, *SAMPLES], number=NUMBER)).read()


def test_a_faulty_line_near_the_top_is_named(tmp_path):
    lines = rows(SAMPLES, ";").splitlines(keepends=True)
    with pytest.raises(InputError, match="line 12 is not 3 numbers, but '1 2'"):
        station_of(tmp_path, "".join(["Z;N;E\n", *lines[:10], "1;;2\n", *lines[10:]])).read(100)


@pytest.mark.parametrize(("n_lost", "n_rows"), [(1, COUNT), (2, COUNT - 1), (5, COUNT - 1)])
def test_a_last_number_that_has_lost_its_exponent_is_left_out(tmp_path, n_lost, n_rows):
    station = station_of(tmp_path, "Z N E\n" + rows(SAMPLES / 1e12, number="%.6e")[:-n_lost])
    np.testing.assert_allclose(samples_of(station, 100), SAMPLES[:, :n_rows] / 1e12)
    assert ("its last line is not a whole row" in notes_of(station, 100)) == (n_rows < COUNT)


def test_columns_that_are_left_unread_are_told(tmp_path):
    station = station_of(tmp_path, "Z N E temp\n" + rows([*SAMPLES, SAMPLES[0] + 20], number=NUMBER))
    assert np.array_equal(samples_of(station, 100), SAMPLES)
    assert "its columns 4 are not read" in notes_of(station, 100)


def test_counts_on_an_offset_and_slow_waves_are_recordings():
    slow = 30_000 * np.sin(2 * np.pi * 0.2 * TIMES_S + [[0], [1], [2]])
    for samples in (8 * SAMPLES + [[16_000], [-900], [2**19]], slow + SAMPLES, slow / 100 + SAMPLES / 50 + 16_000):
        assert plain.is_plain(rows(samples).encode()[:HEAD_BYTES])
        assert plain.is_plain(rows([TIMES_S, *samples], number="%.2f").encode()[:HEAD_BYTES])


@pytest.mark.shared
@pytest.mark.parametrize("name", ["UT.STN11.A2_C150.miniseed", "SampleHVSRSite05.MSEED", "mt_20211122_133110.saf"])
def test_real_noise_with_no_titles_is_a_recording(name):
    folder = SHARED / "data/hvsr/recordings"
    samples = samples_of(find_stations([folder / name], folder)[0])
    for first in np.linspace(0, samples.shape[1] - COUNT, 5).astype(int):
        part = samples[:, first : first + COUNT]
        for columns in (part, [TIMES_S, *part]):
            assert plain.is_plain(rows(columns, number="%.2f").encode()[:HEAD_BYTES])


def not_recordings():
    random, depth_m = np.random.default_rng(0), np.arange(1, 3001) / 100
    layers = np.repeat(random.lognormal(0, 1, (3, 30)), 100, axis=1) * random.lognormal(0, 0.05, (3, 3000))
    sites = random.uniform([[7e5], [4.9e6], [150]], [[7.02e5], [4.902e6], [800]], (3, 3000))
    degrees = random.uniform([[11], [44], [0.5]], [[12], [45], [3]], (3, 3000))
    curve = noise.bump(depth_m, 2.5, 5)
    return {
        "cone": rows([depth_m, *layers], number=NUMBER),
        "cone of three columns": rows([depth_m, *layers[:2]], number=NUMBER),
        "titled cone": "Prof (m);qc;fs;u2\n" + rows([depth_m, *random.uniform(1, 9, (3, 3000))], ";", NUMBER),
        "sites": rows(sites),
        "titled sites": "E,N,Z\n" + rows(sites, ","),
        "degrees": "x y z\n" + rows(degrees, number="%.5f"),
        "few sites": rows(SAMPLES[:, :200]),
        "curve": rows([depth_m, curve, curve / 1.3, curve * 1.3], number=NUMBER),
        "five columns": rows([*SAMPLES, *SAMPLES[:2]]),
    }


@pytest.mark.parametrize("name", not_recordings())
def test_a_table_is_no_recording(name):
    assert not plain.is_plain(not_recordings()[name].encode()[:HEAD_BYTES])


@pytest.mark.shared
@pytest.mark.parametrize("folder", ["cpt", "hvsr/points", "hvsr/geopsy", "boreholes", "case_histories", "italy"])
def test_no_real_table_is_a_recording(folder):
    paths = [path for path in (SHARED / "data" / folder).rglob("*") if path.is_file()]
    assert paths
    for path in paths:
        with path.open("rb") as stream:
            assert not plain.is_plain(stream.read(HEAD_BYTES)), path
