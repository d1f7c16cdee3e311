from __future__ import annotations

import zlib
from dataclasses import replace
from functools import partial

import numpy as np

from ...cartography.plots.pages import save_pages
from ...cartography.plots.response import response_page
from ...core.arrays import Floats
from ...core.messages import InputError, Monitor
from ...core.motions.action import Action
from ...core.response.column import Column
from ...core.response.equivalent_linear import Settings
from ...core.response.site import analyse
from ...core.response.variation import Spread, uncertainty
from ...core.response.vertical import F0_TOLERANCE, Vertical
from ...core.zoning.selection import nearest_frequency
from ...formats.flags import cautious_flag
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, TABLE, Choice, Features, Field, FileOutput, LayerOutput, Number
from ..framework.run import Run
from ..framework.sites import SiteStep, captions_of, site_names
from ..framework.table import Table
from . import response_action, response_ground, response_tables, vsprofile
from .response_action import Actions
from .response_ground import Grounds

_USUAL, _SPREAD = Settings(), Spread()
_setting = partial(Number, advanced=True)

METHOD = Choice("METHOD", "Analysis", 0, options=("Equivalent linear", "Linear"))
STRAIN_RATIO = _setting("STRAIN_RATIO", "Effective over peak strain", _USUAL.strain_ratio, least=0.2, most=1)
TOLERANCE = _setting(
    "TOLERANCE", "Converged when G and D change by under (%)", 100 * _USUAL.tolerance, least=0.01, most=5
)
ITERATIONS = _setting("MAX_ITERATIONS", "Most iterations", _USUAL.most_iterations, least=1, most=1000, whole=True)
HVSR = Features("HVSR", "H/V stations, to check the resonance", optional=True, types=(POINTS,))
HVSR_DISTANCE = _setting("HVSR_DISTANCE", "A station counts this near (m)", 100.0)
F0_MISFIT = _setting("F0_TOLERANCE", "Flag a resonance this far from f0 (%)", 100 * F0_TOLERANCE, least=1, most=100)
F0 = Field("F0_FIELD", "Field of a site's own measured f0 (Hz)", "f0_hz", of="SITES")
STATION_F0 = Field("HVSR_F0_FIELD", "Field of f0 at the stations (Hz)", "f0_hz", of="HVSR")
REALISATIONS = Number("REALISATIONS", "Monte Carlo realisations; 0 for none", 0, most=10_000, whole=True)
# In the order of `Spread`.
SPREAD = (
    _setting("SIGMA_VS", "Monte Carlo: σ of ln Vs", _SPREAD.vs, most=0.6),
    _setting("SIGMA_THICKNESS", "Monte Carlo: σ of ln thickness", _SPREAD.thickness, most=0.6),
    _setting("SIGMA_CURVES", "Monte Carlo: σ of ln strain and ln damping of the curves", _SPREAD.curves, most=0.6),
    _setting("CORRELATION", "Monte Carlo: correlation of Vs between layers", _SPREAD.correlation, most=1),
)
OUTPUT = LayerOutput("OUTPUT", "Sites with their response")
SPECTRA = LayerOutput("SPECTRA", "Response spectra", optional=True, kind=TABLE)
TRANSFER = LayerOutput("TRANSFER", "Transfer functions", optional=True, kind=TABLE)
PROFILES = LayerOutput("PROFILES", "Strain and acceleration with depth", optional=True, kind=TABLE)
RUNS = LayerOutput("RUNS", "Results of each motion, with its scale", optional=True, kind=TABLE)
PAGES = FileOutput("PAGES", "A page of plots for each site", optional=True, file_filter=options.PAGE_FILES)
_TABLES = {
    SPECTRA: (response_tables.spectrum_rows, response_tables.SPECTRUM_FIELDS),
    TRANSFER: (response_tables.transfer_rows, response_tables.TRANSFER_FIELDS),
    PROFILES: (response_tables.profile_rows, response_tables.PROFILE_FIELDS),
    RUNS: (response_tables.run_rows, response_tables.RUN_FIELDS),
}
_LEAST_REALISATIONS = 10


