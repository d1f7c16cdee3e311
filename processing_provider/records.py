"""The accelerograms of a run, as the algorithms of level 3 take them."""

from __future__ import annotations

from ..core.messages import Monitor
from ..core.motions.motion import Motion
from ..formats import files
from ..formats.motions.columns import LONGEST_STEP_S
from ..formats.motions.reader import Unstated, read_motions
from .framework.parameters import Choice, File, Number
from .framework.run import Run

_UNITS = ("g", "m/s²", "cm/s²")
MOTIONS = File("MOTIONS", "Accelerogram, or zip of them", optional=True, file_filter="All files (*.*)")
MOTIONS_FOLDER = File("MOTIONS_FOLDER", "Folder of accelerograms, instead", optional=True, is_folder=True)
MOTION_UNIT = Choice(
    "MOTION_UNIT", "Unit of accelerograms that state none", 0, advanced=True, options=("From the file", *_UNITS)
)
TIME_STEP = Number(
    "TIME_STEP",
    "Time step of accelerograms that state none (s)",
    optional=True,
    advanced=True,
    most=LONGEST_STEP_S,
    decimals=6,
)
PARAMETERS = (MOTIONS, MOTIONS_FOLDER, MOTION_UNIT, TIME_STEP)


def read(run: Run, will_be_scaled: bool, monitor: Monitor) -> list[Motion]:
    """Empty if none are given."""
    if run[MOTIONS] is None and run[MOTIONS_FOLDER] is None:
        return []
    unstated = Unstated((None, *_UNITS)[run[MOTION_UNIT]], run[TIME_STEP], will_be_scaled)
    return read_motions(*files.file_or_folder(run[MOTIONS], run[MOTIONS_FOLDER], MOTIONS.name), unstated, monitor)
