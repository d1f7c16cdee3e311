"""Files gathered into stations, which are then read one at a time so that memory does not grow with their number."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile
from pathlib import Path, PurePosixPath

from ...core.hvsr.channels import Channel, component_of
from ...core.messages import SILENT, InputError, Message, Monitor, listed
from .. import files
from ..archives import File, members
from ..positions import Position
from . import reader, sac_station
from .contents import MAX_SAMPLES, Contents, cut_short

_SUFFIXES = (*reader.RECORDING_SUFFIXES, ".dat", ".txt", ".asc", ".csv", ".zip", ".gse", ".bin")
_SDS_CHANNEL_FOLDER = re.compile(r"[A-Z0-9]{3}\.D")  # as in 2024/AM/R1234/EHZ.D
_SEAM_S = 2.0  # ours
_COMPONENT_WORD = re.compile(r"[zvne]|ud|up|ns|e[wo]|[bcdefghs][hlnp][zne12]|vert\w*|north|nord|east|est", re.I)


@dataclass(frozen=True)
class _Part:
    """One station of one file."""

    file: File
    number: int = 0
    channels: frozenset[Channel] = frozenset()
    span_s: tuple[float, float] = (0.0, 0.0)
    component: str = ""  # as the file's name has it, where the file holds only one
    n_samples: int = 0


@dataclass
class Station:
    name: str
    parts: list[_Part]
    stem: PurePosixPath  # its file, less the extension and the component
    code: str = ""  # its name in the header
    format: str = ""
    position: Position | None = None
    fault: Message | None = None
    is_whole: bool = field(default=False, repr=False)
    is_in_utc: bool = False

    @property
    def files(self) -> list[PurePosixPath]:
        return [part.file.name for part in self.parts]

    def read(self, rate_hz: float | None = None, vertical: str | None = None) -> Contents:
        """`rate_hz` and `vertical` are the user's word, for text that does not tell them, or leaves a doubt."""
        whole = Contents(self.code, self.position, is_in_utc=self.is_in_utc)
        for part in self.parts:
            with files.about(part.file.name.name if len(self.parts) > 1 else ""):
                contents = reader.read(part.file, True, rate_hz, vertical)[1][part.number]
            if contents.curve is not None:
                return contents
            traces = [replace(trace, channel=_named(trace.channel, part.component)) for trace in contents.traces]
            whole.traces += traces
            whole.notes += [note for note in contents.notes if str(note) not in map(str, whole.notes)]
            whole.scales.update(zip((trace.channel.name for trace in traces), contents.scales.values()))
            whole.is_cut |= contents.is_cut
        if whole.is_cut and len({trace.channel for trace in whole.traces if len(trace.samples)}) < 3:
            raise cut_short(Message("it ends before its three components have begun"))
        sac_station.reconcile(whole)
        return whole


def find_stations(paths: Sequence[Path], folder: Path, monitor: Monitor = SILENT) -> list[Station]:
    """In order, each with a name of its own. A recording that cannot be read keeps its place, with its fault."""
    found: list[Station] = []
    unknown: list[tuple[File, Message]] = []
    for done, path in enumerate(paths):
        monitor.progress(done / len(paths))
        outer = File(path, PurePosixPath(path.relative_to(folder).as_posix()))
        try:
            inside = members(outer)
        except InputError as error:
            inside = []
            found.append(_unreadable(outer, error))
        for file in inside:
            try:
                found += _stations_in(file)
            except reader.UnknownFormatError as error:
                unknown.append((file, error.message))
            except InputError as error:
                found.append(_unreadable(file, error))
    if not found and not unknown:
        raise InputError("{place} has no files. Check it.", place=paths[0] if paths else folder)
    if not found:
        raise InputError("There is no recording. {file}: {fault}.", file=unknown[0][0].name, fault=unknown[0][1])
    if unknown:
        monitor.warn(
            "Files that are no recording or curve of a known format are left out: {files}.",
            files=listed((file.name for file, _ in unknown), most=12),
        )
    found = _without_superseded(found, monitor)
    if len(paths) == len(found) == 1 and (siblings := _siblings(paths[0], found[0])):
        monitor.info("The other components are taken from {files}.", files=listed(path.name for path in siblings))
        above = folder if all(folder in path.parents for path in siblings) else paths[0].absolute().parent.parent
        every = [path if above is folder else path.absolute() for path in (*paths, *siblings)]
        return find_stations(sorted(every), above, monitor)
    stations = _joined_end_to_end(_joined_by_time(_joined_by_name(found)))
    _make_names_unique(stations)
    return sorted(stations, key=lambda station: _natural_order(station.name))


