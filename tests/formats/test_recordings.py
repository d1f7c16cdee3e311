import io
import sys
import time
import tracemalloc
import zipfile
from pathlib import PurePosixPath

import numpy as np
import pytest
from recorders import samples_of, stations_of

import noise
from basics import ABSENT, SHARED, needs
from microzona.core.hvsr.recording import Recording
from microzona.core.messages import InputError
from microzona.formats import files
from microzona.formats.noise import contents, miniseed, reader, sac
from microzona.formats.noise.matching import match_sites
from microzona.formats.noise.stations import Station, find_stations
from noise import trace, written

RECORDINGS = SHARED / "data/hvsr/recordings"
SAMPLES = noise.shaped(minutes=0.2).round()
ENCODINGS = {"STEIM1": "i4", "STEIM2": "i4", "INT16": "i2", "INT32": "i4", "FLOAT32": "f4", "FLOAT64": "f8"}


def zipped(named_contents):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in named_contents.items():
            archive.writestr(name, content)
    return stream.getvalue()


def assert_same(ours, theirs):
    ours = sorted(ours, key=lambda each: (each.channel.name, each.start_s))
    theirs = sorted(theirs, key=lambda each: (each.stats.channel, each.stats.starttime))
    assert [each.channel.name for each in ours] == [each.stats.channel for each in theirs]
    for one, other in zip(ours, theirs):
        assert np.array_equal(one.samples, other.data)
        assert one.start_s == pytest.approx(other.stats.starttime.timestamp, abs=2e-6)
        assert one.channel.rate_hz == pytest.approx(other.stats.sampling_rate, rel=1e-6)


@pytest.mark.shared
def test_real_miniseed_and_sac_have_obspys_samples():
    paths = [path for path in RECORDINGS.iterdir() if path.suffix.lower() in (".mseed", ".miniseed", ".sac")]
    assert len(paths) == 7
    for path in paths:
        (station,) = reader.read(reader.File(path, PurePosixPath(path.name)))[1]
        assert_same(station.traces, needs("obspy").read(str(path), "SAC" if path.suffix == ".sac" else "MSEED"))


@pytest.mark.shared
def test_real_text_recordings():
    (tromino,), (saf,) = (find_stations(list(RECORDINGS.glob(name)), RECORDINGS) for name in ("*.zip", "*.saf"))
    assert (tromino.position.x, tromino.position.y) == pytest.approx((153 + 15.6937 / 60, -28 - 13.5111 / 60))
    assert samples_of(tromino)[:, 0].tolist() == [-0.00180056, -0.00534066, -0.00747692]
    assert samples_of(tromino).shape == (3, 22 * 60 * 512)
    assert np.array_equal(samples_of(saf), np.loadtxt(next(RECORDINGS.glob("*.saf")), skiprows=25).T)


def wandering(random, kind, count):
    """Its steps take every width from none to the widest that the encoding holds, in runs."""
    if kind[0] == "f":
        return (random.standard_normal(count) * 10.0 ** random.integers(-20, 20, count)).astype(kind)
    bits = np.repeat(random.integers(0, 16 if kind == "i2" else 29, count), random.integers(1, 16, count))[:count]
    return random.integers(-(2**bits), 2**bits).astype(kind)


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("byteorder", "<>")
def test_each_encoding_comes_back_from_obspys_writer(encoding, byteorder):
    for seed in range(25):
        random = np.random.default_rng(seed)
        rate_hz, late_s = random.choice([50, 62.5, 100, 128, 250, 512, 99.997]), random.integers(0, 10**9) / 1e6
        traces = [
            trace(
                wandering(random, ENCODINGS[encoding], random.choice([1, 2, 7, 999, 5000])), name, "A", late_s, rate_hz
            )
            for name in ("HHZ", "HHN", "HHE")
        ]
        content = written(traces, encoding=encoding, byteorder=byteorder, reclen=int(2 ** random.integers(8, 14)))
        assert_same(miniseed.read(content)[0].traces, traces)


