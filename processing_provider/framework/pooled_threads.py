"""What Python needs to be safe on the threads that QGIS runs its tasks on."""

from __future__ import annotations

import ctypes
import threading

_this_thread = threading.local()


def keep_python_state() -> None:
    """QGIS reuses a thread, but Python's state of it is freed after each task.

    Libraries built on pybind11, as parts of SciPy and matplotlib are, remember the state of the thread that first
    imported them, and crash QGIS when a later task meets it freed. A hold that is never released keeps it alive.
    """
    if not hasattr(_this_thread, "is_held"):
        ctypes.pythonapi.PyGILState_Ensure()
        _this_thread.is_held = True
