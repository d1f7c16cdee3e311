"""Feedback that times the steps of a run."""

from __future__ import annotations

import time
from collections import defaultdict
from dataclasses import dataclass

from qgis.core import QgsProcessingFeedback

from .timing import peak_mb


@dataclass
class Step:
    seconds: float = 0.0
    longest_wait_s: float = 0.0  # between two looks at whether the run is cancelled
    peak_mb: float = 0.0  # of the process, by its end


class Stopwatch(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.steps: dict[str, Step] = defaultdict(Step)
        self._step, self._since = self.steps["Start"], time.perf_counter()

    def isCanceled(self) -> bool:
        wait_s, self._since = time.perf_counter() - self._since, time.perf_counter()
        self._step.seconds += wait_s
        self._step.longest_wait_s = max(self._step.longest_wait_s, wait_s)
        return False

    def setProgressText(self, text: str) -> None:
        self.stopped()
        self._step = self.steps[text]

    def stopped(self) -> dict[str, Step]:
        self.isCanceled()
        self._step.peak_mb = peak_mb()
        return self.steps
