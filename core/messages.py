"""What a computation tells its user: errors, warnings, progress, and the status of each site."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Callable


class Message:
    """English text kept apart from its values, so that the interface can translate it."""

    def __init__(self, template: str, **values: Any) -> None:
        self.template = template
        self.values = values

    def render(self, translate: Callable[[str], str] = str) -> str:
        values = {
            name: value.render(translate) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }
        return translate(self.template).format(**values)

    def __str__(self) -> str:
        return self.render()


def phrase(text: str) -> str:
    """Marks English to translate that is too short to be told from a name in the code. It stays English here."""
    return text


class InputError(Exception):
    """Something that the user can mend. The text names the cause and the remedy."""

    def __init__(self, template: str, **values: Any) -> None:
        self.message = Message(template, **values)
        super().__init__(str(self.message))


class CancelledError(Exception):
    """The user stopped the run."""


class Monitor:
    """Where a long computation reports. This one is silent; the interface passes its own."""

    def info(self, template: str, **values: Any) -> None:
        """Tell a choice that was made on the user's behalf."""

    def warn(self, template: str, **values: Any) -> None:
        """Tell something that limits the result."""

    def progress(self, fraction: float) -> None:
        """Tell how much is done, from 0 to 1. Raises `CancelledError` to stop the work."""

    def part(self, start: float, end: float) -> Monitor:
        """A monitor for the step that takes this share of the work."""
        return self


SILENT = Monitor()


class Findings:
    """For each site, why it has no result, or the remarks on the result that it has."""

    def __init__(self, n_sites: int) -> None:
        self.failures: list[Message | None] = [None] * n_sites
        self.notes: list[list[Message]] = [[] for _ in range(n_sites)]
        self.misread: set[int] = set()

    def fail(self, site: int, template: str, **values: Any) -> None:
        """The site gets no result. Its first failure is the one reported."""
        if self.failures[site] is None:
            self.failures[site] = Message(template, **values)

    def reject(self, site: int, template: str, **values: Any) -> None:
        """A failure that points at the file rather than the ground: a wrong unit, a typing slip."""
        if self.failures[site] is None:
            self.misread.add(int(site))
        self.fail(site, template, **values)

    def note(self, site: int, template: str, **values: Any) -> None:
        self.notes[site].append(Message(template, **values))

    def adopt(self, other: Findings, sites: Iterable[int]) -> None:
        """Take over what was found at these sites."""
        for site in sites:
            self.notes[site] += other.notes[site]
            if failure := other.failures[site]:
                (self.reject if site in other.misread else self.fail)(site, failure.template, **failure.values)

    def failed(self) -> list[bool]:
        return [failure is not None for failure in self.failures]


def listed(names: Iterable[object], most: int = 6) -> str:
    """A few of the names, for a message.

    >>> listed("abcde", most=3)
    'a, b, c, … (5)'
    """
    texts: Sequence[str] = [str(name) for name in names]
    if len(texts) <= most:
        return ", ".join(texts)
    return f"{', '.join(texts[:most])}, … ({len(texts)})"
