"""Gravity, and the range within which an acceleration or a magnitude can be believed."""

from __future__ import annotations

from .messages import Message

# Ours. Both lie well above anything the Italian code asks for, and below most values in m/s².
MAX_REFERENCE_AG_G = 0.6
MAX_SURFACE_AMAX_G = 1.0
MAGNITUDE_RANGE = (4.0, 9.5)
GRAVITY_MS2 = 9.80665
WATER_KNM3 = 9.81


def acceleration_fault(name: str, value_g: float, limit_g: float) -> Message | None:
    """Why this is no acceleration in g, if it is not."""
    if not value_g > 0:
        return Message("{name} is {value:g}: give an acceleration above 0, in g", name=name, value=value_g)
    if value_g > limit_g:
        return Message(
            "{name} is {value:g}, more than {limit:g} g. It must be in g: if yours is in m/s², give {in_g:.3f}",
            name=name,
            value=value_g,
            limit=limit_g,
            in_g=value_g / GRAVITY_MS2,
        )
    return None


def magnitude_fault(name: str, magnitude: float) -> Message | None:
    """Why this is no design magnitude, if it is not."""
    low, high = MAGNITUDE_RANGE
    if low <= magnitude <= high:
        return None
    return Message(
        "{name} is {value:g}: give a moment magnitude from {low:g} to {high:g}",
        name=name,
        value=magnitude,
        low=low,
        high=high,
    )
