from __future__ import annotations

from ...core.messages import InputError
from ...formats import survey_tables
from ...formats.tables.choices import Report
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import TABLE, Choice, File, LayerOutput
from ..framework.run import Run
from . import shared

INPUT = File("INPUT", "Table", file_filter=options.TABLE_FILES)
KIND = Choice("KIND", "What it holds", 0, options=("Sites", "Velocity layers", "H/V stations", "SPT"))
OUTPUT = LayerOutput("OUTPUT", "Imported table", kind=TABLE)
_KINDS = (survey_tables.SITES, survey_tables.LAYERS, survey_tables.STATIONS, survey_tables.SPT)


class ImportTable(Algorithm):
    NAME = "importtable"
    TITLE = "Import a table of surveys"
    SUMMARY = "A text table or workbook, with its headers and units turned into those of the data model"
    HELP = """
    Reads sites, velocity layers, H/V stations or SPT from a text file or a workbook, as the other algorithms take
    them. Columns that it does not know are kept.

    Method: the header is found by its names, in Italian or English, under any title. Layers may be given by
    thickness, by top and bottom, or by one depth, which is their top if it starts from 0 and else their bottom.
    Without a column of site names, or titles such as MASW 2, each sheet, or the file, is one site. An SPT's N may be
    given as its three increments. Blocks printed side by side are one survey if they go on from one another, and
    several if each has a title or starts from the top. The kind of survey becomes its SRAI code, in survey. A word
    that is neither yes nor no is taken as no, with a note.

    Units: from the header, in brackets or on a row of their own. Where it states none, m, m/s and Hz are taken, and
    the log says so. Coordinates may be in degrees, minutes and seconds.

    Limits: a profile with a fault is left out whole, since without one layer its Vs30 would be wrong. An SPT refusal
    written as text has no n_spt, and refusal 1. The blows of a dynamic probe, such as a DPSH, are not N SPT: they go
    to the field blows, and only the table's own "Nspt equivalente" becomes n_spt, marked as estimated. A file may have
    100 MB and 1,500,000 rows.
    """
    PARAMETERS = (
        INPUT,
        KIND,
        shared.CRS,
        shared.DEPTH_UNIT,
        options.DECIMAL_MARK,
        shared.COLUMNS,
        OUTPUT,
        shared.REPORT,
    )

    def compute(self, run: Run) -> None:
        path, kind, report = run[INPUT], _KINDS[run[KIND]], Report()
        choices = shared.choices(run, kind.quantities, {}, units_override=True)
        if kind in (survey_tables.LAYERS, survey_tables.SPT):
            rows = survey_tables.read_by_depth(path, kind, choices, report)
            shared.put_report(run, [(path.name, report, len(rows), None)])
            run.put_table(OUTPUT, shared.row_table(path.name, rows, ["site_id"]))
            return

        sites = survey_tables.read_sites(path, kind, choices, report)
        placed = [site.position for site in sites if site.position]
        if run[shared.CRS] is None and placed and not any(position.is_placed for position in placed):
            raise InputError("{file} does not say in full what CRS its coordinates are in. Set CRS.", file=path.name)
        shared.put_report(run, [(path.name, report, len(sites), None)])
        is_stations = kind is survey_tables.STATIONS
        known = survey_tables.STATION_VALUES if is_stations else survey_tables.SITE_VALUES
        fields = [name for name in known if name == "f0_hz" or any(name in site.values for site in sites)]
        table = shared.site_table(run, path.name, sites, fields)
        run.put_table(OUTPUT, table, "f0_srai" if is_stations else "vs30" if "vs30_ms" in fields else None)
