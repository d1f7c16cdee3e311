from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...core.messages import InputError
from ...core.shaking import magnitude_fault
from .. import options, reference
from ..framework.algorithm import Algorithm
from ..framework.parameters import Features, Field, Parameter, Switch
from ..framework.plane import to_qgis
from ..framework.provenance import Provenance
from ..framework.run import Run, StoredLayer, StyledTable
from ..framework.sites import SiteStep
from ..framework.table import Table
from ..framework.translation import tr
from ..maps import liquefactionmap, localeffects, mops, settlementmap, studyarea, watertable
from ..sites import amplification, kinds, liquefactioncpt, liquefying, ntchazard, rock, surfaceamax, surveys, vsprofile
from . import folder, mapsheets, report

VS_SITES = studyarea.VS_SITES
VS_LAYERS = replace(vsprofile.LAYERS, name="VS_LAYERS")
CPT_SITES = studyarea.CPT_SITES
CPT_READINGS = replace(surveys.READINGS, name="CPT_READINGS", optional=True)
MAGNITUDE = replace(liquefying.MAGNITUDE, optional=False)
KEEP_PROFILES = Switch("KEEP_PROFILES", "Keep the cones' profiles with depth in the GeoPackage", False, advanced=True)
MAP_WATER = Switch("MAP_WATER", "Map the depth to water from the cones, even without wells", False, optional=True)
SOUNDING_PAGES = Switch("SOUNDING_PAGES", "Make a page of plots for each cone", False, optional=True)
REPORT = Switch("REPORT", "Write a draft of the report", True, optional=True)
LOAD = Switch("LOAD", "Add the zones to the open project", True)
VS_ID = replace(vsprofile.SITE_ID, name="VS_ID_FIELD", label="Field of the velocity site's name", of=VS_SITES.name)
CPT_ID = replace(surveys.SITE_ID, name="CPT_ID_FIELD", label="Field of the cone site's name", of=CPT_SITES.name)
_LOADED = {
    "liquefaction": liquefactionmap.ZONES.label,
    "local_effects": localeffects.OUTPUT.label,
    "mops": mops.OUTPUT.label,
}
_PAGES_FILE, _SPECTRUM_FILE = "prove_cpt.pdf", "spettro_di_riferimento.pdf"
_ASKED_FOR = True  # in place of a destination: a step's optional output is wanted


def _fields_of(step: type[Algorithm], layers: Mapping[str, Features]) -> list[Field]:
    """A step's field parameters, tied to the study's own inputs."""
    return [
        replace(each, of=layers[each.of].name)
        for each in step.PARAMETERS
        if isinstance(each, Field) and each.of in layers and each.default and each.name != "SITE_ID_FIELD"
    ]


def _advanced(*parameters: Parameter) -> list[Parameter]:
    return [replace(each, advanced=True) for each in parameters]


