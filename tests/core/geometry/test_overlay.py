"""The overlay against GEOS, on layers that share borders, vertices and whole shapes."""

import numpy as np
import pytest
from shapely.affinity import affine_transform, rotate
from shapely.geometry import LineString, MultiPoint, Point, Polygon
from shapely.ops import unary_union

from isopleth.core import Grid, Zones
from isopleth.core.geometry import ANY_TARGET, NO_TARGET, Cut, Paths, common_scale, overlay
from isopleth.core.gridding import cover
from isopleth.core.support import Progress
from support.shapes import box, geos_polygon, rough_zoning, voronoi


def as_zones(shapes):
    return Zones.from_wkb([shape.wkb for shape in shapes], np.zeros(len(shapes)))


def polygons_in(shape):
    parts = [part for part in getattr(shape, "geoms", [shape]) if part.area > 1e-9]
    return [unary_union(parts)] if parts else []


def tiling(random, count=12):
    return list(map(geos_polygon, voronoi(random.uniform(0, 100, (count, 2)), 100)))


def on_a_lattice(random, count=8):
    """Overlapping shapes with holes, whose vertices and edges often coincide."""
    shapes = []
    while len(shapes) < count:
        outer, inner = (MultiPoint(20 * random.integers(0, 6, (4, 2))).convex_hull for _ in "ab")
        west, south = 10 * random.integers(1, 8, 2)
        hole = Polygon(box(west, south, west + 10, south + 20))
        shapes += polygons_in(outer.difference(hole)) + polygons_in(inner)
    return shapes


def squares(side):
    corners = np.arange(0, 100, side)
    return [Polygon(box(x, y, x + side, y + side)) for x in corners for y in corners]


def nested(random):
    coarse, cutter = tiling(random, 5), tiling(random, 20)
    return coarse, [part for a in coarse for b in cutter for part in polygons_in(a.intersection(b))]


def ragged(random):
    """Bricks in rows. Once `turned`, a corner is on the next row's edge but for rounding."""

    def wall(length):
        corners = [(x + y % 3, y) for x in range(0, 100, length) for y in range(0, 100, 20)]
        bricks = [Polygon(box(x, y, x + length, y + 20)) for x, y in corners]
        return [brick for brick in bricks if random.random() < 0.8]

    return wall(33), wall(14)


def rough(random):
    return list(map(geos_polygon, rough_zoning(random.integers(1000), 15)[0]))


def tiny(random):
    return [Point(place).buffer(1e-3, 2) for place in 20.0 * random.integers(0, 6, (15, 2))]


def buffers(random):
    return [Point(place).buffer(25, 3) for place in 25.0 * random.integers(0, 5, (9, 2))]


CASES = {
    "apart": lambda random: (tiling(random), [Polygon(box(200, 0, 300, 9))]),
    "buffers": lambda random: (tiling(random), buffers(random)),
    "doubled": lambda random: (squares(50) + squares(25), squares(20) * 2),
    "holed": lambda random: (rough(random), rough(random)),
    "identical": lambda random: [rough(random)] * 2,
    "lattice": lambda random: (on_a_lattice(random), on_a_lattice(random)),
    "merging": lambda random: nested(random)[::-1],
    "nested": nested,
    "ragged": ragged,
    "tilings": lambda random: (tiling(random), tiling(random, 30)),
    "tiny": lambda random: (squares(20), tiny(random)),
    "touching": lambda random: (squares(20)[::2], squares(10)[1::3]),
}


def far_out(shapes):
    """In metres, at coordinates as large as a projection has."""
    return [affine_transform(shape, [64, 0, 0, 64, 4_321_000, -9_210_000]) for shape in shapes]


def turned(shapes, case):
    """GEOS is given the bricks level, since it errs on them when they slant."""
    return [rotate(shape, 23, (50, 50)) for shape in shapes] if case == "ragged" else shapes


def cut_of(sources, targets, *others):
    layers = as_zones(sources), as_zones(targets)
    return Cut(*layers, common_scale(*layers, *others), Progress())


def pieces_by_geos(cut, sources, targets):
    union = unary_union(targets)
    return [
        sources[source].difference(union)
        if target == NO_TARGET
        else sources[source].intersection(union if target == ANY_TARGET else targets[target])
        for source, target in zip(cut.sources, cut.targets)
    ]


EVERY_CASE = pytest.mark.parametrize(
    ("case", "seed"), [(case, seed) for case in CASES for seed in range(4)]
)


@EVERY_CASE
def test_pieces_have_the_areas_that_geos_finds(case, seed):
    sources, targets = CASES[case](np.random.default_rng(seed))
    if seed % 2:
        sources, targets = far_out(sources), far_out(targets)
    cut = cut_of(turned(sources, case), turned(targets, case))
    expected = np.array([[a.intersection(b).area for b in targets] for a in sources])
    found, in_target = np.zeros(expected.shape), cut.targets >= 0
    found[cut.sources[in_target], cut.targets[in_target]] = cut.areas[in_target]
    sizes = [np.array([shape.area for shape in layer]) for layer in (sources, targets)]
    smaller = np.minimum.outer(*sizes)
    assert np.abs((found - expected) / smaller).max() < (1e-6 if case == "tiny" else 1e-8)
    assert not found[expected == 0].any()

    shapes = pieces_by_geos(cut, sources, targets)
    assert cut.areas == pytest.approx([shape.area for shape in shapes], abs=1e-10 * sizes[0].max())
    tiled = np.bincount(cut.sources[cut.tiles], cut.areas[cut.tiles], len(sources))
    assert tiled == pytest.approx(sizes[0], rel=1e-8)

    overlapping = [
        number
        for number, one in enumerate(sources)
        if sum(one.intersection(other).area for other in sources) > (1 + 1e-8) * one.area
    ]
    assert cut.overlapping_sources.tolist() == overlapping
    covered, union = np.zeros(len(targets)), unary_union(sources)
    for chosen, parts in cut.covered_parts(np.ones(len(targets), dtype=bool), Progress()):
        covered[chosen] = parts.areas()
    expected = [union.intersection(target).area / target.area for target in targets]
    assert covered / sizes[1] == pytest.approx(expected, abs=1e-6)


