import numpy as np
import pytest

from isopleth.core.geometry import curve_positions
from isopleth.core.mapping.breaks import class_breaks
from isopleth.core.reaggregation.rounding import round_to_total, round_within_groups


@pytest.mark.parametrize("seed", range(10))
def test_values_groups_and_the_total_are_each_only_rounded(seed):
    random = np.random.default_rng(seed)
    values, groups = random.normal(0, 3, 200), random.integers(0, 30, 200)
    rounded = round_within_groups(values, random.random((200, 2)), groups)
    assert np.array_equal(rounded, np.round(rounded))
    assert np.abs(rounded - values).max() < 1
    assert np.abs(np.bincount(groups, rounded - values)).max() < 1
    assert rounded.sum() == round(values.sum())


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("classes", [1, 2, 7, 40])
def test_class_breaks_rise_within_the_data_and_make_as_many_classes_as_asked(seed, classes):
    random = np.random.default_rng(seed)
    values = [random.lognormal(0, 3, 999), random.normal(500, 1, 999), random.standard_cauchy(999)]
    values = values[seed % 3] * 10.0 ** (seed - 6)
    breaks = class_breaks(values, classes)
    assert len(breaks) == classes - 1
    assert (np.diff([values.min(), *breaks, values.max()]) > 0).all()


def lattice(side):
    return np.column_stack(np.divmod(np.arange(side**2), side)).astype(float)


def test_the_curve_steps_from_each_cell_to_one_beside_it():
    places = lattice(32)
    steps = np.diff(places[np.argsort(curve_positions(places, 28))], axis=0)
    assert (np.abs(steps).sum(axis=1) == 1).all()


@pytest.mark.parametrize("seed", range(5))
def test_every_block_of_the_map_gets_its_due(seed):
    places, random = lattice(32), np.random.default_rng(seed)
    values = random.uniform(0, 0.4, 1024) * (1 + (places[:, 0] < 16))
    errors = (round_to_total(values, places) - values).reshape(32, 32)
    for size in 1, 2, 4, 8, 16, 32:
        assert np.abs(errors.reshape(-1, size, 32 // size, size).sum(axis=(1, 3))).max() < 1


def test_a_value_rounds_up_as_often_as_its_remainder_says():
    random = np.random.default_rng(0)
    values = random.random(20_000)
    rounded = round_to_total(values, random.random((20_000, 2)))
    tenths = (10 * values).astype(int)
    shares = np.bincount(tenths, rounded) / np.bincount(tenths)
    assert shares == pytest.approx(np.arange(0.05, 1, 0.1), abs=0.04)


@pytest.mark.parametrize("value", [0.1, 0.25, 0.5, 1 / 3])
def test_order_and_a_shift_of_the_map_change_nothing(value):
    places, random = 0.1 * lattice(20), np.random.default_rng(1)
    values, groups = np.full(400, value), (places[:, 0] > 0.65).astype(int)
    order = random.permutation(400)
    rounded = round_within_groups(values, places, groups)
    moved = round_within_groups(values, places[order] + [360, 0], 1 - groups[order])
    assert np.array_equal(moved, rounded[order])


def test_whole_values_stay_as_they_are():
    values = np.array([0.5, 3 - 1e-12, 0.5, 7 + 1e-12, 0.0, -2.0])
    assert round_to_total(values, lattice(3)[:6])[[1, 3, 4, 5]].tolist() == [3, 7, 0, -2]
