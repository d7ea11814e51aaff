"""The surface is the optimum of Tobler's programme."""

from functools import cache

import numpy as np
import pytest

from isopleth.core import Boundary, Grid, Smoothness, Zones, pycnophylactic
from isopleth.core.pycnophylaxis import constraints
from support.oracle import brute_force_labels, distance, roughness_matrix, smooth_field
from support.shapes import box, carolina, land_cover, lattice, voronoi

ROW = "111122222"
APPENDIX = [
    (ROW, (8, 5), False, "2.2033 2.1220 1.9593 1.7154 1.3902 1.1301 .9350 .8049 .7398", 0.32520),
    (ROW, (5, 8), False, "1.1789 1.2073 1.2642 1.3496 1.4634 1.5545 1.6228 1.6683 1.6911", 0.03984),
    (ROW, (80, 5), False, "25.1205 23.0723 18.9759 12.8313 4.6386 .3614 0 0 0", 144.27711),
    (
        ROW,
        (80, 5),
        True,
        "23.8618 22.3171 19.2276 14.5935 8.4146 3.4715 -.2358 -2.7073 -3.9431",
        None,
    ),
    (
        "111 122 222",
        (8, 5),
        False,
        "2.2479 2.0598 1.9402 1.7521 1.3077 1.1368 1.0171 .8291 .7094",
        2.73504,
    ),
]


@pytest.mark.parametrize(("picture", "counts", "signed", "optimum", "roughness"), APPENDIX)
def test_toblers_appendix(picture, counts, signed, optimum, roughness):
    surface = pycnophylactic(*lattice(picture, counts), allow_negative=signed).counts
    assert surface.ravel() == pytest.approx([float(z) for z in optimum.split()], abs=5.1e-5)
    if roughness is not None:
        squares = (np.diff(surface, axis=0) ** 2).sum() + (np.diff(surface, axis=1) ** 2).sum()
        assert squares == pytest.approx(roughness, abs=5.1e-6)


@cache
def counties(field, cell_size):
    zones, rings = carolina(field)
    grid = Grid.covering(zones, cell_size)
    return zones, grid, brute_force_labels(rings, grid)


def edge_options(edge, grid):
    """The product's arguments and the oracle's `shore` for a kind of edge."""
    if edge == "mixed":
        east = np.indices(grid.shape)[1] > 0.7 * grid.columns
        return {"coast": east}, east
    return {"boundary": Boundary[edge]}, edge == "ZERO_DENSITY"


@pytest.mark.parametrize("weighted", [False, True])
@pytest.mark.parametrize("edge", ["ZERO_GRADIENT", "ZERO_DENSITY", "mixed"])
@pytest.mark.parametrize("smoothness", Smoothness)
@pytest.mark.slow
def test_matches_a_direct_solve_on_counties_with_islands_and_zeros(smoothness, edge, weighted):
    zones, grid, labels = counties("SID74", 4000)
    assert (zones.values == 0).sum() == 13
    weights = land_cover(grid.shape) if weighted else None
    options, shore = edge_options(edge, grid)
    surface = pycnophylactic(zones, grid, smoothness=smoothness, weights=weights, **options)

    optimum = smooth_field(labels, zones.values, smoothness, shore, weights)
    assert distance(surface.counts, optimum * (weights if weighted else 1)) < 1e-3
    assert surface.converged
    assert np.nanmin(surface.counts) >= 0
    totals = np.bincount(labels[labels >= 0], surface.counts[labels >= 0])
    assert totals == pytest.approx(zones.values, rel=1e-9, abs=0)
    assert surface.total == pytest.approx(667, rel=1e-9)


@pytest.mark.parametrize("smoothness", Smoothness)
@pytest.mark.slow
def test_matches_a_direct_solve_through_several_multigrid_levels(smoothness):
    zones, grid, labels = counties("BIR74", 2000)
    surface = pycnophylactic(zones, grid, smoothness=smoothness)
    error = distance(surface.counts, smooth_field(labels, zones.values, smoothness))
    assert error < surface.distance <= 1e-3


@pytest.mark.parametrize("smoothness", Smoothness)
def test_signed_counts_match_a_direct_solve(smoothness):
    zones, grid, labels = counties("SID74", 2000)
    change = carolina("SID79")[0].values - zones.values
    surface = pycnophylactic(
        zones.with_values(change), grid, smoothness=smoothness, allow_negative=True
    )
    assert distance(surface.counts, smooth_field(labels, change, smoothness, signed=True)) < 1e-3
    assert surface.max_zone_error < 1e-9


