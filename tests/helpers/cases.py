"""Inputs for every algorithm, as files: small ones for the tests, and sizeable ones for the benchmark of cancel."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsCoordinateTransformContext, QgsVectorFileWriter
from shapely.geometry import LineString

import deliveries
from grounds import dem_file, elevations, grid_file, scarp
from microzona.cartography.styles import STYLES
from shaking import at2, quake
from support import EAST, NORTH, UTM, at, lattice, layer, points, readings, rectangle, run, sounding

SIDE_M = 800.0
EXTENSIONS = {"sink": ".gpkg", "rasterDestination": ".tif", "fileDestination": ".pdf", "folderDestination": ""}
QUAKE = {"AMAX": 0.25, "MAGNITUDE": 6.14}


@dataclass(frozen=True)
class Size:
    sites_a_side: int = 3
    cells_a_side: int = 20
    dem_cell_m: float = 20.0
    few: int = 1  # of what takes long by the piece: recordings, verticals, sections and accelerograms
    recording_min: int = 3
    recording_hz: int = 50


def _surveys(given):
    return {
        **{"VS_SITES": given.sites, "VS_LAYERS": given.layers, "HVSR": given.stations},
        **{"CPT_SITES": given.sites, "CPT_READINGS": given.readings},
    }


def _study(given):
    return {**_surveys(given), "AG": 0.2, "MAGNITUDE": 6.14, **given.cells}


def _zoning(given):
    liquefaction = given.made("liquefactionmap", "ZONES")
    return {"VS30": given.made("vsprofile"), "HVSR": given.stations, "LIQUEFACTION": liquefaction, **given.cells}


CASES = {
    "importcpt": lambda given: {"INPUT_FOLDER": given.cone_files, "CRS": UTM},
    "importtable": lambda given: {"INPUT": given.site_table, "CRS": UTM},
    "importstudy": lambda given: {"INPUT": given.delivery},
    "hvsr": lambda given: {"INPUT_FOLDER": given.recordings, "SITES": given.few_sites, "WINDOW": 20},
    "estimatevs": lambda given: {"SITES": given.sites, "READINGS": given.readings},
    "vsfromf0": lambda given: {"INPUT": given.stations},
    "vsprofile": lambda given: {"SITES": given.sites, "LAYERS": given.layers},
    "amplification": lambda given: {"INPUT": given.made("vsprofile")},
    "ntchazard": lambda given: {"INPUT": given.sites, "GRID": given.hazard_grid},
    "surfaceamax": lambda given: {"INPUT": given.sites, "MOPS": given.made("mops"), "AG": 0.2},
    "liquefactioncpt": lambda given: {"SITES": given.sites, "READINGS": given.readings, **QUAKE},
    "liquefactionspt": lambda given: {"SITES": given.sites, "SPT": given.blows, **QUAKE},
    "liquefactionvs": lambda given: {"SITES": given.sites, "LAYERS": given.layers, **QUAKE},
    "siteresponse": lambda given: {"SITES": given.few_sites, "LAYERS": given.layers, "MOTIONS_FOLDER": given.motions},
    "studyarea": lambda given: {"VS_SITES": given.sites},
    "interpolate": lambda given: {"INPUT": given.stations, "FIELD": "f0_hz", **given.cells},
    "watertable": lambda given: {"SITES": given.stations, "WELLS": given.sites, **given.cells},
    "topography": lambda given: {"DEM": given.dem, "INPUT": given.sites},
    "resonance": lambda given: {"INPUT": given.stations, "LAW_A": 96, "LAW_B": -1.388, **given.cells},
    "liquefactionmap": lambda given: {"INPUT": given.made("liquefactioncpt"), **given.cells},
    "settlementmap": lambda given: {"INPUT": given.made("liquefactioncpt"), **given.cells},
    "mops": _zoning,
    "localeffects": lambda given: {
        **{"MOPS": given.made("mops"), "CPT_SITES": given.made("liquefactioncpt"), "DEM": given.dem},
        **given.cells,
    },
    "zoneresponse": lambda given: {
        **{"MOPS": given.made("mops"), "INPUT": given.made("siteresponse")},
        "SITE_SPECTRA": given.made("siteresponse", "SPECTRA"),
    },
    "editedzones": lambda given: {"ZONES": given.made("mops"), **_zoning(given)},
    "nextsurveys": lambda given: {"INPUT": given.made("vsprofile"), "COUNT": 2 + given.size.few},
    "applystyle": lambda given: {"INPUT": given.made("mops"), "STYLE": list(STYLES).index("mops")},
    "mapsheets": lambda given: {"LOCAL_EFFECTS": given.made("localeffects")},
    "study": _study,
    "studymodel": _study,
    "report": lambda given: {"INPUT": given.made("mapsheets", "FOLDER")},
    "exportsrai": lambda given: {"ZONES": given.made("mops"), **_surveys(given), "ISTAT": "039012"},
    "checksrai": lambda given: {"INPUT": given.made("exportsrai", "FOLDER")},
    "example": lambda _: {},
    "slopescreening": lambda given: {
        **{"DEM": given.dem, "DEPTH": 3, "GAMMA": 20, "COHESION": 5, "FRICTION": 25},
        **{"KH": 0.1, "MOTIONS_FOLDER": given.motions},
    },
    "cutsections": lambda given: {"INPUT": given.traces, "DEM": given.dem, "DEPTHS": "5", "WATER_DEPTH": 3},
    "slopestability": lambda given: {
        **{"LINES": given.made("cutsections"), "SOILS": given.soils},
        **{"KH": 0.1, "AMAX": 0.4, "VMAX": 0.45},
    },
    "slopezones": lambda given: {
        **{"INPUT": given.made("slopestability"), "TRACES": given.made("cutsections", "TRACES")},
        **{"LANDSLIDES": given.landslides, "MOPS": given.made("mops")},
    },
}


def destinations(name, folder, with_pages=True):
    """Every output of an algorithm, as a file in this folder."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"microzona:{name}")
    return {
        each.name(): str(folder / (each.name().replace(":", "_") + EXTENSIONS[each.type()]))
        for each in algorithm.destinationParameterDefinitions()
        if with_pages or each.type() != "fileDestination" or not each.flags() & each.Flag.FlagOptional
    }


