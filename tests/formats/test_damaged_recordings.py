"""Seeded cuts and corruptions: each gives the samples that were whole, or our own error, in bounded memory."""

import tracemalloc

import numpy as np
import pytest
import recorders

import noise
from basics import needs
from microzona.core.hvsr.recording import Recording
from microzona.core.messages import InputError
from microzona.formats import files
from microzona.formats.noise import contents, miniseed
from microzona.formats.noise.stations import find_stations

SAMPLES = noise.shaped(minutes=0.25).round()
COUNT = SAMPLES.shape[1]
IN_TURNS = b"".join(noise.miniseed(SAMPLES[:, first:][:, :500], late_s=first / 100) for first in range(0, COUNT, 500))
SOUND = {  # with what divides the samples
    "a.mseed": (IN_TURNS, 1),
    "integers.mseed3": (recorders.miniseed3(SAMPLES), 1),
    "steim.mseed3": (recorders.miniseed3(SAMPLES, 11), 1),
    "integers.sg2": (recorders.seg2(SAMPLES, recorders.directions()), 1),
    "reals.sg2": (recorders.seg2(SAMPLES, recorders.directions(), code=4), 1),
    "seg_d.sg2": (recorders.seg2(SAMPLES, recorders.directions(), code=3, order=">"), 1),
    "a.saf": (noise.saf(SAMPLES).encode(), 1),
    "a.dat": (noise.tromino(SAMPLES).encode("cp1252"), 1e6),
    "a.001": (recorders.cityshark(SAMPLES).encode(), 64 * 13107.2),
    "a.minishark": (recorders.minishark(SAMPLES).encode(), 8000),
    "a.txt": (("t Z N E\n" + recorders.rows([np.arange(COUNT) / 100, *SAMPLES], number="%g")).encode(), 1),
}


def read(path, content):
    path.write_bytes(content)
    station = find_stations([path], path.parent)[0]
    if station.fault is not None:
        raise InputError("{fault}", fault=station.fault)
    return station.read()


@pytest.mark.parametrize("name", SOUND)
def test_a_cut_file_gives_its_first_samples_with_a_note_or_our_error(tmp_path, name):
    (whole, divisor), random, n_read = SOUND[name], np.random.default_rng(0), 0
    for length in (*random.integers(0, 700, 20), *random.integers(0, len(whole), 60)):
        try:
            found = read(tmp_path / name, whole[:length])
            (stretch,) = Recording.of(found.traces).stretches
        except InputError:
            continue
        n_read, held = n_read + 1, len(stretch.samples[0])
        is_plain = name == "a.txt"  # it declares no length, so a cut in its very last number cannot be seen
        samples = divisor * np.array(stretch.samples)
        np.testing.assert_allclose(samples[:, : held - is_plain], SAMPLES[:, : held - is_plain])
        if not is_plain and held < COUNT - 100:
            assert "cut short" in str(found.notes[0]) or "read up to there" in str(found.notes[0])
    assert n_read >= 10


@pytest.mark.parametrize("name", [name for name in SOUND if name not in ("a.saf", "a.dat")])
def test_a_corrupted_file_is_read_or_gives_our_error_in_bounded_memory(tmp_path, name):
    whole, random, n_refused = SOUND[name][0], np.random.default_rng(0), 0
    read(tmp_path / name, whole)
    tracemalloc.start()
    for _ in range(100):
        content = np.frombuffer(whole, np.uint8).copy()
        places = random.integers(0, random.choice([64, 640, len(content)]), random.choice([1, 4, 40]))
        content[places] = random.choice([0, 127, 128, 255, *b"9e-\n", *random.integers(0, 256, 4)], len(places))
        try:
            read(tmp_path / name, content.tobytes())
        except InputError:
            n_refused += 1
    peak_bytes = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert 10 < n_refused < 100
    assert peak_bytes < 10 * files.MEGABYTE


def lying_files():
    seg2 = bytearray(SOUND["integers.sg2"][0])
    last = int.from_bytes(seg2[40:44], "little")
    seg2[last + 4 : last + 12] = b"\xff" * 8
    return {
        "a.sg2": (bytes(seg2), "cut short"),
        "a.001": (SOUND["a.001"][0].replace(b"number: 1500", b"number: 50000000"), "cut short"),
        "integers.mseed3": (recorders.record3("FDSN:A_B__H_H_Z", bytes(64), 50_000_000, 3), "does not hold"),
        "steim.mseed3": (recorders.record3("FDSN:A_B__H_H_Z", bytes(64), 50_000_000, 11), "does not hold"),
        "huge.mseed3": (recorders.record3("FDSN:A_B__H_H_Z", bytes(64), 2**32 - 1, 3), "beyond the limit"),
    }


@pytest.mark.parametrize("name", lying_files())
def test_a_count_that_lies_takes_no_memory(tmp_path, name):
    content, expected = lying_files()[name]
    tracemalloc.start()
    try:
        told = str(read(tmp_path / name, content).notes[0])
    except InputError as error:
        told = str(error)
    peak_bytes = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert expected in told
    assert peak_bytes < 5 * files.MEGABYTE


@pytest.mark.parametrize("name", ["steim.mseed3", "a.001", "a.minishark"])
def test_the_limit_of_samples(tmp_path, monkeypatch, name):
    monkeypatch.setattr(contents, "MAX_SAMPLES", 1000)
    with pytest.raises(InputError, match="1,000 samples"):
        read(tmp_path / name, SOUND[name][0])


def test_three_cut_sac_files_are_read_as_far_as_the_shortest(tmp_path):
    named = {
        f"a_{axis}.sac": recorders.sac(series, f"HH{axis}")[: 632 + 4 * held + 1]
        for axis, series, held in zip("ZNE", SAMPLES, (1000, 900, 1000))
    }
    (station,) = recorders.stations_of(tmp_path, named)
    assert np.array_equal(recorders.samples_of(station), SAMPLES[:, :900])
    assert "9 of its 15 s are read" in recorders.notes_of(station)


def test_a_file_that_ends_before_its_last_component_says_that_it_is_cut(tmp_path):
    whole = noise.miniseed(SAMPLES)
    with pytest.raises(InputError, match="truncated: it ends before its three components have begun"):
        read(tmp_path / "a.mseed", whole[: len(whole) // 2 + 200])


def test_a_wrong_length_of_a_record_is_not_taken_for_the_end_of_the_file():
    content = bytearray(IN_TURNS)
    content[3 * 4096 + 54] = 20
    with pytest.raises(InputError, match="damaged"):
        miniseed.read(bytes(content))


@pytest.mark.filterwarnings("ignore::UserWarning")  # obspy's, on the record that it leaves out
@pytest.mark.parametrize("n_lost", [1, 200, 400, 500])
@pytest.mark.parametrize("is_padded", [False, True])
def test_steim_cut_in_its_last_record_equals_obspys_reading_of_the_rest(tmp_path, n_lost, is_padded):
    whole = noise.written([noise.trace(SAMPLES[0].astype("i4"), "HHZ")], encoding="STEIM2", reclen=512)[: 4 * 512]
    (tmp_path / "rest.mseed").write_bytes(whole[:-512])
    (station,) = miniseed.read(whole[:-n_lost] + bytes(n_lost * is_padded))
    assert np.array_equal(station.traces[0].samples, needs("obspy").read(str(tmp_path / "rest.mseed"))[0].data)
    assert "read up to there" in str(station.notes[0])
