"""Change between two dates on different zones, with a 90% interval."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..geometry import Table
from ..reaggregation import Reaggregated, reaggregate
from ..support import Floats, Integers, Mask, Progress, divide, sum_by, total_of

# Zones that match but for this share are the same, drawn with other rounding.
_ALIKE = 1e-3
# A target is compared if the two dates' layers differ on no more than this share of its land.
_SAME_LAND = 0.1
# Priors, chosen by the coverage in the `change` benchmark: limits to the factor on the intervals,
# and the share of differences to hold. That is under 90%, since true change adds to them.
_NARROWEST, _WIDEST = 0.5, 1.2
_COVERAGE, _FEWEST_TARGETS = 0.88, 20
_MARGIN, _KNOWN = " margin", " known"


@dataclass(frozen=True, eq=False)
class Dated:
    """One date's count in each target, which may be this much `below` or `above` the estimate.

    margins: the survey's own, which is 0 if there is none.
    covered: the share of the target that lies in zones; NaN if one of those has no count.
    spilled: if the targets stand for all the land, its part of those who were put beyond them.
    moved: the move itself, if there was one.
    """

    counts: Floats
    below: Floats
    above: Floats
    margins: Floats
    covered: Floats
    spilled: Floats
    moved: Reaggregated | None = None

    @classmethod
    def as_given(cls, counts: Floats, margins: Floats | None, placed: Integers) -> Dated:
        """For targets that are the date's own zones."""
        zeros, covered = np.zeros((2, len(counts)))
        covered[placed] = np.where(np.isnan(counts[placed]), np.nan, 1.0)
        return cls(counts, zeros, zeros, zeros if margins is None else margins, covered, zeros)

    @classmethod
    def by_moving(
        cls,
        sources: Table,
        targets: Table,
        name: str,
        counts: Floats,
        margins: Floats | None,
        warn: Callable[[str], None],
        progress: Progress,
        is_all_land: bool,
        **layers: Any,
    ) -> Dated:
        """By the best estimate. `layers` are as `reaggregate` takes them."""
        moved = reaggregate(
            sources,
            targets,
            {name: counts},
            averages={_KNOWN: ~np.isnan(counts) * 1.0},
            margins={} if margins is None else {_MARGIN: np.nan_to_num(margins)},
            margins_of={} if margins is None else {_MARGIN: name},
            intervals=True,
            crosswalk=True,
            warn=warn,
            progress=progress,
            **layers,
        )
        estimates, lower, upper, known, *others = moved.columns.values()
        covered = np.where(known < 1 - _ALIKE, np.nan, others[-1])
        walk = moved.crosswalk or {}
        source, target, share = (walk[each] for each in ("source", "target", "share"))
        inside = sum_by(source, share, len(counts))
        beyond = np.nan_to_num(counts[source]) * share * (divide(1.0, inside) - 1).clip(0)[source]
        own = others[0] if margins is not None else np.zeros(len(estimates))
        spilled = sum_by(target, beyond * is_all_land, len(estimates))
        dated = cls(estimates, estimates - lower, upper - estimates, own, covered, spilled, moved)
        return dated._unsplit(counts, source, target, share)

    def _unsplit(self, counts: Floats, source: Integers, target: Integers, share: Floats) -> Dated:
        """If every target is made of whole sources, they are just added up."""
        is_whole, count = share > 1 - _ALIKE, len(self.counts)
        has_whole = np.bincount(target[is_whole], minlength=count) > 0
        if not (is_whole | (share < _ALIKE)).all() or (self.covered[~has_whole] > _ALIKE).any():
            return self
        sums = sum_by(target[is_whole], np.nan_to_num(counts[source[is_whole]]), count)
        # Next to nothing of a city may still be many, unless another target has them.
        is_lost = ~is_whole & ~np.isin(source, source[is_whole])
        if (counts[source] * share > np.maximum(_ALIKE * sums[target], 0.5))[is_lost].any():
            return self
        zeros, sums = np.zeros(count), np.where(has_whole & ~np.isnan(self.counts), sums, np.nan)
        return replace(self, counts=sums, below=zeros, above=zeros, spilled=zeros)

    def widened(self, factor: float) -> Dated:
        """Its interval, but not to below 0."""
        below = np.minimum(factor * self.below, self.counts)
        return replace(self, below=below, above=factor * self.above)


