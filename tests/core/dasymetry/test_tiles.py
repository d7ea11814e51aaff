"""The best estimate by tiles, and towns on a map that is too wide to show them."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage

from isopleth.core import Covariate, Grid, Points, Zones, dasymetric, reaggregate
from isopleth.core.dasymetry import Estimate, tiling
from isopleth.core.dasymetry.tiling import TiledSurface
from isopleth.core.geometry import joined
from isopleth.core.gridding import Window, divided, interpolated, label_cells, points_in_cells
from isopleth.core.support import Progress
from support.shapes import box, voronoi

SIDE = 60
COARSE = Grid(0, SIDE, 1, SIDE, SIDE)
FINE = divided(COARSE, 3)


def noise(random, width=2):
    field = ndimage.gaussian_filter(random.normal(size=COARSE.shape), width)
    return field / field.std()


def awkward_map(random):
    """Zones with hairline gaps, a lake, a town, a sliver and a twin; and land with no data."""
    rings = [each for (each,) in voronoi(random.uniform(0, SIDE, (40, 2)), SIDE)]
    rings = [ring + 0.004 * (ring.mean(axis=0) - ring) for ring in rings]
    town = [ring + 20 for (ring,) in voronoi(random.uniform(0, 6, (60, 2)), 6)]
    odd = [box(5, 40.01, 30, 40.02), box(41, 7, 41.05, 7.05), rings[5]]
    shapes = [*rings[2:], *town, *odd]
    zones = Zones.from_rings([[ring] for ring in shapes], random.lognormal(5, 1, len(shapes)))
    return zones, Zones.from_rings([[rings[1]]], [0])


def layers_of(kind, random):
    pull = np.exp(noise(random))
    homes = Points(random.uniform(0, SIDE, (900, 2)), np.zeros(900))
    pixels = np.add.outer(np.arange(SIDE) // 4 * SIDE, np.arange(SIDE) // 4)
    people = Covariate.population(pull, pixels=pixels)
    return {
        "none": [],
        "classes": [Covariate.classes(np.digitize(pull, [0.5, 2]), given={0: 0, 2: 5})],
        "amounts": [Covariate.amounts(random.poisson(pull))],
        "buildings": [Covariate.buildings(homes, COARSE)],
        "population": [replace(people, detail=4), Covariate.buildings(homes, COARSE)],
    }[kind]


def assembled(surface):
    counts = np.full(surface.grid.shape, np.nan)
    for window, values in surface.counts(Progress()):
        counts[window.place_in(surface.grid)] = values
    return counts


def estimated(zones, no_data=None, layers=()):
    return Estimate(zones, no_data, COARSE, layers, lambda _: None, FINE.cell_size, Progress())


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("kind", ["none", "classes", "amounts", "buildings", "population"])
@pytest.mark.slow
def test_the_size_of_the_tiles_changes_nothing(kind, seed, monkeypatch):
    random = np.random.default_rng(seed)
    zones, no_data = awkward_map(random)
    estimate = estimated(zones, no_data, layers_of(kind, random))
    assert len(estimate.patches) > 1
    whole = TiledSurface(estimate, FINE, Progress())
    expected = assembled(whole)
    assert np.nansum(expected) == pytest.approx(zones.values.sum(), rel=1e-12)
    assert len(whole.small_zones) >= 1
    monkeypatch.setattr(tiling, "_CELLS_KEPT", 0)
    for side in 23, 64:
        monkeypatch.setattr(tiling, "TILE_SIDE", side)
        tiled = TiledSurface(estimate, FINE, Progress())
        assert assembled(tiled) == pytest.approx(expected, rel=1e-6, nan_ok=True)
        assert tiled.zone_totals == pytest.approx(zones.values, rel=1e-12)
        for special in "small_zones", "overlapping_zones", "unweighted_zones":
            assert np.array_equal(getattr(tiled, special), getattr(whole, special))


def test_each_zones_cells_hold_its_count_and_follow_a_direct_solve(monkeypatch):
    random = np.random.default_rng(0)
    zones = Zones.from_rings(voronoi(random.uniform(0, SIDE, (12, 2)), SIDE), np.ones(12))
    zones = zones.with_values(zones.areas() * random.lognormal(0, 1, 12))
    monkeypatch.setattr(tiling, "TILE_SIDE", 50)
    counts = assembled(TiledSurface(estimated(zones), FINE, Progress()))
    labels = label_cells(zones, FINE).zones
    assert np.bincount(labels.ravel(), counts.ravel()) == pytest.approx(zones.values, rel=1e-12)
    solved = Estimate(zones, None, FINE, (), lambda _: None, FINE.cell_size, Progress())
    direct = assembled(TiledSurface(solved, FINE, Progress()))
    assert np.abs(counts - direct).sum() < 0.02 * direct.sum()


def test_a_window_is_interpolated_as_scipy_would():
    raster, window = noise(np.random.default_rng(0)), Window.of(FINE, 0, 100, 77, 180)
    rows, columns = (np.mgrid[window.place_in(FINE)] + 0.5) / 3 - 0.5
    expected = ndimage.map_coordinates(raster, [rows, columns], order=1, mode="nearest")
    assert interpolated(raster, COARSE, window) == pytest.approx(expected)


def town_in_a_country(random):
    """A town of 4 km with its homes, the truth in its blocks, and 100 zones of 25 km beside it."""
    centres = random.uniform(0, 4000, (25, 2))
    homes = centres[random.integers(25, size=4000)] + random.normal(0, 130, (4000, 2))
    homes = homes[((homes > 0) & (homes < 4000)).all(axis=1)]

    def counted(count):
        zones = Zones.from_rings(voronoi(random.uniform(0, 4000, (count, 2)), 4000), [0] * count)
        labels = label_cells(zones, Grid(0, 4000, 4, 1000, 1000)).zones
        column, row = (homes * [1, -1] + [0, 4000]).astype(int).T // 4
        return zones.with_values(np.bincount(labels[row, column], minlength=count))

    corners = 25_000 * np.indices((10, 10)).reshape(2, -1).T + [4000, 0]
    around = [[box(x, y, x + 25_000, y + 25_000)] for x, y in corners]
    country = Zones.from_rings(around, random.lognormal(5, 0.5, 100))
    return counted(30), counted(300), Points(homes, np.zeros(len(homes))), country


@pytest.mark.parametrize("method", ["best estimate", "pycnophylactic", "area weighting"])
@pytest.mark.slow
def test_a_town_in_a_country_fares_as_it_does_alone(method):
    wards, blocks, homes, country = town_in_a_country(np.random.default_rng(0))

    def misplaced(sources, with_homes):
        grid = Grid.covering(sources)
        layers = [Covariate.buildings(homes, grid)] if with_homes else []
        options = {"covariates": layers, "grid": grid, "warn": [].append}
        moved = reaggregate(sources, blocks, ["values"], method, **options)
        return 50 * np.abs(moved.columns["values"] - blocks.values).sum() / blocks.values.sum()

    alone = misplaced(wards, True)
    assert alone < misplaced(wards, False) / 3
    assert misplaced(joined(wards, country), True) < alone + 2


def test_a_stray_point_does_not_cost_a_town_its_points():
    wards, blocks, homes, country = town_in_a_country(np.random.default_rng(0))
    sources = joined(wards, country)
    grid = Grid.covering(sources)

    def misplaced(places):
        def on(cells):
            per_cell = points_in_cells(places, cells) * (grid.cell_size / cells.cell_size) ** 2
            return Covariate.amounts(per_cell)

        layer = replace(on(grid), lay=on, detail=100)
        moved = reaggregate(sources, blocks, ["values"], covariates=[layer], grid=grid)
        assert moved.learned.effects[0].is_used
        return 50 * np.abs(moved.columns["values"] - blocks.values).sum() / blocks.values.sum()

    with_stray = np.vstack([homes.coordinates, [(240_000, 240_000)]])
    assert misplaced(with_stray) == pytest.approx(misplaced(homes.coordinates), abs=0.5)


def test_a_country_of_villages_keeps_its_people_in_their_houses():
    random = np.random.default_rng(0)
    zones = Zones.from_rings(voronoi(random.uniform(0, 2e5, (1500, 2)), 2e5), np.zeros(1500))
    villages = random.uniform(2000, 198_000, (4000, 2))
    homes = villages[random.integers(4000, size=40_000)] + random.normal(0, 300, (40_000, 2))
    labels = label_cells(zones, Grid(0, 2e5, 100, 2000, 2000)).zones
    column, row = (homes * [1, -1] + [0, 2e5]).astype(int).T // 100
    counts = 3 * np.bincount(labels[row, column], minlength=1500) * random.lognormal(0, 0.2, 1500)
    grid = Grid.covering(zones, 300)
    layer = Covariate.buildings(Points(homes, np.zeros(len(homes))), grid)
    surface = dasymetric(zones.with_values(counts), grid, [layer]).surface
    assert surface.counts[layer.values > 0].sum() > 0.95 * counts.sum()
