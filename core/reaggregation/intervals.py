"""90% intervals for counts that are moved to other zones.

By de Wijs's law, the log odds of a piece's share s of its source have an error whose variance is
alpha·ln(1 / s(1 - s)). Alpha comes from merging neighbours in fours, and splitting them back.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..geometry import Zones, box_centres, halved
from ..support import NORMAL_90, Floats, Integers, divide, sum_by
from .pieces import Overlay

_GROUP_SIZE = 4
# Sources are grouped three times, along axes that are turned by these radians.
_TURNS = 0.0, 0.5, 1.0

# Priors, chosen by the coverage and the score in the `intervals` benchmark.
# A usual alpha, which counts for this many sources. Sources are drawn to be alike, and their parts
# are not, so a lower alpha is also raised halfway to it.
_USUAL_ALPHA = 0.25
_USUAL_SOURCES = 4
# Empty sources among full ones would give any alpha at all.
_MOST_ALPHA = 1.5
# The variance over that of the law: on the high side, for a lognormal; and on the low, for a gamma.
# A piece is far more often nearly empty than many times too full.
_UPWARD = 1.15
_DOWNWARD = 3.0
# People come in buildings, so a small piece can well hold nobody. This many move as one.
_CLUMP = 450
_PEOPLE_IN_SMALL_SOURCE = 200
# No surface is trusted to rule a piece out. It keeps this much of its area's share.
_LEAST_OF_AREA = 0.27
# Census units are drawn small where people are dense. One with under the second share of an equal
# split's area may hold the first share of its people; at twice that area, this no longer counts.
_OF_EQUAL_SPLIT, _SMALL = 1.5, 0.18
# Weights are trusted as their alpha falls below this many times area's, or the usual one. The
# priors above then shrink: in step, or for the last two by these powers.
_FULL_UNCERTAINTY = 1.5
_POWER_ON_AREA, _POWER_ON_SPLIT = 2.0, 0.25
# No weights are as good within zones as they may look between them.
_LEAST_UNCERTAINTY = 0.02

# Tolerances. A piece with all but this much of its source's area is the whole of it.
_WHOLE = 1e-9
# A bound is not rounded outward for this much, which reprojection can put in a sliver.
_SLIVER = 0.05


class ErrorVariance(NamedTuple):
    """De Wijs's alpha; and the share of area weighting's uncertainty that the weights leave."""

    alpha: float
    uncertainty: float = 1.0


@dataclass(frozen=True)
class IntervalCalibration:
    """Groupings of the sources, as (groupings, sources), and ways to split the groups."""

    groups: Integers
    masses: Floats
    areas: Floats
    within_pixels: Floats

    @classmethod
    def of(
        cls, sources: Zones, counts: Floats, masses: Floats, within_pixels: Floats | None = None
    ) -> IntervalCalibration:
        """Groups are split by the sources' `masses` of weight. A count may be NaN.

        A surface would split them a little better, and change the intervals next to nothing.
        `within_pixels` are the masses of what still tells places apart inside a coarse pixel.
        """
        areas, known = sources.areas(), np.flatnonzero(~np.isnan(counts))
        centres, groups = box_centres(sources)[known], np.full((len(_TURNS), len(sources)), -1)
        for number, turn in enumerate(_TURNS):
            groups[number, known] = _neighbours_in_fours(centres, turn)

        def filled(sizes: Floats) -> Floats:
            """Where there is no weight and yet a count, area serves."""
            by_area = areas * (sizes.sum() or 1.0) / areas.sum()
            return np.where((sizes > 0) | (counts == 0), sizes, by_area)

        finer = areas if within_pixels is None else filled(within_pixels)
        return cls(groups, filled(masses), areas, finer)

    def error_variance(self, counts: Floats, unresolved: float = 0.0) -> ErrorVariance:
        """At which nine in ten of these counts would have lain in their intervals.

        For the overlay's `unresolved` share, weights are no better than they are within pixels.
        """
        weighted = self._error_variance(counts, self.masses)
        if not unresolved:
            return weighted
        alpha, uncertainty = (
            unresolved * each for each in self._error_variance(counts, self.within_pixels)
        )
        return ErrorVariance(max(weighted.alpha, alpha), max(weighted.uncertainty, uncertainty))

    def _error_variance(self, counts: Floats, masses: Floats) -> ErrorVariance:
        weighted, by_area = (self._errors(counts, each) for each in (masses, self.areas))
        if not len(weighted) or not len(by_area):
            return ErrorVariance(_USUAL_ALPHA)
        found, plain = (
            float(np.percentile(each, 90)) / NORMAL_90**2 for each in (weighted, by_area)
        )
        trust = len(weighted) / (len(weighted) + _USUAL_SOURCES * len(self.groups))
        uncertainty = (
            min(found / (_FULL_UNCERTAINTY * min(plain, _USUAL_ALPHA)), 1.0) ** trust
            if plain
            else 1.0
        )
        uncertainty = max(uncertainty, _LEAST_UNCERTAINTY)
        usual = _USUAL_ALPHA * uncertainty
        alpha = min(found, _MOST_ALPHA) ** trust * usual ** (1 - trust)
        return ErrorVariance(
            float(max(alpha, math.sqrt(alpha * usual), _USUAL_ALPHA * _LEAST_UNCERTAINTY)),
            float(uncertainty),
        )

    def _errors(self, counts: Floats, sizes: Floats) -> Floats:
        """Each source's squared error of log odds, over what an alpha of 1 would lead to expect."""
        errors = []
        for groups in self.groups:
            known = (groups >= 0) & ~np.isnan(counts)
            group, count = groups[known], counts[known]
            total = sum_by(group, count, 0)[group]
            share = divide(sizes[known], sum_by(group, sizes[known], 0)[group])
            tells = (total > 0) & (share > 0) & (share < 1)
            count, total, share = count[tells], total[tells], share[tells]
            # Half of the smallest count gives an empty zone a logarithm, in any unit.
            half = min(count[count > 0].min(initial=1.0), 1.0) / 2
            guess = total * share
            error = np.log((count + half) / (total - count + half))
            error -= np.log((guess + half) / (total - guess + half))
            errors.append(error**2 / -np.log(share * (1 - share)))
        return np.concatenate(errors)


