"""A survey of the data model as the standard holds it: its kind, and a row for each value."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from ...core.messages import Message
from ..flags import cautious_flag
from . import codes, supplement
from .standard import Row

READING_STEP_M = 0.2  # the most ground that a cone's reading stands for
SPT_DRIVE_M = 0.3
SPT_NOTE = "N SPT su 30 cm (N2 + N3), non su 15 cm"
# By the supplement's layer of sites: the fields that the standard holds, of the site or of its rows by depth.
HELD = {
    supplement.VS_SITES: ("thick_m", "vs_ms"),
    supplement.HVSR: ("f0_hz",),
    supplement.CPT_SITES: ("depth_m", "qc_mpa", "fs_kpa"),
    supplement.SPT_SITES: ("depth_m", "n_spt"),
    supplement.OTHERS: (),
}
_VELOCITY_SURVEYS = {
    "MASW": r"masw", "REMI": r"re\W?mi\b", "SASW": r"sasw", "FTAN": r"ftan", "ESAC_SPAC": r"esac|spac|array",
    "DH": r"\bdh|down", "CH": r"\bch|cross", "UH": r"\buh|\bup", "SCPT": r"scpt|cono sism|seismic cone",
    "SDMT": r"sdmt", "SR": r"\bsr\b|r[ie]fra[zc]", "SL": r"\bsl\b|r[ie]fle[sc]",
}  # fmt: skip


class Value(NamedTuple):
    code: str
    value: float
    top_m: float | None = None
    bottom_m: float | None = None
    reliability: str | None = None
    note: str | None = None


@dataclass
class GivenSurvey:
    name: str
    shape: BaseGeometry | None  # a point or a line, in the standard's CRS
    values: Row  # all its fields. Those of the data model are numbers or None
    rows: list[Row] = field(default_factory=list)  # by depth
    fault: Message | None = None  # why the standard's tables cannot take it
    kind: str = ""
    notes: list[str] = field(default_factory=list)  # in Italian, for its record
    measured: list[Value] = field(default_factory=list)
    # By the number of a row that the standard holds whole: the number of its first value.
    held: dict[int, int] = field(default_factory=dict)
    n_beyond: int = 0  # values outside the standard's limits

    def takes(self, code: str, value: float | None) -> bool:
        fits = codes.parameters()[code].allows(value)
        self.n_beyond += value is not None and not fits
        return fits


def velocity_kind(text: str) -> str | None:
    """The standard's code for a survey that is named in words. Of several, the first.

    >>> velocity_kind("Down-hole"), velocity_kind("Re.Mi. + MASW"), velocity_kind("HVSR")
    ('DH', 'REMI', None)
    """
    found = ((re.search(pattern, text, re.IGNORECASE), code) for code, pattern in _VELOCITY_SURVEYS.items())
    return min(((match.start(), code) for match, code in found if match), default=(0, None))[1]


def as_profile(survey: GivenSurvey, assumed: str | None) -> None:
    """`assumed` is the kind of one that does not say; None for the usual one of its geometry."""
    said = str(survey.values.get("survey") or "").strip()
    is_line = survey.shape is not None and survey.shape.geom_type != "Point"
    survey.kind = (velocity_kind(said) or "") if said else assumed or ("MASW" if is_line else "ESAC_SPAC")
    if not said and not assumed:
        survey.notes.append("Tipo di indagine non indicato: il codice è convenzionale")
    layers = [(number, row) for number, row in enumerate(survey.rows) if not row.get("estimated")]
    if survey.fault is not None:
        return
    if not layers and (survey.rows or survey.values.get("estimated")):
        survey.fault = Message("its velocities are estimated, not measured")
    elif not survey.kind:
        survey.fault = Message("'{kind}' is not one of the standard's surveys of Vs", kind=said)
    elif not all(codes.parameters()["VS"].allows(row["vs_ms"]) for _, row in layers):
        survey.fault = Message("a layer's Vs is beyond the standard's limit")
    if survey.fault is not None:
        return
    top_m = 0.0
    for number, row in layers:
        bottom_m = round(top_m + row["thick_m"], 4) if row["thick_m"] else None
        survey.held[number] = len(survey.measured)
        survey.measured.append(Value("VS", row["vs_ms"], top_m, bottom_m, note=None if bottom_m else "Semispazio"))
        top_m = bottom_m or top_m
    if not layers:
        averages = (("vs30_ms", "Vs30", "m/s"), ("h_m", "H", "m"), ("vsh_ms", "VsH", "m/s"))
        known = [f"{name} = {survey.values[key]:g} {unit}" for key, name, unit in averages if survey.values.get(key)]
        survey.notes.append("; ".join(("Profilo non disponibile", *known)))


def as_station(survey: GivenSurvey) -> None:
    """Reliability is ours: high for a reliable curve with a clear peak, low for an unreliable one."""
    survey.kind, values = "HVSR", survey.values
    f0_hz = values.get("f0_hz")
    if survey.fault is not None or f0_hz is None or not survey.takes("FR", f0_hz):
        survey.notes.append(f"Picco a {f0_hz:g} Hz, oltre il limite di FR" if f0_hz else "Misura senza risultato")
        return
    reliability = {None: None, 0: "3", 1: "1" if values.get("clear") else "2"}[values.get("reliable")]
    survey.measured.append(Value("FR", f0_hz, reliability=reliability, note=None if f0_hz else "Nessun picco"))
    if f0_hz and (values.get("f1_hz") or 0) > f0_hz and codes.parameters()["FR"].allows(values["f1_hz"]):
        survey.measured.append(Value("FR", values["f1_hz"], note="Secondo picco"))


def as_cone(survey: GivenSurvey, is_mechanical: bool) -> None:
    """A reading stands at the bottom of its interval."""
    has_u2 = any(row.get("u2_kpa") for row in survey.rows)
    said = survey.values.get("cone") or survey.values.get("survey")
    is_piezocone = has_u2 or re.search("piezo|cptu", str(said), re.IGNORECASE)
    survey.kind = "CPT" if is_mechanical else "CPTU" if is_piezocone else "CPTE"
    above_m = None
    for depth_m, number in _by_depth(survey):
        row, first = survey.rows[number], len(survey.measured)
        if depth_m == above_m:
            continue
        top_m, above_m = round(max(above_m or 0.0, depth_m - READING_STEP_M), 4), depth_m
        fs_mpa = None if row["fs_kpa"] is None else row["fs_kpa"] / 1000
        for code, value in (("QC", row["qc_mpa"]), ("FS", fs_mpa)):
            if value is not None and survey.takes(code, value):
                survey.measured.append(Value(code, value, top_m, depth_m))
        if len(survey.measured) == first + 2:
            survey.held[number] = first


def as_borehole(survey: GivenSurvey) -> None:
    """The standard's PT is a count over 15 cm. Only N is known, so each row spans 30 cm, and says so."""
    survey.kind = "SPT"
    refusals = []
    for depth_m, number in _by_depth(survey):
        row = survey.rows[number]
        if row.get("refusal"):
            refusals.append(f"{depth_m:g}")
        elif survey.takes("PT", row["n_spt"]):
            survey.held[number] = len(survey.measured)
            survey.measured.append(Value("PT", row["n_spt"], depth_m, round(depth_m + SPT_DRIVE_M, 4), note=SPT_NOTE))
    if any(cautious_flag(row.get("estimated"), "estimated") for row in survey.rows):
        survey.notes.append("N SPT stimato da altra prova, non misurato")
    if refusals:
        survey.notes.append(f"Rifiuto a {', '.join(refusals)} m")


def as_other(survey: GivenSurvey) -> None:
    """Only its place and its kind."""
    said = str(survey.values.get("survey") or survey.values.get("tipo_ind") or "").strip()
    is_listed = any(said.upper() in codes.survey_kinds(geometry) for geometry in ("point", "line"))
    survey.kind = said.upper() if is_listed else velocity_kind(said) or ""
    if not survey.kind:
        survey.fault = survey.fault or Message("'{kind}' is not the code of a survey", kind=said)


def _by_depth(survey: GivenSurvey) -> list[tuple[float, int]]:
    depths = ((row["depth_m"], number) for number, row in enumerate(survey.rows) if survey.fault is None)
    return sorted((round(depth_m, 4), number) for depth_m, number in depths if depth_m is not None and depth_m >= 0)
