"""Output files, and what is left when a run fails."""

import json

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support import SAMPLE
from support.qgis_app import Log, read_raster, run


def births(**options):
    return run(
        "pycnophylactic", **{"INPUT": SAMPLE, "FIELD": "BIR74", "CELL_SIZE": 5000, **options}
    )


def test_the_geotiff_describes_itself():
    raster = births(BOUNDARY=1).raster()
    band = raster.dataset.GetRasterBand(1)
    assert (band.DataType, band.GetBlockSize()) == (gdal.GDT_Float64, [256, 256])
    assert band.GetDescription() == "BIR74 (per km²)"
    assert raster.dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "DEFLATE"
    metadata = raster.dataset.GetMetadata()
    assert (metadata["ISOPLETH_METHOD"], metadata["ISOPLETH_UNITS"]) == (
        "pycnophylactic",
        "per_km2",
    )
    settings = json.loads(metadata["ISOPLETH_PARAMETERS"])
    assert {"FIELD": "BIR74", "BOUNDARY": 1, "TOLERANCE": 0.001}.items() <= settings.items()
    assert np.isnan(raster.values[-1, 0])


@pytest.mark.parametrize("extension", ["TIF", "img", "asc", "gpkg", "sdat", "nc"])
def test_other_formats_work_by_extension(tmp_path, extension):
    path = tmp_path / f"naissances é.{extension}"
    result = births(OUTPUT=path)
    raster = read_raster(path)
    assert raster.total * 25 == pytest.approx(329_962, rel=1e-6)
    assert raster.crs.isValid()
    single = extension in ("asc", "gpkg")
    assert ("7 digits" in result.warnings) == single


@pytest.mark.parametrize(
    "name", ["missing/out.tif", "out.png", "out.vrt", "out.unknown", "dir.tif"]
)
def test_an_unwritable_output_is_named_before_any_work(tmp_path, name):
    (tmp_path / "dir.tif").mkdir()
    (tmp_path / "missing").write_text("a file where a folder should be")
    log = Log()
    with pytest.raises(QgsProcessingException, match=name.split(".")[-1]):
        births(OUTPUT=tmp_path / name, log=log)
    assert log.percents == []


def test_a_format_that_cannot_name_the_crs_is_still_written(tmp_path):
    births(OUTPUT=tmp_path / "births.fits")
    assert (tmp_path / "births.fits").stat().st_size > 8 * 5000


def test_a_raster_never_replaces_a_geopackage_of_layers(tmp_path):
    path = tmp_path / "zones.gpkg"
    run("native:savefeatures", INPUT=SAMPLE, OUTPUT=path)
    with pytest.raises(QgsProcessingException, match="destroy the other layers"):
        births(INPUT=path, OUTPUT=path)


@pytest.mark.parametrize("percent", [1, 10, 40, 93, 100])
def test_cancelling_leaves_the_old_file_and_nothing_else(tmp_path, percent):
    path = tmp_path / "out.tif"
    path.write_text("old")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        births(OUTPUT=path, log=Log(cancel_at=percent))
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_success_replaces_the_old_file_and_its_statistics(tmp_path):
    path = tmp_path / "out.tif"
    path.write_text("old")
    (tmp_path / "out.tif.aux.xml").write_text("<PAMDataset/>")
    percents = births(OUTPUT=path).log.percents
    assert sorted(tmp_path.iterdir()) == [path.with_suffix(".qml"), path]
    assert read_raster(path).total * 25 == pytest.approx(329_962)
    assert percents == sorted(percents)
    assert percents[-1] == 100


def test_a_vector_output_never_replaces_a_geopackage_with_a_raster(tmp_path):
    births(OUTPUT=tmp_path / "both.gpkg")
    with pytest.raises(QgsProcessingException, match="destroy the other layers"):
        run("dotmap", INPUT=SAMPLE, FIELDS=["SID74"], OUTPUT=tmp_path / "both.gpkg")


@pytest.mark.parametrize("name", ["dots", "dots_v1.2"])
def test_a_vector_output_with_no_known_extension_is_a_geopackage(tmp_path, name):
    result = run("dotmap", INPUT=SAMPLE, FIELDS=["SID74"], OUTPUT=tmp_path / name)
    assert (
        [str(file) for file in tmp_path.iterdir()]
        == [result["OUTPUT"]]
        == [f"{tmp_path / name}.gpkg"]
    )
