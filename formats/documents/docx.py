"""A document as Office Open XML: a zip of the fixed files in `parts/`, the text and the pictures."""

from __future__ import annotations

import hashlib
import zipfile
import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path

from .docx_body import Body, footer
from .model import Document, escaped

_PARTS = Path(__file__).with_name("parts")
_FIXED = ("styles", "numbering", "settings")
_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_OFFICE = f"{_SCHEMAS}/officeDocument/2006/relationships"
_NAMESPACES = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{_OFFICE}" '
    f'xmlns:wp="{_SCHEMAS}/drawingml/2006/wordprocessingDrawing" xmlns:a="{_SCHEMAS}/drawingml/2006/main" '
    f'xmlns:pic="{_SCHEMAS}/drawingml/2006/picture"'
)


def write_docx(path: Path, document: Document) -> None:
    """The same document gives the same bytes."""
    body = Body(document)
    text = body.xml()
    pictures = {f"word/media/{name}.png": png for name, png in body.pictures.items()}
    written = {
        "_rels/.rels": _relationships(
            [
                ("document", f"{_OFFICE}/officeDocument", "word/document.xml"),
                ("core", f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties", "docProps/core.xml"),
            ]
        ),
        "docProps/core.xml": _properties(document),
        "word/document.xml": f"<w:document {_NAMESPACES}><w:body>{text}</w:body></w:document>",
        "word/footer.xml": f"<w:ftr {_NAMESPACES}>{footer(document.footer)}</w:ftr>",
        "word/_rels/document.xml.rels": _relationships(
            [
                *((name, f"{_OFFICE}/{name}", f"{name}.xml") for name in (*_FIXED, "footer")),
                *((name, f"{_OFFICE}/image", f"media/{name}.png") for name in body.pictures),
            ]
        ),
    }
    parts = {
        "[Content_Types].xml": (_PARTS / "content_types.xml").read_bytes(),
        **{name: (_XML + xml).encode() for name, xml in written.items()},
        **{f"word/{name}.xml": (_PARTS / f"{name}.xml").read_bytes() for name in _FIXED},
        **pictures,
    }
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(
                zipfile.ZipInfo(name), data, zipfile.ZIP_STORED if name in pictures else zipfile.ZIP_DEFLATED
            )
        archive.comment = _seal(parts)


def is_as_written(path: Path) -> bool:
    """Whether `write_docx` made the file, and nobody has saved it since."""
    try:
        with zipfile.ZipFile(path) as archive:
            return bool(archive.comment) and archive.comment == _seal(
                {name: archive.read(name) for name in archive.namelist()}
            )
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError):
        return False


def _seal(parts: Mapping[str, bytes]) -> bytes:
    digest = hashlib.sha256()
    for name, data in parts.items():
        digest.update(name.encode() + data)
    return b"microzona " + digest.hexdigest().encode()


def _relationships(links: Sequence[tuple[str, str, str]]) -> str:
    items = "".join(f'<Relationship Id="{name}" Type="{kind}" Target="{target}"/>' for name, kind, target in links)
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{items}</Relationships>'


def _properties(document: Document) -> str:
    return (
        f'<cp:coreProperties xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{escaped(document.title)}</dc:title>'
        f"<dc:subject>{escaped(document.subtitle)}</dc:subject><dc:creator>{escaped(document.author)}</dc:creator>"
        "<dc:language>it-IT</dc:language></cp:coreProperties>"
    )
