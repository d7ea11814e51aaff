"""The variograms that noisy rates leave plausible, by restricted likelihood.

With a few cases a zone, the empirical variogram is mostly chance, and even the most likely sill is
often zero. So no single variogram is fitted: a few are chosen that stand for all the likely ones.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import starmap

import numpy as np

from ..geometry import compact_blocks
from ..support import Floats, Integers, Progress
from .fitting import GivenParameters, kappa_of
from .sketch import Sketch
from .supports import Supports
from .variogram import Model, Variogram

# Blocks are taken as independent. Each costs the cube of its size, once for each range.
_BLOCK_ZONES = 500
# This many zones say all that is needed of a variogram, so further blocks are passed over.
_MOST_BLOCKS = 24
_RANGE_RATIO = 1.8
# A spread is the standard deviation of the risk over its mean. These many are tried, in equal
# ratios, from a tenth of what all the cases together could detect.
_SPREADS_TRIED = 400
_LEAST_SHARE_OF_DETECTABLE = 0.1
_LARGEST_SPREAD = 50.0
# The prior is half-Cauchy with this median: risks seldom vary by more, but they may.
_USUAL_SPREAD = 1.0
# The likely variograms are cut into equally probable groups, by sill and then by range.
_SILL_GROUPS = 3
_RANGE_GROUPS = 2
# Twice the log of a likelihood ratio that a flat risk exceeds about once in twenty maps.
_EVIDENT = 3.5


@dataclass(frozen=True)
class Plausible:
    """Equally probable variograms, by rising sill, and whether the rates vary beyond chance."""

    variograms: list[Variogram]
    varies: bool


def typical_of(variograms: list[Variogram]) -> Variogram:
    """One variogram in the midst of these."""
    if len(variograms) == 1:
        return variograms[0]
    sill, reach = np.exp(np.log([(each.sill, each.range) for each in variograms]).mean(axis=0))
    rough_share = max(each.rough_share for each in variograms)
    return replace(variograms[0], sill=float(sill), range=float(reach), rough_share=rough_share)


def plausible_variograms(
    supports: Supports,
    rates: Floats,
    noise: Floats,
    zone_width: float,
    given: GivenParameters,
    progress: Progress,
) -> Plausible:
    """Variograms that have the given parameters. `noise` is the variance of each rate."""
    shapes = _shapes(supports, zone_width, given)
    mean = float(np.average(rates, weights=1 / noise))
    detectable = (mean**2 / noise).sum() ** -0.5
    least_spread = _LEAST_SHARE_OF_DETECTABLE * min(detectable, _USUAL_SPREAD)
    spreads = np.geomspace(least_spread, _LARGEST_SPREAD, _SPREADS_TRIED)
    across_map = np.array(math.hypot(*supports.shape) / 2)
    sills = np.array([(mean * spreads) ** 2 / shape.structure(across_map) for shape in shapes])
    if given.sill:
        sills[:, 1:] = given.sill

    noise = noise + given.nugget * supports.nugget_shares
    likelihoods = _log_likelihoods(supports, rates - mean, noise, shapes, sills, progress)
    varies = bool(2 * (likelihoods.max() - likelihoods[0, 0]) > _EVIDENT)
    if given.sill:
        likelihoods[:, 0] = likelihoods[:, 1]
    # Equal ratios crowd the small spreads, which the first factor undoes.
    prior = spreads / (1 + (spreads / _USUAL_SPREAD) ** 2)
    weights = np.exp(likelihoods - likelihoods.max()) * prior
    ranges = np.repeat([shape.range for shape in shapes], len(spreads))
    by_spread = _cut(
        weights.ravel(), np.tile(spreads, len(shapes)), 1 if given.sill else _SILL_GROUPS
    )
    range_groups = min(_RANGE_GROUPS, len(shapes))
    groups = [group for alike in by_spread for group in _cut(alike, ranges, range_groups)]
    variograms = [
        Variogram(
            shapes[0].model,
            given.sill or _geometric_mean(sills.ravel(), group),
            _geometric_mean(ranges, group) if len(shapes) > 1 else shapes[0].range,
            given.nugget,
        )
        for group in groups
    ]
    return Plausible(variograms, varies)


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


def _log_likelihoods(
    supports: Supports,
    departures: Floats,
    noise: Floats,
    shapes: list[Variogram],
    sills: Floats,
    progress: Progress,
) -> Floats:
    """Restricted to contrasts, so that the unknown mean drops out; in the shape of `sills`."""
    blocks = compact_blocks(supports.centres, _BLOCK_ZONES)
    blocks = blocks[:: math.ceil(len(blocks) / _MOST_BLOCKS)]

    def sums(number: int, block: Integers) -> Floats:
        sketch = Sketch(supports, block)
        scales = noise[block] ** -0.5
        found = np.empty((4, *sills.shape))
        for step, shape in enumerate(shapes):
            progress((number + step / len(shapes)) / len(blocks))
            # In units of the noise, one set of eigenvectors serves every sill.
            signals, vectors = np.linalg.eigh(sketch.covariances(shape) * np.outer(scales, scales))
            variances = 1 + np.outer(sills[step], np.abs(signals))
            ones, data = scales @ vectors, (scales * departures[block]) @ vectors
            found[0, step] = np.log(variances).sum(axis=1)
            found[1:, step] = np.array([ones * ones, ones * data, data * data]) @ (1 / variances.T)
        return found

    determinant, of_ones, mixed, of_data = np.sum(list(starmap(sums, enumerate(blocks))), axis=0)
    return -(determinant + np.log(of_ones) + of_data - mixed**2 / of_ones) / 2


def _cut(weights: Floats, keys: Floats, parts: int) -> list[Floats]:
    """The weights in equal parts, by rising key. A weight on a cut is shared."""
    order = np.argsort(keys, kind="stable")
    running = np.append(0, np.cumsum(weights[order])) * parts / weights.sum()
    return [np.diff(running.clip(part, part + 1))[np.argsort(order)] for part in range(parts)]


def _geometric_mean(values: Floats, weights: Floats) -> float:
    return math.exp(np.average(np.log(values), weights=weights))
