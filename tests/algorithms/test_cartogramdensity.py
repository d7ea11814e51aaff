"""isopleth:cartogramdensity"""

import numpy as np
import pytest
from qgis.core import QgsGeometry

from support import SAMPLE
from support.qgis_app import X0, Y0, load_outputs, memory_layer, placed, run, square, to_canvas
from support.shapes import voronoi


def cartogram(layer, field="n", **options):
    options = {"CARTOGRAM": "TEMPORARY_OUTPUT", **options}
    return run("cartogramdensity", INPUT=layer, FIELD=field, **options)


def assert_joined(shapes, parts=1):
    merged = QgsGeometry.unaryUnion(shapes)
    assert all(shape.isGeosValid() for shape in shapes)
    assert sum(shape.area() for shape in shapes) == pytest.approx(merged.area(), rel=1e-9)
    outlines = [QgsGeometry.fromPolygonXY(p.asPolygon()[:1]) for p in merged.asGeometryCollection()]
    assert len(outlines) == parts
    assert sum(outline.area() for outline in outlines) == pytest.approx(merged.area(), rel=1e-9)


def test_the_sample_reaches_one_percent_as_qgis_measures_it():
    result = cartogram(SAMPLE, "BIR74", CELL_SIZE=2000, UNITS=1)
    shapes = [county.geometry() for county in result.features("CARTOGRAM")]
    areas, births = (
        np.array([shape.area() for shape in shapes]),
        result.column("BIR74", "CARTOGRAM"),
    )
    errors = areas / areas.sum() * 329_962 / births - 1
    assert result.column("area_error", "CARTOGRAM") == pytest.approx(errors, abs=1e-9)
    assert result["AREA_ERROR"] == pytest.approx(np.abs(errors).max())
    assert result["AREA_ERROR"] <= 0.01
    assert areas.sum() / 1e6 == pytest.approx(127_000, rel=0.01)
    original = run("native:dissolve", INPUT=SAMPLE).features()[0].geometry()
    assert_joined(shapes, len(original.asGeometryCollection()))
    zonal = run(
        "native:zonalstatisticsfb", INPUT=SAMPLE, INPUT_RASTER=result["OUTPUT"], RASTER_BAND=1
    )
    assert zonal.column("_sum") == pytest.approx(births, rel=1e-9)
    assert result.warnings == ""


def test_neighbours_stay_joined_at_a_vertex_that_only_one_side_has():
    shapes = [square(0, 0, 10, 10), square(10, 0, 7, 3.3), square(10, 3.3, 7, 6.7)]
    result = cartogram(memory_layer(shapes, n=[5, 90, 2]), CELL_SIZE=200)
    assert_joined([zone.geometry() for zone in result.features("CARTOGRAM")])


def test_a_hard_map_ends_valid_and_within_one_percent():
    random = np.random.default_rng(3)
    shapes = [placed(*rings) for rings in voronoi(random.uniform(0, 100, (150, 2)), 100)]
    counts = np.ceil(random.lognormal(3, 3, 150)) * (random.random(150) > 0.3)
    result = cartogram(memory_layer(shapes, n=counts), CELL_SIZE=1000)
    assert_joined([zone.geometry() for zone in result.features("CARTOGRAM")])
    errors = np.array(result.column("area_error", "CARTOGRAM"), dtype=float)
    assert np.array_equal(np.isnan(errors), counts == 0)
    shares = np.array([zone.geometry().area() for zone in result.features("CARTOGRAM")]) / 1e10
    is_seen = counts / counts.sum() >= 1e-6
    assert np.abs(errors[is_seen]).max() <= 0.01
    assert shares[~is_seen].max() < 2e-6
    assert "did not reach" not in result.warnings
    assert result["MAX_ZONE_ERROR"] < 1e-9


def test_outputs_arrive_styled_and_a_zone_with_no_value_keeps_its_row():
    layer = memory_layer([square(0), square(1), square(2)], n=[1, 3, None])
    outputs = {name: to_canvas() for name in ("OUTPUT", "CARTOGRAM", "GRATICULE")}
    result = cartogram(layer, CELL_SIZE=50, **outputs)
    layers = {layer.name(): layer for layer in load_outputs(result.context, result.log)}
    assert layers["Cartogram of n"].renderer().type() == "graduatedSymbol"
    assert [zone.hasGeometry() for zone in layers["Cartogram of n"].getFeatures()] == [
        True,
        True,
        False,
    ]
    lines = [line.geometry() for line in layers["Deformed grid"].getFeatures()]
    assert all(line.isSimple() for line in lines)
    assert max(line.length() for line in lines) > 2010


def test_zones_that_cannot_reach_their_areas_are_named():
    layer = memory_layer([square(0), square(0), square(1)], n=[1, 9, 5])
    result = cartogram(layer, CELL_SIZE=100)
    assert "Largest error first, they are: features 1 and 2." in result.warnings
    assert result["AREA_ERROR"] > 1


@pytest.mark.parametrize("step", ["pointonsurface", "boundary", "savefeatures"])
def test_a_carried_layer_stays_with_its_zones(step, tmp_path):
    made = run(f"native:{step}", INPUT=SAMPLE, OUTPUT=tmp_path / "carried.gpkg")
    moved = run("native:reprojectlayer", INPUT=made["OUTPUT"], TARGET_CRS="EPSG:3857")
    result = cartogram(SAMPLE, "BIR74", CELL_SIZE=9000, CARRY=moved.layer())
    assert result.column("NAME", "CARRIED") == result.column("NAME", "CARTOGRAM")
    assert result.layer("CARRIED").crs() == result.layer("CARTOGRAM").crs()
    for zone, carried in zip(result.features("CARTOGRAM"), result.features("CARRIED")):
        outline, shape = zone.geometry(), carried.geometry()
        if step == "pointonsurface":
            assert outline.contains(shape)
        else:
            assert shape.isGeosValid()
            # The state is 800 km long.
            assert outline.hausdorffDistance(shape) < 1500


def test_a_carried_layer_keeps_every_row_and_an_output_with_no_layer_is_reported():
    zones = memory_layer([square(0), square(1)], n=[1, 3])
    places = [f"POINT Z({X0 + 1000} {Y0 + 500} 7)", None, f"POINT Z({X0 + 9e5} {Y0} 7)"]
    result = cartogram(zones, CELL_SIZE=100, CARRY=memory_layer(places, kind="PointZ", k=[1, 2, 3]))
    border, missing, far = (point.geometry() for point in result.features("CARRIED"))
    assert border.distance(result.features("CARTOGRAM")[0].geometry()) < 1
    assert border.asPoint().x() < X0 + 800
    assert missing.isNull()
    assert far.asPoint().x() == pytest.approx(X0 + 9e5, rel=0.02)
    assert "is not written" in cartogram(zones, CELL_SIZE=100, CARRIED="TEMPORARY_OUTPUT").warnings


def test_a_carried_shape_that_ends_with_no_geometry_is_named():
    zones, flat = memory_layer([square(0), square(1)], n=[1, 3]), square(0, 0.5, 1, 0)
    result = cartogram(zones, CELL_SIZE=100, CARRY=memory_layer([square(0), flat], k=[1, 2]))
    assert [each.hasGeometry() for each in result.features("CARRIED")] == [True, False]
    assert "without geometry: feature 2" in result.warnings
