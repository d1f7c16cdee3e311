"""Accelerograms: PEER AT2, ESM and ITACA, K-NET and KiK-net, and plain columns."""