class Study(Algorithm):
    NAME = "study"
    TITLE = "Whole study: from surveys to maps"
    SUMMARY = "Velocities, factors, MOPS, liquefaction, local effects and sheets in one run"
    HELP = """
    Runs every step, and fills a folder with study.gpkg, the rasters, the project study.qgz, the PDF sheets and a draft
    of the report, as relazione.html and relazione.docx.

    Method: Vs30 and factors at the velocity sites; MOPS; at each cone, amax as ag times the FA_PGA of its zone, or
    the table's largest where there is none or the zone is rock; liquefaction, settlement and their maps; the MOPS with
    their instabilities; local effects; sheets; report. The help of each step gives its method. The same chain, up to
    the sheets, is in the toolbox as a graphical model.

    Shaking: give AG, or leave it empty once the hazard grid is known: each cone then takes its own ag, at 475 years.
    With the grid, or with Emilia-Romagna's reference, whose a_refg is AG, the folder also gets the reference
    spectrum.

    Inputs: velocity sites with their layers, or sites that already carry vs30_ms (or h_m and vsh_ms). Without H/V
    stations or cones, the maps that need them are left out. With wells, or MAP_WATER, cones without a water depth get
    an estimated one. The velocity layers also give each zone a typical column.

    Geology: GEOLOGY sets the boundaries of the zones. GEOTEC and the layers of forms, lines and points are only drawn,
    on the geological-technical map.

    Units: ag in g, on rock. Depths in m, Vs in m/s, qc in MPa, fs in kPa, f0 in Hz. Any CRS.

    Limits: the built-in tables are superseded editions: give the one in force. Read the warnings, and the status and
    notes of each site: the report lists them. The results of an earlier run in the folder are replaced, all together,
    at the end. A report that you have edited is kept, and the new draft is named relazione_2.
    """
    PARAMETERS = (
        *(
            VS_SITES,
            VS_LAYERS,
            mops.HVSR,
            CPT_SITES,
            CPT_READINGS,
            options.AREA,
            reference.AG,
            reference.GRID,
            MAGNITUDE,
        ),
        *(options.TABLE, options.TABLE_FILE, options.RULE, liquefactioncpt.METHOD, surveys.WATER_DEPTH),
        *(mops.GEOLOGY, mops.LANDSLIDES, localeffects.BUILT_UP, localeffects.DEM, watertable.WELLS, MAP_WATER),
        *(*folder.GEOLOGY_LAYERS, *folder.SHEET_OPTIONS, SOUNDING_PAGES, REPORT, LOAD, *_advanced(reference.REFERENCE)),
        *_advanced(
            options.CELL_SIZE, options.MIN_AREA, options.MAX_DISTANCE, options.CLOSE_DISTANCE, vsprofile.SUBSTRATE_VS
        ),
        *(
            mops.F0_CLASSES,
            options.F0_MIN,
            options.F0_MAX,
            mops.BEDROCK,
            mops.MEASURED_DISTANCE,
            options.MIN_TESTED,
            KEEP_PROFILES,
        ),
        *(liquefying.NTC_EXCLUSIONS, liquefying.REGIONAL_EXCLUSIONS, liquefactioncpt.UNIT_WEIGHT),
        *(liquefactioncpt.NKT, liquefactioncpt.SOFT_CU, liquefactioncpt.CFC),
        *(
            liquefactioncpt.LOOSE_SAND_RULE,
            liquefactioncpt.RD,
            liquefactioncpt.MSF,
            *liquefactioncpt.SAMPLES,
            *liquefying.RANGES,
        ),
        *_advanced(localeffects.AMPLIFICATION, localeffects.SOFT_THICKNESS, localeffects.LPI_THRESHOLD),
        *(localeffects.SETTLEMENT_THRESHOLD, localeffects.SLOPE_THRESHOLD),
        *(VS_ID, *_fields_of(vsprofile.VsProfile, {"SITES": VS_SITES, "LAYERS": VS_LAYERS})),
        *(CPT_ID, *_fields_of(liquefactioncpt.LiquefactionCpt, {"SITES": CPT_SITES, "READINGS": CPT_READINGS})),
        *(
            mops.F0,
            mapsheets.A0,
            mops.RELIABLE,
            mops.UNIT,
            mops.LITHOLOGY,
            mops.LANDSLIDE,
            mops.ACTIVITY,
            watertable.WELL_GWT,
        ),
        options.DECIMAL_MARK,
        folder.FOLDER,
    )
    EXTRA_OUTPUTS = (folder.PROJECT_OUTPUT, *report.OUTPUTS)

    def compute(self, run: Run) -> None:
        folder.check_options(run)
        reference.check_ag_is_known(run)
        options.refuse(magnitude_fault(MAGNITUDE.name, run[MAGNITUDE]))
        chain = _Chain(run)
        chain.follow()
        chain.layers.update(folder.further_layers(run, chain.layers))
        for name in folder.RASTER_TITLES:
            run.staging.retire(run[folder.FOLDER] / f"{name}.tif")
        for name in (_PAGES_FILE, _SPECTRUM_FILE):
            run.staging.retire(run[folder.FOLDER] / name)
        sheets_end = 0.85 if run[REPORT] else 1.0
        folder.write_folder(run, "study", folder.Contents(chain.layers, chain.rasters), run.log.part(0.6, sheets_end))
        if run[REPORT]:
            report.follow_sheets(run, "study", run.log.part(sheets_end, 1.0))
        else:
            for path in report.retire_drafts(run):
                run.log.warn("{file} is left as it is: its figures are those of an earlier run.", file=path.name)
        for name, title in _LOADED.items():
            if run[LOAD] and name in chain.layers:
                source = f"{run[folder.FOLDER] / 'study.gpkg'}|layername={name}"
                output, provenance = chain.layers[name]
                run.to_load.append(StoredLayer(source, tr(title), output.style, provenance))


