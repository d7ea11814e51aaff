"""Area-to-point and Poisson kriging."""

from functools import cache

import numpy as np
import pytest

from isopleth.core import (
    Grid,
    InputError,
    Model,
    Zones,
    area_to_point_kriging,
    poisson_kriging,
    pycnophylactic,
)
from isopleth.core.kriging import system, uncertainty
from support.dense_kriging import gaussian_fields, krige
from support.oracle import brute_force_labels
from support.shapes import carolina, land_cover, rough_zoning, voronoi


@cache
def zoning(count, side, seed=0, dropped=0):
    """Zones on unit cells that each hold a cell, with skewed counts, and their labels."""
    random = np.random.default_rng(seed)
    cells = random.choice(side**2, count, replace=False)
    sites = np.column_stack(np.divmod(cells, side)) + random.uniform(0.4, 0.6, (count, 2))
    polygons = voronoi(sites, side)[dropped:]
    grid = Grid(0, side, 1, side, side)
    labels = brute_force_labels(polygons, grid)
    sizes = np.bincount(labels[labels >= 0])
    return (
        Zones.from_rings(polygons, sizes * random.lognormal(2, 0.5, len(sizes))),
        grid,
        labels,
        sizes,
    )


def sums(labels, raster):
    return np.bincount(labels[labels >= 0], raster[labels >= 0])


@pytest.mark.parametrize("iterative", [False, True])
@pytest.mark.parametrize("boundary", [0, 1])
@pytest.mark.parametrize(("model", "nugget"), [(1, 0), (1, 2), (2, 0), (3, 1), (4, 0.5)])
def test_matches_a_dense_system(monkeypatch, model, nugget, boundary, iterative):
    if iterative:
        monkeypatch.setattr(system, "_EXACT_SUPPORTS", 0)
    zones, grid, labels, sizes = zoning(22, 24, dropped=2)
    options = {"model": model, "sill": 7.0, "range": 6.0, "nugget": nugget, "boundary": boundary}
    kriged = area_to_point_kriging(
        zones, grid, allow_negative=True, with_uncertainty=True, **options
    )
    reach = np.sqrt(sizes.min()) / 10 if model == 1 else 6
    prediction, variance, _ = krige(
        labels, zones.values / sizes, (model, 7, reach, nugget), bool(boundary)
    )
    assert kriged.surface.counts == pytest.approx(prediction, abs=1e-6, nan_ok=True)
    assert kriged.deviations**2 == pytest.approx(variance, abs=1e-6, nan_ok=True)


@pytest.mark.parametrize(("model", "boundary"), [(1, 0), (2, 1)])
def test_variances_from_near_zones_are_only_slightly_larger(monkeypatch, model, boundary):
    zones, grid, _, _ = zoning(90, 70, dropped=3)
    options = {
        "model": model,
        "sill": 7.0,
        "range": 20.0,
        "boundary": boundary,
        "with_uncertainty": True,
    }
    exact = area_to_point_kriging(zones, grid, **options)
    monkeypatch.setattr(uncertainty, "_EXACT_SUPPORTS", 0)
    near = area_to_point_kriging(zones, grid, **options)
    ratios = (near.deviations / exact.deviations)[np.isfinite(exact.deviations)]
    assert ratios.min() > 1 - 1e-9
    assert np.median(ratios) < 1.01
    assert np.corrcoef(near.diagnostics.left_out, exact.diagnostics.left_out)[0, 1] > 0.9


def test_leaving_a_zone_out_matches_kriging_without_it():
    zones, grid, labels, _ = zoning(22, 24)
    options = {
        "model": 2,
        "sill": 7.0,
        "range": 9.0,
        "with_uncertainty": True,
        "allow_negative": True,
    }
    found = area_to_point_kriging(zones, grid, **options).diagnostics
    noise = np.where(np.arange(22) == 5, 1e9, 0)
    prediction, _, variances = krige(labels, found.observed, (2, 7, 9), noise=noise)
    assert found.left_out[5] == pytest.approx(prediction[labels == 5].mean(), rel=1e-6)
    assert found.left_out_deviations[5] ** 2 == pytest.approx(variances[5], rel=1e-6)


def test_alpha_follows_the_papers_equation_9():
    zones, grid, _, sizes = zoning(22, 24)
    alpha = np.var(zones.values / sizes, ddof=1) / np.log(24**2 / sizes).mean() / 3
    assert area_to_point_kriging(zones, grid, model=1).variogram.sill == pytest.approx(alpha)


def test_the_fit_recovers_the_range_and_its_intervals_cover():
    zones, grid, labels, _ = zoning(140, 56)
    ranges, covered = [], []
    for field in gaussian_fields(56, 14, 14, seed=1):
        kriged = area_to_point_kriging(
            zones.with_values(sums(labels, field)),
            grid,
            model=2,
            allow_negative=True,
            with_uncertainty=True,
        )
        ranges.append(kriged.variogram.range)
        covered.append(np.mean(np.abs(kriged.surface.counts - field) <= 1.96 * kriged.deviations))
    assert np.mean(ranges) == pytest.approx(14, rel=0.2)
    assert 0.92 <= np.mean(covered) <= 0.98


