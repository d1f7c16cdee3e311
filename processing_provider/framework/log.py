"""Progress, cancel and the log of a Processing run, as `core` reports to them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsProcessingFeedback

from ...core.cancelling import checkpoint
from ...core.messages import CancelledError, Message, Monitor
from .translation import tr


@dataclass(frozen=True)
class Log(Monitor):
    feedback: QgsProcessingFeedback
    start: float = 0.0
    end: float = 1.0
    said: set[str] = field(default_factory=set)  # the steps of a study would repeat one another
    records: tuple[list[Message], ...] = ()  # each gets the warnings: a run's own, and those of the runs around it

    def info(self, template: str, **values: Any) -> None:
        if text := self._if_new(template, values):
            self.feedback.pushInfo(text)

    def warn(self, template: str, **values: Any) -> None:
        for record in self.records:
            record.append(Message(template, **values))
        if text := self._if_new(template, values):
            self.feedback.pushWarning(text)

    def step(self, name: str) -> None:
        self.feedback.setProgressText(tr(name))
        self.progress(0.0)

    def stop_if_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise CancelledError

    def progress(self, fraction: float) -> None:
        checkpoint()
        self.stop_if_cancelled()
        percent = 100 * (self.start + fraction * (self.end - self.start))
        if percent > self.feedback.progress():
            self.feedback.setProgress(percent)

    def part(self, start: float, end: float) -> Log:
        span = self.end - self.start
        return replace(self, start=self.start + start * span, end=self.start + end * span)

    def _if_new(self, template: str, values: dict[str, Any]) -> str | None:
        text = Message(template, **values).render(tr)
        if text in self.said:
            return None
        self.said.add(text)
        return text
