"""The supplement of our own delivery, laid over what was read from the standard's files. Those have the last word."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from ...core.messages import InputError, listed
from ..numbers import to_identifier
from ..positions import Position
from ..sites import Site
from ..tables.choices import Report
from . import standard, supplement, zone_maps
from .catalogue import middle_of
from .containers import Container
from .layers import Feature
from .measurements import HELD
from .standard import STANDARD_CRS, Row
from .supplement import BY_DEPTH, DIGEST, ID, MAP, SITE, own_fields
from .surveys import Found, Surveys
from .zones import Zone

_SAME_PLACE_M = 1.5
_SITE_LAYERS = (supplement.VS_SITES, supplement.HVSR, supplement.CPT_SITES, supplement.SPT_SITES)
_LAYERS = (*_SITE_LAYERS, *BY_DEPTH.values(), supplement.ZONES, supplement.NOT_ASSESSED, supplement.FACTS)


def read_supplement(container: Container, report: Report) -> supplement.Layers:
    try:
        if container.supplement is not None:
            return supplement.read(container.supplement, _LAYERS)
    except InputError as error:
        report.warn("only the standard's fields are read: {fault}", fault=error.message)
    return {name: [] for name in _LAYERS}


def restore_surveys(surveys: Surveys, beside: supplement.Layers, report: Report) -> None:
    """Sites get back their names and fields, and the rows and the sites that the standard could not hold."""
    changed, lost = [], []
    for layer in _SITE_LAYERS:
        rows_of: dict[object, list[Row]] = defaultdict(list)
        for row, _ in beside.get(BY_DEPTH.get(layer, ""), ()):
            rows_of[row.get(SITE)].append(row)
        read = {each.survey_id: each for each in surveys.found[layer]}
        restored = []
        for kept, shape in beside[layer]:
            name, place = to_identifier(kept.get("site_id")), _position((kept, shape))
            found = (
                read.get(kept[ID]) or surveys.without_values.get(kept[ID]) if kept.get(ID) else Found(Site(name, place))
            )
            is_same = found is not None and (not kept.get(ID) or found.digest == kept.get(DIGEST))
            if found is None or not (
                (is_same and found.rows) or _is_near(found.site.position, place) or not kept.get(ID)
            ):
                lost.append(name)
                continue
            changed += [] if is_same else [name]
            found.site.name = name or found.site.name
            found.site.extras = {
                field: value
                for field, value in own_fields(kept).items()
                if field != "site_id" and not (field in HELD[layer] and (value is None or field in found.site.values))
            }
            if is_same:  # what the reader doubted is known
                found.site.fault, found.site.notes = None, []
            found.rows = _merged(found.rows, rows_of[kept.get(SITE)], HELD[layer])
            restored.append(found)
        done = set(map(id, restored))
        surveys.found[layer] = [*restored, *(each for each in surveys.found[layer] if id(each) not in done)]
    if changed:
        report.warn(
            "the values of {sites} were changed after the export: work out their results again", sites=listed(changed)
        )
    if lost:
        report.warn(
            "{sites} were moved, renumbered or removed after the export, so {file} is not used for them",
            sites=listed(lost),
            file=supplement.FILE,
        )


def _position(feature: Feature) -> Position | None:
    middle = None if feature[1] is None else middle_of(feature[1])
    return None if middle is None else Position.of(middle.x, middle.y, STANDARD_CRS)


def _is_near(one: Position | None, other: Position | None) -> bool:
    return one is not None and other is not None and abs(complex(one.x - other.x, one.y - other.y)) < _SAME_PLACE_M


def _merged(read: list[Row], kept: list[Row], held: tuple[str, ...]) -> list[Row]:
    if not kept:
        return read
    by_id = {row[ID]: row for row in read}
    if not any(row.get(ID) in by_id for row in kept) and any(row.get(ID) for row in kept):
        return read  # renumbered
    rows = [
        {**own_fields(row), **{name: by_id[row[ID]].get(name) for name in held}} if row.get(ID) else own_fields(row)
        for row in kept
        if not row.get(ID) or row[ID] in by_id
    ]
    known = {row.get(ID) for row in kept}
    if not (added := [row for row in read if row[ID] not in known]):
        return rows
    return sorted([*rows, *added], key=lambda row: row.get("depth_m") or 0.0) if "depth_m" in held else read


def restore_zones(zones: list[Zone], beside: supplement.Layers, report: Report) -> list[Zone]:
    """A polygon that is as it was written gets back all its fields; the ground that was not assessed comes too."""
    layouts = {
        f"{layout.name.lower()}_l{folder[2:]}": layout
        for kind in (standard.STAB, standard.INSTAB)
        for folder, layout in kind.items()
    }
    kept = {(row.get(MAP), row.get(ID), row.get(DIGEST)): row for row, _ in beside[supplement.ZONES]}
    restored, n_changed = [], 0
    for zone in zones:
        layout, row = layouts.get(zone.layer), None
        if layout is not None:
            number = zone.attributes.get(layout.fields[0].key)
            row = kept.get((layout.path, number, zone_maps.digest(zone.attributes, zone.shape, layout)))
        n_changed += row is None
        restored.append(zone if row is None else replace(zone, extras=_of_the_study(row, zone)))
    if kept and n_changed:
        report.warn(
            "zones that were changed after the export have only the standard's fields: {count}", count=n_changed
        )
    if kept and n_changed < len(zones):
        report.remark("{file} gives the zones their own codes and fields back", file=supplement.FILE)
    folders = {layouts[zone.layer].folder for zone in zones if zone.layer in layouts}
    return restored + [
        Zone(shape, STANDARD_CRS, {}, extras=own_fields(row))
        for row, shape in beside[supplement.NOT_ASSESSED]
        if shape is not None and row.get(MAP) in folders
    ]


def _of_the_study(kept: Row, zone: Zone) -> Row:
    """The level and the spectrum's file are the delivery's, unless the study had its own."""
    delivered = {name for name in ("ms_level", "spectrum") if zone.values.get(name) and not kept.get(name)}
    return {name: value for name, value in own_fields(kept).items() if name not in delivered}