class _Chain:
    """The steps in order. Each takes the study's values under their own names, but for those that are given here."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.layers: dict[str, tuple[StyledTable, Provenance]] = {}
        self.rasters: dict[str, Any] = {}
        self._done = 0.0
        for parameter in run.parameters:  # read each input once, not once a step
            if isinstance(parameter, Features) and run[parameter] is not None:
                is_needed = parameter in (VS_SITES, VS_LAYERS, options.AREA)
                run.values[parameter.name] = run.table(parameter) if is_needed else run.optional_table(parameter)
        if run[mops.HVSR] is not None:
            stations = kinds.only(run, run[mops.HVSR], kinds.STATIONS, (mops.F0,))
            run.values[mops.HVSR.name] = stations if stations.n_rows else None
        if (run[CPT_SITES] is None) != (run[CPT_READINGS] is None):
            raise InputError(
                "Cones need both CPT_SITES and CPT_READINGS, and one is missing or has no features. Give both, "
                "or neither."
            )

    def follow(self) -> None:
        run = self.run
        area = _table(self._step(studyarea.StudyArea, 0.01))
        layers = (VS_ID, run[VS_LAYERS], vsprofile.LAYER_ID)
        sites = kinds.only(run, run[VS_SITES], kinds.VELOCITY, (vsprofile.VS30, vsprofile.H, vsprofile.VSH), layers)
        velocities = _table(
            self._step(vsprofile.VsProfile, 0.02, SITES=sites, LAYERS=run[VS_LAYERS], SITE_ID_FIELD=run[VS_ID])
        )
        if run[reference.AG] is None:
            velocities = velocities.with_results({"ag_g": reference.ag_by_site(SiteStep.start(run, velocities))})
        # From here on the velocities are under the data model's names.
        model_names = {field.name: field.default for field in options.velocity_fields(of="")}
        self._keep(
            "vs_sites", self._step(amplification.Amplification, 0.02, INPUT=velocities, **model_names), id_field=VS_ID
        )
        zoning = {"VS30": self.layers["vs_sites"][0].table, "AREA": area, "VS30_RASTER": _ASKED_FOR, **model_names}
        zones, cones = self._step(mops.Mops, 0.1, CPT_SITES=None, **zoning), None
        if run[CPT_SITES] is not None:
            cones, liquefaction = self._liquefaction(_table(zones), area)
            zones = self._step(mops.Mops, 0.1, LIQUEFACTION=liquefaction, CPT_SITES=cones, **zoning)
        self._keep("mops", zones)
        if run[reference.AG] is None or run[reference.REFERENCE] == 1:
            self._reference_spectrum(area)
        self._keep_raster("vs30", zones, mops.VS30_RASTER)
        self._keep("local_effects", self._step(localeffects.LocalEffects, 0.1, MOPS=_table(zones), CPT_SITES=cones))
        if run[mops.HVSR] is not None:
            stations = folder.in_model_names(
                run, run[mops.HVSR], ("f0_hz", "a0", "f1_hz", "reliable"), (mops.F0, mapsheets.A0, mops.RELIABLE)
            )
            self.layers["hvsr"] = StyledTable(stations, "f0_srai"), run.provenance(stations.facts)

    def _liquefaction(self, zones: Table, area: Table) -> tuple[Table, Table]:
        run = self.run
        sites, water_field = run[CPT_SITES], run[surveys.GWT]
        if run[watertable.WELLS] is not None or run[MAP_WATER]:
            water = self._step(watertable.WaterTable, 0.02, SITES=sites, AREA=area, DEPTH=_ASKED_FOR)
            self._keep_raster("water_depth", water, watertable.DEPTH)
            sites, water_field = _table(water), surveys.GWT.default
        sites = kinds.only(run, sites, kinds.CONES, rows=(CPT_ID, run[CPT_READINGS], surveys.READING_ID))
        shaken = _table(self._step(surfaceamax.SurfaceAmax, 0.02, INPUT=sites, MOPS=zones, IN_SOIL=True))
        cones = self._step(
            liquefactioncpt.LiquefactionCpt,
            0.08,
            SITES=shaken,
            READINGS=run[CPT_READINGS],
            AMAX_FIELD="amax_g",
            SITE_ID_FIELD=run[CPT_ID],
            GWT_FIELD=water_field,
            PAGES=_ASKED_FOR if run[SOUNDING_PAGES] else None,
            PROFILES=_ASKED_FOR if run[KEEP_PROFILES] else None,
        )
        self._keep("cpt_sites", cones, id_field=CPT_ID)
        self._keep_file(_PAGES_FILE, cones, liquefying.PAGES)
        if run[KEEP_PROFILES]:
            self._keep("cpt_profiles", cones, liquefying.PROFILES.name)
        mapped = self._step(
            liquefactionmap.LiquefactionMap, 0.08, INPUT=_table(cones), AREA=area, PROBABILITY=_ASKED_FOR
        )
        self._keep("liquefaction", mapped, liquefactionmap.ZONES.name)
        self._keep_raster("lpi", mapped, liquefactionmap.OUTPUT)
        self._keep_raster("lpi_probability", mapped, liquefactionmap.PROBABILITY)
        settled = self._step(settlementmap.SettlementMap, 0.04, INPUT=_table(cones), AREA=area)
        self._keep("settlement", settled, settlementmap.ZONES.name)
        self._keep_raster("settlement", settled, settlementmap.OUTPUT)
        return _table(cones), _table(mapped, liquefactionmap.ZONES.name)

    def _reference_spectrum(self, area: Table) -> None:
        """On level rock and for 475 years, at the middle of the area."""
        run = self.run
        middle = to_qgis(run.plane_of(area).area(area).representative_point())
        place = Table.new(
            "the middle of the study area", {"site_id": ["centro dell’area di studio"]}, [middle], area.crs
        )
        given = {rock.A_REFG.name: run[reference.AG], "SPECTRA": _ASKED_FOR, "PLOT": _ASKED_FOR}
        step = self._step(ntchazard.NtcHazard, 0.01, INPUT=replace(place, facts=area.facts), **given)
        if _table(step, ntchazard.SPECTRA.name).n_rows:
            self._keep("reference_spectrum", step, ntchazard.SPECTRA.name)
            self._keep_file(_SPECTRUM_FILE, step, ntchazard.PLOT)

    def _step(self, algorithm: type[Algorithm], share: float, **values: Any) -> Run:
        # Each step records its own warnings, so that those of the first zoning go when the second replaces it.
        log = replace(self.run.log.part(self._done, self._done + share), records=())
        self._done += share
        step = algorithm.as_step(self.run, log, {**self.run.values, **values})
        self.run.facts.update(step.facts)
        self.run.inherit(step.provenance().facts)
        return step

    def _keep(self, name: str, step: Run, output: str = "OUTPUT", id_field: Field | None = None) -> None:
        styled = step.outputs[output]
        if id_field is not None:
            styled = replace(styled, table=folder.in_model_names(self.run, styled.table, ("site_id",), (id_field,)))
        self.layers[name] = styled, step.provenance()

    def _keep_file(self, name: str, step: Run, output: Parameter) -> None:
        if output.name in step.outputs:
            step.outputs[output.name](self.run.staging.path_for(self.run[folder.FOLDER] / name))

    def _keep_raster(self, name: str, step: Run, output: Parameter) -> None:
        if output.name in step.outputs:
            self.rasters[name] = step.outputs[output.name], step.provenance()


def _table(step: Run, output: str = "OUTPUT") -> Table:
    return step.outputs[output].table
