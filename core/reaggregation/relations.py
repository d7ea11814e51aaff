"""Fields that are parts of others, such as adults among residents, and rounding that keeps them so.

A table is (fields, zones), with NaN for a missing count.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..support import Floats, Mask
from .pieces import Overlay
from .rounding import Bounds

# Sums of shares differ by this much, relative to their size, through floating-point error alone.
_ROUNDING = 1e-9
# Parts that are rounded to add up may have a total that is not the nearest, but is under 1 away.
_UNDER_ONE = 1 - 1e-6
# So many zones are looked at first, which rules out nearly every pair of unrelated fields.
_PROBED_ZONES = 100


@dataclass(frozen=True)
class Relations:
    """`wholes` lists for each field those that it never exceeds. `sums` has (whole, its parts)."""

    wholes: list[list[int]]
    sums: list[tuple[int, tuple[int, ...]]]

    @classmethod
    def holding_in(cls, table: Floats) -> Relations:
        """What holds in every zone, among the fields that are never negative."""
        unsigned = [field for field in _largest_first(table) if not (table[field] < 0).any()]
        probe = table[:, :: max(table.shape[1] // _PROBED_ZONES, 1)]
        wholes: list[list[int]] = [[] for _ in table]
        for place, part in enumerate(unsigned):
            larger = np.array(unsigned[:place], dtype=np.int64)
            likely = larger[~exceeds(probe[part], probe[larger]).any(axis=1)].tolist()
            wholes[part] = [each for each in likely if not exceeds(table[part], table[each]).any()]
        sums = []
        for whole in unsigned:
            parts = [part for part in unsigned if whole in wholes[part]]
            sums += [(whole, found) for found in _partitions(table, whole, parts, wholes)]
        return cls(_without_coincidences(wholes, sums), sums)

    def broken_in(self, table: Floats) -> list[tuple[int, int, int]]:
        """(part, whole, in how many zones) for each that does not hold in this other table."""
        found = [
            (part, whole, int(exceeds(table[part], table[whole]).sum()))
            for part, wholes in enumerate(self.wholes)
            for whole in wholes
        ]
        found += [
            (parts[0], whole, int(_differs(table, whole, parts).sum()))
            for whole, parts in self.sums
        ]
        return [each for each in found if each[2]]

    def newly_broken(self, before: Floats, after: Floats) -> list[tuple[int, int, int]]:
        """As `broken_in` the second table, without those that are broken in the first."""
        already = {each[:2] for each in self.broken_in(before)}
        return [each for each in self.broken_in(after) if each[:2] not in already]


def whole_table(overlay: Overlay, table: Floats, relations: Relations) -> Floats:
    """The targets' amounts as whole numbers that keep their totals, and if they can the relations.

    Sums are given up first, and then all but each part's largest whole.
    """
    sums = [each for each in relations.sums if not _differs(table, *each).any()]
    largest_wholes = [wholes[:1] for wholes in relations.wholes]
    attempts = [Relations(relations.wholes, sums)] if sums else []
    for attempt in [*attempts, Relations(relations.wholes, [])]:
        rounded = _rounded_under(attempt, overlay, table)
        keeps_totals = (np.abs(np.nansum(rounded - table, axis=1)) < _UNDER_ONE).all()
        if keeps_totals and not attempt.newly_broken(table, rounded):
            return rounded
    return _rounded_under(Relations(largest_wholes, []), overlay, table)


def _rounded_under(relations: Relations, overlay: Overlay, table: Floats) -> Floats:
    rounding, sums = _Rounding(table, relations, {}), relations.sums
    waiting = _largest_first(table)
    while waiting:
        # The last part of a sum has no choice left, so what comes later must allow for it.
        left_over = [set(parts) & set(waiting) for whole, parts in sums if whole not in waiting]
        field = next((each.pop() for each in left_over if len(each) == 1), waiting[0])
        waiting.remove(field)
        rounding.done[field] = overlay.whole_numbers(table[field], rounding.bounds(field))
    return np.array([rounding.done[field] for field in range(len(table))])


@dataclass(frozen=True)
class _Rounding:
    """`done` holds the fields that are rounded so far."""

    table: Floats
    relations: Relations
    done: dict[int, Floats]

    def bounds(self, field: int) -> Bounds | None:
        """What those leave open to this field; None if it is a part of nothing."""
        if not self.relations.wholes[field]:
            return None
        low, high, least, most = self._by_inequalities(field)
        # The smallest whole first: young men add up to men, and through them to everyone.
        for whole, parts in reversed(self.relations.sums):
            if field in parts and whole in self.done:
                left = self.done[whole] - sum(self.done.get(each, 0.0) for each in parts)
                waiting = [each for each in parts if each not in self.done and each != field]
                rest = sum(map(self._by_inequalities, waiting), np.zeros((4, len(left))))
                least, most = np.fmax(least, left - rest[3]), np.fmin(most, left - rest[2])
                low, high = (
                    np.fmin(np.fmax(x, left - rest[1]), left - rest[0]) for x in (low, high)
                )
                break
        most = most.clip(min=0)
        least = np.minimum(least, most)
        return Bounds(low.clip(least, most), high.clip(least, most), least, most)

    def _by_inequalities(self, field: int) -> Floats:
        """Its bounds, in four rows. Rounding cannot mend a part that is above its whole."""
        exact, wholes = self.table[field], self.relations.wholes
        floor, ceiling = Bounds.around(exact)
        least, most = np.zeros(len(exact)), np.full(len(exact), np.inf)
        for other, rounded in self.done.items():
            if other in wholes[field]:
                most = np.fmin(most, np.where(exceeds(exact, self.table[other]), ceiling, rounded))
            elif field in wholes[other]:
                least = np.fmax(least, np.where(exceeds(self.table[other], exact), 0, rounded))
        most = np.where(np.isinf(most), ceiling, most)
        return np.array([floor.clip(least, most), ceiling.clip(least, most), least, most])


def _largest_first(table: Floats) -> list[int]:
    return list(np.argsort(-np.nansum(table, axis=1), kind="stable").tolist())


def exceeds(part: Floats, whole: Floats) -> Mask:
    """By more than floating-point error."""
    return part > whole + _ROUNDING * np.abs(whole)


def _differs(table: Floats, whole: int, parts: tuple[int, ...]) -> Mask:
    return np.abs(table[list(parts)].sum(axis=0) - table[whole]) > _ROUNDING * table[whole]


def _partitions(
    table: Floats, whole: int, parts: list[int], wholes: list[list[int]]
) -> list[tuple[int, ...]]:
    """Sets of the parts that add up to the whole: pairs, and runs of fields in their order."""
    is_known = ~np.isnan(table[[whole, *parts]]).any(axis=0)
    totals = {field: table[field, is_known].sum() for field in (whole, *parts)}
    found: list[tuple[int, ...]] = []
    free = set(parts)

    def take(chosen: tuple[int, ...]) -> None:
        gap = abs(sum(totals[each] for each in chosen) - totals[whole])
        could_be = len(chosen) > 1 and gap <= _ROUNDING * totals[whole] and free.issuperset(chosen)
        if could_be and not _differs(table, whole, chosen).any():
            found.append(chosen)
            free.difference_update(chosen)

    for pair in combinations(parts, 2):
        take(pair)
    in_order = sorted(free)
    for first, last in combinations(range(len(in_order)), 2):
        take(tuple(in_order[first : last + 1]))
    take(tuple(each for each in parts if each in free and free.isdisjoint(wholes[each])))
    return found


def _without_coincidences(
    wholes: list[list[int]], sums: list[tuple[int, tuple[int, ...]]]
) -> list[list[int]]:
    """Adults may outnumber men everywhere, but each is a part of its own sum.

    Only a chain of sums then makes one a part of the other. Larger wholes come first in `sums`.
    """
    above: dict[int, set[int]] = {}
    for whole, parts in sums:
        for part in parts:
            above[part] = {whole, *above.get(whole, ()), *above.get(part, ())}
    return [
        [each for each in own if part not in above or each not in above or each in above[part]]
        for part, own in enumerate(wholes)
    ]