class SiteResponse(Algorithm):
    NAME = "siteresponse"
    TITLE = "Site response (level 3)"
    SUMMARY = "One-dimensional equivalent linear analysis on an elastic half-space, with the motion on outcrop"
    HELP = """
    Gives each site the surface PGA and seven amplification factors, as means over the motions with their standard
    deviations. On request it gives spectra, transfer functions, strain with depth, each motion's results, and a page
    of plots. A velocity profile is enough: the notes list every default that was taken.

    Shaking: MOTIONS alone are used as recorded. With TARGET, the spectra of ntchazard on subsoil A, the seven records
    that best fit are chosen and scaled, to a PGA within twice the target's. With SCALE_TO, each is scaled to that PGA,
    and the target is Emilia-Romagna's spectrum unless you give one. Without records the motions are artificial, and
    the results are for screening only.

    Method: layers are split to a fifth of the wavelength at 25 Hz. Modulus and damping are iterated at 0.65 of the peak
    strain. Soil takes Darendeli's curves, unless its field curves names yours, linear, vucetic-dobry, seed-idriss,
    shake-clay, shake-sand or shake-rock. Monte Carlo varies each layer's Vs, thickness and curves.

    Flags: flagged is 1 where an analysis did not converge or strain passed 1 %; soft_base where the profile ends under
    800 m/s; off_target where the set does not fit its target, or that is not for rock; f0_misfit where the first
    resonance at small strain is over 20 % from the measured f0; poor_set where there are fewer than three motions, or
    a record is scaled by more than 5 times. Those two limits are ours.

    Units: m, m/s, kN/m³, kPa, s and g. A layer's damping is a fraction; strain and damping in curves are in per cent.

    Limits: level ground, vertical shear waves and total stress: no valley, topography or pore pressure. At large
    strain the method damps short periods too much, so a flagged factor may well be too low.
    """
    PARAMETERS = (
        *(vsprofile.SITES, response_ground.LAYERS, *response_action.PARAMETERS, METHOD, STRAIN_RATIO, TOLERANCE),
        *(ITERATIONS, *response_ground.PARAMETERS, HVSR, HVSR_DISTANCE, F0_MISFIT, F0, STATION_F0),
        *(REALISATIONS, *SPREAD, options.DECIMAL_MARK, OUTPUT, *_TABLES, PAGES),
    )

    def compute(self, run: Run) -> None:
        if 0 < run[REALISATIONS] < _LEAST_REALISATIONS:
            raise InputError("REALISATIONS must be {least} or more, or 0 for none.", least=_LEAST_REALISATIONS)
        step = SiteStep.start(run, run.table(vsprofile.SITES))
        grounds = Grounds(step)
        actions, measured_hz = Actions(step, run.log.part(0.0, 0.1)), _measured_hz(step)
        names, computed = site_names(step.table, step.id_column), 0.4 if run[PAGES] else 0.95
        computing = run.log.part(0.1, computed)
        rows: list[response_tables.Rows] = [{}] * len(names)
        tables: dict[LayerOutput, dict[int, response_tables.Rows]] = {each: {} for each in _TABLES if run[each]}
        drawn = {}
        for site in np.flatnonzero(~np.array(step.findings.failed())).tolist():
            notes, monitor = step.findings.notes[site], computing.part(site / len(names), (site + 1) / len(names))
            try:
                action, column = actions.of(site, notes), grounds.of(site, notes)
            except InputError as error:
                step.findings.reject(site, error.message.template, **error.message.values)
                continue
            vertical = _analysed(run, names[site], column, action, monitor)
            vertical = replace(vertical, measured_hz=measured_hz[site], f0_tolerance=run[F0_MISFIT] / 100)
            notes[:0] = vertical.warnings()
            rows[site] = response_tables.site_row(vertical)
            for output, by_site in tables.items():
                by_site[site] = _TABLES[output][0](vertical)
            drawn.update({site: vertical} if run[PAGES] else {})

        percentiles = response_tables.PERCENTILE_FIELDS
        fields = (*response_tables.SITE_FIELDS, *(percentiles if run[REALISATIONS] else ()))
        table, ok = step.finish(
            {**step.outdated(percentiles), **{name: [row.get(name) for row in rows] for name in fields}}
        )
        run.facts = {name: fact for name, fact in run.facts.items() if name not in ("table", "rule")}
        run.put_table(OUTPUT, table, "fa_pga")
        for output, by_site in tables.items():
            named = [(names[site], each) for site, each in by_site.items() if ok[site]]
            run.put_table(output, Table.new(output.label, response_tables.stacked(named, _TABLES[output][1])))
        captions = captions_of(run, table, step.id_column)
        pages = [partial(response_page, captions[site], each) for site, each in drawn.items() if ok[site]]
        run.outputs[PAGES.name] = partial(save_pages, pages=pages, monitor=run.log.part(computed, 1.0))


def _analysed(run: Run, name: str, column: Column, action: Action, monitor: Monitor) -> Vertical:
    settings = Settings(run[METHOD] == 1, run[STRAIN_RATIO], run[TOLERANCE] / 100, run[ITERATIONS])
    count, detailed = run[REALISATIONS], any(run[each] for each in (SPECTRA, TRANSFER, PROFILES, PAGES))
    site = analyse(column, action.motions, settings, detailed, monitor.part(0.0, 1 / (count + 1)))
    if not count:
        return Vertical(site, action, settings)
    seed = run[response_action.SEED], zlib.crc32(name.encode())  # so that a site's result depends on no other
    spread, part = Spread(*(run[each] for each in SPREAD)), monitor.part(1 / (count + 1), 1.0)
    return Vertical(site, action, settings, uncertainty(column, action.motions, settings, spread, count, seed, part))


def _measured_hz(step: SiteStep) -> Floats:
    """A site's own f0, or else that of the nearest station. Unreliable peaks do not count."""

    def reliable(table: Table, f0_hz: Floats) -> Floats:
        is_doubtful = [cautious_flag(value, "reliable") is False for value in table.values(table.find("reliable"))]
        return np.where(is_doubtful, np.nan, np.abs(f0_hz))

    run = step.run
    own_hz = reliable(step.table, step.numbers(F0, unless=[True] * step.table.n_rows))
    if (stations := run.optional_table(HVSR)) is None:
        return own_hz
    plane = run.plane_of(stations)
    f0_hz = reliable(stations, run.numbers(stations, STATION_F0, required=True, within=(0, 1000)))
    xy, sites_xy = plane.points(stations), plane.points(step.table)
    usable, lacking = np.isfinite(f0_hz + xy[:, 0]), np.isnan(own_hz) & np.isfinite(sites_xy[:, 0])
    if usable.any() and lacking.any():
        own_hz[lacking] = nearest_frequency(xy[usable], f0_hz[usable], sites_xy[lacking], run[HVSR_DISTANCE])
    for site in np.flatnonzero(np.isnan(own_hz)):
        step.findings.note(site, "no reliable H/V station within {distance:g} m", distance=run[HVSR_DISTANCE])
    return own_hz
