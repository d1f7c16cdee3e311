"""The column under each site in `siteresponse`, from its layers and from what stands in for missing values."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import replace
from functools import partial

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, Message, listed
from ...core.response.column import (
    Assumptions,
    Column,
    Layer,
    build_column,
    curve_key,
    down_to_bedrock,
    on_a_half_space,
)
from ...core.response.curves import Curves, from_points, published_names
from ...core.velocity import BEDROCK_VS_MS
from ...formats import files
from ...formats.namesakes import namesakes
from ..framework.naming import fitting_names
from ..framework.parameters import TABLE, Choice, Features, Field, Number
from ..framework.run import Run
from ..framework.sites import SiteStep
from . import vsprofile

_USUAL = Assumptions()
_setting = partial(Number, advanced=True)

LAYERS = Features("LAYERS", vsprofile.LAYERS.label, types=(TABLE,))
SOIL_CURVES = Features("SOIL_CURVES", "Your own soil curves", optional=True, types=(TABLE,), is_of_soils=True)
BEDROCK_DEPTH = Number("BEDROCK_DEPTH", "Extend soft profiles to a bedrock at this depth (m)", optional=True, most=3000)
BEDROCK_FIELD = Field("BEDROCK_DEPTH_FIELD", "Field of that depth (m), instead", of="SITES", is_depth=True)
BEDROCK_VS = _setting("BEDROCK_VS", "Vs of that bedrock (m/s)", BEDROCK_VS_MS, least=300, most=4000)
EXTENSION = Choice(
    "EXTENSION", "Vs down to that bedrock", 0, advanced=True, options=("Rises evenly", "Stays that of the last layer")
)
# In the order of `Assumptions`.
ASSUMED = (
    _setting("PI", "Plasticity index of layers without one", _USUAL.plasticity_index, most=400),
    _setting("OCR", "OCR of layers without one", _USUAL.ocr, least=0.5, most=100),
    _setting("K0", "K0, for the mean stress", _USUAL.k0, least=0.1, most=3),
    _setting("WATER_DEPTH", "Depth to water at sites without one (m)", _USUAL.water_depth_m, most=3000),
    _setting("ROCK_DAMPING", "Damping of rock without one, as a fraction", _USUAL.rock_damping, most=0.3),
    _setting(
        "MAX_FREQUENCY", "Highest frequency that the sublayers resolve (Hz)", _USUAL.highest_hz, least=1, most=100
    ),
)
WATER = Field("WATER_DEPTH_FIELD", "Field of the depth to water (m)", "gwt_m", of="SITES", is_depth=True)
# In the order of `Layer`.
PROPERTIES = tuple(
    Field(name, label, default, of="LAYERS")
    for name, label, default in (
        ("GAMMA_FIELD", "Field of the unit weight (kN/m³)", "gamma_knm3"),
        ("PI_FIELD", "Field of the plasticity index", "pi"),
        ("OCR_FIELD", "Field of the OCR", "ocr"),
        ("SIGMA_FIELD", "Field of the mean effective stress (kPa)", "sigma_kpa"),
        ("DAMPING_FIELD", "Field of the damping at small strain, as a fraction", "damping"),
    )
)
CURVES = Field("CURVES_FIELD", "Field of the name of the layer's curves", "curves", of="LAYERS")
CURVE_NAME = Field("CURVE_NAME_FIELD", "Field of the name of your curves", "curves", of="SOIL_CURVES")
POINTS = (
    Field("STRAIN_FIELD", "Field of the shear strain (%)", "strain_pct", of="SOIL_CURVES"),
    Field("MODULUS_FIELD", "Field of G/G0", "g_ratio", of="SOIL_CURVES"),
    Field("CURVE_DAMPING_FIELD", "Field of the damping (%)", "damp_pct", of="SOIL_CURVES"),
)
PARAMETERS = (
    *(SOIL_CURVES, BEDROCK_DEPTH, BEDROCK_FIELD, BEDROCK_VS, EXTENSION, *ASSUMED),
    *(vsprofile.SITE_ID, WATER, *vsprofile.LAYER_FIELDS, *PROPERTIES, CURVES, CURVE_NAME, *POINTS),
)


class Grounds:
    def __init__(self, step: SiteStep) -> None:
        run, given = step.run, vsprofile.velocity_layers(step)
        rows, self._run, self._is_estimated = run.table(LAYERS), run, given.is_estimated
        properties = (step.joined_numbers(rows, given.site, field) for field in PROPERTIES)
        numbers = np.column_stack([given.thickness_m, given.vs_ms, *properties]).tolist()
        self._layers: dict[int, list[Layer]] = defaultdict(list)
        for site, values, curves in zip(given.site.tolist(), numbers, rows.texts(run.column(rows, CURVES))):
            self._layers[site].append(Layer(*values, curves=curves))  # type: ignore[misc]
        for site in set(range(step.table.n_rows)) - set(self._layers):
            step.findings.fail(site, "no velocity layers: site response needs a profile")
        self._gwt_m, self._bedrock_m = step.numbers(WATER), step.numbers(BEDROCK_FIELD)
        asked = {layer.curves or "" for layers in self._layers.values() for layer in layers}
        own = _own_curves(run, asked)
        self._own_names = [curves.name for curves in own.values()]
        own_curves = {key: replace(curves, name=key) for key, curves in own.items()}
        self._usual = Assumptions(*(run[each] for each in ASSUMED), own_curves=own_curves)  # type: ignore[misc]
        named = {curve_key(other) for name in asked for other in self._curves_called(name)}
        if unused := set(self._usual.own_curves) - named:
            template = (
                "No layer names the curves {names}, so they are not used. Write their name in its field '{field}'."
            )
            run.log.warn(template, names=", ".join(sorted(unused)), field=run[CURVES])

    def of(self, site: int, notes: list[Message]) -> Column:
        run, layers = self._run, on_a_half_space(self._layers[site], notes)
        layers = [self._with_own_curves(layer, notes) for layer in layers]
        if self._is_estimated[site]:
            notes.append(Message("the velocities are estimated, not measured"))
        depth_m = run[BEDROCK_DEPTH] if run[BEDROCK_FIELD] is None else float(self._bedrock_m[site])
        if depth_m is not None and layers[-1].vs_ms < min(BEDROCK_VS_MS, run[BEDROCK_VS]):
            if math.isnan(depth_m):
                raise InputError("it ends in soft ground, and {field} is empty: give it", field=run[BEDROCK_FIELD])
            layers = down_to_bedrock(layers, depth_m, run[BEDROCK_VS], run[EXTENSION] == 0, notes)
        if layers[-1].vs_ms < BEDROCK_VS_MS:
            template = (
                "it ends in soft ground, of {vs:g} m/s: the factors refer to that ground, not to rock, and may be too "
                "low. Extend it with BEDROCK_DEPTH"
                if run[BEDROCK_VS] >= BEDROCK_VS_MS
                else "it ends in soft ground, of {vs:g} m/s: the factors refer to that ground, not to rock, and may be "
                "too low. Extend it with BEDROCK_DEPTH, to a BEDROCK_VS of {rock:g} m/s or more"
            )
            notes.append(Message(template, vs=layers[-1].vs_ms, rock=BEDROCK_VS_MS))
        return build_column(layers, float(self._gwt_m[site]), self._usual, notes)

    def _curves_called(self, name: str) -> list[str]:
        if curve_key(name) in ("", "linear", "lineare", "darendeli", *published_names(), *self._usual.own_curves):
            return [name]
        return namesakes(name, self._own_names) or [name]

    def _with_own_curves(self, layer: Layer, notes: list[Message]) -> Layer:
        found = self._curves_called(layer.curves or "")
        if len(found) > 1:
            template = "the curves '{name}' could be any of {names}: write one of these names"
            raise InputError(template, name=layer.curves, names=listed(f"'{each}'" for each in found))
        if found == [layer.curves or ""]:
            return layer
        note = Message("the curves '{name}' are taken to be '{own}'", name=layer.curves, own=found[0])
        notes += [] if str(note) in map(str, notes) else [note]
        return replace(layer, curves=found[0])


def _own_curves(run: Run, asked: set[str]) -> dict[str, Curves]:
    """By `curve_key`, each with its name as the user wrote it."""
    if run[SOIL_CURVES] is None:
        return {}
    table, name = run.table(SOIL_CURVES), ""
    points = np.array([run.numbers(table, field, required=True) for field in POINTS])
    spellings: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for row, own in enumerate(fitting_names(run, table, CURVE_NAME, asked)):
        name = own or name  # spreadsheets name only the first row of each
        if not np.isnan(points[:, row]).all():
            spellings[curve_key(name)][name].append(row)
    curves = {}
    for key, rows_of in spellings.items():
        with files.about(Message("{table}, curves '{name}'", table=table.title, name=min(rows_of))):
            if len(rows_of) > 1:
                _check_are_one(run, {name: points[:, rows] for name, rows in rows_of.items()})
            curves[key] = from_points(min(rows_of), *points[:, [row for rows in rows_of.values() for row in rows]])
    return curves


def _check_are_one(run: Run, points_by_name: dict[str, Floats]) -> None:
    """Names that differ only in case or punctuation are one curve if each has its own range of strains."""
    names = listed(f"'{name}'" for name in sorted(points_by_name))
    for values in (1, 2):  # G/G0, and the damping
        strains = [points[0, np.isfinite(points[values])] for points in points_by_name.values()]
        spans = sorted((each.min(), each.max()) for each in strains if each.size > 1)
        if any(later[0] <= earlier[1] for earlier, later in zip(spans, spans[1:])):
            raise InputError(
                "{names} differ only in case or punctuation. Give them one name, or names that differ more.",
                names=names,
            )
    run.log.warn("The curves {names} are taken as one, since their names differ so little.", names=names)
