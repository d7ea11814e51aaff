"""Gaps, slivers and zones with no value are no coast; and a share stays a share."""

import numpy as np
import pytest
from scipy.optimize import minimize
from shapely.geometry import Polygon

from isopleth.core import Grid, Zones, area_to_point_kriging, poisson_kriging, pycnophylactic
from isopleth.core.gridding import allocate, label_cells
from support.oracle import brute_force_labels, distance, roughness_matrix, smooth_field
from support.shapes import box, carolina, voronoi

METHODS = {
    "Tobler": lambda zones, grid, **more: pycnophylactic(zones, grid, boundary=1, **more),
    "biharmonic": lambda zones, grid, **more: pycnophylactic(zones, grid, smoothness=1, **more),
    "kriging": lambda zones, grid, **more: area_to_point_kriging(
        zones, grid, model=1, boundary=1, **more
    ).surface,
}


def quarters(gap):
    """Four zones that meet on a cell's centre, along a row and a column of centres."""
    low, high = (0, 1050 - gap / 2), (1050 + gap / 2, 2000)
    return [[box(x[0], y[0], x[1], y[1])] for x in (low, high) for y in (low, high)]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("gap", [1e-6, 1, 8])
def test_gaps_along_lines_of_centres_change_nothing(method, gap):
    grid, counts = Grid(0, 2000, 100, 20, 20), [2500, 7500, 400, 3000]
    tight, loose = (METHODS[method](Zones.from_rings(quarters(g), counts), grid) for g in (0, gap))
    assert np.isfinite(loose.counts).all()
    assert distance(loose.counts, tight.counts) < 1e-6


@pytest.mark.parametrize("seed", range(4))
def test_hairline_gaps_around_every_zone_change_nothing(seed):
    random = np.random.default_rng(seed)
    polygons, counts = voronoi(random.uniform(0, 100, (20, 2)), 100), random.uniform(50, 900, 20)
    shrunk = [Polygon(outline).buffer(-0.03, join_style=2).wkb for (outline,) in polygons]
    grid = Grid(0, 100, 1, 100, 100)
    tight = pycnophylactic(Zones.from_rings(polygons, counts), grid, boundary=1)
    loose = pycnophylactic(Zones.from_wkb(shrunk, counts), grid, boundary=1)
    assert np.isfinite(loose.counts).all()
    assert distance(loose.counts, tight.counts) < 3e-3


def test_a_river_as_wide_as_a_cell_stays_a_coast():
    zones = Zones.from_rings(quarters(100), [1, 1, 1, 1])
    assert np.isnan(pycnophylactic(zones, Grid(0, 2000, 100, 20, 20)).counts).sum() == 39


def test_the_samples_inlets_stay_water():
    zones = carolina()[0]
    for size in 1000, 2500:
        grid = Grid.covering(zones, size)
        assert np.array_equal(allocate(zones, grid).occupied(), label_cells(zones, grid).zones >= 0)


@pytest.mark.parametrize("count", [0, 5])
def test_a_sliver_zone_is_no_wall_and_keeps_its_count(count):
    sides = [[box(0, 0, 1049.5, 1000)], [box(1050.5, 0, 2000, 1000)]]
    grid = Grid(0, 1000, 100, 10, 20)
    without = pycnophylactic(Zones.from_rings(sides, [2500, 7500]), grid)
    sliver = [box(1049.5, 0, 1050.5, 1000)]
    surface = pycnophylactic(Zones.from_rings([*sides, sliver], [2500, 7500, count]), grid)
    added = np.zeros(grid.shape)
    added[:, 10] = count / 10
    assert surface.counts - without.counts == pytest.approx(added, abs=1e-4)


@pytest.mark.parametrize("method", METHODS)
def test_a_zone_with_no_value_is_no_coast(method):
    squares = [[box(x, y, x + 6, y + 6)] for x in range(0, 30, 6) for y in range(0, 30, 6)]
    everywhere, grid = Zones.from_rings(squares, [36] * 25), Grid(0, 30, 1, 30, 30)
    known, missing = everywhere.select(np.delete(np.arange(25), 12)), everywhere.select([12])
    counts = METHODS[method](known, grid, no_data=missing).counts
    assert np.isnan(counts[12:18, 12:18]).all()
    assert np.nansum(counts) == pytest.approx(24 * 36)
    beside = METHODS[method](everywhere, grid).counts[11, 12:18]
    assert counts[11, 12:18] == pytest.approx(beside, abs=0.1 if method == "kriging" else 1e-4)


