"""isopleth:dotmap"""

import sqlite3
from collections import Counter
from contextlib import closing

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from isopleth.algorithms import dotmap
from support import SAMPLE
from support.oracle import smooth_field
from support.qgis_app import X0, Y0, memory_layer, placed, run, square, write_raster
from support.shapes import rough_zoning


def positions(result):
    """Kilometres from the test origin."""
    points = (dot.geometry().asPoint() for dot in result.features())
    return (np.array([(point.x(), point.y()) for point in points]) - [X0, Y0]) / 1000


def assert_inside_own_zones(result, layer):
    shapes = {zone.id(): zone.geometry() for zone in layer.getFeatures()}
    assert all(shapes[dot["zone"]].contains(dot.geometry()) for dot in result.features())


def test_each_county_gets_its_dots_inside_it():
    layer = QgsVectorLayer(SAMPLE)
    result = run("dotmap", INPUT=layer, FIELDS=["BIR74", "BIR79"], DOT_VALUE=50)
    assert_inside_own_zones(result, layer)
    drawn = Counter(zip(result.column("category"), result.column("zone")))
    for field in "BIR74", "BIR79":
        assert all(abs(drawn[field, c.id()] - c[field] / 50) < 1 for c in layer.getFeatures())
    assert len(set(result.column("category")[-50:])) == 2
    assert result["DOTS"] == sum(drawn.values())


@pytest.mark.parametrize("seed", range(3))
def test_slivers_holes_and_hidden_zones_hold_their_dots(seed):
    shapes = [placed(*rings) for rings in rough_zoning(seed)[0]]
    shapes += [placed([(0, 0), (90, 80), (90, 80.000001)]), square(7, 7, 1e-5, 1e-5)]
    layer = memory_layer(shapes, n=[60] * len(shapes))
    result = run("dotmap", INPUT=layer, FIELDS=["n"], DOT_VALUE=1, SEED=seed)
    assert_inside_own_zones(result, layer)
    assert set(Counter(result.column("zone")).values()) == {60}


def test_dots_follow_the_pycnophylactic_surface():
    layer = memory_layer([square(0, 0, 10, 10), square(10, 0, 10, 10)], n=[27_000, 3000])
    x = positions(run("dotmap", INPUT=layer, FIELDS=["n"], DOT_VALUE=1))[:, 0]
    surface = smooth_field(np.repeat([[0] * 100 + [1] * 100], 2, axis=0), [27_000, 3000])
    expected = surface.reshape(2, 20, 10).sum(axis=(0, 2))
    assert (
        np.abs(np.bincount(x.astype(int), minlength=20) - expected) < 4 * expected**0.5 + 2
    ).all()


def test_dots_follow_a_given_surface_and_fall_back_where_it_is_empty(tmp_path):
    surface = write_raster(tmp_path / "s.tif", [[1, -9, 3, 0]], X0, Y0 + 1000, 1000, nodata=-9)
    layer = memory_layer([square(0, 0, 3), square(3)], n=[8000, 500])
    result = run("dotmap", INPUT=layer, FIELDS=["n"], DOT_VALUE=1, SURFACE=surface)
    counts = np.bincount(positions(result)[:, 0].astype(int))
    assert counts[[1, 3]].tolist() == [0, 500]
    assert counts[0] == pytest.approx(2000, abs=160)
    assert "even weights: feature 2" in result.warnings


def test_a_seed_repeats_the_map():
    layer = memory_layer([square(0)], n=[50])
    first, again, other = (
        positions(run("dotmap", INPUT=layer, FIELDS=["n"], SEED=s)) for s in (4, 4, 5)
    )
    assert len(first) == 50
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)


def test_many_zones_worth_under_half_a_dot_still_add_up():
    layer = memory_layer([square(x) for x in range(50)], n=[4] * 50)
    assert run("dotmap", INPUT=layer, FIELDS=["n"], DOT_VALUE=10)["DOTS"] == 20


@pytest.mark.parametrize(
    ("count", "value", "cause"),
    [
        (1e9, 1, "dot value of 200 would fit"),
        (5, 0, "above zero"),
        (5, 99, "no dots"),
        (0, None, "no dots"),
    ],
)
def test_an_impossible_number_of_dots_is_refused(count, value, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("dotmap", INPUT=memory_layer([square(0)], n=[count]), FIELDS=["n"], DOT_VALUE=value)


def test_a_blank_field_list_is_refused():
    with pytest.raises(QgsProcessingException, match="at least one field"):
        run("dotmap", INPUT=SAMPLE, FIELDS=[""])


def test_like_categories_get_their_dots_in_different_zones():
    cells = [square(x, y) for x in range(10) for y in range(10)]
    layer = memory_layer(cells, men=[20] * 100, women=[20] * 100)
    zones = run("dotmap", INPUT=layer, FIELDS=["men", "women"], DOT_VALUE=100).column("zone")
    assert len(set(zones)) == len(zones) == 40


def test_the_order_of_the_rows_moves_no_dot():
    def dots(order):
        layer = memory_layer([square(x) for x in order], n=[10 + 7 * x for x in order])
        result = run("dotmap", INPUT=layer, FIELDS=["n"], DOT_VALUE=3)
        return [feature.geometry().asWkt() for feature in result.features()]

    assert dots([0, 1, 2, 3]) == dots([2, 0, 3, 1])


@pytest.mark.parametrize("joins_a_layer", [False, True])
def test_a_geopackage_of_many_dots_is_whole_without_its_slow_index(
    tmp_path, monkeypatch, joins_a_layer
):
    monkeypatch.setattr(dotmap, "_QUICK_INDEX_GDAL", 10**9)
    monkeypatch.setattr(dotmap, "_MOST_SLOWLY_INDEXED", 50)
    layer = memory_layer([square(0), square(1)], a=[20, 10], b=[5, 25])
    for value, is_indexed in (5, True), (1, False):
        path = tmp_path / f"{value}.gpkg"
        if joins_a_layer:
            run("native:savefeatures", INPUT=layer, OUTPUT=path, LAYER_NAME="zones")
        output = f"{path}|layername={value}" if joins_a_layer else path
        result = run("dotmap", INPUT=layer, FIELDS=["a", "b"], DOT_VALUE=value, OUTPUT=output)
        dots = Counter(zip(result.column("category"), result.column("zone")))
        assert [value * dots[kind, zone] for kind in "ab" for zone in (1, 2)] == [20, 10, 5, 25]
        with closing(sqlite3.connect(path)) as database:
            names = [name for (name,) in database.execute("SELECT name FROM sqlite_master")]
        assert any(name.startswith(f"rtree_{value}") for name in names) == is_indexed
        assert any("without a spatial index" in note for note in result.log.notes) != is_indexed


def test_a_surface_is_called_slow_by_its_cells_under_the_zones(tmp_path, monkeypatch):
    monkeypatch.setattr(dotmap, "_PIXELS_IN_A_FEW_MINUTES", 1000)
    surface = write_raster(tmp_path / "fine.tif", np.ones((100, 100)), X0, Y0 + 10_000, 100)
    small, large = (memory_layer([square(0, 0, side, side)], n=[50]) for side in (3, 9))
    quick, slow = (run("dotmap", INPUT=n, FIELDS=["n"], SURFACE=surface) for n in (small, large))
    assert quick["DOTS"] == slow["DOTS"] == 50
    assert "slow" not in quick.warnings
    assert "3 times as wide. That is a cell size of 300 m." in slow.warnings
