"""The ASCII files of ESM and ITACA: lines of `KEY: value`, and then a sample a line."""

from __future__ import annotations

from ...core.messages import Message
from .components import Direction, direction_of, refuse_vertical
from .record import Record, Text, counted, refuse_other_quantity, unit_in


def is_it(text: Text) -> bool:
    return all(text.find(rf"^\W*{key}\s*:") for key in ("SAMPLING_INTERVAL_S", "NDATA"))


def read(text: Text) -> Record:
    def value(key: str) -> str:
        found = text.find(rf"^\W*{key}[ \t]*:(.*)$")
        return found[1].strip(' \t;,"').upper() if found else ""

    refuse_other_quantity(value("DATA_TYPE"))
    stated = direction_of(value("STREAM")) or direction_of(value("COMPONENT"))
    notes = refuse_vertical(Direction.VERTICAL if value("STREAM").endswith("Z") else stated, text.name)
    if "UNPROCESSED" in value("DATA_TYPE") or "NOT REMOVED" in value("BASELINE_CORRECTION"):
        notes.append(Message("it is unprocessed: prefer the processed record"))
    if (subsoil := value("SITE_CLASSIFICATION_EC8")[:1]) in tuple("BCDE"):
        notes.append(Message("it was recorded on subsoil {subsoil}, and is used as rock", subsoil=subsoil))
    values = counted(text.rows()[0], text.number(r"^\W*NDATA"))
    return Record(values, text.number(r"^\W*SAMPLING_INTERVAL_S"), unit_in(f"units {value('UNITS')}"), notes)
