"""Means, a maximum and barriers, against a general quadratic programme and direct solves."""

import itertools

import numpy as np
import pytest
from scipy import ndimage
from shapely.geometry import LineString, MultiLineString, Point, Polygon

from isopleth.core import Grid, InputError, Smoothness, Zones, pycnophylactic
from support.bounded_programme import bounded_field, optimum_near
from support.oracle import brute_force_labels, centres, distance, smooth_field
from support.shapes import box, carolina, land_cover, rough_zoning, voronoi

GRID = Grid(0, 14, 1, 14, 14)
POLYGONS = voronoi(np.random.default_rng(3).uniform(0, 14, (6, 2)), 14)
LABELS = brute_force_labels(POLYGONS, GRID)
CELLS = np.bincount(LABELS.ravel())
LEVELS = np.array([9.0, 0.0, 2.0, 10.0, 0.5, 6.0])
WEIGHTS = land_cover(GRID.shape)
# One cuts a corner off, and the other ends inland.
RIVERS = [[(-1, 3.2), (4.3, 4.1), (6.2, -1)], [(15, 9.1), (8.4, 7.3), (5.1, 10.8)]]
HALVES = [[box(0, 0, 7, 14)], [box(7, 0, 14, 14)]]
ON_OFF = [False, True]


def zones_of(values, polygons=POLYGONS):
    return Zones.from_rings(polygons, values)


def sums(raster, labels=LABELS):
    return np.bincount(labels[labels >= 0], raster[labels >= 0])


def ids(surface):
    return [notice.id for notice in surface.notices]


@pytest.mark.parametrize(
    ("smoothness", "weighted", "signed", "capped", "divided"),
    list(itertools.product(Smoothness, ON_OFF, ON_OFF, ON_OFF, ON_OFF)),
)
def test_means_give_the_optimum(smoothness, weighted, signed, capped, divided):
    means, weights = LEVELS - 12 * signed, WEIGHTS if weighted else np.ones(GRID.shape)
    maximum, lines = means.max() + 0.3 if capped else np.inf, RIVERS * divided
    surface = pycnophylactic(
        zones_of(means),
        GRID,
        means=True,
        smoothness=smoothness,
        weights=weights,
        maximum=maximum if capped else None,
        barriers=list(map(LineString, lines)) or None,
    )
    options = {"biharmonic": smoothness, "weights": weights, "signed": signed, "lines": lines}
    optimum = bounded_field(LABELS, GRID, means, means=True, ceiling=maximum, **options)
    assert distance(surface.levels, optimum) < 1e-5
    assert sums(surface.levels * weights) / sums(weights) == pytest.approx(means, abs=1e-11)
    assert means.max() < surface.levels.max() <= maximum
    assert surface.overall_means == pytest.approx([np.average(means, weights=sums(weights))] * 2)
    assert ("levels-not-negative" in ids(surface)) != signed


@pytest.mark.parametrize(
    ("smoothness", "weighted", "signed", "shore", "divided"),
    list(itertools.product(Smoothness, ON_OFF, ON_OFF, ON_OFF, ON_OFF)),
)
def test_a_maximum_gives_the_optimum(smoothness, weighted, signed, shore, divided):
    weights, lines = WEIGHTS if weighted else np.ones(GRID.shape), RIVERS[1:] * divided
    counts = (LEVELS - signed) * sums(1.0 * (weights > 0))
    surface = pycnophylactic(
        zones_of(counts),
        GRID,
        smoothness=smoothness,
        weights=weights,
        allow_negative=signed,
        boundary=int(shore),
        maximum=10.5 - signed,
        barriers=list(map(LineString, lines)) or None,
    )
    ceiling = np.where(weights > 0, (10.5 - signed) / np.maximum(weights, 1e-9), np.inf)
    options = {"weights": weights, "signed": signed, "shore": shore, "lines": lines}
    optimum = bounded_field(LABELS, GRID, counts, biharmonic=smoothness, ceiling=ceiling, **options)
    assert distance(surface.counts, optimum * weights) < 1e-5
    assert 10.4999 - signed < surface.counts.max() <= 10.5 - signed
    assert sums(surface.counts) == pytest.approx(counts, rel=1e-11)


@pytest.mark.parametrize("weighted", ON_OFF)
@pytest.mark.parametrize("smoothness", Smoothness)
@pytest.mark.slow
def test_a_maximum_gives_the_optimum_through_several_multigrid_levels(smoothness, weighted):
    zones, rings = carolina()
    grid = Grid.covering(zones, 2000)
    labels = brute_force_labels(rings, grid)
    # Islands would need their shares worked out again.
    masses = ndimage.label(labels >= 0)[0]
    is_mainland = masses == np.bincount(masses[masses > 0]).argmax()
    weights = is_mainland * (land_cover(grid.shape) if weighted else 1.0)
    counts = sums(1.0 * (weights > 0), labels) * np.random.default_rng(0).uniform(0.1, 1, 100)
    options = {"smoothness": smoothness, "weights": weights, "maximum": 1.05}
    surface = pycnophylactic(zones.with_values(counts), grid, **options)
    seed = pycnophylactic(zones.with_values(counts), grid, tolerance=1e-7, **options).counts
    optimum = optimum_near(seed, np.where(is_mainland, labels, -1), weights, 1.05, smoothness)
    assert (optimum > 1.0499).sum() > 100
    assert distance(np.where(is_mainland, surface.counts, np.nan), optimum) < 1e-3
    assert sums(surface.counts, labels) == pytest.approx(counts, rel=1e-10)


