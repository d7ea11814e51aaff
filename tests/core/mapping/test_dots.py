"""Dots: how many each zone gets, and where they fall."""

import numpy as np
import pytest
from shapely.geometry import Point, Polygon

from isopleth.core import Grid, Zones
from isopleth.core.gridding import row_scan
from isopleth.core.mapping import DotScatterer, dot_counts
from isopleth.core.support import Progress
from support.shapes import box, geos_polygon, rough_zoning


def scatter(polygons, counts, grid, surface=None):
    scatterer = DotScatterer(Zones.from_rings(polygons, counts), grid)
    surface = np.ones(grid.shape) if surface is None else surface
    return scatterer.scatter(np.array(counts), surface, np.random.default_rng(0), Progress())


def assert_drawn_in_proportion(found, sizes):
    """Within four standard deviations of a Poisson count, so with none where none is due."""
    expected = np.sum(found) * np.divide(sizes, np.sum(sizes))
    assert (np.abs(found - expected) <= 4 * np.sqrt(expected)).all()


def test_a_thinly_spread_count_gets_its_dots_beside_a_thicker_one():
    squares = [[box(x, y, x + 1, y + 1)] for x in range(20) for y in range(20)]
    dots = dot_counts(Zones.from_rings(squares, [30] * 200 + [20] * 200), 100)
    assert dots.sum() == 100
    assert dots[200:].sum() == pytest.approx(40, abs=1)


@pytest.mark.parametrize("pairs_at_a_time", [500, 2_000_000])
def test_every_dot_lies_in_its_own_zone(pairs_at_a_time, monkeypatch):
    monkeypatch.setattr(row_scan, "_PAIRS_AT_A_TIME", pairs_at_a_time)
    polygons, _ = rough_zoning(2)
    polygons.append([[(3, 5), (96, 91), (96, 91.0001)]])
    counts = 30 + np.arange(len(polygons))
    zone, points = scatter(polygons, counts, Grid(0, 100, 10, 10, 10))
    assert np.bincount(zone).tolist() == counts.tolist()
    shapes = [geos_polygon(rings) for rings in polygons]
    assert all(shapes[index].contains(Point(point)) for index, point in zip(zone, points))


def test_dots_follow_the_surface_times_the_part_of_each_cell_in_the_zone():
    triangle = [(0.2, 0.1), (3.9, 0.6), (1.3, 2.8)]
    surface = np.arange(12.0).reshape(3, 4) % 5
    _, points = scatter([[triangle]], [40_000], Grid(0, 3, 1, 3, 4), surface)
    # In quarters of cells, to see that the dots are even within each cell too.
    found = np.histogram2d(3 - points[:, 1], points[:, 0], (6, 8), [(0, 3), (0, 4)])[0]
    sizes = np.zeros((6, 8))
    for row, column in np.ndindex(6, 8):
        quarter = Polygon(box(column, 5 - row, column + 1, 6 - row) / 2)
        area = quarter.intersection(Polygon(triangle)).area
        sizes[row, column] = area * surface[row // 2, column // 2]
    assert_drawn_in_proportion(found, sizes)


def test_dots_in_a_sliver_follow_the_surface_too():
    sliver = [(0, 0.1), (4, 0.9), (4, 0.900001), (0, 0.100001)]
    surface = np.array([[1.0, 0, 3, 2]])
    _, points = scatter([[sliver]], [600], Grid(0, 1, 1, 1, 4), surface)
    assert_drawn_in_proportion(np.bincount(points[:, 0].astype(int), minlength=4), surface[0])


def test_a_zone_with_no_surface_is_reported_and_filled_evenly():
    polygons, grid = [[box(0, 0, 2, 1)], [box(2, 0, 4, 1)]], Grid(0, 1, 1, 1, 4)
    surface = np.array([[0.0, 7, 0, 0]])
    scatterer = DotScatterer(Zones.from_rings(polygons, [1, 1]), grid)
    assert scatterer.bare_zones(surface).tolist() == [False, True]
    _, points = scatter(polygons, [1000, 1000], grid, surface)
    assert_drawn_in_proportion(np.bincount(points[:, 0].astype(int), minlength=4), [0, 2, 1, 1])


def test_dots_go_to_the_right_one_of_two_slivers_in_a_row():
    slivers = [[(x + 0.1, 0), (x + 0.9, 1), (x + 0.9 - 1e-6, 1)] for x in (0, 2)]
    _, points = scatter([slivers], [400], Grid(0, 1, 1, 1, 3), np.array([[1.0, 0, 3]]))
    assert_drawn_in_proportion(np.bincount(points[:, 0].astype(int), minlength=3), [1, 0, 3])
