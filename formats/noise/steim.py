"""The Steim 1 and 2 compressions of the SEED manual, for many records at once.

A frame is 16 words of 32 bits. Its first word has two bits for each of them, which say how many differences that word
holds. The next two words of a record's first frame are its first and its last sample.
"""

from __future__ import annotations

import numpy as np

from ...core.arrays import Ints
from ...core.messages import Message
from .contents import damaged

FRAME_BYTES, _FRAME_WORDS = 64, 16
_UNDEFINED = (0, 1)
# By the two bits of the frame's first word, then the top two of the word itself: differences, and bits of each.
_PACKINGS = {
    1: np.repeat(np.array([(0, 0), (4, 8), (2, 16), (1, 32)], np.uint8), 4, axis=0),
    2: np.array(
        [*[(0, 0)] * 4, *[(4, 8)] * 4, _UNDEFINED, (1, 30), (2, 15), (3, 10), (5, 6), (6, 5), (7, 4), _UNDEFINED],
        np.uint8,
    ),
}
_CODES_IN_BYTE = (4 * (np.arange(256)[:, None] >> np.array([6, 4, 2, 0]) & 3)).astype(np.uint8)


def decode(data: Ints, n_samples: Ints, version: int, is_big_endian: bool) -> Ints:
    """`data` has the bytes of whole frames, a row a record. Gives the samples of all, end to end."""
    words = data.view(">u4" if is_big_endian else "<u4").astype(np.uint32)
    first, last = words[:, 1].astype(np.int32), words[:, 2].astype(np.int32)
    codes = _CODES_IN_BYTE.take(words[:, ::_FRAME_WORDS].astype(">u4", order="C").view(np.uint8), axis=0)
    codes = codes.reshape(words.shape)
    codes[:, ::_FRAME_WORDS] = codes[:, 1:3] = 0
    if not is_big_endian:  # differences of 8 and of 16 bits keep their order in the file
        words = np.where(codes == 4, words.byteswap(), words)
        words = np.where(codes == 8, words << 16 | words >> 16, words) if version == 1 else words
    kinds = codes | (words >> 30).astype(np.uint8)
    held, bits = (column.take(kinds) for column in _PACKINGS[version].T)

    wanted = n_samples.astype(np.int32)[:, None] - np.cumsum(held, axis=1, dtype=np.int32) + held
    if (wanted[:, -1] > held[:, -1]).any() or ((bits == _UNDEFINED[1]) & (wanted > 0)).any():
        raise damaged(Message("a record does not hold the samples that it declares"))
    samples = _differences(words.ravel(), held.ravel(), bits.ravel(), np.clip(wanted, 0, held).ravel())

    starts = np.cumsum(n_samples) - n_samples
    samples[starts] = first  # the first difference refers to the record before
    reached = np.add.reduceat(samples, starts, dtype=np.int32)
    if last.any() and (reached != last).any():  # some writers leave the last sample out
        raise damaged(Message("the samples of a record do not add up to its check value"))
    samples[starts[1:]] -= reached[:-1]
    return np.cumsum(samples, out=samples)


def _differences(words: Ints, held: Ints, bits: Ints, taken: Ints) -> Ints:
    """Each is shifted to the top of its word, and back with its sign."""
    word = np.repeat(np.arange(len(words)), taken)
    # A shift is under 256, so the bytes may overflow on the way to it.
    base = np.uint8(32) - (held + (np.cumsum(taken) - taken).astype(np.uint8)) * bits
    width = bits.take(word)
    up = base.take(word) + np.resize(np.arange(256, dtype=np.uint8), len(word)) * width
    return (words.take(word) << up).view(np.int32) >> (np.uint8(32) - width)
