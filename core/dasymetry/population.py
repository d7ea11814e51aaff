"""A population grid, which is weighed against what the other layers have made of the counts.

It says how many live in each pixel, and they say where in the pixel.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..gridding import Allocation
from ..support import Floats, Integers, Mask, divide, sum_by
from . import priors
from .covariates import Covariate, Kind
from .draws import BUILT, term_of_draws, unmapped_cells
from .term import Term


def term_of_population(
    covariate: Covariate, others: Floats, used: set[Kind], allocation: Allocation, land: Mask
) -> Term:
    """A factor on `others`, the weights from the `used` layers. They serve where it has no say."""
    others = (others / (others[land].mean() or 1.0)).astype(np.float32)
    people = np.asarray(covariate.values)
    is_unmapped, unmapped = unmapped_cells(np.nan_to_num(people, nan=1.0), allocation)
    is_known = ~np.isnan(people) & ~is_unmapped.reshape(land.shape) & (others > 0)
    people = np.where(is_known, people, 0)
    if covariate.pixels is not None:
        people = _within_pixels(people, others * (is_known & land), covariate.pixels, land)
    level = people[land].sum() / (others[is_known & land].sum() or 1.0)
    people = np.where(is_known, people, others * (level or 1.0)).astype(np.float32)

    term = term_of_draws(replace(covariate, values=people), land, len(allocation.land), used)
    (prior,) = term.priors
    if used:
        prior.mean[0] = priors.BUILDINGS_BESIDE_GRID if used & BUILT else priors.OTHERS_BESIDE_GRID

    def columns(cells: Integers) -> Floats:
        ratios = (term.columns(cells) * divide(1.0, others.ravel()[cells, None])).astype(np.float32)
        ratios[:, 0] = 1
        return ratios

    known = replace(covariate, values=np.nan_to_num(np.asarray(covariate.values)))
    return replace(term, covariate=known, columns=columns, unmapped=unmapped)


def _within_pixels(people: Floats, weights: Floats, pixels: Integers, land: Mask) -> Floats:
    """Each pixel's people on the land, shared among its cells by these weights."""
    pixel = pixels.ravel()
    totals, masses = (sum_by(pixel, each.ravel(), 0) for each in (people * land, weights))
    shared = weights * divide(totals, masses)[pixels]
    return np.where(land, shared, people)
