"""Users' files as bytes, text or XML, within limits that lie far above any real survey."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from typing import Any
from xml.parsers import expat

from ..core.messages import InputError, Message

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 100 * MEGABYTE
MAX_DATABASE_BYTES = 2000 * MEGABYTE
MAX_UNPACKED_BYTES = 300 * MEGABYTE
MAX_ROWS = 1_500_000
MAX_CELLS = 12_000_000
MAX_XML_DEPTH = 64
MAX_XML_ELEMENTS = 500_000  # of a document that is held whole


@contextmanager
def about(place: object) -> Iterator[None]:
    """Put the name of a file or sheet before the errors of the code that reads it."""
    try:
        yield
    except InputError as error:
        if not place:
            raise
        raise InputError("{place}: {fault}", place=place, fault=error.message) from error


def files_in(folder: Path) -> list[Path]:
    """With its subfolders."""
    return sorted(path for path in folder.rglob("*") if path.is_file() and not is_hidden(path.relative_to(folder)))


def is_hidden(relative: PurePath) -> bool:
    """Also the locks of office programs, and what systems leave in a folder."""
    is_litter = relative.name.lower() in ("thumbs.db", "desktop.ini")
    return is_litter or any(part.startswith((".", "~$", "__MACOSX")) for part in relative.parts)


def file_or_folder(file: Path | None, folder: Path | None, name: str = "INPUT") -> tuple[list[Path], Path]:
    """The files that a parameter or its companion gives, and the folder that their names are counted from."""
    if folder is None and file is not None:
        if file.is_dir():
            raise InputError("{folder} is a folder. Give it in {name}_FOLDER.", folder=file, name=name)
        return [file], file.parent
    if folder is None or file is not None:
        raise InputError("Give either a file in {name} or a folder in {name}_FOLDER.", name=name)
    if not (paths := files_in(folder)):
        raise InputError("{folder} has no files. Check {name}_FOLDER.", folder=folder, name=name)
    return paths, folder


def check_size(path: Path, limit: int = MAX_FILE_BYTES) -> None:
    if not path.is_file():
        raise InputError("there is no such file. Check the path.")
    if path.stat().st_size > limit:
        raise beyond_limit(Message("{limit} MB", limit=limit // MEGABYTE))


def beyond_limit(limit: Message) -> InputError:
    return InputError("it is beyond the limit of {limit}. Split it, or check that it is the right file.", limit=limit)


def check_table_size(n_rows: int, n_cells: int) -> None:
    if n_rows > MAX_ROWS:
        raise beyond_limit(Message("{limit:,} rows", limit=MAX_ROWS))
    if n_cells > MAX_CELLS:
        raise beyond_limit(Message("{limit:,} cells", limit=MAX_CELLS))


def read_bytes(path: Path) -> bytes:
    try:
        check_size(path)
        return path.read_bytes()
    except OSError as error:
        raise InputError("it cannot be read ({cause}). Check that you may open it.", cause=error.strerror) from error


def decode(content: bytes) -> str:
    """UTF-8, UTF-16 or Windows-1252, with every line ending in a line feed."""
    start = content[:400]
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = content.decode("utf-16", errors="replace")
    elif start.count(0) > len(start) / 4:  # UTF-16 without its mark: every other byte of plain text is 0
        text = content.decode("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be", "replace")
    else:
        # Line by line where it must, so that one stray byte does not spoil the accents of a whole file.
        text = _as_utf8(content) or "".join(
            _as_utf8(line) or line.decode("cp1252", errors="replace") for line in _lines_within_limit(content)
        )
    if sum(char < "\t" or char == "\ufffd" for char in text[:400]) > 8:
        raise InputError("it is neither text nor a workbook. Export the data as CSV or xlsx.")
    text = (
        text.replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace("\r", "\n")
        .replace("\ufeff", "")
        .replace("\0", "")
        .rstrip("\x1a")
    )
    check_table_size(text.count("\n"), 0)
    return text


def _as_utf8(content: bytes) -> str | None:
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return None


def _lines_within_limit(content: bytes) -> list[bytes]:
    check_table_size(max(content.count(b"\n"), content.count(b"\r")), 0)
    return content.splitlines(keepends=True)


def scan_xml(source: Any, builder: Any = None, most_elements: int = MAX_XML_ELEMENTS) -> None:
    """Check text or a binary stream, and pass its elements, without their namespaces, to an ElementTree builder.

    A document type is refused outright: none of our formats has one, and only it can define entities.
    """
    parser = expat.ParserCreate()
    parser.buffer_text = True
    depth = count = 0

    def refuse_doctype(*_: object) -> None:
        raise InputError("its XML declares a document type or entities, which are not expanded. Export it again.")

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth, count
        depth, count = depth + 1, count + 1
        if depth > MAX_XML_DEPTH:
            raise beyond_limit(Message("{limit} levels of XML", limit=MAX_XML_DEPTH))
        if count > most_elements:
            raise beyond_limit(Message("{limit:,} XML elements", limit=most_elements))
        if builder is not None:
            builder.start(name.rpartition(":")[2], attributes)

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        if builder is not None:
            builder.end(name.rpartition(":")[2])

    parser.StartDoctypeDeclHandler, parser.StartElementHandler, parser.EndElementHandler = refuse_doctype, start, end
    if builder is not None:
        parser.CharacterDataHandler = builder.data
    try:
        parser.Parse(source, True) if isinstance(source, str) else parser.ParseFile(source)
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise InputError("its XML is damaged ({cause}). Get the file again.", cause=error) from error
