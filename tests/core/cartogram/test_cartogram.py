"""The flow-based cartogram and its density."""

from dataclasses import replace

import numpy as np
import pytest
import shapely.wkb
from shapely.geometry import Point, Polygon
from shapely.ops import unary_union

from isopleth.core import Cancelled, Grid, InputError, Zones, cartogram_density, pycnophylactic
from isopleth.core.cartogram.flow import equalise
from isopleth.core.cartogram.jacobian import CarriedCells
from isopleth.core.cartogram.projection import Projection
from isopleth.core.cartogram.targets import Targets
from isopleth.core.geometry.outlines import densified, noded, thinned
from isopleth.core.gridding.coverage import cover, rasterise_levels
from isopleth.core.support.progress import Progress
from support.oracle import brute_force_labels, distance
from support.shapes import box, carolina, rough_zoning, voronoi


def cartogram_of(polygons, counts, cell_size=1, **options):
    zones = Zones.from_rings(polygons, counts)
    return cartogram_density(zones, Grid.covering(zones, cell_size), **options)


def test_spreading_is_the_adjoint_of_integrating():
    zones = Zones.from_rings(*rough_zoning(0))
    grid = Grid(10.3, 90.1, 3.1, 22, 25)
    raster = np.random.default_rng(0).random(grid.shape)
    integrals = cover(zones, grid).integrate(raster, len(zones))
    assert (rasterise_levels(zones, zones.values, grid) * raster).sum() == pytest.approx(
        zones.values @ integrals
    )


@pytest.mark.parametrize("transposed", [False, True])
def test_a_pass_over_strips_moves_each_point_to_its_cumulative_mass(transposed):
    centres = np.arange(200) + 0.5
    density = np.tile(1 + 0.8 * np.cos(np.pi * centres / 100), (6, 1))
    density = density.T if transposed else density
    flow = equalise(density, Grid(0, 0, 1, *density.shape), 0.0, Progress())
    along, across = (flow.south.T, flow.east) if transposed else (flow.east, flow.south)
    assert along[3] == pytest.approx(0.8 * 100 / np.pi * np.sin(np.pi * centres / 100), abs=0.05)
    assert np.abs(across).max() < 1e-4


def test_equal_densities_give_the_identity():
    polygons = [[box(0, 0, 10, 30)], [box(10, 0, 40, 30)]]
    cartogram = cartogram_of(polygons, [600, 1800])
    assert cartogram.surface.counts == pytest.approx(np.full((30, 40), 2.0))
    assert cartogram.zones.bounds() == pytest.approx((0, 0, 40, 30))
    assert cartogram.zones.areas() == pytest.approx([300, 900])


def test_a_disc_grows_to_the_radius_of_its_share():
    angles = np.linspace(0, 2 * np.pi, 200, endpoint=False)
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    cartogram = cartogram_of(
        [[10 * circle], [50 * circle, 10 * circle]], [36, 64], max_area_error=0.002
    )
    (disc,), (rim, _) = cartogram.zones.rings()
    assert np.hypot(*disc.T) == pytest.approx(30, rel=0.01)
    assert np.hypot(*rim.T) == pytest.approx(50, rel=0.02)


def test_ring_direction_and_vertex_density_change_nothing():
    zones = carolina()[0]
    grid = Grid.covering(zones, 3000)
    plain = cartogram_density(zones, grid)
    dense = densified(zones, 150)
    assert len(dense.vertices) > 100_000
    backwards = Zones.from_rings([[box(0, 0, 9, 9)[::-1]], [box(9, 0, 20, 9)[::-1]]], [5, 1])
    forwards = cartogram_of([[box(0, 0, 9, 9)], [box(9, 0, 20, 9)]], [5, 1]).surface
    assert distance(cartogram_density(dense, grid).surface.counts, plain.surface.counts) < 5e-3
    assert (
        distance(cartogram_density(backwards, forwards.grid).surface.counts, forwards.counts) < 1e-6
    )


