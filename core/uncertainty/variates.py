"""Standard normal variates that are the same in every run, and the bounds that draws give.

Each series of draws holds the same quantiles in another order, as in Latin hypercube sampling. A
series depends only on its key and its stream, so it can be drawn again and need not be stored.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..support import Floats, Integers, special

DRAWS = 199
"""The 10th of these from either end is then the 5th or the 95th percentile."""
ALL_DRAWS = slice(None)
_IN_TAIL = (DRAWS + 1) // 20
_ORDERS = 512
# No row or column of a regular grid lies along this direction, so its zones do not tie.
_DIRECTION = np.array([np.cos(1.0), np.sin(1.0)])
_SURVEY_STREAM = 1000


def map_ranks(places: Floats) -> Integers:
    """A key for each of (n, 2) places, which does not depend on their order or their units."""
    ranks = np.empty(len(places), dtype=np.int64)
    ranks[np.argsort(places @ _DIRECTION, kind="stable")] = np.arange(len(places))
    return ranks


def normal_variates(keys: Integers, stream: int, draws: slice = ALL_DRAWS) -> Floats:
    """(keys, draws), in single precision. Keys and streams are independent of each other."""
    hashes = _hashed(keys.astype(np.uint64) + np.uint64(stream << 40))
    start, order = np.divmod((hashes % np.uint64(_ORDERS * DRAWS)).astype(np.int64), _ORDERS)
    variates: Floats = _series()[:, :, draws][order, start]
    return variates


def survey_errors(margins: Floats) -> Floats:
    """(margins, draws) of normal errors that have these 90% margins. NaN is no error."""
    variates = normal_variates(np.zeros(1, dtype=np.int64), _SURVEY_STREAM).astype(float)
    return np.nan_to_num(margins)[:, None] * (variates / bounds_of(variates)[1])


def bounds_of(draws: Floats) -> Floats:
    """The 5th and the 95th percentile of each row, as (2, rows)."""
    ranks = [_IN_TAIL - 1, DRAWS - _IN_TAIL]
    return np.partition(draws, ranks, axis=1)[:, ranks].T.astype(float)


def bounds_of_known(draws: Floats) -> Floats:
    """As `bounds_of`, among the draws that are not NaN."""
    ordered, known = np.sort(draws, axis=1), np.count_nonzero(~np.isnan(draws), axis=1)
    in_tail = ((known + 1) * _IN_TAIL // (DRAWS + 1)).clip(min=1)
    ranks = np.column_stack([in_tail - 1, known - in_tail])
    return np.take_along_axis(ordered, ranks, axis=1).T.astype(float)


@lru_cache(maxsize=1)
def _series() -> Floats:
    """(orders, starts, draws): each order of the quantiles, read in a circle from each start."""
    quantiles = special.ndtri(np.arange(1, DRAWS + 1) / (DRAWS + 1)).astype(np.float32)
    hashes = _hashed(np.arange(_ORDERS * DRAWS, dtype=np.uint64)).reshape(_ORDERS, DRAWS)
    twice = np.tile(quantiles[np.argsort(hashes, axis=1)], 2)
    return np.lib.stride_tricks.sliding_window_view(twice, DRAWS, axis=1)


def _hashed(keys: Integers) -> Integers:
    """SplitMix64. Unlike numpy's generators, it gives the same numbers in every version."""
    bits = (keys + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in (30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB), (31, 1):
        bits = (bits ^ (bits >> np.uint64(shift))) * np.uint64(factor)
    return bits
