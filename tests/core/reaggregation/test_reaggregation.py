"""Counts moved to other zones through an overlay, and the scores of the methods that split them."""

import numpy as np
import pytest

from isopleth.core import (
    Grid,
    Zones,
    area_to_point_kriging,
    cartogram_density,
    dasymetric,
    pycnophylactic,
)
from isopleth.core.ancillary import GriddedLayers
from isopleth.core.geometry import ANY_TARGET, NO_TARGET
from isopleth.core.gridding import GridOptions
from isopleth.core.reaggregation import Accuracy, Method, Overlay, split_counts
from isopleth.core.support import Progress
from support.shapes import box

NAN = np.nan


def strips(pieces, target_count):
    """An overlay on 2 by 12 unit cells, from (west, east, source, target, whether a tile)."""
    west, east, sources, targets, tiles = map(np.array, zip(*pieces))
    zones = Zones.from_rings([[box(w, 0, e, 2)] for w, e in zip(west, east)], np.zeros(len(west)))
    return Overlay(
        zones, sources, targets, tiles, zones.areas(), sources.max() + 1, target_count, GRID
    )


GRID = Grid(0, 2, 1, 2, 12)
SOURCES = Zones.from_rings([[box(west, 0, west + 4, 2)] for west in (0, 4, 8)], [0, 0, 0])
# Target 1 straddles two sources, the far east is in no target, and target 3 touches nothing.
OVERLAY = strips(
    [
        (0, 1.5, 0, 0, True),
        (1.5, 4, 0, 1, True),
        (4, 8, 1, 1, True),
        (8, 11, 2, 2, True),
        (11, 12, 2, NO_TARGET, True),
    ],
    target_count=4,
)
COUNTS = np.array([80.0, 40, 16])


def columns(*values):
    return np.array([values] * 2, dtype=float)


def exactly(values):
    return pytest.approx(values, abs=1e-9, nan_ok=True)


def test_counts_are_split_by_area_and_gathered_by_target():
    amounts = OVERLAY.split(COUNTS, None)
    assert amounts == exactly([30, 50, 40, 12, 4])
    assert OVERLAY.gather(amounts) == exactly([30, 90, 12, NAN])
    assert OVERLAY.unallocated(amounts) == exactly(4)


def test_counts_follow_a_raster_and_area_where_it_is_zero():
    raster = columns(1, 2, 3, 4, 0, 0, 0, 0, 0, 0, 1, 3)
    assert OVERLAY.split(COUNTS, raster) == exactly([16, 64, 40, 4, 12])


def test_a_signed_surface_is_integrated_and_its_shortfall_follows_the_weights():
    surface = columns(-3, -2, 2, 3, 0, 0, 0, 0, 1, 1, 1, 1)
    weights = columns(1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 1)
    amounts = OVERLAY.split_signed(np.array([0.0, -5, 10]), surface, weights)
    assert amounts == exactly([-8, 8, -5, 6, 4])


def test_a_missing_count_leaves_the_other_sources_in_a_target():
    counts = np.array([NAN, 40, 16])
    assert OVERLAY.gather(OVERLAY.split(counts, None)) == exactly([NAN, 40, 12, NAN])
    assert OVERLAY.partial_targets(counts).tolist() == [0, 1]
    assert OVERLAY.partial_targets(np.array([1, 1, NAN])).tolist() == [2]


def test_levels_are_averaged_by_weight_or_else_by_area():
    levels, weights = np.array([10.0, 23, 7]), np.array([1.0, 12, 1, 0, 5])
    assert OVERLAY.average(levels, weights) == exactly([10, 11, 7, NAN])
    assert OVERLAY.average(levels, np.zeros(5)) == exactly([10, 18, 7, NAN])
    assert OVERLAY.average(np.array([NAN, 23, 7]), weights) == exactly([NAN, 23, 7, NAN])


def test_overlapping_targets_each_count_in_full():
    pieces = [(0, 3, 0, 0), (1, 3, 0, 1), (0, 3, 0, ANY_TARGET), (3, 4, 0, NO_TARGET)]
    overlay = strips([(*piece, piece[3] < 0) for piece in pieces], 2)
    amounts = overlay.split(np.array([80.0]), None)
    assert overlay.gather(amounts) == exactly([60, 40])
    assert overlay.unallocated(amounts) == exactly(20)


