"""The ground under a site: its layers as the user knows them, and the column of sublayers that is computed."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Floats, Ints
from ..messages import InputError, Message, listed
from ..shaking import WATER_KNM3
from ..velocity import BEDROCK_VS_MS, Profile
from . import curves as families
from .curves import Curves

# All ours.
_WEIGHT_BY_VELOCITY = ((100, 200, 300, 500, 800), (17, 18, 19, 20, 22))
_SUBLAYERS_A_WAVELENGTH, _MOST_SUBLAYERS, _DEEPEST_M = 5, 600, 3000.0
_LEAST_STRESS_KPA, _EXTENSION_STEP_M = 5.0, 10.0
_RANGES = {
    "gamma_knm3": (9.0, 32.0),
    "pi": (0.0, 400.0),
    "ocr": (0.5, 100.0),
    "sigma_kpa": (1.0, 50_000.0),
    "damping": (0.0, 0.3),
}


@dataclass(frozen=True)
class Layer:
    """NaN for what is not given. The fields are named as in the data model."""

    thick_m: float
    vs_ms: float
    gamma_knm3: float = math.nan
    pi: float = math.nan
    ocr: float = math.nan
    sigma_kpa: float = math.nan
    damping: float = math.nan
    curves: str | None = None


@dataclass(frozen=True)
class Assumptions:
    """What stands in for a value that is not given. All ours."""

    plasticity_index: float = 15.0
    ocr: float = 1.0
    k0: float = 0.5
    water_depth_m: float = 5.0
    rock_damping: float = 0.01
    highest_hz: float = 25.0  # that the sublayers resolve
    own_curves: Mapping[str, Curves] = field(default_factory=dict)  # by `curve_key`


@dataclass(frozen=True)
class Column:
    """Sublayers from the top. Velocity, weight and curves have one more entry, for the half-space, which is linear."""

    thickness_m: Floats
    vs_ms: Floats
    weight_knm3: Floats
    stress_kpa: Floats  # mean and effective
    layer: Ints  # that each comes from
    curves: Sequence[Curves]

    @property
    def top_m(self) -> Floats:
        """With the half-space's last."""
        return np.append(0, np.cumsum(self.thickness_m))

    @property
    def middle_m(self) -> Floats:
        return np.cumsum(self.thickness_m) - self.thickness_m / 2

    @property
    def least_damping(self) -> Floats:
        return np.array([each.damping[0] for each in self.curves])


def curve_key(name: str) -> str:
    """
    >>> curve_key("Vucetic & Dobry ") == curve_key("vucetic-dobry")
    True
    >>> curve_key("PI<30") == curve_key("PI>30")
    False
    """
    return "-".join(re.findall(r"[^\W_]+|[<>≤≥+]", name.lower()))


def on_a_half_space(layers: Sequence[Layer], notes: list[Message]) -> list[Layer]:
    """Checked, and with a half-space last."""
    profile = Profile.from_layers([each.thick_m for each in layers], [each.vs_ms for each in layers])
    for number, layer in enumerate(layers, start=1):
        for name, (low, high) in _RANGES.items():
            if (value := getattr(layer, name)) < low or value > high:
                raise InputError(
                    "layer {number} has {field} = {value:g}, outside {low:g} to {high:g}: check its unit, or leave it "
                    "empty",
                    number=number,
                    field=name,
                    value=value,
                    low=low,
                    high=high,
                )
        if 0 < layer.pi < 1:
            raise InputError("layer {number} has pi = {value:g}: give it in per cent", number=number, value=layer.pi)
    if math.isinf(profile.bottom_m):
        return [*layers[:-1], replace(layers[-1], thick_m=math.inf)]
    notes.append(Message("no half-space is given: the last layer goes on below {depth:g} m", depth=profile.bottom_m))
    return [*layers, replace(layers[-1], thick_m=math.inf, sigma_kpa=math.nan)]


def down_to_bedrock(
    layers: Sequence[Layer], depth_m: float, vs_ms: float, is_rising: bool, notes: list[Message]
) -> list[Layer]:
    """The half-space becomes soil down to this depth, at its own velocity or rising evenly to the bedrock's."""
    last, top_m = layers[-1], sum(each.thick_m for each in layers[:-1])
    if depth_m < top_m - 1e-6:
        raise InputError(
            "the bedrock is stated at {depth:g} m, but the profile is still soft at {top:g} m: correct its depth",
            depth=depth_m,
            top=top_m,
        )
    count = math.ceil(round(depth_m - top_m, 6) / _EXTENSION_STEP_M)
    # The damping of a half-space is that of rock, and its stress holds at no depth.
    soil = replace(last, sigma_kpa=math.nan, damping=last.damping if last.curves else math.nan)
    rises_ms = (np.arange(count) + 0.5) / max(count, 1) * (vs_ms - last.vs_ms) * is_rising
    added = [replace(soil, thick_m=(depth_m - top_m) / count, vs_ms=last.vs_ms + rise) for rise in rises_ms.tolist()]
    template = (
        "extended from {top:g} m to a bedrock of {vs:g} m/s at {depth:g} m, with a velocity that rises evenly"
        if is_rising
        else "extended from {top:g} m to a bedrock of {vs:g} m/s at {depth:g} m, with the last velocity"
    )
    notes.append(Message(template, top=top_m, vs=vs_ms, depth=depth_m))
    if last.curves:
        notes.append(Message("the extension has the curves of the half-space, '{name}'", name=last.curves))
    return [*layers[:-1], *added, Layer(math.inf, vs_ms)]


