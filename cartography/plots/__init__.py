"""Plots, in Italian. They use no pyplot, whose global state is not safe in a background thread."""
