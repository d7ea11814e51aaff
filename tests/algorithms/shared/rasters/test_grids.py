"""The choice of grid and CRS."""

import numpy as np
import pytest
from qgis.core import QgsDistanceArea, QgsProcessingException, QgsProject

from support import SAMPLE
from support.qgis_app import X0, Y0, memory_layer, run, square, write_raster
from support.shapes import box, multipolygon_wkt, polygon_wkt


def ground_km2(layer):
    """The layer's area on the ellipsoid, as QGIS measures it."""
    ellipsoid = QgsDistanceArea()
    ellipsoid.setSourceCrs(layer.crs(), QgsProject.instance().transformContext())
    ellipsoid.setEllipsoid("WGS84")
    shapes = (feature.geometry().densifyByCount(400) for feature in layer.getFeatures())
    return sum(map(ellipsoid.measureArea, shapes)) / 1e6


def unit_density(boxes, crs, **options):
    """The surface of a zone with one person to the square kilometre."""
    shape = [multipolygon_wkt(box(*bounds) for bounds in boxes)]
    area = ground_km2(memory_layer(shape, crs, "MultiPolygon"))
    layer = memory_layer(shape, crs, "MultiPolygon", n=[area])
    return run("pycnophylactic", INPUT=layer, FIELD="n", **options)


@pytest.mark.parametrize(
    ("crs", "boxes"),
    [
        ("EPSG:4326", [(10, 59, 12, 61)]),
        ("EPSG:4326", [(177, -19, 180, -16), (-180, -19, -178, -16)]),
        ("EPSG:4326", [(170, 50, 200, 60)]),
        ("EPSG:4326", [(-170, -60, -10, 70), (10, -60, 180 + 1e-7, 70)]),
        ("EPSG:4326", [(10, -40, 170, 40), (190, -40, 350, 40)]),
        ("EPSG:4269", [(-170, 10, -10, 70)]),
        ("EPSG:4807", [(-2, 50, 2, 54)]),
        ("EPSG:3857", [(1e6, 8e6, 1.3e6, 8.3e6)]),
    ],
    ids=["degrees", "split", "past 180", "world", "0 to 360", "wide NAD83", "grads", "Mercator"],
)
def test_a_crs_that_is_not_true_to_area_is_replaced(crs, boxes):
    result = unit_density(boxes, crs)
    raster = result.raster()
    assert np.nanmean(raster.values) == pytest.approx(1, rel=0.005)
    assert np.isfinite(raster.values).mean() > 0.4
    assert "equal-area CRS" in result.log.notes[0]
    assert result.warnings == ""


def test_a_polar_cap_is_a_disc():
    layer = memory_layer([polygon_wkt([box(-180, -90, 180, -70)])], "EPSG:4326", n=[1])
    values = run("pycnophylactic", INPUT=layer, FIELD="n").raster().values
    assert np.isfinite(values).mean() == pytest.approx(np.pi / 4, abs=0.01)


@pytest.mark.parametrize(
    ("crs", "bounds", "metres_per_unit"),
    [
        ("EPSG:32632", (4e5, 5e6, 4.5e5, 5.05e6), 1),
        ("EPSG:2232", (3.1e6, 1.6e6, 3.3e6, 1.8e6), 1200 / 3937),
    ],
)
def test_a_true_crs_is_kept_and_the_cell_size_is_in_metres(crs, bounds, metres_per_unit):
    raster = unit_density([bounds], crs, CELL_SIZE=250).raster()
    assert raster.crs.authid() == crs
    assert raster.grid.cell_size == pytest.approx(250 / metres_per_unit, rel=1e-12)
    for edge in raster.grid.west, raster.grid.north:
        assert edge / raster.grid.cell_size == pytest.approx(round(edge / raster.grid.cell_size))
    assert np.nanmean(raster.values) == pytest.approx(1, rel=0.01)


def test_a_distorting_crs_that_is_asked_for_still_gives_true_densities():
    result = unit_density([(1e6, 6e6, 2e6, 1e7)], "EPSG:3857", CRS="EPSG:3857", CELL_SIZE=20_000)
    assert result.raster().values == pytest.approx(np.ones((200, 50)), rel=1e-3)
    assert "does not preserve areas" in result.warnings


def test_alignment_takes_crs_origin_and_cell_size(tmp_path):
    template = write_raster(tmp_path / "t.tif", [[0]], 1_500_123, 1_600_456, 7000, "EPSG:5070")
    result = run("pycnophylactic", INPUT=SAMPLE, FIELD="BIR74", ALIGN_TO=template, CELL_SIZE=5)
    raster = result.raster()
    assert raster.crs.authid() == "EPSG:5070"
    assert raster.grid.cell_size == 7000
    assert (raster.grid.west % 7000, raster.grid.north % 7000) == (
        1_500_123 % 7000,
        1_600_456 % 7000,
    )
    assert raster.total * 49 == pytest.approx(329_962, rel=1e-9)
    assert "(CELL_SIZE) is ignored" in result.warnings


def test_alignment_to_degrees_uses_each_cells_true_area(tmp_path):
    template = write_raster(tmp_path / "t.tif", [[0]], -180, 90, 0.25, "EPSG:4326")
    raster = unit_density([(0, 20, 10, 70)], "EPSG:4326", ALIGN_TO=template).raster()
    assert raster.values == pytest.approx(np.ones((200, 40)), rel=1e-3)


def test_alignment_to_oblong_cells_is_refused(tmp_path):
    template = write_raster(tmp_path / "t.tif", [[0]], X0, Y0, 100, height=200)
    with pytest.raises(QgsProcessingException, match="square cells.*100 by 200"):
        run("pycnophylactic", INPUT=SAMPLE, FIELD="BIR74", ALIGN_TO=template)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"CELL_SIZE": 1}, "limit is 50 million. A cell size of 15 m would fit"),
        ({"CELL_SIZE": 0}, "CELL_SIZE.* above zero"),
        ({"CRS": "EPSG:4326"}, "CRS.* is in degrees"),
        ({"CRS": "EPSG:999999"}, "CRS"),
    ],
)
def test_a_grid_that_cannot_be_is_refused(options, cause):
    layer = memory_layer([square(0, 0, 100, 100)], n=[1])
    with pytest.raises(QgsProcessingException, match=cause):
        run("pycnophylactic", INPUT=layer, FIELD="n", **options)
