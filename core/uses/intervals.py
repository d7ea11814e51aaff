"""90% intervals for counts that are moved to other zones.

By de Wijs's law, the log odds of a piece's share s of its source have an error whose variance is
alpha·ln(1 / s(1 - s)). Alpha comes from merging neighbours in fours, and splitting them back.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..geometry import Zones, box_centres, halved
from ..support import Floats, Integers, divide, sum_by
from .pieces import Overlay

# The normal distribution's 95th percentile.
_Z = 1.645
_GROUP_SIZE = 4
# Sources are grouped three times, along axes that are turned by these radians.
_TURNS = 0.0, 0.5, 1.0

# Priors, chosen by the coverage and the score in the `intervals` benchmark.
# A usual alpha, which counts for this many sources. Sources are drawn to be alike, and their parts
# are not, so a lower alpha is also raised halfway to it.
_USUAL_ALPHA = 0.4
_USUAL_SOURCES = 4
# The variance on the high side and on the low, over that of the law: shares are skewed.
_UPWARD, _DOWNWARD = 1.15, 0.65
# People come in buildings, so a small piece can well hold nobody. This many move as one.
_CLUMP = 300
_PEOPLE_IN_SMALL_SOURCE = 200
# No surface and no weights are trusted to rule a piece out. It keeps this much of its area's share.
_LEAST_OF_AREA = 0.35

# Tolerances. A piece with all but this much of its source's area is the whole of it.
_WHOLE = 1e-9
# A bound is not rounded outward for this much, which reprojection can put in a sliver.
_SLIVER = 0.05


@dataclass(frozen=True)
class Rehearsal:
    """Groupings of the sources, as (groupings, sources): each one's group and guessed share."""

    groups: Integers
    shares: Floats

    @classmethod
    def of(cls, sources: Zones, counts: Floats, masses: Floats) -> Rehearsal:
        """Groups are split by the sources' `masses` of weight. A count may be NaN.

        A surface would split them a little better, and change the intervals next to nothing.
        """
        areas, known = sources.areas(), np.flatnonzero(~np.isnan(counts))
        masses = np.where(masses > 0, masses, areas * (masses.sum() or 1.0) / areas.sum())[known]
        centres = box_centres(sources)[known]
        groups = np.full((len(_TURNS), len(sources)), -1)
        shares = np.zeros(groups.shape)
        for number, turn in enumerate(_TURNS):
            groups[number, known] = group = _neighbours_in_fours(centres, turn)
            shares[number, known] = divide(masses, sum_by(group, masses, 0)[group])
        return cls(groups, shares)

    def alpha(self, counts: Floats) -> float:
        """The alpha at which nine in ten of these counts would have lain in their intervals."""
        errors = []
        for groups, shares in zip(self.groups, self.shares):
            known = (groups >= 0) & ~np.isnan(counts)
            group, count = groups[known], counts[known]
            total = sum_by(group, count, 0)[group]
            share = divide(shares[known], sum_by(group, shares[known], 0)[group])
            tells = (total > 0) & (share > 0) & (share < 1)
            count, total, share = count[tells], total[tells], share[tells]
            # Half of the smallest count gives an empty zone a logarithm, in any unit.
            half = min(count[count > 0].min(initial=1.0), 1.0) / 2
            guess = total * share
            error = np.log((count + half) / (total - count + half))
            error -= np.log((guess + half) / (total - guess + half))
            errors.append(error**2 / -np.log(share * (1 - share)))
        found = np.concatenate(errors)
        if not len(found):
            return _USUAL_ALPHA
        trust = len(found) / (len(found) + _USUAL_SOURCES * len(self.groups))
        alpha = (np.percentile(found, 90) / _Z**2) ** trust * _USUAL_ALPHA ** (1 - trust)
        return float(max(alpha, math.sqrt(alpha * _USUAL_ALPHA)))


def intervals(
    overlay: Overlay, counts: Floats, amounts: Floats, alpha: float
) -> tuple[Floats, Floats]:
    """Each target's lower and upper bound, from the pieces' amounts of unsigned counts.

    A target's whole sources are certain. The rest is a share of the sources that it cuts.
    """
    count, by_area = counts[overlay.sources], overlay.shares(None)
    is_whole = by_area > 1 - _WHOLE
    share = divide(amounts, np.nan_to_num(count))
    share = share.clip(_LEAST_OF_AREA * by_area, 1 - _LEAST_OF_AREA * (1 - by_area))
    at_stake = np.where(is_whole, 0.0, count)
    doubt = (share * (1 - share)).clip(min=np.finfo(float).tiny)
    certain, total = overlay.gather(count - at_stake), overlay.gather(at_stake)
    mean = divide(overlay.gather(at_stake * share), np.nan_to_num(total))

    # Variances of the odds, relative to their mean: of the shares, and of single people.
    scale = np.nan_to_num(total * mean * (1 - mean)) ** 2
    of_shares = divide(overlay.gather((at_stake * doubt) ** 2 * -np.log(doubt)), scale) * alpha
    are_whole_numbers = not (np.nan_to_num(counts) % 1).any()
    # Fractions may be of people, or of thousands, and then the counts themselves are small.
    typical = np.median(counts[counts > 0]) if (counts > 0).any() else 0.0
    person = 1.0 if are_whole_numbers else min(typical / _PEOPLE_IN_SMALL_SOURCE, 1.0)
    of_people = divide(overlay.gather(at_stake * doubt), scale) * person
    # A gamma's 5th percentile, by Wilson and Hilferty, which can reach 0; and a lognormal's 95th.
    variance = _DOWNWARD * of_shares + _CLUMP * of_people
    down = (1 - variance / 9 - _Z * np.sqrt(variance) / 3).clip(min=0) ** 3
    log_variance = np.log1p(_UPWARD * of_shares + of_people).clip(max=_Z**2)
    up = np.exp(_Z * np.sqrt(log_variance) - log_variance / 2)

    # The skew belongs to the smaller side: the target, or what is left of its sources.
    smaller = np.minimum(mean, 1 - mean)
    least, most = (smaller * factor / (smaller * factor + 1 - smaller) for factor in (down, up))
    lower = total * np.where(mean <= 0.5, least, 1 - most)
    upper = total * np.where(mean <= 0.5, most, 1 - least)
    estimates = overlay.gather(amounts)
    lower = np.minimum(certain + lower, estimates).clip(min=certain)
    upper = np.maximum(certain + upper, estimates).clip(max=certain + total)
    if are_whole_numbers:
        return np.floor(lower + _SLIVER), np.ceil(upper - _SLIVER)
    return lower, upper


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
