"""Regions and their p-values from the core, as isopleth:regionalise finds them."""

import numpy as np
from scipy import ndimage

from isopleth.core import regularise, shape_neighbourhoods
from isopleth.core.gridding import MARGIN, label_cells
from isopleth.core.shape.regions import NO_CLASS, Regions
from isopleth.core.shape.regularisation import default_smoothing
from isopleth.core.shape.significance import MonteCarloTest
from isopleth.core.support import Progress


def significant_classes(zones, people, grid, simulations, seed):
    """For each zone, the set of classes of the regions on it whose p-value is under 0.05."""
    grid, _ = grid.grown_over(zones.bounds(), MARGIN)
    h, labels = default_smoothing(zones), label_cells(zones, grid).zones
    classes = shape_neighbourhoods(regularise(zones, grid, h, denominator=people)).classes
    regions = Regions(np.where(labels >= 0, classes, NO_CLASS))
    p_values = MonteCarloTest(zones, people, grid, h, simulations, seed, Progress()).p_values(
        regions
    )
    cells = (p_values < 0.05)[regions.labels]
    found = [set() for _ in range(len(zones))]
    for zone, kind in set(zip(labels[cells], classes[cells])):
        found[zone].add(kind)
    return found


def evidence_of(zones, people, grid, simulations, seed):
    """Rasters of the cells that are shown to be high, and low."""
    h, is_land = default_smoothing(zones), label_cells(zones, grid).zones >= 0
    chance = MonteCarloTest(zones, people, grid, h, simulations, seed, Progress())
    return [is_land & (chance.evidence(side) > 0) for side in (1, -1)]


def share_within_h(cells, cluster, zones, grid):
    """Of these cells, the share that lie so near to the cluster's zones."""
    in_cluster = np.isin(label_cells(zones, grid).zones, cluster)
    distances = ndimage.distance_transform_edt(~in_cluster) * grid.cell_size
    return np.mean(distances[cells] <= default_smoothing(zones))
