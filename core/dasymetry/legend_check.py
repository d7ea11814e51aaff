"""Whether the counts contradict a legend. Its water gets nobody, so learning cannot tell."""

from __future__ import annotations

import math

import numpy as np

from ..support import Floats, divide
from .covariates import Covariate, water_classes
from .patches import Patch
from .selection import FEWEST_ZONES

# A correlation counts if it is this many standard errors above zero.
_CLEAR = 2.0


def is_legend_doubted(cover: Covariate, patch: Patch) -> bool:
    """Whether zones' densities go with their water more than with what the legend expects."""
    is_water, scene, studied = water_classes(cover), patch.scene, np.flatnonzero(patch.is_studied)
    zones = patch.zones.select(studied)
    if not is_water.any() or len(zones) < FEWEST_ZONES:
        return False
    fractions = scene.backdrop.layers[cover].fractions
    usual = [cover.usual.get(label, 1.0) for label in cover.labels]
    sizes, density = scene.zone_sums(scene.land), zones.values / zones.areas()

    def agreement(per_class: Floats) -> float:
        means = divide(scene.zone_sums(fractions @ per_class), sizes)[studied]
        return float(_standard_ranks(means) @ _standard_ranks(density))

    with_water, with_legend = (agreement(np.array(each, np.float32)) for each in (is_water, usual))
    return with_water > max(with_legend, _CLEAR / math.sqrt(len(zones)))


def _standard_ranks(values: Floats) -> Floats:
    """Ties share a rank. The product of two such is Spearman's correlation."""
    _, inverse, counts = np.unique(values, return_inverse=True, return_counts=True)
    ranks = (np.cumsum(counts) - counts / 2)[inverse] - len(values) / 2
    return ranks / (np.linalg.norm(ranks) or 1.0)
