"""Counts, averages and bins as extensive variables, and back again from their potentials.

Grasland and others, Hypercarte Working Paper 1, section II.5.3: an index that is not a sum is
worked out from the potentials of the populations behind it.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..geometry import Describe
from ..support import Floats, Mask, Notices, divide


class MedianBins(Protocol):
    """The edges of some bins, which give a median from the counts in them."""

    def medians(self, counts: Floats) -> tuple[Floats, Mask]:
        """From (bins, places), each place's median, and whether that lies in an open bin."""

    def warn_of_open_top(self, is_open: Mask, describe: Describe, notices: Notices) -> None:
        """Name the places whose median is only a bound."""


@dataclass(frozen=True, eq=False)
class Variables:
    """The fields that an index is made of, by their parts in it.

    counts: extensive variables, which are summed.
    averages: intensive variables, which are weighted by the denominator, or else by area.
    binned: counts by rising class, from which `bins` finds a median.
    """

    counts: Sequence[str] = ()
    averages: Sequence[str] = ()
    binned: Sequence[str] = ()
    denominator: str | None = None
    bins: MedianBins | None = None

    @property
    def fields(self) -> list[str]:
        """Every field that a zone must have."""
        denominator = [self.denominator] if self.denominator else []
        return list(dict.fromkeys([*self.counts, *self.binned, *denominator, *self.averages]))

    @property
    def names(self) -> list[str]:
        """The names that an index may use, in the order of `values`."""
        return [*self.counts, *self.averages, *([] if self.bins is None else ["median"])]

    @property
    def default_index(self) -> str:
        """The median, otherwise the first average, otherwise the first count."""
        return self.names[-1] if self.bins is not None else [*self.averages, *self.counts][0]

    def extensive(self, columns: Mapping[str, Floats], areas: Floats) -> Floats:
        """(rows, zones) that add up: the counts, the weighted averages, the bins and the weight."""
        weight = [columns[self.denominator]] if self.denominator else [areas] * bool(self.averages)
        weighted = (columns[name] * weight[0] for name in self.averages)
        counts, binned = ([columns[name] for name in each] for each in (self.counts, self.binned))
        return np.array([*counts, *weighted, *binned, *weight])

    def values(self, sums: Floats) -> Floats:
        """The counts, the averages and the median, from `extensive` rows or their potentials."""
        counts, weighted, _ = np.split(sums, np.cumsum([len(self.counts), len(self.averages)]))
        medians = [] if self.bins is None else [self.bins.medians(self.in_bins(sums))[0]]
        return np.array([*counts, *(divide(each, sums[-1], np.nan) for each in weighted), *medians])

    def in_bins(self, sums: Floats) -> Floats:
        """The bins' rows."""
        return sums[len(self.counts) + len(self.averages) :][: len(self.binned)]

    def base_of(self, name: str) -> int | None:
        """The row that a field is divided by when it is correlated, or None for the area."""
        return -1 if name in self.averages or self.denominator not in (None, name) else None
