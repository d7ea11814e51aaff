"""The places that native algorithms can write to."""

import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from support import SAMPLE
from support.jobs import COUNTS, SHAPES, appended_to, run_job, zones
from support.qgis_app import Log, load_outputs, read_raster, run

pytestmark = pytest.mark.nulls


def dots(output, value=1, **options):
    return run("dotmap", INPUT=SAMPLE, FIELDS=["SID74"], DOT_VALUE=value, OUTPUT=output, **options)


def counts_by_table(path):
    dataset = gdal.OpenEx(str(path))
    layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
    return {layer.GetName(): layer.GetFeatureCount() for layer in layers}


@pytest.fixture
def memory_folder():
    yield "/vsimem/test"
    gdal.RmdirRecursive("/vsimem/test")


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson"])
def test_a_layer_in_gdals_memory_is_written_replaced_and_kept_on_cancel(memory_folder, extension):
    path = f"{memory_folder}/dots.{extension}"
    dots(path, 2)
    assert dots(path)["OUTPUT"] == path
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        dots(path, 2, log=Log(cancel_at=90))
    layer = QgsVectorLayer(path)
    assert (layer.featureCount(), layer.crs().authid()) == (667, "EPSG:4267")


def test_a_raster_and_a_report_in_gdals_memory(memory_folder):
    paths = {"OUTPUT": f"{memory_folder}/n.tif", "REPORT": f"{memory_folder}/n.html"}
    result = run_job("areatopointkriging", zones(), UNITS=1, **paths)
    assert read_raster(paths["OUTPUT"]).total == pytest.approx(sum(COUNTS))
    assert sorted(gdal.ReadDir(memory_folder)) == ["n.html", "n.tif"]
    assert sum(
        run("isopleths", INPUT=QgsRasterLayer(result["OUTPUT"])).column("count")
    ) == pytest.approx(sum(COUNTS))


def test_an_existing_geodatabase_gets_the_layer_and_keeps_its_others(tmp_path):
    path = tmp_path / "work.gdb"
    gdal.VectorTranslate(str(path), SAMPLE, format="OpenFileGDB", layerName="counties")
    dots(path, 2)
    result = dots(QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance()))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        dots(path, 2, log=Log(cancel_at=90))
    assert counts_by_table(path) == {"counties": 100, "work": 667}
    assert list(tmp_path.iterdir()) == [path]
    (layer,) = load_outputs(result.context, result.log)
    assert (layer.featureCount(), layer.renderer().type()) == (667, "categorizedSymbol")


@pytest.mark.parametrize("name", ["dots.gdb", "part.gdb", "my dots-2.gdb"])
def test_a_new_geodatabase_can_be_written_twice(tmp_path, name):
    dots(tmp_path / name, 2)
    assert len(dots(tmp_path / name).features()) == 667
    assert list(counts_by_table(tmp_path / name).values()) == [667]


@pytest.mark.parametrize("name", ["o.json", "o.geojsonl", "o.mif", "O.SHP"])
def test_the_result_names_the_file_that_qgis_really_wrote(tmp_path, name):
    assert len(dots(tmp_path / name).features()) == 667


def test_a_table_alone_goes_to_a_shapefiles_dbf(tmp_path):
    result = run_job("multiscale", zones(), TABLE=tmp_path / "scales.shp")
    assert result.column("span", "TABLE") == [0, 5000]


def test_tables_join_a_geopackage_in_gdals_memory(memory_folder):
    for table in "ab":
        result = dots(f"{memory_folder}/all.gpkg|layername={table}")
    assert QgsVectorLayer(result["OUTPUT"]).featureCount() == 667
    assert counts_by_table(f"{memory_folder}/all.gpkg") == {"a": 667, "b": 667}


def test_a_format_that_drops_the_crs_gets_a_warning(tmp_path):
    values = {"INPUT": SAMPLE, "FIELD": "SID74", "CELL_SIZE": 9000}
    for extension, drops in ("gml", True), ("gpkg", False):
        result = run("regionalise", **values, REGIONS=tmp_path / f"regions.{extension}")
        assert ("not kept the CRS" in result.warnings) == drops


def test_a_folder_that_only_looks_like_a_geodatabase_is_refused(tmp_path):
    (tmp_path / "notes.gdb").mkdir()
    (tmp_path / "notes.gdb" / "thesis.txt").write_text("mine")
    with pytest.raises(QgsProcessingException, match="it is a folder"):
        dots(tmp_path / "notes.gdb")


