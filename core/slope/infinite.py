"""A layer of even thickness on an endless slope, with its water flowing parallel to the ground."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..shaking import WATER_KNM3
from .displacement import Earthquake, empirical_cm, shape_factor

_NODES = 60  # of the table of Newmark's displacement against kc


@dataclass(frozen=True)
class Cover:
    """Arrays of one shape, or numbers."""

    slope_rad: Floats
    depth_m: Floats  # vertical
    gamma_knm3: Floats
    c_kpa: Floats
    phi_rad: Floats
    wet_share: Floats  # of the depth, under the water table

    def fos(self, kh: float, kv: float) -> Floats:
        """With kv up or down, whichever is worse. Infinite where nothing drives."""
        fos = []
        for vertical in (1 + kv, 1 - kv):
            driving = vertical * np.sin(self.slope_rad) + kh * np.cos(self.slope_rad)
            friction = (vertical - self._uplift) * np.cos(self.slope_rad) - kh * np.sin(self.slope_rad)
            with np.errstate(divide="ignore", invalid="ignore"):
                fos.append((self._cohesion + np.maximum(friction, 0) * np.tan(self.phi_rad)) / driving)
        return np.minimum(*fos)

    def kc(self, kv: float = 0.0, kv_share: float = 0.0) -> Floats:
        """The vertical coefficient is kv plus this share of kh. 0 where it fails unshaken."""
        sin, cos, tan_phi = np.sin(self.slope_rad), np.cos(self.slope_rad), np.tan(self.phi_rad)
        by_weight, by_kh = cos * tan_phi - sin, cos + sin * tan_phi  # what each adds to the reserve, and takes from it
        reserve = self._cohesion + by_weight - self._uplift * cos * tan_phi - kv * np.abs(by_weight)
        return np.maximum(reserve / (by_kh + kv_share * np.abs(by_weight)), 0)

    def displacement_cm(self, kc: Floats, earthquake: Earthquake) -> Floats:
        """By Newmark's block if there are records, else by the formula. Infinite where kc is 0."""
        if earthquake.records:
            peak_g = np.nan_to_num(earthquake.amax_g) or max(each.pga_g for each in earthquake.records)
            nodes = peak_g * np.geomspace(1e-3, 1, _NODES)
            found_cm = np.interp(kc, nodes, [earthquake.blocks_cm(each).mean() for each in nodes])
        else:
            found_cm = empirical_cm(kc, earthquake.amax_g, earthquake.vmax_ms)
            found_cm = found_cm * shape_factor(self.phi_rad, self.slope_rad)
        return np.where(kc == 0, np.inf, found_cm)

    @property
    def _cohesion(self) -> Floats:
        """Over the weight, as all the forces here."""
        return self.c_kpa / (self.gamma_knm3 * self.depth_m * np.cos(self.slope_rad))

    @property
    def _uplift(self) -> Floats:
        return self.wet_share * WATER_KNM3 / self.gamma_knm3