class Inputs:
    """A square of sites on a scarp, with softer ground to the west."""

    def __init__(self, folder, size):
        self.folder, self.size, self._results = folder, size, {}
        folder.mkdir(parents=True)
        self.cells = {"CELL_SIZE": SIDE_M / size.cells_a_side}
        xy = lattice(size.sites_a_side, SIDE_M / (size.sites_a_side - 1)) - SIDE_M / 2
        firmness = 0.5 + xy[:, 0] / SIDE_M + 0.1 * np.random.default_rng(0).random(len(xy))
        self._write_surveys(xy, firmness)
        self._write_raw_files(xy)
        self._write_slopes()

    def parameters(self, name):
        return CASES[name](self)

    def results(self, name):
        """Of one run with all its layers and rasters, which is made when first asked for."""
        if name not in self._results:
            outputs = destinations(name, self.folder / name, with_pages=False)
            self._results[name] = run(name, **self.parameters(name), **outputs)
        return self._results[name]

    def made(self, name, output="OUTPUT"):
        return self.results(name)[output]

    def _write_surveys(self, xy, firmness):
        names, few = [f"S{number}" for number in range(len(xy))], self.size.few
        self.sites = self._saved("sites", points(xy, gwt_m=1 + firmness))
        self.few_sites = self._saved("few_sites", points(xy[:few]))
        self.stations = self._saved("stations", points(xy, f0_hz=0.8 + 2 * firmness, h_m=60 - 30 * firmness))
        cones = [sounding(name, 3 + 6 * firm, step_m=0.2) for name, firm in zip(names, firmness)]
        self.readings = self._saved("readings", readings(*cones))
        velocities = [vs_ms for firm in firmness for vs_ms in (160 + 150 * firm, 280 + 200 * firm, 900.0)]
        layers = layer(site_id=np.repeat(names, 3), thick_m=[12.0, 25.0, None] * len(xy), vs_ms=np.array(velocities))
        self.layers = self._saved("layers", layers)
        blows = layer(
            site_id=np.repeat(names, 13),
            depth_m=np.tile(1.5 * np.arange(1, 14), len(xy)),
            n_spt=np.repeat(5 + 15 * firmness, 13).round(),
        )
        self.blows = self._saved("blows", blows)

    def _write_raw_files(self, xy):
        size, random = self.size, np.random.default_rng(1)
        places = [(f"S{number}", EAST + x, NORTH + y) for number, (x, y) in enumerate(xy.tolist())]
        rows = "".join(f"{row / 5};4;25\n" for row in range(1, 101))
        self.cone_files = self._filled(
            "cones",
            {f"{name}.csv": f"Est;{x:.0f}\nNord;{y:.0f}\nProf. (m);qc (MPa);fs (kPa)\n{rows}" for name, x, y in places},
        )
        table = "Sito;Est;Nord\n" + "".join(f"{name};{x:.0f};{y:.0f}\n" for name, x, y in places)
        self.site_table = self._filled("tables", {"sites.csv": table}) + "/sites.csv"
        samples = random.integers(-999, 999, (60 * size.recording_min * size.recording_hz, 3))
        header = f"SESAME ASCII data format (saf) v. 1\nSAMP_FREQ = {size.recording_hz}\nNDAT = {len(samples)}\n####\n"
        recording = header + "".join(f"{up} {north} {east}\n" for up, north, east in samples.tolist())
        self.recordings = self._filled("recordings", {f"S{number}.saf": recording for number in range(size.few)})
        motions = {f"{seed}.AT2": at2(quake(seed, 0.15, 5.0 * min(size.few, 7))) for seed in range(min(size.few, 7))}
        self.motions = self._filled("motions", motions)
        self.hazard_grid = grid_file(self.folder)
        self.delivery = str(deliveries.delivery(self.folder / "delivery", "sqlite"))

    def _write_slopes(self):
        cell_m = self.size.dem_cell_m
        self.dem = dem_file(self.folder / "dem.tif", elevations(scarp(40, 22), cell_m), cell_m)
        northings = np.linspace(-300, 300, self.size.few + 2)[1:-1]
        self.traces = self._saved(
            "traces",
            layer(
                [LineString([at(-50, y), at(150, y)]) for y in northings], section_id=map("{:.0f}".format, northings)
            ),
        )
        self.landslides = self._saved("landslides", layer([rectangle(0, -320, 100, 320)], tipo_i=[3022]))
        soils = layer(unit=["1", "2"], gamma_knm3=[19.0] * 2, c_kpa=[5.0, 200.0], phi_deg=[24.0] * 2)
        self.soils = self._saved("soils", soils)

    def _saved(self, name, made):
        path, options = str(self.folder / f"{name}.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
        error, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(made, path, QgsCoordinateTransformContext(), options)
        assert error == QgsVectorFileWriter.WriterError.NoError
        return path

    def _filled(self, name, texts):
        folder = Path(self.folder, name)
        folder.mkdir()
        for file, text in texts.items():
            (folder / file).write_text(text, encoding="utf-8")
        return str(folder)
