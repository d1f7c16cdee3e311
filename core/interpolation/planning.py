"""Where new surveys would most reduce the doubt about the class of the ground."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, class_of
from ..messages import SILENT, Monitor
from ..spatial import nearest_within
from .sampling import evenly
from .surface import Surface
from .variogram import Variogram

# All ours. More than these are sampled evenly, so that the matrices stay under 100 MB.
MOST_PLACES, MOST_CANDIDATES, _MOST_SURVEYS = 2400, 1200, 2000
_JITTER = 1e-6
_LEAST_DOUBT = 1e-4  # where nothing is in doubt, this spreads the surveys evenly


@dataclass(frozen=True)
class Quantity:
    """What decides the class: a surface, and the values at which the class changes."""

    surface: Surface
    breaks: Sequence[float]


@dataclass(frozen=True)
class Plan:
    chosen: Ints  # among the candidates, the most useful first
    doubt: Floats  # today's chance of a wrong class at each; NaN where the ground is not assessed
    gain: Floats  # the share of today's weighted doubt that each takes on, after those before it


def wrong_class_chance(value: Floats, error: Floats, breaks: Sequence[float]) -> Floats:
    """That a normal quantity lies outside the class of its mean.

    >>> wrong_class_chance(np.array([1.0, 3.0]), np.array([1.0, 1.0]), [2.0, 4.0]).round(3).tolist()
    [0.159, 0.317]
    """
    from scipy.special import ndtr

    edges, number = np.array([-np.inf, *breaks, np.inf]), class_of(value, breaks)
    error = np.maximum(error, 1e-12)
    return ndtr((edges[number] - value) / error) + ndtr((value - edges[number + 1]) / error)


def plan(
    quantities: Sequence[Quantity],
    places_xy: Floats,
    weights: Floats,
    candidates_xy: Floats,
    count: int,
    reach_m: float = math.inf,
    monitor: Monitor = SILENT,
) -> Plan:
    """One at a time, the candidate that takes away most of the places' variance, each by its chance of a wrong class.

    Kriging's variance does not depend on the values, so each choice can count on those before it.
    A place beyond the reach of every survey has no class, which counts as an even chance of a wrong one.
    """
    from scipy.spatial.distance import cdist

    places, offered = evenly(places_xy, MOST_PLACES), evenly(candidates_xy, MOST_CANDIDATES)
    places_xy, weights, offered_xy = places_xy[places], weights[places], candidates_xy[offered]
    surveys_xy = np.vstack([each.surface.xy for each in quantities])
    unreached = nearest_within(surveys_xy, places_xy, reach_m) < 0
    reaches = cdist(places_xy[unreached], offered_xy) <= reach_m
    blank = weights[unreached] / 2
    doubts = [_Doubt(each, places_xy, offered_xy) for each in quantities]
    today = blank.sum() + sum(weights @ each.chance() for each in doubts)

    chosen: list[int] = []
    gain = []
    for done in range(min(count, len(offered))):
        monitor.progress(done / count)
        worth = blank @ reaches + sum(each.worth(weights) for each in doubts)
        worth[chosen] = -1
        chosen.append(int(worth.argmax()))
        gain.append(worth[chosen[-1]] / today)
        blank[reaches[:, chosen[-1]]] = 0
        for each in doubts:
            each.survey(chosen[-1])
    chosen_xy = offered_xy[chosen]
    is_assessed = nearest_within(surveys_xy, chosen_xy, reach_m) >= 0
    return Plan(offered[chosen], np.where(is_assessed, _any_wrong(quantities, chosen_xy), np.nan), np.array(gain))


class _Doubt:
    """The covariances of kriging's errors, as surveys are added."""

    def __init__(self, quantity: Quantity, places_xy: Floats, candidates_xy: Floats) -> None:
        surface, self.breaks = quantity.surface, quantity.breaks
        self.estimate = surface.at(places_xy)
        # Equal values give no variogram. Any smooth one then spreads the surveys out.
        variogram = surface.variogram or Variogram(0.0, 1.0, float(np.ptp(places_xy, axis=0).max()) / 2 + 1)
        self.noise = variogram.nugget + _JITTER * variogram.sill
        surveyed = surface.xy[evenly(surface.xy, _MOST_SURVEYS)]
        system = _covariance(surveyed, surveyed, variogram) + self.noise * np.eye(len(surveyed))
        system = np.pad(system, (0, 1), constant_values=1)
        system[-1, -1] = 0
        to_places, to_candidates = (
            np.pad(_covariance(surveyed, xy, variogram), ((0, 1), (0, 0)), constant_values=1)
            for xy in (places_xy, candidates_xy)
        )
        solved = np.linalg.solve(system, np.hstack([to_places, to_candidates]))
        of_places, of_candidates = solved[:, : len(places_xy)], solved[:, len(places_xy) :]
        self.across = _covariance(places_xy, candidates_xy, variogram) - to_places.T @ of_candidates
        self.among = _covariance(candidates_xy, candidates_xy, variogram) - to_candidates.T @ of_candidates
        self.variance = np.maximum(variogram.sill - (to_places * of_places).sum(axis=0), 0) + self.noise
        self.first_variance = self.variance

    def chance(self) -> Floats:
        error = self.estimate.error * np.sqrt(self.variance / self.first_variance)
        return np.maximum(wrong_class_chance(self.estimate.value, error, self.breaks), _LEAST_DOUBT)

    def worth(self, weights: Floats) -> Floats:
        return (weights * self.chance() / self.variance) @ self.across**2 / self._variance_of_a_survey()

    def survey(self, candidate: int) -> None:
        own = self._variance_of_a_survey()[candidate]
        self.variance = np.maximum(self.variance - self.across[:, candidate] ** 2 / own, self.noise)
        share = self.among[candidate] / own
        self.across -= np.outer(self.across[:, candidate], share)
        self.among -= np.outer(self.among[:, candidate], share)

    def _variance_of_a_survey(self) -> Floats:
        return np.maximum(self.among.diagonal(), 0) + self.noise


def _any_wrong(quantities: Sequence[Quantity], xy: Floats) -> Floats:
    """The quantities are taken as independent. One whose values are all equal has no known error."""
    right = np.ones(len(xy))
    for each in quantities:
        estimate = each.surface.at(xy)
        known = each.surface.variogram is not None
        right *= 1 - wrong_class_chance(estimate.value, estimate.error, each.breaks) if known else np.nan
    return 1 - right


def _covariance(one: Floats, other: Floats, variogram: Variogram) -> Floats:
    """Of the ground itself, without the nugget."""
    from scipy.spatial.distance import cdist

    return variogram.sill + variogram.nugget - variogram(cdist(one, other))
