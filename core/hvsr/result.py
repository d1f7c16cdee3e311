"""What the analysis of one station gives, and whether its f0 can be relied on."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..arrays import Bools, Floats
from ..messages import Message
from .curve import Curve
from .peaks import Choice
from .sesame import Criterion, Verdict

_WINDY_RATIO, _RAISED_VERTICAL = 2.5, 1.2  # ours


@dataclass(frozen=True)
class Detail:
    """What only a recording can show."""

    start_s: Floats
    ratio: Floats  # by window and frequency
    kept: Bools
    by_azimuth: Floats  # by each of `AZIMUTHS_DEG` and frequency
    first_deg: float | None  # the azimuth of the first horizontal, if it is known


@dataclass(frozen=True)
class Result:
    curve: Curve
    band_hz: tuple[float, float]
    choice: Choice
    verdict: Verdict | None  # None without a peak
    notes: list[Message]
    sigma_f_hz: float = math.nan
    n_windows: float = math.nan  # before any was rejected
    checks: tuple[Criterion, ...] = ()  # steady, direction and dip
    azimuth_deg: float = math.nan  # in which H/V is highest at f0
    detail: Detail | None = None
    is_absent_for_a_time: bool = False  # f0 is, as when one file holds two sites

    @property
    def criteria(self) -> tuple[Criterion, ...]:
        return (*self.verdict.reliability, *self.verdict.clarity, *self.checks) if self.verdict else ()

    @property
    def floor_in_wind(self) -> float | None:
        """The lowest H/V below f0, if no ground gives one so high: wind tilts a sensor, and raises the horizontals."""
        if (peak := self.choice.f0) is None or self.curve.frequency_hz[0] > peak.frequency_hz / 2:
            return None
        floor = float(self.curve.mean[self.curve.between(0, peak.frequency_hz)].min())
        return floor if floor > max(peak.amplitude / 2, _WINDY_RATIO) else None

    @property
    def is_in_doubt(self) -> bool:
        """A lowest peak that is weak, comes and goes, or rides on wind, under another: only a person can choose."""
        is_shaky = self.choice.is_contested or bool(self.floor_in_wind)
        return not self.choice.is_users and self.choice.f1 is not None and is_shaky

    @property
    def is_at_a_machines_frequency(self) -> bool:
        """A line that shows in the smoothed vertical draws the maximum to itself, from a true peak beside it."""
        has_line = self.choice.f0 is not None and self.choice.f0.has_line and not self.choice.is_users
        return has_line and any(check.name == "dip" and check.value > _RAISED_VERTICAL for check in self.checks)

    @property
    def is_reliable(self) -> bool | None:
        """By the three criteria; but never for a peak that a machine or wind made, or that is passing or in doubt."""
        if self.verdict is None or self.choice.f0 is None:
            return None
        is_not_the_grounds = self.choice.f0.is_man_made or self.is_at_a_machines_frequency or self.choice.is_wind
        return (
            False if is_not_the_grounds or self.is_absent_for_a_time or self.is_in_doubt else self.verdict.is_reliable
        )
