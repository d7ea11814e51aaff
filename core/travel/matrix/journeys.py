"""The journeys of an origin-destination table, and checks for their common mistakes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...potential import Neighbourhood
from ...support import (
    Count,
    Floats,
    Integers,
    Mask,
    Notices,
    Parameter,
    Progress,
    Quantity,
    Wording,
    is_named,
    pair_keys,
    run_starts,
)

# Times may not be minutes if the median is longer than this, or the longest is under this share
# of the span, or their field has the second kind of name.
_MOST_MINUTES, _LEAST_OF_SPAN = 300, 0.25
# Beyond this median, even a field that is named for minutes is doubted.
_MOST_NAMED_MINUTES = 600
_IN_MINUTES = r"min(s|utes?|uten)?|\w*time m$"
_OTHER_UNITS = r"\w*(sec|met(er|re)|distance)\w*|(s|k?m|h|hrs?|\w*hours?)$"
# Fewer journeys than these show no pattern.
_FEWEST, _FEWEST_RETURNS = 30, 6
_JOURNEYS_JUDGED = 100_000
# A table was cut off if this share of its journeys take nearly the longest time. It matters if
# that time has the second figure's weight.
_CROWDED_END, _MATTERS = 0.03, 0.05
# A table is incomplete if this share of its shorter journeys have no return.
_MANY_ONE_WAY = 0.2


@dataclass(frozen=True, eq=False)
class Journeys:
    """Journeys between numbered places. `shape` counts the origins and the destinations."""

    starts: Integers
    ends: Integers
    minutes: Floats
    shape: tuple[int, int]

    def select(self, is_kept: Mask | slice) -> Journeys:
        """Some of the journeys."""
        return Journeys(self.starts[is_kept], self.ends[is_kept], self.minutes[is_kept], self.shape)

    def in_order(self, progress: Progress) -> Journeys:
        """By origin and then destination, which makes any later sort quick.

        It is a radix sort, in steps that are short enough to hear Cancel between them.
        """
        order = np.arange(len(self.minutes))
        for places, count in (self.ends, self.shape[1]), (self.starts, self.shape[0]):
            for shift in range(0, int(count).bit_length(), 16):
                progress()
                digits = (places >> shift).astype(np.uint16)[order]
                progress()
                order = order[np.argsort(digits, kind="stable")]
        columns = [self.starts, self.ends, self.minutes]
        starts, ends, minutes = (column[order] for _, column in progress.through(columns))
        return Journeys(starts, ends, minutes, self.shape)

    def sample(self) -> Journeys:
        """Enough of the journeys to judge by, evenly spaced."""
        return self.select(slice(None, None, len(self.minutes) // _JOURNEYS_JUDGED + 1))

    def with_instant(self, starts: Integers, ends: Integers) -> Journeys:
        """The same journeys, and those of these pairs that are absent, which take no time."""
        is_new = ~self._has(starts, ends)
        return replace(
            self,
            starts=np.append(self.starts, starts[is_new]),
            ends=np.append(self.ends, ends[is_new]),
            minutes=np.append(self.minutes, np.zeros(is_new.sum())),
        )

    def check(
        self, field: str, widest: Neighbourhood, cutoff: float, is_square: bool, notices: Notices
    ) -> None:
        """Warn of likely mistakes. `is_square` says that the origins are the destinations."""
        minutes, longest, table = self.minutes, float(self.minutes.max()), Parameter("times")
        if repeats := len(minutes) - len(self._keys):
            message = Wording(
                "In {table}, some rows repeat an origin and destination, {count} in all. The "
                "shortest time is used.",
                table=table,
                count=Count(repeats),
            )
            notices.warn("repeated-journeys", message)
        self._check_unit(field, widest.span, notices)
        between = np.flatnonzero((self.starts != self.ends) | (not is_square))[:_JOURNEYS_JUDGED]
        if len(between) < _FEWEST:
            return
        is_sparse = len(self._keys) < (self.shape[0] - is_square) * self.shape[1] * 0.95
        is_cut_off = is_sparse and np.mean(minutes >= 0.9 * longest) > _CROWDED_END
        # Whatever the cutoff, the coverage needs every journey within the span.
        is_needed = longest * 1.02 < max(cutoff, widest.span)
        if is_cut_off and is_needed and widest(np.array(longest * 1.02)) > _MATTERS:
            message = Wording(
                "{table} seems to stop at {minutes} min, though longer journeys still have weight "
                "at this span. They are left out, so the sums are too low. Raise your router's "
                "time limit.",
                table=table,
                minutes=Quantity(longest),
            )
            notices.warn("truncated-travel-times", message)

    def check_returns(self, judged: Journeys, site_of_zone: Integers, notices: Notices) -> None:
        """Warn if those `judged` lack returns. Each origin is this destination, or -1 for none."""
        zone_of_site = np.full(self.shape[1], -1)
        zones = np.flatnonzero(site_of_zone >= 0)
        zone_of_site[site_of_zone[zones]] = zones
        starts, ends = zone_of_site[judged.ends], site_of_zone[judged.starts]
        is_between = (starts >= 0) & (ends >= 0) & (ends != judged.ends)
        if np.count_nonzero(is_between) < _FEWEST_RETURNS:
            return
        has_return = self._has(starts[is_between], ends[is_between])
        # The return of a long journey may just exceed a router's limit.
        minutes = judged.minutes[is_between]
        one_way = np.mean(~has_return[minutes <= np.median(minutes)])
        if not has_return.any():
            message = Wording(
                "{table} has no journey in both directions, and return journeys are not assumed. "
                "If it is half of a matrix, add the other half.",
                table=Parameter("times"),
            )
            notices.warn("triangular-matrix", message)
        elif one_way > _MANY_ONE_WAY:
            message = Wording(
                "In {table}, {percent}% of the shorter journeys have no return, so rows seem to be "
                "missing. An absent pair is out of reach.",
                table=Parameter("times"),
                percent=Count(round(100 * one_way)),
            )
            notices.warn("incomplete-matrix", message)

    def _check_unit(self, field: str, span: float, notices: Notices) -> None:
        longest = self.minutes.max()
        median = float(np.median(self.minutes[self.minutes > 0])) if longest else 0.0
        is_odd = median > _MOST_MINUTES or longest < _LEAST_OF_SPAN * span
        is_suspect = is_odd or is_named(field, _OTHER_UNITS)
        if is_named(field, _IN_MINUTES):
            is_suspect = median > _MOST_NAMED_MINUTES
        if is_suspect:
            message = Wording(
                "The median journey in {table} is read as {minutes} min. If the values are hours, "
                "seconds or metres, convert them to minutes first.",
                table=Parameter("times"),
                minutes=Quantity(median),
            )
            notices.warn("travel-times-not-minutes", message)

    @cached_property
    def _keys(self) -> Integers:
        keys = np.sort(pair_keys(self.starts, self.ends, self.shape[1]), kind="stable")
        return keys[run_starts(keys)]

    def _has(self, starts: Integers, ends: Integers) -> Mask:
        wanted = pair_keys(starts, ends, self.shape[1])
        return (
            self._keys[np.searchsorted(self._keys, wanted).clip(max=len(self._keys) - 1)] == wanted
        )
