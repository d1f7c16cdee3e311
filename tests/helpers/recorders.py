"""Writers of SEG-2, miniSEED 3, SAC and the Sharks' text, each from the description of its format."""

import struct
from datetime import timedelta, timezone

import numpy as np

from microzona.core.hvsr.recording import Recording
from microzona.formats import files
from microzona.formats.noise.stations import find_stations
from noise import RATE_HZ, START

START_S = START.replace(tzinfo=timezone.utc).timestamp()
SEG2_KINDS = {1: "i2", 2: "i4", 4: "f4", 5: "f8"}
MINISEED3_KINDS = {1: "<i2", 3: "<i4", 4: "<f4", 5: "<f8"}


def stations_of(folder, named_contents):
    for name, content in named_contents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return find_stations(files.files_in(folder), folder)


def samples_of(station, rate_hz=None, vertical=None):
    """Vertical, first and second horizontal."""
    (stretch,) = Recording.of(station.read(rate_hz, vertical).traces, vertical).stretches
    return np.array(stretch.samples)


def notes_of(station, *settings):
    return "; ".join(map(str, station.read(*settings).notes))


def rows(samples, separator=" ", number="%d"):
    return "".join(separator.join(number % value for value in row) + "\n" for row in np.transpose(samples))


def cityshark(samples, gain="64", position=("  0  0.000 ", "  0  0.000 "), rate_hz=RATE_HZ):
    header = (
        "Original file name: 02291000.001\nTransformed into: 240229_1000.001\nReadCity version: 3.0\n"
        f"Station serial number: 005\nStation software version: 0829\nChannel number: {len(samples)}\n"
        "Starting date: 29.02.2024\nStarting time: 10:00:00.000\nEnding date: 29.02.2024\nEnding time: 10:15:00.000\n"
        f"Sample rate: {rate_hz:g} Hz\nSample number: {samples.shape[1]}\nRecording duration: 15 mn\n"
        f"Conversion factor: 13107.2\nGain: {gain}\nClipped samples: 0.00%\n"
        f"Latitude : {position[1]}\nLongitude: {position[0]}\nAltitude : 0 m\nNo. satellites: 0\n"
        "Maximum amplitude: 4000 / 32768\n"
    )
    return header + rows(samples, "\t")


def minishark(samples, rate_hz=RATE_HZ):
    header = (
        "#Starting date:\t2024-02-29\n#Starting time:\t10:00:00\n"
        f"#Sample rate (sps):\t{rate_hz:g}\n#Sample number:\t{samples.shape[1]}\n#Conversion factor:\t1000\n#Gain:\t8\n"
    )
    return header + rows(samples, "\t")


def seg2(samples, own=None, common=("ACQUISITION_DATE 29/FEB/2024", "ACQUISITION_TIME 10:00:00"), code=2, order="<"):
    """`own` has the strings of each trace, which go after its SAMPLE_INTERVAL."""

    def block(strings):
        packed = b"".join(struct.pack(f"{order}H", len(each) + 3) + each.encode("cp1252") + b"\0" for each in strings)
        return packed + bytes(4 - len(packed) % 4 + 4)

    traces = []
    for series, strings in zip(samples, own or [()] * len(samples)):
        data = _seg_d(series, order) if code == 3 else np.asarray(series).astype(order + SEG2_KINDS[code]).tobytes()
        text = block([f"SAMPLE_INTERVAL {1 / RATE_HZ}", *strings])
        traces.append(
            struct.pack(f"{order}2H2IB19x", 0x4422, 32 + len(text), len(data), len(series), code) + text + data
        )
    head = struct.pack(f"{order}4H6B18x", 0x3A55, 1, 4 * len(traces), len(traces), 1, 0, 0, 1, 10, 0)
    pointers = np.cumsum([32 + 4 * len(traces) + len(block(common)), *map(len, traces[:-1])])
    return head + pointers.astype(f"{order}u4").tobytes() + block(common) + b"".join(traces)


def directions(names="ZYX"):
    return [[f"REGISTRATION_DIRECTION {name}"] for name in names]


def _seg_d(series, order):
    """Each sample must be a mantissa of 15 bits times a power of two."""
    packed = b""
    for group in np.reshape(series, (-1, 4)).astype(int).tolist():
        exponents = [max(abs(value).bit_length() - 15, 0) for value in group]
        mantissas = [abs(value) >> exponent ^ 0xFFFF * (value < 0) for value, exponent in zip(group, exponents)]
        packed += struct.pack(f"{order}5H", sum(each << 4 * place for place, each in enumerate(exponents)), *mantissas)
    return packed


def crc32c(message):
    """Bit by bit, as in RFC 3309."""
    state = 0xFFFFFFFF
    for byte in message:
        state ^= byte
        for _ in range(8):
            state = state >> 1 ^ 0x82F63B78 * (state & 1)
    return state ^ 0xFFFFFFFF


def record3(identifier, data, count, encoding, late_s=0.0, rate=RATE_HZ, extra=b""):
    start = START + timedelta(seconds=late_s)
    time = (1000 * start.microsecond, start.year, start.timetuple().tm_yday, start.hour, start.minute, start.second)
    lengths = (len(identifier), len(extra), len(data))
    record = struct.pack("<2s2BI2H4Bd2I2BHI", b"MS", 3, 0, *time, encoding, rate, count, 0, 1, *lengths)
    record += identifier.encode() + extra + data
    return record[:28] + struct.pack("<I", crc32c(record)) + record[32:]


def miniseed3(samples, encoding=3, per_record=300, **header):
    """The records of the three channels take turns, as a logger writes them."""
    records = []
    for first in range(0, len(samples[0]), per_record):
        for series, axis in zip(samples, "ZNE"):
            part = series[first : first + per_record]
            data = _steim(part, encoding) if encoding in (10, 11) else part.astype(MINISEED3_KINDS[encoding]).tobytes()
            records.append(record3(f"FDSN:IV_ST1_00_H_H_{axis}", data, len(part), encoding, first / RATE_HZ, **header))
    return b"".join(records)


def _steim(series, encoding):
    """One difference a word: of 32 bits in Steim 1, and of 30 in Steim 2."""
    steps = np.diff(series.astype(int), prepend=0).tolist()
    words = [(0, int(series[0])), (0, int(series[-1]))]
    words += [(3, step) if encoding == 10 else (2, 1 << 30 | step % 2**30) for step in steps]
    frames = b""
    for first in range(0, len(words), 15):
        frame = words[first : first + 15]
        codes = sum(code << 28 - 2 * place for place, (code, _) in enumerate(frame))
        frames += np.array([codes, *(word % 2**32 for _, word in frame)], ">u4").tobytes().ljust(64, b"\0")
    return frames


def sac(series, channel, scale=-12345, incidence=-12345):
    reals, integers = np.full(70, -12345, "<f4"), np.full(40, -12345, "<i4")
    reals[[0, 3, 5, 58]] = 1 / RATE_HZ, scale, 0, incidence
    integers[:7] = START.year, START.timetuple().tm_yday, START.hour, START.minute, START.second, 0, 6
    integers[[9, 15, 35]] = len(series), 1, 1
    texts = b"ST1".ljust(160) + channel.encode().ljust(32)
    return reals.tobytes() + integers.tobytes() + texts + np.asarray(series, "<f4").tobytes()
