from __future__ import annotations

import re
from typing import Callable

import numpy as np

from ...core.arrays import Bools, Floats
from ...core.liquefaction.analysis import Profiles, Settings, Sites, analyse
from ...core.liquefaction.boulanger_idriss import BoulangerIdriss
from ...core.liquefaction.exclusions import Exclusions
from ...core.liquefaction.index import index_class
from ...core.liquefaction.robertson_wride import RobertsonWride
from ...core.liquefaction.soil import soil_zone
from ...core.liquefaction.soundings import Readings
from ...core.messages import InputError, Message
from ...core.shaking import MAX_SURFACE_AMAX_G, acceleration_fault, magnitude_fault
from .. import options
from ..framework.algorithm import Algorithm
from ..framework.parameters import POINTS, TABLE, Choice, Features, Field, LayerOutput, Number, Switch
from ..framework.run import Run
from ..framework.sites import SiteStep
from ..framework.table import Table

SITES = Features("SITES", "Cone sites", types=(POINTS,))
READINGS = Features("READINGS", "Cone readings", types=(TABLE,))
METHOD = Choice("METHOD", "Liquefaction method", 0, options=("Boulanger-Idriss 2014", "Robertson-Wride 1998"))
AMAX = Number("AMAX", "Peak acceleration at the surface, amax (g)", optional=True)
AMAX_FIELD = Field("AMAX_FIELD", "Field of amax (g), instead", advanced=False, of="SITES")
MAGNITUDE = Number("MAGNITUDE", "Moment magnitude", optional=True)
MAGNITUDE_FIELD = Field("MAGNITUDE_FIELD", "Field of the magnitude, instead", advanced=False, of="SITES")
WATER_DEPTH = Number("WATER_DEPTH", "Depth to water, for sites without one (m)", optional=True, most=500)

NTC_EXCLUSIONS = Switch("NTC_EXCLUSIONS", "Apply the exclusion rules of NTC 2018", True, advanced=True)
REGIONAL_EXCLUSIONS = Switch("REGIONAL_EXCLUSIONS", "Apply the exclusion rules of DAL 112/2007", False, advanced=True)
UNIT_WEIGHT = Number(
    "UNIT_WEIGHT", "Unit weight (kN/m³); by default from each reading", optional=True, advanced=True, least=11, most=26
)
NKT = Number("NKT", "Cone factor Nkt, for cu", Settings.nkt, advanced=True, least=5, most=40)
SOFT_CU = Number("SOFT_CU", "Highest cu of soft clay (kPa)", Settings.soft_cu_kpa, advanced=True, least=1, most=500)
CFC = Number(
    "CFC", "Boulanger-Idriss: fitting parameter CFC of the fines content", 0.0, advanced=True, least=-0.6, most=0.6
)
LOOSE_SAND_RULE = Switch(
    "LOOSE_SAND_RULE", "Robertson-Wride: Kc = 1 where Ic < 2.36 and F < 0.5 %", True, advanced=True
)
RD = Choice(
    "RD", "Robertson-Wride: stress reduction rd", 0, advanced=True, options=("Two straight lines", "1 - 0.015 z")
)
MSF = Choice(
    "MSF",
    "Robertson-Wride: magnitude factor",
    0,
    advanced=True,
    options=("10^2.24 / M^2.56", "Seed and Idriss 1982 (M 5.5 to 6.5)"),
)

