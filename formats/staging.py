"""Results are written aside and moved into place together, so that a run leaves all of them or none."""

from __future__ import annotations

import random
import secrets
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Callable

from ..core.messages import InputError
from .draft_folder import PROBE, DraftFolder, is_draft

# Left beside a new file, these would describe the old one, or replay its edits into the new.
_COMPANION_ENDINGS = ("-wal", "-shm", ".aux.xml", ".ovr")
_SHAPEFILE_INDEXES = (".qix", ".sbn", ".sbx")
_SPARE_BYTES = 500_000


class Staging:
    def __init__(self) -> None:
        self._drafts: dict[Path, DraftFolder] = {}
        self._made: list[Path] = []
        self._promised: set[Path] = set()
        self._obsolete: list[Path] = []
        self._changes: list[Callable[[], None]] = []

    def path_for(self, final: Path) -> Path:
        """Where to write the file that is to end up at `final`. Files written beside it go along."""
        final = final.resolve()
        if final in self._promised:
            raise InputError("Two outputs are set to {file}. Give each a file of its own.", file=final)
        if final.is_dir():
            raise InputError("{file} is a folder. Give the output the name of a file.", file=final)
        self._promised.add(final)
        return self._draft_of(final.parent).path / final.name

    def make_folder(self, final: Path) -> None:
        """A folder that is to be there, even if it gets no file."""
        self._draft_of(final.resolve())

    def _draft_of(self, folder: Path) -> DraftFolder:
        if folder not in self._drafts:
            self._made += [each for each in (folder, *folder.parents) if not each.exists()]
            try:
                folder.mkdir(parents=True, exist_ok=True)
                self._drafts[folder] = DraftFolder(folder)
            except OSError as error:
                raise unwritable(folder, error) from error
        return self._drafts[folder]

    def retire(self, final: Path) -> None:
        """Remove this file of an earlier run when the new ones arrive, since it would pass for one of them."""
        self._obsolete.append(final.parent.resolve() / final.name)

    def at_commit(self, change: Callable[[], None]) -> None:
        """A change that is no file of its own. It is made last, and must leave nothing behind if it fails."""
        self._changes.append(change)

    def leaving(self) -> list[Path]:
        """The files that a commit would replace or remove."""
        finals = (*(final for _, final in self._arriving()), *self._obsolete)
        return sorted({old for final in finals for old in _with_companions(final) if old.is_file()})

    def draft_for(self, final: Path) -> Path | None:
        """The file that a commit would put there, if there is one."""
        draft = self._drafts.get(final.parent.resolve())
        return draft.path / final.name if draft is not None and (draft.path / final.name).is_file() else None

    def _arriving(self) -> list[tuple[Path, Path]]:
        return [(new, folder / new.name) for folder, draft in self._drafts.items() for new in draft.new_files()]

    def check_room(self) -> None:
        for draft in self._drafts.values():
            check_room(draft.path)

    def commit(self) -> None:
        """If any file cannot be moved, the earlier ones are put back."""
        self.check_room()
        try:
            with ExitStack() as undo:
                arriving = self._arriving()
                for old in self.leaving():
                    undo.callback(old.replace(self._draft_of(old.parent).aside(old)).replace, old)
                for draft in self._drafts.values():
                    draft.mark_arriving(True)
                    undo.callback(draft.mark_arriving, False)
                for new, final in arriving:
                    undo.callback(new.replace(final).replace, new)
                for change in self._changes:
                    change()
                undo.pop_all()
        except OSError as error:
            raise unwritable(error.filename, error) from error
        self._made.clear()
        self.discard()

    def discard(self) -> None:
        for draft in self._drafts.values():
            draft.remove()
        for folder in sorted(self._made, reverse=True):  # the deepest first
            if folder.is_dir() and not any(folder.iterdir()):
                folder.rmdir()
        self._drafts.clear()
        self._changes.clear()
        self._made.clear()


def unwritable(path: object, cause: object) -> InputError:
    return InputError(
        "{file} cannot be written: {cause}. Close it if it is open, free some space, or choose another place.",
        file=path,
        cause=getattr(cause, "strerror", None) or cause,
    )


def check_room(folder: Path) -> None:
    """Call it after writing. GDAL and Qt can leave a file cut short without a word, but the disk is then still full."""
    probe = folder / f"{PROBE}{secrets.token_hex(4)}"
    try:
        try:  # a quota does not show in the free space, nor would zeros fill a disk that compresses
            probe.write_bytes(random.Random(0).randbytes(_SPARE_BYTES))
        finally:
            with suppress(OSError):
                probe.unlink()
    except OSError as error:
        raise unwritable(folder.parent if is_draft(folder) else folder, error) from error


def _with_companions(path: Path) -> list[Path]:
    indexes = [path.with_suffix(suffix) for suffix in _SHAPEFILE_INDEXES] if path.suffix == ".shp" else []
    return [path, *indexes, *(path.with_name(path.name + ending) for ending in _COMPANION_ENDINGS)]
