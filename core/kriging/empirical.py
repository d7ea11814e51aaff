"""The variogram of the zones' data, and what a point variogram would make of it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..support import Floats, Integers, Progress, batches, divide, sparse, spatial, sum_by
from .supports import Supports
from .variogram import Variogram

# Classes of distance. More follow the curve more closely, with fewer pairs in each.
_LAG_CLASSES = 14
# The classes span these percentiles of the pairs' distances. One stray close pair then does not
# stretch them, and the farthest pairs, which only compare the map's edges, are left out.
_FIRST_PERCENTILE = 1
_LAST_PERCENTILE = 75
# In cells. Zones can share a centre, as a ring and its core do, but the classes are logarithmic.
_SHORTEST_LAG = 0.5

# Beyond this many pairs a sample is taken. More are steadier, and slower in proportion.
_MOST_PAIRS = 60_000
# Pairs drawn at random are seldom close, so half of the sample joins zones to their neighbours:
# this many for each, from the nearest to the rank below.
_NEIGHBOURS_SAMPLED = 16
_FARTHEST_RANK = 1000
# Pairs or zones at a time, which bounds the memory and the wait for a cancel.
_BATCH = 5000

# Distances between points are rounded to 0 or to one of this many, in equal ratios. On a grid of
# a thousand cells a side they lie under 2% apart.
_DISTANCE_STEPS = 600
# In cells: the first of them, well within one cell.
_FIRST_DISTANCE = 0.2
# Far enough below that to round to 0, yet with a logarithm.
_NEARLY_ZERO = 1e-3


@dataclass(frozen=True, eq=False)
class Empirical:
    """The zones' variogram in classes of distance, and the means to average a model likewise.

    lags, semivariances, pairs: each class's mean distance, its variogram and its number of pairs.
    """

    lags: Floats
    semivariances: Floats
    pairs: Integers
    _distances: Floats
    _distance_weights: Floats
    _nugget_shares: Floats

    def averaged(self, variogram: Variogram) -> Floats:
        """The variogram that zones would show if this were the points'."""
        structure = self._distance_weights @ variogram.structure(self._distances)
        return structure + variogram.nugget * self._nugget_shares


@dataclass(frozen=True, eq=False)
class _Pairs:
    """Pairs of zones, each with the distance between their centres and its class of distance."""

    first: Integers
    second: Integers
    lags: Floats
    classes: Integers

    @property
    def class_count(self) -> int:
        return int(self.classes.max(initial=-1)) + 1

    def mean_of_both(self, of_zones: Floats) -> Floats:
        return (of_zones[self.first] + of_zones[self.second]) / 2

    def class_sums(self, of_pairs: Floats) -> Floats:
        return sum_by(self.classes, of_pairs, self.class_count)


def empirical_variogram(
    supports: Supports, data: Floats, noise: Floats | None, progress: Progress
) -> Empirical:
    """The variogram of the zones' data, less that of their `noise` variances."""
    pairs = _classed_pairs(supports.centres[: supports.zone_count])
    semivariances = (data[pairs.first] - data[pairs.second]) ** 2 / 2
    weights = np.ones(len(semivariances))
    if noise is not None:
        # Monestiez's estimator: pairs count by their precision, less their expected noise.
        pair_noise = pairs.mean_of_both(noise)
        semivariances -= pair_noise
        weights = divide(1.0, pair_noise, 1.0)
    weights /= pairs.class_sums(weights)[pairs.classes]

    # Twice the diagonal leaves room for discs, whose distances are softened outwards.
    farthest = 2 * math.hypot(*supports.shape)
    distances = np.append(0, np.geomspace(_FIRST_DISTANCE, farthest, _DISTANCE_STEPS))
    return Empirical(
        lags=pairs.class_sums(weights * pairs.lags),
        semivariances=pairs.class_sums(weights * semivariances),
        pairs=np.bincount(pairs.classes),
        _distances=distances,
        _distance_weights=_distance_weights(supports, pairs, weights, distances, progress),
        _nugget_shares=pairs.class_sums(weights * pairs.mean_of_both(supports.nugget_shares)),
    )


