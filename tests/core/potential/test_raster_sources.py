"""The potential of a raster, against direct sums over its pixels."""

import numpy as np
import pytest

from isopleth.core import (
    Cancelled,
    Decay,
    Globe,
    Grid,
    InputError,
    Neighbourhood,
    Points,
    Potentials,
    Raster,
    Zones,
    potential_density,
)
from support.pixel_sums import EARTH, direct_sum, error, great_circle, people, samples, some_cells
from support.shapes import box

GRID = Grid(0, 120, 1, 120, 150)
# The raster's shape and geotransform, and the points along a pixel's side in the direct sum.
LAYOUTS = {
    "the same cells": ((120, 150), GRID.geotransform, 2),
    "finer": ((400, 500), (0.13, 0.29, 0, 119, 0, -0.29), 1),
    "a little coarser": ((80, 100), (3.4, 1.37, 0, 118.2, 0, -1.37), 3),
    "coarser than the span": ((4, 5), (5.5, 27.3, 0, 115, 0, -27.3), 60),
    "oblong and south up": ((30, 200), (2, 0.7, 0, 4, 0, 3.7), 6),
    "rotated": ((40, 50), (10, 1.8, 0.9, 75, 0.9, -1.8), 5),
    "beyond the grid": ((60, 70), (-30, 3, 0, 150, 0, -3), 6),
}


@pytest.mark.parametrize("decay", Decay)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_on_the_plane(layout, decay):
    shape, geotransform, parts = LAYOUTS[layout]
    counts = people(shape)
    (found,) = Potentials([Raster(counts, geotransform)], GRID).rasters(Neighbourhood(20, decay))
    places, found = some_cells(found, GRID, 40)
    expected = direct_sum(places, *samples(counts, geotransform, parts), 20, decay)
    assert error(found, expected) < {Decay.GAUSSIAN: 3e-4, Decay.CIRCULAR: 0.02}.get(decay, 2e-3)


def test_on_its_own_cells_it_is_the_papers_sum_over_pixel_centres():
    counts = people(GRID.shape)
    (found,) = Potentials(Raster(counts, GRID.geotransform), GRID).rasters(Neighbourhood(4))
    places, found = some_cells(found, GRID)
    assert error(found, direct_sum(places, *samples(counts, GRID.geotransform), 4)) < 1e-9


def test_one_small_pixel_keeps_its_place_within_a_cell():
    counts = np.zeros((500, 500))
    counts[251, 209] = 1000
    geotransform = 50, 0.1, 0, 90, 0, -0.1
    (found,) = Potentials([Raster(counts, geotransform)], GRID).rasters(Neighbourhood(5))
    (expected,) = Potentials([Points([(70.95, 64.85)], [1000])], GRID).rasters(Neighbourhood(5))
    assert error(found, expected) < 1e-9


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_disc_over_everything_holds_the_total(layout):
    shape, geotransform, _ = LAYOUTS[layout]
    counts = people(shape) - 10
    potentials = Potentials([Raster(counts, geotransform)], GRID)
    (found,) = potentials.rasters(Neighbourhood(1000, Decay.CIRCULAR))
    assert found == pytest.approx(np.nansum(counts), rel=1e-10)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_an_even_raster_has_an_even_density_up_to_its_gaps(layout):
    shape, geotransform, _ = LAYOUTS[layout]
    raster = Raster(np.ma.masked_invalid(people(shape) * 0 + 6), geotransform)
    density = potential_density(raster, GRID, Neighbourhood(4))
    area = abs(np.linalg.det(np.reshape(geotransform, (2, 3))[:, 1:]))
    assert density[~np.isnan(density)] == pytest.approx(6 / area, rel=1e-6)
    centres, _ = samples(np.ones(GRID.shape), GRID.geotransform)
    axes = np.reshape(geotransform, (2, 3))
    column, row = np.floor(np.linalg.solve(axes[:, 1:], (centres - axes[:, 0]).T)).astype(int)
    on_raster = (row >= 0) & (row < shape[0]) & (column >= 0) & (column < shape[1])
    on_data = ~np.isnan(people(shape)[row[on_raster], column[on_raster]])
    assert not np.isnan(density.ravel()[on_raster][on_data]).any()
    assert np.isnan(density).any()


def test_a_study_area_takes_the_place_of_the_pixels():
    raster = Raster(np.ones((60, 75)), (0, 2, 0, 120, 0, -2))
    land = Zones.from_rings([[box(0, 0, 150, 120)]], [0])
    density = potential_density(raster, GRID, Neighbourhood(20), study_area=land)
    assert density == pytest.approx(0.25, rel=1e-3)


def test_on_the_sphere_and_across_the_antimeridian():
    counts, geotransform = people((60, 120)), (-180, 3, 0, 90, 0, -3)
    grid, earth = Grid(-180, 90, 1, 180, 360), Globe(EARTH, lambda xy: tuple(np.radians(xy).T))
    counts[30, 0] = 20_000
    (found,) = Potentials([Raster(counts, geotransform)], grid, earth).rasters(Neighbourhood(2e6))
    places, found = some_cells(found, grid)
    expected = direct_sum(places, *samples(counts, geotransform, 3), 2e6, 0, great_circle)
    assert error(found, expected) < 5e-3


def test_vectors_point_at_the_counts():
    shape, geotransform, parts = LAYOUTS["rotated"]
    counts, places = people(shape), np.array([(20.0, 20.0), (70.3, 60.1), (140.0, 100.0)])
    (found,) = Potentials([Raster(counts, geotransform)], GRID).vectors(Neighbourhood(20), places)
    points, values = samples(counts, geotransform, parts)
    for place, vector in zip(places, found):
        distance = np.hypot(*(points - place).T)
        weights = values * 0.5 ** (distance / 20) ** 2
        assert vector == pytest.approx(
            weights / distance @ (points - place) / weights.sum(), abs=3e-3
        )


class Ones:
    """A large raster that is nowhere in memory."""

    shape = 1500, 4500
    largest_window = 0

    def __getitem__(self, window):
        block = np.broadcast_to(1.0, self.shape)[window]
        self.largest_window = max(self.largest_window, block.size)
        return block


def test_it_is_read_by_window_and_can_be_cancelled():
    values = Ones()
    raster = Raster(values, (0, 0.03, 0, 100, 0, -0.03))
    (found,) = Potentials([raster], GRID).rasters(Neighbourhood(1000, Decay.CIRCULAR))
    assert found == pytest.approx(1500 * 4500)
    assert values.largest_window <= 2**20
    with pytest.raises(Cancelled):
        Potentials([raster], GRID, progress=lambda done: done > 0.3)


@pytest.mark.parametrize("value", [0, 5])
def test_a_single_pixel(value):
    density = potential_density(Raster([[value]], (10, 2, 0, 50, 0, -2)), GRID, Neighbourhood(9))
    assert density[~np.isnan(density)] == pytest.approx([value / 4] * 4)


@pytest.mark.parametrize(
    ("value", "words"), [(np.nan, "Every pixel of .* is NoData"), (np.inf, "infinite")]
)
def test_what_is_refused(value, words):
    with pytest.raises(InputError, match=words):
        Potentials([Raster([[np.nan, value]], GRID.geotransform)], GRID)
