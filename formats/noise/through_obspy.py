"""Other formats, where obspy is installed."""

from __future__ import annotations

import importlib.util
import tempfile
import warnings
from pathlib import Path

import numpy as np

from ...core.hvsr.channels import Channel
from ...core.hvsr.recording import Trace
from ...core.messages import InputError
from .contents import Contents, check_sample_count, is_usable_rate, unread

# Named one by one: left to guess, obspy also tries pickles, which run code, and formats that open other files.
FORMATS = (
    *("GCF", "GSE2", "GSE1", "SEG2", "SEISAN", "SACXY", "SH_ASC", "SLIST", "TSPAIR", "REFTEK130"),
    *("KINEMETRICS_EVT", "Y", "AH", "PDAS", "WIN", "DMX"),
)


def is_installed() -> bool:
    try:
        return importlib.util.find_spec("obspy") is not None
    except ValueError:
        return False


def read(content: bytes, with_samples: bool = True) -> list[Contents]:
    """Empty if obspy does not know the format."""
    try:
        from obspy.core.util.misc import buffered_load_entry_point as load
    except Exception as error:  # one built for another numpy fails in many ways
        raise InputError("obspy, which might read it, does not start ({cause})", cause=error) from error

    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        path = Path(folder) / "recording"  # some of its readers take nothing but a path
        path.write_bytes(content)
        for name in FORMATS:
            try:
                is_its_format = load("obspy", f"obspy.plugin.waveform.{name}", "isFormat")(str(path))
            except Exception:
                continue
            if is_its_format:
                try:
                    stream = load("obspy", f"obspy.plugin.waveform.{name}", "readFormat")(str(path))
                except Exception as error:
                    raise InputError(
                        "obspy takes it for {format}, but cannot read it ({cause}). Export it as miniSEED",
                        format=name,
                        cause=str(error)[:200],
                    ) from error
                return _by_station(list(stream), with_samples)
    return []


def _by_station(traces: list, with_samples: bool) -> list[Contents]:
    check_sample_count(sum(len(trace.data) for trace in traces))
    stations: dict[str, Contents] = {}
    for number, trace in enumerate(traces, start=1):
        stats, samples = trace.stats, np.asarray(trace.data)
        if is_usable_rate(stats.sampling_rate) and samples.dtype.kind in "iuf":
            seg2 = stats.get("seg2", {})
            name = stats.channel or seg2.get("REGISTRATION_DIRECTION") or (str(number) if len(traces) > 1 else "")
            if with_samples and stats.calib not in (0, 1):
                samples = samples * stats.calib
            stations.setdefault(stats.station, Contents(stats.station, is_in_utc=True)).traces.append(
                Trace(
                    Channel(name, float(stats.sampling_rate), stats.location),
                    stats.starttime.timestamp,
                    samples if with_samples else unread(len(samples)),
                )
            )
    return list(stations.values())
