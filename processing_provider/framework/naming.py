"""Which column of a table has the names that another table refers to."""

from __future__ import annotations

from collections.abc import Iterable

from ...formats.namesakes import namesakes
from ...formats.numbers import is_number
from ...formats.soil_tables import Wanted
from ...formats.tables.vocabulary import meaning
from .parameters import Field
from .run import Run
from .table import Table


def fitting_names(run: Run, table: Table, field: Field, asked: Iterable[str | None]) -> list[str | None]:
    """Those of the field. If the user did not choose it and it has none that is asked for, those that fit best."""
    own, wanted = table.texts(run.column(table, field, required=True)), set(filter(None, asked))
    quantity = Wanted(str(field.default), field.name).quantity

    def n_found(texts: list[str | None]) -> int:
        known = set(filter(None, texts))
        return sum(bool(namesakes(name, known)) for name in wanted)

    if run[field] != field.default or n_found(own):
        return own
    columns = (table.texts(number) for number in range(len(table.fields)))
    rivals = [
        texts
        for header, texts in zip(table.names, columns)
        if meaning(header, (quantity,)) or all(text and not is_number(text) for text in texts)
    ]
    best = max([own, *rivals], key=n_found)
    if best is not own:
        run.log.warn(
            "{table}: the names '{used}' are taken, since none like '{unused}' is asked for. To take another column, "
            "set {parameter}.",
            table=table.title,
            used="', '".join(dict.fromkeys(filter(None, best))),
            unused=next(filter(None, own), ""),
            parameter=field.name,
        )
    return best
