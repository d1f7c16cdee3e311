"""The SRAI standard: its layout and codes; and the reading, writing and checking of a delivery."""
