from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from ...cartography.plots.pages import save_pages
from ...cartography.plots.station import station_page
from ...core.hvsr.analysis import Result, Settings, analyse, interpret
from ...core.hvsr.channels import is_named_as_vertical
from ...core.hvsr.peaks import Rules
from ...core.hvsr.recording import Recording
from ...core.hvsr.rejection import Rejection
from ...core.hvsr.smoothing import KonnoOhmachi, Triangular
from ...core.messages import InputError, Monitor, listed
from ...formats import files
from ...formats.noise.contents import Contents
from ...formats.noise.stations import Station, find_stations
from ...formats.noise.visits import Visit
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, TABLE, Choice, Field, File, FileOutput, LayerOutput, Number, Switch
from ..framework.run import Run
from ..framework.sites import SiteStep, captions_of, site_names
from ..framework.table import Column, Table
from ..imports.shared import CRS
from . import hvsr_sites, hvsr_tables
from .hvsr_sites import SAMPLE_RATE, VERTICAL, Setup

_USUAL, _RULES, _REJECTION = Settings(), Rules(), Rejection()
_FREQUENCY_RANGE_HZ = (0.01, 500.0)
_setting = partial(Number, advanced=True)

INPUT = File("INPUT", "Recording, finished curve, or zip of them", optional=True, file_filter="All files (*.*)")
INPUT_FOLDER = File("INPUT_FOLDER", "Folder of recordings, instead", optional=True, is_folder=True)
WINDOW = Number("WINDOW", "Window length (s); by default from the band and the record", None, True, least=2, most=1000)
SMOOTHING = Choice("SMOOTHING", "Smoothing", 0, options=("Konno-Ohmachi", "Triangular"))
HORIZONTAL = Choice("HORIZONTAL", "Mean of the horizontals", 0, options=("Quadratic mean", "Geometric mean"))
REJECT = Switch("REJECT", "Reject transients and outlying windows", True)
FMIN, FMAX = (
    Number(name, label, default, least=_FREQUENCY_RANGE_HZ[0], most=_FREQUENCY_RANGE_HZ[1])
    for name, label, default in zip(("FMIN", "FMAX"), ("Seek peaks from (Hz)", "Seek peaks up to (Hz)"), _RULES.band_hz)
)
BANDWIDTH = _setting("BANDWIDTH", "Konno-Ohmachi: coefficient b", KonnoOhmachi.bandwidth, least=10, most=200)
WIDTH = _setting("WIDTH", "Triangular: width (% of the frequency)", Triangular.width_pct, least=1, most=50)
TAPER = _setting("TAPER", "Tukey taper: share of the window, both ends together", _USUAL.taper, most=1)
# In the order of `Rejection`.
REJECTION = (
    _setting("STA", "Transients: short term (s)", _REJECTION.sta_s, least=0.1, most=10),
    _setting("LTA", "Transients: long term (s)", _REJECTION.lta_s, least=5, most=600),
    _setting("MIN_RATIO", "Transients: lowest STA/LTA", _REJECTION.least_ratio, most=0.9),
    _setting("MAX_RATIO", "Transients: highest STA/LTA", _REJECTION.most_ratio, least=1.1, most=1000),
    _setting("DEVIATIONS", "Outlying windows: standard deviations allowed", _REJECTION.deviations, least=1, most=100),
)
MIN_AMPLITUDE = _setting("MIN_AMPLITUDE", "A peak counts if it is over", _RULES.least_amplitude, least=1, most=20)
MIN_PROMINENCE = _setting(
    "MIN_PROMINENCE", "and stands out by this share of its height", _RULES.least_prominence, most=0.9
)
OWN_FMIN = Field("FMIN_FIELD", "Field of a station's own lowest frequency (Hz)", "fmin_hz", of="SITES")
OWN_FMAX = Field("FMAX_FIELD", "Field of a station's own highest frequency (Hz)", "fmax_hz", of="SITES")
OWN_F0 = Field("F0_FIELD", "Field of the f0 that you choose (Hz); 0 for no peak", "f0_set_hz", of="SITES")
OUTPUT = LayerOutput("OUTPUT", "H/V stations", kind=POINTS)
CURVES = LayerOutput("CURVES", "H/V curves", optional=True, kind=TABLE)
CRITERIA = LayerOutput("CRITERIA", "H/V criteria", optional=True, kind=TABLE)
PAGES = FileOutput("PAGES", "A page of plots for each station", optional=True, file_filter=options.PAGE_FILES)


