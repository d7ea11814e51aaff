"""Zones, grids, and the two ways from one onto the other."""

import itertools
import struct

import numpy as np
import pytest

from isopleth.core import Grid, InputError, Zones
from isopleth.core.gridding.coverage import cover
from isopleth.core.gridding.grid import MAX_CELLS, GridTooLarge, default_cell_size
from isopleth.core.gridding.labels import label_cells
from isopleth.core.gridding.surface import extend_outward
from isopleth.core.mapping.breaks import round_breaks
from support.oracle import brute_force_labels
from support.shapes import box, carolina, geos_polygon, rough_zoning


@pytest.mark.parametrize("seed", range(6))
def test_labels_match_point_in_polygon(seed):
    polygons, counts = rough_zoning(seed)
    zones = Zones.from_rings(polygons, counts)
    for grid in Grid.covering(zones, 1.7), Grid(20.3, 70.1, 2.1, 15, 22):
        assert np.array_equal(label_cells(zones, grid).zones, brute_force_labels(polygons, grid))


def test_centres_on_a_shared_border_go_to_exactly_one_zone():
    triangles = [[[(0, 0), (9, 0), (9, 9)]], [[(0, 0), (9, 9), (0, 9)]]]
    labels = label_cells(Zones.from_rings(triangles, [1, 1]), Grid(0, 9, 1, 9, 9))
    assert (labels.zones >= 0).all()
    assert not len(labels.lost_cells)


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
def test_the_smallest_zone_wins_an_overlap_in_any_order(order):
    outlines = [box(0, 0, 5, 1), box(3, 0, 7, 1), box(4, 0, 6, 1)]
    zones = Zones.from_rings([[outline] for outline in outlines], [5, 9, 7]).select(list(order))
    labels = label_cells(zones, Grid(0, 1, 1, 1, 7))
    assert np.take(order, labels.zones).tolist() == [[0, 0, 0, 1, 2, 2, 1]]
    lost = zip(np.take(order, labels.lost_zones), labels.lost_cells)
    assert sorted(lost) == [(0, 3), (0, 4), (1, 4), (1, 5)]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("grid", [Grid(0, 100, 10, 10, 10), Grid(20.3, 70.1, 6.1, 7, 9)])
def test_coverage_matches_geos_intersections(seed, grid):
    polygons, counts = rough_zoning(seed, count=12)
    polygons.append([box(30, 30, 50, 60)])
    zone, cell, fraction = cover(Zones.from_rings(polygons, [*counts, 1]), grid).cells()
    found = np.zeros((len(polygons), grid.size))
    found[zone, cell] = fraction
    size = grid.cell_size
    for index, shape in enumerate(map(geos_polygon, polygons)):
        for flat, (row, column) in enumerate(np.ndindex(grid.shape)):
            west, north = grid.west + column * size, grid.north - row * size
            square = geos_polygon([box(west, north - size, west + size, north)])
            expected = shape.intersection(square).area / size**2
            assert found[index, flat] == pytest.approx(expected, abs=1e-10)


def test_ring_direction_and_extra_axes_change_nothing():
    rings = [[(0, 0), (0, 4), (4, 4), (4, 0), (0, 0)], [(1, 1), (1, 2), (2, 2), (2, 1), (1, 1)]]
    # The type codes of plain, ISO and extended well-known binary, and their further axes.
    kinds = [(0, 0), (1000, 1), (2000, 1), (3000, 2), (0x80000000, 1), (0xC0000000, 2)]
    wkb = []
    for (code, axes), order in zip(kinds, "<><><>"):
        parts = [
            struct.pack(order + "BIIBII", order == "<", code + 6, 1, order == "<", code + 3, 2)
        ]
        for ring in rings:
            points = np.column_stack([ring, np.full((5, axes), 7)]).astype(order + "f8")
            parts.append(struct.pack(order + "I", 5) + points.tobytes())
        wkb.append(b"".join(parts))
    assert Zones.from_wkb(wkb, np.ones(6)).areas().tolist() == [15] * 6


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Zones.from_rings([], []), "no polygons"),
        (lambda: Zones.from_rings([[box(0, 0, 1, 1)]], [1, 2]), "1 zones"),
        (lambda: Zones.from_rings([[box(0, 0, 1, 1)]], [np.nan]), "nan"),
        (lambda: Zones.from_rings([[box(0, 0, 1, 1)], []], [1, 2]), "Zone 1 has no area"),
        (lambda: Zones.from_rings([[box(0, 0, 1, np.inf)]], [1]), "not finite"),
        (lambda: Zones.from_rings([box(0, 0, 1, 1)], [1]), "shape"),
        (lambda: Zones.from_wkb([b"\x01\x03"], [1]), "not well-known binary"),
        (lambda: Zones.from_wkb([b"\x01\x01\0\0\0" + bytes(16)], [1]), "must be polygons"),
        (lambda: Grid.covering(carolina()[0], 0), "above zero"),
    ],
)
def test_bad_input_names_its_cause(build, cause):
    with pytest.raises(InputError, match=cause):
        build()


