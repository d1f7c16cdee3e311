"""Readers and writers, one a file format. No QGIS."""
