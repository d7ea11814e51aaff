"""Polygons on top of each other, against GEOS."""

import io

import numpy as np
import pytest
from shapely.ops import unary_union

from isopleth.core import Zones
from isopleth.core.ancillary import ShapeStore, shape_store
from isopleth.core.geometry import stacked, stacking
from isopleth.core.support import Progress
from support.shapes import box, geos_polygon


def scattered(seed, count, is_on_lattice):
    """Boxes that share borders and corners, or turned ones; some have a court, and some a copy."""
    random, shapes = np.random.default_rng(seed), []
    for _ in range(count):
        width, height = random.integers(1, 6, 2)
        rings = [box(0, 0, width, height)]
        rings += [box(1, 1, 2, 2)] if min(width, height) > 3 else []
        angle = 0 if is_on_lattice else random.uniform(0, 3)
        turn = [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]
        place = 4e6 + random.integers(0, 3 * count**0.5, 2)
        shapes.append([ring @ turn + place for ring in rings])
    return [*shapes, *shapes[:5], *([np.roll(ring, 1, 0) for ring in each] for each in shapes[3:9])]


@pytest.mark.parametrize("is_on_lattice", [True, False])
@pytest.mark.parametrize("seed", range(4))
def test_each_polygon_keeps_what_those_above_leave(seed, is_on_lattice):
    shapes = scattered(seed, 60, is_on_lattice)
    ranks = np.random.default_rng(seed).permutation(len(shapes))
    found = stacked(Zones.from_rings(shapes, ranks), ranks, Progress())
    polygons = list(map(geos_polygon, shapes))
    for polygon, rank, share, host in zip(polygons, ranks, *found):
        above = unary_union([each for each, its in zip(polygons, ranks) if its > rank])
        seen = polygon.difference(above).area / polygon.area
        assert share == pytest.approx(seen, abs=1e-6 if 0 < share < 1 else 0.01)
        assert polygon.intersection(polygons[host]).area > 0.899 * polygon.area


def test_neighbours_that_only_touch_are_whole():
    halves = [[[(0, 0), (4, 0), (0, 4)]], [[(4, 0), (4, 4), (0, 4)]], [box(4, 1, 6, 3)]]
    assert stacked(Zones.from_rings(halves, [0] * 3), None, Progress()).shares.tolist() == [1] * 3


@pytest.mark.parametrize("is_on_lattice", [True, False])
def test_batches_change_nothing(monkeypatch, is_on_lattice):
    shapes = [*scattered(1, 200, is_on_lattice), [box(4e6, 4e6, 4e6 + 20, 4e6 + 30)]]
    polygons = Zones.from_rings(shapes, np.zeros(len(shapes)))
    at_once = stacked(polygons, None, Progress())
    monkeypatch.setattr(stacking, "_VERTICES_AT_A_TIME", 60)
    shares, hosts = stacked(polygons, None, Progress())
    assert shares == pytest.approx(at_once.shares)
    assert hosts.tolist() == at_once.hosts.tolist()


def test_the_tiles_of_a_store_change_nothing(monkeypatch):
    monkeypatch.setattr(shape_store, "_SHAPES_IN_RECORD", 8)
    monkeypatch.setattr(shape_store, "_RECORDS_IN_TILE", 5)
    shapes = scattered(0, 300, is_on_lattice=True)
    ranks, store = np.zeros(len(shapes)), ShapeStore(io.BytesIO(), Progress())
    polygons = Zones.from_rings(shapes, ranks)
    for rows in np.array_split(np.arange(len(shapes)), 3):
        store.add(polygons.select(rows))
    shares = store.stacked(ranks).shares
    assert shares == pytest.approx(stacked(polygons, ranks, Progress()).shares)
    union = unary_union(list(map(geos_polygon, shapes)))
    assert shares @ polygons.areas() == pytest.approx(union.area)