@pytest.mark.parametrize("smoothness", Smoothness)
def test_a_rate_with_a_maximum_and_barriers_gives_the_optimum(smoothness):
    at_risk = CELLS * np.array([50.0, 70, 40, 60, 80, 50])
    options = {"smoothness": smoothness, "barriers": MultiLineString(RIVERS), "boundary": 1}
    cases = at_risk * LEVELS / 100
    rate = pycnophylactic(zones_of(cases), GRID, denominator=at_risk, maximum=0.105, **options)
    options = {"biharmonic": smoothness, "lines": RIVERS}
    people = bounded_field(LABELS, GRID, at_risk, shore=True, **options)
    optimum = bounded_field(LABELS, GRID, cases, weights=people, ceiling=0.105, **options)
    assert distance(rate.rates, optimum) < 1e-5
    assert rate.rates.max() <= 0.105


@pytest.mark.parametrize("smoothness", Smoothness)
def test_a_zone_that_fits_exactly_is_flat(smoothness):
    surface = pycnophylactic(zones_of(LEVELS * CELLS), GRID, smoothness=smoothness, maximum=10)
    assert surface.counts[LABELS == 3] == pytest.approx(10, rel=1e-12)
    optimum = bounded_field(LABELS, GRID, LEVELS * CELLS, biharmonic=smoothness, ceiling=10 + 1e-8)
    assert distance(surface.counts, optimum) < 1e-5
    assert surface.converged


def test_zones_that_cannot_fit_are_named():
    with pytest.raises(InputError, match=r"zones 0 and 3\. .* 1\.25 times") as raised:
        pycnophylactic(zones_of(LEVELS * CELLS), GRID, maximum=8)
    assert raised.value.zones == (0, 3)
    for options in {"means": True}, {"denominator": np.ones(6)}:
        with pytest.raises(InputError, match=r"zone 3\. The highest value is 10\."):
            pycnophylactic(zones_of(LEVELS), GRID, maximum=9, **options)


@pytest.mark.parametrize("maximum", [0, -1, np.nan, "high", np.ones(3)])
def test_a_maximum_must_be_a_positive_number(maximum):
    with pytest.raises(InputError, match="maximum"):
        pycnophylactic(zones_of(LEVELS), GRID, maximum=maximum)


def test_each_cell_may_have_a_maximum_of_its_own():
    capacities = np.where(WEIGHTS > 0, 15.0, 0.0)
    capacities[0] = np.nan
    surface = pycnophylactic(zones_of(LEVELS * CELLS), GRID, maximum=capacities)
    ceiling = np.nan_to_num(capacities, nan=1e3) + 1e-9
    optimum = bounded_field(LABELS, GRID, LEVELS * CELLS, ceiling=ceiling)
    assert distance(surface.counts, optimum) < 1e-5


def test_what_an_island_cannot_hold_goes_to_the_mainland():
    zones = zones_of([50], [[box(0, 0, 6, 1)]])
    weights = np.array([[100.0, 1, 1, 1, 1, 1]])
    options = {"weights": weights, "barriers": LineString([(1, -1), (1, 2)]), "maximum": 10}
    surface = pycnophylactic(zones, Grid(0, 1, 1, 1, 6), **options)
    assert surface.counts[0] == pytest.approx([10, 8, 8, 8, 8, 8])


@pytest.mark.parametrize("smoothness", Smoothness)
def test_small_zones_make_room_for_each_other_and_for_their_host(smoothness):
    # The first small zone has one cell, so the second must move to its other one.
    polygons = [[box(0, 0, 4, 1)], [box(0.1, 0.1, 0.2, 0.2)], [box(0.7, 0.1, 1.01, 0.2)]]
    options = {"grid": Grid(0, 1, 1, 1, 4), "maximum": 10, "smoothness": smoothness}
    surface = pycnophylactic(zones_of([21, 10, 9], polygons), **options)
    assert surface.counts[0] == pytest.approx([10, 10, 10, 10])
    assert surface.zone_totals == pytest.approx([21, 10, 9], rel=1e-10)
    with pytest.raises(InputError, match="share their cells"):
        pycnophylactic(zones_of([22, 10, 9], polygons), **options)


@pytest.mark.parametrize("seed", range(6))
def test_a_maximum_holds_over_slivers_islands_and_duplicates(seed):
    polygons, counts = rough_zoning(seed)
    zones = zones_of([*counts, counts.max()], [*polygons, polygons[0]])
    grid = Grid.covering(zones, 4)
    options = {"weights": land_cover(grid.shape, seed), "smoothness": seed % 2}
    maximum = np.nanmax(pycnophylactic(zones, grid, **options).counts)
    while True:
        try:
            surface = pycnophylactic(zones, grid, maximum=maximum, **options)
        except InputError as error:
            assert error.zones
            break
        assert np.nanmax(surface.counts) <= maximum
        assert surface.total == pytest.approx(zones.values.sum(), rel=1e-10)
        assert surface.max_zone_error < 1e-10
        maximum *= 0.7


