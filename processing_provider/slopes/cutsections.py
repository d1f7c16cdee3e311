from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.arrays import Floats
from ...core.messages import InputError, Monitor
from ...core.slope.traces import Trace
from ...formats import files
from .. import number_lists, options
from ..framework import parameters
from ..framework.algorithm import Algorithm
from ..framework.parameters import LINES, TABLE, Features, Field, LayerOutput, Number, Text
from ..framework.plane import Plane, to_line
from ..framework.run import Run
from ..framework.sites import SiteStep
from ..framework.table import Table

INPUT = Features("INPUT", "Lines on the map, down the slopes", types=(LINES,))
DEM = parameters.Dem("DEM", "Elevations of the ground (DEM), in m")
DEPTHS = Text("DEPTHS", "Depths of the bases of the units (m), such as 4; 12.5", optional=True)
UNITS = Text("UNITS", "Names of the units from the top, such as a1; a2; FMA", optional=True)
WATER_DEPTH = Number("WATER_DEPTH", "Depth to water (m)", optional=True, most=1000)
STEP = Number("STEP", "Average a finer DEM to (m)", 1.0, advanced=True, least=0.1, most=100)
SECTION_ID = Field("SECTION_ID_FIELD", "Field of the section's name", "section_id", of="INPUT")
DEPTHS_FIELD = Field("DEPTHS_FIELD", "Field of the depths of the bases, instead", of="INPUT")
UNITS_FIELD = Field("UNITS_FIELD", "Field of the names of the units, instead", of="INPUT")
WATER_FIELD = Field("WATER_DEPTH_FIELD", "Field of the depth to water (m), instead", of="INPUT", is_depth=True)
OUTPUT = LayerOutput("OUTPUT", "Section lines", kind=LINES)
SOILS = LayerOutput("SOILS", "Soils of the sections, to fill in", optional=True, offered=True, kind=TABLE)
TRACES = LayerOutput("TRACES", "Traces of the sections", optional=True, offered=True, kind=LINES)

_TO_FILL_IN = ("name", "gamma_knm3", "gsat_knm3", "c_kpa", "phi_deg", "cu_kpa", "drained", "vs_ms", "loss_pct")
_MARGIN_M = 250.0  # a few of the coarsest cells


