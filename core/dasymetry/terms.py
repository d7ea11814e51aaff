"""Each layer as columns, whose positive coefficients are to be learned.

A layer gives the factor Σ exp(b)·column. The weight is the product of the factors, except that
buildings, points and lines add theirs up: each of them accounts for some of the people.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..gridding import Allocation
from ..support import Floats, Integers, Mask, Progress, divide, ndimage, sparse, spatial, sum_by
from . import priors
from .buildings import Buildings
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

_NEIGHBOURS, _PLACES_MEASURED = 4, 2000
_BUILT = {Kind.FOOTPRINTS, Kind.BUILDINGS}

INSIDE, OUTSIDE_OF = "inside", "outside"
"""The labels of a layer of shapes."""


class Prior(NamedTuple):
    """b is `mean` + `root` times standard normal values, with these odds against no layer."""

    mean: Floats
    root: Floats
    log_odds: float


@dataclass(frozen=True)
class Term:
    """A layer, with the ways in which it may be used. If it is left out, b is `neutral`.

    columns: takes flat cells to a dense or sparse (cells, columns) matrix.
    labels: what each column stands for, with None for no data.
    levels: for a layer that adds, each column's mean over the land.
    unmapped: the share of the count in zones that a layer of buildings does not reach.
    """

    covariate: Covariate
    columns: Callable[[Integers], Any]
    labels: Sequence[Hashable]
    priors: Sequence[Prior]
    neutral: Floats
    levels: Floats | None = None
    unmapped: float = 0.0

    @property
    def adds(self) -> bool:
        """Whether it is summed with the others of its kind."""
        return self.levels is not None

    @property
    def is_known(self) -> bool:
        """Whether it can be used with no zones to learn from."""
        return self.adds or bool(self.covariate.usual)


def terms_of(
    covariates: Sequence[Covariate], allocation: Allocation, land: Mask, progress: Progress
) -> list[Term]:
    """A term for each layer. `land` marks the zones' cells."""
    kinds = {each.kind for each in covariates}
    power = 1 / max(sum(bool(each.usual) for each in covariates), 1)
    if Kind.POPULATION in kinds:
        power *= priors.LEGEND_POWER_ON_POPULATION
    elif kinds & _BUILT:
        power *= priors.LEGEND_POWER_ON_BUILDINGS
    terms = []
    for covariate, part in progress.each(covariates):
        part()
        if covariate.values is None:
            terms.append(_classes(covariate, power))
        elif covariate.kind == Kind.CONTINUOUS:
            terms.append(_curve(covariate, covariate.values, land))
        elif covariate.kind == Kind.AREAS:
            terms.append(_areas(covariate, covariate.values))
        else:
            term = _draws(covariate, land, len(allocation.land), kinds)
            is_a_map = covariate.kind != Kind.AMOUNTS
            terms.append(_even_where_unmapped(term, allocation) if is_a_map else term)
    return terms


def _classes(covariate: Covariate, power: float) -> Term:
    """A legend's usual weights count to this power. Its classes may also be learned afresh."""
    fractions: sparse.csr_matrix = covariate.fractions

    def columns(cells: Integers) -> sparse.csr_matrix:
        classed = fractions[cells]
        rest = 1 - np.asarray(classed.sum(axis=1))
        rest[rest < _ROUNDING] = 0
        return sparse.hstack([classed, sparse.csr_matrix(rest)], format="csr")

    labels, usual = [*covariate.labels, None], covariate.usual
    given = {**{label: 0.0 for label in usual if usual[label] == 0}, **covariate.given}
    is_free = np.array([label not in given for label in labels])
    with np.errstate(divide="ignore"):
        neutral = np.log([float(given.get(label, 1.0)) for label in labels])
    afresh = Prior(neutral, np.diag(priors.CLASS_SPREAD * is_free), priors.ODDS_OF_UNKNOWN)
    is_usual = is_free & [label in usual for label in labels]
    if not is_usual.any():
        return Term(covariate, columns, labels, [afresh], neutral)
    weights = np.array([usual.get(label) or 1.0 for label in labels], dtype=float) ** power
    # A given weight, and land with no class, stand against the mean of the known land.
    areas = np.append(np.asarray(fractions.sum(axis=0)), 0) * is_usual
    mean = np.where(is_usual, np.log(weights * areas.sum() / (weights @ areas)), neutral)
    spreads = np.where(is_usual, priors.LEGEND_SPREAD, priors.CLASS_SPREAD * is_free)
    trusted = Prior(mean, np.diag(spreads), priors.ODDS_OF_LEGEND)
    ways = trusted, afresh._replace(log_odds=priors.ODDS_OF_LEGEND_AFRESH)
    return Term(covariate, columns, labels, ways, neutral)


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
    return Term(
        covariate,
        columns,
        [*knots.tolist(), None],
        [Prior(level, root, priors.ODDS_OF_UNKNOWN)],
        level,
    )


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

    prior = Prior(np.zeros(2), priors.AREA_SPREAD * np.eye(2), priors.ODDS_OF_UNKNOWN)
    return Term(covariate, columns, [INSIDE, OUTSIDE_OF], [prior], prior.mean)


