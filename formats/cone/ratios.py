"""The sleeve friction of a table that gives only its ratio to the cone resistance."""

from __future__ import annotations

import re

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError
from ..tables.records import Records
from ..tables.vocabulary import meaning

RATIO = "friction_ratio"
_QUOTIENT = re.compile(r"\b(fs|rl)\s*/\s*(q[ct]|rp)|(?P<begemann>\b(q[ct]|rp)\s*/\s*(fs|rl)|begemann)", re.IGNORECASE)
_NAMED = re.compile(r"%|\b(ratio|rapporto|rf|fr)\b", re.IGNORECASE)
# Ours: the medians that a soil can have. Neither range is reached by a fraction, or by a ratio of unlike units.
_PERCENT, _BEGEMANN = (0.15, 15.0), (7.0, 700.0)


def is_ratio(header: str) -> bool:
    """
    >>> [is_ratio(header) for header in ("Fs/Qc (%)", "Rp/Rl", "Attrito (%)", "Rp+Rl", "fs (kg/cm²)")]
    [True, True, True, False, False]
    """
    return bool(_QUOTIENT.search(header) or _NAMED.search(header))


def sleeve_friction_kpa(records: Records, quantity: str, qc_mpa: Floats) -> Floats:
    """From the column of `quantity`, whose header `is_ratio`. No unit of fs bears on it."""
    header = records.block.columns[quantity].header
    ratio = records.plain_numbers(quantity)
    quotient = _QUOTIENT.search(header)
    is_begemann = bool(quotient and quotient["begemann"])
    least, most = _BEGEMANN if is_begemann else _PERCENT
    is_known = quotient or meaning(header, (RATIO, "fs_kpa")) or quantity == RATIO
    if not (is_known and (ratio > 0).any() and least <= np.median(ratio[ratio > 0]) <= most):
        raise InputError(
            "the column '{header}' is a ratio and not fs, and is not plainly fs/qc in % or qc/fs. Add a column of fs.",
            header=header,
        )
    records.report.remark("there is no fs, so it is computed from qc and '{header}'", header=header)
    return 1000 * qc_mpa / np.where(ratio > 0, ratio, np.nan) if is_begemann else 10 * qc_mpa * ratio
