"""The difference between two dates' counts in the same targets, with a 90% interval."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..geometry import Zones
from ..gridding import OUTSIDE, Grid, cover, label_cells
from ..support import Floats, Integers, Mask, divide, pair_keys, sum_by
from .dates import ALIKE, CountsAtDate

# A target is compared if the two dates' layers differ on no more than this share of its land.
_SAME_LAND = 0.1
# Priors, chosen by the coverage in the `change` benchmark: limits to the factor on the intervals,
# and the share of differences to hold. That is under 90%, since true change adds to them.
_NARROWEST, _WIDEST = 0.5, 1.2
_COVERAGE, _FEWEST_TARGETS = 0.88, 20
# A prior, chosen by the coverage in the `change` benchmark: the correlation between two dates'
# patterns within a zone.
_PERSISTENCE = 0.97


def change_columns(
    old: CountsAtDate, new: CountsAtDate, years: float | None, shared: Floats | float
) -> tuple[dict[str, Floats], Mask]:
    """The result's columns, and the targets in which the two dates do not cover the same land.

    `shared` is how much of the two interpolations' errors is one and the same.
    """
    land = np.maximum(old.covered, new.covered)
    on_other_land = ~(np.abs(old.covered - new.covered) <= _SAME_LAND * land)
    change = np.where(on_other_land, np.nan, new.counts - old.counts)
    factor = _calibration(old, new, shared, ~np.isnan(change))
    old, new = (_with_land(each.widened(factor), land) for each in (old, new))
    down, up = _half_widths(old, new, shared)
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
    return columns, on_other_land


def annual_growth(ratios: Floats, years: float) -> Floats:
    """The percentage a year that compounds to these ratios."""
    return 100 * (ratios.clip(min=0) ** (1 / years) - 1)


def _half_widths(
    old: CountsAtDate, new: CountsAtDate, shared: Floats | float
) -> tuple[Floats, Floats]:
    """How far below and above its estimate the interpolations may leave the change."""
    # If both counts are too low or too high together, little of that reaches the change.
    together = np.array([old.below - new.below, new.above - old.above, np.zeros(len(old.below))])
    down = (1 - shared) * (new.below**2 + old.above**2) + shared * together.min(axis=0) ** 2
    up = (1 - shared) * (new.above**2 + old.below**2) + shared * together.max(axis=0) ** 2
    return np.sqrt(down), np.sqrt(up)


def _calibration(
    old: CountsAtDate, new: CountsAtDate, shared: Floats | float, is_compared: Mask
) -> float:
    """The factor on the interpolations' intervals.

    The dates differ by interpolation error and by true change, so their difference bounds the
    error. Intervals that hold most of those differences are wide enough, as conformal ones are.
    """
    before, after = (float(each.counts[is_compared].sum()) for each in (old, new))
    growth = after / before if before and after else 1.0
    grown = replace(old, below=growth * old.below, above=growth * old.above)
    down, up = _half_widths(grown, new, shared)
    differences = new.counts - growth * old.counts
    reaches = np.where(differences > 0, down, up)
    is_moved = is_compared & (down + up > 0)
    sizes = np.sort(divide(np.abs(differences), reaches, math.inf)[is_moved])
    widest = 1.0 if old.is_interpolated and new.is_interpolated else _WIDEST
    if len(sizes) < _FEWEST_TARGETS:
        return 1.0
    needed = sizes[math.ceil(_COVERAGE * (len(sizes) + 1)) - 1] * (1 + 1e-9)
    return float(np.clip(needed, _NARROWEST, widest))


def _with_land(date: CountsAtDate, land: Floats) -> CountsAtDate:
    """A strip that only the other date covers may be as densely settled as the rest."""
    strip = divide(land - date.covered, date.covered)
    missed = np.where(strip > ALIKE, date.counts * strip, 0.0)
    return replace(date, above=np.maximum(date.above, date.spilled) + missed)


def shared_error(old: Zones, new: Zones, targets: Zones, grid: Grid) -> Floats:
    """How alike the two dates' interpolation errors are in each target, from 0 to 1.

    Neither date's zones tell where people are within the pieces that they cut each other into. That
    much of the error is the same at both dates, as far as people have stayed put. The zones have
    their counts, and the grid covers the new ones.
    """
    labels = [label_cells(each, grid).zones.ravel() for each in (old, new)]
    in_both = (labels[0] != OUTSIDE) & (labels[1] != OUTSIDE)
    densities = [(each.values / each.areas())[own] for each, own in zip((old, new), labels)]
    people = np.where(in_both, densities[0] + densities[1], 0.0)
    pieces = np.unique(pair_keys(labels[0] + 1, labels[1] + 1, len(new) + 1), return_inverse=True)[
        1
    ]
    target, cell, fraction = cover(targets, grid).cells()

    def variance(zone: Integers) -> Floats:
        """By de Wijs's law, as for an interval."""
        totals = sum_by(zone, people, 0)
        keys, entry = np.unique(pair_keys(target, zone[cell], len(totals)), return_inverse=True)
        own_target, own_zone = np.divmod(keys, len(totals))
        share = divide(sum_by(entry, people[cell] * fraction, len(keys)), totals[own_zone])
        mixed = (share * (1 - share)).clip(min=np.finfo(float).tiny)
        return sum_by(own_target, (totals[own_zone] * mixed) ** 2 * -np.log(mixed), len(targets))

    apart = np.sqrt(variance(labels[0] + 1) * variance(labels[1] + 1))
    return _PERSISTENCE * divide(variance(pieces), apart).clip(max=1)
