"""The variogram that kriging fits or is given, its units, and the leave-one-out summary."""

from dataclasses import astuple

import numpy as np
import pytest

from isopleth.core import (
    Diagnostics,
    Grid,
    Model,
    Variogram,
    Zones,
    area_to_point_kriging,
    poisson_kriging,
)
from support.dense_kriging import gamma, gaussian_fields, krige
from support.shapes import box


def squares(values, side, cell_size=1.0):
    """A square zone of `side` cells for each of a 2D array of values, their grid and labels."""
    rows, columns = np.shape(values)
    polygons = [
        [box(column, -row - 1, column + 1, -row) * side * cell_size]
        for row, column in np.ndindex(rows, columns)
    ]
    labels = np.kron(np.arange(rows * columns).reshape(rows, columns), np.ones((side, side), int))
    return (
        Zones.from_rings(polygons, np.ravel(values)),
        Grid(0, 0, cell_size, *labels.shape),
        labels,
    )


@pytest.mark.parametrize("cell_size", [0.1, 30.0])
def test_a_given_variogram_is_of_density_in_map_units(cell_size):
    densities = np.random.default_rng(0).uniform(5, 15, (3, 3))
    zones, grid, labels = squares(densities * (4 * cell_size) ** 2, 4, cell_size)
    given = {"model": Model.SPHERICAL, "sill": 7.0, "range": 9 * cell_size, "nugget": 2.0}
    kriged = area_to_point_kriging(zones, grid, with_uncertainty=True, **given)
    density, variance, _ = krige(labels, densities.ravel(), (3, 7.0, 9, 2.0))
    assert kriged.surface.density == pytest.approx(density, rel=1e-6)
    assert kriged.deviations / cell_size**2 == pytest.approx(np.sqrt(variance), rel=1e-6)
    assert astuple(kriged.variogram) == pytest.approx(astuple(Variogram(**given)))


def test_diagnostics_are_of_density_in_map_units():
    # Of three zones in a row, the far pair is dropped and the two near ones make one class.
    densities = np.array([[1.0, 3.0, 7.0]])
    zones, grid, labels = squares(densities * 60**2, 6, cell_size=10.0)
    options = {"model": 2, "sill": 5.0, "range": 150.0, "nugget": 36.0, "with_uncertainty": True}
    found = area_to_point_kriging(zones, grid, **options).diagnostics
    assert found.pairs.tolist() == [2]
    assert found.lags == pytest.approx([60])
    assert found.empirical == pytest.approx([(2**2 + 4**2) / 4])
    assert found.observed == pytest.approx(densities[0])

    model = 2, 5.0, 15, 36.0
    first, second = np.argwhere(labels == 0), np.argwhere(labels == 1)
    averaged = gamma(first, second, *model).mean() - gamma(first, first, *model).mean()
    assert found.averaged == pytest.approx([averaged], rel=0.03)
    prediction, _, variances = krige(labels, densities[0], model, noise=np.array([1e9, 0, 0]))
    assert found.left_out[0] == pytest.approx(prediction[labels == 0].mean(), rel=1e-5)
    assert found.left_out_deviations[0] ** 2 == pytest.approx(variances[0], rel=1e-5)


def test_cells_twice_as_large_on_the_ground_halve_the_density():
    zones, grid, _ = squares([[10, 30], [70, 20]], 3, cell_size=5.0)
    options = {"model": 2, "range": 20.0, "with_uncertainty": True}
    plain = area_to_point_kriging(zones, grid, sill=4.0, **options)
    cell_areas = np.full(grid.shape, 50.0)
    doubled = area_to_point_kriging(zones, grid, sill=1.0, cell_areas=cell_areas, **options)
    assert doubled.surface.counts == pytest.approx(plain.surface.counts)
    assert doubled.deviations == pytest.approx(plain.deviations)


def test_a_range_of_one_zones_width_is_averaged_as_over_every_pair_of_cells():
    zones, grid, labels = squares([[1, 3, 7]], 12)
    options = {"model": 3, "sill": 1.0, "range": 12.0, "with_uncertainty": True}
    found = area_to_point_kriging(zones, grid, **options).diagnostics
    first, second = np.argwhere(labels == 0), np.argwhere(labels == 1)
    averaged = gamma(first, second, 3, 1, 12).mean() - gamma(first, first, 3, 1, 12).mean()
    assert found.averaged == pytest.approx([averaged], rel=0.05)


def test_a_range_within_one_cell_is_averaged_like_a_nugget():
    # The mean of 16 independent cells has a sixteenth of their variance.
    zones, grid, _ = squares([[1, 3, 7]], 4)
    options = {"model": 3, "sill": 1.0, "range": 0.1, "with_uncertainty": True}
    found = area_to_point_kriging(zones, grid, **options).diagnostics
    assert found.averaged == pytest.approx([1 / 16], rel=0.25)


def test_the_variogram_of_rates_weighs_pairs_by_precision_and_loses_their_noise():
    people, cases = np.array([100, 400, 2000]), np.array([9, 4, 87])
    zones, grid, _ = squares([cases], 4)
    found = poisson_kriging(zones, grid, people, smooth_population=False).diagnostics
    # Monestiez's estimator, as it is usually written, for the two pairs of neighbours.
    weights = people[:-1] * people[1:] / (people[:-1] + people[1:])
    terms = weights * np.diff(cases / people) ** 2 - cases.sum() / people.sum()
    assert found.empirical == pytest.approx([terms.sum() / (2 * weights.sum())])


