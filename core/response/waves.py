"""Vertical shear waves in damped layers, at evenly spaced frequencies (Kramer 1996, section 7.2).

The complex velocity is Vs·(√(1 − D²) + iD), as in SHAKE. The up-going and down-going waves are carried down without the
exponential that makes them grow, which is applied last and from the base. So nothing overflows, at any frequency.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .column import Column

_VALUES_AT_ONCE = 100_000
_NEGLIGIBLE = math.log(1e-12)


@dataclass(frozen=True)
class Frequencies:
    step_hz: float
    count: int
    first: int = 0

    @property
    def hz(self) -> Floats:
        return self.step_hz * np.arange(self.first, self.first + self.count)


@dataclass(frozen=True)
class Medium:
    """A column at one state of strain."""

    velocity_ms: np.ndarray  # of each sublayer
    crossing_s: np.ndarray
    reflection: np.ndarray  # at the base of each: half of 1 less the ratio of the impedances
    kind: type = np.complex64  # seven digits are ample, and twice as quick

    @classmethod
    def of(cls, column: Column, modulus: Floats | float, damping: Floats, kind: type = np.complex64) -> Medium:
        """`modulus` is G/G0. Both end with the half-space's."""
        velocity_ms = column.vs_ms * np.sqrt(modulus) * (np.sqrt(1 - damping**2) + 1j * damping)
        impedance = column.weight_knm3 * velocity_ms
        reflection = (1 - impedance[:-1] / impedance[1:]) / 2
        return cls(velocity_ms[:-1], column.thickness_m / velocity_ms[:-1], reflection.astype(kind), kind)

    def transfer(self, frequencies: Frequencies) -> np.ndarray:
        """The surface over the outcrop of the half-space."""
        whole_s = self.crossing_s.sum(keepdims=True)
        transfer = self._delays(whole_s, frequencies)[0]
        at_once = max(_VALUES_AT_ONCE // max(len(self.crossing_s), 1), 1000)
        for first in range(0, frequencies.count, at_once):
            if abs(transfer[first]) < 1e-6:  # the damping lets nothing through from here on
                transfer[first:] = 0
                break
            part = Frequencies(frequencies.step_hz, min(at_once, frequencies.count - first), frequencies.first + first)
            transfer[first : first + at_once] /= self._descend(self._delays(self.crossing_s, part), 0)
        return transfer

    def strains(self, frequencies: Frequencies, velocity: np.ndarray) -> np.ndarray:
        """At the middle of each sublayer, for this spectrum of the outcrop's velocity in m/s."""
        return self._inside(frequencies, velocity, -1, 1 / self.velocity_ms)

    def motions(self, frequencies: Frequencies, outcrop: np.ndarray) -> np.ndarray:
        """At the middle of each sublayer."""
        return self._inside(frequencies, outcrop, 1, np.ones(len(self.velocity_ms)))

    def _inside(self, frequencies: Frequencies, outcrop: np.ndarray, sign: int, scale: np.ndarray) -> np.ndarray:
        waves = self._delays(self.crossing_s, frequencies)
        arriving = self._descend(waves, sign)
        waves *= self._delays(np.cumsum(self.crossing_s[::-1])[::-1] - self.crossing_s / 2, frequencies, scale)
        waves *= (outcrop / (2 * arriving)).astype(self.kind)
        return waves

    def _descend(self, delays: np.ndarray, sign: int) -> np.ndarray:
        """The up-going wave in the half-space. With a sign, each row becomes the two waves' sum or difference."""
        up, down, turned = np.full((3, delays.shape[1]), self.kind(1))
        combine = np.add if sign > 0 else np.subtract
        for delay, reflection in zip(delays, self.reflection):
            np.multiply(down, delay, turned)
            np.multiply(turned, delay, down)
            if sign:
                combine(up, turned, delay)
            np.subtract(up, down, turned)
            turned *= reflection
            up -= turned
            down += turned
        return up

    def _delays(self, times_s: np.ndarray, frequencies: Frequencies, scale: np.ndarray | None = None) -> np.ndarray:
        """exp(−iωt), by time and frequency: a product of two short tables, as an exponential costs fifty products."""
        width = math.isqrt(frequencies.count) + 1
        steps = np.append(np.arange(width), frequencies.first + np.arange(0, frequencies.count, width))
        exponent = np.multiply.outer(-2j * np.pi * frequencies.step_hz * times_s, steps)
        if self.kind is np.complex64:
            size = np.exp(np.maximum(exponent.real, _NEGLIGIBLE).astype(np.float32))
            angle, table = exponent.imag.astype(np.float32), np.empty(exponent.shape, np.complex64)
            table.real, table.imag = size * np.cos(angle), size * np.sin(angle)
        else:
            table = np.exp(exponent)
        if scale is not None:
            table[:, :width] *= scale.astype(self.kind)[:, None]
        products = table[:, width:, None] * table[:, None, :width]
        return products.reshape(len(times_s), products.shape[1] * width)[:, : frequencies.count]
