"""Where things go on a sheet, and the scale at which the ground fits."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from qgis.core import QgsLayoutItem, QgsLayoutPoint, QgsLayoutSize, QgsRectangle

PAPERS = {"A4": (297.0, 210.0), "A3": (420.0, 297.0), "A2": (594.0, 420.0), "A1": (841.0, 594.0), "A0": (1189.0, 841.0)}
_ROUND_SCALES = (1, 1.5, 2, 2.5, 5, 7.5, 10)
_BREATHING_ROOM = 1.03


class Box(NamedTuple):
    """In mm from the top left corner of the page."""

    x: float
    y: float
    width: float
    height: float

    def lowered(self, by_mm: float) -> Box:
        return self._replace(y=self.y + by_mm)

    def place(self, item: QgsLayoutItem) -> None:
        item.attemptMove(QgsLayoutPoint(self.x, self.y))
        item.attemptResize(QgsLayoutSize(self.width, self.height))


@dataclass(frozen=True)
class Page:
    """A landscape page: the map on the left, and a panel with everything else on the right."""

    paper: str

    @property
    def size_mm(self) -> tuple[float, float]:
        return PAPERS[self.paper]

    @property
    def zoom(self) -> float:
        """Size of the lettering beside that on A3. It grows more slowly than the paper."""
        return (self.size_mm[0] / PAPERS["A3"][0]) ** 0.6

    @property
    def panel(self) -> Box:
        margin, width = 10 * self.zoom, 108 * self.zoom
        return Box(self.size_mm[0] - margin - width, margin, width, self.size_mm[1] - 2 * margin)

    @property
    def map_frame(self) -> Box:
        margin = 15 * self.zoom  # leaves room for the coordinates
        return Box(margin, margin, self.panel.x - margin - 8 * self.zoom, self.size_mm[1] - 2 * margin)

    def least_scale(self, ground: QgsRectangle) -> float:
        """The denominator at which the ground just fills the frame."""
        return 1000 * max(ground.width() / self.map_frame.width, ground.height() / self.map_frame.height)

    def round_scale(self, ground: QgsRectangle) -> int:
        least = max(_BREATHING_ROOM * self.least_scale(ground), 1000.0)
        decade = 10 ** math.floor(math.log10(least))
        return round(next(step * decade for step in _ROUND_SCALES if step * decade >= least))

    def view(self, ground: QgsRectangle, scale: float) -> QgsRectangle:
        """What the frame shows at this scale, centred on the ground."""
        half_width, half_height = self.map_frame.width * scale / 2000, self.map_frame.height * scale / 2000
        x, y = ground.center().x(), ground.center().y()
        return QgsRectangle(x - half_width, y - half_height, x + half_width, y + half_height)
