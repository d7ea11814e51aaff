"""How unevenly a count lies within its zones, judged from how it lies among them.

Neighbouring zones are merged in fours and split back by their weights. By de Wijs's law each
halving of an area adds the same variance, so those errors tell of the ones within a zone.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..geometry import Zones, box_centres, halved
from ..support import Floats, Integers, divide, sum_by
from . import priors
from .variates import map_ranks

_GROUP_SIZE = 4
# Zones are grouped three times, along axes that are turned by these radians.
_TURNS = 0.0, 0.5, 1.0
# The usual error of area weighting, which counts for as much as one group of zones.
_USUAL_ERROR = 0.4
# No weights are as good within zones as they may look between them.
_LEAST_ERROR_RATIO = 0.05
# Counts of rare events, or in thousands, have clusters of at most this share of the mean zone.
_LARGEST_CLUSTER = 0.1


class Dispersion(NamedTuple):
    """The parameters of one count's draws.

    by_zone: the part s of a zone has a relative variance of this² · ln(1 / s).
    cluster_size: how much of the count lies in one place.
    error_ratio: the weights' error over that of area weighting, which is at most 1.
    """

    by_zone: Floats
    cluster_size: float
    error_ratio: float = 1.0


@dataclass(frozen=True)
class IntervalCalibration:
    """Groupings of the zones, as (groupings, zones); ways to split them; and their keys.

    `remaining` is the share of the uncertainty that other knowledge leaves, which no split shows.
    """

    groups: Integers
    masses: Floats
    areas: Floats
    within_pixels: Floats
    unresolved: float
    keys: Integers
    remaining: float = 1.0

    @classmethod
    def of(
        cls,
        zones: Zones,
        counts: Floats,
        masses: Floats,
        within_pixels: Floats | None = None,
        unresolved: float = 0.0,
    ) -> IntervalCalibration:
        """Groups are split by the zones' `masses` of weight. A count may be NaN.

        The share `unresolved` of a usual piece lies in pixels of the weights that it shares with
        others. `within_pixels` are the masses of what still tells places apart there.
        """
        areas, known = zones.areas(), np.flatnonzero(~np.isnan(counts))
        centres, groups = box_centres(zones), np.full((len(_TURNS), len(zones)), -1)
        for number, turn in enumerate(_TURNS):
            groups[number, known] = _neighbours_in_fours(centres[known], turn)

        def filled(sizes: Floats) -> Floats:
            """Where there is no weight and yet a count, area serves."""
            by_area = areas * (sizes.sum() or 1.0) / areas.sum()
            return np.where((sizes > 0) | (counts == 0), sizes, by_area)

        finer = areas if within_pixels is None else filled(within_pixels)
        return cls(groups, filled(masses), areas, finer, unresolved, map_ranks(centres))

    def for_similar_targets(self) -> IntervalCalibration:
        """For an estimate that was drawn toward equal populations."""
        return replace(self, remaining=priors.SIMILAR_TARGETS_RATIO)

    def dispersion(self, counts: Floats, totals: Floats | None = None) -> Dispersion:
        """Of a count that follows the weights. Its clusters are its share of those of any total."""
        known = np.nan_to_num(counts)
        if not known.any():
            return Dispersion(np.zeros(len(counts)), 0.0)
        local, overall, trust = self._errors(counts, self.masses)
        finer_local, finer, _ = self._errors(counts, self.within_pixels)
        # For the unresolved part of the variance, weights are no better than within their pixels.
        if (part := math.sqrt(self.unresolved)) * finer > overall:
            local, overall = part * finer_local, part * finer
        by_area = self._errors(counts, self.areas)[1]
        ratio = min(max(overall / by_area if by_area else 1.0, _LEAST_ERROR_RATIO), 1.0) ** trust
        weight = priors.LOCAL_WEIGHT * trust
        by_zone = priors.DISPERSION * ((1 - weight) * ratio + weight * local / _USUAL_ERROR)

        mean = float(known[known > 0].mean())
        share = 1.0 if totals is None else known.sum() / max(np.nansum(totals), known.sum())
        cluster = min(share * priors.CLUSTER_SIZE, _LARGEST_CLUSTER * mean)
        empty_share = float(np.nanmean(counts < _LARGEST_CLUSTER * cluster))
        cluster = ratio * (cluster + priors.EMPTY_ZONE_WEIGHT * empty_share * mean)
        return Dispersion(
            self.remaining * by_zone, max(self.remaining**2 * cluster, _least_cluster(known)), ratio
        )

    def dispersion_within(self, counts: Floats, totals: Floats) -> Dispersion:
        """Of a count that follows another, around where that one lies."""
        by_zone = self._errors_within(counts, totals, is_proportion=False)
        return Dispersion(by_zone, _least_cluster(np.nan_to_num(counts)))

    def dispersion_of_proportion(self, parts: Floats, totals: Floats) -> Dispersion:
        """Of a subgroup's proportion p of its total, in units of √(p·(1 - p))."""
        known = np.nan_to_num(totals)
        mean = known[known > 0].mean() if known.any() else 0.0
        household = min(priors.HOUSEHOLD_SIZE, _LARGEST_CLUSTER * mean)
        return Dispersion(self._errors_within(parts, totals, is_proportion=True), household)

    def _errors_within(self, counts: Floats, totals: Floats, is_proportion: bool) -> Floats:
        sizes = np.nan_to_num(totals)
        local, overall, trust = self._errors(counts + 0 * totals, sizes, is_proportion)
        errors = priors.LOCAL_WEIGHT * local + (1 - priors.LOCAL_WEIGHT) * overall
        return priors.SUBGROUP_DISPERSION * (trust * errors + (1 - trust) * _USUAL_ERROR)

    def _errors(
        self, counts: Floats, sizes: Floats, is_proportion: bool = False
    ) -> tuple[Floats, float, float]:
        """The error around each zone and over the map; and from 0 to 1, how far to trust those.

        An error is the misplaced count, over the standard deviation that a dispersion of 1 gives.
        That goes with the count; or for a proportion p of the sizes, with √(p·(1 - p)).
        """
        misplaced, expected = np.zeros((2, len(counts)))
        in_all, informative = np.zeros(2), 0
        for groups in self.groups:
            known = (groups >= 0) & ~np.isnan(counts)
            group, count = groups[known], counts[known]
            total = sum_by(group, count, 0)[group]
            share = divide(sizes[known], sum_by(group, sizes[known], 0)[group])
            mixed = share * (1 - share)
            errors = np.abs(count - total * share)
            if is_proportion:
                others = sum_by(group, sizes[known], 0)[group] - total
                total = np.sqrt(total * others.clip(min=0))
            deviations = total * mixed * np.sqrt(-np.log(mixed.clip(min=1e-300)))
            misplaced[known] += sum_by(group, errors, 0)[group]
            expected[known] += sum_by(group, deviations, 0)[group]
            in_all += errors.sum(), deviations.sum()
            informative += np.count_nonzero(deviations)
        overall = float(in_all[0] / in_all[1]) if informative else 0.0
        trust = informative / (informative + _GROUP_SIZE * len(self.groups))
        # A zone that holds nearly all of its group's weight tells little by itself.
        floor = _LEAST_ERROR_RATIO * np.nan_to_num(counts) * len(self.groups)
        return divide(misplaced + floor * overall, expected + floor, overall), overall, trust


def _least_cluster(counts: Floats) -> float:
    """One person, if the counts are of whole people."""
    return float(not (counts % 1).any())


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
