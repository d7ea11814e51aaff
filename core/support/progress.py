"""Progress and cancellation, through one callback."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate
from typing import Optional, TypeVar

from .errors import Cancelled

Item = TypeVar("Item")

_FEWEST_REPORTS = 1000
_LONGEST_STRIDE = 50

ProgressCallback = Callable[[float], Optional[bool]]
"""Called often with the fraction done, from 0 to 1. Returning True cancels the work."""


class Progress:
    """A stretch of a progress bar that never runs backwards. It is itself a callback."""

    def __init__(
        self, callback: ProgressCallback | None = None, start: float = 0.0, end: float = 1.0
    ) -> None:
        self._callback = callback
        self._start = start
        self._end = end
        self._done = 0.0

    def __call__(self, fraction: float = 0.0) -> None:
        """Report the fraction of this stretch that is done; raise Cancelled if asked to stop."""
        if fraction > self._done:
            self._done = min(fraction, 1.0)
        position = self._start + self._done * (self._end - self._start)
        if self._callback is not None and self._callback(position):
            raise Cancelled("Cancelled.")

    def part(self, start: float, end: float) -> Progress:
        """The stretch between two fractions of this one."""
        return Progress(self, start, end)

    def through(self, items: Sequence[Item]) -> Iterator[tuple[int, Item]]:
        """As `enumerate`, with a report every few items: one for each would slow quick work."""
        stride = min(len(items) // _FEWEST_REPORTS + 1, _LONGEST_STRIDE)
        for start in range(0, len(items), stride):
            self(start / len(items))
            yield from enumerate(items[start : start + stride], start)

    def each(self, items: Sequence[Item]) -> Iterator[tuple[Item, Progress]]:
        """Each item, with an equal part of this stretch."""
        return self.by_size(items, [1] * len(items))

    def by_size(
        self, items: Sequence[Item], sizes: Iterable[float]
    ) -> Iterator[tuple[Item, Progress]]:
        """Each item, with a part of this stretch that goes by its size."""
        ends = list(accumulate(map(float, sizes), initial=0.0))
        for item, start, end in zip(items, ends, ends[1:]):
            yield item, self.part(start / (ends[-1] or 1), end / (ends[-1] or 1))
