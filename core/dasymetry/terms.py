"""Each layer as columns, whose positive coefficients are to be learned.

A layer gives the factor Σ exp(b)·column. The weight is the product of the factors, except that
buildings, points and lines add theirs up: each of them accounts for some of the people.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..gridding import Allocation
from ..support import Floats, Integers, Mask, Progress, divide, ndimage, sparse, sum_by
from . import priors
from .covariates import Covariate, Kind

# A curve is straight between these percentiles.
_KNOT_PERCENTILES = 1, 20, 40, 60, 80, 99
_FEWEST_KNOTS = 4
# In cells. A point's or a line's own cell is too sharp a place for the people that it stands for.
_LEAST_BLUR = 0.5
# Past this many cells two box filters, whose cost does not grow, stand in for a Gaussian.
_WIDEST_GAUSSIAN = 3
# If the zones with no building at all hold more of the count than this, they are not mapped.
_UNMAPPED_SHARE = 0.02
# Single precision leaves this much of a cell that its classes fill.
_ROUNDING = 1e-4

INSIDE, OUTSIDE_OF = "inside", "outside"
"""The labels of a layer of shapes."""


@dataclass(frozen=True)
class Term:
    """b is `mean` + `root` times standard normal values; if the layer is left out, `neutral`.

    columns: takes flat cells to a dense or sparse (cells, columns) matrix.
    unmapped: the share of the count in zones that a layer of buildings does not reach.
    labels: what each column stands for, with None for no data.
    """

    covariate: Covariate
    columns: Callable[[Integers], Any]
    labels: Sequence[Hashable]
    mean: Floats
    root: Floats
    neutral: Floats
    unmapped: float = 0.0

    @property
    def adds(self) -> bool:
        """Whether it is summed with the others of its kind."""
        return self.covariate.kind in (Kind.FOOTPRINTS, Kind.AMOUNTS)


def terms_of(
    covariates: Sequence[Covariate], allocation: Allocation, land: Mask, progress: Progress
) -> list[Term]:
    """A term for each layer. `land` marks the zones' cells."""
    zone_width = math.sqrt(land.sum() / len(allocation.land))
    has_buildings = any(each.kind == Kind.FOOTPRINTS for each in covariates)
    terms = []
    for covariate, part in progress.each(covariates):
        part()
        if covariate.values is None:
            terms.append(_classes(covariate))
        elif covariate.kind == Kind.CONTINUOUS:
            terms.append(_curve(covariate, covariate.values, land))
        elif covariate.kind == Kind.AREAS:
            terms.append(_areas(covariate, covariate.values))
        else:
            term = _draws(covariate, covariate.values, land, zone_width, has_buildings)
            is_buildings = covariate.kind == Kind.FOOTPRINTS
            terms.append(_even_where_unmapped(term, allocation) if is_buildings else term)
    return terms


def _classes(covariate: Covariate) -> Term:
    fractions: sparse.csr_matrix = covariate.fractions

    def columns(cells: Integers) -> sparse.csr_matrix:
        classed = fractions[cells]
        rest = 1 - np.asarray(classed.sum(axis=1))
        rest[rest < _ROUNDING] = 0
        return sparse.hstack([classed, sparse.csr_matrix(rest)], format="csr")

    labels = [*covariate.labels, None]
    with np.errstate(divide="ignore"):
        mean = np.log([float(covariate.given.get(label, 1.0)) for label in labels])
    spreads = [0.0 if label in covariate.given else priors.CLASS_SPREAD for label in labels]
    return Term(covariate, columns, labels, mean, np.diag(spreads), mean)


def _curve(covariate: Covariate, raster: Floats, land: Mask) -> Term:
    knots = _knots(raster[land & ~np.isnan(raster)])

    def columns(cells: Integers) -> Floats:
        values = raster.ravel()[cells]
        known = ~np.isnan(values)
        position = np.interp(np.nan_to_num(values), knots, np.arange(len(knots)))
        # No data lies on a further knot.
        position = np.where(known, position, len(knots)).astype(np.float32)
        return (1 - np.abs(position[:, None] - np.arange(len(knots) + 1, dtype=np.float32))).clip(0)

    steps = np.arange(len(knots)) / priors.KNOT_CORRELATION
    correlations = np.eye(len(knots) + 1)
    correlations[:-1, :-1] *= priors.KNOT_NUGGET
    correlations[:-1, :-1] += (1 - priors.KNOT_NUGGET) * np.exp(
        -(np.subtract.outer(steps, steps) ** 2) / 2
    )
    root, level = priors.CURVE_SPREAD * np.linalg.cholesky(correlations), np.zeros(len(knots) + 1)
    return Term(covariate, columns, [*knots.tolist(), None], level, root, level)