@pytest.mark.parametrize("smoothness", Smoothness)
def test_a_rate_is_smooth_and_reproduces_each_numerator(smoothness):
    deaths, grid, labels = counties("SID74", 4000)
    births = carolina("BIR74")[0]
    rate = pycnophylactic(deaths, grid, smoothness=smoothness, denominator=births.values)
    people = pycnophylactic(births, grid, smoothness=smoothness, tolerance=3e-4).counts
    inside = labels >= 0
    assert np.bincount(labels[inside], (rate.rates * people)[inside]) == pytest.approx(
        deaths.values, rel=1e-9
    )
    optimum = smooth_field(labels, deaths.values, smoothness, weights=people)
    assert distance(rate.rates, optimum) < 1e-3


@pytest.mark.parametrize("smoothness", Smoothness)
def test_mass_drains_through_a_neck_one_cell_wide(smoothness):
    """The slowest mode there is: small steps here are far from convergence."""
    south = np.array([(60, 0), (100, 0), (100, 37), (130, 37), (130, 0), (180, 0)])
    north = np.array([(180, 70), (130, 70), (130, 38), (100, 38), (100, 70), (60, 70)])
    dumbbell = np.concatenate([south, north])
    polygons = [[box(0, 0, 60, 70)], [dumbbell]]
    zones = Zones.from_rings(polygons, [9000, 7000])
    grid = Grid.covering(zones, 1)
    optimum = smooth_field(brute_force_labels(polygons, grid), zones.values, smoothness)
    assert distance(pycnophylactic(zones, grid, smoothness=smoothness).counts, optimum) < 1e-3


def test_a_rate_runs_on_across_a_wide_empty_area():
    polygons = [[box(0, 0, 40, 120)], [box(40, 0, 240, 120)]]
    cases, people = np.array([500, 1]), np.array([50_000, 300])
    zones = Zones.from_rings(polygons, cases)
    grid = Grid.covering(zones, 1)
    weights = pycnophylactic(zones.with_values(people), grid, tolerance=3e-4).counts
    assert (weights == 0).mean() > 0.5
    optimum = smooth_field(brute_force_labels(polygons, grid), cases, weights=weights)
    assert distance(pycnophylactic(zones, grid, denominator=people).rates, optimum) < 1e-3


@pytest.mark.parametrize("seed", range(8))
def test_matches_a_direct_solve_on_random_zones(seed):
    random = np.random.default_rng(seed)
    polygons = voronoi(random.uniform(0, 70, (20, 2)), 70)[:17]
    zones = Zones.from_rings(polygons, random.lognormal(5, 2, 17))
    grid = Grid.covering(zones, 1)
    smoothness, boundary = divmod(seed % 4, 2)
    optimum = smooth_field(brute_force_labels(polygons, grid), zones.values, smoothness, boundary)
    surface = pycnophylactic(zones, grid, smoothness=smoothness, boundary=boundary)
    assert distance(surface.counts, optimum) < 1e-3


def test_the_two_direct_solves_agree_and_the_choropleth_fails_them():
    zones, _, labels = counties("BIR74", 8000)
    optimum = smooth_field(labels, zones.values)
    inside = labels >= 0
    flat = np.where(inside, (zones.values / np.bincount(labels[inside]))[labels], np.nan)
    assert distance(smooth_field(labels, zones.values, like=flat), optimum) < 1e-6
    assert distance(flat, optimum) > 0.1
    matrix = roughness_matrix(labels)
    assert optimum[inside] @ matrix @ optimum[inside] < flat[inside] @ matrix @ flat[inside]


@pytest.mark.parametrize("options", [{}, {"allow_negative": True}])
def test_working_in_bands_changes_nothing(monkeypatch, options):
    zones, _ = carolina()
    grid = Grid.covering(zones, 4000)
    whole = pycnophylactic(zones, grid, **options).counts
    monkeypatch.setattr(constraints, "_UNKNOWNS_IN_BAND", 40)
    banded = pycnophylactic(zones, grid, **options).counts
    assert banded == pytest.approx(whole, rel=1e-6, abs=1e-9, nan_ok=True)
