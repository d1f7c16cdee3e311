"""Shear-wave velocity, in m/s, estimated from other tests."""

from __future__ import annotations

import numpy as np

from .arrays import Floats
from .velocity import BEDROCK_VS_MS, REFERENCE_DEPTH_M

_PA_KPA = 100.0


def robertson_velocity(net_qt_kpa: Floats, ic: Floats) -> Floats:
    """Robertson 2009, from qt - σv, for young uncemented soil."""
    return np.sqrt(10 ** (0.55 * ic + 1.68) * net_qt_kpa / _PA_KPA)


def mayne_rix_velocity(qc_kpa: Floats) -> Floats:
    """Mayne and Rix 1995, for clay."""
    return 1.75 * qc_kpa**0.627


def ohta_goto_velocity(n_spt: Floats, depth_m: Floats, soil_factor: Floats, is_pleistocene: bool) -> Floats:
    """Ohta and Goto 1978. The factor is 1 for silt and clay, 1.09 for sand and 1.19 for gravel."""
    age_factor = 1.303 if is_pleistocene else 1.0
    return 54.33 * age_factor * soil_factor * np.power(n_spt, 0.173) * np.power(depth_m / 0.303, 0.193)


def cover_velocity(f0_hz: Floats, h_m: Floats) -> Floats:
    """VsH of a cover that resonates at f0: a quarter of a wavelength fits in it."""
    return 4 * h_m * f0_hz


def vs30_from_resonance(f0_hz: Floats, h_m: Floats, bedrock_vs_ms: float = BEDROCK_VS_MS) -> Floats:
    """The cover's own velocity if it is 30 m thick or more; else with bedrock down to 30 m.

    >>> vs30_from_resonance(np.array([1.0, 5.0]), np.array([50.0, 10.0])).round(6).tolist()
    [200.0, 400.0]
    """
    cover_m = np.minimum(h_m, REFERENCE_DEPTH_M)
    travel_s = cover_m / cover_velocity(f0_hz, h_m) + (REFERENCE_DEPTH_M - cover_m) / bedrock_vs_ms
    return REFERENCE_DEPTH_M / travel_s
