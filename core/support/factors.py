"""Long columns as their distinct values and a code for each row, so that each is judged once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

import numpy as np

from .arrays import Integers, pair_keys
from .progress import Progress

Value = TypeVar("Value")

_ROWS_AT_A_TIME = 200_000


def factorised(column: Sequence[Any] | Integers, progress: Progress) -> tuple[list[Any], Integers]:
    """The distinct values in the order in which they come, and which of them each row has."""
    known: dict[object, int] = {}
    codes = np.empty(len(column), dtype=np.int32)
    for start in range(0, len(column), _ROWS_AT_A_TIME):
        progress(start / len(column))
        part: Any = column[start : start + _ROWS_AT_A_TIME]
        part = part.tolist() if isinstance(part, np.ndarray) else part
        for value in dict.fromkeys(part):
            known.setdefault(value, len(known))
        codes[start : start + len(part)] = np.fromiter(map(known.__getitem__, part), np.int32)
    return list(known), codes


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
