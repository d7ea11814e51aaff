"""The variograms that noisy rates leave plausible, by restricted likelihood.

With a few cases a zone, the empirical variogram is mostly chance, and even the most likely sill is
often zero. So no single variogram is fitted: a few are chosen that stand for all the likely ones.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...geometry import compact_blocks
from ...support import Floats, Progress
from ..fitting import GivenParameters, kappa_of
from ..supports import Supports
from ..variogram import Model, Variogram
from .likelihood import Candidate, Likelihoods, slope_prior

# Blocks are taken as independent. Each costs the cube of its size, once for each range.
BLOCK_ZONES = 500
# This many blocks say all that is needed of a variogram, so further ones are passed over.
_MOST_BLOCKS = 8
_MOST_BLOCKS_IF_BROAD = 4
_RANGE_RATIO = 1.8
# A zone's own variance, over the rise of an exponential variogram between neighbours.
_OWN_RATIOS = 0.5, 2.0
# The exponential share of a smooth pattern.
_ROUGH_SHARE = 0.03
# A spread is the standard deviation of the risk over its mean. These many are tried, in equal
# ratios, from a tenth of what all the cases together could detect.
_SPREADS_TRIED = 400
_LEAST_SHARE_OF_DETECTABLE = 0.1
_LARGEST_SPREAD = 50.0
# Over the usual noise: a datum with less counts as having this much.
_EXACT = 0.01
# The prior is half-Cauchy with this median: risks seldom vary by more, but they may.
_USUAL_SPREAD = 1.0
# The likely variograms are cut into equally probable groups, by sill and then by range.
_SILL_GROUPS = 3
_RANGE_GROUPS = 2
# Twice the log of a likelihood ratio that a flat risk exceeds about once in twenty maps.
_EVIDENT = 3.5


@dataclass(frozen=True)
class PosteriorSummary:
    """Equally probable variograms, by rising sill, and whether the rates vary beyond chance.

    The map is smooth, but `with_zone_effects` allows for zones that also differ on their own.
    """

    variograms: list[Variogram]
    with_zone_effects: list[Candidate]
    varies: bool


def typical_of(variograms: list[Variogram]) -> Variogram:
    """One variogram in the midst of these."""
    if len(variograms) == 1:
        return variograms[0]
    sill, reach = np.exp(np.log([(each.sill, each.range) for each in variograms]).mean(axis=0))
    rough_share = max(each.rough_share for each in variograms)
    return replace(variograms[0], sill=float(sill), range=float(reach), rough_share=rough_share)


@dataclass(frozen=True, eq=False)
class Observations:
    """Rates with the variances `noise`, their overall rate, and their covariates' scores."""

    supports: Supports
    rates: Floats
    noise: Floats
    mean: float
    scores: Floats
    zone_width: float