def test_the_grid_covers_the_zones_from_a_multiple_of_the_cell_size():
    zones = Zones.from_rings([[box(-13, 7, 41, 30)]], [1])
    assert Grid.covering(zones, 10) == Grid(-20, 30, 10, 3, 7)
    assert Grid.covering(zones, 10, origin=(1, 2)) == Grid(-19, 32, 10, 3, 6)


@pytest.mark.parametrize("cell_size", [1e-300, 1, 60])
def test_an_oversized_grid_is_refused_with_a_size_that_fits(cell_size):
    zones = carolina()[0]
    with pytest.raises(GridTooLarge) as refusal:
        Grid.covering(zones, cell_size)
    assert MAX_CELLS / 2 < Grid.covering(zones, refusal.value.fitting_size).size <= MAX_CELLS


def test_the_default_cell_is_round_in_metres_and_resolves_small_zones():
    zones = carolina()[0]
    assert default_cell_size(zones) == 1000
    assert default_cell_size(zones, metres_per_unit=0.3048) * 0.3048 == pytest.approx(300)
    town = Zones.from_rings([[box(0, 0, 1000, 1000)]] + [[box(0, 0, 5, 5)]] * 9, np.ones(10))
    assert default_cell_size(town) == 2


def test_far_flung_specks_get_a_grid_that_fits():
    specks = Zones.from_rings([[box(0, 0, 1, 1)], [box(1e6, 1e6, 1e6 + 1, 1e6 + 1)]], [1, 1])
    assert Grid.covering(specks).size < MAX_CELLS / 4


def test_breaks_spread_skewed_values_over_the_classes():
    values = np.random.default_rng(0).lognormal(2, 2, 50_000)
    shares = np.bincount(np.digitize(values, round_breaks(values, 9))) / len(values)
    assert shares.max() < 0.3


@pytest.mark.parametrize(
    ("values", "breaks"),
    [([np.nan], [0]), ([3, 3], [3]), (np.linspace(10.2, 14.9, 99), [10, 11, 12, 13, 14, 15])],
)
def test_breaks_of_plain_values(values, breaks):
    assert round_breaks(np.array(values, dtype=float), 5) == breaks


@pytest.mark.parametrize("positive_share", [0, 0.5])
def test_breaks_of_skewed_negative_values_rise_and_spread_them(positive_share):
    random = np.random.default_rng(0)
    signs = np.where(random.random(5000) < positive_share, 1, -1)
    values = signs * random.lognormal(0, 2, 5000)
    breaks = round_breaks(values, 8)
    assert 0 in breaks
    assert (np.diff(breaks) > 0).all()
    assert len(np.unique(np.digitize(values[values < 0], breaks))) >= 4


def test_a_surface_is_carried_outward_as_a_multiple_of_the_weights():
    # The west has 3 for each unit of weight, and the east 5. A weightless cell tells nothing.
    counts = np.array([[np.nan, np.nan, 0, 6, 20, np.nan, np.nan]])
    weights = np.array([[7.0, 0.5, 0, 2, 4, 0, 3]])
    assert extend_outward(counts, weights)[0] == pytest.approx([21, 1.5, 0, 6, 20, 0, 15])
    assert extend_outward(counts, None)[0] == pytest.approx([0, 0, 0, 6, 20, 20, 20])