def _without_superseded(found: Sequence[Station], monitor: Monitor) -> list[Station]:
    """Who exports or unpacks a file, as its status advises, leaves it beside the result. It is no second recording."""
    sound = {path for station in found if station.fault is None for path in (station.stem, station.stem.parent)}
    kept, superseded = [], []
    for station in found:
        file = station.files[0]
        is_unopened = station.fault is not None and file.suffix.lower() in (".trc", *reader.ARCHIVE_SUFFIXES)
        if is_unopened and _stem(file.with_suffix("")) in sound:
            superseded.append(file)
        else:
            kept.append(station)
    if superseded:
        template = "These files are not read, but what has the same name beside them is: {files}."
        monitor.info(template, files=listed(superseded))
    return kept


def _siblings(path: Path, station: Station) -> list[Path]:
    """The files beside one that holds a single component, whose names differ from its own only in that."""
    if not station.parts[0].component or station.fault is not None:
        return []
    folders = [path.parent]
    if _SDS_CHANNEL_FOLDER.fullmatch(path.parent.name):
        folders = [each for each in path.parent.parent.iterdir() if _SDS_CHANNEL_FOLDER.fullmatch(each.name)]
    beside = (other for each in folders for other in each.glob("*") if other.suffix.lower() != ".zip" and other != path)
    same = (other for other in beside if _stem_and_component(PurePosixPath(other.name), None)[0] == station.stem)
    return sorted(other for other in same if other.is_file() and _stem(PurePosixPath(other.name)) != station.stem)


def _unreadable(file: File, error: InputError) -> Station:
    stem, component = _stem_and_component(file.name, None)
    return Station(stem.name, [_Part(file, component=component)], stem, fault=error.message)


def _stations_in(file: File) -> list[Station]:
    found, contents = reader.read(file, with_samples=False)
    stations = []
    for number, each in enumerate(contents):
        channels = frozenset(trace.channel for trace in each.traces)
        stem, component = _stem(file.name), ""
        if len(channels) == 1:
            stem, component = _stem_and_component(file.name, next(iter(channels)).name)
        named, n_samples = (
            frozenset(_named(one, component) for one in channels),
            sum(len(one.samples) for one in each.traces),
        )
        part = _Part(file, number, named, each.extent_s, component, n_samples)
        name = (each.station or f"{stem.name}_{number + 1}") if len(contents) > 1 else stem.name
        is_whole = found.is_text or len(channels) >= 3
        station = Station(name, [part], stem, each.station, found.name, each.position)
        stations.append(replace(station, is_whole=is_whole, is_in_utc=each.is_in_utc))
    return stations


def _named(channel: Channel, in_file_name: str) -> Channel:
    return channel if component_of(channel.name) or not in_file_name else channel._replace(name=in_file_name.upper())


def _stem(name: PurePosixPath) -> PurePosixPath:
    while name.suffix.lower() in _SUFFIXES:
        name = name.with_suffix("")
    return name


def _stem_and_component(name: PurePosixPath, channel: str | None) -> tuple[PurePosixPath, str]:
    """
    >>> [_stem_and_component(PurePosixPath(name), "EHZ")[0].name for name in ("a.EHZ.7.sac", "hv1_z.sac", "HV1Z.msd")]
    ['a.7', 'hv1', 'HV1']
    """
    stem, component = _stem(name), component_of(channel or "")
    words = list(re.finditer(r"[A-Za-z0-9]+", stem.name))[::-1]
    after_digits = list(re.finditer(r"(?<=\d)[A-Za-z]+$", stem.name))
    candidates = [word for word in words if word[0].lower() == (channel or "").lower()] + [
        word
        for word in (*words, *after_digits)
        if (_COMPONENT_WORD.fullmatch(word[0]) or word[0] == component) and component in ("", component_of(word[0]))
    ]
    if not candidates:
        return stem, ""
    word = candidates[0]
    rest = (stem.name[: word.start()].rstrip("._- ") + stem.name[word.end() :]).strip("._- ")
    folder = stem.parent.parent if _SDS_CHANNEL_FOLDER.fullmatch(stem.parent.name) else stem.parent
    return folder / (rest or folder.name or "H-V"), word[0]


def _joined_by_name(found: Sequence[Station]) -> list[Station]:
    """Files whose names differ only in the component."""
    joined: dict[object, Station] = {}
    for station in found:
        key = (str(station.stem).lower(), station.name.lower()) if station.parts[0].component else id(station)
        if (first := joined.setdefault(key, station)) is not station:
            _absorb(first, station)
    return list(joined.values())


