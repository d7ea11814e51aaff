"""The cartogram's last passes, on a mesh: its triangles, its map, and the zones that need it."""

import numpy as np
import pytest
import shapely.wkb
from shapely.geometry import LineString, Point, Polygon
from shapely.validation import make_valid

from isopleth.core import Grid, InputError, Zones, cartogram_density
from isopleth.core.cartogram.paths import carry_paths
from isopleth.core.cartogram.triangulation import MeshDisplacement, double_areas, triangulate
from isopleth.core.cartogram.untangling import untangle
from isopleth.core.geometry import paired
from isopleth.core.support import Progress
from support.shapes import box, voronoi

FRAME = box(-1, -1, 2, 2)


def long_edges_among_points(seed):
    """Points in a frame, and edges that pass many of them without crossing each other."""
    random = np.random.default_rng(seed)
    heights = np.sort(random.random((2, 12)))
    ends = np.column_stack([np.repeat([0.0, 1.0], 12), heights.ravel()])
    points = np.concatenate([ends, random.random((200, 2)), FRAME])
    return points, np.column_stack([np.arange(12), 12 + np.arange(12)])


def sides_of(corners):
    return {frozenset(pair) for row in corners.tolist() for pair in zip(row, row[1:] + row[:1])}


@pytest.mark.parametrize("seed", range(5))
def test_the_triangles_tile_the_frame_and_have_every_edge_as_a_side(seed):
    points, edges = long_edges_among_points(seed)
    corners, _ = triangulate(points, edges, Progress())
    areas = double_areas(points[corners]) / 2
    assert areas.min() > 0
    assert areas.sum() == pytest.approx(9)
    assert set(map(frozenset, edges.tolist())) <= sides_of(corners)


def test_of_two_edges_that_cross_one_is_a_side():
    points = np.concatenate([[(0, 0), (1, 1), (0, 1), (1, 0.1)], FRAME])
    corners, _ = triangulate(points, np.array([(0, 1), (2, 3)]), Progress())
    assert double_areas(points[corners]).sum() == pytest.approx(18)
    assert len({frozenset((0, 1)), frozenset((2, 3))} & sides_of(corners)) == 1


@pytest.mark.parametrize("seed", range(3))
def test_a_point_moves_with_the_triangle_that_holds_it(seed):
    starts, edges = long_edges_among_points(seed)
    corners, _ = triangulate(starts, edges, Progress())
    random = np.random.default_rng(seed)
    ends, points = starts + random.normal(0, 0.1, starts.shape), random.uniform(-0.2, 1.2, (99, 2))
    expected = []
    for point in points:
        holder = next(row for row in corners if Polygon(starts[row]).contains(Point(point)))
        weights = np.linalg.solve(np.vstack([starts[holder].T, np.ones(3)]), [*point, 1])
        expected.append(weights @ ends[holder])
    moved = MeshDisplacement(corners, starts, ends).move(np.vstack([points, [5, 5]]), Progress())
    assert moved == pytest.approx(np.array([*expected, (5, 5)]))


@pytest.mark.parametrize("size", [0.02, 0.5])
def test_untangled_shifts_turn_no_triangle_over_and_move_nothing_pinned(size):
    points, edges = long_edges_among_points(0)
    corners, _ = triangulate(points, edges, Progress())
    is_free = np.arange(len(points)) < len(points) - 4
    shifts = np.random.default_rng(0).normal(0, size, points.shape) * is_free[:, None]
    assert double_areas((points + shifts)[corners]).min() < 0
    untangle(points, corners, shifts, is_free, 1.0)
    assert double_areas((points + shifts)[corners]).min() > 0
    assert not shifts[~is_free].any()


def test_a_strip_gets_vertices_opposite_each_other_and_its_neighbour_shares_them():
    strip = [(0, 0), (10, 0), (10, 0.1), (7, 0.1), (3, 0.1), (0, 0.1)]
    zones = Zones.from_rings([[strip], [box(0, -9, 10, 0)]], [1, 1])
    (own,), (neighbours,) = paired(zones, zones.vertex_zones() == 0).rings()
    assert own[own[:, 1] == 0, 0].tolist() == [0, 3, 7, 10]
    assert neighbours[neighbours[:, 1] == 0, 0].tolist() == [10, 7, 3, 0]


@pytest.fixture(scope="module", params=[5, 7, 10])
def hard_map(request):
    """A crowded speck, and large zones that are due almost nothing or nothing."""
    polygons = voronoi(np.random.default_rng(request.param).uniform(0, 100, (30, 2)), 100)
    host = Polygon(polygons[0][0]).centroid
    speck = box(host.x, host.y, host.x + 0.01, host.y + 0.01)
    counts = np.full(31, 10_000.0)
    counts[[3, 4, 9, 17, 30]] = 1, 3, 0, 0, 40_000
    zones = Zones.from_rings([[*polygons[0], speck], *polygons[1:], [speck]], counts)
    return zones, cartogram_density(zones, Grid.covering(zones, 2), with_graticule=False)


def test_zones_far_smaller_than_a_cell_reach_their_areas(hard_map):
    zones, cartogram = hard_map
    shapes = [shapely.wkb.loads(wkb) for wkb in cartogram.zones.to_wkb()]
    # A repair counts any loop that is inside out.
    shares = np.array([make_valid(shape).area for shape in shapes]) / 1e4
    has_count = zones.values > 0
    assert shares[has_count] == pytest.approx(
        zones.values[has_count] / zones.values.sum(), rel=0.01
    )
    assert shares[~has_count].max() < 2e-6


def test_the_zones_own_corners_are_carried_to_their_places(hard_map):
    zones, cartogram = hard_map
    for corner in cartogram.carry(zones.vertices):
        assert np.hypot(*(cartogram.zones.vertices - corner).T).min() < 1e-6
    with pytest.raises(InputError, match="shape"):
        cartogram.carry([1, 2])


def test_a_line_bends_as_its_points_do(hard_map):
    _, cartogram = hard_map
    ends = np.array([(1.0, 2.0), (99.0, 90.0)])
    there, back = carry_paths(cartogram, [ends, ends[::-1]], Progress())
    assert there == pytest.approx(back[::-1], abs=1e-9)
    truth = cartogram.carry(np.linspace(*ends, 999))
    assert max(LineString(there).distance(Point(point)) for point in truth) < 0.05


def test_a_map_does_not_collapse_onto_its_crowded_enclave():
    town = box(48, 48, 52, 52)
    zones = Zones.from_rings([[box(0, 0, 100, 100), town], [town]], [1000, 400_000])
    cartogram = cartogram_density(zones, Grid.covering(zones, 5), with_graticule=False)
    assert np.abs(cartogram.area_errors).max() < 0.01
    # A disc of the same area is 113 across.
    assert np.ptp(cartogram.zones.vertices, axis=0).max() < 125
