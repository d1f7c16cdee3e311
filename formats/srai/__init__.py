"""An earlier study in the SRAI standard: a delivery, or a project of MzS Tools. Nothing in it is ever changed."""
