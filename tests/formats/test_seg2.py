import gzip
import io
from pathlib import Path

import numpy as np
import pytest
import recorders
from recorders import START_S, directions, notes_of, samples_of, stations_of

import noise
from basics import SHARED, needs
from microzona.core.messages import InputError
from microzona.formats import seg2

SAMPLES = noise.shaped(minutes=0.2).round()
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")  # obspy's, on every SEG-2 file


def assert_equals_obspy(content):
    record, stream = seg2.read(content), needs("obspy").read(io.BytesIO(content), "SEG2")
    assert len(record.traces) == len(stream) > 0
    for ours, theirs in zip(record.traces, stream):
        assert np.array_equal(ours.samples, theirs.data)
        assert (ours.interval_s, ours.descaling_factor or 1) == (theirs.stats.delta, theirs.stats.calib)
        assert record.time_s == theirs.stats.starttime.timestamp
        strings = {
            key: "\n".join(filter(None, text)) if key == "NOTE" else text for key, text in theirs.stats.seg2.items()
        }
        assert dict(ours.strings) == strings


@pytest.mark.shared
@pytest.mark.parametrize("name", ["wellington/6.dat", "wellington/26.dat", "wellington/38.dat", "seg2_other/4.dat"])
def test_real_shots_equal_obspys(name):
    assert_equals_obspy((SHARED / "data/surface_waves" / name).read_bytes())


@pytest.mark.shared
def test_the_geometry_of_a_real_shot():
    record = seg2.read((SHARED / "data/surface_waves/wellington/7.dat").read_bytes())
    assert [trace.receiver_location for trace in record.traces] == [(2.0 * number,) for number in range(24)]
    assert {(trace.source_location, trace.delay_s) for trace in record.traces} == {((-5.0,), -0.5)}
    assert record.metres_per_unit == 1


@pytest.mark.parametrize("name", ["20180307_031245000.0.seg2", "20130107_103041000.CET.3c.cont.0.seg2.gz"])
def test_obspys_own_files_equal_obspys(name):
    path = Path(needs("obspy").__file__).parent / "io/seg2/tests/data" / name
    if not path.exists():
        pytest.skip("this obspy has no test data")
    assert_equals_obspy(gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes())


def wide_samples(code):
    random = np.random.default_rng(code)
    samples = random.integers(-(2**15) + 1, 2**15, (3, 400))
    return samples * 2 ** random.integers(0, 1 if code == 1 else 16, samples.shape)


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("code", [1, 2, 3, 4, 5])
def test_every_format_of_samples_in_either_byte_order(code, order):
    content = recorders.seg2(wide_samples(code), code=code, order=order)
    assert np.array_equal([trace.samples for trace in seg2.read(content).traces], wide_samples(code))


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("code", [1, 2, 3, 4, 5])
def test_obspy_reads_the_same_from_these_files(code, order):
    assert_equals_obspy(recorders.seg2(wide_samples(code), [["DESCALING_FACTOR 0.25"]] * 3, code=code, order=order))


def test_the_strings_of_a_shot():
    own = ["DELAY -0,02", "DESCALING_FACTOR 2.5E-001", "RECEIVER_LOCATION 4.0 1.5 -2", "SOURCE_LOCATION ?", "STACK 3"]
    common = [
        "ACQUISITION_DATE 02/29/2024",
        "ACQUISITION_TIME 10:00:00",
        "UNITS FEET",
        "NOTE Città\n linea 2",
        "NOTE b",
    ]
    record = seg2.read(recorders.seg2([[4, -8]], [own], common))
    (trace,) = record.traces
    assert (record.time_s, record.metres_per_unit, trace.strings["NOTE"]) == (START_S, 0.3048, "Città\nlinea 2\nb")
    assert (trace.delay_s, trace.stack, trace.descaled().tolist()) == (-0.02, 3, [1, -2])
    assert (trace.receiver_location, trace.source_location) == ((4, 1.5, -2), ())


def test_a_cut_shot_is_refused_unless_the_caller_can_use_a_part():
    content = recorders.seg2(SAMPLES)[:-402]
    with pytest.raises(InputError, match="2 of its 3 traces are whole"):
        seg2.read(content)
    record = seg2.read(content, may_be_cut=True)
    assert record.is_cut
    assert np.array_equal(record.traces[2].samples, SAMPLES[2, :-101])


