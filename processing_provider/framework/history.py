"""The steps that led to a result, each with its parameters and warnings. They travel in the metadata, as one fact."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from functools import cached_property
from pathlib import PurePath
from typing import Any

import numpy as np

from ...core.messages import InputError, Message

FACT = "history"
# The folders of an absolute path, as Windows or Unix write it.
_FOLDERS = re.compile(r"""(?<![^\s'"(=])(?:[A-Za-z]:[\\/]|\\\\|/(?=\S))(?:(?:(?![,:;] )[^\\/\n])+[\\/])+""")


@dataclass(frozen=True)
class Step:
    algorithm: str
    version: str
    parameters: Mapping[str, str]
    warnings: Sequence[Mapping[str, Any]] = field(default_factory=list)  # as `stored` gives them
    replaces: Sequence[str] = field(default_factory=list)  # the keys of earlier runs whose results it worked again

    @cached_property
    def key(self) -> str:
        return hashlib.sha256(json.dumps(asdict(self), sort_keys=True).encode()).hexdigest()[:16]

    @property
    def messages(self) -> list[Message]:
        return [_restored(each) for each in self.warnings]


def outdated_by(algorithm: str, earlier: Iterable[Step]) -> list[str]:
    """A step that is run again on its own results voids what it said the first time."""
    return [key for step in earlier if step.algorithm == algorithm for key in (*step.replaces, step.key)]


def merged(*histories: Iterable[Step]) -> list[Step]:
    steps = {step.key: step for history in histories for step in history}
    void = {key for step in steps.values() for key in step.replaces}
    return [step for key, step in steps.items() if key not in void]


def as_fact(steps: Iterable[Step]) -> str:
    return json.dumps([asdict(step) for step in steps], separators=(",", ":"))


def steps_in(facts: Mapping[str, str]) -> list[Step]:
    """None for a layer from elsewhere, from before there was a history, or whose record was damaged by hand."""
    try:
        return [
            Step(each["algorithm"], each["version"], each["parameters"], each["warnings"], each["replaces"])
            for each in json.loads(facts.get(FACT, "[]"))
        ]
    except (ValueError, TypeError, KeyError):
        return []


def stored(value: object) -> Any:
    """A message, or one of its values, as JSON takes it. Files keep only their names: outputs are handed to others."""
    if isinstance(value, InputError):
        value = value.message
    if isinstance(value, Message):
        return {"template": value.template, "values": {name: stored(each) for name, each in value.values.items()}}
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, (int, float)):
        return value
    return value.name if isinstance(value, PurePath) else _FOLDERS.sub("", str(value))


def _restored(record: Mapping[str, Any]) -> Message:
    values = {name: _restored(each) if isinstance(each, dict) else each for name, each in record["values"].items()}
    return Message(record["template"], **values)
