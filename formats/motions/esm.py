"""The ASCII files of ESM and ITACA: lines of `KEY: value`, and then a sample a line."""

from __future__ import annotations

from ...core.messages import Message
from .record import Record, Text, a_vertical, counted, refuse_other_quantity, unit_in


def is_it(text: Text) -> bool:
    return all(text.find(rf"^\W*{key}\s*:") for key in ("SAMPLING_INTERVAL_S", "NDATA"))


def read(text: Text) -> Record:
    def value(key: str) -> str:
        found = text.find(rf"^\W*{key}[ \t]*:(.*)$")
        return found[1].strip(' \t;,"').upper() if found else ""

    refuse_other_quantity(value("DATA_TYPE"))
    if value("STREAM").endswith("Z") or value("COMPONENT") in ("UP", "UD", "Z", "V"):
        raise a_vertical()
    notes = []
    if "UNPROCESSED" in value("DATA_TYPE") or "NOT REMOVED" in value("BASELINE_CORRECTION"):
        notes.append(Message("it is unprocessed: prefer the processed record"))
    if (subsoil := value("SITE_CLASSIFICATION_EC8")[:1]) in tuple("BCDE"):
        notes.append(Message("it was recorded on subsoil {subsoil}, and is used as rock", subsoil=subsoil))
    values = counted(text.rows()[0], text.number(r"^\W*NDATA"))
    return Record(values, text.number(r"^\W*SAMPLING_INTERVAL_S"), unit_in(f"units {value('UNITS')}"), notes)
