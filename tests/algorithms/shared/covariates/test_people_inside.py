"""How many people are in here: from land cover, buildings and grids, in one dialog."""

import re

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support.jobs import TEMPORARY
from support.qgis_app import X0, Y0, memory_layer, run, square, write_raster
from support.shapes import box, polygon_wkt

pytestmark = pytest.mark.nulls

# A river, a town, fields and forest, in strips of a kilometre.
CODES = [[511, 112, 211, 211, 311, 311]] * 2
STRIPS = [square(x, 0, 1, 2) for x in range(6)]


def cover(folder, codes=CODES):
    return write_raster(folder / "a.tif", codes, X0, Y0 + 2000, 1000, kind=gdal.GDT_UInt16)


def move(targets, **options):
    usual = {"INPUT": memory_layer([square(0, 0, 6, 2)], n=[1200]), "FIELDS": ["n"], "METHOD": 4}
    return run("reaggregate", **{**usual, "TARGET": memory_layer(targets), **options})


def in_degrees(layer):
    return run("native:reprojectlayer", INPUT=layer, TARGET_CRS="EPSG:4326").layer()


@pytest.mark.parametrize("as_polygons", [False, True])
def test_corine_is_recognised_and_nobody_is_in_its_river(tmp_path, as_polygons):
    layers = {"LAND_COVER": cover(tmp_path), "CELL_SIZE": 700}
    if as_polygons:
        polygons = memory_layer(STRIPS, code=CODES[0])
        layers = {"LAND_USE": polygons, "LAND_USE_FIELD": "code", "CELL_SIZE": 500}
    result = move(STRIPS, **layers)
    assert result.column("n")[0] == pytest.approx(0, abs=1e-6)
    assert result.column("n")[1] > 1100
    (warning,) = result.log.warnings
    assert "CORINE Land Cover" in warning
    assert '112 ("Discontinuous urban fabric")' in warning
    assert move(STRIPS, **layers, LEGEND=2).warnings == ""
    assert move(STRIPS, **layers, LEGEND=1).column("n") == pytest.approx([200] * 6, rel=1e-6)


@pytest.mark.parametrize(
    ("name", "codes", "homes"),
    [
        ("a", [1, 2, 3, 11, 12, 13, 14, 15, 21, 22, 23, 24, 25], range(11, 16)),
        ("a", [10, 30, 50, 80, 90, 100], [90]),
        ("LCFM_LCM-10_V100_2020_MAP", [10, 30, 40, 50, 80, 90], [90]),
    ],
)
def test_a_product_is_not_taken_for_another_with_the_same_codes(tmp_path, name, codes, homes):
    pixels = np.random.default_rng(0).choice(codes, (40, 40))
    path = write_raster(tmp_path / f"{name}.tif", pixels, X0, Y0 + 2000, 50, kind=gdal.GDT_Byte)
    zones = memory_layer([square(x, y) for x, y in np.ndindex(2, 2)], n=[1000] * 4)
    people = run("dasymetric", INPUT=zones, FIELD="n", LAND_COVER=path, CELL_SIZE=50).raster()
    assert people.values[np.isin(pixels, homes)].sum() > 0.9 * people.total


def test_urban_atlas_serves_as_land_use():
    atlas = memory_layer(STRIPS, code_2018=["50000", "11210", "12100", "21000", "31000", "12220"])
    result = move(STRIPS, LAND_USE=atlas, LAND_USE_FIELD="code_2018", CELL_SIZE=250)
    assert result.column("n")[0] == pytest.approx(0, abs=1e-6)
    assert result.column("n")[1] > 1100
    assert "Urban Atlas" in result.warnings


@pytest.mark.parametrize("parameter", ["POPULATION_GRID", "WEIGHTS"])
def test_the_undeclared_nodata_of_ghs_pop_is_uninhabited(tmp_path, parameter):
    people = write_raster(tmp_path / "a.tif", [[-200, 500, 0, 0, 0, 100]] * 2, X0, Y0 + 2000, 1000)
    result = move(STRIPS, **{parameter: people})
    assert result.column("n") == pytest.approx([0, 1000, 0, 0, 0, 200], abs=5)
    assert "-200, which is treated as NoData" in result.warnings


HALVES = [square(0, 0, 3, 2), square(3, 0, 3, 2)]


def houses(west, width=0.012, height=0.012):
    return [square(west + 0.1 * number, 1, width, height) for number in range(20)]


