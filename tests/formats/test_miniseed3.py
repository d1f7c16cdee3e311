import numpy as np
import pytest
import recorders
from recorders import START_S, record3, samples_of, stations_of

import noise
from microzona.core.messages import InputError
from microzona.formats.noise import miniseed3
from microzona.formats.noise.crc import crc32c

SAMPLES = noise.shaped(minutes=0.2).round()


def test_the_check_sums_of_rfc_3720():
    messages = [bytes(32), b"\xff" * 32, bytes(range(32)), bytes(range(31, -1, -1))]
    assert crc32c(messages).tolist() == [0x8A9136AA, 0x62A8AB43, 0x46DD794E, 0x113FDB5C]


def test_check_sums_of_any_length_equal_those_made_bit_by_bit():
    random = np.random.default_rng(0)
    messages = [random.bytes(length) for length in (4, 63, 64, 65, 128, 9000, *random.integers(4, 900, 30))]
    assert crc32c(messages).tolist() == list(map(recorders.crc32c, messages))


@pytest.mark.parametrize("encoding", [1, 3, 4, 5, 10, 11])
@pytest.mark.parametrize("rate", [100.0, -0.01])
def test_each_encoding_with_a_rate_or_a_period(tmp_path, encoding, rate):
    content = recorders.miniseed3(SAMPLES, encoding, 333, rate=rate, extra=b'{"FDSN":{"Time":{"Quality":90}}}')
    (station,) = stations_of(tmp_path, {"a.mseed3": content})
    assert (station.name, station.code, station.format) == ("a", "ST1", "miniSEED 3")
    assert np.array_equal(samples_of(station), SAMPLES)
    described = {(str(each.channel), each.channel.rate_hz, each.start_s) for each in station.read().traces}
    assert described == {(f"00.HH{axis}", 100, START_S) for axis in "ZNE"}


def test_text_empty_opaque_and_slow_records_are_passed_over():
    others = [
        record3("FDSN:IV_ST1__L_O_G", b"GPS locked", 10, 0, rate=0),
        record3("FDSN:IV_ST1_00_H_H_Z", b"", 0, 0, extra=b'{"FDSN":{}}'),
        record3("FDSN:IV_ST1_00_H_H_Z", b"abc", 3, 100),
        record3("FDSN:IV_ST1__V_M_Z", bytes(8), 2, 3, rate=-10),
    ]
    (station,) = miniseed3.read(b"".join(others) + recorders.miniseed3(SAMPLES) + bytes(100))
    assert np.array_equal([each.samples for each in station.traces], SAMPLES[::-1])
    assert not station.notes
    with pytest.raises(InputError, match="no samples of motion"):
        miniseed3.read(others[1])


@pytest.mark.parametrize(
    ("identifier", "station", "channel"),
    [
        ("FDSN:XX2024_LONGNAME__H_H_Z", "LONGNAME", "HHZ"),
        ("FDSN:X_A__H_VEL_Z", "A", "H_VEL_Z"),
        ("IV.A..EHZ", "A", "EHZ"),
    ],
)
def test_source_identifiers(identifier, station, channel):
    (found,) = miniseed3.read(record3(identifier, bytes(8), 2, 3, late_s=0.25))
    assert (found.station, found.traces[0].channel.name, found.traces[0].start_s) == (station, channel, START_S + 0.25)


def test_a_record_that_fails_its_check_sum_leaves_a_gap():
    content = bytearray(recorders.miniseed3(SAMPLES))
    content[len(content) // 4 + 500] ^= 1  # in the second record of the vertical
    (station,) = miniseed3.read(bytes(content))
    vertical = [(each.start_s - START_S, len(each.samples)) for each in station.traces if each.channel.name == "HHZ"]
    assert vertical == [(0, 300), (6, 600)]
    assert "1 of its 12 records fail their check sum" in str(station.notes[0])


def test_a_wrong_length_is_not_taken_for_the_end_of_the_file():
    content = bytearray(recorders.miniseed3(SAMPLES))
    content[len(content) // 4 + 39] = 127
    with pytest.raises(InputError, match="damaged"):
        miniseed3.read(bytes(content))


def test_the_limit_of_records(monkeypatch):
    monkeypatch.setattr(miniseed3, "MAX_RECORDS", 11)
    with pytest.raises(InputError, match="limit of 11 records"):
        miniseed3.read(recorders.miniseed3(SAMPLES))