def _joined_by_time(found: Sequence[Station]) -> list[Station]:
    """What is left, if it has one station code and one time, lies close by, and makes up exactly three components."""
    lacking: dict[tuple[str, PurePosixPath], list[Station]] = {}
    for station in found:
        if not station.is_whole and station.fault is None and len(_channels(station)) < 3:
            folder = station.stem.parent
            lacking.setdefault((station.code, folder.parent if station.code else folder), []).append(station)
    absorbed: set[int] = set()
    for near in lacking.values():
        for station in near:
            together = [other for other in near if id(other) not in absorbed and _overlap(station, other)]
            beside = [other for other in together if other.stem.parent == station.stem.parent]
            for group in (beside, together):
                channels = [channel for other in group for channel in _channels(other)]
                if group and group[0] is station and len(channels) == len(set(channels)) == 3:
                    for other in group[1:]:
                        _absorb(station, other)
                        absorbed.add(id(other))
                    station.name = _common_name(group)
                    break
    return [station for station in found if id(station) not in absorbed]


def _joined_end_to_end(found: Sequence[Station]) -> list[Station]:
    """Loggers start a new file every hour or minute. No sensor was moved if one begins where the other ends.

    A week of files would not fit in memory, so a run ends at the limit of samples.
    """
    held: Counter[object] = Counter()
    runs: list[list[Station]] = []
    latest: dict[object, list[Station]] = {}
    for station in sorted(found, key=lambda station: station.parts[0].span_s):
        key = (station.code, station.stem.parent, frozenset(_channels(station)))
        run = latest.get(key) if _channels(station) and station.fault is None else None
        n_samples = sum(part.n_samples for part in station.parts)
        held[key] += n_samples
        if run and _follows(station, run[-1]) and held[key] <= MAX_SAMPLES:
            run.append(station)
        else:
            held[key] = n_samples
            latest[key] = [station]
            runs.append(latest[key])
    for first, *others in (run for run in runs if len(run) > 1):
        first.name = _common_name([first, *others])
        for other in others:
            _absorb(first, other)
    return [run[0] for run in runs]


def _follows(station: Station, earlier: Station) -> bool:
    """Files with no date all start at 0, which says nothing of their order."""
    start_s = station.parts[0].span_s[0]
    return start_s > earlier.parts[0].span_s[0] and abs(start_s - earlier.parts[0].span_s[1]) < _SEAM_S


def _channels(station: Station) -> set[Channel]:
    return {channel for part in station.parts for channel in part.channels}


def _overlap(one: Station, other: Station) -> bool:
    (start_s, end_s), (other_start_s, other_end_s) = one.parts[0].span_s, other.parts[0].span_s
    return min(end_s, other_end_s) > max(start_s, other_start_s)


def _common_name(group: Sequence[Station]) -> str:
    """The words that all their names start with."""
    words = zip(*(re.findall(r"[\W_]*[^\W_]+", station.name) for station in group))
    shared = "".join(each[0] for each in takewhile(lambda each: len(set(each)) == 1, words))
    return shared or group[0].stem.parent.name or group[0].code or group[0].name


def _absorb(station: Station, other: Station) -> None:
    for each in (station, other):
        if each.fault is not None and len(each.parts) == 1:
            each.fault = Message("{file}: {fault}", file=each.files[0].name, fault=each.fault)
    station.parts += other.parts
    station.is_in_utc &= other.is_in_utc
    station.code, station.format = station.code or other.code, station.format or other.format
    station.position, station.fault = station.position or other.position, station.fault or other.fault


def _make_names_unique(stations: Sequence[Station]) -> None:
    """Instruments give all their files one name. Then the folder's is taken, or as much of the path as it needs."""

    def candidates(station: Station) -> list[str]:
        folder, file = _stem(station.stem.parent), station.files[0]
        is_named = re.fullmatch(r"[^\W\d_]{1,5}[\W_]?\d{1,3}", station.name) and not re.search(r"\d", folder.name)
        return [
            station.name,
            "" if is_named else folder.name,
            str(folder / station.name),
            file.name,
            str(file),
            f"{file}/{station.code}",
        ]

    left, taken = [(station, candidates(station)) for station in stations], set()
    for choice in range(6):
        uses = Counter(names[choice] for _, names in left)
        repeated = {names[0] for _, names in left if uses[names[choice]] > 1 or not names[choice]}
        waiting = []
        for station, names in left:
            if names[0] in repeated or names[choice] in taken:
                waiting.append((station, names))
            else:
                station.name = names[choice]
                taken.add(station.name)
        left = waiting
    for number, (station, names) in enumerate(left, start=1):
        station.name = f"{names[-1]}_{number}"


def _natural_order(name: str) -> list[tuple[int, str]]:
    return [
        (len(part.lstrip("0")) if part.isdigit() else 0, part.lstrip("0")) for part in re.split(r"(\d+)", name.lower())
    ]