@EVERY_CASE
def test_pieces_cover_the_cells_that_their_polygons_do(case, seed):
    random = np.random.default_rng(seed)
    sources, targets = CASES[case](random)
    cut = cut_of(turned(sources, case), turned(targets, case))
    grid = Grid(-30, 130, 10 if seed % 2 else 7.3, 23, 23)
    shapes = [polygons_in(shape)[0] for shape in pieces_by_geos(cut, sources, targets)]
    raster = random.lognormal(0, 1, grid.shape)
    found, expected = (
        cover(pieces, grid).integrate(raster, len(shapes))
        for pieces in (cut.pieces, as_zones(turned(shapes, case)))
    )
    assert found == pytest.approx(expected, rel=1e-6)


def table_of(batches, shape):
    table = np.zeros(shape)
    for shapes, pieces, shares in batches:
        np.add.at(table, (shapes, pieces), shares)
    return table


@EVERY_CASE
def test_a_third_layer_is_shared_among_the_pieces_as_geos_shares_it(case, seed):
    random = np.random.default_rng(seed)
    sources, targets = CASES[case](random)
    polygons = [*on_a_lattice(random, 3), *tiling(random, 4), *targets[:2], sources[0]]
    lines = random.uniform(-20, 120, (5, 4, 2))
    points = random.uniform(-20, 120, (30, 2))
    paths = Paths(lines.reshape(-1, 2), np.full(5, 4), np.arange(5), np.zeros(5))
    third = as_zones(turned(polygons, case))
    cut = cut_of(
        turned(sources, case), turned(targets, case), third, paths, Paths.of_points(points)
    )
    pieces = pieces_by_geos(cut, sources, targets)
    found = [
        cut.shares_of_polygons(third, Progress()),
        cut.shares_of_lines(paths, Progress()),
        cut.shares_of_points(Paths.of_points(points), Progress()),
    ]
    pieces = [polygons_in(piece)[0] for piece in pieces]
    seen = turned(pieces, case)
    expected = [
        [[piece.intersection(each).area / each.area for piece in pieces] for each in polygons],
        [
            [p.intersection(each).length / each.length for p in seen]
            for each in map(LineString, lines)
        ],
        [[piece.contains(each) for piece in seen] for each in map(Point, points)],
    ]
    for batches, table in zip(found, map(np.array, expected)):
        assert table_of(batches, table.shape) == pytest.approx(table * 1.0, abs=1e-7)


@EVERY_CASE
def test_small_polygons_in_batches_are_shared_as_geos_shares_them(case, seed, monkeypatch):
    monkeypatch.setattr(overlay, "_VERTICES_AT_A_TIME", 100)
    random = np.random.default_rng(seed)
    sources, targets = CASES[case](random)
    houses = [Polygon(box(x, y, x + 2, y + 1)) for x, y in random.integers(-10, 110, (60, 2))]
    third = as_zones(turned(houses, case))
    cut = cut_of(turned(sources, case), turned(targets, case), third)
    pieces = [polygons_in(piece)[0] for piece in pieces_by_geos(cut, sources, targets)]
    expected = np.array(
        [[piece.intersection(each).area / 2 for piece in pieces] for each in houses]
    )
    found = table_of(cut.shares_of_polygons(third, Progress()), expected.shape)
    assert found == pytest.approx(expected, abs=1e-7)


def test_a_point_or_a_line_on_a_border_is_shared_between_its_sides():
    points = Paths.of_points(np.array([(50.0, 50), (50, 20), (100, 0), (0, 100), (0, 50)]))
    line = Paths(np.array([(0.0, 50), (100, 50)]), np.array([2]), np.array([0]), np.zeros(1))
    cut = cut_of([Polygon(box(0, 0, 100, 100))], squares(50))
    shares = table_of(cut.shares_of_points(points, Progress()), (5, 4))
    assert (4 * shares).tolist() == [
        [1] * 4,
        [2, 0, 2, 0],
        [0, 0, 4, 0],
        [0, 4, 0, 0],
        [2, 2, 0, 0],
    ]
    assert table_of(cut.shares_of_lines(line, Progress()), (1, 4)).tolist() == [[0.25] * 4]


def test_more_pairs_than_32_bits_can_count():
    corners = np.indices((260, 260)).reshape(2, -1).T
    vertices = (corners[:, None] + box(0, 0, 1, 1)).reshape(-1, 2)
    count = len(corners)
    sources = Zones(vertices, np.full(count, 4), np.arange(count), np.zeros(count))
    cut = Cut(sources, sources, common_scale(sources), Progress())
    assert cut.sources.tolist() == cut.targets.tolist() == list(range(count))
    assert set(cut.areas) == {1}
