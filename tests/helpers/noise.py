"""Made-up ambient noise, and the files that instruments would write of it."""

import io
import struct
from datetime import datetime, timedelta

import numpy as np

from basics import needs

RATE_HZ = 100.0
START = datetime(2024, 2, 29, 10, 0, 0)


def layer_response(frequency_hz, f0_hz, contrast=0.15, damping=0.03):
    """A damped layer on an elastic half-space (Kramer 1996, eq. 7.26). Its first peak is at Vs/4H."""
    stiffer = np.sqrt(1 + 2j * damping)
    angle = np.pi / 2 * frequency_hz / f0_hz / stiffer
    return 1 / (np.cos(angle) + 1j * contrast * stiffer * np.sin(angle))


def bump(frequency_hz, peak_hz, height, width=0.15):
    return 1 + (height - 1) * np.exp(-0.5 * (np.log(np.maximum(frequency_hz, 1e-9) / peak_hz) / width) ** 2)


def shaped(response=None, seed=0, minutes=20, rate_hz=RATE_HZ):
    """Vertical, north and east, in counts. The horizontals go through the response, a function of frequency."""
    count = round(60 * minutes * rate_hz)
    samples = 1000 * np.random.default_rng(seed).standard_normal((3, count))
    if response is not None:
        samples[1:] = np.fft.irfft(np.fft.rfft(samples[1:]) * response(np.fft.rfftfreq(count, 1 / rate_hz)), count)
    return samples


def over_a_layer(f0_hz, **options):
    return shaped(lambda frequency_hz: layer_response(frequency_hz, f0_hz), **options)


def with_transients(samples, at_s, frequency_hz, rate_hz=RATE_HZ):
    """Ringing bursts on the horizontals, fifty times the noise."""
    samples, time_s = samples.copy(), np.arange(round(6 * rate_hz)) / rate_hz
    burst = 50 * samples[1].std() * np.exp(-time_s) * np.sin(2 * np.pi * frequency_hz * time_s)
    for first in np.round(np.multiply(at_s, rate_hz)).astype(int):
        samples[1:, first : first + len(burst)] += burst
    return samples


def trace(samples, channel, station="ST1", late_s=0.0, rate_hz=RATE_HZ, **header):
    obspy = needs("obspy")
    start = obspy.UTCDateTime(START) + late_s
    header = {"station": station, "channel": channel, "sampling_rate": rate_hz, "starttime": start, **header}
    return obspy.Trace(np.ascontiguousarray(samples), header)


def written(traces, kind="MSEED", **options):
    stream = io.BytesIO()
    needs("obspy").Stream(traces).write(stream, kind, **options)
    return stream.getvalue()


def miniseed(samples, channels=("EHZ", "EHN", "EHE"), station="ST1", late_s=0.0):
    """32-bit integers in records of 4096 bytes. Written here, so that reading is tested where there is no obspy."""
    records, per_record = [], (4096 - 64) // 4
    for series, channel in zip(samples, channels):
        for first in range(0, len(series), per_record):
            data = series[first : first + per_record].round().astype(">i4")
            start = START + timedelta(seconds=late_s + first / RATE_HZ)
            names = f"{len(records) + 1:06}D {station:5}  {channel:3}  ".encode()
            time = (start.year, start.timetuple().tm_yday, start.hour, start.minute, start.second)
            fixed = struct.pack(">2H3BxH", *time, start.microsecond // 100)
            fixed += struct.pack(">H2h3xB4x2H", len(data), round(RATE_HZ), 1, 1, 64, 48)
            blockette = struct.pack(">H2x3B9x", 1000, 3, 1, 12)  # integers, big-endian, 2**12 bytes
            records.append((names + fixed + blockette + data.tobytes()).ljust(4096, b"\0"))
    return b"".join(records)


def saf(samples, header="", number="%d", rate_hz=RATE_HZ):
    lines = ["SESAME ASCII data format (saf) v. 1", f"SAMP_FREQ = {rate_hz:g}", f"NDAT = {samples.shape[1]}"]
    lines += [*header.splitlines(), "####----", *(f"{number} {number} {number}" % tuple(row) for row in samples.T)]
    return "\n".join(lines) + "\n"


def tromino(samples, rate_hz=RATE_HZ):
    """Its columns go north, east, vertical."""
    minutes, seconds = divmod(round(samples.shape[1] / rate_hz), 60)
    header = (
        f"Site ID:\tLugo, Città 3\n\nInstrument:\tTRZ-0001\nNo. of channels:\t 3\nSampling rate:\t {rate_hz:g} Hz\n"
        f"Trace length:\t0h{minutes:02d}'{seconds:02d}''\n"
        "Channel labels:\n\tNORTH SOUTH\n\tEAST  WEST\n\tUP    DOWN\n\n"
        "Latitude:\t44°25.2000 N\nLongitude:\t011°54.6000 E\n\n"
        "NS         EW         Z\n[mm/s]     [mm/s]     [mm/s]\n\n"
    )
    return header + "".join(f"{north:.8f} {east:.8f} {up:.8f} \n" for up, north, east in samples.T / 1e6)
