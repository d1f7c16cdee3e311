"""A document as a list of blocks. All text is plain: no writer reads markup in it."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Union

TEXT_WIDTH_CM, MOST_PICTURE_HEIGHT_CM = 17.0, 21.5  # on an A4 page
CONTENTS, TO_WRITE, TABLE, FIGURE = "Indice", "Da compilare a cura del geologo", "Tabella", "Figura"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FIGURES = re.compile(r"(?:[-–−+<>≤≥\d.% ]|,\d)*")


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1  # or 2
    on_new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Notice:
    """What the reader must not miss."""

    text: str


@dataclass(frozen=True)
class ToWrite:
    """A marked place for the author's own words, with what belongs there."""

    subject: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Table:
    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]

    @property
    def is_numeric(self) -> list[bool]:
        """For each column, whether to align it right."""
        return [all(_FIGURES.fullmatch(row[column]) for row in self.rows) for column in range(len(self.header))]


@dataclass(frozen=True)
class Picture:
    png: bytes
    most_width_cm: float = TEXT_WIDTH_CM

    @property
    def size_cm(self) -> tuple[float, float]:
        width, height = struct.unpack(">II", self.png[16:24])
        width_cm = min(self.most_width_cm, MOST_PICTURE_HEIGHT_CM * width / height)
        return width_cm, width_cm * height / width


@dataclass(frozen=True)
class Figure:
    caption: str
    pictures: Sequence[Picture]  # side by side


Block = Union[Heading, Paragraph, Notice, ToWrite, Bullets, Table, Figure]


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    author: str
    cover: Sequence[Block]  # under the title, before the contents
    blocks: Sequence[Block]
    footer: str

    def numbered(self) -> Iterator[tuple[str, Block]]:
        """Each block with its number: "2.1" for a heading, "3" for the third table or figure, else empty."""
        chapter = section = tables = figures = 0
        for block in self.blocks:
            if isinstance(block, Heading):
                chapter, section = (chapter + 1, 0) if block.level == 1 else (chapter, section + 1)
                yield f"{chapter}.{section}" if section else str(chapter), block
            elif isinstance(block, Table):
                tables += 1
                yield str(tables), block
            elif isinstance(block, Figure):
                figures += 1
                yield str(figures), block
            else:
                yield "", block

    def headings(self) -> list[tuple[str, Heading]]:
        return [(number, block) for number, block in self.numbered() if isinstance(block, Heading)]


def escaped(text: str) -> str:
    """For the text or an attribute of HTML or XML. One control character would make Word refuse the whole file."""
    text = _NOT_IN_XML.sub(" ", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
