"""The earthquake at each section: as the user states it, or from `ntchazard` or `siteresponse`."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Point

from ...core.arrays import Floats
from ...core.hazard.action import slope_reduction
from ...core.messages import InputError, Message, Monitor, listed, phrase
from ...core.shaking import MAX_SURFACE_AMAX_G, acceleration_fault
from ...core.slope import site_evidence
from ...core.slope.displacement import Earthquake, velocity_of_spectrum_ms
from ...core.slope.equilibrium import Shaking
from ...core.slope.evidence import Doubt
from ...formats.names import match_names
from .. import options, records, reference
from ..framework.parameters import LINES, TABLE, Features, Field, Number
from ..framework.run import Run, strict_numbers
from ..framework.sites import failures_for, site_names
from ..framework.table import Table
from ..sites.response_tables import MARKS
from . import traces
from .sections import Sections

KV_SHARE = 0.5  # of kh, in the code
_MOST_KH, _MOST_VMAX_MS = 1.5, 3.0  # ours

KH = Number(
    "KH", "Horizontal seismic coefficient kh; 0 for a static analysis", optional=True, most=_MOST_KH, decimals=4
)
KV = Number("KV", "Vertical coefficient kv; by default half of kh", optional=True, least=-1, most=1, decimals=4)
AMAX = Number("AMAX", "amax at the surface, for the displacement (g)", optional=True)
VMAX = Number("VMAX", "vmax at the surface, for the displacement (m/s)", optional=True)
HAZARD = Features("HAZARD", "Seismic action of NTC 2018, instead", optional=True, types=(TABLE,), with_geometry=True)
RESPONSE = Features("RESPONSE", "Site response, instead", optional=True, types=(TABLE,), with_geometry=True)
AG = Number("AG", "a_refg for site response (g); by default its input", optional=True, advanced=True)
BETA = Number("BETA_S", "βs for site response; by default the code's", optional=True, advanced=True, least=0.05, most=1)
TRACES = Features("TRACES", "Traces of the sections, to find their sites", optional=True, types=(LINES,))
DISTANCE = Number("SITE_DISTANCE", "A site this near its trace is a section's (m)", 100.0, advanced=True)
_FIELDS = {
    each: Field(f"{each.name}_FIELD", label, of="LINES")
    for each, label in (
        (KH, "Field of kh, instead"),
        (KV, "Field of kv, instead"),
        (AMAX, "Field of amax (g), instead"),
        (VMAX, "Field of vmax (m/s), instead"),
    )
}
PARAMETERS = (KH, KV, AMAX, VMAX, HAZARD, RESPONSE, TRACES, *records.PARAMETERS, AG, BETA, DISTANCE, *_FIELDS.values())


@dataclass(frozen=True)
class Action:
    shaking: Shaking
    kv_share: float | None  # None if kv was stated
    earthquake: Earthquake
    source: str
    doubts: tuple[Doubt, ...]


@dataclass(frozen=True)
class _FromSites:
    kh: float = math.nan
    amax_g: float = math.nan
    tc_s: float = math.nan
    source: str = ""
    doubts: tuple[Doubt, ...] = ()


def check_peaks(amax_g: float | None, vmax_ms: float | None) -> Message | None:
    if vmax_ms is not None and (vmax_ms <= 0 or vmax_ms > _MOST_VMAX_MS):
        return Message("vmax is {value:g}: give it in m/s, from 0 to {most:g}", value=vmax_ms, most=_MOST_VMAX_MS)
    return None if amax_g is None or math.isnan(amax_g) else acceleration_fault("amax", amax_g, MAX_SURFACE_AMAX_G)


class Actions:
    def __init__(self, sections: Sections, monitor: Monitor) -> None:
        self._run = run = sections.step.run
        if all(run[each] is None for each in (KH, _FIELDS[KH], HAZARD, RESPONSE)):
            raise InputError("Give the shaking, which has no default: KH (0 if static), KH_FIELD, HAZARD or RESPONSE.")
        if run[HAZARD] is not None and run[RESPONSE] is not None:
            raise InputError("HAZARD and RESPONSE each give the shaking. Keep one.")
        options.refuse(check_peaks(run[AMAX], run[VMAX]))
        self._names = sections.names
        self._stated = {
            each: np.full(len(self._names), np.nan if run[each] is None else run[each])
            if run[field] is None
            else sections.numbers(field)
            for each, field in _FIELDS.items()
        }
        self._sites = next((run.table(each) for each in (HAZARD, RESPONSE) if run[each] is not None), None)
        self._rows = {} if self._sites is None else _sites_of_sections(run, self._sites, self._names)
        is_scaled = self._sites is not None or run[AMAX] is not None or run[_FIELDS[AMAX]] is not None
        self._records = records.read(run, is_scaled, monitor)

    def of(self, number: int, notes: list[Message]) -> Action:
        kh, kv, amax_g, vmax_ms = (float(self._stated[each][number]) for each in _FIELDS)
        sites = self._from_sites(self._rows.get(self._names[number], []), notes)
        if math.isnan(kh) and math.isnan(sites.kh):
            raise InputError("the code gives no βs for ag over 0.4 g: give KH, or BETA_S with site response")
        kh, source = (sites.kh, sites.source) if math.isnan(kh) else (kh, "given")
        amax_g = sites.amax_g if math.isnan(amax_g) else amax_g
        if not 0 <= kh <= _MOST_KH or abs(kv) > 1:
            raise InputError("kh is {kh:g} and kv {kv:g}: give them as shares of g, kh from 0", kh=kh, kv=kv)
        if fault := check_peaks(amax_g, vmax_ms):
            raise InputError("{fault}", fault=fault)
        if math.isnan(vmax_ms) and not self._records and math.isfinite(sites.tc_s):
            vmax_ms = velocity_of_spectrum_ms(amax_g, sites.tc_s)
            notes.append(Message("vmax is estimated from amax and TC"))
        if math.isnan(kv) and kh > 0:
            notes.append(Message("kv is taken as half of kh"))
        shaking, share = (Shaking(kh, KV_SHARE * kh), KV_SHARE) if math.isnan(kv) else (Shaking(kh, abs(kv)), None)
        doubts = (*sites.doubts, *site_evidence.doubts_of_stated_peak(amax_g, sites.amax_g))
        return Action(shaking, share, Earthquake(amax_g, vmax_ms, self._records), source, doubts)

    def _from_sites(self, rows: list[int], notes: list[Message]) -> _FromSites:
        if self._sites is None:
            return _FromSites()
        if not rows:
            template = (
                "no site of {table} with a result is its own: write the section in their section_id, or give TRACES"
            )
            raise InputError(template, table=self._sites.title)
        own = self._sites.at_rows(rows)
        found = _of_code(own) if self._run[HAZARD] is not None else _of_verticals(self._run, own, notes)
        return replace(
            found, source=str(Message("{source} at {sites}", source=found.source, sites=listed(site_names(own))))
        )


def _values(sites: Table, name: str) -> Floats:
    return strict_numbers(sites, sites.find(name))


def _stored(sites: Table) -> list[site_evidence.Site]:
    """The limit state of a vertical's target is known only from the metadata."""
    numbers = {name: sites.numbers_or_nan(name) for name in ("ag_g", "ntc_f0", "tcstar_s", "tr_y", "beta_s")}
    own, used = (
        [text and text[-1].upper() for text in sites.texts(sites.find(name))] for name in ("subsoil", "ntc_soil")
    )
    is_unsure = sites.flags("cat_unsure")
    return [
        site_evidence.Site(
            name,
            ag_g=numbers["ag_g"][row],
            f0=numbers["ntc_f0"][row],
            tcstar_s=numbers["tcstar_s"][row],
            period_y=numbers["tr_y"][row],
            beta_s=float(sites.facts.get("beta_s", numbers["beta_s"][row])),
            subsoil=own[row],
            used_subsoil=used[row],
            is_subsoil_unsure=bool(is_unsure[row]),
        )
        for row, name in enumerate(site_names(sites))
    ]


