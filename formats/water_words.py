"""What a line of text says of the water: its levels, each with its own words, and what is not understood."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from .numbers import VOID_CODES, number_or_nan
from .tables.vocabulary import find_unit, is_height, words

_SURELY_WATER = (
    r"(?<!detrito di )(?<!detriti di )fald[ae]|(?:piezometric|freatic)[aoi]|soggiacenza|ground ?water|gw[ltd]"
    r"|livell[oi] (?:static|idric)[oi]|water[ _]?(?:table|level|depth|elev\w*|strike)"
)
_SHORT_NAME = re.compile(  # "L.F." without a number or a unit may be someone's initials
    r"\bliv(?:ello|\.)? ?(?:stat(?:ico)?|piez(?:om?)?|idr(?:ico)?|freat)\b\.?"
    r"|(?<![\w.])l\. ?f\b\.?(?=[ :=|]*(?:m\.? )?[-+]?\d| ?[(\[]c?m\b)"
)
_WATER = rf"{_SURELY_WATER}|acqua|water"
_NOUN = r"quota|assoluta|altezza|prof\w*|livell[oi]|liv|superficie|depth|level|elev\w*|height|nessuna|assenza|no"
_NAME = re.compile(
    rf"(?<![a-z])(?:(?:{_NOUN})[ ._']+(?:(?:di|del|della|dell|d|of|to)[ ']+)?){{0,3}}"
    rf"(?:{_WATER})(?:[ _](?:di )?(?:{_WATER})){{0,2}}(?![a-z])"
)
_OTHER_WATER = re.compile(r"\b(via|loc|localita|committente|cantiere|client|contenuto|peso|pressione|pore|corso)\b")
_PIPE = re.compile(r"\b(tub\w+|cann[ae]|cell[ae])( \w+)? piezometric[aoi]")
_PIPE_IS_LAID = re.compile(r"inser|install|pos(at|t[oa]|a\b|izion)|attrezz|lungh|\b[fs]ino\b")
_PIPE_IS_READ = re.compile(r"\b(liv|lettur|misur|rilev|nel\b)")
# Words that leave a level what it is. Any other may be a datum or a unit.
_PLAIN = re.compile(
    rf"{_WATER}|{_NOUN}|when|bgl|pc|[cdm]?m|mt|ml|metri|met(er|re)s|ft|feet|table|strike|acquifera|superficiale"
    r"|a|ad|al|alla|alle|da|dal|di|del|della|dell|d|e|ed|il|la|in|nel|tra|fra|circa|ca|con|poi|ore|ora|data|foro|prova"
    r"|(rilev|misur|stabilizz|riscontr|incontr|intercett|stim|osserv|individu|attest|ipotizz|trov|assest)at[ao]"
    r"|(rinvenut|risalit|static|idric|minim|massim|medi)[aoi]|presen(te|za)|misura|lettura|dopo|fine|inizio|termine"
    r"|durante|iniziale|finale|progetto|min|max|at|to|of|the|and|on|after|about|approx|between|during|end|test|hole"
    r"|measured|assumed|estimated|observed|encountered|static|stabili[sz]ed|initial|final|date|time"
)
_OF_THE_SEA = re.compile(r"m?(s?l?m*|a?m?sl|nap)|sul|medio|mare|marino|above|mean|sea|assolut[aoi]")
_OTHER_FACT = re.compile(
    r"\b(pre ?-?(foro|scavo|drill\w*)|avanforo|total depth|foro (chiuso|franato)|area|ct|costante|passo|scala"
    r"|(prof\w*|depth)\.? (del\w* |max |massima )?(prova|foro|totale|raggiunta)"
    r"|est|nord|east\w*|north\w*|[xy]|lat(itud\w+)?|long?(itud\w+)?|coord\w*|epsg|utm"
    r"|pag\w*|foglio|committente|cantiere|localit\w|comune|operatore|certificato|(prova|sondaggio) n|s?cpt[ue]?)\b"
)
_GROUND_FACT = re.compile(  # but not "a quota 11,3" or "(quota assoluta)", which are said of the water
    r"(?<!\ba )(?<!\()\b(quota|elevation|ground level)\b(?! assoluta)(?=\D*[:|]|(?<!: quota)\D*\d|$)"
)
_MONTH = (
    r"(?:gen(?:naio)?|feb(?:braio|ruary)?|mar(?:zo|ch)?|apr(?:ile?)?|mag(?:gio)?|giu(?:gno)?|lug(?:lio)?|ago(?:sto)?"
    r"|set(?:t|tembre)?|ott(?:obre)?|(?:nov|dic)(?:embre)?|jan(?:uary)?|may|june?|july?|aug(?:ust)?|oct(?:ober)?"
    r"|(?:sept|nov|dec)(?:ember)?)\b"
)
_WHEN = re.compile(  # dates, times, durations and ordinals, whose figures are no levels
    rf"(?<![\d.,])(?:\d{{1,4}}([/.-])\d\d?\1\d{{2,4}}|\d\d?/\d{{1,4}}(?![.,]?\d| ?c?m\b)|\d\d?(?::\d\d){{1,2}}"
    rf"|(?:\d\d?[ -]|\b){_MONTH}(?:[ .'-]+\d{{2,4}}(?![.,]?\d| ?c?m\b))?|(?:19|20)\d\d(?![.,]?\d| ?[cm]m\b)"
    r"|\d+(?:[.,]\d+)? ?(?:h|or[ae]|hours?|hrs?|min|minut[ie]s?|gg|giorn[oi]|days?|mes[ei])\b"
    r"|\bore \d\d?(?:[.,:]\d\d)?(?![.,]?\d| ?c?m\b)|\d[°ºª^])"
)
_GROUND = r"(?:p\. ?c\b\.?|pc\b|piano (?:di )?campagna|ground(?: level| surface)?\b|surface\b)"
_BELOW_GROUND = re.compile(
    rf"\b(?:dal?|dalla|sotto(?: il)?|rispetto al?|below|from)(?: the)? (?:{_GROUND}|quota (?:di )?inizio|superficie)"
    r"|\bm?b\.?g\.?[ls]\b"
)
_AT_SURFACE = re.compile(rf"affiora\w*|in superficie|(?:\b(?:al?|at|sopra(?: il)?|above) |[:|] ?){_GROUND}(?! ?:)")
_ABSENT = re.compile(
    r"\b(assen\w+|nessun\w*|no[nt]?(?! stabili)|none|absent|dry|secco|asciutto|oltre|n[./]?[adr]|mancante)\b|>"
)
_BOUND = re.compile(r"\b(fino|sino|entro|oltre|primi|to|within)\b|>")  # how deep no water was found
_DEPTH_LABEL = re.compile(r"[:|]\W*(prof\w*|depth)\W*[:|]")  # after the water's own: it may be the test's
_NUMBER = re.compile(r"(?<![\d.,])(?:(?<![a-z])|(?<=\bm))((?:(?<!\d)[-+])?(?:\d+(?:[.,]\d+)?|(?<![a-z])\.\d+))")
_CUT_DECIMAL = re.compile(r"(?<![\d.,/])(\d\d?)\|(\d{1,3})(?![./]?\d)")
_GOES_ON = re.compile(r"\W*(when|dopo|after|a fine|stabilizzat|risalit)")
_MAX_CHARS = 1000


@dataclass(frozen=True)
class Level:
    value_m: float
    label: str  # the water's name, and the words that go with this number
    is_above_ground: bool = False
    strange: tuple[str, ...] = ()  # the words of `label` that are not understood


@dataclass
class Mention:
    text: str  # to quote
    levels: list[Level] = field(default_factory=list)
    is_denied: bool = False  # it says that there is no water, or none known
    is_unread: bool = False  # it says something that gives no level, and is not that there is no water
    others_m: list[float] = field(default_factory=list)  # further on in its line, where they may be of something else


def names_water(text: str, surely: bool = False) -> bool:
    name = rf"(?<![a-z])({_SURELY_WATER if surely else _WATER + '|h2o'})(?![a-z])"
    return bool(re.search(name, text.lower()) or _SHORT_NAME.search(text.lower()))


def strange_words(text: str) -> tuple[str, ...]:
    """
    >>> strange_words("Falda dopo 24 h (m dal p.c.)"), strange_words("Falda (m IGM)")
    ((), ('igm',))
    """
    plain = _plain(text)
    return tuple(
        word
        for word in words(plain)
        if not (_PLAIN.fullmatch(word) or word.isdecimal() or (_OF_THE_SEA.fullmatch(word) and is_height(plain)))
    )


def lines_of(rows: Sequence[Sequence[str]], separator: str | None = None) -> list[str]:
    """With "|" between the cells. A row of names over a row of their values gives a line for each name."""
    lines, filled = [], [row for row in rows if any(row)]
    for row, below in zip(filled, [*filled[1:], []]):
        line = (" " if separator in ("", " ") else "|").join(filter(None, row))[:_MAX_CHARS]
        if _stands_over_values(row, below):
            lines += [f"{name}: {value}" for name, value in zip(row, below) if name]
        else:
            lines.append(_CUT_DECIMAL.sub(r"\1,\2", line) if separator == "," else line)
    return lines


def mentions_in(lines: Sequence[str]) -> Iterator[Mention]:
    for at, line in enumerate(lines):
        if not names_water(line):
            continue
        text = line
        for following in lines[at + 1 : at + 10]:
            is_its_value = not _NUMBER.search(_plain(text)) and _NUMBER.match(following)
            if names_water(following) or not (is_its_value or _GOES_ON.match(_plain(following))):
                break
            text += f"|{following}"
        yield from _mentions_of_line(text)


def mention_in_cell(header: str, cell: str) -> Mention:
    return _mention(cell, _plain(header), f": {_plain(cell)}")


def _stands_over_values(row: Sequence[str], below: Sequence[str]) -> bool:
    if sum(map(bool, row)) < 2 or not any(map(names_water, row)) or re.search(r"\d|:", _plain(" ".join(row))):
        return False
    has_names = any(names_water(cell) or _GROUND_FACT.match(cell.lower()) for cell in below)
    is_pair = sum(map(bool, row)) == 2 and _OTHER_FACT.fullmatch(next(filter(None, below), "").lower())
    values = (value for name, value in zip(row, below) if names_water(name) and not _ABSENT.search(name.lower()))
    return not (has_names or is_pair) and any(_NUMBER.match(value) or _AT_SURFACE.match(value) for value in values)


def _plain(text: str) -> str:
    """In lower case, with "when" for any date or time, and "bgl" for any way to say "below the ground"."""
    text = re.sub("h[2₂]o", "acqua", text.lower()).replace("\N{MINUS SIGN}", "-").replace("\xa0", " ")
    text = _SHORT_NAME.sub("livello statico", text)
    return _BELOW_GROUND.sub(" bgl ", _WHEN.sub("when ", re.sub(r"\s{2,}", "|", text))).replace("=", ":")


def _mentions_of_line(line: str) -> Iterator[Mention]:
    """A name opens a mention of its own if it is the first, or a number follows it."""
    text, quoted = _plain(line), " ".join(line.replace("|", " ").split())[:120]
    if _PIPE.search(text) and not _PIPE_IS_READ.search(text):  # the depth of a pipe is no level
        text = _PIPE.sub("tubo", text)
        if not names_water(text) and len(_NUMBER.findall(text)) > bool(_PIPE_IS_LAID.search(text)):
            yield Mention(quoted, is_unread=True)
    names = [name for name in _NAME.finditer(text) if _is_groundwater(text, name)]
    ends = [*(name.start() for name in names[1:]), len(text)]
    names = [name for name, end in zip(names, ends) if name is names[0] or _NUMBER.search(text, name.end(), end)]
    for name, end in zip(names, [*(name.start() for name in names[1:]), len(text)]):
        mention = _mention(quoted, name[0], text[name.end() : end])
        before = re.split(r"[|:;]", text[: name.start()])[-1]
        if name is names[0] and not mention.levels and not _ABSENT.search(text):
            has_length = any(_is_length(found, text) for found in _NUMBER.finditer(text))
            # "Acqua" without a length may be part of any name.
            mention.is_unread &= has_length or names_water(name[0], surely=True) or not strange_words(text)
            mention.is_unread |= bool(_NUMBER.search(before))
        yield mention


def _is_groundwater(text: str, name: re.Match[str]) -> bool:
    """Rather than the water of a street's name, or of a sample."""
    before = words(text[: name.start()])[-2:]
    return name[0] not in ("acqua", "water") or not _OTHER_WATER.search(" ".join(before))


