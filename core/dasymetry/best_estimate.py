"""The best estimate of where a count lies: learned weights times a smooth field."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Zones, check_zones
from ..gridding import Allocation, Grid, Surface, allocate, assemble_surface
from ..pycnophylaxis import refuse_negative, smooth_amounts
from ..support import Floats, InputError, Mask, Progress, ProgressCallback, batches, ndimage
from . import priors
from .covariates import Covariate
from .effects import Effect, effect_of
from .evidence import gather_evidence
from .fitting import Fitter, factors, product
from .selection import FEWEST_ZONES, best_fit
from .terms import Term, terms_of

_CELLS_AT_A_TIME = 500_000
# Where the progress bar stands once the weights are learned.
_LEARNING_DONE = 0.6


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
        and one that tells nothing is left out.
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

    learned = _Learned((), [], [], has_enough_zones=len(zones) >= FEWEST_ZONES)
    if covariates:
        learned = _learn(covariates, allocation, land, report.part(0.05, _LEARNING_DONE))
        combined[in_reach] *= _weights_in(in_reach, learned.terms, learned.coefficients, report)
        allocation = allocate(zones, grid, combined, no_data)
    strength = priors.STRENGTH_ON_LEARNED if any(each.is_used for each in learned.effects) else 1.0
    totals, deposited = allocation.share(zones.values)
    smoothing = report.part(_LEARNING_DONE if covariates else 0.1, 1.0)
    labelled = smooth_amounts(allocation, totals, strength, smoothing)
    surface = assemble_surface(allocation, zones.values, labelled, deposited)
    report(1.0)
    scaled = combined / (combined[land].mean() or 1.0)
    return Dasymetric(surface, scaled, learned.effects, learned.has_enough_zones)


@dataclass(frozen=True)
class _Learned:
    effects: tuple[Effect, ...]
    terms: list[Term]
    coefficients: list[Floats]
    has_enough_zones: bool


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
    covariates: Sequence[Covariate], allocation: Allocation, land: Mask, progress: Progress
) -> _Learned:
    terms = terms_of(covariates, allocation, land, progress.part(0.0, 0.2))
    neutral = [term.neutral for term in terms]
    is_open = land.copy()
    if any(0 in each.given.values() for each in covariates):
        is_open[land] = _weights_in(land, terms, neutral, progress) > 0
    evidence = gather_evidence(allocation, is_open, progress.part(0.2, 0.3))
    if evidence is None:
        none = np.zeros(0)
        effects = (
            Effect(c.name, False, False, np.nan, (), none, none, none, none, 0.0)
            for c in covariates
        )
        return _Learned(tuple(effects), terms, neutral, has_enough_zones=False)
    fitter = Fitter(terms, evidence, progress.part(0.3, 1.0))
    fit = best_fit(fitter)
    return _Learned(
        effects=tuple(effect_of(fitter, fit, index, land) for index in range(len(terms))),
        terms=terms,
        coefficients=fit.coefficients,
        has_enough_zones=len(evidence.counts) >= FEWEST_ZONES,
    )


def _weights_in(
    chosen: Mask, terms: list[Term], coefficients: list[Floats], progress: Progress
) -> Floats:
    """The terms' product in each chosen cell."""
    cells, parts = np.flatnonzero(chosen), []
    for batch in batches(len(cells), _CELLS_AT_A_TIME):
        progress()
        columns = [term.columns(cells[batch]) for term in terms]
        parts.append(product(terms, factors(terms, columns, coefficients)))
    return np.concatenate(parts)