@pytest.mark.parametrize("model", [Model.DE_WIJS, Model.EXPONENTIAL])
def test_pure_poisson_noise_is_not_taken_for_a_pattern(model):
    cases = np.random.default_rng(0).poisson(5, (14, 14))
    zones, grid, _ = squares(cases, 2)
    found = poisson_kriging(zones, grid, np.full(cases.size, 500), model=model)
    assert found.zone_risks.std() < 0.15 * (cases / 500).std()


def test_a_zone_with_nobody_at_risk_takes_the_mean_risk_of_its_cells():
    zones, grid, labels = squares([[30, 0, 5]], 4)
    found = poisson_kriging(zones, grid, [1000, 0, 1000], model=2, sill=1e-4, range=10.0)
    assert found.zone_risks[1] == pytest.approx(found.risk[labels == 1].mean())
    assert found.zone_risks[0] > found.zone_risks[1] > found.zone_risks[2]
    assert np.isnan(found.zone_deviations).tolist() == [False, True, False]
    assert found.diagnostics.zones.tolist() == [0, 2]


def test_people_are_smoothed_by_default_only_if_there_are_no_weights():
    zones, grid, _ = squares([[3, 5]], 4)

    def is_even(**options):
        people = poisson_kriging(zones, grid, [100, 900], **options).population.counts
        return np.ptp(people[:, :4]) < 1e-9

    assert not is_even()
    assert is_even(smooth_population=False)
    assert is_even(weights=np.ones(grid.shape))
    assert not is_even(weights=np.ones(grid.shape), smooth_population=True)


def test_the_fitted_sill_leaves_out_a_given_nugget():
    fields = gaussian_fields(20, 6, 6, seed=0)
    nuggets = np.random.default_rng(1).normal(0, 2**0.5, fields.shape)
    options = {"model": 2, "range": 6.0, "nugget": 2.0, "allow_negative": True}
    sills = []
    for field in fields + nuggets:
        zones, grid, _ = squares(field.reshape(10, 2, 10, 2).sum(axis=(1, 3)), 2)
        sills.append(area_to_point_kriging(zones, grid, **options).variogram.sill)
    assert np.mean(sills) == pytest.approx(1, rel=0.25)


def test_a_sample_of_many_zones_pairs_gives_the_variogram_of_them_all():
    # A plane's variogram, over all directions, is a quarter of the squared slope times distance.
    values = np.tile(np.arange(24.0), (24, 1))
    zones, grid, _ = squares(values, 1)
    options = {"model": 2, "sill": 9.0, "range": 9.0, "with_uncertainty": True}
    found = area_to_point_kriging(zones, grid, **options).diagnostics
    assert found.pairs.sum() < 60_000
    assert found.lags[0] == pytest.approx(1)
    assert found.empirical == pytest.approx(found.lags**2 / 4, rel=0.1)


def diagnostics_of(errors, deviations):
    observed = 10.0 * np.arange(len(errors))
    empty = np.zeros(0)
    zones = np.arange(len(errors))
    return Diagnostics(*[empty] * 4, zones, observed, observed + errors, np.array(deviations))


def test_cross_validation_sums_up_the_errors_that_are_known():
    # The standardised errors are 1.95, -1.97, 0.5 and -1; the last two zones have none.
    errors = [3.9, -1.97, 2.0, -8.0, np.nan, 50.0]
    found = diagnostics_of(errors, [2.0, 1.0, 4.0, 8.0, 1.0, 0.0]).cross_validation()
    assert found.mean_error == pytest.approx(-4.07 / 4)
    assert found.mean_absolute_error == pytest.approx(15.87 / 4)
    assert found.root_mean_square_error == pytest.approx((87.0909 / 4) ** 0.5)
    assert found.mean_squared_standardised_error == pytest.approx(8.9334 / 4)
    assert found.share_within_interval == 0.75
    assert found.share_of_highest_within_interval == 1


def test_a_lone_zone_has_no_cross_validation():
    zones, grid, _ = squares([[5]], 3)
    kriged = area_to_point_kriging(zones, grid, with_uncertainty=True)
    assert kriged.diagnostics.cross_validation() is None


def test_cross_validation_tells_the_true_sill_from_a_false_one():
    field = gaussian_fields(32, 8, 1, seed=0)[0]
    zones, grid, _ = squares(field.reshape(16, 2, 16, 2).sum(axis=(1, 3)), 2)
    options = {"model": 2, "range": 8.0, "allow_negative": True, "with_uncertainty": True}
    true = area_to_point_kriging(zones, grid, sill=1.0, **options).diagnostics.cross_validation()
    false = area_to_point_kriging(zones, grid, sill=0.25, **options).diagnostics.cross_validation()
    assert true.mean_squared_standardised_error == pytest.approx(1, abs=0.2)
    assert true.share_within_interval == pytest.approx(0.95, abs=0.04)
    assert false.mean_squared_standardised_error == pytest.approx(4, abs=0.8)
    assert false.share_within_interval < 0.8
