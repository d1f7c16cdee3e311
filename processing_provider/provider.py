from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import settings
from .delivery.applystyle import ApplyStyle
from .delivery.checksrai import CheckSrai
from .delivery.example import Example
from .delivery.exportsrai import ExportSrai
from .delivery.mapsheets import MapSheets
from .delivery.report import Report
from .delivery.study import Study
from .framework.algorithm import ICON
from .framework.model import ShippedModel
from .framework.provenance import version
from .imports.importcpt import ImportCpt
from .imports.importstudy import ImportStudy
from .imports.importtable import ImportTable
from .maps.editedzones import EditedZones
from .maps.interpolate import Interpolate
from .maps.liquefactionmap import LiquefactionMap
from .maps.localeffects import LocalEffects
from .maps.mops import Mops
from .maps.nextsurveys import NextSurveys
from .maps.resonance import Resonance
from .maps.settlementmap import SettlementMap
from .maps.studyarea import StudyArea
from .maps.topography import Topography
from .maps.watertable import WaterTable
from .maps.zoneresponse import ZoneResponse
from .sites.amplification import Amplification
from .sites.estimatevs import EstimateVs
from .sites.hvsr import Hvsr
from .sites.liquefactioncpt import LiquefactionCpt
from .sites.liquefactionspt import LiquefactionSpt
from .sites.liquefactionvs import LiquefactionVs
from .sites.ntchazard import NtcHazard
from .sites.siteresponse import SiteResponse
from .sites.surfaceamax import SurfaceAmax
from .sites.vsfromf0 import VsFromF0
from .sites.vsprofile import VsProfile
from .slopes.cutsections import CutSections
from .slopes.slopescreening import SlopeScreening
from .slopes.slopestability import SlopeStability
from .slopes.slopezones import SlopeZones

ALGORITHMS = (
    *(ImportCpt, ImportTable, ImportStudy),
    *(Hvsr, EstimateVs, VsFromF0, VsProfile, Amplification, NtcHazard, SurfaceAmax),
    *(LiquefactionCpt, LiquefactionSpt, LiquefactionVs, SiteResponse),
    *(StudyArea, Interpolate, WaterTable, Topography, Resonance, LiquefactionMap, SettlementMap, Mops, LocalEffects),
    *(ZoneResponse, EditedZones, NextSurveys),
    *(ApplyStyle, MapSheets, Study, Report, ExportSrai, CheckSrai, Example),
    *(SlopeScreening, CutSections, SlopeStability, SlopeZones),
)
MODEL_FILE = Path(__file__).with_name("models") / "studymodel.model3"


def study_model() -> QgsProcessingModelAlgorithm:
    """A fresh copy of the shipped model, tied to no file."""
    return ShippedModel(MODEL_FILE, "delivery")


class MicrozonaProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "microzona"

    def name(self) -> str:
        return "Microzona"

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def load(self) -> bool:
        settings.register(self.name(), self.icon())
        return super().load()

    def unload(self) -> None:
        settings.unregister()

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        self.addAlgorithm(study_model())
