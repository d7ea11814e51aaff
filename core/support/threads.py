"""Array work split over the processor's cores. numpy and scipy release the interpreter lock."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

# Each thread holds its own temporary arrays, so more threads cost more memory.
_MOST_WORKERS = 4
WORKERS = min(os.cpu_count() or 1, _MOST_WORKERS)


def in_parallel(work: Callable[[Item], Outcome], items: Iterable[Item]) -> list[Outcome]:
    """The outcome for each item, in order."""
    with ThreadPoolExecutor(WORKERS) as pool:
        return list(pool.map(work, items))


def in_turn(work: Callable[[Item], Outcome], items: Iterable[Item]) -> Iterator[Outcome]:
    """As `in_parallel`, but only a few are ahead. The items are drawn on the caller's thread."""
    with ThreadPoolExecutor(WORKERS) as pool:
        ahead: deque[Future[Outcome]] = deque()
        for item in items:
            ahead.append(pool.submit(work, item))
            if len(ahead) > WORKERS:
                yield ahead.popleft().result()
        while ahead:
            yield ahead.popleft().result()


def batches(count: int, size: int) -> list[slice]:
    """Consecutive slices that cover `count` items. There is always at least one."""
    return [slice(start, start + size) for start in range(0, max(count, 1), size)]
