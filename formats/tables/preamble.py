"""The "name: value" pairs in the text above a table."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from ..numbers import is_number, to_identifier
from .vocabulary import Meaning, find_unit, is_height, meaning

_MAX_ROWS, _MAX_CELLS, _MAX_WORDS_IN_A_NAME = 300, 40, 6
_NAME_THEN_NUMBER = re.compile(r"(.*?[^\d\s.,+<>-]\.?)\s+([<>]?[-+]?\d.*)")
_KINDS = r"s?cpt[ue]?|dpsh|dp[hml]|masw|remi|esac"  # of survey, which are part of a name such as "CPT 02"
_TITLE = re.compile(rf"prova .*\b((?:{_KINDS})[ _-]?\d+\w?)", re.IGNORECASE)
_BARE_PROBE = re.compile(r"(dpsh|dp[hml])[ _-]?\d+\w?", re.IGNORECASE)
_NAME_THEN_CODE = re.compile(r"(\D+?)\s+([A-Z]{1,4}[ _-]?\d+\w?)")
_KIND_IN_NAME = re.compile(rf"\b(?:{_KINDS}).*", re.IGNORECASE)
_AFTER_A_NAME = re.compile(
    r"\s{2,}|\s-\s|\sdel\s(?=\d)"
    r"|(?:(?<=\d)|(?<=\d\w)|(?<=bis))\s(?:dat[ae]|falda|quota|prof|liv|livello|preforo|committente|cantiere|localit[aà])\b",
    re.IGNORECASE,
)
_WITHIN_A_LABEL = re.compile(r"fine|inizio|termine|d[ae]lla|nella|di", re.IGNORECASE)  # as in "a fine prova"
PAGE_MARK = re.compile(
    r"[\s(,–-]*\b(?:(?:pag(?:ina|e)?|foglio)\.?\s*\d+(?:\s*(?:di|of|/)\s*\d+)?|segue|continua|continued|cont\.)\)?$",
    re.IGNORECASE,
)


def name_in(rows: list[list[str]], separator: str | None) -> str | None:
    """The site's name in the text over a table."""
    pairs = find_pairs(rows, ("site_id", "gwt_m", "predrill_m", "x", "y", "lon", "lat"), separator)
    return tidy_name(pairs["site_id"][1]) if "site_id" in pairs else None


def tidy_name(text: str) -> str | None:
    """Without the date, place or page that follows it."""
    return to_identifier(PAGE_MARK.sub("", _AFTER_A_NAME.split(text)[0]))


def find_pairs(
    rows: list[list[str]], quantities: tuple[str, ...], separator: str | None
) -> dict[str, tuple[Meaning, str]]:
    """By quantity, the value after its best name."""
    pairs: dict[str, tuple[Meaning, str]] = {}
    rows = [row[:_MAX_CELLS] for row in rows[-_MAX_ROWS:] if any(row)]
    for row, below in zip(rows, [*rows[1:], []]):
        if _heads(row, below, quantities):
            pieces = [
                piece for name, value in zip(row, below) if name and value for piece in ((name, True), (value, False))
            ]
        else:
            pieces = list(_pieces(row, quantities, separator))
        for (name, is_marked), (given, value_is_marked), after in zip(pieces, pieces[1:], [*pieces[2:], ("", True)]):
            found, value = meaning(name, quantities), given
            # A single letter is a name only before a colon; and a name is no value.
            if found is None or value_is_marked or (len(name) == 1 and not is_marked and name.lower() not in "xy"):
                continue
            if not after[1] and is_number(value) and (unit := find_unit(after[0], found.quantity)):
                # A workbook's number stays exact only as the cell that it is. A height must show that it is one.
                found, value = replace(found, unit=unit), f"{value} {after[0]}" if is_height(after[0]) else value
            if found.quantity not in pairs or _merit(found, value) < _merit(*pairs[found.quantity]):
                pairs[found.quantity] = found, value
    return pairs


def _merit(name: Meaning, value: str) -> tuple[bool, int]:
    """A value with a figure comes first: "CPT 3" rather than "Lugo"."""
    return not re.search(r"\d", value), name.rank


def _heads(row: list[str], below: list[str], quantities: tuple[str, ...]) -> bool:
    """Whether a row has the names, and the next their values."""
    n_names, n_below = (sum(meaning(cell, quantities) is not None for cell in each if cell) for each in (row, below))
    return (
        n_names > 1 and not n_below and not re.search(r"\d|:", "".join(row)) and bool(re.search(r"\d", "".join(below)))
    )


def _pieces(row: list[str], quantities: tuple[str, ...], separator: str | None) -> Iterator[tuple[str, bool]]:
    """Names and values in the order written, each with whether a colon follows it."""
    cells = [cell for cell in row if cell]
    if separator in ("", " "):  # the columns of the table below mean nothing here
        cells = [" ".join(cells)]
    if separator == ",":  # "Falda: 1,10" has been cut at its decimal comma
        cells = re.sub(r"([:=]\s*[-+]?\d+)\x1f(\d+\b)", r"\1,\2", "\x1f".join(cells)).split("\x1f")
    for before, cell in zip(["", *cells], cells):
        # A colon between digits is in a time or an angle.
        *named, last = (
            re.split(r"\s*(?:=|(?<!\d):|:(?!\d))\s*", cell.lstrip("#* ")) if ":" in cell or "=" in cell else [cell]
        )
        for number, piece in enumerate(named):
            value, name = (
                _value_then_name(piece, quantities) if number else ("", _value_then_name(piece, quantities)[1] or piece)
            )
            yield from [(value, False)] if value else []
            yield name, True
        if (
            not named
            and meaning(last, quantities) is None
            and meaning(before, quantities) is None
            and (pair := _NAME_THEN_NUMBER.fullmatch(last))
            and meaning(pair[1], quantities)
        ):
            kind = _KIND_IN_NAME.search(last)
            yield from ((pair[1], False), (kind[0] if kind else pair[2], False))
        elif not named and meaning(before, quantities) is None and (titled := _TITLE.fullmatch(last)):
            yield from (("prova", False), (titled[1], False))
        elif not named and len(cells) == 1 and _BARE_PROBE.fullmatch(last):
            yield from (("prova", False), (last, False))
        elif not named and (coded := _NAME_THEN_CODE.fullmatch(last)) and meaning(coded[1], ("site_id",)):
            yield from ((coded[1], False), (coded[2], False))  # "Sondaggio S1"
        elif last:
            yield last, False


def _value_then_name(piece: str, quantities: tuple[str, ...]) -> tuple[str, str]:
    """Between two colons stand one name's value and the next name, as in "254150  Nord"."""
    if meaning(piece, quantities):
        return "", piece
    *before, last = re.split(r"\s{2,}|\s-\s", piece)
    if before:
        return " ".join(before), last
    parts = piece.split()
    for count in range(min(len(parts) - 1, _MAX_WORDS_IN_A_NAME), 0, -1):
        if _WITHIN_A_LABEL.fullmatch(parts[-count - 1]) and meaning(" ".join(parts[-count:]), ("site_id",)):
            return "", piece
        if meaning(" ".join(parts[-count:]), quantities) and re.search(r"\d", "".join(parts[:-count])):
            return " ".join(parts[:-count]), " ".join(parts[-count:])
    return (" ".join(parts[:-1]), parts[-1]) if len(parts) > 1 and re.search(r"\d", parts[0]) else ("", piece)
