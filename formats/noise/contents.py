"""What the readers of recordings give, and the errors that they share."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ...core.hvsr.curve import Curve
from ...core.hvsr.recording import Trace
from ...core.messages import Message
from .. import files
from ..damage import cut_short as cut_short
from ..damage import damaged as damaged
from ..positions import Position

MAX_SAMPLES = 60_000_000  # three components for a day at 200 Hz are 52 million
MAX_GAPS = 20_000
_RATE_RANGE_HZ = (1.0, 100_000.0)


@dataclass
class Contents:
    """What a file holds of one station: traces, or a finished curve."""

    station: str = ""
    position: Position | None = None
    traces: list[Trace] = field(default_factory=list)
    curve: Curve | None = None
    window_peaks_hz: tuple[float, float] = (math.nan, math.nan)  # of a finished curve: their mean, and their σ
    notes: list[Message] = field(default_factory=list)
    is_cut: bool = False  # the file ends early, and this is what was whole
    scales: dict[str, float] = field(default_factory=dict)  # by channel, where the header has one that is not applied
    span_s: tuple[float, float] | None = None  # as a text's header has it, before any trace is read
    is_in_utc: bool = False  # else its times are those of a clock whose zone is not known

    @property
    def extent_s(self) -> tuple[float, float]:
        """From its first sample to its last, or else as its header has it; (0, 0) if neither tells."""
        if not self.traces:
            return self.span_s or (0.0, 0.0)
        return min(trace.start_s for trace in self.traces), max(trace.end_s for trace in self.traces)

    def declare_span(self, start_s: float, length_s: float) -> None:
        self.span_s = (start_s, start_s + length_s) if 0 < length_s < math.inf else None

    def note_cut(self, held_s: float, declared_s: float) -> None:
        self.is_cut = True
        template = "its file is cut short: {held:,.0f} of its {length:,.0f} s are read"
        self.notes.append(Message(template, held=held_s, length=declared_s))


def unread(n_samples: int) -> np.ndarray:
    """Stands for samples of which only the number is wanted. It takes no memory."""
    return np.broadcast_to(np.int8(0), n_samples)


def label(text: bytes) -> str:
    """A name in a binary header: padded, and in any encoding."""
    return "".join(char for char in text.split(b"\0")[0].decode("cp1252", "replace") if char.isprintable()).strip()


def check_sample_count(count: int) -> None:
    if count > MAX_SAMPLES:
        raise files.beyond_limit(Message("{limit:,} samples", limit=MAX_SAMPLES))


def is_usable_rate(rate_hz: float) -> bool:
    return _RATE_RANGE_HZ[0] <= rate_hz <= _RATE_RANGE_HZ[1]
