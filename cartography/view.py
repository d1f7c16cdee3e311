"""What the sheets of a study show: the whole territory on one page, or the tiles that it takes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ..core.messages import InputError
from .page import PAPERS, Page

MOST_TILES = 150  # ours: a large municipality at 1:5,000 on A1
_OVERLAP_MM = 5.0  # beyond each side of a tile, so that nothing is lost on a seam


@dataclass(frozen=True)
class View:
    page: Page
    crs: QgsCoordinateReferenceSystem
    ground: QgsRectangle
    scale: float
    tiles: tuple[QgsRectangle, ...] = ()  # in rows from the north-west; none where one page is enough

    @property
    def frames(self) -> list[QgsRectangle]:
        """The ground on each page."""
        return [self.page.view(part, self.scale) for part in self.tiles or (self.ground,)]


def view_of(
    territory: Sequence[QgsGeometry], crs: QgsCoordinateReferenceSystem, page: Page, scale: float | None
) -> View:
    """Without a scale, the largest round one at which the territory fits one page."""
    boxes = [shape.boundingBox() for shape in territory]
    ground = QgsRectangle(
        min(box.xMinimum() for box in boxes),
        min(box.yMinimum() for box in boxes),
        max(box.xMaximum() for box in boxes),
        max(box.yMaximum() for box in boxes),
    )
    if scale is None or scale >= page.least_scale(ground):
        return View(page, crs, ground, scale or page.round_scale(ground))
    tiles = _tiles(territory, ground, page, scale)
    if len(tiles) > MOST_TILES:
        enough = (paper for paper in PAPERS if len(_tiles(territory, ground, Page(paper), scale)) <= MOST_TILES)
        raise InputError(
            "At 1:{scale:.0f} on {paper} each map would take over {most} pages. Raise SCALE, leave it empty for one "
            "page, or choose a larger PAPER; the smallest that will do: {larger}.",
            scale=scale,
            paper=page.paper,
            most=MOST_TILES,
            larger=next(enough, "-"),
        )
    return View(page, crs, ground, scale, tuple(tiles))


def _tiles(territory: Sequence[QgsGeometry], ground: QgsRectangle, page: Page, scale: float) -> list[QgsRectangle]:
    """Those of a grid centred on the ground that hold some of it. The search stops at one too many."""
    width_m, height_m = ((side - 2 * _OVERLAP_MM) * scale / 1000 for side in page.map_frame[2:])
    n_columns, n_rows = max(math.ceil(ground.width() / width_m), 1), max(math.ceil(ground.height() / height_m), 1)
    west, north = ground.center().x() - n_columns * width_m / 2, ground.center().y() + n_rows * height_m / 2
    engines = [QgsGeometry.createGeometryEngine(shape.constGet()) for shape in territory]
    for engine in engines:
        engine.prepareGeometry()

    def block(rows: range, columns: range) -> QgsRectangle:
        left, right = (west + width_m * end for end in (columns.start, columns.stop))
        return QgsRectangle(left, north - height_m * rows.stop, right, north - height_m * rows.start)

    def held(rows: range, columns: range) -> Iterator[QgsRectangle]:
        box = QgsGeometry.fromRect(block(rows, columns))
        if not any(engine.intersects(box.constGet()) for engine in engines):
            return
        if len(rows) > 1:
            for half in _halves(rows):
                yield from held(half, columns)
        elif len(columns) > 1:
            for half in _halves(columns):
                yield from held(rows, half)
        else:
            yield block(rows, columns)

    return list(islice(held(range(n_rows), range(n_columns)), MOST_TILES + 1))


def _halves(span: range) -> tuple[range, range]:
    return span[: len(span) // 2], span[len(span) // 2 :]