SITE_ID = Field("SITE_ID_FIELD", "Field of the site's name", "site_id", of="SITES")
GWT = Field("GWT_FIELD", "Field of the depth to water (m)", "gwt_m", of="SITES", is_depth=True)
CONE = Field("CONE_FIELD", "Field of the kind of cone", "cone", of="SITES")
AREA_RATIO = Field("AREA_RATIO_FIELD", "Field of the cone's area ratio", "area_ratio", of="SITES")
PREDRILL = Field("PREDRILL_FIELD", "Field of the pre-drilled depth (m)", "predrill_m", of="SITES", is_depth=True)
READING_ID = Field("READING_ID_FIELD", "Field of the site's name in the readings", "site_id", of="READINGS")
DEPTH = Field("DEPTH_FIELD", "Field of the depth (m)", "depth_m", of="READINGS", is_depth=True)
QC = Field("QC_FIELD", "Field of qc (MPa)", "qc_mpa", of="READINGS")
FS = Field("FS_FIELD", "Field of fs (kPa)", "fs_kpa", of="READINGS")
U2 = Field("U2_FIELD", "Field of u2 (kPa)", "u2_kpa", of="READINGS")
FINES = Field("FINES_FIELD", "Field of the measured fines content (%)", "fines_pct", of="READINGS")
PLASTICITY = Field("PI_FIELD", "Field of the plasticity index", "pi", of="READINGS")
N1_60 = Field("N1_60_FIELD", "Field of (N1)60", "n1_60", of="READINGS")

OUTPUT = LayerOutput("OUTPUT", "Cones with the liquefaction index")
PROFILES = LayerOutput("PROFILES", "Profiles with depth", optional=True, kind=TABLE)

# In the order of `Excluded`.
_WHY_EXCLUDED = np.array(
    [None, "site excluded", "above the water table", "clay-like", "too dense", "DAL 112/2007"], dtype=object
)


class LiquefactionCpt(Algorithm):
    NAME = "liquefactioncpt"
    TITLE = "Liquefaction from cone tests"
    SUMMARY = "Simplified triggering analysis, and the liquefaction potential index summed row by row over 20 m"
    HELP = """
    Gives each sounding the liquefaction potential index in Iwasaki's form (lpi) and in Sonmez's, its class (0 to 4,
    with breaks at 0, 2, 5 and 15) and the thickness of soft clay. On request, it gives every term at every depth.

    Method: Boulanger and Idriss 2014, or Robertson and Wride 1998. Unit weights come from the cone (Robertson and
    Cabal 2010), and the water is hydrostatic. Soil with Ic of 2.6 or more does not liquefy; it is soft where cu = (qt
    - σv)/Nkt is 70 kPa or less. Nkt 15 is our default.

    Exclusions: under NTC 2018 a site with amax below 0.1 g, or water deeper than 15 m, gets an index of 0 and the
    reason, and clean sand with qc1N over 180 is left out. The rules of DAL 112/2007, off by default, exclude a
    magnitude below 5 and, under 0.15 g, readings whose measured fines, plasticity or (N1)60 allow it.

    Units: depth in m, qc in MPa, fs and u2 in kPa, amax in g. amax is at the surface: ag times FA_PGA. Give amax and
    the magnitude as a number or as a field.

    Limits: level ground. A sounding that stops above 20 m, or has a gap, gives a lower bound, and says so. A
    mechanical cone understates the index. The grading bands of NTC 2018 need samples, and are not applied.
    """
    PARAMETERS = (
        *(SITES, READINGS, METHOD, AMAX, AMAX_FIELD, MAGNITUDE, MAGNITUDE_FIELD, WATER_DEPTH),
        *(NTC_EXCLUSIONS, REGIONAL_EXCLUSIONS, UNIT_WEIGHT, NKT, SOFT_CU, CFC, LOOSE_SAND_RULE, RD, MSF),
        *(SITE_ID, GWT, CONE, AREA_RATIO, PREDRILL, READING_ID, DEPTH, QC, FS, U2, FINES, PLASTICITY, N1_60),
        options.DECIMAL_MARK,
        *(OUTPUT, PROFILES),
    )

    def compute(self, run: Run) -> None:
        step = SiteStep.start(run, run.table(SITES))
        settings, sites = _settings(run), _sites(step)
        result = analyse(
            _readings(step), sites, settings, step.findings, run.log.part(0.2, 0.9), run[PROFILES] is not None
        )
        run.facts["liquefaction_method"] = settings.method.name
        table, ok = step.finish(
            {
                "lpi": result.lpi,
                "lpi_sonmez": result.lpi_sonmez,
                "lpi_class": index_class(result.lpi),
                "soft_m": result.soft_m,
                "end_m": result.end_m,
                "tested_pct": result.tested_pct,
            }
        )
        run.put_table(OUTPUT, table, style="lpi")
        if result.profiles is not None:
            run.put_table(PROFILES, _profile_table(result.profiles, step.table.texts(step.id_column), ok))


