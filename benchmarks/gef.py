"""Reading GEF files beside pygef."""

from __future__ import annotations

import sys

import numpy as np
import pygef

from ..formats.cone.reader import read_cone_files
from ..formats.tables.choices import Choices
from .timing import shared, timed


def main() -> int:
    paths = sorted(shared("data/cpt/formats").glob("*.gef")) * 50
    print(f"{len(paths)} files: {len(set(paths))} real ones, repeated")
    ours_s, ours = timed("Microzona", lambda: read_cone_files(paths, Choices()))
    theirs_s, theirs = timed("pygef", lambda: [pygef.read_cpt(str(path)) for path in paths])
    agree = all(
        np.isclose(file.soundings[0].readings["qc_mpa"].max(), peer.data["coneResistance"].max())
        for file, peer in zip(ours, theirs)
    )
    print(f"Ratio: {theirs_s / ours_s:.1f} times faster (target 1)")
    print(f"The same highest qc in every file: {'yes' if agree else 'NO'}")
    return 0 if agree and ours_s <= theirs_s else 1


if __name__ == "__main__":
    sys.exit(main())
