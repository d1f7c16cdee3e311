from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import geometry
from ...core.liquefaction.index import INDEX_DEPTH_M, MAX_INDEX
from ...core.messages import InputError
from ...core.zoning.local_effects import Cones, Thresholds, Zones, local_effects
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, POLYGONS, Features, Field, LayerOutput, Number, Switch
from ..framework.plane import Plane, to_qgis
from ..framework.run import Run, strict_numbers
from ..framework.sites import usable_surveys
from ..framework.table import Table

MOPS = Features("MOPS", "MOPS", types=(POLYGONS,))
CPT_SITES = Features("CPT_SITES", "Cone sites with their results", optional=True, types=(POINTS,))
BUILT_UP = Features("BUILT_UP", "Existing settlements", optional=True, types=(POLYGONS,))
AMPLIFICATION = Switch("AMPLIFICATION", "A factor over 1.04 calls for level 2", True)
SOFT_THICKNESS = Number(
    "SOFT_THICKNESS", "Soft clay that calls for level 2 (m)", Thresholds.soft_m, advanced=True, least=0.1, most=20
)
LPI_THRESHOLD = Number(
    "LPI_THRESHOLD", "Liquefaction index over which level 3 is called for", Thresholds.lpi, advanced=True, most=100
)
SOFT = Field("SOFT_FIELD", "Field of the thickness of soft clay (m)", "soft_m", of="CPT_SITES")
LPI = Field("LPI_FIELD", "Field of the cones' liquefaction index", "lpi", of="CPT_SITES")
OUTPUT = LayerOutput("OUTPUT", "Areas susceptible to local effects", kind=POLYGONS)


class LocalEffects(Algorithm):
    NAME = "localeffects"
    TITLE = "Areas susceptible to local effects"
    SUMMARY = "Level of further study from instability, soft clay and amplification"
    HELP = """
    Draws the "aree suscettibili di effetti locali": the level of further study that each piece of ground calls for,
    with the reason in words, in English and in Italian.

    Method: level 3 for a liquefaction index over 2, a landslide or another instability in the MOPS. Level 2 for 2 m
    or more of soft clay in the top 20 m, or any factor over 1.04. Level 1 otherwise. Soft clay is kriged through the
    cones, and so is the index if the MOPS carry none. Settlements are marked in built_up, and keep their level.

    Units: m.

    Limits: the thresholds are ours, not a regulation's. Where the surveys do not suffice to clear the ground, the
    level is empty; where only some checks could be made, partial is 1 and the reason says which were not. Slope and
    settlement are not considered.
    """
    PARAMETERS = (
        *(MOPS, CPT_SITES, BUILT_UP, AMPLIFICATION, SOFT_THICKNESS, LPI_THRESHOLD),
        *(replace(each, advanced=True) for each in (options.CELL_SIZE, options.MIN_AREA, options.MAX_DISTANCE)),
        *(options.MIN_TESTED, SOFT, LPI, options.DECIMAL_MARK, OUTPUT),
    )

    def compute(self, run: Run) -> None:
        plane = run.plane_of(run.table(MOPS))
        settlements = run.optional_table(BUILT_UP)
        thresholds = Thresholds(run[LPI_THRESHOLD], run[SOFT_THICKNESS], run[AMPLIFICATION])
        zones, built_up = _zones(run, plane), plane.polygons(settlements) if settlements else []
        if settlements:
            options.warn_if_elsewhere(run, settlements, built_up, geometry.union(zones.polygons))
        effects = local_effects(
            zones, _cones(run, plane), built_up, thresholds, options.sizes(run), run.log.part(0.1, 0.9)
        )
        run.facts.update(
            lpi_threshold=f"{thresholds.lpi:g}",
            soft_threshold_m=f"{thresholds.soft_m:g}",
            amplification_counts="yes" if thresholds.amplification else "no",
        )
        columns = {
            "zone_id": range(1, len(effects) + 1),
            "level": [effect.level for effect in effects],
            "built_up": [int(effect.built_up) for effect in effects],
            "partial": [int(effect.is_partial) for effect in effects],
            "reason": ["; ".join(reason.english for reason in effect.reasons) for effect in effects],
            "reason_it": ["; ".join(reason.italian for reason in effect.reasons) for effect in effects],
        }
        run.put_table(
            OUTPUT,
            Table.new(OUTPUT.label, columns, [to_qgis(effect.polygon) for effect in effects], plane.crs),
            "local_effects",
        )


def _zones(run: Run, plane: Plane) -> Zones:
    table = run.table(MOPS)
    factors = [name for name in table.names if name.lower().startswith("fa_") and name.lower() != "fa_source"]
    if not factors:
        raise InputError(
            "{table} has no field fa_pga, nor any other factor. Give the output of the MOPS algorithm.",
            table=table.title,
        )
    tipo_z, tipo_i, lpi, *values = (
        strict_numbers(table, table.find(name)) for name in ("tipo_z", "tipo_i", "lpi", *factors)
    )
    return Zones(plane.polygons(table), tipo_z, tipo_i, lpi, np.fmax.reduce(values))


def _cones(run: Run, plane: Plane) -> Cones | None:
    table = run.optional_table(CPT_SITES)
    if table is None:
        return None
    lpi = run.numbers(table, LPI, within=(0, MAX_INDEX))
    soft_m = run.numbers(table, SOFT, required=run.column(table, LPI) is None, within=(0, INDEX_DEPTH_M))
    lpi = options.conclusive(run, table, lpi, run[LPI_THRESHOLD])
    soft_m = options.conclusive(run, table, soft_m, run[SOFT_THICKNESS])
    rows, xy = usable_surveys(run, table, plane, np.isfinite(lpi) | np.isfinite(soft_m), run[SOFT])
    return Cones(xy, lpi[rows], soft_m[rows])