def _settings(run: Run) -> Settings:
    methods = (BoulangerIdriss(run[CFC]), RobertsonWride(run[LOOSE_SAND_RULE], run[RD] == 1, run[MSF] == 1))
    exclusions = Exclusions(run[NTC_EXCLUSIONS], run[REGIONAL_EXCLUSIONS])
    return Settings(methods[run[METHOD]], exclusions, run[UNIT_WEIGHT], run[NKT], run[SOFT_CU])


def _sites(step: SiteStep) -> Sites:
    run = step.run
    amax_g = _by_site(
        step, AMAX, AMAX_FIELD, "amax_g", lambda value: acceleration_fault(AMAX.name, value, MAX_SURFACE_AMAX_G)
    )
    magnitude = _by_site(
        step, MAGNITUDE, MAGNITUDE_FIELD, "magnitude", lambda value: magnitude_fault(MAGNITUDE.name, value)
    )
    if run[AMAX_FIELD] is None or run[AMAX_FIELD].lower() != "amax_g":
        run.facts.pop("ag_g", None)  # the sites' amax_g is not what was used
    gwt_m = step.numbers(GWT)
    if run[WATER_DEPTH] is not None:
        for site in np.flatnonzero(np.isnan(gwt_m)):
            gwt_m[site] = run[WATER_DEPTH]
            step.findings.note(site, "no water depth of its own: {depth:g} m is assumed", depth=run[WATER_DEPTH])
    for site, cone in enumerate(step.table.texts(run.column(step.table, CONE))):
        if re.search(r"mec[ch]|begemann|^(cptm?|m)$", cone or "", re.IGNORECASE):
            step.findings.note(site, "a mechanical cone overstates fs in sand, and so understates the index")
    return Sites(gwt_m, amax_g, magnitude, step.numbers(AREA_RATIO), step.numbers(PREDRILL))


def _by_site(
    step: SiteStep, number: Number, field: Field, fact: str, fault: Callable[[float], Message | None]
) -> Floats:
    run = step.run
    if run[field] is not None:
        run.facts.pop(fact, None)
        return step.numbers(field)
    if run[number] is None:
        raise InputError(
            "Give {number} or {field}: shaking and magnitude have no default.", number=number.name, field=field.name
        )
    options.refuse(fault(run[number]))
    run.facts[fact] = str(run[number])
    return np.full(step.table.n_rows, run[number])


def _readings(step: SiteStep) -> Readings:
    run, rows = step.run, step.run.table(READINGS)
    site = step.join(SITE_ID, rows, READING_ID)
    depth_m, qc_mpa, fs_kpa = (step.joined_numbers(rows, site, field, required=True) for field in (DEPTH, QC, FS))
    wanted = (U2, FINES, PLASTICITY, N1_60) if run[REGIONAL_EXCLUSIONS] else (U2,)
    optional = (None if run.column(rows, field) is None else step.joined_numbers(rows, site, field) for field in wanted)
    return Readings(site, depth_m, 1000 * qc_mpa, fs_kpa, *optional).take(site >= 0)


def _profile_table(profiles: Profiles, ids: list[str | None], ok: Bools) -> Table:
    same_name = ("qc1ncs", "csr", "crr75", "msf", "k_sigma", "crr", "fos", "lpi_share", "cu_kpa")
    columns = {
        "site_id": np.array(ids, dtype=object)[profiles.site],
        "depth_m": profiles.depth_m,
        "qt_mpa": profiles.qt_kpa / 1000,
        "sv_kpa": profiles.sigma_kpa,
        "sv_eff_kpa": profiles.sigma_eff_kpa,
        "ic": profiles.ic,
        "soil_zone": soil_zone(profiles.ic),
        **{name: getattr(profiles, name) for name in same_name},
        "excluded": _WHY_EXCLUDED[profiles.excluded],
    }
    return Table.new(PROFILES.name, {name: values[ok[profiles.site]] for name, values in columns.items()})
