"""A quantity that is never negative, such as the liquefaction index, as a surface and as classed zones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import Polygon

from .. import geometry
from ..arrays import Floats, Ints, class_of, count_by_group, mean_by_group
from ..interpolation.grid import Domain
from ..interpolation.surface import fit_surface
from ..messages import Monitor
from ..spatial import nearest_within
from .patches import CLOSE_NEIGHBOURS_M, Surveys, classify, typical_value, zone

_NEGLIGIBLE, _ENOUGH_TO_AGREE = 0.5, 5  # ours


@dataclass(frozen=True)
class GradedMap:
    """`surface` has a value for each assessed cell; the other arrays have one for each polygon."""

    surface: Floats
    polygons: list[Polygon]
    grade: Floats  # NaN where the ground is not assessed
    value: Floats
    n_sites: Ints
    n_above: Ints


def graded_map(
    domain: Domain, values: Floats, breaks: Sequence[float], monitor: Monitor, close_m: float = CLOSE_NEIGHBOURS_M
) -> GradedMap:
    """Krige through the surveys of the domain, and cut at the breaks. A break belongs to the class below it."""
    xy, cells_xy = domain.surveys_xy, domain.grid.centres(domain.assessed)
    fitted = fit_surface(xy, values, through_points=True, monitor=monitor)
    surface = fitted.at(cells_xy, monitor.part(0.0, 0.6)).value.round(6)
    if breaks[0] == 0:  # a class of its own, which kriging's tails would never quite reach
        surface[(surface < _NEGLIGIBLE) & (values[nearest_within(xy, cells_xy)] == 0)] = 0.0
    cell_grade, survey_grade = class_of(surface, breaks), class_of(values, breaks)
    classes, cell_class = classify(cell_grade[:, None].astype(float))
    surveys = Surveys.of(xy, survey_grade[:, None].astype(float))
    zoning = zone(domain, classes, cell_class, surveys, close_m, monitor.part(0.6, 1.0))

    n_polygons = len(zoning.polygons)
    grade = np.array([np.nan if ground is None else ground.severity[0] for ground in zoning.classes])
    cell_polygon, survey_polygon = (geometry.locate(zoning.polygons, points) for points in (cells_xy, xy))
    of_surveys = mean_by_group(np.where(survey_grade == grade[survey_polygon], survey_polygon, -1), values, n_polygons)
    # A piece cut off by the area's edge may hold neither a cell nor a survey: it takes the mean of its class.
    graded = np.concatenate([cell_grade, survey_grade])
    of_class = np.append(mean_by_group(graded, np.concatenate([surface, values]), len(breaks) + 1), np.nan)
    fallback = np.where(np.isnan(of_surveys), of_class[np.nan_to_num(grade, nan=-1).astype(int)], of_surveys)
    return GradedMap(
        surface=surface,
        polygons=zoning.polygons,
        grade=grade,
        value=typical_value(surface, cell_polygon, cell_grade == grade[cell_polygon], fallback),
        n_sites=count_by_group(survey_polygon, n_polygons),
        n_above=count_by_group(survey_polygon[survey_grade > grade[survey_polygon]], n_polygons),
    )


def exceedance_probability(domain: Domain, values: Floats, threshold: float, monitor: Monitor) -> Floats:
    """For each assessed cell, the chance that a new survey would read above the threshold.

    ln(1 + value) is taken as normal, with kriging's mean and error: low values scatter less than high ones.
    """
    from scipy.special import ndtr

    fitted = fit_surface(domain.surveys_xy, np.log1p(values), through_points=True)
    if fitted.variogram is None and len(fitted.xy) < _ENOUGH_TO_AGREE:
        monitor.warn("So few soundings, all alike, say nothing of the uncertainty: the probability raster is empty.")
        return np.full(domain.assessed.sum(), np.nan)
    estimate = fitted.at(domain.grid.centres(domain.assessed), monitor)
    excess = estimate.value - np.log1p(threshold)
    return np.where(estimate.error > 0, ndtr(excess / np.maximum(estimate.error, 1e-12)), excess > 0)
