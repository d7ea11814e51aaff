"""Array types, and index arithmetic on runs of consecutive items."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

# The names are for readers: numpy's stubs disagree between versions on what arithmetic returns.
if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[Any]
    Integers = NDArray[Any]
    Mask = NDArray[Any]
else:
    # numpy 1.20, which QGIS ships on macOS, has no NDArray.
    Floats = Integers = Mask = np.ndarray


def pair_keys(first: Integers, second: Integers, second_count: int) -> Integers:
    """One number for each pair of indices, which `np.divmod(keys, second_count)` undoes.

    Always 64 bits: on Windows, numpy before 2.0 counts in 32, and the product would overflow.
    """
    return np.asarray(first, dtype=np.int64) * second_count + second


def expand_runs(starts: Integers, lengths: Integers) -> tuple[Integers, Integers]:
    """Every item of the runs `start, ..., start + length - 1`, as (its run, its value)."""
    run = np.repeat(np.arange(len(lengths), dtype=np.int64), lengths)
    items_before = np.cumsum(lengths, dtype=np.int64) - lengths
    offsets = starts - items_before
    return run, np.arange(len(run), dtype=np.int64) + offsets[run]


def run_starts(keys: Integers) -> Integers:
    """Where each run of equal keys begins."""
    begins = np.ones(len(keys), dtype=bool)
    begins[1:] = keys[1:] != keys[:-1]
    return np.flatnonzero(begins)


def sum_by(groups: Integers, values: Floats, size: int) -> Floats:
    """The sum of `values` in each of `size` groups."""
    return np.bincount(groups, values, minlength=size).astype(float, copy=False)


def total_of(values: Floats) -> float:
    """The exact sum of the values that are not missing."""
    return math.fsum(values[~np.isnan(values)].tolist())


def divide(numerator: Floats | float, denominator: Floats, otherwise: float = 0.0) -> Floats:
    """The quotient, or `otherwise` where the denominator is not positive."""
    quotient = np.full(denominator.shape, otherwise, np.result_type(numerator, denominator))
    np.divide(numerator, denominator, out=quotient, where=denominator > 0)
    return quotient


NORMAL_90, NORMAL_95 = 1.645, 1.96
"""How many standard deviations a normal interval reaches to each side."""
