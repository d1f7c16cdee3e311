"""The blows of the SPT, and those of a dynamic probe, which must never pass for them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .numbers import is_number
from .survey_words import ANY_PROBE, names_spt, probe_named_in
from .tables.choices import Report
from .tables.records import Records

Row = dict[str, Any]
_INCREMENTS = re.compile(r"\d{1,2}\s*[-/;+]\s*(\d{1,2})\s*[-/;+]\s*(\d{1,2})")
_REFUSAL = re.compile(r"\br\b|\brif|\bref|>|(?<!\d)([3-9]\d|1\d\d) ?/ ?\d", re.IGNORECASE)
_SHORT_DRIVE = re.compile(r"(\bn|colpi|blows)\W*([12]0|[12]00 ?mm)(?!\d)", re.IGNORECASE)
_ESTIMATED = re.compile(r"equiv|eq\b|stimat|correlat|convert", re.IGNORECASE)
_LONGEST_PROBE_STEP_M, _LEAST_STEPS = 0.31, 3  # the SPT's sampler is driven 45 cm, so its tests are further apart


@dataclass(frozen=True)
class Clues:
    """What a table says of the test that its blows come from."""

    probe: str | None  # by its headers or its title
    likely_probe: str | None  # by the names of its sheet and file, which may cover other tests too
    has_increments: bool
    has_n_spt: bool  # a column that is headed as N SPT, or that the user chose beside the blows
    is_estimated: bool  # that column says so

    @classmethod
    def of(cls, records: Records, file_name: str) -> Clues:
        columns = records.block.columns
        blows, n_spt = (columns[name].header if name in columns else "" for name in ("blows", "n_spt"))
        title = " ".join(cell for row in (*records.above, *records.beside) for cell in row)
        is_short = _SHORT_DRIVE.search(blows or n_spt)
        is_estimated = bool(_ESTIMATED.search(n_spt))
        return cls(
            _most_exact([probe_named_in(blows or n_spt), probe_named_in(title), ANY_PROBE if is_short else None]),
            None if names_spt(title) else _most_exact(list(map(probe_named_in, (records.block.sheet.name, file_name)))),
            "n2" in records and "n3" in records,
            bool(n_spt) and (names_spt(n_spt) or is_estimated or bool(blows)),
            is_estimated,
        )


def summed_blows(cell: str) -> str:
    """N from three increments, as "2/3/3" or "2-3-3", of which the first only seats the sampler. Other text stays."""
    blows = None if is_number(cell) else _INCREMENTS.fullmatch(cell)
    return str(int(blows[1]) + int(blows[2])) if blows else cell


def is_refusal(cell: str) -> bool:
    """Whether text in place of a blow count says that the sampler would not go in, as "Rif." or "50/8" do."""
    return _REFUSAL.search(cell) is not None


def is_continuous(depths_m: Sequence[float]) -> bool:
    """Whether the blows follow one another as a dynamic probe's do."""
    steps_m = np.diff(np.unique([depth for depth in depths_m if np.isfinite(depth)]))
    n_short = int((steps_m < _LONGEST_PROBE_STEP_M).sum())
    return n_short >= _LEAST_STEPS and 2 * n_short > len(steps_m)


def blow_counts(name: str, rows: list[Row], report: Report) -> list[Row]:
    """The tests of one site. Each row comes with the `Clues` of its table, and its own word for the kind of test."""
    runs_on = is_continuous([_depth(row) for row in rows if not names_spt(row["kind"])])
    kept = []
    for row in rows:
        probe, depth_m = _probe(name, row, runs_on), _depth(row)
        counts = _counts(row, probe)
        is_counted = bool(np.isfinite([counts.get(field, np.nan) for field in ("n_spt", "blows")]).any())
        refused = not is_counted and is_refusal(row.get("faulty_cell", ""))
        if np.isfinite(depth_m) and (is_counted or refused):
            if "fault" in row and not refused:
                report.warn("row {row}: {fault}", row=row["row"], fault=row["fault"])
            others: Row = {key: row[key] for key in ("fines_pct", "extras") if key in row}
            kept.append({"depth_m": depth_m, **counts, "refusal": int(refused), **others})
        else:
            report.drop(row.get("fault", "no depth or no blow count"), [row["row"]])
    return kept


def _depth(row: Row) -> float:
    """A test given from and to stands at its middle."""
    top_m, bottom_m = row.get("top_m", np.nan), row.get("bottom_m", np.nan)
    return float(row["depth_m"] if "depth_m" in row else top_m if np.isnan(bottom_m) else (top_m + bottom_m) / 2)


def _probe(name: str, row: Row, runs_on: bool) -> str | None:
    clues: Clues = row["clues"]
    if own := probe_named_in(row["kind"]):
        return _most_exact([own, clues.probe])
    if names_spt(row["kind"]) or (clues.has_increments and not runs_on):
        return None
    if clues.has_n_spt and clues.probe == ANY_PROBE and not (runs_on or clues.is_estimated or "blows" in row):
        return None  # the SPT is a "prova penetrometrica dinamica" too
    likely = [] if clues.has_n_spt and not runs_on else [probe_named_in(name), clues.likely_probe]
    return _most_exact([*likely[:1], clues.probe, *likely[1:], ANY_PROBE if runs_on else None])


def _counts(row: Row, probe: str | None) -> Row:
    clues: Clues = row["clues"]
    n_spt, blows, second, third = (float(row.get(field, np.nan)) for field in ("n_spt", "blows", "n2", "n3"))
    if probe is None:
        total = n_spt if "n_spt" in row else blows
        return {
            "n_spt": total if np.isfinite(total) else second + third,
            **({"estimated": 1} if clues.is_estimated else {}),
        }
    if clues.has_n_spt:
        return {"n_spt": n_spt, "estimated": 1, "probe": probe, **({"blows": blows} if "blows" in row else {})}
    return {"blows": blows if "blows" in row else n_spt, "probe": probe}


def _most_exact(kinds: Sequence[str | None]) -> str | None:
    return min(filter(None, kinds), key=lambda kind: kind == ANY_PROBE, default=None)
