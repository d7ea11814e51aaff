"""Array types, and index arithmetic on runs of consecutive items."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

# The names are for readers: numpy's stubs disagree between versions on what arithmetic returns.
Floats = NDArray[Any]
Integers = NDArray[Any]
Mask = NDArray[Any]


def expand_runs(starts: Integers, lengths: Integers) -> tuple[Integers, Integers]:
    """Every item of the runs `start, ..., start + length - 1`, as (its run, its value)."""
    run = np.repeat(np.arange(len(lengths)), lengths)
    first = np.cumsum(lengths) - lengths
    return run, np.arange(len(run)) + (starts - first)[run]


def run_starts(keys: Integers) -> Integers:
    """Where each run of equal keys begins."""
    begins = np.ones(len(keys), dtype=bool)
    begins[1:] = keys[1:] != keys[:-1]
    return np.flatnonzero(begins)


def sum_by(groups: Integers, values: Floats, size: int) -> Floats:
    """The sum of `values` in each of `size` groups."""
    return np.bincount(groups, values, minlength=size).astype(float, copy=False)


def divide(numerator: Floats | float, denominator: Floats, otherwise: float = 0.0) -> Floats:
    """The quotient, or `otherwise` where the denominator is not positive."""
    quotient = np.full(denominator.shape, otherwise, np.result_type(numerator, denominator))
    np.divide(numerator, denominator, out=quotient, where=denominator > 0)
    return quotient
