"""The terms that add up: buildings, grids, points and lines each draw some of the people."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ..gridding import Allocation
from ..support import Floats, Integers, Mask, divide, ndimage, sparse, spatial, sum_by
from . import priors
from .buildings import Buildings
from .covariates import Covariate, Kind
from .term import INSIDE, OUTSIDE_OF, ROUNDING, Prior, Term

# In cells. A point's or a line's own cell is too sharp a place for the people that it stands for.
_LEAST_BLUR = 0.5
# Past this many cells two box filters, whose cost does not grow, stand in for a Gaussian.
_WIDEST_GAUSSIAN = 3
# If the zones with no building at all hold more of the count than this, they are not mapped.
_UNMAPPED_SHARE = 0.02
_NEIGHBOURS, _PLACES_MEASURED = 4, 2000
BUILT = {Kind.FOOTPRINTS, Kind.BUILDINGS}


def term_of_draws(covariate: Covariate, land: Mask, zone_count: int, kinds: set[Kind]) -> Term:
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
    shift = priors.BESIDE_BUILDINGS * bool(kinds & BUILT)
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


def unmapped_cells(values: Floats, allocation: Allocation) -> tuple[Mask, float]:
    """The flat cells of the zones that a map leaves out, and their share of the count."""
    labelled, counts = allocation.labelled, allocation.land.values
    is_bare = sum_by(labelled.zones, values.ravel()[labelled.indices], len(counts)) == 0
    is_bare &= np.bincount(labelled.zones, minlength=len(counts)) > 0
    is_unmapped = np.zeros(allocation.grid.size, dtype=bool)
    if counts[is_bare].sum() <= _UNMAPPED_SHARE * counts.sum():
        return is_unmapped, 0.0
    is_unmapped[labelled.indices] = is_bare[labelled.zones]
    return is_unmapped, float(counts[is_bare].sum() / counts.sum())


def even_where_unmapped(term: Term, allocation: Allocation) -> Term:
    """The term with its mean in such zones, which would teach that people live anywhere."""
    is_unmapped, share = unmapped_cells(np.asarray(term.covariate.values), allocation)
    if not share:
        return term
    levels = np.asarray(term.levels, dtype=np.float32)[None]

    def columns(cells: Integers) -> Any:
        chosen = is_unmapped[cells].astype(np.float32)
        own, even = sparse.diags(1 - chosen) @ term.columns(cells), chosen[:, None]
        return own + (
            sparse.csr_matrix(even) @ sparse.csr_matrix(levels)
            if sparse.issparse(own)
            else even @ levels
        )

    return replace(term, columns=columns, unmapped=share)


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
    return divide(blur(raster * land), np.where(on_land > ROUNDING, on_land, 0))