def _classed_pairs(centres: Floats) -> _Pairs:
    """The nearer pairs of zones, in classes of distance of which none is empty."""
    first, second = _choose_pairs(centres)
    lags = np.hypot(*(centres[first] - centres[second]).T).clip(min=_SHORTEST_LAG)
    if not len(lags):
        return _Pairs(first, second, lags, np.zeros(0, dtype=np.intp))
    longest = max(np.percentile(lags, _LAST_PERCENTILE), lags.min())
    near = lags <= longest
    shortest = np.percentile(lags[near], _FIRST_PERCENTILE)
    limits = np.geomspace(shortest, longest, _LAG_CLASSES + 1)
    _, classes = np.unique(np.searchsorted(limits[1:-1], lags[near]), return_inverse=True)
    return _Pairs(first[near], second[near], lags[near], classes)


def _choose_pairs(centres: Floats) -> tuple[Integers, Integers]:
    """Every pair of zones; or of many, the near pairs and a sample that ignores feature order."""
    count = len(centres)
    if count * (count - 1) / 2 <= _MOST_PAIRS:
        first, second = np.triu_indices(count, 1)
        return first, second
    generator = np.random.default_rng(0)
    by_place = np.lexsort(centres.T)
    half_sample = _MOST_PAIRS // 2

    chosen = by_place[generator.permutation(count)[: half_sample // _NEIGHBOURS_SAMPLED]]
    # Rank 1 is the zone itself.
    ranks = np.unique(np.geomspace(2, min(count, _FARTHEST_RANK), _NEIGHBOURS_SAMPLED).astype(int))
    _, neighbours = spatial.cKDTree(centres).query(centres[chosen], k=ranks.tolist())
    random_first, random_second = by_place[generator.integers(count, size=(2, half_sample))]

    first = np.append(np.repeat(chosen, len(ranks)), random_first)
    second = np.append(neighbours, random_second)
    distinct = first != second
    return first[distinct], second[distinct]


def _distance_weights(
    supports: Supports, pairs: _Pairs, weights: Floats, distances: Floats, progress: Progress
) -> Floats:
    """By class, each distance's weight between two zones, less its mean weight within them.

    Two zones' variogram is the points' mean variogram between them, less the mean within them.
    """
    table = np.zeros((pairs.class_count, len(distances)))
    if not pairs.class_count:
        return table
    for batch in batches(len(weights), _BATCH):
        progress()
        between, shares = supports.disc_distances(pairs.first[batch], pairs.second[batch])
        shares *= weights[batch, None]
        table += _histograms(pairs.classes[batch], pairs.class_count, between, shares, distances)

    zones, members = np.unique(np.append(pairs.first, pairs.second), return_inverse=True)
    # Each zone of a pair has half of the pair's weight in its class.
    entries = np.tile(weights, 2) / 2, (np.tile(pairs.classes, 2), members)
    zone_weights = sparse.csc_matrix(entries)
    for batch in batches(len(zones), _BATCH):
        progress()
        within, shares = supports.own_distances(zones[batch])
        count = len(within)
        by_zone = _histograms(np.arange(count), count, within, shares, distances)
        table -= zone_weights[:, batch] @ by_zone
    return table


def _histograms(
    groups: Integers, group_count: int, measured: Floats, shares: Floats, distances: Floats
) -> Floats:
    """For each group of rows of `measured`, the shares that round to each of `distances`."""
    log_ratio = math.log(distances[2] / distances[1])
    steps = np.log(measured.clip(min=_NEARLY_ZERO) / distances[1]) / log_ratio
    slots = np.rint(steps + 1).clip(0, _DISTANCE_STEPS).astype(np.int64)
    slots += groups[:, None] * len(distances)
    sums = sum_by(slots.ravel(), shares.ravel(), group_count * len(distances))
    return sums.reshape(group_count, -1)
