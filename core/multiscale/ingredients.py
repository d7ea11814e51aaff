"""Counts, levels and bins as things that add up, and back again from their potentials.

Grasland and others, Hypercarte Working Paper 1, section II.5.3: an index that is no sum is worked
out from the potentials of the populations behind it.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..support import Floats, divide

MEDIAN = "median"


@dataclass(frozen=True, eq=False)
class Ingredients:
    """Each has a value for every zone. The rows that add up are in this order, with `base` last.

    Levels are averaged by the base, which is the denominator or else the area. With no levels
    and no denominator, there is none. `median` takes (bins, zones) to a value for each zone.
    """

    counts: dict[str, Floats]
    levels: dict[str, Floats]
    bins: list[Floats]
    base: Floats | None
    median: Callable[[Floats], Floats] | None = None

    def rows(self) -> Floats:
        """(rows, zones)."""
        base = [] if self.base is None else [self.base]
        weighted = (level * base[0] for level in self.levels.values())
        return np.array([*self.counts.values(), *weighted, *self.bins, *base])

    def values(self, sums: Floats) -> Floats:
        """The counts, the levels and the median, from the rows or their potentials."""
        counts, weighted, _ = np.split(sums, np.cumsum([len(self.counts), len(self.levels)]))
        medians = [self.median(self.binned(sums))] if self.median else []
        return np.array([*counts, *(divide(each, sums[-1], np.nan) for each in weighted), *medians])

    def binned(self, sums: Floats) -> Floats:
        """The bins' rows."""
        return sums[len(self.counts) + len(self.levels) :][: len(self.bins)]

    def base_of(self, name: str, denominator: str | None) -> int | None:
        """The row that a field is taken over when it is correlated; None for the area."""
        return -1 if name in self.levels or denominator not in (None, name) else None
