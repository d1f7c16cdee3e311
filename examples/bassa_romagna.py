"""The layers of the example, in the data model."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable, Optional

import numpy as np
from shapely.geometry import Point, Polygon

from ..core import geometry
from ..core.arrays import Floats
from ..core.tables import read_csv
from .alluvial_plain import Plain

CRS = "EPSG:32633"
AG_G, MAGNITUDE = 0.205, 6.14  # plausible for the Romagna plain; not a hazard study
TITLE = "Esempio: Bassa Romagna"
NOTICE = (
    "ESEMPIO, non utilizzabile per la pianificazione. Le posizioni delle stazioni sono approssimative; "
    "le prove CPT sono sintetiche; gli insediamenti e il limite dell’area sono inventati."
)
N_CONES = 300
_SEED = 2009

Layer = tuple[dict[str, Any], Optional[list[Any]]]  # columns, and shapely geometries


def read(name: str) -> list[dict[str, str]]:
    return read_csv(Path(__file__).with_name(f"{name}.csv"))


def layers(to_map: Callable[[float, float], Any]) -> dict[str, Layer]:
    """`to_map` takes a longitude and a latitude to `CRS`."""
    random = np.random.RandomState(_SEED)  # its stream, unlike the newer generators', is the same in every numpy
    stations, vs_layers = read("stations"), read("vs_layers")
    xy = np.array([to_map(float(row["lon"]), float(row["lat"])) for row in stations]).round()
    points = [Point(place) for place in xy]
    ids = [row["site_id"] for row in stations]
    area = geometry.hull_around(xy, 1200.0)

    towns = {row["town"]: xy[[other["town"] == row["town"] for other in stations]] for row in stations}
    settlements = [_blob(places.mean(axis=0), 300.0 + 200 * len(places), random) for places in towns.values()]
    cones_xy = _spread_over(area, random)
    plain = Plain.over(area.bounds, random)
    soundings = [plain.sound(place, random) for place in cones_xy]
    cone_ids = [f"SIM{number:03d}" for number in range(1, len(soundings) + 1)]

    def numbers(rows: list[dict[str, str]], *names: str) -> dict[str, list[float]]:
        return {name: [float(row[name] or "nan") for row in rows] for name in names}

    readings = {
        name: np.concatenate([getattr(each, name) for each in soundings]) for name in ("depth_m", "qc_mpa", "fs_kpa")
    }
    return {
        "vs_sites": ({"site_id": ids, "name": [row["town"] for row in stations]}, points),
        "vs_layers": (
            {"site_id": [row["site_id"] for row in vs_layers], **numbers(vs_layers, "thick_m", "vs_ms")},
            None,
        ),
        "hvsr": ({"site_id": ids, **numbers(stations, "f0_hz", "a0", "reliable", "clear")}, points),
        "cpt_sites": (
            {"site_id": cone_ids, "gwt_m": [each.gwt_m for each in soundings]},
            [Point(place) for place in cones_xy],
        ),
        "cpt_readings": ({"site_id": np.repeat(cone_ids, [len(each.depth_m) for each in soundings]), **readings}, None),
        "area": ({"name": [TITLE]}, [area]),
        "built_up": ({"name": list(towns), "built_up": [1] * len(towns)}, settlements),
    }


def _blob(centre: Floats, radius_m: float, random: np.random.RandomState) -> Polygon:
    angle = np.linspace(0, 2 * np.pi, 72, endpoint=False)
    wobble = 0.13 * np.sin(np.outer(angle, (2, 3, 5)) + random.uniform(0, 2 * np.pi, 3)).sum(axis=1)
    return Polygon(centre + (radius_m * (1 + wobble))[:, None] * np.column_stack([np.cos(angle), np.sin(angle)]))


def _spread_over(area: Polygon, random: np.random.RandomState) -> Floats:
    """Each cone is the loneliest of a few tries, as a campaign fills its gaps."""
    candidates = random.uniform(area.bounds[:2], area.bounds[2:], (20 * N_CONES, 2)).round()
    tries = candidates[geometry.holds(area, candidates)][: 5 * N_CONES].reshape(N_CONES, 5, 2)
    chosen = tries[:1, 0]
    for few in tries[1:]:
        chosen = np.vstack([chosen, few[np.linalg.norm(few[:, None] - chosen, axis=2).min(axis=1).argmax()]])
    return chosen
