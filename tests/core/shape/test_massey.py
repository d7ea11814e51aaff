"""Regularisation and shape neighbourhoods."""

import numpy as np
import pytest

from isopleth.core import (
    Configuration,
    Grid,
    InputError,
    Outside,
    Polynomial,
    Zones,
    regularise,
    shape_neighbourhoods,
)
from isopleth.core.shape.curvature import NO_CLASS
from support.massey import CASES, GRID, averaged, recovered, waves
from support.oracle import centres
from support.shapes import box, rough_zoning

EXAMPLE = [[box(0, 50, 100, 100)], [box(0, 0, 30, 50)], [[(30, 50), (30, 0), (100, 50)]]]
Y, X = np.indices((41, 41)) - 20.0


@pytest.mark.parametrize("exact", [True, False])
@pytest.mark.parametrize(
    ("h", "weights", "value"),
    [
        (10, (0.12432, 0.70195, 0.09952), 24.17987),
        (20, (0.20551, 0.42426, 0.14882), 31.66767),
        (30, (0.21792, 0.27598, 0.14310), 30.95867),
    ],
)
def test_the_thesis_example(h, weights, value, exact):
    def at_the_point(levels):
        zones = Zones.from_rings(EXAMPLE, levels)
        return regularise(
            zones, Grid(19.75, 40.25, 0.5, 1, 1), h, outside=Outside.ZERO, exact=exact
        ).item()

    assert [at_the_point(unit) for unit in np.eye(3)] == pytest.approx(weights, abs=6e-6)
    assert at_the_point([90, 10, 60]) == pytest.approx(value, abs=6e-6)


@pytest.mark.parametrize("outside", Outside)
@pytest.mark.parametrize("seed", range(3))
def test_the_fft_is_within_a_thousandth_at_three_cells(seed, outside):
    polygons, _ = rough_zoning(seed)
    zones = Zones.from_rings(polygons, np.random.default_rng(seed).integers(0, 2, len(polygons)))
    grid = Grid.covering(zones, 2.3)
    inside = regularise(zones.with_values(np.ones(len(zones))), grid, 6.9, outside=1) > 0.05
    fast, exact = (
        regularise(zones, grid, 6.9, outside=outside, exact=exact) for exact in (False, True)
    )
    assert np.abs(fast - exact)[inside].max() < 1e-3


def test_a_ring_has_the_weight_between_its_radii():
    angles = np.linspace(0, 2 * np.pi, 4000, endpoint=False)
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    ring = Zones.from_rings([[20 * circle, 5 * circle]], [1])
    for exact in False, True:
        centre = regularise(ring, Grid(-0.5, 0.5, 1, 1, 1), 10, outside=Outside.ZERO, exact=exact)
        assert centre.item() == pytest.approx(400 / 500 - 25 / 125, abs=1e-5)


@pytest.mark.parametrize("h", [0.05, 1, 2])
def test_a_kernel_narrower_than_the_cells_keeps_levels(h):
    zones = Zones.from_rings([[box(0, 0, 200, 200)]], [7])
    assert regularise(zones, Grid.covering(zones, 1), h, outside=1)[100, 100] == pytest.approx(
        7, rel=1e-3
    )


def test_too_much_exact_work_is_refused():
    many = Zones.from_rings([[box(0, 0, 9, 9)]] * 300, np.ones(300))
    with pytest.raises(InputError, match="exact formula"):
        regularise(many, Grid(0, 9, 100, 6000, 6000), 4, exact=True)


CURVATURES = {
    "9 12 10 11 14 12 6 10 9": (5.8765, -2.5185, 4.0978, -2.1856, 5.2383, -2.4391, 5.7284, -2.4444),
    "5 3 10 6 9 10 4 3 7": (0.9500, -2.7727, -0.8181, -1.0058, 0.4375, -2.0712, 0.2577, -1.0292),
    "10 10 9 10 6 12 7 11 14": (16.9877, 4.2222, 0.0485, 0.5026, 4.6408, 2.3688, 0.5764, 2.1012),
    "11 14 12 6 10 9 8 9 7": (
        -0.1690,
        -0.5165,
        -0.4567,
        -0.7305,
        -0.1983,
        -0.5151,
        -0.4566,
        -0.6147,
    ),
    "3 7 11 5 6 6 6 8 8": (-2.3333, 0.8845, -0.2726, 0.7054, -2.2505, 1.1094, -1.5964, 0.6443),
}


@pytest.mark.parametrize("polynomial", Polynomial)
@pytest.mark.parametrize("matrix", CURVATURES)
def test_the_thesis_curvatures(matrix, polynomial):
    found = shape_neighbourhoods(
        np.array(matrix.split(), float).reshape(3, 3), polynomial=polynomial, z_factor=1
    )
    k, h = CURVATURES[matrix][2 * polynomial : 2 * polynomial + 2]
    assert (found.gaussian[1, 1], found.mean[1, 1]) == pytest.approx((k, h), abs=5.1e-5)
    assert found.classes[1, 1] == {(1, 1): 1, (0, 1): 2, (0, 0): 3, (1, 0): 4}[k > 0, h > 0]


