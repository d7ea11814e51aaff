"""A table's journeys between known places, and the slips that it seems to hold."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....core import Neighbourhood
from ....core.support import Floats, Integers, Mask, is_named, pair_keys
from ..support.text import figure, rounded, tr

# Times may be no minutes if the usual one is longer than this, or the longest is under this share
# of the span, or their field has the second kind of name.
_MOST_MINUTES, _LEAST_OF_SPAN = 300, 0.25
# Beyond this usual time, even a field that is named for minutes is doubted.
_MOST_NAMED_MINUTES = 600
_IN_MINUTES = r"min(s|utes?|uten)?|\w*time m$"
_OTHER_UNITS = r"\w*(sec|met(er|re)|distance)\w*|(s|k?m|h|hrs?|\w*hours?)$"
# Fewer journeys than these show no habit.
_FEWEST = 30
_JOURNEYS_JUDGED = 100_000
# A table was cut off if this share of its journeys take nearly the longest time. It matters if
# that time has the second figure's weight.
_CROWDED_END, _MATTERS = 0.03, 0.05
_MANY_ZEROS = 0.05


@dataclass(frozen=True, eq=False)
class Journeys:
    """By the numbers of their places, of which there are `shape` at each end."""

    starts: Integers
    ends: Integers
    minutes: Floats
    shape: tuple[int, int]

    def with_instant(self, starts: Integers, ends: Integers) -> Journeys:
        """And with these at no cost, where they are absent."""
        is_new = ~self._has(starts, ends)
        return replace(
            self,
            starts=np.append(self.starts, starts[is_new]),
            ends=np.append(self.ends, ends[is_new]),
            minutes=np.append(self.minutes, np.zeros(is_new.sum())),
        )

    def doubts(
        self, table: str, field: str, widest: Neighbourhood, is_square: bool
    ) -> Iterator[str]:
        """Warnings about the table of this title, whose times are in this field."""
        minutes, longest = self.minutes, float(self.minutes.max())
        if repeats := len(minutes) - len(self._keys):
            message = tr(
                "In {table}, rows repeat a pair, {count} in all. The shortest time counts."
            )
            yield message.format(table=table, count=figure(repeats))
        usual = float(np.median(minutes[minutes > 0])) if longest else 0.0
        is_odd = usual > _MOST_MINUTES or longest < _LEAST_OF_SPAN * widest.span
        is_suspect = is_odd or is_named(field, _OTHER_UNITS)
        if is_named(field, _IN_MINUTES):
            is_suspect = usual > _MOST_NAMED_MINUTES
        if is_suspect:
            message = tr(
                "The usual journey in {table} is taken to last {minutes} minutes. If those are "
                "hours, seconds or metres, convert them first."
            )
            yield message.format(table=table, minutes=rounded(usual))
        between = np.flatnonzero((self.starts != self.ends) | (not is_square))[:_JOURNEYS_JUDGED]
        if len(between) < _FEWEST:
            return
        is_sparse = len(self._keys) < (self.shape[0] - is_square) * self.shape[1] * 0.95
        is_cut_off = is_sparse and np.mean(minutes >= 0.9 * longest) > _CROWDED_END
        if is_cut_off and widest(np.array(longest * 1.02)) > _MATTERS:
            message = tr(
                "{table} seems to stop at {minutes} minutes, though longer journeys still count "
                "at this span. They are left out, so the sums are too low."
            )
            yield message.format(table=table, minutes=rounded(longest))
        if is_square and np.mean(minutes[between] == 0) > _MANY_ZEROS:
            yield tr(
                "In {table}, many journeys between two zones take 0 minutes, and count in full. If "
                "0 means no route, remove those rows."
            ).format(table=table)
        if is_square and not self._has(self.ends[between], self.starts[between]).any():
            yield tr(
                "{table} gives no journey both ways, and each counts one way only. If it is half "
                "of a matrix, add the other half."
            ).format(table=table)

    @cached_property
    def _keys(self) -> Integers:
        return np.unique(pair_keys(self.starts, self.ends, self.shape[1]))

    def _has(self, starts: Integers, ends: Integers) -> Mask:
        wanted = pair_keys(starts, ends, self.shape[1])
        return (
            self._keys[np.searchsorted(self._keys, wanted).clip(max=len(self._keys) - 1)] == wanted
        )
