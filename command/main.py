"""Reads the command line. It imports no QGIS, so that it can say when there is none."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from .errors import CommandError, NoQgisError

_NO_QGIS = """QGIS cannot be imported by {python} ({cause}).
Install QGIS, and use its Python: on Windows, `python-qgis` in the OSGeo4W Shell; on Linux, an environment made with
`/usr/bin/python3 -m venv --system-site-packages`. Only microzona.core and microzona.formats work without QGIS."""
_EXIT_CODES = "Exit codes: 0 done, 1 the run failed, 2 a wrong command, 3 no QGIS, 130 cancelled."


def main(arguments: Sequence[str] | None = None) -> int:
    given, others = _parser().parse_known_args(arguments)
    if others and (not hasattr(given, "values") or any(each.startswith("-") for each in others)):
        _parser().error(f"unrecognized arguments: {' '.join(others)}")
    given.values = [*getattr(given, "values", ()), *others]  # argparse stops collecting them at an option
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a pipe on Windows has no Greek letters
    try:
        _obey(given)
        sys.stdout.flush()
    except CommandError as error:
        print(f"microzona: {error}", file=sys.stderr)
        return error.EXIT_CODE
    except BrokenPipeError:  # as in `microzona list | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "microzona", description="Runs Microzona's algorithms in QGIS, without its window.", epilog=_EXIT_CODES
    )
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    commands.add_parser("list", help="list the algorithms")
    commands.add_parser("help", help="explain an algorithm and its parameters").add_argument("algorithm")
    run = commands.add_parser("run", help="run an algorithm")
    run.add_argument("algorithm")
    run.add_argument("values", nargs="*", metavar="NAME=value", help="see `microzona help ALGORITHM`")
    example = commands.add_parser("example", help="write the example's surveys, and run the study on them")
    example.add_argument("folder", type=Path)
    example.add_argument("values", nargs="*", metavar="NAME=value", help="other parameters of `study`")
    for each in (run, example):
        each.add_argument("--json", action="store_true", help="print the outputs as JSON")
    commands.add_parser("version", help="show the versions of Microzona and QGIS")
    return parser


def _obey(given: argparse.Namespace) -> None:
    try:
        import qgis.core  # noqa: F401
    except ImportError as error:
        raise NoQgisError(_NO_QGIS.format(python=sys.executable, cause=error)) from None
    from . import describing, running

    with running.started_qgis() as provider:
        if given.command == "list":
            print(describing.listing(provider))
        elif given.command == "help":
            print(describing.help_for(running.find(provider, given.algorithm)))
        elif given.command == "version":
            print(describing.versions(provider))
        elif given.command == "run":
            print(describing.outputs(running.run(running.find(provider, given.algorithm), given.values), given.json))
        else:
            print(describing.outputs(running.run_example(provider, given.folder, given.values), given.json))
