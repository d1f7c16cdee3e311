"""Slopes, ridges and the topographic categories of NTC 2018, from a DEM."""
