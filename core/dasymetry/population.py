"""A population grid, which is weighed against what the other layers have made of the counts.

It says how many live in each pixel, and they say where in the pixel.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry import Zones
from ..support import Floats, Integers, Mask, Progress, divide, sum_by
from . import priors
from .covariates import BUILT, Covariate, Kind
from .draws import term_of_draws
from .patches import Patch
from .reach import unmapped_zones
from .scene import Scene
from .term import CellRun, Columns, Reader, Term


def term_of_population(
    covariate: Covariate, used: set[Kind], zones: Zones, patches: list[Patch], progress: Progress
) -> Term:
    """A factor on the weights from the `used` layers, which serve where it has no say."""
    first = patches[0].scene
    mean = first.learned[first.land].mean() or 1.0
    is_unmapped, unmapped = unmapped_zones(covariate, zones, patches)

    def known_people(scene: Scene) -> tuple[Floats, Floats, Mask]:
        layer, others = scene.backdrop.layers[covariate], (scene.learned / mean).astype(np.float32)
        people = np.asarray(layer.values)
        is_known = ~np.isnan(people) & ~scene.per_cell(is_unmapped, False) & (others > 0)
        people = np.where(is_known, people, 0)
        if layer.pixels is not None:
            weights = others * (is_known & scene.held)
            people = _within_pixels(people, weights, layer.pixels, scene.held)
        return people, others, is_known

    people, others, is_known = known_people(first)
    level = people[first.land].sum() / (others[is_known & first.land].sum() or 1.0) or 1.0

    def filled_in(scene: Scene) -> Floats:
        people, others, is_known = known_people(scene)
        return np.where(is_known, people, others * level).astype(np.float32).reshape(-1, 1)

    term = term_of_draws(covariate, filled_in, patches, used, progress)
    (prior,) = term.priors
    if used:
        beside = priors.BUILDINGS_BESIDE_GRID if used & BUILT else priors.OTHERS_BESIDE_GRID
        prior = prior._replace(mean=np.append(beside, prior.mean[1:]))

    def on(scene: Scene) -> Reader:
        read, others = term.on(scene), (scene.learned / mean).astype(np.float32).reshape(-1, 1)

        def columns(cells: CellRun) -> Columns:
            ratios = (read(cells).whole() * divide(1.0, others[cells])).astype(np.float32)
            ratios[:, 0] = 1
            return Columns([ratios])

        return columns

    return replace(term, on=on, priors=[prior], unmapped=unmapped)


def _within_pixels(people: Floats, weights: Floats, pixels: Integers, land: Mask) -> Floats:
    """Each pixel's people on the land, shared among its cells by these weights."""
    pixel = pixels.ravel()
    totals, masses = (sum_by(pixel, each.ravel(), 0) for each in (people * land, weights))
    shared = weights * divide(totals, masses)[pixels]
    return np.where(land, shared, people)