@pytest.mark.parametrize("configuration", Configuration)
def test_each_configuration_is_the_one_two_before_turned_clockwise(configuration):
    window = np.random.default_rng(0).normal(size=(3, 3))
    options = {"polynomial": Polynomial.EXACT_FIT, "z_factor": 1}
    before = shape_neighbourhoods(window, configuration=configuration, **options)
    after = shape_neighbourhoods(
        np.rot90(window, -1), configuration=(configuration + 2) % 8, **options
    )
    assert after.mean[1, 1] == pytest.approx(before.mean[1, 1])


@pytest.mark.parametrize("polynomial", Polynomial)
@pytest.mark.parametrize(
    ("a", "b", "kind"), [(1, 2, 1), (3, -1, 2), (1, -3, 3), (-1, -2, 4), (1, 0, 0)]
)
def test_bowls_saddles_domes_and_troughs(polynomial, a, b, kind):
    found = shape_neighbourhoods(a * X**2 + b * Y**2, polynomial=polynomial, z_factor=1e-3)
    assert set(found.classes[1:-1, 1:-1].ravel()) == {kind}
    assert found.gaussian[20, 20] == pytest.approx(4e-6 * a * b, abs=1e-15)


@pytest.mark.parametrize("polynomial", Polynomial)
@pytest.mark.parametrize("precision", [np.float32, np.float64])
@pytest.mark.parametrize("offset", [0, 4321.123])
def test_a_plane_is_flat_not_speckled(polynomial, precision, offset):
    plane = (offset + 0.137 * X - 1.913 * Y).astype(precision)
    assert set(shape_neighbourhoods(plane, polynomial=polynomial).classes.ravel()) == {0, NO_CLASS}


def test_units_do_not_matter_and_no_data_spreads_one_cell():
    surface = waves(4)(*centres(GRID))
    surface[50, 50] = np.nan
    classes = shape_neighbourhoods(surface).classes
    assert np.array_equal(shape_neighbourhoods(surface * 1e4 + 77, 0.003).classes, classes)
    assert (classes[1:-1, 1:-1] == NO_CLASS).sum() == 9


RECOMPUTED = [(92.9, 83.8, 84.1, 92.9), (91.3, 68.7, 68.4, 90.3), (73.7, 49.9, 55.0, 74.5)]


@pytest.mark.parametrize(("case", "expected"), list(zip(CASES, RECOMPUTED)))
def test_the_thesis_evaluation(case, expected):
    function, h = waves(case[0]), case[1]
    scores = [
        recovered(function, regularise(averaged(function, seed), GRID, h)) for seed in range(10)
    ]
    assert (np.mean(scores, axis=0) > np.subtract(expected, 3)).all()


def test_three_gaussians_lie_in_regions_of_their_class_by_every_polynomial():
    hills = [(-100, 40, 20, 1000, 1000), (60, 90, 80, 500, 400), (100, 15, 90, 800, 500)]

    def function(x, y):
        return sum(
            top * np.exp(-((x - a) ** 2) / p - (y - b) ** 2 / q) for top, a, b, p, q in hills
        )

    surface = regularise(averaged(function, 0), GRID, 20)
    maps = [
        shape_neighbourhoods(surface, polynomial=p, configuration=c).classes
        for p in Polynomial
        for c in Configuration
    ]
    for classes in maps:
        assert [classes[100 - y, x] for _, x, y, _, _ in hills] == [1, 4, 4]
        assert np.mean(classes[1:-1, 1:-1] == maps[0][1:-1, 1:-1]) > 0.96


@pytest.mark.parametrize("shape", [(9, 25), (25, 9)])
def test_by_default_the_longer_side_is_a_hundred_and_z_has_unit_variance(shape):
    rows, columns = np.indices(shape)
    middle = shape[0] // 2, shape[1] // 2
    bowl = (rows - middle[0]) ** 2.0 + (columns - middle[1]) ** 2.0
    second_derivative = 2 / bowl.std() / (100 / 25) ** 2
    shapes = shape_neighbourhoods(bowl, 30)
    assert shapes.mean[middle] == pytest.approx(second_derivative)
    assert shapes.gaussian[middle] == pytest.approx(second_derivative**2)


@pytest.mark.parametrize(
    ("options", "level"), [({}, 30), ({"mean": 7}, 7), ({"outside": Outside.ZERO}, 0)]
)
def test_far_from_skewed_zones_the_level_is_that_of_the_outside(options, level):
    zones = Zones.from_rings(EXAMPLE, [4, 6, 80])
    far_away = Grid(1e4, 1e4, 1, 1, 1)
    found = regularise(zones, far_away, 5, exact=True, **options)
    assert found == pytest.approx(level, abs=1e-6)