def test_obspy_reads_the_miniseed_that_the_other_tests_use():
    content = noise.miniseed(SAMPLES, late_s=1.25)
    expected = [trace(each, name, late_s=1.25) for each, name in zip(SAMPLES, ("EHZ", "EHN", "EHE"))]
    assert_same(miniseed.read(content)[0].traces, expected)
    assert_same(miniseed.read(content)[0].traces, needs("obspy").read(io.BytesIO(content)))


def test_steim_1_holds_the_widest_steps():
    traces = [trace(np.array([0, 2**31 - 1, 0, -(2**31) + 1, -5, 3], np.int32), "HHZ")]
    assert_same(miniseed.read(written(traces, encoding="STEIM1"))[0].traces, traces)


def test_records_of_any_length_encoding_and_order_in_one_file():
    whole = SAMPLES[0].astype(np.int32)
    pieces = [
        written([trace(whole[first : first + 300], "HHZ", late_s=first / 100)], encoding=encoding, reclen=length)
        for first, encoding, length in ((300, "STEIM2", 512), (0, "INT32", 256), (600, "STEIM1", 4096))
    ]
    log = written([trace(np.frombuffer(b"GPS locked", "S1"), "LOG", rate_hz=0)], encoding="ASCII")
    after_a_gap = trace(whole[:50], "HHZ", late_s=60)
    content = b"".join([*pieces, log, b" " * 512, written([after_a_gap]), b"\0" * 1024])
    assert_same(miniseed.read(content)[0].traces, [trace(whole[:900], "HHZ"), after_a_gap])


@pytest.mark.parametrize("byteorder", "<>")
def test_sac_comes_back_from_obspys_writer(byteorder):
    for seed in range(10):
        random = np.random.default_rng(seed)
        given = trace(
            wandering(random, "f4", 500), "HHN", "A", random.integers(0, 10**6) / 1e3, random.choice([50, 128])
        )
        given.stats.sac = {"stla": 44.42, "stlo": 11.91}
        (station,) = sac.read(written([given], "SAC", byteorder=byteorder))
        assert_same(station.traces, [given])
        assert (station.position.x, station.position.y) == pytest.approx((11.91, 44.42), abs=2e-6)


SOUND = {
    "a.saf": noise.saf(SAMPLES).encode(),
    "a.dat": noise.tromino(SAMPLES).encode("cp1252"),
    "a.zip": zipped({"a.saf": noise.saf(SAMPLES)}),
    "a.hv": b"# GEOPSY output version 1.1\n# f0 from average 2\n"
    + b"".join(b"%d 2 1 4\n" % each for each in range(99)),
}
if "obspy" not in ABSENT:
    SOUND["a.sac"] = written([trace(SAMPLES[0], "HHZ")], "SAC")
    for _encoding, _kind in ENCODINGS.items():
        SOUND[f"{_encoding}.mseed"] = written([trace(SAMPLES[0].astype(_kind), "HHZ")], encoding=_encoding, reclen=512)


def read_all(path, content):
    path.write_bytes(content)
    for station in find_stations([path], path.parent):
        if station.fault is not None:
            raise InputError("{fault}", fault=station.fault)
        station.read()


@pytest.mark.parametrize("name", SOUND)
def test_a_corrupted_file_is_read_or_gives_our_error_in_bounded_time_and_memory(tmp_path, name):
    random, refused = np.random.default_rng(0), 0
    read_all(tmp_path / name, SOUND[name])
    tracemalloc.start()
    started = time.process_time()
    for _ in range(150):
        content = np.frombuffer(SOUND[name], np.uint8).copy()
        places = random.integers(0, random.choice([64, 640, len(content)]), random.choice([1, 4, 40]))
        content[places] = random.choice([0, 127, 128, 255, *random.integers(0, 256, 4)], len(places))
        try:
            read_all(tmp_path / name, content.tobytes())
        except InputError:
            refused += 1
    peak_bytes = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert refused > 10
    assert peak_bytes < 50 * files.MEGABYTE
    assert time.process_time() - started < 120  # against a loop, not a measure of speed


@pytest.mark.parametrize("name", [name for name in SOUND if name != "a.hv"])
def test_a_file_that_is_cut_in_its_header_gives_our_error(tmp_path, name):
    for length in (0, 1, 30, 60):
        with pytest.raises(InputError, match=r"again|Export"):
            read_all(tmp_path / name, SOUND[name][:length])


