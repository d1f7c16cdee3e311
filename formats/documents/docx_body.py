"""The blocks of a document as WordprocessingML. Word wants the children of each element in the schema's order."""

from __future__ import annotations

from collections.abc import Sequence

from . import model
from .model import Block, Document, escaped

_TEXT_WIDTH_TWIPS, _EMU_PER_CM = 9638, 360_000
_CHARACTER_TWIPS, _CELL_MARGINS_TWIPS = 100, 170
_LONGEST_WORD, _LONGEST_LINE, _ROWS_KEPT_TOGETHER = 22, 70, 12
_KEEP, _NEW_PAGE = "<w:keepNext/>", "<w:pageBreakBefore/>"
_CENTRED = '<w:jc w:val="center"/>'
_TAB = "<w:r><w:tab/></w:r>"
_UPDATE = "Per avere i numeri di pagina: clic destro sull’indice, poi Aggiorna."
_A4_WITH_FOOTER = (
    '<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>'
    '<w:pgMar w:top="1134" w:right="1134" w:bottom="1247" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/>'
    "<w:titlePg/></w:sectPr>"
)


class Body:
    def __init__(self, document: Document) -> None:
        self._document = document
        self.pictures: dict[str, bytes] = {}  # by the name under which the text refers to each
        self._bookmarks = {number: place for place, (number, _) in enumerate(document.headings(), start=1)}

    def xml(self) -> str:
        document = self._document
        cover = (
            _paragraph("Cover", _run(block.text)) if isinstance(block, model.Paragraph) else self._block("", block)
            for block in document.cover
        )
        return "\n".join(
            (
                _paragraph("Title", _run(document.title)),
                _paragraph("Subtitle", _run(document.subtitle)),
                *cover,
                self._contents(),
                *(self._block(number, block) for number, block in document.numbered()),
                _paragraph("BodyText", ""),  # a document may not end in a table
                _A4_WITH_FOOTER,
            )
        )

    def _bookmark(self, number: str) -> str:
        return f"_Toc9{self._bookmarks[number]:08d}"

    def _contents(self) -> str:
        """A field with its entries filled in. Only the program that lays out the pages can number them."""
        headings, entries = self._document.headings(), []
        for place, (number, heading) in enumerate(headings):
            bookmark = self._bookmark(number)
            runs = _run(number) + _TAB + _run(heading.text) + _TAB + _field(f"PAGEREF {bookmark} \\h", "")
            start = _field_start('TOC \\o "1-2" \\h \\z \\u') if place == 0 else ""
            link = f'<w:hyperlink w:anchor="{bookmark}">{runs}</w:hyperlink>'
            entries.append(_paragraph(f"TOC{heading.level}", start + link))
        entries.append(_paragraph("ToWrite", _run(_UPDATE) + _mark("end")))  # it goes as the field is updated
        return (
            _paragraph("TOCHeading", _run(model.CONTENTS))
            + '<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/>'
            + f"</w:docPartObj></w:sdtPr><w:sdtContent>{''.join(entries)}</w:sdtContent></w:sdt>"
        )

    def _block(self, number: str, block: Block) -> str:
        if isinstance(block, model.Heading):
            place = self._bookmarks[number]
            start = f'<w:bookmarkStart w:id="{place}" w:name="{self._bookmark(number)}"/>'
            runs = f'{start}{_run(block.text)}<w:bookmarkEnd w:id="{place}"/>'
            return _paragraph(f"Heading{block.level}", runs, _NEW_PAGE * (block.on_new_page or place == 1))
        if isinstance(block, model.Notice):
            return _paragraph("Notice", _run(block.text))
        if isinstance(block, model.ToWrite):
            return _paragraph("ToWrite", _run(f"[{model.TO_WRITE}: {block.subject}]"))
        if isinstance(block, model.Bullets):
            return "".join(_paragraph("ListBullet", _run(item)) for item in block.items)
        if isinstance(block, model.Table):
            return _caption(model.TABLE, number, block.caption, _KEEP) + _table(block)
        if isinstance(block, model.Figure):
            pictures = _paragraph("Picture", "".join(self._picture(each, block.caption) for each in block.pictures))
            return pictures + (_caption(model.FIGURE, number, block.caption, _CENTRED) if block.caption else "")
        return _paragraph("BodyText", _run(block.text), _KEEP * block.text.endswith(":"))

    def _picture(self, picture: model.Picture, description: str) -> str:
        number = len(self.pictures) + 1
        name = f"picture{number}"
        self.pictures[name] = picture.png
        size = 'cx="{:.0f}" cy="{:.0f}"'.format(*(side_cm * _EMU_PER_CM for side_cm in picture.size_cm))
        return (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
            f'<wp:docPr id="{number}" name="{name}" descr="{escaped(description)}"/>'
            '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
            '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
            f'<pic:nvPicPr><pic:cNvPr id="{number}" name="{name}.png"/><pic:cNvPicPr/></pic:nvPicPr>'
            f'<pic:blipFill><a:blip r:embed="{name}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )


def footer(text: str) -> str:
    pages = _run("Pagina ") + _field("PAGE", "1") + _run(" di ") + _field("NUMPAGES", "1")
    return _paragraph("Footer", _run(text) + _TAB + pages)


def _run(text: str, properties: str = "") -> str:
    lines = "<w:br/>".join(f'<w:t xml:space="preserve">{escaped(line)}</w:t>' for line in text.splitlines())
    return f"<w:r>{properties}{lines}</w:r>"


def _paragraph(style: str, runs: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'


def _mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _field_start(instruction: str) -> str:
    return (
        f'{_mark("begin")}<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>{_mark("separate")}'
    )


def _field(instruction: str, shown: str) -> str:
    return _field_start(instruction) + _run(shown) + _mark("end")


def _caption(kind: str, number: str, text: str, properties: str = "") -> str:
    """Numbered by a field, so that the author's own tables and figures fall into the sequence."""
    runs = _run(f"{kind} ") + _field(f"SEQ {kind} \\* ARABIC", number) + _run(f" – {text}")
    return _paragraph("Caption", runs, properties)


def _table(table: model.Table) -> str:
    widths, styles = _widths(table), ["CellNumber" if is_numeric else "Cell" for is_numeric in table.is_numeric]
    is_short = len(table.rows) <= _ROWS_KEPT_TOGETHER

    def row(texts: Sequence[str], is_header: bool, is_last: bool) -> str:
        shade = '<w:shd w:val="clear" w:color="auto" w:fill="DDE4F0"/>' * is_header
        keep, bold = _KEEP * (is_header or (is_short and not is_last)), "<w:rPr><w:b/></w:rPr>" * is_header
        cells = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shade}</w:tcPr>'
            f"{_paragraph(style, _run(text, bold), keep)}</w:tc>"
            for text, width, style in zip(texts, widths, styles)
        )
        whole = "<w:cantSplit/>" * (sum(map(len, texts)) < 600)
        return f"<w:tr><w:trPr>{whole}{'<w:tblHeader/>' * is_header}</w:trPr>{cells}</w:tr>"

    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    rows = "\n".join(row(texts, False, place == len(table.rows)) for place, texts in enumerate(table.rows, start=1))
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
        f"{row(table.header, True, False)}{rows}</w:tbl>"
    )


def _widths(table: model.Table) -> list[int]:
    """Each column gets room for its longest word. What is left goes to those with the longest texts."""
    least, wanted = [], []
    for header, *cells in zip(table.header, *table.rows):
        word = max((len(word) for text in {header, *cells} for word in text.split(" ")), default=1)
        least.append(_CELL_MARGINS_TWIPS + _CHARACTER_TWIPS * min(word, _LONGEST_WORD))
        line = max(len(header) * 0.6, *map(len, cells), 0)
        wanted.append(max(min(line, _LONGEST_LINE) - word, 0) + 2)
    spare = _TEXT_WIDTH_TWIPS - sum(least)
    shares = wanted if spare > 0 else least
    return [int(width + spare * share / sum(shares)) for width, share in zip(least, shares)]
