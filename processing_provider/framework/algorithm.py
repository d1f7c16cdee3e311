"""The base of every algorithm. A subclass declares what it is, and implements `compute`."""

from __future__ import annotations

import html
import traceback
from collections.abc import Mapping
from functools import partial
from typing import Any, Callable, ClassVar, TypeVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ...core.cancelling import cancellable
from ...core.messages import CancelledError, InputError
from . import main_thread, open_layers
from .delivery import Delivery
from .inputs import inputs_of
from .layer_files import LayerFile
from .log import Log
from .parameters import Features, Parameter
from .pooled_threads import keep_this_thread
from .provenance import PLUGIN_FOLDER
from .run import Run
from .safekeeping import Safekeeping
from .translation import tr

Result = TypeVar("Result")

ICON = PLUGIN_FOLDER / "plugin" / "icon.svg"
GROUPS = {
    "imports": "1 Import",
    "sites": "2 Results at the surveys",
    "maps": "3 Maps",
    "delivery": "4 Study and sheets",
    "slopes": "5 Landslides",
}


class Algorithm(QgsProcessingAlgorithm):
    NAME: ClassVar[str]
    TITLE: ClassVar[str]
    SUMMARY: ClassVar[str]  # the method in one line, recorded in the outputs
    HELP: ClassVar[str]  # paragraphs; one that starts with "Words:" gets those in bold
    PARAMETERS: ClassVar[tuple[Parameter, ...]]
    EXTRA_OUTPUTS: ClassVar[tuple[tuple[type, str, str], ...]] = ()  # class, name and label
    NEEDS_MAIN_THREAD: ClassVar[bool] = False

    def compute(self, run: Run) -> None:
        """Read from the run, call `core`, and put the outputs in the run. Nothing is written yet."""
        raise NotImplementedError

    @classmethod
    def as_step(cls, outer: Run, log: Log, values: Mapping[str, Any]) -> Run:
        """Compute inside another algorithm. A parameter that `values` leaves out takes its default."""
        complete = {parameter.name: values.get(parameter.name, parameter.default) for parameter in cls.PARAMETERS}
        run = Run(
            f"microzona:{cls.NAME}", cls.SUMMARY, complete, cls.PARAMETERS, log, outer.transform_context, outer.staging
        )
        log.step(cls.TITLE)
        cls().compute(run)
        return run

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return tr(GROUPS[self.groupId()])

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def shortDescription(self) -> str:
        return tr(self.SUMMARY)

    def shortHelpString(self) -> str:
        paragraphs = []
        for paragraph in tr(self.HELP).strip().split("\n\n"):
            text = html.escape(" ".join(paragraph.split()), quote=False)
            lead, colon, rest = text.partition(": ")
            paragraphs.append(f"<b>{lead}:</b> {rest}" if colon and len(lead) < 25 else text)
        return "\n".join(paragraphs)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def flags(self) -> Any:
        flags = super().flags()
        return flags | QgsProcessingAlgorithm.Flag.FlagNoThreading if self.NEEDS_MAIN_THREAD else flags

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.PARAMETERS:
            self.addParameter(parameter.definition())
        for kind, name, label in self.EXTRA_OUTPUTS:
            self.addOutput(kind(name, tr(label)))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Processing would refuse a table that only our own reader opens, such as a .txt file."""
        tables = (each.name for each in self.PARAMETERS if isinstance(each, Features))
        stand_in = QgsVectorLayer("None", "", "memory")
        plain = {name: stand_in for name in tables if LayerFile.of_plain_table(parameters.get(name))}
        return super().checkParameterValues({**parameters, **plain}, context)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Layers are opened here, on the thread that owns them."""
        self._left_over: tuple[Run, Callable[[], None]] | None = None
        self._refusal: str | None = None
        self._starts_on_main_thread = main_thread.is_current()
        self._open_files = set(open_layers.by_file(context.project()))
        try:
            self._values = {
                each.name: each.resolve(self.parameterDefinition(each.name), parameters, context)
                for each in self.PARAMETERS
            }
            self._inputs = inputs_of(self.PARAMETERS, self._values, context)
        except InputError as error:
            self._refusal = error.message.render(tr)  # raised from here, it would reach a script without its text
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        outcome = self._refusal or self._process(context, Log(feedback or QgsProcessingFeedback()))
        if isinstance(outcome, str):
            del parameters, context, feedback  # QGIS never frees the error, nor what its frames hold
            raise QgsProcessingException(outcome)
        return outcome

    def _process(self, context: QgsProcessingContext, log: Log) -> dict[str, Any] | str:
        if not main_thread.is_current():
            keep_this_thread()
        run = Run(
            f"microzona:{self.NAME}", self.SUMMARY, self._values, self.PARAMETERS, log, context.transformContext()
        )
        self._values = {}
        return _attempt(run, partial(self._compute_and_deliver, run, context))

    def _compute_and_deliver(self, run: Run, context: QgsProcessingContext) -> dict[str, Any]:
        safekeeping = Safekeeping(run, self._inputs)
        safekeeping.check_targets(context)
        self.compute(run)
        safekeeping.check_results()
        results = Delivery(self, run, context).write()
        run.outputs.clear()
        safekeeping.check_files()
        finish = partial(_finish, run, safekeeping, context.project())
        needs_main_thread = run.main_thread_work or self._open_files.intersection(run.staging.leaving())
        if not needs_main_thread or main_thread.is_current():
            finish()
        elif not (self._starts_on_main_thread and main_thread.hand_over(finish, run.log.stop_if_cancelled)):
            self._left_over = run, finish
        return results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """The last resort for main-thread work: an error here is logged, but QGIS counts the run as done."""
        failure = None if self._left_over is None else _attempt(*self._left_over)
        self._left_over = None
        if failure is not None:
            del context, feedback
            raise QgsProcessingException(failure)
        return {}


def _finish(run: Run, safekeeping: Safekeeping, project: QgsProject | None) -> None:
    if run.main_thread_work is not None:
        run.main_thread_work()
        safekeeping.check_files()
    run.log.progress(1.0)
    with open_layers.released(project, run.staging.leaving()):
        run.staging.commit()


def _attempt(run: Run, work: Callable[[], Result]) -> Result | str:
    """Whatever stops the work, nothing of it stays on disk. What the user can mend is returned as a plain message."""
    try:
        with cancellable(run.log.stop_if_cancelled):
            return work()
    except BaseException as error:
        traceback.clear_frames(error.__traceback__)
        failure = _in_plain_words(run, error)
        if failure is None:
            run.staging.discard()
            raise
    run.staging.discard()  # only now: the error held layers, and they held the draft's files open
    return failure


def _in_plain_words(run: Run, error: BaseException) -> str | None:
    if isinstance(error, CancelledError):
        return tr("Cancelled. No file was written or replaced.")
    if isinstance(error, MemoryError):
        if "CELL_SIZE" not in run.values:
            return tr("There is not enough memory. Give it fewer sites or files at a time, or a smaller area.")
        return tr("There is not enough memory. Raise CELL_SIZE, or take a smaller area.")
    if isinstance(error, Exception):
        try:
            run.staging.check_room()  # on a full disk, each library fails in words of its own
        except InputError as full:
            return full.message.render(tr)
    return error.message.render(tr) if isinstance(error, InputError) else None
