"""The pieces' amounts gathered into the targets, with an account of what did not arrive."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import count as counting
from typing import Any, NamedTuple

import numpy as np

from ..geometry import Table
from ..support import Count, Floats, Integers, Mask, Notices, Parameter, Quantity, Wording, total_of
from .apportionment import Apportioned
from .pieces import Overlay
from .relations import Relations, whole_table

Column = tuple[str, type, Floats]
"""A name, a type, and a value for every target with NaN, or for a label None, if there is none."""
Family = list[Column]
"""A column, and those whose names are suffixes to its name."""

# A total's share that is floating-point error, and no count that went astray.
_ROUNDING = 1e-9
# Targets that leave out more of the sources' area than this do not nearly cover the map.
_MUCH = 0.1
# With less than this percentage of a zone in the other layer, borders differ by more than slivers.
_WELL_COVERED = 80
PERCENT = "_pct"
"""The suffix of a percentage, and the start of those of its margin and its bounds."""


class Sums(NamedTuple):
    """A count in each target; and the parts of its total that lie in none, and in some."""

    values: Floats
    unallocated: float
    inside: float


@dataclass(frozen=True, eq=False)
class TargetColumns:
    """Values come with one for each source row."""

    sources: Table
    targets: Table
    overlay: Overlay
    notices: Notices

    def warn_of_missing(self, field: str, values: Floats, is_count: bool) -> None:
        """Name the targets that a missing value leaves short, or else a count's missing sources."""
        placed = self.sources.placed
        missing = placed[np.isnan(values[placed])]
        partial = self.overlay.partial_targets(values[placed])
        if len(partial):
            message = Wording(
                "{field} has no value in some sources: {sources}. The result is therefore "
                "incomplete or NULL in the targets that overlap them: {targets}.",
                field=f'"{field}"',
                sources=self.sources.describe(missing),
                targets=self.targets.describe(partial),
            )
            self.notices.warn("partial-targets", message, [field], partial)
        elif is_count and len(missing):
            message = Wording(
                "{field} has no value in some sources: {sources}. No target overlaps them, but "
                "the sources' total leaves them out.",
                field=f'"{field}"',
                sources=self.sources.describe(missing),
            )
            self.notices.warn("features-without-value", message, [field], missing)

    def warn_of_excess(self, field: str, whole: str, sources: Integers) -> None:
        """Say that a count is no part of its denominator, if it exceeds that in any sources."""
        if len(rows := self.sources.placed[sources]):
            message = Wording(
                "{field} exceeds {whole} in some sources, so it is not a subgroup of it: "
                "{features}. Its percentage is treated as a ratio, and may be over 100.",
                field=f'"{field}"',
                whole=f'"{whole}"',
                features=self.sources.describe(rows),
            )
            self.notices.warn("count-exceeds-denominator", message, [field], rows)

    def tell_of_exact_whole(self, whole: str) -> None:
        """For percentages whose counts have margins, but whose denominator has none."""
        message = Wording(
            "The denominator {field} has no margin of error, so it is taken as exact. If it has "
            "one, choose that in {parameter}.",
            field=f'"{whole}"',
            parameter=Parameter("margins"),
        )
        self.notices.assume("denominator-without-margin", message, [whole])

    def warn_of_uncovered(self, covered: Floats) -> None:
        """Name the targets that lie well outside the sources, the least covered first."""
        rows = np.flatnonzero(100 * covered < _WELL_COVERED - _ROUNDING)
        if len(rows):
            rows = rows[np.argsort(covered[rows], kind="stable")]
            message = Wording(
                "The sources cover less than {percent}% of some targets: {features}. Nothing is "
                "counted in the rest of such a target, so check its field 'covered', or use "
                "sources that cover it.",
                percent=_WELL_COVERED,
                features=self.targets.describe(rows),
            )
            self.notices.warn("targets-outside-sources", message, features=rows)

    def tell_of_kept_totals(self, shared: Apportioned, counts: dict[str, Floats]) -> None:
        """Say what keeping the totals will move into the targets, and what it cannot."""
        overlay, placed, option = self.overlay, self.sources.placed, Parameter("keep_totals")
        is_touched, is_grazed = self._touched_sources(shared)
        has_some = np.any([np.nan_to_num(each) != 0 for each in counts.values()] or [True], axis=0)
        if name := shared.leader or next(iter(counts), ""):
            outside = counts[name] - overlay.inside_sums(shared.amounts[name])
            if abs(moved := total_of(outside[is_touched])) > _ROUNDING * total_of(
                abs(counts[name])
            ):
                message = Wording(
                    "{parameter} moved {count} in {field} into the targets, from the parts of the "
                    "sources that lie outside them.",
                    parameter=option,
                    count=Count(moved),
                    field=f'"{name}"',
                )
                self.notices.inform("totals-kept", message)
        if len(grazed := np.flatnonzero(is_grazed & has_some)):
            inside = overlay.inside_sums(shared.shares)[grazed]
            rows = placed[grazed[np.argsort(inside, kind="stable")]]
            message = Wording(
                "{parameter} gave the targets the whole count of some sources that lie well "
                "outside them, with as little as {percent}% inside: {features}. Those targets may "
                "be greatly overestimated. Leave out such sources, or turn the option off.",
                parameter=option,
                percent=Quantity(f"{100 * inside.min():.2g}"),
                features=self.sources.describe(rows),
            )
            self.notices.warn("sources-barely-covered", message, features=rows)
        if len(rows := placed[~is_touched & has_some]):
            message = Wording(
                "{parameter} cannot keep the counts of sources that no target touches, so they "
                "stay outside: {features}.",
                parameter=option,
                features=self.sources.describe(rows),
            )
            self.notices.warn("sources-in-no-target", message, features=rows)

    def suggest_keeping_totals(self, shared: Apportioned) -> None:
        """If counts were lost, and only along borders that nearly agree."""
        if any(notice.id == "count-in-no-target" for notice in self.notices):
            is_touched, is_grazed = self._touched_sources(shared)
            has_all = len(is_touched) == self.sources.length and is_touched.all()
            if has_all and not is_grazed.any():
                message = Wording(
                    "Every source lies mostly inside the targets. If the borders are meant to "
                    "agree, turn on {parameter}.",
                    parameter=Parameter("keep_totals"),
                )
                self.notices.inform("totals-could-be-kept", message)

    def _touched_sources(self, shared: Apportioned) -> tuple[Mask, Mask]:
        """Those that a target touches; and those of them whose count lies well outside."""
        is_touched = self.overlay.is_touched
        inside = 100 * self.overlay.inside_sums(shared.shares)
        return is_touched, is_touched & (inside < _WELL_COVERED - _ROUNDING)

    def sums(self, counts: dict[str, Floats], shared: Apportioned, whole: bool) -> dict[str, Sums]:
        """The pieces' amounts of these counts, added up by target and perhaps rounded."""
        if not counts:
            return {}
        exact = table = np.array([self.overlay.gather(shared.amounts[field]) for field in counts])
        if whole or not shared.is_alike:
            names = [f'"{field}"' for field in counts]
            relations = Relations.holding_in(np.array(list(counts.values())))
            if not shared.is_alike:
                self._warn_of_broken(names, relations.broken_in(exact))
            if whole:
                table = whole_table(self.overlay, exact, relations)
                self._warn_of_rounding(names, relations.newly_broken(exact, table))
        return {
            field: self._account(field, values, shared.amounts[field], sums, rounded, whole)
            for (field, values), sums, rounded in zip(counts.items(), exact, table)
        }

    def warn_of_unallocated(self, field: str, values: Floats, unallocated: float) -> None:
        """Say how much of a count lies in no target, unless that is clearly meant."""
        total_in = total_of(values)
        without_geometry = total_of(np.delete(values, self.sources.placed))
        # Buffers and the like are meant to leave most people out.
        is_most = abs(unallocated) > abs(total_in) / 2 + _ROUNDING
        is_meant = self._area_left_out > (_MUCH if is_most else 0.5 + _ROUNDING)
        if unallocated and (without_geometry or not is_meant):
            figures = {"total": Count(total_in), "field": f'"{field}"', "count": Count(unallocated)}
            message = Wording(
                "Of {total} in {field}, a count of {count} lies in no target.", **figures
            )
            self.notices.warn("count-in-no-target", message, [field])

    def leading(self, field: str, labels: list[Any], piece_weights: Floats) -> Family:
        """The columns of each target's leading category, and of its share."""
        names = sorted({label for label in labels if label is not None}, key=str)
        numbers = {name: number for number, name in enumerate(names)}
        categories = np.array([numbers.get(label, -1) for label in labels])
        self.warn_of_missing(field, np.where(categories < 0, np.nan, 0.0), is_count=False)
        leaders, shares = self.overlay.leading(categories[self.sources.placed], piece_weights)
        found = np.array([*names, None], dtype=object)[leaders]
        return [(field, str, found), ("_share", float, shares)]

    @cached_property
    def _area_left_out(self) -> float:
        areas = self.overlay.areas
        return float(self.overlay.unallocated(areas) / areas[self.overlay.tiles].sum())

    def _account(
        self, field: str, values: Floats, amounts: Floats, sums: Floats, final: Floats, whole: bool
    ) -> Sums:
        total_in = total_of(values)
        without_geometry = total_of(np.delete(values, self.sources.placed))
        unallocated = self.overlay.unallocated(amounts) + without_geometry
        is_short = abs(unallocated) > _ROUNDING * np.nansum(np.abs(values))
        if whole:
            # It does not balance where targets overlap, as each is then counted in full.
            balances = math.isclose(total_in, total_of(sums) + unallocated, abs_tol=1e-6)
            unallocated = total_in - total_of(final) if balances else float(round(unallocated))
        if is_short:
            self.warn_of_unallocated(field, values, unallocated)
        return Sums(final, unallocated, total_in - unallocated if is_short else total_in)

    def _warn_of_broken(self, names: list[str], broken: list[tuple[int, int, int]]) -> None:
        if broken:
            part, whole, count = broken[0]
            message = Wording(
                "{part} is a part of {whole} in every source, but the parts exceed it or do not "
                "add up to it in {count} of the targets, because each field was distributed "
                "separately. To distribute them alike, set {parameter}.",
                part=names[part],
                whole=names[whole],
                count=count,
                parameter=Parameter("guide"),
            )
            self.notices.warn("parts-exceed-whole", message)

    def _warn_of_rounding(self, names: list[str], broken: list[tuple[int, int, int]]) -> None:
        if broken:
            message = Wording(
                "Rounding preserved every total, but in some targets these fields no longer agree "
                "with the sum of their parts: {fields}.",
                fields=", ".join(dict.fromkeys(names[whole] for _, whole, _ in broken)),
            )
            self.notices.warn("rounding-breaks-sums", message)


def named_apart(families: Iterable[Family], taken: Iterable[str]) -> list[Column]:
    """The columns under their full names. A family with a name that is taken is renamed as one.

    Percentages come last, so that asking for them moves no other column.
    """
    used = {name.lower() for name in taken}
    columns: list[Column] = []
    percentages: list[Column] = []
    for (name, kind, values), *others in families:
        members = [("", kind, values), *others]
        stems = (name if number == 1 else f"{name}_{number}" for number in counting(1))
        stem = next(s for s in stems if used.isdisjoint((s + m[0]).lower() for m in members))
        for suffix, its_kind, column in members:
            group = percentages if suffix.startswith(PERCENT) else columns
            group.append((stem + suffix, its_kind, column))
        used.update((stem + suffix).lower() for suffix, _, _ in members)
    return columns + percentages
