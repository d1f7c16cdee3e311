"""Zones from surveys: MOPS, classes of an index, instability and local effects."""