def intervals(
    overlay: Overlay, counts: Floats, amounts: Floats, error: ErrorVariance
) -> tuple[Floats, Floats]:
    """Each target's lower and upper bound, from the pieces' amounts of unsigned counts.

    A target's whole sources are certain. The rest is a share of the sources that it cuts.
    """
    count, by_area = counts[overlay.sources], overlay.shares(None)
    is_whole = by_area > 1 - _WHOLE
    share = divide(amounts, np.nan_to_num(count))
    least_of_area = _LEAST_OF_AREA * error.uncertainty**_POWER_ON_AREA
    share = share.clip(least_of_area * by_area, 1 - least_of_area * (1 - by_area))
    at_stake = np.where(is_whole, 0.0, count)
    mixed = (share * (1 - share)).clip(min=np.finfo(float).tiny)
    certain, total = overlay.gather(count - at_stake), overlay.gather(at_stake)
    mean = divide(overlay.gather(at_stake * share), np.nan_to_num(total))

    # Variances of the odds, relative to their mean: of the shares, and of single people.
    scale = np.nan_to_num(total * mean * (1 - mean)) ** 2
    of_shares = (
        divide(overlay.gather((at_stake * mixed) ** 2 * -np.log(mixed)), scale) * error.alpha
    )
    are_whole_numbers = not (np.nan_to_num(counts) % 1).any()
    # Fractions may be of people, or of thousands, and then the counts themselves are small.
    typical = np.median(counts[counts > 0]) if (counts > 0).any() else 0.0
    person = 1.0 if are_whole_numbers else min(typical / _PEOPLE_IN_SMALL_SOURCE, 1.0)
    of_people = divide(overlay.gather(at_stake * mixed), scale) * person
    # A gamma's 5th percentile, by Wilson and Hilferty, which can reach 0; and a lognormal's 95th.
    variance = _DOWNWARD * of_shares + max(_CLUMP * error.uncertainty, 1) * of_people
    down = (1 - variance / 9 - NORMAL_90 * np.sqrt(variance) / 3).clip(min=0) ** 3
    log_variance = np.log1p(_UPWARD * of_shares + of_people).clip(max=NORMAL_90**2)
    up = np.exp(NORMAL_90 * np.sqrt(log_variance) - log_variance / 2)

    # The skew belongs to the smaller side: the target, or what is left of its sources.
    smaller = np.minimum(mean, 1 - mean)
    least, most = (smaller * factor / (smaller * factor + 1 - smaller) for factor in (down, up))
    lower = total * np.where(mean <= 0.5, least, 1 - most)
    upper = total * np.where(mean <= 0.5, most, 1 - least)
    estimates = overlay.gather(amounts)
    lower = np.minimum(certain + lower, estimates).clip(min=certain)
    gains, losses = _toward_equal_shares(overlay, by_area, at_stake, amounts, error.uncertainty)
    lower = np.minimum(lower, estimates - np.sqrt(overlay.gather(losses**2))).clip(min=certain)
    upper = np.maximum(certain + upper, estimates + np.sqrt(overlay.gather(gains**2)))
    upper = upper.clip(max=certain + total)
    if are_whole_numbers:
        return np.floor(lower + _SLIVER), np.ceil(upper - _SLIVER)
    return lower, upper


