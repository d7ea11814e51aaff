"""Under a limit on the size of files, an output is either whole or not there at all."""

import gc
import resource
from contextlib import contextmanager

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
)

from isopleth.algorithms.shared.files import raster_output, sink_destination
from support import SAMPLE
from support.jobs import EVERY_NAME, any_job, appended_to
from support.qgis_app import find_algorithm, read_raster, run

EXTENSIONS = {"sink": "gpkg", "rasterDestination": "tif", "fileDestination": "html"}


@contextmanager
def file_size_limit(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(size), before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.fixture
def no_styles(monkeypatch):
    """So that a file's size is that of its data. A style that does not fit fails no run."""
    for module in raster_output, sink_destination:
        monkeypatch.setattr(module, "store_style", lambda *_: None)


def files_in(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def largest_file(folder):
    return max(len(content or "") for content in files_in(folder).values())


def features_in(path, table=0):
    """Every feature, and how many of them the spatial index finds west of 80°."""
    dataset = gdal.OpenEx(str(path))
    layer = dataset.GetLayer(table)
    features = [feature.ExportToJson() for feature in layer]
    layer.SetSpatialFilterRect(-90, 30, -80, 40)
    return features, layer.GetFeatureCount()


def dots(output, value=200):
    return run("dotmap", INPUT=SAMPLE, FIELDS=["BIR74"], DOT_VALUE=value, OUTPUT=output)


def limits_up_to(size):
    return [0.05 * size, 0.5 * size, 0.9 * size, size - 1]


@pytest.mark.parametrize("extension", ["gpkg", "geojson", "fgb", "shp", "csv", "gml", "sqlite"])
def test_a_cut_layer_never_replaces_a_whole_one(tmp_path, extension, no_styles):
    path = tmp_path / f"dots.{extension}"
    dots(path)
    before = files_in(tmp_path)
    for limit in limits_up_to(largest_file(tmp_path)):
        with file_size_limit(limit), pytest.raises(QgsProcessingException) as failure:
            dots(path)
        assert str(failure.value).startswith(f"Cannot write the output {path}")
        assert files_in(tmp_path) == before


@pytest.mark.parametrize("extension", ["tif", "img", "asc", "gpkg", "sdat", "nc"])
def test_a_cut_raster_never_replaces_a_whole_one(tmp_path, extension, no_styles):
    values = {"INPUT": SAMPLE, "FIELD": "BIR74", "CELL_SIZE": 2500}
    path = tmp_path / f"births.{extension}"
    run("pycnophylactic", **values, OUTPUT=path)
    before = files_in(tmp_path)
    for limit in limits_up_to(largest_file(tmp_path)):
        with file_size_limit(limit), pytest.raises(QgsProcessingException, match="Cannot write"):
            run("pycnophylactic", **values, OUTPUT=path)
        # Whatever the failure left behind must be safe to free.
        gc.collect()
        assert files_in(tmp_path) == before


def test_a_table_that_does_not_fit_leaves_its_geopackage_as_it_was(tmp_path):
    path = tmp_path / "all.gpkg"
    run("native:savefeatures", INPUT=SAMPLE, OUTPUT=path, LAYER_NAME="counties")
    table = f"ogr:dbname='{path}' table=\"dots\" (geom)"
    dots(table)
    counties, earlier = features_in(path, "counties"), features_in(path, "dots")
    # Too small for the new table alone, for the file as it is, and for the two together.
    for limit in np.array([0.1, 0.95, 1.02]) * path.stat().st_size:
        with file_size_limit(limit), pytest.raises(QgsProcessingException, match="Cannot write"):
            dots(table, 120)
        assert (features_in(path, "counties"), features_in(path, "dots")) == (counties, earlier)
    dots(table, 120)
    assert features_in(path, "counties") == counties
    assert features_in(path, "dots") != earlier
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("extension", ["geojson", "shp"])
def test_an_append_that_does_not_fit_is_taken_back(tmp_path, extension):
    path = tmp_path / f"dots.{extension}"
    layer = dots(path).layer()
    appended = appended_to(path, layer, "zone")
    before, count = files_in(tmp_path), layer.featureCount()
    limit = 1.3 * largest_file(tmp_path)
    with file_size_limit(limit), pytest.raises(QgsProcessingException, match="Cannot write"):
        dots(appended)
    assert files_in(tmp_path) == before
    dots(appended)
    assert len(features_in(path)[0]) == 2 * count


@pytest.mark.parametrize("name", EVERY_NAME)
def test_one_output_that_does_not_fit_keeps_all_the_earlier_files(name, tmp_path, no_styles):
    folder, algorithm = tmp_path / "out", find_algorithm(name)
    folder.mkdir()
    outputs = {
        output.name(): folder / f"{output.name()}.{EXTENSIONS[output.type()]}"
        for output in algorithm.destinationParameterDefinitions()
    }
    any_job(name, tmp_path, REALISATIONS=2, **outputs)
    limit = largest_file(folder) - 1
    for path in outputs.values():
        path.write_text("old")
    with file_size_limit(limit), pytest.raises(QgsProcessingException, match="Cannot write"):
        any_job(name, tmp_path, REALISATIONS=2, **outputs)
    assert files_in(folder) == dict.fromkeys(outputs.values(), b"old")


def test_a_file_that_just_fits_is_written(tmp_path):
    values = {"INPUT": SAMPLE, "FIELD": "BIR74", "CELL_SIZE": 5000, "UNITS": 1}
    run("pycnophylactic", **values, OUTPUT=tmp_path / "a.tif")
    with file_size_limit(largest_file(tmp_path) + 1):
        run("pycnophylactic", **values, OUTPUT=tmp_path / "b.tif")
    assert read_raster(tmp_path / "b.tif").total == pytest.approx(329_962)


def test_a_geopackage_with_no_room_for_its_style_is_whole(tmp_path):
    dots(tmp_path / "a.gpkg")
    with file_size_limit(largest_file(tmp_path) - 1):
        result = dots(tmp_path / "b.gpkg")
    assert "its style could not be stored" in result.warnings
    assert features_in(tmp_path / "b.gpkg") == features_in(tmp_path / "a.gpkg")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.gpkg", "b.gpkg"]
