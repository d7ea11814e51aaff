"""The point variogram from zone data, by deconvolution.

The parameters are those whose zone-averaged variogram best matches the empirical one.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..support import Floats, Integers, Progress, batches, divide, sparse, spatial, sum_by
from .supports import Supports
from .variogram import Model, Variogram

_LAGS = 14
_MOST_PAIRS = 60_000
_NEAR_PAIRS = 8
_FEWEST_ZONES_TO_FIT = 8
_DISTANCE_STEPS = 600
_RANGES_TRIED = 120
# The Gaussian model is fragile, so it must fit this much better to be picked.
_GAUSSIAN_HANDICAP = 2.0


@dataclass(frozen=True)
class Wishes:
    """The parts of the variogram that the user has fixed."""

    model: Model = Model.AUTOMATIC
    range: float | None = None
    sill: float | None = None
    nugget: float = 0.0


@dataclass(frozen=True, eq=False)
class Empirical:
    """The zones' variogram in classes of distance, and the means to average a model likewise."""

    lags: Floats
    values: Floats
    pairs: Integers
    _distances: Floats
    _mixture: Floats
    _nugget_shares: Floats

    def averaged(self, variogram: Variogram) -> Floats:
        """The variogram that zones would show if this were the points'."""
        structure = self._mixture @ variogram.structure(self._distances)
        return structure + variogram.nugget * self._nugget_shares


def empirical_variogram(
    supports: Supports, data: Floats, noise: Floats | None, progress: Progress
) -> Empirical:
    """The variogram of the zones' data, less that of their `noise` variances."""
    first, second = _pairs(supports.centres[: supports.zone_count])
    apart = np.hypot(*(supports.centres[first] - supports.centres[second]).T).clip(min=0.5)
    longest = max(np.percentile(apart, 75), apart.min()) if len(apart) else 1.0
    near = apart <= longest
    first, second, apart = first[near], second[near], apart[near]
    limits = np.geomspace(np.percentile(apart, 1) if len(apart) else 1.0, longest, _LAGS + 1)
    _, lag = np.unique(np.searchsorted(limits[1:-1], apart), return_inverse=True)
    halves, weights = (data[first] - data[second]) ** 2 / 2, np.ones(len(lag))
    if noise is not None:
        # Monestiez's estimator: pairs count by their precision, less their expected noise.
        expected = (noise[first] + noise[second]) / 2
        halves, weights = halves - expected, divide(1.0, expected, 1.0)
    weights = weights / sum_by(lag, weights, 0)[lag]

    count = lag.max(initial=-1) + 1
    distances = np.concatenate(
        [[0], np.geomspace(0.2, 2 * math.hypot(*supports.shape), _DISTANCE_STEPS)]
    )
    mixture = _mixture(supports, first, second, lag, weights, distances, progress)
    nuggets = (supports.concentrations[first] + supports.concentrations[second]) / 2
    lags, values, nuggets = (
        sum_by(lag, weights * each, count) for each in (apart, halves, nuggets)
    )
    return Empirical(lags, values, np.bincount(lag), distances, mixture, nuggets)


def _mixture(
    supports: Supports,
    first: Integers,
    second: Integers,
    lag: Integers,
    weights: Floats,
    distances: Floats,
    progress: Progress,
) -> Floats:
    """By lag, each distance's weight between two zones, less its mean weight within them."""
    count, ratio = lag.max(initial=-1) + 1, math.log(distances[2] / distances[1])

    def tally(rows: Integers, row_count: int, apart: Floats, shares: Floats) -> Floats:
        step = np.log(apart.clip(min=1e-3) / distances[1]) / ratio
        slot = np.rint(step + 1).clip(0, _DISTANCE_STEPS).astype(np.int64)
        slot += rows[:, None] * len(distances)
        return sum_by(slot.ravel(), shares.ravel(), row_count * len(distances)).reshape(
            row_count, -1
        )

    mixture = np.zeros((count, len(distances)))
    if not count:
        return mixture
    for batch in batches(len(lag), 5000):
        progress()
        apart, shares = supports.blob_distances(first[batch], second[batch])
        mixture += tally(lag[batch], count, apart, shares * weights[batch, None])
    zones, member = np.unique(np.append(first, second), return_inverse=True)
    presence = sparse.csc_matrix((np.tile(weights, 2) / 2, (np.tile(lag, 2), member)))
    for batch in batches(len(zones), 5000):
        progress()
        chosen = zones[batch]
        mixture -= presence[:, batch] @ tally(
            np.arange(len(chosen)), len(chosen), *supports.own_distances(chosen)
        )
    return mixture


