from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .delivery.applystyle import ApplyStyle
from .delivery.example import Example
from .delivery.mapsheets import MapSheets
from .delivery.study import Study
from .framework.algorithm import ICON
from .framework.provenance import version
from .imports.importcpt import ImportCpt
from .imports.importstudy import ImportStudy
from .imports.importtable import ImportTable
from .maps.interpolate import Interpolate
from .maps.liquefactionmap import LiquefactionMap
from .maps.localeffects import LocalEffects
from .maps.mops import Mops
from .maps.studyarea import StudyArea
from .sites.amplification import Amplification
from .sites.liquefactioncpt import LiquefactionCpt
from .sites.surfaceamax import SurfaceAmax
from .sites.vsprofile import VsProfile

ALGORITHMS = (
    *(ImportCpt, ImportTable, ImportStudy),
    *(VsProfile, Amplification, SurfaceAmax, LiquefactionCpt),
    *(StudyArea, Interpolate, LiquefactionMap, Mops, LocalEffects),
    *(ApplyStyle, MapSheets, Study, Example),
)
MODEL_FILE = Path(__file__).with_name("models") / "studymodel.model3"


def study_model() -> QgsProcessingModelAlgorithm:
    """A fresh copy of the shipped model, tied to no file."""
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(MODEL_FILE))
    return model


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

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        self.addAlgorithm(study_model())
