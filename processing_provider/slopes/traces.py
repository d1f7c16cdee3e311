"""The traces of the sections on the map, as `cutsections` names them."""

from __future__ import annotations

from collections.abc import Collection

from ...core.messages import InputError
from ...core.slope.traces import Trace
from ...formats import files
from ...formats.namesakes import namesakes
from ..framework.plane import Plane
from ..framework.sites import earlier_failures
from ..framework.table import Table


def by_name(table: Table, plane: Plane, sections: Collection[str] = ()) -> dict[str, Trace]:
    """Also under the name of a section that spells it otherwise, if neither could be taken for another."""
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
    for section in set(sections) - set(found):
        others = namesakes(section, found)
        if len(others) == 1 and namesakes(others[0], sections) == [section]:
            found[section] = found[others[0]]
    return found