@pytest.mark.parametrize("encoding", ["STEIM1", "STEIM2"])
def test_a_changed_difference_fails_the_check_value(encoding):
    needs("obspy")
    content = bytearray(SOUND[f"{encoding}.mseed"])
    content[512 + 203] ^= 1
    with pytest.raises(InputError, match="do not add up"):
        miniseed.read(bytes(content))


def test_what_is_beyond_a_limit_is_not_unpacked(tmp_path, monkeypatch):
    needs("obspy")
    monkeypatch.setattr(contents, "MAX_SAMPLES", 1000)
    for name in ("STEIM2.mseed", "a.sac", "a.saf"):
        with pytest.raises(InputError, match="1,000 samples"):
            read_all(tmp_path / name, SOUND[name])
    monkeypatch.setattr(files, "MAX_UNPACKED_BYTES", files.MEGABYTE)
    with pytest.raises(InputError, match="1 MB"):
        read_all(tmp_path / "a.zip", zipped({"a.saf": noise.saf(SAMPLES) + " " * files.MEGABYTE}))


@pytest.mark.parametrize(
    "rewrite",
    [
        lambda text: text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace(".", ",").replace("v, 1", "v. 1").encode(),
        lambda text: (text + "\n\n\x1a").encode(),
    ],
)
def test_text_recordings_as_programs_save_them(tmp_path, rewrite):
    texts = {"a.saf": noise.saf(SAMPLES / 8, "STA_CODE = Città 3", "%.3f"), "b.dat": noise.tromino(SAMPLES)}
    saf, tromino = stations_of(tmp_path, {name: rewrite(text) for name, text in texts.items()})
    assert np.array_equal(samples_of(saf), SAMPLES / 8)
    assert samples_of(tromino) == pytest.approx(SAMPLES / 1e6)
    assert (saf.code, tromino.code) == ("Città 3", "Città 3")
    assert (tromino.position.x, tromino.position.y) == pytest.approx((11.91, 44.42))


def test_saf_columns_follow_their_names_and_their_rotation(tmp_path):
    header = "CH0_ID = E\nCH1_ID = S Z\nCH2_ID = N\nNORTH_ROT = 25"
    named, plain = stations_of(tmp_path, {"a.saf": noise.saf(SAMPLES[[2, 0, 1]], header), "b.saf": noise.saf(SAMPLES)})
    assert np.array_equal(samples_of(named), SAMPLES)
    assert [Recording.of(each.read().traces).azimuth_deg for each in (named, plain)] == [25, 0]


@pytest.mark.parametrize("header", ["CH1_ID=N\nCH2_ID=E\nCH3_ID=Z", "CH0_ID=Nord\nCH1_ID=Est\nCH2_ID=geofono 3"])
def test_saf_channels_that_are_named_out_of_the_standard(tmp_path, header):
    texts = {"a.saf": noise.saf(SAMPLES[[1, 2, 0]], header), "b.saf": noise.saf(SAMPLES, "CH0_ID = Est")}
    named, unclear = stations_of(tmp_path, texts)
    assert np.array_equal(samples_of(named), SAMPLES)
    with pytest.raises(InputError, match="Name them V, N and E"):
        unclear.read()


def test_files_that_follow_on_each_other_are_one_station(tmp_path):
    named = {
        f"HV1/10{part}.mseed": noise.miniseed(SAMPLES[:, 400 * part :][:, :400], late_s=4 * part) for part in range(3)
    }
    whole, later = stations_of(tmp_path, {**named, "HV1/later.mseed": noise.miniseed(SAMPLES, late_s=600)})
    assert (whole.name, later.name) == ("HV1", "later")
    assert np.array_equal(samples_of(whole), SAMPLES)


def one_component(number, channel, **header):
    return noise.miniseed(SAMPLES[number : number + 1], [channel], **header)


