"""Work that QGIS allows only on its main thread, asked for from a background task that waits for it."""

from __future__ import annotations

import time
from concurrent.futures import Future, wait
from typing import Callable

from qgis.PyQt.QtCore import QCoreApplication, QMetaObject, QObject, Qt, QThread, pyqtSlot

from ...core.cancelling import cancellable

_PATIENCE_S = 10.0  # a script may be holding the main thread until the task ends
_POLL_S = 0.05


def is_current() -> bool:
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def hand_over(work: Callable[[], None], stop_if_cancelled: Callable[[], None]) -> bool:
    """False if the main thread is not free to take it. What the work raises is raised here."""
    errand = _Errand(work, stop_if_cancelled)
    outcome, deadline = errand.outcome, time.monotonic() + _PATIENCE_S
    QMetaObject.invokeMethod(errand, "run", Qt.ConnectionType.QueuedConnection)
    try:
        while not (outcome.running() or outcome.done()) and time.monotonic() < deadline:
            stop_if_cancelled()
            wait([outcome], _POLL_S)
    finally:
        is_withdrawn = outcome.cancel()
        if not is_withdrawn:
            wait([outcome])  # its files may not be discarded under it
    if not is_withdrawn:
        outcome.result()
    return not is_withdrawn


class _Errand(QObject):
    alive: set[_Errand] = set()  # noqa: RUF012 - a queued call holds no reference to its receiver

    def __init__(self, work: Callable[[], None], stop_if_cancelled: Callable[[], None]) -> None:
        super().__init__()
        self.outcome: Future[None] = Future()
        self._work, self._stop_if_cancelled, self._next_breath = work, stop_if_cancelled, 0.0
        self.moveToThread(QCoreApplication.instance().thread())
        _Errand.alive.add(self)

    @pyqtSlot()
    def run(self) -> None:
        _Errand.alive.discard(self)
        if not self.outcome.set_running_or_notify_cancel():
            return
        try:
            with cancellable(self._breathe):
                self._work()
        except BaseException as error:  # which cannot pass through Qt
            self.outcome.set_exception(error)
        else:
            self.outcome.set_result(None)

    def _breathe(self) -> None:
        """Lets the window draw itself, and take a click on Cancel."""
        if time.monotonic() > self._next_breath:
            with cancellable(lambda: None):  # whatever the events start is no part of this run
                QCoreApplication.processEvents()
            self._next_breath = time.monotonic() + _POLL_S
        self._stop_if_cancelled()
