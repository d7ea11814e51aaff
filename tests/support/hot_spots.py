"""Regions and their p-values from the core, as isopleth:regionalise finds them."""

import numpy as np

from isopleth.core import regularise, shape_neighbourhoods
from isopleth.core.gridding import MARGIN, label_cells
from isopleth.core.shape import NO_CLASS, ChanceMaps, Regions, default_smoothing
from isopleth.core.support import Progress


def significant_classes(zones, people, grid, simulations, seed):
    """For each zone, the set of classes of the regions on it whose p-value is under 0.05."""
    grid, _ = grid.grown_over(zones.bounds(), MARGIN)
    h, labels = default_smoothing(zones), label_cells(zones, grid).zones
    classes = shape_neighbourhoods(regularise(zones, grid, h, denominator=people)).classes
    regions = Regions(np.where(labels >= 0, classes, NO_CLASS))
    p_values = ChanceMaps(zones, people, grid, h, simulations, seed, Progress()).p_values(regions)
    cells = (p_values < 0.05)[regions.labels]
    found = [set() for _ in range(len(zones))]
    for zone, kind in set(zip(labels[cells], classes[cells])):
        found[zone].add(kind)
    return found
