"""What a layer of sites says of the kind of each survey, for the lists that mix several kinds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Ints
from ...core.liquefaction.cones import Cone, kind_of_cone
from ...core.messages import listed
from ...formats.names import match_names
from ...formats.survey_words import is_other_survey, survey_code
from ...formats.tables.vocabulary import meaning
from ..framework.parameters import Field
from ..framework.run import Run
from ..framework.sites import site_names
from ..framework.table import Table


@dataclass(frozen=True)
class Family:
    codes: tuple[str, ...]  # of the standard
    results: tuple[str, ...]  # a row with any of these fields belongs to it, whatever its kind


VELOCITY = Family(
    ("MASW", "REMI", "SASW", "FTAN", "ESAC_SPAC", "DH", "CH", "UH", "SCPT", "SDMT", "SR", "SL"),
    ("vs30_ms", "vseq_ms", "vsh_ms"),
)
STATIONS = Family(("HVSR",), ("f0_hz",))
CONES = Family(("CPT", "CPTE", "CPTU", "SCPT"), ("lpi",))


def stated_kinds(table: Table, column: int | None = None) -> list[str | None]:
    """From `column` or the field `survey`; where that is empty, from a column such as "Tipo prova"."""
    written = (number for number, name in enumerate(table.names) if meaning(name, ("survey",)))
    columns = map(table.texts, (table.find("survey") if column is None else column, *written))
    return [next(filter(None, texts), None) for texts in zip(*columns)]


def kinds_of_cone(table: Table, cone_column: int | None) -> Ints:
    """Where the cone's own field does not tell, the kind of survey does: "CPT" is the standard's mechanical cone."""
    pairs = list(zip(table.texts(cone_column), stated_kinds(table)))
    kinds = {
        (cone, survey): kind_of_cone(cone) or (kind_of_cone(survey_code(survey)) if survey else Cone.UNKNOWN)
        for cone, survey in set(pairs)
    }
    return np.array([kinds[pair] for pair in pairs], dtype=int)


def only(
    run: Run,
    table: Table,
    family: Family,
    results: Sequence[Field] = (),
    rows: tuple[Field, Table | None, Field] | None = None,
    kind: Field | None = None,
) -> Table:
    """Without the surveys of another kind that have no data of this family.

    `results` may name other fields of its results. `rows` has the sites' id, the data by depth, and their id.
    """
    kinds = stated_kinds(table, None if kind is None else run.column(table, kind))
    others = {row for row, text in enumerate(kinds) if text and is_other_survey(text, family.codes)}
    for name in filter(None, (*family.results, *(run[each] for each in results))) if others else ():
        others -= {row for row, value in enumerate(table.values(table.find(name))) if value not in (None, "")}
    own_id, by_depth, rows_id = rows or (None, None, None)
    if others and own_id and by_depth and rows_id:
        ids = table.texts(run.column(table, own_id, required=True))
        joined = match_names(by_depth.texts(run.column(by_depth, rows_id, required=True)), set(filter(None, ids)))
        with_rows = set(joined.values())
        own_ids = {name for row, name in enumerate(ids) if row not in others}
        others = {row for row in others if ids[row] not in with_rows or ids[row] in own_ids}
    if not others:
        return table
    names = site_names(table, None if own_id is None else run.column(table, own_id))
    run.log.warn(
        "{table}: left out, as surveys of another kind with no data here: {sites}. Give them in the input for their "
        "kind, or in OTHER_SURVEYS.",
        table=table.title,
        sites=listed(f"{names[row]} ({kinds[row]})" for row in sorted(others)),
    )
    return table.at_rows([row for row in range(table.n_rows) if row not in others])
