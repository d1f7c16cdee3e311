"""The CRC-32C of RFC 3309, for many messages at once.

But for the inversion at its start and its end, a CRC is linear, and zeros before a message do not change it. So each
message is padded to whole blocks, all the blocks are worked side by side, and each result is carried to the end.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from ...core.arrays import Ints

_POLYNOMIAL, _BLOCK_BYTES = 0x82F63B78, 64
_INVERTED = bytes(range(255, -1, -1))


def crc32c(messages: Sequence[bytes]) -> Ints:
    """Each has four bytes or more.

    >>> hex(crc32c([b"123456789"])[0])
    '0xe3069283'
    """
    padded = b"".join(bytes(-len(each) % _BLOCK_BYTES) + each[:4].translate(_INVERTED) + each[4:] for each in messages)
    blocks = np.frombuffer(padded, np.uint8).reshape(-1, _BLOCK_BYTES)
    states = _after(np.zeros(len(blocks), np.uint32), np.ascontiguousarray(blocks.T))
    counts = np.array([-(-len(each) // _BLOCK_BYTES) for each in messages])
    ends = np.cumsum(counts)
    blocks_after = np.repeat(ends, counts) - np.arange(len(blocks)) - 1
    for power in range(int(blocks_after.max()).bit_length()):
        is_carried = blocks_after >> power & 1 == 1
        states[is_carried] = _carried(states[is_carried], power)
    return ~np.bitwise_xor.reduceat(states, ends - counts)


def _after(states: Ints, columns: Ints) -> Ints:
    for column in columns:
        states = _byte_table().take(states.astype(np.uint8) ^ column) ^ states >> 8
    return states


def _carried(states: Ints, power: int) -> Ints:
    """Through 2**power blocks of zeros."""
    parts = [table.take(states >> 8 * place & 255) for place, table in enumerate(_carry_tables(power))]
    return np.bitwise_xor.reduce(parts)


@cache
def _byte_table() -> Ints:
    table = np.arange(256, dtype=np.uint32)
    for _ in range(8):
        table = table >> 1 ^ (table & 1) * np.uint32(_POLYNOMIAL)
    return table


@cache
def _carry_tables(power: int) -> Ints:
    """What becomes of each value of each of a state's four bytes."""
    states = np.arange(256, dtype=np.uint32) << np.array([[0], [8], [16], [24]], np.uint32)
    if power == 0:
        return _after(states, np.zeros(_BLOCK_BYTES, np.uint8))
    return _carried(_carried(states, power - 1), power - 1)
