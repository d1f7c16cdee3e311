"""QGIS symbology, print layouts and figures. What is printed is in Italian."""
