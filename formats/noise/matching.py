"""Which row of the user's table of sites each recording belongs to."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..sites import name_key
from .stations import Station

_LONGEST_RUN = 8


class Match(NamedTuple):
    rows: list[int]  # more than one if the table is ambiguous
    by: str = ""  # the name that matched, where it is not plainly the recording's own
    is_by_file: bool = False


def match_sites(stations: Sequence[Station], ids: Sequence[str | None], files: Sequence[str | None]) -> list[Match]:
    """By the table's column of files; then by the file's name, a part of it, its folder's name, and its header.

    A row that one of these has given away is not open to the later ones: headers keep the name of an earlier site.
    """
    matches, taken = [Match([]) for _ in stations], set()
    by_id, by_file = _rows_by_key([[name] if name else [] for name in ids]), _rows_by_key(list(map(_endings, files)))
    uses = Counter(station.code for station in stations)  # many instruments write one code in all their files
    for rows_of, names_of, is_plain in (
        (by_file, _file_names, True),
        (by_id, _file_names, True),
        (by_id, lambda station: _runs_of_words([station.stem.name], r"\d"), False),
        (by_id, _folders, False),
        (by_id, lambda station: _runs_of_words([station.stem.name, *_folders(station)], r"\d|.{5}"), False),
        (by_id, lambda station: [station.code] * (uses[station.code] == 1), False),
        (by_id, _lone_number, False),
    ):
        for number, station in enumerate(stations):
            for name in () if matches[number].rows else names_of(station):
                if rows := [row for row in rows_of.get(_key(name), ()) if row not in taken]:
                    exact = [row for row in rows if ids[row] == name]
                    matches[number] = Match(exact or rows, "" if is_plain else name, rows_of is by_file)
                    break
        taken = {row for match in matches for row in match.rows}
    return matches


def _key(name: str) -> str:
    return name_key(name.replace("\\", "/")) or name.strip()


def _rows_by_key(names_of_rows: Sequence[Sequence[str]]) -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for row, names in enumerate(names_of_rows):
        for key in dict.fromkeys(map(_key, names)):
            rows.setdefault(key, []).append(row)
    return rows


def _endings(path: str | None) -> list[str]:
    """A table may have the path from anywhere above the folder."""
    parts = re.split(r"[\\/]", path) if path else []
    return ["/".join(parts[start:]) for start in range(len(parts))]


def _file_names(station: Station) -> list[str]:
    files = station.files
    names = [station.name, *(file.name for file in files), station.stem.name, *(file.stem for file in files)]
    return [*(str(file) for file in files if len(file.parts) > 1), *names]


def _folders(station: Station) -> list[str]:
    """The nearest first. A zip counts as one."""
    return [re.sub(r"(?i)\.zip$", "", name) for name in reversed(station.stem.parent.parts)]


def _runs_of_words(names: Sequence[str], pattern: str) -> Iterator[str]:
    """The longest first. A number alone is more likely a date than a name, and letters alone a kind of survey."""
    for name in names:
        words = re.findall(r"[^\W_]+", name)
        for length in range(min(len(words), _LONGEST_RUN), 0, -1):
            for start in range(len(words) - length + 1):
                run = " ".join(words[start : start + length])
                if re.search(r"[^\W\d]", run) and re.search(pattern, run):
                    yield run


def _lone_number(station: Station) -> list[str]:
    """The site 7 of the file HV07."""
    numbers = re.findall(r"\d+", station.name)
    return numbers if len(numbers) == 1 else []