@pytest.mark.parametrize("parameter", ["BUILDINGS", "COVARIATES", "WEIGHT_LAYER"])
@pytest.mark.parametrize(
    "on_top", [houses(0.5), houses(0.5, 0.006) + houses(0.506, 0.006), houses(0.502, 0.008, 0.008)]
)
def test_footprints_that_overlap_count_once(parameter, on_top):
    layer = memory_layer([*on_top, *houses(0.5), *houses(3.5)])
    result = move(HALVES, **{parameter: [layer] if parameter == "COVARIATES" else layer})
    assert result.column("n") == pytest.approx([600, 600], abs=0.5)
    assert "shared area is counted once" in "".join(result.log.notes)


@pytest.mark.parametrize(
    ("floors", "uses", "west"),
    [
        # A part with more floors adds them on its own ground: 3 against 2.
        ([3, 2, 2], [None, "house", "house"], 1200 * 2.5 / 4.5),
        # A part has the use of its whole.
        ([3, 2, 2], [None, "warehouse", "house"], 10),
    ],
)
def test_a_part_keeps_its_floors_and_takes_the_use_of_its_whole(floors, uses, west):
    shapes = [*houses(0.5, 0.006), *houses(0.5), *houses(3.5)]
    layer = memory_layer(shapes, floors=np.repeat(floors, 20), use=np.repeat(uses, 20))
    result = move(HALVES, BUILDINGS=layer, FLOORS_FIELD="floors", USE_FIELD="use")
    assert result.column("n")[0] == pytest.approx(west, abs=5)


def test_an_underground_garage_hides_no_homes():
    shapes = [square(0.49, 0.99, 0.03, 0.03), houses(0.5)[0], houses(3.5)[0]]
    layer = memory_layer(shapes, use=["parking", "house", "house"])
    assert move(HALVES, BUILDINGS=layer, USE_FIELD="use").column("n")[0] == pytest.approx(
        600, abs=15
    )


def test_polygons_that_overlap_keep_their_given_weights_with_a_warning():
    layer = memory_layer([*houses(0.5), *houses(0.5), *houses(3.5)], flats=[1] * 60)
    result = move(HALVES, WEIGHT_LAYER=layer, WEIGHT_FIELD="flats")
    assert result.column("n") == pytest.approx([800, 400])
    assert "each keeps its whole weight" in result.warnings


def test_the_table_names_the_classes_and_a_name_takes_a_given_weight(tmp_path):
    zone = memory_layer([square(0, 0, 6, 2)], n=[1200])
    options = {"LAND_COVER": cover(tmp_path), "CLASS_WEIGHTS": "Broad-leaved forest=0"}
    result = run("dasymetric", INPUT=zone, FIELD="n", TABLE=TEMPORARY, **options)
    rows = {row["name"]: row for row in result.features("TABLE")}
    assert rows["Water courses"]["density"] == rows["Broad-leaved forest"]["density"] == 0
    assert all(row["lower"] <= row["density"] <= row["upper"] for row in rows.values())


def test_dots_keep_out_of_the_river(tmp_path):
    zone = memory_layer([square(0, 0, 6, 2)], n=[1200])
    dots = run("dotmap", INPUT=zone, FIELDS=["n"], DOT_VALUE=1, LAND_COVER=cover(tmp_path))
    east = np.array([dot.geometry().asPoint().x() - X0 for dot in dots.features()])
    assert east.min() >= 1000
    assert np.mean(east < 2000) > 0.9


def test_a_land_cover_as_weights_or_as_a_picture_is_named(tmp_path):
    assert "Give it as the land cover" in move(STRIPS, WEIGHTS=cover(tmp_path)).warnings
    picture = str(tmp_path / "picture.tif")
    gdal.Translate(
        picture,
        cover(tmp_path),
        bandList=[1, 1, 1],
        options="-b 1 -b 1 -b 1 -ot Byte -co PHOTOMETRIC=RGB",
    )
    with pytest.raises(QgsProcessingException, match="is an RGB image"):
        move(STRIPS, LAND_COVER=picture)