def test_a_mean_smaller_than_a_cell_shows_only_where_no_zone_holds_the_cell():
    polygons = [[box(0, 0, 2, 1)], [box(0.1, 0.1, 0.2, 0.2)], [box(3.1, 0.1, 3.2, 0.2)]]
    surface = pycnophylactic(zones_of([5, 90, -7], polygons), Grid(0, 1, 1, 1, 4), means=True)
    assert surface.levels[0] == pytest.approx([5, 5, np.nan, -7], nan_ok=True)
    assert ids(surface) == ["zones-smaller-than-cells"]
    assert "means appear only" in surface.notices[0].message


def test_means_that_hardly_differ_are_still_smoothed_to_the_tolerance():
    zones, rings = carolina("SID74")
    grid = Grid.covering(zones, 3000)
    labels = brute_force_labels(rings, grid)
    levels = pycnophylactic(zones.with_values(zones.values + 1e4), grid, means=True).levels
    totals = zones.values * np.bincount(labels[labels >= 0])
    assert distance(levels - 1e4, smooth_field(labels, totals, signed=True)) < 2e-3


@pytest.mark.parametrize(
    "options", [{"denominator": np.ones(6)}, {"boundary": 1}, {"coast": np.ones(GRID.shape)}]
)
def test_means_take_no_denominator_and_no_shore(options):
    with pytest.raises(InputError, match=f"`means` cannot be combined.*`{next(iter(options))}`"):
        pycnophylactic(zones_of(LEVELS), GRID, means=True, **options)


@pytest.mark.parametrize("smoothness", Smoothness)
@pytest.mark.parametrize("shore", ON_OFF)
def test_barriers_give_the_optimum(smoothness, shore):
    lake = Polygon([(8.2, 1.3), (12.7, 2.1), (10.4, 5.8)])
    barriers = [*map(LineString, RIVERS), lake, None]
    options = {"smoothness": smoothness, "boundary": int(shore), "weights": WEIGHTS}
    surface = pycnophylactic(zones_of(LEVELS), GRID, barriers=barriers, **options)
    lines = [*RIVERS, list(lake.exterior.coords)]
    options = {"biharmonic": smoothness, "shore": shore, "weights": WEIGHTS, "lines": lines}
    assert distance(surface.counts, WEIGHTS * bounded_field(LABELS, GRID, LEVELS, **options)) < 1e-5
    assert "barriers" in ids(surface)


@pytest.mark.parametrize("size", [1, 0.1, 1 / 3])
@pytest.mark.parametrize("run", [(1, 0), (0, 1), (1, 1), (1, -1), (3, 1), (-1, 3), (2, -3)])
@pytest.mark.parametrize("vertices", [2, 41])
def test_a_line_through_cell_centres_does_not_leak(size, run, vertices):
    zones = zones_of([1], [[box(0, 0, 14 * size, 14 * size)]])
    line = (6.5 + np.outer(np.linspace(-20, 20, vertices), run)) * size
    surface = pycnophylactic(zones, Grid.covering(zones, size), barriers=LineString(line))
    assert not surface.notices[-1].message.endswith("islands: 0.")
    assert ids(surface) == ["barriers"]


def test_barriers_on_every_border_leave_the_choropleth():
    # These borders pass through cell centres, which must go to the same side of both.
    corner = [(0.5, 0.5), (13.5, 0.5), (13.5, 13.5)]
    polygons = [[corner], [[(0.5, 0.5), (13.5, 13.5), (0.5, 13.5)]]]
    zones = zones_of([10, 900], polygons)
    surface = pycnophylactic(zones, GRID, barriers=zones, means=True)
    assert set(surface.levels[~np.isnan(surface.levels)].round(9)) == {10, 900}
    assert surface.notices[-1].message.endswith("islands: 1.")


def test_a_part_that_is_cut_off_gets_its_share_by_area():
    wall = LineString([(2, -1), (2, 15)])
    surface = pycnophylactic(zones_of([98, 9800], HALVES), GRID, barriers=[wall])
    assert surface.counts[centres(GRID)[0] < 2] == pytest.approx(1)


@pytest.mark.parametrize("barriers", [[], [LineString()], LineString([(20, 0), (20, 14)])])
def test_barriers_that_separate_nothing_are_pointed_out(barriers):
    zones = zones_of([98, 200], HALVES)
    surface = pycnophylactic(zones, GRID, barriers=barriers)
    assert ids(surface) == ["barriers-without-effect"]
    assert np.array_equal(surface.counts, pycnophylactic(zones, GRID).counts)


@pytest.mark.parametrize("barriers", [Point(1, 1), "river", 3, np.ones(GRID.shape)])
def test_barriers_must_be_lines_or_polygons(barriers):
    with pytest.raises(InputError, match="barriers must be"):
        pycnophylactic(zones_of(LEVELS), GRID, barriers=barriers)
