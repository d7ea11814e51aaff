"""Fields that are parts of others, such as adults among residents, and rounding that keeps them so.

A table is (fields, zones), with NaN for a missing count.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..support import Floats, Mask
from .reaggregation import Overlay
from .rounding import Bounds

# Sums of shares differ by this much, relative to their size, through floating-point error alone.
_ROUNDING = 1e-9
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
            likely = larger[~_exceeds(probe[part], probe[larger]).any(axis=1)].tolist()
            wholes[part] = [each for each in likely if not _exceeds(table[part], table[each]).any()]
        sums = []
        for whole in unsigned:
            parts = [part for part in unsigned if whole in wholes[part]]
            sums += [(whole, found) for found in _partitions(table, whole, parts, wholes)]
        return cls(wholes, sums)

    def broken_in(self, table: Floats) -> list[tuple[int, int, int]]:
        """(part, whole, in how many zones) for each that does not hold in this other table."""
        found = [
            (part, whole, int(_exceeds(table[part], table[whole]).sum()))
            for part, wholes in enumerate(self.wholes)
            for whole in wholes
        ]
        found += [
            (parts[0], whole, int(_differs(table, whole, parts).sum()))
            for whole, parts in self.sums
        ]
        return [each for each in found if each[2]]


def whole_table(overlay: Overlay, table: Floats, relations: Relations) -> Floats:
    """The targets' amounts as whole numbers, with no part above its whole, and sums kept."""
    rounded = table.copy()
    done: set[int] = set()
    sums = [each for each in relations.sums if not _differs(table, *each).any()]
    for field in _largest_first(table):
        floor, ceiling = Bounds.around(table[field])
        most = np.full(table.shape[1], np.inf)
        for whole in set(relations.wholes[field]) & done:
            # Separate surfaces can put a part above its whole, and rounding cannot mend that.
            limit = np.where(_exceeds(table[field], table[whole]), ceiling, rounded[whole])
            most = np.fmin(most, limit)
        for whole, parts in sums:
            if field in parts and whole in done:
                left = rounded[whole] - rounded[[each for each in parts if each in done]].sum(
                    axis=0
                )
                rest = table[[each for each in parts if each not in done and each != field]]
                least_rest, most_rest = (each.sum(axis=0) for each in Bounds.around(rest))
                floor = np.fmin(np.fmax(floor, left - most_rest), left - least_rest)
                ceiling = np.fmin(np.fmax(ceiling, left - most_rest), left - least_rest)
                most = np.fmin(most, left)
                break
        bounds = None
        if relations.wholes[field]:
            most = np.where(np.isinf(most), ceiling, most).clip(min=0)
            bounds = Bounds(floor.clip(0, most), ceiling.clip(0, most), most)
        rounded[field] = overlay.whole_numbers(table[field], bounds)
        done.add(field)
    return rounded


def _largest_first(table: Floats) -> list[int]:
    return list(np.argsort(-np.nansum(table, axis=1), kind="stable").tolist())


def _exceeds(part: Floats, whole: Floats) -> Mask:
    return part > whole + _ROUNDING * np.abs(whole)


def _differs(table: Floats, whole: int, parts: tuple[int, ...]) -> Mask:
    return np.abs(table[list(parts)].sum(axis=0) - table[whole]) > _ROUNDING * table[whole]


def _partitions(
    table: Floats, whole: int, parts: list[int], wholes: list[list[int]]
) -> list[tuple[int, ...]]:
    """Sets of the parts that add up to the whole: pairs, and then all that are left."""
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
    take(tuple(each for each in parts if each in free))
    take(tuple(each for each in parts if each in free and free.isdisjoint(wholes[each])))
    return found
