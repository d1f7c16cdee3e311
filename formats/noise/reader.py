"""A recording of any format, known by its content, on disk or in a zip."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import partial
from typing import Callable

from ...core.messages import InputError, Message, phrase
from ..archives import File
from ..seg2 import is_seg2
from . import curves, miniseed, miniseed3, plain, sac, saf, seismograph, shark, through_obspy, tromino
from .columns import HEAD_BYTES, as_narrow
from .contents import Contents
from .seed_records import is_miniseed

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
    ".mseed3",
    ".ms3",
    ".minishark",
)
ARCHIVE_SUFFIXES = (".zip", ".7z", ".rar", ".gz", ".tar", ".tgz", ".bz2", ".xz")
_DOCUMENTS = re.compile(
    r"\.(pdf|docx?|xlsx?|od[st]|rtf|csv|jpe?g|png|bmp|tiff?|kml|kmz|gpx|shp|shx|dbf|prj|cpg|gpkg|qgz|qml|xml|log|md)"
)


@dataclass(frozen=True)
class Format:
    name: str
    is_it: Callable[[bytes], bool]
    read: Callable[..., list[Contents]]
    is_text: bool = False  # which holds one whole station, and describes it at its top


_GEOPSY = Format(phrase("Geopsy curve"), curves.is_geopsy, curves.read_geopsy, True)
_TROMINO = Format(phrase("Tromino text"), tromino.is_recording, tromino.read_recording, True)
_PLAIN = Format(phrase("plain columns"), plain.is_plain, plain.read, True)
_FORMATS = (
    Format("miniSEED", is_miniseed, miniseed.read),
    Format("miniSEED 3", miniseed3.is_miniseed3, miniseed3.read),
    Format("SEG-2", is_seg2, seismograph.read),
    Format("SAC", sac.is_sac, sac.read),
    Format("SAF", saf.is_saf, saf.read, True),
    Format("MiniShark", shark.is_minishark, shark.read, True),
    Format("CityShark", shark.is_cityshark, shark.read, True),
    _GEOPSY,
    Format(phrase("Grilla curve"), tromino.is_curve, tromino.read_curve, True),
    _TROMINO,
    _PLAIN,
)
_OBSPY = Format("through obspy", lambda _: True, through_obspy.read)


class UnknownFormatError(InputError):
    """Not a fault where the file may as well be a photograph or a note."""


def read(
    file: File, with_samples: bool = True, rate_hz: float | None = None, vertical: str | None = None
) -> tuple[Format, list[Contents]]:
    """Without samples it is quick, and tells the stations, their channels and their times.

    `rate_hz` and `vertical` are the user's word, for text that does not tell them, or leaves a doubt.
    """
    head = file.content(HEAD_BYTES)
    found = _format_of(head)
    if found is None:
        suffix = file.name.suffix.lower()
        is_other = _DOCUMENTS.fullmatch(suffix) or suffix in (".trc", *ARCHIVE_SUFFIXES)  # obspy may take them for WIN
        may_know = through_obspy.is_installed() and head and not is_other
        if may_know and (stations := _OBSPY.read(file.content(), with_samples)):
            return _OBSPY, stations
        raise _not_read(file, head)
    reader = found.read
    if found is _GEOPSY:
        reader = partial(reader, log=file.beside(".log", HEAD_BYTES))
    elif found is _PLAIN:
        reader = partial(reader, rate_hz=rate_hz, vertical=vertical)
    elif found.read in (saf.read, shark.read, tromino.read_recording):
        reader = partial(reader, rate_hz=rate_hz)
    is_enough = len(head) < HEAD_BYTES or (found.is_text and not with_samples)
    return found, reader(head if is_enough else file.content(), with_samples)


def _format_of(head: bytes) -> Format | None:
    """Comments above plain columns may name an instrument and a rate, as Grilla does; but it starts no line with #."""
    text = as_narrow(head)
    found = next((each for each in _FORMATS if each.is_it(text if each.is_text else head)), None)
    is_comment = found is _TROMINO and text.lstrip().startswith((b"#", b"%"))
    return _PLAIN if is_comment and _PLAIN.is_it(text) else found


def _not_read(file: File, head: bytes) -> InputError:
    suffix = file.name.suffix.lower()
    if suffix == ".trc":
        return InputError("it is in Tromino's own format, which is not read. Export it from Grilla as text or SAF")
    if suffix in ARCHIVE_SUFFIXES:
        return InputError("it is an archive that is not opened here. Unpack it first")
    kind = InputError if suffix in RECORDING_SUFFIXES else UnknownFormatError
    if not head:
        return kind("it is empty. Copy it again from the instrument")
    return kind(
        "it is not miniSEED, SAC, SEG-2, SAF, CityShark, MiniShark, Tromino text, three columns of samples titled Z, N "
        "and E, or a curve of Geopsy or Grilla; or its start is damaged. Export it as one of these{hint}",
        hint="" if through_obspy.is_installed() else Message(", or install obspy for other formats"),
    )
