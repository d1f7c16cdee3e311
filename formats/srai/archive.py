"""The files of a delivery, written over an earlier one.

The supplement lists what an export wrote, with checksums. Such a file, if unchanged, is replaced or removed. Any other
stays; if it is in the way, it goes into a ZIP first.
"""

from __future__ import annotations

import hashlib
import shutil
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PurePosixPath

from ...core.messages import InputError, Monitor, listed
from .. import files
from ..staging import Staging, unwritable
from . import database, standard, supplement, texts
from .layers import SHAPEFILE_PARTS, Feature, write_shapefile
from .standard import Row, Shapefile

_BLOCK_BYTES = 1 << 20


class Archive:
    def __init__(self, root: Path, staging: Staging, monitor: Monitor) -> None:
        if root.is_file():
            raise InputError("{folder} is a file. Give a folder for FOLDER.", folder=root)
        self.root, self._staging, self._monitor = root, staging, monitor
        self._drafts: dict[str, Path] = {}
        tops = {name.casefold() for name in standard.FOLDERS}
        own = [path for path in root.glob("*") if path.is_dir() and path.name.casefold() in tops]
        self.existing = {path.relative_to(root).as_posix(): path for top in own for path in files.files_in(top)}
        self._checksums: dict[str, str] = {}
        self._has_supplement = (root / supplement.FILE).is_file()
        with suppress(InputError):  # with a damaged list, every file counts as the user's
            if self._has_supplement:
                listing = supplement.read(root / supplement.FILE, [supplement.FILES])[supplement.FILES]
                self._checksums = supplement.pairs_of(listing)
        for folder in standard.FOLDERS:
            staging.make_folder(root / folder)

    @contextmanager
    def writing(self, name: str) -> Iterator[Path]:
        """Where to write the file that is to have this path in the delivery."""
        self._monitor.progress(0.0)
        self._drafts[name] = self._staging.path_for(self.root / name)
        try:
            yield self._drafts[name]
        except OSError as error:
            raise unwritable(name, error) from error

    def copy(self, source: Path, name: str) -> None:
        with self.writing(name) as path:
            shutil.copyfile(source, path)

    def draft_of(self, layout: Shapefile) -> Path | None:
        return self._drafts.get(layout.path)

    def write_shapefiles(self, contents: Mapping[Shapefile, Sequence[Feature]]) -> None:
        """Those without contents are written empty, unless the user has put something in their place."""
        for layout in standard.SHAPEFILES:
            parts = [layout.path.removesuffix(".shp") + suffix for suffix in SHAPEFILE_PARTS]
            if layout not in contents and any(map(self._is_the_users, self._in_the_way(parts))):
                self._monitor.info("{file} was not written by this export, and stays as it is.", file=layout.path)
                self._checksums = {name: each for name, each in self._checksums.items() if name not in parts}
                continue
            with self.writing(layout.path) as path:
                write_shapefile(path, layout, contents.get(layout, ()))
            self._drafts.update({name: path.with_name(PurePosixPath(name).name) for name in parts})

    def write_tables(self, tables: Mapping[str, Sequence[Row]]) -> None:
        with self.writing(f"{standard.SURVEYS}/{standard.DATABASE}.sqlite") as path:
            database.write_sqlite(path, tables)
        for table in standard.TABLES:
            with self.writing(f"{standard.SURVEYS}/{standard.DATABASE}/{table.name}.csv") as path:
                database.write_csv(path, table, tables.get(table.key, ()))
        for each in database.databases_among(list(self.existing.values())):
            if each.format == "Access":
                self._monitor.warn("{file} is not of this export: make it again, or remove it.", file=each.name)

    def finish(self, beside: supplement.Layers) -> None:
        in_the_way = self._in_the_way(list(self._drafts))
        changed = {PurePosixPath(name).with_suffix("") for name in in_the_way if self._would_be_lost(name)}
        rescued = [name for name in in_the_way if PurePosixPath(name).with_suffix("") in changed]  # whole shapefiles
        checksums = {name: _checksum(path) for name, path in self._drafts.items()}
        for name, path in self.existing.items():
            is_stale = name not in self._drafts and not name.startswith(standard.DOCUMENTS)
            if name in in_the_way or (is_stale and not self._is_the_users(name)):
                self._staging.retire(path)
            elif is_stale and name in self._checksums:
                self._monitor.warn("{file} is of an earlier export, but was changed since, so it stays.", file=name)
        if self._has_supplement and not self._checksums:
            rescued.append(supplement.FILE)
        if rescued:
            self._rescue(rescued)
        with self.writing(supplement.FILE) as path:
            supplement.write(path, {**beside, supplement.FILES: supplement.as_pairs(checksums)})

    def _in_the_way(self, names: Sequence[str]) -> list[str]:
        wanted = set(map(texts.as_lookup, names))
        return [name for name in self.existing if texts.as_lookup(name) in wanted]

    def _is_the_users(self, name: str) -> bool:
        return name not in self._checksums or _checksum(self.existing[name]) != self._checksums[name]

    def _would_be_lost(self, name: str) -> bool:
        draft = self._drafts.get(name)
        return self._is_the_users(name) and (draft is None or _checksum(draft) != _checksum(self.existing[name]))

    def _rescue(self, names: Sequence[str]) -> None:
        file = next(name for number in count(1) if not (self.root / (name := f"Sostituiti_{number}.zip")).exists())
        with (
            self.writing(file) as path,
            zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as kept,
        ):
            for name in names:
                kept.write(self.root / name, name)
        self._monitor.warn(
            "Replaced, though changed since the last export or not written by it: {files}. They are kept in {archive}: "
            "take it out before you hand in.",
            files=listed(names),
            archive=file,
        )


def _checksum(path: Path) -> str:
    found = hashlib.sha256()
    try:
        with path.open("rb") as file:
            while block := file.read(_BLOCK_BYTES):
                found.update(block)
    except OSError as error:
        raise unwritable(path, error) from error
    return found.hexdigest()