def test_whole_numbers_add_up_within_each_source():
    overlay = strips([(west, west + 1, west // 3, west, True) for west in range(6)], 7)
    rounded = overlay.whole_numbers(np.array([0.3, 0.4, 0.3, 0.7, 0.6, 0.7, NAN]))
    assert (rounded[:3].sum(), rounded[3:6].sum()) == (1, 2)
    assert set(rounded[:6]) == {0, 1}
    assert np.isnan(rounded[6])


CELLS = strips([(west, west + 1, west // 4, west, True) for west in range(12)], 12)
WEIGHTS = columns(1, 0, 2, 1, 3, 1, 1, 0, 1, 1, 2, 2)
SURFACES = {
    Method.PYCNOPHYLACTIC: lambda zones: pycnophylactic(zones, GRID).counts,
    Method.AREA_WEIGHTING: lambda zones: np.ones(GRID.shape),
    Method.CARTOGRAM: lambda zones: cartogram_density(zones, GRID).surface.counts,
    Method.KRIGING: lambda zones: area_to_point_kriging(zones, GRID).surface.counts,
    Method.BEST_ESTIMATE: lambda zones: dasymetric(zones, GRID).surface.counts,
}


def on_grid(grid, weights=None):
    return GriddedLayers(GridOptions().on_ground(grid), weights=weights)


def split(counts, method, weights=None):
    """The amount in each column of cells, with a row for each source."""
    made = split_counts(
        CELLS, SOURCES, np.array(counts, dtype=float), method, on_grid(GRID, weights), Progress()
    )
    return made.amounts.reshape(3, 4)


def in_proportion_to(raster):
    sizes = raster.sum(axis=0).reshape(3, 4)
    return COUNTS[:, None] * sizes / sizes.sum(axis=1, keepdims=True)


@pytest.mark.parametrize("method", Method)
def test_each_method_splits_by_its_own_surface(method):
    surface = SURFACES[method](SOURCES.with_values(COUNTS))
    assert split(COUNTS, method) == exactly(in_proportion_to(surface))


@pytest.mark.parametrize("method", Method)
def test_weights_steer_two_surfaces_and_multiply_the_others(method):
    zones = SOURCES.with_values(COUNTS)
    if method == Method.PYCNOPHYLACTIC:
        surface = pycnophylactic(zones, GRID, weights=WEIGHTS).counts
    elif method == Method.BEST_ESTIMATE:
        surface = dasymetric(zones, GRID, weights=WEIGHTS).surface.counts
    else:
        surface = SURFACES[method](zones) * WEIGHTS
    assert split(COUNTS, method, WEIGHTS) == exactly(in_proportion_to(surface))


@pytest.mark.parametrize("method", [method for method in Method if method.takes_negative_counts])
def test_signed_counts_add_up_even_to_zero(method):
    amounts = split([40, 0, -40], method)
    assert amounts.sum(axis=1) == exactly([40, 0, -40])
    if method != Method.AREA_WEIGHTING:
        assert amounts[1, 0] > 0 > amounts[1, -1]


def test_a_missing_count_is_no_zero_to_slope_towards():
    amounts = split([40, 40, NAN], Method.PYCNOPHYLACTIC)
    assert amounts.ravel() == exactly([10] * 8 + [NAN] * 4)


@pytest.mark.parametrize("method", Method)
def test_counts_that_are_all_zero_or_missing_need_no_surface(method):
    assert split([0, NAN, 0], method).sum(axis=1) == exactly([0, NAN, 0])


def test_a_piece_in_a_cell_beyond_the_surface_still_gets_its_share():
    overlay = strips([(0, 3, 0, 0, True), (3, 3.2, 0, 1, True)], 2)
    source = Zones.from_rings([[box(0, 0, 3.2, 2)]], [0])
    method = Method.PYCNOPHYLACTIC
    made = split_counts(
        overlay, source, np.array([32.0]), method, on_grid(overlay.grid), Progress()
    )
    assert made.amounts == exactly([30, 2])


def test_seven_people_moved_out_of_fifty_are_fourteen_percent_misplaced():
    accuracy = Accuracy.of(np.array([17.0, 17, 11, 5]), np.array([10.0, 20, 15, 5]))
    assert accuracy.misplaced_pct == pytest.approx(14)
    assert accuracy.rmse == pytest.approx(np.sqrt((49 + 9 + 16) / 4))
    assert accuracy.mae == pytest.approx(3.5)


def test_signed_counts_are_scored_against_their_sizes():
    assert Accuracy.of(np.array([8.0, -8]), np.array([10.0, -10])).misplaced_pct == 10
