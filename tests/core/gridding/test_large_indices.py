"""Sizes at which a product of indices passes 2³¹, as numpy's default integer cannot on Windows."""

import numpy as np
import pytest

from isopleth.core import Grid, Zones, area_to_point_kriging, pycnophylactic
from isopleth.core.gridding.coverage import cover
from isopleth.core.gridding.labels import label_cells
from isopleth.core.mapping.dots import DotScatterer
from isopleth.core.support import threads
from isopleth.core.support.progress import Progress
from support.shapes import box

# The square of this many zones, 220 by 220, is past 2³¹.
SIDE = 220


def chessboard(columns, rows, width=1, height=1):
    """Equal rectangles, numbered along rows from the north-west, with seeded counts."""
    polygons = [
        [box(column * width, -(row + 1) * height, (column + 1) * width, -row * height)]
        for row in range(rows)
        for column in range(columns)
    ]
    return Zones.from_rings(polygons, np.random.default_rng(0).uniform(50, 100, len(polygons)))


def test_labels_and_coverage_of_many_zones_on_many_cells():
    zones, grid = chessboard(60, 60, 15, 15), Grid(0, 0, 1, 900, 900)
    expected = np.kron(np.arange(3600).reshape(60, 60), np.ones((15, 15), dtype=int))
    assert np.array_equal(label_cells(zones, grid).zones, expected)
    zone, cell, fraction = cover(zones, grid).cells()
    assert np.array_equal(expected.ravel()[cell], zone)
    assert fraction.sum() == grid.size


def test_the_main_job_keeps_every_count_even_from_32_bit_arrays():
    built = chessboard(60, 60, 15, 15)
    narrow = built.ring_lengths.astype(np.int32), built.ring_zones.astype(np.int32)
    zones = Zones(built.vertices, *narrow, built.values)
    surface = pycnophylactic(zones, Grid(0, 0, 1, np.int32(900), np.int32(900)), tolerance=0.1)
    totals = surface.counts.reshape(60, 15, 60, 15).sum(axis=(1, 3))
    assert totals.ravel() == pytest.approx(zones.values, rel=1e-9)


def test_a_grid_of_32_bit_sides_is_still_seen_to_be_too_large():
    with pytest.raises(ValueError, match="4,294,967,296 cells"):
        Grid(0, 0, 1, np.int32(65_536), np.int32(65_536))


def test_dots_stay_in_their_zones_on_a_tall_grid():
    zones = chessboard(1, SIDE**2, height=1.5)
    grid = Grid.covering(zones, 0.9)
    zone, points = DotScatterer(zones, grid).scatter(
        np.ones(len(zones), dtype=int), np.ones(grid.shape), np.random.default_rng(0), Progress()
    )
    assert np.array_equal(-points[:, 1] // 1.5, zone)
    assert ((points[:, 0] > 0) & (points[:, 0] < 1)).all()


@pytest.mark.skipif(np.dtype(int).itemsize > 4, reason="slow, and only 32 bits can overflow")
def test_kriging_of_many_zones_is_as_sure_everywhere_inland(monkeypatch):
    # Under Wine, threads that hand over many small jobs take several times as long.
    monkeypatch.setattr(threads, "WORKERS", 1)
    zones, grid = chessboard(SIDE, SIDE, 2, 1), Grid(0, 0, 1, SIDE, 2 * SIDE)
    kriged = area_to_point_kriging(
        zones, grid, model=2, sill=7.0, range=6.0, allow_negative=True, with_uncertainty=True
    )
    assert kriged.surface.counts.reshape(-1, 2).sum(axis=1) == pytest.approx(zones.values)
    # Every inland cell has the same geometry around it, and the variance depends on that alone.
    inland = kriged.deviations[10:-10, 10:-10]
    assert inland.min() > 0.5
    assert inland.max() < 1.02 * inland.min()