class Hvsr(Algorithm):
    NAME = "hvsr"
    TITLE = "H/V from noise recordings"
    SUMMARY = "Lognormal mean of the H/V of windows; f0 is the lowest significant peak, judged by the SESAME criteria"
    HELP = """
    Turns a folder of noise recordings into stations with f0, ready for the MOPS and the study. It reads miniSEED 2
    and 3, SAC, SEG-2, SESAME SAF, CityShark, MiniShark, Tromino's text and three plain columns, also zipped, and the
    finished curves of Geopsy and Grilla. Plain columns need SAMPLE_RATE if they have no times, and VERTICAL if they
    have no names. On request it gives the curves, each criterion with its value and threshold, and a page of plots for
    each station.

    Method: each window is detrended and tapered; its horizontals are averaged, smoothed, and divided by its smoothed
    vertical. Windows with transients (STA/LTA) or an outlying peak (Cox et al. 2020) are rejected. f0 is the lowest
    peak in the band that is over 2 and stands out by a fifth of its height, and f1 the highest such peak above it.
    A low rise that is small, one-sided, passing, or rides on wind gives way to a clear peak above it, and is kept in
    the notes. These rules are ours. f0 is 0 where there is no peak.

    Criteria: sesame has a digit for each of the nine, 1 where it is met. reliable needs the first three, and clear five
    of the last six. A peak that is narrow in all three spectra is probably man-made: it is f0 only for want of
    another, and is then not reliable.

    Sites: a recording takes the position and the fields of the row of SITES that has its name. There, fmin_hz and
    fmax_hz give a station its own band, and f0_set_hz its f0. The output has these fields, so you can fill them in and
    give it back as SITES. Without a row, the position is the header's. Where one file holds several sites, give each
    its start and end, as 10:30 or 01/03/2024 10:30. They are on the recording's clock, which in miniSEED is UTC, unless
    you add the time zone, as 10:30+01:00.

    Units: Hz and s. Spectra are in the recording's own unit, times s.

    Limits: the three components must have one response, which is not removed. Under the sensor's own frequency, and in
    wind, the curve means little: look at the pages. The height of a peak is no amplification factor.
    """
    PARAMETERS = (
        *(INPUT, INPUT_FOLDER, hvsr_sites.SITES, WINDOW, SMOOTHING, HORIZONTAL, REJECT, FMIN, FMAX),
        *(BANDWIDTH, WIDTH, TAPER, *REJECTION, MIN_AMPLITUDE, MIN_PROMINENCE, VERTICAL, replace(CRS, advanced=True)),
        *(hvsr_sites.SITE_ID, hvsr_sites.FILE, OWN_FMIN, OWN_FMAX, OWN_F0, options.DECIMAL_MARK, SAMPLE_RATE),
        *(hvsr_sites.START, hvsr_sites.END, hvsr_sites.OWN_RATE, hvsr_sites.OWN_VERTICAL),
        *(OUTPUT, CURVES, CRITERIA, PAGES),
    )

    def compute(self, run: Run) -> None:
        settings = _settings(run)
        stations = find_stations(*files.file_or_folder(run[INPUT], run[INPUT_FOLDER]), run.log.part(0.0, 0.1))
        step, visits = hvsr_sites.start(run, stations)
        rules = _own_rules(step, settings.rules)
        results: list[Result | None] = [None] * step.table.n_rows
        computed = 0.3 if run[PAGES] else 0.9
        computing = run.log.part(0.1, computed)
        reader, setups = _Reader(), hvsr_sites.setups_of(run, step.table)
        for row, visit in enumerate(visits):
            monitor = computing.part(row / len(visits), (row + 1) / len(visits))
            monitor.progress(0.0)
            if step.findings.failures[row] is None:
                read, own = partial(reader.contents_of, visit, setups[row]), replace(settings, rules=rules[row])
                results[row] = _result(step, row, read, setups[row].vertical, own, monitor)

        columns = hvsr_tables.station_columns(results)
        for row in range(len(visits), step.table.n_rows):
            _without_a_recording(step, row, rules[row], columns)
        table, ok = step.finish(columns)
        _warn_of_replaced_f0(step, table)
        run.put_table(OUTPUT, table, "f0_srai")
        done = {row: result for row, result in enumerate(results) if result is not None and ok[row]}
        names = site_names(table)
        named = [(names[row], result) for row, result in done.items()]
        for output, tabulate in ((CURVES, hvsr_tables.curve_columns), (CRITERIA, hvsr_tables.criterion_columns)):
            if run[output] is not None:
                run.put_table(output, Table.new(output.label, tabulate(named)))
        captions, sources = captions_of(run, table, None), table.texts(table.find("recording"))
        pages = [partial(station_page, captions[row], result, settings, sources[row]) for row, result in done.items()]
        run.outputs[PAGES.name] = lambda path: save_pages(path, pages, run.log.part(computed, 1.0))


def _settings(run: Run) -> Settings:
    if run[FMAX] < 1.1 * run[FMIN]:
        raise InputError("FMAX is {high:g} Hz: it must be well above FMIN, {low:g} Hz.", low=run[FMIN], high=run[FMAX])
    rejection = Rejection(*(run[each] for each in REJECTION))
    if rejection.lta_s <= rejection.sta_s:
        raise InputError("LTA must be longer than STA. Raise it.")
    return Settings(
        window_s=run[WINDOW],
        smoothing=Triangular(run[WIDTH]) if run[SMOOTHING] else KonnoOhmachi(run[BANDWIDTH]),
        geometric=run[HORIZONTAL] == 1,
        taper=run[TAPER],
        rejection=rejection if run[REJECT] else None,
        rules=Rules((run[FMIN], run[FMAX]), run[MIN_AMPLITUDE], run[MIN_PROMINENCE]),
    )


