"""The surveys of a seeded alluvial region, as a GeoPackage. It is calibrated on no real place.

The ground has the same wavelengths, and the surveys the same density, whatever the size: a tenth is a fair sample.
"""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr, osr
from shapely.geometry import Point, Polygon

from ..core import geometry
from ..core.arrays import Floats

N_CONES, N_STATIONS, N_TOWNS, N_CELLS, CELL_M = 30_000, 10_000, 600, 4_000_000, 50.0
_SOUTH_WEST, _EPSG = np.array([560_000.0, 4_920_000.0]), 32632
_ASPECT = 2.0
_IN_TOWNS = 0.6  # the share of the surveys; the others lie anywhere
_DEPTH_M = np.arange(1, 126) * 0.2  # a mechanical cone, pushed to 20 or 25 m
_LAYERS_M = np.array([3.0, 6.0, 9.0, 14.0, 25.0, np.nan])
_WAVES = 200

Random = np.random.RandomState  # its stream is the same in every numpy


def write_region(path: Path, share: float, seed: int = 0) -> None:
    """`share` is of the whole region's area, and of its surveys."""
    random = Random(seed)
    size_m = CELL_M * np.sqrt(share * N_CELLS * np.array([_ASPECT, 1 / _ASPECT]))
    area = _outline(size_m, random)
    towns = _anywhere(area, round(share * N_TOWNS), random)
    radius_m = random.lognormal(np.log(450), 0.5, len(towns))
    stations, cones = (_places(area, towns, radius_m, round(share * count), random) for count in (N_STATIONS, N_CONES))
    station_ids, cone_ids = (
        np.array([f"{letter}{number:05d}" for number in range(len(xy))]) for letter, xy in zip("VC", (stations, cones))
    )
    vs_ms, f0_hz = _stations(stations, random)
    gwt_m, qc_mpa, fs_kpa = _soundings(cones, random)
    cone, row = np.nonzero(random.choice([20.1, 20.1, 25.1], (len(cones), 1)) > _DEPTH_M)

    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    _add(source, "area", [area])
    _add(source, "built_up", [_town(*each, random) for each in zip(towns, radius_m)])
    _add(source, "vs_sites", [Point(xy) for xy in stations], site_id=station_ids)
    _add(source, "hvsr", [Point(xy) for xy in stations], site_id=station_ids, f0_hz=f0_hz)
    _add(source, "cpt_sites", [Point(xy) for xy in cones], site_id=cone_ids, gwt_m=gwt_m)
    tables = {
        "vs_layers": {
            "site_id": station_ids.repeat(len(_LAYERS_M)),
            "thick_m": np.tile(_LAYERS_M, len(stations)),
            "vs_ms": vs_ms.ravel(),
        },
        "cpt_readings": {
            "site_id": cone_ids[cone],
            "depth_m": _DEPTH_M[row].round(1),
            "qc_mpa": qc_mpa[cone, row],
            "fs_kpa": fs_kpa[cone, row],
        },
    }
    for name, columns in tables.items():
        _add(source, name, [], **columns)
    del source  # closes it
    with closing(sqlite3.connect(path)) as database, database:  # millions of rows, which OGR would take one by one
        for name, columns in tables.items():
            insert = f"INSERT INTO {name} ({', '.join(columns)}) VALUES ({', '.join('?' * len(columns))})"
            database.executemany(insert, zip(*(column.tolist() for column in columns.values())))


def _field(xy: Floats, wavelength_m: float, noise: float, random: Random) -> Floats:
    """Of variance 1: random waves over a broad band, and this share of it as noise from one survey to the next."""
    wave_number = 2 * np.pi / (wavelength_m * random.lognormal(0, 0.9, _WAVES))
    heading, phase = random.uniform(0, 2 * np.pi, (2, _WAVES))
    waves = np.cos(xy @ (wave_number * [np.cos(heading), np.sin(heading)]) + phase).sum(axis=1) * np.sqrt(2 / _WAVES)
    return np.sqrt(1 - noise) * waves + np.sqrt(noise) * random.normal(size=len(xy))


