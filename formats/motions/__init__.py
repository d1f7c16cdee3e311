"""Accelerograms: PEER AT2, ESM and ITACA, and plain columns."""