@pytest.mark.parametrize(
    ("pattern", "channels", "name"),
    [
        ("HV1_{}.mseed", ("EHZ", "EHN", "EHE"), "HV1"),
        ("IV.HV1..EH{}.D.2024.060", ("EHZ", "EHN", "EHE"), "IV.HV1.D.2024.060"),
        ("HV1{}.msd", ("", "", ""), "HV1"),
        ("HV1/{}.mseed", ("EHZ", "EH1", "EH2"), "HV1"),
        ("HV1.pri{number}", ("EHZ", "EHN", "EHE"), "HV1"),
    ],
)
def test_three_files_make_one_station(tmp_path, pattern, channels, name):
    named = {
        pattern.format(letter, number=number): one_component(number, channel)
        for number, (letter, channel) in enumerate(zip("ZNE", channels))
    }
    (station,) = stations_of(tmp_path, named)
    assert station.name == name
    assert np.array_equal(samples_of(station), SAMPLES)


def test_one_of_three_files_brings_the_other_two(tmp_path):
    names = {f"{site}_{letter}.mseed": (number, letter) for site in "AB" for number, letter in enumerate("ZNE")}
    stations_of(tmp_path, {name: one_component(number, f"EH{letter}") for name, (number, letter) in names.items()})
    (station,) = find_stations([tmp_path / "B_N.mseed"], tmp_path)
    assert sorted(map(str, station.files)) == ["B_E.mseed", "B_N.mseed", "B_Z.mseed"]


def test_stations_have_names_of_their_own_in_natural_order(tmp_path):
    whole = noise.miniseed(SAMPLES)
    two = noise.miniseed(SAMPLES, station="K1") + noise.miniseed(SAMPLES, station="K2")
    named = {"HV10.mseed": whole, "HV2.mseed": whole, "P1/rec.mseed": whole, "P2/rec.mseed": whole, "both.mseed": two}
    stations = stations_of(tmp_path, {**named, "photo.jpg": b"\xff\xd8", "x.zip": zipped({"in/Q.mseed": whole})})
    assert [station.name for station in stations] == ["HV2", "HV10", "K1", "K2", "P1", "P2", "Q"]


def test_other_formats_go_through_obspy_and_ours_need_none(tmp_path, monkeypatch):
    traces = [trace(each.astype(np.int32), f"HH{name}") for each, name in zip(SAMPLES, "ZNE")]
    needs("obspy").Stream(traces).write(str(tmp_path / "a.gse"), "GSE2")
    named = {"b.mseed": written(traces), "c.saf": noise.saf(SAMPLES)}
    stations = stations_of(tmp_path, named)
    assert [np.array_equal(samples_of(each), SAMPLES) for each in stations] == [True] * 3
    for module in [name for name in sys.modules if name.split(".")[0] == "obspy"]:
        monkeypatch.setitem(sys.modules, module, None)
    assert [np.array_equal(samples_of(each), SAMPLES) for each in stations_of(tmp_path, {})] == [True] * 2
    with pytest.raises(InputError, match="install obspy"):
        find_stations([tmp_path / "a.gse"], tmp_path)


def test_a_pickle_is_never_opened(tmp_path):
    with pytest.raises(InputError, match="There is no recording"):
        stations_of(tmp_path, {"a.bin": written([trace(SAMPLES[0], "HHZ")], "PICKLE")})


@pytest.mark.parametrize(
    ("path", "code", "ids", "expected"),
    [
        ("hv_01", "", ["HV10", "HV1"], [1]),
        ("HV3/rec", "", ["HV3", "HV4"], [0]),
        ("2024-02-29_P12_a", "", ["P1", "P12", "29"], [1]),
        ("rec", "ST1", ["ST2", "st1"], [1]),
        ("HV2", "HV1", ["HV1", "HV2"], [1]),
        ("2/HV1_a", "", ["2", "HV1"], [1]),
        ("HV07", "", ["7", "70"], [0]),
        ("HV1", "", ["HV10", "HV11"], []),
        ("HV1", "", ["HV1", "HV1"], [0, 1]),
    ],
)
def test_a_recording_finds_its_site(path, code, ids, expected):
    station = Station(PurePosixPath(path).name, [], PurePosixPath(path), code)
    assert match_sites([station], ids, [None] * len(ids))[0].rows == expected


def test_a_header_that_kept_an_earlier_sites_name_does_not_take_that_site():
    stations = [Station(name, [], PurePosixPath(name), "HV1") for name in ("extra", "HV1")]
    assert [match.rows for match in match_sites(stations, ["HV1"], [None])] == [[], [0]]
