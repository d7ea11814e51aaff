"""Potentials against direct sums."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from isopleth.core import Decay, Globe, Grid, Neighbourhood, Points, Potentials, Zones, minimum_span
from isopleth.core.potential.measures import ratio
from support.oracle import brute_force_labels, centres
from support.shapes import box, voronoi

GRID = Grid(0, 100, 1, 100, 100)
PLACES = np.column_stack([axis.ravel() for axis in centres(GRID)])
KINDS = [(decay, None) for decay in Decay] + [(Decay.EXPONENTIAL, 0.5), (Decay.PARETO, 1)]


def of(sources, neighbourhood, grid=GRID, globe=None):
    return Potentials(sources, grid, globe).rasters(neighbourhood)


@pytest.mark.parametrize(("decay", "beta"), KINDS)
def test_the_weight_is_one_at_zero_and_half_at_the_span(decay, beta):
    at_span = 1 if decay == Decay.CIRCULAR else 0.5
    assert Neighbourhood(20, decay, beta)(np.array([0, 20])) == pytest.approx([1, at_span])


def test_the_papers_formulas():
    d = np.array([3.0, 50])
    assert Neighbourhood(20)(d) == pytest.approx(np.exp(-np.log(2) / 400 * d**2))
    assert Neighbourhood(10, Decay.PARETO, 1)(d) == pytest.approx(1 / (1 + 0.1 * d))


@pytest.mark.parametrize("span", [0.7, 3, 20])
@pytest.mark.parametrize(("decay", "beta"), KINDS)
def test_points_match_the_direct_sum(decay, beta, span):
    random = np.random.default_rng(0)
    points, weight = (
        Points(random.uniform(-5, 105, (60, 2)), random.lognormal(0, 2, 60)),
        Neighbourhood(span, decay, beta),
    )
    direct = weight(cdist(PLACES, points.coordinates)) @ points.values
    assert np.abs(of([points], weight)[0].ravel() - direct).max() < 0.005 * direct.max()


@pytest.mark.parametrize(("decay", "beta"), KINDS)
def test_polygons_match_the_direct_sum_over_their_area(decay, beta):
    random = np.random.default_rng(1)
    polygons = voronoi(random.uniform(0, 100, (30, 2)), 100)
    zones, fine = (
        Zones.from_rings(polygons, random.lognormal(0, 1.5, 30)),
        Grid(0, 100, 0.2, 500, 500),
    )
    labels, weight = brute_force_labels(polygons, fine).ravel(), Neighbourhood(20, decay, beta)
    specks = np.column_stack([axis.ravel() for axis in centres(fine)])
    direct = weight(cdist(PLACES[::167], specks)) @ (zones.values / np.bincount(labels))[labels]
    assert np.abs(of([zones], weight)[0].ravel()[::167] - direct).max() < 0.005 * direct.max()


@pytest.mark.parametrize("decay", Decay)
def test_uniform_density_stays_uniform_up_to_the_edge(decay):
    zones = Zones.from_rings(
        voronoi(np.random.default_rng(2).uniform(0, 100, (9, 2)), 100), np.ones(9)
    )
    counts, areas = of(
        [zones.with_values(7 * zones.areas()), zones.with_values(zones.areas())],
        Neighbourhood(15, decay),
    )
    assert ratio(counts, areas) == pytest.approx(np.full(GRID.shape, 7))


@pytest.mark.parametrize("decay", [Decay.GAUSSIAN, Decay.CIRCULAR])
def test_a_ratio_is_missing_where_it_has_no_support_and_never_noise(decay):
    places = np.array([[10.2, 10.7], [14.9, 9.1]])
    found = ratio(
        *of(
            [Points(places, np.array([1.0, 6])), Points(places, np.array([10.0, 20]))],
            Neighbourhood(5, decay),
        )
    )
    assert np.isnan(found[:50]).all()
    assert 0.1 - 1e-3 < np.nanmin(found) < np.nanmax(found) < 0.3 + 1e-3


def test_vectors_are_at_most_one_long_and_point_at_a_single_source():
    single = Points(np.array([[30.0, 60]]), np.ones(1))
    crowd = Points(np.random.default_rng(3).uniform(0, 100, (50, 2)), np.ones(50))
    places, weight = PLACES[::97], Neighbourhood(40)
    alone, mixed = Potentials([single, crowd], GRID).vectors(weight, places)
    toward = single.coordinates - places
    assert alone == pytest.approx(toward / np.hypot(*toward.T)[:, None])
    apart = cdist(places, crowd.coordinates)
    units = (crowd.coordinates - places[:, None]) / apart[:, :, None]
    assert mixed == pytest.approx(
        np.einsum("pt,ptk->pk", weight(apart), units) / weight(apart).sum(1)[:, None]
    )
    assert np.hypot(*mixed.T).max() <= 1


DEGREES = Globe(6371.0, lambda points: tuple(np.radians(points).T))


def great_circles(first, second):
    (x0, y0), (x1, y1) = np.radians(first).T[:, :, None], np.radians(second).T
    return 6371 * np.arccos(
        (np.sin(y0) * np.sin(y1) + np.cos(y0) * np.cos(y1) * np.cos(x1 - x0)).clip(-1, 1)
    )


@pytest.mark.parametrize(
    "grid", [Grid(-180, 90, 2, 90, 180), Grid(150, 80, 0.5, 80, 120)], ids=["world", "Bering"]
)
@pytest.mark.parametrize("decay", Decay)
def test_great_circles_across_the_antimeridian_and_near_a_pole(decay, grid):
    points = Points(np.array([[179.3, 50.2], [-178.1, 62.3], [170, 79.6]]), np.array([5.0, 3, 4]))
    places, weight = (
        np.column_stack([axis.ravel() for axis in centres(grid)]),
        Neighbourhood(2000, decay),
    )
    direct = weight(great_circles(places, points.coordinates)) @ points.values
    assert (
        np.abs(of([points], weight, grid, DEGREES)[0].ravel() - direct).max() < 0.005 * direct.max()
    )


def test_a_vector_takes_the_short_way_round():
    source = Points(np.array([[-170.0, 0]]), np.ones(1))
    (vectors,) = Potentials([source], Grid(-180, 90, 5, 36, 72), DEGREES).vectors(
        Neighbourhood(5000), np.array([[170.0, 0], [-170, 60]])
    )
    assert vectors == pytest.approx(np.array([[1, 0], [0, -1]]), abs=1e-6)


def test_three_zonings_of_a_hundred_people_converge_as_the_span_grows():
    squares = [[box(x, y, x + 20, y + 20)] for x in range(0, 100, 20) for y in range(0, 100, 20)]
    land, gaps = Zones.from_rings([[box(0, 0, 100, 100)]], [10_000]), []
    for seed in range(5):
        random = np.random.default_rng(seed)
        cells = random.choice(10_000, 100, replace=False)
        sources = [Points(PLACES[cells], np.ones(100))]
        for polygons in squares, voronoi(random.uniform(0, 100, (27, 2)), 100):
            counts = np.bincount(
                brute_force_labels(polygons, GRID).ravel()[cells], minlength=len(polygons)
            )
            sources.append(Zones.from_rings(polygons, counts))
        potentials = Potentials([*sources, land], GRID)
        maps = [
            [ratio(one, rasters[3]) for one in rasters[:3]]
            for rasters in (potentials.rasters(Neighbourhood(s)) for s in (5, 10, 20, 40))
        ]
        gaps.append(
            [
                max(np.sqrt(np.mean((other - true) ** 2)) for other in others) / 0.01
                for true, *others in maps
            ]
        )
    assert minimum_span(sources[1]) == 20
    assert (np.diff(gaps, axis=1) < 0).all()
    _, at_half, at_minimum, _ = np.mean(gaps, axis=0)
    assert at_minimum < 0.1 < at_half / 2
