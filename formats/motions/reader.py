"""Accelerograms from a file, a zip or a folder. The format is known by the content."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

import numpy as np

from ...core.messages import SILENT, InputError, Message, Monitor, listed
from ...core.motions.motion import Motion
from .. import files
from ..archives import File, members
from . import columns, esm, knet, peer
from .record import G_PER_UNIT, NotAMotionError, Record, Text, refuse_other_unit
from .scaling import scaled

# All ours, and far from any record.
_SHORTEST_STEP_S, _LEAST_DURATION_S, _MOST_SAMPLES, _MOST_PGA_G, _OFFSET_SHARE = 1e-4, 1.0, 2_000_000, 5.0, 0.005
_SUFFIXES = (".at2", ".acc", ".asc")  # of files that are never just a note or a picture


@dataclass(frozen=True)
class Unstated:
    """The user's word on what a file does not say."""

    unit: str | None = None
    step_s: float | None = None
    will_be_scaled: bool = False  # and so needs no unit


def read_motions(paths: Sequence[Path], folder: Path, unstated: Unstated, monitor: Monitor = SILENT) -> list[Motion]:
    """What is no accelerogram is left out, unless there is nothing else. A damaged one stops the run."""
    found: list[File] = []
    for path in paths:
        with files.about(path.name):
            found += members(File(path, PurePosixPath(path.relative_to(folder).as_posix())))
    motions: list[Motion] = []
    remarks: dict[tuple[bool, str], list[tuple[str, Message]]] = defaultdict(list)
    for done, file in enumerate(found):
        monitor.progress(done / len(found))
        name = str(file.name)
        with files.about(name):
            try:
                motion, notes = read_motion(name, file.content(), unstated)
                if twin := next((each for each in motions if _are_twins(each, motion, unstated.will_be_scaled)), None):
                    raise NotAMotionError("it is the same record as {twin}", twin=twin.name)
            except NotAMotionError as error:
                if len(found) == 1:
                    raise
                remarks[True, error.message.template].append((name, error.message))
                continue
        motions.append(motion)
        peak = Message("{pga:.3g} g", pga=motion.pga_g) if motion.has_unit else Message("no unit")
        duration_s = len(motion.acceleration_g) * motion.step_s
        monitor.info("{file}: {duration:.1f} s, {peak}.", file=name, duration=duration_s, peak=peak)
        for note in notes:
            remarks[False, note.template].append((name, note))
    for (is_left_out, _), cases in remarks.items():
        template = "Left out: {files}. {file}: {remark}." if is_left_out else "Note on {files}. {file}: {remark}."
        monitor.warn(template, files=listed(name for name, _ in cases), file=cases[0][0], remark=cases[0][1])
    if not motions:
        name, cause = next((cases[0] for cases in remarks.values()), (paths[0].name, Message("it is empty")))
        raise InputError("No file is a horizontal accelerogram. {file}: {cause}.", file=name, cause=cause)
    return motions


def _are_twins(one: Motion, other: Motion, will_be_scaled: bool) -> bool:
    if (one.step_s, len(one.acceleration_g)) != (other.step_s, len(other.acceleration_g)):
        return False
    factor = one.pga_g / other.pga_g if will_be_scaled else 1.0
    return np.allclose(one.acceleration_g, factor * other.acceleration_g, rtol=0, atol=1e-3 * one.pga_g)


def read_motion(name: str, content: bytes, unstated: Unstated) -> tuple[Motion, list[Message]]:
    must_be_one = name.lower().endswith(_SUFFIXES)
    try:
        text = Text.of(files.decode(content), name)
    except InputError as error:
        raise (InputError if must_be_one else NotAMotionError)(
            "it is not text, or is too long. Give PEER AT2, ESM or ITACA ASCII, or one or two columns"
        ) from error
    if must_be_one and not any(map(str.strip, text.header + text.body)):
        raise InputError("it is empty. Get it again")
    record = _record(text)

    step_s = (unstated.step_s or math.nan) if math.isnan(record.step_s) else record.step_s
    _check_length(len(record.values), step_s)
    unit, values, notes = record.unit or unstated.unit, record.values, list(record.notes)
    if record.question is not None:
        if not unstated.will_be_scaled:
            raise InputError("{fault}", fault=record.question)
        unit = None
        notes.append(Message("its header leaves the size of its samples in doubt, so only their shape is used"))
    if unit is None and not unstated.will_be_scaled:
        raise InputError("it does not state its unit. Choose it in MOTION_UNIT")
    if np.ptp(values) == 0:
        raise InputError("all its samples are the same. Get it again")
    if unit and unstated.unit not in (None, unit):
        notes.append(Message("it is read in {unit}, as it states, and not in MOTION_UNIT", unit=unit))
    if abs(values[0]) > 10 * np.abs(values[1:]).max():
        raise InputError("its first number, {value:g}, is no sample. Remove it", value=values[0])
    if abs(values.mean()) > _OFFSET_SHARE * np.abs(values).max() and len(np.unique(values)) > 3:  # not a test pulse
        values = values - values.mean()
        notes.append(Message("its mean is not 0, and is removed"))
    motion = Motion(name, values * (G_PER_UNIT[unit] if unit else 1 / np.abs(values).max()), step_s, unit is not None)
    if motion.pga_g > _MOST_PGA_G:
        remedy = Message("Correct the unit in its header" if record.unit else "Choose another in MOTION_UNIT")
        raise InputError(
            "read in {unit}, its peak is {pga:.3g} g. {remedy}", unit=unit, pga=motion.pga_g, remedy=remedy
        )
    return motion, notes


def _record(text: Text) -> Record:
    if knet.is_it(text):
        return knet.read(text)
    record = next((each.read for each in (peer, esm) if each.is_it(text)), columns.read)(text)
    if record.unit is None:
        refuse_other_unit(text)
    return scaled(record, text)


def _check_length(count: int, step_s: float) -> None:
    if math.isnan(step_s):
        raise InputError("it states no time step in seconds. Give it in TIME_STEP")
    if not _SHORTEST_STEP_S <= step_s <= columns.LONGEST_STEP_S:
        raise InputError(
            "its time step is {step:g} s, outside {low:g} to {high:g} s. Correct it",
            step=step_s,
            low=_SHORTEST_STEP_S,
            high=columns.LONGEST_STEP_S,
        )
    if count * step_s < _LEAST_DURATION_S:
        raise InputError("it lasts only {duration:g} s. Check its time step", duration=count * step_s)
    if count > _MOST_SAMPLES:
        raise files.beyond_limit(Message("{limit:,} samples", limit=_MOST_SAMPLES))
