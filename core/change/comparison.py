"""Two dates' counts in the same targets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry import Table
from ..gridding import warn_of_overlaps
from ..reaggregation import Interpolation
from ..support import Count, Floats, Mask, Notices, Progress, Wording, divide, sparse, total_of
from .dates import ALIKE, Census, DateOnTargets
from .differences import Differences, differences, simulated_errors
from .joint_fit import JointFit
from .pieces import Pieces

# A target is compared if the two dates' layers differ on no more than this share of its land.
_SAME_LAND = 0.1
# A sum of shares of whole counts is this near to a whole number only if it is one.
_ROUNDING = 1e-10


@dataclass(frozen=True, eq=False)
class Comparison:
    """Each date's count in each target, their difference and ratio, and where those are unknown."""

    old: Floats
    new: Floats
    differences: Differences
    ratios: Floats
    on_other_land: Mask


def compared(
    earlier: Census, later: Census, targets: Table, notices: Notices, progress: Progress
) -> Comparison:
    """Unless all three layers have the same zones, both dates are fitted together."""
    middle = 0.6 if targets is later.table else 0.25
    before = earlier.on(targets, notices, progress.part(0.0, middle))
    after = later.on(targets, notices, progress.part(middle, max(middle, 0.5)))
    land = np.maximum(before.covered, after.covered)
    on_other_land = ~(np.abs(before.covered - after.covered) <= _SAME_LAND * land)

    old, new, errors, unit = earlier.counts, later.counts, None, 0.0
    if before.moved or after.moved:
        pieces, shares = _pieces(
            earlier, later, before, after, targets, notices, progress.part(0.5, 0.7)
        )
        fit = JointFit.of(pieces, earlier.counts, later.counts, progress.part(0.7, 0.8))
        if before.moved:
            old = _gathered(earlier, fit.old, fit.has_old, shares, before.moved, notices)
        if after.moved:
            new = _gathered(later, fit.new, fit.has_new, shares, after.moved, notices)
        errors = simulated_errors(pieces, fit, shares, progress.part(0.8, 1.0))
        unit = min(pieces.dispersion.cluster_size, 1.0)
    change = np.where(on_other_land, np.nan, new - old)
    change[np.abs(change) <= _ROUNDING * new] = 0.0
    margins = np.hypot(before.margins, after.margins)
    found = differences(change, errors, margins, unit)
    # An estimate of next to nobody is no base for a percentage.
    is_empty = (old < unit / 2) & (False if errors is None else errors.any(axis=1))
    ratios = 1 + divide(change, np.nan_to_num(old) * ~is_empty, np.nan)
    return Comparison(old, new, found, ratios, on_other_land)


def _pieces(
    earlier: Census,
    later: Census,
    before: DateOnTargets,
    after: DateOnTargets,
    targets: Table,
    notices: Notices,
    progress: Progress,
) -> tuple[Pieces, sparse.csr_matrix]:
    """What the two dates' zones cut each other into, and the (pieces, targets) shares of those."""
    if before.moved and after.moved and earlier.has_zones_of(later.table):
        table, calibration = earlier.table, before.moved.calibration
        dispersion = calibration.dispersion(earlier.counts[table.placed])
        pieces = Pieces.of_same_zones(table, calibration.keys, dispersion)
        return pieces, pieces.in_targets(None, before.moved, after.moved)
    across = before.moved
    if after.moved or across is None:
        # Its targets are not the user's, so a warning that names targets would mislead.
        own = Notices()
        across = earlier.interpolated(later.table, own, progress, targets if before.moved else None)
        notices.extend(
            each for each in own if each.id not in ("partial-targets", "features-without-value")
        )
    warn_of_overlaps(notices, across.cut.overlapping_targets, later.table.describe)
    pieces = Pieces.of(across, earlier, later)
    if not (before.moved and after.moved):
        rows = pieces.old_rows if after.moved else pieces.new_rows
        return pieces, pieces.in_own_zones(rows, targets.length)
    return pieces, pieces.in_targets(across.cut.in_third, before.moved, after.moved)


def _gathered(
    census: Census,
    amounts: Floats,
    is_counted: Mask,
    shares: sparse.csr_matrix,
    moved: Interpolation,
    notices: Notices,
) -> Floats:
    """A date's count in each target; NaN in one that meets none of its counts."""
    sums = shares.T @ (amounts * is_counted)
    nearest = sums.round()
    sums = np.where(np.abs(sums - nearest) <= _ROUNDING * sums, nearest, sums)
    overlay, total = moved.table.overlay, total_of(census.counts)
    outside = total - total_of(sums)
    if overlay.has_overlaps.any():
        # The pieces do not tell who is in several targets, and the date's own estimate does.
        placed = census.counts[census.table.placed]
        outside = total - total_of(placed) + overlay.unallocated(moved.shared.amounts[census.field])
    if outside > ALIKE**2 * total:
        moved.table.warn_of_unallocated(census.field, census.counts, outside)
    message = Wording(
        "Of {total} in {layer}, the targets contain {inside}.",
        total=Count(total),
        layer=census.table.title,
        inside=Count(total - max(outside, 0)),
    )
    notices.inform("count-in-targets", message)
    return np.where(shares.T @ is_counted > 0, sums, np.nan)
