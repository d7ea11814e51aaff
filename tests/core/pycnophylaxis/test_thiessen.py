"""Density from points, against Thiessen cells found by brute force and a direct solve."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from isopleth.core import Cancelled, Grid, InputError, Points, Zones, thiessen_density
from isopleth.core.pycnophylaxis.thiessen import thiessen_areas
from support.shapes import box

LAND = Zones.from_rings([[box(100, 200, 130, 220)]], [0])
GRID = Grid(100, 220, 2, 10, 15)
CENTRES = np.column_stack([axis.ravel() for axis in GRID.centres()])


def scattered(seed):
    """Points sorted by x, and the point that each cell is nearest to."""
    places = np.random.default_rng(seed).uniform([100, 200], [130, 220], (6, 2))
    places = places[np.argsort(places[:, 0])]
    return places, cdist(CENTRES, places).argmin(axis=1)


def path_laplacian(length):
    differences = np.diff(np.eye(length), axis=0)
    return differences.T @ differences


@pytest.mark.parametrize("cell_areas", [None, np.linspace(1, 2, GRID.size).reshape(GRID.shape)])
def test_it_is_the_smoothest_density_that_keeps_each_thiessen_cells_count(cell_areas):
    places, nearest = scattered(0)
    areas = np.ones(GRID.size) if cell_areas is None else cell_areas.ravel()
    sums = (nearest == np.arange(6)[:, None]) * areas
    counts = sums.sum(axis=1) * [10, 14, 9, 12, 15, 11]
    roughness = np.kron(path_laplacian(10), np.eye(15)) + np.kron(np.eye(10), path_laplacian(15))
    system = np.block([[roughness, sums.T], [sums, np.zeros((6, 6))]])
    density = np.linalg.solve(system, np.append(np.zeros(GRID.size), counts))[: GRID.size]
    assert density.min() > 0, "the direct solve knows no bound"

    backwards = Points(places[::-1], counts[::-1])
    surface = thiessen_density(backwards, LAND, GRID, cell_areas=cell_areas)
    assert surface.counts.ravel() == pytest.approx(density * areas, rel=1e-5)
    assert surface.zone_totals == pytest.approx(counts)


def test_skewed_counts_are_kept_and_never_negative():
    places, nearest = scattered(1)
    counts = [5000, 0, 1, 300, 2, 40]
    surface = thiessen_density(Points(places, counts), LAND, GRID)
    assert np.bincount(nearest, surface.counts.ravel()) == pytest.approx(counts)
    assert surface.counts.min() == 0


def test_points_at_one_place_are_one_zone():
    points = Points([(125, 210), (105, 210), (125, 210)], [1, 2, 4])
    assert thiessen_density(points, LAND, GRID).zone_totals == pytest.approx([2, 5])


def test_a_point_with_no_cell_gives_its_count_to_the_zone_that_it_lies_in():
    points = Points([(105, 211), (121, 211), (121.1, 211), (121.2, 211)], [1, 2, 4, 8])
    assert thiessen_density(points, LAND, GRID).zone_totals == pytest.approx([1, 6, 0, 8])


def test_a_point_on_an_islet_keeps_its_count_there_and_one_on_the_shore_adds_no_land():
    land = Zones.from_rings(
        [[box(100, 200, 110.5, 220)], [box(126.1, 204.1, 126.4, 204.4)]], [0, 0]
    )
    points = Points([(110.3, 211), (126.2, 204.2)], [50, 7])
    counts = thiessen_density(points, land, GRID).counts
    assert counts[7, 13] == pytest.approx(7)
    assert counts[:, :5] == pytest.approx(np.ones((10, 5)))
    assert np.isfinite(counts).sum() == 51


@pytest.mark.parametrize("place", [(97, 210), (133, 210), (110, 197), (110, 223)])
def test_a_point_off_the_grid_is_refused_by_its_place(place):
    with pytest.raises(InputError, match=f"{place[0]}, {place[1]}"):
        thiessen_density(Points([(105, 205), place], [1, 1]), LAND, GRID)


def test_a_point_a_hair_outside_is_kept():
    points = Points([(99.99, 220.01), (130.01, 199.99)], [3, 4])
    assert thiessen_density(points, LAND, GRID).total == pytest.approx(7)


def test_bad_input_is_refused_and_a_run_can_be_cancelled():
    point = Points([(105, 205)], [1])
    with pytest.raises(InputError, match="negative"):
        thiessen_density(Points([(105, 205)], [-1]), LAND, GRID)
    with pytest.raises(InputError, match="cell areas"):
        thiessen_density(point, LAND, GRID, cell_areas=np.ones((2, 2)))
    with pytest.raises(Cancelled):
        thiessen_density(point, LAND, GRID, progress=lambda _: True)


def test_rough_areas_are_the_squared_way_to_the_nearest_other_place():
    assert thiessen_areas(np.array([(0, 0), (3, 4), (3, 4), (3, 6)])).tolist() == [25, 4, 4]
    assert np.isfinite(thiessen_areas(np.zeros((1, 2)))).all()


def test_a_point_off_a_corner_of_the_land_is_on_its_shore_and_no_islet():
    # The cape holds the centres of 5 by 5 cells, and its tip reaches into the next one diagonally.
    cape = Zones.from_rings([[box(100, 200, 110.5, 210.5)]], [0])
    counts = thiessen_density(Points([(110.3, 210.3)], [50]), cape, GRID).counts
    assert np.isfinite(counts).sum() == 25
    assert counts[5:, :5] == pytest.approx(2)
