"""A further layer, field or method does no harm, on a country whose people are all known."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from scipy.ndimage import gaussian_filter

from support.qgis_app import X0, Y0, memory_layer, run, square, write_raster

# Twelve kilometres in pixels of 100 m: forest, crops, towns and lakes.
SIDE, WORLDCOVER = 120, np.array([10, 40, 50, 80])
RANDOM = np.random.default_rng(1)
TOWNS, FIELDS, LAKES = (gaussian_filter(RANDOM.normal(size=(SIDE, SIDE)), n) for n in (3, 5, 6))
CLASSES = np.select(
    [np.quantile(LAKES, 0.92) < LAKES, np.quantile(TOWNS, 0.85) < TOWNS, FIELDS > 0], [3, 2, 1]
)
PEOPLE = RANDOM.poisson(np.array([0.1, 0.3, 30, 0])[CLASSES]) * 1.0
FARMS = RANDOM.poisson(5 * (CLASSES == 1)) * 1.0


def sums(values, across):
    return values.reshape(across, SIDE // across, across, -1).sum(axis=(1, 3))


def squares(across, **fields):
    side = 12 / across
    shapes = [
        square(x * side, 12 - (y + 1) * side, side, side) for y, x in np.ndindex(across, across)
    ]
    return memory_layer(
        shapes, **{name: sums(each, across).ravel() for name, each in fields.items()}
    )


def raster(path, values, size=100, **options):
    return write_raster(path, values, X0, Y0 + 12_000, size, **options)


def cover(folder, codes=WORLDCOVER, columns=SIDE):
    values = codes[CLASSES[:, :columns]]
    return raster(folder / "worldcover.tif", values, kind=gdal.GDT_Byte)


def move(**options):
    usual = {"INPUT": squares(6, n=PEOPLE, farms=FARMS), "TARGET": squares(24), "FIELDS": ["n"]}
    return run("reaggregate", **{**usual, "METHOD": 4, "INTERVALS": True, **options})


def misplaced(result, field="n", truth=PEOPLE):
    return 50 * np.abs(result.column(field) - sums(truth, 24).ravel()).sum() / truth.sum()


def held_where_dense(result):
    truth, is_dense = (
        sums(PEOPLE, 24).ravel(),
        np.array(result.column("n")) > 2 * PEOPLE.sum() / 576,
    )
    return np.mean(((result.column("n_lo") <= truth) & (truth <= result.column("n_hi")))[is_dense])


@pytest.mark.parametrize("flaw", ["coarse", "cut off", "outdated"])
def test_a_poor_population_grid_does_not_undo_a_land_cover(tmp_path, flaw):
    values, size = {
        "coarse": (sums(PEOPLE, 12), 1000),
        "cut off": (PEOPLE[:, :50], 100),
        "outdated": (PEOPLE * (FIELDS > 0), 100),
    }[flaw]
    grid = raster(tmp_path / "people.tif", values, size)
    alone = move(LAND_COVER=cover(tmp_path))
    both = move(LAND_COVER=cover(tmp_path), POPULATION_GRID=grid)
    assert misplaced(both) < misplaced(alone) + 0.5 < 6
    assert held_where_dense(both) > 0.8


def test_a_coarse_grid_tells_which_village_is_full_and_its_buildings_where(tmp_path):
    shapes = [square(x, 11.5, 0.012, 0.012) for x in (0.2, 1.7)]
    zone = memory_layer([square(0, 11, 2, 1)], n=[1000])
    grid = raster(tmp_path / "people.tif", [[900, 100]], 1000)
    layers = {"BUILDINGS": memory_layer(shapes), "POPULATION_GRID": grid}
    full, empty = move(INPUT=zone, TARGET=memory_layer(shapes), **layers).column("n")
    assert 650 < full < 900
    assert full + empty > 980


@pytest.mark.parametrize("parameter", ["POPULATION_GRID", "WEIGHTS"])
def test_intervals_allow_for_pixels_that_are_larger_than_the_targets(tmp_path, parameter):
    layer = {parameter: raster(tmp_path / "people.tif", sums(PEOPLE, 12), 1000)}
    result, truth = move(**layer), sums(PEOPLE, 24).ravel()
    assert held_where_dense(result) > 0.7
    assert np.mean(truth < result.column("n_lo")) < 0.08
    assert np.mean(truth > result.column("n_hi")) < 0.08
    on_pixels = move(TARGET=squares(12), **layer)
    widths = np.subtract(on_pixels.column("n_hi"), on_pixels.column("n_lo"))
    assert widths.sum() < 0.6 * PEOPLE.sum()


@pytest.mark.parametrize("parameter", ["POPULATION_GRID", "WEIGHTS"])
def test_a_grid_of_the_whole_world_serves_as_its_part_does(tmp_path, parameter):
    part, world = raster(tmp_path / "people.tif", sums(PEOPLE, 12), 1000), str(tmp_path / "all.vrt")
    gdal.BuildVRT(world, [part], outputBounds=(X0 - 2e7, Y0 - 1e7, X0 + 2e7, Y0 + 1e7))
    small, large = (move(**{parameter: each}) for each in (part, world))
    assert large.column("n_hi") == pytest.approx(small.column("n_hi"), rel=0.02, abs=2)


@pytest.mark.parametrize("parameter", ["LAND_COVER", "POPULATION_GRID"])
def test_the_land_beyond_a_rasters_edge_keeps_its_share(tmp_path, parameter):
    half = cover(tmp_path, columns=60)
    if parameter == "POPULATION_GRID":
        half = raster(tmp_path / "people.tif", PEOPLE[:, :60])
    east = memory_layer([square(6, 0, 6, 12)])
    result = move(INPUT=squares(1, n=PEOPLE), TARGET=east, **{parameter: half})
    assert result.column("n")[0] == pytest.approx(PEOPLE.sum() / 2, rel=0.1)
    assert "no data over 50%" in result.warnings


def test_no_data_in_a_population_grid_is_nobody_with_a_warning(tmp_path):
    values = np.where(np.arange(SIDE) < 60, PEOPLE, -200)
    grid = raster(tmp_path / "people.tif", values, nodata=-200)
    assert "counts as uninhabited" in move(POPULATION_GRID=grid).warnings


def test_a_legend_whose_water_is_full_of_people_is_doubted(tmp_path):
    assert move(LAND_COVER=cover(tmp_path)).warnings == ""
    mistaken = cover(tmp_path, np.array([20, 10, 80, 60]))
    assert "may not be ESA WorldCover" in move(LAND_COVER=mistaken).warnings


def test_a_counted_zone_that_is_all_water_is_named(tmp_path):
    codes = WORLDCOVER[CLASSES]
    codes[:20, :20] = 80
    lake = raster(tmp_path / "worldcover.tif", codes, kind=gdal.GDT_Byte)
    result = move(LAND_COVER=lake)
    assert "contain only water" in result.warnings
    assert result["TOTAL_OUT"] == pytest.approx(PEOPLE.sum())


def test_a_count_that_is_unlike_the_largest_is_learned_apart(tmp_path):
    options = {"LAND_COVER": cover(tmp_path), "FIELDS": ["farms", "n"]}
    assert misplaced(move(**options), "farms", FARMS) < 8
    assert misplaced(move(**options, GUIDE_FIELD="n"), "farms", FARMS) > 50


@pytest.mark.parametrize("method", [2, 3])
def test_a_surface_that_is_multiplied_by_learned_weights_counts_them_once(tmp_path, method):
    best = misplaced(move(LAND_COVER=cover(tmp_path)))
    assert misplaced(move(LAND_COVER=cover(tmp_path), METHOD=method)) < best + 1


def test_signed_counts_name_the_layer_that_cannot_serve(tmp_path):
    signed = squares(6, n=PEOPLE - 4)
    with pytest.raises(
        QgsProcessingException, match='"worldcover" cannot be learned from negative counts'
    ):
        move(INPUT=signed, LAND_COVER=cover(tmp_path), METHOD=0, ALLOW_NEGATIVE=True)


def test_a_code_for_missing_floors_is_no_tower():
    shapes = [square(x, 1, 0.012, 0.012) for x in (1, 2)]
    layers = {"BUILDINGS": memory_layer(shapes, floors=[2, 99]), "FLOORS_FIELD": "floors"}
    zone, homes = squares(1, n=PEOPLE), memory_layer(shapes)
    first, second = move(INPUT=zone, TARGET=homes, MISSING_VALUES="99", **layers).column("n")
    assert first == pytest.approx(second, rel=0.01)


def test_buffers_that_hold_most_of_the_people_get_no_warning(tmp_path):
    towns = [square(x / 10, 11.9 - y / 10, 0.1, 0.1) for y, x in np.argwhere(CLASSES == 2)]
    result = move(TARGET=memory_layer(towns), LAND_COVER=cover(tmp_path))
    assert result["TOTAL_OUT"] > 0.9 * PEOPLE.sum()
    assert result.warnings == ""
