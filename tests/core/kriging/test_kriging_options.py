"""Area-to-point kriging with points, weights, a coast, means and a maximum."""

from functools import cache
from itertools import product

import numpy as np
import pytest
from scipy import optimize

from isopleth.core import Grid, InputError, Points, Zones, area_to_point_kriging
from isopleth.core.kriging import areal_data, system, uncertainty
from support.dense_kriging import gaussian_fields, krige
from support.oracle import brute_force_labels, roughness_matrix
from support.shapes import box, voronoi


@cache
def zoning(count, side, dropped=0):
    """Polygons on unit cells, their grid and their labels."""
    random = np.random.default_rng(1)
    cells = random.choice(side**2, count, replace=False)
    sites = np.column_stack(np.divmod(cells, side)) + random.uniform(0.4, 0.6, (count, 2))
    polygons, grid = voronoi(sites, side)[dropped:], Grid(0, side, 1, side, side)
    return polygons, grid, brute_force_labels(polygons, grid)


def sums(labels, raster):
    return np.bincount(labels[labels >= 0], raster[labels >= 0])


def sampled(truth, allowed, count):
    """A raster with the truth in some of the allowed cells, and those as points."""
    cells = np.random.default_rng(2).choice(np.flatnonzero(allowed), count, replace=False)
    known = np.full(truth.shape, np.nan)
    known.ravel()[cells] = truth.ravel()[cells]
    row, column = np.divmod(cells, truth.shape[1])
    return known, Points(
        np.column_stack([column + 0.3, len(truth) - row - 0.6]), known[row, column]
    )


def patchy(shape):
    random = np.random.default_rng(3)
    return random.uniform(0.2, 3, shape) * (random.random(shape) > 0.2)


def two_zones(values=(60, 20)):
    zones = Zones.from_rings([[box(0, 0, 3, 2)], [box(3, 0, 6, 2)]], values)
    return zones, Grid(0, 2, 1, 2, 6)


def ids(kriged):
    return {notice.id: notice.features for notice in kriged.notices}


@pytest.mark.parametrize("iterative", [False, True])
@pytest.mark.parametrize(("means", "weighted"), list(product([False, True], repeat=2)))
@pytest.mark.parametrize(("model", "nugget", "edge"), [(1, 0, 0), (2, 2, 1), (3, 0, 2), (4, 1, 2)])
def test_matches_a_dense_system(monkeypatch, model, nugget, edge, means, weighted, iterative):
    if iterative:
        monkeypatch.setattr(system, "_EXACT_SUPPORTS", 0)
    polygons, grid, labels = zoning(14, 22, dropped=2)
    level = 1 + 3 * gaussian_fields(22, 9, 1, 0)[0]
    weights = patchy(grid.shape) if weighted else np.ones(grid.shape)
    factors = np.ones(grid.shape) if means else weights
    data = sums(labels, weights * level) / sums(labels, weights)
    zones = Zones.from_rings(polygons, data if means else data * sums(labels, weights))
    known, points = sampled(level * factors, (labels >= 0) & (factors > 0), 25)
    coast = np.indices(grid.shape)[1] < 9 if edge == 2 else None
    kriged = area_to_point_kriging(
        zones,
        grid,
        model=model,
        sill=7.0,
        range=6.0,
        nugget=nugget,
        boundary=min(edge, 1),
        allow_negative=not means,
        with_uncertainty=True,
        points=points,
        weights=weights if weighted else None,
        coast=coast,
        means=means,
    )
    variogram = model, 7, kriged.variogram.range if model == 1 else 6, nugget
    shore = edge == 1 if coast is None else coast
    exact = np.where(np.isnan(known), np.nan, level)
    prediction, variance, _ = krige(labels, data, variogram, shore, weights, known=exact)
    found = kriged.surface.levels if means else kriged.surface.counts
    assert found == pytest.approx(prediction * factors, abs=1e-6, nan_ok=True)
    assert kriged.deviations**2 == pytest.approx(variance * factors**2, abs=1e-6, nan_ok=True)


