"""Results are written aside and moved into place together, so that a run leaves all of them or none."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path

from ..core.messages import InputError

# Left beside a new file, these would describe the old one, or replay its edits into the new.
_COMPANION_ENDINGS = ("-wal", "-shm", ".aux.xml", ".ovr")
_SHAPEFILE_INDEXES = (".qix", ".sbn", ".sbx")


class Staging:
    def __init__(self) -> None:
        self._drafts: dict[Path, Path] = {}
        self._made: list[Path] = []
        self._promised: set[Path] = set()
        self._obsolete: list[Path] = []

    def path_for(self, final: Path) -> Path:
        """Where to write the file that is to end up at `final`. Files written beside it go along."""
        final = final.resolve()
        if final in self._promised:
            raise InputError("Two outputs are set to {file}. Give each a file of its own.", file=final)
        if final.is_dir():
            raise InputError("{file} is a folder. Give the output the name of a file.", file=final)
        self._promised.add(final)
        return self._draft_of(final.parent) / final.name

    def make_folder(self, final: Path) -> None:
        """A folder that is to be there, even if it gets no file."""
        self._draft_of(final.resolve())

    def _draft_of(self, folder: Path) -> Path:
        if folder not in self._drafts:
            self._made += [each for each in (folder, *folder.parents) if not each.exists()]
            try:
                folder.mkdir(parents=True, exist_ok=True)
                self._drafts[folder] = Path(tempfile.mkdtemp(prefix=".microzona-", dir=folder))
            except OSError as error:
                raise unwritable(folder, error) from error
        return self._drafts[folder]

    def retire(self, final: Path) -> None:
        """Remove this file of an earlier run when the new ones arrive, since it would pass for one of them."""
        self._obsolete.append(final.parent.resolve() / final.name)

    def commit(self) -> None:
        """If any file cannot be moved, the earlier ones are put back."""
        arriving = [
            (new, folder / new.name) for folder, draft in self._drafts.items() for new in sorted(draft.iterdir())
        ]
        leaving = {
            old for final in (*(final for _, final in arriving), *self._obsolete) for old in _with_companions(final)
        }
        moves = [(old, self._draft_of(old.parent) / f"earlier-{old.name}") for old in sorted(leaving) if old.is_file()]
        done = []
        try:
            for source, target in (*moves, *arriving):
                source.replace(target)
                done.append((source, target))
        except OSError as error:
            for source, target in reversed(done):
                target.replace(source)
            raise unwritable(error.filename, error) from error
        self._made.clear()
        self.discard()

    def discard(self) -> None:
        for draft in self._drafts.values():
            shutil.rmtree(draft, ignore_errors=True)
        for folder in sorted(self._made, reverse=True):  # the deepest first
            if folder.is_dir() and not any(folder.iterdir()):
                folder.rmdir()
        self._drafts.clear()
        self._made.clear()


def unwritable(path: object, cause: object) -> InputError:
    return InputError(
        "{file} cannot be written: {cause}. Close it if it is open, free some space, or choose another place.",
        file=path,
        cause=getattr(cause, "strerror", None) or cause,
    )


def _with_companions(path: Path) -> list[Path]:
    indexes = [path.with_suffix(suffix) for suffix in _SHAPEFILE_INDEXES] if path.suffix == ".shp" else []
    return [path, *indexes, *(path.with_name(path.name + ending) for ending in _COMPANION_ENDINGS)]
