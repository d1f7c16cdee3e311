from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..processing_provider.framework.algorithm import ICON
from ..processing_provider.framework.translation import tr
from ..processing_provider.provider import MicrozonaProvider
from . import menu

MENU = "&Microzona"


class MicrozonaPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: MicrozonaProvider | None = None
        self.actions: list[QAction] = []
        self.windows: list[Any] = []

    def initProcessing(self) -> None:
        """All that `qgis_process` calls."""
        if self.provider is None:
            self.provider = MicrozonaProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.refreshAlgorithms()  # only now can the model find the algorithms that it is made of

    def initGui(self) -> None:
        self.initProcessing()
        for label, command in menu.ENTRIES:
            action = QAction(QIcon(str(ICON)), tr(label), self.iface.mainWindow())
            action.triggered.connect(lambda _checked=False, command=command: self._open(command))
            self.iface.addPluginToMenu(MENU, action)
            self.actions.append(action)

    def _open(self, command: Callable[[Any], Any]) -> None:
        # A window that Python forgets is destroyed by the garbage collector.
        self.windows = [*(window for window in self.windows if not sip.isdeleted(window)), command(self.iface)]

    def unload(self) -> None:
        for action in self.actions:
            self.iface.removePluginMenu(MENU, action)
            action.deleteLater()
        self.actions.clear()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
