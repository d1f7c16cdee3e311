"""Why a command stops, and the exit code that tells a script so."""

from __future__ import annotations

import difflib
from collections.abc import Iterable


class CommandError(Exception):
    EXIT_CODE = 1


class UsageError(CommandError):
    EXIT_CODE = 2


class NoQgisError(CommandError):
    EXIT_CODE = 3


class CancelledRunError(CommandError):
    EXIT_CODE = 130


def suggestion(name: str, known: Iterable[str]) -> str:
    near = difflib.get_close_matches(name, list(known), 1)
    return f" Did you mean {near[0]}?" if near else ""