def _draws(covariate: Covariate, land: Mask, zone_count: int, kinds: set[Kind]) -> Term:
    """Columns for anywhere, beside and around; then for the thing, or each kind of building."""
    draw, log_odds = _draw_prior(covariate.kind, zone_count, kinds)
    at, mean, root = _at_buildings(covariate.homes) if covariate.homes else _at_itself(covariate)
    raster = (at @ np.exp(mean)).astype(np.float32).reshape(land.shape)
    scale = raster[land].mean() or 1.0
    zone_width = math.sqrt(land.sum() / zone_count)
    around = max(priors.AROUND * zone_width, 2 * _LEAST_BLUR)
    beside = max(min(priors.BESIDE * zone_width, _spacing(raster, land, around)), _LEAST_BLUR)
    if covariate.kind == Kind.AMOUNTS:
        beside = max(
            beside, min(priors.BESIDE_OF_GAP * _usual_gap(raster, land), priors.WIDEST * zone_width)
        )
        around = max(around, 2 * beside)
    blurs = [_blurred(raster, land, width) for width in (beside, around)]
    blurs = [each.ravel() / (each[land].mean() or 1.0) for each in blurs]

    def columns(cells: Integers) -> Any:
        near = np.column_stack([np.ones(len(cells), np.float32), *(each[cells] for each in blurs)])
        if sparse.issparse(at):
            return sparse.hstack([near, at[cells]], format="csr", dtype=np.float32)
        return np.hstack([near, at[cells]])

    mean = np.append([draw.anywhere, draw.beside, draw.around], mean + draw.at - math.log(scale))
    root = sparse.block_diag([priors.DRAW_SPREAD * np.eye(3), root]).toarray()
    levels = np.append(np.ones(3), at.T @ (land.ravel() / land.sum()))
    nothing = np.full(len(mean), -np.inf)
    return Term(
        covariate, columns, [INSIDE, OUTSIDE_OF], [Prior(mean, root, log_odds)], nothing, levels
    )


def _draw_prior(kind: Kind, zone_count: int, kinds: set[Kind]) -> tuple[priors.Draw, float]:
    if kind in (Kind.BUILDINGS, Kind.POPULATION):
        return priors.TRUSTED, priors.ODDS_OF_TRUSTED
    if kind == Kind.FOOTPRINTS:
        is_judged = zone_count >= priors.ZONES_TO_JUDGE_FOOTPRINTS
        odds = priors.ODDS_OF_DRAW if is_judged else priors.ODDS_OF_UNJUDGED_FOOTPRINTS
        return priors.FOOTPRINTS, odds
    shift = priors.BESIDE_BUILDINGS * bool(kinds & {*_BUILT, Kind.POPULATION})
    return priors.Draw(*(b + shift for b in priors.POINTS_AND_LINES)), priors.ODDS_OF_DRAW


def _at_itself(covariate: Covariate) -> tuple[Any, Floats, Floats]:
    return (
        np.asarray(covariate.values).reshape(-1, 1),
        np.zeros(1),
        np.full((1, 1), priors.DRAW_SPREAD),
    )


def _at_buildings(homes: Buildings) -> tuple[Any, Floats, Floats]:
    """(flat cells, kinds) floor areas, and the prior. A kind's b is the sum of its classes'."""
    kinds, kind = homes.kinds()
    of_kind = sparse.csr_matrix((np.ones(len(kind), np.float32), (np.arange(len(kind)), kind)))
    classed = list(zip(homes.facets, kinds.T))
    mean = np.sum([facet.means[classes] for facet, classes in classed], axis=0)
    roots = [np.diag(facet.spreads)[classes] for facet, classes in classed]
    root = np.hstack([np.full((len(kinds), 1), priors.DRAW_SPREAD), *roots])
    return (homes.in_cells.T @ of_kind).tocsr(), mean, root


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

    levels = np.asarray(term.levels, dtype=np.float32)[None]

    def columns(cells: Integers) -> Any:
        chosen = is_unmapped[cells].astype(np.float32)
        own, even = sparse.diags(1 - chosen) @ term.columns(cells), chosen[:, None]
        return own + (
            sparse.csr_matrix(even) @ sparse.csr_matrix(levels)
            if sparse.issparse(own)
            else even @ levels
        )

    return replace(term, columns=columns, unmapped=float(counts[is_bare].sum() / counts.sum()))


def _spacing(raster: Floats, land: Mask, around: float) -> float:
    """The usual distance, in cells, between the cells that hold something."""
    holds = (raster > 0) & land
    if not holds.any():
        return math.inf
    return float(np.median(_blurred(holds.astype(np.float32), land, around)[holds])) ** -0.5


def _usual_gap(raster: Floats, land: Mask) -> float:
    """The usual distance, in cells, from a cell that holds something to a few others."""
    places = np.argwhere((raster > 0) & land)
    if len(places) <= _NEIGHBOURS:
        return math.inf
    sample = places[:: len(places) // _PLACES_MEASURED + 1]
    return float(np.median(spatial.cKDTree(places).query(sample, [_NEIGHBOURS + 1])[0]))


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
