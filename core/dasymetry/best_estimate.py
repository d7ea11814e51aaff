"""The best estimate of where a count lies: learned weights times a smooth field."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Zones, check_zones
from ..gridding import Allocation, Grid, Surface, allocate, assemble_surface
from ..pycnophylaxis import refuse_negative, smooth_amounts
from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    Progress,
    ProgressCallback,
    batches,
    divide,
    ndimage,
    sparse,
)
from . import priors
from .covariates import Covariate, Kind
from .effects import Effect, effect_of
from .evidence import gather_evidence
from .fitting import Fit, Fitter, factors, product
from .legend_check import is_legend_doubted
from .population import term_of_population
from .selection import FEWEST_ZONES, Mixture, mixture_of
from .term import Term
from .terms import terms_of

_CELLS_AT_A_TIME = 500_000
# Where the progress bar stands once the weights are learned.
_LEARNING_DONE = 0.6


class Homes(NamedTuple):
    """Buildings, and as (buildings, flat cells) each one's share of each cell's people."""

    shapes: Zones
    shares: sparse.csr_matrix


@dataclass(frozen=True, eq=False)
class Dasymetric:
    """The surface, and what it rests on.

    surface: the counts on the grid.
    weights: (rows, columns) the learned weights times the given ones, with a mean of 1 over the
        zones. They reach a cell beyond the zones, and are NaN further out.
    effects: what was learned of each covariate, in their order.
    has_enough_zones: whether there were enough zones to learn from.

    >>> from isopleth.core import Grid, Zones, dasymetric
    >>> zones = Zones.from_rings([[[(0, 0), (2, 0), (2, 1), (0, 1)]]], [100])
    >>> dasymetric(zones, Grid(0, 1, 1, 1, 2), weights=[[1, 3]]).weights.tolist()
    [[0.5, 1.5]]
    """

    surface: Surface
    weights: Floats
    effects: tuple[Effect, ...]
    has_enough_zones: bool
    _homes: tuple[Homes, ...] = field(default=(), repr=False)
    _within_pixels: Floats | None = field(default=None, repr=False)


def dasymetric(
    zones: Zones,
    grid: Grid,
    covariates: Sequence[Covariate] = (),
    *,
    weights: ArrayLike | None = None,
    no_data: Zones | None = None,
    progress: ProgressCallback | None = None,
) -> Dasymetric:
    """The best estimate of each cell's count. Every zone keeps its own.

    zones: polygons with counts that are not negative.
    grid: cells that cover them.
    covariates: layers on the grid. How density depends on them is learned from the zones' counts,
        and each is trusted as far as they bear it out.
    weights: (rows, columns) further weights that are taken as given. 0 and NaN get nobody.
    no_data: further land, whose counts are not known. It stays NaN.
    progress: called with the fraction done; returning True raises Cancelled.

    >>> import numpy as np
    >>> from isopleth.core import Covariate, Grid, Zones, dasymetric
    >>> town, country = [(0, 0), (4, 0), (4, 2), (0, 2)], [(4, 0), (9, 0), (9, 2), (4, 2)]
    >>> zones, grid = Zones.from_rings([[town], [country]], [8000, 500]), Grid(0, 2, 1, 2, 9)
    >>> built = np.zeros(grid.shape)
    >>> built[:, [1, 2, 3, 7]] = 0.6, 0.6, 0.6, 0.1
    >>> counts = dasymetric(zones, grid, [Covariate.footprints(built)]).surface.counts
    >>> round(float(counts[:, 4:].sum())), bool(counts[0, 7] > 5 * counts[0, 8] > 0)
    (500, True)
    """
    check_zones(zones, no_data)
    refuse_negative(zones.values, "count")
    covariates = checked_covariates(covariates, grid)
    given = None if weights is None else grid.checked_raster(weights, "weights")
    report = Progress(progress)
    report()
    allocation = allocate(zones, grid, given, no_data)
    land = allocation.occupied()
    land.ravel()[allocation.blank] = True
    # A zone overlaps some cells whose centres it does not hold.
    in_reach = ndimage.binary_dilation(land, np.ones((3, 3), dtype=bool))
    combined = np.where(in_reach, 1.0 if given is None else np.nan_to_num(given), np.nan)

    doubted = {layer for layer in covariates if is_legend_doubted(layer, allocation)}
    found: dict[Covariate, Effect] = {}
    homes: tuple[Homes, ...] = ()
    within_pixels = None
    zone_count, learned = len(zones), in_reach * 1.0
    for layers, part in report.part(0.05, _LEARNING_DONE).each(_stages(covariates)):
        if layers[0].kind == Kind.POPULATION:
            used = {layer.kind for layer, effect in found.items() if effect.is_used}
            terms = [term_of_population(layers[0], learned, used, allocation, land)]
        else:
            terms = terms_of(layers, allocation, land, part.part(0.0, 0.2))
        mixture, learnings, zone_count = _learn(terms, allocation, land, part.part(0.2, 1.0))
        found.update(zip(layers, learnings))
        learned[in_reach] *= _weights_in(np.flatnonzero(in_reach), terms, mixture, report)
        if layers[0].kind != Kind.POPULATION:
            homes, within_pixels = tuple(_homes(terms, mixture, learned, report)), learned.copy()
        allocation = allocate(zones, grid, combined * learned, no_data)
    combined *= learned
    effects = tuple(replace(found[each], is_legend_doubted=each in doubted) for each in covariates)
    trust = max((each.trust for each in effects), default=0.0)
    strength = 1 - trust * (1 - priors.STRENGTH_ON_LEARNED)
    totals, deposited = allocation.share(zones.values)
    smoothing = report.part(_LEARNING_DONE if covariates else 0.1, 1.0)
    labelled = smooth_amounts(allocation, totals, strength, smoothing)
    surface = assemble_surface(allocation, zones.values, labelled, deposited)
    report(1.0)
    scaled = combined / (combined[land].mean() or 1.0)
    return Dasymetric(surface, scaled, effects, zone_count >= FEWEST_ZONES, homes, within_pixels)


def _stages(covariates: list[Covariate]) -> list[list[Covariate]]:
    """The layers that are learned together: all but the population grids, and then each grid."""
    others = [each for each in covariates if each.kind != Kind.POPULATION]
    grids = [[each] for each in covariates if each.kind == Kind.POPULATION]
    return [others, *grids] if others else grids


def homes_of(result: Dasymetric) -> tuple[Homes, ...]:
    """Where in their cells the people live, for each layer of buildings that is used."""
    return result._homes


def weights_within_pixels(result: Dasymetric | None) -> Floats | None:
    """What was learned of all layers but the population grids, if there are any others."""
    return None if result is None else result._within_pixels


def checked_covariates(given: object, grid: Grid) -> list[Covariate]:
    """One covariate or several as a list, in which each has the grid's shape."""
    covariates = list(given) if isinstance(given, Iterable) else [] if given is None else [given]
    if not all(isinstance(each, Covariate) for each in covariates):
        raise InputError("Give a list of Covariate, such as [Covariate.continuous(values)].")
    for each in covariates:
        if each.shape != grid.shape:
            raise InputError(f"{each.name} has shape {each.shape}, but the grid {grid.shape}.")
    return covariates


