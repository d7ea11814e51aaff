"""A surface's counts added up over other zones."""

import numpy as np
import pytest
from shapely.geometry import Polygon

from isopleth import core
from isopleth.core import Grid, Zones
from support.shapes import box, voronoi

GRID = Grid(0, 12, 1, 12, 12)


def targets(*outlines):
    return Zones.from_rings([[outline] for outline in outlines], np.zeros(len(outlines)))


def test_totals_over_overlapping_zones_match_geos_intersections():
    # The land's borders follow the cells' edges, so each count fills its cell.
    strips = Zones.from_rings([[box(x, 0, x + 4, 12)] for x in (0, 4, 8)], [90, 700, 250])
    surface = core.pycnophylactic(strips, GRID)
    outlines = [(1.2, 0.7), (10.6, 3.1), (4.4, 11.3)], box(3.5, 2.2, 17, 6.1), box(40, 0, 41, 1)
    cells = [Polygon(box(c, 11 - r, c + 1, 12 - r)) for r, c in np.ndindex(GRID.shape)]
    fractions = [[Polygon(ring).intersection(cell).area for cell in cells] for ring in outlines]
    expected = fractions @ surface.counts.ravel()
    assert surface.totals_over(targets(*outlines)) == pytest.approx(expected)


# Its coast cuts through cells that hold a count.
ISLAND = box(0.4, 0.4, 11.6, 11.6)


def island_surface():
    return core.pycnophylactic(Zones.from_rings([[ISLAND]], [1440]), GRID)


@pytest.mark.parametrize("edge", [0.4, -3], ids=["to the coast", "out to sea"])
def test_zones_that_tile_the_land_get_the_whole_total(edge):
    halves = targets(box(edge, edge, 5.5, 12 - edge), box(5.5, edge, 12 - edge, 12 - edge))
    assert island_surface().totals_over(halves) == pytest.approx([660, 780], rel=0.005)
    assert island_surface().totals_over(halves).sum() == pytest.approx(1440)


def test_zones_that_overlap_on_the_coast_each_get_their_whole_count():
    nested = targets(ISLAND, box(0.4, 0.4, 6, 11.6), box(-3, -3, 15, 15), box(0.2, 0.2, 6, 11.8))
    assert island_surface().totals_over(nested) == pytest.approx([1440, 720, 1440, 720])


def test_the_sea_gets_nobody_whatever_else_is_asked():
    sea, strip = box(11.6, 0, 12, 12), box(11.1, 0, 11.4, 12)
    alone = [island_surface().totals_over(targets(ring))[0] for ring in (sea, strip, ISLAND)]
    assert alone == pytest.approx([0, 60, 1440], abs=4)
    assert alone[0] == 0
    assert island_surface().totals_over(targets(sea, strip, ISLAND, strip)).tolist() == [
        *alone,
        alone[1],
    ]


@pytest.mark.parametrize("seed", range(3))
def test_a_surfaces_own_zones_get_their_counts_back(seed):
    random = np.random.default_rng(seed)
    polygons = [*voronoi(random.uniform(0, 40, (9, 2)), 40), [box(44.01, 4.01, 44.02, 4.02)]]
    zones = Zones.from_rings(polygons, random.uniform(1, 900, 10))
    surface = core.pycnophylactic(zones, Grid.covering(zones, 1.7))
    assert surface.totals_over(zones) == pytest.approx(zones.values, rel=1e-9)