class CutSections(Algorithm):
    NAME = "cutsections"
    TITLE = "Cut sections from a DEM"
    SUMMARY = "The ground along each line, with the water and the bases of the units parallel to it"
    HELP = """
    Makes the lines and the table of soils that "Slope stability" takes, ready to edit. Keep the traces: they carry the
    results back onto the map.

    Method: the DEM is read along each line, from its first vertex, and vertices within 5 cm of a straight line are
    dropped. The water and the bases follow the ground at the depths that you give. There is one unit more than there
    are depths, since the lowest has no base. Lines without a name are called S1, S2 and so on.

    Units: m. The section lines have no CRS: x is the distance along the trace, and y the elevation. All start at 0, so
    filter the layer by section_id to edit one.

    Limits: parallel layers are a first draft, and the soils are left empty. A line that leaves the DEM gets a status
    in the traces, and no section.
    """
    PARAMETERS = (
        *(INPUT, DEM, DEPTHS, UNITS, WATER_DEPTH, STEP, SECTION_ID, DEPTHS_FIELD, UNITS_FIELD, WATER_FIELD),
        *(options.DECIMAL_MARK, OUTPUT, SOILS, TRACES),
    )

    def compute(self, run: Run) -> None:
        table, plane = run.table(INPUT), run[DEM].plane(run.transform_context)
        names = _names(table.texts(run.column(table, SECTION_ID)))
        step = SiteStep.start(run, table.with_results({"section_id": names}))
        step.id_column = step.table.find("section_id")
        if run[DEPTHS_FIELD] is None and run[UNITS_FIELD] is None:
            with files.about(DEPTHS.name):
                _strata(run[DEPTHS], run[UNITS])
        depths, units = (
            [run[text]] * table.n_rows if run[field] is None else table.texts(run.column(table, field))
            for text, field in ((DEPTHS, DEPTHS_FIELD), (UNITS, UNITS_FIELD))
        )
        water_m, uses, length_m = _water_m(step), Counter(names), np.full(table.n_rows, np.nan)
        lines: list[tuple[str, str, str | None, Floats]] = []
        soils = []
        for row, (name, parts) in enumerate(zip(names, plane.lines(table))):
            try:
                if uses[name] > 1:
                    raise InputError("the name '{name}' is repeated: give each line its own", name=name)
                if run[DEPTHS_FIELD] is not None and depths[row] is None:
                    raise InputError("{field} is empty: give the depths", field=run[DEPTHS_FIELD])
                trace, (depths_m, own_units) = Trace.of(parts), _strata(depths[row], units[row])
                ground = _ground(run, plane, trace, run.log.part(row / len(names), (row + 1) / len(names)))
            except InputError as error:
                step.findings.fail(row, error.message.template, **error.message.values)
            if step.findings.failures[row] is None:
                lines.append((name, "ground", None, ground))
                lines += [(name, "water", None, ground - (0, water_m[row]))] if math.isfinite(water_m[row]) else []
                lines += [(name, "base", unit, ground - (0, depth_m)) for unit, depth_m in zip(own_units, depths_m)]
                soils += [(name, unit) for unit in dict.fromkeys(own_units)]
                length_m[row] = round(trace.length_m, 2)
        if not lines:
            raise InputError("No section can be cut. {name}: {cause}.", name=names[0], cause=step.findings.failures[0])
        run.put_table(TRACES, step.finish({"length_m": length_m})[0], "traces")
        *texts, shapes = zip(*lines)
        columns = {**dict(zip(("section_id", "role", "unit"), texts)), "load_kpa": [None] * len(lines)}
        drawn = Table.new(OUTPUT.label, columns, list(map(to_line, shapes)), wkb_type=QgsWkbTypes.Type.LineString)
        run.put_table(OUTPUT, drawn, "section_lines")
        empty = dict.fromkeys(_TO_FILL_IN, [None] * len(soils))
        run.put_table(SOILS, Table.new(SOILS.label, {**dict(zip(("section_id", "unit"), zip(*soils))), **empty}))


def _names(given: list[str | None]) -> list[str]:
    free = (name for number in range(1, 2 * len(given) + 1) if (name := f"S{number}") not in given)
    return [name or next(free) for name in given]


def _water_m(step: SiteStep) -> Floats:
    run = step.run
    if run[WATER_FIELD] is None:
        return np.full(step.table.n_rows, np.nan if run[WATER_DEPTH] is None else run[WATER_DEPTH])
    water_m = step.numbers(WATER_FIELD)
    for row in np.flatnonzero(~(water_m >= 0)):
        step.findings.fail(row, "{field} is empty or negative: give the depth to water", field=run[WATER_FIELD])
    return water_m


def _strata(depths: str | None, units: str | None) -> tuple[Sequence[float], list[str]]:
    depths_m = number_lists.read(depths) if depths else ()
    names = [name.strip() for name in re.split(";" if ";" in (units or "") else ",", units or "") if name.strip()]
    if re.fullmatch(r"\s*\d+,\d+\s*", depths or "") and len(names) != 3:
        if len(names) != 2:
            raise InputError("'{text}' may be one depth or two: write a decimal point, or a semicolon", text=depths)
        depths_m = number_lists.read(str(depths).replace(",", "."))
    if depths_m is None or (np.diff([0, *depths_m]) <= 0).any():
        raise InputError("'{text}' are no depths: give rising numbers above 0, such as 4; 12.5", text=depths)
    if names and len(names) != len(depths_m) + 1:
        template = "{depths} depths need {needed} units, since the lowest has no base, but {units} are named"
        raise InputError(template, depths=len(depths_m), needed=len(depths_m) + 1, units=len(names))
    return depths_m, names or [str(number + 1) for number in range(len(depths_m) + 1)]


def _ground(run: Run, plane: Plane, trace: Trace, monitor: Monitor) -> Floats:
    bounds = (*(trace.xy.min(axis=0) - 0.5), *(trace.xy.max(axis=0) + 0.5))
    return trace.ground(run[DEM].read(plane, bounds, run[STEP], monitor, _MARGIN_M))
