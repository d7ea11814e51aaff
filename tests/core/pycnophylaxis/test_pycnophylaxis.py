"""What happens to counts in awkward zones, and the function's contract."""

import numpy as np
import pytest

from isopleth.core import Cancelled, Grid, InputError, Smoothness, Zones, pycnophylactic
from isopleth.core.support import Progress
from support.oracle import brute_force_labels
from support.shapes import box, carolina, land_cover, lattice, rough_zoning


def surface_of(polygons, counts, cell_size=1, **options):
    zones = Zones.from_rings(polygons, counts)
    return pycnophylactic(zones, Grid.covering(zones, cell_size), **options)


@pytest.mark.parametrize("smoothness", Smoothness)
def test_an_island_gets_its_share_by_cells(smoothness):
    zones, grid = lattice("2211.1 2211.1", (60, 400))
    counts = pycnophylactic(zones, grid, smoothness=smoothness).counts
    assert counts[:, 5] == pytest.approx([10, 10])
    assert counts[:, 2:4].sum() == pytest.approx(40)


def test_an_island_gets_its_share_by_weight():
    zones, grid = lattice("11.1", (60,))
    counts = pycnophylactic(zones, grid, weights=np.array([[1, 1, 9, 4]])).counts
    assert counts[0] == pytest.approx([10, 10, np.nan, 40], nan_ok=True)


def test_a_small_zone_goes_to_the_cells_that_it_overlaps():
    surface = surface_of([[box(0, 0, 2, 1)], [box(1.9, 0.1, 2.3, 0.2)]], [10, 8])
    assert surface.counts[0] == pytest.approx([5, 5 + 2, 6])
    assert list(surface.small_zones) == [1]
    assert surface.zone_totals == pytest.approx([10, 8])


def test_a_grid_coarser_than_every_zone_keeps_the_total():
    surface = surface_of([[box(1, 1, 2, 2)], [box(2, 1, 3, 2)]], [3, 4], cell_size=1000)
    assert surface.counts.tolist() == [[pytest.approx(7)]]


def test_a_zone_thinner_than_rounding_keeps_its_count():
    hair = np.array([(5.2, 0.7), (5.3, 0.8), (5.3, 0.8 + 1e-14)])
    surface = surface_of([[box(0, 0, 2, 1)], [hair]], [10, 8])
    assert surface.counts[0, 5] == pytest.approx(8)


def test_duplicate_zones_add_up():
    surface = surface_of([[box(0, 0, 2, 2)], [box(0, 0, 2, 2)]], [4, 8])
    assert surface.counts == pytest.approx(np.full((2, 2), 3))
    assert list(surface.overlapping_zones) == [0, 1]


def test_a_mostly_hidden_zone_is_not_squeezed_into_what_shows():
    surface = surface_of([[box(0, 0, 10, 1)], [box(0, 0, 9, 1)]], [100, 90])
    assert surface.counts[0] == pytest.approx([20] * 9 + [10])


def test_zero_weights_get_nobody_and_a_weightless_zone_falls_back():
    zones, grid = lattice("111222", (30, 30))
    surface = pycnophylactic(zones, grid, weights=np.array([[5, np.nan, 5, 0, 0, 0]]))
    assert surface.counts[0, 1] == 0
    assert surface.counts[0, 3:].sum() == pytest.approx(30)
    assert list(surface.unweighted_zones) == [1]


@pytest.mark.parametrize("smoothness", Smoothness)
@pytest.mark.parametrize("count", [0, 1e-200, 7, 1e200])
def test_equal_densities_stay_flat_at_any_scale(smoothness, count):
    polygons = [[box(0, 0, 40, 90)], [box(40, 0, 120, 90)]]
    surface = surface_of(polygons, [count, 2 * count], smoothness=smoothness)
    assert surface.counts == pytest.approx(np.full((90, 120), count / 3600), rel=1e-4, abs=0)
    assert surface.converged


@pytest.mark.parametrize("smoothness", Smoothness)
def test_a_tiny_count_beside_a_huge_one_is_kept(smoothness):
    polygons = [[box(0, 0, 40, 50)], [box(40, 0, 80, 50)]]
    counts = surface_of(polygons, [1e10, 1e-3], smoothness=smoothness).counts
    assert counts[:, 40:].sum() == pytest.approx(1e-3, rel=1e-9, abs=0)


