"""What the pages of plots share: the paper, the title, the text beneath, and the file."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable, NamedTuple

from ...core.arrays import Floats
from ...core.messages import InputError, Monitor
from ...formats.italian import retold, site_name
from ...formats.staging import unwritable
from ..text import italian_number

BLUE, RED, GREEN, GREY, INK = "#1F4FBF", "#D7191C", "#1A9641", "#777777", "#202020"
TITLE = {"loc": "left", "size": 9, "weight": "bold"}  # of one plot
_A4_INCHES = (11.69, 8.27)
_MARGIN, _SMALL_PT, _LINE_CHARACTERS = 0.06, 8, 165
_TITLE_CHARACTERS, _MOST_LINES = 80, 12
_PICTURES = (".png", ".svg", ".jpg", ".jpeg")


class Caption(NamedTuple):
    """What a page says of its site, whatever it plots."""

    name: str
    notes: str = ""
    notice: str = ""  # such as that the data are made up


def plain(text: str) -> str:
    """Two dollars would start a formula."""
    return text.replace("$", r"\$")


def new_page(heading: str, caption: Caption, subtitle: str, paragraphs: Sequence[str] = ()) -> Any:
    """A landscape A4, with its margins set so that the plots leave room for the paragraphs."""
    from matplotlib.figure import Figure

    title = " ".join(f"{heading}: {site_name(caption.name)}".split())
    paragraphs = [*paragraphs, f"Note: {retold(caption.notes)}" if caption.notes else ""]
    figure = Figure(figsize=_A4_INCHES)
    figure.text(
        _MARGIN,
        0.95,
        plain(title if len(title) <= _TITLE_CHARACTERS else f"{title[:_TITLE_CHARACTERS]}…"),
        size=14,
        weight="bold",
    )
    figure.text(_MARGIN, 0.92, plain(subtitle), size=9.5)
    lines = [line for paragraph in paragraphs for line in textwrap.wrap(paragraph, _LINE_CHARACTERS)]
    lines = lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], "… (il resto è negli attributi)"]
    lines += textwrap.wrap(caption.notice, _LINE_CHARACTERS)
    figure.text(_MARGIN, 0.035, plain("\n".join(lines)), size=_SMALL_PT, linespacing=1.4, va="bottom")
    figure.subplots_adjust(left=_MARGIN + 0.01, right=1 - _MARGIN / 2, top=0.87, bottom=0.115 + 0.0185 * len(lines))
    return figure


def tidy(axes: Any) -> None:
    """A light grid, and numbers with a decimal comma."""
    axes.grid(color="#DDDDDD", linewidth=0.5)
    axes.set_axisbelow(True)
    axes.tick_params(labelsize=_SMALL_PT)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda value, _: italian_number(round(value, 6)))
        axis.label.set_size(_SMALL_PT + 1)


def frequency_axis(axes: Any, frequency_hz: Floats) -> None:
    from matplotlib.ticker import LogLocator, NullFormatter

    axes.set(xscale="log", xlim=frequency_hz[[0, -1]], xlabel="Frequenza (Hz)")
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.xaxis.set_minor_locator(LogLocator(subs=()))  # each tick costs as much as a curve
    axes.xaxis.set_minor_formatter(NullFormatter())
    tidy(axes)


def save_pages(path: Path, pages: Sequence[Callable[[], Any]], monitor: Monitor) -> None:
    """Each page is drawn when its turn comes, so that a thousand take no more memory than one."""
    from matplotlib.backends.backend_pdf import PdfPages

    pages = pages or [lambda: new_page("Risultati", Caption("nessuno"), "Il motivo è nel campo status di ogni sito.")]
    is_picture = path.suffix.lower() in _PICTURES
    if is_picture and len(pages) > 1:
        raise InputError(
            "{file} can hold one page, and there are {count}. Name it .pdf.", file=path.name, count=len(pages)
        )
    try:
        if is_picture:
            pages[0]().savefig(path, dpi=150)
            return
        with PdfPages(path, metadata={"Creator": "Microzona", "CreationDate": None}) as document:
            for done, page in enumerate(pages):
                monitor.progress(done / len(pages))
                document.savefig(page())
    except OSError as error:
        raise unwritable(path.name, error) from error
