"""What a layer of soundings says of how far each can be trusted, for the maps that are made from it."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.liquefaction.cones import Cone
from ...core.liquefaction.index import MAX_INDEX
from ...core.messages import listed
from ...core.zoning.incomplete import Extent, StoredIndices
from .. import options
from ..framework.parameters import Field
from ..framework.plane import Plane
from ..framework.run import Run
from ..framework.sites import OK, failures_for, site_names, usable_surveys
from ..framework.statuses import step_of
from ..framework.table import Table
from ..sites.kinds import kinds_of_cone


def extent_of(table: Table) -> Extent:
    return Extent(
        end_m=table.numbers_or_nan("end_m"),
        tested_pct=np.where(_stored(table).ends_above_water, 0.0, table.numbers_or_nan("tested_pct")),
        gwt_m=table.numbers_or_nan("gwt_m"),
        substrate_m=table.numbers_or_nan("h_m"),
    )


def indices_of(run: Run, table: Table, field: Field, required: bool = False) -> tuple[Floats, Floats]:
    """Each sounding's index in the chosen field, and the highest that it cannot rule out."""
    stored = _stored(table)
    lpi = run.numbers(table, field, required, within=(0, MAX_INDEX))
    lpi = np.where(np.isnan(lpi) & stored.ends_above_water, 0.0, lpi)
    is_mechanical = kinds_of_cone(table, table.find("cone")) == Cone.MECHANICAL
    return lpi, stored.ceiling_of(lpi, otherwise=extent_of(table).highest_index(lpi, is_mechanical))


def mappable(run: Run, table: Table, plane: Plane, has_value: Bools, what: str) -> tuple[Ints, Floats]:
    """As `usable_surveys`, but a sounding that only ends above the water is kept for the doubt that it casts."""
    is_kept = _stored(table).ends_above_water & has_value
    if is_kept.any():
        statuses = [OK if kept else status for kept, status in zip(is_kept, table.texts(table.find("status")))]
        table = table.with_results({"status": statuses})
    return usable_surveys(run, table, plane, has_value, what)


def failed(table: Table, plane: Plane, lpi: Floats) -> tuple[np.ndarray, Floats]:
    """The names and places of the soundings that an import or the check left without an index."""
    xy = plane.points(table)
    is_ours = np.array([step_of(failure or "") is not None for failure in failures_for(table, ["lpi"])], bool)
    has_failed = is_ours & np.isnan(lpi) & np.isfinite(xy).all(axis=1)
    return np.array(site_names(table))[has_failed], xy[has_failed]


def idle(run: Run, table: Table, values: Floats, threshold: float) -> Bools:
    """The soundings whose low value is not mapped, since they tested so little. The log names them."""
    is_idle = extent_of(table).says_nothing(values, threshold, run[options.MIN_TESTED])
    if is_idle.any():
        run.log.warn(
            "Cones that tested under {share:g} % of the ground (MIN_TESTED) cannot clear it, and take the values of "
            "their neighbours where those are higher: {sites}.",
            share=run[options.MIN_TESTED],
            sites=listed(np.array(site_names(table))[is_idle]),
        )
    return is_idle


def _stored(table: Table) -> StoredIndices:
    return StoredIndices(**{name: table.numbers_or_nan(name) for name in ("lpi", "lpi_max", "lpi_high")})
