"""The files that go along with the data: the surveys' documents, the spectra, and a study's sheets and project."""

from __future__ import annotations

import re
import zipfile
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from html import unescape
from pathlib import Path, PurePosixPath

from ...core.messages import InputError, Monitor, listed
from .. import files
from ..sites import name_key
from . import standard, texts
from .archive import Archive
from .measurements import GivenSurvey

_PRINTED = (".pdf", ".odt", ".docx", ".html")
_SOURCES = re.compile(r"<datasource>([^<|]+)|\bfile=\"([^\"]+)\"")
_LONGEST_PATH = 255  # of doc_ind


class Documents:
    """Those of the user's folder, copied into the delivery, and those that are there already."""

    def __init__(self, archive: Archive, folder: Path | None) -> None:
        inside = f"{standard.DOCUMENTS}/"
        self.paths = {
            name.removeprefix(inside): path for name, path in archive.existing.items() if name.startswith(inside)
        }
        if folder is not None and not folder.is_dir():
            raise InputError("{folder} is not a folder. Give DOCUMENTS that of the surveys' reports.", folder=folder)
        taken: set[str] = set()
        for path in files.files_in(folder) if folder is not None else ():
            if folder is not None and not _lies_in(path, archive.root / standard.DOCUMENTS, folder, archive.root):
                name = _unused("/".join(map(texts.as_file_name, path.relative_to(folder).parts)), taken)
                archive.copy(path, inside + name)
                self.paths[name] = path
        self.not_found: list[str] = []
        self._by_name: dict[str, list[str]] = defaultdict(list)
        for name, path in sorted(self.paths.items(), key=lambda each: each[1].suffix.lower() != ".pdf"):
            for key in {texts.as_lookup(name), *_keys(path.name), *_keys(path.stem), f"~{name_key(path.stem)}"}:
                self._by_name[key] += [name] if len(name) <= _LONGEST_PATH else []

    def of(self, survey: GivenSurvey) -> str | None:
        """The one that its field doc_ind names, or else the one that has its name. A PDF comes first."""
        named = next((str(value) for name, value in survey.values.items() if name.lower() == "doc_ind" and value), None)
        if named:
            found = self.named(named)
            self.not_found += [] if found else [named]
            return found
        loosely = name_key(survey.name)
        return self._only([*_keys(survey.name), *([f"~{loosely}"] if loosely else [])])

    def named(self, path: str) -> str | None:
        return self._only([texts.as_lookup(path), *_keys(PurePosixPath(texts.as_lookup(path)).name)])

    def _only(self, keys: Iterable[str]) -> str | None:
        """Of two files with one name in different folders, neither is taken."""
        found = next((self._by_name[key] for key in keys if self._by_name.get(key)), [])
        alike = [name for name in found if PurePosixPath(name).suffix.lower() == PurePosixPath(found[0]).suffix.lower()]
        return alike[0] if len(alike) == 1 else None


def _keys(name: str) -> list[str]:
    return [texts.as_lookup(name), texts.as_lookup(texts.as_file_name(name))]


def _lies_in(path: Path, documents: Path, folder: Path, root: Path) -> bool:
    """Whether it is in its place already, or is a part of the delivery that the user's folder holds."""
    path, root = path.resolve(), root.resolve()
    return path.is_relative_to(documents.resolve()) or (root.is_relative_to(folder.resolve()) and root in path.parents)


def _unused(name: str, taken: set[str]) -> str:
    """On Windows, names that differ only in case are one."""
    path, number = PurePosixPath(name), 1
    while texts.as_lookup(name) in taken:
        number += 1
        name = str(path.with_name(f"{path.stem}_{number}{path.suffix}"))
    taken.add(texts.as_lookup(name))
    return name


class Spectra:
    def __init__(self, archive: Archive, documents: Documents) -> None:
        self._archive, self._documents = archive, documents
        self._taken: set[str] = set()
        self._copied: dict[str, str | None] = {}

    def write(self, zone: str, points: Sequence[tuple[float, float]]) -> str:
        """Periods in s and accelerations in g. Returns the name of the file."""
        name = _unused(texts.as_file_name(f"spettro_{zone}.txt"), self._taken)
        lines = ["T(s)\tSa(g)", *(f"{period_s:.6g}\t{sa_g:.6g}" for period_s, sa_g in sorted(points))]
        with self._archive.writing(f"{standard.SPECTRA}/{name}") as path:
            path.write_bytes("".join(f"{line}\r\n" for line in lines).encode())
        return name

    def copy(self, named: str) -> str | None:
        """The user's own file, from among the documents or from the delivery. None if it is in neither."""
        if named not in self._copied:
            name = PurePosixPath(named.replace("\\", "/")).name
            source = self._documents.paths.get(self._documents.named(name) or "")
            source = source or self._archive.existing.get(f"{standard.SPECTRA}/{name}")
            self._copied[named] = source and _unused(texts.as_file_name(name), self._taken)  # type: ignore[assignment]
            if source is not None:
                self._archive.copy(source, f"{standard.SPECTRA}/{self._copied[named]}")
        return self._copied[named]


def copy_study(archive: Archive, study: Path, monitor: Monitor) -> None:
    """Sheets and report to Plot. Each project to Progetti, with the files that it reads from its folder."""
    if study.resolve().is_relative_to(archive.root.resolve()):
        raise InputError("STUDY is the delivery's folder, or lies in it. Give FOLDER a folder of its own.")
    paths = [path for path in sorted(study.glob("*")) if path.is_file() and not files.is_hidden(Path(path.name))]
    projects = [path for path in paths if path.suffix.lower() == ".qgz"]
    if not projects:
        raise InputError("{folder} has no QGIS project. Give STUDY the folder of a whole study.", folder=study)
    taken: set[str] = set()
    for path in paths:
        if path.suffix.lower() in _PRINTED:
            archive.copy(path, f"{standard.PLOTS}/{_unused(texts.as_file_name(path.name), taken)}")
    sources = {source for project in projects for source in _sources(project)}
    inside = {source for source in sources if source.startswith("./") and ".." not in PurePosixPath(source).parts}
    for path in sorted({*projects, *_with_companions(study, inside)}):
        archive.copy(path, f"{standard.PROJECTS}/{path.relative_to(study).as_posix()}")
    if outside := sorted(each for each in sources - inside if re.match(r"\.\./|/|[A-Za-z]:[/\\]", each)):
        monitor.warn(
            "The project reads files outside the study's folder, which are not copied: {files}.",
            files=listed(PurePosixPath(each).name for each in outside),
        )


def _sources(project: Path) -> set[str]:
    try:
        with zipfile.ZipFile(project) as packed:
            member = next(each for each in packed.infolist() if each.filename.lower().endswith(".qgs"))
            if member.file_size > files.MAX_UNPACKED_BYTES:
                raise zipfile.BadZipFile
            text = packed.read(member).decode("utf-8", errors="replace")
    except (OSError, zipfile.BadZipFile, StopIteration) as error:
        raise InputError("{file} is not a readable QGIS project. Run the study again.", file=project) from error
    return {unescape(layer or picture) for layer, picture in _SOURCES.findall(text)}


def _with_companions(study: Path, sources: Collection[str]) -> list[Path]:
    """A shapefile's other parts, a raster's statistics, and the edits that a GeoPackage holds aside while open."""
    return [
        path
        for source in (study / each for each in sources)
        for path in source.parent.glob("*")
        if path.is_file()
        and (path.stem == source.stem or path.name.startswith(source.name))
        and not path.name.endswith("-shm")
        and (path == source or path.suffix.lower() not in _PRINTED)
    ]
