"""The one door through which interface text passes. Stored values never do."""

from __future__ import annotations

import re
from dataclasses import dataclass

from qgis.core import QgsApplication

from ...formats.italian import translate


@dataclass
class _Language:
    code: str | None = None  # read once, since QGIS itself changes language only as it starts


_language = _Language()


def tr(text: str) -> str:
    if _language.code is None:
        _language.code = qgis_language()
    return translate(text) if _language.code == "it" else text


def qgis_language() -> str:
    """That of the desktop's own menus; in qgis_process or a script, that of the settings, or else of the system."""
    application = QgsApplication.instance()
    shown = application.translation() if isinstance(application, QgsApplication) else ""
    return re.split(r"[_.@-]", shown or QgsApplication.locale())[0].lower()


def set_language(code: str | None) -> None:
    """For scripts and tests, whose output must not depend on who runs them. None follows QGIS again."""
    _language.code = code
