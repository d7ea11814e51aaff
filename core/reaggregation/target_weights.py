"""What is known about the targets themselves, applied to the pieces' shares of their sources."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..geometry import NO_TARGET, Table, is_name
from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    Notices,
    Parameter,
    Wording,
    divide,
    special,
    sum_by,
)
from .pieces import SLIVER, Overlay
from .table_arguments import refuse_negative

# Priors, chosen by the people misplaced in the `targets` benchmark. Census units of similar
# population go with their estimate to this power.
_SIMILARITY_POWER = 0.45
# Rounds of proportional fitting to a related count. More would take all of its differences from
# the count for errors of the estimate.
_ROUNDS = 3
# A piece's share is kept this far from 0 and 1, so that it has log odds.
_LEAST_SHARE = 1e-9


@dataclass(frozen=True, eq=False)
class TargetWeights:
    """A `related` count for each target, with its name; or None for targets of similar size."""

    targets: Table
    related: Floats | None
    name: str

    @classmethod
    def of(cls, targets: Table, field: Any, are_similar: bool) -> TargetWeights | None:
        """The field is a column of the targets, by name or as values. None if nothing is known."""
        if field is None:
            return cls(targets, None, "") if are_similar else None
        if are_similar:
            message = Wording(
                "Set either {field} or {similar}, but not both. A related count already shows how "
                "the targets' populations differ.",
                field=Parameter("target_field"),
                similar=Parameter("similar_targets"),
            )
            raise InputError(message)
        name = str(field) if is_name(field) else "target_field"
        related = targets.numbers(field, name)
        refuse_negative(targets, name, related)
        if not np.nansum(related):
            message = Wording(
                "{field} is 0 or missing in every target, so the counts cannot be divided in "
                "proportion to it.",
                field=f'"{name}"',
            )
            raise InputError(message)
        return cls(targets, related, name)

    @property
    def lacking(self) -> Integers:
        """The targets whose related count is missing."""
        return np.flatnonzero([] if self.related is None else np.isnan(self.related))

    def shares(self, overlay: Overlay, covered: Floats, shares: Floats, counts: Floats) -> Floats:
        """The pieces' shares of these counts, revised.

        A target counts for the part of it that is `covered` by the sources.
        """
        counts = np.nan_to_num(counts)[overlay.sources]
        if self.related is None:
            whole = divide(np.nan_to_num(overlay.gather(counts * shares)), covered)
            factors = np.where(whole > 0, whole, 1.0) ** (_SIMILARITY_POWER - 1)
            weights = shares * factors[overlay.targets.clip(min=0)]
            return _redistributed(overlay, shares, weights, ~overlay.has_overlaps[overlay.sources])
        related = self.related * covered
        expected = _expected(overlay, related, counts * shares)
        revised = shares = _with_revised_outside(overlay, shares, divide(expected, counts))
        is_known, is_sliver = ~np.isnan(related)[overlay.targets], _are_slivers(overlay)
        is_overlapped = overlay.has_overlaps[overlay.sources]
        for _ in range(_ROUNDS):
            # A sliver of the next target must not take a source whose own targets have nothing.
            in_slivers, in_all = (_sum_in_targets(overlay, expected * n) for n in (is_sliver, 1))
            is_free = is_known & ~(is_sliver & (in_slivers > in_all / 2)[overlay.sources])
            revised = np.where(
                is_overlapped & is_free,
                _revised_apart(overlay, revised, divide(expected, counts)),
                _redistributed(overlay, shares, expected, is_free & ~is_overlapped),
            )
            expected = _expected(overlay, related, counts * revised)
        return revised

    def masses(
        self, overlay: Overlay, covered: Floats, shares: Floats, counts: Floats, masses: Floats
    ) -> Floats:
        """The sources' `masses`; or what the related count expects of them, before any fitting."""
        if self.related is None:
            return masses
        counts, inside = np.nan_to_num(counts), _inside_share(overlay, shares)
        expected = _expected(overlay, self.related * covered, counts[overlay.sources] * shares)
        as_whole = divide(_sum_in_targets(overlay, expected), _sum_in_targets(overlay, shares))
        return as_whole * inside + counts * (1 - inside)

    def warn(self, overlay: Overlay, sources: Table, counts: Floats, notices: Notices) -> None:
        """Name overlaps, the targets with no related count, and the sources where it is all 0."""
        if len(overlapped := sources.placed[overlay.has_overlaps]):
            message = Wording(
                "{parameter} is meant for targets that do not overlap. It has little or no effect, "
                "and the estimates need not add up, in the sources where they do overlap: "
                "{features}.",
                parameter=Parameter("similar_targets" if self.related is None else "target_field"),
                features=sources.describe(overlapped),
            )
            notices.warn("overlapping-targets", message, features=overlapped)
        if self.related is None:
            return
        touched = np.unique(overlay.targets[overlay.targets >= 0])
        if len(missing := touched[np.isnan(self.related[touched])]):
            message = Wording(
                "There is no value in {field} for some targets, which keep the estimate that "
                "they would have without it: {features}.",
                field=f'"{self.name}"',
                features=self.targets.describe(missing),
            )
            notices.warn("targets-without-related-count", message, [self.name], missing)
        has_some = (self.related != 0)[overlay.targets] & ~_are_slivers(overlay)
        is_bare = (_sum_in_targets(overlay, has_some * 1.0) == 0) & (np.nan_to_num(counts) > 0)
        is_bare &= _sum_in_targets(overlay, ~_are_slivers(overlay) * 1.0) > 0
        if len(bare := sources.placed[is_bare]):
            message = Wording(
                "{field} is 0 in every target of some sources, which are split by the chosen "
                "method instead: {features}.",
                field=f'"{self.name}"',
                features=sources.describe(bare),
            )
            notices.warn("sources-without-related-count", message, [self.name], bare)


