"""One horizontal component of an accelerogram."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..shaking import GRAVITY_MS2
from .oscillators import response_spectrum


@dataclass(frozen=True, eq=False)
class Motion:
    name: str
    acceleration_g: Floats
    step_s: float
    has_unit: bool = True  # without one it is of use only scaled

    @cached_property
    def pga_g(self) -> float:
        return float(np.abs(self.acceleration_g).max())

    @cached_property
    def pseudo_spectrum_g(self) -> Floats:
        return response_spectrum(self.acceleration_g, self.step_s)

    @cached_property
    def absolute_spectrum_g(self) -> Floats:
        return response_spectrum(self.acceleration_g, self.step_s, absolute=True)

    @cached_property
    def pgv_ms(self) -> float:
        """Half the range of the velocity about its trend, so that a record that drifts has one too."""
        velocity = np.cumsum(self.acceleration_g - self.acceleration_g.mean())
        return float(np.ptp(velocity)) / 2 * self.step_s * GRAVITY_MS2


class Scaled(NamedTuple):
    """Sites share their records, and the spectra of those, but each has its own factors."""

    motion: Motion
    factor: float = 1.0