@pytest.mark.parametrize("model", [1, 2, 3])
def test_simulations_keep_counts_and_have_the_kriged_mean_and_variance(model):
    zones, grid, labels, _ = zoning(8, 14)
    options = {
        "model": model,
        "sill": 4.0,
        "range": 9.0,
        "allow_negative": True,
        "with_uncertainty": True,
    }
    kriged = area_to_point_kriging(zones, grid, realisations=300, **options)
    assert all(
        sums(labels, one) == pytest.approx(zones.values, rel=1e-9) for one in kriged.simulations
    )
    scores = (kriged.simulations - kriged.surface.counts) / kriged.deviations
    assert np.abs(scores.mean(axis=0)).max() < 4.5 / 300**0.5
    assert scores.std() == pytest.approx(1, abs=0.03)


def test_de_wijs_is_close_to_toblers_surface_and_the_lift_leaves_no_seams():
    zones, rings = carolina()
    grid = Grid.covering(zones, 2000)
    counts, labels = (
        area_to_point_kriging(zones, grid, model=1).surface.counts,
        brute_force_labels(rings, grid),
    )
    inside = labels >= 0
    assert np.corrcoef(counts[inside], pycnophylactic(zones, grid).counts[inside])[0, 1] > 0.97
    assert sums(labels, counts) == pytest.approx(zones.values, rel=1e-9)
    assert counts[inside].min() == 0
    steps = np.abs(np.diff(counts, axis=1))
    beside = (steps[:, 2:] + steps[:, :-2]) / 2
    border = (labels[:, 1:] != labels[:, :-1])[:, 1:-1] & np.isfinite(beside + steps[:, 1:-1])
    assert steps[:, 1:-1][border].mean() < 1.15 * beside[border].mean()


@pytest.mark.parametrize("cell_size", [4000, 20_000])
def test_an_ill_conditioned_gaussian_is_stabilised(cell_size):
    zones = carolina()[0]
    grid = Grid.covering(zones, cell_size)
    kriged = area_to_point_kriging(
        zones, grid, model=Model.GAUSSIAN, range=600_000, allow_negative=True
    )
    assert kriged.variogram.rough_share > 0
    assert np.nanmax(np.abs(kriged.surface.density)) < 3 * (zones.values / zones.areas()).max()
    assert kriged.surface.max_zone_error < 1e-9


@pytest.mark.parametrize("seed", range(15))
def test_rough_zonings_keep_totals_and_stay_above_zero(seed):
    polygons, counts = rough_zoning(seed, count=[25, 4, 60][seed % 3])
    zones = Zones.from_rings(polygons, counts)
    grid = Grid.covering(zones, [1.5, 7][seed % 2])
    kriged = area_to_point_kriging(
        zones, grid, model=seed % 5, boundary=seed // 5 % 2, realisations=1
    )
    assert kriged.surface.zone_totals == pytest.approx(counts, rel=1e-9, abs=0)
    for raster in kriged.surface.counts, kriged.simulations:
        assert np.nanmin(raster) >= 0
        assert np.nansum(raster) == pytest.approx(counts.sum(), rel=1e-9)


@pytest.mark.parametrize(("count", "level"), [(1, 3), (22, 3), (22, 0)])
def test_equal_densities_stay_flat(count, level):
    zones, grid, _, sizes = zoning(count, 24)
    kriged = area_to_point_kriging(zones.with_values(level * sizes), grid, with_uncertainty=True)
    assert kriged.surface.counts == pytest.approx(np.full(grid.shape, level))
    assert kriged.deviations.max() < 1e-4


@pytest.mark.parametrize(
    ("cell_size", "options", "cause"),
    [
        (120, {}, "at most 12000000 cells"),
        (1000, {"realisations": 999}, "not 999"),
        (9000, {"sill": 0}, "sill"),
    ],
)
def test_what_is_past_a_limit_is_refused(cell_size, options, cause):
    with pytest.raises(InputError, match=cause):
        area_to_point_kriging(carolina()[0], Grid.covering(carolina()[0], cell_size), **options)


def test_poisson_kriging_matches_a_dense_system():
    zones, grid, labels, _ = zoning(22, 24, dropped=2)
    people, weights = np.round(zones.values * 20), land_cover(grid.shape) + 0.1
    cases = np.random.default_rng(0).poisson(people * 0.01)
    found = poisson_kriging(
        zones.with_values(cases), grid, people, model=3, sill=4e-6, range=9, weights=weights
    )
    noise = cases.sum() / people.sum() / people
    risk, variance, zone_variance = krige(
        labels, cases / people, (3, 4e-6, 9), False, weights, noise
    )
    assert found.risk == pytest.approx(risk, rel=1e-6, nan_ok=True)
    assert found.deviations**2 == pytest.approx(variance, rel=1e-6, nan_ok=True)
    assert found.zone_deviations**2 == pytest.approx(zone_variance, rel=1e-6)
    assert found.zone_risks == pytest.approx(sums(labels, risk * weights) / sums(labels, weights))


def test_poisson_kriging_beats_raw_rates():
    zones, grid, labels, sizes = zoning(120, 44)
    random, raw, filtered = np.random.default_rng(2), [], []
    for field in gaussian_fields(44, 25, 4, seed=3):
        truth = sums(labels, 0.005 * np.exp(0.4 * field)) / sizes
        people = np.round(random.lognormal(7, 1, 120))
        cases = random.poisson(truth * people)
        found = poisson_kriging(zones.with_values(cases), grid, people)
        assert min(found.risk.min(), found.deviations.min()) >= 0
        raw.append(np.mean((cases / people - truth) ** 2))
        filtered.append(np.mean((found.zone_risks - truth) ** 2))
    assert np.mean(filtered) < 0.4 * np.mean(raw)
