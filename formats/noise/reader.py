"""A recording of any format, known by its content, on disk or in a zip."""

from __future__ import annotations

import re
import zipfile
import zlib
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Callable

from ...core.messages import InputError, Message
from .. import files
from . import curves, miniseed, sac, saf, through_obspy, tromino
from .columns import HEAD_BYTES, as_narrow
from .contents import Contents, damaged
from .seed_records import is_miniseed

MAX_BYTES = files.MAX_UNPACKED_BYTES
_MOST_MEMBERS = 20_000
RECORDING_SUFFIXES = (
    ".mseed",
    ".miniseed",
    ".msd",
    ".ms",
    ".seed",
    ".sac",
    ".saf",
    ".hv",
    ".trc",
    ".gcf",
    ".sg2",
    ".seg2",
)
_DOCUMENTS = re.compile(
    r"\.(pdf|docx?|xlsx?|od[st]|rtf|csv|jpe?g|png|bmp|tiff?|kml|kmz|gpx|shp|shx|dbf|prj|cpg|gpkg|qgz|qml|xml|log|md)"
)


@dataclass(frozen=True)
class Format:
    name: str
    is_it: Callable[[bytes], bool]
    read: Callable[..., list[Contents]]
    is_text: bool = False  # which holds one whole station, and describes it at its top


_GEOPSY = Format("Geopsy curve", curves.is_geopsy, curves.read_geopsy, True)
_FORMATS = (
    Format("miniSEED", is_miniseed, miniseed.read),
    Format("SAC", sac.is_sac, sac.read),
    Format("SAF", saf.is_saf, saf.read, True),
    _GEOPSY,
    Format("Grilla curve", tromino.is_curve, tromino.read_curve, True),
    Format("Tromino text", tromino.is_recording, tromino.read_recording, True),
)
_OBSPY = Format("through obspy", lambda _: True, through_obspy.read)


class UnknownFormatError(InputError):
    """Not a fault where the file may as well be a photograph or a note."""


@dataclass(frozen=True)
class File:
    path: Path
    name: PurePosixPath  # as the user is told it: from the input folder, and through the zip
    member: str | None = None

    def content(self, most_bytes: int | None = None) -> bytes:
        try:
            if self.member is None:
                files.check_size(self.path, MAX_BYTES if most_bytes is None else 2**63)
                with self.path.open("rb") as stream:
                    return stream.read(most_bytes)
            with zipfile.ZipFile(self.path) as archive, archive.open(self.member) as stream:
                if most_bytes is None and archive.getinfo(self.member).file_size > MAX_BYTES:
                    raise files.beyond_limit(Message("{limit} MB", limit=MAX_BYTES // files.MEGABYTE))
                return stream.read(most_bytes or archive.getinfo(self.member).file_size + 1)
        except (RuntimeError, NotImplementedError) as error:
            raise InputError("its zip has a password or an unusual compression. Unpack it first") from error
        except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError) as error:
            raise damaged(Message("its zip cannot be unpacked")) from error
        except OSError as error:
            raise InputError("it cannot be read ({cause}). Check that you may open it", cause=error.strerror) from error

    def beside(self, suffix: str) -> bytes:
        """The top of its namesake of another kind, if there is one."""
        if self.member is None:
            other = replace(self, path=self.path.with_suffix(suffix))
        else:
            other = replace(self, member=str(PurePosixPath(self.member).with_suffix(suffix)))
        try:
            return other.content(HEAD_BYTES)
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
        raise damaged(Message("it is not a whole zip")) from error
    if len(names) > _MOST_MEMBERS:
        raise files.beyond_limit(Message("{limit:,} files", limit=_MOST_MEMBERS))
    inside = {name: PurePosixPath(name.replace("\\", "/").lstrip("/")) for name in names}
    return [File(file.path, file.name / path, name) for name, path in inside.items() if not files.is_hidden(path)]


def read(file: File, with_samples: bool = True) -> tuple[Format, list[Contents]]:
    """Without samples it is quick, and tells the stations, their channels and their times."""
    head = file.content(HEAD_BYTES)
    found = next((each for each in _FORMATS if each.is_it(as_narrow(head) if each.is_text else head)), None)
    if found is None:
        may_know = through_obspy.is_installed() and head and not _DOCUMENTS.fullmatch(file.name.suffix.lower())
        if may_know and (stations := _OBSPY.read(file.content(), with_samples)):
            return _OBSPY, stations
        raise _not_read(file, head)
    reader = partial(found.read, log=file.beside(".log")) if found is _GEOPSY else found.read
    is_enough = len(head) < HEAD_BYTES or (found.is_text and not with_samples)
    return found, reader(head if is_enough else file.content(), with_samples)


def _not_read(file: File, head: bytes) -> InputError:
    suffix = file.name.suffix.lower()
    if head.startswith(b"MS\3"):
        return InputError("it is miniSEED 3, which is not read. Export it as miniSEED 2")
    if suffix == ".trc":
        return InputError("it is in Tromino's own format, which is not read. Export it from Grilla as text or SAF")
    if suffix in (".zip", ".7z", ".rar", ".gz"):
        return InputError("it is an archive that is not opened here. Unpack it first")
    kind = InputError if suffix in RECORDING_SUFFIXES else UnknownFormatError
    if not head:
        return kind("it is empty. Copy it again from the instrument")
    return kind(
        "it is not miniSEED, SAC, SAF, Tromino text, or a curve of Geopsy or Grilla; or its start is damaged. "
        "Export it as one of these{hint}",
        hint="" if through_obspy.is_installed() else Message(", or install obspy for other formats"),
    )
