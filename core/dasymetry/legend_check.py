"""Whether the counts contradict a legend. Its water gets nobody, so learning cannot tell."""

from __future__ import annotations

import math

import numpy as np

from ..gridding import Allocation
from ..support import Floats, divide, sum_by
from .covariates import Covariate
from .selection import FEWEST_ZONES

# A correlation counts if it is this many standard errors above zero.
_CLEAR = 2.0


def is_legend_doubted(cover: Covariate, allocation: Allocation) -> bool:
    """Whether zones' densities go with their water more than with what the legend expects."""
    is_water = [cover.usual.get(label) == 0 and label not in cover.given for label in cover.labels]
    labelled, zones = allocation.labelled, allocation.land
    if cover.fractions is None or not any(is_water) or len(zones) < FEWEST_ZONES:
        return False
    usual = [cover.usual.get(label, 1.0) for label in cover.labels]
    sizes, density = np.bincount(labelled.zones, minlength=len(zones)), zones.values / zones.areas()

    def agreement(per_class: Floats) -> float:
        per_cell = (cover.fractions @ per_class)[labelled.indices]
        means = divide(sum_by(labelled.zones, per_cell, len(zones)), sizes)
        return float(_standard_ranks(means) @ _standard_ranks(density))

    with_water, with_legend = (agreement(np.array(each, np.float32)) for each in (is_water, usual))
    return with_water > max(with_legend, _CLEAR / math.sqrt(len(zones)))


def _standard_ranks(values: Floats) -> Floats:
    """Ties share a rank. The product of two such is Spearman's correlation."""
    _, inverse, counts = np.unique(values, return_inverse=True, return_counts=True)
    ranks = (np.cumsum(counts) - counts / 2)[inverse] - len(values) / 2
    return ranks / (np.linalg.norm(ranks) or 1.0)