def test_traces_that_share_their_bytes_are_refused():
    content = bytearray(recorders.seg2(SAMPLES))
    content[36:40] = content[32:36]
    with pytest.raises(InputError, match="overlaps"):
        seg2.read(bytes(content))


@pytest.mark.parametrize(("limit", "unit"), [("MAX_SAMPLES", "samples"), ("MAX_STRINGS", "strings")])
def test_the_limits(monkeypatch, limit, unit):
    monkeypatch.setattr(seg2, limit, 4)
    with pytest.raises(InputError, match=f"limit of 4 {unit}"):
        seg2.read(recorders.seg2(SAMPLES))


@pytest.mark.parametrize(
    "own",
    [
        directions("YXZ"),
        directions("NEV"),
        [["RECEIVER SH_HORIZONTAL_GEOPHONE"], ["RECEIVER SV_HORIZONTAL_GEOPHONE"], ["RECEIVER VERTICAL_GEOPHONE"]],
        [
            [f"NOTE RANGE 2.5 V\nComponente {name}", "RECEIVER VERTICAL_GEOPHONE"]
            for name in ("N-S", "E-W", "Verticale")
        ],
    ],
)
def test_the_header_tells_the_components_of_noise(tmp_path, own):
    (station,) = stations_of(tmp_path, {"a.dat": recorders.seg2(SAMPLES[[1, 2, 0]], own)})
    assert np.array_equal(samples_of(station), SAMPLES)


@pytest.mark.parametrize("own", [None, directions("ZZZ"), [["RECEIVER VERTICAL_GEOPHONE"]] * 3])
def test_traces_with_no_direction_of_their_own_need_the_users_word(tmp_path, own):
    (station,) = stations_of(tmp_path, {"a.sg2": recorders.seg2(SAMPLES[[1, 0, 2]], own)})
    with pytest.raises(InputError, match=r"\(1, 2, 3\) is named as the vertical: set VERTICAL"):
        samples_of(station)
    assert np.array_equal(samples_of(station, vertical="2"), SAMPLES)


def test_two_sensors_three_files_a_spare_channel_and_a_shot(tmp_path):
    named = {f"b_{name}.sg2": recorders.seg2([series]) for name, series in zip("ZNE", SAMPLES)}
    named["a.sg2"] = recorders.seg2([*SAMPLES, *2 * SAMPLES], directions("ZYXZYX"))
    named["c.sg2"] = recorders.seg2([SAMPLES[1], *SAMPLES], [["TRACE_TYPE UPHOLE"], *directions()])
    *whole, shot = stations_of(tmp_path, {**named, "shot.dat": recorders.seg2(np.tile(SAMPLES, (8, 1)))})
    assert [station.name for station in whole] == ["a_1", "a_2", "b", "c"]
    for station, factor in zip(whole, (1, 2, 1, 1)):
        assert np.array_equal(samples_of(station), factor * SAMPLES)
    assert "24 traces and no three components, like a shot" in str(shot.fault)


@pytest.mark.parametrize(
    ("vertical", "horizontal", "factor", "note"),
    [
        (["DESCALING_FACTOR 0.1", "FIXED_GAIN 20 DB"], ["DESCALING_FACTOR 1", "FIXED_GAIN 0 DB"], 0.1, ""),
        (["FIXED_GAIN 20 DB"], ["FIXED_GAIN 0 DB"], 0.1, "(20, 0, 0 dB) are taken out"),
        (["STACK 10"], ["STACK 1"], 0.1, ""),
        (["DESCALING_FACTOR 1", "FIXED_GAIN 20"], ["DESCALING_FACTOR 1", "FIXED_GAIN 0"], 1, "are not taken out"),
        (["DESCALING_FACTOR 0.1"], [], 0.1, "only some of its traces"),
    ],
)
def test_a_gain_that_differs_is_applied_or_questioned(tmp_path, vertical, horizontal, factor, note):
    own = [name + more for name, more in zip(directions(), (vertical, horizontal, horizontal))]
    (station,) = stations_of(tmp_path, {"a.sg2": recorders.seg2(SAMPLES, own)})
    assert samples_of(station) == pytest.approx(SAMPLES * [[factor], [1], [1]])
    assert note in notes_of(station) if note else not notes_of(station)


def test_files_with_no_date_are_never_joined(tmp_path):
    content = recorders.seg2(SAMPLES[:, :100], directions(), common=())
    assert len(stations_of(tmp_path, {"a.sg2": content, "b.sg2": content})) == 2
