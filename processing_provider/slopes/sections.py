"""The sections of `slopestability`, from the rows of their lines and soils."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, Message, listed
from ...core.slope import lines as drawing
from ...core.slope.analysis import Scope
from ...core.slope.evidence import Doubt
from ...core.slope.section import Crack, Line, Load, Section
from ...core.slope.soils import Material, Soil
from ...formats.flags import is_unknown_word, to_flag
from ...formats.namesakes import namesakes
from ..framework.naming import fitting_names
from ..framework.parameters import LINES as LINE_LAYERS
from ..framework.parameters import TABLE, Choice, Features, Field, Number, Switch
from ..framework.plane import line_parts
from ..framework.run import Run
from ..framework.sites import SiteStep
from ..framework.table import Table
from . import section_soils

LINES = Features("LINES", "Section lines, as distance and elevation", types=(LINE_LAYERS,))
SOILS = Features("SOILS", "Soils of the sections", types=(TABLE,), is_of_soils=True)
DRAINAGE = Choice("DRAINAGE", "Drainage", 0, options=("Drained", "Undrained"))
FACTORED = Switch("PARTIAL_FACTORS", "Divide c' and tan φ' by 1.25, and cu by 1.4", False)
CRACK_DEPTH = Number("CRACK_DEPTH", "Depth of a tension crack (m)", 0.0, advanced=True, most=100)
CRACK_WATER = Number("CRACK_WATER", "Share of the crack that holds water (%)", 0.0, advanced=True, most=100)
CUT_AT_GROUND = Switch("CUT_AT_GROUND", "Cut off base lines that rise above the ground", False, advanced=True)
SECTION_ID = Field("SECTION_ID_FIELD", "Field of the section's name", "section_id", of="LINES")
ROLE = Field("ROLE_FIELD", "Field of the line's role", "role", of="LINES")
UNIT = Field("UNIT_FIELD", "Field of the unit that a base closes below", "unit", of="LINES")
LOAD = Field("LOAD_FIELD", "Field of the surcharge (kPa)", "load_kpa", of="LINES")
SOIL_SECTION = Field("SOIL_SECTION_FIELD", "Field of the section's name in the soils", "section_id", of="SOILS")
SOIL_UNIT = Field("SOIL_UNIT_FIELD", "Field of the unit in the soils", "unit", of="SOILS")
STAYS_DRAINED = Field("DRAINED_FIELD", "Field that keeps a unit drained", "drained", of="SOILS")
PROPERTIES = tuple(
    Field(name, label, default, of="SOILS")
    for name, label, default in (
        ("GAMMA_FIELD", "Field of the unit weight (kN/m³)", "gamma_knm3"),
        ("GSAT_FIELD", "Field of the saturated unit weight (kN/m³)", "gsat_knm3"),
        ("C_FIELD", "Field of c' (kPa)", "c_kpa"),
        ("PHI_FIELD", "Field of φ' (°)", "phi_deg"),
        ("CU_FIELD", "Field of cu (kPa)", "cu_kpa"),
        ("VS_FIELD", "Field of Vs (m/s)", "vs_ms"),
        ("G_FIELD", "Field of the secant shear modulus (MPa)", "g_mpa"),
        ("PI_FIELD", "Field of the plasticity index", "pi"),
        ("LOSS_FIELD", "Field of the strength lost in the shock (%)", "loss_pct"),
    )
)
OPTIONS = (FACTORED, CRACK_DEPTH, CRACK_WATER, CUT_AT_GROUND)
FIELDS = (SECTION_ID, ROLE, UNIT, LOAD, SOIL_SECTION, SOIL_UNIT, *PROPERTIES, STAYS_DRAINED)
_ROLES = {
    "ground": ("terreno", "profilo", "topografia"),
    "water": ("falda", "acqua"),
    "base": ("letto", "strato"),
    "load": ("surcharge", "carico", "sovraccarico"),
    "slip": ("scorrimento",),
    "centres": ("centers", "centri"),
}
_ROLE_OF = {word: role for role, words in _ROLES.items() for word in (role, *words)}
_MOST_LOAD_KPA = 5000.0  # ours


@dataclass(frozen=True)
class Drawn:
    section: Section
    soils: list[Soil]
    scope: Scope
    doubts: tuple[Doubt, ...] = ()


class Sections:
    """`step` has a row for each, with the fields of its ground line."""

    def __init__(self, run: Run) -> None:
        self._run, self._table = run, run.table(LINES)
        table = self._table
        if table.geometries is None:
            raise InputError("{table} has no lines. A CSV file needs them in a column named WKT.", table=table.title)
        self._parts = [line_parts(shape, table) for shape in table.geometries]
        self._roles = [(text or "").lower() for text in table.texts(run.column(table, ROLE, required=True))]
        self._units = table.texts(run.column(table, UNIT))
        self._respelled: dict[str, list[str]] = {}  # by a name that is no section's, those that it may stand for
        self._rows = self._by_section()
        self.names = list(self._rows)
        grounds = [
            min(rows, key=lambda row: _ROLE_OF.get(self._roles[row]) != "ground") for rows in self._rows.values()
        ]
        of_a_line = ("fid", "wkt", *(run[each].lower() for each in (ROLE, UNIT, LOAD)))
        own = replace(table.at_rows(grounds).without(of_a_line), geometries=None)
        self.step = SiteStep.start(run, own.with_results({"section_id": self.names}))
        self.step.id_column = self.step.table.find("section_id")
        self._load_kpa, self._load_faults = run.numbers_and_faults(table, LOAD, required=False)
        self._soils = self._read_soils()
        self._tell_of_respellings()

    def numbers(self, field: Field) -> Floats:
        """A value for each section, which any of its lines may carry. A section without one fails."""
        values, faults = self._run.numbers_and_faults(self._table, field, required=True)
        found = np.full(len(self.names), np.nan)
        for number, rows in enumerate(self._rows.values()):
            given = np.unique(values[rows][np.isfinite(values[rows])])
            if fault := next((faults[row] for row in rows if row in faults), None):
                self.step.findings.fail(number, "{fault}", fault=fault)
            elif len(given) == 1:
                found[number] = given[0]
            else:
                template = (
                    "its lines differ in {field}: give them one value" if given.size else "{field} is empty: give it"
                )
                self.step.findings.fail(number, template, field=self._run[field])
        return found

    def readings(self, number: int, notes: list[Message]) -> list[Drawn]:
        """The section as drawn: in two ways, if its names do not tell which of its two soils lies above the other."""
        run, rows_of = self._run, defaultdict(list)
        for row in self._rows[self.names[number]]:
            if self._roles[row] not in _ROLE_OF:
                template = "row {row} has the role '{role}': give one of {roles}"
                raise InputError(template, row=row + 1, role=self._roles[row], roles=listed(_ROLES))
            if not self._parts[row]:
                raise InputError("row {row} has no line: draw it, or remove the row", row=row + 1)
            rows_of[_ROLE_OF[self._roles[row]]].append(row)
        if (ground := self._only_line(rows_of["ground"], Message("the ground line"))) is None:
            raise InputError("it has no ground line: give one with the role 'ground'")
        water = self._only_line(rows_of["water"], Message("the water line"))
        own = self._soils[self.names[number]]
        shared = section_soils.spelled_as_own(self._soils[None], own)
        bases = self._bases(rows_of["base"], own, shared, notes)
        bases = drawing.stacked(ground, bases, run[CUT_AT_GROUND], notes)
        stacks = section_soils.stacks(bases, own, shared, notes)
        section = Section(
            ground,
            self._materials(stacks[0].soils),
            tuple(base.line for base in bases),
            None if water is None else drawing.water_across(water, ground, notes),
            tuple(load for row in rows_of["load"] for load in self._loads(row, ground)),
            Crack(run[CRACK_DEPTH], run[CRACK_WATER] / 100),
        )
        notes += drawing.remarks(section, stacks[0].soils, run[DRAINAGE] == 1)
        slips = [each for row in rows_of["slip"] for each in self._lines([row], Message("the slip line"))]
        corners = [part for row in rows_of["centres"] for part in self._parts[row]]
        box = (*np.concatenate(corners).min(axis=0), *np.concatenate(corners).max(axis=0)) if corners else None
        scope = Scope(drawn=slips, centres=box)
        return [
            Drawn(replace(section, materials=self._materials(soils)), soils, scope, doubts) for soils, doubts in stacks
        ]

    def _materials(self, soils: list[Soil]) -> tuple[Material, ...]:
        return tuple(soil.material(self._run[DRAINAGE] == 1, self._run[FACTORED]) for soil in soils)

    def _by_section(self) -> dict[str, list[int]]:
        names = self._table.texts(self._run.column(self._table, SECTION_ID, required=True))
        grounded = [name for name, role in zip(names, self._roles) if name and _ROLE_OF.get(role) == "ground"]
        names = self._as_spelled(names, grounded)
        rows: dict[str, list[int]] = {name: [] for name in names if name}
        for row, name in enumerate(names):
            if name is None and not (self._parts[row] or self._roles[row]):
                continue
            if name is None and len(rows) != 1:
                template = "{table}, row {row} belongs to no section. Write its section in {field}."
                raise InputError(template, table=self._table.title, row=row + 1, field=self._run[SECTION_ID])
            rows[name or next(iter(rows))].append(row)
        if not rows:
            raise InputError("{table} has only empty rows. Draw the sections in it.", table=self._table.title)
        return rows

    def _as_spelled(self, names: list[str | None], sections: list[str]) -> list[str | None]:
        """Each name as the one section that it stands for spells it."""
        found = {name: namesakes(name, sections) for name in dict.fromkeys(names) if name}
        self._respelled.update({name: others for name, others in found.items() if others != [name]})
        return [found[name][0] if name and len(found[name]) == 1 else name for name in names]

    def _tell_of_respellings(self) -> None:
        findings = self.step.findings
        for name, sections in sorted(self._respelled.items()):
            for number in map(self.names.index, sections):
                if len(sections) == 1:
                    findings.note(number, "the rows of the section '{name}' are taken as its own", name=name)
                else:
                    template = "the rows of '{name}' could belong to any of {sections}: write one of these names"
                    findings.fail(number, template, name=name, sections=listed(f"'{each}'" for each in sections))

    def _read_soils(self) -> dict[str | None, list[Soil]]:
        """Those with no section serve every section."""
        run, table = self._run, self._run.table(SOILS)
        read = {each.default: run.numbers_and_faults(table, each, required=False) for each in PROPERTIES}
        units = fitting_names(run, table, SOIL_UNIT, self._units)
        sections = self._as_spelled(table.texts(run.column(table, SOIL_SECTION)), self.names)
        if run.column(table, SOIL_SECTION) is None:
            self._check_serves_all(table)
        names, drained = table.texts(table.find("name")), table.values(run.column(table, STAYS_DRAINED))
        soils: dict[str | None, list[Soil]] = defaultdict(list)
        for row, (section, unit) in enumerate(zip(sections, units)):
            values = {field: float(numbers[row]) for field, (numbers, _) in read.items()}
            own_faults = [faults[row] for _, faults in read.values() if row in faults]
            if is_unknown_word(drained[row], "drained"):  # either answer may be the stronger soil
                template = "{table}, row {row}: drained is '{text}', which is neither yes nor no. Write 1 or 0"
                own_faults.append(Message(template, table=table.title, row=row + 1, text=drained[row]))
            for fault in own_faults:
                for number in (number for number, name in enumerate(self.names) if section in (name, None)):
                    self.step.findings.fail(number, "{fault}", fault=fault)
            if unit or np.isfinite(list(values.values())).any():
                is_drained = to_flag(drained[row], "drained") is True
                soils[section].append(Soil(unit or "", **values, stays_drained=is_drained, name=names[row] or ""))
        return soils

    def _check_serves_all(self, soils: Table) -> None:
        """Under another header, one section's soils would be taken for another's."""
        known = {self._run.column(soils, each) for each in (SOIL_UNIT, STAYS_DRAINED, *PROPERTIES)} | {
            soils.find("fid")
        }
        for column in (column for column in range(len(soils.fields)) if column not in known):
            values = [text for text in soils.texts(column) if text]
            is_a_count = len(set(values)) == len(values) and all(text.isdigit() for text in values)
            named = {section for text in set(values) for section in namesakes(text, self.names)}
            if len(named) > 1 and not is_a_count:
                template = "{table}: the field '{field}' names sections. Choose it in SOIL_SECTION_FIELD, or remove it."
                raise InputError(template, table=soils.title, field=soils.names[column])

    def _lines(self, rows: list[int], name: Message) -> list[Line]:
        return [drawing.as_line(xy, name) for xy in drawing.joined([part for row in rows for part in self._parts[row]])]

    def _only_line(self, rows: list[int], name: Message) -> Line | None:
        if len(lines := self._lines(rows, name)) > 1:
            raise InputError(
                "{line} is in {count} separate pieces: keep one, or join them", line=name, count=len(lines)
            )
        return lines[0] if lines else None

    def _bases(self, rows: list[int], own: list[Soil], shared: list[Soil], notes: list[Message]) -> list[drawing.Base]:
        rows_of, order = defaultdict(list), [soil.unit.lower() for soil in (*own, *shared)]
        spelled = section_soils.units_as_in_soils([self._units[row] or "" for row in rows], own, shared, notes)
        for row in rows:
            if not (unit := self._units[row]):
                raise InputError("the base in row {row} has no unit: give the one that it closes below", row=row + 1)
            rows_of[spelled[unit]].append(row)
        units = sorted(rows_of, key=lambda unit: [*order, unit.lower()].index(unit.lower()))
        named = ((unit, Message("the base of unit '{unit}'", unit=unit)) for unit in units)
        return [drawing.Base(unit, line) for unit, name in named for line in self._lines(rows_of[unit], name)]

    def _loads(self, row: int, ground: Line) -> list[Load]:
        if row in self._load_faults:
            raise InputError("{fault}", fault=self._load_faults[row])
        if not 0 <= self._load_kpa[row] <= _MOST_LOAD_KPA:
            template = "the load in row {row} needs its {field}, from 0 to {most:g}"
            raise InputError(template, row=row + 1, field=self._run[LOAD], most=_MOST_LOAD_KPA)
        spans_m = [np.clip((part[:, 0].min(), part[:, 0].max()), *ground.x[[0, -1]]) for part in self._parts[row]]
        if any(end - start <= 0 for start, end in spans_m):
            raise InputError("the load in row {row} covers no ground: draw it along the ground", row=row + 1)
        return [Load(float(start), float(end), float(self._load_kpa[row])) for start, end in spans_m]
