"""A saved file reopens in its style, and a user's own style is safe."""

import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProject, QgsRasterLayer, QgsVectorLayer

from support import SAMPLE
from support.installs import qgis_process, unpack_zip
from support.jobs import run_job, zones
from support.qgis_app import run, start

TABLE = "ogr:dbname='{}' table=\"{}\" (geom)"


def renderer_of(path):
    start()
    is_raster = str(path).endswith((".tif", ".asc"))
    layer = QgsRasterLayer(str(path)) if is_raster else QgsVectorLayer(str(path))
    return layer.renderer().type()


def save_own_style(path):
    layer = QgsVectorLayer(str(path))
    layer.setRenderer(layer.renderer().defaultRenderer(layer.geometryType()))
    layer.saveStyleToDatabase("mine", "", True, "")


def stored_styles(path):
    with closing(sqlite3.connect(path)) as database:
        return database.execute("SELECT styleName, styleQML FROM layer_styles").fetchall()


def test_files_from_qgis_process_reopen_in_their_styles(tmp_path):
    unpack_zip(tmp_path)
    files = {"OUTPUT": tmp_path / "risk.tif", "ZONES": tmp_path / "risk.gpkg"}
    job = {"INPUT": SAMPLE, "FIELD": "SID74", "DENOMINATOR": "BIR74", "CELL_SIZE": 9000}
    qgis_process(tmp_path)("poissonkriging", {**job, **files})
    assert list(map(renderer_of, files.values())) == ["singlebandpseudocolor", "graduatedSymbol"]
    assert "Gray" not in QgsRasterLayer(str(files["OUTPUT"])).bandName(1)


@pytest.mark.parametrize("file", ["a.gpkg", "a.shp", "a.geojson", "a.fgb", "a b.1.gpkg"])
def test_a_second_run_replaces_the_first_ones_style(file, tmp_path):
    run_job("dotmap", zones(), OUTPUT=tmp_path / file)
    assert renderer_of(tmp_path / file) == "categorizedSymbol"
    run_job("reaggregate", zones(), OUTPUT=tmp_path / file)
    assert renderer_of(tmp_path / file) == "graduatedSymbol"


def test_each_table_of_a_geopackage_has_its_own_and_a_users_default_stays(tmp_path):
    path = tmp_path / "all.gpkg"
    run_job("dotmap", zones(), OUTPUT=TABLE.format(path, "dots"))
    run_job("reaggregate", zones(), OUTPUT=TABLE.format(path, "moved"))
    assert renderer_of(f"{path}|layername=dots") == "categorizedSymbol"
    save_own_style(f"{path}|layername=dots")
    run_job("dotmap", zones(), OUTPUT=TABLE.format(path, "dots"))
    assert renderer_of(f"{path}|layername=dots") == "singleSymbol"
    assert renderer_of(f"{path}|layername=moved") == "graduatedSymbol"


def test_a_table_that_is_written_again_has_the_new_style_alone(tmp_path):
    path = tmp_path / "all.gpkg"
    for name in "dotmap", "reaggregate":
        run_job(name, zones(), OUTPUT=TABLE.format(path, "map"))
    ((_, qml),) = stored_styles(path)
    assert "graduatedSymbol" in qml


@pytest.mark.parametrize("place", ["{}", "{}|layername=dots"])
def test_a_users_edit_of_our_style_stays_under_our_name(tmp_path, place):
    path = tmp_path / "dots.gpkg"
    run_job("dotmap", zones(), OUTPUT=place.format(path))
    # Under a name that is taken, QGIS would ask whether to replace the style.
    save_own_style(path)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("DELETE FROM layer_styles WHERE styleName = 'Isopleth'")
        database.execute("UPDATE layer_styles SET styleName = 'Isopleth'")
    edited = stored_styles(path)
    run_job("dotmap", zones(), OUTPUT=place.format(path), DOT_VALUE=100)
    assert stored_styles(path) == edited
    assert renderer_of(path) == "singleSymbol"


def test_a_users_edit_of_our_style_file_stays(tmp_path):
    style = tmp_path / "a.qml"
    run_job("pycnophylactic", zones(), OUTPUT=tmp_path / "a.tif")
    edited = style.read_text().replace('opacity="1"', 'opacity="0.5"')
    assert edited != style.read_text()
    style.write_text(edited)
    run_job("pycnophylactic", zones(), "of", OUTPUT=tmp_path / "a.tif")
    assert style.read_text() == edited


def test_a_raster_geopackage_that_is_written_again_keeps_a_users_style(tmp_path):
    path, donor = tmp_path / "surface.gpkg", tmp_path / "donor.gpkg"
    run_job("pycnophylactic", zones(), OUTPUT=path)
    run("native:savefeatures", INPUT=zones(), OUTPUT=donor, LAYER_NAME="surface")
    save_own_style(donor)
    gdal.VectorTranslate(str(path), str(donor), accessMode="update", layers=["layer_styles"])
    mine = stored_styles(path)
    result = run_job("pycnophylactic", zones(), "of", OUTPUT=path, UNITS=1)
    assert stored_styles(path) == mine != []
    assert result.raster().total == pytest.approx(18_400)


def test_a_second_run_over_a_whole_geopackage_keeps_a_users_style(tmp_path):
    path = tmp_path / "dots.gpkg"
    run_job("dotmap", zones(), OUTPUT=path)
    save_own_style(path)
    result = run_job("dotmap", zones(), OUTPUT=path, DOT_VALUE=100)
    assert QgsVectorLayer(str(path)).featureCount() == result["DOTS"] == 23
    assert renderer_of(path) == "singleSymbol"


def test_a_project_that_is_saved_in_a_geopackage_is_not_destroyed(tmp_path):
    path = tmp_path / "dots.gpkg"
    run_job("dotmap", zones(), OUTPUT=path)
    assert QgsProject().write(f"geopackage:{path}?projectName=mine")
    with pytest.raises(QgsProcessingException, match="would destroy"):
        run_job("dotmap", zones(), OUTPUT=path)


def test_a_style_file_that_is_a_users_or_another_files_stays(tmp_path):
    (tmp_path / "mine.qml").write_text("<qgis/>")
    run_job("pycnophylactic", zones(), OUTPUT=tmp_path / "mine.tif")
    assert (tmp_path / "mine.qml").read_text() == "<qgis/>"
    run_job("pycnophylactic", zones(), OUTPUT=tmp_path / "both.tif")
    assert (
        "both.qml is another" in run_job("dotmap", zones(), OUTPUT=tmp_path / "both.shp").warnings
    )
    assert renderer_of(tmp_path / "both.tif") == "singlebandpseudocolor"


def test_a_style_that_cannot_be_stored_costs_only_a_warning(tmp_path):
    (tmp_path / "out.qml").mkdir()
    result = run_job("pycnophylactic", zones(), OUTPUT=tmp_path / "out.tif", UNITS=1)
    assert "its style could not be stored" in result.warnings
    assert result.raster().total == pytest.approx(result["TOTAL_IN"])
