"""The example study: real stations, synthetic cones. No QGIS."""
