"""How many cells of a map this computer can hold."""

from __future__ import annotations

import ctypes
import os
import sys
from contextlib import suppress
from pathlib import Path

from ...core.interpolation.grid import MAX_CELLS

# Measured at the peak of a run: `interpolate`, and `study`, which takes the most.
SURFACE_BYTES_A_CELL, ZONING_BYTES_A_CELL = 125, 300
_QGIS_BYTES = 1e9  # with the system around it
_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def most_cells(bytes_a_cell: int) -> int:
    """By the whole memory, not what is free just now, so that the same run is always taken or always refused."""
    whole = whole_bytes()
    return min(int(max(whole - _QGIS_BYTES, whole / 4) / bytes_a_cell), MAX_CELLS)


def whole_bytes() -> int:
    if sys.platform == "win32":
        status = (ctypes.c_uint64 * 8)(64)  # MEMORYSTATUSEX: its own size, then the physical memory
        return int(status[1]) if ctypes.windll.kernel32.GlobalMemoryStatusEx(status) else sys.maxsize
    import resource

    limits = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"), resource.getrlimit(resource.RLIMIT_AS)[0]]
    for path in _CONTAINER_LIMITS:
        with suppress(OSError, ValueError):
            limits.append(int(Path(path).read_text()))
    return min((limit for limit in limits if limit > 0), default=sys.maxsize)
