"""Long columns as their distinct values and a code for each row, so that each is judged once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, islice
from typing import Any, TypeVar

import numpy as np

from .arrays import Integers, pair_keys
from .progress import Progress
from .threads import batches

Value = TypeVar("Value")

_ROWS_AT_A_TIME = 50_000


def factorised(column: Iterable[Any], progress: Progress) -> tuple[list[Any], Integers]:
    """The distinct values in the order in which they come, and which of them each row has."""
    known: dict[object, int] = defaultdict(count().__next__)
    codes = [np.zeros(0, dtype=np.int32)]
    for part in _parts(column):
        progress()
        codes.append(np.fromiter(map(known.__getitem__, part), np.int32, len(part)))
    return list(known), np.concatenate(codes)


def _parts(column: Iterable[Any]) -> Iterator[list[Any]]:
    if isinstance(column, np.ndarray):
        return (column[batch].tolist() for batch in batches(len(column), _ROWS_AT_A_TIME))
    rest = iter(column)
    return iter(lambda: list(islice(rest, _ROWS_AT_A_TIME)), [])


def factorised_rows(
    columns: Iterable[Sequence[Value]], length: int, progress: Progress
) -> tuple[list[tuple[Value, ...]], Integers]:
    """As `factorised`, for the combinations of several columns. With no column, there is one."""
    rows: list[tuple[Value, ...]] = [()] if length else []
    codes = np.zeros(length, dtype=np.int64)
    for column in columns:
        values, own = factorised(column, progress)
        keys, codes = factorised(pair_keys(codes, own, len(values)), progress)
        rows = [(*rows[key // len(values)], values[key % len(values)]) for key in keys]
    return rows, codes.astype(np.int64)