def _toward_equal_shares(
    overlay: Overlay, by_area: Floats, counts: Floats, amounts: Floats, uncertainty: float
) -> tuple[Floats, Floats]:
    """What each small piece gains if it is a census unit, and what the others then lose."""
    equal = _equal_shares(overlay, by_area)
    smallness = (2 - divide(by_area, equal, 1.0) / _SMALL).clip(0, 1)
    most = _OF_EQUAL_SPLIT * uncertainty**_POWER_ON_SPLIT * smallness * equal * counts
    gains = (most - amounts).clip(min=0)
    taken = sum_by(overlay.sources, np.nan_to_num(gains), 0)[overlay.sources]
    return gains, divide(taken, np.nan_to_num(counts)) * amounts * (1 - smallness)


def _equal_shares(overlay: Overlay, by_area: Floats) -> Floats:
    """Each piece's share of its source, if its targets shared the part that they cover equally.

    A target that lies only partly in the source counts for that part.
    """
    in_target = overlay.targets >= 0
    target, source = overlay.targets[in_target], overlay.sources[in_target]
    parts = overlay.areas[in_target] / overlay.gather(overlay.areas)[target]
    covered = sum_by(source, by_area[in_target], 0)[source]
    shares = np.zeros(len(by_area))
    shares[in_target] = covered * parts / sum_by(source, parts, 0)[source]
    return shares


def _neighbours_in_fours(centres: Floats, turn: float) -> Integers:
    """A group for each place, by halving the map along its longer side again and again."""
    cosine, sine = math.cos(turn), math.sin(turn)
    places = centres @ np.array([[cosine, sine], [-sine, cosine]])
    groups = np.zeros(len(places), dtype=np.int64)

    def first_parts(sizes: Integers) -> Integers:
        wanted = np.round(sizes / _GROUP_SIZE).clip(min=1)
        return np.round(sizes * (wanted // 2) / wanted).astype(np.int64)

    blocks = halved(places, first_parts)
    groups[np.concatenate(blocks)] = np.arange(len(blocks)).repeat(list(map(len, blocks)))
    return groups
