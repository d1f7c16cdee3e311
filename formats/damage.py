"""The errors of a file that an instrument wrote, and that is not whole."""

from __future__ import annotations

from ..core.messages import InputError, Message


def damaged(cause: Message) -> InputError:
    return InputError("it is damaged: {cause}. Copy or export it again from the instrument", cause=cause)


def cut_short(cause: Message) -> InputError:
    return InputError("it is truncated: {cause}. Copy or export it again from the instrument", cause=cause)