def toward_equal_shares(overlay: Overlay) -> Floats:
    """The change in each piece's log odds, from its share by area to an equal one.

    A target that lies only partly in a source counts for that part. Overlapping targets are no
    census units, and have none.
    """
    by_area = overlay.shares(None)
    parts = divide(overlay.areas, overlay.gather(overlay.areas)[overlay.targets.clip(min=0)])
    equal = _redistributed(overlay, by_area, parts)
    return (log_odds(equal) - log_odds(by_area)) * ~overlay.has_overlaps[overlay.sources]


def log_odds(shares: Floats) -> Floats:
    """Finite even for a share of 0 or 1."""
    odds: Floats = special.logit(shares.clip(_LEAST_SHARE, 1 - _LEAST_SHARE))
    return odds


def _expected(overlay: Overlay, related: Floats, amounts: Floats) -> Floats:
    """The related count, spread within each target as the amounts are, and in their units.

    A target that lacks it keeps its amounts.
    """
    target, sums = overlay.targets.clip(min=0), np.nan_to_num(overlay.gather(amounts))
    is_known = ~np.isnan(related)
    scale = sums[is_known].sum() / (related[is_known].sum() or 1.0) or 1.0
    by_area = divide(overlay.areas, np.nan_to_num(overlay.gather(overlay.areas))[target])
    within = np.where(sums[target] > 0, divide(amounts, sums[target]), by_area)
    is_revised = (overlay.targets >= 0) & is_known[target]
    return np.where(is_revised, scale * related[target] * within, amounts)


def _redistributed(
    overlay: Overlay, shares: Floats, weights: Floats, is_free: Mask | bool = True
) -> Floats:
    """What each source gives to its free pieces in targets, shared again by any weights."""
    source, given = overlay.sources, _sum_in_targets(overlay, shares * is_free)
    sums = _sum_in_targets(overlay, weights * is_free)
    revised = np.minimum(
        weights * divide(given, sums)[source], _inside_share(overlay, shares)[source]
    )
    return np.where((overlay.targets >= 0) & is_free & (sums[source] > 0), revised, shares)


def _revised_apart(overlay: Overlay, shares: Floats, wanted: Floats) -> Floats:
    """Each piece against the rest of what its source gives to any target, for overlapping ones."""
    means = divide(_sum_in_targets(overlay, wanted), _sum_in_targets(overlay, shares))
    own = divide(wanted, means[overlay.sources])
    inside = _inside_share(overlay, shares)[overlay.sources]
    rest = inside - shares
    is_revised = (overlay.targets >= 0) & (rest > _LEAST_SHARE) & (means > 0)[overlay.sources]
    return np.where(is_revised, inside * divide(own, own + rest), shares)


def _are_slivers(overlay: Overlay) -> Mask:
    """The pieces that are next to nothing of their source and of their target."""
    of_targets = divide(overlay.areas, overlay.gather(overlay.areas)[overlay.targets])
    return np.maximum(overlay.shares(None), of_targets) < SLIVER


def _with_revised_outside(overlay: Overlay, shares: Floats, wanted: Floats) -> Floats:
    """The shares with each source's part in no target revised, as far as that part is large.

    The land around a few catchments gives up or takes people, but a sliver of coast does not.
    """
    inside = _inside_share(overlay, shares)
    factors = divide(_sum_in_targets(overlay, wanted), _sum_in_targets(overlay, shares))
    factors = np.where(factors > 0, factors, 1.0) ** (1 - inside)
    sums = 1 + inside * (factors - 1)
    own = np.where(overlay.targets == NO_TARGET, 1.0, factors[overlay.sources])
    return shares * own / sums[overlay.sources]


def _sum_in_targets(overlay: Overlay, per_piece: Floats) -> Floats:
    """By source. Where targets overlap, each counts in full."""
    return sum_by(overlay.sources, per_piece * (overlay.targets >= 0), overlay.source_count)


def _inside_share(overlay: Overlay, shares: Floats) -> Floats:
    """By source, counting overlaps once."""
    return overlay.inside_sums(shares).clip(0, 1)
