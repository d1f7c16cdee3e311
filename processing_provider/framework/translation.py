"""The one door through which interface text passes. Stored values never do."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication


def tr(text: str) -> str:
    return QCoreApplication.translate("Microzona", text)
