from __future__ import annotations

from qgis.core import QgsProcessingOutputVectorLayer

from ...cartography.styles import STYLES, apply_style, check_fits
from ..framework.algorithm import Algorithm
from ..framework.parameters import Choice, MapLayer
from ..framework.run import Run

INPUT = MapLayer("INPUT", "Layer", vector_only=True)
STYLE = Choice("STYLE", "Style", 0, options=tuple(style.title for style in STYLES.values()))
OUTPUT = "OUTPUT"


class ApplyStyle(Algorithm):
    NAME = "applystyle"
    TITLE = "Apply a Microzona style"
    SUMMARY = "The symbols of the SRAI standard and of the Microzona sheets"
    HELP = """
    Gives a layer of the project one of the styles of the sheets. Results of the other algorithms load with theirs
    already.

    Method: the styles read the fields of the data model, such as tipo_z, tipo_i, fa_pga, vs30_ms, f0_hz, lpi and
    level. A survey's type is its SRAI code in survey or tipo_ind. The geological-technical styles read the standard's
    fields. The same styles are in the plugin's folder "styles" as QML files, which work without the plugin.

    Units: the classes are in m/s for Vs30 and in Hz for f0.

    Limits: the layer's file is not changed; save the project, or the style, to keep it. SRAI colours are as MzS Tools
    draws them, but those of the geological-technical units and elements are ours.
    """
    PARAMETERS = (INPUT, STYLE)
    EXTRA_OUTPUTS = ((QgsProcessingOutputVectorLayer, OUTPUT, "Styled layer"),)
    NEEDS_MAIN_THREAD = True

    def compute(self, run: Run) -> None:
        layer, style = run[INPUT], list(STYLES.values())[run[STYLE]]
        check_fits(layer, style)
        apply_style(layer, style)
        layer.triggerRepaint()
        layer.emitStyleChanged()
        run.outputs[OUTPUT] = layer.id()
