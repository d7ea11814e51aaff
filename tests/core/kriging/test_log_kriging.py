"""Kriging of skewed densities: the logarithmic scale, and the linear scale's outer edge."""

from functools import cache

import numpy as np
import pytest
from scipy import stats

from isopleth.core import Grid, InputError, Model, Zones, area_to_point_kriging
from isopleth.core.gridding import label_cells
from support.dense_kriging import gaussian_fields
from support.shapes import box, carolina, rough_zoning

SIDE, ZONE = 48, 8
GRID = Grid(0, 0, 1, SIDE, SIDE)


def squares(counts, side=ZONE):
    outlines = [[box(x, -y - 1, x + 1, -y) * side] for y, x in np.ndindex(np.shape(counts))]
    return Zones.from_rings(outlines, np.ravel(counts))


def block_sums(rasters, side):
    *others, rows, columns = rasters.shape
    return rasters.reshape(*others, rows // side, side, columns // side, side).sum(axis=(-3, -1))


@cache
def cities():
    return np.exp(1.3 * gaussian_fields(SIDE, 40, 4, seed=2))


def test_simulations_hold_the_truth_and_deviations_follow_the_errors():
    covered, correlations = [], []
    for truth in cities():
        zones = squares(block_sums(truth, ZONE))
        kriged = area_to_point_kriging(
            zones, GRID, scale="logarithmic", realisations=39, with_uncertainty=True
        )
        assert min(kriged.simulations.min(), kriged.surface.counts.min()) > 0
        totals = block_sums(kriged.simulations, ZONE).reshape(39, -1)
        assert totals == pytest.approx(np.tile(zones.values, (39, 1)), rel=1e-9)
        simulated, true = block_sums(kriged.simulations, 2), block_sums(truth, 2)
        covered.append(np.mean((simulated.min(axis=0) <= true) & (true <= simulated.max(axis=0))))
        errors = np.abs(kriged.surface.counts - truth)
        correlations.append(stats.spearmanr(kriged.deviations.ravel(), errors.ravel())[0])
    assert 0.9 < np.mean(covered) < 0.995
    assert min(correlations) > 0.4


def test_the_deviation_is_that_of_the_simulations():
    zones = squares(block_sums(cities()[0] ** 0.3, ZONE))
    options = {"model": 2, "sill": 0.2, "range": 30.0, "with_uncertainty": True}
    kriged = area_to_point_kriging(zones, GRID, scale=1, realisations=200, **options)
    ratios = kriged.simulations.std(axis=0) / kriged.deviations
    assert np.percentile(ratios, [5, 95]) == pytest.approx([1, 1], abs=0.17)


def test_small_differences_give_the_linear_surface():
    zones = squares(100 + np.random.default_rng(0).normal(size=(6, 6)))
    linear, logarithmic = (
        area_to_point_kriging(zones, GRID, model=2, range=20.0, scale=scale).surface.counts
        for scale in (0, 1)
    )
    assert logarithmic == pytest.approx(linear, abs=0.05 * linear.std())


def test_the_logarithms_variogram_does_not_depend_on_units():
    counts = block_sums(cities()[0], ZONE)
    options = {"scale": 1, "with_uncertainty": True}
    small = area_to_point_kriging(squares(counts), GRID, **options)
    large = area_to_point_kriging(squares(counts * 7, 80), Grid(0, 0, 10, SIDE, SIDE), **options)
    assert large.variogram.sill == pytest.approx(small.variogram.sill)
    assert large.deviations == pytest.approx(7 * small.deviations)
    densest = np.log(7 * counts.max() / 80**2)
    assert large.diagnostics.observed.max() == pytest.approx(densest)


def test_the_sample_has_no_seams_and_no_empty_land():
    zones = carolina()[0]
    grid = Grid.covering(zones, 2000)
    logarithms = np.log(area_to_point_kriging(zones, grid, scale=1).surface.counts)
    labels = label_cells(zones, grid).zones
    steps = np.abs(np.diff(logarithms, axis=1))
    beside = (steps[:, 2:] + steps[:, :-2]) / 2
    border = (labels[:, 1:] != labels[:, :-1])[:, 1:-1] & np.isfinite(beside + steps[:, 1:-1])
    assert np.median(steps[:, 1:-1][border]) < 1.5 * np.median(beside[border])


def test_a_zero_edge_thins_out_toward_the_outside():
    counts = area_to_point_kriging(
        squares([[50.0]], SIDE), GRID, scale=1, boundary=1
    ).surface.counts
    assert 0 < counts[24, 0] < 0.2 * counts[24, 24]


@pytest.mark.parametrize("seed", range(10))
def test_rough_zonings_keep_totals(seed):
    polygons, counts = rough_zoning(seed, count=[25, 4, 60][seed % 3])
    zones = Zones.from_rings(polygons, counts)
    options = {"model": seed % 5, "boundary": seed // 5, "with_uncertainty": True}
    grid = Grid.covering(zones, [1.5, 7][seed % 2])
    kriged = area_to_point_kriging(zones, grid, scale=1, realisations=1, **options)
    assert kriged.surface.zone_totals == pytest.approx(counts, rel=1e-9, abs=0)
    assert np.nansum(kriged.simulations) == pytest.approx(counts.sum(), rel=1e-9)
    assert np.array_equal(np.isfinite(kriged.deviations), np.isfinite(kriged.surface.counts))


@pytest.mark.parametrize("counts", [[[0, 0]], [[0, 5]], [[5, 5]]])
def test_empty_zones_stay_empty_and_the_others_are_even(counts):
    kriged = area_to_point_kriging(squares(counts), Grid(0, 0, 1, 8, 16), scale=1, realisations=1)
    assert block_sums(kriged.simulations[0], 8) == pytest.approx(np.array(counts))
    assert (kriged.surface.counts > 0).sum() == 64 * np.count_nonzero(counts)


def test_a_negative_count_has_no_logarithm():
    with pytest.raises(InputError, match="linear scale"):
        area_to_point_kriging(
            squares([[-1, 5]]), Grid(0, 0, 1, 8, 16), scale=1, allow_negative=True
        )


def test_a_few_cities_raise_no_rim_along_the_edge_of_empty_country():
    random = np.random.default_rng(0)
    counts = random.uniform(0.8, 1.2, (12, 12))
    counts[8:11:2, 1::3] = 300
    kriged = area_to_point_kriging(squares(counts, 4), GRID)
    assert kriged.is_too_skewed
    assert kriged.variogram.model == Model.DE_WIJS
    edge, behind = kriged.surface.counts[[0, 2]].mean(axis=1)
    rimmed = area_to_point_kriging(squares(counts, 4), GRID, model=3, range=4.0).surface.counts
    assert rimmed[0].mean() > 20 * rimmed[2].mean()
    assert edge < 3 * behind


def test_even_densities_are_not_called_skewed():
    counts = np.random.default_rng(0).normal(100, 20, (6, 6))
    assert not area_to_point_kriging(squares(counts), GRID).is_too_skewed


def test_a_zone_smaller_than_a_cell_neither_adds_doubt_nor_hides_it():
    speck, island = box(1.1, -1.2, 1.2, -1.1), box(20.1, -1.2, 20.2, -1.1)
    hosts = [[box(0, -8, 8, 0), speck], [box(8, -8, 16, 0)]]
    zones = Zones.from_rings([*hosts, [speck], [island]], [10, 30, 400, 60])
    options = {"scale": 1, "with_uncertainty": True, "realisations": 99}
    kriged = area_to_point_kriging(zones, Grid(0, 0, 1, 8, 21), **options)
    assert kriged.deviations[1, 20] == 0
    assert 0.5 < kriged.deviations[1, 1] / kriged.simulations[:, 1, 1].std() < 2