def test_variances_from_near_points_are_only_slightly_larger(monkeypatch):
    polygons, grid, labels = zoning(30, 60)
    truth = 20 + np.random.default_rng(0).normal(size=grid.shape)
    _, points = sampled(truth, np.indices(grid.shape)[0] < 25, 300)
    zones = Zones.from_rings(polygons, sums(labels, truth))
    options = {"model": 2, "sill": 1.0, "range": 15.0, "points": points, "with_uncertainty": True}
    exact = area_to_point_kriging(zones, grid, **options)
    monkeypatch.setattr(uncertainty, "_EXACT_SUPPORTS", 0)
    near = area_to_point_kriging(zones, grid, **options)
    assert (near.deviations >= exact.deviations - 1e-9).all()
    ratios = near.deviations[exact.deviations > 0] / exact.deviations[exact.deviations > 0]
    assert (np.percentile(ratios, [90, 100]) < [1.03, 1.15]).all()
    errors = [each.diagnostics.of_points.root_mean_square_error for each in (near, exact)]
    assert errors[0] == pytest.approx(errors[1], rel=0.02)


@pytest.mark.parametrize(("means", "signed"), [(False, False), (False, True), (True, True)])
def test_the_bounded_surface_is_the_optimum_of_a_quadratic_programme(means, signed):
    polygons, grid, labels = zoning(6, 11)
    weights = patchy(grid.shape) + 0.3
    factors = np.ones(grid.shape) if means else weights
    data = np.array([0.2, 9, 0.4, 3, 7, 0.1]) - (12 if means else 0)
    totals, maximum = data * sums(labels, weights), -2.7 if means else 22.0
    known, points = sampled(data[labels] * factors * (1.1 if means else 0.5), labels >= 0, 5)
    zones = Zones.from_rings(polygons, data if means else totals)
    options = {"points": points, "weights": weights, "means": means, "maximum": maximum}
    surface = area_to_point_kriging(
        zones, grid, model=2, sill=1.0, range=9.0, allow_negative=signed, **options
    ).surface
    free = krige(labels, data, (2, 1, 9), weights=weights, known=known / factors)[0].ravel()
    ceilings = (maximum / factors).ravel()
    assert (free > ceilings).any()
    assert free.min() < 0

    roughness, is_known = roughness_matrix(labels).toarray(), ~np.isnan(known.ravel())
    rows = np.vstack(
        [(labels.ravel() == np.arange(6)[:, None]) * weights.ravel(), np.eye(121)[is_known]]
    )
    right = np.append(totals, (known / factors).ravel()[is_known])
    optimum = optimize.minimize(
        lambda u: ((u - free) @ roughness @ (u - free) / 2, roughness @ (u - free)),
        free,
        jac=True,
        method="SLSQP",
        bounds=[(None if signed else 0, ceiling) for ceiling in ceilings],
        constraints={"type": "eq", "fun": lambda u: rows @ u - right, "jac": lambda u: rows},
        options={"ftol": 1e-13, "maxiter": 500},
    ).x
    found = surface.levels if means else surface.counts
    assert found.ravel() == pytest.approx(optimum * factors.ravel(), abs=1e-3)


@pytest.mark.parametrize(
    ("scale", "means", "weighted", "capped", "boundary"), list(product([0, 1], repeat=5))
)
def test_the_surface_and_each_simulation_honour_everything(
    scale, means, weighted, capped, boundary
):
    polygons, grid, labels = zoning(20, 30, dropped=3)
    weights = patchy(grid.shape) if weighted else np.ones(grid.shape)
    truth = np.exp(1.5 * gaussian_fields(30, 20, 1, 4)[0]) * (1 if means else weights)
    truth[(labels == 4) | (truth < 0.15)] = 0
    maximum = np.percentile(truth, 92) if capped else None
    truth = truth.clip(max=maximum or np.inf)
    known, points = sampled(truth, labels >= 0, 60)

    def of_zones(raster):
        return (
            sums(labels, raster * weights) / sums(labels, weights)
            if means
            else sums(labels, raster)
        )

    kriged = area_to_point_kriging(
        Zones.from_rings(polygons, of_zones(truth)),
        grid,
        scale=scale,
        boundary=boundary,
        nugget=0.05 * boundary,
        with_uncertainty=True,
        realisations=2,
        points=points,
        weights=weights if weighted else None,
        means=bool(means),
        maximum=maximum,
    )
    is_known = ~np.isnan(known)
    for raster in kriged.surface.levels if means else kriged.surface.counts, *kriged.simulations:
        assert of_zones(raster) == pytest.approx(of_zones(truth), rel=1e-9, abs=1e-12)
        assert raster[is_known] == pytest.approx(known[is_known], rel=1e-12)
        assert np.array_equal(np.isnan(raster), labels < 0)
        assert 0 <= np.nanmin(raster) <= np.nanmax(raster) <= (maximum or np.inf)
        assert means or not raster[(weights == 0) & (labels >= 0)].any()
    assert not kriged.deviations[is_known].any()
    assert (kriged.deviations[~is_known & (labels >= 0) & (truth > 0)] > 0).all()


