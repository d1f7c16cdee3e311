from __future__ import annotations

from qgis.core import QgsGeometry, QgsProcessingOutputNumber, QgsWkbTypes

from ...cartography.crs import crs_named
from ...formats.italian import translate
from ...formats.srai.checks import check_delivery
from ...formats.srai.checks.findings import ERROR
from ...formats.srai.standard import STANDARD_CRS
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, File, LayerOutput
from ..framework.plane import to_qgis
from ..framework.run import Run
from ..framework.table import Table

INPUT = File("INPUT", "Folder of an SRAI delivery", is_folder=True)
OUTPUT = LayerOutput("OUTPUT", "Findings", kind=POINTS)
_ERRORS_IN_THE_LOG = 10


class CheckSrai(Algorithm):
    NAME = "checksrai"
    TITLE = "Check an SRAI delivery"
    SUMMARY = "Tree, CRS, fields, codes, identifiers, links, values, documents and topology, against standard 4.2"
    HELP = """
    Checks anyone's delivery, without changing it. Each finding is a row with its severity, file, record and remedy,
    in English and in Italian, and is a point on the map if it has a place. Open the table to see those that have none.

    Method: it checks folders and files, the CRS, fields and their types, codes, unique identifiers, orphan rows,
    ranges of values, missing documents, invalid polygons, gaps and overlaps. It reads every copy of CdI_Tabelle:
    SQLite, CSV and Access. An error breaks the standard; a warning is something to complete or to look at.

    Units: places are in EPSG:32633, and areas in m².

    Limits: this is not the official validation, and the Region may ask for more. The rules come from the Commission's
    empty database and from programs that implement the standard, not from its text; the severities are ours. It does
    not judge the geology, or open the documents. A file's findings of one kind are listed up to the first 1000.
    """
    PARAMETERS = (INPUT, OUTPUT)
    EXTRA_OUTPUTS = (
        (QgsProcessingOutputNumber, "ERRORS", "Number of errors"),
        (QgsProcessingOutputNumber, "WARNINGS", "Number of warnings"),
    )

    def compute(self, run: Run) -> None:
        found = check_delivery(run[INPUT], run.log)
        errors = [each for each in found if each.rule.severity == ERROR]
        for each in errors[:_ERRORS_IN_THE_LOG]:
            run.log.warn("{place}: {fault}", place=", ".join(filter(None, (each.file, each.record))), fault=each.fault)
        run.log.info(
            "Errors: {errors}. Warnings: {warnings}. This is not the official validation.",
            errors=len(errors),
            warnings=len(found) - len(errors),
        )
        columns = {
            "severity": [each.rule.severity for each in found],
            "check": [each.rule.check for each in found],
            "file": [each.file for each in found],
            "record": [each.record for each in found],
            "finding": [str(each.fault) for each in found],
            "remedy": [each.rule.remedy for each in found],
            "finding_it": [each.fault.render(translate) for each in found],
            "remedy_it": [translate(each.rule.remedy) for each in found],
        }
        places = [QgsGeometry() if each.place is None else to_qgis(each.place) for each in found]
        crs = crs_named(STANDARD_CRS)
        run.put_table(OUTPUT, Table.new(OUTPUT.label, columns, places, crs, QgsWkbTypes.Type.Point), "findings")
        run.outputs.update(ERRORS=len(errors), WARNINGS=len(found) - len(errors))
