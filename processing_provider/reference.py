"""The reference action on rock, as several algorithms take it: from the user, or from the national grid."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..core.arrays import Floats
from ..core.hazard.grid import N_NODES, REFERENCE_PERIOD_Y, HazardGrid, Placement
from ..core.messages import InputError, Message
from ..core.shaking import MAX_REFERENCE_AG_G, acceleration_fault
from ..formats.hazard_grid import read_hazard_grid
from . import options, settings
from .framework.parameters import Choice, File, Number
from .framework.plane import ed50_degrees
from .framework.run import Run
from .framework.sites import SiteStep

AG = Number("AG", "Reference acceleration on rock, ag (g); by default from the hazard grid", optional=True)
GRID = File(
    "GRID",
    "Hazard grid of the NTC (spettri2008); remembered once given",
    optional=True,
    file_filter=options.TABLE_FILES,
)
REFERENCE = Choice(
    "REFERENCE",
    "Reference spectrum",
    0,
    optional=True,
    options=("NTC 2018", "Emilia-Romagna: the normalised spectrum times a_refg"),
)


def is_grid_known(run: Run) -> bool:
    return run[GRID] is not None or settings.remembered_grid() is not None


def hazard_grid(run: Run, instead: Message) -> HazardGrid:
    """`instead` says what the user may give in its place. A grid that reads well is remembered."""
    path: Path | None = run[GRID] or settings.remembered_grid()
    if path is None:
        raise InputError(
            "The hazard grid is not known. It is the file spettri2008 (xls or csv; Allegato B of D.M. 14/01/2008), "
            "which the Ministero delle Infrastrutture e dei Trasporti and its Consiglio Superiore dei Lavori Pubblici "
            "publish. Give it once in GRID, and it is remembered. {instead}",
            instead=instead,
        )
    if run[GRID] is None and not path.is_file():
        raise InputError(
            "The hazard grid spettri2008 is no longer at {file}. Give it again in GRID. {instead}",
            file=path,
            instead=instead,
        )
    grid = read_hazard_grid(path)
    settings.remember_grid(path)
    if len(grid.ids) != N_NODES:
        run.log.warn(
            "{file} has {count} nodes, and the ministry's grid has {all}.",
            file=path.name,
            count=len(grid.ids),
            all=N_NODES,
        )
    run.facts["hazard_grid"] = path.name
    return grid


def place(step: SiteStep, grid: HazardGrid) -> Placement:
    lonlat = ed50_degrees(step.table, step.run.transform_context)
    for site in np.flatnonzero(np.isnan(lonlat[:, 0])):
        step.findings.fail(site, "no position")
    return grid.place(lonlat)


def checked_ag_g(run: Run, parameter: Number = AG) -> float:
    options.refuse(acceleration_fault(parameter.name, run[parameter], MAX_REFERENCE_AG_G))
    return run[parameter]


def check_ag_is_known(run: Run) -> None:
    if run[AG] is None:
        _grid_for_ag(run)
    else:
        checked_ag_g(run)


def ag_by_site(step: SiteStep) -> Floats:
    """AG, or else the grid's at 475 years."""
    run = step.run
    if run[AG] is not None:
        return np.full(step.table.n_rows, checked_ag_g(run))
    grid = _grid_for_ag(run)
    placement = place(step, grid)
    for site in np.flatnonzero(~placement.inside):
        step.findings.fail(site, "outside the hazard grid: check its position, or give AG")
    return grid.action(placement, REFERENCE_PERIOD_Y).ag_g


def _grid_for_ag(run: Run) -> HazardGrid:
    return hazard_grid(run, Message("Or give AG, which has no default."))
