"""The classes of a factor of safety and of a displacement. A value on a break is in the class below."""

from __future__ import annotations

from bisect import bisect_left

HAZARDS = ("very high", "high", "medium-high", "medium-low", "low", "very low", "nil")
DAMAGES = ("negligible", "modest", "strong", "severe", "catastrophic")
_STATIC_FOS, _SEISMIC_FOS = (1.05, 1.25, 1.45, 1.75, 2.05, 3.00), (1.05, 1.15, 1.25, 1.35, 1.50, 1.70)
_NEGLIGIBLE_UNDER_CM, _DAMAGE_CM, _NATIONAL_CM = 0.5, (5, 50, 500), (15, 100)


def hazard(fos: float, is_seismic: bool) -> str:
    """As in the Santa Sofia study of 2017.

    >>> hazard(1.25, False), hazard(1.25, True), hazard(1.71, True)
    ('high', 'medium-high', 'nil')
    """
    return HAZARDS[bisect_left(_SEISMIC_FOS if is_seismic else _STATIC_FOS, fos)]


def damage(displacement_cm: float) -> str:
    """Legg and Slosson's.

    >>> [damage(each) for each in (0.4, 0.5, 5, 50.1, 501)]
    ['negligible', 'modest', 'modest', 'severe', 'catastrophic']
    """
    return DAMAGES[0 if displacement_cm < _NEGLIGIBLE_UNDER_CM else 1 + bisect_left(_DAMAGE_CM, displacement_cm)]


def national_class(displacement_cm: float) -> int:
    """
    >>> [national_class(each) for each in (0, 15, 15.1, 100, 101)]
    [1, 1, 2, 2, 3]
    """
    return 1 + bisect_left(_NATIONAL_CM, displacement_cm)
