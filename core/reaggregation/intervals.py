"""90% intervals for interpolated counts and their ratios, from simulated shares of the sources.

Targets are simulated a few at a time, so the draws of all pieces are never in memory together.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..support import (
    Floats,
    Integers,
    Progress,
    batches,
    divide,
    in_turn,
    run_starts,
)
from ..uncertainty import (
    DRAWS,
    Dispersion,
    IntervalCalibration,
    ShareDraws,
    bounds_of,
    bounds_of_known,
    survey_errors,
)
from .pieces import Overlay
from .target_weights import toward_equal_shares

# The draws of this many pieces are held at a time, under two megabytes in each array.
_PIECES_AT_A_TIME = 2000
# Tolerances. A piece with all but this much of its source's area is the whole of it.
_WHOLE = 1e-9
# A bound is not rounded outward for this much, which reprojection can put in a sliver.
_SLIVER = 0.05
# A draw with this share of the estimate is 0, but for single precision.
_EMPTY = 1e-3
_BOTH_WAYS = np.array([[-1.0], [1.0]])


class SharedCount(NamedTuple):
    """An unsigned count for each source, its amount in each piece, and any margin by target."""

    counts: Floats
    amounts: Floats
    margins: Floats | None = None


def intervals(
    overlay: Overlay,
    table: Sequence[SharedCount],
    calibration: IntervalCalibration,
    progress: Progress,
    may_be_census_units: bool = True,
) -> list[Floats]:
    """Each count's lower and upper bounds, as (2, targets).

    A count that was shared as the first one was is drawn around that one's draws. If the targets
    `may_be_census_units`, small ones are allowed to hold as many as their larger neighbours.
    """
    margins, runs = _margins(overlay, table), _runs_of_cut_pieces(overlay)
    # A target that cuts no source has the survey's error alone.
    deviations = margins[:, None] * _BOTH_WAYS
    if runs:
        simulation = _Simulation.of(overlay, table, calibration, may_be_census_units)
        for number, (targets, found) in enumerate(in_turn(simulation.deviations, runs)):
            progress(number / len(runs))
            deviations[:, :, targets] = found
    return [_bounds(overlay, *each) for each in zip(table, deviations, margins)]


class SharedRatio(NamedTuple):
    """An unsigned count, with the margin of its ratio; and by target, the ratio's two terms.

    The count is NaN in the sources that lack either term.
    """

    part: SharedCount
    numerators: Floats
    denominators: Floats


def ratio_intervals(
    overlay: Overlay,
    whole: SharedCount,
    ratios: Sequence[SharedRatio],
    calibration: IntervalCalibration,
    progress: Progress,
    may_be_census_units: bool = True,
) -> list[Floats]:
    """The (2, targets) bounds of each count's ratio to the whole, given that it is not 0.

    Each count is drawn around the whole's own draws, and the two are divided draw by draw. The
    survey's error is that of the ratio, since the errors of its terms largely cancel.
    """
    table = [each.part for each in ratios]
    deviations, runs = _margins(overlay, table)[:, None] * _BOTH_WAYS, _runs_of_cut_pieces(overlay)
    if runs:
        simulation = _Simulation.of(overlay, [whole, *table], calibration, may_be_census_units)
        fields = [each.as_proportion_of(whole, calibration) for each in simulation.fields]
        simulate = partial(replace(simulation, fields=fields).ratio_deviations, ratios)
        for number, (targets, found) in enumerate(in_turn(simulate, runs)):
            progress(number / len(runs))
            deviations[:, :, targets] = found
    return [
        divide(each.numerators, each.denominators, np.nan)
        + np.array([down.clip(max=0), up.clip(min=0)])
        for each, (down, up) in zip(ratios, deviations)
    ]


def _margins(overlay: Overlay, table: Sequence[SharedCount]) -> Floats:
    none = np.zeros(overlay.target_count)
    return np.nan_to_num([none if each.margins is None else each.margins for each in table])


def _runs_of_cut_pieces(overlay: Overlay) -> list[Integers]:
    """The pieces that are less than their source, in runs of whole targets."""
    cut = np.flatnonzero((overlay.targets >= 0) & (overlay.shares(None) < 1 - _WHOLE))
    if not len(cut):
        return []
    cut = cut[np.argsort(overlay.targets[cut], kind="stable")]
    firsts = run_starts(overlay.targets[cut])
    return np.split(cut, firsts[run_starts(firsts // _PIECES_AT_A_TIME)][1:])


@dataclass(frozen=True, eq=False)
class _Field:
    """`counts` and `proportions` are by source. A follower is drawn around the leading count."""

    shared: SharedCount
    counts: Floats
    dispersion: Dispersion
    is_follower: bool
    proportions: Floats

    @classmethod
    def of(
        cls,
        overlay: Overlay,
        shared: SharedCount,
        leader: SharedCount,
        calibration: IntervalCalibration,
    ) -> _Field:
        counts, totals = np.nan_to_num(shared.counts), np.nan_to_num(leader.counts)
        as_led = np.nan_to_num(leader.amounts) * divide(counts, totals)[overlay.sources]
        # Where the leading count is 0 or missing, it tells nothing of this one.
        is_led = (totals > 0)[overlay.sources]
        is_alike = np.allclose(np.nan_to_num(shared.amounts)[is_led], as_led[is_led], 1e-9, 0)
        if shared is leader or not is_alike:
            own = calibration.dispersion(shared.counts, leader.counts)
            return cls(shared, counts, own, False, 0 * counts)
        is_subgroup = not (shared.counts > leader.counts).any()
        dispersion = calibration.dispersion_within(shared.counts, leader.counts)
        return cls(shared, counts, dispersion, True, divide(counts, totals) * is_subgroup)

    def as_proportion_of(self, whole: SharedCount, calibration: IntervalCalibration) -> _Field:
        """A subgroup with the dispersion of its proportion. Any other count stays as it is."""
        if not self.proportions.any():
            return self
        own = calibration.dispersion_of_proportion(self.shared.counts, whole.counts)
        return replace(self, dispersion=own)


@dataclass(frozen=True, eq=False)
class _Simulation:
    overlay: Overlay
    fields: list[_Field]
    keys: Integers
    toward_equal: Floats

    @classmethod
    def of(
        cls,
        overlay: Overlay,
        table: Sequence[SharedCount],
        calibration: IntervalCalibration,
        may_be_census_units: bool,
    ) -> _Simulation:
        fields = [_Field.of(overlay, each, table[0], calibration) for each in table]
        toward_equal = toward_equal_shares(overlay) * may_be_census_units
        return cls(overlay, fields, calibration.keys, toward_equal)

    def deviations(self, pieces: Integers) -> tuple[Integers, Floats]:
        """These pieces' targets, and how far their bounds lie from the estimates, by field."""
        targets = np.unique(self.overlay.targets[pieces])
        sums = np.zeros((len(self.fields), len(targets), DRAWS), dtype=np.float32)
        for own, sources, starts, leading in self._batches(pieces):
            for number, field in enumerate(self.fields):
                drawn = self._around(leading, field, own) if number else leading
                sums[number] += drawn.summed_deviations(field.counts[sources], starts)
        return targets, np.array([_bounds_with(*each, targets) for each in zip(self.fields, sums)])

    def ratio_deviations(
        self, ratios: Sequence[SharedRatio], pieces: Integers
    ) -> tuple[Integers, Floats]:
        """The same for the ratio of each further field to the first."""
        targets, (whole, *parts) = np.unique(self.overlay.targets[pieces]), self.fields
        sums = np.zeros((len(parts), 2, len(targets), DRAWS), dtype=np.float32)
        for own, sources, starts, leading in self._batches(pieces):
            for part, (above, below) in zip(parts, sums):
                if part.proportions.any():
                    by_zone, size, _ = part.dispersion
                    clusters = divide(size, whole.counts[sources])
                    drawn = leading.of_part(by_zone[sources], clusters, part.proportions[sources])
                else:
                    drawn = self._around(leading, part, own)
                above += drawn.summed_deviations(part.counts[sources], starts)
                known = whole.counts[sources] * ~np.isnan(part.shared.counts[sources])
                below += leading.summed_deviations(known, starts)
        return targets, np.array([_ratio_bounds(*each, targets) for each in zip(ratios, sums)])

    def _batches(
        self, pieces: Integers
    ) -> Iterator[tuple[Integers, Integers, Integers, ShareDraws]]:
        """Some pieces, their sources, where each target's start, and the first field's draws."""
        targets, rows = np.unique(self.overlay.targets[pieces], return_inverse=True)
        for batch in batches(len(pieces), 2 * _PIECES_AT_A_TIME):
            own, sources = pieces[batch], self.overlay.sources[pieces[batch]]
            starts = np.searchsorted(rows[batch], np.arange(len(targets) + 1))
            yield own, sources, starts, self._drawn(self.fields[0], own)

    def _around(self, leading: ShareDraws, field: _Field, pieces: Integers) -> ShareDraws:
        if not field.is_follower:
            return self._drawn(field, pieces)
        sources, (by_zone, cluster_size, _) = self.overlay.sources[pieces], field.dispersion
        clusters = divide(cluster_size, field.counts[sources])
        return leading.of_follower(by_zone[sources], clusters, field.proportions[sources])

    def _drawn(self, field: _Field, pieces: Integers) -> ShareDraws:
        sources = self.overlay.sources[pieces]
        by_zone, cluster_size, error_ratio = field.dispersion
        return ShareDraws.of(
            self._shares(field, pieces),
            self.keys[sources],
            by_zone[sources],
            divide(cluster_size, field.counts[sources]),
            # Good weights have already told where people are dense.
            self.toward_equal[pieces] * np.sqrt(error_ratio),
        )

    def _shares(self, field: _Field, pieces: Integers) -> Floats:
        """Where the count is 0, the shares of the first follower that has any."""
        sources, shares = self.overlay.sources[pieces], np.full(len(pieces), np.nan)
        for each in (field, *(other for other in self.fields if other.is_follower)):
            own = divide(each.shared.amounts[pieces], each.counts[sources], np.nan)
            shares = np.where(np.isnan(shares), own, shares)
            if not np.isnan(shares).any():
                break
        return np.nan_to_num(shares)


