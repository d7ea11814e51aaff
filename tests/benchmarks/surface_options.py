"""What barriers and a maximum add to the pycnophylactic surface's CPU time."""

import time

import numpy as np

from benchmarks.layers import zones_of
from benchmarks.measure import header, row
from isopleth.core import Grid, pycnophylactic
from isopleth.core.geometry import line_wkb
from isopleth.core.gridding import label_cells
from support.shapes import land_cover

# A million cells of land, and the same in the whole grid for the slower biharmonic surface.
CELL_SIZES = {"Laplacian": 2800, "biharmonic": 3650}
HEADROOM = 1.1


def main(layers):
    counties, states = zones_of(layers.counties()), zones_of(layers.states())
    header("Case", "Option", "CPU seconds without", "With", "Ratio")
    for smoothness, cell_size in CELL_SIZES.items():
        grid = Grid.covering(counties, cell_size)
        for name, zones, weights in [
            ("counties", counties, None),
            ("states", states, None),
            ("states with patchy weights", states, land_cover(grid.shape)),
        ]:
            common = {"smoothness": smoothness, "weights": weights}
            plain = seconds(zones, grid, **common)
            maximum = HEADROOM * least_maximum(zones, grid, weights)
            for option, value in ("maximum", maximum), ("barriers", rivers(grid)):
                taken = seconds(zones, grid, **common, **{option: value})
                figures = (f"{figure:.2f}" for figure in (plain, taken, taken / plain))
                row(f"{smoothness}, {name}", option, *figures)


def seconds(zones, grid, **options):
    start = time.process_time()
    assert pycnophylactic(zones, grid, **options).converged
    return time.process_time() - start


def least_maximum(zones, grid, weights):
    """The densest zone's count per cell that can hold some."""
    labels = label_cells(zones, grid).zones
    usable = (labels >= 0) & (True if weights is None else weights > 0)
    cells = np.bincount(labels[usable], minlength=len(zones))
    return (zones.values[cells > 0] / cells[cells > 0]).max()


def rivers(grid):
    """A hundred winding lines, each some 2,500 km long."""
    random, bounds = np.random.default_rng(0), grid.bounds()
    steps = random.normal(0, 3000, (100, 600, 2)) + random.normal(0, 1500, (100, 1, 2))
    lines = random.uniform(bounds[:2], bounds[2:], (100, 1, 2)) + steps.cumsum(axis=1)
    return list(map(line_wkb, lines))
