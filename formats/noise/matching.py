"""Which row of the user's table of sites each recording belongs to."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..sites import name_key
from .stations import Station

_LONGEST_RUN = 8


class Match(NamedTuple):
    rows: list[int]  # more than one if the table is ambiguous
    by: str = ""  # the name that matched, where it is not plainly the recording's own


def match_sites(stations: Sequence[Station], ids: Sequence[str | None], files: Sequence[str | None]) -> list[Match]:
    """By the table's column of files; then by the file's name, its folder's, a part of its name, and its header.

    A row that one of these has given away is not open to the later ones: headers keep the name of an earlier site.
    """
    matches, taken = [Match([]) for _ in stations], set()
    by_id, by_file = _rows_by_key(ids), _rows_by_key(files)
    for rows_of, names_of, is_plain in (
        (by_file, _file_names, True),
        (by_id, _file_names, True),
        (by_id, _folders, False),
        (by_id, _runs_of_words, False),
        (by_id, lambda station: [station.code], False),
        (by_id, _lone_number, False),
    ):
        for number, station in enumerate(stations):
            for name in () if matches[number].rows else names_of(station):
                if rows := [row for row in rows_of.get(_key(name), ()) if row not in taken]:
                    exact = [row for row in rows if ids[row] == name]
                    matches[number] = Match(exact or rows, "" if is_plain else name)
                    break
        taken = {row for match in matches for row in match.rows}
    return matches


def _key(name: str) -> str:
    return name_key(name.replace("\\", "/")) or name.strip()


def _rows_by_key(names: Sequence[str | None]) -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for row, name in enumerate(names):
        if name:
            rows.setdefault(_key(name), []).append(row)
    return rows


def _file_names(station: Station) -> list[str]:
    files = station.files
    paths = ["; ".join(map(str, files)), *map(str, files), *(file.name for file in files)]
    return [station.name, *paths, station.stem.name, *(file.stem for file in files)]


def _folders(station: Station) -> list[str]:
    """The nearest first. A zip counts as one."""
    return [re.sub(r"(?i)\.zip$", "", name) for name in reversed(station.stem.parent.parts)]


def _runs_of_words(station: Station) -> Iterator[str]:
    """The longest first. A number alone is more likely a date than a name, and letters alone a kind of survey."""
    for name in (station.stem.name, *_folders(station)):
        words = re.findall(r"[^\W_]+", name)
        for length in range(min(len(words), _LONGEST_RUN), 0, -1):
            for start in range(len(words) - length + 1):
                run = " ".join(words[start : start + length])
                if re.search(r"[^\W\d]", run) and (re.search(r"\d", run) or len(run) > 4):
                    yield run


def _lone_number(station: Station) -> list[str]:
    """The site 7 of the file HV07."""
    numbers = re.findall(r"\d+", station.name)
    return numbers if len(numbers) == 1 else []