@dataclass(frozen=True, eq=False)
class Change:
    """`columns` by name. Targets `on_other_land` have counts, and no change."""

    columns: dict[str, Floats]
    on_other_land: Mask

    @classmethod
    def between(cls, old: Dated, new: Dated, years: float | None, shared: Floats | float) -> Change:
        """`shared` is how much of the two moves' errors is one and the same."""
        land = np.maximum(old.covered, new.covered)
        on_other_land = ~(np.abs(old.covered - new.covered) <= _SAME_LAND * land)
        change = np.where(on_other_land, np.nan, new.counts - old.counts)
        factor = _calibration(old, new, shared, ~np.isnan(change))
        old, new = (_with_land(each.widened(factor), land) for each in (old, new))
        down, up = _reaches(old, new, shared)
        margins = np.hypot(np.nan_to_num(old.margins), np.nan_to_num(new.margins))
        ratios = 1 + divide(change, np.nan_to_num(old.counts), np.nan)
        columns = {
            "old": old.counts,
            "new": new.counts,
            "change": change,
            "change_lo": change - np.hypot(down, margins),
            "change_hi": change + np.hypot(up, margins),
            "change_pct": 100 * (ratios - 1),
            "annual_pct": annual_growth(ratios, years) if years else np.full(len(ratios), np.nan),
        }
        return cls(columns, on_other_land)

    @property
    def is_clear(self) -> Mask:
        """Whether the interval leaves out 0."""
        return (self.columns["change_lo"] > 0) | (self.columns["change_hi"] < 0)

    def totals(self) -> tuple[float, float]:
        """Of the two dates, over the targets that are compared."""
        is_compared = ~np.isnan(self.columns["change"])
        old, new = (total_of(self.columns[name][is_compared]) for name in ("old", "new"))
        return old, new


def annual_growth(ratios: Floats, years: float) -> Floats:
    """The percentage a year that compounds to these ratios."""
    return 100 * (ratios.clip(min=0) ** (1 / years) - 1)


def _reaches(old: Dated, new: Dated, shared: Floats | float) -> tuple[Floats, Floats]:
    """How far below and above its estimate the moves may leave the change."""
    # If both counts are too low or too high together, little of that reaches the change.
    together = np.array([old.below - new.below, new.above - old.above, np.zeros(len(old.below))])
    down = (1 - shared) * (new.below**2 + old.above**2) + shared * together.min(axis=0) ** 2
    up = (1 - shared) * (new.above**2 + old.below**2) + shared * together.max(axis=0) ** 2
    return np.sqrt(down), np.sqrt(up)


def _calibration(old: Dated, new: Dated, shared: Floats | float, is_compared: Mask) -> float:
    """The factor on the moves' intervals.

    The dates differ by the moves' errors and by true change, so that difference bounds the errors.
    Intervals that hold nine in ten of those differences are wide enough, as conformal ones are.
    """
    before, after = (float(each.counts[is_compared].sum()) for each in (old, new))
    growth = after / before if before and after else 1.0
    grown = replace(old, below=growth * old.below, above=growth * old.above)
    down, up = _reaches(grown, new, shared)
    differences = new.counts - growth * old.counts
    reaches = np.where(differences > 0, down, up)
    is_moved = is_compared & (down + up > 0)
    sizes = np.sort(divide(np.abs(differences), reaches, math.inf)[is_moved])
    widest = 1.0 if old.moved and new.moved else _WIDEST
    if len(sizes) < _FEWEST_TARGETS:
        return 1.0
    needed = sizes[math.ceil(_COVERAGE * (len(sizes) + 1)) - 1] * (1 + 1e-9)
    return float(np.clip(needed, _NARROWEST, widest))


def _with_land(date: Dated, land: Floats) -> Dated:
    """A strip that only the other date covers may be as densely settled as the rest."""
    strip = divide(land - date.covered, date.covered)
    missed = np.where(strip > _ALIKE, date.counts * strip, 0.0)
    return replace(date, above=np.maximum(date.above, date.spilled) + missed)
