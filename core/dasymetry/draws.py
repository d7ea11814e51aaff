"""The additive terms: buildings, grids, points and lines each account for some of the people."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ..ancillary import BUILT, Buildings, Covariate, Kind
from ..geometry import Zones
from ..support import Floats, Mask, Progress, divide, ndimage, sparse, spatial
from . import priors
from .cell_data import CellData
from .patches import Patch
from .reach import unmapped_zones
from .term import INSIDE, OUTSIDE_OF, ROUNDING, CellRun, Columns, Prior, Reader, Term

# In cells. A point's or a line's own cell is too sharp a place for the people that it stands for.
_LEAST_BLUR = 0.5
# Past this many cells two box filters, whose cost does not grow, stand in for a Gaussian.
_WIDEST_GAUSSIAN = 3
_NEIGHBOURS, _PLACES_MEASURED = 4, 2000
_BESIDE, _AT = 1, 3


def at_things(covariate: Covariate, cell_data: CellData) -> Any:
    """A column of what each flat cell holds; or for buildings, one for each kind's floor area."""
    layer = cell_data.inputs.layers[covariate]
    return layer.fractions if layer.homes else layer._flat[:, None]


def term_of_draws(
    covariate: Covariate,
    at_in: Callable[[CellData], Any],
    patches: list[Patch],
    kinds: set[Kind],
    progress: Progress,
) -> Term:
    """Columns for anywhere, beside and around; then those of `at_in`. Each patch gets its blurs."""
    zone_count = sum(np.count_nonzero(patch.is_studied) for patch in patches)
    draw, log_odds = _draw_prior(covariate.kind, zone_count, kinds)
    mean, root = np.zeros(1), np.full((1, 1), priors.DRAW_SPREAD)
    if covariate.homes:
        mean, root = _prior_of_kinds(covariate.homes)
    areas = [patch.studied_land().ravel() * patch.cell_data.grid.cell_size**2 for patch in patches]
    at_levels = sum(at_in(patch.cell_data).T @ own for patch, own in zip(patches, areas))
    at_levels = at_levels / (sum(own.sum() for own in areas) or 1.0)
    scale = float(at_levels @ np.exp(mean)) or 1.0
    for patch in patches:
        progress()
        cell_data = patch.cell_data
        raster = (
            (at_in(cell_data) @ np.exp(mean) / scale)
            .astype(np.float32)
            .reshape(cell_data.grid.shape)
        )
        cell_data.blurs[covariate] = _blurs(raster, cell_data, covariate.kind)

    def on(cell_data: CellData) -> Reader:
        at, blurs = at_in(cell_data), [each.reshape(-1, 1) for each in cell_data.blurs[covariate]]

        def columns(cells: CellRun) -> Columns:
            near = [each[cells] for each in blurs]
            return Columns([np.ones_like(near[0]), *near, at[cells]])

        return columns

    mean = np.append([draw.anywhere, draw.beside, draw.around], mean + draw.at - math.log(scale))
    blocks = [sparse.coo_matrix(each) for each in (priors.DRAW_SPREAD * np.eye(3), root)]
    root = sparse.block_diag(blocks).toarray()
    if covariate.kind == Kind.AMOUNTS:
        root[_AT, [_BESIDE, _AT]] = priors.DRAW_SPREAD, priors.AT_AGAINST_BESIDE
    levels, nothing = np.append(np.ones(3), at_levels), np.full(len(mean), -np.inf)
    return Term(covariate, on, [INSIDE, OUTSIDE_OF], [Prior(mean, root, log_odds)], nothing, levels)


def _blurs(raster: Floats, cell_data: CellData, kind: Kind) -> list[Floats]:
    """For beside and for around, each with the raster's own mean over the land."""
    land = cell_data.land
    zone_width = math.sqrt(land.sum() / len(cell_data.members))
    around = max(priors.AROUND * zone_width, 2 * _LEAST_BLUR)
    beside = max(min(priors.BESIDE * zone_width, _spacing(raster, land, around)), _LEAST_BLUR)
    if kind == Kind.AMOUNTS:
        by_gap = min(priors.BESIDE_OF_GAP * _usual_gap(raster, land), priors.WIDEST * zone_width)
        beside = max(beside, by_gap)
        around = max(around, 2 * beside)
    blurs = [_blurred(raster, land, width) for width in (beside, around)]
    return [each * (raster[land].mean() / (each[land].mean() or np.float32(1))) for each in blurs]


def _draw_prior(kind: Kind, zone_count: int, kinds: set[Kind]) -> tuple[priors.Placement, float]:
    if kind in (Kind.BUILDINGS, Kind.POPULATION):
        return priors.TRUSTED, priors.ODDS_OF_TRUSTED
    if kind == Kind.FOOTPRINTS:
        is_judged = zone_count >= priors.ZONES_TO_JUDGE_FOOTPRINTS
        odds = priors.ODDS_OF_DRAW if is_judged else priors.ODDS_OF_UNJUDGED_FOOTPRINTS
        return priors.FOOTPRINTS, odds
    shift = priors.BESIDE_BUILDINGS * bool(kinds & BUILT)
    return priors.Placement(*(b + shift for b in priors.POINTS_AND_LINES)), priors.ODDS_OF_DRAW


def _prior_of_kinds(homes: Buildings) -> tuple[Floats, Floats]:
    """The mean and the root. A kind's b is the sum of its classes'."""
    classed = list(zip(homes.facets, homes.kinds.T))
    mean = np.sum([facet.means[classes] for facet, classes in classed], axis=0)
    roots = [np.diag(facet.spreads)[classes] for facet, classes in classed]
    return mean, np.hstack([np.full((len(mean), 1), priors.DRAW_SPREAD), *roots])


def even_where_unmapped(term: Term, zones: Zones, patches: list[Patch]) -> Term:
    """The term with its mean in such zones, which would teach that people live anywhere."""
    is_unmapped, share = unmapped_zones(term.covariate, zones, patches)
    if not share:
        return term
    levels = np.asarray(term.levels, dtype=np.float32)

    def on(cell_data: CellData) -> Reader:
        read, is_even = term.on(cell_data), cell_data.per_cell(is_unmapped, False).ravel()
        return lambda cells: replace(read(cells), even=is_even[cells], levels=levels)

    return replace(term, on=on, unmapped=share)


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