@pytest.mark.parametrize("parameter", ["BUILDINGS", "COVARIATES"])
@pytest.mark.parametrize("shed_count", [10, 25])
def test_large_empty_sheds_are_learned_by_their_size(parameter, shed_count):
    random = np.random.default_rng(0)
    villages = random.uniform(0.3, 5.7, (60, 2))
    houses = (villages[random.integers(0, 60, 3500)] + random.normal(0, 0.08, (3500, 2))).clip(
        0, 5.9
    )
    shapes = [square(*corner, 0.012, 0.012) for corner in houses]
    shapes += [square(*corner, 0.1, 0.1) for corner in random.uniform(0, 5.9, (shed_count, 2))]
    truth = 5 * np.histogram2d(*(houses + 0.006).T, 24, [[0, 6]] * 2)[0]
    counts = truth.reshape(6, 4, 6, 4).sum(axis=(1, 3)).ravel()
    zones = memory_layer([square(x, y) for x, y in np.ndindex(6, 6)], n=counts)
    cells = [square(x / 4, y / 4, 0.25, 0.25) for x, y in np.ndindex(24, 24)]
    layer = memory_layer(shapes)
    given = {parameter: layer if parameter == "BUILDINGS" else [layer]}
    found = move(cells, INPUT=zones, **given).column("n")
    assert 50 * np.abs(found - truth.ravel()).sum() / truth.sum() < 5


@pytest.mark.parametrize("crs", ["metres", "degrees"])
def test_floors_share_people_by_floor_area_and_a_weight_of_floors_gets_a_hint(crs):
    shapes = [square(1, 1, 0.01, 0.01), square(1.02, 1, 0.04, 0.05)]
    homes, zone = memory_layer(shapes, floors=[2, 2]), memory_layer([square(0, 0, 6, 2)], n=[1200])
    zone = in_degrees(zone) if crs == "degrees" else zone
    result = move(shapes, INPUT=zone, BUILDINGS=homes, FLOORS_FIELD="floors", CELL_SIZE=500)
    assert result.column("n") == pytest.approx([57, 1143], rel=0.02)
    assert "FLOORS_FIELD" in move(shapes, WEIGHT_LAYER=homes, WEIGHT_FIELD="floors").warnings


def test_points_serve_as_buildings_and_lines_do_not():
    places = [f"POINT({X0 + x} {Y0 + 500})" for x in (500, 1500, 1600)]
    homes = memory_layer(
        places, kind="Point", levels=["1", "2", None], use=["house", "yes", "shed"]
    )
    result = move(STRIPS[:2], BUILDINGS=homes, FLOORS_FIELD="levels", USE_FIELD="use")
    assert result.column("n")[1] > 1.3 * result.column("n")[0] > 500
    road = memory_layer([f"LINESTRING({X0} {Y0}, {X0 + 900} {Y0 + 900})"], kind="LineString")
    with pytest.raises(QgsProcessingException, match="polygons or points"):
        move(STRIPS, BUILDINGS=road)
    with pytest.raises(QgsProcessingException, match="which is not set"):
        move(STRIPS, FLOORS_FIELD="levels")


def test_a_population_grid_in_degrees_counts_people_per_pixel(tmp_path):
    grid = write_raster(tmp_path / "people.tif", np.ones((160, 20)), 20, 71, 0.1, "EPSG:4326")

    def between(south, north):
        return polygon_wkt([box(20, south, 22, north)])

    zone = memory_layer([between(55, 71)], "EPSG:4326", n=[3200])
    halves = memory_layer([between(55, 63), between(63, 71)], "EPSG:4326")
    result = move([], INPUT=zone, TARGET=halves, POPULATION_GRID=grid)
    assert result.column("n") == pytest.approx([1600, 1600], abs=8)


def test_buffers_get_one_sentence_that_counts_overlaps_once_and_no_warning():
    result = move([square(0, 0, 1, 2), square(0.5, 0, 1, 2)], METHOD=1)
    assert result.column("n") == pytest.approx([200, 200])
    sentence = result.log.notes[-1]
    assert sentence.startswith('Of 1,200 in "n", the targets contain 300,')
    lower, upper = re.search(r"interval: ([\d,]+) to ([\d,]+)", sentence).groups()
    alone = move([square(0, 0, 1.5, 2)], METHOD=1, INTERVALS=True)
    assert [float(each.replace(",", "")) for each in (lower, upper)] == [
        *alone.column("n_lo"),
        *alone.column("n_hi"),
    ]
    assert result.warnings == ""
    assert "20 lies in no target" in move([square(0, 0, 5.9, 2)], METHOD=1).warnings
