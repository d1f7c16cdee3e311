"""PEER's AT2, with the old header (`4096 0.01 NPTS, DT`) or the new (`NPTS= 4096, DT= .01 SEC`)."""

from __future__ import annotations

import re

from ...core.messages import InputError
from .components import in_fields, in_header, refuse_vertical
from .record import NUMBER, Record, Text, counted, refuse_other_quantity, to_float, unit_in

_SIZES = rf"^\s*(\d+)[\s,]+({NUMBER})[\s,]+NPTS\W+DT|^\s*NPTS\s*=\s*(\d+)\W+?DT\s*=\s*({NUMBER})"


def is_it(text: Text) -> bool:
    return text.find(r"\bNPTS\b.*\bDT\b") is not None and bool(text.find(_SIZES) or text.find(r"\bPEER\b"))


def read(text: Text) -> Record:
    if (sizes := text.find(_SIZES)) is None:
        raise InputError("it is damaged: its NPTS and DT cannot be read. Get it again")
    count, step_s = (to_float(each) for each in sizes.groups() if each)
    quantity = text.find(r"^.*(TIME (HISTORY|SERIES)|UNITS OF).*$")
    refuse_other_quantity(" ".join(quantity[0].split()[:3]) if quantity else "")
    titles = [line for line in text.header if not re.search("NPTS|UNITS OF|TIME (HISTORY|SERIES)", line.upper())]
    notes = refuse_vertical(in_fields(reversed(titles)) or in_header(text), text.name)
    return Record(counted(text.rows()[0], count), step_s, unit_in(quantity[0]) if quantity else None, notes)