def test_a_maximum_leaves_the_logarithmic_surface_positive():
    kriged = area_to_point_kriging(*two_zones((600, 6)), scale=1, maximum=105, realisations=3)
    assert 105 - 1e-11 < kriged.surface.counts.max() <= 105
    assert min(kriged.surface.counts.min(), kriged.simulations.min()) > 0


def test_points_reveal_a_variogram_that_one_zone_cannot():
    truth = 50 + 4 * gaussian_fields(40, 8, 1, 5)[0]
    known, points = sampled(truth, truth > 0, 400)
    zones = Zones.from_rings([[box(0, 0, 40, 40)]], [truth.mean()])
    kriged = area_to_point_kriging(
        zones, Grid(0, 40, 1, 40, 40), points=points, means=True, with_uncertainty=True
    )
    errors = (kriged.surface.levels - truth)[np.isnan(known)] / kriged.deviations[np.isnan(known)]
    assert errors.std() == pytest.approx(1, abs=0.2)
    assert kriged.diagnostics.of_points.share_within_interval == pytest.approx(0.95, abs=0.05)


def test_close_points_in_wide_zones_do_not_ring():
    zones = Zones.from_rings([[box(0, 0, 100, 100)], [box(100, 0, 200, 100)]], [10, 20])
    points = Points([(50.5, 50.5), (51.5, 50.5), (52.5, 50.5)], [5, 25, 5])
    kriged = area_to_point_kriging(zones, Grid.covering(zones, 1), points=points, means=True)
    assert 3 < kriged.surface.levels.min() < kriged.surface.levels.max() <= 25


def test_points_that_share_a_cell_or_have_none():
    zones, grid = two_zones()
    places = [(0.2, 0.2), (0.8, 0.8), (9, 1), (4.5, 0.5), (5.5, 0.5), (1.5, 1.5), (1.5, 1.5)]
    weights = np.ones(grid.shape)
    weights[1, 4:] = 0
    points = Points(places, [4, 8, 1, 3, 0, 7, 7])
    kriged = area_to_point_kriging(zones, grid, points=points, weights=weights)
    assert kriged.surface.counts[[1, 0, 1], [0, 1, 4]] == pytest.approx([6, 7, 0])
    assert ids(kriged)["points-in-one-cell"] == (0, 1)
    assert ids(kriged)["points-outside-zones"] == (2,)
    assert ids(kriged)["points-without-weight"] == (3,)


@pytest.mark.parametrize("scale", [0, 1])
def test_points_may_fill_a_zone_or_take_all_its_count(scale):
    places = [(x + 0.5, y + 0.5) for y in (1, 0) for x in range(3)] + [(5.5, 0.5)]
    points = Points(places, [5, 10, 15, 0, 10, 20, 20])
    kriged = area_to_point_kriging(
        *two_zones(), points=points, scale=scale, with_uncertainty=True, realisations=1
    )
    expected = np.array([[5, 10, 15, 0, 0, 0], [0, 10, 20, 0, 0, 20]])
    assert kriged.surface.counts == pytest.approx(expected)
    assert kriged.simulations[0] == pytest.approx(expected)
    assert not kriged.deviations[:, :3].any()


