"""Densities, shares and spans, against the paper's equations and the integral of a Gaussian."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from scipy.special import erf

from isopleth.core import (
    Decay,
    Globe,
    Grid,
    InputError,
    Neighbourhood,
    Points,
    Potentials,
    Zones,
    minimum_span,
    potential_density,
)
from isopleth.core.geometry import point_spacing
from isopleth.core.gridding import default_cell_size
from isopleth.core.multiscale.scales import ZonePotentials
from isopleth.core.potential import (
    detail_for,
)
from isopleth.core.potential.measures import Measure, gradient_vectors, spaced_places
from isopleth.core.support import Progress, divide
from support.shapes import box

BOXES = [(0, 0, 13.3, 40), (13.3, 0, 60, 17.6), (13.3, 17.6, 31, 40), (31, 17.6, 44.5, 29)]
COUNTS = np.array([[900.0, 50, 400, 7], [10, 80, 30, 60]])
ZONES = Zones.from_rings([[box(*bounds)] for bounds in BOXES], COUNTS[0])
GRID = Grid(0, 40, 0.5, 80, 120)


def gaussian_areas(x, y, span):
    """The integral of a Gaussian weight over each box, from these places: (..., boxes)."""
    rate = np.sqrt(np.log(2)) / span
    west, south, east, north = np.transpose(BOXES)
    across = erf(rate * (east - x[..., None])) - erf(rate * (west - x[..., None]))
    up = erf(rate * (north - y[..., None])) - erf(rate * (south - y[..., None]))
    return across * up * np.pi / (2 * rate) ** 2


def squares(sides):
    wests = np.cumsum(sides) - sides
    polygons = [[box(west, 0, west + side, side)] for west, side in zip(wests, sides)]
    return Zones.from_rings(polygons, np.ones(len(sides)))


def test_the_density_of_zones_is_equation_8_on_the_land_and_missing_off_it():
    x, y = GRID.centres()
    areas = gaussian_areas(x, y, 10)
    expected = areas @ (ZONES.values / ZONES.areas()) / areas.sum(axis=2)
    sea = ((x > 31) & (y > 29)) | ((x > 44.5) & (y > 18))
    density = potential_density(ZONES, GRID, Neighbourhood(10))
    assert np.array_equal(np.isnan(density), sea)
    assert density[~sea] == pytest.approx(expected[~sea], rel=1e-4)


def test_the_density_of_points_is_over_the_study_area():
    x, y = GRID.centres()
    weights = 0.5 ** (((x - 5.2) ** 2 + (y - 9.1) ** 2) / 20**2)
    expected = 70 * weights / gaussian_areas(x, y, 20).sum(axis=2)
    town = Points([(5.2, 9.1)], [70])
    density = potential_density(town, GRID, Neighbourhood(20), study_area=ZONES)
    assert density[:, :60] == pytest.approx(expected[:, :60], rel=1e-4)
    with pytest.raises(InputError, match="study_area"):
        potential_density(town, GRID, Neighbourhood(20))


def test_with_a_globe_the_span_is_in_the_units_of_its_radius():
    # A map unit is a thousandth of a radian, or two of the radius's units, and all but flat.
    globe = Globe(2000, lambda places: tuple(places.T / 1000))
    curved = potential_density(ZONES, GRID, Neighbourhood(20), globe=globe)
    flat = potential_density(ZONES, GRID, Neighbourhood(10))
    assert np.nanmax(np.abs(curved - flat)) < 0.005 * np.nanmax(flat)


@pytest.mark.parametrize(
    ("measure", "expected", "needs_base"),
    [
        (Measure.POTENTIAL, [6, 1], False),
        (Measure.SHARE, [0.6, 0.1], False),
        (Measure.DENSITY, [3, np.nan], True),
        (Measure.CONCENTRATION, [12, np.nan], True),
    ],
)
def test_measures_are_equations_2_3_8_and_9(measure, expected, needs_base):
    potentials = [np.array([6.0, 1]), np.array([2, 1e-12])]
    np.testing.assert_allclose(measure.of(potentials, total=10, base_total=40), expected)
    assert measure.needs_base == needs_base


def test_only_shares_of_a_total_refuse_counts_that_cancel():
    cancelling = np.array([0.1, 0.2, -0.3])
    for measure in Measure.SHARE, Measure.CONCENTRATION:
        measure.check(np.array([1e-20, -3e-20]))
        for counts in cancelling, np.zeros(2):
            with pytest.raises(InputError, match="total is 0"):
                measure.check(counts)
    Measure.DENSITY.check(cancelling)
    Measure.POTENTIAL.check(cancelling)


def test_the_gradient_is_equation_10():
    assert gradient_vectors(np.array([[1, 0.5]]), np.array([[-1, 0.5]])).tolist() == [[1, 0]]


def test_spaced_places_are_the_middles_of_blocks_inside_the_mask():
    grid = Grid(100, 50, 2, 6, 9)
    inside = np.ones(grid.shape, dtype=bool)
    inside[1, 4] = False
    places = spaced_places(grid, inside, 3)
    assert places.tolist() == [[103, 47], [115, 47], [103, 41], [109, 41], [115, 41]]
    assert len(spaced_places(grid, inside, 100)) == 53


def test_the_minimum_span_follows_the_land_and_not_the_number_of_zones():
    # The zones of side 20 hold the middle of the land: neither the median, mean nor largest zone.
    assert minimum_span(squares([20, 30, *[1] * 30, 20, 20])) == 20


def test_the_minimum_span_is_rounded_up_in_metres():
    assert minimum_span(squares([1900])) == 2000
    assert minimum_span(squares([6000]), metres_per_unit=0.3048) == pytest.approx(2000 / 0.3048)
    assert minimum_span(squares([2000 * (1 + 1e-11)])) == 2000


def test_point_spacing_is_the_side_of_each_distinct_points_share_of_land():
    corners = np.array([(0, 0), (8, 0), (0, 18), (8, 18), (8, 18)]) + 100
    assert point_spacing(corners) == 6
    assert point_spacing(corners, land_area=400) == 10
    assert point_spacing(np.array([(0, 0), (0, 5), (0, 12)])) == 4


def test_the_default_grid_has_twenty_cells_to_the_smallest_span():
    land = squares([1000])
    assert default_cell_size(land, details=detail_for([500, 40])) == 2
    assert default_cell_size(land, details=detail_for([])) == default_cell_size(land)


@pytest.mark.parametrize(
    ("decay", "bound"), [(Decay.GAUSSIAN, 1e-4), (Decay.EXPONENTIAL, 1e-3), (Decay.PARETO, 1e-3)]
)
def test_twenty_cells_to_a_span_are_close_to_the_direct_sum(decay, bound):
    weight = Neighbourhood(20 * GRID.cell_size, decay)
    places = np.column_stack([axis.ravel() for axis in GRID.centres()])[::53]
    steps = (np.arange(150) + 0.5) / 150
    specks = np.column_stack([axis.ravel() for axis in np.meshgrid(steps, steps)])
    direct = np.zeros(len(places))
    for (west, south, east, north), count in zip(BOXES, ZONES.values):
        in_box = specks * [east - west, north - south] + [west, south]
        direct += count * weight(cdist(places, in_box)).mean(axis=1)
    (found,) = Potentials([ZONES], GRID).rasters(weight)
    assert np.abs(found.ravel()[::53] - direct).max() < bound * direct.max()


@pytest.mark.parametrize(("count", "bound"), [(50, 1e-12), (100_000, 1e-3)], ids=["few", "merged"])
def test_vectors_of_signed_values_match_the_direct_sum(count, bound):
    random = np.random.default_rng(0)
    coordinates = random.uniform(0, 40, (count, 2))
    values = random.uniform(1, 5, count) * np.where(coordinates[:, 0] < 20, -1, 1)
    places = np.array([(50.0, 10), (-8, 45)])
    weight = Neighbourhood(30)
    offsets = coordinates - places[:, None]
    distances = np.linalg.norm(offsets, axis=2, keepdims=True)
    contributions = weight(distances) * values[:, None]
    direct = (contributions * offsets / distances).sum(axis=1) / np.abs(contributions).sum(axis=1)
    (found,) = Potentials([Points(coordinates, values)], GRID).vectors(weight, places)
    assert found == pytest.approx(direct, abs=bound)


def test_zone_potentials_are_each_zones_own_values_and_then_the_integrals():
    places = np.array([(5.1, 30.2), (40, 8), (20.7, 25.3), (38, 22.9)])
    land = ZONES.with_values(ZONES.areas())
    neighbourhoods = [Neighbourhood(10), Neighbourhood(25)]
    found = ZonePotentials.around(places, COUNTS, land, GRID, neighbourhoods, None, Progress())
    assert np.array_equal(found.counts[0], COUNTS)
    assert np.array_equal(found.areas[0], ZONES.areas())
    for scale, neighbourhood in enumerate(neighbourhoods, 1):
        areas = gaussian_areas(*places.T, neighbourhood.span)
        assert found.areas[scale] == pytest.approx(areas.sum(axis=1), rel=2e-3)
        assert found.counts[scale] == pytest.approx(COUNTS / ZONES.areas() @ areas.T, rel=2e-3)


def test_correlations_are_pearsons_r_of_the_densities():
    random = np.random.default_rng(0)
    areas = random.lognormal(0, 1, (2, 30))
    densities = random.uniform(1, 2, (2, 4, 30))
    densities[:, 3] = 0.7
    potentials = ZonePotentials(densities * areas[:, None], areas)
    expected = [np.corrcoef(scale[0], scale[2])[0, 1] for scale in densities]
    assert potentials.correlations(0, 2) == pytest.approx(expected)
    assert np.isnan(potentials.correlations(0, 3)).all()


def test_an_index_is_missing_only_where_rounding_could_move_it():
    own = [[0, 5, 5], [1, 10, 10]]
    # The first two numerators are lost in rounding, which matters only over a faint denominator.
    around = [[0, 0, 4], [1e-11, 10, 8]]
    potentials = ZonePotentials(np.array([own, around]), np.ones((2, 3)))
    indices = potentials.indices(lambda counts: counts[0] / counts[1])
    np.testing.assert_array_equal(indices, [[0, 0.5, 0.5], [np.nan, 0, 0.5]])


def test_zones_under_a_threshold_are_counted_with_their_own_first_field():
    counts = np.array([[[1, 2, 4], [8, 16, 32]], [[64, 64, 64], [9, 9, 9]]])
    indices = np.array([[0.1, 0.5, 0.4], [np.nan, 0.2, 0.9]])
    zones, people = ZonePotentials(counts, np.ones((2, 3))).under(indices, 0.5)
    assert zones.tolist() == [2, 1]
    assert people.tolist() == [5, 2]


def test_a_quotient_is_missing_where_the_denominator_is_not_positive():
    denominators = np.array([4.0, 0, -2])
    assert divide(np.full(3, 6.0), denominators, np.nan) == pytest.approx(
        [1.5, np.nan, np.nan], nan_ok=True
    )
