"""Cone files of any format, known by their content, and folders of them."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...core.liquefaction.cones import Cone, kind_of_cone
from ...core.messages import SILENT, InputError, Message, Monitor
from .. import files
from ..names import alike_names, name_key
from ..sites import Site
from ..tables import workbooks
from ..tables.choices import Choices, Report
from ..tables.sheets import parse_sheets, parse_text
from . import ags4, bro, gef, tables
from .sounding import Sounding, doubt


@dataclass(frozen=True)
class ConeFile:
    path: Path
    soundings: list[Sounding]
    report: Report
    fault: Message | None = None


def read_cone_file(path: Path, choices: Choices, report: Report) -> list[Sounding]:
    """Raises `InputError` unless the file gives at least one reading."""
    content = files.read_bytes(path)
    if workbooks.is_workbook(content):
        soundings = tables.read(parse_sheets(content), choices, report)
    else:
        text = files.decode(content)
        read = (
            gef.read if gef.is_gef(text) else bro.read if bro.is_xml(text) else ags4.read if ags4.is_ags(text) else None
        )
        soundings = read(text, choices, report) if read else tables.read([parse_text(text)], choices, report)
    if not any(len(sounding.readings["depth_m"]) for sounding in soundings):
        raise InputError(
            "it has no row with a depth, qc and fs ({dropped}). Check its columns.",
            dropped=report.dropped_text() or "no rows",
        )
    for number, site in enumerate((sounding.site for sounding in soundings), start=1):
        if site.name is None:
            site.name = path.stem if len(soundings) == 1 else f"{path.stem}_{number}"
        elif site.name.lower() == path.stem.lower():
            site.name = path.stem
    return soundings


def read_cone_files(paths: Sequence[Path], choices: Choices, monitor: Monitor = SILENT) -> list[ConeFile]:
    """A file that cannot be read keeps its place, with its fault. Every sounding ends with a name of its own."""
    read = []
    for done, path in enumerate(paths):
        monitor.progress(done / len(paths))
        report = Report()
        try:
            read.append(ConeFile(path, read_cone_file(path, choices, report), report))
        except InputError as error:
            read.append(ConeFile(path, [], Report(report.format), error.message))
    _make_names_unique(read)
    return read


def complete_from(read: Sequence[ConeFile], table: Sequence[Site]) -> list[Site]:
    """Fill in what the headers lack from a table of sites, matched by name or by file. Returns its unused rows."""
    rows: dict[str, list[Site]] = {}
    for site in table:
        rows.setdefault(name_key(site.name or ""), []).append(site)
    used: set[int] = set()
    _name_bare_numbers(read, rows)
    own_names = (sounding.site.name for file in read for sounding in file.soundings)
    alike = {name: group for group in alike_names(own_names) for name in group}
    for file in read:
        for site in (sounding.site for sounding in file.soundings):
            names = [site.name or "", *((file.path.stem, file.path.name) if len(file.soundings) == 1 else ())]
            matches = next((rows[name_key(name)] for name in names if name_key(name) in rows), [])
            exact = [row for row in matches if row.name in names]
            if matches and not exact and site.name in alike and name_key(matches[0].name or "") == name_key(site.name):
                file.report.warn(
                    "{sites} could all be {row} of SITE_TABLE, so only an exact name takes its row",
                    sites=" / ".join(alike[site.name]),
                    row=matches[0].name,
                )
                continue
            exact = exact or matches
            if len(exact) == 1:
                _fill_in(site, exact[0], file.report)
            elif exact:
                file.report.warn(
                    "{site} is in SITE_TABLE {count} times, so nothing is taken from there",
                    site=site.name,
                    count=len(exact),
                )
            used.update(map(id, exact))
    return [site for site in table if id(site) not in used]


def _name_bare_numbers(read: Sequence[ConeFile], rows: dict[str, list[Site]]) -> None:
    """A number gives way to a name that ends in it: its file's, or that of the table's one such cone."""
    taken = {name_key(sounding.site.name or "") for file in read for sounding in file.soundings}
    stems = {name_key(file.path.stem) for file in read}
    for file in read:
        for site in (sounding.site for sounding in file.soundings if (sounding.site.name or "").isdecimal()):
            number, stem = name_key(site.name or ""), name_key(file.path.stem)
            if number in rows:
                continue
            ending = re.compile(rf"\D+ {number}")
            is_of_file = len(file.soundings) == 1 and ending.fullmatch(stem) and stem not in taken
            cones = [
                row.name
                for key, own in rows.items()
                for row in own
                if ending.fullmatch(key) and key not in taken and key not in stems and _is_cone(row)
            ]
            if is_of_file and stem in rows:
                site.name = rows[stem][0].name
            elif len(cones) == 1:
                file.report.warn(
                    "the sounding {number} is taken as {row} of SITE_TABLE", number=site.name, row=cones[0]
                )
                site.name = cones[0]
            elif is_of_file:
                site.name = file.path.stem
            taken.add(name_key(site.name or ""))


def _is_cone(row: Site) -> bool:
    return "cone" in row.values or "cpt" in f"{row.name} {row.values.get('survey')}".lower()


def _fill_in(site: Site, row: Site, report: Report) -> None:
    """The header holds, unless it would clear what the user's table would not."""
    if site.values.get("cone") == "electric" and kind_of_cone(row.values.get("cone")) == Cone.MECHANICAL:
        del site.values["cone"]
        doubt(site, Message("its header says electric and SITE_TABLE mechanical: mechanical is taken"), report)
    if row.values.get("gwt_m", math.inf) < site.values.get("gwt_m", 0):
        cause = Message(
            "its header has the water at {stated:g} m and SITE_TABLE at {other:g} m: the shallower is taken",
            stated=site.values.pop("gwt_m"),
            other=row.values["gwt_m"],
        )
        doubt(site, cause, report)
    if row.position and site.position and site.position.grid and not site.position.is_placed:
        site.note("its position is SITE_TABLE's, since its header's is on the grid '{grid}'", grid=site.position.grid)
        site.position = None
    site.fill_from(row)


def _make_names_unique(read: list[ConeFile]) -> None:
    """Contractors all count from "CPT 1". A repeated name gives way to its file's, and then gets a number."""
    uses = Counter(sounding.site.name for file in read for sounding in file.soundings)
    taken = {name for name, count in uses.items() if count == 1}
    copies: Counter[str] = Counter()
    for file in read:
        for site in (sounding.site for sounding in file.soundings if uses[sounding.site.name] > 1):
            name = base = file.path.stem if len(file.soundings) == 1 else f"{file.path.stem}/{site.name}"
            while name in taken:
                copies[base] += 1
                name = f"{base}_{copies[base] + 1}"
            if name != site.name:
                file.report.warn(
                    "the name {old} is not this sounding's alone, so it is called {new}", old=site.name, new=name
                )
                site.note("named {old} in its file", old=site.name)
            site.name = name
            taken.add(name)
