"""One patch of a microzone."""

from __future__ import annotations

from dataclasses import dataclass, field

from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from . import codes
from .patches import GroundClass

TOO_FAR = "not assessed: too far from any velocity survey"
NO_SURVEY_IN_UNIT = "not assessed: no velocity survey in this geological unit"


@dataclass(frozen=True)
class GeologicalUnit:
    name: str | None
    ground: BaseGeometry
    lithology: str | None = None  # SRAI's Tipo_gt


@dataclass(frozen=True)
class Microzone:
    """Without a class it is not assessed, and `why_not` says why."""

    polygon: Polygon
    ground: GroundClass | None
    values: dict[str, float] = field(default_factory=dict)  # vs30_ms, h_m, vsh_ms and f0_hz
    unit: GeologicalUnit | None = None
    why_not: str = TOO_FAR
    is_given: bool = False  # the geologist drew and coded it

    @property
    def unit_name(self) -> str | None:
        return self.unit.name if self.unit else None

    @property
    def mapped_bedrock_code(self) -> int | None:
        """The code of a stable zone, if the geological map says what rock this is."""
        return codes.bedrock_code(self.unit.lithology) if self.unit else None
