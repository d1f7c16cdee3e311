"""The hidden folder in which a run writes, and what the next run does with one whose run was killed."""

from __future__ import annotations

import secrets
import shutil
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import IO

_PREFIX = ".microzona-"
_LOCK, _ARRIVING, _EARLIER = ".lock", ".arriving", ".earlier"
PROBE = ".room-"
_OWN = (_LOCK, _ARRIVING, _EARLIER, PROBE)
_UNCLAIMED_S = 24 * 3600  # one whose lock is not yet held may only just have been made
_in_use: set[Path] = set()  # on a network drive, a process does not notice its own locks


class DraftFolder:
    """Beside the results, so that its files arrive by being renamed."""

    def __init__(self, folder: Path) -> None:
        for abandoned in filter(_is_abandoned, list(folder.glob(f"{_PREFIX}*"))):
            with suppress(OSError):  # it is then left for another time
                _settle(abandoned)
        # Not by tempfile: on Windows its files would stay private to this user, and a read-only folder would hang it.
        self.path = folder / f"{_PREFIX}{secrets.token_hex(4)}"
        self.path.mkdir()
        _in_use.add(self.path)
        self._lock: IO[bytes] | None = None
        try:
            (self.path / _EARLIER).mkdir()
            self._lock = (self.path / _LOCK).open("wb", buffering=0)
        except OSError:
            self.remove()
            raise
        with suppress(OSError):  # some file systems have no locks
            _hold(self._lock)
            self._lock.write(b"held")

    def new_files(self) -> list[Path]:
        return _new_files(self.path)

    def aside(self, earlier: Path) -> Path:
        """Where an earlier result waits while the new ones arrive."""
        return self.path / _EARLIER / earlier.name

    def mark_arriving(self, is_arriving: bool) -> None:
        """Every earlier result is aside, and none of the new has moved yet."""
        if is_arriving:
            (self.path / _ARRIVING).touch()
        else:
            (self.path / _ARRIVING).unlink()

    def remove(self) -> None:
        if self._lock is not None:
            self._lock.close()
        with suppress(OSError):
            _settle(self.path)
        _in_use.discard(self.path)


def is_draft(folder: Path) -> bool:
    return folder.name.startswith(_PREFIX)


def _new_files(draft: Path) -> list[Path]:
    return sorted(path for path in draft.iterdir() if not path.name.startswith(_OWN))


def _hold(lock: IO[bytes]) -> None:
    """Until it is closed, or the process dies. Raises `OSError` if another holds it."""
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)


def _is_abandoned(draft: Path) -> bool:
    if draft in _in_use or draft.is_symlink():
        return False
    try:
        if not ((draft / _LOCK).exists() and (draft / _LOCK).stat().st_size):
            return draft.is_dir() and time.time() - draft.stat().st_mtime > _UNCLAIMED_S
        with (draft / _LOCK).open("r+b") as lock:
            _hold(lock)
    except OSError:
        return False
    return True


def _settle(draft: Path) -> None:
    """Killed as its files were changing places, a run is undone or finished: never left half of each."""
    is_arriving = (draft / _ARRIVING).exists()
    for path in _new_files(draft) if is_arriving else list((draft / _EARLIER).glob("*")):
        if not (draft.parent / path.name).exists():
            path.replace(draft.parent / path.name)
    if not is_arriving and any((draft / _EARLIER).glob("*")):
        return  # an earlier result whose place is taken: it is kept here
    shutil.rmtree(draft / _EARLIER, ignore_errors=True)  # before the marker, or they would pass for ones to put back
    shutil.rmtree(draft, ignore_errors=True)
