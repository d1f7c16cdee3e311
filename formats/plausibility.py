"""Ranges, ours, outside which an imported value is probably in another unit."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from ..core.messages import Message

_RANGES = {
    "depth_m": (0, 150), "qc_mpa": (-1, 150), "fs_kpa": (-90, 5000), "u2_kpa": (-1000, 9000),
    "gwt_m": (0, 100), "predrill_m": (0, 100), "area_ratio": (0.3, 1), "h_m": (0, 5000),
    "thick_m": (0.05, 2000), "vs_ms": (40, 4500), "vs30_ms": (60, 3500), "vsh_ms": (40, 3500),
    "gamma_knm3": (9, 30), "damping": (0, 0.3), "f0_hz": (0, 70), "f1_hz": (0, 70), "a0": (0, 50),
    "n_spt": (0, 200), "fines_pct": (0, 100),
}  # fmt: skip


def doubts(columns: dict[str, Floats]) -> list[Message]:
    found = []
    for name, values in columns.items():
        low, high = _RANGES.get(name, (-np.inf, np.inf))
        outside = values[(values < low) | (values > high)]
        if outside.size:
            found.append(
                Message(
                    "implausible {field}: {count} values outside {low:g} to {high:g}, such as {value:g}; "
                    "check the unit",
                    field=name,
                    count=outside.size,
                    low=low,
                    high=high,
                    value=outside[0],
                )
            )
    if 0 < np.nan_to_num(columns.get("fines_pct", np.zeros(1))).max(initial=0) <= 1:
        found.append(
            Message("implausible fines_pct: all are 1 or less, as a cell formatted as % is; write 35 for 35 %")
        )
    return found
