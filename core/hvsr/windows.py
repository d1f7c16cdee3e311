"""A recording cut into windows, and those that a fault of the instrument spoils."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..messages import InputError, Message
from .recording import Recording

# All ours.
LEAST_WINDOWS, LEAST_DURATION_S = 3, 120.0
_FLAT_S, _LEAST_FLAT_SAMPLES = 0.5, 25  # one value for this long fills a gap
_LEAST_CLIPPED_SAMPLES, _PILE_UP = 4, 3
_MOST_CLIPPED_SHARE, _TIME_TO_MOVE_S = 0.25, 180.0
_SAMPLES_AT_ONCE = 40_000  # so many stay in the processor's cache


@dataclass(frozen=True)
class Windows:
    """Only the sound ones."""

    recording: Recording
    n_samples: int
    places: list[tuple[int, int]]  # the stretch of each, and its first sample there
    notes: list[Message]

    @property
    def length_s(self) -> float:
        return self.n_samples / self.recording.rate_hz

    @property
    def start_s(self) -> Floats:
        stretches, rate_hz = self.recording.stretches, self.recording.rate_hz
        return np.array([stretches[stretch].start_s + first / rate_hz for stretch, first in self.places])

    def detrended(self) -> Iterator[Floats]:
        """By component, window and sample; a few at a time, so that a day takes no more memory than an hour."""
        ramp = np.linspace(-1, 1, self.n_samples, dtype=np.float32)
        at_once = max(_SAMPLES_AT_ONCE // self.n_samples, 1)
        for start in range(0, len(self.places), at_once):
            places = self.places[start : start + at_once]
            block = np.empty((3, len(places), self.n_samples), np.float32)
            for number, (stretch, first) in enumerate(places):
                for component, samples in enumerate(self.recording.stretches[stretch].samples):
                    # The offset goes before the rounding to 32 bits, which would otherwise lose the signal under it.
                    window = samples[first : first + self.n_samples]
                    np.subtract(window, float(window[0]), out=block[component, number], casting="unsafe")
            block -= block.mean(axis=-1, keepdims=True)
            block -= (block @ ramp / (ramp @ ramp))[..., None] * ramp
            yield block


def cut(recording: Recording, length_s: float) -> Windows:
    """Side by side from the start of each stretch. Raises `InputError` if too few are sound."""
    n_samples = round(length_s * recording.rate_hz)
    places = [
        (number, first)
        for number, stretch in enumerate(recording.stretches)
        for first in range(0, len(stretch.samples[0]) - n_samples + 1, n_samples)
    ]
    _check_length(len(places), length_s, recording)
    sound, notes = np.ones(len(places), bool), []
    if len(recording.stretches) > 1:
        notes.append(Message("gaps in the record: {count}; no window spans one", count=len(recording.stretches) - 1))
        starts_s = np.array([stretch.start_s for stretch in recording.stretches])
        lengths_s = np.array([len(stretch.samples[0]) for stretch in recording.stretches]) / recording.rate_hz
        if (longest_s := (np.diff(starts_s) - lengths_s[:-1]).max()) > _TIME_TO_MOVE_S:
            template = (
                "one gap lasts {minutes:.0f} minutes: if the sensor was moved, "
                "give each site its start and end in SITES, or they are mixed"
            )
            notes.append(Message(template, minutes=longest_s / 60))
    flat_samples = max(round(_FLAT_S * recording.rate_hz), _LEAST_FLAT_SAMPLES)
    for component, channel in enumerate(recording.channels):
        parts = [stretch.samples[component] for stretch in recording.stretches]
        parts = [part[: len(part) // n_samples * n_samples].reshape(-1, n_samples) for part in parts]
        rows = parts[0] if len(parts) == 1 else np.concatenate(parts)
        lowest, highest = rows.min(axis=1).astype(float), rows.max(axis=1).astype(float)
        is_void = ~(np.isfinite(lowest) & np.isfinite(highest)) | _has_flat_run(rows, flat_samples)
        is_clipped = _clipped(rows, highest, 1) | _clipped(rows, lowest, -1)
        is_clipped &= lowest < highest
        if is_clipped.mean() > _MOST_CLIPPED_SHARE:
            raise InputError(
                "channel {channel} is clipped in {share:.0f} % of the windows: measure again with less gain",
                channel=str(channel),
                share=100 * is_clipped.mean(),
            )
        if is_void.sum() > len(rows) - LEAST_WINDOWS and is_void.mean() > 0.5:
            raise dead(str(channel))
        for spoiled, template in (
            (is_clipped, "windows left out because channel {channel} is clipped: {count}"),
            (is_void & ~is_clipped, "windows left out because channel {channel} has no signal: {count}"),
        ):
            notes += [Message(template, channel=str(channel), count=int(spoiled.sum()))] if spoiled.any() else []
        sound &= ~(is_void | is_clipped)
    _check_length(int(sound.sum()), length_s, recording)
    return Windows(recording, n_samples, [place for place, is_sound in zip(places, sound) if is_sound], notes)


def dead(channel: str) -> InputError:
    return InputError("channel {channel} is dead: check the sensor and its cable, and measure again", channel=channel)


def _check_length(n_windows: int, length_s: float, recording: Recording) -> None:
    if recording.duration_s < LEAST_DURATION_S:
        template = "the record is too short: it has {duration:.0f} s, and needs {least:g}. Record for longer"
        raise InputError(template, duration=recording.duration_s, least=LEAST_DURATION_S)
    if n_windows < (needed := max(LEAST_WINDOWS, int(LEAST_DURATION_S // length_s))):
        raise InputError(
            "the record is too short: it has {count} sound windows of {length:g} s, and needs {needed}. "
            "Shorten WINDOW, or record for longer",
            count=n_windows,
            length=length_s,
            needed=needed,
        )


def _has_flat_run(rows: np.ndarray, n_samples: int) -> Bools:
    """Any run of twice this length fills a whole block."""
    blocks = rows[:, : rows.shape[1] // n_samples * n_samples].reshape(len(rows), -1, n_samples)
    row, block = np.nonzero(blocks[..., 0] == blocks[..., -1])
    is_flat = (blocks[row, block] == blocks[row, block, :1]).all(axis=1)
    return np.bincount(row[is_flat], minlength=len(rows)) > 0


def _clipped(rows: np.ndarray, extremes: Floats, sign: int) -> Bools:
    """Noise thins out towards its extreme, even in a few counts. A clipped channel piles up there."""
    extreme = sign * np.max(sign * extremes, where=np.isfinite(extremes), initial=-np.inf)
    reaches = extremes == extreme
    values = rows[reaches]
    at_extreme = values == extreme
    if at_extreme.sum() < _LEAST_CLIPPED_SAMPLES or at_extreme.all():
        return np.zeros(len(rows), bool)
    others = values[~at_extreme]
    beside = others.max() if sign > 0 else others.min()
    return reaches & (at_extreme.sum() > _PILE_UP * (others == beside).sum())
