"""Surfaces from scattered points. Coordinates are in metres. `surface.fit_surface` is the way in."""