def _mention(quoted: str, name: str, rest: str) -> Mention:
    body, beyond = _own_part(rest)
    numbers = list(_NUMBER.finditer(body))
    gaps = _NUMBER.split(body)[::2]
    label, mention = f"{name} {gaps[0]}", Mention(quoted)
    mention.others_m = [abs(number_or_nan(found[1])) for found in _NUMBER.finditer(beyond) if _is_length(found, beyond)]
    mention.is_denied = bool(_ABSENT.search(f"{name} {body}"))
    for at, found in enumerate(numbers):
        lead = re.split(r"[;(]|, ", gaps[at])[-1] if at or re.search(r"[;,(]\W*$", gaps[0]) else label
        is_count = not _is_length(found, body) and (strange_words(lead) or gaps[at + 1].lstrip().startswith(":"))
        # "Assente a fine prova | 1,2 m dopo 24 h" denies only the first reading.
        is_later = lead.rstrip().endswith("|") and re.search("dopo|after", gaps[at + 1])
        if number_or_nan(found[1]) in VOID_CODES:
            mention.is_denied = True
        elif _ABSENT.search(lead) and not is_later:
            mention.is_unread |= _is_length(found, body) and not _BOUND.search(lead)
        elif not is_count:
            # The ends of a range share the words that follow it.
            after = next((gap for gap in gaps[at + 1 :] if not re.fullmatch(r"[\s÷/–-]*[ea]?\s*", gap)), "")
            mention.levels.append(_level(found[1], label, gaps[at], after))
    surface = _AT_SURFACE.search(body)
    if surface and not _ABSENT.search(body[: surface.start()]) and not (numbers and surface[0][0] in ":|"):
        mention.levels.append(Level(0.0, "bgl"))
    says_more = numbers or mention.others_m or strange_words(body) or re.search(r"when|presen", body)
    mention.is_unread |= bool(says_more) and not (mention.levels or mention.is_denied)
    return mention


