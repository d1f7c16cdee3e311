"""Cancel for the loops that lie too deep to be handed a `Monitor`. Outside a run, it does nothing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Callable, TypeVar

Item = TypeVar("Item")
_check: ContextVar[Callable[[], None]] = ContextVar("check", default=lambda: None)


@contextmanager
def cancellable(check: Callable[[], None]) -> Iterator[None]:
    """Within it, on this thread, each checkpoint calls `check`, which raises `CancelledError` to stop the work."""
    earlier = _check.set(check)
    try:
        yield
    finally:
        _check.reset(earlier)


def checkpoint() -> None:
    _check.get()()


def checked(items: Iterable[Item]) -> Iterator[Item]:
    """With a checkpoint before each."""
    for item in items:
        checkpoint()
        yield item


def blocks(count: int, size: int) -> Iterator[slice]:
    """Slices that cover so many items, with a checkpoint before each.

    >>> [list("abcde"[block]) for block in blocks(5, 3)]
    [['a', 'b', 'c'], ['d', 'e']]
    """
    return checked(slice(start, start + size) for start in range(0, count, size))
