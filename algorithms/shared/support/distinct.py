"""The distinct values among a long run of cells, so that each need be read only once."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice
from typing import Any

import numpy as np

from ....core.support import Integers, Progress

_CELLS_AT_A_TIME = 50_000


def distinct_cells(cells: Iterable[Any], progress: Progress) -> tuple[list[Any], Integers]:
    """The values in the order in which they come, and which of them each cell has."""
    known: dict[object, int] = {}
    codes, rest = [np.zeros(0, np.int64)], iter(cells)
    while part := list(islice(rest, _CELLS_AT_A_TIME)):
        progress()
        for value in dict.fromkeys(part):
            known.setdefault(value, len(known))
        codes.append(np.fromiter(map(known.__getitem__, part), np.int64))
    return list(known), np.concatenate(codes)