def _stations(xy: Floats, random: Random) -> tuple[Floats, Floats]:
    """The velocity of each layer, and f0."""
    at_top_ms = 150 * np.exp(0.22 * _field(xy, 15_000, 0.08, random))
    vs_ms = at_top_ms[:, None] * [1.0, 1.15, 1.4, 1.7, 2.1, 2.6] * random.lognormal(0, 0.05, (len(xy), len(_LAYERS_M)))
    return vs_ms.round(), np.exp(0.45 * _field(xy, 20_000, 0.08, random)).round(2)


def _soundings(xy: Floats, random: Random) -> tuple[Floats, Floats, Floats]:
    """The depth to water, qc and fs. Clay, with a body of sand that comes and goes."""
    water, top, body, density, strength = (
        _field(xy, wavelength_m, 0.1, random)[:, None] for wavelength_m in (20_000, 8000, 7000, 9000, 12_000)
    )
    gwt_m, top_m = (2 * np.exp(0.35 * water)).round(1), 4.5 * np.exp(0.3 * top)
    is_sand = (top_m < _DEPTH_M) & (top_m + 1.5 + 3 * body > _DEPTH_M)
    sigma_kpa = 18 * _DEPTH_M
    sigma_eff_kpa = sigma_kpa - 9.81 * np.maximum(_DEPTH_M - gwt_m, 0)
    sand_kpa = 85 * np.exp(0.2 * density) * 10 * np.sqrt(np.maximum(sigma_eff_kpa, 35))
    clay_kpa = 15 * (40 * np.exp(0.4 * strength) + 1.6 * _DEPTH_M) + sigma_kpa
    qc_kpa = np.where(is_sand, sand_kpa, clay_kpa) * random.lognormal(0, 0.12, is_sand.shape)
    fs_kpa = np.where(is_sand, 0.006, 0.045) * qc_kpa * random.lognormal(0, 0.1, is_sand.shape)
    return gwt_m[:, 0], (qc_kpa / 1000).round(2), fs_kpa.round(1)


def _outline(size_m: Floats, random: Random) -> Polygon:
    """A rounded oblong that fills its box, with a vertex about every 100 m and the wiggles of a boundary."""
    angle = np.linspace(0, 2 * np.pi, round(size_m.sum() / 50), endpoint=False)
    unit = np.column_stack([np.cos(angle), np.sin(angle)])
    xy = unit / ((unit**8).sum(axis=1) ** (1 / 8))[:, None] * size_m / 2
    xy *= (1 + 250 * _field(xy, 6000, 0.0, random) / np.hypot(*xy.T))[:, None]
    return Polygon(_SOUTH_WEST + (xy - xy.min(axis=0)) / np.ptp(xy, axis=0) * size_m)


def _town(centre: Floats, radius_m: float, random: Random) -> Polygon:
    angle = np.linspace(0, 2 * np.pi, 60, endpoint=False)
    wobble = 0.13 * np.sin(np.outer(angle, (2, 3, 7)) + random.uniform(0, 2 * np.pi, 3)).sum(axis=1)
    return Polygon(centre + (radius_m * (1 + wobble))[:, None] * np.column_stack([np.cos(angle), np.sin(angle)]))


def _anywhere(area: Polygon, count: int, random: Random) -> Floats:
    xy = random.uniform(area.bounds[:2], area.bounds[2:], (3 * count, 2))
    return xy[geometry.holds(area, xy)][:count]


def _places(area: Polygon, towns: Floats, radius_m: Floats, count: int, random: Random) -> Floats:
    """A town has surveys in proportion to its area."""
    town = random.choice(len(towns), round(_IN_TOWNS * count), p=radius_m**2 / (radius_m**2).sum())
    clustered = towns[town] + random.normal(size=(len(town), 2)) * radius_m[town, None]
    return np.vstack([clustered, _anywhere(area, count - len(town), random)]).round(1)


def _add(source: ogr.DataSource, name: str, shapes: list[Any], **columns: Any) -> None:
    """Without shapes, an empty table."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_EPSG)
    kind = getattr(ogr, f"wkb{shapes[0].geom_type}") if shapes else ogr.wkbNone
    layer = source.CreateLayer(name, crs if shapes else None, kind)
    for field, column in columns.items():
        layer.CreateField(ogr.FieldDefn(field, ogr.OFTReal if column.dtype == float else ogr.OFTString))
    layer.StartTransaction()
    for row, shape in enumerate(shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(shape.wkb))
        for field, column in columns.items():
            feature.SetField(field, column[row].item())
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    layer.SyncToDisk()