def test_the_surface_is_exact_positive_and_has_no_seams():
    zones, rings = carolina()
    grid = Grid.covering(zones, 1500)
    counts, labels = cartogram_density(zones, grid).surface.counts, brute_force_labels(rings, grid)
    assert np.bincount(labels[labels >= 0], counts[labels >= 0]) == pytest.approx(
        zones.values, rel=1e-9
    )
    assert np.nanmin(counts) > 0
    # A seam would make the step across a border larger than the steps on either side of it.
    steps = np.abs(np.diff(np.log(counts), axis=1))
    border = (labels[:, 1:] != labels[:, :-1])[:, 1:-1]
    beside = (steps[:, 2:] + steps[:, :-2]) / 2
    border &= np.isfinite(beside + steps[:, 1:-1])
    assert steps[:, 1:-1][border].mean() < 1.2 * beside[border].mean()


def test_refining_reaches_toblers_optimum():
    zones = carolina("SID74")[0]
    grid = Grid.covering(zones, 3000)
    refined = cartogram_density(zones, grid, refine=True, max_area_error=0.2).surface
    assert distance(refined.counts, pycnophylactic(zones, grid).counts) < 1e-3


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.slow
def test_rough_zonings_end_with_exact_totals_and_no_floor(seed):
    polygons, counts = rough_zoning(seed)
    surface = cartogram_of(polygons, counts, 2).surface
    assert surface.zone_totals == pytest.approx(counts, rel=1e-9, abs=0)
    assert surface.total == pytest.approx(counts.sum(), rel=1e-9)
    assert np.nanmin(surface.counts) >= 0


def test_bad_input_and_cancelling():
    pair = [[box(0, 0, 9, 9)], [box(9, 0, 20, 9)]]
    with pytest.raises(InputError, match="Every count is 0"):
        cartogram_of(pair, [0, 0])
    with pytest.raises(InputError, match="negative"):
        cartogram_of(pair, [5, -1])
    with pytest.raises(Cancelled):
        cartogram_of(pair, [5, 1], progress=lambda done: done > 0.05)


def test_a_zone_too_small_for_a_cell_is_not_counted_twice():
    # The host has 100 to a cell. The speck misses its cell's centre, and adds 30 to that.
    speck = box(2.05, 2.05, 2.95, 2.45)
    surface = cartogram_of([[box(0, 0, 6, 6), speck], [speck]], [3564, 66]).surface
    assert surface.small_zones.tolist() == [1]
    assert surface.counts[3, 2] == pytest.approx(130, rel=0.05)
    assert surface.counts[0] == pytest.approx(100, rel=0.02)


def test_the_reshaped_zones_come_out_as_polygons_with_their_islands_and_holes():
    enclave, lake, island = box(4, 4, 8, 8), box(24, 10, 28, 14), box(34, 4, 40, 10)
    polygons = [[box(0, 0, 20, 20), enclave], [enclave], [box(20, 0, 31, 20), lake, island]]
    counts = np.array([300, 60, 340])
    reshaped = cartogram_of(polygons, counts).zones
    shapes = [shapely.wkb.loads(wkb) for wkb in reshaped.to_wkb()]
    areas = [shape.area for shape in shapes]
    assert all(shape.is_valid for shape in shapes)
    assert areas == pytest.approx(reshaped.areas(), rel=1e-9)
    assert sum(areas) == pytest.approx(640)
    assert areas == pytest.approx(640 * counts / counts.sum(), rel=0.01)
    holes = [sorted(len(part.interiors) for part in shape.geoms) for shape in shapes]
    assert holes == [[1], [0], [0, 1]]
    hole = Polygon(shapes[0].geoms[0].interiors[0])
    assert hole.symmetric_difference(shapes[1]).area < 1e-3 * hole.area


def test_area_errors_compare_shares_and_are_unknown_for_no_count():
    polygons = [[box(0, 0, 10, 10)], [box(10, 0, 20, 10)], [box(20, 0, 25, 10)]]
    # So loose a tolerance is met before any pass, and the areas stay 40%, 40% and 20%.
    cartogram = cartogram_of(polygons, [75, 25, 0], max_area_error=5)
    assert cartogram.area_errors == pytest.approx([0.4 / 0.75 - 1, 0.6, np.nan], nan_ok=True)


