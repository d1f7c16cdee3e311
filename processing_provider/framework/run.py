"""One run of an algorithm: its values, its inputs as tables, and the outputs that it has ready."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsMapLayer, QgsWkbTypes

from ...core.arrays import Floats
from ...core.messages import InputError, Message, listed
from ...formats.cell_text import FORMULA_GUARDS
from ...formats.flags import CAUTIOUS, cautious_flag, unknown_words
from ...formats.headed_tables import foreign_unit
from ...formats.numbers import downward, without_voids
from ...formats.percents import one_percent
from ...formats.raster import Raster
from ...formats.soil_tables import Wanted
from ...formats.staging import Staging
from ...formats.tables.vocabulary import to_own_unit
from . import history, plain_tables
from .dem import DemSource
from .layer_files import LayerFile
from .log import Log
from .parameters import TABLE, Destination, Features, Field, Parameter
from .plane import Plane
from .provenance import Provenance, version
from .source import Source
from .table import Table

_WITHOUT_IMPORTER = ("SOILS", "SOIL_CURVES", "LINES", "TARGET")


@dataclass(frozen=True)
class StyledTable:
    table: Table
    style: str | None  # of `cartography.styles.STYLES`


@dataclass(frozen=True)
class StyledRaster:
    raster: Raster
    style: str  # of `cartography.raster_styles`


@dataclass(frozen=True)
class StoredLayer:
    """A layer of a folder of results, for Processing to add to the project when the run ends."""

    source: str
    title: str
    style: str | None
    provenance: Provenance


@dataclass
class Run:
    algorithm: str
    method: str
    values: dict[str, Any]
    parameters: tuple[Parameter, ...]
    log: Log
    transform_context: QgsCoordinateTransformContext
    staging: Staging = field(default_factory=Staging)
    facts: dict[str, str] = field(default_factory=dict)
    # By output name: a table, a raster, a function that writes a file at a path, or a plain value.
    outputs: dict[str, Any] = field(default_factory=dict)
    to_load: list[StoredLayer] = field(default_factory=list)
    # What QGIS allows only on its main thread, such as layouts. It runs last.
    main_thread_work: Callable[[], None] | None = None
    warnings: list[Message] = field(default_factory=list)
    earlier_steps: list[history.Step] = field(default_factory=list)  # that made its inputs

    def __post_init__(self) -> None:
        self.log = replace(self.log, records=(*self.log.records, self.warnings))

    def __getitem__(self, parameter: Parameter) -> Any:
        return self.values[parameter.name]

    @property
    def decimal_mark(self) -> str | None:
        return (None, ".", ",")[self.values.get("DECIMAL_MARK") or 0]

    def table(self, parameter: Features) -> Table:
        """The input, read once. It may not be empty."""
        table = self._read(parameter)
        if not table.n_rows:
            raise InputError(
                "{table} has no features. Check the layer, its filter and its selection.", table=table.title
            )
        return table

    def optional_table(self, parameter: Features) -> Table | None:
        """None if it was not given. An empty one counts as not given, and the log says so."""
        if self[parameter] is None:
            return None
        table = self._read(parameter)
        if not table.n_rows:
            self.log.warn(
                "{table} has no features, and is left out. Check its filter and its selection.", table=table.title
            )
        return table if table.n_rows else None

    def column(self, table: Table, parameter: Field, required: bool = False) -> int | None:
        """The field that a parameter names. One that the user chose must be there; a default, only if required."""
        name = self[parameter]
        column = None if name is None else table.find(name)
        if column is None and (required or name != parameter.default):
            raise InputError(
                "{table} has no field '{field}'. Add it, or choose the right one in {parameter}. Its fields are: "
                "{fields}."
                if parameter.of in _WITHOUT_IMPORTER
                else "{table} has no field '{field}'. Add it, choose the right one in {parameter}, "
                "or import the file with Microzona first. Its fields are: "
                "{fields}.",
                table=table.title,
                field=name,
                parameter=parameter.name,
                fields=listed(table.names, most=15),
            )
        return column

    def numbers_and_faults(self, table: Table, parameter: Field, required: bool) -> tuple[Floats, dict[int, Message]]:
        column = self.column(table, parameter, required)
        name, quantity = "" if column is None else table.names[column], parameter.default or ""
        unit = foreign_unit(table.headings.get(name, (name,)), quantity)
        factor = to_own_unit(quantity, unit) if unit else 1.0
        percent = 1.0 if "(%)" in parameter.label else one_percent(quantity)
        numbers, faults = table.numbers(column, percent and percent / factor)
        if unit:
            self.log.info("{table}: {field} is converted from {unit}.", table=table.title, field=name, unit=unit.name)
            numbers = without_voids(numbers) * factor
        if parameter.is_depth:
            numbers, was_negative = downward(without_voids(numbers))
            if was_negative:
                self.log.warn(
                    "{table}: {field} is written negative, and is taken as a depth.",
                    table=table.title,
                    field=self[parameter],
                )
        return numbers, faults

    def numbers(
        self, table: Table, parameter: Field, required: bool = False, within: tuple[float, float] | None = None
    ) -> Floats:
        """For inputs whose rows have no status of their own to say so, a wrong value stops the run."""
        numbers = _without_faults(*self.numbers_and_faults(table, parameter, required))
        if within and (wrong := np.flatnonzero((numbers < within[0]) | (numbers > within[1]))).size:
            raise InputError(
                "{table}, row {row}: {field} is {value:g}, outside {low:g} to {high:g}. Check its unit, "
                "or leave it empty.",
                table=table.title,
                row=wrong[0] + 1,
                field=self[parameter],
                value=numbers[wrong[0]],
                low=within[0],
                high=within[1],
            )
        return numbers

    def flags(self, table: Table, parameter: Field) -> list[bool | None]:
        """None where nothing is stated. A word that is neither yes nor no is taken the cautious way, with a warning."""
        column, meant = self.column(table, parameter), str(parameter.default)
        self._warn_of_unknown_words(table, column, meant)
        return [cautious_flag(value, meant) for value in table.values(column)]

    def _warn_of_unknown_words(self, table: Table, column: int | None, meant: str) -> None:
        if column is not None and (unknown := unknown_words(table.values(column), meant)):
            self.log.warn(
                "{table}: in {field}, these are neither yes nor no, and are taken as {flag}: {words}. Write 1 or 0.",
                table=table.title,
                field=table.names[column],
                flag=int(CAUTIOUS[meant]),
                words=listed(unknown),
            )

    def plane_of(self, table: Table) -> Plane:
        return Plane.of(table, self.transform_context)

    def put_table(self, output: Parameter, table: Table, style: str | None = None) -> None:
        self.outputs[output.name] = StyledTable(replace(table, facts=self.provenance().facts), style)

    def put_raster(self, output: Parameter, raster: Raster, style: str) -> None:
        self.outputs[output.name] = StyledRaster(raster, style)

    def provenance(self, facts: Mapping[str, str] | None = None) -> Provenance:
        """With `facts`, for a layer that only passes through: it keeps these, and its own history."""
        given = {
            parameter.name: _recorded(self[parameter])
            for parameter in self.parameters
            if self[parameter] is not None and not isinstance(parameter, Destination)
        }
        warnings = {str(message): history.stored(message) for message in self.warnings}
        outdated = history.outdated_by(self.algorithm, self.earlier_steps)
        own = history.Step(self.algorithm, version(), given, list(warnings.values()), outdated)
        steps = history.merged(self.earlier_steps if facts is None else history.steps_in(facts), [own])
        facts = {**(self.facts if facts is None else facts), history.FACT: history.as_fact(steps)}
        return Provenance(self.algorithm, self.method, given, facts)

    def inherit(self, facts: Mapping[str, str]) -> None:
        """Take over the history in these facts."""
        self.earlier_steps = history.merged(self.earlier_steps, history.steps_in(facts))

    def _read(self, parameter: Features) -> Table:
        table = self[parameter]
        if isinstance(table, Source):
            table = self.values[parameter.name] = self._read_source(parameter, table)
            for name in CAUTIOUS:
                self._warn_of_unknown_words(table, table.find(name), name)
        self.facts = {**table.facts, **self.facts}
        self.inherit(table.facts)
        return replace(table, decimal_mark=self.decimal_mark)

    def _read_source(self, parameter: Features, source: Source) -> Table:
        with_geometry = parameter.with_geometry or parameter.types != (TABLE,)
        table, file = source.read(self.log.part(0.0, 0.1), with_geometry), source.file
        if file is not None and file.is_plain_table:
            table = self._as_written(parameter, table, file)
            table = table if with_geometry else replace(table, geometries=None, wkb_type=QgsWkbTypes.Type.NoGeometry)
        guard = None if file is None else FORMULA_GUARDS.get(file.path.suffix.lower())
        return table if guard is None else table.with_texts(guard.remove)

    def _as_written(self, parameter: Features, shown: Table, file: LayerFile) -> Table:
        fields = [each for each in self.parameters if isinstance(each, Field) and each.of == parameter.name]
        if parameter.is_of_soils:
            wanted = [
                Wanted(each.default, each.name, None if self[each] == each.default else self[each]) for each in fields
            ]
            return plain_tables.as_soils(shown, file, wanted, self.decimal_mark, self.log)
        asked = {self[each]: each.default or "" for each in fields if self[each]}
        table = replace(plain_tables.as_written(shown, file, asked, self.log), decimal_mark=self.decimal_mark)
        return plain_tables.in_model_units(table, self.log)


def strict_numbers(table: Table, column: int | None) -> Floats:
    return _without_faults(*table.numbers(column))


def _without_faults(numbers: Floats, faults: dict[int, Message]) -> Floats:
    if faults:
        raise InputError("{fault}. Rows like it: {count}.", fault=faults[min(faults)], count=len(faults))
    return numbers


def _recorded(value: object) -> str:
    """Names, never paths or connection strings: outputs are handed to others."""
    if isinstance(value, (Source, Table, DemSource)):
        return value.title
    if isinstance(value, QgsMapLayer):
        return value.name()
    return value.name if isinstance(value, Path) else str(value)
