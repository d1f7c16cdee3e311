"""Microzona: seismic microzonation in QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's way in. The import waits until here, so that `microzona.core` needs no QGIS."""
    from .plugin.plugin import MicrozonaPlugin

    return MicrozonaPlugin(iface)
