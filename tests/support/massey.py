"""The thesis's evaluation: average a known surface over random zones, and recover its shapes."""

import numpy as np

from isopleth.core import Grid, Zones, shape_neighbourhoods
from support.oracle import brute_force_labels, centres
from support.shapes import voronoi

GRID = Grid(0, 100, 1, 100, 100)
CASES = [(2, 30), (4, 20), (6, 10)]


def waves(n):
    return lambda x, y: np.sin(n * np.pi * x / 100) * np.sin(n * np.pi * y / 100)


def averaged(function, seed):
    """100 random Voronoi zones with the function's mean in each."""
    polygons = voronoi(np.random.default_rng(seed).uniform(0, 100, (100, 2)), 100)
    fine = Grid(0, 100, 0.5, 200, 200)
    labels = brute_force_labels(polygons, fine).ravel()
    return Zones.from_rings(
        polygons, np.bincount(labels, function(*centres(fine)).ravel()) / np.bincount(labels)
    )


def recovered(function, surface):
    """The percentage of the cells of each true class, 1 to 4, that the surface puts in it."""
    truth, found = (shape_neighbourhoods(z).classes for z in (function(*centres(GRID)), surface))
    return [100 * np.mean(found[truth == kind] == kind) for kind in (1, 2, 3, 4)]