def _bounds_with(field: _Field, draws: Floats, targets: Integers) -> Floats:
    margins = field.shared.margins
    return bounds_of(draws if margins is None else draws + survey_errors(margins[targets]))


def _ratio_bounds(ratio: SharedRatio, sums: Floats, targets: Integers) -> Floats:
    """How far the bounds lie from the estimate. A draw that leaves a target empty has no ratio."""
    above, below = (each[targets, None] for each in (ratio.numerators, ratio.denominators))
    wholes = below + sums[1]
    draws = divide(above + sums[0], np.where(wholes > _EMPTY * below, wholes, 0), np.nan)
    draws -= divide(above, below, np.nan)
    if ratio.part.margins is not None:
        draws += survey_errors(ratio.part.margins[targets])
    return bounds_of_known(draws)


def _bounds(overlay: Overlay, shared: SharedCount, deviations: Floats, margins: Floats) -> Floats:
    """They hold the estimate. Whole counts get whole bounds, which are rounded outward."""
    estimates = overlay.gather(shared.amounts)
    most = overlay.gather(shared.counts[overlay.sources]) + margins
    lower = (estimates + deviations[0].clip(max=0)).clip(min=0)
    upper = np.minimum(estimates + deviations[1].clip(min=0), np.maximum(most, estimates))
    if (np.nan_to_num(shared.counts) % 1).any():
        return np.array([lower, upper])
    return np.array([np.floor(lower + _SLIVER), np.ceil(upper - _SLIVER)]) + 0.0