def _pairs(centres: Floats) -> tuple[Integers, Integers]:
    """Every pair of zones; or of many, the near pairs and a sample that ignores feature order."""
    count = len(centres)
    if count * (count - 1) / 2 <= _MOST_PAIRS:
        first, second = np.triu_indices(count, 1)
        return first, second
    generator, by_place = np.random.default_rng(0), np.lexsort(centres.T)
    chosen = by_place[generator.permutation(count)[: _MOST_PAIRS // (4 * _NEAR_PAIRS)]]
    ranks = np.unique(np.geomspace(2, min(count, 1000), 2 * _NEAR_PAIRS).astype(int))
    near = spatial.cKDTree(centres).query(centres[chosen], k=ranks.tolist())[1]
    far = by_place[generator.integers(count, size=(2, _MOST_PAIRS // 2))]
    first, second = np.append(np.repeat(chosen, len(ranks)), far[0]), np.append(near, far[1])
    return first[first != second], second[first != second]


def fit(
    empirical: Callable[[], Empirical],
    supports: Supports,
    data: Floats,
    noise: Floats | None,
    wishes: Wishes,
) -> Variogram:
    """The wished-for variogram, with the rest filled in from the data."""
    sizes = supports.sizes[: supports.zone_count]
    # No variance at all would make the system singular, though any gives the same flat surface.
    least = (1e-6 * (np.abs(data).max() or 1.0)) ** 2
    variance = float(np.var(data[: len(sizes)], ddof=len(sizes) > 1))
    variance = max(variance - (0 if noise is None else float(noise.mean())), least)
    # The paper's equation 9, with the mean log ratio; and its kappa, from the smallest support.
    alpha = variance / 3 / max(float(np.log(sizes.sum() / sizes).mean()), math.log(2))
    de_wijs = Variogram(
        Model.DE_WIJS, wishes.sill or alpha, math.sqrt(sizes.min()) / 10, wishes.nugget
    )
    automatic = wishes.model == Model.AUTOMATIC
    can_fit = len(sizes) >= _FEWEST_ZONES_TO_FIT
    if wishes.model == Model.DE_WIJS or (automatic and not can_fit and wishes.range is None):
        return de_wijs

    models = [Model.EXPONENTIAL, Model.SPHERICAL, Model.GAUSSIAN] if automatic else [wishes.model]
    side = math.hypot(*supports.shape)
    if not can_fit or (wishes.sill and wishes.range and not automatic):
        return Variogram(
            models[0], wishes.sill or variance, wishes.range or side / 2, wishes.nugget
        )
    shortest = math.sqrt(np.median(sizes))
    ranges = [wishes.range] if wishes.range else np.geomspace(shortest, 2 * side, _RANGES_TRIED)
    shapes = [Variogram(model, 1.0, float(reach)) for model in models for reach in ranges]
    if automatic and wishes.range is None and wishes.sill is None:
        shapes.append(replace(de_wijs, sill=1.0, nugget=0.0))
    return min(
        (_scored(empirical(), shape, wishes, least) for shape in shapes), key=lambda s: s[0]
    )[1]


def _scored(
    empirical: Empirical, shape: Variogram, wishes: Wishes, least: float
) -> tuple[float, Variogram]:
    """The misfit and the variogram, for a shape of unit sill. Short lags matter most to kriging."""
    weights = empirical.pairs / empirical.lags**2
    unit = empirical.averaged(shape)
    wanted = empirical.values - empirical.averaged(replace(shape, sill=0.0, nugget=wishes.nugget))
    sill = wishes.sill or max(float(weights @ (unit * wanted) / (weights @ unit**2 or 1)), least)
    misfit = float(weights @ (sill * unit - wanted) ** 2)
    handicap = _GAUSSIAN_HANDICAP if shape.model == Model.GAUSSIAN else 1.0
    return handicap * misfit, replace(shape, sill=sill, nugget=wishes.nugget)
