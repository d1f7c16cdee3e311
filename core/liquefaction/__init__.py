"""Liquefaction from cone soundings. `analysis.analyse` is the way in."""