class Posterior:
    """How probable each variogram is that has the given parameters.

    One that `is_broad` also tries smoother patterns.
    """

    def __init__(
        self,
        observed: Observations,
        given: GivenParameters,
        progress: Progress,
        is_broad: bool = False,
    ) -> None:
        supports, mean, self._given = observed.supports, observed.mean, given
        shapes = _shapes(supports, observed.zone_width, given)
        self._shapes = [Candidate(shape, 0.0) for shape in shapes]
        self._plain_count = len(shapes)
        if is_broad or not (given.sill or given.range):
            self._shapes += _further_shapes(
                shapes, observed.zone_width, is_broad and given.model == Model.AUTOMATIC
            )
        self._spreads = spreads = _spreads(observed)
        across_map = np.array(math.hypot(*supports.shape) / 2)
        rises = np.array([shape.structure(across_map) + own for shape, own in self._shapes])
        self._sills = (mean * spreads) ** 2 / rises[:, None]
        if given.sill:
            self._sills[:, 1:] = given.sill

        noise = observed.noise + given.nugget * supports.nugget_shares
        rates = observed.rates
        columns = np.column_stack([np.ones(len(rates)), observed.scores, rates - rates.mean()])
        sums = Likelihoods(supports, columns, noise, self._shapes, self._sills)
        blocks = compact_blocks(supports.centres, BLOCK_ZONES)
        most_blocks = _MOST_BLOCKS_IF_BROAD if is_broad else _MOST_BLOCKS
        for block, part in progress.each(blocks[:: math.ceil(len(blocks) / most_blocks)]):
            sums.add(block, part)
        likelihoods = sums.log_likelihoods(slope_prior(observed.scores.shape[1], mean))
        self._varies = bool(2 * (likelihoods[: len(shapes)].max() - likelihoods[0, 0]) > _EVIDENT)
        if given.sill:
            likelihoods[:, 0] = -np.inf
        # Equal ratios crowd the small spreads, which the first factor undoes.
        prior = spreads / (1 + (spreads / _USUAL_SPREAD) ** 2)
        if is_broad:
            # A smooth covariate soaks up the broad pattern, which makes the range seem short.
            prior = prior * np.sqrt([[shape.range] for shape, _ in self._shapes])
        self._logs = likelihoods + np.log(prior)

    def summary(self) -> PosteriorSummary:
        """A few variograms, each of which stands for an equally probable group."""
        smooth = [each.variogram for each in self._groups(self._plain_count, _typical_sill)]
        return PosteriorSummary(smooth, self._groups(len(self._shapes), _mean_sill), self._varies)

    def draws(self, count: int) -> list[Candidate]:
        """Candidates at equal steps of probability."""
        running = np.cumsum(np.exp(self._logs - self._logs.max()))
        steps = (np.arange(count) + 0.5) / count * running[-1]
        return list(map(self._candidate, np.searchsorted(running, steps)))

    def likeliest(self) -> Candidate:
        """The most probable candidate."""
        return self._candidate(int(self._logs.argmax()))

    def _groups(
        self, count: int, sill_of: Callable[[Floats, Floats, Floats], float]
    ) -> list[Candidate]:
        """Among the first so many shapes."""
        given = self._given
        logs = self._logs[:count].ravel()
        sills = self._sills[:count].ravel()
        shapes, own_ratios = zip(*self._shapes[:count])
        ranges = np.repeat([shape.range for shape in shapes], len(self._spreads))
        spreads = np.tile(self._spreads, count)
        own = np.repeat(own_ratios, len(self._spreads)) * sills
        by_spread = _cut(np.exp(logs - logs.max()), spreads, 1 if given.sill else _SILL_GROUPS)
        range_groups = min(_RANGE_GROUPS, self._plain_count)
        found = []
        for group in (group for alike in by_spread for group in _cut(alike, ranges, range_groups)):
            sill = given.sill or sill_of(sills, spreads, group)
            reach = _geometric_mean(ranges, group) if range_groups > 1 else shapes[0].range
            variogram = Variogram(shapes[0].model, sill, reach, given.nugget)
            found.append(Candidate(variogram, float(np.average(own, weights=group))))
        return found

    def _candidate(self, index: int) -> Candidate:
        shape, own = self._shapes[index // len(self._spreads)]
        sill = float(self._sills.ravel()[index])
        return Candidate(replace(shape, sill=sill, nugget=self._given.nugget), own * sill)


def _spreads(observed: Observations) -> Floats:
    # A few exact data would otherwise pass for many.
    noise = observed.noise.clip(min=_EXACT * np.median(observed.noise))
    detectable = (observed.mean**2 / noise).sum() ** -0.5
    least_spread = _LEAST_SHARE_OF_DETECTABLE * min(detectable, _USUAL_SPREAD)
    return np.geomspace(least_spread, _LARGEST_SPREAD, _SPREADS_TRIED)


def _shapes(supports: Supports, zone_width: float, given: GivenParameters) -> list[Variogram]:
    """A variogram of unit sill for each range that is tried."""
    if given.model == Model.DE_WIJS:
        return [Variogram(Model.DE_WIJS, 1.0, kappa_of(supports.sizes))]
    model = Model.EXPONENTIAL if given.model == Model.AUTOMATIC else given.model
    if given.range:
        return [Variogram(model, 1.0, given.range)]
    # Zones cannot tell apart ranges below their own width, nor those far beyond the map.
    longest = 2 * math.hypot(*supports.shape)
    steps = math.ceil(math.log(longest / zone_width, _RANGE_RATIO))
    return [Variogram(model, 1.0, float(r)) for r in np.geomspace(zone_width, longest, steps + 1)]


def _further_shapes(
    shapes: list[Variogram], zone_width: float, with_smooth: bool
) -> list[Candidate]:
    """Without these, intervals are too narrow wherever the risk has another texture."""
    further = []
    for shape in shapes:
        rise = float(shape.structure(np.array(zone_width)))
        further += [Candidate(shape, ratio * rise) for ratio in _OWN_RATIOS]
        if with_smooth:
            smooth = replace(shape, model=Model.GAUSSIAN, rough_share=_ROUGH_SHARE)
            further += [Candidate(smooth, ratio * rise) for ratio in (0.0, _OWN_RATIOS[0])]
    return further


def _cut(weights: Floats, keys: Floats, parts: int) -> list[Floats]:
    """The weights in equal parts, by rising key. A weight on a cut is shared."""
    order = np.argsort(keys, kind="stable")
    running = np.append(0, np.cumsum(weights[order])) * parts / weights.sum()
    return [np.diff(running.clip(part, part + 1))[np.argsort(order)] for part in range(parts)]


def _typical_sill(sills: Floats, _: Floats, weights: Floats) -> float:
    return _geometric_mean(sills, weights)


def _mean_sill(sills: Floats, spreads: Floats, weights: Floats) -> float:
    """The one that gives the mean variance. A geometric mean alone would slight the large ones."""
    mean_square = float(np.average(spreads**2, weights=weights))
    return _geometric_mean(sills / spreads**2, weights) * mean_square


def _geometric_mean(values: Floats, weights: Floats) -> float:
    return math.exp(np.average(np.log(values), weights=weights))
