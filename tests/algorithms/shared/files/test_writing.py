"""Output files, and what is left when a run fails."""

import csv
import json
import zipfile

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException

from isopleth.algorithms.shared.framework.base import Algorithm
from isopleth.algorithms.shared.support.gdal_calls import memory_layer as gdal_memory_layer
from isopleth.algorithms.shared.support.passwords import without_passwords
from support import SAMPLE
from support.jobs import any_job, appended_to, run_job, zones
from support.qgis_app import Log, read_raster, run

pytestmark = pytest.mark.nulls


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


@pytest.fixture
def cog_chosen(monkeypatch):
    """No QGIS 4 is packaged, so this stands in for its one call."""
    monkeypatch.setattr(Algorithm, "parameterAsOutputRasterFormat", lambda *_: "COG", raising=False)


@pytest.mark.parametrize("name", ["pycnophylactic", "potential", "shapeneighbourhoods"])
def test_a_cloud_optimized_geotiff_holds_what_a_plain_one_does(name, tmp_path, request):
    plain = any_job(name, tmp_path).raster()
    request.getfixturevalue("cog_chosen")
    (tmp_path / "out").mkdir()
    raster = any_job(name, tmp_path, OUTPUT=tmp_path / "out" / "n.tif").raster()
    assert raster.dataset.GetMetadataItem("LAYOUT", "IMAGE_STRUCTURE") == "COG"
    assert plain.dataset.GetMetadataItem("LAYOUT", "IMAGE_STRUCTURE") is None
    np.testing.assert_array_equal(raster.bands, plain.bands)
    assert raster.dataset.GetMetadata() == plain.dataset.GetMetadata()
    bands = raster.dataset.GetRasterBand(1), plain.dataset.GetRasterBand(1)
    assert len({(band.GetDescription(), band.GetNoDataValue()) for band in bands}) == 1
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["n.qml", "n.tif"]


@pytest.mark.usefixtures("cog_chosen")
def test_a_large_cloud_optimized_geotiff_has_overviews_of_its_values():
    raster = run_job("dasymetric", zones(), CELL_SIZE=4).raster()
    band = raster.dataset.GetRasterBand(1)
    assert raster.dataset.GetMetadataItem("LAYOUT", "IMAGE_STRUCTURE") == "COG"
    coarsest = band.GetOverview(band.GetOverviewCount() - 1)
    assert coarsest.ComputeStatistics(False)[2] == pytest.approx(
        np.nanmean(raster.values), rel=0.05
    )


FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1+1", "of:=1+1"]


def test_text_in_a_csv_is_no_formula_and_numbers_are_untouched(tmp_path):
    harmless = ["-5", "+1,234.5", "-", "a=b", "-1e-3", None]
    layer = zones(note=FORMULAS, harmless=harmless, **{"@rate": [-5] * 6})
    result = run_job("multiscale", layer, OUTPUT=tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["note"] for row in rows] == ["'" + each for each in FORMULAS[:-1]] + FORMULAS[-1:]
    assert [row["harmless"] or None for row in rows] == harmless
    assert [float(row["'@rate"]) for row in rows] == [-5] * 6
    assert '"=1+1"' in result.warnings

    run_job("multiscale", layer, OUTPUT=appended_to(tmp_path / "out.csv", result.layer(), "note"))
    assert (tmp_path / "out.csv").read_text().count("'=1+1") == 2


@pytest.mark.parametrize(("extension", "formula"), [("xlsx", b"<f>"), ("ods", b"table:formula")])
def test_text_in_a_workbook_is_no_formula(tmp_path, extension, formula):
    result = run_job("multiscale", zones(note=FORMULAS), OUTPUT=tmp_path / f"out.{extension}")
    assert result.column("note")[0] == "=1+1"
    with zipfile.ZipFile(result["OUTPUT"]) as workbook:
        assert formula not in b"".join(map(workbook.read, workbook.namelist()))


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (r"user='a' password='it\'s a b' table=t", "user='a' password=*** table=t"),
        ("PG:dbname=d password=word mode=2", "PG:dbname=d password=*** mode=2"),
        ("user='a' password='cut sho", "user='a' password=***"),
        ("MSSQL:UID=a;PWD={x;y};", "MSSQL:UID=a;PWD=***;"),
        ("postgresql://a:w@rd@host/d", "postgresql://a:***@host/d"),  # pragma: allowlist secret
        ("password authentication failed at https://host:80/a@b", None),
    ],
)
def test_a_password_is_hidden_in_every_spelling(text, shown):
    assert without_passwords(text) == (shown or text)


def test_gdals_layer_in_memory_is_asked_for_by_its_current_name():
    drivers = map(gdal.GetDriver, range(gdal.GetDriverCount()))
    current = next(
        driver.ShortName
        for driver in drivers
        if driver.ShortName in ("MEM", "Memory") and driver.GetMetadataItem(gdal.DCAP_VECTOR)
    )
    store, _ = gdal_memory_layer("class", ogr.OFTInteger)
    assert store.GetDriver().GetDescription() == current