def test_an_even_rate_stays_even_up_to_a_zero_density_edge():
    births = carolina()[0]
    deaths = births.with_values(births.values / 500)
    grid = Grid.covering(births, 30_000)
    surface = pycnophylactic(deaths, grid, denominator=births.values, boundary=1)
    assert len(surface.small_zones)
    assert surface.rates[~np.isnan(surface.counts)] == pytest.approx(0.002, rel=1e-6)


@pytest.mark.parametrize("seed", range(24))
def test_random_zonings_keep_totals_in_any_feature_order(seed):
    polygons, counts = rough_zoning(seed)
    zones = Zones.from_rings(polygons, counts)
    grid = Grid.covering(zones, [1.3, 4, 15][seed % 3])
    options = {
        "smoothness": seed % 2,
        "boundary": seed // 2 % 2,
        "weights": land_cover(grid.shape, seed) if seed // 4 % 2 else None,
    }
    surface = pycnophylactic(zones, grid, **options)
    assert surface.converged
    assert np.nanmin(surface.counts) >= 0
    assert surface.total == pytest.approx(counts.sum(), rel=1e-9)
    assert surface.zone_totals == pytest.approx(counts, rel=1e-9)
    assert not np.isnan(surface.counts[brute_force_labels(polygons, grid) >= 0]).any()

    order = np.random.default_rng(seed).permutation(len(counts))
    shuffled = pycnophylactic(zones.select(order), grid, **options).counts
    assert shuffled == pytest.approx(surface.counts, abs=1e-4 * np.nanmax(shuffled), nan_ok=True)


@pytest.mark.parametrize("smoothness", Smoothness)
def test_an_unreachable_tolerance_is_reported_and_totals_still_hold(smoothness):
    zones = carolina()[0]
    surface = pycnophylactic(
        zones, Grid.covering(zones, 10_000), smoothness=smoothness, tolerance=1e-30
    )
    assert not surface.converged
    assert surface.distance < 1e-6
    assert surface.max_zone_error < 1e-9


@pytest.mark.parametrize("smoothness", Smoothness)
def test_progress_rises_to_one_and_can_cancel(smoothness):
    zones = carolina()[0]
    grid = Grid.covering(zones, 4000)
    seen = []
    pycnophylactic(zones, grid, smoothness=smoothness, progress=seen.append)
    assert seen == sorted(seen)
    assert (seen[0], seen[-1]) == (0, 1)
    assert len(set(seen)) > 4
    with pytest.raises(Cancelled):
        pycnophylactic(zones, grid, smoothness=smoothness, progress=lambda done: done > 0.3)


@pytest.mark.parametrize(
    ("counts", "options", "cause"),
    [
        ((1, -9999), {}, "-9999.*allow_negative"),
        ((1, 2), {"tolerance": 0}, "tolerance"),
        ((1, 2), {"weights": np.ones((2, 2))}, "shape"),
        ((1, 2), {"weights": np.array([[1, -3]])}, "-3"),
        ((1, 2), {"coast": np.ones((2, 2))}, "shape"),
        ((1, 2), {"denominator": [5, 0]}, "Zone 1.*denominator of 0"),
        ((1, 2), {"denominator": [5, -1]}, "negative denominator"),
    ],
)
def test_bad_arguments_name_their_cause(counts, options, cause):
    with pytest.raises(InputError, match=cause):
        pycnophylactic(*lattice("12", counts), **options)


def test_a_grid_that_would_cut_people_off_is_refused():
    zones, _ = lattice("12", (1, 2))
    with pytest.raises(InputError, match="does not cover zone 1"):
        pycnophylactic(zones, Grid(0, 0, 1, 1, 1))


def test_parts_of_a_progress_bar_report_their_place_in_the_whole():
    seen = []
    middle = Progress(seen.append).part(0.2, 0.6)
    for _, half in middle.each("ab"):
        half(0.5)
        half(1.0)
    assert seen == pytest.approx([0.3, 0.4, 0.5, 0.6])


@pytest.mark.parametrize("unit", [1e-3, 1, 255])
def test_a_weightless_zone_makes_no_pit_or_peak_in_any_unit_of_weight(unit):
    zones, grid = lattice("111222333", (30, 30, 30))
    weights = unit * np.array([[2, 2, 2, 0, 0, 0, 2, 2, 2]])
    assert pycnophylactic(zones, grid, weights=weights).counts == pytest.approx(10, rel=1e-3)
