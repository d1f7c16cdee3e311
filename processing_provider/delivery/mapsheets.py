from __future__ import annotations

from dataclasses import replace

from ...core.messages import InputError
from ...core.response.factors import FACTORS
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, POLYGONS, Features, Field
from ..framework.run import Run, StyledTable, strict_numbers
from ..framework.table import Table
from ..sites import kinds, vsprofile
from . import folder, sheet_layers
from .verdicts import check_that_liquefaction_agrees, with_governing_codes

MOPS = Features("MOPS", "MOPS", optional=True, types=(POLYGONS,))
LOCAL_EFFECTS = Features("LOCAL_EFFECTS", "Areas susceptible to local effects", optional=True, types=(POLYGONS,))
LPI_ZONES = Features("LPI_ZONES", "Liquefaction zones", optional=True, types=(POLYGONS,))
SETTLEMENT_ZONES = Features("SETTLEMENT_ZONES", "Settlement zones", optional=True, types=(POLYGONS,))
VS_SITES = Features("VS_SITES", "Velocity sites", optional=True)
HVSR = Features("HVSR", "H/V stations", optional=True, types=(POINTS,))
CPT_SITES = Features("CPT_SITES", "Cone sites", optional=True, types=(POINTS,))
VS30 = Field("VS30_FIELD", "Field of Vs30 (m/s)", "vs30_ms", of="VS_SITES")
F0 = Field("F0_FIELD", "Field of f0 (Hz)", "f0_hz", of="HVSR")
A0 = Field("A0_FIELD", "Field of the amplitude of the H/V peak", "a0", of="HVSR")
RELIABLE = Field("RELIABLE_FIELD", "Field that marks a reliable curve", "reliable", of="HVSR")
VS_ID = Field("VS_ID_FIELD", "Field of the velocity site's name", "site_id", of="VS_SITES")
_LAYER_FIELDS = tuple(replace(field, of=sheet_layers.VS_LAYERS.name) for field in vsprofile.LAYER_FIELDS)

# Each input's name in the GeoPackage, its style there, the field that it cannot do without, and those it may have.
_LAYERS: dict[Features, tuple[str, str, str | None, tuple[str, ...]]] = {
    MOPS: ("mops", "mops", "tipo_z", ("tipo_i", "vs30_ms", "lpi", "frt_cm", *(f"fa_{name}" for name in FACTORS))),
    LOCAL_EFFECTS: ("local_effects", "local_effects", "level", ()),
    LPI_ZONES: ("liquefaction", "lpi", "lpi", ()),
    VS_SITES: ("vs_sites", "velocity_sites", None, ("vs30_ms",)),
    HVSR: ("hvsr", "f0_srai", None, ("f0_hz", "a0", "f1_hz", "reliable")),
    CPT_SITES: ("cpt_sites", "cone_sites", None, ("lpi", "total_cm")),
    SETTLEMENT_ZONES: ("settlement", "settlement", "total_cm", ()),
}


class MapSheets(Algorithm):
    NAME = "mapsheets"
    TITLE = "Map sheets"
    SUMMARY = "Print layouts of the results, as PDF and in a QGIS project"
    HELP = """
    Makes the sheets, in Italian: surveys by type, natural frequencies, Vs30, MOPS, each factor that the MOPS have,
    liquefaction index, local effects, settlement, the geological-technical map, and a typical column for each zone. A
    sheet whose layers are not given is left out.

    Method: the folder gets a PDF for each sheet, a copy of the layers (sheets.gpkg) and a project with the layouts to
    edit (sheets.qgz). Each sheet has a title block, a legend of only what is on it, scale, north arrow, grid, CRS and
    the method, which it takes from the metadata that the other algorithms leave in their outputs. A zone's typical
    column is the one of its velocity profiles that is least unlike the others; it needs MOPS, VS_SITES and VS_LAYERS.

    Check: if the cones or the liquefaction zones have an index over 2 where the MOPS show no liquefaction, every sheet
    gets a notice.

    Units: the scale is its denominator, such as 10000. If the territory does not fit one page at that scale, each PDF
    has a page for each tile, with a key map.

    Limits: a map takes 150 pages at most. The colours of the geological-technical map are ours. The base map is
    linked, not copied. Sheets of an earlier run in the folder are replaced.
    """
    PARAMETERS = (
        *(*_LAYERS, sheet_layers.VS_LAYERS, *folder.GEOLOGY_LAYERS, *folder.SHEET_OPTIONS),
        *(VS30, F0, A0, RELIABLE, VS_ID, *_LAYER_FIELDS, options.DECIMAL_MARK, folder.FOLDER),
    )
    EXTRA_OUTPUTS = (folder.PROJECT_OUTPUT,)
    NEEDS_MAIN_THREAD = True

    def compute(self, run: Run) -> None:
        folder.check_options(run)
        layers = {}
        for parameter, (name, style, needed, others) in _LAYERS.items():
            table = run.optional_table(parameter)
            if table is None or not (table := _of_its_kind(run, parameter, table)).n_rows:
                continue
            if needed is not None and table.find(needed) is None:
                raise InputError(
                    "{table} has no field '{field}'. Give the output of the Microzona algorithm that makes it.",
                    table=table.title,
                    field=needed,
                )
            if parameter is CPT_SITES and table.find("total_cm") is None and table.find("sett_cm") is not None:
                table = table.with_results({"total_cm": strict_numbers(table, table.find("sett_cm"))})
            if parameter is VS_SITES and run[sheet_layers.VS_LAYERS] is not None:
                run.column(table, VS_ID, required=True)
            own = [field for field in (VS30, F0, A0, RELIABLE, VS_ID) if field.of == parameter.name]
            table = folder.in_model_names(run, table, (needed, *others) if needed else others, own)
            if parameter is MOPS:
                table = with_governing_codes(table, run.log)
                table = replace(table, facts={**_sources(table), **table.facts})
            layers[name] = StyledTable(table, style), run.provenance(table.facts)
        layers.update(folder.further_layers(run, layers))
        if not layers:
            raise InputError("Give at least one layer to draw, such as MOPS.")
        if "mops" in layers:
            run.facts = {**layers["mops"][0].table.facts, **run.facts}
        check_that_liquefaction_agrees(run, {name: styled.table for name, (styled, _) in layers.items()})
        folder.write_folder(run, "sheets", folder.Contents(layers, {}), run.log)


def _of_its_kind(run: Run, parameter: Features, table: Table) -> Table:
    if parameter is VS_SITES:
        layers = (VS_ID, run.optional_table(sheet_layers.VS_LAYERS), vsprofile.LAYER_ID)
        return kinds.only(run, table, kinds.VELOCITY, (VS30,), layers)
    if parameter is CPT_SITES:
        return kinds.only(run, table, kinds.CONES)
    return kinds.only(run, table, kinds.STATIONS, (F0,)) if parameter is HVSR else table


def _sources(zones: Table) -> dict[str, str]:
    """What the zones' own fields say of their factors. QGIS's algorithms keep those, but drop the metadata."""
    facts, own = {}, zones.texts(zones.find("fa_source"))
    tables = {text.rpartition("; ") for text in (*own, *zones.texts(zones.find("tab_source"))) if text and "; " in text}
    if len(tables) == 1:
        facts["table"], _, facts["rule"] = tables.pop()
    counts = zones.numbers_or_nan("n_vert")
    if methods := {(text or "").partition(", ")[2] for text, count in zip(own, counts) if count > 0}:
        facts["level_3"] = methods.pop() if len(methods) == 1 else ""
    if any(zones.texts(zones.find("sections"))):
        facts["slope_sections"] = "yes"
    return facts