def _own_part(rest: str) -> tuple[str, str]:
    """What follows the water's name, up to the name of another fact; and what may still be of the water beyond it."""
    label_end = re.search(r"[:|;,\d]|$", rest)
    facts = (fact.search(rest, label_end.start() if label_end else 0) for fact in (_OTHER_FACT, _GROUND_FACT))
    end = min((found.start() for found in facts if found), default=len(rest))
    rest, beyond = rest[:end], rest[end:] if re.search(r"dopo|after|risalit|stabilizzat", rest[end:]) else ""
    for piece in re.finditer(r"(?<=[:|;])([^:|;]*?\d[^\s:|;]*)?([^:|;\d]+)(?=(:)|\|)", rest):
        strange = [word for word in strange_words(piece[2]) if not _ABSENT.match(word)]
        if strange and (piece[3] or not piece[1]) and not _AT_SURFACE.search(piece[2]):
            # The unit and the datum of the number before it stay with that.
            tokens = re.finditer(r"\S+", piece[2])
            start = next((each.start() for each in tokens if strange[0] in words(each[0])), 0)
            return rest[: piece.start(2) + start], rest[piece.end() :] + beyond
    return rest, beyond


def _is_length(number: re.Match[str], text: str) -> bool:
    """Whether decimals or a unit tell it from a count."""
    return bool(re.search("[.,]", number[1]) or re.match(r" ?(c?m|mt|metri|ft)\b(?!/)", text[number.end() :]))


def _level(number: str, label: str, before: str, after: str) -> Level:
    """The unit and the datum that stand nearest to the number hold."""
    near = (*words(after)[:1], *words(before)[-1:], *reversed(words(label)))
    unit = next(filter(None, (find_unit(word, "gwt_m") for word in near)), None)
    has_own_datum = is_height(after) or "bgl" in after
    own = f"{'' if has_own_datum else label} {after}"
    strange = tuple(word for word in strange_words(f"{label} {after}") if not _ABSENT.match(word))
    return Level(
        round(number_or_nan(number) * (unit.size if unit else 1.0), 9),
        own,
        number.startswith("+"),
        (*strange, *re.findall(r"[<?]|no[nt] stabili\w+", before + after), *_DEPTH_LABEL.findall(before)),
    )
