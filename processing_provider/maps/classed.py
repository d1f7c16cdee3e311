"""A value of the soundings as a raster and as zones: what the maps of the index and of the settlement share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.interpolation.grid import Domain
from ...core.zoning.graded import GradedMap, graded_map
from ...formats.raster import Raster
from .. import options
from ..framework.parameters import LayerOutput, RasterOutput
from ..framework.plane import Plane, to_qgis
from ..framework.run import Run
from ..framework.sites import OK, usable_surveys
from ..framework.table import Table

OPTIONS = (
    *(options.AREA, options.CELL_SIZE, options.MIN_AREA),
    *(options.MAX_DISTANCE, options.CLOSE_DISTANCE, options.MIN_TESTED),
)


@dataclass(frozen=True)
class Mapped:
    plane: Plane
    rows: Ints  # of the soundings that it is made from
    domain: Domain
    graded: GradedMap

    def raster(self, values: Floats, description: str) -> Raster:
        return Raster(self.domain.raster(values), self.domain.grid, self.plane.wkt, description)

    def put(self, run: Run, raster: RasterOutput, zones: LayerOutput, fields: tuple[str, str], style: str) -> None:
        """`fields` name the value and its class."""
        graded = self.graded
        columns = {
            "zone_id": range(1, len(graded.polygons) + 1),
            **dict(zip(fields, (graded.value, graded.grade))),
            "n_sites": graded.n_sites,
            "n_above": graded.n_above,
            "status": np.where(np.isnan(graded.grade), "not assessed: too far from any sounding", OK),
        }
        run.put_raster(raster, self.raster(graded.surface, fields[0]), style)
        shapes = [to_qgis(polygon) for polygon in graded.polygons]
        run.put_table(zones, Table.new(zones.label, columns, shapes, self.plane.crs), style)


def krige(run: Run, table: Table, values: Floats, what: str, breaks: Sequence[float]) -> Mapped:
    plane = run.plane_of(table)
    rows, xy = usable_surveys(run, table, plane, np.isfinite(values), what)
    domain = options.domain(run, table, xy, options.study_area(run, plane))
    graded = graded_map(domain, values[rows], breaks, run.log.part(0.1, 0.7), run[options.CLOSE_DISTANCE])
    if graded.n_above.any():
        run.log.warn(
            "Soundings outvoted by close neighbours, and so in a class below their own: {count}. "
            "See the field n_above.",
            count=int(graded.n_above.sum()),
        )
    return Mapped(plane, rows, domain, graded)