def _knots(values: Floats) -> Floats:
    if not len(values):
        return np.zeros(1)
    knots = np.unique(np.percentile(values, _KNOT_PERCENTILES))
    others = values[~np.isin(values, knots)]
    # Night lights, or built area, are 0 nearly everywhere, and all that they tell is in the rest.
    if len(knots) < _FEWEST_KNOTS and len(others):
        knots = np.union1d(knots, np.percentile(others, _KNOT_PERCENTILES[1::2]))
    return knots


def _areas(covariate: Covariate, covered: Floats) -> Term:
    def columns(cells: Integers) -> Floats:
        inside = covered.ravel()[cells]
        return np.column_stack([inside, 1 - inside])

    level = np.zeros(2)
    return Term(
        covariate, columns, [INSIDE, OUTSIDE_OF], level, priors.AREA_SPREAD * np.eye(2), level
    )


def _draws(
    covariate: Covariate, raster: Floats, land: Mask, zone_width: float, has_buildings: bool
) -> Term:
    around = max(priors.AROUND * zone_width, 2 * _LEAST_BLUR)
    beside = max(min(priors.BESIDE * zone_width, _spacing(raster, land, around)), _LEAST_BLUR)
    rasters = [raster, *(_blurred(raster, land, width) for width in (beside, around))]
    if covariate.kind == Kind.FOOTPRINTS:
        mean = np.array(priors.FOOTPRINTS)
    else:
        mean = np.array(priors.POINTS_AND_LINES) + priors.BESIDE_BUILDINGS * has_buildings
    scales = [each[land].mean() or 1.0 for each in rasters]

    def columns(cells: Integers) -> Floats:
        scaled = [each.ravel()[cells] / scale for each, scale in zip(rasters, scales)]
        return np.column_stack([np.ones(len(cells), dtype=np.float32), *scaled])

    root, nothing = priors.DRAW_SPREAD * np.eye(len(mean)), np.full(len(mean), -np.inf)
    return Term(covariate, columns, [INSIDE, OUTSIDE_OF], mean, root, nothing)


def _even_where_unmapped(term: Term, allocation: Allocation) -> Term:
    """The term with its mean in such zones, which would teach that people live anywhere."""
    labelled, counts = allocation.labelled, allocation.land.values
    built = np.asarray(term.covariate.values).ravel()[labelled.indices]
    is_bare = sum_by(labelled.zones, built, len(counts)) == 0
    is_bare &= np.bincount(labelled.zones, minlength=len(counts)) > 0
    if counts[is_bare].sum() <= _UNMAPPED_SHARE * counts.sum():
        return term
    is_unmapped = np.zeros(allocation.grid.size, dtype=bool)
    is_unmapped[labelled.indices] = is_bare[labelled.zones]

    def columns(cells: Integers) -> Floats:
        return np.where(is_unmapped[cells, None], np.float32(1), term.columns(cells))

    return replace(term, columns=columns, unmapped=float(counts[is_bare].sum() / counts.sum()))


def _spacing(raster: Floats, land: Mask, around: float) -> float:
    """The usual distance, in cells, between the cells that hold something."""
    holds = (raster > 0) & land
    if not holds.any():
        return math.inf
    return float(np.median(_blurred(holds.astype(np.float32), land, around)[holds])) ** -0.5


def _blurred(raster: Floats, land: Mask, width: float) -> Floats:
    """A Gaussian mean over the land alone, so that it does not fade toward the coast."""

    def blur(values: Floats) -> Floats:
        if width <= _WIDEST_GAUSSIAN:
            return ndimage.gaussian_filter(values, width, mode="constant")
        # Two boxes of side n have the variance n² / 6.
        side = int(width * math.sqrt(6)) | 1
        once = ndimage.uniform_filter(values, side, mode="constant")
        return ndimage.uniform_filter(once, side, mode="constant").clip(min=0)

    on_land = blur(land.astype(np.float32))
    return divide(blur(raster * land), np.where(on_land > _ROUNDING, on_land, 0))
