"""Fonts, line breaking, and users' words kept literal on a sheet."""

from __future__ import annotations

import re

from qgis.core import QgsLayoutUtils, QgsTextFormat
from qgis.PyQt.QtGui import QFont

FONT_FAMILIES = ["Arial", "Liberation Sans", "Helvetica"]  # all of the same widths; every system has one
MM_PER_POINT = 25.4 / 72


def font(size_pt: float, bold: bool = False) -> QFont:
    face = QFont(FONT_FAMILIES[0])
    face.setPointSizeF(size_pt)
    face.setBold(bold)
    return face


def text_format(face: QFont) -> QgsTextFormat:
    style = QgsTextFormat()
    style.setFont(face)
    style.setFamilies(FONT_FAMILIES)
    style.setSize(face.pointSizeF())
    return style


def literal(text: str) -> str:
    """A layout would run `[% … %]` as an expression, and replace `$CURRENT_DATE`."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda found: f"[% '{found[0]}' %]", text)


def wrap(text: str, face: QFont, width_mm: float) -> list[str]:
    """Lines no wider than this. A word that is wider by itself is cut."""

    def fits(line: str) -> bool:
        return QgsLayoutUtils.textWidthMM(face, line) <= width_mm

    lines = []
    for paragraph in text.splitlines():
        line = ""
        for word in paragraph.split(" "):
            if line and not fits(f"{line} {word}"):
                lines.append(line)
                line = ""
            line = f"{line} {word}" if line else word
            while len(line) > 1 and not fits(line):
                cut = max((length for length in range(1, len(line)) if fits(line[:length])), default=1)
                lines.append(line[:cut])
                line = line[cut:]
        lines.append(line)
    return lines


def italian_number(value: float, decimals: int | None = None) -> str:
    """With a decimal comma and a point between thousands.

    >>> italian_number(25000), italian_number(0.205), italian_number(2, decimals=1)
    ('25.000', '0,205', '2,0')
    """
    text = f"{value:,.10g}" if decimals is None else f"{value:,.{decimals}f}"
    return text.translate(str.maketrans(",.", ".,"))
