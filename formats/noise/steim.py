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
_CODES_IN_BYTE = 4 * (np.arange(256, dtype=np.uint8)[:, None] >> np.array([6, 4, 2, 0], np.uint8) & 3)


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
    kinds = (codes | (words >> 30).astype(np.uint8)).tobytes()
    held, bits = (_looked_up(kinds, column).reshape(words.shape) for column in _PACKINGS[version].T)

    taken = held
    if (held.sum(axis=1, dtype=np.int32) != n_samples).any() or (bits == _UNDEFINED[1]).any():  # words to spare
        wanted = n_samples.astype(np.int32)[:, None] - np.cumsum(held, axis=1, dtype=np.int32) + held
        if (wanted[:, -1] > held[:, -1]).any() or ((bits == _UNDEFINED[1]) & (wanted > 0)).any():
            raise damaged(Message("a record does not hold the samples that it declares"))
        taken = np.clip(wanted, 0, held)
    samples = _differences(words.ravel(), held.ravel(), bits.ravel(), taken.ravel())

    starts = np.cumsum(n_samples) - n_samples
    samples[starts] = first  # the first difference refers to the record before
    reached = np.add.reduceat(samples, starts, dtype=np.int32)
    if last.any() and (reached != last).any():  # some writers leave the last sample out
        raise damaged(Message("the samples of a record do not add up to its check value"))
    samples[starts[1:]] -= reached[:-1]
    return np.cumsum(samples, out=samples)


def _looked_up(keys: bytes, table: Ints) -> Ints:
    """Numpy would first widen each key to eight bytes."""
    return np.frombuffer(keys.translate(table.tobytes().ljust(256)), np.uint8)


def _differences(words: Ints, held: Ints, bits: Ints, taken: Ints) -> Ints:
    """Each is shifted to the top of its word, and back with its sign.

    Every word writes as many as the fullest has, the last first. What it writes beyond its own falls on the next
    words' places, and they write there later.
    """
    used = np.flatnonzero(taken)
    words, held, bits, taken = words.take(used), held.take(used), bits.take(used).astype(np.uint32), taken.take(used)
    ends, most = np.cumsum(taken, dtype=np.intp), int(taken.max())
    starts, differences = ends - taken, np.empty(ends[-1] + most, np.int32)
    np.left_shift(words, 32 - held * bits, out=words)
    down = (32 - bits).view(np.int32)
    for place in reversed(range(most)):
        differences[place:][starts] = (words << place * bits).view(np.int32) >> down
    return differences[:-most]
