"""Yes and no as people write them, in Italian or English."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from .marks import IN_ITALIAN
from .tables.vocabulary import words

_YES = r"true|t|yes|y|si|s|vero|v|ok|(soddisfatt|verificat|superat)[aeio]|pass(ed)?"
_NO = r"false|f|no|n|falso|ko|fail(ed)?"
_SIGNS = {"1": True, "0": False, **dict.fromkeys("✓✔☑√", True), **dict.fromkeys("✗✘☒", False)}
# By field: the words that say yes there, and those that say no.
_OWN_WORDS = {
    "reliable": (
        r"(affidabil|attendibil|accettabil)[ei]|(valid|buon|ottim|alt)[ao]|reliable|valid|good|high",
        r"in(affidabil|attendibil)[ei]|(scars|bass|dubbi|incert|scartat)[ao]|unreliable|invalid|poor|bad|low|doubtful",
    ),
    "clear": (r"(chiar|nett)[ao]|evidente|clear|sharp", r"(dubbi|incert)[ao]|unclear|doubtful"),
    "drained": (r"drenat[aeio]|drenante|drained", r"undrained"),
    "estimated": (r"stimat[aeio]|estimated", r"misurat[aeio]|measured"),
    "gwt_est": (r"stimat[aeio]|estimated", r"misurat[aeio]|measured"),
    "refusal": (r"r|rif|rifiuto|refusal", r"no"),
}
_SUBJECT = re.compile(r"^(curva|misura|picco|curve|peak) ")
_NEGATION = re.compile(r"(?:non|not|no|poco|scarsamente) (.+)")
_NOT_STATED = re.compile(r"|[-–—/]+|n\W?[ad]\W?|#n/[ad]|null|none|nan", re.IGNORECASE)
# What a word that is not known is taken as, by field: the answer that trusts the data less.
CAUTIOUS = {
    **dict.fromkeys(("reliable", "clear", "cleared", "refusal"), False),
    **dict.fromkeys(("estimated", "gwt_est", "cat_unsure", "in_doubt", "unstable", *IN_ITALIAN), True),
}


def to_flag(value: object, field: str | None = None) -> bool | None:
    """Yes or no; None for anything else. With a field, the words that belong to other fields do not count.

    >>> to_flag("Sì"), to_flag("non affidabile"), to_flag("drenato", "reliable"), to_flag("forse")
    (True, False, None, None)
    """
    return _flag_in(str(value).strip(), field)


def is_unknown_word(value: object, field: str | None = None) -> bool:
    """Whether the cell says something, and that is neither yes nor no."""
    return to_flag(value, field) is None and not _NOT_STATED.fullmatch(str(value).strip())


def cautious_flag(value: object, field: str) -> bool | None:
    """None only where nothing is stated, or the field has no cautious answer.

    >>> cautious_flag("forse", "reliable"), cautious_flag("forse", "estimated"), cautious_flag("n.d.", "reliable")
    (False, True, None)
    """
    return CAUTIOUS.get(field) if is_unknown_word(value, field) else to_flag(value, field)


def unknown_words(values: Iterable[object], field: str) -> list[str]:
    return [text for text in dict.fromkeys(map(str, values)) if is_unknown_word(text, field)]


def are_flags(cells: Iterable[str]) -> bool:
    """Whether a column is mostly words for yes or no. Figures, and a lone letter, are more often something else."""
    stated = [cell for cell in cells if not _NOT_STATED.fullmatch(cell)]
    flags = [cell for cell in stated if to_flag(cell, "reliable") is not None and not cell[0].isdigit()]
    is_plain = any(re.fullmatch(r"s[iì]'?|no|yes|ok|true|false|vero|falso|\W", cell.lower()) for cell in flags)
    return (is_plain or {cell.lower() for cell in flags} == {"s", "n"}) and 2 * len(flags) > len(stated)


@lru_cache(maxsize=1024)
def _flag_in(text: str, field: str | None) -> bool | None:
    if (sign := re.sub(r"[.,]0+$", "", text)) in _SIGNS:
        return _SIGNS[sign]
    if "?" in text:
        return None
    own = [pair for name, pair in _OWN_WORDS.items() if field in (None, name)]
    yes, no = ("|".join(each) for each in zip((_YES, _NO), *own))
    said = _SUBJECT.sub("", " ".join(words(text)))
    if re.fullmatch(yes, said):
        return True
    negated = _NEGATION.fullmatch(said)
    return False if re.fullmatch(no, said) or (negated and re.fullmatch(yes, negated[1])) else None
