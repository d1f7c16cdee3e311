"""A layer of sites going through a step: joining what varies with depth, and each row's status and notes."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...cartography.plots.pages import Caption
from ...core.arrays import Bools, Floats, Ints
from ...core.messages import Findings, InputError, Message, listed
from ...formats.names import match_names, name_key
from .parameters import Field
from .plane import Plane, has_crs
from .run import Run
from .statuses import OK as OK
from .statuses import Record, makers_of, read_records, step_of, stops
from .table import Column, Table

_KEPT_ON_FAILURE = ("estimated", "vs_source")  # emptied, they would let an earlier estimate pass for a measurement


def records_of(table: Table) -> list[Record]:
    return read_records(table.texts(table.find("status")), table.texts(table.find("notes")))


def earlier_failures(table: Table, ignoring: str = "") -> list[str | None]:
    """For each row, the status that says why it has no result.

    With a step in `ignoring`, only the failures that would stop that step count.
    """
    return [record.stopping(ignoring) if ignoring else record.failure for record in records_of(table)]


def failures_for(table: Table, fields: Sequence[str]) -> list[str | None]:
    """For each row, the failure that leaves it without these fields. One that concerns other results does not count."""
    makers = makers_of(fields)

    def failure(record: Record, *values: object) -> str | None:
        if record.failure is not None and stops(record.failure, makers):
            return record.failure
        if not values or any(value is not None for value in values):
            return None
        return next((each for each in record.failures if step_of(each) in makers), record.failure)

    return list(map(failure, records_of(table), *(table.values(table.find(field)) for field in fields)))


def site_names(table: Table, column: int | None = None) -> list[str]:
    """What to call each row in the log."""
    names = table.texts(table.find("site_id") if column is None else column)
    return [name or str(Message("row {row}", row=row + 1)) for row, name in enumerate(names)]


def captions_of(run: Run, results: Table, id_column: int | None) -> list[Caption]:
    """For the page of each row."""
    notes, notice = results.texts(results.find("notes")), run.facts.get("notice", "")
    return [Caption(name, note or "", notice) for name, note in zip(site_names(results, id_column), notes)]


def usable_surveys(
    run: Run, table: Table, plane: Plane, has_value: Bools, what: str, ignoring: str = ""
) -> tuple[Ints, Floats]:
    """The rows that a map can be made from, and their positions. The log counts the others.

    If `what` names a field, only the failures that bear on it count. Otherwise see `earlier_failures`.
    """
    xy, is_field = plane.points(table), what in table.names or bool(makers_of([what]))
    failures = failures_for(table, [what]) if is_field else earlier_failures(table, ignoring)
    failed = np.array([failure is not None for failure in failures])
    usable = has_value & ~failed & np.isfinite(xy).all(axis=1)
    if failed.all():
        raise InputError(
            "No site of {table} has a result. The first says: {status}.", table=table.title, status=failures[0]
        )
    if not usable.any():
        raise InputError(
            "{table} has no row with a position and a value of {what}. See its status field, "
            "or choose the right field.",
            table=table.title,
            what=what,
        )
    if not usable.all():
        run.log.warn(
            "{table}: left out, with no position, no {what} or a status other than ok: {sites}.",
            table=table.title,
            what=what,
            sites=listed(np.array(site_names(table))[~usable]),
        )
    spread = np.ptp(xy[usable], axis=0).max()
    if 0 < spread < 2 and np.abs(xy[usable]).max() <= 180:
        raise InputError(
            "The coordinates of {table} look like degrees, but its CRS is in metres. "
            "Set the CRS that they are really in.",
            table=table.title,
        )
    return np.flatnonzero(usable), xy[usable]


@dataclass
class SiteStep:
    run: Run
    table: Table
    findings: Findings
    id_column: int | None = None

    @classmethod
    def start(cls, run: Run, table: Table) -> SiteStep:
        if table.geometries is not None and not has_crs(table):
            run.log.warn(
                "{table} has no coordinate reference system. Set one before you map the results.", table=table.title
            )
        return cls(run, table, Findings(table.n_rows))

    def numbers(self, parameter: Field, required: bool = False, unless: Sequence[bool] | None = None) -> Floats:
        """A field of the sites. Text in a number fails that site, unless it can do without the value."""
        numbers, faults = self.run.numbers_and_faults(self.table, parameter, required)
        for site, fault in faults.items():
            if unless is None or not unless[site]:
                self.findings.reject(site, "{fault}", fault=fault)
        return numbers

    def join(self, own_id: Field, rows: Table, rows_id: Field) -> Ints:
        """The site of each of the rows, or -1. A site whose id is empty or not its alone fails."""
        self.id_column = self.run.column(self.table, own_id, required=True)
        ids = self.table.texts(self.id_column)
        row_ids = rows.texts(self.run.column(rows, rows_id, required=True))
        uses = Counter(ids)
        for site, name in enumerate(ids):
            if name is None:
                self.findings.reject(site, "{field} is empty: give the site its name", field=self.run[own_id])
            elif uses[name] > 1:
                self.findings.reject(
                    site, "{field} '{name}' is repeated: give each site its own", field=self.run[own_id], name=name
                )
        site_of = {name: site for site, name in enumerate(ids) if name is not None}
        matches = match_names(row_ids, site_of)
        named = {name: site_of[matches[name]] if name in matches else -1 for name in dict.fromkeys(row_ids)}
        if respelled := [f"{name} = {own}" for name, own in matches.items() if name != own]:
            self.run.log.info("{rows}: taken as the same sites: {names}.", rows=rows.title, names=listed(respelled))
        sites = np.fromiter(map(named.get, row_ids), np.intp, len(row_ids))
        strays = listed(name or "''" for name, site in named.items() if site < 0)
        if (sites < 0).all():
            raise InputError(
                "No row of {rows} belongs to a site of {table}. Its ids are {strays}; "
                "those of the sites are {ids}. Make them match.",
                rows=rows.title,
                table=self.table.title,
                strays=strays,
                ids=listed(site_of),
            )
        if strays:
            self._fail_nearly_named(site_of, [name for name, site in named.items() if name and site < 0], rows)
            self.run.log.warn(
                "{count} rows of {rows} belong to no site, and are left out. Add these sites, or correct the ids: "
                "{strays}.",
                count=int((sites < 0).sum()),
                rows=rows.title,
                strays=strays,
            )
        return sites

    def _fail_nearly_named(self, site_of: Mapping[str, int], strays: Sequence[str], rows: Table) -> None:
        """Rows that could be a site's own must neither join it nor be missed in silence."""
        for key in (name_key, _loosely):
            stray_of = {key(name): name for name in strays if key(name)}
            for own, site in site_of.items():
                if name := stray_of.get(key(own)):
                    template = "rows of {rows} have the id '{name}', which is nearly its own: correct it"
                    self.findings.fail(site, template, rows=rows.title, name=name)

    def joined_numbers(self, rows: Table, sites: Ints, parameter: Field, required: bool = False) -> Floats:
        """A field of the joined rows. Text in a number fails the row's site."""
        numbers, faults = self.run.numbers_and_faults(rows, parameter, required)
        for row, fault in faults.items():
            if sites[row] >= 0:
                self.findings.reject(sites[row], "{fault}", fault=fault)
        return numbers

    def outdated(self, names: Sequence[str]) -> dict[str, Column]:
        """Empty results in place of those that an earlier run left, and that this one does not compute."""
        return {name: [None] * self.table.n_rows for name in names if self.table.find(name) is not None}

    def finish(self, results: Mapping[str, Column]) -> tuple[Table, Bools]:
        """The sites with their results, emptied where a site failed; and which have a result.

        If every site is misread the fault is the file's, and the run stops.
        """
        findings, names = self.findings, site_names(self.table, self.id_column)
        if findings.misread and all(findings.failed()):
            first = min(findings.misread)
            raise InputError(
                "No site of {table} can be computed. {site}: {cause}.",
                table=self.table.title,
                site=names[first],
                cause=findings.failures[first],
            )
        step = self.run.algorithm.split(":")[1]
        rows = zip(records_of(self.table), findings.failures, findings.notes, self._makers_of_lacking())
        records = [record.after(step, failure, remarks, makers) for record, failure, remarks, makers in rows]
        ok = np.array([record.failure is None for record in records], dtype=bool)
        self._report(names, ok, [record.failure if step_of(record.status) != step else None for record in records])
        columns = {name: _where(ok, values) for name, values in results.items()}
        for name in set(_KEPT_ON_FAILURE).intersection(results):
            old = self.table.values(self.table.find(name))
            columns[name] = [new if is_new else kept for new, kept, is_new in zip(results[name], old, ok)]
        columns.update(status=[record.status for record in records], notes=[record.notes for record in records])
        return self.table.with_results(columns), ok

    def _makers_of_lacking(self) -> list[set[str]]:
        """For each site that fails: the steps that should have filled the fields that the user chose for this one."""
        run, table = self.run, self.table
        chosen = [run[each] for each in run.parameters if isinstance(each, Field) and each.default is None]
        columns = {name: table.values(table.find(name)) for name in chosen if name}
        return [
            makers_of(name for name, values in columns.items() if values[site] is None) if has_failed else set()
            for site, has_failed in enumerate(self.findings.failed())
        ]

    def _report(self, names: list[str], ok: Bools, earlier: list[str | None]) -> None:
        """A line for each kind of failure or note, with its first case spelled out."""
        log = self.run.log
        log.info(
            "{table}: {count} of {total} sites have a result.",
            table=self.table.title,
            count=int(ok.sum()),
            total=len(ok),
        )
        kinds: dict[tuple[bool, str], list[tuple[str, Message]]] = defaultdict(list)
        for site, name in enumerate(names):
            if ok[site] and not self.findings.notes[site]:
                continue
            failure = (
                Message("failed in an earlier step ({status})", status=earlier[site])
                if earlier[site] and (step_of(earlier[site] or "") or not self.findings.failures[site])
                else self.findings.failures[site]
            )
            for message in [failure] if failure else self.findings.notes[site]:
                kinds[failure is None, message.template].append((name, message))
        for (is_note, _), cases in sorted(kinds.items(), key=lambda kind: kind[0][0]):
            sites = listed(dict.fromkeys(name for name, _ in cases))
            if is_note:
                log.warn("Note on {sites}. {site}: {note}.", sites=sites, site=cases[0][0], note=cases[0][1])
            else:
                log.warn(
                    "No result for {count} sites: {sites}. {site}: {cause}.",
                    count=len(cases),
                    sites=sites,
                    site=cases[0][0],
                    cause=cases[0][1],
                )


def _loosely(name: str) -> str:
    return "".join(name.split()).lower()


def _where(ok: Bools, values: Column) -> Column:
    if isinstance(values, np.ndarray) and values.dtype.kind in "fiu":
        return np.where(ok, values, np.nan)
    return [value if has_result else None for value, has_result in zip(values, ok.tolist())]
