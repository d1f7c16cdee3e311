"""What the user may say about a file that does not say it itself, and what a reader says back."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ...core.messages import InputError, Message, listed
from .vocabulary import Unit, meaning

UNIT_PARAMETERS = {"qc_mpa": "QC_UNIT", "fs_kpa": "FS_UNIT", "u2_kpa": "U2_UNIT"}


@dataclass(frozen=True)
class Choices:
    columns: Mapping[str, str] = field(default_factory=dict)  # by quantity: a header, or a column's number
    units: Mapping[str, Unit] = field(default_factory=dict)  # by quantity, or "length" for all depths
    units_override: bool = False  # whether they win over a unit that the file states
    decimal_mark: str | None = None
    ct: float | None = None  # the constant of a mechanical cone


def parse_columns(text: str, quantities: tuple[str, ...]) -> dict[str, str]:
    """
    >>> parse_columns("qc = Sforzo; depth_m=1", ("depth_m", "qc_mpa"))
    {'qc_mpa': 'Sforzo', 'depth_m': '1'}
    """
    columns = {}
    for item in filter(str.strip, re.split(r"[;\n]|,(?=[^=,;]*=)", text)):
        name, _, column = (part.strip() for part in item.partition("="))
        known = meaning(name, quantities)
        if not column or (name not in quantities and known is None):
            raise InputError(
                "COLUMNS has '{item}'. Write field=header or field=number, parted by ';'. The fields are: {fields}.",
                item=item.strip(),
                fields=", ".join(quantities),
            )
        columns[known.quantity if known and name not in quantities else name] = column
    return columns


@dataclass
class Report:
    """What was taken from one file, and what was not."""

    format: str = ""
    units: dict[str, str] = field(default_factory=dict)
    dropped: dict[str, list[int]] = field(default_factory=dict)  # the numbers of the rows, by the reason
    remarks: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)

    def drop(self, reason: str, rows: Iterable[int]) -> None:
        if rows := list(rows):
            self.dropped.setdefault(reason, []).extend(rows)

    def remark(self, template: str, **values: object) -> None:
        _add_once(self.remarks, Message(template, **values))

    def warn(self, template: str, **values: object) -> None:
        _add_once(self.warnings, Message(template, **values))

    @property
    def n_dropped(self) -> int:
        return sum(map(len, self.dropped.values()))

    def units_text(self) -> str:
        return ", ".join(str(Message("{what} in {note}", what=name, note=unit)) for name, unit in self.units.items())

    def dropped_text(self) -> str:
        return "; ".join(
            str(
                Message(
                    "{reason}: rows {rows}" if len(rows) > 1 else "{reason}: row {rows}",
                    reason=reason,
                    rows=listed(rows),
                )
            )
            for reason, rows in self.dropped.items()
        )


def _add_once(messages: list[Message], message: Message) -> None:
    if str(message) not in map(str, messages[-20:]):
        messages.append(message)
