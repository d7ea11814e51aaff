"""Regions of one shape class, against a flood fill and plain sums."""

import numpy as np
import pytest

from isopleth.core.shape.regions import NO_CLASS, Regions

SHAPE = 12, 17


def flood(classes, start):
    """The cells of the same class that can be reached across sides."""
    reached, frontier = {start}, [start]
    while frontier:
        row, column = frontier.pop()
        for cell in (row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1):
            on_grid = 0 <= cell[0] < SHAPE[0] and 0 <= cell[1] < SHAPE[1]
            if on_grid and cell not in reached and classes[cell] == classes[start]:
                reached.add(cell)
                frontier.append(cell)
    return reached


@pytest.fixture
def classes():
    return np.random.default_rng(0).choice([0, 1, 2, 3, 4, NO_CLASS], SHAPE).astype(np.uint8)


def test_regions_are_the_cells_of_one_class_that_share_sides(classes):
    regions = Regions(classes)
    assert np.array_equal(regions.labels == 0, classes == NO_CLASS)
    assert regions.labels.max() == len(regions.classes) - 1
    for label in range(1, len(regions.classes)):
        cells = [tuple(cell) for cell in np.argwhere(regions.labels == label)]
        assert set(cells) == flood(classes, cells[0])
        assert regions.classes[label] == classes[cells[0]]


@pytest.mark.parametrize("strip", [1, 5, 12])
def test_measures_match_plain_sums_in_strips_of_any_height(classes, strip):
    random = np.random.default_rng(1)
    values = random.normal(0, 10, SHAPE)
    row_areas = random.uniform(1, 3, (SHAPE[0], 1))
    regions = Regions(classes)
    for row in range(0, SHAPE[0], strip):
        regions.measure(row, values[row : row + strip], row_areas[row : row + strip])
    assert regions.areas[0] == 0
    for label in range(1, len(regions.classes)):
        members = regions.labels == label
        areas = np.broadcast_to(row_areas, SHAPE)[members]
        extreme = min(values[members]) if regions.classes[label] in (1, 2) else max(values[members])
        assert regions.areas[label] == pytest.approx(areas.sum())
        assert regions.means[label] == pytest.approx(np.average(values[members], weights=areas))
        assert regions.extremes[label] == extreme
        assert values.ravel()[regions.extreme_cells[label]] == extreme


def test_missing_values_count_for_nothing():
    regions = Regions(np.array([[1, 4, 4]]))
    regions.measure(0, np.array([[np.nan, np.nan, 3]]), 2.0)
    assert regions.areas.tolist() == [0, 0, 2]
    np.testing.assert_array_equal(regions.means, [np.nan, np.nan, 3])
    np.testing.assert_array_equal(regions.extremes, [np.nan, np.nan, 3])


def test_an_extreme_lies_inside_unless_its_whole_region_is_outside():
    regions = Regions(np.array([[1, 1, 4, 4, 4]]))
    inside = np.array([[False, False, False, True, True]])
    regions.measure(0, np.array([[2.0, 1, 9, 5, 4]]), 1.0, inside)
    assert regions.extremes[1:].tolist() == [1, 5]
    assert regions.extreme_cells[1:].tolist() == [1, 3]
    assert regions.means[1:].tolist() == [1.5, 6]
