"""The two forms of a report, read back by parsers that share nothing with the writers."""

import zipfile
from dataclasses import dataclass, field
from html.parser import HTMLParser
from xml.etree import ElementTree

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


@dataclass
class Read:
    paragraphs: list = field(default_factory=list)  # outside the tables, with headings and captions
    tables: dict = field(default_factory=dict)  # by caption without its number; the header is the first row
    n_pictures: int = 0

    @property
    def text(self):
        return "\n".join([*self.paragraphs, *(cell for rows in self.tables.values() for row in rows for cell in row)])

    def rows(self, caption):
        """By their first cell, each by the header."""
        header, *rows = self.tables[caption]
        return {row[0]: dict(zip(header, row)) for row in rows}

    def zone(self, code):
        return dict(self.tables[f"Zona {code}: caratteristiche"])


def figure(text):
    return float(text.replace(".", "").replace(",", "."))


def _words(element):
    return "".join(each.text or "" if each.tag == W + "t" else "\n" * (each.tag == W + "br") for each in element.iter())


def read_docx(path):
    with zipfile.ZipFile(path) as archive:
        body = ElementTree.fromstring(archive.read("word/document.xml"))[0]
    read = Read(n_pictures=len(list(body.iter(W + "drawing"))))
    for block in body:
        if block.tag == W + "p":
            read.paragraphs.append(_words(block))
        elif block.tag == W + "tbl":
            rows = [[_words(cell) for cell in row.iter(W + "tc")] for row in block.iter(W + "tr")]
            read.tables[read.paragraphs[-1].partition(" – ")[2]] = rows
    return read


class _Page(HTMLParser):
    def __init__(self):
        super().__init__()
        self.read, self.tags, self._text = Read(), set(), ""

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.read.n_pictures += tag == "img"
        self._text = self._text + "\n" if tag == "br" else ""
        if tag == "tr":
            self._rows.append([])

    def handle_data(self, data):
        self._text += data

    def handle_endtag(self, tag):
        if tag in ("td", "th"):
            self._rows[-1].append(self._text)
        elif tag in ("p", "li", "h1", "h2", "h3", "caption", "figcaption"):
            self.read.paragraphs.append(self._text)
        if tag == "caption":
            self._rows = self.read.tables[self._text.partition(" – ")[2]] = []


def read_html(path):
    """Also the tags that it uses."""
    page = _Page()
    page.feed(path.read_text(encoding="utf-8"))
    return page.read, page.tags