def _learn(
    terms: list[Term], allocation: Allocation, land: Mask, progress: Progress
) -> tuple[Mixture, tuple[Effect, ...], int]:
    """What was learned, and from how many zones."""
    none, neutral = np.zeros(0), [term.neutral for term in terms]
    unlearned = Mixture(
        [Fit((0,) * len(terms), neutral, 1.0, [], 0.0, none)], [1.0], [0.0] * len(terms)
    )
    is_open = land.copy()
    if any(np.isinf(term.neutral).any() for term in terms if not term.adds):
        is_open[land] = _weights_in(np.flatnonzero(land), terms, unlearned, progress) > 0
    evidence = gather_evidence(allocation, is_open, progress.part(0.0, 0.1))
    if evidence is None:
        names = (term.covariate.name for term in terms)
        nothing = False, False, np.nan, (), none, none, none, none, 0.0, 0.0
        return unlearned, tuple(Effect(name, *nothing) for name in names), 0
    fitter = Fitter(terms, evidence, progress.part(0.1, 1.0))
    mixture = mixture_of(fitter)
    effects = tuple(effect_of(fitter, mixture, index, land) for index in range(len(terms)))
    return mixture, effects, len(evidence.counts)


def _weights_in(cells: Integers, terms: list[Term], mixture: Mixture, progress: Progress) -> Floats:
    """The fits' mean weight in these flat cells."""
    weights = np.zeros(len(cells))
    for batch in batches(len(cells), _CELLS_AT_A_TIME):
        columns = [term.columns(cells[batch]) for term in terms]
        for fit, probability in zip(mixture.fits, mixture.probabilities):
            progress()
            own = product(terms, factors(terms, columns, fit.coefficients))
            weights[batch] += probability * fit.level * own
    return weights


def _homes(
    terms: list[Term], mixture: Mixture, weights: Floats, progress: Progress
) -> Iterator[Homes]:
    """A building's weight is its floor area, by its kind's b and the layers that do not add."""
    for index, term in enumerate(terms):
        homes = term.covariate.homes
        if homes is None or not mixture.trusts[index]:
            continue
        entries, (kinds, kind) = homes.in_cells.tocoo(), homes.kinds()
        others = [n for n, each in enumerate(terms) if not each.adds]
        columns, own = [terms[n].columns(entries.col) for n in others], np.zeros(entries.nnz)
        for fit, probability in zip(mixture.fits, mixture.probabilities):
            progress()
            per_area = np.exp(fit.coefficients[index][-len(kinds) :])[kind[entries.row]]
            for matrix, n in zip(columns, others):
                per_area *= matrix @ np.exp(fit.coefficients[n])
            own += probability * fit.level * per_area * entries.data
        entries.data = divide(own, weights.ravel()[entries.col])
        yield Homes(homes.shapes, entries.tocsr())
