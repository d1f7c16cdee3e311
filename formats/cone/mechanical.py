"""The gauge readings of the mechanical (Begemann) cone, as resistances."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats

KG_CM2_IN_KPA = 98.0665
_TIP_AREA_CM2, _SLEEVE_AREA_CM2 = 10.0, 150.0
_SLEEVE_LAG_M = 0.2


def resistances(depth_m: Floats, tip: Floats, tip_and_sleeve: Floats, ct: float) -> tuple[Floats, Floats]:
    """qc in MPa and fs in kPa. The sleeve passes a depth one reading after the tip, so the last has no fs.

    >>> qc, fs = resistances(np.array([0.2, 0.4]), np.array([82.0, 55.0]), np.array([82.0, 91.0]), ct=10)
    >>> round(float(qc[0]), 3), round(float(fs[0]), 1)
    (8.041, 235.4)
    """
    row_at = {round(depth, 2): row for row, depth in enumerate(np.abs(depth_m).tolist())}
    below = [row_at.get(round(depth + _SLEEVE_LAG_M, 2), -1) for depth in np.abs(depth_m).tolist()]
    sleeve = np.append(tip_and_sleeve - tip, np.nan)[below]
    return tip * ct / _TIP_AREA_CM2 * KG_CM2_IN_KPA / 1000, sleeve * ct / _SLEEVE_AREA_CM2 * KG_CM2_IN_KPA
