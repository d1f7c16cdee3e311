"""What shakes each site in `siteresponse`: its target spectrum, and the motions that stand for it."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats
from ...core.hazard.spectra import regional_spectra
from ...core.messages import InputError, Message, Monitor, listed
from ...core.motions.action import Action, Supply
from ...core.motions.selection import Rules, target_spectrum
from ...core.shaking import MAX_SURFACE_AMAX_G, acceleration_fault
from ...formats.names import match_names
from .. import options, records
from ..framework.parameters import TABLE, Features, Field, Number
from ..framework.run import Run
from ..framework.sites import SiteStep, site_names
from ..framework.table import Table

_RULES = Rules()
TARGET = Features("TARGET", "Spectra to match, on rock", optional=True, types=(TABLE,))
SCALE_TO = Number("SCALE_TO", "Scale each motion to this PGA (g)", optional=True)
SCALE_TO_FIELD = Field("SCALE_TO_FIELD", "Field of that PGA (g), instead", of="SITES")
SET_SIZE = Number("SET_SIZE", "Motions in a set; 0 for all", _RULES.count, advanced=True, most=100, whole=True)
FIT_FROM, FIT_TO = (
    Number(name, label, default, advanced=True, least=0.02, most=4)
    for name, label, default in zip(("FIT_FROM", "FIT_TO"), ("Fit from (s)", "Fit up to (s)"), _RULES.periods_s)
)
MAX_SCALE = Number("MAX_SCALE", "Prefer records scaled by less than", _RULES.most_factor, advanced=True, least=1)
SEED = Number("SEED", "Seed of artificial motions and Monte Carlo", 1, advanced=True, most=2**31 - 1, whole=True)
TARGET_ID = Field("TARGET_ID_FIELD", "Field of the site's name in the spectra", "site_id", of="TARGET")
PERIOD = Field("PERIOD_FIELD", "Field of the period (s)", "period_s", of="TARGET")
ACCELERATION = Field("SA_FIELD", "Field of the spectral acceleration (g)", "se_g", of="TARGET")
PARAMETERS = (
    *(*records.PARAMETERS, TARGET, SCALE_TO, SCALE_TO_FIELD, SET_SIZE, FIT_FROM, FIT_TO, MAX_SCALE, SEED),
    *(TARGET_ID, PERIOD, ACCELERATION),
)


@dataclass(frozen=True)
class _Target:
    period_s: Floats
    sa_g: Floats
    notes: list[Message]
    is_on_soil: bool


class Actions:
    def __init__(self, step: SiteStep, monitor: Monitor) -> None:
        run = step.run
        self._names, self._pga_g, self._targets = site_names(step.table, step.id_column), _pga_g(step), _targets(run)
        self._target_names = match_names(self._names, self._targets)
        is_scaled = self._pga_g is not None or bool(self._targets)
        motions = records.read(run, is_scaled, monitor)
        if not (motions or is_scaled):
            raise InputError("Give the shaking, which has no default: MOTIONS or MOTIONS_FOLDER, TARGET, or SCALE_TO.")
        if run[FIT_TO] < run[FIT_FROM] + 0.2:
            raise InputError("FIT_TO must be 0.2 s or more above FIT_FROM. Raise it.")
        self._supply = Supply(motions, Rules(run[SET_SIZE], (run[FIT_FROM], run[FIT_TO]), run[MAX_SCALE]), run[SEED])

    def of(self, site: int, notes: list[Message]) -> Action:
        pga_g = math.nan if self._pga_g is None else float(self._pga_g[site])
        if target := self._own_target(self._names[site]) if self._targets else None:
            target_g, name = target_spectrum(target.period_s, target.sa_g, self._supply.rules), "target"
            notes += target.notes
            if abs(pga_g / target_g[0] - 1) > 0.01:
                template = "its target starts at {own:.3f} g, and is scaled to {pga:.3f} g"
                notes.append(Message(template, own=target_g[0], pga=pga_g))
        elif self._pga_g is not None:
            regional, name = regional_spectra(1.0), "regional"
            rules = replace(self._supply.rules, periods_s=(0.0, regional.period_s[-1]))
            target_g = target_spectrum(regional.period_s, regional.se_g, rules)
        else:
            action = self._supply.as_recorded()
            notes += action.notes(self._supply.rules)
            return action
        action = self._supply.fitted(target_g, pga_g, name)
        notes += action.notes(self._supply.rules)
        return replace(action, is_on_soil=target is not None and target.is_on_soil)

    def _own_target(self, name: str) -> _Target:
        if len(self._targets) == 1:
            return next(iter(self._targets.values()))
        if name not in self._target_names:
            raise InputError(
                "TARGET has no spectrum of this name, only of {names}: run ntchazard on these sites, or keep one",
                names=listed(self._targets),
            )
        return self._targets[self._target_names[name]]


def _pga_g(step: SiteStep) -> Floats | None:
    run = step.run
    if run[SCALE_TO_FIELD] is None:
        if run[SCALE_TO] is None:
            return None
        options.refuse(acceleration_fault(SCALE_TO.name, run[SCALE_TO], MAX_SURFACE_AMAX_G))
        return np.full(step.table.n_rows, run[SCALE_TO])
    pga_g = step.numbers(SCALE_TO_FIELD)
    for site, value_g in enumerate(pga_g.tolist()):
        if math.isnan(value_g):
            step.findings.fail(site, "{field} is empty: give the PGA to scale to", field=run[SCALE_TO_FIELD])
        elif fault := acceleration_fault(run[SCALE_TO_FIELD], value_g, MAX_SURFACE_AMAX_G):
            step.findings.reject(site, "{fault}", fault=fault)
    return pga_g


def _targets(run: Run) -> dict[str | None, _Target]:
    if run[TARGET] is None:
        return {}
    table, rows_of = run.table(TARGET), defaultdict(list)
    period_s, sa_g = (run.numbers(table, field, required=True) for field in (PERIOD, ACCELERATION))
    for row, name in enumerate(table.texts(run.column(table, TARGET_ID))):
        rows_of[name].append(row)
    return {name: _target(period_s[rows], sa_g[rows], table.at_rows(rows[:1])) for name, rows in rows_of.items()}


def _target(period_s: Floats, sa_g: Floats, first: Table) -> _Target:
    """With what `ntchazard` says of it in its first row."""
    subsoil = first.texts(first.find("ntc_soil"))[0] or "A"
    st, damping_pct = (first.numbers_or_nan(name)[0] for name in ("st", "damp_pct"))
    doubts = (
        (subsoil != "A", "its target is for subsoil {subsoil}, not rock, so the soil may be counted twice"),
        (st > 1, "its target includes an ST of {st:.2f}"),
        (abs(damping_pct - 5) > 0, "its target is for {damping:g} % damping, but is matched at 5 %"),
    )
    notes = [Message(template, subsoil=subsoil, st=st, damping=damping_pct) for holds, template in doubts if holds]
    return _Target(period_s, sa_g, notes, subsoil != "A")
