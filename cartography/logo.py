"""The logo of the title block. It is kept inside the project, so the folder can be moved."""

from __future__ import annotations

import base64
from dataclasses import dataclass
from pathlib import Path

from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, Qt
from qgis.PyQt.QtGui import QImage, QImageReader
from qgis.PyQt.QtSvg import QSvgRenderer

from ..core.messages import InputError

_MOST_PIXELS = 700  # a side: over 300 dpi on A0
_MOST_SVG_BYTES = 2_000_000  # each layout holds a copy


@dataclass(frozen=True)
class Picture:
    data: bytes
    is_svg: bool
    aspect: float  # width over height

    @property
    def embedded(self) -> str:
        return "base64:" + base64.b64encode(self.data).decode()


def read_logo(path: Path) -> Picture:
    """Known by its contents, whatever its name ends in."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(
            "LOGO: {file} cannot be read: {cause}. Check the path.", file=path, cause=error.strerror
        ) from error
    if b"<svg" in data and not data.startswith((b"\x89PNG", b"\xff\xd8")):
        size = QSvgRenderer(QByteArray(data)).viewBoxF()
        if not size.isEmpty() and len(data) <= _MOST_SVG_BYTES:
            return Picture(data, True, size.width() / size.height())
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    image = QImage() if data.startswith(b"%PDF") else reader.read()
    if image.isNull():
        raise InputError("LOGO: {file} is no picture that can be read. Give a PNG, JPEG or SVG file.", file=path.name)
    if max(image.width(), image.height()) > _MOST_PIXELS:
        image = image.scaled(
            _MOST_PIXELS, _MOST_PIXELS, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        )
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")
    return Picture(bytes(buffer.data()), False, image.width() / image.height())
