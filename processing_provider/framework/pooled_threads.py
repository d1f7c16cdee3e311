"""What a run needs to be safe on the threads that QGIS runs its tasks on."""

from __future__ import annotations

import ctypes
import threading

from ...cartography.compat import task_pool

_this_thread = threading.local()
_NEVER = -1


def keep_this_thread() -> None:
    """Half a minute after a task its thread would end, and empty every CRS that was first made on it."""
    task_pool().setExpiryTimeout(_NEVER)
    _keep_python_state()


def _keep_python_state() -> None:
    """QGIS reuses a thread, but Python's state of it is freed after each task.

    Libraries built on pybind11, as parts of SciPy and matplotlib are, remember the state of the thread that first
    imported them, and crash QGIS when a later task meets it freed. A hold that is never released keeps it alive.
    """
    if not hasattr(_this_thread, "is_held"):
        ctypes.pythonapi.PyGILState_Ensure()
        _this_thread.is_held = True
