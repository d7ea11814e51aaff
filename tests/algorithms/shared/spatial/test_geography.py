"""Longitudes that wrap, labels that lie, and edges that are none."""

import re

import numpy as np
import pytest

from support.jobs import EVERY_NAME, ZONE_JOBS, answer, run_job, zones
from support.qgis_app import memory_layer, run, square, write_raster
from support.shapes import box, polygon_wkt

DEGREES = "EPSG:4326"


def boxes(*bounds, **columns):
    return memory_layer([polygon_wkt([box(*each)]) for each in bounds], DEGREES, **columns)


def six_zones(west):
    corners = [(west + x / 16, 50 + y / 16) for x in range(3) for y in range(2)]
    return zones(
        [polygon_wkt([box(x, y, x + 1 / 16, y + 1 / 16)]) for x, y in corners], crs=DEGREES
    )


@pytest.mark.parametrize("name", ZONE_JOBS)
@pytest.mark.parametrize(("west", "turn"), [(-1 / 16, 360), (179 + 15 / 16, -360)])
def test_a_turn_of_the_globe_changes_nothing(name, west, turn, tmp_path):
    weights = np.random.default_rng(0).uniform(1, 2, (16, 24))
    raster = write_raster(tmp_path / "w.tif", weights, west - 1 / 16, 50.1875, 1 / 64, DEGREES)
    second = boxes((west + 0.01, 50.01, west + 0.1, 50.2))
    others = {"WEIGHTS": raster, "SURFACE": raster, "TARGET": second, "MASK": second}
    others["SUPPLY"] = second
    others["COAST"] = boxes((west - 0.5, 49, west, 51))
    if name == "regionalise":
        del others["SURFACE"]
    here, there = (run_job(name, six_zones(west + shift), **others) for shift in (0, turn))
    assert answer(name, there) == pytest.approx(answer(name, here), rel=1e-4, nan_ok=True)
    assert re.sub(r"\.\d+", "", there.warnings) == re.sub(r"\.\d+", "", here.warnings)


def test_a_mask_across_greenwich_on_a_raster_from_0_to_360(tmp_path):
    values = np.add.outer(np.arange(180.0), np.zeros(360))
    areas = []
    for west in -180, 0:
        raster = write_raster(tmp_path / f"{west}.tif", values, west, 90, 1, DEGREES)
        areas.append(
            sum(run("isopleths", INPUT=raster, MASK=boxes((-10, 40, 10, 50))).column("area_km2"))
        )
    assert areas == pytest.approx([1.75e6] * 2, rel=0.01)
    assert areas[0] == pytest.approx(areas[1])


def test_world_weights_from_0_to_360_under_a_world_from_minus_180(tmp_path):
    weights = np.random.default_rng(0).uniform(1, 3, (18, 36))
    layer = boxes(*[(west, -60, west + 90, 60) for west in range(-180, 180, 90)], n=[1, 2, 3, 4])
    surfaces = []
    for west in -180, 0:
        rolled = np.roll(weights, -18 * (west == 0), axis=1)
        raster = write_raster(tmp_path / f"{west}.tif", rolled, west, 90, 10, DEGREES)
        result = run(
            "pycnophylactic", INPUT=layer, FIELD="n", WEIGHTS=raster, CELL_SIZE=400_000, UNITS=1
        )
        surfaces.append(result.raster().values)
    assert surfaces[1] == pytest.approx(surfaces[0], rel=0.2, nan_ok=True)
    assert np.nanmean(np.abs(surfaces[1] / surfaces[0] - 1)) < 0.01


def test_points_are_found_in_a_mask_on_another_turn():
    points = memory_layer(["POINT(359.5 50.2)", "POINT(0.5 50.7)"], DEGREES, "Point")
    result = run("thiessendensity", INPUT=points, MASK=boxes((-1, 50, 1, 51)), CELL_SIZE=5000)
    assert result["TOTAL_OUT"] == pytest.approx(2)


@pytest.mark.parametrize(("west", "east"), [(178, -178), (358, 2)])
def test_a_zone_drawn_across_the_seam_goes_the_short_way(west, east):
    ring = [(west, -18), (east, -18), (east, -16), (west, -16)]
    layer = memory_layer([polygon_wkt([ring])], DEGREES, n=[1000])
    result = run("pycnophylactic", INPUT=layer, FIELD="n", CELL_SIZE=4000)
    assert 1000 / np.nanmean(result.raster().values) == pytest.approx(94_300, rel=0.01)
    assert "cross the antimeridian" in result.warnings
    moved = run(
        "reaggregate", INPUT=layer, FIELDS=["n"], METHOD=1, TARGET=boxes((east - 1, -18, east, -16))
    )
    assert moved.column("n") == pytest.approx([250], rel=0.01)


@pytest.mark.parametrize("far", [[], [(-60, -20, -50, 0), (60, 0, 70, 20)]])
def test_neighbours_along_the_antimeridian_have_their_border(far):
    layer = boxes((175, -18, 180, -16), (-180, -19, -175, -17), *far, n=[1, 5, *[0] * len(far)])
    (border,) = run("discontinuities", INPUT=layer, FIELD="n").features()
    extent = border.geometry().boundingBox()
    assert (border["abs_diff"], abs(extent.center().x())) == (4, pytest.approx(180, abs=1e-3))
    assert (extent.yMinimum(), extent.yMaximum()) == pytest.approx((-18, -17), abs=0.01)


@pytest.mark.parametrize("name", EVERY_NAME[:3])
def test_degrees_under_a_projected_label_get_a_warning(name):
    layer = six_zones(9)
    layer.setCrs(layer.crs().fromEpsgId(32632))
    assert "look like degrees" in run_job(name, layer, CELL_SIZE=0.01).warnings


def test_a_gap_that_catches_a_column_of_centres_leaves_no_step():
    steps = []
    for gap in 0, 0.001:
        sides = [square(0.05, 0, 5 - gap / 2, 5), square(5.05 + gap / 2, 0, 5 - gap / 2, 5)]
        result = run(
            "pycnophylactic", INPUT=memory_layer(sides, n=[2500, 7500]), FIELD="n", CELL_SIZE=100
        )
        steps.append(np.abs(np.diff(result.raster().values[25, :100])).max())
    assert steps == pytest.approx([6, 6], abs=0.1)


def test_a_zone_with_no_value_is_neither_sea_nor_zero():
    shapes = [square(x, y, 2, 2) for x in range(0, 10, 2) for y in range(0, 10, 2)]
    layer = memory_layer(shapes, n=[*[400] * 12, None, *[400] * 12])
    options = {"INPUT": layer, "FIELD": "n", "CELL_SIZE": 100}
    assert run("pycnophylactic", BOUNDARY=1, **options).raster().values[39, 50] == pytest.approx(
        97, abs=0.5
    )
    assert run("areatopointkriging", BOUNDARY=1, MODEL=1, **options).raster().values[39, 50] > 85
    level = run("regularisedsurface", OUTSIDE=1, SMOOTHING=400, **options).raster().values
    assert level[39, 50] == pytest.approx(400, rel=0.02)


@pytest.mark.parametrize(
    "extent", [(-179.9, -5, 179.9, 5), (-170, -60, 170, 80), (-130, -10, 150, 20)]
)
def test_the_extent_of_a_world_layer_goes_the_long_way(extent):
    source = boxes((0, 0, 1, 1), n=[100])
    result = run("reaggregate", INPUT=source, FIELDS=["n"], TARGET=boxes(extent), METHOD=1)
    assert result.column("n") == pytest.approx([100])