@pytest.mark.parametrize("is_open", [False, True])
def test_two_outputs_share_a_geopackage(tmp_path, is_open):
    path = tmp_path / "all.gpkg"
    if is_open:
        run("native:savefeatures", INPUT=SAMPLE, OUTPUT=path, LAYER_NAME="counties")
        counties = QgsVectorLayer(f"{path}|layername=counties")
    tables = {"OUTPUT": f"ogr:dbname='{path}' table=\"by scale\" (geom)"}
    tables["TABLE"] = f"{path}|layername=summary"
    result = run_job("multiscale", zones(), **tables)
    assert result["OUTPUT"] == f"{path}|layername=by scale"
    assert counts_by_table(path).items() >= {"by scale": 6, "summary": 2}.items()
    assert not is_open or len(list(counties.getFeatures())) == 100
    with pytest.raises(QgsProcessingException, match="same path"):
        run_job("multiscale", zones(), OUTPUT=tables["TABLE"], TABLE=tables["TABLE"])


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson", "csv", "xlsx"])
def test_a_row_with_no_geometry_is_stored_too(tmp_path, extension):
    layer = zones([*SHAPES, None], [*COUNTS, 77])
    result = run_job("multiscale", layer, OUTPUT=tmp_path / f"out.{extension}")
    assert sum(map(float, result.column("n"))) == sum(COUNTS) + 77


def test_a_flatgeobuf_says_which_rows_it_cannot_hold(tmp_path):
    result = run_job("multiscale", zones([*SHAPES, None], [*COUNTS, 77]), OUTPUT=tmp_path / "a.fgb")
    assert sum(result.column("n")) == sum(COUNTS)
    assert "lacks 1 of them" in result.warnings


def spatialite(path, table):
    return f"dbname='{path}' table=\"{table}\" (geom)"


@pytest.mark.parametrize("name", ["work.sqlite", "work.db"])
def test_a_spatialite_table_is_replaced_whole_and_keeps_its_names(tmp_path, name):
    path = tmp_path / name
    options = {"layerName": "counties", "datasetCreationOptions": ["SPATIALITE=YES"]}
    gdal.VectorTranslate(str(path), SAMPLE, format="SQLite", **options)
    place = "spatialite://" + spatialite(path, "out")
    for count in range(2):
        run_job("multiscale", zones(Beds=[count] * 6, geom=range(6)), OUTPUT=place)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        dots(place, log=Log(cancel_at=100))
    features = list(QgsVectorLayer(spatialite(path, "out"), "out", "spatialite").getFeatures())
    assert [(each["Beds"], each["geom_2"]) for each in features] == [(1, n) for n in range(6)]
    assert "Beds" in features[0].fields().names()
    assert all(each.hasGeometry() for each in features)
    assert counts_by_table(path)["counties"] == 100
    with pytest.raises(QgsProcessingException, match="destroy the other layers"):
        dots(path)


def test_a_spatialite_table_with_a_capital_gets_its_new_crs_and_index(tmp_path):
    path = tmp_path / "work.sqlite"
    options = {"layerName": "counties", "datasetCreationOptions": ["SPATIALITE=YES"]}
    gdal.VectorTranslate(str(path), SAMPLE, format="SQLite", **options)
    run_job("multiscale", zones(), OUTPUT="spatialite://" + spatialite(path, "Wards"))
    dots("spatialite://" + spatialite(path, "Wards"))
    layer = QgsVectorLayer(spatialite(path, "Wards"), "Wards", "spatialite")
    assert layer.crs().authid() == "EPSG:4267"
    assert len(list(layer.getFeatures(layer.extent().buffered(1)))) == 667


@pytest.mark.parametrize(
    "address",
    [
        "postgresql://analyst:marmot@127.0.0.1/census?table=out",  # pragma: allowlist secret
        "PG:dbname=census password=marmot",
        "dbname='census' password='marmot' table=\"out\" (geom)",  # pragma: allowlist secret
    ],
)
def test_an_address_that_is_no_output_is_refused_with_one_that_is(address, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(QgsProcessingException, match="write it as postgres://") as caught:
        dots(address)
    assert "marmot" not in str(caught.value)
    assert list(tmp_path.iterdir()) == []


def test_an_append_to_a_geopackage_is_whole_or_absent(tmp_path):
    path = tmp_path / "dots.gpkg"
    target = appended_to(f"{path}|layername=dots", dots(path).layer(), "zone")
    assert dots(target).column("zone")[667:] == dots("TEMPORARY_OUTPUT").column("zone")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        dots(target, log=Log(cancel_at=100))
    with closing(sqlite3.connect(path)) as database:
        database.execute(
            "CREATE TRIGGER is_early AFTER INSERT ON dots WHEN NEW.fid > 1900"
            " BEGIN SELECT RAISE(ABORT, 'too late'); END"
        )
    with pytest.raises(QgsProcessingException, match="too late"):
        dots(target)
    assert counts_by_table(path)["dots"] == 2 * 667
