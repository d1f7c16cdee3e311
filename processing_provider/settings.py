"""What the provider remembers, under Settings > Options > Processing > Providers."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsSettings

from .framework.translation import tr

HAZARD_GRID = "MICROZONA_HAZARD_GRID"
_KEY = f"Processing/Configuration/{HAZARD_GRID}"


def register(group: str, icon: Any) -> None:
    if config := _config():
        config.ProcessingConfig.setGroupIcon(group, icon)
        label = tr("Hazard grid of the NTC (spettri2008)")
        setting = config.Setting(group, HAZARD_GRID, label, "", valuetype=config.Setting.FILE)
        config.ProcessingConfig.addSetting(setting)
        setting.read()


def unregister() -> None:
    if config := _config():
        config.ProcessingConfig.settings.pop(HAZARD_GRID, None)


def remembered_grid() -> Path | None:
    stored = QgsSettings().value(_KEY, "", str)
    return Path(stored) if stored else None


def remember_grid(path: Path | None) -> None:
    text = "" if path is None else str(path.absolute())
    QgsSettings().setValue(_KEY, text)
    if (config := _config()) and HAZARD_GRID in config.ProcessingConfig.settings:
        config.ProcessingConfig.settings[HAZARD_GRID].value = text  # the options dialog would save its old value


def _config() -> Any:
    """None in a script that has not loaded the Processing plugin."""
    try:
        from processing.core import ProcessingConfig
    except ImportError:
        return None
    return ProcessingConfig
