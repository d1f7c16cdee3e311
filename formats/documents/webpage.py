"""A document as one HTML file, with its pictures inside it and no script."""

from __future__ import annotations

import base64
import hashlib
from pathlib import Path

from . import model
from .model import Block, Document, escaped

_STYLE = Path(__file__).with_name("parts") / "page.css"
_SEAL = b"<!-- microzona "


def write_html(path: Path, document: Document) -> None:
    contents = (
        f'<li class="level{heading.level}"><a href="#s{number}">{number} {escaped(heading.text)}</a></li>'
        for number, heading in document.headings()
    )
    lines = (
        '<!DOCTYPE html>\n<html lang="it">\n<head>\n<meta charset="utf-8"/>',
        '<meta name="viewport" content="width=device-width, initial-scale=1"/>',
        f"<title>{escaped(document.subtitle)} – {escaped(document.title)}</title>",
        f"<style>\n{_STYLE.read_text(encoding='utf-8')}</style>\n</head>\n<body>\n<header>",
        f'<h1>{escaped(document.title)}</h1>\n<p class="subtitle">{escaped(document.subtitle)}</p>',
        *(_block("", block) for block in document.cover),
        f'</header>\n<nav>\n<h2>{model.CONTENTS}</h2>\n<ul class="contents">',
        *contents,
        "</ul>\n</nav>\n<main>",
        *(_block(number, block) for number, block in document.numbered()),
        f"</main>\n<footer>{escaped(document.footer)}</footer>\n</body>\n</html>\n",
    )
    page = "\n".join(lines).encode()
    path.write_bytes(page + _seal(page))


def is_as_written(path: Path) -> bool:
    """Whether `write_html` made the file, and nobody has changed it since."""
    page, mark, rest = path.read_bytes().rpartition(_SEAL)
    return mark + rest == _seal(page)


def _seal(page: bytes) -> bytes:
    return _SEAL + hashlib.sha256(page).hexdigest().encode() + b" -->\n"


def _text(text: str) -> str:
    return "<br/>".join(map(escaped, text.splitlines()))


def _block(number: str, block: Block) -> str:
    if isinstance(block, model.Heading):
        tag, kind = f"h{block.level + 1}", ' class="page"' * block.on_new_page
        return f'<{tag} id="s{number}"{kind}>{number} {_text(block.text)}</{tag}>'
    if isinstance(block, model.Notice):
        return f'<p class="notice">{_text(block.text)}</p>'
    if isinstance(block, model.ToWrite):
        return f'<p class="to-write">[{model.TO_WRITE}: {_text(block.subject)}]</p>'
    if isinstance(block, model.Bullets):
        return "<ul>" + "".join(f"<li>{_text(item)}</li>" for item in block.items) + "</ul>"
    if isinstance(block, model.Table):
        return _table(number, block)
    if isinstance(block, model.Figure):
        pictures = "".join(_picture(picture, block.caption) for picture in block.pictures)
        caption = f"{model.FIGURE} {number} – {_text(block.caption)}" if block.caption else ""
        return f"<figure>{pictures}<figcaption>{caption}</figcaption></figure>"
    return f"<p>{_text(block.text)}</p>"


def _picture(picture: model.Picture, caption: str) -> str:
    percent, data = 100 * picture.size_cm[0] / model.TEXT_WIDTH_CM, base64.b64encode(picture.png).decode()
    return f'<img alt="{escaped(caption)}" style="width:{percent:.1f}%" src="data:image/png;base64,{data}"/>'


def _table(number: str, table: model.Table) -> str:
    kinds = [' class="number"' * is_numeric for is_numeric in table.is_numeric]
    header = "".join(f'<th scope="col"{kind}>{_text(text)}</th>' for kind, text in zip(kinds, table.header))
    rows = "\n".join(
        "<tr>" + "".join(f"<td{kind}>{_text(text)}</td>" for kind, text in zip(kinds, row)) + "</tr>"
        for row in table.rows
    )
    return (
        f"<table>\n<caption>{model.TABLE} {number} – {_text(table.caption)}</caption>\n"
        f"<thead><tr>{header}</tr></thead>\n<tbody>\n{rows}\n</tbody>\n</table>"
    )