def _of_code(sites: Table) -> _FromSites:
    """The largest, of several."""
    kh, amax_g, tc_s = (float(_values(sites, name).max()) for name in ("kh", "amax_g", "tc_s"))
    return _FromSites(kh, amax_g, tc_s, "ntchazard", tuple(site_evidence.doubts_of_code(_stored(sites))))


def _of_verticals(run: Run, sites: Table, notes: list[Message]) -> _FromSites:
    ag_g = float(_values(sites, "input_g").mean()) if run[AG] is None else run[AG]
    if math.isnan(ag_g):
        raise InputError("its verticals have no input_g: give a_refg in AG")
    is_rock = set(sites.texts(sites.find("subsoil"))) == {"A"}
    of_action = float(sites.facts.get("beta_s", 0))  # 1 if the target of the verticals is that of SLO or SLD
    beta_s = run[BETA] or of_action or slope_reduction(np.array([round(ag_g, 6)]), is_rock).item()
    factor = float(_values(sites, "fa_pga").mean())
    template = "site response gives βs {beta:g} × a_refg {ag:.3f} g × FA_PGA {factor:.2f}"
    notes.append(Message(template, beta=beta_s, ag=ag_g, factor=factor))
    marks = [mark for mark in MARKS if sites.flags(mark).any()]
    doubts = (
        *site_evidence.doubts_of_marks(marks, float(np.fmin.reduce(_values(sites, "n_motions")))),
        *site_evidence.doubts_of_response(_stored(sites), _values(sites, "input_g").tolist(), ag_g),
    )
    tc_s = float(_values(sites, "reg_tc_s").mean())
    return _FromSites(beta_s * ag_g * factor, ag_g * factor, tc_s, phrase("site response"), doubts)


def _sites_of_sections(run: Run, sites: Table, names: list[str]) -> dict[str, list[int]]:
    """By name; else by their distance from the trace; else a single site serves all."""
    needed = ("amax_g", "kh") if run[HAZARD] is not None else ("fa_pga",)
    if missing := [name for name in needed if sites.find(name) is None]:
        template = (
            "{table} has no field {field}. Give the output of ntchazard as HAZARD, or of siteresponse as RESPONSE."
        )
        raise InputError(template, table=sites.title, field=missing[0])
    if run[AG] is not None:
        reference.checked_ag_g(run, AG)
    has_value = np.isfinite(_values(sites, needed[0]))
    usable = [row for row, failure in enumerate(failures_for(sites, needed)) if failure is None and has_value[row]]
    sections, ids = (sites.texts(sites.find(name)) for name in ("section_id", "site_id"))
    labels = [section or site_id for section, site_id in zip(sections, ids)]
    spelled = match_names(names, labels)
    found = {name: [row for row in usable if labels[row] == spelled.get(name, name)] for name in names}
    if run[TRACES] is not None:
        table = run.table(TRACES)
        plane = run.plane_of(table)
        xy = plane.points(sites)
        placed = [row for row in usable if np.isfinite(xy[row]).all()]
        for name, trace in traces.by_name(table, plane, names).items():
            line = trace.between(0, trace.length_m)
            found[name] = found.get(name) or [row for row in placed if line.distance(Point(xy[row])) <= run[DISTANCE]]
    elif sites.n_rows == 1 and not any(found.values()):
        return dict.fromkeys(names, usable)
    return found