def _own_rules(step: SiteStep, usual: Rules) -> list[Rules]:
    """Also gives the sites the fields in which the user can choose, if they lack them."""
    rules, fields = [], (OWN_FMIN, OWN_FMAX, OWN_F0)
    least_hz, most_hz = _FREQUENCY_RANGE_HZ
    for row, (low_hz, high_hz, f0_hz) in enumerate(np.column_stack([step.numbers(each) for each in fields]).tolist()):
        # A 0 in a limit is how many tables say "empty".
        band_hz = (low_hz if abs(low_hz) > 0 else usual.band_hz[0], high_hz if abs(high_hz) > 0 else usual.band_hz[1])
        if not least_hz <= band_hz[0] < band_hz[1] / 1.1 < most_hz:
            template = "its band is {low:g} to {high:g} Hz: correct it in SITES, or leave it empty"
            step.findings.reject(row, template, low=band_hz[0], high=band_hz[1])
        elif f0_hz < 0:
            step.findings.reject(row, "its chosen f0 is negative: correct it in SITES, or leave it empty")
        elif band_hz != usual.band_hz:
            step.findings.note(row, "its own band is {low:g} to {high:g} Hz", low=band_hz[0], high=band_hz[1])
        rules.append(replace(usual, band_hz=band_hz, f0_hz=None if math.isnan(f0_hz) else f0_hz))
    lacking = (each.default for each in fields if step.run.column(step.table, each) is None)
    step.table = step.table.with_results({name: [None] * step.table.n_rows for name in lacking})
    return rules


class _Reader:
    """Keeps the last recording, since the sites of one day's file come one after another."""

    def __init__(self) -> None:
        self._last: tuple[Station, Setup, Contents] | None = None

    def contents_of(self, visit: Visit, setup: Setup) -> Contents:
        if self._last is None or self._last[:2] != (visit.station, setup):
            self._last = None  # so that two days are never in memory
            self._last = visit.station, setup, visit.station.read(setup.rate_hz, setup.vertical)
        return visit.part_of(self._last[2])


def _result(
    step: SiteStep, row: int, read: Callable[[], Contents], vertical: str | None, settings: Settings, monitor: Monitor
) -> Result | None:
    try:
        contents = read()
    except InputError as error:
        step.findings.reject(row, error.message.template, **error.message.values)
        return None
    try:
        if contents.curve is not None:
            result = interpret(contents.curve, settings.rules, contents.window_peaks_hz)
        else:
            recording = Recording.of(contents.traces, vertical)
            if not is_named_as_vertical(channel := recording.channels[0]):
                step.findings.note(row, "channel {channel} is the vertical by your word", channel=str(channel))
            result = analyse(recording, settings, detailed=step.run[PAGES] is not None, monitor=monitor)
    except InputError as error:
        if contents.is_cut:
            step.findings.fail(row, "its file is cut short, and {fault}", fault=error.message)
        step.findings.fail(row, error.message.template, **error.message.values)
        return None
    step.findings.notes[row] += [*contents.notes, *result.notes]
    return result


def _without_a_recording(step: SiteStep, row: int, rules: Rules, columns: dict[str, Column]) -> None:
    """A site keeps the f0 that it came with, so that one new recording can be added to a finished survey."""
    site = step.table.at_rows([row])
    if rules.f0_hz is not None and rules.f0_hz != site.numbers_or_nan("f0_hz")[0]:
        columns["f0_hz"][row] = rules.f0_hz
        step.findings.note(row, "no recording has its name: f0 is the user's choice")
    elif np.isfinite(site.numbers_or_nan("f0_hz")[0]):
        for name, values in columns.items():
            values[row] = hvsr_tables.earlier_value(site, name)
        notes = re.search(r"hvsr: ([^|]*[^| ])", site.texts(site.find("notes"))[0] or "")
        step.findings.note(
            row, "{notes}", notes=notes[1] if notes else "no recording has its name: it keeps its own f0"
        )
    else:
        step.findings.fail(row, "no recording has its name: rename the file, or write it in the field 'file'")


def _warn_of_replaced_f0(step: SiteStep, results: Table) -> None:
    before, now = (table.numbers_or_nan("f0_hz") for table in (step.table, results))
    is_changed = np.isfinite(before) & ~np.isclose(before, now, rtol=0.05)
    if (is_changed := is_changed & np.isnan(step.numbers(OWN_F0))).any():
        step.run.log.warn(
            "SITES had another f0_hz at {sites}, and the output replaces it. To keep one, copy it to f0_set_hz.",
            sites=listed(np.array(site_names(results))[is_changed]),
        )