def test_the_graticule_moves_with_the_zones():
    # Its squares are 1 wide here, so the lines around the west zone are its outline.
    cartogram = cartogram_of([[box(0, 0, 30, 20)], [box(30, 0, 60, 20)]], [3, 1], 2)
    assert len(cartogram.graticule) == 21 + 61
    border = cartogram.graticule[21 + 30]
    outline = Polygon(cartogram.zones.rings()[0][0]).exterior
    assert border[:, 0].min() > 33
    assert max(outline.distance(Point(point)) for point in border[::10]) < 0.02


def test_a_cells_growth_is_that_of_its_carried_outline():
    zones = Zones.from_rings([[box(0, 0, 30, 20)], [box(30, 0, 60, 20)]], [900, 300])
    grid = Grid.covering(zones, 1)
    cells = CarriedCells(grid, np.arange(grid.size))
    squares = [[box(x, 19 - y, x + 1, 20 - y)] for y, x in np.ndindex(grid.shape)]
    outlines = densified(Zones.from_rings(squares, np.ones(grid.size)), 0.25)
    for displacement in Projection(zones, Targets(zones.values, 0.01)).passes(Progress()):
        cells.follow(displacement, Progress())
        outlines = replace(outlines, vertices=displacement.move(outlines.vertices, Progress()))
    assert cells.growth == pytest.approx(outlines.areas(), rel=0.01)
    counts = cartogram_density(zones, grid).surface.counts
    assert distance(counts, outlines.areas().reshape(grid.shape)) < 0.1


def test_a_city_draws_no_starburst():
    # The country around the city is even.
    sites = np.random.default_rng(0).uniform(0, 100, (200, 2))
    zones = Zones.from_rings(voronoi(sites, 100), np.ones(200))
    city = np.hypot(*(sites - 50).T).argmin()
    zones = zones.with_values(zones.areas() * np.where(np.arange(200) == city, 500, 1))
    grid = Grid.covering(zones, 0.5)
    x, y = grid.centres()
    country = np.hypot(x - sites[city, 0], y - sites[city, 1]) > 15
    steps = np.abs(np.diff(np.log(cartogram_density(zones, grid).surface.density)))
    # The bare Jacobian changes by 4% from one cell to the next.
    assert steps[country[:, 1:]].mean() < 0.025


def test_a_crowded_speck_takes_nobody_from_its_host():
    # The flow cannot grow so small a zone to its share, so its count exceeds its cell's growth.
    speck = box(2.1, 2.1, 2.101, 2.101)
    counts = cartogram_of([[box(0, 0, 6, 6), speck], [speck]], [360, 1000]).surface.counts
    assert counts.sum() == pytest.approx(1360)
    assert counts.min() > 0
    assert counts[3, 2] > 1000


def test_a_long_edge_takes_its_neighbours_corners_in_order():
    steps = [0, 1, 3, 6, 10]
    neighbours = [
        [box(west, south, east, south + 1)]
        for south in (-1, 2)
        for west, east in zip(steps, steps[1:])
    ]
    zones = Zones.from_rings([[box(0, 0, 10, 2)], *neighbours], np.ones(9))
    (ring,) = noded(zones, 1e-6).rings()[0]
    assert set(map(tuple, ring)) == {(x, y) for x in steps for y in (0, 2)}
    assert Polygon(ring).length == pytest.approx(24)


def test_thinned_outlines_keep_their_junctions_and_still_tile_the_land():
    cells = voronoi(np.random.default_rng(0).uniform(0, 100, (8, 2)), 100)
    zones = Zones.from_rings([[np.round(cell, 6)] for (cell,) in cells], np.ones(8))
    corners, sharers = np.unique(zones.vertices, axis=0, return_counts=True)
    dense = densified(zones, 0.1)
    thin = thinned(dense, np.full(8, 3.0))
    assert len(thin.vertices) < len(dense.vertices) / 10
    assert set(map(tuple, corners[sharers > 1])) <= set(map(tuple, thin.vertices))
    union = unary_union([Polygon(ring) for (ring,) in thin.rings()])
    assert not union.interiors
    assert union.area == pytest.approx(thin.areas().sum())
