"""The surveys as rows of CdI_Tabelle and features of Ind_pu and Ind_ln, with the standard's identifiers."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import Callable

from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry

from ...core import geometry
from ..numbers import is_number, to_number
from . import codes, database, standard, supplement, texts
from .layers import Feature
from .measurements import HELD, GivenSurvey, Value
from .standard import Family, Row, Shapefile, Table

_NOMINAL_HALF_LINE_M = 1.0


@dataclass
class Catalogue:
    istat: str
    document_of: Callable[[GivenSurvey], str | None]
    tables: dict[str, list[Row]] = field(default_factory=lambda: defaultdict(list))
    shapefiles: dict[Shapefile, list[Feature]] = field(default_factory=lambda: defaultdict(list))
    beside: supplement.Layers = field(default_factory=lambda: defaultdict(list))
    as_nominal_lines: list[str] = field(default_factory=list)
    cut_short: list[str] = field(default_factory=list)
    _sites: dict[tuple[float, ...], Row] = field(default_factory=dict)

    def add(self, layer: str, survey: GivenSurvey) -> None:
        """`layer` is that of the supplement. Surveys at one place share a site."""
        identifier, value_ids = None, []
        if survey.fault is None and survey.shape is not None:
            family, shape = self._placed(survey, survey.shape)
            record = self._survey(family, shape, survey)
            value_ids = [self._value(family, record, value) for value in survey.measured]
            identifier = record[family.surveys.identifier]
        self._put_beside(layer, survey, identifier, value_ids)

    def _placed(self, survey: GivenSurvey, shape: BaseGeometry) -> tuple[Family, BaseGeometry]:
        """The standard has each kind of survey as a point or as a line, whichever way the user drew it."""
        as_line, as_point = (codes.survey_kinds(each).get(survey.kind) for each in ("line", "point"))
        if shape.geom_type == "Point" and as_point:
            return standard.POINTS, shape
        if shape.geom_type == "Point":
            self.as_nominal_lines.append(survey.name)
            survey.notes.append("Stendimento non rilevato: la linea è convenzionale, centrata sul punto di misura")
            ends = [(shape.x + side * _NOMINAL_HALF_LINE_M, shape.y) for side in (-1, 1)]
            return standard.LINES, LineString(ends)
        if as_line and (not survey.measured or as_line.parameters):
            return standard.LINES, shape
        if as_line:  # a refraction line holds no values: a vertical on it does
            self._survey(standard.LINES, shape, survey)
        return standard.POINTS, middle_of(shape)

    def _site(self, family: Family, shape: BaseGeometry, survey: GivenSurvey) -> Row:
        xy = [place[:2] for part in geometry.parts(shape) for place in part.coords]
        place = tuple(round(value, 2) for each in xy for value in each)
        if place not in self._sites:
            ends = {"": xy[0]} if family is standard.POINTS else {"a": xy[0], "b": xy[-1]}
            row = {f"{end}coord_{axis}": round(value) for end, at in ends.items() for axis, value in zip("xy", at)}
            row.update(ubicazione_prov=self.istat[:3], ubicazione_com=self.istat[3:])
            site = self._sites[place] = self._numbered(family.sites, row, None, f"{self.istat}{family.letter}")
            self.shapefiles[family.shapefile].append((site, shape))
        site, given = self._sites[place], _in_lower_case(survey.values)
        if family is standard.POINTS:
            site["indirizzo"] = site.get("indirizzo") or self._text(survey, given.get("indirizzo"), 255)
            if is_number(given.get("quota_slm")):
                site.setdefault("quota_slm", to_number(given["quota_slm"]))
        return site

    def _survey(self, family: Family, shape: BaseGeometry, survey: GivenSurvey) -> Row:
        table, name = family.surveys, self._text(survey, survey.name, 20)
        notes = [*([] if name == survey.name else [f"Nome: {survey.name}"]), *survey.notes]
        row = {
            "classe_ind": codes.survey_kinds(family.geometry)[survey.kind].classe,
            "tipo_ind": survey.kind,
            f"{table.identifier}ex": name,
            "note_ind" if family is standard.POINTS else "note_indln": self._text(survey, ". ".join(notes), 255),
            "data_ind": as_date(_in_lower_case(survey.values).get("data_ind")),
            "doc_ind": self.document_of(survey),
        }
        if depths := [each for value in survey.measured for each in (value.top_m, value.bottom_m) if each is not None]:
            row.update(_interval(min(depths), max(depths)))
        return self._numbered(table, row, self._site(family, shape, survey), survey.kind)

    def _value(self, family: Family, survey: Row, value: Value) -> str:
        row = {
            family.parameter: value.code,
            "valore": database.as_text(value.value) if family is standard.POINTS else value.value,
            "attend_mis": value.reliability,
            "note_par": value.note,
            **_interval(value.top_m, value.bottom_m),
        }
        return self._numbered(family.values, row, survey, value.code)[family.values.identifier]

    def _numbered(self, table: Table, row: Row, parent: Row | None, code: str) -> Row:
        """An identifier is the parent's, a code, and the row's own key."""
        rows = self.tables[table.key]
        if parent is not None and table.parent is not None:
            row[table.parent.number] = parent[table.parent.number]
            row[table.parent.identifier] = parent[table.parent.identifier]
            code = parent[table.parent.identifier] + code
        rows.append(row)
        row[table.number], row[table.identifier] = len(rows), f"{code}{len(rows)}"
        return row

    def _text(self, survey: GivenSurvey, text: object, width: int) -> str | None:
        fitted = texts.fitted(str(text or ""), width)
        if fitted != texts.fitted(str(text or ""), 0):
            self.cut_short.append(survey.name)
        return fitted or None

    def _put_beside(self, layer: str, survey: GivenSurvey, record: str | None, value_ids: list[str]) -> None:
        """All but the values that the standard holds."""
        emptied, number = dict.fromkeys(HELD[layer]), len(self.beside[layer]) + 1
        keys = {supplement.SITE: number, supplement.ID: record, supplement.DIGEST: digest(survey.measured)}
        values = {**survey.values, **(emptied if layer == supplement.HVSR and value_ids else {})}
        self.beside[layer].append(({**keys, **values}, survey.shape))
        held = survey.held if record else {}
        rows = [
            {**row, **emptied, supplement.ID: value_ids[held[at]]} if at in held else row
            for at, row in enumerate(survey.rows)
        ]
        is_all_held = list(held) == list(range(len(rows))) and all(
            value is None for row in survey.rows for name, value in row.items() if name not in emptied
        )
        if not is_all_held:
            self.beside[supplement.BY_DEPTH[layer]] += [({supplement.SITE: number, **row}, None) for row in rows]


def middle_of(shape: BaseGeometry) -> Point:
    return shape.interpolate(0.5, normalized=True) if "Line" in shape.geom_type and shape.length else shape.centroid


def digest(values: Iterable[Value]) -> str:
    """Of a survey's values, whatever their order."""
    rounded = sorted((each.code, each.top_m or 0.0, float(database.as_text(each.value))) for each in values)
    return supplement.digest([";".join(f"{code} {top_m:.6g} {value:.6g}" for code, top_m, value in rounded)])


def as_date(value: object) -> str | None:
    """From ISO, or from the day first as in Italy. None for anything else.

    >>> as_date("3/4/2021"), as_date("2021-04-03T10:00"), as_date("31/02/2021")
    ('2021-04-03', '2021-04-03', None)
    """
    found = re.match(r"(\d{4})[-/](\d\d?)[-/](\d\d?)(?!\d)|(\d\d?)[-/.](\d\d?)[-/.](\d{4})(?!\d)", str(value).strip())
    try:
        return found and date(*map(int, found.group(1, 2, 3) if found[1] else found.group(6, 5, 4))).isoformat()
    except ValueError:
        return None


def _interval(top_m: float | None, bottom_m: float | None) -> Row:
    thick_m = None if top_m is None or bottom_m is None else round(bottom_m - top_m, 4)
    return {"prof_top": top_m, "prof_bot": bottom_m, "spessore": thick_m}


def _in_lower_case(values: Row) -> Row:
    return {name.lower(): value for name, value in values.items()}
