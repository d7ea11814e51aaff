"""The borders between zones, and the steps across them."""

import itertools

import numpy as np
import pytest
from shapely.geometry import MultiLineString

from isopleth.core import Zones
from isopleth.core.geometry import default_tolerance, densified, shared_borders
from isopleth.core.mapping import discontinuities
from support.shapes import box, geos_polygon, voronoi

SQUARE = box(0, 0, 10, 10)
CELLS = voronoi(np.random.default_rng(0).uniform(0, 100, (20, 2)), 100)


def border_lengths(outlines, tolerance):
    zones = Zones.from_rings([[outline] for outline in outlines], np.ones(len(outlines)))
    lengths = {}
    for pair, (tail, head) in zip(*shared_borders(zones, tolerance)):
        lengths[tuple(pair)] = lengths.get(tuple(pair), 0) + np.hypot(*(head - tail))
    return lengths


@pytest.mark.parametrize("jitter", [0, 1e-4])
def test_borders_match_geos_intersections(jitter):
    shapes = [geos_polygon(rings) for rings in CELLS]
    pairs = itertools.combinations(range(len(shapes)), 2)
    lengths = {(one, other): shapes[one].intersection(shapes[other]).length for one, other in pairs}
    expected = {pair: length for pair, length in lengths.items() if length > 0}
    random = np.random.default_rng(1)
    outlines = [ring + random.uniform(-jitter, jitter, ring.shape) for (ring,) in CELLS]
    assert border_lengths(outlines, 0.01) == pytest.approx(expected, abs=1e-9 + 10 * jitter)


def test_a_long_edge_borders_each_of_the_zones_along_it():
    outlines = [box(0, 0, 100, 1), box(-2, 1, 3, 2), box(3, 1, 96, 2), box(96, 1, 98, 2)]
    expected = {(0, 1): 3, (0, 2): 93, (0, 3): 2, (1, 2): 1, (2, 3): 1}
    assert border_lengths(outlines, 0) == pytest.approx(expected)


@pytest.mark.parametrize(("gap", "length"), [(0.09, 8), (-0.09, 8), (0.11, 0), (-0.11, 0)])
def test_a_gap_or_an_overlap_is_bridged_up_to_the_tolerance(gap, length):
    lengths = border_lengths([SQUARE, box(10 + gap, 2, 20, 15)], 0.1)
    assert lengths.get((0, 1), 0) == pytest.approx(length)


@pytest.mark.parametrize(
    ("contact", "gap", "is_border"),
    [(0, 0, False), (0.1, 0.003, False), (0.1, 0.001, True), (0.1, 0, True), (0.3, 0.09, True)],
)
def test_a_short_contact_is_a_border_only_if_it_is_tight(contact, gap, is_border):
    lengths = border_lengths([SQUARE, box(10 + gap, 10 - contact, 20, 20)], 0.1)
    assert lengths == pytest.approx({(0, 1): contact} if is_border else {})


def test_an_edge_that_crosses_steeply_is_no_border():
    spike = [(9.7, 5), (10.3, 4.85), (20, 4.85), (20, 5.15), (10.3, 5.15)]
    assert border_lengths([SQUARE, spike], 0.03) == {}


def test_duplicate_zones_border_their_neighbour_and_not_each_other():
    assert border_lengths([SQUARE, SQUARE, box(10, 0, 20, 10)], 0.1) == {(0, 2): 10, (1, 2): 10}


def test_the_default_tolerance_follows_the_median_zone():
    zones = Zones.from_rings([[box(0, 0, side, side)] for side in (1, 200, 9000)], [1, 1, 1])
    assert default_tolerance(zones) == pytest.approx(1)


def test_each_step_has_its_sides_its_sizes_and_its_line():
    polygons = [[box(10 * place, 0, 10 * place + 10, 10)] for place in range(5)]
    polygons[0].append(box(2, 2, 4, 4))
    zones = Zones.from_rings([*polygons, [box(2, 2, 4, 4)]], [10, 30, -10, 0, 0, 6])
    steps = discontinuities(zones, 0.1)
    rows = np.column_stack([steps.higher, steps.lower, steps.absolute, steps.relative])
    expected = [[1, 0, 20, 1], [0, 5, 4, 0.5], [1, 2, 40, 2], [3, 2, 10, 2], [3, 4, 0, 0]]
    assert rows.tolist() == expected
    shapes = [geos_polygon(rings) for rings in zones.rings()]
    assert len(steps.segments) == len(expected)
    for higher, lower, segments in zip(steps.higher, steps.lower, steps.segments):
        assert MultiLineString(segments.tolist()).equals(shapes[higher].intersection(shapes[lower]))


def test_zones_that_lie_apart_have_no_steps():
    steps = discontinuities(Zones.from_rings([[SQUARE], [box(30, 0, 40, 10)]], [1, 2]), 0.1)
    assert (len(steps.higher), steps.segments) == (0, [])


def test_no_zones_can_be_densified():
    none = Zones.from_rings([[[(0, 0), (9, 0), (0, 9)]]], [1]).select(np.zeros(0, dtype=int))
    assert len(densified(none, 1.0)) == 0
