"""The science: functions on arrays and small frozen dataclasses. No QGIS, and no user files."""
