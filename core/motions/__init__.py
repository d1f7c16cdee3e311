"""Accelerograms: their spectra, and sets of them that fit a target."""
