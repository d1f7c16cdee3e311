from __future__ import annotations

from pathlib import Path

from ...core.messages import InputError, listed
from ...formats import files, survey_tables
from ...formats.cone.reader import ConeFile, complete_from, read_cone_files
from ...formats.cone.tables import CONE_TABLE
from ...formats.sites import Site
from ...formats.survey_words import is_other_survey
from ...formats.tables.choices import Choices, Report
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, TABLE, Choice, File, LayerOutput, Number
from ..framework.run import Run
from . import shared

INPUT = File("INPUT", "Cone file", optional=True, file_filter="All files (*.*)")
INPUT_FOLDER = File("INPUT_FOLDER", "Folder of cone files, instead", optional=True, is_folder=True)
SITE_TABLE = File(
    "SITE_TABLE", "Table of sites, for what the headers lack", optional=True, file_filter=options.TABLE_FILES
)
_UNITS = ("From the file", "MPa", "kPa", "kg/cm²", "daN/cm²")
QC_UNIT = Choice("QC_UNIT", "Unit of qc", 0, options=_UNITS)
FS_UNIT = Choice("FS_UNIT", "Unit of fs", 0, options=_UNITS)
U2_UNIT = Choice("U2_UNIT", "Unit of u2", 0, options=_UNITS)
CT = Number("CT", "Constant Ct of a mechanical cone's gauge", optional=True, advanced=True, least=0.01, most=1000)
SITES = LayerOutput("SITES", "Cone sites", kind=POINTS)
READINGS = LayerOutput("READINGS", "Cone readings", kind=TABLE)
SITE_FIELDS = ("gwt_m", "cone", "area_ratio", "predrill_m")
_CONE_CODES = ("CPT", "CPTE", "CPTU", "SCPT")


class ImportCpt(Algorithm):
    NAME = "importcpt"
    TITLE = "Import cone files"
    SUMMARY = "Cone files of any known format, converted to m, MPa and kPa"
    HELP = """
    Reads one cone file, or a folder of them with its subfolders, into the sites and readings that the other
    algorithms take.

    Method: the format is known by the content: GEF, BRO XML, AGS 3 and 4, USGS text, delimited or fixed-width text,
    xlsx, xls, and the gauge readings of the mechanical cone. Position, CRS, water depth, kind of cone, pre-drilling and
    area ratio come from the header, or else from the table of sites, matched by the sounding's name or its file's.
    Water that may be a depth or a height is taken as the shallower, with a warning. The log tells each file's format,
    its units and the rows dropped. A file that cannot be read does not stop the others.

    Units: those that the file states. A file that states none is refused until you name them. In a folder, your units
    serve only such files; for a single file they also override its own. So it is with the numbers in COLUMNS,
    and with CT.

    Limits: a row without a depth, qc or fs is dropped. A sounding without a position, or whose CRS is not known, is
    kept with that status, and is not analysed. Files in several CRSs come out in WGS 84. A file may have 100 MB and
    1,500,000 rows.
    """
    PARAMETERS = (
        *(INPUT, INPUT_FOLDER, SITE_TABLE, shared.CRS, QC_UNIT, FS_UNIT, U2_UNIT),
        *(shared.DEPTH_UNIT, options.DECIMAL_MARK, shared.COLUMNS, CT, SITES, READINGS, shared.REPORT),
    )

    def compute(self, run: Run) -> None:
        paths, folder = _paths(run)
        units = {
            name: shared.chosen_unit(run, parameter, name)
            for name, parameter in (("qc_mpa", QC_UNIT), ("fs_kpa", FS_UNIT), ("u2_kpa", U2_UNIT))
        }
        choices = shared.choices(
            run, (*CONE_TABLE.quantities, "cone"), units, units_override=run[INPUT_FOLDER] is None, ct=run[CT]
        )
        site_report = Report()
        table = _read_site_table(run[SITE_TABLE], choices, site_report) if run[SITE_TABLE] else []

        read = read_cone_files(paths, choices, run.log.part(0.0, 0.7))
        unused = [site for site in complete_from(read, table) if not _is_other_survey(site)]
        entries = [_entry(file, folder) for file in read]
        shared.put_report(run, entries + ([(run[SITE_TABLE].name, site_report, len(table), None)] if table else []))
        if all(file.fault for file in read):
            raise InputError("{file}: {fault}", file=entries[0][0], fault=read[0].fault)
        if unused:
            run.log.warn(
                "Rows of SITE_TABLE that match no sounding: {sites}.", sites=listed(site.name for site in unused)
            )

        soundings = [sounding for file in read for sounding in file.soundings]
        for file, (name, *_) in zip(read, entries):
            for sounding in file.soundings:
                sounding.site.values["file"] = name
                if sounding.site.values.get("survey") == "CPT":  # the standard's code of the mechanical cone
                    sounding.site.values.setdefault("cone", "CPT")
        run.log.info(
            "{count} soundings from {files} of {total} files.",
            count=len(soundings),
            files=sum(not file.fault for file in read),
            total=len(read),
        )
        run.put_table(READINGS, shared.reading_table(READINGS.label, soundings))
        sites = shared.site_table(run, SITES.label, [sounding.site for sounding in soundings], (*SITE_FIELDS, "file"))
        run.put_table(SITES, sites, "cone_sites")


def _read_site_table(path: Path, choices: Choices, report: Report) -> list[Site]:
    """The numbers in COLUMNS are those of the cone files' columns."""
    by_header = {name: column for name, column in choices.columns.items() if not column.isdecimal()}
    try:
        return survey_tables.read_sites(
            path, survey_tables.SITES, Choices(by_header, decimal_mark=choices.decimal_mark), report
        )
    except InputError as error:
        if "COLUMNS" not in str(error):
            raise
        template = (
            "{cause} For SITE_TABLE, COLUMNS takes headers and not numbers: give each column a header of its own."
        )
        raise InputError(template, cause=error.message) from error


def _is_other_survey(site: Site) -> bool:
    return is_other_survey(site.values.get("survey") or site.name or "", _CONE_CODES)


def _paths(run: Run) -> tuple[list[Path], Path]:
    """The files, and the folder that their names are counted from."""
    paths, folder = files.file_or_folder(run[INPUT], run[INPUT_FOLDER])
    if run[INPUT] is not None:
        return paths, folder
    own_table = run[SITE_TABLE] and run[SITE_TABLE].resolve()
    paths = [path for path in paths if own_table is None or path.name != own_table.name or path.resolve() != own_table]
    if not paths:
        raise InputError("{folder} has no files. Check INPUT_FOLDER.", folder=folder)
    return paths, folder


def _entry(file: ConeFile, folder: Path) -> shared.Entry:
    n_rows = sum(len(sounding.readings["depth_m"]) for sounding in file.soundings)
    return file.path.relative_to(folder).as_posix(), file.report, n_rows, file.fault