@pytest.mark.parametrize("scale", [0, 1])
@pytest.mark.parametrize(
    ("places", "values", "maximum", "message", "zones", "points"),
    [
        ([(0.5, 0.5), (4.5, 0.5)], [1, 21], None, "so high", (1,), ()),
        ([(0.5, 0.5), (4.5, 0.5)], [1, -1], None, "negative", (), (1,)),
        ([(0.5, 0.5), (4.5, 0.5)], [12, 1], 11, "above", (), (0,)),
        ([(0.5, 0.5)], [1], 11, "so low", (0,), ()),
        ([(0.5, 0.5)], [1], 9, "do not fit", (0,), ()),
        (list(product([3.5, 4.5, 5.5], [0.5, 1.5])), [3] * 6, None, "fill every", (1,), ()),
        ([(-5, 0)], [1], None, "does not overlap", (), ()),
    ],
)
def test_contradictions_are_refused(scale, places, values, maximum, message, zones, points):
    given = Points(places, values)
    with pytest.raises(InputError, match=message) as caught:
        area_to_point_kriging(*two_zones(), points=given, maximum=maximum, scale=scale)
    assert (caught.value.zones, caught.value.points) == (zones, points)


@pytest.mark.parametrize("scale", [0, 1])
def test_a_point_includes_the_count_of_a_zone_smaller_than_its_cell(scale):
    rings = [[box(0, 0, 3, 2)], [box(3, 0, 6, 2)], [box(0.1, 0.1, 0.2, 0.2)]]
    zones, grid = Zones.from_rings(rings, [60, 20, 5]), Grid(0, 2, 1, 2, 6)
    surface = area_to_point_kriging(
        zones, grid, scale=scale, points=Points([(0.5, 0.5)], [12]), maximum=12
    ).surface
    assert (surface.counts[1, 0], surface.total) == pytest.approx((12, 85))
    with pytest.raises(InputError, match="smaller than a cell"):
        area_to_point_kriging(zones, grid, scale=scale, points=Points([(0.5, 0.5)], [4]))


def test_a_negative_point_makes_means_signed():
    kriged = area_to_point_kriging(*two_zones((3, 1)), means=True, points=Points([(5, 1)], [-2]))
    assert kriged.surface.levels.min() == -2
    assert kriged.surface.levels[:, 3:].mean() == pytest.approx(1)


def test_an_island_with_no_weight_keeps_its_level_under_a_maximum():
    rings = [[box(0, 0, 3, 2)], [box(3, 0, 6, 2), box(8, 0, 9, 2)]]
    zones, grid = Zones.from_rings(rings, [60, 40]), Grid(0, 2, 1, 2, 9)
    weights = np.indices(grid.shape)[1] < 7
    levels = area_to_point_kriging(
        zones, grid, weights=weights, means=True, maximum=61
    ).surface.levels
    assert np.nanmax(levels) == 61
    assert (levels[:, 8] > 30).all()


def test_a_large_grid_changes_only_near_the_cells_over_the_maximum(monkeypatch):
    polygons, grid, labels = zoning(40, 50)
    zones = Zones.from_rings(polygons, np.append(np.random.default_rng(0).uniform(5, 7, 39), 10))
    _, points = sampled(zones.values[labels], labels >= 0, 10)

    def levels(maximum):
        options = {"means": True, "points": points, "model": 1, "maximum": maximum}
        return area_to_point_kriging(zones, grid, **options).surface.levels

    free, optimum = levels(None), levels(10.3)
    monkeypatch.setattr(areal_data, "_MOST_CELLS_TO_CHANGE_WHOLE", 0)
    near = levels(10.3)
    assert 10.3 - 1e-12 < near.max() <= 10.3
    assert sums(labels, near) == pytest.approx(sums(labels, free))
    assert np.isclose(near, free, rtol=1e-12).mean() > 0.5
    assert np.abs(near - optimum).max() < 0.1 * np.abs(free - optimum).max()


@pytest.mark.parametrize(("scale", "means"), list(product(["linear", "logarithmic"], [0, 1])))
def test_deviations_are_no_larger_than_a_maximum_allows(scale, means):
    polygons, grid, labels = zoning(6, 11)
    levels, cells = np.array([100, 95, 5, 40, 10, 70.0]), np.bincount(labels.ravel())
    zones = Zones.from_rings(polygons, levels if means else levels * cells)
    options = {"scale": scale, "means": bool(means), "maximum": 100, "with_uncertainty": True}
    kriged = area_to_point_kriging(zones, grid, **options, realisations=60)
    found = np.sqrt(sums(labels, kriged.deviations**2) / cells)
    simulated = np.sqrt(sums(labels, kriged.simulations.var(axis=0)) / cells)
    assert (found <= np.sqrt(levels * (100 - levels)) + 1e-4).all()
    assert found[0] < 1e-4
    assert (found[1:] > simulated[1:] / 2).all()