def build_column(layers: Sequence[Layer], gwt_m: float, usual: Assumptions, notes: list[Message]) -> Column:
    """`layers` end in a half-space. The notes get every default that is taken."""
    taken = _Taken()
    weights = np.array([taken.weight(number, layer) for number, layer in enumerate(layers)])
    thickness_m, vs_ms = np.array([(each.thick_m, each.vs_ms) for each in layers]).T
    counts = np.ceil(thickness_m[:-1] * usual.highest_hz * _SUBLAYERS_A_WAVELENGTH / vs_ms[:-1] - 1e-9).astype(int)
    counts = np.maximum(counts, 1)
    if counts.sum() > _MOST_SUBLAYERS or thickness_m[:-1].sum() > _DEEPEST_M:
        raise InputError(
            "its {depth:g} m need {count} sublayers, which is too many: check that thicknesses are in m, or lower "
            "MAX_FREQUENCY",
            depth=thickness_m[:-1].sum(),
            count=int(counts.sum()),
        )
    layer = np.repeat(np.arange(len(counts)), counts)
    each_m = thickness_m[layer] / counts[layer]
    middle_m, total_kpa = (np.cumsum(each) - each / 2 for each in (each_m, each_m * weights[layer]))
    pore_kpa = WATER_KNM3 * np.maximum(middle_m - (usual.water_depth_m if math.isnan(gwt_m) else gwt_m), 0)
    stress_kpa = np.array([layers[number].sigma_kpa for number in layer])
    own_kpa = np.maximum((total_kpa - pore_kpa) * (1 + 2 * usual.k0) / 3, _LEAST_STRESS_KPA)
    stress_kpa = np.where(np.isnan(stress_kpa), own_kpa, stress_kpa)
    curves = [taken.curves(number, layers[number], stress, usual) for number, stress in zip(layer.tolist(), stress_kpa)]
    curves.append(taken.linear(len(counts), layers[-1], usual))
    notes += taken.notes(usual, gwt_m)
    with_base = np.append(layer, len(counts))
    return Column(each_m, vs_ms[with_base], weights[with_base], stress_kpa, layer, curves)


class _Taken:
    """Gives a layer its values, and remembers which were defaults."""

    def __init__(self) -> None:
        self._layers: dict[str, set[int]] = defaultdict(set)

    def _or(self, what: str, number: int, value: float, default: float) -> float:
        if math.isnan(value):
            self._layers[what].add(number + 1)
        return default if math.isnan(value) else value

    def weight(self, number: int, layer: Layer) -> float:
        return self._or(
            "weight", number, layer.gamma_knm3, round(float(np.interp(layer.vs_ms, *_WEIGHT_BY_VELOCITY)), 1)
        )

    def linear(self, number: int, layer: Layer, usual: Assumptions) -> Curves:
        return families.linear(self._or("damping", number, layer.damping, usual.rock_damping))

    def curves(self, number: int, layer: Layer, stress_kpa: float, usual: Assumptions) -> Curves:
        name = curve_key(layer.curves or "")
        if not name:
            is_rock = layer.vs_ms >= BEDROCK_VS_MS and math.isnan(layer.pi)
            name = "linear" if is_rock else "darendeli"
            self._layers[name].add(number + 1)
        if name in usual.own_curves:
            curves = usual.own_curves[name]
        elif name in ("linear", "lineare"):
            return self.linear(number, layer, usual)
        elif name == "darendeli" or name in families.published_names():
            plasticity = layer.pi
            if families.needs_plasticity(name):
                plasticity = self._or("plasticity", number, plasticity, usual.plasticity_index)
            if name == "darendeli":
                self._or("stress", number, layer.sigma_kpa, stress_kpa)
                curves = families.darendeli(plasticity, self._or("ocr", number, layer.ocr, usual.ocr), stress_kpa)
            else:
                curves = families.published(name, plasticity)
        else:
            raise InputError(
                "layer {number} has the curves '{name}', which are not known: give them in SOIL_CURVES, or take one of "
                "{names}",
                number=number + 1,
                name=layer.curves,
                names=listed([*usual.own_curves, "darendeli", "linear", *families.published_names()], most=20),
            )
        return curves if math.isnan(layer.damping) else curves.with_least_damping(layer.damping)

    def notes(self, usual: Assumptions, gwt_m: float) -> list[Message]:
        templates = {
            "weight": "unit weight from Vs in layers {layers}",
            "darendeli": "Darendeli's curves in layers {layers}",
            "linear": "layers {layers} are taken as linear rock",
            "plasticity": "PI {plasticity_index:g} is assumed in layers {layers}",
            "ocr": "OCR {ocr:g} is assumed in layers {layers}",
            "stress": "mean stress from the weights and K0 {k0:g} in layers {layers}",
            "damping": "a damping of {rock_damping:.1%} is assumed in layers {layers}",
        }
        notes = [
            Message(template, layers=_runs(self._layers[what]), **vars(usual))
            for what, template in templates.items()
            if self._layers[what]
        ]
        if self._layers["stress"] and math.isnan(gwt_m):
            notes.append(Message("no water depth of its own: {depth:g} m is assumed", depth=usual.water_depth_m))
        return notes


def _runs(numbers: set[int]) -> str:
    """
    >>> _runs({1, 2, 3, 5})
    '1-3, 5'
    """
    firsts, lasts = (sorted(each for each in numbers if each + side not in numbers) for side in (-1, 1))
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in zip(firsts, lasts))
