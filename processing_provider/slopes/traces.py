"""The traces of the sections on the map, as `cutsections` names them."""

from __future__ import annotations

from ...core.messages import InputError
from ...core.slope.traces import Trace
from ...formats import files
from ..framework.plane import Plane
from ..framework.sites import earlier_failures
from ..framework.table import Table


def by_name(table: Table, plane: Plane) -> dict[str, Trace]:
    if (column := table.find("section_id")) is None:
        raise InputError("{table} has no field section_id. Give the TRACES of cutsections.", table=table.title)
    found: dict[str, Trace] = {}
    for name, parts, failure in zip(table.texts(column), plane.lines(table), earlier_failures(table, "slopestability")):
        if name is None or failure is not None:
            continue
        if name in found:
            raise InputError("{table} has two traces of '{name}'. Keep one.", table=table.title, name=name)
        with files.about(f"{table.title}, {name}"):
            found[name] = Trace.of(parts)
    return found
