"""A user's file, on disk or in a zip."""

from __future__ import annotations

import zipfile
import zlib
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from ..core.messages import InputError, Message
from . import files

_MOST_MEMBERS = 20_000


@dataclass(frozen=True)
class File:
    path: Path
    name: PurePosixPath  # as the user is told it: from the input folder, and through the zip
    member: str | None = None

    def content(self, most_bytes: int | None = None) -> bytes:
        try:
            if self.member is None:
                files.check_size(self.path, files.MAX_UNPACKED_BYTES if most_bytes is None else 2**63)
                with self.path.open("rb") as stream:
                    return stream.read(most_bytes)
            with zipfile.ZipFile(self.path) as archive, archive.open(self.member) as stream:
                if most_bytes is None and archive.getinfo(self.member).file_size > files.MAX_UNPACKED_BYTES:
                    raise files.beyond_limit(Message("{limit} MB", limit=files.MAX_UNPACKED_BYTES // files.MEGABYTE))
                return stream.read(most_bytes or archive.getinfo(self.member).file_size + 1)
        except (RuntimeError, NotImplementedError) as error:
            raise InputError("its zip has a password or an unusual compression. Unpack it first") from error
        except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError) as error:
            raise InputError("it is damaged: its zip cannot be unpacked. Get it again") from error
        except OSError as error:
            raise InputError("it cannot be read ({cause}). Check that you may open it", cause=error.strerror) from error

    def beside(self, suffix: str, most_bytes: int) -> bytes:
        """The top of its namesake of another kind, if there is one."""
        if self.member is None:
            other = replace(self, path=self.path.with_suffix(suffix))
        else:
            other = replace(self, member=str(PurePosixPath(self.member).with_suffix(suffix)))
        try:
            return other.content(most_bytes)
        except InputError:
            return b""


def members(file: File) -> list[File]:
    """The files in a zip; or else the file itself."""
    if file.path.suffix.lower() != ".zip":
        return [file]
    try:
        files.check_size(file.path, 2**63)
        with zipfile.ZipFile(file.path) as archive:
            names = sorted({each.filename for each in archive.infolist() if not each.is_dir()})
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError) as error:
        raise InputError("it is damaged: it is not a whole zip. Get it again") from error
    if len(names) > _MOST_MEMBERS:
        raise files.beyond_limit(Message("{limit:,} files", limit=_MOST_MEMBERS))
    inside = {name: PurePosixPath(name.replace("\\", "/").lstrip("/")) for name in names}
    return [File(file.path, file.name / path, name) for name, path in inside.items() if not files.is_hidden(path)]
