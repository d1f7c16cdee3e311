"""One imported sounding, and the tidying that every format's readings go through."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats
from ...core.liquefaction.soundings import has_wrong_units
from ...core.messages import Message
from ..numbers import downward
from ..plausibility import doubts
from ..sites import Site
from ..tables.choices import Report

READINGS = ("depth_m", "qc_mpa", "fs_kpa", "u2_kpa")
_MAX_STEP_BACK_M = 1.0


@dataclass
class Sounding:
    site: Site
    readings: dict[str, Floats]  # in the data model's units; `u2_kpa` is NaN where it was not measured


def tidy(site: Site, readings: dict[str, Floats], row_numbers: Sequence[int], report: Report) -> Sounding:
    """Drop the rows that lack a depth, qc or fs, and turn negative depths down. Voids must be NaN already."""
    rows, kept = np.asarray(row_numbers, dtype=int), np.ones(len(row_numbers), bool)
    for name in READINGS[:3]:
        lacking = kept & ~np.isfinite(readings[name])
        report.drop(f"{name.partition('_')[0]} is empty, void or no number", rows[lacking].tolist())
        kept &= ~lacking
    with np.errstate(over="ignore"):  # rounding only takes off the dust of a change of unit
        tidied = {
            name: readings[name][kept].round(9) if name in readings else np.full(kept.sum(), np.nan)
            for name in READINGS
        }
    tidied["depth_m"], was_negative = downward(tidied["depth_m"])
    if was_negative:
        report.remark("depths are written negative, and are taken as positive")
    sounding = Sounding(site, tidied)
    _check(sounding, report)
    return sounding


def _check(sounding: Sounding, report: Report) -> None:
    site, readings = sounding.site, sounding.readings
    facts = {name: np.array([value]) for name, value in site.values.items() if isinstance(value, float)}
    found = doubts({**readings, **facts})
    if has_wrong_units(1000 * readings["qc_mpa"].clip(-1e9, 1e9), readings["fs_kpa"]):
        found.append(Message("qc and fs are implausible for a soil: check their units, QC_UNIT and FS_UNIT"))
    steps_m = np.diff(readings["depth_m"])
    if (steps_m < -_MAX_STEP_BACK_M).any() and (steps_m > 0).any():
        found.append(Message("the depths start again part of the way down: if these are two soundings, name each"))
    for cause in found:
        doubt(site, cause, report)


def doubt(site: Site, cause: Message, report: Report) -> None:
    """It goes both in the site's notes and in the file's report."""
    if str(cause) not in map(str, site.notes[-20:]):
        site.notes.append(cause)
        report.warn("{site}{doubt}", site=f"{site.name}: " if site.name else "", doubt=cause)