def test_the_surface_runs_on_across_a_zone_with_no_value():
    strips = [[box(0, 0, 8, 3)], [box(8, 0, 11, 3)], [box(11, 0, 20, 3)]]
    everywhere, grid = Zones.from_rings(strips, [900, 0, 100]), Grid(0, 3, 1, 3, 20)
    surface = pycnophylactic(everywhere.select([0, 2]), grid, no_data=everywhere.select([1]))
    labels = brute_force_labels(strips, grid)
    optimum = smooth_field(labels, [900, 0, 100], weights=(labels != 1) * 1.0)
    assert distance(surface.counts, np.where(labels == 1, np.nan, optimum)) < 1e-5


def test_a_share_is_the_smoothest_that_stays_within_nought_and_one():
    strips = [[box(x, 0, x + 6, 2)] for x in range(0, 24, 6)]
    zones, grid = Zones.from_rings(strips, [2, 115, 120, 60]), Grid(0, 2, 1, 2, 24)
    share = pycnophylactic(zones, grid, denominator=[120] * 4).rates.ravel()
    labels = brute_force_labels(strips, grid)
    roughness = roughness_matrix(labels).toarray()
    members = labels.ravel() == np.arange(4)[:, None]
    optimum = minimize(
        lambda u: (u @ roughness @ u, 2 * roughness @ u),
        (zones.values / 120)[labels.ravel()],
        jac=True,
        bounds=[(0, 1)] * grid.size,
        constraints={"type": "eq", "fun": lambda u: 10 * members @ u - zones.values},
        options={"ftol": 1e-14, "maxiter": 500},
    )
    assert share == pytest.approx(optimum.x, abs=1e-5)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("smoothness", [0, 1])
def test_shares_stay_within_one_and_keep_every_count(seed, smoothness):
    random = np.random.default_rng(seed)
    polygons = voronoi(random.uniform(0, 100, (25, 2)), 100)
    people = np.round(random.lognormal(7, 1, 25))
    cases = np.round(people * random.choice([0, 0.02, 0.5, 0.97, 1], 25))
    zones, grid = Zones.from_rings(polygons, cases), Grid(0, 100, 1.25, 80, 80)
    surface = pycnophylactic(zones, grid, denominator=people, smoothness=smoothness)
    assert surface.converged
    assert 0 <= surface.rates.min() < 0.99 < surface.rates.max() <= 1
    labels = brute_force_labels(polygons, grid).ravel()
    assert np.bincount(labels, surface.counts.ravel()) == pytest.approx(cases, rel=1e-9, abs=1e-9)
    assert poisson_kriging(zones, Grid(0, 100, 4, 25, 25), people).risk.max() <= 1


def test_a_rate_that_is_no_share_may_exceed_one():
    zones = Zones.from_rings([[box(0, 0, 6, 2)], [box(6, 0, 12, 2)]], [2, 121])
    assert pycnophylactic(zones, Grid(0, 2, 1, 2, 12), denominator=[120] * 2).rates.max() > 1.2


@pytest.mark.parametrize(
    "east",
    [
        box(5053, 0, 10_000, 5000),
        [*box(5047, 0, 10_000, 5000), (5047, 4500), (5053, 4400), (5053, 600), (5047, 500)],
    ],
    ids=["apart", "joined at both ends"],
)
def test_a_gap_between_large_zones_closes_beside_a_town_of_small_ones(east):
    town = [[box(x, 5000, x + 250, 5250)] for x in range(0, 10_000, 250)]
    zones = Zones.from_rings([[box(0, 0, 5047, 5000)], [east], *town], np.ones(42))
    assert allocate(zones, Grid.covering(zones, 100)).occupied()[1:].all()
