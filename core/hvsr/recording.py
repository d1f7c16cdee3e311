"""The three components of a station, cut to the time that they share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..messages import InputError
from .channels import Channel, component_of, one_sensor, senses_motion

_JITTER_SAMPLES = 2.0  # ours: a clock that is corrected by this little makes no gap


@dataclass(frozen=True)
class Trace:
    """Samples of one channel with no gap."""

    channel: Channel
    start_s: float
    samples: np.ndarray
    azimuth_deg: float | None = None  # of a horizontal, clockwise from north, if its header gives one

    @property
    def end_s(self) -> float:
        return self.start_s + len(self.samples) / self.channel.rate_hz

    def between(self, start_s: float, end_s: float) -> Trace:
        """It has no samples if it lies outside these times."""
        first, end = (max(round((time_s - self.start_s) * self.channel.rate_hz), 0) for time_s in (start_s, end_s))
        return replace(self, start_s=self.start_s + first / self.channel.rate_hz, samples=self.samples[first:end])


class Stretch(NamedTuple):
    start_s: float  # from the start of the recording
    samples: Sequence[np.ndarray]  # vertical, first and second horizontal, of one length


@dataclass(frozen=True)
class Recording:
    channels: tuple[Channel, Channel, Channel]
    stretches: Sequence[Stretch]
    azimuth_deg: float | None = 0.0  # of the first horizontal; None if it is not known
    unused: tuple[Channel, ...] = ()  # of other sensors in the same files

    @property
    def rate_hz(self) -> float:
        return self.channels[0].rate_hz

    @property
    def duration_s(self) -> float:
        return sum(len(stretch.samples[0]) for stretch in self.stretches) / self.rate_hz

    @classmethod
    def of_arrays(cls, vertical: np.ndarray, north: np.ndarray, east: np.ndarray, rate_hz: float) -> Recording:
        return cls.of([Trace(Channel(name, rate_hz), 0.0, each) for name, each in zip("ZNE", (vertical, north, east))])

    @classmethod
    def of(cls, traces: Sequence[Trace], vertical: str | None = None) -> Recording:
        traces = [trace for trace in traces if len(trace.samples)]
        found = list(dict.fromkeys(trace.channel for trace in traces))
        channels = one_sensor(found, vertical)
        components = [_joined([trace for trace in traces if trace.channel == channel]) for channel in channels]
        stretches = _shared(components)
        if not stretches:
            raise InputError("its components were not recorded at the same time: check that the files belong together")
        azimuth_deg = components[1][0].azimuth_deg
        if azimuth_deg is None and component_of(channels[1].name) == "N":
            azimuth_deg = 0.0
        from_start = [Stretch(start - stretches[0].start_s, samples) for start, samples in stretches]
        unused = tuple(channel for channel in found if channel not in channels and senses_motion(channel))
        return cls(channels, from_start, azimuth_deg, unused)


def _joined(traces: Sequence[Trace]) -> list[Trace]:
    """In order of time. Where two overlap, the earlier one stands."""
    runs: list[tuple[Trace, float, list[np.ndarray]]] = []
    end_s = -np.inf
    for trace in sorted(traces, key=lambda trace: trace.start_s):
        late = (trace.start_s - end_s) * trace.channel.rate_hz
        if late > _JITTER_SAMPLES:
            runs.append((trace, trace.start_s, []))
        runs[-1][2].append(trace.samples[round(-late) :] if late < -_JITTER_SAMPLES else trace.samples)
        end_s = max(end_s, trace.end_s)
    return [
        Trace(first.channel, start_s, parts[0] if len(parts) == 1 else np.concatenate(parts), first.azimuth_deg)
        for first, start_s, parts in runs
    ]


def _shared(components: Sequence[Sequence[Trace]]) -> list[Stretch]:
    stretches, places = [], [0, 0, 0]
    while all(place < len(traces) for place, traces in zip(places, components)):
        current = [traces[place] for place, traces in zip(places, components)]
        start_s = max(trace.start_s for trace in current)
        rests = [trace.samples[round((start_s - trace.start_s) * trace.channel.rate_hz) :] for trace in current]
        if length := min(map(len, rests)):
            stretches.append(Stretch(start_s, [rest[:length] for rest in rests]))
        places[int(np.argmin([trace.end_s for trace in current]))] += 1
    return stretches
