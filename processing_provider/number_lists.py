"""A few numbers typed into one box."""

from __future__ import annotations

import math
import re

from ..core.messages import InputError


def read(text: str) -> tuple[float, ...] | None:
    """Between semicolons or spaces, a comma is a decimal one. None if it is not all numbers.

    >>> read("1,2.5,3"), read("1, 2, 3"), read("1,5; 2"), read("(1,5 2)"), read("1;x")
    ((1.0, 2.5, 3.0), (1.0, 2.0, 3.0), (1.5, 2.0), (1.5, 2.0), None)
    """
    text = text.strip(" \t\n()[];").replace("−", "-")
    is_spaced = "." not in text and re.search(r"\d\s+[-+\d]", text)
    between = r"\s*;\s*" if ";" in text else r"\s+" if is_spaced else r"\s*,\s*|\s+"
    try:
        numbers = tuple(float(each.replace(",", ".")) for each in re.split(between, text))
    except ValueError:
        return None
    return numbers if math.isfinite(sum(numbers)) else None


def exactly(name: str, text: str, form: str) -> tuple[float, ...]:
    numbers = read(text)
    if numbers is None or len(numbers) != form.count(",") + 1:
        template = "{name} is '{text}'. Give it as {form}; with decimal commas, put semicolons between."
        raise InputError(template, name=name, text=text, form=form)
    return numbers
