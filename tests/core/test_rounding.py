import itertools

import numpy as np
import pytest

from isopleth.core.uses.breaks import class_breaks
from isopleth.core.uses.rounding import round_to_total, round_within_groups


@pytest.mark.parametrize("seed", range(10))
def test_values_groups_and_the_total_are_each_only_rounded(seed):
    random = np.random.default_rng(seed)
    values, groups = random.normal(0, 3, 200), random.integers(0, 30, 200)
    rounded = round_within_groups(values, groups)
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


def test_the_largest_remainders_round_up():
    values = np.array([1.1, 2.8, 0.45, 3.65, -1.7, -0.3])
    assert round_to_total(values).tolist() == [1, 3, 0, 4, -2, 0]


@pytest.mark.parametrize("seed", range(5))
def test_no_other_rounding_to_the_same_total_is_nearer(seed):
    values = np.random.default_rng(seed).normal(0, 3, 9)
    roundings = np.floor(values) + list(itertools.product([0, 1], repeat=9))
    roundings = roundings[roundings.sum(axis=1) == round(values.sum())]
    nearest = roundings[np.abs(roundings - values).sum(axis=1).argmin()]
    assert round_to_total(values).tolist() == nearest.tolist()


def test_remainders_compete_within_their_group():
    values, groups = np.array([0.3, 0.6, 0.4, 0.7, 0.3, 0.7]), np.array([0, 1, 0, 1, 0, 1])
    assert round_within_groups(values, groups).tolist() == [0, 0, 1, 1, 0, 1]
